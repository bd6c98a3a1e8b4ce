"""Shares turned into real services, each with exactly its share, and dealt to teams that are free.

Duties are intervals of time, so the limits on teams form an interval matrix, which is totally unimodular. The
shares are then a flow along the time line, and dependent rounding (Gandhi, Khuller, Parthasarathy and
Srinivasan 2006, doi:10.1145/1147954.1147956) makes that flow whole without bias.
"""

from __future__ import annotations

import heapq
import random
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from .duties import PARTS, Post, TimedDuty, teams_for
from .errors import InputError
from .language import format_number, tr
from .monitor import Monitor
from .timetable import DAY_MINUTES, Schedule, Timetable

# A service is listed at most this many days before it lands, or one after.
_LONGEST_FLIGHT = 3
_FLIGHTS_NAMED = 8


class Slot(NamedTuple):
    """A service that could be screened. It would hold a team from `start` until just before `end`.

    Both are in minutes since the calendar began.
    """

    start: int
    end: int
    post: Post
    flight: str

    def duty(self, team: int) -> TimedDuty:
        day, minute = divmod(self.end if self.post.at_exit else self.start, DAY_MINUTES)
        return TimedDuty(date.fromordinal(day), self.post, minute, self.flight, team)


def slots_between(
    schedule: Schedule, posts: Collection[Post], first: date, last: date, minutes: int
) -> list[Slot]:
    """In order of time, the services of these posts that arrive or leave on these days."""
    slots = set()
    earliest, latest = first.toordinal(), last.toordinal()
    for day in range(max(earliest - _LONGEST_FLIGHT, 1), min(latest + 1, date.max.toordinal()) + 1):
        for post, minute, flight in schedule.listed_on(date.fromordinal(day)):
            if post in posts and earliest <= day + minute // DAY_MINUTES <= latest:
                start = day * DAY_MINUTES + minute - minutes * post.at_exit
                slots.add(Slot(start, start + minutes, post, flight))
    return sorted(slots)


def overlaps(slots: Sequence[Slot]) -> Iterator[range]:
    """The maximal cliques. Duties are equally long, so each is a run of neighbours."""
    oldest = 0
    for newest, slot in enumerate(slots):
        while slots[oldest].end <= slot.start:
            oldest += 1
        if newest + 1 == len(slots) or slots[oldest].end <= slots[newest + 1].start:
            yield range(oldest, newest + 1)


def slots_by_airport(
    shares: Mapping[Post, float], timetable: Timetable, days: Sequence[date], minutes: int, monitor: Monitor
) -> dict[str, list[Slot]]:
    airports = sorted({post.airport for post in shares} & timetable.schedules.keys())
    return {
        airport: slots_between(timetable.schedules[airport], shares, days[0], days[-1], minutes)
        for airport in monitor.each(airports)
    }


def draw_timed_duties(
    shares: Mapping[Post, float],
    slots: Mapping[str, Sequence[Slot]],
    teams: Mapping[str, float],
    seed: int | None,
    monitor: Monitor,
) -> list[TimedDuty]:
    """An airport that `teams` lacks has as many as it needs. Without a seed, the system gives each number."""
    needs = {airport: _teams_needed(own, shares, teams.get(airport)) for airport, own in slots.items()}
    duties: list[TimedDuty] = []
    for done, (airport, own) in enumerate(slots.items()):
        monitor.progress(done / len(slots))
        # A seed is the user's choice, and comes with a warning.
        chance = random.SystemRandom() if seed is None else random.Random(f"{seed} {own[:1]}")  # nosec B311
        drawn = _rounded(own, [shares[slot.post] for slot in own], chance, monitor)
        duties += _dealt(drawn, needs[airport])
    return sorted(duties, key=lambda duty: (duty.day, duty.post.airport, duty.minute, duty.team))


def _teams_needed(slots: Sequence[Slot], shares: Mapping[Post, float], teams: float | None) -> int:
    loads = {clique: sum(shares[slots[at].post] for at in clique) for clique in overlaps(slots)}
    peak = max(loads, key=loads.__getitem__, default=range(0))
    needed = teams_for(loads.get(peak, 0))
    if teams is None or needed <= teams:
        return needed
    day, minute = divmod(slots[peak[-1]].start, DAY_MINUTES)
    flights = [slots[at].flight or slots[at].post.far_end for at in peak]
    problem = tr(
        "At {airport} on {day} at {time}, the shares of the duties in progress add up to {load}. Teams "
        "needed at once: {needed}. Teams there: {teams}. Flights: {flights}. Raise the teams (TEAMS), "
        "shorten the duty (DUTY_MINUTES), or give this timetable to the national plan, which keeps within "
        "the teams."
    )
    raise InputError(
        problem.format(
            airport=slots[0].post.airport,
            day=date.min + timedelta(max(day - 1, 0)),
            time=clock(minute),
            load=format_number(loads[peak], ".7g"),
            needed=needed,
            teams=int(teams),
            flights=", ".join(flights[:_FLIGHTS_NAMED] + ["…"] * (len(flights) > _FLIGHTS_NAMED)),
        )
    )


def clock(minute: int) -> str:
    return "{:02}:{:02}".format(*divmod(minute % DAY_MINUTES, 60))


def _rounded(
    slots: Sequence[Slot], shares: Sequence[float], chance: random.Random, monitor: Monitor
) -> list[Slot]:
    """Clique `k` lies between the nodes `k` and `k + 1`, and a slot is an arc over all the cliques it is in.

    Beside each clique runs an arc with the part of a team that it leaves idle, so every node's balance is
    whole. No moment then gets more duties than its shares add up to, rounded up.
    """
    parts, cliques = [round(share * PARTS) for share in shares], list(overlaps(slots))
    tails, heads = [0] * len(slots), [0] * len(slots)
    for node, clique in enumerate(cliques):
        # Stored shares may pass a whole number of teams in their last digits.
        excess = sum(parts[at] for at in clique) - teams_for(sum(shares[at] for at in clique)) * PARTS
        for at in sorted(clique, key=lambda at: (parts[at] == PARTS, -parts[at])) if excess > 0 else ():
            taken = min(excess, parts[at])
            parts[at], excess = parts[at] - taken, excess - taken
        for at in clique:
            tails[at], heads[at] = tails[at] if heads[at] else node, node + 1
    idle = [-sum(parts[at] for at in clique) % PARTS for clique in cliques]
    flows, nodes = parts + idle, range(len(cliques))
    _round_flow(flows, [*tails, *nodes], [*heads, *(node + 1 for node in nodes)], chance, monitor)
    return [slot for slot, flow in zip(slots, flows) if flow]


def _round_flow(
    flows: list[int], tails: Sequence[int], heads: Sequence[int], chance: random.Random, monitor: Monitor
) -> None:
    """Walks along fractional arcs until it closes a cycle, and pushes flow round that until one is whole."""
    fractional: dict[int, list[int]] = defaultdict(list)
    for arc, flow in enumerate(flows):
        if flow % PARTS:
            fractional[tails[arc]].append(arc)
            fractional[heads[arc]].append(arc)
    for node in monitor.each(sorted(fractional)):
        while fractional[node]:
            walk: list[tuple[int, int]] = []
            here, reached = node, {}
            while here not in reached:
                reached[here] = len(walk)
                # A node with a whole balance never has just one fractional arc.
                onward = [arc for arc in fractional[here] if not walk or arc != walk[-1][0]]
                # Only `random()` is promised to repeat in every version of Python.
                arc = onward[int(chance.random() * len(onward))]
                walk.append((arc, 1 if tails[arc] == here else -1))
                here = tails[arc] + heads[arc] - here
            cycle = walk[reached[here] :]
            up = min(PARTS - flows[arc] if sign > 0 else flows[arc] for arc, sign in cycle)
            down = min(flows[arc] if sign > 0 else PARTS - flows[arc] for arc, sign in cycle)
            step = up if chance.random() * (up + down) < down else -down
            for arc, sign in cycle:
                flows[arc] += sign * step
                if not flows[arc] % PARTS:
                    fractional[tails[arc]].remove(arc)
                    fractional[heads[arc]].remove(arc)


def _dealt(slots: Sequence[Slot], teams: int) -> Iterator[TimedDuty]:
    """Each duty goes to the team that has been free for longest, which spreads the work."""
    free_from = [(0, team) for team in range(1, teams + 1)]
    for slot in slots:
        team = free_from[0][1]
        heapq.heapreplace(free_from, (slot.end, team))
        yield slot.duty(team)
