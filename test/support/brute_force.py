"""Every plan of a small game, valued from the models' definitions without the plugin's own arithmetic."""

import itertools

import networkx as nx
import numpy as np

from wti_plugin.core.enums import Model


class AllPlans:
    """`spent` and `values[game]` have one entry for each plan that the constraints allow."""

    def __init__(self, games):
        network, constraints = games[0].network, games[0].constraints
        itineraries = [_itineraries(game) for game in games]
        flown = [(game, legs) for game, each in zip(games, itineraries) for legs in each]
        checks = sorted({check for game, legs in flown for check in _checks(game, legs)})
        airports = sorted({_owner(network, check) for check in checks})
        options = [list(_options_at(network, constraints, airport, checks)) for airport in airports]
        picks = np.indices([len(each) for each in options]).reshape(len(options), -1)
        costs = [np.array([cost for cost, _ in each])[pick] for each, pick in zip(options, picks)]
        allowed = np.ones(picks.shape[1], bool)
        for country, cap in constraints.caps.items():
            inside = [cost for cost, at in zip(costs, airports) if network.airports.country[at] == country]
            allowed &= sum(inside) <= cap + 1e-9
        detection = {}
        # Games may differ in their probabilities, though not in their costs.
        for own in {game.network for game in games}:
            by_airport = (list(_options_at(own, constraints, airport, checks)) for airport in airports)
            detection[own] = {
                check: np.array([by_check[check] for _, by_check in each])[pick[allowed]]
                for each, pick in zip(by_airport, picks)
                for check in each[0][1]
            }
        self.spent = sum(costs)[allowed]
        self.values = np.array(
            [
                np.min([_value(game, legs, detection[game.network]) for legs in each], axis=0)
                for game, each in zip(games, itineraries)
            ]
        )

    def best(self, budget, score=None):
        """The highest score within the budget, and the least that reaches it."""
        score = self.values[0] if score is None else score
        within = self.spent <= budget + 1e-9
        value = score[within].max()
        return value, self.spent[within & (score >= value - 1e-9 * max(1, abs(value)))].min()

    def best_worst_first(self, budget, values):
        """The best sorted values in dictionary order, and the least that reaches them."""
        ranked, tied = np.sort(values, axis=0), self.spent <= budget + 1e-9
        for row in ranked:
            tied &= row >= row[tied].max() - 1e-8
        return ranked[:, tied][:, 0], self.spent[tied].min()


def best_plan(game, budget):
    return AllPlans([game]).best(budget)


def _checks(game, legs):
    checks = [("exit", legs[0])] * game.rules.exit_checks
    for route in legs:
        checks += [("exit", route)] * _leaves_an_origins_country(game, route) + [("arrival", route)]
    return checks


def _leaves_an_origins_country(game, route):
    if not game.rules.border_checks:
        return False
    country, flights = _countries(game), game.network.routes
    leaves, lands = country[flights.origin[route]], country[flights.destination[route]]
    return leaves != lands and leaves in [country[at] for at in _ends(game)[0]]


def _countries(game):
    return [name or at for at, name in enumerate(game.network.airports.country)]


def _owner(network, check):
    kind, route = check
    return int((network.routes.origin if kind == "exit" else network.routes.destination)[route])


def _options_at(network, constraints, airport, checks):
    """The cost, and the detection at each of its checks, of everything that one airport can do."""
    airports, flights, existing = network.airports, network.routes, constraints.existing
    own = [check for check in checks if _owner(network, check) == airport]
    halls = {"arrival": existing.screened, "exit": existing.exit_screened}
    on_flights = {"arrival": existing.flights, "exit": existing.exit_flights}
    offers = {"training": (airports.cost_training[airport], existing.trained[airport])}
    offers.update({kind: (airports.cost_airport[airport], halls[kind][airport]) for kind, _ in own})
    offers.update({(kind, at): (flights.cost_flight[at], on_flights[kind][at]) for kind, at in own})
    choices = [
        [True] if there else [False, True][: 1 + constraints.eligible[airport]]
        for _, there in offers.values()
    ]
    for actions in itertools.product(*choices):
        taken = dict(zip(offers, actions))
        if not taken["training"] and any(on and not offers[name][1] for name, on in taken.items()):
            continue
        detection = {}
        for kind, route in own:
            tries = [airports.p_airport[airport]] * taken[kind] + [flights.p_flight[route]] * taken[
                kind, route
            ]
            unscreened = airports.p_trained[airport] if taken["training"] else flights.p_base[route]
            detection[kind, route] = (
                1 - np.prod([1 - p for p in tries]) if tries and taken["training"] else unscreened
            )
        yield (
            sum(price for (price, there), on in zip(offers.values(), actions) if on and not there),
            detection,
        )


def _within_reach(network, named, radius):
    """The kilometres to each airport, from the angle between two points of a unit sphere."""
    if not radius:
        return dict.fromkeys(named.tolist(), 0.0)
    lon, lat = np.radians(network.airports.lon), np.radians(network.airports.lat)
    points = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    chords = np.linalg.norm(points[:, None] - points[named], axis=2).min(axis=1)
    return {at: km for at, km in enumerate(2 * 6371.0088 * np.arcsin(chords / 2)) if km <= radius}


def _ends(game):
    corridor, rules = game.corridor, game.rules
    return (
        _within_reach(game.network, corridor.start.named, rules.origin_km),
        _within_reach(game.network, corridor.finish.named, rules.destination_km),
    )


def _itineraries(game):
    network, whole = game.network, game.rules.whole_network

    def over(routes, longest):
        graph = nx.DiGraph()
        for route in routes:
            graph.add_edge(
                int(network.routes.origin[route]), int(network.routes.destination[route]), route=route
            )
        return [
            [graph.edges[leg]["route"] for leg in zip(stops, stops[1:])]
            for origin, destination in itertools.product(*_ends(game))
            if origin in graph and destination in graph
            for stops in nx.all_simple_paths(graph, origin, destination, longest)
        ]

    itineraries = over(range(len(network.routes)), None if whole else game.corridor.max_legs)
    if game.model is not Model.PMM:
        itineraries = over({route for legs in itineraries for route in legs}, None)
    if game.model is Model.NTM:
        # Which of several cheapest itineraries he takes is a convention, so it comes from the game.
        chosen = game.cheapest_itineraries(1)[0].tolist()
        assert chosen in itineraries
        assert _fare(game, chosen) <= min(_fare(game, legs) for legs in itineraries) + 1e-9
        return [chosen]
    return itineraries


def _fare(game, legs):
    (before, after), flights = _ends(game), game.network.routes
    km = before[flights.origin[legs[0]]] + after[flights.destination[legs[-1]]]
    return flights.fare[legs].sum() + game.rules.road_rate * km


def _factor(game, check):
    (kind, route), rules, flights = check, game.rules, game.network.routes
    if kind == "exit":
        return rules.exit_factor
    country = _countries(game)
    leaves, lands = country[flights.origin[route]], country[flights.destination[route]]
    in_transit = lands not in [country[at] for at in _ends(game)[1]]
    return (rules.transit_factor if in_transit else 1) * (rules.domestic_factor if leaves == lands else 1)


def _value(game, legs, detection):
    free, cost = 1.0, _fare(game, legs)
    for check in _checks(game, legs):
        penalty = game.network.airports.penalty[_owner(game.network, check)] * game.penalty_multiplier
        caught = detection[check] * _factor(game, check) * game.rules.detection_factor
        cost = cost + penalty * caught * (free if game.model is Model.PMM else 1.0)
        free = free * (1 - caught)
    return cost if game.model.in_money else 1 - free
