"""Games with caps and with large, uneven costs that run to cents: hard on the solver's numerics."""

import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.game import Game
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan

CENTS_AND_CAPS = Path(__file__).parents[1] / "fixtures" / "faults" / "solver-unknown"
_COLUMNS = {
    "ct": "cost_training",
    "ca": "cost_airport",
    "cf": "cost_flight",
    "pb": "p_base",
    "pt": "p_trained",
    "pa": "p_airport",
    "pf": "p_flight",
}
_MONEY = ("cost_training", "cost_airport", "cost_flight", "penalty", "fare")


def cents_and_caps(model, scale=1.0, seed=None):
    """The game in `CENTS_AND_CAPS` with all money times `scale`. A `seed` draws other costs and caps."""
    airports, routes, caps, in_place, flights = (
        pd.read_csv(CENTS_AND_CAPS / f"{name}.csv").rename(columns=_COLUMNS)
        for name in ("airports", "routes", "caps", "existing_airports", "existing_routes")
    )
    if seed is not None:
        rng = random.Random(seed)
        for table, column in (airports, _MONEY[0]), (airports, _MONEY[1]), (routes, _MONEY[2]), (caps, "cap"):
            table[column] = [round(amount * rng.uniform(0.5, 1.5), 2) for amount in table[column]]
    for table in airports, routes:
        table[table.columns.intersection(_MONEY)] *= scale
    network = Network.build(dict(airports), dict(routes))

    def at(codes):
        return np.array([network.airport_index[code] for code in codes], int)

    existing = Plan.empty(network)
    existing.trained[at(in_place.code[in_place.trained == 1])] = True
    existing.screened[at(in_place.code[in_place.screened == 1])] = True
    existing.flights[network.find_routes(at(flights.origin), at(flights.destination))] = True
    constraints = replace(
        Constraints.none(network),
        eligible=np.isin(network.airports.code, airports.code[airports.eligible == 1]),
        existing=existing,
        caps=dict(zip(caps.country, caps.cap * scale)),
    )
    return Game(find_corridor(network, at(["MPM", "FIH"]), at(["HAN", "SGN"]), 3), model, constraints)


def in_cents(game, seed, scale=1.0):
    """A game with seeded costs of up to 200,000.00, caps to match, and then all its money times `scale`."""
    rng, network = np.random.default_rng(seed), game.network

    def amounts(count):
        return rng.integers(10_000, 20_000_000, count) / 100 * scale

    airports, routes = network.airports, network.routes
    priced = Network(
        replace(
            airports,
            cost_training=amounts(len(airports)),
            cost_airport=amounts(len(airports)),
            penalty=airports.penalty * scale,
        ),
        replace(routes, cost_flight=amounts(len(routes)), fare=routes.fare * scale),
    )
    return replace(
        game,
        corridor=replace(game.corridor, network=priced),
        constraints=replace(game.constraints, caps=dict(zip("XY", 3 * amounts(2)))),
    )
