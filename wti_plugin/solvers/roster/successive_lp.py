"""Good shares for a given choice of airports, by successive linear programming.

They prove nothing: the evaluator values what they find, and the master problem bounds it.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.checks import NO_CHECK, state_of
from ...core.monitor import Deadline, Monitor
from ...core.roster import Roster
from ..highs import OutOfTime, Relaxation
from ..itineraries import Pool, joined
from .exposures import Exposures, expected_penalty, worth_less
from .limits import Limits
from .stage import Stage

_MOST_ROUNDS = 60
_SIZE = 1000.0
# What the whole budget is worth, as a share of the games' size: enough that no money is spent for nothing.
_THRIFT = 1e-7
_OBJECTIVE_SIZE = 1e6


class SuccessiveLp:
    """For the airports of `start`. Its new shares are the first guess, and `barred` checks get none."""

    def __init__(
        self,
        stage: Stage,
        limits: Limits,
        pool: Pool[Exposures],
        start: Roster,
        barred: np.ndarray | None = None,
    ) -> None:
        self._stage, self._limits, self._pool, self._start = stage, limits, pool, start
        owner = limits.network.checks.owner
        usable = np.zeros(len(owner) + 1, bool)
        for game in stage.games:
            usable[game.graph.check] = True
        staffed = start.trained & limits.constraints.eligible & (limits.free_teams > 0)
        usable = usable[:-1] & staffed[owner] & (limits.in_place == 0)
        self._checks = np.flatnonzero(usable if barred is None else usable & ~barred)
        self._column = np.full(len(owner) + 1, -1)
        self._column[self._checks] = np.arange(len(self._checks))
        # After the shares come the scores: one for the worst game, or one for each game of a sum.
        self._weights = np.ones(1) if not stage.is_sum else stage.weights / stage.total_weight
        self._score_of = np.arange(len(stage.games)) * (stage.is_sum)
        self._size = len(self._checks) + len(self._weights)
        self._limit_rows = self._rows_for_limits()

    def improved(self, beyond: float, enough: float, monitor: Monitor, deadline: Deadline) -> Roster | None:
        """The cheapest shares for the highest score up to `enough`. None if it seems not to pass `beyond`."""
        stage, shares = self._stage, self._start.shares[self._checks]
        in_play = self._varied(self._pool.known, shares, stage.ceilings + stage.resolution)
        best, best_score, last = None, -np.inf, (np.inf, np.inf)
        for _ in range(_MOST_ROUNDS):
            answer = None
            # The best so far is worth having, and the next step of the search will notice the time.
            with suppress(OutOfTime):
                answer = self._solve(in_play, shares, enough, monitor, deadline)
            if answer is None:
                break
            x, hoped = answer
            if stage.score(hoped) < beyond - 1e-3 * stage.size * stage.total_weight:
                break
            roster = self._limits.fitted(self._start, self._checks, x)
            shares, margin = roster.shares[self._checks], 1e-12 * stage.size
            found = joined(
                [
                    worth_less(game, at, game.detection(roster), hoped[at] - margin)
                    for at, game in enumerate(monitor.each(stage.games))
                ]
            )
            reached = hoped.copy()
            np.minimum.at(reached, found.game, found.values(self._detection(found, shares)[0]))
            score, cost = stage.score(reached), shares @ self._limits.cost[self._checks]
            if score >= best_score - stage.noise / 10:
                best, best_score = roster, max(score, best_score)
            fresh = self._varied(found[np.flatnonzero(~np.isin(found.keys(), in_play.keys()))], shares, hoped)
            if len(fresh):
                self._pool.add(fresh)
                in_play = joined([in_play, fresh])
            elif (
                abs(score - last[0]) <= stage.noise / 10 and abs(cost - last[1]) <= 1e-9 * cost
            ) or not in_play.caught_once:
                break
            last = score, cost
        return best

    def _varied(self, found: Exposures, shares: np.ndarray, below: np.ndarray) -> Exposures:
        """Of those that meet the same shares, the one that suits him best."""
        values = found.values(self._detection(found, shares)[0])
        order = np.argsort(values, kind="stable")
        order = order[values[order] < below[found.game[order]]]
        keys = found.keys(self._column[found.checks] >= 0)[order]
        return found[order[np.unique(keys, return_index=True)[1]]]

    def _detection(self, found: Exposures, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """By check, and how much more it is for a whole share."""
        trained, side_screened, _ = self._start.actions_at(self._limits.network, found.checks)
        off, on = (
            np.take_along_axis(found.probabilities, state_of(trained, side_screened, day)[:, :, None], 2)[
                :, :, 0
            ]
            for day in (0, 1)
        )
        column = self._column[found.checks]
        swing = (on - off) * (column >= 0) * (found.checks != NO_CHECK)
        return off + swing * np.append(shares, 0.0)[column], swing

    def _solve(
        self, in_play: Exposures, shares: np.ndarray, enough: float, monitor: Monitor, deadline: Deadline
    ) -> tuple[np.ndarray, np.ndarray] | None:
        """New shares, and what each game would be worth if values were linear around the old ones."""
        stage, count = self._stage, len(self._checks)
        detection, swing = self._detection(in_play, shares)
        penalty, slopes = expected_penalty(in_play.penalty, detection, in_play.caught_once)
        column, slopes = self._column[in_play.checks], slopes * swing
        at_no_share = in_play.fare + penalty - (slopes * np.append(shares, 0.0)[column]).sum(axis=1)
        row, leg = np.nonzero(slopes)
        rising = np.flatnonzero(stage.rising[in_play.game])
        entries = np.append(slopes[row, leg] / stage.size, -np.ones(len(rising)))
        places = (
            np.append(row, rising),
            np.append(column[row, leg], count + self._score_of[in_play.game[rising]]),
        )
        starts = np.where(stage.rising, stage.offsets, stage.kept)
        limit_rows, limit_lower = self._limit_rows
        highest = np.append(np.zeros(count), -self._weights)
        matrix = vstack(
            [csr_matrix((entries, places), (len(in_play), self._size)), limit_rows, highest[None]]
        )
        most = min(enough, stage.ceiling) / stage.total_weight / stage.size
        lower = np.concatenate([(starts[in_play.game] - at_no_share) / stage.size, limit_lower, [-most]])
        lp, cost = Relaxation(monitor), self._limits.cost[self._checks]
        # Even a share that costs nothing is work for somebody.
        charge = np.minimum(cost / (self._limits.budget or 1.0), 1e3) + 1e-4
        lp.add_columns(_OBJECTIVE_SIZE * np.append(_THRIFT * charge, -self._weights))
        tops = np.ones(1) if not stage.is_sum else (stage.ceilings - stage.offsets) / stage.size
        lp.set_bounds(np.arange(count, self._size), -np.ones(len(tops)), tops)
        lp.add_rows(csr_matrix(matrix) * _SIZE, lower * _SIZE)
        if (answer := lp.solve(deadline)) is None:
            return None
        return answer.x[:count], starts + stage.rising * stage.size * answer.x[count + self._score_of]

    def _rows_for_limits(self) -> tuple[csr_matrix, np.ndarray]:
        limits = self._limits
        owner, cost = limits.network.checks.owner[self._checks], limits.cost[self._checks]
        rows = list(zip(limits.budgets.charges(cost, owner).toarray(), limits.left_for_flights(self._start)))
        rows += [(1.0 * (owner == airport), limits.free_teams[airport]) for airport in np.unique(owner)]
        rows = [(used / used.max(), room / used.max()) for used, room in rows if used.sum() > room]
        matrix = np.zeros((len(rows), self._size))
        for at, (used, _) in enumerate(rows):
            matrix[at, : len(used)] = -used
        return csr_matrix(matrix), -np.array([room for _, room in rows])
