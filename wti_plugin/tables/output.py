"""An output table, held in columns, and the set of them that one run gives."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice, repeat
from typing import TYPE_CHECKING, Any, Callable, NamedTuple, Union

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd

    from ..data.table import InputColumn

# GeoPackage and PostGIS keep these for themselves, and reject or replace a user's values.
_RESERVED = ("fid", "ogc_fid", "geom", "geometry")
# pandas's type for a column that is full, and for one with gaps.
_DTYPES = {int: ("int64", "Int64"), bool: ("bool", "boolean"), float: ("float64", "float64")}


@dataclass(frozen=True, eq=False)
class Column:
    """One of our own fields. `kind` is `str`, `int`, `float` or `bool`, and `alias` arrives translated.

    `values` is a list or an array, in which None and NaN mean no value.
    """

    name: str
    kind: type
    values: Any
    alias: str = ""


AnyColumn = Union[Column, "InputColumn"]


def cells(column: AnyColumn) -> list[Any]:
    """Plain values of the column's kind, or None."""
    if not isinstance(column, Column):
        return list(column.values)
    values = column.values.tolist() if hasattr(column.values, "tolist") else column.values
    return [None if value is None or value != value else column.kind(value) for value in values]


class RowPoints(NamedTuple):
    """A point for each row, in WGS 84. NaN stands for an unknown place."""

    lon: Any
    lat: Any


class Arcs(NamedTuple):
    """Great circles, by the longitudes and latitudes of their starts and then of their ends.

    Each row has one, or as many as `counts` says.
    """

    ends: Sequence[Any]
    counts: Sequence[int] | None = None

    def lines(self) -> list[list[np.ndarray]]:
        """Each row's parts, as rows of (lon, lat): one for each arc, and two across the antimeridian."""
        from ..cartography.arcs import great_circles

        arcs = great_circles(*self.ends)
        if self.counts is None:
            return arcs
        remaining = iter(arcs)
        return [list(chain(*islice(remaining, count))) for count in self.counts]


@dataclass(frozen=True, eq=False)
class OutputTable:
    """`title` names its layer, and `style` is a key of `gis.styles.catalogue.STYLES`.

    In its group, points lie over lines, and a layer lies under those of a lesser `depth`.
    """

    title: str
    columns: Sequence[AnyColumn]
    geometry: RowPoints | Arcs | None = None
    style: str = ""
    style_options: Mapping[str, Any] = field(default_factory=dict)
    depth: int = 0
    visible: bool = True
    # If not, it is written but stays out of the project when it has no rows.
    loads_empty: bool = True
    # Gives the rows of (lon, lat) that the map's view should take in, if not simply all of them.
    focus: Callable[[], np.ndarray] | None = None

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def rows(self) -> list[dict[str, Any]]:
        names = [column.name for column in self.columns]
        return list(map(dict, map(zip, repeat(names), zip(*map(cells, self.columns)))))

    def frame(self) -> pd.DataFrame:
        """Points gain `lon` and `lat`, unless the table has numbers under either name."""
        import pandas as pd

        columns = list(self.columns)
        numbers = {each.name.lower() for each in columns if each.kind is not str}
        if isinstance(self.geometry, RowPoints) and not {"lon", "lat"} & numbers:
            columns += [Column(name, float, values) for name, values in self.geometry._asdict().items()]
        series = {}
        for column in columns:
            values = cells(column)
            dtype = _DTYPES.get(column.kind, ("object", "object"))[None in values]
            try:
                series[column.name] = pd.Series(values, dtype=dtype)
            except (OverflowError, TypeError):
                # A user's whole numbers may not fit in 64 bits.
                series[column.name] = pd.Series(values, dtype="object")
        return pd.DataFrame(series)


def no_focus() -> Any:
    """For a layer that must not widen the view."""
    import numpy as np

    return np.zeros((0, 2))


class TableSet(Mapping[str, OutputTable]):
    """One run's tables, by the names of the tool's outputs. Each is built when first asked for, and once.

    `label` tells the run from others. A result is a whole map, as against data to be used in one.
    """

    def __init__(
        self, label: str, builders: Mapping[str, Callable[[], OutputTable]], is_result: bool = False
    ) -> None:
        self.label, self.is_result = label, is_result
        self._builders = builders
        self._built: dict[str, OutputTable] = {}

    def __getitem__(self, name: str) -> OutputTable:
        if name not in self._built:
            self._built[name] = self._builders[name]()
        return self._built[name]

    def __contains__(self, name: object) -> bool:
        return name in self._builders

    def __iter__(self) -> Iterator[str]:
        return iter(self._builders)

    def __len__(self) -> int:
        return len(self._builders)


def with_inputs(own: Sequence[Column], inputs: Iterable[InputColumn]) -> list[AnyColumn]:
    """Our columns, then an input's. One whose name is taken gains `in_`, unless it only repeats ours."""
    inputs = list(inputs)
    ours = {column.name.lower(): column for column in own}
    taken = {*ours, *_RESERVED}
    spoken_for = taken | {column.name.lower() for column in inputs}
    columns: list[AnyColumn] = list(own)
    for column in inputs:
        name = column.name
        if name.lower() in ours and cells(ours[name.lower()]) == cells(column):
            continue
        if name.lower() in taken:
            name, copy = f"in_{column.name}", 1
            while name.lower() in spoken_for:
                copy += 1
                name = f"in{copy}_{column.name}"
        taken.add(name.lower())
        spoken_for.add(name.lower())
        columns.append(column if name == column.name else replace(column, name=name, alias=""))
    return columns
