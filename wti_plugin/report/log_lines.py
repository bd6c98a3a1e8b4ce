"""What a run found, in the log. The last line is the answer. QGIS itself shows only the raw outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.language import format_number, tr
from ..core.notation import format_money, told_apart
from ..core.traffickers import Trafficker
from ..tables.portfolio import by_importance
from .portfolio_wording import finding
from .staff import work_lines
from .verdict import Verdict
from .wording import exceeds

if TYPE_CHECKING:
    from ..core.plan import Plan
    from ..core.results import Comparison, FlowOutcome, Outcome, PortfolioOutcome, Sweep, TargetOutcome

# The table of corridors has the rest.
_MOST_CORRIDORS = 25


def of_outcome(outcome: Outcome) -> list[str]:
    game, solution = outcome.game, outcome.solution
    return [
        purchases(solution.plan - game.constraints.existing, solution.spent),
        *work_lines(game.network, solution.plan),
        _effect(game.corridor.label, game.trafficker, outcome),
    ]


def of_target(result: TargetOutcome) -> list[str]:
    outcome = result.outcome
    if not result.reached:
        text = tr("The target of {target} was not reached: the best plan found gets to {value}, for {spent}.")
    elif exceeds(min(result.target, outcome.solution.objective), outcome.holds):
        text = tr(
            "Spending {spent} reaches the target of {target} only on the ways planned for: by another, he "
            "holds the plan to {value}."
        )
    else:
        text = tr("Spending {spent} reaches the target of {target}.")
    values = told_apart(outcome.game.trafficker, target=result.target, value=outcome.holds)
    return [*of_outcome(outcome), text.format(spent=format_money(outcome.solution.spent), **values)]


def of_sweep(sweep: Sweep) -> list[str]:
    if not sweep.points:
        return [tr("The sweep was cancelled before any budget was finished.")]
    game, highest = sweep.game, max(point.holds for point in sweep.points)
    before = game.anywhere.baseline if any(point.leak for point in sweep.points) else game.baseline
    spent = min(point.solution.spent for point in sweep.points if not exceeds(highest, point.holds))
    budgets = format_money(sweep.points[0].budget), format_money(sweep.points[-1].budget)
    if exceeds(highest, before):
        text = tr(game.trafficker.meaning.raised) + " " + tr("No budget up to {budget} did better.")
    else:
        text = tr("No plan found for budgets up to {budget} improves on today's {before}.")
    values = told_apart(game.trafficker, before=before, after=highest)
    return [
        tr("Budgets compared: {count}, from {low} to {high}.").format(
            count=len(sweep.points), low=budgets[0], high=budgets[1]
        ),
        text.format(spent=format_money(spent), budget=budgets[1], **values),
    ]


def of_comparison(comparison: Comparison) -> list[str]:
    lines = [_effect(model.label, each.game.trafficker, each) for model, each in comparison.outcomes.items()]
    return [*lines, Verdict.of(comparison).finding]


def of_portfolio(portfolio: PortfolioOutcome) -> list[str]:
    solution = portfolio.solution
    lines = [purchases(solution.plan - portfolio.constraints.existing, solution.spent)]
    lines += work_lines(portfolio.flows[0].flow.corridor.network, solution.plan)
    for at in sorted(by_importance(portfolio)[:_MOST_CORRIDORS]):
        row = portfolio.flows[at]
        corridor, product = row.flow.corridor.label, row.flow.product
        lines.append(_effect(f"{corridor} ({product})" if product else corridor, portfolio.trafficker, row))
    return [*lines, finding(portfolio)]


def purchases(new: Plan, spent: float) -> str:
    return tr(
        "New spending: {spent}. Airports to train: {trained}. Airports to screen: {screened}. "
        "Flights to screen: {flights}."
    ).format(
        spent=format_money(spent),
        trained=format_number(new.trained.sum()),
        screened=format_number(new.screened_airports.sum()),
        flights=format_number(new.screened_flights.sum()),
    )


def _effect(name: str, trafficker: Trafficker, result: Outcome | FlowOutcome) -> str:
    """What holds when he may leave the corridor."""
    before = result.baseline if result.baseline_anywhere is None else result.baseline_anywhere
    return tr(trafficker.meaning.logged).format(
        corridor=name,
        itinerary=(result.leak or result.after[0]).label,
        **told_apart(trafficker, before=before, after=result.holds),
    )
