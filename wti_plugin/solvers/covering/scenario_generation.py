"""The plan that keeps the largest share of each game's gain, where the games may be very many.

A search over some of the games bounds the least share in all of them, and few games ever bind. So it starts
with those that the best known plan serves worst, and takes in more as they turn out to matter.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.enums import Status
from ...core.game import Game, tolerance
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution
from ..highs import OutOfTime
from .frontier import Frontier
from .leximin import solve_leximin
from .master import Master
from .threshold import Goal

_FIRST_GAMES = 16
_GAMES_AT_A_TIME = 8
# Of the time, for the least share, when the games are too many to start with all.
_LEAST_SHARE_FIRST = 0.8


@dataclass(frozen=True)
class ScaledGame:
    """A game, made on demand as each holds megabytes. A plan's share is (value − `baseline`) / `gain`."""

    game: Callable[[], Game]
    baseline: float
    gain: float
    # No plan within the budget is worth more.
    bound: float

    def up_to(self, share: float) -> ScaledGame:
        """For a search that has no use for more than this share, and so need prove nothing above it."""
        return replace(self, bound=min(self.bound, self.baseline + share * self.gain))


class Least(NamedTuple):
    plan: Plan
    share: float
    bound: float


@dataclass(frozen=True, eq=False)
class _Candidate:
    plan: Plan
    shares: np.ndarray

    def worst(self, count: int, besides: Sequence[int] = ()) -> list[int]:
        order = np.argsort(self.shares, kind="stable")
        return order[~np.isin(order, besides)][:count].tolist()


class ScenarioGeneration:
    """`starts` keep to the budget, and one of them is what is in place."""

    def __init__(
        self, stakes: Sequence[ScaledGame], budget: float, starts: Sequence[Plan], monitor: Monitor
    ) -> None:
        self._stakes, self._budget, self._starts, self._monitor = stakes, budget, list(starts), monitor
        self._margin = 4 * max(tolerance(each.bound) / each.gain for each in stakes)
        self._games: dict[int, Game] = {}
        if len(stakes) <= _FIRST_GAMES:
            self._take_in(range(len(stakes)))
        self._best = self._valued(starts[:1])[0]
        self._consider(starts[1:])
        self._take_in(self._best.worst(_FIRST_GAMES))
        self._bound = min((each.bound - each.baseline) / each.gain for each in stakes)

    def least(self, deadline: Deadline) -> Least:
        """Raise only the least share."""
        while self._bound > self._best.shares.min() + self._margin and not deadline.passed:
            games, measure = self._in_play()
            frontier = Frontier(Goal(Master(games, self._monitor), **measure), self._plans(), hopeful=False)
            with suppress(OutOfTime):
                frontier.raise_value(self._budget, deadline, lambda _: None)
            self._bound, found = min(self._bound, frontier.bound(self._budget)), frontier.best(self._budget)
            (candidate,) = self._consider([found.plan])
            others = candidate.worst(_GAMES_AT_A_TIME, besides=list(self._games))
            if not (short := [at for at in others if candidate.shares[at] < found.value]):
                break
            self._take_in(short)
        share = float(self._best.shares.min())
        return Least(self._best.plan, share, self._bound if self._bound > share + self._margin else share)

    def worst_first(self, deadline: Deadline) -> Solution:
        """Then the next worst, and so on, then the cheapest. The proof needs every game in play."""
        if len(self._games) < len(self._stakes):
            self.least(Deadline(_LEAST_SHARE_FIRST * deadline.remaining))
        while True:
            games, measure = self._in_play()
            solution = solve_leximin(
                games,
                budget=self._budget,
                starts=self._plans(),
                monitor=self._monitor,
                deadline=deadline,
                patient=True,
                **measure,
            )
            if len(games) == len(self._stakes):
                return replace(solution, bound=max(solution.objective, min(solution.bound, self._bound)))
            self._bound = min(self._bound, solution.bound)
            (candidate,) = self._consider([solution.plan])
            if deadline.passed:
                plan, share, bound = self.least(deadline)
                spent = games[0].constraints.spend(games[0].network, plan)
                return Solution(plan, share, bound, spent, Status.TIME_LIMIT)
            self._take_in(candidate.worst(len(games), besides=list(self._games)))

    def _plans(self) -> list[Plan]:
        return [self._best.plan, *self._starts]

    def _take_in(self, stakes: Iterable[int]) -> None:
        self._games.update({at: self._stakes[at].game() for at in stakes if at not in self._games})

    def _in_play(self) -> tuple[list[Game], dict[str, Any]]:
        """The games, and how `Goal` is to measure them."""
        rows = ((each.baseline, each.gain, each.bound) for each in map(self._stakes.__getitem__, self._games))
        return list(self._games.values()), dict(zip(("offsets", "scales", "ceilings"), zip(*rows)))

    def _valued(self, plans: Sequence[Plan]) -> list[_Candidate]:
        shares = np.empty((len(plans), len(self._stakes)))
        for at, stake in enumerate(self._stakes if plans else ()):
            self._monitor.check()
            game = self._games.get(at) or stake.game()
            shares[:, at] = [(game.value(plan) - stake.baseline) / stake.gain for plan in plans]
        return list(map(_Candidate, plans, shares))

    def _consider(self, plans: Sequence[Plan]) -> list[_Candidate]:
        """Value them in every game, and keep the best."""
        candidates = self._valued(plans)
        for candidate in candidates:
            lead = np.sort(candidate.shares) - np.sort(self._best.shares)
            if (lead[np.abs(lead) > self._margin][:1] > 0).any():
                self._best = candidate
        return candidates
