import random

import networkx as nx
import pytest

from support.random_games import random_network
from support.small_games import complete_game, game_over
from wti_plugin.core import corridor
from wti_plugin.core.corridor import NO_LEG, find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import Cancelled, InputError, TooLargeError
from wti_plugin.core.monitor import Monitor
from wti_plugin.devtools.reference_data import world_game

CHAIN = {("S", "A"): 1, ("A", "B"): 1, ("B", "C"): 1, ("C", "T"): 1}


def test_holds_exactly_the_short_itineraries_that_visit_no_airport_twice():
    for seed in range(30):
        network = random_network(random.Random(seed), airports=7, flights=28)
        graph = nx.DiGraph(zip(network.routes.origin.tolist(), network.routes.destination.tolist()))
        legs, origins, destinations = 2 + seed % 4, [0, 1][: 1 + seed % 2], [5, 6][: 1 + seed % 3 // 2]
        expected = [
            tuple(network.airports.code[path])
            for origin in origins
            for destination in destinations
            for path in nx.all_simple_paths(graph, origin, destination, legs)
        ]
        found = find_corridor(network, origins, destinations, legs).itineraries
        assert sorted(network.codes_along(row[row != NO_LEG]) for row in found) == sorted(expected)


def test_says_how_many_legs_would_do():
    with pytest.raises(InputError, match="The shortest has 4 legs"):
        game_over(CHAIN, Model.DMM)


def test_says_when_no_length_would_do():
    with pytest.raises(InputError, match="no chain of flights of any length"):
        game_over(CHAIN, Model.DMM, origins=["T"], destinations=["S"])


def test_refuses_an_airport_at_both_ends():
    with pytest.raises(InputError, match="S is both an origin and a destination"):
        game_over(CHAIN, Model.DMM, destinations=["S", "T"])


def test_refuses_past_the_limit_but_not_for_walks_with_loops(monkeypatch):
    count = len(complete_game(5, Model.PMM, max_legs=6).corridor.itineraries)
    monkeypatch.setattr(corridor, "MAX_ITINERARIES", count)
    assert len(complete_game(5, Model.PMM, max_legs=100).corridor.itineraries) == count
    monkeypatch.setattr(corridor, "MAX_ITINERARIES", count - 1)
    with pytest.raises(TooLargeError, match=f"limit of {count - 1} itineraries"):
        complete_game(5, Model.PMM, max_legs=100)


def test_enumeration_can_be_cancelled():
    with pytest.raises(Cancelled):
        find_corridor(complete_game(5, Model.PMM).network, [0], [1], 4, Monitor(is_cancelled=lambda: True))


def test_a_whole_country_goes_by_its_name():
    fares = {(code, "T"): 1 for code in "ABCDE"}
    airports = {"country": ["Kenya"] * 5 + ["Laos"]}
    assert game_over(fares, Model.DMM, origins="ABCDE", airports=airports).corridor.name == "Kenya-T"
    assert game_over(fares, Model.DMM, origins="ABCD", airports=airports).corridor.name == "A/B/C+1-T"


@pytest.mark.parametrize(
    ("name", "legs", "itineraries"), [("BCN-HKG", 3, 1752), ("JNB-HKG", 4, 51_943), ("BCN-HKG", 4, 134_045)]
)
def test_real_corridors_have_their_known_sizes(data_dir, name, legs, itineraries):
    assert len(world_game(name, Model.PMM, max_legs=legs).corridor.itineraries) == itineraries


@pytest.mark.parametrize("legs", [5, 100])
def test_a_real_corridor_past_the_limit_is_refused(data_dir, legs):
    with pytest.raises(TooLargeError, match=f"with up to {legs} flights"):
        world_game("JNB-HKG", Model.PMM, max_legs=legs)
