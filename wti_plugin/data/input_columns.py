"""A user's columns with their types, to be copied to a result or tested by an expression."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, time
from typing import Any

from .numbers import parse_numbers
from .table import Form, InputColumn, Table
from .values import clean_text

# Codes with a leading zero or a letter, and ids too long for a float, stay text.
_NUMBER = re.compile(r"-?(?:0|0[.,][0-9]+|[1-9][0-9]{0,14}(?:[., ][0-9]+)*)")
_DAY = re.compile(r"[0-9]{4}([-/])[0-9]{2}\1[0-9]{2}")


def input_columns(table: Table, typed: bool = False) -> list[InputColumn]:
    """A text file's columns stay text, as in QGIS, unless they are asked for `typed`."""
    columns = []
    for name, cells in table.columns.items():
        if name in table.types:
            columns.append(replace(table.types[name], values=cells))
        elif table.form is Form.FRAME:
            columns.append(_of_values(name, cells))
        elif typed or table.form is Form.WORKBOOK:
            columns.append(_of_texts(name, cells))
        else:
            columns.append(InputColumn(name, str, [cell or None for cell in cells]))
    return columns


def carried_columns(table: Table, rows: Any, replaced: Iterable[str]) -> list[InputColumn]:
    """For these rows, without the `replaced` columns and the id that the table's format gave it."""
    dropped = set(map(table.find, replaced))
    dropped.update(
        name
        for name, cells in table.columns.items()
        if name.lower() == "fid" and list(cells) == list(table.ids)
    )
    return [column.take(rows) for column in input_columns(table) if column.name not in dropped]


def _of_values(name: str, cells: Sequence[Any]) -> InputColumn:
    kinds = set(map(type, cells)) - {type(None)}
    kind = float if kinds == {int, float} else kinds.pop() if len(kinds) == 1 else str
    if kind in (date, datetime, time):
        return InputColumn(name, kind, cells)
    return InputColumn(name, kind, [None if cell is None else kind(cell) for cell in cells])


def _of_texts(name: str, cells: Sequence[str]) -> InputColumn:
    texts = {cell: text for cell in dict.fromkeys(cells) if (text := clean_text(cell))}
    values: dict[str, Any] = {cell: cell for cell in cells if cell}
    with suppress(ValueError):
        if texts and all(map(_NUMBER.fullmatch, texts.values())):
            numbers = parse_numbers(texts).numbers
            kind = int if all(number.is_integer() for number in numbers.values()) else float
            values = {cell: kind(number) for cell, number in numbers.items()}
        elif texts and all(map(_DAY.fullmatch, texts.values())):
            values = {cell: date.fromisoformat(text.replace("/", "-")) for cell, text in texts.items()}
    return _of_values(name, list(map(values.get, cells)))
