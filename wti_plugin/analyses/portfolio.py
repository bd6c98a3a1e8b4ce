"""One budget over many corridors."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from ..core.digits import side_by_side
from ..core.errors import InputError
from ..core.game import Game, tidy
from ..core.kinds import Aim, Model, Status, format_money
from ..core.language import format_number, tr
from ..core.monitor import Deadline, Monitor
from ..core.plan import Constraints, Plan, affordable
from ..core.results import Holding, PortfolioOutcome, Solution
from ..core.traffickers import Trafficker
from ..solvers.covering.frontier import Frontier
from ..solvers.covering.weighted_sum import raise_weighted_sum
from ..solvers.covering.worst_first import raise_worst_first
from .options import Options
from .outcome import warn_if_tied
from .portfolio_description import describe_portfolio
from .portfolio_measure import Measure
from .solve import at_ceiling

# Of the time limit, for the even split that the plan is compared with and starts from.
_EVEN_SPLIT_SHARE = 0.2


def solve_portfolio(
    holdings: Sequence[Holding],
    model: Model | Trafficker,
    constraints: Constraints,
    budget: float,
    aim: Aim,
    by_gain: bool,
    options: Options,
    monitor: Monitor,
) -> PortfolioOutcome:
    deadline = Deadline(options.time_limit)
    games = [Game(holding.corridor, model, constraints, holding.penalty_multiplier) for holding in holdings]
    weights = np.array([holding.weight for holding in holdings], float)
    if aim is Aim.WEIGHTED_SUM and not weights.any():
        raise InputError(tr("Every corridor has a weight of 0, so there is no weighted sum to raise."))
    measure = Measure(games, aim, weights, np.array([game.baseline * by_gain for game in games]), by_gain)
    for game in games:
        warn_if_tied(game, monitor)
    even = None
    if len(games) > 1:
        even = _even_split(games, budget, monitor.part(0, 0.1), _EVEN_SPLIT_SHARE * options.time_limit)
    solution = _best_plan(measure, budget, even, monitor.part(0.1, 0.95), deadline)
    _explain(measure, solution, budget, monitor)
    outcome = describe_portfolio(holdings, measure, budget, solution, even or solution.plan, options, monitor)
    monitor.progress(1)
    return outcome


def _even_split(games: Sequence[Game], budget: float, monitor: Monitor, seconds: float) -> Plan:
    """Each corridor plans alone, with an even share of the budget and of each cap."""
    constraints, count, deadline = games[0].constraints, len(games), Deadline(seconds)
    share = replace(constraints, caps={country: cap / count for country, cap in constraints.caps.items()})
    solutions = [
        Frontier.of(replace(game, constraints=share), monitor).solve(
            budget / count,
            Deadline(deadline.remaining / (count - done)),
            monitor.part(done / count, (done + 1) / count).progress,
        )
        for done, game in enumerate(games)
    ]
    if any(solution.status is Status.TIME_LIMIT for solution in solutions):
        monitor.warn(tr("The even split ran out of time, so the gain over it may be overstated."))
    return reduce(Plan.__or__, (solution.plan for solution in solutions))


def _best_plan(
    measure: Measure, budget: float, even: Plan | None, monitor: Monitor, deadline: Deadline
) -> Solution:
    games, network, constraints = measure.games, measure.games[0].network, measure.games[0].constraints
    starts = [constraints.existing]
    if even and constraints.allows(network, even, budget):
        starts.append(even)
    counted = np.flatnonzero(measure.weights)
    if measure.aim is Aim.WORST:
        solution = raise_worst_first(games, measure.offsets.tolist(), budget, starts, monitor, deadline)
        gap = solution.bound - solution.objective
    elif len(counted) == 1:
        solution = Frontier.of(games[counted[0]], monitor).solve(budget, deadline, monitor.progress)
        gap = (solution.bound - solution.objective) * measure.weights.sum()
    else:
        weighted = [games[at] for at in counted]
        solution = raise_weighted_sum(
            weighted, measure.weights[counted].tolist(), budget, starts, monitor, deadline
        )
        gap = solution.bound - solution.objective
    objective = measure(solution.plan)
    return replace(solution, objective=objective, bound=tidy(objective + gap))


def _explain(measure: Measure, solution: Solution, budget: float, monitor: Monitor) -> None:
    show = (
        side_by_side(measure.games[0].trafficker, solution.objective, solution.bound)
        if measure.aim is Aim.WORST
        else lambda total: format_number(total, ",.6g")
    )
    values = {"value": show(solution.objective), "bound": show(solution.bound)}
    if solution.status is Status.TIME_LIMIT:
        if solution.bound > solution.objective:
            message = tr(
                "The time limit was reached. This plan scores {value}, and no plan within the budget scores "
                "more than {bound}. A longer time limit may narrow the gap."
            )
        elif measure.aim is Aim.WORST:
            message = tr(
                "The time limit was reached. The worst corridor's {value} is proven optimal, but another "
                "plan may do more for the other corridors, or cost less."
            )
        else:
            message = tr(
                "The time limit was reached. The weighted sum of {value} is proven optimal, but a cheaper "
                "plan may be as good."
            )
        monitor.warn(message.format(**values))
    elif not affordable(budget, solution.spent):
        if all(at_ceiling(game, game.value(solution.plan)) for game in measure.games):
            message = tr("{left} of the budget is left over, because no corridor can be lifted any further.")
        else:
            message = tr(
                "{left} of the budget is left over, because it is too little to improve on this plan."
            )
        monitor.info(message.format(left=format_money(budget - solution.spent)))
