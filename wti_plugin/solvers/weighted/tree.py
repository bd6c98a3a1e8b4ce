"""Branch and cut on the weighted sum's relaxation. The branch with the highest bound goes first."""

from __future__ import annotations

import heapq
from dataclasses import dataclass, field
from itertools import count

import numpy as np

from .. import size_limits
from .branching import Branching, Pseudocosts, branchings
from .cut_pool import Bookmark
from .incumbent import Incumbent, learn_of_plan, learn_of_solution
from .level_cuts import Separation
from .master import EXACT, Master

_FIRST_ORDER_FRACTIONAL = 0.02
# Splits that nothing is known of are tried out, this many in a branch.
_TRIALS = 3
_BRANCHES_BETWEEN_RESPONSES = 15
_MOST_ROUNDS = 4
_AMONG_THE_BEST = 0.9
# How long an idle row stays. It costs PDHG little, and the next branch may need it.
_FIRST_ORDER_PATIENCE, _EXACT_PATIENCE = 100, 8
# A branch is left once a round takes less than this fraction off what it lacks of being ruled out.
_TAILING_OFF = 0.03
# What all the bookmarks may hold, in numbers.
_BOOKMARK_ROOM = 50_000_000


@dataclass(eq=False)
class _Branch:
    bound: float
    fixings: dict[int, int] = field(default_factory=dict)
    # The split and its side, and what the solution that was split claimed.
    made_by: tuple[Branching, int, float] | None = None
    bookmark: Bookmark | None = None


class Tree:
    """Looks for plans whose sum is at least the incumbent's and `margin`, which may be negative."""

    def __init__(self, master: Master, best: Incumbent, bound: float, margin: float, rate: float) -> None:
        """`rate` is about what a unit of scaled cost adds to the sum."""
        self._master, self._best, self._margin, self._rate = master, best, margin, rate
        self._pseudocosts, self._serial, self.branches = Pseudocosts(), count(), 0
        self._open: list[tuple[float, int, _Branch]] = []
        # The branch in hand is kept apart, so that it counts in `bound` if the time runs out on it.
        self._next: _Branch | None = _Branch(bound)
        # The last relaxation that was split, for a dive to start from.
        self.latest: dict[int, int] = {}

    @property
    def floor(self) -> float:
        return self._best.value + self._margin

    @property
    def bound(self) -> float:
        """No plan that is still to be found is worth more."""
        in_hand = self._next.bound if self._next else -np.inf
        return max(in_hand, self._open[0][2].bound if self._open else -np.inf)

    @property
    def exhausted(self) -> bool:
        return self.bound < self.floor

    def step(self) -> None:
        """Settle or split one branch."""
        master = self._master
        if len(self._open) > size_limits.MOST_OPEN_BRANCHES:
            raise size_limits.out_of_room(master.monitor)
        branch = self._next = self._next or heapq.heappop(self._open)[2]
        self.branches += 1
        master.rows.patience = _FIRST_ORDER_PATIENCE if master.first_order else _EXACT_PATIENCE
        master.fix(branch.fixings)
        master.rows.resume(branch.bookmark)
        before = branch.bound
        x = self._tightened(branch) if before >= self.floor else None
        if branch.made_by and before >= self.floor:
            self._note(*branch.made_by, x)
            branch.made_by = None
        if x is None:
            self._next = None
        elif found := branchings(master, x, self._least_fractionality, self._rate):
            if not master.first_order:
                self._best.offer_rounded(x)
            self._split(branch, found, x)
        else:
            # Only the simplex method can settle it.
            self._best.offer_rounded(x)
            master.solve_exactly()

    def _note(self, split: Branching, side: int, claimed: float, x: np.ndarray | None) -> None:
        """A first-order solution's claim settles sooner than its bound, so it is the better guide."""
        self._pseudocosts.note(split, side, claimed - (self.floor if x is None else self._master.claim(x)))

    @property
    def _least_fractionality(self) -> float:
        return _FIRST_ORDER_FRACTIONAL if self._master.first_order else 0.0

    def _tightened(self, branch: _Branch) -> np.ndarray | None:
        """A solution to split, or None if the branch holds nothing more."""
        master, rounds = self._master, 0
        responded = self.branches % _BRANCHES_BETWEEN_RESPONSES != 0
        while (answer := master.solve(self.floor)) is not None:
            (x, bound), before, rounds = answer, branch.bound, rounds + 1
            branch.bound, bought = min(before, bound), master.bought(x)
            if not master.first_order and np.array_equal(bought, np.rint(bought)):
                if self._stands(x, bought):
                    return None
                continue
            if not responded:
                responded = True
                learn_of_solution(master, x, 0.3)
            slow = before - branch.bound < _TAILING_OFF * (branch.bound - self.floor)
            if master.first_order and rounds > 1:
                slow = branch.bound - master.claim(x) < _TAILING_OFF * (branch.bound - self.floor)
            if rounds >= _MOST_ROUNDS or (slow and rounds > 1):
                return x
            if (
                not master.separate(x, separation_for(master, branch.bound - self.floor, 3))
                and not master.first_order
            ):
                return x
        return None

    def _stands(self, x: np.ndarray, bought: np.ndarray) -> bool:
        """Whether a whole solution is a plan that is worth what it claims. If not, a new row says so."""
        master, variables = self._master, self._master.variables
        taken = variables.merged(bought) > 0.5
        if variables.scaled_cost @ taken > variables.limit or not variables.allows(variables.plans(taken)):
            master.forbid(bought)
            return False
        if self._best.offer(taken):
            self._best.offer_rounded(x)
        if master.separate(x, EXACT):
            return False
        return not (learn_of_plan(master, taken) and master.separate(x, EXACT))

    def _split(self, branch: _Branch, found: list[Branching], x: np.ndarray) -> None:
        master, pseudocosts = self._master, self._pseudocosts
        bookmark, claimed = master.rows.bookmark(), master.claim(x)
        found.sort(key=pseudocosts.promise, reverse=True)
        for split in [each for each in found[: 2 * _TRIALS] if not pseudocosts.knows(each)][:_TRIALS]:
            for side in (0, 1):
                master.fix({**branch.fixings, split.column: side})
                master.rows.resume(bookmark)
                answer = master.solve(self.floor)
                self._note(split, side, claimed, answer[0] if answer else None)
        split = max([each for each in found if pseudocosts.knows(each)] or found, key=pseudocosts.promise)
        if bookmark and len(self._open) * (len(bookmark[0]) + 3 * len(bookmark[1])) > _BOOKMARK_ROOM:
            bookmark = None
        likelier = int(x[split.column] > 0.5)
        children = [
            _Branch(branch.bound, {**branch.fixings, split.column: side}, (split, side, claimed), bookmark)
            for side in (1 - likelier, likelier)
        ]
        self.latest = branch.fixings
        # The simplex method is quickest next door, so it goes on down while the bound is among the best.
        plunge = not master.first_order and branch.bound - self.floor >= _AMONG_THE_BEST * (
            self.bound - self.floor
        )
        self._next = children.pop() if plunge else None
        for child in children:
            heapq.heappush(self._open, (-child.bound, -next(self._serial), child))


def separation_for(master: Master, gap: float, steps: int) -> Separation:
    """The smaller the gap, the less of it may come from rounding."""
    return Separation(
        0.01, float(np.clip(0.05 * gap / max(master.span, master.tolerance), 1e-7, 0.01)), steps
    )
