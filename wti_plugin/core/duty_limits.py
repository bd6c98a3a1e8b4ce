"""What a timetable lets a plan count on: services that exist, and no more at once than there are teams."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy.sparse import csr_matrix, vstack

from .duties import Post
from .monitor import Monitor
from .network import Network
from .plan import Plan
from .roster import TeamLimits, shares_of
from .timed_duties import overlaps, slots_between
from .timetable import Timetable


@dataclass(frozen=True, eq=False)
class DutyPeaks:
    """Each row of `duties` counts, by check, the services that its airport could be screening at one moment.

    `unserved` marks the checks, at the airports that were asked about, which have no service.
    """

    duties: csr_matrix
    airports: np.ndarray
    unserved: np.ndarray
    timetable: Timetable
    minutes: int

    @classmethod
    def of(
        cls, network: Network, timetable: Timetable, acting: np.ndarray, minutes: int, monitor: Monitor
    ) -> DutyPeaks:
        """`acting` is by airport. The rows hold for any day that could be drawn from this timetable."""
        unserved = acting[network.checks.owner]
        rows: dict[tuple[int, ...], int] = {}
        for airport, checks in _checks_by_post(network, np.flatnonzero(unserved)).items():
            for clique in _cliques(timetable, airport, checks, minutes, monitor):
                rows[clique] = network.airport_index[airport]
        listed = np.fromiter(chain(*rows), int)
        row = np.repeat(np.arange(len(rows)), np.array([len(each) for each in rows], int))
        unserved[listed] = False
        duties = csr_matrix((np.ones(len(listed)), (row, listed)), (len(rows), len(unserved)))
        return cls(duties, np.array(list(rows.values()), int), unserved, timetable, minutes)

    def limits(self, network: Network, teams: np.ndarray) -> TeamLimits:
        """`teams` is by airport, and infinite where there is no limit. No team meets a flight that is not."""
        binding = np.flatnonzero(self.duties @ np.ones(len(self.unserved)) > teams[self.airports])
        checks = np.flatnonzero(self.unserved)
        owners, row = np.unique(network.checks.owner[checks], return_inverse=True)
        closed = csr_matrix((np.ones(len(checks)), (row, checks)), (len(owners), len(self.unserved)))
        return TeamLimits(
            csr_matrix(vstack([self.duties[binding], closed])),
            np.concatenate([teams[self.airports[binding]], np.zeros(len(owners))]),
        )

    def load(self, network: Network, plan: Plan) -> np.ndarray:
        """By airport, the most that the shares of its duties in progress ever add up to."""
        load = np.zeros(len(network.airports))
        np.maximum.at(load, self.airports, self.duties @ shares_of(plan))
        return load


def _checks_by_post(network: Network, checks: np.ndarray) -> dict[str, dict[Post, int]]:
    routes, code = network.checks.route[checks], network.airports.code
    ends = code[network.routes.origin[routes]], code[network.routes.destination[routes]]
    found: dict[str, dict[Post, int]] = defaultdict(dict)
    for check, origin, destination in zip(checks.tolist(), *ends):
        post = Post(origin, destination, check >= network.checks.first_exit)
        found[post.airport][post] = check
    return found


def _cliques(
    timetable: Timetable, airport: str, checks: dict[Post, int], minutes: int, monitor: Monitor
) -> Iterator[tuple[int, ...]]:
    if schedule := timetable.schedules.get(airport):
        for first, last in monitor.each(schedule.distinct_spells()):
            slots = slots_between(schedule, checks, first, last, minutes)
            own = [checks[slot.post] for slot in slots]
            yield from (tuple(sorted(own[clique.start : clique.stop])) for clique in overlaps(slots))
