"""One plan for several games: the highest weighted sum of their values."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.enums import Status
from ...core.errors import SolverError
from ...core.game import Game, tidy
from ...core.gap import Gap
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution, status_of
from ..closing import CloseEnough, Closing
from ..highs import OutOfTime
from ..trimming import trimmed
from .choices import Choices
from .crossing import cross
from .diving import DOUBT, Dive
from .incumbent import Incumbent, learn_of_solution
from .itineraries import Itineraries
from .program import Program
from .rounding import guessed, without_idle
from .tree import Tree, care_for

# With more arcs than this in all the games, the search starts with the gradient method.
SMALL = 1000
# With no more actions in doubt than this, the simplex method takes over once a few dives have found nothing.
FEW_DOUBTS, _MOST_FRUITLESS = 150, 4
_FIRST_ITINERARIES = 30
_SHARES = (0.02, 0.2, 0.45)
# The share of the games that a dive holds at the best plan's values, in turn.
_HELD = (0, 0.7, 0.5)
_MOST_SOLVES, _LAG = 4, 0.03
_MOST_PARENTS, _PLENTY = 10, 4000
_TAILING_OFF = 0.01
# Of the time: the rest must be enough for a dive.
_ROOT_SHARE = 0.55
_MOST_ROOT_ROUNDS, _FEW_SOLVES = 60, 100
_SHARP_ROUNDS, _FEW_ITINERARIES = 4, 40_000


def raise_weighted_sum(
    games: Sequence[Game],
    weights: Sequence[float],
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    closing: Closing | None = None,
) -> Solution:
    """Weights are positive, and `starts` holds at least one plan that is allowed."""
    choices, weighing = Choices(games, budget), np.asarray(weights, float)
    search = Search(choices, weighing, starts, monitor, deadline, closing or Closing(Gap(), monitor))
    status, plan, enough = search.run(), search.best.plan, search.best.value - search.program.tolerance
    proven = status is Status.OPTIMAL
    plan = trimmed(plan, games[0], lambda plan: weighing @ choices.values(plan) >= enough, proven, monitor)
    value = tidy(weighing @ choices.values(plan))
    if status is not Status.TIME_LIMIT and status_of(games, plan, True) is Status.UNPROVEN:
        status = Status.UNPROVEN
    elif proven and value < enough - search.program.tolerance:
        raise SolverError(tr("The solver's plan did not pass the exact check. Please report this case."))
    bound = value if search.bound <= value + 3 * search.program.tolerance else search.bound
    return Solution(plan, value, bound, choices.spent(plan), status)


class Search:
    """After `run`, `best` holds the plan, and no plan's sum is above `bound`."""

    def __init__(
        self,
        choices: Choices,
        weights: np.ndarray,
        starts: Sequence[Plan],
        monitor: Monitor,
        deadline: Deadline,
        closing: Closing,
        ceilings: np.ndarray | None = None,
        least_branches: int = 0,
    ) -> None:
        """A game counts for no more than its ceiling. No gap ends the search before `least_branches`."""
        known = Itineraries(choices)
        strongest, weakest = choices.detection.max(axis=1), choices.detection[:, 0]
        for game in range(len(weights)):
            monitor.check()
            known.start(game, strongest, weakest, 0 if deadline.passed else _FIRST_ITINERARIES)
        ceilings = np.full(len(weights), np.inf) if ceilings is None else np.asarray(ceilings, float)
        rough = sum(len(game.graph.check) for game in choices.games) > SMALL
        self.program = program = Program(known, weights, ceilings, rough, monitor, deadline)
        self.best = Incumbent(program, [(plan, choices.values(plan)) for plan in starts])
        self.bound, self._first_value = program.ceiling, self.best.value
        self._deadline, self._closing, self._chance = deadline, closing, np.random.default_rng(0)
        self._dived: list[np.ndarray] = []
        self._branches_due = least_branches

    def run(self) -> Status:
        with suppress(OutOfTime, CloseEnough):
            self._note(self.bound)
            self._raise_sum()
            self._lower_cost()
            return Status.OPTIMAL
        return Status.WITHIN_GAP if self._closing.reached(self.best.value, self.bound) else Status.TIME_LIMIT

    @property
    def _rate(self) -> float:
        """About what the last unit of price adds to the sum."""
        choices = self.program.choices
        spent = min(choices.limit, choices.price.sum()) + 1
        return max(self.bound - self._first_value, self.program.tolerance) / spent / 2

    def _note(self, bound: float) -> None:
        self.bound = max(self.best.value, min(self.bound, bound))
        self._closing.show(self.best.value, self.bound)
        if (
            self._branches_due <= 0
            and not self._settled
            and self._closing.reached(self.best.value, self.bound)
        ):
            raise CloseEnough

    @property
    def _settled(self) -> bool:
        return self.bound < self.best.value + self.program.tolerance

    def _raise_sum(self) -> None:
        program, best = self.program, self.best
        if program.rough:
            best.offer(guess := guessed(program.known, program.weights))
            best.offer(without_idle(program.known, guess, np.ones(program.choices.size)))
        doubts = self._tighten_root()
        if program.rough and not self._settled:
            self._find_plan({}, 0.0)
            if doubts > FEW_DOUBTS:
                self._sharpen_root()
        tree, dives, fruitless = Tree(program, best, self.bound, program.tolerance, self._rate), 0, 0
        due = 0.0
        while not tree.exhausted:
            if program.rough and program.solves >= due:
                dives, before, started = dives + 1, best.value, program.solves
                # With few doubts, plain dives would all end at the same place.
                plain = doubts > FEW_DOUBTS
                fixings = tree.latest if plain and dives % 3 == 0 else {}
                self._find_plan(fixings, _HELD[dives % 3] * plain, straying=not plain)
                # The longer that dives have found nothing, the more of the work goes to the bound.
                fruitless = 0 if best.value > before else fruitless + 1
                due = program.solves + (program.solves - started) * min(fruitless / 2, 3)
                if doubts <= FEW_DOUBTS and fruitless >= _MOST_FRUITLESS:
                    program.solve_exactly()
            tree.step()
            self._branches_due -= 1
            self._note(tree.bound)
        self._note(best.value)

    def _tighten_root(self) -> int:
        """Add rows while that pays, and count the actions that are then in doubt."""
        program, doubts, added = self.program, 0, 0
        bounds: list[float] = []
        allowed = Deadline(_ROOT_SHARE * self._deadline.remaining)
        while not (self._settled or allowed.passed) and len(bounds) < _MOST_ROOT_ROUNDS:
            if (x := self._solve_root(_MOST_SOLVES if len(bounds) >= 6 else 1)) is None:
                break
            bounds.append(self.bound)
            if len(bounds) % 4 == 0:
                self.best.offer_rounded(x)
            # New replies can wait while the known ones still give plenty of rows.
            if added < _PLENTY:
                learn_of_solution(program, x, _SHARES[len(bounds) % 3])
            gap = self.bound - self.best.value
            thorough = len(bounds) >= 8 and program.known.count <= _FEW_ITINERARIES
            added = program.separate(x, care_for(program, gap / 4, 5 if thorough else 3))
            bought = program.bought(x)
            doubts = int((np.minimum(bought, 1 - bought) > DOUBT).sum())
            slow = len(bounds) > 8 and bounds[-4] - bounds[-1] < _TAILING_OFF * gap
            if slow or not (added or program.rough):
                break
        return doubts

    def _solve_root(self, most: int) -> np.ndarray | None:
        """After new rows, a rough bound lags behind its solution, so it gets `most` solves to catch up."""
        program = self.program
        for _ in range(most):
            if (answer := program.solve(self.best.value + program.tolerance)) is None:
                self._note(self.best.value)
                return None
            x, bound = answer
            self._note(bound)
            if bound - program.claim(x) <= _LAG * (bound - self.best.value):
                break
        return x

    def _sharpen_root(self) -> None:
        """Rows that give a large step several points take long to find, so they wait for a good plan."""
        program = self.program
        for _ in range(_SHARP_ROUNDS * (program.known.count <= _FEW_ITINERARIES)):
            if answer := program.solve():
                self._note(answer[1])
                care = care_for(program, (self.bound - self.best.value) / 4, 5)
                program.separate(answer[0], replace(care, least=0.005, points=(0, 1, 3)))

    def _find_plan(self, fixings: dict[int, int], held: float, straying: bool = False) -> None:
        """Dive with this share of the games `held` at the best plan's values, and cross with that plan."""
        program, best = self.program, self.best
        dive = Dive(program, fixings, self._rate, self._chance)
        if straying:
            dive.stray()
        dive.hold(np.flatnonzero(self._chance.random(len(best.values)) < held), best.values)
        if (x := dive.run(best.offer_rounded)) is None:
            return
        best.offer_rounded(x)
        self._note(self.bound)
        newest = program.bought(x)
        ours = [] if best.taken is None else [program.choices.parted(best.taken)]
        cross(program, best, [newest, *ours, *self._dived], min(self._deadline.remaining / 30, 10))
        self._dived = [newest, *self._dived][:_MOST_PARENTS]
        self._note(self.bound)

    def _lower_cost(self) -> None:
        program, best, prices = self.program, self.best, self.program.choices.prices
        program.solve_exactly()
        # Whoever asks for a gap is in a hurry, so the cost gets about as much work as the value took.
        most = 2 * program.solves + _FEW_SOLVES if self._closing.reached(best.value, best.value) else np.inf
        while (spent := best.spent) > 0:
            program.limit_price(prices.just_below(spent / prices.unit))
            tree = Tree(program, best, program.ceiling, -program.tolerance, self._rate)
            while not tree.exhausted and best.spent == spent:
                if program.solves > most:
                    raise CloseEnough
                tree.step()
            if best.spent == spent:
                return
