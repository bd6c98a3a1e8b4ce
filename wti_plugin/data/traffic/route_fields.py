"""The traffic that a route table already has, in its fields `seats` and `flights`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.language import format_number, tr, trn
from ...core.network import Traffic
from ...core.staff_rates import StaffRates
from .. import fields
from ..flights import Flights
from ..table import Table
from ..values import clean_text, examples, route_name

# Far more than the busiest route has in a year.
MOST_TRAFFIC = 1e9
# In the field of sources, which is not translated.
ESTIMATE, OWN_LAYER = "estimate", "route layer"
_MOST_SOURCES = 10


def stated_traffic(flights: Flights) -> Traffic:
    """By flight, with nan where a number is missing or faulty.

    Rows that repeat a flight add up, as each airline's do, unless they all say the same.
    """
    # A copy, since a fault in these fields must not stop a plan that does not depend on them.
    table = replace(flights.table, flaws=[], monitor=flights.table.monitor.quiet())
    size = len(flights.origin)
    has_own = np.bincount(flights.flight, ~flights.mirrored, size) > 0
    used = ~flights.mirrored | ~has_own[flights.flight]
    flight, rows = flights.flight[used], flights.rows[used]
    numbers = np.array(
        [table.numbers(table.find(name), 0, MOST_TRAFFIC)[rows] for name in (fields.SEATS, fields.FLIGHTS)]
    )
    first = np.unique(flight, return_index=True)[1]
    differ = np.bincount(flight, (numbers != numbers[:, first[flight]]).any(axis=0), size) > 0
    seats, services = (np.where(differ, np.bincount(flight, each, size), each[first]) for each in numbers)
    marked = table.booleans(table.find(fields.TRAFFIC_ESTIMATED))[rows]
    return Traffic(seats, services, np.bincount(flight, marked, size) > 0)


def read_traffic(flights: Flights) -> Traffic | None:
    """None unless the table has both fields. A route with a gap takes the lower quartile, as an estimate."""
    table = flights.table
    if not (table.find(fields.SEATS) and table.find(fields.FLIGHTS)):
        return None
    traffic = stated_traffic(flights)
    lacking = np.isnan(traffic.seats + traffic.flights)
    if lacking.all():
        return None
    if lacking.any():
        message = trn(
            "{count} route in '{table}' has no usable number in 'seats' or 'flights'. Its traffic was "
            "estimated: {examples}",
            "{count} routes in '{table}' have no usable number in 'seats' or 'flights'. Their traffic was "
            "estimated: {examples}",
            lacking.sum(),
        )
        code = flights.places.code
        names = map(route_name, code[flights.origin[lacking]], code[flights.destination[lacking]])
        table.monitor.warn(
            message.format(count=format_number(lacking.sum()), table=table.name, examples=examples(names))
        )
    seats, services = map(with_lower_quartile, (traffic.seats, traffic.flights))
    return Traffic(seats, services, traffic.estimated | lacking, _rates(table), _sources(table))


def with_lower_quartile(numbers: np.ndarray) -> np.ndarray:
    """In place of each nan. A route that a source overlooks is usually a thin one."""
    return np.where(np.isnan(numbers), np.nanquantile(numbers, 0.25), numbers)


def _sources(table: Table) -> tuple[str, ...]:
    """Without the words on how each estimate was made."""
    texts = map(clean_text, set(table.columns.get(table.find(fields.TRAFFIC_SOURCE), ())))
    names = {text.partition(";")[0] for text in texts if not text.startswith(ESTIMATE)}
    return tuple(sorted(names - {"", OWN_LAYER}))[:_MOST_SOURCES]


def _rates(table: Table) -> StaffRates | None:
    column = table.find(fields.COST_BASIS)
    texts = set(map(clean_text, set(table.columns.get(column, ())))) - {""}
    if not texts:
        return None
    try:
        (rates,) = set(map(StaffRates.from_text, texts))
    except ValueError:
        message = tr(
            "The field '{column}' of '{table}' was edited, or differs between routes. So staff hours are "
            "counted at the illustrative rates. To mend it, work out the staff costs again."
        )
        table.monitor.warn(message.format(column=column, table=table.name))
        return None
    return rates
