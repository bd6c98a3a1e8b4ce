"""From an airport table and a route table to the checked network."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.network import Network
from ..core.quantities import FARE, WITH_FIELD_TWIN, Quantity, Scope
from . import fields
from .airports import Places, conflict, distinct_airports
from .distance import FareFormula
from .table import InputColumn, Table
from .values import examples, route_name


@dataclass(frozen=True)
class NetworkFields:
    """Which fields hold what; an empty name means none.

    `values` and `value_fields` are keyed by `Quantity.name`. A field wins where it has a value,
    then the run's value, then the quantity's default.
    """

    airport_id: str = fields.CODE
    route_from: str = fields.ORIGIN
    route_to: str = fields.DESTINATION
    both_directions: bool = False
    fare: str = ""
    country: str = ""
    values: Mapping[str, float] = field(default_factory=dict)
    value_fields: Mapping[str, str] = field(default_factory=dict)

    def twins(self, scope: Scope) -> dict[Quantity, str]:
        return {q: self.value_fields.get(q.name) or "" for q in WITH_FIELD_TWIN if q.scope is scope}

    def fill(self, quantity: Quantity, numbers: np.ndarray) -> np.ndarray:
        value = self.values.get(quantity.name, quantity.default or 0.0)
        return np.where(np.isnan(numbers), quantity.check(value), numbers)


@dataclass(frozen=True, eq=False)
class NetworkInput:
    """The checked network, with what results copy from its sources.

    Value `i` of each of the `airport_columns` belongs to airport `i` of the network.
    """

    network: Network
    airport_columns: Sequence[InputColumn] = ()
    airports_name: str = ""
    routes_name: str = ""


@dataclass(frozen=True, eq=False)
class Legs:
    """Rows of a route table that join two different, known airports, given as positions in `Places`."""

    rows: np.ndarray
    origin: np.ndarray
    destination: np.ndarray


def build_network(
    airports: Table, lon: np.ndarray, lat: np.ndarray, routes: Table, chosen: NetworkFields
) -> tuple[Network, np.ndarray]:
    """The network, and the row of `airports` that each `network.airports.row` stands for."""
    twins = chosen.twins(Scope.AIRPORT)
    given = {column: airports.quantity(column, quantity) for quantity, column in twins.items()}
    places = distinct_airports(airports, chosen.airport_id, lon, lat, given)
    texts = {
        "name": airports.find(*fields.NAME_NAMES),
        "city": airports.find(*fields.CITY_NAMES),
        "country": chosen.country or airports.find(*fields.COUNTRY_NAMES),
    }
    airport_columns = {
        "code": places.code,
        "lon": places.lon,
        "lat": places.lat,
        **{name: airports.texts(column)[places.rows] for name, column in texts.items()},
        **{q.column: chosen.fill(q, places.values[column]) for q, column in twins.items()},
    }
    route_columns = _route_columns(routes, places, chosen)
    illustrative = is_illustrative(airports) or is_illustrative(routes)
    return Network.build(airport_columns, route_columns, illustrative), places.rows


def is_illustrative(table: Table) -> bool:
    notes = set(table.columns.get(table.find(fields.DATA_NOTE), ()))
    return any(str(note).strip().lower().startswith(fields.ILLUSTRATIVE) for note in notes)


def estimate_marker(table: Table, fare_column: str) -> str:
    """The column that marks estimates. It speaks of our own fare field, not of one added beside it."""
    ours = fare_column and table.find(fields.FARE) in (table.find(fare_column), "")
    return table.find(fields.FARE_ESTIMATED) if ours else ""


def match_legs(routes: Table, from_column: str, to_column: str, places: Places) -> Legs:
    """Find each route's airports, and say what was left out. Rows with neither end are just empty."""
    starts, ends = routes.codes(from_column), routes.codes(to_column)
    origin, destination = places.find(starts), places.find(ends)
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
            tr(
                "{count} route(s) in '{routes}' name an airport that is not in '{airports}', "
                "and were left out: {examples}"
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
            tr("{count} route(s) in '{routes}' end where they start, and were left out: {examples}").format(
                count=format_number(len(loops)), routes=routes.name, examples=examples(starts[loops])
            )
        )
    return Legs(np.flatnonzero(usable), origin[usable], destination[usable])


def count_routes(routes: Table, from_column: str, to_column: str, places: Places) -> np.ndarray:
    """How many distinct routes leave or reach each airport."""
    legs, size = match_legs(routes, from_column, to_column, places), len(places.code)
    return np.bincount(
        np.concatenate(divmod(np.unique(legs.origin * size + legs.destination), size)), minlength=size
    )


def report_repeats(routes: Table, count: int) -> None:
    if count:
        routes.monitor.info(
            tr("{count} repeated route(s) in '{routes}' were merged, keeping the lowest fare.").format(
                count=format_number(count), routes=routes.name
            )
        )


def require_distances(places: Places, origin: np.ndarray, destination: np.ndarray) -> np.ndarray:
    """Kilometres between airports whose fare is to be estimated."""
    km = places.km(origin, destination)
    if np.isnan(km).any():
        ends = np.union1d(origin, destination)
        raise InputError(
            tr(
                "Fares cannot be estimated from distance, because these airports in '{table}' have no "
                "position: {examples}. Give them a point, or 'lon' and 'lat' fields, "
                "or give their routes a fare."
            ).format(
                table=places.table.name, examples=examples(places.code[ends[np.isnan(places.lon[ends])]])
            )
        )
    return km


def _route_columns(routes: Table, places: Places, chosen: NetworkFields) -> dict[str, Any]:
    legs = match_legs(routes, chosen.route_from, chosen.route_to, places)
    rows, origin, destination = legs.rows, legs.origin, legs.destination
    size = len(places.code)
    report_repeats(routes, len(rows) - len(np.unique(origin * size + destination)))
    mirrored = np.zeros(len(rows), bool)
    if chosen.both_directions:
        rows, mirrored = np.tile(rows, 2), np.r_[mirrored, ~mirrored]
        origin, destination = np.r_[origin, destination], np.r_[destination, origin]
    keys, flight = np.unique(origin * size + destination, return_inverse=True)
    flights = _Flights(routes, places, keys // size, keys % size, rows, flight, mirrored)
    return {
        "origin": places.code[flights.origin],
        "destination": places.code[flights.destination],
        **flights.fares(chosen.fare),
        **{q.column: chosen.fill(q, flights.agreed(c, q)) for q, c in chosen.twins(Scope.ROUTE).items()},
    }


@dataclass(frozen=True, eq=False)
class _Flights:
    """Distinct directed flights. `rows`, `flight` and `mirrored` list each mention of one."""

    table: Table
    places: Places
    origin: np.ndarray
    destination: np.ndarray
    rows: np.ndarray
    flight: np.ndarray
    mirrored: np.ndarray

    def fares(self, column: str) -> dict[str, np.ndarray]:
        """The lowest real fare of each flight, else its lowest estimate, else a new estimate."""
        table, formula = self.table, FareFormula()
        given = table.quantity(column, FARE)[self.rows]
        marked = table.booleans(estimate_marker(table, column))[self.rows]
        best = self._first_by(given, marked, np.isnan(given))
        fare, estimated, missing = given[best], marked[best], np.isnan(given[best])
        fare[missing] = formula(
            require_distances(self.places, self.origin[missing], self.destination[missing])
        )
        if not column:
            table.monitor.info(
                tr("No fare field was given, so every fare is estimated from distance, as {formula}.").format(
                    formula=formula
                )
            )
        elif missing.any():
            table.monitor.warn(
                tr(
                    "{count} route(s) in '{routes}' have no fare in the field '{column}'. "
                    "Their fares were estimated from distance, as {formula}: {examples}"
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
                tr("{count} of the {total} fares in '{routes}' are marked as estimated.").format(
                    count=format_number(count), total=format_number(len(fare)), routes=table.name
                )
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
        for at in np.flatnonzero(differs)[:1]:
            one, two = ((self.rows[mention], given[mention]) for mention in (at, rival[at]))
            raise conflict(self.table, column, self._name(self.flight[at]), one, two)
        return given[best]

    def _first_by(self, *keys: np.ndarray) -> np.ndarray:
        """Each flight's mention that sorts first; the last key counts most."""
        order = np.lexsort((*keys, self.flight))
        return order[np.searchsorted(self.flight[order], np.arange(len(self.origin)))]

    def _name(self, flight: int) -> str:
        return route_name(*self.places.code[[self.origin[flight], self.destination[flight]]])
