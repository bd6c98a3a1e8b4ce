"""Numbers stored as text, read a column at a time so that its values settle what 1,234 means."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from .values import clean_text

_SYMBOL = r"[$€£¥₹₩₦₱฿₫₽₺]"
_CURRENCY = rf"(?:[A-Z]{{0,3}}{_SYMBOL}|[A-Z]{{3}})"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<before>{_CURRENCY})? ?(?P<inner_sign>[-+]?)"
    rf"(?P<digits>[0-9.,][0-9.,' ]*?)(?P<power>[eE][-+]?[0-9]+)? ?(?:(?P<after>{_CURRENCY})|(?P<unit>[%°]))?"
)
_THOUSANDS = r"[1-9][0-9]{{0,2}}(?:[{0}' ][0-9]{{3}})+|[1-9][0-9]?(?:[{0}][0-9]{{2}})+[{0}][0-9]{{3}}"
# By decimal mark. The second kind of grouping is India's: 1,00,000.
_DIGITS = {
    mark: re.compile(rf"([0-9]*|{_THOUSANDS.format(other)})(?:[{mark}]([0-9]*))?")
    for mark, other in ((".", ","), (",", "."))
}
_SAME_CURRENCY = {"US$": "$", "USD": "$", "EUR": "€", "GBP": "£", "JPY": "¥", "CNY": "¥", "INR": "₹"}
_NOT_AVAILABLE = frozenset({"NA", "NAN", "NONE", "N.A.", ".."})
_LONGEST = 60


class NumberError(ValueError):
    """`value` is the cell that could not be read."""

    def __init__(self, value: Any) -> None:
        super().__init__(value)
        self.value = value


class AmbiguousNumber(NumberError):
    def __init__(self, value: Any, readings: Iterable[float]) -> None:
        super().__init__(value)
        self.readings = sorted(readings, key=abs)


class MixedCurrencies(NumberError):
    def __init__(self, value: Any, other: Any) -> None:
        super().__init__(value)
        self.other = other


@dataclass
class ParsedNumbers:
    """`assumed` lists values read as thousands in a column that mixes both decimal marks.

    `unsettled` are values such as 2.700, if the column gives no clue: their readings, by decimal mark.
    """

    numbers: dict[Any, float] = field(default_factory=dict)
    errors: list[NumberError] = field(default_factory=list)
    assumed: list[Any] = field(default_factory=list)
    unsettled: dict[Any, dict[str, float]] = field(default_factory=dict)


@dataclass(frozen=True)
class _Spelling:
    """`readings` holds the value under each decimal mark that makes sense of the text."""

    readings: dict[str, float]
    currency: str
    decimals: int


def parse_number(value: Any, largest: float = math.inf) -> float:
    """One number on its own, or nan where it is empty. Raises NumberError, which is a ValueError."""
    return parse_numbers([value], largest).numbers[value]


def typed_number(value: Any) -> str:
    """A number as text that cannot be misread, as 240.125 can. Anything else as it stands."""
    is_number = isinstance(value, (Real, Decimal)) and not isinstance(value, Integral)
    text = f"{float(value):.15g}" if is_number else str(value)
    return f"{text}0" if is_number and re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", text) else text


def parse_numbers(
    values: Iterable[Any], largest: float = math.inf, strict: bool = True, typed: bool = False
) -> ParsedNumbers:
    """Read the distinct values of a column. `largest` rules out thousands; at 1 it allows percentages.

    Unless `strict`, a value that cannot be read is nan, and is listed among the errors. In a `typed`
    list, unlike a file that a program wrote, a point before three digits is not taken for granted.
    """
    parsed = ParsedNumbers()
    spellings = {}
    for value in values:
        if isinstance(value, (float, int, Real)):
            parsed.numbers[value] = float(value)
        elif not (text := clean_text(value)) or text.upper() in _NOT_AVAILABLE:
            parsed.numbers[value] = math.nan
        elif (spelling := _spell(text, largest)) is None:
            parsed.errors.append(NumberError(value))
        else:
            spellings[value] = spelling
    parsed.errors += _other_currencies(spellings)
    style = _Style(list(spellings.values()), typed)
    for value, spelling in spellings.items():
        readings = set(spelling.readings.values())
        if len(readings) == 1:
            parsed.numbers[value] = readings.pop()
            continue
        mark = style.decimal_mark(spelling)
        if not style.marks:
            parsed.unsettled[value] = spelling.readings
        if not mark:
            parsed.errors.append(AmbiguousNumber(value, readings))
            continue
        parsed.numbers[value] = spelling.readings[mark]
        if len(style.marks | {mark}) == 2:
            parsed.assumed.append(value)
    if strict and parsed.errors:
        raise parsed.errors[0]
    parsed.numbers.update((error.value, math.nan) for error in parsed.errors)
    return parsed


def decimal_marks(values: Iterable[Any]) -> set[str]:
    """Those that a column clearly uses. Empty unless it is a column of numbers."""
    texts = (clean_text(value) for value in values if isinstance(value, str))
    spellings = [_spell(text, math.inf) for text in texts if text and text.upper() not in _NOT_AVAILABLE]
    # 1.000.000 would show a decimal comma, but so would an id or a telephone number.
    clear = (each for each in spellings if each and len(each.readings) == 1 and each.decimals)
    return {mark for each in clear for mark in each.readings} if all(spellings) else set()


def _spell(text: str, largest: float) -> _Spelling | None:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    match = _NUMBER.fullmatch(text) if len(text) <= _LONGEST else None
    if not match or (match["sign"] and match["inner_sign"]) or (match["unit"] == "%" and largest != 1):
        return None
    sign, power = match["sign"] or match["inner_sign"], match["power"] or ""
    readings, decimals = {}, 0
    for mark, pattern in _DIGITS.items():
        parts = pattern.fullmatch(match["digits"])
        # Nobody separates thousands before an exponent.
        if parts and (parts[1] or parts[2]) and not (power and parts[1].strip("0123456789")):
            number = float(f"{sign}0{re.sub('[^0-9]', '', parts[1])}.{parts[2] or 0}{power}")
            readings[mark] = round(number / 100, 15) if match["unit"] == "%" else number
            decimals = max(decimals, len(parts[2] or ""))
    in_range = {mark: number for mark, number in readings.items() if abs(number) <= largest}
    currency = match["before"] or match["after"] or ""
    if not readings:
        return None
    return _Spelling(in_range or readings, _SAME_CURRENCY.get(currency, currency), decimals)


def _other_currencies(spellings: dict[Any, _Spelling]) -> list[MixedCurrencies]:
    first: dict[str, Any] = {}
    for value, spelling in spellings.items():
        if spelling.currency:
            first.setdefault(spelling.currency, value)
    # A bare $ may be any dollar, so it contradicts only currencies that are not one.
    if any(currency != "$" and currency.endswith(("$", "D")) for currency in first):
        first.pop("$", None)
    others = list(first)[1:]
    earliest = next(iter(first.values()), None)
    return [MixedCurrencies(value, earliest) for value, each in spellings.items() if each.currency in others]


class _Style:
    """What a column's clear values say about its unclear ones."""

    def __init__(self, spellings: list[_Spelling], typed: bool) -> None:
        clear = [spelling for spelling in spellings if len(spelling.readings) == 1]
        self.marks = {mark for spelling in clear for mark in spelling.readings}
        self._long_fractions = any(spelling.decimals >= 3 for spelling in clear)
        self._typed = typed
        self._bare_integers = any(len(each.readings) == 2 and not each.decimals for each in spellings)

    def decimal_mark(self, spelling: _Spelling) -> str:
        """The mark under which to read a value such as 1,234 or 1.234; empty if there is no telling."""
        has_comma = abs(spelling.readings["."]) > abs(spelling.readings[","])
        if self._typed and has_comma and spelling.currency == "$":
            return "."
        if self.marks == {","}:
            # Beside 208,52 alone, 17,955 may as well be somebody's thousands.
            return "," if self._long_fractions or not has_comma else ""
        if has_comma or self.marks == {"."}:
            return "."
        return "" if self.marks or spelling.currency or self._bare_integers or self._typed else "."
