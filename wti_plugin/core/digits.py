"""Values that are shown side by side get the digits that tell them apart."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Callable

from .enums import Model
from .language import format_number, format_percent
from .notation import cost_decimals, notation, percent_decimals
from .precision import tolerance

if TYPE_CHECKING:
    from .traffickers import Trafficker
    from .traffickers.meanings import Meaning

# Enough for any two values that are not the same value.
_MOST_DECIMALS = 10


def side_by_side(model: Model | Trafficker | Meaning, *values: float) -> Callable[[float], str]:
    """The model's own format or, if that shows two different `values` alike, one with more decimals."""
    rising = sorted(values)
    neighbours = [(low, high) for low, high in zip(rising, rising[1:]) if high > low + tolerance(low)]
    decimals = max(map(cost_decimals if model.in_money else percent_decimals, values))
    text: Callable[[float], str] = model.format
    while decimals < _MOST_DECIMALS and any(text(low) == text(high) for low, high in neighbours):
        decimals += 1
        text = partial(_amount if model.in_money else _percentage, decimals)
    return text


def _amount(decimals: int, amount: float) -> str:
    return notation().priced(format_number(round(amount, decimals), f",.{max(decimals, 0)}f"))


def _percentage(decimals: int, share: float) -> str:
    return format_percent(share, f",.{decimals}f")


def told_apart(model: Model | Trafficker | Meaning, **values: float) -> dict[str, str]:
    """`values` as text, to fill the fields of one message."""
    text = side_by_side(model, *values.values())
    return {name: text(value) for name, value in values.items()}
