"""A researcher's script against `core/` and `analyses/`. Add to it; a line that is here must keep working."""

import csv
import dataclasses
import enum
from pathlib import Path

import numpy as np

from wti_plugin.analyses import (
    compare,
    cooperation,
    evaluate,
    leaks,
    minimum,
    outcome,
    portfolio,
    solve,
    sweep,
)
from wti_plugin.analyses.options import Options
from wti_plugin.core import errors, kinds, language, quantities, results
from wti_plugin.core import game as games
from wti_plugin.core.corridor import Corridor, expand_ranges, find_corridor
from wti_plugin.core.game import Game, Itinerary
from wti_plugin.core.kinds import Aim, Method, Model, State, Status
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan, affordable
from wti_plugin.core.routing import RouteGraph


def answers():
    network = _network()
    found = {"network": _ask_network(network), "plan": _ask_plan(network), "helpers": _ask_helpers(network)}
    for model in (Model.NTM, Model.DMM, Model.PMM, Model.DJA):
        game = Game(_corridor(network, "JNB", "HKG"), model, Constraints.none(network))
        found[f"{model.name} game"] = _ask_game(game, _plan(network))
        found[f"{model.name} analyses"] = _ask_analyses(game, _plan(network))
    found["comparison"] = compare.compare(game, 700, Options(ranks=1), Monitor())
    found["portfolios"] = _ask_portfolios(network)
    found["graph"] = _ask_graph(game)
    return _plain(found)


def values_to_keep():
    """What a researcher pickles between two days' work."""
    network = _network()
    game = Game(_corridor(network, "JNB", "HKG"), Model.PMM, Constraints.none(network))
    plan = _plan(network)
    solution = results.Solution(plan, game.value(plan), game.value(plan), plan.cost(network), Status.OPTIMAL)
    return network, results.Holding(game.corridor), game.model, solution, game.ranked(plan, 1)[0]


def _network():
    def columns(name, **renamed):
        with (Path(__file__).parent / "inputs" / name).open(encoding="utf-8", newline="") as file:
            cells = {renamed.get(head, head): rest for head, *rest in zip(*csv.reader(file))}
        return {key: each if each[0][0].isalpha() else list(map(float, each)) for key, each in cells.items()}

    airports = columns("airports.csv", training="cost_training", screening="cost_airport")
    return Network.build(airports, columns("routes.csv", screening="cost_flight"), illustrative=True)


def _corridor(network, origin, destination):
    return find_corridor(
        network, [network.find_airport(origin, "From")], [network.airport_index[destination]], 3
    )


def _plan(network):
    plan, at = Plan.empty(network), network.airport_index
    plan.trained[[at["HKG"], at["DXB"]]] = True
    plan.screened[[at["DXB"], at["DOH"]]] = True
    plan.flights[network.find_routes([at["DXB"], at["DOH"]], [at["HKG"], at["HKG"]])] = True
    return Plan(plan.trained, plan.screened, plan.flights)


def _error(function, *arguments):
    try:
        function(*arguments)
    except (errors.WtiError, errors.Cancelled) as error:
        return [isinstance(error, kind) for kind in (errors.InputError, errors.Cancelled)]
    return None


def _ask_network(network):
    found = _corridor(network, "JNB", "HKG")
    again = Corridor(network, found.origins, found.destinations, found.max_legs, found.itineraries)
    return {
        "columns": [network.airports, network.routes, network.illustrative, network.state_probabilities],
        "sizes": [len(network.airports), len(network.routes), network.find_routes([0], [0])],
        "corridor": [again.name, again.airports, again.routes, sorted(again.itineraries.tolist())],
        "codes": network.codes_along([0]),
        "unknown": _error(network.find_airport, "JNX", "From"),
        "unreachable": _error(_corridor, network, "HKG", "JNB"),
    }


def _ask_plan(network):
    plan, routes = _plan(network), np.arange(len(network.routes))
    in_place = plan.at(network, network.airports.code == "DXB")
    rules = Constraints(network.airports.code != "ADD", in_place, {"Hong Kong": 320.0})
    game = Game(_corridor(network, "JNB", "HKG"), Model.PMM, rules, 2.0)
    return {
        "sets": [plan.copy(), plan - in_place, in_place | plan, plan.untrained_screening(network)],
        "masks": plan.masks[:3],
        "effect": [plan.states(network, routes), plan.detection(network, routes), plan.acting(network)],
        "spend": [plan.airport_spend(network), plan.flight_spend(network), plan.spend_on_arrival(network)],
        "cost": [plan.cost(network), rules.spend(network, plan), affordable(0.1 + 0.2, 0.3)],
        "allowed": [rules.allows(network, plan, 100), rules.within_caps(network, plan)],
        "within reach": rules.state_probabilities(network, routes),
        "solved": solve.solve(game, 600, Options(60, Method.FAST, 1), Monitor()),
    }


def _ask_game(game, plan):
    routes, detection = game.routes, plan.detection(game.network, game.routes)
    choice = game.ranked(plan, 1)[0]
    return {
        "values": [game.value(plan), game.baseline, game.floor, game.ceiling, game.capping_itinerary()],
        "flights": [routes, game.probabilities, game.penalties(routes), game.lengths(routes, detection)],
        "itineraries": [sorted(game.itineraries.tolist()), np.sort(game.itinerary_fares)],
        "expected costs": np.sort(game.expected_costs(detection, detection)),
        "lengths": [game.value_of_length(0.5), game.length_of_value(0.5)],
        "ranked": [game.ranked(plan, 3), game.cheapest_itineraries(2), choice.legs, choice.label],
        "described": game.describe(np.array(choice.routes), plan),
        "graphs": [game.graph.routes, game.graph_over(game.corridor.routes).routes],
        "model": [game.model.in_money, game.model.format(0.25), game.model.name in game.model.label],
    }


def _ask_analyses(game, plan):
    options, monitor = Options(ranks=2), Monitor()
    network, choice = game.network, game.ranked(plan, 1)[0]
    solved = solve.solve(game, 700, options, monitor)
    swept = sweep.sweep(game, options, monitor, budgets=[300, 700])
    planner = solve.Planner(game, options, monitor)
    planner.expect(700)
    solution = planner.solve(300, monitor)
    step = planner.next_step(solution.objective)
    unproven, warned = results.Solution(plan, 0.1, 0.2, 0.0, Status.TIME_LIMIT), Monitor()
    outcome.warn_if_unproven(game.model, unproven, warned)
    outcome.warn_if_tied(game, warned)
    return {
        "solved": solved,
        "planner": [solution, step and [step.value, step.spent], solve.at_ceiling(game, solution.objective)],
        "evaluated": evaluate.evaluate(game, plan, options, monitor),
        "anywhere": evaluate.evaluate(game, plan, options, monitor, whole_network=True),
        "minimum": minimum.minimum_budget(game, solution.objective, options, monitor),
        "sweep": [swept, sweep.plan_shares(swept), sweep.penalty_sweeps(swept, [500], options, monitor)],
        "described": outcome.describe(game, solution, options, monitor, 300).after,
        "leaks": [
            leaks.find_leak(game, plan, choice, monitor),
            outcome.check_for_leak(game, plan, choice, monitor),
            leaks.ranked_anywhere(game, plan, 2, monitor),
        ],
        "countries": cooperation.country_roles(network, game.constraints, plan, game.value, monitor),
        "warnings": len(warned.warnings),
    }


def _ask_portfolios(network):
    holdings = [
        results.Holding(_corridor(network, "JNB", "HKG")),
        results.Holding(_corridor(network, "NBO", "HAN"), 2.0, "pangolin", 0.5),
    ]
    rules, options = Constraints.none(network), Options(ranks=1)
    solved = [
        portfolio.solve_portfolio(holdings, Model.PMM, rules, 900, aim, by_gain, options, Monitor())
        for aim, by_gain in ((Aim.WORST, True), (Aim.WEIGHTED_SUM, False))
    ]
    return [[each, each.routes, each.airports] for each in solved]


def _ask_graph(game):
    corridor = game.corridor
    graph = RouteGraph(game.network, corridor.routes, corridor.origins, corridor.destinations)
    fares = graph.network.routes.fare[graph.routes]
    return {
        "shape": [graph.airports, graph.tail, graph.head, graph.origins, graph.destinations],
        "distances": [graph.distance(fares), graph.from_origins(fares), graph.to_destinations(fares)],
        "itineraries": [graph.through(fares), graph.ranked(fares, 3)],
    }


def _ask_helpers(network):
    said = []
    monitor = Monitor(bool, said.append, said.append, said.append)
    monitor.part(0.5, 1).progress(0.5)
    monitor.info("news")
    monitor.warn("warning")
    monitor.quiet().warn("unheard")
    language.use_translator({"1,234.5": "1.234,5", "yes": "ja"}.get)
    try:
        translated = [language.tr(language.tr_later("yes")), language.format_number(12345.5)]
    finally:
        language.use_translator(str)
    own = quantities.Quantity("OWN", "Own", "Help.", quantities.Unit.COUNT, 1, quantities.Scope.ROUTE)
    twins = [
        [each.name, each.default, each.column, each.field_parameter] for each in quantities.WITH_FIELD_TWIN
    ]
    return {
        "monitor": [said, monitor.warnings, _error(Monitor(lambda: True).check)],
        "deadline": [Deadline(0).passed, Deadline(0).remaining, Deadline().passed],
        "text": [translated, language.format_percent(0.25), kinds.format_money(1234.5), State.BOTH.key],
        "probability": kinds.format_probability(0.354),
        "quantities": [
            twins,
            own.check(2),
            _error(own.check, 2.5),
            _error(quantities.P_BASE.check, 2, "row"),
        ],
        "numbers": [games.tolerance(1e6), games.risk(np.array([0, 0.5, 1])), games.tidy(0.1 + 0.2)],
        "ranges": expand_ranges(np.array([2, 7]), np.array([4, 8])),
        "itinerary": Itinerary((0,), network.codes_along([0]), 1.0, 0.5, None, 0.5).label,
    }


def _plain(value):
    if isinstance(value, (Game, Network, Corridor, Constraints)):
        return "given"
    if isinstance(value, Plan):
        return [np.flatnonzero(mask).tolist() for mask in (value.trained, value.screened, value.flights)]
    if dataclasses.is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, enum.Enum):
        return value.name
    if isinstance(value, (np.ndarray, np.generic)):
        return _plain(value.tolist())
    if isinstance(value, dict):
        return {getattr(key, "name", key): _plain(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(each) for each in value]
    if isinstance(value, float):
        return float(f"{value:.10g}") if np.isfinite(value) else str(value)
    return value
