"""How amounts and probabilities are written. A briefing may round them; the log and the layers stay exact."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from .language import format_number, format_percent, tr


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
