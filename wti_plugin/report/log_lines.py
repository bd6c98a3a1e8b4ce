"""What a plan achieves and buys, in the log. QGIS itself shows only the raw outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.digits import told_apart
from ..core.kinds import format_money
from ..core.language import format_number, tr
from ..core.traffickers import Trafficker

if TYPE_CHECKING:
    from ..core.plan import Plan
    from ..core.results import HoldingOutcome, Outcome, PortfolioOutcome

# The table of corridors has the rest.
_MOST_CORRIDORS = 25


def of_outcome(outcome: Outcome) -> list[str]:
    game, solution = outcome.game, outcome.solution
    return [
        _purchases(solution.plan - game.constraints.existing, solution.spent),
        _effect(game.corridor.name, game.trafficker, outcome, solution.objective),
    ]


def of_portfolio(portfolio: PortfolioOutcome) -> list[str]:
    solution = portfolio.solution
    lines = [_purchases(solution.plan - portfolio.constraints.existing, solution.spent)]
    for row in portfolio.holdings[:_MOST_CORRIDORS]:
        corridor, product = row.holding.corridor.name, row.holding.product
        name = f"{corridor} ({product})" if product else corridor
        lines.append(_effect(name, portfolio.trafficker, row, row.value))
    return lines


def _purchases(new: Plan, spent: float) -> str:
    return tr(
        "New spending: {spent}. Airports to train: {trained}. Airports to screen: {screened}. "
        "Flights to screen: {flights}."
    ).format(
        spent=format_money(spent),
        trained=format_number(new.trained.sum()),
        screened=format_number(new.screened.sum()),
        flights=format_number(new.flights.sum()),
    )


def _effect(corridor: str, trafficker: Trafficker, result: Outcome | HoldingOutcome, value: float) -> str:
    return tr(trafficker.meaning.logged).format(
        corridor=corridor,
        itinerary=result.after[0].label,
        **told_apart(trafficker, before=result.baseline, after=value),
    )
