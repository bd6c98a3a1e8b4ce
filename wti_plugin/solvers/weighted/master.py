"""The weighted sum's linear relaxation, whose columns and rows come as they are needed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Callable, cast

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from ...core.checks import NO_CHECK
from ...core.game import tolerance
from ...core.monitor import Deadline, Monitor
from ..covering.cover_cuts import NOISE
from ..highs import OutOfTime
from .chains import Chains, KnownResponses
from .cut_pool import CutPool
from .level_cuts import DEPTH, LevelCuts, Separation, lowered, violated
from .levels import NO_COLUMN, SAME, Levels
from .pdhg import Pdhg

_OBJECTIVE_SPAN = 1e5
_MOST_ROWS = 12_000
# In a first-order solution, a fraction this close to 0 or 1 is taken for it.
_BLUR = 0.004


EXACT = Separation(100 * NOISE, 0.0, 2)


class Master:
    """Minimises what the games lose from their tops. Its columns are levels and actions; `x` is by column."""

    def __init__(
        self,
        known: KnownResponses,
        ceilings: np.ndarray,
        first_order: bool,
        monitor: Monitor,
        deadline: Deadline,
    ) -> None:
        """A game counts for no more than its entry in `ceilings`."""
        self.known, self.variables = known, known.variables
        self.weights = weights = known.variables.objective.weights
        # By column, its action if it is not a level; and by action, its column if it has one yet.
        self.action, self.column, self._taken_in = np.empty(0, int), np.empty(0, int), 0
        self.take_in()
        self.monitor, self._deadline = monitor, deadline
        self.levels = Levels(tops := np.minimum(known.least(known.extreme(np.maximum)), ceilings))
        self.ranges = np.maximum(tops - known.least(known.extreme(np.minimum)), 0)
        self.ceiling, self.span = float(weights @ tops), float(weights @ self.ranges)
        # Sums closer than this are the same sum.
        self.tolerance = 1e-9 * self.span + 8 * float(weights @ [tolerance(top) for top in tops])
        self._scale = _OBJECTIVE_SPAN / max(self.span, self.tolerance)
        self.rows = CutPool(monitor, first_order)
        self._chance = np.random.default_rng(0)
        # A measure of the work done, which unlike the time is the same on every machine.
        self.solves = 0
        self._fixed = np.empty(0, int)
        self._steering: Callable[[], np.ndarray] | None = None

    @property
    def size(self) -> int:
        return len(self.action)

    @property
    def first_order(self) -> bool:
        return isinstance(self.rows.solver, Pdhg)

    def solve_exactly(self) -> None:
        """From now on."""
        if isinstance(self.rows.solver, Pdhg):
            self.rows.solver = self.rows.solver.exactly()

    def look_up(self) -> None:
        self.monitor.check()
        if self._deadline.passed:
            raise OutOfTime

    def take_in(self) -> None:
        """Call when there are new itineraries."""
        if self._taken_in < self.known.count:
            self.variables.take_in()
            self._taken_in = self.known.count
            self.column = np.append(self.column, np.full(self.variables.size - len(self.column), NO_COLUMN))

    def fix(self, fixings: Mapping[int, int]) -> None:
        """These columns, and no others."""
        solver, freed = self.rows.solver, self._fixed
        solver.set_bounds(freed, np.zeros(len(freed)), np.ones(len(freed)))
        self._fixed, values = np.array(sorted(fixings.items()), int).reshape(-1, 2).T
        solver.set_bounds(self._fixed, values.astype(float), values.astype(float))

    def steer(self, extra: Callable[[], np.ndarray] | None) -> None:
        """Charge each column this much more, in the sum's units. Until None is given, no bound holds."""
        self._steering = extra
        self._set_costs()

    def solve(self, floor: float = -np.inf) -> tuple[np.ndarray, float] | None:
        """A solution and a bound on the sum, or None if no sum reaches `floor`."""
        self.solves += 1
        if not self.size:
            return (np.empty(0), self.ceiling) if self.ceiling >= floor else None
        if self._steering:
            self._set_costs()
        answer = self.rows.solve(self._deadline, (self.ceiling - floor) * self._scale)
        if answer is None:
            return None
        blur = _BLUR if self.first_order else NOISE
        x = np.where(np.abs(answer.x - np.rint(answer.x)) < blur, np.rint(answer.x), answer.x)
        return x, self.ceiling - answer.objective / self._scale

    def solve_whole(self, floor: float, seconds: float) -> np.ndarray | None:
        """A whole solution of the present rows that claims at least `floor`, if one is quickly found."""
        deadline = Deadline(min(seconds, self._deadline.remaining))
        return cast(Pdhg, self.rows.solver).solve_whole(deadline, (self.ceiling - floor) * self._scale)

    def total(self, values: np.ndarray) -> float:
        return float(self.weights @ np.minimum(values, self.levels.tops))

    def claim(self, x: np.ndarray) -> float:
        """The sum that a solution claims."""
        levels = self.levels
        return self.ceiling - float((1 - levels.passed(x)) * levels.rise @ self.weights[levels.game])

    def bought(self, x: np.ndarray) -> np.ndarray:
        """The same solution by action."""
        return np.append(x, np.zeros(self.size + 1 - len(x)))[self.column]

    def limit_cost(self, limit: float) -> None:
        self.variables.limit = limit
        self._limit_spending(np.empty(0, int))

    def forbid(self, bought: np.ndarray) -> None:
        """Rule out a plan that passes a limit by less than the solver can see."""
        taken, left = (self.column[each] for each in self.variables.overspending(bought))
        signs, columns = np.repeat([-1.0, 1.0], [len(taken), len(left)]), np.append(taken, left)
        row = csr_matrix((signs, columns, [0, len(columns)]), (1, self.size))
        self.rows.add(row, np.array([1.0 - len(taken)]), True)

    def separate(self, x: np.ndarray, separation: Separation) -> int:
        """Add rows of known itineraries that `x` violates, and count them."""
        known, levels, solver = self.known, self.levels, self.rows.solver
        least = max(separation.least, solver.error) if isinstance(solver, Pdhg) else separation.least
        step = separation.fineness * np.sqrt(self.ranges * self.span / len(self.weights) / self.weights)
        passed, fractions = levels.passed(x), self.variables.fractions(self.bought(x))
        fractions[fractions < min(least / 4, _BLUR)] = 0
        claimed = levels.reached(passed, least) - SAME * levels.unit
        lowest = known.value_of(known.extreme(np.minimum, fractions > 0))
        suspects = np.flatnonzero(lowest < claimed[known.chains.game])
        if not len(suspects):
            return 0
        chains = known.chains[suspects]

        def claim(game: np.ndarray, burden: np.ndarray) -> np.ndarray:
            self.look_up()
            return levels.above(passed, game, known.value_of(burden), step)

        scores = violated(chains, fractions, claim, replace(separation, least=least))
        if scores is None:
            return 0
        scores = scores[np.lexsort((scores.burdens[:, 0], -scores.violation.round(3)))]
        slots, game = chains.checks[scores.itinerary], chains.game[scores.itinerary]
        # The best row for each game at each airport does nearly as much as all, and keeps the program small.
        row, at = np.nonzero(slots != NO_CHECK)
        stops = game[row] * self.variables.size + self.variables.of_slots(slots[row, at])[:, 0]
        firsts = row[np.unique(stops, return_index=True)[1]], np.unique(game, return_index=True)[1]
        scores = scores[np.union1d(*firsts)[:_MOST_ROWS]]
        return self._add_scores(chains[scores.itinerary], scores, step)

    def _add_scores(self, chains: Chains, scores: LevelCuts, step: np.ndarray) -> int:
        known, levels = self.known, self.levels
        row, term = np.nonzero(np.arange(DEPTH) < scores.depth[:, None])
        game, burdens = chains.game[row], scores.burdens.copy()
        values = levels.rounded(game, known.value_of(burdens[row, term]), step)
        burdens[row, term] = np.maximum(burdens[row, term], known.burden_of(values))
        points = lowered(chains, scores.points, burdens, scores.depth)
        on_actions, constant = self.variables.scoring(chains.checks, points)
        self._add_levels(game, values)
        self._add_actions(on_actions.indices)
        on_levels = coo_matrix(
            (np.ones(len(row)), (row, levels.columns_of(game, values))), (len(chains), self.size)
        )
        matrix, lower = (self._by_column(on_actions) + on_levels).tocsr(), scores.depth - constant
        marks = matrix @ self._chance.integers(1, 2**40, self.size) + lower
        distinct = np.sort(np.unique(marks, return_index=True)[1])
        self.rows.add(matrix[distinct], lower[distinct])
        return len(distinct)

    def _add_levels(self, game: np.ndarray, values: np.ndarray) -> None:
        levels, first = self.levels, self.size
        if not (count := levels.add(game, values, first)):
            return
        self._add_columns(np.full(count, NO_COLUMN))
        self._set_costs()
        # A game that falls to one level is below the next too.
        own, next_up = levels.column[:-1], levels.column[1:]
        changed = (np.minimum(own, next_up) != NO_COLUMN) & (np.maximum(own, next_up) >= first)
        pairs, count = np.column_stack([own[changed], next_up[changed]]).ravel(), int(changed.sum())
        links = csr_matrix((np.tile([-1.0, 1.0], count), pairs, 2 * np.arange(count + 1)), (count, self.size))
        self.rows.replace(own[changed], links, np.zeros(count))

    def _add_actions(self, wanted: np.ndarray) -> None:
        new = self.variables.with_needs(wanted)
        if len(new := new[self.column[new] == NO_COLUMN]):
            self.column[new] = self.size + np.arange(len(new))
            self._add_columns(new)
            links = self._by_column(self.variables.links(new))
            self.rows.add(links, np.zeros(links.shape[0]), True)
            self._limit_spending(new)

    def _add_columns(self, actions: np.ndarray) -> None:
        self.action = np.append(self.action, actions)
        self.rows.solver.add_columns(np.zeros(len(actions)))

    def _limit_spending(self, new: np.ndarray) -> None:
        whose, matrix, lower = self.variables.limits(new)
        self.rows.replace(-1 - whose, self._by_column(matrix), lower)

    def _set_costs(self) -> None:
        levels, costs = self.levels, np.zeros(self.size + 1)
        costs[levels.column] = levels.rise * self.weights[levels.game]
        costs = costs[:-1] + (self._steering() if self._steering else 0)
        self.rows.solver.set_costs(np.arange(self.size), costs * self._scale)

    def _by_column(self, by_action: csr_matrix) -> csr_matrix:
        """An action without a column is not bought."""
        entries = by_action.tocoo()
        columns = self.column[entries.col]
        kept = columns != NO_COLUMN
        shape = entries.shape[0], self.size
        return csr_matrix((entries.data[kept], (entries.row[kept], columns[kept])), shape)
