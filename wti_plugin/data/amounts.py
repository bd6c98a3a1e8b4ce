"""A typed list of amounts, in which a comma may part two of them or belong to one."""

from __future__ import annotations

import math
import re

from ..core.errors import InputError, TooLargeError
from ..core.language import format_number, tr
from ..core.quantities import Quantity
from .numbers import AmbiguousNumber, parse_number

_GROUPED = re.compile(r"\D*\d{1,3}(,\d{3})+(\.\d*)?")
_DECIMAL_COMMA = re.compile(r"\D*\d+,\d{1,2}")
_LEADING_ZERO = re.compile(r"0\d")


def read_amounts(value: object, label: str, quantity: Quantity, most: int) -> list[float]:
    """From a text or a list. In the order given; empty if `value` is."""
    items = (
        value
        if isinstance(value, (list, tuple))
        else _split("" if value is None else str(value).strip(), label)
    )
    amounts = [quantity.check(_amount(item, label), label) for item in items]
    if len(set(amounts)) > most:
        raise TooLargeError(
            tr("{label}: give at most {limit} values.").format(label=label, limit=format_number(most))
        )
    return amounts


def _split(typed: str, label: str) -> list[str]:
    if ";" in typed:
        return [item.strip() for item in typed.split(";") if item.strip()]
    spaced = [item for item in re.split(r",?\s+", typed) if item]
    items = [item for item in re.split(r"[,\s]+", typed) if item]
    # In "1,500, 2,500" the commas do two jobs, and no amount is written 000.
    mixed = len(spaced) > 1 and any(
        _GROUPED.fullmatch(each) or _DECIMAL_COMMA.fullmatch(each) for each in spaced
    )
    if mixed or any(map(_LEADING_ZERO.match, items)):
        raise _unclear(label, typed)
    return items


def _amount(item: object, label: str) -> float:
    try:
        amount = parse_number(item)
    except AmbiguousNumber:
        raise _unclear(label, item) from None
    except (ValueError, TypeError):
        amount = math.nan
    if math.isnan(amount):
        raise InputError(tr("{label} must be a number, but is '{value}'.").format(label=label, value=item))
    return amount


def _unclear(label: str, typed: object) -> InputError:
    return InputError(
        tr(
            "{label}: '{value}' can be read in more than one way. Write the amounts with no thousands "
            "separators and with a decimal point, as in 500, 1500, 2500.50."
        ).format(label=label, value=typed)
    )
