"""Games small enough to work out by hand."""

from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.game import Game
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints
from wti_plugin.solvers.problem import Objective, Term


def game_over(fares, model, max_legs=3, origins=("S",), destinations=("T",), airports=None, routes=None):
    """`fares` maps (origin, destination) to a fare. Columns in `airports` follow the sorted codes."""
    codes = sorted({code for flight in fares for code in flight})
    tails, heads = zip(*fares)
    network = Network.build(
        {"code": codes, **(airports or {})},
        {"origin": tails, "destination": heads, "fare": list(fares.values()), **(routes or {})},
    )
    starts, ends = ([network.airport_index[code] for code in end] for end in (origins, destinations))
    return Game(find_corridor(network, starts, ends, max_legs), model, Constraints.none(network))


def lenient_stopovers(model):
    """Being caught at A or B spares the trafficker the penalty at T, so screening them backfires."""
    fares = {("S", "A"): 100, ("A", "B"): 100, ("B", "T"): 100, ("S", "T"): 1300}
    return game_over(fares, model, airports={"penalty": [0, 0, 0, 10000]})


def complete_game(stopovers, model, max_legs=3):
    """Every airport is linked to every other."""
    codes = ["S", "T", *(f"X{number}" for number in range(stopovers))]
    fares = {
        (a, b): 100 + (7 * i + 13 * j) % 50
        for i, a in enumerate(codes)
        for j, b in enumerate(codes)
        if a != b
    }
    del fares["S", "T"]
    return game_over(fares, model, max_legs, airports={"penalty": 5000})


def weighted(games, weights):
    return Objective([Term(game, weight=weight) for game, weight in zip(games, weights)])
