"""Every roster of a small game whose shares lie on a grid, valued without the plugin's own arithmetic."""

import itertools

import numpy as np

from support.brute_force import _checks, _itineraries, _owner, _value


class ShareGrid:
    """`spent` and `values[game]` have an entry for each roster that the constraints and the teams allow.

    The grid is the finest that keeps to `most` rosters, unless `steps` is given. One step gives fixed plans.
    """

    def __init__(self, games, teams, most=60_000, steps=None):
        self.games, self.network, self.constraints = games, games[0].network, games[0].constraints
        self.itineraries = [_itineraries(game) for game in games]
        self.checks = sorted(
            {check for each in self.itineraries for legs in each for check in _checks(games[0], legs)}
        )
        airports = sorted({_owner(self.network, check) for check in self.checks})
        self.steps = steps or max(1, int((most / 2 ** len(airports)) ** (1 / len(self.checks))) - 1)
        options = [self._options_at(airport, teams[airport]) for airport in airports]
        picks = np.indices([len(costs) for costs, _ in options]).reshape(len(options), -1)
        costs = [cost[pick] for (cost, _), pick in zip(options, picks)]
        allowed = np.ones(picks.shape[1], bool)
        for country, cap in self.constraints.caps.items():
            inside = [
                cost for cost, at in zip(costs, airports) if self.network.airports.country[at] == country
            ]
            allowed &= sum(inside) <= cap + 1e-12
        self.spent = sum(costs)[allowed]
        self.values = self._values(
            {check: p[pick[allowed]] for (_, own), pick in zip(options, picks) for check, p in own.items()}
        )

    def values_of(self, roster):
        """Each game's value for a roster, on the grid or not."""
        halls = {"arrival": roster.screened, "exit": roster.exit_screened}
        shares = dict(zip(halls, roster.shares.reshape(2, -1)))
        detection = {}
        for kind, route in self.checks:
            at = _owner(self.network, (kind, route))
            detection[kind, route] = self._caught(
                at, route, roster.trained[at], halls[kind][at], shares[kind][route]
            )
        return self._values(detection)

    def _values(self, detection):
        return np.array(
            [
                np.min([_value(game, legs, detection) for legs in each], axis=0)
                for game, each in zip(self.games, self.itineraries)
            ]
        )

    def _caught(self, airport, route, trained, hall, share):
        airports, flights = self.network.airports, self.network.routes
        if not trained:
            return flights.p_base[route] + 0 * share
        off = airports.p_airport[airport] if hall else airports.p_trained[airport]
        on = 1 - (1 - flights.p_flight[route]) * (1 - airports.p_airport[airport] * hall)
        return (1 - share) * off + share * on

    def _options_at(self, airport, teams):
        network, existing, free = self.network, self.constraints.existing, self.constraints.eligible[airport]
        own = [check for check in self.checks if _owner(network, check) == airport]
        halls = {"arrival": existing.screened[airport], "exit": existing.exit_screened[airport]}
        old = {"arrival": existing.flights, "exit": existing.exit_flights}
        busy = old["arrival"][network.routes.destination == airport].sum()
        busy += old["exit"][network.routes.origin == airport].sum()
        in_place = np.array([old[kind][route] for kind, route in own])
        prices = network.routes.cost_flight[[route for _, route in own]]
        kinds = sorted({kind for kind, _ in own})
        there = [existing.trained[airport], *(halls[kind] for kind in kinds)]
        costs, detection = [], {check: [] for check in own}
        for trained, *screened in itertools.product(
            *([True] if on else [False, True][: 1 + free] for on in there)
        ):
            if any(screened) and not trained:
                continue
            grid = np.linspace(0, 1, self.steps + 1) if trained and free else [0.0]
            new = np.array(list(itertools.product(*([0.0] if on else grid for on in in_place))))
            new = new[new.sum(axis=1) <= max(teams - busy, 0) + 1e-12]
            fixed = network.airports.cost_training[airport] * (trained and not there[0])
            fixed += network.airports.cost_airport[airport] * (sum(screened) - sum(map(int, there[1:])))
            costs.append(fixed + new @ prices)
            for (kind, route), share in zip(own, (new + in_place).T):
                detection[kind, route].append(
                    self._caught(airport, route, trained, screened[kinds.index(kind)], share)
                )
        return np.concatenate(costs), {check: np.concatenate(each) for check, each in detection.items()}
