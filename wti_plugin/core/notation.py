"""How amounts and probabilities are written while a briefing is made. The log and the layers stay exact."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from .language import tr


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
