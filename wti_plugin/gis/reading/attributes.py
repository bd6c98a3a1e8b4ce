"""QGIS's fields and attribute values as plain Python, and back."""

from __future__ import annotations

import json
from datetime import date, datetime, time, timedelta, timezone
from typing import Any

from qgis.core import QgsField
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...data.table import InputColumn
from .. import compat

_PLAIN = frozenset({str, int, float, bool, type(None)})
_TYPES = type(compat.FIELD_TYPES[str])
_MOMENTS: dict[type, Any] = {
    kind: getattr(_TYPES, f"Q{name}", None) or getattr(_TYPES, name)
    for kind, name in ((date, "Date"), (datetime, "DateTime"), (time, "Time"))
}
_FIELD_TYPES: dict[type, Any] = dict([*compat.FIELD_TYPES.items(), *_MOMENTS.items()])


def as_column(field: QgsField) -> InputColumn:
    """Lists, JSON and binary data become text, since most formats refuse them."""
    kind = next((kind for kind, code in _FIELD_TYPES.items() if field.type() == code), None)
    wide = kind is None and field.isNumeric()
    if kind is None and not wide:
        return InputColumn(field.name(), str, (), field.alias())
    sizes = field.length(), field.precision()
    return InputColumn(field.name(), kind or int, (), field.alias(), *sizes, wide)


def as_field(column: InputColumn) -> QgsField:
    code = _TYPES.LongLong if column.kind is int and column.wide else _FIELD_TYPES[column.kind]
    field = QgsField(column.name, code, "", column.length, column.precision)
    field.setAlias(column.alias)
    return field


def as_attributes(column: InputColumn) -> list[Any]:
    if column.kind not in _MOMENTS:
        return list(column.values)
    parse = {date: QDate, datetime: QDateTime, time: QTime}[column.kind].fromString
    return [
        None if each is None else parse(each.isoformat(), Qt.DateFormat.ISODate) for each in column.values
    ]


def as_cells(values: list[Any]) -> list[Any]:
    if _PLAIN.issuperset(map(type, values)):
        return values
    return [value if type(value) in _PLAIN else _cell(value) for value in values]


def _cell(value: Any) -> Any:
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, QByteArray):
        return bytes(value).hex()
    try:
        if isinstance(value, QDateTime):
            local = value.timeSpec() == Qt.TimeSpec.LocalTime
            zone = None if local else timezone(timedelta(seconds=value.offsetFromUtc()))
            return value.toPyDateTime().replace(tzinfo=zone)
        if isinstance(value, (QDate, QTime)):
            return value.toPyDate() if isinstance(value, QDate) else value.toPyTime()
    except ValueError:
        # Python's calendar has only the years 1 to 9999.
        return None
    return json.dumps(
        value, ensure_ascii=False, default=lambda item: None if compat.is_null(item) else str(item)
    )
