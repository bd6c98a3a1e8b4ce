"""One budget over many corridors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..core.enums import Aim, Model, Status
from ..core.errors import InputError
from ..core.game import Game, tidy
from ..core.gap import Gap
from ..core.language import format_number, tr
from ..core.monitor import Deadline, Monitor
from ..core.notation import format_money, side_by_side
from ..core.notices import Concern
from ..core.plan import Constraints, Plan, affordable
from ..core.results import Flow, PortfolioOutcome, Solution
from ..core.traffickers import Trafficker
from ..solvers.gap_tracker import format_gap, with_gap_in_gain
from ..solvers.problem import Decisions, Objective
from ..solvers.solve import solve
from .description import warn_if_tied
from .description_time import time_to_describe
from .jobs import run_all
from .options import Options
from .portfolio_description import describe_portfolio
from .portfolio_measure import Measure
from .solve import at_ceiling

# Of the time limit, for the even split that the plan is compared with and starts from.
_EVEN_SPLIT_SHARE = 0.2


def solve_portfolio(
    holdings: Sequence[Flow],
    model: Model | Trafficker,
    constraints: Constraints,
    budget: float,
    aim: Aim,
    by_gain: bool,
    options: Options,
    monitor: Monitor,
    executor: Executor | None = None,
) -> PortfolioOutcome:
    limit = Deadline(options.time_limit)
    measure = measure_of(holdings, model, constraints, aim, by_gain, monitor)
    for game in monitor.each(measure.games):
        warn_if_tied(game, monitor)
    kept_back = time_to_describe(holdings, measure.games, budget, options, monitor)
    deadline = Deadline(limit.remaining - kept_back)
    solution, even = best_fixed_plan(measure, budget, options.gap, monitor, deadline, executor)
    _explain(measure, solution, budget, options.gap, monitor)
    outcome = describe_portfolio(holdings, measure, budget, solution, even or solution.plan, options, monitor)
    monitor.progress(1)
    return outcome


def measure_of(
    flows: Sequence[Flow],
    model: Model | Trafficker,
    constraints: Constraints,
    aim: Aim,
    by_gain: bool,
    monitor: Monitor | None = None,
) -> Measure:
    games = [Game(flow.corridor, model, constraints, flow.penalty_multiplier) for flow in flows]
    weights = np.array([flow.weight for flow in flows], float)
    if aim is Aim.WEIGHTED_SUM and not weights.any():
        raise InputError(tr("Every corridor has a weight of 0, so there is no weighted sum to raise."))
    offsets = [game.baseline if by_gain else 0.0 for game in (monitor or Monitor()).each(games)]
    return Measure(games, aim, weights, np.array(offsets), by_gain)


def best_fixed_plan(
    measure: Measure,
    budget: float,
    gap: float,
    monitor: Monitor,
    deadline: Deadline,
    executor: Executor | None = None,
) -> tuple[Solution, Plan | None]:
    """And the even split's plan, if there are several corridors."""
    games, even = measure.games, None
    if len(games) > 1:
        even = _even_split(
            games, budget, monitor.part(0, 0.1), _EVEN_SPLIT_SHARE * deadline.remaining, executor
        )
    return _best_plan(measure, budget, even, _gap(measure, gap), monitor.part(0.1, 0.95), deadline), even


def _even_split(
    games: Sequence[Game], budget: float, monitor: Monitor, seconds: float, executor: Executor | None
) -> Plan:
    """Each corridor plans alone, with an even share of the budget and of each cap."""
    network, constraints = games[0].network, games[0].constraints
    count, deadline, plan, hurried = len(games), Deadline(seconds), constraints.existing, False
    training = network.airports.cost_training[constraints.eligible]
    if not plan.trained.any() and not affordable(training.min(initial=math.inf), budget / count):
        return plan
    caps = {country: cap / count for country, cap in constraints.caps.items()}
    share = Decisions([budget / count], caps or None)
    rounds = [list(range(count))] if executor else [[at] for at in range(count)]
    for done, together in enumerate(rounds):
        if deadline.passed:
            hurried = True
            break
        # An executor is taken to have at least two workers.
        allowed = deadline.remaining / (count - done) * (2 if executor else 1)
        jobs = [(at, allowed) for at in together]
        stage = monitor.part(done / len(rounds), (done + 1) / len(rounds))
        for solution in run_all(_plan_alone, (games, share), jobs, stage, executor):
            plan, hurried = plan | solution.plan, hurried or solution.status is Status.TIME_LIMIT
    if hurried:
        monitor.warn(
            tr("The even split ran out of time, so the gain over it may be overstated."),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    return plan


def _plan_alone(
    shared: tuple[Sequence[Game], Decisions], job: tuple[int, float], monitor: Monitor
) -> Solution:
    (games, decisions), (at, seconds) = shared, job
    # A copy, whose caches go with it.
    return solve(Objective.of(replace(games[at])), decisions, monitor, Deadline(seconds))


def _best_plan(
    measure: Measure, budget: float, even: Plan | None, gap: Gap, monitor: Monitor, deadline: Deadline
) -> Solution:
    network, constraints = measure.games[0].network, measure.games[0].constraints
    starts = [constraints.existing]
    if even and not (even - constraints.existing).is_empty and constraints.allows(network, even, budget):
        starts.append(even)
    problem, show = (measure.objective, Decisions([budget])), partial(_figures, measure)
    solution = solve(
        *problem,
        monitor,
        deadline,
        starts=starts,
        gap=gap,
        wording=show,
        baseline=_baseline(measure, monitor),
    )
    score = measure(solution.plan)
    return replace(solution, objective=score, bound=tidy(score + (solution.bound - solution.objective)))


def _baseline(measure: Measure, monitor: Monitor) -> float:
    return measure.of(np.array([game.baseline for game in monitor.each(measure.games)]))


def _gap(measure: Measure, allowed: float) -> Gap:
    if measure.games[0].trafficker.in_money:
        return Gap(allowed)
    return Gap(allowed, measure.objective.total_weight)


def _figures(measure: Measure, value: float, bound: float) -> Callable[[float], str]:
    if measure.aim is Aim.WORST:
        return side_by_side(measure.games[0].trafficker, value, bound)
    # Six digits would put a million into scientific notation.
    return lambda total: format_number(total, ",.6g" if abs(total) < 100_000 else ",.0f")


def _explain(measure: Measure, solution: Solution, budget: float, gap: float, monitor: Monitor) -> None:
    show = _figures(measure, solution.objective, solution.bound)
    values = {"value": show(solution.objective), "bound": show(solution.bound)}
    scores = solution.objective, solution.bound, _baseline(measure, monitor)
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
        monitor.warn(with_gap_in_gain(message.format(**values), *scores), Concern.TIME_LIMIT, "time_limit")
    elif solution.status is Status.WITHIN_GAP:
        message = tr(
            "The search stopped within {gap} of the best, as asked. This plan scores {value}, and no plan "
            "within the budget scores more than {bound}."
        )
        monitor.info(with_gap_in_gain(message.format(gap=format_gap(gap), **values), *scores))
    elif not affordable(budget, solution.spent):
        if all(at_ceiling(game, game.value(solution.plan)) for game in monitor.each(measure.games)):
            message = tr("{left} of the budget is left over, because no corridor can be lifted any further.")
        else:
            message = tr(
                "{left} of the budget is left over, because it is too little to improve on this plan."
            )
        monitor.info(message.format(left=format_money(budget - solution.spent)))
