"""Small seeded games under the rules that go beyond the paper."""

import random
from dataclasses import replace

import numpy as np

from support.random_games import random_constraints, random_network
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.errors import InputError
from wti_plugin.core.game import Game
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.results import Flow
from wti_plugin.core.rules import Rules

RULES = {
    "whole network": {"whole_network": True},
    "road to an airport": {"origin_km": 150},
    "road from an airport": {"destination_km": 150},
    "paid roads": {"origin_km": 150, "destination_km": 150, "road_rate": 0.7},
    "exit checks": {"exit_checks": True},
    "weak exit checks": {"exit_checks": True, "exit_factor": 0.5},
    "transit": {"transit_factor": 0.3},
    "domestic": {"domestic_factor": 0},
}


def some_rules(rng):
    """Half of them over the whole network, and half with exit checks, of either kind."""
    chances = {"whole network": 0.5, "exit checks": 0.35}
    draws = {name: rng.random() for name in RULES}
    picked = [each for name, each in RULES.items() if draws[name] < chances.get(name, 0.25)]
    if draws["exit checks"] < 0.25:
        picked.append({"exit_checks": False, "border_checks": True})
    return Rules(**{name: value for each in picked for name, value in each.items()})


def placed_network(rng, airports=5, flights=8):
    """The first two airports are a drive apart, and so are the last two. Some have no country."""
    network = random_network(rng, airports, flights)
    lon = np.array([0, rng.uniform(0.3, 1.2), *range(20, 16 + airports), 40 - rng.uniform(0.3, 1.2), 40])
    country = np.array([rng.choice(["X", "Y", "Z", ""]) for _ in lon], object)
    return Network(replace(network.airports, lon=lon, lat=lon / 4, country=country), network.routes)


def ruled_constraints(rng, network):
    constraints = random_constraints(rng, network)
    halls, flights = (np.array([rng.random() < 0.3 for _ in mask]) for mask in constraints.existing.masks[1:])
    existing = Plan(*constraints.existing.masks, halls, flights)
    return replace(constraints, existing=existing - existing.untrained_screening(network))


def ruled_game(seed, model, rules=None, constrained=False):
    rng = random.Random(seed)
    rules = rules or some_rules(rng)
    while True:
        network = placed_network(rng)
        origins, destinations = [0], [4]
        if rng.random() < 0.3:
            rng.choice([origins, destinations]).append(2)
        try:
            listed = find_corridor(
                network, origins, destinations, 4, rules=replace(rules, whole_network=False)
            )
            corridor = find_corridor(network, origins, destinations, rng.choice([2, 3]), rules=rules)
        except InputError:
            continue
        if len(listed.itineraries) > 2:
            return Game(
                corridor, model, ruled_constraints(rng, network) if constrained else Constraints.none(network)
            )


def border_rules(seed):
    """Checks at the border, among some of the other rules."""
    return replace(some_rules(random.Random(seed)), exit_checks=False, border_checks=True)


def ruled_portfolio(seed, constrained=False, rules=None):
    """Two flows on one network, and its constraints."""
    rng = random.Random(seed)
    rules = rules or some_rules(rng)
    while True:
        network = placed_network(rng, flights=7)
        try:
            found = [
                find_corridor(network, [a], [b], 3, rules=rules) for a, b in ((0, 4), (rng.choice([1, 2]), 3))
            ]
        except InputError:
            continue
        flows = [Flow(each, rng.choice([1, 2.5]), "", rng.choice([1, 3])) for each in found]
        return flows, ruled_constraints(rng, network) if constrained else Constraints.none(network)
