"""Do the traffickers' best itineraries pass through the stops that seizure records name?"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..core.corridor import Corridor
from ..core.enums import Model
from ..core.game import Game, Itinerary
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.path_enumeration import legs_to
from ..core.plan import Constraints
from .proportions import interval, sign_test

MODEL = "model"
# Guesses that need no model. Each names as many airports as the model does.
BUSIEST_HUBS, HUBS_ON_THE_WAY, OTHER_RECORDS = "busiest_hubs", "hubs_on_the_way", "other_records"
BASELINES = (BUSIEST_HUBS, HUBS_ON_THE_WAY, OTHER_RECORDS)
_CLEAR = 0.05


class Sighting(NamedTuple):
    """The airports of each stop in one record, by the stop's name. The record stands for `size` seizures."""

    stops: Mapping[str, frozenset[int]]
    size: int = 1

    def is_hit(self, airports: Sequence[int]) -> bool:
        return any(not stop.isdisjoint(airports) for stop in self.stops.values())


class RecordedFlow(NamedTuple):
    """The records that have the same ends."""

    corridor: Corridor
    sightings: Sequence[Sighting]


class Guesses(NamedTuple):
    """For one flow and one model: his itineraries, and the airports that he and each baseline name."""

    itineraries: Sequence[Itinerary]
    airports: dict[str, list[int]]


@dataclass(frozen=True)
class Score:
    """`low` and `high` bound the share of hits, at 95%.

    For a baseline, `wins` and `losses` count the flows in which the model has more hits, and fewer.
    `model` is None for couriers with habits.
    """

    model: Model | None
    guess: str
    seizures: int
    hits: int
    low: float
    high: float
    airports_named: float
    wins: int = 0
    losses: int = 0

    @property
    def share(self) -> float:
        return self.hits / self.seizures

    @property
    def p_value(self) -> float:
        return sign_test(self.wins, self.losses)

    @property
    def verdict(self) -> str:
        """On the model, against this baseline."""
        if self.p_value >= _CLEAR:
            return "unclear"
        return "better" if self.wins > self.losses else "worse"


@dataclass(frozen=True, eq=False)
class TransitCheck:
    """`guesses` are in the order of `flows`."""

    flows: Sequence[RecordedFlow]
    guesses: dict[Model, list[Guesses]]
    scores: Sequence[Score]

    @property
    def routes(self) -> np.ndarray:
        """The flights on anybody's itineraries."""
        found = (each for guesses in self.guesses.values() for one in guesses for each in one.itineraries)
        return np.unique([route for each in found for route in each.routes])

    def score(self, model: Model, guess: str = MODEL) -> Score:
        return next(each for each in self.scores if (each.model, each.guess) == (model, guess))


def check_transits(
    flows: Sequence[RecordedFlow], constraints: Constraints, ranks: int, monitor: Monitor
) -> TransitCheck:
    """Each trafficker faces only what is already in place."""
    guesses: dict[Model, list[Guesses]] = defaultdict(list)
    for done, (flow, orders) in enumerate(zip(flows, plain_guesses(flows))):
        monitor.progress(done / len(flows))
        # A copy, so that its graph is freed before the next flow's is built.
        corridor = replace(flow.corridor)
        for model in Model:
            monitor.check()
            itineraries = Game(corridor, model, constraints).ranked(constraints.existing, ranks)
            stops = _stops(corridor, itineraries)
            named = {name: order[: len(stops)].tolist() for name, order in orders.items()}
            guesses[model].append(Guesses(itineraries, {MODEL: stops, **named}))
    scores = [
        score
        for model in Model
        for score in scores_of(model, flows, [each.airports for each in guesses[model]])
    ]
    return TransitCheck(flows, dict(guesses), scores)


def plain_guesses(flows: Sequence[RecordedFlow]) -> Iterator[dict[str, np.ndarray]]:
    """For each flow, every airport but its ends, in each baseline's order."""
    traffic = traffic_of(flows[0].corridor.network)
    recorded = [_recorded(flow, traffic) for flow in flows]
    everywhere = np.sum(recorded, axis=0)
    for flow, own in zip(flows, recorded):
        yield _baselines(flow.corridor, traffic, everywhere - own)


def traffic_of(network: Network) -> np.ndarray:
    """How many routes leave or reach each airport."""
    ends = np.concatenate([network.routes.origin, network.routes.destination])
    return np.bincount(ends, minlength=len(network.airports))


def _stops(corridor: Corridor, itineraries: Sequence[Itinerary]) -> list[int]:
    """Without the airports of either end, which no record that is checked names as a stop."""
    arrivals, ends = corridor.network.routes.destination, set(_ends(corridor).tolist())
    stops = (int(arrivals[route]) for each in itineraries for route in each.routes)
    return [stop for stop in dict.fromkeys(stops) if stop not in ends]


def _ends(corridor: Corridor) -> np.ndarray:
    return np.concatenate([corridor.start.named, corridor.finish.named])


def _recorded(flow: RecordedFlow, traffic: np.ndarray) -> np.ndarray:
    """By airport, how many of the flow's seizures stop there. A city or a country counts for its busiest."""
    counts = np.zeros(len(traffic), int)
    for stops, size in flow.sightings:
        counts[list({max(sorted(stop), key=traffic.__getitem__) for stop in stops.values()})] += size
    return counts


def _baselines(corridor: Corridor, traffic: np.ndarray, elsewhere: np.ndarray) -> dict[str, np.ndarray]:
    network = corridor.network
    flights = _legs_from(network, corridor.origins) + legs_to(network, corridor.destinations)
    keys = {
        BUSIEST_HUBS: [-traffic],
        HUBS_ON_THE_WAY: [-traffic, flights],
        OTHER_RECORDS: [-traffic, -elsewhere],
    }
    orders = {name: np.lexsort(each) for name, each in keys.items()}
    return {name: order[~np.isin(order, _ends(corridor))] for name, order in orders.items()}


def _legs_from(network: Network, origins: np.ndarray) -> np.ndarray:
    routes = network.routes
    turned = replace(routes, origin=routes.destination, destination=routes.origin)
    return legs_to(replace(network, routes=turned), origins)


def scores_of(
    model: Model | None, flows: Sequence[RecordedFlow], guesses: Sequence[Mapping[str, list[int]]]
) -> Iterator[Score]:
    """`guesses` has, for each flow, the airports that the model names and those that its rivals name."""
    trials = np.array([sum(each.size for each in flow.sightings) for flow in flows])
    named = float(np.average([len(each[MODEL]) for each in guesses], weights=trials))
    hits = {
        name: np.array(
            [
                sum(each.size for each in flow.sightings if each.is_hit(guessed[name]))
                for flow, guessed in zip(flows, guesses)
            ]
        )
        for name in guesses[0]
    }
    for name, found in hits.items():
        wins, losses = int((hits[MODEL] > found).sum()), int((hits[MODEL] < found).sum())
        yield Score(
            model, name, int(trials.sum()), int(found.sum()), *interval(found, trials), named, wins, losses
        )
