"""One country's plan for all the flows to, from and through it, or the worth of a plan that it has."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from ..core.couriers import Couriers
from ..core.enums import Model, Status
from ..core.errors import InputError
from ..core.game import Game
from ..core.habits import Habits
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.national_results import NationalOutcome
from ..core.plan import Constraints, Plan
from ..core.results import Flow, Solution
from ..core.roster import Roster
from ..core.scenarios import Scenario
from ..core.traffickers import Trafficker
from ..solvers.problem import Decisions
from .evaluate import flag_idle_actions
from .national_description import describe_national
from .national_explanation import explain_national, warn_of_flows, warn_of_leaks
from .national_robust import best_for, solve_national_robust
from .options import Options
from .products import products_by_route


def couriers_of(
    flows: Sequence[Flow],
    model: Model | Trafficker,
    constraints: Constraints,
    habits: Habits,
    habit_share: float,
) -> Couriers:
    """They remember what was worked out, so keep them for other budgets, and use `with_share`."""
    weights = np.array([flow.weight for flow in flows], float)
    if not weights.any():
        raise InputError(tr("Every corridor has a weight of 0, so there is no weighted sum to raise."))
    games = [Game(flow.corridor, model, constraints, flow.penalty_multiplier) for flow in flows]
    shares = np.array(
        [habit_share if flow.habit_share is None else flow.habit_share for flow in flows], float
    )
    return Couriers.of(games, weights, shares, habits)


def solve_national(
    flows: Sequence[Flow],
    couriers: Couriers,
    decisions: Decisions,
    options: Options,
    monitor: Monitor,
    robust: bool = False,
    scenarios: Sequence[Scenario] | None = None,
    executor: Executor | None = None,
) -> NationalOutcome:
    """`options.gap` is a share of the gain. A `robust` plan with no `scenarios` takes the default spread."""
    deadline, searching, robustness = Deadline(options.time_limit), monitor.part(0, 0.9), None
    if robust:
        problem = couriers, scenarios, decisions, options.gap
        solution, robustness = solve_national_robust(*problem, searching, deadline, executor)
    else:
        solution = best_for(couriers, decisions, options.gap, searching, deadline, say=True).best
    searching.progress(1)
    outcome = describe_national(flows, couriers, solution, decisions.budgets, monitor.part(0.9, 1))
    outcome = replace(outcome, robustness=robustness, teams=decisions.teams, is_roster=decisions.shares)
    outcome = replace(outcome, products=products_by_route(outcome, monitor))
    warn_of_flows(outcome, monitor)
    explain_national(outcome, monitor)
    monitor.progress(1)
    return outcome


def evaluate_national(
    flows: Sequence[Flow], couriers: Couriers, plan: Plan, monitor: Monitor
) -> NationalOutcome:
    """What is in place is added to the plan, and costs nothing."""
    game = couriers.games[0]
    plan = plan | game.constraints.existing
    flag_idle_actions(couriers.games, plan, monitor)
    value, spent = couriers.value(plan, monitor), game.constraints.spend(game.network, plan)
    solution = Solution(plan, value, value, spent, Status.EVALUATED)
    outcome = describe_national(flows, couriers, solution, [None], monitor)
    outcome = replace(outcome, is_roster=isinstance(plan, Roster))
    warn_of_flows(outcome, monitor)
    warn_of_leaks(outcome, monitor)
    monitor.progress(1)
    return outcome
