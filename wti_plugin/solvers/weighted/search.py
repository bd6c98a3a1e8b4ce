"""The weighted engine: the highest weighted sum of several games' values, by branch and cut.

Each game g has a ladder of values u_1 < u_2 < ..., and z_gk is 1 if it is worth no more than u_k:

    minimise Σ w_g (u_k+1 − u_k) z_gk  subject to  z_gk ≤ z_g,k+1, the budget constraints, and `level_cuts`

That is what the games lose from their tops. Levels and cuts come by row generation from best responses. It is
stochastic network interdiction with an informed evader, as in Morton, Pan and Saeger (2007), "Models for
nuclear smuggling interdiction", IIE Transactions 39(1). Large relaxations go to `pdhg`, and plans come from
`rounding`, `diving` and `crossover`.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.enums import Status
from ...core.errors import SolverError
from ...core.game import tidy
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution, status_of
from ..gap_tracker import GapReached, GapTracker
from ..highs import OutOfTime
from ..problem import Objective
from ..trimming import trimmed
from .chains import KnownResponses
from .crossover import crossover
from .diving import FRACTIONAL, Dive
from .incumbent import Incumbent, learn_of_solution
from .master import Master
from .rounding import guessed, without_idle
from .tree import Tree, separation_for
from .variables import Variables

# With more arcs than this in all the games, the search starts with PDHG.
SMALL = 1000
# With at most this many fractional actions, the simplex method takes over once a few dives find nothing.
FEW_FRACTIONAL, _MOST_FRUITLESS = 150, 4
_FIRST_ITINERARIES = 30
_FRACTIONS = (0.02, 0.2, 0.45)
# The fraction of the games that a dive holds at the best plan's values, in turn.
_HELD = (0, 0.7, 0.5)
_MOST_SOLVES, _LAG = 4, 0.03
_MOST_PARENTS, _PLENTY = 10, 4000
_TAILING_OFF = 0.01
# Of the time: the rest must be enough for a dive.
_ROOT_SHARE = 0.55
_MOST_ROOT_ROUNDS, _FEW_SOLVES = 60, 100
_SHARP_ROUNDS, _FEW_ITINERARIES = 4, 40_000


def solve_weighted_sum(
    objective: Objective,
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
) -> Solution:
    """Weights are positive, and `starts` are allowed. The objective and the bound leave offsets in."""
    variables, games, weights = Variables(objective, [budget]), objective.games, objective.weights
    search = Search(variables, [[plan] for plan in starts], monitor, deadline, tracker)
    status, (plan,), enough = search.run(), search.best.plans, search.best.value - search.master.tolerance
    proven = status is Status.OPTIMAL
    plan = trimmed(
        plan, games[0], lambda plan: weights @ variables.values([plan], monitor) >= enough, proven, monitor
    )
    value = tidy(weights @ variables.values([plan], monitor))
    if status is not Status.TIME_LIMIT and status_of(monitor.each(games), plan, True) is Status.UNPROVEN:
        status = Status.UNPROVEN
    elif proven and value < enough - search.master.tolerance:
        raise SolverError(tr("The solver's plan did not pass the exact check. Please report this case."))
    bound = value if search.bound <= value + 3 * search.master.tolerance else search.bound
    return Solution(plan, value, bound, variables.spent([plan]), status)


class Search:
    """After `run`, `best` holds the plan, and no plan's sum is above `bound`."""

    def __init__(
        self,
        variables: Variables,
        starts: Sequence[Sequence[Plan]],
        monitor: Monitor,
        deadline: Deadline,
        tracker: GapTracker,
        ceilings: np.ndarray | None = None,
        least_branches: int = 0,
    ) -> None:
        """A game counts for no more than its ceiling. No gap ends the search before `least_branches`."""
        known, objective = KnownResponses(variables), variables.objective
        for game in range(len(objective.terms)):
            monitor.check()
            known.start(game, 0 if deadline.passed else _FIRST_ITINERARIES)
        ceilings = np.full(len(objective.terms), np.inf) if ceilings is None else np.asarray(ceilings, float)
        first_order = sum(len(game.graph.check) for game in variables.games) > SMALL
        self.master = master = Master(known, ceilings, first_order, monitor, deadline)
        self.best = Incumbent(master, [(plans, variables.values(plans, monitor)) for plans in starts])
        self.bound, self._first_value = master.ceiling, self.best.value
        self._deadline, self._tracker, self._chance = deadline, tracker, np.random.default_rng(0)
        self._dived: list[np.ndarray] = []
        self._branches_due = least_branches

    def run(self) -> Status:
        with suppress(OutOfTime, GapReached):
            self._note(self.bound)
            self._raise_sum()
            self._lower_cost()
            return Status.OPTIMAL
        return Status.WITHIN_GAP if self._tracker.reached(self.best.value, self.bound) else Status.TIME_LIMIT

    @property
    def _rate(self) -> float:
        """About what the last unit of scaled cost adds to the sum."""
        variables = self.master.variables
        spent = min(variables.limit, variables.scaled_cost.sum()) + 1
        return max(self.bound - self._first_value, self.master.tolerance) / spent / 2

    def _note(self, bound: float) -> None:
        self.bound = max(self.best.value, min(self.bound, bound))
        self._tracker.show(self.best.value, self.bound)
        if (
            self._branches_due <= 0
            and not self._settled
            and self._tracker.reached(self.best.value, self.bound)
        ):
            raise GapReached

    @property
    def _settled(self) -> bool:
        return self.bound < self.best.value + self.master.tolerance

    def _raise_sum(self) -> None:
        master, best = self.master, self.best
        if master.first_order:
            best.offer(guess := guessed(master.known, master.weights))
            best.offer(without_idle(master.known, guess, np.ones(master.variables.size)))
        fractional_count = self._tighten_root()
        if master.first_order and not self._settled:
            self._find_plan({}, 0.0)
            if fractional_count > FEW_FRACTIONAL:
                self._sharpen_root()
        tree, dives, fruitless = Tree(master, best, self.bound, master.tolerance, self._rate), 0, 0
        due = 0.0
        while not tree.exhausted:
            if master.first_order and master.solves >= due:
                dives, before, started = dives + 1, best.value, master.solves
                # With few fractional actions, plain dives would all end at the same place.
                plain = fractional_count > FEW_FRACTIONAL
                fixings = tree.latest if plain and dives % 3 == 0 else {}
                self._find_plan(fixings, _HELD[dives % 3] * plain, straying=not plain)
                # The longer that dives have found nothing, the more of the work goes to the bound.
                fruitless = 0 if best.value > before else fruitless + 1
                due = master.solves + (master.solves - started) * min(fruitless / 2, 3)
                if fractional_count <= FEW_FRACTIONAL and fruitless >= _MOST_FRUITLESS:
                    master.solve_exactly()
            tree.step()
            self._branches_due -= 1
            self._note(tree.bound)
        self._note(best.value)

    def _tighten_root(self) -> int:
        """Add rows while that pays, and count the actions that are then fractional."""
        master, fractional_count, added = self.master, 0, 0
        bounds: list[float] = []
        allowed = Deadline(_ROOT_SHARE * self._deadline.remaining)
        while not (self._settled or allowed.passed) and len(bounds) < _MOST_ROOT_ROUNDS:
            if (x := self._solve_root(_MOST_SOLVES if len(bounds) >= 6 else 1)) is None:
                break
            bounds.append(self.bound)
            if len(bounds) % 4 == 0:
                self.best.offer_rounded(x)
            # New responses can wait while the known ones still give plenty of rows.
            if added < _PLENTY:
                learn_of_solution(master, x, _FRACTIONS[len(bounds) % 3])
            gap = self.bound - self.best.value
            thorough = len(bounds) >= 8 and master.known.count <= _FEW_ITINERARIES
            added = master.separate(x, separation_for(master, gap / 4, 5 if thorough else 3))
            bought = master.bought(x)
            fractional_count = int((np.minimum(bought, 1 - bought) > FRACTIONAL).sum())
            slow = len(bounds) > 8 and bounds[-4] - bounds[-1] < _TAILING_OFF * gap
            if slow or not (added or master.first_order):
                break
        return fractional_count

    def _solve_root(self, most: int) -> np.ndarray | None:
        """With new rows, a first-order bound trails its solution, and gets `most` solves to catch up."""
        master = self.master
        for _ in range(most):
            if (answer := master.solve(self.best.value + master.tolerance)) is None:
                self._note(self.best.value)
                return None
            x, bound = answer
            self._note(bound)
            if bound - master.claim(x) <= _LAG * (bound - self.best.value):
                break
        return x

    def _sharpen_root(self) -> None:
        """Rows that give a large step several points take long to find, so they wait for a good plan."""
        master = self.master
        for _ in range(_SHARP_ROUNDS * (master.known.count <= _FEW_ITINERARIES)):
            if answer := master.solve():
                self._note(answer[1])
                separation = separation_for(master, (self.bound - self.best.value) / 4, 5)
                master.separate(answer[0], replace(separation, least=0.005, points=(0, 1, 3)))

    def _find_plan(self, fixings: dict[int, int], held: float, straying: bool = False) -> None:
        """Dive with this fraction of the games `held` at the best plan's values, and cross it over."""
        master, best = self.master, self.best
        dive = Dive(master, fixings, self._rate, self._chance)
        if straying:
            dive.stray()
        dive.hold(np.flatnonzero(self._chance.random(len(best.values)) < held), best.values)
        if (x := dive.run(best.offer_rounded)) is None:
            return
        best.offer_rounded(x)
        self._note(self.bound)
        newest = master.bought(x)
        ours = [] if best.taken is None else [master.variables.parted(best.taken)]
        crossover(master, best, [newest, *ours, *self._dived], min(self._deadline.remaining / 30, 10))
        self._dived = [newest, *self._dived][:_MOST_PARENTS]
        self._note(self.bound)

    def _lower_cost(self) -> None:
        master, best, scaled = self.master, self.best, self.master.variables.scaled
        master.solve_exactly()
        # Whoever asks for a gap is in a hurry, so the cost gets about as much work as the value took.
        most = 2 * master.solves + _FEW_SOLVES if self._tracker.reached(best.value, best.value) else np.inf
        while (spent := best.spent) > 0:
            master.limit_cost(scaled.just_below(spent / scaled.unit))
            tree = Tree(master, best, master.ceiling, -master.tolerance, self._rate)
            while not tree.exhausted and best.spent == spent:
                if master.solves > most:
                    raise GapReached
                tree.step()
            if best.spent == spent:
                return
