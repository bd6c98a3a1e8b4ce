"""From the rows of a route table to distinct flights between known airports."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.quantities import FARE, Quantity
from . import fields
from .airports import Places, code_column
from .distance import EARTH_RADIUS_KM, FareFormula
from .files.headers import Header
from .flaws import Flaw
from .route_ends import find_route_ends
from .sources import load_table
from .table import Table
from .values import examples, route_name

OPENFLIGHTS_CREDIT, OPENFLIGHTS_DATE = "OpenFlights (ODbL), June 2014", "2014-06"
_YEAR_FIRST = re.compile(r"((?:19|20)\d\d)(?:[-/.](0[1-9]|1[0-2]))?(?!\d)")


@dataclass(frozen=True, eq=False)
class Legs:
    """Rows of a route table that join two different, known airports, given as positions in `Places`."""

    rows: np.ndarray
    origin: np.ndarray
    destination: np.ndarray


def routes_header(origin: str, destination: str, chosen: Iterable[str] = (), whole: bool = False) -> Header:
    """`chosen` are the fields that the user named besides the two ends."""
    ends = (
        fields.names_for(origin, fields.ORIGIN_NAMES),
        fields.names_for(destination, fields.DESTINATION_NAMES),
    )
    optional = [[fields.FARE_ESTIMATED], [fields.FARE], [fields.DATA_NOTE], [fields.AS_OF], [fields.SOURCE]]
    optional.append([fields.SEATS])
    optional += [[fields.SEATS], [fields.FLIGHTS], [fields.TRAFFIC_ESTIMATED], [fields.TRAFFIC_SOURCE]]
    optional += [[fields.COST_BASIS]]
    return Header([[*ends, *([name] for name in chosen if name)]], optional, whole=whole)


def end_columns(routes: Table, origin: str, destination: str) -> tuple[str, str]:
    return code_column(routes, origin, fields.ORIGIN_NAMES), code_column(
        routes, destination, fields.DESTINATION_NAMES
    )


def estimate_marker(table: Table, fare_column: str) -> str:
    """The column that marks estimates. It speaks of our own fare field, not of one added beside it."""
    ours = fare_column and table.find(fields.FARE) in (table.find(fare_column), "")
    return table.find(fields.FARE_ESTIMATED) if ours else ""


def routes_date(routes: Table) -> str:
    """The oldest year and month in its `as_of` field, as 2014-06, or a year alone. Empty if it has none."""
    texts = set(map(str, routes.columns.get(routes.find(fields.AS_OF), ())))
    dates = ["-".join(filter(None, found.groups())) for found in map(_YEAR_FIRST.search, texts) if found]
    if dates:
        return min(dates)
    # Networks that were imported without that field still name their source.
    return (
        OPENFLIGHTS_DATE if OPENFLIGHTS_CREDIT in routes.columns.get(routes.find(fields.SOURCE), ()) else ""
    )


def match_legs(routes: Table, from_column: str, to_column: str, places: Places) -> Legs:
    """Find each route's airports, and say what was left out. Rows with neither end are just empty."""
    starts, ends = routes.codes(from_column), routes.codes(to_column)
    origin, destination = find_route_ends(routes, (from_column, to_column), places)
    known = (origin >= 0) & (destination >= 0)
    usable = known & (origin != destination)
    lost = np.flatnonzero(~known & ((starts != "") | (ends != "")))
    unknown = (starts[row] if origin[row] < 0 else ends[row] for row in lost)
    names = {"routes": routes.name, "airports": places.table.name}
    if not usable.any():
        raise InputError(
            tr(
                "No route in '{routes}' joins two airports of '{airports}'. Check the code fields. "
                "The routes name: {named}. The airports are: {codes}."
            ).format(named=examples(filter(None, unknown)) or "–", codes=examples(places.code), **names)
        )
    if len(lost):
        routes.monitor.warn(
            trn(
                "{count} route in '{routes}' names an airport that is not in '{airports}', and was left out:"
                " {examples}",
                "{count} routes in '{routes}' name an airport that is not in '{airports}', and were left "
                "out: {examples}",
                len(lost),
            ).format(
                count=format_number(len(lost)),
                examples=examples(route_name(starts[row], ends[row]) for row in lost),
                **names,
            )
            + ". "
            + tr("Unknown codes: {codes}").format(codes=examples(code or "?" for code in unknown))
        )
    if len(loops := np.flatnonzero(known & ~usable)):
        routes.monitor.info(
            trn(
                "{count} route in '{routes}' ends where it starts, and was left out: {examples}",
                "{count} routes in '{routes}' end where they start, and were left out: {examples}",
                len(loops),
            ).format(count=format_number(len(loops)), routes=routes.name, examples=examples(starts[loops]))
        )
    return Legs(np.flatnonzero(usable), origin[usable], destination[usable])


def count_routes(
    value: Any, ends: Sequence[str], places: Places, monitor: Monitor, encoding: str = ""
) -> np.ndarray:
    """How many distinct routes leave or reach each airport. `ends` are the fields that the user chose."""
    routes = load_table(value, "routes", routes_header(ends[0], ends[1]), monitor, encoding)
    legs, size = match_legs(routes, *end_columns(routes, *ends), places), len(places.code)
    return np.bincount(
        np.concatenate(divmod(np.unique(legs.origin * size + legs.destination), size)), minlength=size
    )


def report_repeats(routes: Table, count: int) -> None:
    if count:
        routes.monitor.info(
            trn(
                "{count} repeated route in '{routes}' was merged, keeping the lowest fare.",
                "{count} repeated routes in '{routes}' were merged, keeping the lowest fare.",
                count,
            ).format(count=format_number(count), routes=routes.name)
        )


def no_distance(places: Places, airports: np.ndarray) -> str:
    """Why fares cannot be estimated between these airports."""
    return tr(
        "Fares cannot be estimated from distance, because these airports in '{table}' have no "
        "position: {examples}. Give them a point, or 'lon' and 'lat' fields, "
        "or give their routes a fare."
    ).format(
        table=places.table.name, examples=examples(places.code[airports[np.isnan(places.lon[airports])]])
    )


def distinct_flights(routes: Table, ends: tuple[str, str], places: Places, both_directions: bool) -> Flights:
    legs = match_legs(routes, *ends, places)
    rows, origin, destination = legs.rows, legs.origin, legs.destination
    size = len(places.code)
    report_repeats(routes, len(rows) - len(np.unique(origin * size + destination)))
    mirrored = np.zeros(len(rows), bool)
    if both_directions:
        rows, mirrored = np.tile(rows, 2), np.r_[mirrored, ~mirrored]
        origin, destination = np.r_[origin, destination], np.r_[destination, origin]
    keys, flight = np.unique(origin * size + destination, return_inverse=True)
    return Flights(routes.lenient(), places, keys // size, keys % size, rows, flight, mirrored, [])


@dataclass(frozen=True, eq=False)
class Flights:
    """Distinct directed flights. `rows`, `flight` and `mirrored` list each mention of one."""

    table: Table
    places: Places
    origin: np.ndarray
    destination: np.ndarray
    rows: np.ndarray
    flight: np.ndarray
    mirrored: np.ndarray
    unpriced: list[Flaw]

    @property
    def first_rows(self) -> np.ndarray:
        """Each flight's row with the lowest fare, which is one of its own if there is a tie."""
        table = replace(self.table, flaws=[], monitor=self.table.monitor.quiet())
        fares = table.numbers(table.find(fields.FARE))[self.rows]
        return self.rows[self._first_by(self.mirrored, fares)]

    def flaws(self) -> list[Flaw]:
        """By flight, those of the columns that have been read so far."""
        flaws = self.table.flaws or []
        flights: dict[int, list[int]] = {}
        for at in np.flatnonzero(np.isin(self.rows, [flaw.at for flaw in flaws])):
            flights.setdefault(self.rows[at], []).append(int(self.flight[at]))
        return [flaw._replace(at=at) for flaw in flaws for at in flights.get(flaw.at, [-1])] + self.unpriced

    def fares(self, column: str) -> dict[str, np.ndarray]:
        """The lowest real fare of each flight, else its lowest estimate, else a new estimate."""
        table, formula = self.table, FareFormula()
        given = table.quantity(column, FARE)[self.rows]
        marked = table.booleans(estimate_marker(table, column))[self.rows]
        best = self._first_by(given, marked, np.isnan(given))
        fare, estimated, missing = given[best], marked[best], np.isnan(given[best])
        km = self.places.km(self.origin, self.destination)
        # Such a flight stops any run that could take it. Until then it is as dear as an estimate can be.
        fare[missing] = formula(np.nan_to_num(km[missing], nan=np.pi * EARTH_RADIUS_KM))
        say = cache(lambda airport: no_distance(self.places, np.array([airport])))
        for at in np.flatnonzero(missing & np.isnan(km)).tolist():
            ends = self.origin[at], self.destination[at]
            self.unpriced.extend(Flaw(at, say(end)) for end in ends if np.isnan(self.places.lon[end]))
        if not column:
            table.monitor.info(
                tr("No fare field was given, so every fare is estimated from distance, as {formula}.").format(
                    formula=formula
                )
            )
        elif missing.any():
            table.monitor.warn(
                trn(
                    "{count} route in '{routes}' has no fare in the field '{column}'. Its fare was estimated"
                    " from distance, as {formula}: {examples}",
                    "{count} routes in '{routes}' have no fare in the field '{column}'. Their fares were "
                    "estimated from distance, as {formula}: {examples}",
                    missing.sum(),
                ).format(
                    count=format_number(missing.sum()),
                    routes=table.name,
                    column=column,
                    formula=formula,
                    examples=examples(map(self._name, np.flatnonzero(missing))),
                )
            )
        if count := (estimated & ~missing).sum():
            table.monitor.info(
                trn(
                    "{count} of the {total} fares in '{routes}' is marked as estimated.",
                    "{count} of the {total} fares in '{routes}' are marked as estimated.",
                    count,
                ).format(count=format_number(count), total=format_number(len(fare)), routes=table.name)
            )
        return {"fare": fare, "fare_estimated": estimated | missing}

    def agreed(self, column: str, quantity: Quantity) -> np.ndarray:
        """The one value that a flight's rows give, or nan. Its own rows outrank those of its reverse."""
        if not column:
            return np.full(len(self.origin), np.nan)
        given = self.table.quantity(column, quantity)[self.rows]
        best = self._first_by(self.mirrored, np.isnan(given))
        rival = best[self.flight]
        differs = ~np.isnan(given) & (self.mirrored == self.mirrored[rival]) & (given != given[rival])
        for at in np.flatnonzero(differs):
            one, two = ((self.rows[mention], given[mention]) for mention in (at, rival[at]))
            self.table.refuse_clash(column, self._name(self.flight[at]), one, two)
        return given[best]

    def _first_by(self, *keys: np.ndarray) -> np.ndarray:
        """Each flight's mention that sorts first; the last key counts most."""
        order = np.lexsort((*keys, self.flight))
        return order[np.searchsorted(self.flight[order], np.arange(len(self.origin)))]

    def _name(self, flight: int) -> str:
        return route_name(*self.places.code[[self.origin[flight], self.destination[flight]]])
