"""What one corridor loses when a country, or one airport, takes none of its new actions.

Every figure comes from the exact evaluator. A lower bound on the itineraries that pass the withdrawn checks
spares it the many cases in which none of them could tempt the trafficker.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..core.game import Game, Itinerary, tolerance
from ..core.monitor import Monitor
from ..core.plan import Plan
from ..core.results import Stake
from ..core.traffickers import Additive, WeighsPenalties
from ..core.traffickers.pmm import BestResponseSearch

# From the arcs whose checks are withdrawn, and whether they belong to several airports, to the least that
# an itinerary over any of them can then be worth.
Bound = Callable[[np.ndarray, bool], float]


def find_stakes(flow: int, game: Game, plan: Plan, choice: Itinerary, monitor: Monitor) -> Iterator[Stake]:
    """Those that change the corridor's value. `choice` is his under the plan."""
    network, value = game.network, game.value(plan)
    now, before = game.detection(plan), game.detection(game.constraints.existing)
    changed = np.flatnonzero(now != before)
    if not len(changed):
        return
    owner = network.checks.owner[game.graph.check[changed]]
    country, bound = network.airports.country[owner], _bound(game, now, before)
    on_his_way = np.isin(game.graph.check[changed], game.corridor.checks_along(np.array(choice.routes)))

    def value_without(own: np.ndarray, several: bool) -> float:
        arcs = changed[own]
        if not on_his_way[own].any() and bound(arcs, several) >= value - tolerance(value) / 10:
            return value
        monitor.check()
        detection = now.copy()
        detection[arcs] = before[arcs]
        return game.value_at(detection)

    for name in sorted(set(country.tolist())):
        own = country == name
        airports = np.unique(owner[own]).tolist()
        whole = value_without(own, len(airports) > 1)
        # If weaker checks only ever help him, no part of a country matters where the whole does not.
        idle = (
            whole == value and isinstance(game.trafficker, Additive) and (before <= now)[changed[own]].all()
        )
        left: dict[int | None, float] = {None: whole}
        for at in airports:
            left[at] = whole if len(airports) == 1 or idle else value_without(owner == at, False)
        for airport, without in left.items():
            if abs(without - value) > 10 * tolerance(value):
                yield Stake(flow, name, airport, without)


def _bound(game: Game, now: np.ndarray, before: np.ndarray) -> Bound:
    if isinstance(game.trafficker, Additive):
        return _additive_bound(game, game.trafficker, now, before)
    if type(game.trafficker) is WeighsPenalties:
        return _penalty_bound(game, now, before)
    return lambda arcs, several: -np.inf


def _additive_bound(game: Game, trafficker: Additive, now: np.ndarray, before: np.ndarray) -> Bound:
    """Up to the first withdrawn check, and after the last, an itinerary meets the plan as it is."""
    graph = game.graph
    lengths, withdrawn = trafficker.arc_lengths(game, now), trafficker.arc_lengths(game, before)
    so_far, to_go = graph.from_origins(lengths), graph.to_destinations(lengths)

    def bound(arcs: np.ndarray, several: bool) -> float:
        up_to, onward = so_far[graph.tail[arcs]] + withdrawn[arcs], to_go[graph.head[arcs]]
        least = (up_to + onward).min()
        if several:
            least = min(least, up_to.min() + (withdrawn[arcs] + onward).min())
        return float(trafficker.value_of_length(least))

    return bound


def _penalty_bound(game: Game, now: np.ndarray, before: np.ndarray) -> Bound:
    """He reaches the first withdrawn check either free, or caught and owing at least the lowest penalty."""
    graph = game.graph
    paid, if_caught = graph.from_origins(graph.fare), game.fares_to_go
    if_free = {
        False: BestResponseSearch(game, now).if_free,
        True: BestResponseSearch(game, now, before).if_free,
    }
    lowest = game.penalty[now > 0].min(initial=np.inf)

    def bound(arcs: np.ndarray, several: bool) -> float:
        caught, free = if_caught[graph.head[arcs]], if_free[several][graph.head[arcs]]
        arriving_free = free + before[arcs] * (game.penalty[arcs] + caught - free)
        rest = np.minimum(arriving_free, lowest + caught)
        return float((paid[graph.tail[arcs]] + graph.fare[arcs] + rest).min())

    return bound
