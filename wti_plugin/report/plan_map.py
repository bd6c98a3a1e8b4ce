"""A plan on the map, with the symbols of the QGIS layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..cartography import palette
from ..cartography.palette import Mark, Stroke
from ..core.game import Itinerary
from ..core.kinds import State
from ..core.language import tr
from ..core.plan import Plan
from .assumptions import Basis
from .context import Context
from .drawing import Picture
from .map_frame import Frame
from .map_scene import Scene
from .markup import note
from .page import Block

# More faint lines than this only add grey, and seconds.
_MOST_BACKGROUND_FLIGHTS = 4000
_NONE = np.empty(0, np.int64)


@dataclass(frozen=True, eq=False)
class Traffic:
    """The itineraries to draw."""

    before: Sequence[Itinerary]
    after: Sequence[Itinerary]
    next_best: Sequence[Itinerary] = ()
    leaks: Sequence[Itinerary] = ()


def plan_map(
    basis: Basis, plan: Plan, traffic: Traffic, context: Context, caption: str, hubs: Sequence[int] = ()
) -> list[Block]:
    network = basis.network
    placed = np.isfinite(network.airports.lon) & np.isfinite(network.airports.lat)
    marks = _marks(basis, plan, hubs)
    marks = {mark: airports[placed[airports]] for mark, airports in marks.items() if placed[airports].any()}
    if not marks:
        return [note(tr("There is no map, because the airports have no positions."))]
    flights = {stroke: routes for stroke, routes in _flights(basis, plan).items() if len(routes)}
    paths = {
        stroke: np.unique(np.concatenate([each.routes for each in itineraries]))
        for stroke, itineraries in (
            (palette.NEXT_BEST, traffic.next_best),
            (palette.LEAK, traffic.leaks),
            (palette.BEFORE, traffic.before),
            (palette.AFTER, traffic.after),
        )
        if itineraries
    }
    travelled = np.concatenate([_NONE, *paths.values()])
    # With no trafficker to follow, the corridor itself is the subject.
    featured = basis.routes[plan.flights[basis.routes]] if paths else basis.routes
    frame = Frame(network, np.concatenate(list(marks.values())), np.union1d(travelled, featured))
    stops = np.union1d(network.routes.origin[travelled], network.routes.destination[travelled])
    feeders = np.setdiff1d(network.routes.origin[featured], stops)
    scene = Scene(
        basis, frame, context.land, flights, paths, marks, stops[placed[stops]], feeders[placed[feeders]]
    )
    if not placed[basis.airports].all():
        caption += " " + tr("Airports with no position are left off the map.")
    if len(context.land):
        caption += " " + tr("Borders are from Natural Earth, and imply no position on any territory.")
    pictures: list[Block] = [Picture("", caption, frame.size[1], scene.draw, scene.keys, scene)]
    if closer := frame.close_up(np.unique(np.concatenate(list(marks.values())))):
        caption = tr("A closer view of the most crowded part.")
        # Up close, the faint flights would hide the rest.
        solid = {stroke: routes for stroke, routes in flights.items() if stroke.opacity == 1}
        scene = replace(scene, frame=closer, flights=solid)
        pictures.append(Picture("", caption, closer.size[1], scene.draw, scene=scene))
    return pictures


def _marks(basis: Basis, plan: Plan, hubs: Sequence[int]) -> dict[Mark, np.ndarray]:
    """From the bottom up."""
    old, new = basis.constraints.existing, plan - basis.constraints.existing
    masks = {
        palette.IDLE_SCREENING: plan.screened & ~plan.trained,
        palette.ALREADY_TRAINED: old.trained & ~plan.screened,
        palette.ALREADY_SCREENED: old.screened,
        palette.TRAINED: new.trained & ~plan.screened,
        palette.SCREENING_ADDED: old.trained & new.screened,
        palette.SCREENED: new.trained & plan.screened,
    }
    return {
        palette.HUB: np.array(hubs, np.int64),
        palette.DESTINATION: np.unique(np.concatenate([each.destinations for each in basis.corridors])),
        palette.ORIGIN: np.unique(np.concatenate([each.origins for each in basis.corridors])),
        **{mark: basis.airports[mask[basis.airports]] for mark, mask in masks.items()},
    }


def _flights(basis: Basis, plan: Plan) -> dict[Stroke, np.ndarray]:
    """From the bottom up."""
    routes = basis.routes
    states, old = plan.states(basis.network, routes), basis.constraints.existing.flights[routes]
    unscreened = {
        palette.FLIGHTS[state]: routes[(states == state) & ~plan.flights[routes]]
        for state in (State.NONE, State.TRAINED, State.AIRPORT)
    }
    return {
        **{stroke: some[:: 1 + len(some) // _MOST_BACKGROUND_FLIGHTS] for stroke, some in unscreened.items()},
        palette.IDLE_FLIGHT: routes[plan.flights[routes] & (states == State.NONE)],
        palette.FLIGHT_ALREADY_SCREENED: routes[old],
        **{palette.FLIGHTS[state]: routes[(states == state) & ~old] for state in (State.FLIGHT, State.BOTH)},
    }
