"""A plan on the map, with the symbols of the QGIS layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..cartography import palette
from ..cartography.framing import in_frame
from ..cartography.palette import Mark, Stroke
from ..core.enums import State
from ..core.game import Game, Itinerary
from ..core.language import format_number, tr
from ..core.plan import Plan
from ..core.roads import RoadLeg
from ..core.roster import Roster
from ..tables.extent import Extent
from .assumptions import Basis
from .context import Context
from .map_countries import split_ends
from .map_frame import Frame
from .map_scene import BriefingScene
from .markup import note
from .page import Block
from .pictures import Picture
from .shares import by_stroke
from .wording import city_and_code, listed

# More faint lines than this only add grey, and seconds.
_MOST_BACKGROUND_FLIGHTS = 4000
# In degrees: about 20 km.
_ROAD_VIEW = 0.2
_NONE = np.empty(0, np.int64)


@dataclass(frozen=True, eq=False)
class Traffic:
    """The itineraries to draw."""

    before: Sequence[Itinerary]
    after: Sequence[Itinerary]
    next_best: Sequence[Itinerary] = ()
    leaks: Sequence[Itinerary] = ()
    # Those by which a short drive undoes the plan.
    drives: Sequence[Itinerary] = ()

    @property
    def itineraries(self) -> list[Itinerary]:
        """The most important first."""
        return [*self.after, *self.drives, *self.leaks, *self.before, *self.next_best]

    @property
    def roads(self) -> list[RoadLeg]:
        pairs = (
            (each.road_before, each.road_after) for each in self.itineraries if each not in self.next_best
        )
        return list(dict.fromkeys(road for pair in pairs for road in pair if road))


def plan_map(
    basis: Basis,
    plan: Plan,
    traffic: Traffic,
    context: Context,
    caption: str,
    hubs: Sequence[int] = (),
    extent: Extent | None = None,
) -> list[Block]:
    """`extent` is that of the result's layers, if it is at hand."""
    network, shown = basis.network, _shown(basis, plan, traffic, extent)
    placed = np.isfinite(network.airports.lon) & np.isfinite(network.airports.lat)
    countries, origins, destinations = split_ends(basis.corridors, context.land)
    marks = {
        palette.HUB: np.array(hubs, np.int64),
        palette.DESTINATION: destinations,
        palette.ORIGIN: origins,
    }
    marks.update(_action_marks(basis, plan, shown))
    marks = {mark: airports[placed[airports]] for mark, airports in marks.items() if placed[airports].any()}
    if not marks and not any(placed[each.airports].any() for each in countries):
        return [note(tr("There is no map, because the airports have no positions."))]
    flights = {stroke: routes for stroke, routes in _flights(basis, plan, shown).items() if len(routes)}
    paths = {
        stroke: np.unique(np.concatenate([each.routes for each in itineraries]))
        for stroke, itineraries in (
            (palette.NEXT_BEST, traffic.next_best),
            (palette.ROAD_RISK, traffic.drives),
            (palette.LEAK, traffic.leaks),
            (palette.BEFORE, traffic.before),
            (palette.AFTER, traffic.after),
        )
        if itineraries
    }
    travelled = np.concatenate([_NONE, *paths.values()])
    # With no trafficker to follow, the corridor itself is the subject.
    featured = shown[plan.screened_flights[shown]] if paths else shown
    marked, followed = np.unique(np.concatenate([_NONE, *marks.values()])), np.union1d(travelled, featured)
    framed = in_frame(basis.corridors, marked, followed)
    frame = Frame(network, *framed) if len(framed[0]) else Frame(network, np.flatnonzero(placed), _NONE)
    stops = np.union1d(network.routes.origin[travelled], network.routes.destination[travelled])
    roads = np.array([(road.end, road.airport) for road in traffic.roads], int).reshape(-1, 2)
    far_ends = (
        network.routes.origin[featured],
        network.routes.destination[featured[plan.exit_flights[featured]]],
    )
    feeders = np.setdiff1d(np.concatenate([*far_ends, roads.ravel()]), stops)
    scene = BriefingScene(
        basis,
        frame,
        context.land,
        flights,
        paths,
        marks,
        stops[placed[stops]],
        feeders[placed[feeders]],
        roads,
        countries,
    )
    if not placed[_ends_of(basis, shown)].all():
        caption += " " + tr("Airports with no position are left off the map.")
    wanted = np.union1d(marked, _ends_of(basis, followed))
    wanted = wanted[placed[wanted]]
    if len(beyond := wanted[~frame.shows(wanted)]):
        caption += " " + tr("Left outside the frame, as the position looks wrong: {codes}.").format(
            codes=listed([city_and_code(network, at) for at in beyond], 4)
        )
    if len(context.land):
        caption += " " + tr("Borders are from Natural Earth, and imply no position on any territory.")
    pictures: list[Block] = [Picture("", caption, frame.size[1], scene.draw, scene.keys, scene)]
    # Up close, the faint flights would hide the rest.
    solid = replace(
        scene, flights={stroke: routes for stroke, routes in flights.items() if stroke.opacity == 1}
    )
    if closer := frame.close_up(marked[frame.shows(marked)]):
        caption, scene = tr("A closer view of the most crowded part."), replace(solid, frame=closer)
        pictures.append(Picture("", caption, closer.size[1], scene.draw, scene=scene))
    if len(basis.corridors) == 1 and traffic.roads:
        pictures.append(_road_view(solid, traffic.roads[0]))
    return pictures


def _road_view(scene: BriefingScene, road: RoadLeg) -> Picture:
    """On a map of the world, a road is shorter than its airports' marks."""
    network = scene.basis.network
    near = np.unique(scene.roads[scene.roads[:, 0] == road.end])
    frame = Frame(network, near, _NONE, tallest=46.0, least_span=_ROAD_VIEW)
    # Only what he does, since coasts are too coarse at this scale and the other flights would fill it.
    scene = replace(scene, frame=frame, flights={}, land=(), countries=())
    caption = tr("A sketch of the {km} km between {end} and {airport}, where nobody checks him.").format(
        km=format_number(road.km, ",.0f"),
        end=city_and_code(network, road.end),
        airport=city_and_code(network, road.airport),
    )
    return Picture("", caption, frame.size[1], scene.draw, scene=scene)


def _shown(basis: Basis, plan: Plan, traffic: Traffic, extent: Extent | None) -> np.ndarray:
    """The flights to draw."""
    if not basis.rules.whole_network and (extent is None or len(basis.corridors) == 1):
        return basis.routes
    if extent is None:
        games = [Game(each, basis.traffickers[-1], basis.constraints) for each in basis.corridors]
        extent = Extent.of(games, plan, traffic.itineraries)
    return extent.routes


def _ends_of(basis: Basis, routes: np.ndarray) -> np.ndarray:
    return np.union1d(basis.network.routes.origin[routes], basis.network.routes.destination[routes])


def _action_marks(basis: Basis, plan: Plan, shown: np.ndarray) -> dict[Mark, np.ndarray]:
    old = basis.constraints.existing
    airports = _ends_of(basis, shown)
    if basis.rules.whole_network or len(basis.corridors) > 1:
        airports = np.union1d(airports, np.flatnonzero((plan - old).acting(basis.network)))
    return action_marks(plan, old, airports)


def action_marks(plan: Plan, old: Plan, airports: np.ndarray) -> dict[Mark, np.ndarray]:
    """From the bottom up."""
    new = plan - old
    masks = {
        palette.EXIT_IN_PLACE: old.exit_screened,
        palette.EXIT_SCREENED: new.exit_screened,
        palette.IDLE_SCREENING: plan.screened_airports & ~plan.trained,
        palette.ALREADY_TRAINED: old.trained & ~plan.screened,
        palette.ALREADY_SCREENED: old.screened,
        palette.TRAINED: new.trained & ~plan.screened,
        palette.SCREENING_ADDED: old.trained & new.screened,
        palette.SCREENED: new.trained & plan.screened,
    }
    return {mark: airports[mask[airports]] for mark, mask in masks.items()}


def _flights(basis: Basis, plan: Plan, routes: np.ndarray) -> dict[Stroke, np.ndarray]:
    """From the bottom up."""
    checked = np.any([corridor.factors(routes) > 0 for corridor in basis.corridors], axis=0)
    old_exits = basis.constraints.existing.exit_flights[routes]
    states, old = plan.states(basis.network, routes), basis.constraints.existing.flights[routes]
    unscreened = {
        palette.FLIGHTS[state]: routes[(states == state) & ~plan.flights[routes] & checked]
        for state in (State.NONE, State.TRAINED, State.AIRPORT)
    }
    unscreened[palette.UNCHECKED] = routes[~plan.flights[routes] & ~checked]
    flights = {
        **{stroke: some[:: 1 + len(some) // _MOST_BACKGROUND_FLIGHTS] for stroke, some in unscreened.items()},
        palette.IDLE_FLIGHT: routes[plan.flights[routes] & (states == State.NONE)],
        palette.EXIT_FLIGHT_IN_PLACE: routes[old_exits],
        palette.EXIT_FLIGHT: routes[plan.exit_flights[routes] & ~old_exits],
        palette.FLIGHT_ALREADY_SCREENED: routes[old],
        **{palette.FLIGHTS[state]: routes[(states == state) & ~old] for state in (State.FLIGHT, State.BOTH)},
    }
    if isinstance(plan, Roster):
        arrivals, exits = plan.shares.reshape(2, -1)
        leaving = flights.pop(palette.EXIT_FLIGHT)
        landing = np.concatenate(
            [flights.pop(palette.FLIGHTS[state]) for state in (State.FLIGHT, State.BOTH)]
        )
        flights.update(by_stroke(leaving, exits[leaving], at_exit=True))
        flights.update(by_stroke(landing, arrivals[landing], at_exit=False))
    return flights
