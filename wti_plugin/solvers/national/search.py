"""A plan for many flows, by branch and cut on one mixed-integer program.

    maximise    the least over groups g of   Σ_terms weight × (Σ_f w_f (1 − h_f) v_f + H − offset) / scale
    subject to  v_f <= the value of each itinerary of flow f        (`walk_cuts.py`)
                H <= Σ_f w_f h_f × the mean of f's habitual ones    (`habit_cuts.py`)
                budgets, caps, teams, and training that lasts       (`variables.py`)

A group is a scenario, and has a term for each period. The trafficker's problem enters by row generation, as
in Israeli and Wood (2002, Networks 40), and each v_f is a ladder of levels, as in the step inequalities of
Pan and Morton (2008, Networks 52). Every cut is valid, so the program's optimum is a bound at every moment.

The search is lexicographic. It raises the worst score, then the sum of the two worst and so on, and at last
lowers the cost, each stage keeping what the earlier ones reached.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...core.enums import Status
from ...core.gap import Gap
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.precision import tidy
from ...core.results import Solution
from ...core.roster import Roster, shares_of
from ...core.years import spending
from ..gap_tracker import GapTracker
from ..highs import OutOfTime
from ..problem import Decisions, Objective
from .master import SCALE, Master, Narrowed
from .program import Rows
from .tree import Tree

# Of the gain: plans that differ by less are equally good.
PRECISION = 1e-6
# Of the cost: a roster must save this much to count as cheaper.
_LEAST_SAVING = 1e-4
# Of the gap, what a search keeps back for the difference between its cuts and the exact value.
_RESERVE = 0.15
# A stage that only improves a plan which is good enough already stops here.
_POLISHING_NODES, _FILLING_NODES = 150, 15
_LEAST_SHARE = 0.01
# Rounds of the costly cuts at the root end once they lower the bound by less than this share of it.
_STALLED = 2e-3


@dataclass(frozen=True, eq=False)
class _Candidate:
    """`scores` are by group. Unless they are `exact`, they are only what the program claims."""

    plans: Sequence[Plan]
    scores: np.ndarray
    exact: bool

    def worst(self, count: int) -> float:
        return float(np.sort(self.scores)[:count].sum())


def best_national_plan(
    objective: Objective,
    decisions: Decisions,
    starts: Sequence[Plan],
    gap: Gap,
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
    break_ties: bool = True,
) -> Solution:
    """The `gap` is a share of the score, so terms should have their baselines as offsets."""
    master = Master(objective, decisions, monitor)
    search = _Search(master, gap.allowed, deadline, tracker)
    search.begin_with([objective.constraints.existing] * decisions.periods)
    search.begin_with(starts)
    bound, proven = search.raise_worst(), False
    if break_ties:
        with suppress(OutOfTime):
            proven = search.break_ties(bound)
    plans, score = search.best.plans, search.best.worst(1)
    if decisions.shares:
        plans = [Roster.of(plan) for plan in plans]
    status = Status.OPTIMAL if proven else Status.TIME_LIMIT
    if not proven and search.is_near(bound) and (gap.allowed > 0 or not deadline.passed):
        status = Status.WITHIN_GAP
    bound = score if bound <= score + search.tolerance else bound
    spent = tidy(sum(spending(master.game, plans)))
    return Solution(plans[-1], tidy(score), tidy(bound), spent, status, tuple(plans[:-1]))


class _Search:
    def __init__(self, master: Master, gap: float, deadline: Deadline, tracker: GapTracker) -> None:
        self.master, self.gap, self.deadline, self.tracker = master, gap, deadline, tracker
        self.best = _Candidate((), np.full(len(master.constants), -np.inf), True)
        # While it trusts its cuts, the search values only the last plan that it finds.
        self.trusting = gap > 0 and not master.checks_interact
        # For each count of the worst groups, the sum that a later stage must keep.
        self.floors: dict[int, float] = {}

    @property
    def tolerance(self) -> float:
        return PRECISION * abs(self.best.worst(1)) + 2e-8 * SCALE * self.master.unit

    def slack(self, score: float) -> float:
        return max(self.gap * abs(score), self.tolerance)

    def is_near(self, bound: float) -> bool:
        return bound <= self.best.worst(1) + self.slack(self.best.worst(1)) * (1 + 1e-9)

    def begin_with(self, plans: Sequence[Plan]) -> None:
        if plans and self.master.variables.allows(plans):
            found = self.valued(plans)
            if not self.best.plans or found.worst(1) > self.best.worst(1):
                self.best = found

    def valued(self, plans: Sequence[Plan]) -> _Candidate:
        return _Candidate(plans, self.master.scores(plans), True)

    def raise_worst(self) -> float:
        """Returns a bound on the worst score."""
        stage = _Worst(self, 1)
        bound = self._run(stage, {}, math.inf)
        if self.trusting and not self.is_near(bound) and not self.deadline.passed:
            self.trusting = False
            bound = min(bound, self._run(stage, {}, math.inf))
        return bound

    def break_ties(self, bound: float) -> bool:
        """Whether the plan is proven best at every stage, and the cheapest such."""
        proven, groups = bound <= self.best.worst(1) + self.tolerance, len(self.best.scores)
        nodes = math.inf if self.gap == 0 else _POLISHING_NODES
        # What the exact value may lose where the cuts say that nothing is lost.
        spare = self.best.worst(1) + self.slack(self.best.worst(1)) - bound
        leeway = (
            self.tolerance if proven else max(0.0, min(_RESERVE * self.slack(self.best.worst(1)), spare / 2))
        )
        stage = _Worst(self, 1)
        if not proven:
            self._spend_the_rest()
        for count in range(2, groups + 1) if self.gap == 0 else range(max(groups, 2), groups + 1):
            proven &= self._keep(stage, leeway) and count == stage.count + 1
            stage = _Worst(self, count)
            proven &= self._run(stage, {}, nodes) <= self.best.worst(count) + count * self.tolerance
        proven &= self._keep(stage, leeway)
        if proven:
            cheapest = _Cheapest(self, early_training=0.0)
            proven = self._run(cheapest, {}, nodes) <= cheapest.value(self.best) + cheapest.slack()
        if not proven or len(self.best.plans) > 1:
            self._run(_Cheapest(self, early_training=1e-2), self._within(self.best.plans), _POLISHING_NODES)
        if not proven and self.master.variables.shares:
            self._drop_small_shares(bound)
        return proven

    def _run(self, stage: _Stage, narrowed: Narrowed, nodes: float) -> float:
        """Returns a bound on the stage's value, and leaves an exact `best`."""
        before, tree = self.best, Tree(self.master, narrowed, stage.ceiling())
        late = False
        stage.start()
        try:
            tree.search(stage, self.deadline, nodes)
        except OutOfTime:
            late = not (narrowed or self.floors)
        if not (found := self.best).exact:
            self.best = before
            stage.consider(self.valued(found.plans))
        if late and (plans := self.master.rounded_plans()):
            stage.consider(self.valued(plans))
        return stage.from_program(min(tree.bound, self.master.root_bound))

    def _keep(self, stage: _Worst, leeway: float) -> bool:
        """Holds later stages to what this one reached. False if the cuts overstate that."""
        master, reached = self.master, self.best.worst(stage.count)
        self.floors[stage.count] = reached - stage.count * leeway
        claimed = reached
        if self.trusting or self.gap > 0:
            point = master.variables.point(self.best.plans).ravel()
            fixed = {
                column: (each, each) for column, each in zip(master.variables.column.ravel().tolist(), point)
            }
            stage.start()
            if (x := master.relax(fixed, self.deadline)) is not None:
                claimed = max(reached, stage.from_program(float(master.program.profit @ x)))
        # A roster would spend any margin on shaving its shares.
        margin = self.tolerance * (0.01 if master.variables.shares else 0.5)
        stage.require(claimed - margin)
        return claimed <= reached + margin

    def _spend_the_rest(self) -> None:
        """A plan that is near enough to the bound may still leave money that would do some good."""
        variables, program = self.master.variables, self.master.program
        columns, bought = variables.column.ravel(), variables.point(self.best.plans).ravel()
        left = sum(variables.budgets) - sum(spending(self.master.game, self.best.plans))
        if left >= variables.actions.cost[variables.actions.cost > 0].min(initial=np.inf):
            kept = {each: (bought[each], program.upper[each]) for each in columns[bought > 0].tolist()}
            self._run(_Worst(self, 1, gap=0.0), kept, _FILLING_NODES)

    def _within(self, plans: Sequence[Plan]) -> Narrowed:
        """No action that these plans do not take."""
        variables = self.master.variables
        most, (alone, both) = variables.point(plans), variables.of_checks.T[2:]
        most[:, alone] = most[:, both] = most[:, alone] + most[:, both]
        columns, program = variables.column.ravel(), self.master.program
        upper = np.clip(most.ravel(), program.lower[columns], program.upper[columns])
        return dict(zip(columns.tolist(), zip(program.lower[columns], upper)))

    def _drop_small_shares(self, bound: float) -> None:
        """Nobody can staff a flight on three days a year."""
        shares = [shares_of(plan) for plan in self.best.plans]
        if any(((each > 0) & (each < _LEAST_SHARE)).any() for each in shares):
            plans = [
                Roster.of(plan, each * (each >= _LEAST_SHARE)) for plan, each in zip(self.best.plans, shares)
            ]
            score = (found := self.valued(plans)).worst(1)
            if score >= max(bound - self.slack(score), self.best.worst(1) - self.slack(score) / 4):
                self.best = found


class _Stage:
    """One objective of the lexicographic search, as a tree's goal."""

    def __init__(self, search: _Search) -> None:
        self._search, self._master = search, search.master
        self._columns, self._profits = np.zeros(0, int), np.zeros(0)
        self._unit, self._constant, self._root_bound = 1.0, 0.0, math.inf

    def value(self, candidate: _Candidate) -> float:
        raise NotImplementedError

    def slack(self) -> float:
        raise NotImplementedError

    def is_better(self, candidate: _Candidate) -> bool:
        return self.value(candidate) > self.value(self._search.best)

    def note(self, bound: float) -> None:
        pass

    def start(self) -> None:
        self._master.program.maximise(self._columns, self._profits)
        self._root_bound = self._master.root_bound = math.inf

    def from_program(self, value: float) -> float:
        return self._unit * (value + self._constant)

    def ceiling(self) -> float:
        program = self._master.program
        ends = self._profits * program.lower[self._columns], self._profits * program.upper[self._columns]
        return float(np.maximum(*ends).sum())

    def cutoff(self) -> float:
        return (self.value(self._search.best) + self.slack()) / self._unit - self._constant

    def require(self, value: float) -> None:
        self._master.program.add_rows(
            Rows.of(self._columns[None], -self._profits, self._constant - value / self._unit)
        )

    def consider(self, candidate: _Candidate) -> None:
        kept = not candidate.exact or all(
            candidate.worst(count) >= floor for count, floor in self._search.floors.items()
        )
        if kept and self.is_better(candidate):
            self._search.best = candidate

    def offer(self, x: np.ndarray) -> bool:
        master, search = self._master, self._search
        plans = master.variables.plans(x)
        if not master.variables.allows(plans):
            return master.variables.exclude(x)
        if search.trusting:
            if master.search_network(x):
                return True
            self.consider(_Candidate(plans, master.claims(x), False))
            return False
        self.consider(search.valued(plans))
        if master.program.profit @ x <= self.cutoff():
            return False
        # Walks are quicker to find than habits are to cut, and breakpoints only make the program harder.
        return bool(
            master.search_network(x) + master.cut_habits(x)
            or (master.variables.shares and master.refine_shares(x))
        )

    def tighten(self, x: np.ndarray, at_root: bool) -> bool:
        bound, before = float(self._master.program.profit @ x), self._root_bound
        if self._search.trusting or not at_root or before - bound < _STALLED * abs(bound + self._constant):
            return False
        self._root_bound = bound
        return bool(self._master.search_network(x) + self._master.cut_habits(x))


class _Worst(_Stage):
    """The sum of the `count` worst scores, which is the most of count·r − Σ max(r − score, 0)."""

    def __init__(self, search: _Search, count: int, gap: float | None = None) -> None:
        super().__init__(search)
        master, self.count, self._gap = search.master, count, search.gap if gap is None else gap
        self._unit, groups = master.unit, len(master.constants)
        if count == groups:
            self._columns = np.flatnonzero(master.profits.any(axis=0))
            self._profits, self._constant = master.profits.sum(axis=0)[self._columns], master.constants.sum()
            return
        lowest, highest = master.constants.min(), master.constants.max() + SCALE
        level = master.program.add_columns(1, lowest, highest)
        under = master.program.add_columns(groups, upper=(highest - lowest) * (count > 1))
        own = np.tile(np.arange(master.profits.shape[1]), (groups, 1))
        rows = Rows.of(np.column_stack([level.repeat(groups), under]), [1, -1])
        master.program.add_rows(rows + Rows.of(own, -master.profits, master.constants))
        self._columns, self._profits = np.append(level, under), np.append(count, -np.ones(groups))

    def value(self, candidate: _Candidate) -> float:
        return candidate.worst(self.count)

    def slack(self) -> float:
        search = self._search
        wanted = self._gap * abs(self.value(search.best)) * (1 - _RESERVE * search.trusting)
        return max(wanted, self.count * search.tolerance * 0.9)

    def note(self, bound: float) -> None:
        if not self._search.floors and self._gap == self._search.gap:
            self._search.tracker.show(self.value(self._search.best), self.from_program(bound))


class _Cheapest(_Stage):
    """`early_training` is what a period of training counts beside the money, in scaled units."""

    def __init__(self, search: _Search, early_training: float) -> None:
        super().__init__(search)
        variables = self._master.variables
        self._columns, costs = variables.spending()
        early = (
            np.tile(variables.is_training, len(variables.column))
            * early_training
            * (len(variables.column) > 1)
        )
        self._profits, self._step = -(costs + early), early.max(initial=0) or variables.scale.step
        self._known: tuple[_Candidate, float] | None = None

    def value(self, candidate: _Candidate) -> float:
        if not self._known or self._known[0] is not candidate:
            self._known = (
                candidate,
                float(self._profits @ self._master.variables.point(candidate.plans).ravel()),
            )
        return self._known[1]

    def slack(self) -> float:
        if self._master.variables.shares:
            return max(_LEAST_SAVING * abs(self.value(self._search.best)), 1e-5)
        return max(0.9 * self._step, 1e-5)

    def is_better(self, candidate: _Candidate) -> bool:
        return self.value(candidate) > self.value(self._search.best) + self.slack() / 2
