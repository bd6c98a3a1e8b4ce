"""A portfolio's finding, and its corridors' names, for the briefing and the log alike."""

from __future__ import annotations

from collections import Counter

from ..core.corridor import Corridor
from ..core.enums import Aim
from ..core.language import tr
from ..core.notation import format_money, told_apart
from ..core.places import place_name
from ..core.results import PortfolioOutcome
from .wording import exceeds


def finding(portfolio: PortfolioOutcome) -> str:
    """With the figure that holds when he may leave the corridors."""
    meaning, worst = portfolio.trafficker.meaning, portfolio.aim is Aim.WORST
    if exceeds(portfolio.holds, portfolio.holds_before) and portfolio.by_gain:
        text = tr(meaning.least_added if worst else meaning.average_added)
    elif exceeds(portfolio.holds, portfolio.holds_before):
        text = tr(meaning.worst_raised if worst else meaning.average_raised)
    elif worst and any(exceeds(each.holds, each.holds_before) for each in portfolio.flows):
        text = (
            tr("Spending {spent} improves some corridors, but not all.")
            if portfolio.by_gain
            else tr("Spending {spent} improves some corridors, but the worst stays at {after}.")
        )
    elif portfolio.anywhere and portfolio.solution.spent:
        text = tr("Spending {spent} gains nothing once the traffickers take the ways that the plan misses.")
    else:
        text = tr("No plan found for budgets up to {budget} improves on today's {before}.")
    before, after = (headline(portfolio, each) for each in (portfolio.holds_before, portfolio.holds))
    return text.format(
        spent=format_money(portfolio.solution.spent),
        budget=format_money(portfolio.budget),
        gain=meaning.format_difference(after),
        **told_apart(portfolio.trafficker, before=before, after=after),
    )


def headline(portfolio: PortfolioOutcome, objective: float) -> float:
    """A weighted sum is shown as an average, which is on the corridors' own scale."""
    if portfolio.aim is Aim.WORST:
        return objective
    return objective / (sum(each.flow.weight for each in portfolio.flows) or 1)


def corridor_names(portfolio: PortfolioOutcome) -> list[str]:
    """A corridor that carries several products is told apart by its row's number."""
    names = [_short_name(each.flow.corridor) for each in portfolio.flows]
    counts = Counter(names)
    return [name if counts[name] == 1 else f"{name} ({row})" for row, name in enumerate(names, 1)]


def _short_name(corridor: Corridor) -> str:
    return "–".join(place_name(corridor.network, end.named) for end in (corridor.start, corridor.finish))
