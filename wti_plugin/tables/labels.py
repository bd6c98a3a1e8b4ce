"""The words that tell one run's layers from another's, in a batch above all."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..core.enums import Aim, Status
from ..core.language import format_number, tr
from ..core.network import Network
from ..core.notation import format_money
from ..core.quantities import PENALTY
from ..core.rules import Rules

if TYPE_CHECKING:
    from ..core.game import Game
    from ..core.results import Comparison, Outcome, PortfolioOutcome, Solution, Sweep
    from ..core.years import Schedule


def run_label(network: Network, *facts: str) -> str:
    label = ", ".join(filter(None, facts))
    return tr("{label} (illustrative data)").format(label=label) if network.illustrative else label


def outcome_label(outcome: Outcome) -> str:
    game, solution = outcome.game, outcome.solution
    if solution.status is Status.EVALUATED:
        money = tr("given plan costing {cost}").format(cost=format_money(solution.spent))
    elif outcome.budget is None:
        money = tr("cost {cost}").format(cost=format_money(solution.spent))
    else:
        money = budget_fact(outcome.budget)
    return run_label(game.network, game_fact(game), money, penalty_fact(game), proof_fact(solution))


def sweep_label(sweep: Sweep) -> str:
    game, points = sweep.game, sweep.points
    first, last = format_money(points[0].budget), format_money(points[-1].budget)
    return run_label(
        game.network,
        game_fact(game),
        tr("budgets {first} to {last}").format(first=first, last=last),
        penalty_fact(game),
        proof_fact(*(point.solution for point in points)),
        "" if sweep.complete else tr("cancelled"),
    )


def comparison_label(comparison: Comparison) -> str:
    game, *others = (outcome.game for outcome in comparison.outcomes.values())
    return run_label(
        game.network,
        tr("Models compared on {corridor}").format(corridor=game.corridor.label),
        *rule_facts(game.rules),
        budget_fact(comparison.budget),
        max(map(penalty_fact, [game, *others])),
        proof_fact(*(outcome.solution for outcome in comparison.outcomes.values())),
    )


def portfolio_label(portfolio: PortfolioOutcome) -> str:
    first, *others = (row.flow.corridor.label for row in portfolio.flows)
    name = (
        tr("{model} portfolio of {first} and {count} more") if others else tr("{model} portfolio of {first}")
    )
    return run_label(
        portfolio.network,
        name.format(model=portfolio.trafficker.name, first=first, count=len(others)),
        *rule_facts(portfolio.flows[0].flow.corridor.rules),
        budget_fact(portfolio.budget),
        tr("weighted sum") if portfolio.aim is Aim.WEIGHTED_SUM else "",
        tr("by gain") if portfolio.by_gain else "",
        proof_fact(portfolio.solution),
    )


def game_fact(game: Game) -> str:
    return ", ".join([f"{game.trafficker.name} {game.corridor.label}", *rule_facts(game.rules)])


def rule_facts(rules: Rules) -> list[str]:
    """None under the paper's rules."""
    km = "/".join(format_number(each, ",.15g") for each in (rules.origin_km, rules.destination_km))
    facts = {
        tr("whole network"): rules.whole_network,
        tr("border checks"): rules.border_checks,
        tr("exit checks"): rules.exit_checks,
        tr("roads {km} km").format(km=km): rules.roads,
        tr("transit {factor}").format(factor=format_number(rules.transit_factor, "g")): rules.transit_factor
        != 1,
        tr("domestic {factor}").format(
            factor=format_number(rules.domestic_factor, "g")
        ): rules.domestic_factor != 1,
    }
    return [fact for fact, holds in facts.items() if holds]


def budget_fact(budget: float) -> str:
    return tr("budget {budget}").format(budget=format_money(budget))


def penalty_fact(game: Game) -> str:
    """Empty unless the model has penalties, and the user set one amount for all airports."""
    penalties = np.unique(game.network.airports.penalty)
    if not game.trafficker.meaning.counts_penalties or len(penalties) > 1 or penalties[0] == PENALTY.default:
        return ""
    return tr("penalty {penalty}").format(penalty=format_money(penalties[0]))


def proof_fact(*solutions: Solution | Schedule) -> str:
    facts = {
        Status.TIME_LIMIT: tr("stopped at the time limit"),
        Status.UNPROVEN: tr("not proven"),
        Status.WITHIN_GAP: tr("near the best"),
    }
    statuses = {each.status for each in solutions}
    return next((fact for status, fact in facts.items() if status in statuses), "")
