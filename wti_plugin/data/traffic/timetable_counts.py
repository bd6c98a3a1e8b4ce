"""An average week of a timetable, whose rows are single flights."""

from __future__ import annotations

from .. import fields
from ..airports import Places
from ..table import Table
from ..timetables.reader import read_timetable
from .cells import Layout
from .counts import Count, WeeklyCounts
from .headings import SEATS_A_FLIGHT, Heading, read_heading
from .route_fields import MOST_TRAFFIC

# A heading of each of these, with no period or direction, is a number for one flight.
_OF_A_FLIGHT = {fields.SEATS: (fields.SEATS, SEATS_A_FLIGHT), fields.PASSENGERS: (fields.PASSENGERS,)}


def timetable_counts(table: Table, layout: Layout, airport: str, places: Places) -> WeeklyCounts:
    """`airport` is for one that names only the other end. A flight with no seats counts as an average one."""
    timetable = read_timetable(table, table.monitor, airport, places, timed=False)
    flights = timetable.per_week()
    pairs = {pair: {fields.FLIGHTS: Count(count)} for pair, count in flights.items()}
    for measure, kinds in _OF_A_FLIGHT.items():
        usual = [name for name in table.columns if read_heading(name) in [Heading(each) for each in kinds]]
        numbers = table.numbers(table.pick(layout.columns.get(measure, ""), usual), 0, MOST_TRAFFIC)
        if (known := numbers > 0).any():
            counted = timetable.per_week(known.astype(float).tolist())
            numbers[~known] = 0
            for pair, total in timetable.per_week(numbers.tolist()).items():
                if total:
                    pairs[pair][measure] = Count(total / counted[pair] * flights[pair])
    period = f"{timetable.days[0]} – {timetable.days[-1]}" if timetable.dated else ""
    return WeeklyCounts(pairs, period)
