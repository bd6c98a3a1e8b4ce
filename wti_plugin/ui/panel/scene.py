"""What the panel draws on the map, in degrees and in the colours of a plan's layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...cartography import palette
from ...cartography.arcs import great_circles
from ...cartography.framing import home_view, in_frame, points_of
from ...cartography.palette import Mark, Stroke
from ...core.enums import State
from ...core.game import Game
from ...core.itinerary import Itinerary
from ...core.language import tr_later
from ...core.network import Network
from ...core.places import Place
from ...core.plan import Plan
from ...core.roster import shares_of
from .national_bench import NationalBench
from .workbench import Answer, Workbench

NO_ROUTE = -1
# More rings than this, as for a country, would hide the plan.
_MOST_RINGS = 5

FLIGHT = replace(palette.FLIGHTS[State.FLIGHT], dashes=(), width=0.35, opacity=0.85)
FORMER = replace(palette.BEFORE, label=tr_later("His choice before"))
CHOICE = replace(palette.AFTER, label=tr_later("His choice now"))
NEXT_BEST = replace(palette.NEXT_BEST, width=0.4)
USUAL = replace(palette.COURIER_STROKES[1], label=tr_later("Flights that most couriers take"), width=1.3)
ADAPTING = Stroke(
    tr_later("Couriers who adapt, on the heaviest flows"),
    palette.VERMILION,
    0.35,
    0.75,
    offset=0.9,
    arrow=2.2,
)
ADAPTED_FROM = replace(FORMER, label=tr_later("Their way before"), width=0.35, arrow=0.0, halo=0.0)
# For arrivals and then departures: on some days, and on all.
_SCREENED = (
    (
        replace(
            palette.ROSTER_ARRIVAL, label=tr_later("Screened on arrival, on some days"), dashes=(1.6, 0.9)
        ),
        replace(palette.ROSTER_ARRIVAL, label=tr_later("Screened on arrival")),
    ),
    (
        replace(
            palette.ROSTER_DEPARTURE, label=tr_later("Screened at departure, on some days"), dashes=(1.6, 0.9)
        ),
        replace(palette.ROSTER_DEPARTURE, label=tr_later("Screened at departure")),
    ),
)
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
    lines, start, end = _lines(network, flown, [choice])
    stops = [network.airport_index[code] for code in choice.codes]
    named = corridor.start.named.tolist(), corridor.finish.named.tolist()
    ends = ends_scene(network, *named, [stops[0], stops[-1]])
    acting = np.flatnonzero(plan.trained).tolist()
    passed = [network.airport_index[code] for each in (former, *others) for code in each.codes]
    return Scene(
        network,
        lines,
        [(_PASSED, np.union1d(start, end)), (_STOP, np.array(stops)), *ends.marks, *_actions(plan)],
        list(dict.fromkeys([*ends.named, *stops, *acting, *passed, *start.tolist()])),
        ends.captions,
    )


def national_scene(bench: NationalBench, answer: Answer, former: Answer | None) -> Scene:
    """Our plan over the couriers' habits. `former` is the answer before the last edit."""
    network, plan = bench.game.network, answer.plan
    now, before = (
        {route for each in one.replies for route in each.routes} for one in (answer, former or answer)
    )
    flown = [
        (USUAL, bench.busiest),
        (ADAPTED_FROM, sorted(before - now)),
        (ADAPTING, sorted(now)),
        *_screening(plan),
    ]
    lines, start, end = _lines(network, flown, answer.replies)
    ours, met = bench.outline.ours, np.union1d(start, end)
    idle = np.flatnonzero(ours & ~plan.trained) if bench.outline.countries else np.zeros(0, int)
    by_traffic = met[np.argsort(-bench.outline.traffic.by_airport[met], kind="stable")]
    return Scene(
        network,
        lines,
        [(_PASSED, met), (palette.OUR_AIRPORT, idle), *_actions(plan)],
        list(dict.fromkeys([*np.flatnonzero(plan.trained).tolist(), *by_traffic.tolist()])),
    )


def outline(scene: Scene, bench: Workbench, at_home: bool = False) -> np.ndarray:
    """Rows of (lon, lat) that a view must hold to show the scene, or only our own country."""
    if at_home and isinstance(bench, NationalBench) and bench.outline.countries:
        return home_view(
            scene.network,
            bench.outline.ours,
            bench.outline.ours & np.isin(np.arange(len(scene.network.airports)), scene.named),
        )
    routes = np.array([line.route for line in scene.lines if line.route != NO_ROUTE], int)
    return points_of(scene.network, *in_frame([bench.game.corridor], np.array(scene.named, int), routes))


def _screening(plan: Plan) -> list[tuple[Stroke, list[int]]]:
    return [
        (stroke, np.flatnonzero(mask).tolist())
        for strokes, shares in zip(_SCREENED, np.split(shares_of(plan), 2))
        for stroke, mask in zip(strokes, ((shares > 0) & (shares < 1), shares >= 1))
    ]


def _lines(
    network: Network, flown: Sequence[tuple[Stroke, Sequence[int]]], drivers: Sequence[Itinerary]
) -> tuple[list[Line], np.ndarray, np.ndarray]:
    """Of the flights and of any roads, with the airports at which they start and end."""
    routes = network.routes
    legs = [(stroke, at, routes.origin[at], routes.destination[at]) for stroke, each in flown for at in each]
    roads = (road for each in drivers for road in (each.road_before, each.road_after) if road)
    legs += [(palette.ROAD, NO_ROUTE, road.end, road.airport) for road in roads]
    start, end = np.array([leg[2:] for leg in legs]).T
    lon, lat = network.airports.lon, network.airports.lat
    arcs = great_circles(lon[start], lat[start], lon[end], lat[end])
    return [Line(stroke, int(route), parts) for (stroke, route, *_), parts in zip(legs, arcs)], start, end


def _middle(network: Network, country: str) -> int:
    inland = np.flatnonzero(network.airports.country == country)
    places = np.nan_to_num(np.column_stack([network.airports.lon[inland], network.airports.lat[inland]]))
    return int(inland[np.abs(places - np.median(places, axis=0)).sum(axis=1).argmin()])


def _actions(plan: Plan) -> list[tuple[Mark, np.ndarray]]:
    shown = replace(plan, trained=plan.trained & ~plan.screened)
    return [
        (mark, np.flatnonzero(getattr(shown, action.name))) for action, mark in palette.ACTION_MARKS.items()
    ]
