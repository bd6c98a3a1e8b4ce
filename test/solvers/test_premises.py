"""What the proofs take for granted. A fault here can hide, as most games have the same optimum with it."""

import itertools
import math
import random
import threading
from dataclasses import replace

import highspy
import numpy as np
import pytest
from scipy.sparse import csr_matrix

from support.brute_force import AllPlans
from support.small_games import game_over, lenient_stopovers
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model, State, Status
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.k_shortest_paths import in_whole_units
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.rules import Rules
from wti_plugin.solvers import best_responses, highs
from wti_plugin.solvers import solve as solvers
from wti_plugin.solvers.actions import Actions
from wti_plugin.solvers.covering import subnetwork
from wti_plugin.solvers.problem import Combine, Decisions, Objective, Term
from wti_plugin.solvers.scaled_costs import ScaledCosts

# The columns T, N, A and W.
COLUMNS = {
    State.NONE: (0, 0, 0, 0),
    State.TRAINED: (1, 0, 0, 0),
    State.AIRPORT: (1, 1, 0, 0),
    State.FLIGHT: (1, 0, 1, 0),
    State.BOTH: (1, 1, 0, 1),
}


def test_a_checks_columns_allow_just_its_five_states_and_mean_them():
    game, check = game_over({("S", "T"): 1}, Model.DMM), np.array([0])
    actions = Actions([game])
    actions.add(check)
    columns, links = actions.of_checks(check), actions.links(np.arange(4))
    assert {x for x in itertools.product((0, 1), repeat=4) if (links @ x >= 0).all()} == {*COLUMNS.values()}
    points = np.array([1.0, 10, 100, 1000, 10000])
    matrix, constant = actions.scoring(columns[None], points[None, None])
    for state, bought in COLUMNS.items():
        x = np.array(bought, float)
        assert actions.plan(x).states(game.network, check).tolist() == [state]
        assert actions.state_fractions(x, columns).tolist() == [np.eye(5)[state].tolist()]
        assert (matrix @ x + constant).tolist() == [points[state]]


@pytest.mark.parametrize(("costs", "unit"), [([200, 0, 60, 40], 20), ([0.25, 1.1], 0.05)])
def test_whole_prices_step_by_their_common_unit(costs, unit):
    prices = ScaledCosts(np.array(costs, float))
    assert prices.unit == unit
    assert [prices.limit(units * unit) for units in (6.999, 7, 7.999)] == [6, 7, 7]
    assert [prices.just_below(objective) for objective in (7 - 1e-9, 7 + 1e-9, 7.01)] == [6, 6, 7]


@pytest.mark.parametrize("price", [1, 1e6])
def test_other_prices_pass_over_no_plan_that_is_visibly_cheaper(price):
    prices = ScaledCosts(np.array([math.pi, math.e]))
    assert price * (1 - 1e-4) < prices.just_below(price) < prices.cutoff(prices.just_below(price)) < price


@pytest.mark.parametrize("gain", [1, 1e8])
def test_a_share_is_proven_as_finely_as_its_value_however_large_the_gain(gain):
    game = lenient_stopovers(Model.PMM)
    objective = Objective([Term(game, offset=game.baseline, scale=gain)], Combine.MAXIMIN)
    least = solvers.solve(objective, Decisions([340]), Monitor(), Deadline())
    assert game.value(least.plan) == 2800
    assert least.objective == least.bound == (2800 - game.baseline) / gain


def on_whole_network(game):
    ends = game.corridor.origins, game.corridor.destinations
    return replace(game, corridor=find_corridor(game.network, *ends, 3, rules=Rules(whole_network=True)))


@pytest.mark.parametrize("model", [Model.PMM, Model.DJA])
def test_among_equals_he_takes_the_cheapest_then_the_fewest_flights(model):
    """Each itinerary is worth 300."""
    fares = {"SA": 100, "AB": 100, "BT": 100, "SC": 150, "CT": 150, "ST": 300, "SX": 100, "XT": 100}
    only_at_x = {"penalty": [0, 0, 0, 0, 0, 2000]}
    game = game_over({tuple(ends): fare for ends, fare in fares.items()}, model, airports=only_at_x)
    for played, count in itertools.product((game, on_whole_network(game)), (1, 2, 4)):
        ranked = played.ranked(game.constraints.existing, count)
        assert [each.label for each in ranked] == ["S-X-T", "S-T", "S-C-T", "S-A-B-T"][:count]


@pytest.mark.parametrize("scale", [1e-3, 1, 1e9])
def test_lengths_in_whole_units_keep_their_ratios_and_add_up_exactly(scale):
    first, second, third = in_whole_units(np.array([0.1, 0.2, 0.3]) * scale, 12)
    assert 1e6 < first < 2**53 / 100 and (first + second, 2 * first) == (third, second)


def test_a_search_for_leaks_that_runs_out_of_room_still_finds_his_best(monkeypatch):
    monkeypatch.setattr(best_responses, "_SEARCH_WIDTH", 0)
    fares = {("S", "A"): 100, ("A", "T"): 100, ("S", "B"): 100, ("B", "T"): 150}
    game = on_whole_network(game_over(fares, Model.PMM, airports={"penalty": [5000, 5000, 0, 0]}))
    found = solve(game, 500, Options(ranks=1), Monitor()).solution
    assert (found.objective, found.spent) == pytest.approx(AllPlans([game]).best(500))


def test_a_plan_found_in_a_branch_is_checked_over_the_whole_network(monkeypatch):
    """Every itinerary has four flights, so the corridor is the whole network, known from the start."""
    monkeypatch.setattr(subnetwork, "_LEAKS_AT_A_TIME", 1)
    rng, stages = random.Random(0), ["S", "ABC", "DEF", "GHI", "T"]
    fares = {
        (a, b): rng.randint(100, 400) for pair in zip(stages, stages[1:]) for a, b in itertools.product(*pair)
    }
    airports = {"penalty": 2000, "cost_training": [rng.randint(20, 90) for _ in range(11)]}
    game = game_over(fares, Model.DJA, 4, airports=airports)
    known, grown = (
        solve(each, 500, Options(ranks=1), Monitor()).solution for each in (game, on_whole_network(game))
    )
    assert (grown.objective, grown.spent, grown.status) == (known.objective, known.spent, Status.OPTIMAL)


@pytest.mark.parametrize("seconds", [0, math.inf], ids=["no time", "HiGHS fails"])
def test_an_integer_program_that_was_not_solved_is_not_taken_as_settled(monkeypatch, seconds):
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kUnknown)
    one = np.ones(1)
    program = highs.MatrixProgram(one, 0 * one, one, one > 0, csr_matrix(one), one, one)
    assert highs.solve_integer(program, Monitor(), Deadline(seconds)) == highs.IntegerAnswer(
        None, -math.inf, True
    )


def test_a_run_that_was_abandoned_ends_before_its_model_is_touched(monkeypatch):
    cancelling, let_go, ended = (threading.Event() for _ in range(3))
    run = highspy.Highs.run

    def stall(model):
        cancelling.set()
        let_go.wait(30)
        run(model)
        ended.set()

    monkeypatch.setattr(highspy.Highs, "run", stall)
    relaxation = highs.Relaxation(Monitor(is_cancelled=cancelling.is_set))
    with pytest.raises(Cancelled):
        relaxation.solve(Deadline())
    cancelling.clear()
    threading.Timer(0.2, let_go.set).start()
    relaxation.add_columns(np.ones(1))
    assert ended.is_set()
