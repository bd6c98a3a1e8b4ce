"""The flights whose rows must be sound.

In a corridor that is every flight. On the whole network nearly all of them matter to nothing, and only the
answer tells which. So his cheapest itineraries are checked first, which catches a wrong field before a long
solve, and the flights that the result shows are checked last.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..core.corridor import Corridor
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.rules import Rules
from ..data import fields
from ..data.network_input import NetworkInput
from ..tables.output import Arcs, TableSet

_CHEAPEST = 3
_NONE = np.zeros(0, int)


@dataclass(frozen=True, eq=False)
class RelevantFlights:
    """Before any question is asked. The corridors share their rules."""

    corridors: Sequence[Corridor]
    monitor: Monitor = field(default_factory=Monitor)

    @property
    def rules(self) -> Rules:
        return self.corridors[0].rules

    @property
    def origins(self) -> np.ndarray:
        return _union([each.origins for each in self.corridors])

    @property
    def destinations(self) -> np.ndarray:
        return _union([each.destinations for each in self.corridors])

    @property
    def open_routes(self) -> np.ndarray:
        """All that he may fly."""
        whole = self.corridors and self.rules.whole_network
        return _union([each.routes for each in self.corridors[: 1 if whole else None]])

    @cached_property
    def routes(self) -> np.ndarray:
        if not (self.corridors and self.rules.whole_network):
            return self.open_routes
        cheapest = []
        for corridor in self.corridors:
            self.monitor.check()
            cheapest.append(corridor.graph.routes_along(corridor.cheapest_arcs(_CHEAPEST)))
        return _union(cheapest)

    @property
    def checking_airports(self) -> np.ndarray:
        arrivals = self.corridors[0].network.routes.destination[self.open_routes]
        return _union([arrivals, *(each.exit_airports for each in self.corridors)])

    def require_sound(self, source: NetworkInput, monitor: Monitor) -> None:
        if self.corridors and not source.is_sound:
            source.require_sound(self.routes, monitor.quiet() if self.rules.whole_network else monitor)


def routes_shown(network: Network, tables: TableSet) -> np.ndarray:
    """The flights in any of a result's layers of flights."""
    shown, index = [], network.airport_index
    for table in tables.values():
        columns = {column.name: column.values for column in table.columns}
        if isinstance(table.geometry, Arcs) and {fields.ORIGIN, fields.DESTINATION} <= columns.keys():
            pairs = zip(columns[fields.ORIGIN], columns[fields.DESTINATION])
            known = [(index[start], index[end]) for start, end in pairs if start in index and end in index]
            found = network.find_routes(*np.array(known, int).reshape(-1, 2).T)
            shown.append(found[found >= 0])
    return _union(shown)


def _union(groups: Sequence[np.ndarray]) -> np.ndarray:
    return np.unique(np.concatenate([_NONE, *groups]))
