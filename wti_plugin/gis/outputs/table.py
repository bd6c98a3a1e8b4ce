"""A layer or table that is ready to be written, held in columns."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Callable

from qgis.core import QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray

from .. import compat

Style = Callable[[QgsVectorLayer], None]

# GeoPackage and PostGIS keep these for themselves, and reject or replace a user's values.
_RESERVED = ("fid", "ogc_fid", "geom", "geometry")


class Shape(IntEnum):
    """Geometry is in WGS 84, from `gis.geodesic`."""

    POINT = 0
    LINE = 1
    NONE = 2


@dataclass(frozen=True, eq=False)
class Column:
    """`kind` is `str`, `int`, `float`, `bool`, or an input's field to copy.

    A `bool` is stored as 0 or 1, which every format keeps. `values` is a list, array or series,
    in which None and NaN become NULL. `alias` arrives translated.
    """

    name: str
    kind: type | QgsField
    values: Any
    alias: str = ""

    def field(self) -> QgsField:
        if isinstance(self.kind, type):
            return compat.make_field(self.name, int if self.kind is bool else self.kind)
        kind = self.kind
        if not _is_portable(kind):
            return compat.make_field(self.name, str)
        # Not a plain copy: the input's constraints and defaults need not hold in the output.
        return QgsField(self.name, kind.type(), "", kind.length(), kind.precision(), "", kind.subType())

    def cells(self) -> list[Any]:
        values = self.values.tolist() if hasattr(self.values, "tolist") else self.values
        if not isinstance(self.kind, type):
            return list(values if _is_portable(self.kind) else map(_as_text, values))
        convert = int if self.kind is bool else self.kind
        return [None if value is None or value != value else convert(value) for value in values]


@dataclass(frozen=True, eq=False)
class Table:
    """`title` names the layer. In its group, a layer lies under those of a lesser shape, then `depth`."""

    title: str
    columns: Sequence[Column]
    shape: Shape = Shape.NONE
    geometry: Sequence[bytes | None] = ()
    style: Style | None = None
    depth: int = 0
    visible: bool = True


def _is_portable(field: QgsField) -> bool:
    """Most formats refuse lists, JSON and binary data."""
    plain = (compat.FIELD_TYPES[str], compat.FIELD_TYPES[bool])
    return field.isNumeric() or field.isDateOrTime() or field.type() in plain


def _as_text(value: Any) -> str | None:
    if compat.is_null(value):
        return None
    if isinstance(value, QByteArray):
        return bytes(value).hex()
    return json.dumps(
        value, ensure_ascii=False, default=lambda item: None if compat.is_null(item) else str(item)
    )


def with_inputs(own: Sequence[Column], inputs: Iterable[Column]) -> list[Column]:
    """Our columns, then an input's. One whose name is taken gains `in_`, unless it only repeats ours."""
    inputs = list(inputs)
    ours = {column.name.lower(): column for column in own}
    taken = {*ours, *_RESERVED}
    spoken_for = taken | {column.name.lower() for column in inputs}
    columns = list(own)
    for column in inputs:
        name = column.name
        if name.lower() in ours and ours[name.lower()].cells() == column.cells():
            continue
        if name.lower() in taken:
            name, copy = f"in_{column.name}", 1
            while name.lower() in spoken_for:
                copy += 1
                name = f"in{copy}_{column.name}"
        taken.add(name.lower())
        spoken_for.add(name.lower())
        columns.append(Column(name, column.kind, column.values, column.alias if name == column.name else ""))
    return columns
