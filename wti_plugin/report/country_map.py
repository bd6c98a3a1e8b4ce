"""Two maps for a country: its own airports and flights, and the wider flows that it can touch."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.classes import weight_grades
from ..cartography.framing import astray, home_view
from ..cartography.palette import Mark, Stroke
from ..core.enums import State
from ..core.language import tr
from ..core.network import Network
from ..core.notation import written
from ..core.plan import Plan
from ..core.roster import Roster, shares_of
from .context import Context
from .map_countries import TintedCountry, country_outlines
from .map_frame import Frame
from .map_labels import Label, can_draw, draw_labels
from .map_scene import densified, draw_ground, draw_points, stroke_style
from .markup import note
from .page import Block
from .pictures import Picture
from .plan_map import action_marks
from .wording import city_and_code

_NONE = np.empty(0, np.int64)
# More than these cannot be told apart.
_MOST_COURIER_ROUTES, _MOST_FAR_NAMES, _MOST_FLOWS, _MOST_HEIRS = 60, 22, 24, 5
# In millimetres: how far inside the frame a flight's name stands.
_INSET = 4.0


@dataclass(frozen=True, eq=False)
class Lines:
    """`widths` multiply the stroke's, route by route."""

    stroke: Stroke
    routes: np.ndarray
    widths: np.ndarray | None = None


@dataclass(frozen=True, eq=False)
class CountryScene:
    """`lines` and `marks` run from the bottom up."""

    frame: Frame
    land: Sequence[np.ndarray]
    countries: Sequence[TintedCountry]
    lines: Sequence[Lines]
    marks: Mapping[Mark, np.ndarray]
    labels: Sequence[Label] = field(default_factory=list)

    @property
    def keys(self) -> list[Mark | Stroke]:
        marks = [mark for mark, at in self.marks.items() if mark.label and self.frame.shows(at).any()]
        tint = [palette.OUR_COUNTRY] if any(len(each.outlines) for each in self.countries) else []
        return [*reversed(marks), *(each.stroke for each in reversed(self.lines) if len(each.routes)), *tint]

    def draw(self, figure: Figure) -> None:
        self.draw_on(figure.add_axes((0.001, 0.001, 0.998, 0.998)))

    def draw_on(self, axes: Any) -> None:
        draw_ground(axes, self.frame, self.land, self.countries)
        solid = []
        for each in self.lines:
            parts = self.frame.flights_apart(each.routes)
            lines, style = [line for flight in parts for line in flight], stroke_style(each.stroke)
            if each.widths is not None:
                style["linewidth"] *= np.repeat(each.widths, [len(flight) for flight in parts])
            axes.add_collection(
                LineCollection(lines, **style, alpha=each.stroke.opacity, capstyle="round", zorder=2),
                autolim=False,
            )
            solid += lines if each.stroke.opacity == 1 else []
        for mark, airports in self.marks.items():
            draw_points(axes, self.frame.airports(airports), mark)
        ink = [points[self.frame.holds(points)] for points in map(densified, solid)]
        draw_labels(axes, self.labels, ink, self.frame.size)


@dataclass(frozen=True, eq=False)
class CountryMaps:
    """`ours` is a mask of the airports where we can act."""

    network: Network
    ours: np.ndarray
    context: Context

    def home(
        self, plan: Plan, existing: Plan, couriers: np.ndarray, legend: str, title: str = ""
    ) -> list[Block]:
        """`couriers` is their weight by route, and `legend` names a {range} of it."""
        network, acting = self.network, plan.acting(self.network)
        if not len(view := home_view(network, self.ours, acting)):
            return [note(tr("There is no map, because the airports have no positions."))]
        frame = Frame(network, _NONE, _NONE, tallest=98.0, least_span=6.0, points=view)
        start, end = network.routes.origin, network.routes.destination
        home = acting if self.ours.all() else self.ours
        abroad = network.territories[start] != network.territories[end]
        couriers = np.nan_to_num(couriers) * ((home[start] | home[end]) & (abroad | plan.screened_flights))
        busy = np.argsort(-couriers, kind="stable")[: min(_MOST_COURIER_ROUTES, np.count_nonzero(couriers))]
        lines = [*_graded(busy, couriers[busy], legend), *_screened(plan, existing)]
        drawn = np.unique(np.concatenate([each.routes for each in lines]))
        far = np.setdiff1d(np.union1d(start[drawn], end[drawn]), np.flatnonzero(home))
        marks = {
            palette.FOREIGN_AIRPORT: far,
            palette.OUR_AIRPORT: np.flatnonzero(home & ~acting),
            **action_marks(plan, existing, np.flatnonzero(acting)),
        }
        marks = {mark: at[frame.shows(at)] for mark, at in marks.items()}
        paid = (plan - existing).spend_by_payer(network)
        named = sorted(np.flatnonzero(acting), key=lambda at: -paid[at])
        labels = [
            self._label(frame, at, marks, essential=rank < 2)
            for rank, at in enumerate(named)
            if frame.shows(np.array([at]))[0]
        ]
        labels += self._far_labels(frame, drawn[np.argsort(-couriers[drawn], kind="stable")], home)
        caption = tr("Our airports and flights. The busiest are named by their other end.")
        return [self._picture(title, caption, frame, lines, marks, labels)]

    def wider(
        self,
        before: Sequence[Sequence[int]],
        after: Sequence[Sequence[int]],
        weights: np.ndarray,
        heirs: Sequence[str] = (),
    ) -> list[Block]:
        """For each flow, the routes of its best response. Those that the plan moves are shown first."""
        network, routes = self.network, self.network.routes
        moved = np.array([tuple(was) != tuple(now) for was, now in zip(before, after)], bool)
        flows = np.lexsort((-weights, ~moved))[: min(_MOST_FLOWS, np.count_nonzero(weights))]
        trusted = np.isfinite(network.airports.lon + network.airports.lat) & ~astray(network)
        loads = np.zeros((3, len(routes)))
        for flow in flows:
            loads[2 if moved[flow] else 0, list(after[flow])] += weights[flow]
            loads[1, list(before[flow])] += weights[flow] * moved[flow]
        loads *= trusted[routes.origin] & trusted[routes.destination]
        if not len(drawn := np.flatnonzero(loads.any(axis=0))):
            return []
        lines = [
            Lines(replace(stroke, width=0.5, opacity=0.8), np.flatnonzero(load), _widths(load, loads.max()))
            for stroke, load in zip((palette.SAME_WAY, palette.OLD_WAY, palette.NEW_WAY), loads)
        ]
        frame = Frame(network, _NONE, drawn, tallest=74.0)

        def use(load: np.ndarray) -> np.ndarray:
            return sum(np.bincount(end, load, len(trusted)) for end in (routes.origin, routes.destination))

        passing, newly = use(loads.sum(axis=0)), use(loads[2])
        theirs = (newly * (network.airports.country == country) for country in heirs[:_MOST_HEIRS])
        rings = np.array([each.argmax() for each in theirs if each.any()], int)
        stops = np.argsort(-passing, kind="stable")[: np.count_nonzero(passing)]
        marks = {replace(palette.FOREIGN_AIRPORT, label=""): stops, palette.HEIR: rings}
        labels = [
            Label(self._country(at), place, palette.HEIR.size / 2, 7.5, palette.BROWN, essential=True)
            for at, place in zip(rings, frame.airports(rings))
        ]
        labels += self._plain_labels(frame, [at for at in stops[: _MOST_FAR_NAMES // 2] if at not in rings])
        caption = tr(
            "Couriers who adapt, on {shown} of the flows: first those that the plan moves, then the "
            "heaviest. A wider line carries more."
        ).format(shown=len(flows))
        return [self._picture(tr("The wider flows"), caption, frame, lines, marks, labels)]

    def _picture(
        self,
        title: str,
        caption: str,
        frame: Frame,
        lines: Sequence[Lines],
        marks: Mapping[Mark, np.ndarray],
        labels: Sequence[Label],
    ) -> Picture:
        land, names = self.context.land, set(self.network.airports.country[self.ours]) - {""}
        outlines = {} if self.ours.all() else country_outlines(self.network, land)
        tinted = [TintedCountry(name, palette.OUR_COUNTRY, _NONE, outlines.get(name, ())) for name in names]
        if len(land):
            caption += " " + tr("Borders are from Natural Earth, and imply no position on any territory.")
        scene = CountryScene(frame, land, sorted(tinted, key=lambda each: each.name), lines, marks, labels)
        return Picture(title, caption, frame.size[1], scene.draw, scene.keys, scene)

    def _label(self, frame: Frame, at: int, marks: Mapping[Mark, np.ndarray], essential: bool) -> Label:
        name = city_and_code(self.network, at)
        name = name if can_draw(name) and len(name) <= 22 else self.network.airports.code[at]
        radius = max((mark.size / 2 for mark, airports in marks.items() if at in airports), default=0.7)
        place = frame.airports(np.array([at]))[0]
        return Label(name, place, radius, 8.5 if essential else 7.5, palette.NAVY, essential)

    def _country(self, at: int) -> str:
        country = self.network.airports.country[at]
        return country if can_draw(country) else self.network.airports.code[at]

    def _city(self, at: int) -> str:
        city = self.network.airports.city[at]
        return city if city and can_draw(city) else self.network.airports.code[at]

    def _plain_labels(self, frame: Frame, airports: Sequence[int]) -> list[Label]:
        places = frame.airports(np.array(airports, int))
        by_name = {self._city(at): place for at, place in reversed(list(zip(airports, places)))}
        return [Label(name, place, 0.6, 6.5, palette.MUTED) for name, place in reversed(by_name.items())]

    def _far_labels(self, frame: Frame, routes: np.ndarray, home: np.ndarray) -> list[Label]:
        """At the other end of each flight, or where it leaves the frame."""
        flights, labels = self.network.routes, {}
        for route, parts in zip(routes, frame.flights_apart(routes)):
            inbound = home[flights.destination[route]]
            far = flights.origin[route] if inbound else flights.destination[route]
            if home[far] or not parts or (name := self._city(far)) in labels:
                continue
            outwards = densified(parts[-1][::-1] if inbound else parts[0])
            if frame.shows(np.array([far]))[0]:
                labels[name] = Label(name, frame.airports(np.array([far]))[0], 0.6, 6.5, palette.INK)
            elif len(inside := outwards[frame.holds(outwards, _INSET)]):
                labels[name] = Label(name, inside[-1], 0, 6.5, palette.INK)
            if len(labels) == _MOST_FAR_NAMES:
                break
        return list(labels.values())


def _widths(load: np.ndarray, most: float) -> np.ndarray:
    return 0.2 + 1.8 * np.sqrt(load[load > 0] / most)


def _graded(routes: np.ndarray, weights: np.ndarray, legend: str) -> list[Lines]:
    with written(currency=""):
        grades = weight_grades(weights.tolist(), len(palette.COURIER_STROKES))
    return [
        Lines(
            replace(stroke, label=legend.format(range=grade.label)),
            routes[(weights >= (grade.start or 0)) & (weights < (grade.stop or np.inf))],
        )
        for stroke, grade in zip(palette.COURIER_STROKES, grades)
    ][::-1]


def _screened(plan: Plan, existing: Plan) -> list[Lines]:
    arrivals, departures = shares_of(plan - existing).reshape(2, -1)
    strokes = (
        (palette.ROSTER_DEPARTURE, palette.ROSTER_ARRIVAL)
        if isinstance(plan, Roster)
        else (palette.EXIT_FLIGHT, replace(palette.FLIGHTS[State.FLIGHT], dashes=(), colour=palette.NAVY))
    )
    return [
        Lines(palette.EXIT_FLIGHT_IN_PLACE, np.flatnonzero(existing.exit_flights)),
        Lines(palette.FLIGHT_ALREADY_SCREENED, np.flatnonzero(existing.flights)),
        *(
            Lines(replace(stroke, width=0.35), np.flatnonzero(shares), 0.25 + 0.75 * shares[shares > 0])
            for stroke, shares in zip(strokes, (departures, arrivals))
        ),
    ]
