"""A workbench for a national plan: many flows, and couriers of whom only some adapt."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...analyses.national import evaluate_national
from ...analyses.national_description import describe_national, flow_values
from ...analyses.national_robust import best_for
from ...core.couriers import Couriers
from ...core.enums import Status
from ...core.monitor import Deadline, Monitor
from ...core.national_results import Touch
from ...core.plan import Plan
from ...core.required import required
from ...core.results import Flow, Solution
from ...study.national import read_couriers
from ...study.questions.evaluate import evaluate
from ...study.questions.national_plan import NationalResult, national_plan, plan_for, read_decisions
from ...study.request import Request
from ...study.results import Result
from ...study.study import Study
from ...study.timetables import within_timetable
from .workbench import CURVE_SECONDS, Answer, Workbench

# More lines than these would hide the plan.
_FLOWS_DRAWN, _FLIGHTS_DRAWN = 8, 25


@dataclass(frozen=True, eq=False)
class NationalAnswer(Answer):
    """Of the first year. Values are means over the flows that we can touch, and `replies` the heaviest's."""

    if_all_adapt: float = 0.0
    if_none_adapt: float = 0.0
    # By flow, the flights of those who adapt.
    flown: tuple[bytes, ...] = ()
    # None for an edited plan, and for one that only helps to draw the curve.
    result: NationalResult | None = None

    @property
    def proven(self) -> bool:
        return self.solution.status in (Status.OPTIMAL, Status.WITHIN_GAP)

    def stands_for(self, budget: float) -> bool:
        """Only for its own, since what is said of it depends on the budget."""
        return self.result is not None and budget == self.budget


class NationalBench(Workbench):
    """The budget is the first year's, and `later` are those of any years after it."""

    tool = "nationalplan"
    # Each point is a search of seconds.
    curve_steps = 10
    baseline: NationalAnswer

    def __init__(self, study: Study, later: Sequence[float], monitor: Monitor) -> None:
        self.study, self.later = study, later
        request = self._request(0.0, monitor)
        self.flows, self.couriers = read_couriers(request)
        self.game, self.warnings = self.couriers.games[0], tuple(request.monitor.warnings)
        idle = Solution(self.game.constraints.existing, 0.0, 0.0, 0.0, Status.EVALUATED)
        # What no plan changes: whom we can touch, and where habits lead.
        self.outline = outline = describe_national(self.flows, self.couriers, idle, [0.0], monitor)
        touched = outline.weights * [each is not Touch.NONE for each in outline.touches]
        self._weights = touched if touched.any() else outline.weights
        self.drawn_flows = _heaviest(self._weights, _FLOWS_DRAWN)
        self.checks_exit = _exits(self.flows)
        routes, ours = self.game.network.routes, outline.ours
        checked = ours[routes.destination] | (ours[routes.origin] & self.checks_exit)
        if not self.game.rules.domestic_factor:
            territory = self.game.network.territories
            checked &= territory[routes.origin] != territory[routes.destination]
        self.busiest = _heaviest(np.nan_to_num(outline.traffic.by_route) * checked, _FLIGHTS_DRAWN)
        self.baseline = self.reply(idle.plan, monitor)

    def varied(self, study: Study, later: Sequence[float], monitor: Monitor) -> NationalBench:
        """For a study that differs only in its share of habits and its options. It keeps the couriers."""
        bench, share = copy(self), study.values["habit_share"]
        shares = [share if flow.habit_share is None else flow.habit_share for flow in self.flows]
        bench.study, bench.later = study, later
        bench.couriers = replace(self.couriers, habit_shares=np.array(shares, float))
        bench.baseline = bench.reply(self.baseline.plan, monitor)
        return bench

    def reply(self, plan: Plan, monitor: Monitor | None = None) -> NationalAnswer:
        values, games = flow_values(self.couriers, plan, monitor or Monitor()), self.couriers.games
        mixed, adapting, habitual = (
            float(np.average(each, weights=self._weights))
            for each in (values.mixed, values.adapting, values.habitual)
        )
        spent = self.game.constraints.spend(self.game.network, plan)
        return NationalAnswer(
            Solution(plan, mixed, mixed, spent, Status.EVALUATED),
            tuple(games[flow].describe(values.responses.of(flow), plan) for flow in self.drawn_flows),
            if_all_adapt=adapting,
            if_none_adapt=habitual,
            flown=tuple(values.responses.of(flow).astype(np.int64).tobytes() for flow in range(len(games))),
        )

    def best(self, budget: float, monitor: Monitor) -> NationalAnswer:
        request = self._request(budget, monitor)
        result = plan_for(request, self._read)
        answer = self._found(result.answer.solution, budget, monitor)
        return replace(answer, result=result, warnings=tuple(result.warnings))

    def curve_point(self, budget: float, monitor: Monitor) -> NationalAnswer:
        """For the given numbers, even if the plan itself is to be robust."""
        request = self._request(budget, monitor)
        decisions, _ = within_timetable(request, read_decisions(request)[0])
        found = best_for(self.couriers, decisions, request.options().gap, monitor, Deadline(CURVE_SECONDS))
        return self._found(found.best, budget, monitor)

    def result(self, answer: Answer, budget: float | None, monitor: Monitor) -> Result:
        if budget is not None and isinstance(answer, NationalAnswer):
            result = required(answer.result)
        else:
            request = Request(self.study, evaluate, self.as_tables(answer.plan), monitor)
            outcome = evaluate_national(*self._read(request), answer.plan, request.monitor)
            result = request.result(NationalResult, outcome)
        list(result.tables.values())
        return result

    def _request(self, budget: float, monitor: Monitor) -> Request:
        money: dict[str, Any] = {"budgets": [budget, *self.later]} if self.later else {"budget": budget}
        return Request(self.study, national_plan, money, monitor)

    def _read(self, request: Request) -> tuple[Sequence[Flow], Couriers]:
        request.monitor.warnings.extend(
            each for each in self.warnings if each not in request.monitor.warnings
        )
        return self.flows, self.couriers

    def _found(self, solution: Solution, budget: float, monitor: Monitor) -> NationalAnswer:
        answer = self.reply(solution.plans[0], monitor)
        return replace(answer, solution=replace(answer.solution, status=solution.status), budget=budget)


def _heaviest(weights: np.ndarray, most: int) -> list[int]:
    return [int(at) for at in np.argsort(-weights, kind="stable")[:most] if weights[at] > 0]


def _exits(flows: Sequence[Flow]) -> np.ndarray:
    """By route, whether any flow is checked as it departs."""
    routes = np.arange(len(flows[0].corridor.network.routes))
    by_origin = {flow.corridor.origins.tobytes(): flow.corridor for flow in flows}
    return np.logical_or.reduce([each.has_exit_check(routes) for each in by_origin.values()])
