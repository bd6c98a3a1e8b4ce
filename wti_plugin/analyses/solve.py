"""The best plan for one budget."""

from __future__ import annotations

from contextlib import suppress

from ..core.enums import Method, Model, Status
from ..core.game import Game, tolerance
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.notation import format_money, told_apart
from ..core.plan import affordable
from ..core.results import Outcome, Solution
from ..solvers import solve as solvers
from ..solvers.covering.frontier import Point
from ..solvers.highs import OutOfTime
from ..solvers.problem import Decisions, Objective
from .description import describe, warn_if_unproven
from .options import Options

# The price of the next step up is a courtesy, so it may not hold the answer back for long.
_NEXT_STEP_SECONDS = 2.0


class Planner:
    """Solves one game at any budget by the chosen method. The fast method shares work between budgets."""

    def __init__(self, game: Game, options: Options, monitor: Monitor) -> None:
        self._game, self._options = game, options
        # The paper's own program for NTM is as quick as any, and it settles ties as it always has.
        papers_own = game.model is Model.NTM and not game.rules.beyond_the_paper
        self._method = Method.PUBLISHED if papers_own else options.method
        self._frontier = solvers.frontier_of(game, monitor) if self._method is Method.FAST else None
        self._last: Solution | None = None

    def solve(self, budget: float, monitor: Monitor) -> Solution:
        self._last = solvers.solve(
            Objective.of(self._game),
            Decisions([budget]),
            monitor,
            Deadline(self._options.time_limit),
            starts=[self._last.plan] if self._last and affordable(self._last.spent, budget) else [],
            method=self._method,
            frontier=self._frontier,
        )
        return self._last

    def expect(self, budget: float) -> None:
        """Announce the largest budget to come, so that earlier solves can prepare the ground."""
        if self._frontier:
            self._frontier.horizon = budget

    def next_step(self, value: float) -> Point | None:
        """The cheapest plan that is worth more, if it is quickly found."""
        if self._frontier:
            threshold = value + 3 * tolerance(value)
            with suppress(OutOfTime):
                self._frontier.lower_cost(
                    threshold, Deadline(min(_NEXT_STEP_SECONDS, self._options.time_limit))
                )
                return self._frontier.cheapest(threshold)
        return None


def solve(game: Game, budget: float, options: Options, monitor: Monitor) -> Outcome:
    planner = Planner(game, options, monitor)
    solution = planner.solve(budget, monitor.part(0, 0.95))
    warn_if_unproven(game.trafficker, solution, monitor, game.baseline)
    if solution.status is Status.OPTIMAL and not affordable(budget, solution.spent):
        monitor.info(_why_money_is_left(game, solution, budget, planner))
    outcome = describe(game, solution, options, monitor, budget)
    monitor.progress(1)
    return outcome


def at_ceiling(game: Game, value: float) -> bool:
    return value >= game.ceiling - 2 * tolerance(value)


def _why_money_is_left(game: Game, solution: Solution, budget: float, planner: Planner) -> str:
    left, value = format_money(budget - solution.spent), game.trafficker.format(solution.objective)
    if at_ceiling(game, solution.objective):
        return tr(
            "{left} of the budget is left over, because more money cannot help: "
            "nothing that may be done lifts {itinerary} above {value}."
        ).format(left=left, value=value, itinerary="-".join(game.capping_itinerary()))
    if step := planner.next_step(solution.objective):
        return tr(
            "{left} of the budget is left over, because it would buy nothing that hurts the trafficker. "
            "The next step up, from {value} to {next_value}, needs a budget of {needed}."
        ).format(
            left=left,
            needed=format_money(step.spent),
            **told_apart(game.trafficker, value=solution.objective, next_value=step.value),
        )
    return tr(
        "{left} of the budget is left over, because it would buy nothing that hurts the trafficker: "
        "no plan within the budget lifts all his options above {value}."
    ).format(left=left, value=value)
