"""One study's game, kept ready for many quick questions. All of it runs in tasks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...analyses.description import describe, warn_if_tied, warn_if_unproven
from ...analyses.options import Options
from ...analyses.road_risk import find_road_risk
from ...analyses.solve import Planner, at_ceiling
from ...core.enums import Status
from ...core.itinerary import Itinerary
from ...core.monitor import Monitor
from ...core.notices import Notice
from ...core.plan import Plan, affordable
from ...core.results import RoadRisk, Solution
from ...core.roster import Roster
from ...study.questions.solve import solve
from ...study.request import Request
from ...study.results import PlanResult, Result
from ...study.study import Study

# For the budget that the user chose, and for one that only helps to draw the curve.
CHOSEN_SECONDS, CURVE_SECONDS = 60.0, 5.0
# His choice and the runners-up, whose flights are the ones worth clicking.
_REPLIES = 4


@dataclass(frozen=True, eq=False)
class Answer:
    """A plan, valued exactly, with his replies to it. `budget` is None for a plan that was edited."""

    solution: Solution
    replies: tuple[Itinerary, ...]
    budget: float | None = None
    # Whether more money cannot help.
    at_ceiling: bool = False
    road_risk: RoadRisk | None = None
    # The least that the plan can be worth, if the search for his reply was cut short.
    assured: float | None = None
    warnings: tuple[Notice, ...] = ()

    @property
    def plan(self) -> Plan:
        return self.solution.plan

    @property
    def value(self) -> float:
        return self.solution.objective

    @property
    def spent(self) -> float:
        return self.solution.spent

    @property
    def proven(self) -> bool:
        return self.solution.status is Status.OPTIMAL

    def stands_for(self, budget: float) -> bool:
        """The best plan for a budget is also the best for any less that still pays for it."""
        covers = self.at_ceiling or (self.budget is not None and budget <= self.budget)
        return self.proven and covers and affordable(self.spent, budget)


class _Relay:
    """A planner outlives the task that made it, so it asks whichever task is using it."""

    def __init__(self) -> None:
        self.monitor = Monitor()

    def is_cancelled(self) -> bool:
        return self.monitor.is_cancelled()


class Workbench:
    """`reply` only reads, so it may run beside any other method."""

    curve_steps = 30

    def __init__(self, study: Study, monitor: Monitor) -> None:
        request = Request(study, solve, {}, monitor)
        self.study, self.game = study, request.game()
        warn_if_tied(self.game, request.monitor)
        self.warnings = tuple(request.monitor.warnings)
        # By route.
        self.checks_exit = self.game.corridor.has_exit_check(np.arange(len(self.game.network.routes)))
        self.tool = self.game.trafficker.name.lower()
        self.baseline = self.reply(self.game.constraints.existing)
        self._relay = _Relay()
        self._curve_planner: Planner | None = None

    def reply(self, plan: Plan, monitor: Monitor | None = None) -> Answer:
        game = self.game
        replies, assured = game.best_responses(plan, _REPLIES)
        value, spent = replies[0].value, game.constraints.spend(game.network, plan)
        solution = Solution(plan, value, value, spent, Status.EVALUATED)
        return Answer(solution, tuple(replies), assured=assured)

    def best(self, budget: float, monitor: Monitor) -> Answer:
        planner = Planner(self.game, Options(time_limit=self.study.values["time_limit"]), monitor)
        return self._solved(planner.solve(budget, monitor), budget, monitor)

    def curve_point(self, budget: float, monitor: Monitor) -> Answer:
        """As `best`, but it gives up sooner, and builds on the points before it."""
        # A planner that a cancel or an error has cut off is not put back.
        planner, self._curve_planner = self._curve_planner, None
        self._relay.monitor = monitor
        try:
            options, relayed = Options(time_limit=CURVE_SECONDS), Monitor(self._relay.is_cancelled)
            planner = planner or Planner(self.game, options, relayed)
            solution = planner.solve(budget, monitor)
        finally:
            self._relay.monitor = Monitor()
        self._curve_planner = planner if solution.status is Status.OPTIMAL else None
        return self._solved(solution, budget, monitor)

    def result(self, answer: Answer, budget: float | None, monitor: Monitor) -> Result:
        """The very plan on show, as the library gives it: the best for `budget`, or else a given plan."""
        if budget is None:
            result = self.study.evaluate(**self.as_tables(answer.plan), monitor=monitor)
        else:
            request = Request(self.study, solve, {"budget": budget}, monitor)
            game = request.game()
            warn_if_unproven(game.trafficker, answer.solution, request.monitor, game.baseline)
            outcome = describe(game, answer.solution, request.options(), request.monitor, budget)
            result = request.result(PlanResult, outcome)
        # Tables are built when first asked for, which must not be on the window's thread.
        list(result.tables.values())
        return result

    def _solved(self, solution: Solution, budget: float, monitor: Monitor) -> Answer:
        return replace(
            self.reply(solution.plan),
            solution=solution,
            budget=budget,
            at_ceiling=at_ceiling(self.game, solution.objective),
            road_risk=find_road_risk(self.game, solution.plan, monitor),
        )

    def plan_of(self, tables: Mapping[str, Any], monitor: Monitor) -> Plan:
        """From `as_tables`, or from a record, whose tables may have no rows."""
        given = {name: each if each and any(each.values()) else None for name, each in tables.items()}
        return self.study.replace(monitor=monitor, **given).plan | self.game.constraints.existing

    def as_tables(self, plan: Plan) -> dict[str, Any]:
        """As the keywords of `Study.evaluate`."""
        network = self.game.network
        code, flights = network.airports.code, network.routes
        # An origin is always listed, since a plan with no rows is taken for a mistake.
        at = np.union1d(np.flatnonzero(plan.acting(network)), self.game.corridor.origins[:1])
        on = np.flatnonzero(plan.screened_flights)
        airports = {"code": code[at].tolist()}
        routes = {
            "origin": code[flights.origin[on]].tolist(),
            "destination": code[flights.destination[on]].tolist(),
        }
        for action, mask in plan.by_action():
            table, rows = (routes, on) if action.on_flights else (airports, at)
            table[action.column] = mask[rows].tolist()
        if isinstance(plan, Roster):
            routes["share"], routes["exit_share"] = (each[on].tolist() for each in np.split(plan.shares, 2))
        return {"plan_airports": airports, "plan_routes": routes if len(on) else None}
