"""What the panel draws on the map, in degrees and in the colours of a plan's layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...cartography import palette
from ...cartography.arcs import great_circles
from ...cartography.framing import in_frame, points_of
from ...cartography.palette import Mark, Stroke
from ...core.enums import State
from ...core.game import Game
from ...core.itinerary import Itinerary
from ...core.language import tr_later
from ...core.network import Network
from ...core.places import Place
from ...core.plan import Plan
from .workbench import Answer

NO_ROUTE = -1
# More rings than this, as for a country, would hide the plan.
_MOST_RINGS = 5

FLIGHT = replace(palette.FLIGHTS[State.FLIGHT], dashes=(), width=0.35, opacity=0.85)
FORMER = replace(palette.BEFORE, label=tr_later("His choice before"))
CHOICE = replace(palette.AFTER, label=tr_later("His choice now"))
NEXT_BEST = replace(palette.NEXT_BEST, width=0.4)
_PASSED = replace(palette.UNTOUCHED, label="", size=1.7, fill=palette.MUTED)
_STOP = Mark("", "circle", 2.6, palette.VERMILION, palette.WHITE, 0.35)


class Line(NamedTuple):
    """`parts` are rows of (lon, lat)."""

    stroke: Stroke
    route: int
    parts: Sequence[np.ndarray]


@dataclass(frozen=True, eq=False)
class Scene:
    """Later lines and marks lie on top. Airports are indices, and `named` ones are labelled in that order."""

    network: Network
    lines: Sequence[Line] = ()
    marks: Sequence[tuple[Mark, np.ndarray]] = ()
    named: Sequence[int] = field(default_factory=list)
    # Countries' names, each by the airport that it is written at.
    captions: Mapping[int, str] = field(default_factory=dict)

    @property
    def legend(self) -> list[Mark | Stroke]:
        marks = [mark for mark, at in self.marks if len(at) and mark.label]
        return list(dict.fromkeys([*marks[::-1], *(line.stroke for line in self.lines[::-1])]))


def ends_scene(
    network: Network, origins: Sequence[int], destinations: Sequence[int], used: Sequence[int] = ()
) -> Scene:
    """An end of many airports is tinted and named, and only those that he has `used` are ringed."""
    named: list[int] = []
    marks, captions = [], {}
    ends = (palette.DESTINATION, palette.MUTED, destinations), (palette.ORIGIN, palette.AMBER, origins)
    for ring, tint, airports in ends:
        if len(airports) > _MOST_RINGS:
            marks.append((Mark("", "circle", 1.0, tint, tint, 0.05), np.array(airports)))
            countries = Place.of(network, np.array(airports)).countries[:_MOST_RINGS]
            captions.update({_middle(network, country): country for country in countries})
            airports = [at for at in used if at in airports]
        marks.append((ring, np.array(airports, int)))
        named += airports
    return Scene(network, marks=marks, named=named, captions=captions)


def plan_scene(game: Game, answer: Answer, former: Itinerary) -> Scene:
    """`former` is his choice before the plan, or before its last edit."""
    network, plan, corridor = game.network, answer.plan, game.corridor
    choice, *others = answer.replies
    moved = former.routes != choice.routes
    spare = {route for each in others for route in each.routes} - set(choice.routes)
    flown = [
        (FLIGHT, np.flatnonzero(plan.flights).tolist()),
        (palette.EXIT_FLIGHT, np.flatnonzero(plan.exit_flights).tolist()),
        (NEXT_BEST, sorted(spare) if game.trafficker.reroutes else []),
        (FORMER, list(former.routes) if moved else []),
        (CHOICE, list(choice.routes)),
    ]
    routes = network.routes
    legs = [(stroke, at, routes.origin[at], routes.destination[at]) for stroke, each in flown for at in each]
    legs += [
        (palette.ROAD, NO_ROUTE, road.end, road.airport)
        for road in (choice.road_before, choice.road_after)
        if road
    ]
    start, end = np.array([leg[2:] for leg in legs]).T
    lon, lat = network.airports.lon, network.airports.lat
    arcs = great_circles(lon[start], lat[start], lon[end], lat[end])
    stops = [network.airport_index[code] for code in choice.codes]
    named = corridor.start.named.tolist(), corridor.finish.named.tolist()
    ends = ends_scene(network, *named, [stops[0], stops[-1]])
    acting = np.flatnonzero(plan.trained).tolist()
    passed = [network.airport_index[code] for each in (former, *others) for code in each.codes]
    return Scene(
        network,
        [Line(stroke, int(route), parts) for (stroke, route, *_), parts in zip(legs, arcs)],
        [(_PASSED, np.union1d(start, end)), (_STOP, np.array(stops)), *ends.marks, *_actions(plan)],
        list(dict.fromkeys([*ends.named, *stops, *acting, *passed, *start.tolist()])),
        ends.captions,
    )


def outline(scene: Scene, game: Game) -> np.ndarray:
    """Rows of (lon, lat) that a view must hold to show the scene."""
    routes = np.array([line.route for line in scene.lines if line.route != NO_ROUTE], int)
    return points_of(scene.network, *in_frame([game.corridor], np.array(scene.named, int), routes))


def _middle(network: Network, country: str) -> int:
    inland = np.flatnonzero(network.airports.country == country)
    places = np.nan_to_num(np.column_stack([network.airports.lon[inland], network.airports.lat[inland]]))
    return int(inland[np.abs(places - np.median(places, axis=0)).sum(axis=1).argmin()])


def _actions(plan: Plan) -> list[tuple[Mark, np.ndarray]]:
    shown = replace(plan, trained=plan.trained & ~plan.screened)
    return [
        (mark, np.flatnonzero(getattr(shown, action.name))) for action, mark in palette.ACTION_MARKS.items()
    ]
