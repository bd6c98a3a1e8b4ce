"""Games on one network share its arrays, and are freed without the collector."""

import gc
import pickle
import random
import weakref
from dataclasses import replace

import numpy as np
import pytest

from support.random_games import random_network
from support.ruled_games import ruled_game
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.rules import Rules

CHECKS = [{}, {"border_checks": True}, {"exit_checks": True}]


def games_from_one_origin(model=Model.DMM, **checks):
    network, rules = random_network(random.Random(0), 12, 120), Rules(whole_network=True, **checks)
    corridors = [find_corridor(network, [0], [end], 3, rules=rules) for end in (1, 2)]
    return [Game(each, model, Constraints.none(network)) for each in corridors]


@pytest.mark.parametrize("checks", CHECKS)
def test_a_game_holds_no_array_by_arc_of_its_own(checks):
    def by_arc(game):
        game.ranked(game.constraints.existing, 3)
        parts = game, game.corridor, game.graph, game.graph._index
        arrays = [each for part in parts for each in vars(part).values() if isinstance(each, np.ndarray)]
        return {id(each) for each in arrays if each.size > 100}

    first, second = games_from_one_origin(**checks)
    assert by_arc(first) == by_arc(second) != set()


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("checks", CHECKS)
def test_a_game_and_what_it_shared_are_freed_at_once(model, checks):
    game = games_from_one_origin(model, **checks)[0]
    game.anywhere.ranked(game.constraints.existing, 2)
    assert game.baseline <= game.ceiling
    left = [weakref.ref(each) for each in (game, game.network, game.graph.check, game.factors)]
    gc.disable()
    try:
        del game
        assert [each() for each in left] == [None] * 4
    finally:
        gc.enable()


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM, Model.DJA])
def test_a_shared_graph_answers_as_one_of_its_own(model):
    for seed in range(25):
        game, rng = ruled_game(seed, model).opened, np.random.default_rng(seed)
        alone = replace(game, corridor=replace(game.corridor))
        vars(alone.corridor)["graph"] = game.corridor.graph_over(game.corridor.routes)
        plan = Plan(*(rng.random(len(mask)) < 0.5 for mask in game.constraints.existing.all_masks))
        sent = pickle.loads(pickle.dumps(game))
        assert game.ranked(plan, 6) == alone.ranked(plan, 6) == sent.ranked(plan, 6), seed
        shared, own = (each.graph.through(each.graph.fare) for each in (game, alone))
        assert shared[np.isfinite(shared)].tolist() == own[np.isfinite(own)].tolist(), seed


def test_finding_a_corridor_on_the_whole_network_looks_for_a_cancel():
    network = random_network(random.Random(0), 5, 20)
    with pytest.raises(Cancelled):
        find_corridor(network, [0], [1], 3, Monitor(lambda: True), Rules(whole_network=True))
