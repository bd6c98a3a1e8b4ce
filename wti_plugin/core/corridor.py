"""The trafficker's two ends, and the flights that are open to him between them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from numbers import Integral

import numpy as np

from .checks import NO_CHECK
from .errors import InputError
from .graph import NO_LEG, stacked
from .index_ranges import expand_ranges
from .language import tr, trn
from .monitor import Monitor
from .network import Network
from .path_enumeration import legs_to, list_itineraries
from .places import Place, place_name
from .plan import Plan
from .quantities import MAX_LEGS
from .roads import Catchment
from .route_graph import RouteGraph
from .rules import PAPER_RULES, Rules
from .sharing import PickledByFields, shared

__all__ = ["MAX_ITINERARIES", "NO_LEG", "Corridor", "expand_ranges", "find_corridor", "routes_of"]

MAX_ITINERARIES = 1_000_000
_UNLISTED = np.empty((0, 1), np.int32)


@dataclass(frozen=True, eq=False)
class Corridor(PickledByFields):
    """Indices into `network`. An itinerary is a row of routes, padded at its end with `NO_LEG`.

    Over the whole network no itinerary is listed, and every flight is open. `origins` and `destinations`
    include the airports within reach by road; `start` and `finish` tell those from the ones that were named.
    """

    network: Network
    origins: np.ndarray
    destinations: np.ndarray
    max_legs: int
    itineraries: np.ndarray
    rules: Rules = PAPER_RULES
    catchments: tuple[Catchment, Catchment] | None = None
    # Whether he may come back through his first airport. Plans are tested against that, not made for it.
    round_trips: bool = False

    @cached_property
    def start(self) -> Catchment:
        return self.catchments[0] if self.catchments else Catchment.around(self.network, self.origins, 0)

    @cached_property
    def finish(self) -> Catchment:
        return self.catchments[1] if self.catchments else Catchment.around(self.network, self.destinations, 0)

    @cached_property
    def name(self) -> str:
        return _name(self.network, self.start.named, self.finish.named)

    @property
    def label(self) -> str:
        """For a reader: its `name`, unless that cuts a list of codes short."""
        return _label(self.network, self.start.named, self.finish.named)

    @cached_property
    def places(self) -> str:
        """Its name by cities and countries, for those who know no codes."""
        return _places(self.network, self.start.named, self.finish.named)

    @cached_property
    def routes(self) -> np.ndarray:
        if self.rules.whole_network:
            return self.network.every_route
        used = np.zeros(len(self.network.routes), bool)
        used[self.itineraries[self.itineraries != NO_LEG]] = True
        return np.flatnonzero(used)

    @cached_property
    def airports(self) -> np.ndarray:
        if self.rules.whole_network:
            return self.network.served_airports
        routes = self.network.routes
        return np.union1d(routes.origin[self.routes], routes.destination[self.routes])

    @cached_property
    def opened(self) -> Corridor:
        """The same ends over the whole network."""
        return replace(self, itineraries=_UNLISTED, rules=replace(self.rules, whole_network=True))

    @cached_property
    def graph(self) -> RouteGraph:
        """Over the whole network, corridors share its arrays unless a road's fare is theirs alone."""
        network, rules = self.network, self.rules
        if not rules.whole_network or (self.finish.km * rules.road_rate).any():
            return self.graph_over(self.routes)
        fares = self.start.km * rules.road_rate
        own_start = rules.exit_checks or fares.any()
        shape = (
            (self.origins.tobytes(), fares.tobytes(), rules.exit_checks, self.round_trips)
            if own_start
            else (),
            frozenset(network.territories[self.origins].tolist() if rules.border_checks else ()),
        )
        sources = (
            network.routes.origin,
            network.routes.destination,
            network.routes.fare,
            network.airports.country,
        )
        everywhere = np.arange(len(network.airports))
        build = partial(self._graph, self.routes, self.origins, everywhere, (fares, 0.0 * everywhere))
        return shared(build, sources, "graph", shape).between(network, self.origins, self.destinations)

    def graph_over(self, routes: np.ndarray, only: np.ndarray | None = None) -> RouteGraph:
        """With `only`, the routes of one itinerary, he may neither join it late nor leave it early."""
        flights, start, finish = self.network.routes, self.start, self.finish
        starting, finishing = np.ones(len(start.km), bool), np.ones(len(finish.km), bool)
        if only is not None:
            starting = start.airports == flights.origin[only[0]]
            finishing = finish.airports == flights.destination[only[-1]]
        fares = start.km[starting] * self.rules.road_rate, finish.km[finishing] * self.rules.road_rate
        origins, destinations = start.airports[starting], finish.airports[finishing]
        # Flying on from a destination never pays, unless it saves a drive.
        final = np.zeros(len(self.network.airports), bool)
        final[destinations[fares[1] == 0]] = True
        onward = routes[~final[flights.origin[routes]]]
        return self._graph(onward, origins, destinations, fares)

    def _graph(
        self, routes: np.ndarray, origins: np.ndarray, ends: np.ndarray, fares: tuple[np.ndarray, np.ndarray]
    ) -> RouteGraph:
        border, exits = (
            self.has_exit_check(routes) if self.rules.border_checks else None,
            self.rules.exit_checks,
        )
        return RouteGraph(self.network, routes, origins, ends, exits, fares, border, self.round_trips)

    def cheapest_arcs(self, count: int) -> np.ndarray:
        """The itineraries of the lowest fares, as padded rows of the arcs of `graph`."""
        if count not in self._cheapest:
            found = self.graph.shortest(self.graph.fare, count)
            self._cheapest[count] = stacked([arcs[None] for arcs in found])
        return self._cheapest[count]

    def checks_along(self, routes: np.ndarray) -> np.ndarray:
        """The checks of one itinerary, in the order that he meets them."""
        checked = np.flatnonzero(self.has_exit_check(routes[: 1 if self.rules.exit_checks else None]))
        return np.insert(routes, checked, routes[checked] + self.network.checks.first_exit)

    def has_exit_check(self, routes: np.ndarray) -> np.ndarray:
        """Whether he can be checked as each of these flights departs."""
        if not self.rules.checks_departures:
            return np.zeros(len(routes), bool)
        flights, territory = self.network.routes, self.network.territories
        if self.rules.exit_checks:
            return np.isin(flights.origin[routes], self.origins)
        leaves, lands = territory[flights.origin[routes]], territory[flights.destination[routes]]
        return (leaves != lands) & np.isin(leaves, territory[self.origins])

    @cached_property
    def exit_airports(self) -> np.ndarray:
        """The airports whose departures can check him."""
        if not self.rules.border_checks:
            return self.origins[: None if self.rules.exit_checks else 0]
        return np.unique(self.network.routes.origin[self.routes[self.has_exit_check(self.routes)]])

    def detection(self, plan: Plan, checks: np.ndarray) -> np.ndarray:
        return plan.detection(self.network, checks) * self.factors(checks)

    def factors(self, checks: np.ndarray) -> np.ndarray:
        """What each check's probability is multiplied by."""
        network, rules = self.network, self.rules
        factors = np.where(checks == NO_CHECK, 0.0, rules.detection_factor)
        at_exit = checks >= network.checks.first_exit
        factors[at_exit] *= rules.exit_factor
        if rules.transit_factor != 1 or rules.domestic_factor != 1:
            territory, routes = network.territories, network.checks.route[checks]
            lands = territory[network.routes.destination[routes]]
            factors[~at_exit & ~np.isin(lands, territory[self.destinations])] *= rules.transit_factor
            factors[~at_exit & (lands == territory[network.routes.origin[routes]])] *= rules.domestic_factor
        return factors

    @cached_property
    def _cheapest(self) -> dict[int, np.ndarray]:
        return {}


def routes_of(corridors: Sequence[Corridor]) -> np.ndarray:
    """Those of any of them."""
    used = np.zeros(len(corridors[0].network.routes), bool)
    for routes in {id(each.routes): each.routes for each in corridors}.values():
        used[routes] = True
    return np.flatnonzero(used)


def find_corridor(
    network: Network,
    origins: Sequence[int | str],
    destinations: Sequence[int | str],
    max_legs: int,
    monitor: Monitor | None = None,
    rules: Rules = PAPER_RULES,
) -> Corridor:
    """Every itinerary of at most `max_legs` flights that visits no airport twice, or the whole network.

    The ends are airports' indices or codes.
    """
    monitor = monitor or Monitor()
    monitor.check()
    start = Catchment.around(network, _indices(network, origins, tr("Origin")), rules.origin_km)
    finish = Catchment.around(
        network, _indices(network, destinations, tr("Destination")), rules.destination_km
    )
    _require_apart(network, start, finish)
    starts, ends, itineraries = start.airports, finish.airports, _UNLISTED
    if not (rules.whole_network and _surely_joined(network, starts, ends)):
        name, fewest_legs = _label(network, start.named, finish.named), legs_to(network, ends)[starts].min()
        _require_connection(name, fewest_legs, np.inf if rules.whole_network else MAX_LEGS.check(max_legs))
        if not rules.whole_network:
            itineraries = list_itineraries(name, network, starts, ends, max_legs, MAX_ITINERARIES, monitor)
    return Corridor(network, starts, ends, max_legs, itineraries, rules, (start, finish))


def _indices(network: Network, airports: Sequence[int | str], role: str) -> np.ndarray:
    indices = []
    for airport in [airports] if isinstance(airports, (str, Integral)) else airports:
        known = isinstance(airport, Integral) and 0 <= int(airport) < len(network.airports)
        indices.append(airport if known else network.find_airport(str(airport).strip().upper(), role))
    if not indices:
        raise InputError(tr("{role}: give at least one airport code or country.").format(role=role))
    return np.unique(indices)


def _require_apart(network: Network, start: Catchment, finish: Catchment) -> None:
    if len(shared := np.intersect1d(start.named, finish.named)):
        problem = tr("{codes} is both an origin and a destination. They must differ.")
    elif len(shared := np.intersect1d(start.airports, finish.airports)):
        problem = tr(
            "By road, {codes} is within reach of both an origin and a destination, so he need not fly. "
            "Shorten the roads (ORIGIN_KM and DESTINATION_KM)."
        )
    else:
        return
    raise InputError(problem.format(codes=_codes(network, shared)))


def _codes(network: Network, airports: np.ndarray) -> str:
    shown = "/".join(network.airports.code[airports[:3]])
    return shown if len(airports) <= 3 else f"{shown}+{len(airports) - 3}"


def _place(network: Network, airports: np.ndarray) -> str:
    """Many airports go by the names of their countries, as far as they are all of a few countries'."""
    every = Place.of(network, airports, fewest=1)
    place = Place.of(network, airports, fewest=4) if len(every.airports) else every
    if len(airports) <= 3 or not 0 < len(place.countries) <= 3:
        return _codes(network, airports)
    return "/".join(filter(None, (*place.countries, _codes(network, place.airports))))


def _name(network: Network, origins: np.ndarray, destinations: np.ndarray) -> str:
    return f"{_place(network, origins)}-{_place(network, destinations)}"


def _places(network: Network, origins: np.ndarray, destinations: np.ndarray) -> str:
    origin, destination = place_name(network, origins), place_name(network, destinations)
    return tr("{origin} to {destination}").format(origin=origin, destination=destination)


def _label(network: Network, origins: np.ndarray, destinations: np.ndarray) -> str:
    name = _name(network, origins, destinations)
    return _places(network, origins, destinations) if "+" in name else name


def _surely_joined(network: Network, origins: np.ndarray, destinations: np.ndarray) -> bool:
    """This spares nearly every flow a search."""
    component = network.strong_components
    return not set(component[origins].tolist()).isdisjoint(component[destinations].tolist())


def _require_connection(name: str, fewest_legs: float, max_legs: float) -> None:
    if np.isinf(fewest_legs):
        raise InputError(
            tr(
                "{corridor}: no chain of flights of any length leads from the origin to the destination. "
                "If each route is flown both ways, tick the option for both directions."
            ).format(corridor=name)
        )
    if fewest_legs > max_legs:
        raise InputError(
            trn(
                "{corridor}: there is no itinerary within {limit} flight. The shortest has {needed} legs, "
                "so set the most flights in an itinerary (MAX_LEGS) to {needed} or more, or let him use the "
                "whole network (SCOPE).",
                "{corridor}: there is no itinerary within {limit} flights. The shortest has {needed} legs, "
                "so set the most flights in an itinerary (MAX_LEGS) to {needed} or more, or let him use the "
                "whole network (SCOPE).",
                int(max_legs),
            ).format(corridor=name, limit=max_legs, needed=int(fewest_legs))
        )
