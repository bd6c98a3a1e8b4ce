"""A typed list of amounts, in which a comma or a space may part two of them or belong to one."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

from ..core.errors import InputError, TooLargeError
from ..core.language import format_number, tr
from ..core.quantities import Quantity
from .frames import plain_cell
from .numbers import AmbiguousNumber, MixedCurrencies, parse_numbers
from .values import shorten

_GROUPED = re.compile(r"\D*\d{1,3}(,\d{3})+(\.\d*)?")
_DECIMAL_COMMA = re.compile(r"\D*\d+,\d{1,2}")
_LEADING_ZERO = re.compile(r"0\d")
# Whoever writes 1500 does not also write 1 500.
_UNGROUPED = re.compile(r"(?<![\d.])\d{4}")
_THOUSANDS = r"(?<![\d.])[1-9]\d{{0,2}}{0}\d{{3}}(?!\d)"


class AmountList(list[float]):
    """`caution` says how the text was read, if it could have been meant otherwise."""

    caution = ""


def read_amounts(value: object, label: str, quantity: Quantity, most: int) -> AmountList:
    """From a text or a list. In the order given; empty if `value` is."""
    if isinstance(value, (list, tuple)):
        items, doubtful = list(map(plain_cell, value)), False
    elif isinstance(value, str) or value is None:
        items, doubtful = _split((value or "").strip(), label)
    else:
        items, doubtful = [plain_cell(value)], False
    amounts = read_together(items, label)
    for amount in amounts:
        quantity.check(amount, label)
    if len(set(amounts)) > most:
        raise TooLargeError(
            tr("{label}: give at most {limit} values.").format(label=label, limit=format_number(most))
        )
    if doubtful:
        amounts.caution = _caution(label, value, amounts)
    return amounts


def read_together(items: Sequence[Any], label: str, largest: float = math.inf) -> AmountList:
    """The clear ones settle what 1.500 means. If none does, it is refused."""
    parsed = parse_numbers(items, largest, strict=False, typed=True)
    for error in parsed.errors:
        if isinstance(error, AmbiguousNumber):
            raise _unclear(label, error.value)
        if isinstance(error, MixedCurrencies):
            problem = tr("'{value}' and '{other}' are in different currencies. Convert them all to one.")
            raise InputError(f"{label}: {problem.format(value=error.value, other=error.other)}")
    for item in items:
        if math.isnan(parsed.numbers.get(item, math.nan)):
            problem = tr("{label} must be a number, but is '{value}'.")
            raise InputError(problem.format(label=label, value=shorten(item)))
    amounts = AmountList(parsed.numbers[item] for item in items)
    if parsed.assumed:
        amounts.caution = _caution(label, "; ".join(map(str, items)), amounts)
    return amounts


def _split(typed: str, label: str) -> tuple[list[str], bool]:
    """The items, and whether some of them may have been meant as one."""
    if ";" in typed:
        return [item.strip() for item in typed.split(";") if item.strip()], False
    typed = re.sub(r"[ ,]*[\r\n\t]\s*", ", ", typed)
    # A no-break space is how a spreadsheet groups thousands.
    typed = re.sub(r"(?<!\d)\s|\s(?!\d{3}(?!\d))", " ", typed)
    spaced = [item for item in re.split(",? +", typed) if item]
    items = [item for item in re.split("[, ]+", typed) if item]
    # In "1,500, 2,500" the commas do two jobs, and no amount is written 000.
    mixed = len(spaced) > 1 and any(
        _GROUPED.fullmatch(each) or _DECIMAL_COMMA.fullmatch(each) for each in spaced
    )
    by_space, by_comma = (
        bool(re.search(_THOUSANDS.format(mark), typed)) and not _UNGROUPED.search(typed) for mark in " ,"
    )
    if mixed or any(map(_LEADING_ZERO.match, items)) or (by_space and not _is_series(items)):
        raise _unclear(label, typed)
    return items, by_space or by_comma or bool(_DECIMAL_COMMA.fullmatch(typed))


def _is_series(items: Sequence[str]) -> bool:
    """As '500 900' and '50 100 200' are, while '12 500' and '1 500 2 500' are not."""
    digits = [len(item.partition(".")[0]) for item in items if item != "0"]
    return min(digits) >= 3 or (len(items) > 2 and digits[0] > 1 and digits == sorted(digits))


def _unclear(label: str, typed: object) -> InputError:
    return InputError(
        tr(
            "{label}: '{value}' can be read in more than one way. Write the amounts with no thousands "
            "separators and with a decimal point, as in 500, 1500, 2500.50."
        ).format(label=label, value=shorten(typed))
    )


def _caution(label: str, typed: object, amounts: Sequence[float]) -> str:
    return tr(
        "{label}: '{value}' was read as these amounts: {amounts}. If you meant otherwise, put semicolons "
        "between the amounts, and write them with no thousands separators."
    ).format(
        label=label,
        value=shorten(typed),
        amounts=shorten("; ".join(f"{amount:.15g}" for amount in amounts), 200),
    )
