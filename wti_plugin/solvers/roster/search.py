"""The roster engine: the best frequencies, or shares of days, on which to screen flights.

    maximise the score  subject to the budget constraints and Σ s ≤ teams at each airport,
    with training and airport screening binary, and each flight's frequency s between 0 and 1

Detection is linear in s, but a value is not. So each score that is asked for is either reached or proven out
of reach by a spatial branch and cut, which bounds each curve by a chord as in Falk and Soland (1969), "An
algorithm for separable nonconvex programming problems", Management Science 15(9). Its cuts are
`knapsack_cuts`, and `successive_lp` finds the rosters. In this package a *share* is always such a frequency.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.enums import Status
from ...core.game import tidy
from ...core.gap import Gap
from ...core.graph import stacked
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution, status_of
from ...core.roster import Roster
from ..highs import OutOfTime, stuck
from ..itineraries import Pool
from ..problem import Objective, leximin_better
from .exposures import Exposures
from .limits import Limits
from .master import Master
from .stage import Stage
from .successive_lp import SuccessiveLp
from .tree import Ruling, Tree

# Less than four days a year. Such shares are dropped, unless that costs more than a part of the gap allowed.
SMALL_SHARE = 0.01
_PART_OF_GAP = 0.25
# Costs closer than this share of them are the same cost.
_SAME_COST = 1e-6
_QUICK_NODES = 30
# A first bound is taken to within this share of itself.
_ROUGH = 0.005
# Once within the gap: the nodes and the improvements that a try for a full proof may take.
_COURTESY_NODES, _COURTESY_STEPS = 12, 4


@dataclass(frozen=True, eq=False)
class _Point:
    roster: Roster
    values: np.ndarray
    score: float
    spent: float


def best_roster(
    objective: Objective,
    limits: Limits,
    starts: Sequence[Plan],
    gap: Gap,
    monitor: Monitor,
    deadline: Deadline,
    whole_shares: bool = False,
) -> Solution:
    """Never worse than any of the `starts` that the limits allow. `whole_shares` finds a fixed plan."""
    return _Search(Stage.first(objective, monitor), limits, gap, monitor, deadline, whole_shares).run(starts)


class _Search:
    def __init__(
        self, stage: Stage, limits: Limits, gap: Gap, monitor: Monitor, deadline: Deadline, whole_shares: bool
    ) -> None:
        self._stage, self._limits, self._gap, self._whole = stage, limits, gap, whole_shares
        self._monitor, self._deadline = monitor, deadline
        self._pool = Pool(Exposures.along(stage.games[0], 0, stacked([])))
        self._tree = Tree(Master(stage, limits, self._pool, monitor, whole_shares))
        self._best = self._point(Roster.of(limits.constraints.existing))
        self._bound = stage.ceiling
        self._tried: Counter[bytes] = Counter()

    def run(self, starts: Sequence[Plan]) -> Solution:
        stage, proven, bound = self._stage, False, None
        allowed = [roster for roster in map(Roster.of, starts) if self._limits.allow(roster)]
        for start in allowed:
            self._take(start)
        first = self._best
        with suppress(OutOfTime):
            self._polish(first.roster)
            if stage.is_sum:
                self._bound_without_branching()
            self._close_gap()
            highest = self._try_for_proof()
            cheapest = (highest or self._money_is_left) and self._lower_cost()
            untouched = not self._drop_small_shares(first.score)
            bound = self._bound
            no_next_worst = not stage.has_next_worst or self._raise_the_rest(allowed)
            proven = highest and cheapest and untouched and no_next_worst
        best, bound = self._best, self._bound if bound is None else bound
        self._stage = stage
        # Cut short, the search may have matched a start's worst game for less, and not yet reached the rest.
        for point in map(self._point, allowed if stage.has_next_worst else ()):
            if leximin_better(stage.scores(point.values), stage.scores(best.values), 2 * stage.noise):
                best = point
        score = stage.reported(best.values)
        settled = bound <= score + 1.5 * stage.resolution
        bound = score if settled else tidy(bound)
        status = status_of(self._monitor.each(stage.games), best.roster, True)
        if status is Status.OPTIMAL and not proven:
            close = self._gap.reached(score, bound) or settled
            late = self._deadline.passed and (stage.has_next_worst or not self._gap.allowed)
            status = Status.WITHIN_GAP if close and not late else Status.TIME_LIMIT
        return Solution(best.roster, score, bound, best.spent, status)

    @property
    def _slack(self) -> float:
        return max(0.999 * self._gap.slack(self._best.score), self._stage.resolution)

    @property
    def _money_is_left(self) -> bool:
        return self._best.spent < self._limits.budget * (1 - _SAME_COST)

    def _bound_without_branching(self) -> None:
        """The search of a sum may never end, so a bound comes first. Its rows serve every score."""
        low = self._best.score
        while self._bound - max(low, self._best.score) > max(self._slack, _ROUGH * self._bound):
            score = (max(low, self._best.score) + self._bound) / 2
            if self._probe(score, 1) is not Ruling.REFUTED:
                low = score
                self._improves(self._tree.master.roster(self._tree.last))

    def _close_gap(self) -> None:
        """Asks in turn for just enough to end the search, and for halfway to the bound."""
        widest, nodes, hopeful = self._bound - self._best.score, _QUICK_NODES, True
        # The lowest score that was too hard to settle with the present number of nodes.
        hard = -math.inf
        while (gap := self._bound - self._best.score) > self._slack * (1 + 1e-6):
            self._monitor.progress(1 - math.sqrt(gap / widest))
            enough = self._best.score + self._slack
            if hopeful or gap < 2 * self._slack:
                verdict = self._probe(enough, nodes)
                if verdict is Ruling.TOO_CLOSE:
                    if self._probe(enough + 99 * self._stage.resolution, nodes) is Ruling.IMPROVED:
                        continue
                    if self._gap.reached(self._best.score, self._bound):
                        return
                    raise stuck(self._monitor)
                if verdict is Ruling.UNFINISHED:
                    nodes *= 4
                hopeful, hard = False, enough
                continue
            score = (max(enough, hard) + self._bound) / 2
            verdict = self._probe(score, nodes / 4)
            if verdict in (Ruling.UNFINISHED, Ruling.TOO_CLOSE):
                hard = score
            hopeful = verdict is Ruling.IMPROVED or self._bound - hard < max(self._slack, gap / 4)

    def _try_for_proof(self) -> bool:
        """Whether no roster scores more. Within the gap, that is worth only a short search."""
        for _ in range(_COURTESY_STEPS):
            score = self._best.score + self._stage.resolution
            if (
                self._bound <= score + self._stage.noise
                or self._probe(score, _COURTESY_NODES) is not Ruling.IMPROVED
            ):
                break
        return self._bound <= self._best.score + 1.5 * self._stage.resolution

    def _lower_cost(self) -> bool:
        """Whether no roster that is as good is cheaper."""
        score, tree = self._best.score, self._tree
        last_node = tree.nodes + (_QUICK_NODES if self._gap.allowed else math.inf)
        tree.master.aim(self._stage, score - self._stage.noise / 2)
        while self._best.spent > 0:
            verdict = tree.probe(
                self._best.spent * (1 - _SAME_COST),
                lambda roster: self._improves(roster, score),
                last_node - tree.nodes,
                self._deadline,
            )
            if verdict is not Ruling.IMPROVED:
                return verdict is Ruling.REFUTED
        return True

    def _drop_small_shares(self, least: float) -> bool:
        """Whether any were dropped, which must leave the score at `least`, and within the gap."""
        best = self._best
        if not self._gap.allowed or (lean := self._without_small_shares(best.roster, best.score)) is None:
            return False
        point = self._point(lean)
        least = max(least, best.score - _PART_OF_GAP * self._slack)
        if lean is best.roster or point.score < least or not self._gap.reached(point.score, self._bound):
            return False
        self._best = point
        return True

    def _raise_the_rest(self, starts: Sequence[Roster]) -> bool:
        """Money that cannot lift the worst game goes to the next worst. Whether all are at their ceilings."""
        stage = self._stage
        if (self._best.values >= stage.ceilings - stage.noise).all():
            return True
        while self._money_is_left:
            stopped = stage.rising & (stage.ceilings - stage.offsets <= self._best.score + self._slack)
            stopped = stopped if stopped.any() else self._hard_to_lift()
            level = np.minimum(self._best.values, self._best.score + stage.offsets)
            self._stage = stage = replace(stage, kept=np.where(stopped, level, stage.kept))
            if not stage.rising.any():
                break
            self._best, self._bound = self._point(self._best.roster), stage.ceiling
            self._tried.clear()
            for start in starts:
                self._take(start)
            self._polish(self._best.roster)
            self._close_gap()
        return False

    def _hard_to_lift(self) -> np.ndarray:
        """A mask of the worst games that do not rise even alone. If each would, the first must give way."""
        stage, best, tree = self._stage, self._best, self._tree
        worst = stage.rising & (best.values - stage.offsets <= best.score + self._slack)
        hard = worst.copy()
        for game in np.flatnonzero(worst) if worst.sum() > 1 else ():
            kept = np.where(stage.rising, best.score + stage.offsets, stage.kept)
            kept[game] = -np.inf
            tree.master.aim(replace(stage, kept=kept), best.score + self._slack)
            hard[game] = (
                tree.probe(self._limits.budget, bool, _QUICK_NODES, self._deadline) is not Ruling.IMPROVED
            )
        return hard if hard.any() else np.arange(len(worst)) == worst.argmax()

    def _probe(self, score: float, most_nodes: float) -> Ruling:
        self._tree.master.aim(self._stage, score)
        verdict = self._tree.probe(self._limits.budget, self._improves, most_nodes, self._deadline)
        if verdict is Ruling.REFUTED:
            self._bound = min(self._bound, score)
        return verdict

    def _improves(self, roster: Roster, enough: float = math.inf) -> bool:
        """Whether this roster, or better shares at its airports, is a real step forward."""
        before = self._best
        airports = np.packbits([roster.trained, roster.screened, roster.exit_screened]).tobytes()
        self._tried[airports] += 1
        times = self._tried[airports]
        promising = self._take(roster, keep=not self._has_small_shares(roster))
        # The same airports come up again and again while shares are split, so they get ever fewer turns.
        if promising or times & (times - 1) == 0:
            self._polish(roster, enough)
        if promising and self._best.score < self._point(roster).score - _PART_OF_GAP * self._slack:
            self._take(roster)
        if enough < math.inf:
            return self._best.spent < before.spent * (1 - _SAME_COST / 2)
        step = 0.0 if self._whole else max(self._slack / 20, self._stage.resolution / 2)
        return self._best.score > before.score + step

    def _polish(self, roster: Roster, enough: float = math.inf) -> None:
        if self._whole:
            return
        shares = SuccessiveLp(self._stage, self._limits, self._pool, roster)
        found = shares.improved(self._best.score, enough, self._monitor, self._deadline)
        if found is None or not self._take(found, keep=False):
            return
        if lean := self._without_small_shares(found, enough):
            score = self._point(found).score
            allowed = 0.0 if enough < math.inf else _PART_OF_GAP * self._gap.slack(score)
            found = lean if self._point(lean).score >= score - allowed - self._stage.noise else found
        self._take(found)

    def _without_small_shares(self, roster: Roster, enough: float) -> Roster | None:
        """What they cost goes to the other shares."""
        lean: Roster | None = roster
        while lean and self._has_small_shares(lean):
            shares = SuccessiveLp(
                self._stage, self._limits, self._pool, lean, barred=lean.shares < SMALL_SHARE
            )
            lean = shares.improved(-math.inf, enough, self._monitor, self._deadline)
        return lean

    def _has_small_shares(self, roster: Roster) -> bool:
        return bool(((roster.shares > 0) & (roster.shares < SMALL_SHARE)).any())

    def _take(self, roster: Roster, keep: bool = True) -> bool:
        """Whether it is allowed and better than the best: it scores more, or as much for less."""
        # Shares that were shrunk to fit a limit make no fixed plan.
        if not self._limits.allow(roster) or (self._whole and (roster.shares % 1).any()):
            return False
        point, best, margin = self._point(roster), self._best, self._stage.noise
        better = point.score > best.score + margin or (
            point.score >= best.score - margin / 2 and point.spent < best.spent * (1 - _SAME_COST / 2)
        )
        if better and keep:
            self._best = point
        return better

    def _point(self, roster: Roster) -> _Point:
        values = np.array([game.value(roster) for game in self._monitor.each(self._stage.games)])
        return _Point(roster, values, self._stage.score(values), self._limits.spend(roster))
