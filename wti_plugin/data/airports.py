"""One row for each airport code, from a table that may repeat or omit codes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np

from ..core.errors import InputError, TooLargeError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from . import fields
from .distance import distance_km
from .files.headers import Header
from .flaws import Flaw, moved, settle
from .positions import read_positions, warn_if_implausible
from .sources import load_table
from .table import Table
from .values import code_aliases, examples

# Two points this close are terminals or runways of one airport.
SAME_PLACE_KM = 5.0
MAX_AIRPORTS = 500_000


@dataclass(frozen=True, eq=False)
class Places:
    """Distinct airports in input order. `rows` are their positions in `table`; `lon` may be nan.

    `flaws` are by airport. Call `require_sound` once it is known which airports are used.
    """

    table: Table
    rows: np.ndarray
    code: np.ndarray
    lon: np.ndarray
    lat: np.ndarray
    values: dict[str, np.ndarray]
    flaws: list[Flaw]

    def require_sound(self, *used: Any) -> None:
        settle(self.table.monitor, (self.flaws, np.concatenate(used)))

    @cached_property
    def _index(self) -> dict[str, int]:
        index = {code: position for position, code in enumerate(self.code)}
        return {**code_aliases(index), **index}

    def find(self, codes: Any) -> np.ndarray:
        """The position of each normalised code, or -1."""
        return np.fromiter(map(self._index.get, codes, repeat(-1)), np.int64, len(codes))

    def find_any(self, codes: Any) -> np.ndarray:
        return np.fromiter(map(self.any_index.get, codes, repeat(-1)), np.int64, len(codes))

    @cached_property
    def any_index(self) -> dict[str, int]:
        """An airport also answers to the ICAO code in its table, unless another shares it."""
        icao = self.table.codes(self.table.find(fields.ICAO, "icao_code"))[self.rows]
        claims = Counter(icao)
        aliases = {code: at for at, code in enumerate(icao) if code and claims[code] == 1}
        return {**aliases, **self._index}

    def texts(self, *names: str) -> np.ndarray:
        """The first of these columns that the table has; empty text if none."""
        return self.table.texts(self.table.find(*names))[self.rows]

    def ends(self, origin: np.ndarray, destination: np.ndarray) -> tuple[np.ndarray, ...]:
        return self.lon[origin], self.lat[origin], self.lon[destination], self.lat[destination]

    def km(self, origin: np.ndarray, destination: np.ndarray) -> np.ndarray:
        return distance_km(*self.ends(origin, destination))


def airports_header(code: str, chosen: Iterable[str] = ()) -> Header:
    """`code` is the field of codes, and `chosen` any others that the user named."""
    required = [fields.names_for(code, fields.CODE_NAMES), *([name] for name in chosen if name)]
    return Header([required], [fields.LONGITUDE_NAMES, fields.LATITUDE_NAMES], located=True)


def load_airports(value: Any, header: Header, monitor: Monitor, encoding: str = "") -> Table:
    table = load_table(value, "airports", header, monitor, encoding)
    if len(table) > MAX_AIRPORTS:
        problem = tr("'{file}' is past the limit of {limit} rows.")
        raise TooLargeError(problem.format(file=table.name, limit=format_number(MAX_AIRPORTS)))
    return table


def load_places(value: Any, code: str, monitor: Monitor, encoding: str = "") -> Places:
    """Airports alone, from anything that `load_table` takes."""
    table = load_airports(value, airports_header(code), monitor, encoding).lenient()
    return distinct_airports(table, code_column(table, code, fields.CODE_NAMES), *read_positions(table))


def code_column(table: Table, chosen: str, usual: tuple[str, ...]) -> str:
    found = table.require(*fields.names_for(chosen, usual))
    if not table.find(chosen or usual[0]):
        message = tr("Airport codes in '{table}' were read from the field '{column}'.")
        table.monitor.info(message.format(table=table.name, column=found))
    return found


def distinct_airports(
    table: Table,
    column: str,
    lon: np.ndarray,
    lat: np.ndarray,
    values: Mapping[str, np.ndarray] | None = None,
) -> Places:
    """Merge rows that repeat an airport. `values` are numbers by column name, on which repeats must agree."""
    table = table.lenient()
    codes = table.codes(column)
    coded = np.flatnonzero(codes != "")
    if not len(coded):
        raise InputError(
            tr("'{table}' has no airports with a code in the field '{column}'.").format(
                table=table.name, column=column
            )
        )
    if len(uncoded := np.flatnonzero((codes == "") & ~np.isnan(lon))):
        table.monitor.warn(
            trn(
                "{count} airport in '{table}' has no code and was left out: feature {examples}",
                "{count} airports in '{table}' have no code and were left out: features {examples}",
                len(uncoded),
            ).format(
                count=format_number(len(uncoded)),
                table=table.name,
                examples=examples(table.ids[at] for at in uncoded),
            )
        )
    warn_if_implausible(table, np.where(codes != "", lon, np.nan), lat)
    lon, lat = lon.copy(), lat.copy()
    merged = {name: numbers.copy() for name, numbers in (values or {}).items()}
    first: dict[str, int] = {}
    for row in coded.tolist():
        kept = first.setdefault(codes[row], row)
        if kept != row:
            _merge_position(table, column, codes[row], kept, row, lon, lat)
            _merge_values(table, codes[row], kept, row, merged)
    rows = np.array(list(first.values()))
    kept_values = {name: numbers[rows] for name, numbers in merged.items()}
    places = Places(table, rows, codes[rows], lon[rows], lat[rows], kept_values, [])
    clashing = {codes[flaw.at] for flaw in table.flaws or () if flaw.clash}
    if repeats := [code for code in codes[np.setdiff1d(coded, rows)] if code not in clashing]:
        table.monitor.info(
            trn(
                "{count} repeated airport in '{table}' was merged: {examples}",
                "{count} repeated airports in '{table}' were merged: {examples}",
                len(repeats),
            ).format(
                count=format_number(len(repeats)),
                table=table.name,
                examples=examples(repeats),
            )
        )
    return replace(places, flaws=moved(table.flaws or (), places.find(codes)))


def located_airports(table: Table, column: str, lon_column: str, lat_column: str) -> Places:
    """From a publisher's list, in which a minor airfield may well lack a code or a position."""
    table = table.lenient()
    lon, lat = table.numbers(lon_column, -180, 180), table.numbers(lat_column, -90, 90)
    usable = ~np.isnan(lon + lat) & ((lon != 0) | (lat != 0))
    lon[~usable] = lat[~usable] = np.nan
    # One whose position is unreadable stays, so that it stops the import if a route uses it.
    usable[[flaw.at for flaw in table.flaws or ()]] = True
    usable &= table.codes(column) != ""
    if not usable.all():
        table.monitor.info(
            trn(
                "{count} airport in '{table}' has no code or no position, and was left out.",
                "{count} airports in '{table}' have no code or no position, and were left out.",
                (~usable).sum(),
            ).format(count=format_number((~usable).sum()), table=table.name)
        )
    flaws = moved(table.flaws or (), np.where(usable, np.cumsum(usable) - 1, -1))
    return distinct_airports(
        replace(table.take(np.flatnonzero(usable)), flaws=flaws), column, lon[usable], lat[usable]
    )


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
        details = {"code": code, "km": format_number(apart, ",.0f"), "other": table.ids[kept]}
        table.refuse(row, column, problem.format(**details), clash=True)


def _merge_values(table: Table, code: str, kept: int, row: int, values: dict[str, np.ndarray]) -> None:
    for column, numbers in values.items():
        if np.isnan(numbers[kept]):
            numbers[kept] = numbers[row]
        elif not np.isnan(numbers[row]) and numbers[row] != numbers[kept]:
            table.refuse_clash(column, code, (row, numbers[row]), (kept, numbers[kept]))
