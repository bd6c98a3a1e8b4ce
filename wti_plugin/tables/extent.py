"""Which airports and flights a result shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from operator import or_
from typing import TYPE_CHECKING

import numpy as np

from ..core.language import tr
from ..core.places import Place
from ..data import fields
from .output import Column

if TYPE_CHECKING:
    from ..core.corridor import Corridor
    from ..core.game import Game, Itinerary
    from ..core.network import Network
    from ..core.plan import Plan
    from ..core.results import Outcome, Sweep

# A sample of this many flights gives the same view as all of them.
_MOST_FRAMED = 300


@dataclass(frozen=True, eq=False)
class Extent:
    """What a result's layers hold: the corridors, and whatever of a plan or an itinerary lies outside.

    Actions outside are kept so that the layers are the whole plan, fit to be next year's starting point.
    On the whole network, the flights that `Extent.of` finds `notable` take the corridors' place.
    """

    corridors: Sequence[Corridor]
    plan: Plan | None = None
    itineraries: Sequence[Itinerary] = ()
    notable: Sequence[np.ndarray] = ()

    @classmethod
    def of(cls, games: Sequence[Game], plan: Plan, itineraries: Sequence[Itinerary] = ()) -> Extent:
        """`itineraries` are those that the result lists. The games share a network and their rules."""
        # Imported here because it loads scipy, which the importers' tables must not need.
        from ..core.notable_routes import NEAR_BEST, notable_routes

        notable = []
        if games[0].rules.whole_network and len(games) <= NEAR_BEST:
            plans, count = (games[0].constraints.existing, plan), NEAR_BEST // len(games)
            notable = [notable_routes(game, each, count) for game in games for each in plans]
        return cls([game.corridor for game in games], plan, itineraries, notable)

    @classmethod
    def of_sweep(cls, sweep: Sweep) -> Extent:
        """A corridor is shown as it is, whatever lies outside."""
        game, points = sweep.game, sweep.points
        if not game.rules.whole_network:
            return cls([game.corridor])
        bought = reduce(or_, (point.solution.plan for point in points))
        return replace(
            cls.of([game], points[-1].solution.plan, [each.choice for each in points]), plan=bought
        )

    @classmethod
    def of_outcome(cls, outcome: Outcome) -> Extent:
        game = outcome.game
        listed = [*outcome.before[: None if game.rules.whole_network else 1], *outcome.after]
        return cls.of([game], outcome.solution.plan, listed)

    @property
    def network(self) -> Network:
        return self.corridors[0].network

    @cached_property
    def routes(self) -> np.ndarray:
        shown = np.zeros(len(self.network.routes), bool)
        if self.plan:
            shown |= self.plan.screened_flights
        for routes in (
            *self.notable,
            *(each.routes for each in self.corridors if not each.rules.whole_network),
        ):
            shown[routes] = True
        for itinerary in self.itineraries:
            shown[list(itinerary.routes)] = True
        return np.flatnonzero(shown)

    @cached_property
    def airports(self) -> np.ndarray:
        routes = self.network.routes
        shown = self.plan.acting(self.network) if self.plan else np.zeros(len(self.network.airports), bool)
        shown[routes.origin[self.routes]] = shown[routes.destination[self.routes]] = True
        for corridor in self.corridors:
            for end in (corridor.start, corridor.finish):
                # A road needs the place that it leads to, even if no flight does.
                shown[end.nearest[shown[end.airports]]] = True
        return np.flatnonzero(shown)

    def focus(self, itineraries: Sequence[Itinerary] = ()) -> np.ndarray:
        """Rows of (lon, lat) along the ends, the actions and these itineraries; with no plan, all flights."""
        from ..cartography.framing import in_frame, points_of

        routes, acting = self.routes, np.zeros(0, int)
        if self.plan:
            flown = np.array([route for each in itineraries for route in each.routes], int)
            routes = np.union1d(flown, np.flatnonzero(self.plan.screened_flights))
            acting = np.flatnonzero(self.plan.acting(self.network))
        airports, routes = in_frame(self.corridors, acting, routes)
        return points_of(self.network, airports, routes[:: 1 + len(routes) // _MOST_FRAMED])

    def role_columns(self, airports: np.ndarray) -> list[Column]:
        """With the country for which an airport stands, unless it is also an end in its own right."""
        ends = {
            end.named.tobytes(): end.named for each in self.corridors for end in (each.start, each.finish)
        }
        places = [Place.of(self.network, named) for named in ends.values()]
        inland, alone = (
            np.concatenate([getattr(each, part) for each in places]) for part in ("inland", "airports")
        )
        stands_for = np.isin(airports, np.setdiff1d(inland, alone))
        names = np.where(stands_for, self.network.airports.country[airports], None)
        return [self.role_column(airports), Column(fields.END_NAME, str, names, tr("Country as an end"))]

    def role_column(self, airports: np.ndarray) -> Column:
        def marked(groups: Iterable[np.ndarray]) -> np.ndarray:
            return np.isin(airports, np.concatenate(list(groups)))

        inside = marked(airports if each.rules.whole_network else each.airports for each in self.corridors)
        origin = marked(corridor.origins for corridor in self.corridors)
        destination = marked(corridor.destinations for corridor in self.corridors)
        roles = np.select(
            [origin & destination, origin, destination, inside],
            ["both", "origin", "destination", "transit"],
            "outside",
        )
        return Column("role", str, roles, tr("Role in the corridor"))
