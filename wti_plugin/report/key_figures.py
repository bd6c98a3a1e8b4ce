"""The few numbers under the finding."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.language import tr
from ..core.notation import format_money
from ..core.plan import Plan


@dataclass(frozen=True)
class KeyFigure:
    label: str
    value: str
    detail: str = ""


def spending_figure(spent: float, budget: float | None) -> KeyFigure:
    detail = "" if budget is None else tr("of a budget of {budget}").format(budget=format_money(budget))
    return KeyFigure(tr("New spending"), format_money(spent), detail)


def actions_figure(new: Plan) -> KeyFigure:
    lines = [
        tr("airports to screen: {count}").format(count=new.screened_airports.sum()),
        tr("flights to screen: {count}").format(count=new.screened_flights.sum()),
    ]
    if new.exit_flights.any():
        lines.append(tr("of them at departure: {count}").format(count=new.exit_flights.sum()))
    return KeyFigure(tr("Airports to train"), str(new.trained.sum()), "\n".join(lines))


def changed_figure(label: str, before: str, after: str) -> KeyFigure:
    return KeyFigure(label, after, tr("was {before}").format(before=before))
