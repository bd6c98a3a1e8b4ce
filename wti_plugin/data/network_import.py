"""What the importers share: the user's own routes, the account of dropped rows, and the finished network."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, tr_later, trn
from ..core.monitor import Monitor
from ..core.quantities import FARE
from . import fields
from .airports import Places
from .distance import FareFormula
from .files.headers import Header
from .flights import estimate_marker
from .sources import load_table
from .table import Table
from .values import examples, route_name

# Positions in `Places`.
Pair = tuple[int, int]

UNKNOWN_AIRPORT = tr_later("an airport is not in the list of airports, or has no position there")
LOOP = tr_later("it ends where it starts")
NOT_A_ROUTE = tr_later("it is not a route")


class Reject(NamedTuple):
    """`reason` is untranslated."""

    file: str
    row: int
    route: str
    reason: str


@dataclass(frozen=True)
class OwnRoutes:
    """Routes that the user adds. `fare` may be empty."""

    table: Table
    origin: str
    destination: str
    fare: str = ""
    both_directions: bool = False

    @classmethod
    def load(
        cls, value: Any, chosen: Sequence[str], both_directions: bool, monitor: Monitor, encoding: str = ""
    ) -> OwnRoutes:
        """`chosen` are the columns of the two ends and the fare; an empty one is looked for."""
        ends = (
            fields.names_for(chosen[0], fields.ORIGIN_NAMES),
            fields.names_for(chosen[1], fields.DESTINATION_NAMES),
        )
        table = load_table(
            value, "extra_routes", Header([ends], [[chosen[2] or fields.FARE]]), monitor, encoding
        )
        fare = table.pick(chosen[2], [fields.FARE])
        return cls(table, table.require(*ends[0]), table.require(*ends[1]), fare, both_directions)


@dataclass(frozen=True, eq=False)
class Published:
    """A publisher's network. `counts` has a number for each name in `count_fields`."""

    credit: str
    places: Places
    count_fields: Sequence[str]
    counts: Mapping[Pair, Sequence[int]]
    rejects: list[Reject] = field(default_factory=list)
    # The year and month of the routes, if they are known.
    as_of: str = ""


@dataclass(frozen=True, eq=False)
class Imported:
    """Columns by field name, sorted by code. `ends` is each route's lon1, lat1, lon2 and lat2."""

    airports: dict[str, Any]
    lon: np.ndarray
    lat: np.ndarray
    routes: dict[str, Any]
    ends: tuple[np.ndarray, ...]
    rejects: list[Reject]


def report_rejects(rejects: Sequence[Reject], monitor: Monitor, asked_for: Sequence[str] = ()) -> None:
    """One line a reason. Rows that the user asked to leave out are no cause for a warning."""
    for reason, count in Counter(reject.reason for reject in rejects).items():
        say = monitor.info if reason in (*asked_for, LOOP) else monitor.warn
        routes = (each.route or f"{each.file}:{each.row}" for each in rejects if each.reason == reason)
        say(
            tr("{count} left out ({reason}): {examples}").format(
                count=format_number(count), reason=tr(reason), examples=examples(routes)
            )
        )


def finish(published: Published, own: OwnRoutes | None, all_airports: bool, monitor: Monitor) -> Imported:
    places, counts = published.places, published.counts
    fares, rejects = _own_fares(own, places, counts, monitor) if own else ({}, [])
    pairs = sorted({*counts, *fares}, key=lambda pair: (places.code[pair[0]], places.code[pair[1]]))
    if not pairs:
        raise InputError(tr("No route is left. Check the files, and loosen any filter."))
    origin, destination = np.array(pairs).T
    places.require_sound(origin, destination)
    km, formula = places.km(origin, destination), FareFormula()
    given = np.array([fares.get(pair, np.nan) for pair in pairs])
    unknown = [None] * len(published.count_fields)
    routes = {
        fields.ORIGIN: places.code[origin],
        fields.DESTINATION: places.code[destination],
        fields.DISTANCE: km.round(1),
        fields.FARE: np.where(np.isnan(given), formula(km), given),
        fields.FARE_ESTIMATED: np.isnan(given),
        **dict(zip(published.count_fields, zip(*(counts.get(pair, unknown) for pair in pairs)))),
        fields.ADDED: [pair not in counts for pair in pairs],
        fields.SOURCE: [published.credit if pair in counts else tr("Added by the user") for pair in pairs],
        fields.AS_OF: [(published.as_of or None) if pair in counts else None for pair in pairs],
    }
    traffic = np.bincount(np.r_[origin, destination], minlength=len(places.code))
    kept = np.flatnonzero((traffic > 0) | all_airports)
    kept = kept[np.argsort(places.code[kept])]
    airports = {
        fields.CODE: places.code[kept],
        **{
            name: places.texts(name)[kept] for name in (fields.NAME, fields.CITY, fields.COUNTRY, fields.ICAO)
        },
        fields.ROUTES: traffic[kept],
        fields.SOURCE: [published.credit] * len(kept),
    }
    monitor.info(
        tr("The network has {routes} routes between {served} of the {listed} airports listed.").format(
            routes=format_number(len(pairs)),
            served=format_number((traffic > 0).sum()),
            listed=format_number(len(traffic)),
        )
    )
    monitor.info(
        trn(
            "{count} fare is an estimate from distance, as {formula}. Real fares are better.",
            "{count} fares are estimates from distance, as {formula}. Real fares are better.",
            np.isnan(given).sum(),
        ).format(count=format_number(np.isnan(given).sum()), formula=formula)
    )
    ends = places.ends(origin, destination)
    return Imported(airports, places.lon[kept], places.lat[kept], routes, ends, published.rejects + rejects)


def _own_fares(
    own: OwnRoutes, places: Places, published: Mapping[Pair, Any], monitor: Monitor
) -> tuple[dict[Pair, float], list[Reject]]:
    """The lowest fare of each of the user's routes, or nan."""
    table = own.table.lenient()
    starts, ends = table.codes(own.origin), table.codes(own.destination)
    prices = table.quantity(own.fare, FARE)
    prices[table.booleans(estimate_marker(table, own.fare))] = np.nan
    fares: dict[Pair, float] = {}
    used, rejects = [], []
    for row, (origin, destination) in enumerate(zip(places.find_any(starts), places.find_any(ends))):
        if min(origin, destination) >= 0 and origin != destination:
            used.append(row)
            for pair in [(origin, destination), (destination, origin)][: 1 + own.both_directions]:
                fares[pair] = np.fmin(fares.get(pair, np.nan), prices[row])
        elif starts[row] or ends[row]:
            reason = LOOP if origin == destination >= 0 else UNKNOWN_AIRPORT
            rejects.append(Reject(table.name, table.ids[row], route_name(starts[row], ends[row]), reason))
    table.require_sound(used)
    new = sum(pair not in published for pair in fares)
    monitor.info(
        trn(
            "From '{table}': {new} route added, and {known} that the network already had.",
            "From '{table}': {new} routes added, and {known} that the network already had.",
            new,
        ).format(table=table.name, new=format_number(new), known=format_number(len(fares) - new))
    )
    report_rejects(rejects, monitor)
    return fares, rejects
