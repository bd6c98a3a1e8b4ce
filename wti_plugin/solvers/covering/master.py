"""The covering problem's linear relaxation: one HiGHS model, kept and amended from threshold to threshold."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...core.game import Game
from ...core.graph import NO_LEG
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ..actions import Actions, Role
from ..budgets import Budgets
from ..highs import LinearAnswer, Relaxation
from ..scaled_costs import ScaledCosts
from .cover_cuts import NOISE, CoverCuts
from .row_pool import NOT_POOLED, RowPool
from .separation import MOST_CUTS
from .subnetwork import Subnetwork

Fixings = tuple[tuple[int, int], ...]

# Tags of the rows that belong to no level. Those with a negative tag stay when idle.
_LASTING, _THIS_BUDGET = -1, -2
_SUPERSEDED = 2**40
_NO_SUM, _TRAINING = -1, -2
# A cover cut goes once this many solutions running have not rested on it.
_PATIENCE = 5
_ROUNDS_IN_A_BRANCH = 1
# Past this many new rows, a sample does nearly as much and keeps the relaxation small.
_PLENTY = 100
# With more rows than this, one game on the whole network counts as hard.
_MANY_ROWS = 1000
_FEW_CUTS = 300
# A hard game's root is left fractional once this many rounds have raised it by less than this share.
_TAIL_ROUNDS, _TAIL_SHARE = 10, 0.005
_ROW_FIELDS = [("column", np.int64), ("best", float), ("idle", int), ("sum", np.int64), ("pooled", int)]


@dataclass(eq=False)
class Level:
    """A binary column that may be 1 only if a game's value reaches `threshold`.

    The rows made for it so far, and what they prove, hold for any threshold above `holds_above`.
    """

    game: int
    column: int
    threshold: float
    holds_above: float = -math.inf


class Master:
    """Columns are actions and levels. The objective is the plan's scaled cost.

    One game on the whole network can turn out `hard`. Its idle rows then wait in a pool, the links between
    actions among them, and it is searched in ways that cost more to start and pay in a long search.
    """

    def __init__(self, games: Sequence[Game], monitor: Monitor) -> None:
        self.games, self.monitor = games, monitor
        self._ceilings = [game.ceiling for game in monitor.each(games)]
        self.actions = Actions(games)
        self.scaled = ScaledCosts(self.actions.possible_costs)
        self._caps = Budgets(self.actions.network, self.actions.constraints.caps, [math.inf])
        self.subnetworks = [Subnetwork(game, self.actions) for game in monitor.each(games)]
        self.levels: list[Level] = []
        dearest = self.scaled.of(self.actions.possible_costs).max(initial=1)
        self.relaxation = Relaxation(monitor, largest_cost=dearest)
        # By column.
        self.scaled_cost, self.upper, self._signature = np.empty(0), np.empty(0), np.empty(0)
        self._linked = np.empty(0, bool)
        self._chance = np.random.default_rng(0)
        self._training_limit: tuple[np.ndarray, float] | None = None
        self._passed: dict[int, tuple[float, float, bytes]] = {}
        self._fixed = np.empty(0, int)
        # By row: its level's column, or a tag; its cut's best value; its idle solves; if it limits a sum
        # of spending that new columns add to, whose; and its number in the pool.
        self._rows = np.empty(0, _ROW_FIELDS)
        self._pool, self.hard = RowPool(), False
        # Under caps HiGHS's own search takes over, and needs every link.
        self._pools = len(games) == 1 and self.subnetworks[0].grows and not self.actions.constraints.caps
        self._bring_into_play(self.subnetworks)

    @property
    def size(self) -> int:
        return self.actions.size

    def add_level(self, game: int, threshold: float) -> Level:
        level = Level(game, self.actions.add_blank(), threshold)
        self.levels.append(level)
        self._add_columns()
        self.move([level], [threshold])
        return level

    def limit_training(self, costs: np.ndarray, limit: float) -> None:
        """For good, by these costs for each airport, which need not be those of the objective."""
        self._training_limit, actions = (costs, limit), self.actions
        unit = costs.max() or 1.0
        row = csr_matrix(-costs[actions.payer] * (actions.role == Role.T) / unit)
        self._replace_sums(np.array([_TRAINING]), row, np.array([-limit / unit]))

    def move(self, levels: Sequence[Level], thresholds: Sequence[float]) -> None:
        """Give levels new thresholds, keeping the rows that still hold."""
        stale = np.zeros(len(self._rows), bool)
        for level, threshold in zip(levels, thresholds):
            own = self._rows["column"] == level.column
            stale |= own & (self._rows["best"] >= threshold)
            ceiling = self._ceilings[level.game]
            level.threshold, self.upper[level.column] = threshold, threshold <= ceiling
            level.holds_above = self._rows["best"][own & ~stale].max(initial=-math.inf)
            if threshold > ceiling:
                level.holds_above = ceiling
        self._delete(stale)
        columns = np.array([level.column for level in levels])
        self.relaxation.set_bounds(columns, np.zeros(len(columns)), self.upper[columns])

    def add_rows(self, matrix: csr_matrix, lower: np.ndarray) -> None:
        """Rows that hold for good."""
        self._add(matrix, lower, _LASTING, -math.inf)

    def add_row(self, columns: Sequence[int], values: Sequence[float], lower: float) -> None:
        self.add_rows(self._row(columns, values), np.array([lower]))

    def require(self, levels: Sequence[Level], count: int) -> None:
        """At least `count` of the levels must be reached, in place of what was required of them before."""
        columns, tag = [level.column for level in levels], _THIS_BUDGET - 1 - levels[0].column
        self._delete(self._rows["column"] == tag)
        self._add(self._row(columns, [1.0] * len(columns)), np.array([float(count)]), tag, -math.inf)

    def solve(
        self,
        deadline: Deadline,
        cutoff: float,
        fixings: Fixings = (),
        keep_rows: bool = False,
        enough: float = math.inf,
    ) -> LinearAnswer | None:
        """The optimum once no violated row is found, or None if it lies above `cutoff`.

        A fractional answer may come sooner: in a branch, or once a hard game stalls or passes `enough`.
        """
        self.relaxation.set_bounds(self._fixed, np.zeros(len(self._fixed)), self.upper[self._fixed])
        self._fixed, values = np.array(sorted(fixings), int).reshape(-1, 2).T
        self.relaxation.set_bounds(self._fixed, values.astype(float), values.astype(float))
        # In a branch, more branching does more for a fractional solution than more rows.
        rounds = _ROUNDS_IN_A_BRANCH if fixings else math.inf
        objective, reached = -math.inf, []
        while (answer := self.relaxation.solve(deadline, cutoff)) is not None:
            if self._pools and not self.hard and len(self._rows) > _MANY_ROWS:
                self.hard = True
                self.relaxation.expect_long_solves()
            self._rows["idle"] = np.where(self.relaxation.loose_rows(), self._rows["idle"] + 1, 0)
            # Only after progress, or the same rows could come and go for ever.
            if answer.objective > objective + NOISE and not keep_rows:
                may_go = (self._rows["column"] >= 0) | (self.hard & (self._rows["pooled"] != NOT_POOLED))
                self._delete((self._rows["idle"] >= _PATIENCE) & may_go)
            objective, x = answer.objective, self.linked_only(answer.x)
            if self.hard and self._recall(x):
                continue
            rounds -= 1
            reached.append(objective)
            if self.hard and (objective > enough or _tails_off(reached)):
                rounds = -1
            if (rounds < 0 and not is_integral(x)) or not self.separate(x):
                return LinearAnswer(self.actions.padded(x), objective)
        return None

    def linked_only(self, x: np.ndarray) -> np.ndarray:
        """A column in no cover cut has no links either, so its value means nothing."""
        return x * self._linked

    def separate(self, x: np.ndarray) -> bool:
        """Add rows that `x` violates, and say whether there were any."""
        demanding = []
        claimed = np.zeros(len(self.games))
        for level in sorted(self.levels, key=lambda level: -level.threshold):
            # The rows of a higher level with as large a fraction imply this one's.
            if x[level.column] > claimed[level.game] + 100 * NOISE:
                claimed[level.game] = x[level.column]
                demanding.append(level)
        if sum(self._separate_level(level, x) for level in demanding) or self._forbid_overspending(x):
            return True
        # Looking over the whole network costs more, so it waits until what is in play is settled.
        if self._fixed.size and not is_integral(x):
            return False
        return bool(
            sum(
                self._grow(each.game, x, each.threshold) and self._separate_level(each, x)
                for each in demanding
            )
        )

    def forbid(self, x: np.ndarray) -> None:
        """Until `forget_budget`, rule out a plan that passes the budget by less than the solver can see."""
        self._forbid_together(np.flatnonzero(self.actions.padded(x) * self.actions.cost), _THIS_BUDGET)

    def forget_budget(self) -> None:
        self._delete(self._rows["column"] == _THIS_BUDGET)

    def plan(self, x: np.ndarray) -> Plan:
        return self.actions.plan(x)

    def _recall(self, x: np.ndarray) -> bool:
        """Bring back rows of the pool that `x` violates, and say whether there were any."""
        found = self._pool.violated(x, min(level.threshold for level in self.levels))
        if not len(found):
            return False
        rows = self._pool.rows[found]
        for level in self.levels:
            level.holds_above = rows["best"][rows["column"] == level.column].max(initial=level.holds_above)
        self._add(self._pool.take(found), rows["lower"], rows["column"], rows["best"], found)
        return True

    def _grow(self, game: int, x: np.ndarray, threshold: float) -> bool:
        self.monitor.check()
        if grown := self.subnetworks[game].grow(x, threshold, self.hard and not is_integral(x)):
            self._passed.pop(game, None)
            self._bring_into_play([self.subnetworks[game]])
        return grown

    def _bring_into_play(self, parts: Sequence[Subnetwork]) -> None:
        known = self.size
        self.actions.add(np.concatenate([part.game.graph.check[part.arcs] for part in parts]))
        for part in self.monitor.each(parts):
            part.refresh()
        if self.size > known:
            self._add_columns()
            if self._training_limit:
                self.limit_training(*self._training_limit)
            if self.actions.constraints.caps:
                self._replace_sums(
                    *self._caps.cap_rows(self.actions, self.scaled, self.actions.payer[known:])
                )

    def _add_columns(self) -> None:
        new = slice(len(self.scaled_cost), None)
        scaled_cost = self.scaled.of(self.actions.cost[new])
        self.relaxation.add_columns(scaled_cost)
        self.scaled_cost, self.upper = (
            np.append(self.scaled_cost, scaled_cost),
            np.append(self.upper, np.ones(len(scaled_cost))),
        )
        self._signature = np.append(self._signature, self._chance.integers(1, 2**40, len(scaled_cost)))
        self._linked = np.append(self._linked, self.actions.role[new] == Role.NO_ACTION)

    def _replace_sums(self, whose: np.ndarray, matrix: csr_matrix, lower: np.ndarray) -> None:
        """Older rows over fewer columns still hold. They stay until idle, which keeps the basis."""
        self._rows["column"][np.isin(self._rows["sum"], whose)] = _SUPERSEDED
        self.add_rows(matrix, lower)
        self._rows["sum"][len(self._rows) - len(whose) :] = whose

    def _forbid_overspending(self, x: np.ndarray) -> bool:
        if not (self.actions.constraints.caps and is_integral(x)):
            return False
        paid = self._caps.overspent(self.actions, np.flatnonzero(x > 0.5))
        if len(paid):
            self._forbid_together(paid, _LASTING)
        return bool(len(paid))

    def _forbid_together(self, paid: np.ndarray, tag: int) -> None:
        self._add(self._row(paid.tolist(), [-1.0] * len(paid)), np.array([1.0 - len(paid)]), tag, -math.inf)

    def _separate_level(self, level: Level, x: np.ndarray) -> bool:
        subnetwork, x = self.subnetworks[level.game], self.actions.padded(x)
        fractions = subnetwork.fractions(x)
        # In a portfolio most games are untouched from one solution to the next.
        question = level.threshold, x[level.column], fractions.round(7).tobytes()
        if self._passed.get(level.game) == question:
            return False
        self.monitor.check()
        cuts = subnetwork.find(fractions, *question[:2], _FEW_CUTS if self.hard else MOST_CUTS)
        if self._add_cuts(level, cuts, x):
            return True
        self._passed[level.game] = question
        return False

    def _add_cuts(self, level: Level, cuts: CoverCuts, x: np.ndarray) -> bool:
        if not len(cuts):
            return False
        columns = self.subnetworks[level.game].columns[cuts.legs]
        matrix, constant = self.actions.in_states(columns, cuts.escapes)
        cover = matrix @ x + constant
        rows = np.flatnonzero(cover < x[level.column] - 5 * NOISE)
        if not len(rows):
            return False
        # The most violated first, then the shortest, then those that hold for the most thresholds.
        rows = rows[np.lexsort((cuts.best[rows], np.diff(matrix.indptr)[rows], cover[rows].round(3)))]
        rows = rows[np.sort(np.unique((matrix @ self._signature + constant)[rows], return_index=True)[1])]
        if len(rows) > _PLENTY:
            rows = rows[self.actions.one_for_each_stop(columns[rows], cuts.legs[rows] != NO_LEG)]
        matrix = matrix[rows]
        self._link(matrix.indices)
        ends = matrix.indptr[1:]
        with_level = csr_matrix(
            (
                np.insert(matrix.data, ends, -1.0),
                np.insert(matrix.indices, ends, level.column),
                matrix.indptr + np.arange(len(rows) + 1),
            ),
            (len(rows), self.size),
        )
        self._add_pooled(with_level, -constant[rows], level.column, cuts.best[rows])
        level.holds_above = max(level.holds_above, cuts.best[rows].max())
        return True

    def _row(self, columns: Sequence[int], values: Sequence[float]) -> csr_matrix:
        return csr_matrix((values, columns, [0, len(columns)]), (1, self.size))

    def _link(self, columns: np.ndarray) -> None:
        new = columns[~self._linked[columns]]
        if len(new):
            new = self.actions.with_airports(new)
            links = self.actions.links(new[~self._linked[new]])
            self._linked[new] = True
            self._add_pooled(links, np.zeros(links.shape[0]), _LASTING, -math.inf)

    def _add_pooled(
        self, matrix: csr_matrix, lower: np.ndarray, column: int, best: np.ndarray | float
    ) -> None:
        pooled = self._pool.add(matrix, lower, column, best) if self._pools else NOT_POOLED
        self._add(matrix, lower, column, best, pooled)

    def _add(
        self,
        matrix: csr_matrix,
        lower: np.ndarray,
        column: np.ndarray | int,
        best: np.ndarray | float,
        pooled: np.ndarray | int = NOT_POOLED,
    ) -> None:
        rows = np.zeros(len(lower), self._rows.dtype)
        rows["column"], rows["best"], rows["sum"], rows["pooled"] = column, best, _NO_SUM, pooled
        self._rows = np.concatenate([self._rows, rows])
        self.relaxation.add_rows(matrix, lower)

    def _delete(self, rows: np.ndarray) -> None:
        if rows.any():
            self._pool.put_back(self._rows["pooled"][rows])
            self.relaxation.delete_rows(np.flatnonzero(rows))
            self._rows = self._rows[~rows]


def _tails_off(objectives: Sequence[float]) -> bool:
    return len(objectives) > _TAIL_ROUNDS and objectives[-1] < objectives[-1 - _TAIL_ROUNDS] * (
        1 + _TAIL_SHARE
    )


def fractional(x: np.ndarray) -> np.ndarray:
    return np.abs(x - np.rint(x)) >= NOISE


def is_integral(x: np.ndarray) -> bool:
    return not fractional(x).any()
