"""How amounts, chances and frequencies are written. A briefing may round them, but not the log or layers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, Protocol

from .language import format_number, format_percent, tr, trn
from .precision import tolerance

# Enough for any two values that are not the same value.
_MOST_DECIMALS = 10
WEEK = 7
# Round ones, so that a table of rare flights has few lines.
_PERIODS = (WEEK, 10, 15, 20, 30, 50, 100, 200, 500, 1000)


class Formats(Protocol):
    """A `Model`, a `Trafficker` or a `Meaning`."""

    @property
    def in_money(self) -> bool: ...

    @property
    def format(self) -> Callable[[float], str]: ...


@dataclass(frozen=True)
class Notation:
    """Rounding is for what rests on estimates. Budgets and spending are sums, and are never rounded."""

    currency: str = ""
    round_costs: bool = False
    round_probabilities: bool = False

    def priced(self, amount: str) -> str:
        if not self.currency:
            return amount
        if self.currency[-1].isalnum() or self.currency.endswith("."):
            return f"{amount}\N{NO-BREAK SPACE}{self.currency}"
        # Translators: an amount with a currency's sign, such as $ or €.
        return tr("{sign}{amount}").format(sign=self.currency, amount=amount)


_EXACT = Notation()
# A context variable, so that a briefing on one thread does not round the log of a run on another.
_current = ContextVar("notation", default=_EXACT)


def notation() -> Notation:
    return _current.get()


@contextmanager
def written(**changes: Any) -> Iterator[None]:
    """`changes` are fields of `Notation`."""
    token = _current.set(replace(notation(), **changes))
    try:
        yield
    finally:
        _current.reset(token)


def format_money(amount: float) -> str:
    return notation().priced(format_number(amount, ",.0f" if f"{amount:.2f}".endswith(".00") else ",.2f"))


def format_cost(amount: float) -> str:
    """What the trafficker pays or expects to, which a briefing rounds."""
    return format_money(round(amount, cost_decimals(amount)))


def cost_decimals(amount: float) -> int:
    """Rounded, it has whole units and at most four digits."""
    if not notation().round_costs or not 10 <= abs(amount) < math.inf:
        return 2
    return min(0, 3 - math.floor(math.log10(abs(amount))))


def format_probability(probability: float) -> str:
    return format_percent(probability, f".{percent_decimals(probability)}f")


def percent_decimals(probability: float) -> int:
    """One, or within 1% of never or of always, enough for two digits of what is left.

    Rounded, it has just those two digits, and ends in no zero.
    """
    left = round(100 * min(abs(probability), abs(1 - probability)), 8)
    decimals = 1 - math.floor(math.log10(left)) if 0 < left < 1 else 1
    if notation().round_probabilities:
        decimals = 0 if left >= 10 else decimals
        while decimals and round(left, decimals) == round(left, decimals - 1):
            decimals -= 1
    return decimals


def side_by_side(model: Formats, *values: float) -> Callable[[float], str]:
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


def told_apart(model: Formats, **values: float) -> dict[str, str]:
    """`values` as text, to fill the fields of one message."""
    text = side_by_side(model, *values.values())
    return {name: text(value) for name, value in values.items()}


def how_often(share: float) -> str:
    """A share of days, in words."""
    days = int(WEEK * share + 0.5)
    if share >= 1:
        return tr("every day")
    if days == WEEK:
        return tr("nearly every day")
    if (period := min(_PERIODS, key=lambda each: abs(math.log(each * share)))) > WEEK:
        if share * period < 0.5:
            return tr("hardly ever")
        return tr("about 1 day in {days}").format(days=format_number(period))
    return trn("about {count} day in 7", "about {count} days in 7", days).format(count=days)
