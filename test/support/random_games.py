"""Small seeded games with every awkward feature: zero and fractional costs, any probabilities, backfire."""

import random

import numpy as np

from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import InputError
from wti_plugin.core.game import Game
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.results import Flow

_COSTS = ([0, 10, 20, 40], [0.1, 0.2, 0.3, 2.5], [1 / 3, 2**0.5, 0, np.pi], [40, 100, 200])
_PROBABILITIES = ([0, 0.05, 0.1, 0.2, 0.5, 1], [0.05, 0.1, 0.15, 0.2], [0.01, 0.3, 0.62, 0.9])


def random_network(rng, airports=5, flights=9):
    codes = list("ABCDEFGHIJKLMNOP"[:airports])
    pairs = rng.sample([(a, b) for a in codes for b in codes if a != b], flights)
    costs, probabilities = rng.choice(_COSTS), rng.choice(_PROBABILITIES)
    rising = rng.random() < 0.5

    def some(values, count):
        return [rng.choice(values) for _ in range(count)]

    return Network.build(
        {
            "code": codes,
            "country": some("XYZ", airports),
            "penalty": some(rng.choice([[1000], [0, 100, 10000], [500, 2000]]), airports),
            "cost_training": some(costs, airports),
            "cost_airport": some(costs, airports),
            "p_trained": some([0.1] if rising else probabilities, airports),
            "p_airport": some([0.15, 0.3] if rising else probabilities, airports),
        },
        {
            "origin": [pair[0] for pair in pairs],
            "destination": [pair[1] for pair in pairs],
            "fare": some([0, 50, 100, 100, 130.5, 400], flights),
            "cost_flight": some(costs, flights),
            "p_base": some([0.05] if rising else probabilities, flights),
            "p_flight": some([0.2, 0.25] if rising else probabilities, flights),
        },
    )


def random_constraints(rng, network):
    def mask(count, share):
        return np.array([rng.random() < share for _ in range(count)])

    airports, routes = len(network.airports), len(network.routes)
    existing = Plan(mask(airports, 0.3), mask(airports, 0.4), mask(routes, 0.3))
    spend = everything(network).spend_on_arrival(network)
    caps = {
        country: rng.choice([0, 0.3, 0.6]) * spend[network.airports.country == country].sum()
        for country in "XYZ"
        if rng.random() < 0.4
    }
    return Constraints(mask(airports, 0.8), existing - existing.untrained_screening(network), caps)


def everything(network):
    return Plan(*(~mask for mask in Plan.empty(network).masks))


def random_game(seed, model, constrained=False):
    """`constrained` adds eligibility, existing actions, caps and sometimes a second origin or destination."""
    rng = random.Random(seed)
    while True:
        network = random_network(rng)
        origins, destinations = [0], [4]
        if constrained and rng.random() < 0.4:
            rng.choice([origins, destinations]).append(2)
        try:
            corridor = find_corridor(network, origins, destinations, rng.choice([2, 3, 3, 4]))
        except InputError:
            continue
        if len(corridor.itineraries) > 1:
            constraints = random_constraints(rng, network) if constrained else Constraints.none(network)
            return Game(corridor, Model(model), constraints)


def random_budgets(seed, network):
    total = everything(network).cost(network)
    rng = random.Random(seed)
    return [0.0, rng.uniform(0.05, 0.25) * total, rng.uniform(0.25, 0.6) * total, total]


def random_portfolio(seed, constrained=False, corridors=3):
    """Flows on one network, and its constraints."""
    rng = random.Random(seed)
    while True:
        network = random_network(rng, flights=8)
        ends = [rng.sample(range(5), 2) for _ in range(corridors)]
        try:
            found = [find_corridor(network, [origin], [destination], 3) for origin, destination in ends]
        except InputError:
            continue
        flows = [Flow(each, rng.choice([0, 1, 1, 2.5]), "", rng.choice([1, 1, 3])) for each in found]
        return flows, random_constraints(rng, network) if constrained else Constraints.none(network)
