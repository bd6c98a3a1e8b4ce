"""Coordinates as people write them: 1.32 S, 01°19'09″S, or 0119S as in UN/LOCODE."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

import numpy as np

from .table import Table
from .values import clean_text

_PART = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_MARKS = r"""[\s°º˚:'’′´"”″-]"""
_SPACED = re.compile(rf"({_PART})(?:{_MARKS}+({_PART})(?:{_MARKS}+({_PART}))?)?{_MARKS}*")
_SIGNED = re.compile(r"([-−+NSEWO]?)\s*(.*?)\s*([NSEWO]?)", re.DOTALL)


def longitudes(table: Table, column: str, limit: float = 180) -> np.ndarray:
    """nan where a cell is empty."""
    letters = {text[at].upper() for text in set(table.texts(column)) if text for at in (0, -1)}
    # O is west in French and Spanish, but east in German. Only the other letter tells.
    either = {} if ("E" in letters) == ("W" in letters) else {"O": -1 if "E" in letters else 1}
    return _read(table, column, limit, {"E": 1, "W": -1, **either}, 3)


def latitudes(table: Table, column: str) -> np.ndarray:
    return _read(table, column, 90, {"N": 1, "S": -1}, 2)


def _read(table: Table, column: str, limit: float, signs: dict[str, int], digits: int) -> np.ndarray:
    """`digits` is how many of them are degrees, where nothing parts degrees from minutes."""
    packed = re.compile(rf"([0-9]{{{digits}}})([0-9]{{2}})([0-9]{{2}}(?:[.,][0-9]+)?)?")

    @cache
    def decimal(cell: Any) -> Any:
        """What is not such an angle stays as it is, to be read or refused as a number."""
        found = _SIGNED.fullmatch(clean_text(cell).upper()) if isinstance(cell, str) else None
        if not found or (found[1] and found[3]):
            return cell
        letter = found[1] or found[3]
        parts = (packed.fullmatch(found[2]) if letter in signs else None) or _SPACED.fullmatch(found[2])
        sign = {"": 1, "+": 1, "-": -1, "−": -1, **signs}.get(letter)
        if not (parts and sign and (letter in signs or parts[2])):
            return cell
        numbers = [float(part.replace(",", ".")) for part in parts.groups() if part]
        if any(each >= 60 for each in numbers[1:]) or not all(each.is_integer() for each in numbers[:-1]):
            return cell
        return sign * sum(each / 60**place for place, each in enumerate(numbers))

    if column:
        table = table.with_columns({column: list(map(decimal, table.columns[column]))})
    return table.numbers(column, -limit, limit)
