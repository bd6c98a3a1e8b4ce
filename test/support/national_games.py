"""Small seeded national problems, and their plans valued from the definitions by listing every itinerary."""

import itertools
import random
from dataclasses import replace

import numpy as np

from support.brute_force import _checks, _itineraries, _owner, _value
from support.ruled_games import placed_network, ruled_constraints, some_rules
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.couriers import Couriers
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import InputError
from wti_plugin.core.game import Game
from wti_plugin.core.habits import Habits
from wti_plugin.core.plan import Constraints
from wti_plugin.core.roster import shares_of


def random_couriers(seed, model=Model.DMM, most_checks=6, share=None, **fixed_rules):
    """Three flows with products of their own, and their habits. Few airports may act, so plans are few."""
    rng = random.Random(seed)
    rules = replace(some_rules(rng), whole_network=True, exit_checks=False, border_checks=rng.random() < 0.8)
    rules = replace(rules, **fixed_rules)
    while True:
        network = placed_network(rng, flights=rng.choice([8, 10, 12]))
        ends = [
            ([0], [4]),
            ([rng.choice([1, 2])], [3]),
            rng.choice([([4], [0]), ([0, 2], [3, 4]), ([3], [1])]),
        ]
        try:
            corridors = [
                find_corridor(
                    network, *each, 3, rules=replace(rules, detection_factor=rng.choice([1, 1, 0.6]))
                )
                for each in ends
            ]
        except InputError:
            continue
        constraints = ruled_constraints(rng, network) if seed % 2 else Constraints.none(network)
        constraints = replace(constraints, eligible=np.array([rng.random() < 0.5 for _ in range(5)]))
        games = [Game(each, model, constraints, rng.choice([1, 3])) for each in corridors]
        seats = np.array([rng.choice([100, 1000, 9000]) for _ in range(len(network.routes))])
        habits = Habits(rng.choice([0.3, 1, 4.7]), rng.choice([0, 0.4]), 0.3, rng.choice([None, seats]))
        shares = [rng.choice([0, 0.5, 0.5, 1]) if share is None else share for _ in games]
        weights = np.array([rng.choice([1, 1, 2.5, 7]) for _ in games], float)
        couriers = Couriers.of(games, weights, np.array(shares, float), habits)
        if most_checks - 2 <= len(_our_checks(couriers, habits)) <= most_checks:
            return couriers, habits


def habitual_itineraries(game, habits):
    """The routes of each, and its chance."""
    network, flights = game.network, game.network.routes
    origins, destinations = set(game.corridor.start.named), set(game.corridor.finish.named)
    lon, lat = np.radians(network.airports.lon), np.radians(network.airports.lat)
    points = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    km = (
        2
        * 6371.0088
        * np.arcsin(np.linalg.norm(points[flights.origin] - points[flights.destination], axis=1) / 2)
    )
    seats = np.full(len(km), 1000) if habits.weekly_seats is None else habits.weekly_seats
    weight = np.exp(-habits.stop - habits.km * km / 1000) * (seats / 1000) ** habits.seats
    found, partial = [], [[route] for route in range(len(km)) if flights.origin[route] in origins]
    for flown in range(1, len(network.airports) + 4):
        if flown > 4 and found:
            break
        found += [legs for legs in partial if flights.destination[legs[-1]] in destinations]
        partial = [
            [*legs, route]
            for legs in partial
            if (stop := flights.destination[legs[-1]]) not in origins | destinations
            for route in np.flatnonzero(flights.origin == stop).tolist()
        ]
    chances = np.array([weight[legs].prod() for legs in found])
    return found, chances / chances.sum()


def flow_values(couriers, habits, detection):
    """By flow: if all adapt, and if none do. `detection` gives a check's probability, or an array of them."""
    adapting, habitual = [], []
    for game in couriers.games:
        adapting.append(np.min([_value(game, legs, detection) for legs in _itineraries(game)], axis=0))
        usual = list(zip(*habitual_itineraries(game, habits)))
        mean = sum(chance * _value(game, legs, detection) for legs, chance in usual)
        habitual.append(mean if usual else adapting[-1])
    return np.array(adapting), np.array(habitual)


def weighted_sum(couriers, habits, detection):
    adapting, habitual = flow_values(couriers, habits, detection)
    return (couriers.weights * (1 - couriers.habit_shares)) @ adapting + (
        couriers.weights * couriers.habit_shares
    ) @ habitual


def detection_under(network, plan):
    shares, detection = shares_of(plan).reshape(2, -1), {}
    for at, (kind, screened) in enumerate((("arrival", plan.screened), ("exit", plan.exit_screened))):
        for route in range(len(network.routes)):
            airport = _owner(network, (kind, route))
            actions = plan.trained[airport], screened[airport], shares[at, route]
            detection[kind, route] = _caught(network, airport, route, *actions)
    return detection


def _caught(network, airport, route, trained, screened, share):
    airports, flights = network.airports, network.routes
    off = np.where(screened, airports.p_airport[airport], airports.p_trained[airport])
    on = 1 - (1 - flights.p_flight[route]) * (1 - screened * airports.p_airport[airport])
    return np.where(trained, (1 - share) * off + share * on, flights.p_base[route])


def _our_checks(couriers, habits):
    network, eligible = couriers.games[0].network, couriers.games[0].constraints.eligible
    met = {
        check
        for game in couriers.games
        for legs in (*_itineraries(game), *habitual_itineraries(game, habits)[0])
        for check in _checks(game, legs)
    }
    return sorted(check for check in met if eligible[_owner(network, check)])


class AllYears:
    """Every plan of one year, with shares on a `grid`. Arrays have a last axis by plan."""

    def __init__(self, couriers, habits, grid=(0, 1), teams=None):
        self._network, self._constraints = network, constraints = (
            couriers.games[0].network,
            couriers.games[0].constraints,
        )
        self._habits, self._checks, existing = habits, _our_checks(couriers, habits), constraints.existing
        self._airports = sorted({_owner(network, check) for check in self._checks})
        options = [list(self._options(airport, grid, teams)) for airport in self._airports]
        picks = np.indices([len(each) for each in options]).reshape(len(options), -1)
        self._taken = {
            name: np.array([option[name] for option in each])[pick]
            for each, pick in zip(options, picks)
            for name in each[0]
        }
        self.trained = np.array([self._taken["trained", at] for at in self._airports])
        self._screening = np.array([self._taken["cost", at] for at in self._airports])
        self._training = (network.airports.cost_training * ~existing.trained)[self._airports]

    def values(self, couriers):
        network, taken = couriers.games[0].network, self._taken
        now = detection_under(network, self._constraints.existing)
        detection = {check: np.full(self.trained.shape[1], each) for check, each in now.items()}
        for kind, route in self._checks:
            at = _owner(network, (kind, route))
            actions = taken["trained", at], taken["screened", kind, at], taken[kind, route]
            detection[kind, route] = _caught(network, at, route, *actions)
        return weighted_sum(couriers, self._habits, detection)

    def schedules(self, budgets):
        """By year and schedule, the plan's number; and each schedule's cost."""
        plans, spent = np.zeros((0, 1), int), np.zeros(1)
        before, country = (
            np.zeros((len(self._airports), 1), bool),
            self._network.airports.country[self._airports],
        )
        for budget in budgets:
            new = self.trained[:, None] & ~before[..., None]
            cost = self._screening[:, None] + self._training[:, None, None] * new
            allowed = (self.trained[:, None] >= before[..., None]).all(axis=0) & (
                cost.sum(axis=0) <= budget + 1e-9
            )
            for name, cap in self._constraints.caps.items():
                allowed &= cost[country == name].sum(axis=0) <= cap + 1e-9
            earlier, plan = np.nonzero(allowed)
            plans, spent = (
                np.vstack([plans[:, earlier], plan]),
                spent[earlier] + cost.sum(axis=0)[earlier, plan],
            )
            before = self.trained[:, plan]
        return plans, spent

    @property
    def dearest(self):
        return (self._screening.sum(axis=0) + self._training @ self.trained).max()

    def _options(self, airport, grid, teams):
        network, existing = self._network, self._constraints.existing
        own = [check for check in self._checks if _owner(network, check) == airport]
        halls = {"arrival": existing.screened, "exit": existing.exit_screened}
        flights = {"arrival": existing.flights, "exit": existing.exit_flights}
        offers = {
            ("screened", kind, airport): (
                network.airports.cost_airport[airport],
                halls[kind][airport],
                (False, True),
            )
            for kind, _ in own
        }
        offers.update(
            {(kind, at): (network.routes.cost_flight[at], flights[kind][at], grid) for kind, at in own}
        )
        busy = sum(
            flights[kind][at]
            for kind in flights
            for at in range(len(network.routes))
            if _owner(network, (kind, at)) == airport
        )
        for trained in (True,) if existing.trained[airport] else (False, True):
            for picked in itertools.product(
                *(
                    [each[-1]] if there else each[: None if trained else 1]
                    for _, there, each in offers.values()
                )
            ):
                new = {name: each for name, each in zip(offers, picked) if not offers[name][1]}
                if teams is None or sum(new.get(check, 0) for check in own) <= max(teams[airport] - busy, 0):
                    cost = sum(offers[name][0] * each for name, each in new.items())
                    yield {
                        ("trained", airport): trained,
                        ("cost", airport): cost,
                        **dict(zip(offers, picked)),
                    }
