"""Every plan of a small game, valued from the models' definitions without the plugin's own arithmetic."""

import itertools

import networkx as nx
import numpy as np

from wti_plugin.core.kinds import Model


class AllPlans:
    """`spent` and `values[game]` have one entry for each plan that the constraints allow."""

    def __init__(self, games):
        network, constraints = games[0].network, games[0].constraints
        routes = sorted({route for game in games for route in game.corridor.routes.tolist()})
        airports = sorted(set(network.routes.destination[routes].tolist()))
        options = [list(_options_at(network, constraints, airport, routes)) for airport in airports]
        picks = np.indices([len(each) for each in options]).reshape(len(options), -1)
        costs = [np.array([cost for cost, _ in each])[pick] for each, pick in zip(options, picks)]
        allowed = np.ones(picks.shape[1], bool)
        for country, cap in constraints.caps.items():
            inside = [cost for cost, at in zip(costs, airports) if network.airports.country[at] == country]
            allowed &= sum(inside) <= cap + 1e-9
        detection = {
            route: np.array([by_route[route] for _, by_route in each])[pick[allowed]]
            for each, pick in zip(options, picks)
            for route in each[0][1]
        }
        self.spent = sum(costs)[allowed]
        self.values = np.array([_values(game, detection) for game in games])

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


def _options_at(network, constraints, airport, routes):
    """The cost, and the detection on each arriving flight, of everything that one airport can do."""
    airports, flights, existing = network.airports, network.routes, constraints.existing
    arriving = [route for route in routes if flights.destination[route] == airport]
    in_place = [existing.trained[airport], existing.screened[airport], *existing.flights[arriving]]
    prices = [airports.cost_training[airport], airports.cost_airport[airport], *flights.cost_flight[arriving]]
    choices = [[True] if there else [False, True][: 1 + constraints.eligible[airport]] for there in in_place]
    for actions in itertools.product(*choices):
        trained, screened, *on_flights = actions
        if any(actions) and not trained:
            continue
        detection = {}
        for route, on_flight in zip(arriving, on_flights):
            checks = [airports.p_airport[airport]] * screened + [flights.p_flight[route]] * on_flight
            unscreened = airports.p_trained[airport] if trained else flights.p_base[route]
            detection[route] = 1 - np.prod([1 - p for p in checks]) if checks else unscreened
        yield sum(price for price, on, there in zip(prices, actions, in_place) if on and not there), detection


def _values(game, detection):
    network, corridor = game.network, game.corridor
    graph = nx.DiGraph()
    for route in corridor.routes.tolist():
        graph.add_edge(int(network.routes.origin[route]), int(network.routes.destination[route]), route=route)
    longest = corridor.max_legs if game.model is Model.PMM else None
    itineraries = [
        [graph.edges[leg]["route"] for leg in zip(stops, stops[1:])]
        for origin, destination in itertools.product(
            corridor.origins.tolist(), corridor.destinations.tolist()
        )
        if origin in graph and destination in graph
        for stops in nx.all_simple_paths(graph, origin, destination, longest)
    ]
    if game.model is Model.NTM:
        # Which of several cheapest itineraries he takes is a convention, so it comes from the game.
        chosen = game.cheapest_itineraries(1)[0].tolist()
        assert network.routes.fare[chosen].sum() == min(
            network.routes.fare[each].sum() for each in itineraries
        )
        itineraries = [chosen]
    return np.min([_value(game, itinerary, detection) for itinerary in itineraries], axis=0)


def _value(game, itinerary, detection):
    network = game.network
    free, cost = 1.0, 0.0
    for route in itinerary:
        penalty = network.airports.penalty[network.routes.destination[route]] * game.penalty_multiplier
        exposed = free if game.model is Model.PMM else 1.0
        cost = cost + network.routes.fare[route] + penalty * detection[route] * exposed
        free = free * (1 - detection[route])
    return cost if game.model.in_money else 1 - free
