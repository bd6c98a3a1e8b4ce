"""Games that no linear program settles, and whose every plan can still be listed.

The trafficker passes through a fixed number of stopovers, and only training them is worth its price. Lifting
every itinerary is then a weighted hitting set, where a part of everything costs far less than any plan.
"""

import random
from dataclasses import replace
from itertools import combinations

import numpy as np

from support.brute_force import AllPlans
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.game import Game
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints

_PENALTY, _UNTRAINED, _TRAINED = 1000, 0.05, 0.3
_PROHIBITIVE = 100_000
# What leaving out a stopover adds to the fare: more than any detection can cost.
_SHORTCUT = 2000


class HittingSets(AllPlans):
    """PMM `games` from S0, S1... to T over the same stopovers, with every plan that trains some of them.

    `spread` is how much fares differ: at 0, a plan gains nothing until it meets every itinerary.
    With a `cap`, the stopovers lie in three countries, and none may spend more.
    """

    def __init__(self, seed, stopovers, stops, spread, corridors=1, cap=None):
        rng = random.Random(seed)
        hubs, origins = [f"H{at:02}" for at in range(stopovers)], [f"S{at}" for at in range(corridors)]
        costs = [rng.randint(20, 29) for _ in hubs]
        fares = {}
        for rank, hub in enumerate(hubs):
            fares[hub, "T"] = (stopovers - 1 - rank) * _SHORTCUT
            for origin in origins:
                if corridors == 1 or rng.random() < 0.7:
                    fares[origin, hub] = rank * _SHORTCUT + rng.randint(0, spread)
        for (rank, hub), (later, onward) in combinations(enumerate(hubs), 2):
            if rng.random() < 0.6:
                fares[hub, onward] = (later - rank - 1) * _SHORTCUT + rng.randint(0, spread)
        others, countries = corridors + 1, np.array(["XYZ"[at % 3] for at in range(stopovers)])
        network = Network.build(
            {
                "code": [*hubs, *origins, "T"],
                "country": [*countries, *[""] * others],
                "penalty": [_PENALTY] * stopovers + [0] * others,
                "cost_training": costs + [_PROHIBITIVE] * others,
                "cost_airport": _PROHIBITIVE,
                "p_trained": _TRAINED,
                "p_airport": _TRAINED,
            },
            {
                "origin": [origin for origin, _ in fares],
                "destination": [destination for _, destination in fares],
                "fare": list(fares.values()),
                "cost_flight": _PROHIBITIVE,
                "p_base": _UNTRAINED,
                "p_flight": _TRAINED,
            },
        )
        at, constraints = network.airport_index, Constraints.none(network)
        if cap is not None:
            constraints = replace(constraints, caps=dict.fromkeys("XYZ", cap))
        self.games = [
            Game(find_corridor(network, [at[origin]], [at["T"]], stops + 1), Model.PMM, constraints)
            for origin in origins
        ]
        trained = np.arange(2**stopovers) >> np.arange(stopovers)[:, None] & 1
        free = dict(zip(hubs, np.where(trained, 1 - _TRAINED, 1 - _UNTRAINED)))
        self.spent = np.array(costs) @ trained
        self.values = np.full((corridors, 2**stopovers), np.inf)
        for values, origin in zip(self.values, origins):
            for via in combinations(hubs, stops):
                legs = list(zip((origin, *via), (*via, "T")))
                if all(leg in fares for leg in legs):
                    caught = 1 - np.prod([free[hub] for hub in via], axis=0)
                    np.minimum(values, sum(fares[leg] for leg in legs) + _PENALTY * caught, out=values)
        if cap is not None:
            allowed = np.all([(costs * (countries == each)) @ trained <= cap for each in "XYZ"], axis=0)
            self.spent, self.values = self.spent[allowed], self.values[:, allowed]
