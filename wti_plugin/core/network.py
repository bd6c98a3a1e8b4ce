"""The checked flight network, held in columns."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from .errors import InputError
from .language import tr
from .quantities import FARE, OVERRIDABLE_BY_FIELD, Quantity, VariesBy
from .sharing import PickledByFields
from .staff_rates import StaffRates


@dataclass(frozen=True, eq=False)
class Airports:
    """Sorted by code. `row` is each airport's position in the table that it was built from."""

    code: np.ndarray
    name: np.ndarray
    city: np.ndarray
    country: np.ndarray
    lon: np.ndarray
    lat: np.ndarray
    penalty: np.ndarray
    cost_training: np.ndarray
    cost_airport: np.ndarray
    p_trained: np.ndarray
    p_airport: np.ndarray
    row: np.ndarray

    def __len__(self) -> int:
        return len(self.code)


@dataclass(frozen=True, eq=False)
class Routes:
    """Directed flights, sorted by `origin` then `destination`, which index the airports."""

    origin: np.ndarray
    destination: np.ndarray
    fare: np.ndarray
    fare_estimated: np.ndarray
    cost_flight: np.ndarray
    p_base: np.ndarray
    p_flight: np.ndarray
    row: np.ndarray

    def __len__(self) -> int:
        return len(self.origin)


@dataclass(frozen=True, eq=False)
class Traffic:
    """By route, the `seats` and `flights` of a week. `rates` made the network's costs, if any did."""

    seats: np.ndarray
    flights: np.ndarray
    estimated: np.ndarray
    rates: StaffRates | None = None
    # The publishers to credit.
    sources: tuple[str, ...] = ()

    def take(self, routes: np.ndarray) -> Traffic:
        return replace(
            self, seats=self.seats[routes], flights=self.flights[routes], estimated=self.estimated[routes]
        )


class Checks:
    """For each check of a network: its route, the airport that owns it, its side and its probabilities.

    Every flight has a check on arrival and one at departure, its exit check. With R routes, check r is the
    arrival of route r and check R + r is its exit. With A airports, side a is the arrivals of airport a and
    side A + a is its departures.
    """

    def __init__(self, network: Network) -> None:
        airports, routes = network.airports, network.routes
        self.first_exit = len(routes)
        self.route = np.tile(np.arange(len(routes)), 2)
        self.owner = np.concatenate([routes.destination, routes.origin])
        self.side = np.concatenate([routes.destination, routes.origin + len(airports)])
        airport, flight = airports.p_airport[self.owner], routes.p_flight[self.route]
        both = np.where(np.maximum(airport, flight) == 1, 1.0, airport + flight - airport * flight)
        # By check and `State`, before any factor.
        self.probabilities = np.column_stack(
            [routes.p_base[self.route], airports.p_trained[self.owner], airport, flight, both]
        )

    @property
    def hall(self) -> np.ndarray:
        """The released name of `side`."""
        return self.side


@dataclass(frozen=True, eq=False)
class Network(PickledByFields):
    """`illustrative` marks made-up data, which must be labelled wherever results show.

    `as_of` is the date of the routes, as 2014-06 or 2014, or empty if that is unknown.
    """

    airports: Airports
    routes: Routes
    illustrative: bool = False
    as_of: str = ""
    traffic: Traffic | None = None

    @classmethod
    def build(
        cls, airports: Mapping[str, Any], routes: Mapping[str, Any], illustrative: bool = False
    ) -> Network:
        """Build from columns; a scalar fills a column and a missing one takes its default.

        Codes are unique. Routes name their ends by code, have a `fare`, and neither repeat nor loop.
        Sorting here is what makes a plan independent of the order of the user's features.
        """
        codes = np.array(list(airports["code"]), dtype=object)
        order = np.argsort(codes, kind="stable")
        texts = {name: _column(airports, name, "", object, order) for name in ("name", "city", "country")}
        places = {name: _column(airports, name, np.nan, float, order) for name in ("lon", "lat")}
        sorted_airports = Airports(
            code=codes[order], row=order, **texts, **places, **_quantities(airports, VariesBy.AIRPORT, order)
        )
        index = {code: position for position, code in enumerate(sorted_airports.code)}
        try:
            origin, destination = (
                np.fromiter(map(index.__getitem__, routes[end]), dtype=np.int64)
                for end in ("origin", "destination")
            )
        except KeyError as error:
            problem = tr("{role}: there is no airport with the code '{code}'.")
            raise InputError(problem.format(role=tr("Routes"), code=error.args[0])) from None
        _require_rows("destination", len(destination), len(origin))
        order = np.lexsort((destination, origin))
        sorted_routes = Routes(
            origin=origin[order],
            destination=destination[order],
            fare=_column(routes, "fare", 0.0, float, order),
            fare_estimated=_column(routes, "fare_estimated", False, bool, order),
            row=order,
            **_quantities(routes, VariesBy.ROUTE, order),
        )
        network = cls(sorted_airports, sorted_routes, illustrative)
        network._check()
        return network

    def _check(self) -> None:
        code, routes = self.airports.code, self.routes

        def place(quantity: Quantity, at: int) -> str:
            if quantity.varies_by is VariesBy.AIRPORT:
                return tr("Airport {code}").format(code=code[at])
            return tr("Flight {flight}").format(flight="-".join(self.codes_along([at])))

        for at in np.flatnonzero(code[1:] == code[:-1])[:1]:
            raise InputError(tr("The airport {code} is listed twice.").format(code=code[at]))
        repeated = np.append(np.diff(self._route_keys) == 0, False)[: len(routes)]
        for at in np.flatnonzero(repeated | (routes.origin == routes.destination))[:1]:
            problem = tr("{flight} is listed twice, or ends where it starts.")
            raise InputError(problem.format(flight=place(FARE, at)))
        for quantity in (FARE, *OVERRIDABLE_BY_FIELD):
            values = getattr(
                self.airports if quantity.varies_by is VariesBy.AIRPORT else routes, quantity.column
            )
            for at in np.flatnonzero(~((values >= quantity.minimum) & (values <= quantity.maximum)))[:1]:
                quantity.check(float(values[at]), place(quantity, at))

    @cached_property
    def airport_index(self) -> dict[str, int]:
        return {code: position for position, code in enumerate(self.airports.code)}

    def find_airport(self, code: str, role: str) -> int:
        """The index of a normalised code. `role` says where the user typed it."""
        if code in self.airport_index:
            return self.airport_index[code]
        message = tr("{role}: there is no airport with the code '{code}'.").format(role=role, code=code)
        near = self._near_codes(code)
        if near:
            message += " " + tr("Did you mean {codes}?").format(codes=", ".join(near))
        raise InputError(message)

    def find_routes(self, origins: Any, destinations: Any) -> np.ndarray:
        """The index of each flight between two airport indices, or -1 where there is none."""
        wanted = np.asarray(origins, dtype=np.int64) * len(self.airports) + np.asarray(destinations)
        if not len(self.routes):
            return np.full(wanted.shape, -1)
        found = np.minimum(np.searchsorted(self._route_keys, wanted), len(self.routes) - 1)
        return np.where(self._route_keys[found] == wanted, found, -1)

    def codes_along(self, routes: Iterable[int]) -> tuple[str, ...]:
        legs = list(routes)
        stops = [self.routes.origin[legs[0]], *self.routes.destination[legs]]
        return tuple(self.airports.code[stops])

    @cached_property
    def checks(self) -> Checks:
        return Checks(self)

    @property
    def state_probabilities(self) -> np.ndarray:
        """Detection on arrival, by route and `State`."""
        return self.checks.probabilities[: len(self.routes)]

    @cached_property
    def airports_by_country(self) -> dict[str, np.ndarray]:
        countries, groups = np.unique(self.airports.country.astype(str), return_inverse=True)
        return {name: np.flatnonzero(groups == at) for at, name in enumerate(countries.tolist())}

    @cached_property
    def strong_components(self) -> np.ndarray:
        """By airport. Flights lead both ways between any two with the same number."""
        # Imported here because the importers build networks, and must not need scipy.
        from scipy.sparse import csr_matrix
        from scipy.sparse.csgraph import connected_components

        routes, count = self.routes, len(self.airports)
        flights = csr_matrix((np.ones(len(routes)), (routes.origin, routes.destination)), (count, count))
        return connected_components(flights, connection="strong")[1]

    @cached_property
    def territories(self) -> np.ndarray:
        """By airport, a number for its country. An airport with no country is a country of its own."""
        numbers: dict[object, int] = {}
        countries = enumerate(self.airports.country.tolist())
        return np.array([numbers.setdefault(country or at, len(numbers)) for at, country in countries], int)

    @cached_property
    def every_route(self) -> np.ndarray:
        return np.arange(len(self.routes))

    @cached_property
    def served_airports(self) -> np.ndarray:
        return np.union1d(self.routes.origin, self.routes.destination)

    @cached_property
    def _route_keys(self) -> np.ndarray:
        return self.routes.origin * len(self.airports) + self.routes.destination

    def _near_codes(self, typed: str) -> list[str]:
        """Airports whose city or name holds the text, then similar codes; the busiest first."""
        airports = self.airports
        traffic = np.bincount(self.routes.destination, minlength=len(airports))
        likeness = {}
        for position, code in enumerate(airports.code):
            if len(typed) > 3 and typed in f"{airports.city[position]} {airports.name[position]}".upper():
                likeness[position] = 2.0
            elif sorted(code) == sorted(typed):
                likeness[position] = 1.0
            elif (ratio := difflib.SequenceMatcher(None, typed, code).ratio()) >= 0.6:
                likeness[position] = ratio
        best = sorted(likeness, key=lambda position: (-likeness[position], -traffic[position]))[:5]
        return [
            f"{airports.code[at]} ({airports.city[at]})" if airports.city[at] else airports.code[at]
            for at in best
        ]


def _column(table: Mapping[str, Any], name: str, default: Any, dtype: type, order: np.ndarray) -> np.ndarray:
    try:
        values: np.ndarray = np.asarray(table.get(name, default), dtype=dtype)
    except (TypeError, ValueError) as error:
        problem = tr("The column '{column}' must hold numbers: {reason}.")
        raise InputError(problem.format(column=name, reason=error)) from None
    if values.size != 1:
        _require_rows(name, values.size, len(order))
    return np.broadcast_to(values, order.shape)[order]


def _require_rows(name: str, count: int, rows: int) -> None:
    if count != rows:
        problem = tr("The column '{column}' has a length of {count}, but its table has {rows}.")
        raise InputError(problem.format(column=name, count=count, rows=rows))


def _quantities(table: Mapping[str, Any], varies_by: VariesBy, order: np.ndarray) -> dict[str, np.ndarray]:
    return {
        quantity.column: _column(table, quantity.column, quantity.default, float, order)
        for quantity in OVERRIDABLE_BY_FIELD
        if quantity.varies_by is varies_by
    }
