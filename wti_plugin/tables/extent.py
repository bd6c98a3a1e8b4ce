"""Which airports and flights a result shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..core.language import tr
from .output import Column

if TYPE_CHECKING:
    from ..core.corridor import Corridor
    from ..core.game import Itinerary
    from ..core.network import Network
    from ..core.plan import Plan


@dataclass(frozen=True, eq=False)
class Extent:
    """What a result's layers hold: the corridors, and whatever of a plan or an itinerary lies outside.

    Actions outside are kept so that the layers are the whole plan, fit to be next year's starting point.
    """

    corridors: Sequence[Corridor]
    plan: Plan | None = None
    itineraries: Sequence[Itinerary] = ()

    @property
    def network(self) -> Network:
        return self.corridors[0].network

    @cached_property
    def routes(self) -> np.ndarray:
        shown = self.plan.flights.copy() if self.plan else np.zeros(len(self.network.routes), bool)
        for corridor in self.corridors:
            shown[corridor.routes] = True
        for itinerary in self.itineraries:
            shown[list(itinerary.routes)] = True
        return np.flatnonzero(shown)

    @cached_property
    def airports(self) -> np.ndarray:
        routes = self.network.routes
        ends = np.union1d(routes.origin[self.routes], routes.destination[self.routes])
        return np.union1d(ends, np.flatnonzero(self.plan.trained | self.plan.screened)) if self.plan else ends

    def role_column(self, airports: np.ndarray) -> Column:
        def marked(groups: Iterable[np.ndarray]) -> np.ndarray:
            return np.isin(airports, np.concatenate(list(groups)))

        inside = marked(corridor.airports for corridor in self.corridors)
        origin = marked(corridor.origins for corridor in self.corridors)
        destination = marked(corridor.destinations for corridor in self.corridors)
        roles = np.select(
            [origin & destination, origin, destination, inside],
            ["both", "origin", "destination", "transit"],
            "outside",
        )
        return Column("role", str, roles, tr("Role in the corridor"))
