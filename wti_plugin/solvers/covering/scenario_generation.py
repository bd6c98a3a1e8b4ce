"""Max-min over very many scenarios, by generating them as they turn out to matter.

    maximise the least, over the scenarios s, of (v_s(x) − offset_s) / scale_s

With a scenario's baseline as its offset and its best gain as its scale, that is the relative robust criterion
of Kouvelis and Yu (1997), "Robust Discrete Optimization and Its Applications". A search over some scenarios
bounds the least score in all, and few ever bind. So it starts with those that the best known plan serves
worst.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.enums import Status
from ...core.game import tolerance
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution
from ..highs import OutOfTime
from ..problem import Combine, Objective, Term, leximin_better
from ..size_limits import most_scenarios, out_of_room
from .frontier import Frontier
from .leximin import solve_leximin
from .master import Master
from .threshold import Threshold

_FIRST_GAMES = 16
_GAMES_AT_A_TIME = 8
# Of the time, for the least score, when the games are too many to start with all.
_MAXIMIN_FIRST = 0.8


@dataclass(frozen=True, eq=False)
class _Candidate:
    plan: Plan
    scores: np.ndarray

    def worst(self, count: int, besides: Sequence[int] = ()) -> list[int]:
        order = np.argsort(self.scores, kind="stable")
        return order[~np.isin(order, besides)][:count].tolist()


class ScenarioGeneration:
    """`starts` keep to the budget."""

    def __init__(self, objective: Objective, budget: float, starts: Sequence[Plan], monitor: Monitor) -> None:
        self._objective, self._terms = objective, objective.terms
        self._budget, self._starts, self._monitor = budget, list(starts), monitor
        self._margin = 4 * max(tolerance(most) / t.scale for most, t in zip(objective.ceilings, self._terms))
        # By position, the terms in the search, each with its scenario applied.
        self._in_play: dict[int, Term] = {}
        if len(self._terms) <= _FIRST_GAMES:
            self._take_in(range(len(self._terms)))
        self._best = self._valued(starts[:1])[0]
        self._consider(starts[1:])
        self._take_in(self._best.worst(_FIRST_GAMES))
        self._bound = float(objective.scores(objective.ceilings).min())

    def maximin(self, deadline: Deadline) -> Solution:
        """Raise only the least score."""
        while self._bound > self._best.scores.min() + self._margin and not deadline.passed:
            part = self._part()
            frontier = Frontier(
                Threshold(Master(part.games, self._monitor), part), self._plans(), hopeful=False
            )
            with suppress(OutOfTime):
                frontier.raise_value(self._budget, deadline, lambda _: None)
            self._bound, found = min(self._bound, frontier.bound(self._budget)), frontier.best(self._budget)
            (candidate,) = self._consider([found.plan])
            others = candidate.worst(_GAMES_AT_A_TIME, besides=list(self._in_play))
            if not (short := [at for at in others if candidate.scores[at] < found.value]):
                break
            if not self._take_in(short):
                break
        plan, least = self._best.plan, float(self._best.scores.min())
        settled, game = self._bound <= least + self._margin, self._terms[0].game
        # The plan may not be the cheapest, so it is never called optimal.
        status = Status.WITHIN_GAP if settled else Status.TIME_LIMIT
        spent = game.constraints.spend(game.network, plan)
        return Solution(plan, least, least if settled else self._bound, spent, status)

    def leximin(self, deadline: Deadline) -> Solution:
        """Then the next worst, and so on, then the cheapest. The proof needs every game in play."""
        if len(self._in_play) < len(self._terms):
            self.maximin(Deadline(_MAXIMIN_FIRST * deadline.remaining))
        while True:
            problem = self._part(), self._budget, self._plans()
            solution = solve_leximin(*problem, self._monitor, deadline, patient=True)
            if len(self._in_play) == len(self._terms):
                return replace(solution, bound=max(solution.objective, min(solution.bound, self._bound)))
            self._bound = min(self._bound, solution.bound)
            (candidate,) = self._consider([solution.plan])
            more = candidate.worst(len(self._in_play), besides=list(self._in_play))
            if deadline.passed or not self._take_in(more):
                return replace(self.maximin(Deadline(0)), status=Status.TIME_LIMIT)

    def _plans(self) -> list[Plan]:
        return [self._best.plan, *self._starts]

    def _take_in(self, positions: Iterable[int]) -> bool:
        """As many as there is room for. False if that is none."""
        room = most_scenarios(self._terms[0].game.network) - len(self._in_play)
        if (new := [at for at in positions if at not in self._in_play]) and not room:
            out_of_room(self._monitor)
            return False
        for at in self._monitor.each(new[:room]):
            self._in_play[at] = replace(self._terms[at], game=self._terms[at].played(), scenario=None)
        return True

    def _part(self) -> Objective:
        return Objective(list(self._in_play.values()), Combine.LEXIMIN)

    def _valued(self, plans: Sequence[Plan]) -> list[_Candidate]:
        values = np.empty((len(plans), len(self._terms)))
        for at, term in enumerate(self._terms if plans else ()):
            self._monitor.check()
            game = self._in_play.get(at, term).played()
            values[:, at] = [game.value(plan) for plan in plans]
        return list(map(_Candidate, plans, self._objective.scores(values)))

    def _consider(self, plans: Sequence[Plan]) -> list[_Candidate]:
        """Value them in every game, and keep the best."""
        candidates = self._valued(plans)
        for candidate in candidates:
            if leximin_better(candidate.scores, self._best.scores, self._margin):
                self._best = candidate
        return candidates
