"""The linear relaxation of "the cheapest roster that reaches a score". It grows as rows are broken."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
from scipy.sparse import csr_matrix, diags

from ...core.monitor import Deadline, Monitor
from ...core.roster import Roster
from ..actions import NO_COLUMN, Actions, Role
from ..highs import LinearAnswer, Relaxation
from ..itineraries import Pool, joined
from .exposures import Exposures, worth_less
from .knapsack_cuts import NOISE, OFF, ON, strongest_covers
from .limits import Limits
from .stage import Stage

# By column: the range that a branch has left it.
Ranges = Mapping[int, tuple[float, float]]

_INTEGRAL = 1e-6
# Rows and costs are scaled up to this, so that HiGHS's absolute tolerances matter less.
_SIZE = 512.0
_VIOLATED = 1e-6
# Rows are eased by this much. Otherwise rounding can cut off a roster that meets it exactly.
_EASED = 2e-7
_ROWS_AT_A_TIME = 300
_SPARE_ROWS = 600
# While airports are in part bought, a row this slightly broken is not worth another round.
_WORTH_A_ROUND = 1e-3
_ROW = np.dtype([("game", int), ("demand", float), ("depth", int)])
_NO_GAME = _EVERYWHERE = -1


class Master:
    """With `whole_shares`, its rows hold for fixed plans only."""

    def __init__(
        self, stage: Stage, limits: Limits, pool: Pool[Exposures], monitor: Monitor, whole_shares: bool
    ) -> None:
        self.stage, self.whole_shares = stage, whole_shares
        self._limits, self._pool, self._monitor = limits, pool, monitor
        self.actions, self._lp = Actions(stage.games), Relaxation(monitor)
        self._unit = (limits.budget or float(self.actions.possible_costs.max(initial=0)) or 1.0) / _SIZE
        # Each row holds while its game is asked for its demand, and below the node at its depth.
        self._rows = np.empty(0, _ROW)
        self._lower, self._upper, self.check = np.empty(0), np.empty(0), np.empty(0, int)
        self.lower, self.upper = self._lower, self._upper
        self._demands = stage.ceilings
        if stage.is_sum:
            # Each game's value and their mean, as shares of the games' size.
            self._worth = np.array([self.actions.add_blank() for _ in range(len(stage.games) + 1)])
            self._add_columns(np.empty(0, int))
            self._upper[self._worth[:-1]] = stage.ceilings / stage.size
            self._add_rows(
                csr_matrix(_SIZE * np.append(stage.weights / stage.total_weight, -1.0)), np.zeros(1)
            )

    def aim(self, stage: Stage, score: float) -> None:
        """`stage` is the first one, or that with some games kept."""
        self.stage = stage
        if not stage.is_sum:
            self._demands = stage.demands(score)
        else:
            mean = (score + stage.weights @ stage.offsets) / stage.total_weight / stage.size
            self._lower[self._worth[-1]] = min(mean, 1.0)
        covers = self._rows["game"] != _NO_GAME
        self._delete(covers & (self._rows["demand"] != self._demands[self._rows["game"]]))

    def enter(self, ranges: Ranges, depth: int) -> None:
        """Move to a node of a depth-first search."""
        self._delete(self._rows["depth"] >= depth)
        self._depth, self.lower, self.upper = depth, self._lower.copy(), self._upper.copy()
        for column, (lower, upper) in ranges.items():
            self.lower[column], self.upper[column] = lower, upper
        self._lp.set_bounds(np.arange(len(self.lower)), self.lower, self.upper)

    def solve(self, most: float, deadline: Deadline) -> LinearAnswer | None:
        """None if no roster at this node reaches the score for `most`. The objective is in money."""
        cutoff, last = most / self._unit * (1 + 1e-11) + 1e-9, None
        while True:
            answer = self._lp.solve(deadline, cutoff) if self.actions.size else LinearAnswer(np.empty(0), 0.0)
            if answer is None:
                return None
            x = np.clip(answer.x, self.lower, self.upper)
            if last is None and (covers := self._rows["game"] != _NO_GAME).sum() > _SPARE_ROWS:
                self._delete(covers & self._lp.loose_rows())
            if last is not None and np.array_equal(x, self.actions.padded(last)):
                # HiGHS takes the new rows as met, so adding them again would never end.
                return LinearAnswer(x, answer.objective * self._unit)
            last = x
            if self._add_limits(x):
                continue
            if (added := self._add_covers(x)) is None:
                return None
            if not added:
                return LinearAnswer(self.actions.padded(x), answer.objective * self._unit)

    def undecided(self, x: np.ndarray, margin: float = _INTEGRAL) -> np.ndarray:
        """The columns that must be 0 or 1, and are not."""
        role = self.actions.role[: len(x)]
        last = Role.W if self.whole_shares else Role.N
        return np.flatnonzero((role <= last) & (np.abs(x - x.round()) > margin))

    def roster(self, x: np.ndarray) -> Roster:
        """With its airports rounded, and its shares shrunk to fit."""
        flights = np.flatnonzero(np.isin(self.actions.role, (Role.A, Role.W)) & (x > 0))
        checks, at = np.unique(self.check[flights], return_inverse=True)
        shares = np.bincount(at, x[flights], len(checks)).astype(float)
        return self._limits.fitted(
            self.actions.plan(x), checks, shares.round() if self.whole_shares else shares
        )

    def overrated(self, x: np.ndarray) -> np.ndarray:
        """By column, how much its share's chord may be to blame for itineraries that fall short."""
        blame = np.zeros(self.actions.size + 1)
        fractionality = np.append((x - self.lower) * (self.upper - x), 0.0)
        for found in (self._pool.known, *self._search(x, cautious=False)):
            columns = self.actions.of_checks(found.checks)
            short = self._wanted(x)[found.game] - found.values(self._detection(found, x, columns))
            swing = found.probabilities[:, :, ON] - found.probabilities[:, :, OFF]
            own = fractionality[columns[:, :, 2:]] * swing**2
            part = own / np.maximum(own.sum(axis=(1, 2), keepdims=True), 1e-300)
            np.add.at(blame, columns[:, :, 2:], part * np.maximum(short, 0)[:, None, None])
        return blame[:-1]

    def _wanted(self, x: np.ndarray) -> np.ndarray:
        if not self.stage.is_sum:
            return self._demands
        return np.minimum(x[self._worth[:-1]] * self.stage.size, self._demands)

    def _states(self, x: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return self.actions.state_fractions(x, columns.reshape(-1, 4)).reshape(*columns.shape[:-1], 5)

    def _detection(self, found: Exposures, x: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return (found.probabilities * self._states(x, columns)).sum(axis=2)

    def _search(self, x: np.ndarray, cautious: bool) -> Iterator[Exposures]:
        """If `cautious`, an action that is only in part bought counts for nothing."""
        actions, owner, x = self.actions, self.actions.network.checks.owner, self.actions.padded(x).copy()
        wanted_values = self._wanted(x)
        if cautious:
            x[self.undecided(x)] = 0.0
            x = np.where(actions.role == Role.W, x * x[actions.side], x * x[actions.training])
        acting = np.zeros(len(self._limits.free_teams), bool)
        acting[actions.payer[(actions.role == Role.T) & (x > NOISE)]] = True
        for number, (game, wanted) in enumerate(zip(self.stage.games, wanted_values)):
            self._monitor.check()
            arcs = np.flatnonzero(acting[owner[game.graph.check]])
            detection = actions.undisturbed(game)
            states = self._states(x, actions.of_checks(game.graph.check[arcs]))
            detection[arcs] = np.clip((game.probabilities_of(arcs) * states).sum(axis=1), 0, 1)
            yield worth_less(game, number, detection, wanted - 1e-11 * self.stage.size)

    def _add_covers(self, x: np.ndarray) -> int | None:
        """How many rows were added. None if an itinerary can never be worth enough."""
        fractional = len(self.undecided(x)) > 0
        least = _WORTH_A_ROUND if fractional else 0.0
        added = self._cover(self._pool.known, x, least)
        for cautious in (False, True)[: 1 + fractional]:
            if added == 0:
                added = self._cover(joined(list(self._search(x, cautious))), x, least)
        return added

    def _cover(self, found: Exposures, x: np.ndarray, least: float) -> int | None:
        columns = self.actions.of_checks(found.checks)
        states = self._states(x, columns)
        # Most are worth enough even with every fractional airport at its weakest.
        weakest = _weakest(found.probabilities, states, self.whole_shares)
        short = np.flatnonzero(found.values(weakest) < self._wanted(x)[found.game] - 1e-11 * self.stage.size)
        if not len(short):
            return 0
        found = found[short]
        columns, states = (each[short, : found.checks.shape[1]] for each in (columns, states))
        low, width = self._share_ranges(columns)
        ends, weights = found.probabilities.copy(), states.copy()
        swing = ends[:, :, ON] - ends[:, :, OFF]
        ends[:, :, OFF] += low * swing
        ends[:, :, ON] = ends[:, :, OFF] + width * swing
        staffed = states[:, :, OFF] + states[:, :, ON]
        weights[:, :, ON] = np.clip((states[:, :, ON] - low * staffed) / width, 0, np.maximum(staffed, 0))
        weights[:, :, OFF] = staffed - weights[:, :, ON]
        wanted = self._wanted(x)[found.game]
        covers = strongest_covers(found, ends, weights, wanted, self._demands[found.game], self.whole_shares)
        points = covers.points
        slope = (points[:, :, ON] - points[:, :, OFF]) / width[covers.rows]
        points[:, :, OFF] -= low[covers.rows] * slope
        points[:, :, ON] = points[:, :, OFF] + slope
        steepest = 1.0 if not self.stage.is_sum else np.maximum(covers.need_slope * self.stage.size, 1.0)
        factor = _SIZE / np.maximum(np.abs(points).max(axis=(1, 2), initial=0), steepest)
        broken = np.flatnonzero((covers.shortfall * factor > _VIOLATED) & (covers.shortfall > least))
        keys = found[covers.rows[broken]].keys() if len(broken) else broken
        broken = broken[np.sort(np.unique(keys, return_index=True)[1])][:_ROWS_AT_A_TIME]
        if not len(broken):
            return 0
        rows = covers.rows[broken]
        self._pool.add(found[rows])
        self._add_columns(found.checks[rows].ravel())
        matrix, constant = self.actions.scoring(self.actions.of_checks(found.checks[rows]), points[broken])
        need = covers.need[broken] - constant
        if self.stage.is_sum:
            places = np.arange(len(rows)), self._worth[found.game[rows]]
            matrix -= csr_matrix((covers.need_slope[broken] * self.stage.size, places), matrix.shape)
            need -= covers.need_slope[broken] * wanted[rows]
        if (np.diff(matrix.indptr) == 0).any():
            return None
        facts = np.empty(len(rows), _ROW)
        facts["game"], facts["demand"] = found.game[rows], self._demands[found.game[rows]]
        facts["depth"] = np.where((width[rows] < 1).any(axis=(1, 2)), self._depth, _EVERYWHERE)
        self._add_rows(csr_matrix(diags(factor[broken]) @ matrix), need * factor[broken], facts)
        return len(rows)

    def _share_ranges(self, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The lower end and the width, for the columns A and W of each check."""
        flights = np.full_like(columns[:, :, 2:], NO_COLUMN) if self.whole_shares else columns[:, :, 2:]
        low = np.append(self.lower, 0.0)[flights]
        return low, np.append(self.upper, 1.0)[flights] - low

    def _add_columns(self, checks: np.ndarray) -> None:
        actions, constraints, start = self.actions, self._limits.constraints, len(self._lower)
        actions.add(checks)
        if not len(new := np.arange(start, actions.size)):
            return
        checks = checks[checks >= 0]
        self.check = np.append(self.check, np.zeros(len(new), int))
        self.check[actions.of_checks(checks)] = checks[:, None]
        role = actions.role[new]
        trained, side_screened, _ = constraints.existing.actions_at(actions.network, self.check[new])
        lower = 1.0 * (trained & ((role == Role.T) | (role == Role.N) & side_screened))
        upper = np.where((role <= Role.N) & ~constraints.eligible[actions.payer[new]], lower, 1.0)
        self._lower, self.lower = np.append(self._lower, lower), np.append(self.lower, lower)
        self._upper, self.upper = np.append(self._upper, upper), np.append(self.upper, upper)
        # A cost far beyond the budget is as prohibitive as any higher one, and only lowers a bound.
        self._lp.add_columns(np.minimum(actions.cost[new] / self._unit, 1e9 * _SIZE))
        self._lp.set_bounds(new, lower, upper)
        links = actions.links(new)
        self._add_rows(links * _SIZE, np.zeros(links.shape[0]), eased=0.0)

    def _add_limits(self, x: np.ndarray) -> bool:
        """Rows for the caps and teams that `x` oversteps, over the columns that there are by now."""
        actions, limits = self.actions, self._limits
        rows, lower = [], []
        caps = limits.budgets.amounts[0]
        for cap in 1 + np.flatnonzero((limits.budgets.spent(actions.cost * x, actions.payer) > caps)[1:]):
            costs = limits.budgets.charges(actions.cost, actions.payer)[cap].toarray()[0]
            rows.append(-costs / costs.max())
            lower.append(-caps[cap] / costs.max())
        new_flight = np.isin(actions.role, (Role.A, Role.W)) & (limits.in_place[self.check] == 0)
        staffing = new_flight & np.isfinite(limits.free_teams[actions.payer])
        for side in np.unique(actions.side[staffing & (x > NOISE)]):
            teams, trained = limits.free_teams[actions.payer[side]], actions.training[side]
            own = staffing & (actions.side == side)
            # The teams are there only as far as the airport, or its side, is in each state.
            for flights, room in (
                (staffing & (actions.training == trained), {trained: teams}),
                (own & (actions.role == Role.A), {trained: teams, side: -teams}),
                (own & (actions.role == Role.W), {side: teams}),
            ):
                row = -1.0 * flights
                row[list(room)] = list(room.values())
                rows.append(row / max(teams, 1.0))
                lower.append(0.0)
        broken = [at for at, row in enumerate(rows) if (lower[at] - row @ x) * _SIZE > _VIOLATED]
        if broken:
            self._add_rows(csr_matrix(np.array(rows)[broken] * _SIZE), np.array(lower)[broken] * _SIZE)
        return bool(broken)

    def _add_rows(
        self, matrix: csr_matrix, lower: np.ndarray, facts: np.ndarray | None = None, eased: float = _EASED
    ) -> None:
        if facts is None:
            facts = np.array([(_NO_GAME, 0.0, _EVERYWHERE)] * len(lower), _ROW)
        self._lp.add_rows(matrix, lower - eased)
        self._rows = np.append(self._rows, facts)

    def _delete(self, rows: np.ndarray) -> None:
        if rows.any():
            self._lp.delete_rows(np.flatnonzero(rows))
            self._rows = self._rows[~rows]


def _weakest(probabilities: np.ndarray, states: np.ndarray, whole_shares: bool) -> np.ndarray:
    """By check, the detection in the weakest mix of training and airport screening that has any weight."""
    if whole_shares:
        return np.where(states > NOISE, probabilities, 1.0).min(axis=2)
    staffed, caught = states[:, :, OFF] + states[:, :, ON], probabilities * states
    by_side = np.divide(
        caught[:, :, OFF] + caught[:, :, ON], staffed, out=np.ones(staffed.shape), where=staffed > NOISE
    )
    return np.minimum(by_side.min(axis=2), np.where(states[:, :, 0] > NOISE, probabilities[:, :, 0], 1.0))
