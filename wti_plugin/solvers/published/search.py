"""Solves a formulation twice, for the best value and then for the least spend, trusting no tolerance.

HiGHS may overspend or overrate a plan by a hair. The exact evaluator judges each answer, and one that
fails is cut off by a row over binaries alone, which no tolerance can blur.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.enums import Status
from ...core.game import Game, tidy, tolerance
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan, affordable
from ...core.quantities import LARGEST_AMOUNT
from ...core.results import Solution
from ..highs import MatrixProgram, OutOfTime, solve_integer, stuck
from ..trimming import trimmed
from .formulation import Formulation, with_row
from .interdiction import Instance

_EXACT = {"mip_abs_gap": 0.0}
# HiGHS's feasibility tolerance, with room to spare, in a model's own units.
_BLUR = 1e-5


class Search:
    """Always holds a plan that may be bought, and a proven bound on every other."""

    def __init__(self, game: Game, budget: float, monitor: Monitor, deadline: Deadline) -> None:
        self.game, self.budget, self.monitor, self.deadline = game, budget, monitor, deadline
        self.plan, self.value, self.bound = game.constraints.existing, game.baseline, game.ceiling

    def run(
        self,
        formulate: Callable[[Instance], Formulation],
        warm_up: Callable[[Formulation], None] | None = None,
    ) -> Solution:
        status = Status.OPTIMAL
        try:
            formulation = formulate(self.instance())
            self.monitor.progress(0.1)
            if warm_up:
                warm_up(formulation)
            self.maximise(formulation, formulation.program, self.monitor.part(0.2, 0.8))
            self._economise(formulation, self.monitor.part(0.8, 1.0))
        except OutOfTime:
            status = Status.TIME_LIMIT
        game = self.game
        plan = trimmed(self.plan, game, self._as_good, status is Status.OPTIMAL, self.monitor)
        value = game.value(plan)
        self.monitor.progress(1.0)
        bound = value if self.bound <= self.value + tolerance(self.value) else self.bound
        return Solution(plan, value, bound, self._spend(plan), status)

    def offer(self, plan: Plan) -> None:
        """Keep a plan if it may be bought, and is better than ours or as good for less."""
        if not self._allowed(plan):
            return
        value = self.game.value(plan)
        if value > self.value + tolerance(self.value):
            self.plan, self.value = plan, value
        elif self._as_good(plan) and self._spend(plan) < self._spend(self.plan):
            self.plan = plan

    def maximise(self, formulation: Formulation, program: MatrixProgram, monitor: Monitor) -> None:
        """Raise the plan until it meets the bound, or raise OutOfTime."""
        unit, span = formulation.instance.length_unit, self.game.ceiling - self.game.baseline

        def value_of(objective: float) -> float:
            return tidy(self.game.value_of_length(max(0.0, -objective * unit)))

        def show(best: float, bound: float) -> None:
            if span > 0:
                monitor.progress(
                    1 - (min(self.bound, value_of(bound)) - max(self.value, value_of(best))) / span
                )

        uncut = program
        while True:
            monitor.check()
            start = formulation.solution(self.plan)
            answer = solve_integer(program, monitor, self.deadline, start, _EXACT, show)
            if answer.x is not None:
                self.offer(plan := formulation.plan(answer.x))
            if answer.timed_out:
                self.bound = min(self.bound, max(self.value, value_of(answer.bound - _BLUR)))
                raise OutOfTime
            if answer.x is None and program is uncut:
                raise stuck(self.monitor)
            if answer.x is None or value_of(answer.bound + _BLUR) <= self.value + tolerance(self.value):
                self.bound = self.value
                return
            program = self._without(formulation, program, plan)

    def _economise(self, formulation: Formulation, monitor: Monitor) -> None:
        """Among the plans that are as good as ours, find the cheapest."""
        lower = formulation.program.lower.copy()
        floor = self.game.length_of_value(self.value - tolerance(self.value))
        lower[formulation.worth_column] = max(0.0, floor / formulation.instance.length_unit - _BLUR)
        program = replace(formulation.program, lower=lower)

        def show(best: float, bound: float) -> None:
            if 0 < best < math.inf:
                monitor.progress(bound / best)

        while (spent := self._spend(self.plan)) > 0:
            cost = formulation.spending * formulation.instance.money_unit / _unit(spent)
            program = replace(program, cost=np.minimum(cost, LARGEST_AMOUNT))
            answer = solve_integer(
                program, monitor, self.deadline, formulation.solution(self.plan), _EXACT, show
            )
            if answer.x is not None:
                self.offer(plan := formulation.plan(answer.x))
            if answer.timed_out:
                raise OutOfTime
            if answer.x is None:
                raise stuck(self.monitor)
            if not (self._allowed(plan) and self._as_good(plan)):
                program = self._without(formulation, program, plan)
            # A plan far cheaper than the last needs another look, in smaller units.
            elif self._spend(plan) > spent / 100:
                return

    def _without(self, formulation: Formulation, program: MatrixProgram, plan: Plan) -> MatrixProgram:
        """Forbid what was wrong with a plan: its purchases, or the states along the trafficker's reply."""
        game = self.game
        if self._allowed(plan):
            reply = np.array(game.ranked(plan, 1)[0].routes)
            columns = formulation.state_columns[
                np.searchsorted(game.routes, reply), plan.states(game.network, reply)
            ]
        else:
            columns = np.flatnonzero(formulation.solution(plan) * formulation.spending)
        row = np.zeros(len(program.cost))
        row[columns] = 1
        return with_row(program, row, len(columns) - 1)

    def instance(self) -> Instance:
        """Units that put values and budgets in the thousands, where HiGHS's absolute tolerances are tiny."""

        def watch() -> None:
            self.monitor.check()
            if self.deadline.passed:
                raise OutOfTime

        game = self.game
        everything = Plan(*(np.ones_like(mask) for mask in self.plan.masks)).cost(game.network)
        length_unit = _unit(game.length_of_value(game.ceiling))
        return Instance(game, self.budget, watch, length_unit, _unit(min(self.budget, everything)))

    def _allowed(self, plan: Plan) -> bool:
        within_caps = self.game.constraints.within_caps(self.game.network, plan)
        return within_caps and affordable(self._spend(plan), self.budget)

    def _as_good(self, plan: Plan) -> bool:
        return self.game.value(plan) >= self.value - tolerance(self.value)

    def _spend(self, plan: Plan) -> float:
        return self.game.constraints.spend(self.game.network, plan)


def _unit(magnitude: float) -> float:
    return 10.0 ** (math.floor(math.log10(magnitude)) - 3) if magnitude > 0 else 1.0
