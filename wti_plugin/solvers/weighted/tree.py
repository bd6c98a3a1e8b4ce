"""Branch and cut on the weighted sum's relaxation. The branch with the highest bound goes first."""

from __future__ import annotations

import heapq
from dataclasses import dataclass, field
from itertools import count

import numpy as np

from .branching import Experience, Split, splits
from .incumbent import Incumbent, learn_of_plan, learn_of_solution
from .points import Care
from .program import EXACT, Program
from .rows import Bookmark

_ROUGH_DOUBT = 0.02
# Splits that nothing is known of are tried out, this many in a branch.
_TRIALS = 3
_BRANCHES_BETWEEN_REPLIES = 15
_MOST_ROUNDS = 4
_AMONG_THE_BEST = 0.9
# How long an idle row stays. It costs the gradient method little, and the next branch may need it.
_ROUGH_PATIENCE, _EXACT_PATIENCE = 100, 8
# A branch is left once a round takes less than this share off what it lacks of being ruled out.
_TAILING_OFF = 0.03
# What all the bookmarks may hold, in numbers.
_BOOKMARK_ROOM = 50_000_000


@dataclass(eq=False)
class _Branch:
    bound: float
    fixings: dict[int, int] = field(default_factory=dict)
    # The split and its side, and what the solution that was split claimed.
    made_by: tuple[Split, int, float] | None = None
    bookmark: Bookmark | None = None


class Tree:
    """Looks for plans whose sum is at least the incumbent's and `margin`, which may be negative."""

    def __init__(self, program: Program, best: Incumbent, bound: float, margin: float, rate: float) -> None:
        """`rate` is about what a unit of price adds to the sum."""
        self._program, self._best, self._margin, self._rate = program, best, margin, rate
        self._experience, self._serial, self.branches = Experience(), count(), 0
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
        program = self._program
        branch = self._next = self._next or heapq.heappop(self._open)[2]
        self.branches += 1
        program.rows.patience = _ROUGH_PATIENCE if program.rough else _EXACT_PATIENCE
        program.fix(branch.fixings)
        program.rows.resume(branch.bookmark)
        before = branch.bound
        x = self._tightened(branch) if before >= self.floor else None
        if branch.made_by and before >= self.floor:
            self._note(*branch.made_by, x)
            branch.made_by = None
        if x is None:
            self._next = None
        elif found := splits(program, x, self._doubt, self._rate):
            if not program.rough:
                self._best.offer_rounded(x)
            self._split(branch, found, x)
        else:
            # Only the simplex method can settle it.
            self._best.offer_rounded(x)
            program.solve_exactly()

    def _note(self, split: Split, side: int, claimed: float, x: np.ndarray | None) -> None:
        """A rough solution's claim settles sooner than its bound, so it is the better guide."""
        self._experience.note(split, side, claimed - (self.floor if x is None else self._program.claim(x)))

    @property
    def _doubt(self) -> float:
        return _ROUGH_DOUBT if self._program.rough else 0.0

    def _tightened(self, branch: _Branch) -> np.ndarray | None:
        """A solution to split, or None if the branch holds nothing more."""
        program, rounds = self._program, 0
        replied = self.branches % _BRANCHES_BETWEEN_REPLIES != 0
        while (answer := program.solve(self.floor)) is not None:
            (x, bound), before, rounds = answer, branch.bound, rounds + 1
            branch.bound, bought = min(before, bound), program.bought(x)
            if not program.rough and np.array_equal(bought, np.rint(bought)):
                if self._stands(x, bought):
                    return None
                continue
            if not replied:
                replied = True
                learn_of_solution(program, x, 0.3)
            slow = before - branch.bound < _TAILING_OFF * (branch.bound - self.floor)
            if program.rough and rounds > 1:
                slow = branch.bound - program.claim(x) < _TAILING_OFF * (branch.bound - self.floor)
            if rounds >= _MOST_ROUNDS or (slow and rounds > 1):
                return x
            if not program.separate(x, care_for(program, branch.bound - self.floor, 3)) and not program.rough:
                return x
        return None

    def _stands(self, x: np.ndarray, bought: np.ndarray) -> bool:
        """Whether a whole solution is a plan that is worth what it claims. If not, a new row says so."""
        program, choices = self._program, self._program.choices
        taken = choices.merged(bought) > 0.5
        if choices.price @ taken > choices.limit or not choices.allows(choices.plan(taken)):
            program.forbid(bought)
            return False
        if self._best.offer(taken):
            self._best.offer_rounded(x)
        if program.separate(x, EXACT):
            return False
        states = choices.states(taken)
        return not (
            learn_of_plan(program, states, program.known.values(states)) and program.separate(x, EXACT)
        )

    def _split(self, branch: _Branch, found: list[Split], x: np.ndarray) -> None:
        program, experience = self._program, self._experience
        bookmark, claimed = program.rows.bookmark(), program.claim(x)
        found.sort(key=experience.promise, reverse=True)
        for split in [each for each in found[: 2 * _TRIALS] if not experience.knows(each)][:_TRIALS]:
            for side in (0, 1):
                program.fix({**branch.fixings, split.column: side})
                program.rows.resume(bookmark)
                answer = program.solve(self.floor)
                self._note(split, side, claimed, answer[0] if answer else None)
        split = max([each for each in found if experience.knows(each)] or found, key=experience.promise)
        if bookmark and len(self._open) * (len(bookmark[0]) + 3 * len(bookmark[1])) > _BOOKMARK_ROOM:
            bookmark = None
        likelier = int(x[split.column] > 0.5)
        children = [
            _Branch(branch.bound, {**branch.fixings, split.column: side}, (split, side, claimed), bookmark)
            for side in (1 - likelier, likelier)
        ]
        self.latest = branch.fixings
        # The simplex method is quickest next door, so it goes on down while the bound is among the best.
        plunge = not program.rough and branch.bound - self.floor >= _AMONG_THE_BEST * (
            self.bound - self.floor
        )
        self._next = children.pop() if plunge else None
        for child in children:
            heapq.heappush(self._open, (-child.bound, -next(self._serial), child))


def care_for(program: Program, gap: float, steps: int) -> Care:
    """The smaller the gap, the less of it may come from rounding."""
    return Care(0.01, float(np.clip(0.05 * gap / max(program.span, program.tolerance), 1e-7, 0.01)), steps)
