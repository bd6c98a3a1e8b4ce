"""Shares turned into days: which flights each airport screens on which date."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import NamedTuple, Union

from .monitor import Monitor

# Shares are drawn in whole parts of a day, so that no rounding can add a flight or lose one.
PARTS = 10**9
# A sum of shares this little above a whole number is that number, as stored with fewer digits.
_ROUNDING = 1e-6


class Post(NamedTuple):
    """One flight, screened by the airport where it lands or, `at_exit`, by the one that it leaves."""

    origin: str
    destination: str
    at_exit: bool

    @property
    def airport(self) -> str:
        return self.origin if self.at_exit else self.destination

    @property
    def far_end(self) -> str:
        return self.destination if self.at_exit else self.origin


class Duty(NamedTuple):
    day: date
    post: Post


class TimedDuty(NamedTuple):
    """One service, which arrives or leaves `minute` after the midnight of `day`. Teams count from 1."""

    day: date
    post: Post
    minute: int
    flight: str
    team: int

    def starts(self, duty_minutes: int) -> int:
        """Below 0 for a departure whose duty starts the day before."""
        return self.minute - duty_minutes * self.post.at_exit


AnyDuty = Union[Duty, TimedDuty]


@dataclass(frozen=True, eq=False)
class Draw:
    """`duties` are in order of date, airport and flight, which tells nothing of how they were drawn."""

    days: Sequence[date]
    shares: Mapping[Post, float]
    duties: Sequence[AnyDuty]
    seeded: bool
    title: str = ""
    illustrative: bool = False
    # By airport code, its city or name if known.
    places: Mapping[str, str] = field(default_factory=dict)
    # The rest is for a draw on a timetable, whose duties are timed.
    duty_minutes: int = 0
    products: Mapping[Post, str] = field(default_factory=dict)
    # By airport, the sides that it screens as a whole, each as its `at_exit`.
    screened_whole: Mapping[str, Sequence[bool]] = field(default_factory=dict)
    airport_sample: float | None = None
    # By airport, the days for which another day of a dated timetable stood in.
    assumed_days: Mapping[str, Collection[date]] = field(default_factory=dict)

    def place(self, code: str) -> str:
        return f"{self.places[code]} ({code})" if code in self.places else code

    @property
    def airports(self) -> list[str]:
        return sorted({post.airport for post in self.shares} | self.screened_whole.keys())

    def duties_by_airport(self) -> dict[str, list[AnyDuty]]:
        found: dict[str, list[AnyDuty]] = {airport: [] for airport in self.airports}
        for duty in self.duties:
            found[duty.post.airport].append(duty)
        return found


def teams_for(load: float) -> int:
    """The most flights that a draw gives an airport on one day, if its shares add up to `load`."""
    return max(int(-((_ROUNDING - load) // 1)), int(load > 0))


def dates_from(start: date, count: int) -> list[date]:
    return [start + timedelta(days) for days in range(count)]


def draw_duties(
    shares: Mapping[Post, float], days: Sequence[date], seed: int | None, monitor: Monitor
) -> Iterator[Duty]:
    """Without a seed, every number comes from the operating system, so there is no state to find.

    With one, each airport and date has a stream of its own. Its duties then depend on no other airport's
    shares, and on neither the first date nor the number of days.
    """
    by_airport: dict[str, dict[Post, float]] = defaultdict(dict)
    for post in sorted(shares, key=lambda post: (post.airport, post.at_exit, post.far_end)):
        by_airport[post.airport][post] = shares[post]
    parts = {airport: _in_parts(own) for airport, own in by_airport.items()}
    for done, day in enumerate(days):
        monitor.check()
        monitor.progress(done / len(days))
        for airport, own in parts.items():
            # A seed is the user's choice, and comes with a warning.
            chance = random.SystemRandom() if seed is None else random.Random(f"{seed} {day} {airport}")  # nosec B311
            drawn = _sample(own, chance)
            yield from (Duty(day, post) for post in own if post in drawn)


def _in_parts(shares: Mapping[Post, float]) -> dict[Post, int]:
    parts = {post: round(share * PARTS) for post, share in shares.items()}
    excess = sum(parts.values()) - teams_for(sum(shares.values())) * PARTS
    for post in sorted(parts, key=lambda post: (parts[post] == PARTS, -parts[post])):
        taken = min(max(excess, 0), parts[post])
        parts[post] -= taken
        excess -= taken
    return parts


def _sample(parts: Mapping[Post, int], chance: random.Random) -> set[Post]:
    """Systematic sampling: the shares lie end to end in a random order, under marks one whole day apart."""
    # Only `random()` is promised to repeat in every version of Python.
    order = sorted(parts, key=lambda _: chance.random())
    mark, end, drawn = int(chance.random() * PARTS), 0, set()
    for post in order:
        end += parts[post]
        if mark < end:
            drawn.add(post)
            mark += PARTS
    return drawn
