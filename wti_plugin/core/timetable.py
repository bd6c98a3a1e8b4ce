"""Which services fly on which day. Every time is the local time of the airport that would screen."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import chain
from statistics import median
from typing import NamedTuple

from .duties import Post, dates_from

DAY_MINUTES = 24 * 60
EVERY_DAY = frozenset(range(7))
# With this many movements on a usual day, a day with under half of them was not listed in full.
_BUSY = 20
_YEAR = timedelta(364)
# This long after a change, a whole week has passed with no flight or duty left over from before it.
_SETTLED = timedelta(12)


class Service(NamedTuple):
    """`minute` counts from the midnight of the day that lists it, so an overnight arrival's exceeds a day."""

    post: Post
    minute: int
    flight: str


class Listing(NamedTuple):
    """A service flies on `weekdays` (Monday is 0) from `first` to `last`. `row` is its place in the table."""

    service: Service
    first: date
    last: date
    weekdays: frozenset[int]
    row: int

    def flies(self, day: date) -> bool:
        return self.first <= day <= self.last and day.weekday() in self.weekdays


@dataclass(frozen=True, eq=False)
class Schedule:
    """One airport's listings. `days` are those that they describe in full, in order.

    A `dated` schedule is a record of days, and the nearest of them stands in for any other. One by days of
    the week says itself when it ends.
    """

    listings: Sequence[Listing]
    days: Sequence[date]
    dated: bool

    def listed_on(self, day: date) -> Sequence[Service]:
        if self.dated:
            return self._by_date.get(self.stand_in(day), ())
        return list(dict.fromkeys(each.service for each in self.listings if each.flies(day)))

    def stand_in(self, day: date) -> date:
        """The day itself or, if it is not described, the latest such day of the week before it that is."""
        if not self.dated or day in self._described:
            return day
        alike = self._alike(day)
        return max((each for each in alike if each < day), default=alike[0] if alike else day)

    def describes(self, day: date) -> bool:
        if self.dated:
            return day in self._described
        return any(first <= day <= last for first, last in self._seasons)

    def distinct_spells(self) -> list[tuple[date, date]]:
        """First and last days of spells that, between them, hold every run of days that it can give."""
        changes = {self.days[0], *(self.days if self.dated else chain(*self._seasons))} - {date.min, date.max}
        spells: list[tuple[date, date]] = []
        for day in sorted(changes):
            joined = spells and day - _SETTLED <= spells[-1][1]
            spells.append((spells.pop()[0] if joined else day - _SETTLED, day + _SETTLED))
        return spells

    def _alike(self, day: date) -> list[date]:
        return [each for each in self.days if each.weekday() == day.weekday()]

    @cached_property
    def _described(self) -> frozenset[date]:
        return frozenset(self.days)

    @cached_property
    def _seasons(self) -> set[tuple[date, date]]:
        return {(each.first, each.last) for each in self.listings}

    @cached_property
    def _by_date(self) -> dict[date, list[Service]]:
        found = defaultdict(list)
        for each in self.listings:
            found[each.first].append(each.service)
        return dict(found)

    def flown(self) -> Iterator[Listing]:
        """A listing for each time that a service flies on the described days."""
        if self.dated:
            yield from (each for each in self.listings if each.first in self._described)
            return
        for day in self.days:
            yield from {each.service: each for each in self.listings if each.flies(day)}.values()


@dataclass(frozen=True, eq=False)
class Timetable:
    name: str
    listings: Sequence[Listing]

    @cached_property
    def dated(self) -> bool:
        return all(each.first == each.last for each in self.listings)

    @cached_property
    def days(self) -> list[date]:
        """The days that it describes. With no season, those are any one week."""
        return _days_listed(self.listings) if self.dated else _days_in_season(self.listings)

    @cached_property
    def posts(self) -> frozenset[Post]:
        return frozenset(each.service.post for each in self.listings)

    @cached_property
    def schedules(self) -> dict[str, Schedule]:
        """By airport. Busy airports that share a file may each cover dates of their own."""
        by_airport = defaultdict(list)
        for each in self.listings:
            by_airport[each.service.post.airport].append(each)
        return {
            airport: Schedule(own, _days_listed(own) if self.dated and _busy(own) else self.days, self.dated)
            for airport, own in by_airport.items()
        }

    def per_week(self, amounts: Sequence[float] | None = None) -> dict[tuple[str, str], float]:
        """By origin and destination, the flights in an average week, or their `amounts`, which are by row."""
        totals: dict[Post, float] = defaultdict(float)
        for schedule in self.schedules.values():
            for each in schedule.flown():
                amount = 1.0 if amounts is None else amounts[each.row]
                totals[each.service.post] += amount * 7 / len(schedule.days)
        routes: dict[tuple[str, str], float] = {}
        for post, total in totals.items():
            # Both of its airports may list a flight.
            routes[post[:2]] = max(total, routes.get(post[:2], total))
        return routes


def _busy(listings: Sequence[Listing]) -> bool:
    return median(Counter(each.first for each in listings).values()) >= _BUSY


def _days_listed(listings: Sequence[Listing]) -> list[date]:
    counts = Counter(each.first for each in listings)
    listed = sorted(counts)
    if _busy(listings):
        # An export may start or stop in mid-day. A thin day further in is real, as in a typhoon.
        full = [day for day in listed if 2 * counts[day] >= median(counts.values())]
        return [day for day in listed if full[0] <= day <= full[-1]]
    # A small airport has days with no flight, but no whole week.
    gaps = ((day, (later - day).days) for day, later in zip(listed, listed[1:]))
    return [each for day, gap in gaps for each in dates_from(day, gap if gap <= 7 else 1)] + listed[-1:]


def _days_in_season(listings: Sequence[Listing]) -> list[date]:
    """Within a year of the latest season's start, since a season may run until further notice."""
    seasons = {(each.first, each.last) for each in listings}
    starts = [first for first, _ in seasons if first != date.min]
    ends = [last for _, last in seasons if last != date.max]
    if not starts and not ends:
        return dates_from(date(2001, 1, 1), 7)
    middle = max(starts) if starts else min(ends)
    first = max(min(starts, default=date.min), middle - _YEAR)
    last = min(max(last for _, last in seasons), middle + _YEAR)
    days = dates_from(first, (last - first).days + 1)
    return [day for day in days if any(start <= day <= end for start, end in seasons)]
