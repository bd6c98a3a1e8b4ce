"""One row for each airport code, from a table that may repeat or omit codes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from . import fields
from .distance import distance_km
from .table import Table
from .values import examples

# Two points this close are terminals or runways of one airport.
SAME_PLACE_KM = 5.0


@dataclass(frozen=True, eq=False)
class Places:
    """Distinct airports in input order. `rows` are their positions in `table`; `lon` may be nan."""

    table: Table
    rows: np.ndarray
    code: np.ndarray
    lon: np.ndarray
    lat: np.ndarray
    values: dict[str, np.ndarray]

    @cached_property
    def _index(self) -> dict[str, int]:
        return {code: position for position, code in enumerate(self.code)}

    def find(self, codes: Any) -> np.ndarray:
        """The position of each normalised code, or -1."""
        return np.fromiter(map(self._index.get, codes, repeat(-1)), np.int64, len(codes))

    def find_any(self, codes: Any) -> np.ndarray:
        """As `find`, but an airport also answers to the ICAO code in its table, unless another shares it."""
        icao = self.table.codes(self.table.find(fields.ICAO))[self.rows]
        claims = Counter(icao)
        aliases = {code: at for at, code in enumerate(icao) if code and claims[code] == 1}
        return np.fromiter(map({**aliases, **self._index}.get, codes, repeat(-1)), np.int64, len(codes))

    def texts(self, *names: str) -> np.ndarray:
        """The first of these columns that the table has; empty text if none."""
        return self.table.texts(self.table.find(*names))[self.rows]

    def km(self, origin: np.ndarray, destination: np.ndarray) -> np.ndarray:
        return distance_km(self.lon[origin], self.lat[origin], self.lon[destination], self.lat[destination])


def distinct_airports(
    table: Table,
    code_column: str,
    lon: np.ndarray,
    lat: np.ndarray,
    values: Mapping[str, np.ndarray] | None = None,
) -> Places:
    """Merge rows that repeat an airport. `values` are numbers by column name, on which repeats must agree."""
    codes = table.codes(code_column)
    coded = np.flatnonzero(codes != "")
    if not len(coded):
        raise InputError(
            tr("'{table}' has no airports with a code in the field '{column}'.").format(
                table=table.name, column=code_column
            )
        )
    if len(uncoded := np.flatnonzero((codes == "") & ~np.isnan(lon))):
        table.monitor.warn(
            tr("{count} airport(s) in '{table}' have no code and were left out: features {examples}").format(
                count=format_number(len(uncoded)),
                table=table.name,
                examples=examples(table.ids[at] for at in uncoded),
            )
        )
    lon, lat = lon.copy(), lat.copy()
    merged = {column: numbers.copy() for column, numbers in (values or {}).items()}
    first: dict[str, int] = {}
    for row in coded.tolist():
        kept = first.setdefault(codes[row], row)
        if kept != row:
            _merge_position(table, code_column, codes[row], kept, row, lon, lat)
            _merge_values(table, codes[row], kept, row, merged)
    rows = np.array(list(first.values()))
    if len(rows) < len(coded):
        table.monitor.info(
            tr("{count} repeated airport(s) in '{table}' were merged: {examples}").format(
                count=format_number(len(coded) - len(rows)),
                table=table.name,
                examples=examples(codes[np.setdiff1d(coded, rows)]),
            )
        )
    kept_values = {column: numbers[rows] for column, numbers in merged.items()}
    return Places(table, rows, codes[rows], lon[rows], lat[rows], kept_values)


def located_airports(table: Table, code_column: str, lon_column: str, lat_column: str) -> Places:
    """From a publisher's list, in which a minor airfield may well lack a code or a position."""
    lon, lat = table.numbers(lon_column, -180, 180), table.numbers(lat_column, -90, 90)
    usable = (table.codes(code_column) != "") & ~np.isnan(lon + lat) & ((lon != 0) | (lat != 0))
    if not usable.all():
        table.monitor.info(
            tr("{count} airport(s) in '{table}' have no code or no position, and were left out.").format(
                count=format_number((~usable).sum()), table=table.name
            )
        )
    return distinct_airports(table.take(np.flatnonzero(usable)), code_column, lon[usable], lat[usable])


def _merge_position(
    table: Table, column: str, code: str, kept: int, row: int, lon: np.ndarray, lat: np.ndarray
) -> None:
    if np.isnan(lon[kept]):
        lon[kept], lat[kept] = lon[row], lat[row]
    if (apart := distance_km(lon[kept], lat[kept], lon[row], lat[row])) > SAME_PLACE_KM:
        problem = tr(
            "the code '{code}' names two places, {km} km apart: this one and number {other}. "
            "Give each airport its own code."
        )
        raise table.error(
            row, column, problem.format(code=code, km=format_number(apart, ",.0f"), other=table.ids[kept])
        )


def _merge_values(table: Table, code: str, kept: int, row: int, values: dict[str, np.ndarray]) -> None:
    for column, numbers in values.items():
        if np.isnan(numbers[kept]):
            numbers[kept] = numbers[row]
        elif not np.isnan(numbers[row]) and numbers[row] != numbers[kept]:
            raise conflict(table, column, code, (row, numbers[row]), (kept, numbers[kept]))


def conflict(
    table: Table, column: str, what: str, one: tuple[int, float], two: tuple[int, float]
) -> InputError:
    """Two rows, each given with its value, describe the same airport or flight differently."""
    problem = tr("{what} has the value {value} here, but {other_value} in number {other}. Keep one of them.")
    return table.error(
        one[0],
        column,
        problem.format(
            what=what, value=f"{one[1]:.15g}", other_value=f"{two[1]:.15g}", other=table.ids[two[0]]
        ),
    )
