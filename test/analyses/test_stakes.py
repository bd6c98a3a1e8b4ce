"""What each country and airport does for each corridor, against valuing every absence in full."""

import random
from dataclasses import replace

import numpy as np
import pytest

from support.ruled_games import ruled_game
from support.small_games import game_over
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.stakes import find_stakes
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Aim, Model
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Plan
from wti_plugin.core.results import Flow


def random_plan(seed, game):
    rng = random.Random(seed)
    masks = (np.array([rng.random() < 0.7 for _ in mask]) for mask in Plan.empty(game.network).all_masks)
    return Plan(*masks) | game.constraints.existing


@pytest.mark.parametrize("model", Model)
def test_no_stake_is_missed_or_made_up(model):
    found = 0
    for seed in range(60):
        game = ruled_game(seed, model, constrained=seed % 2)
        network, plan, country = game.network, random_plan(seed, game), game.network.airports.country
        actors = {(name, None): country == name for name in set(country)}
        actors.update({(name, at): np.arange(len(country)) == at for at, name in enumerate(country)})
        new = plan - game.constraints.existing
        left = {actor: game.value(plan - new.at(network, own)) for actor, own in actors.items()}
        expected = {actor: value for actor, value in left.items() if abs(value - game.value(plan)) > 1e-7}
        stakes = find_stakes(0, game, plan, game.ranked(plan, 1)[0], Monitor())
        assert {(each.country, each.airport): each.value_without for each in stakes} == pytest.approx(
            expected
        )
        found += len(expected)
    assert found > 100


def test_actions_far_from_a_corridor_cost_no_valuation(monkeypatch):
    fares = {("S", "T"): 1, ("S", "A"): 1, ("A", "B"): 1, ("B", "C"): 1, ("C", "T"): 1}
    game = game_over(fares, Model.DMM, max_legs=4, airports={"country": list("ABCST")})
    plan = Plan.empty(game.network)
    plan.trained[:3] = True
    choice, _ = game.ranked(plan, 1)[0], game.value(plan)
    monkeypatch.setattr(Game, "value_at", lambda *_: pytest.fail("valued"))
    assert not list(find_stakes(0, game, plan, choice, Monitor()))


def portfolio(game, ends, budget, aim=Aim.WORST, by_gain=False, legs=3):
    monitor = Monitor()
    flows = [Flow(find_corridor(game.network, [start], [end], legs)) for start, end in ends]
    goal = budget, aim, by_gain
    return solve_portfolio(flows, game.model, game.constraints, *goal, Options(), monitor), monitor.warnings


def test_an_airport_that_only_lies_on_a_corridor_is_no_hub_of_it():
    # H lies on a way from S to T, but he flies direct whatever happens there.
    fares = {("S", "T"): 1, ("S", "H"): 1, ("H", "T"): 1, ("U", "H"): 1}
    game = game_over(fares, Model.DMM, airports={"country": ["Hland", "Sland", "Tland", "Uland"]})
    eligible = game.network.airports.code == "H"
    game = replace(game, constraints=replace(game.constraints, eligible=eligible))
    outcome, _ = portfolio(game, ["ST", "UH"], 400)
    assert not outcome.hubs
    assert [(each.flow, each.airport, each.value_without) for each in outcome.stakes] == [
        (1, None, 0.05),
        (1, 0, 0.05),
    ]
    assert [(role.country, role.value_without) for role in outcome.countries] == [("Hland", 0.05)]


@pytest.mark.parametrize(("by_gain", "before", "holds"), [(False, 0.05, 0.1925), (True, 0, 0.1425)])
def test_the_value_that_holds_counts_the_ways_outside_the_corridors(by_gain, before, holds):
    game = game_over({("S", "T"): 1, ("S", "A"): 1, ("A", "T"): 1, ("U", "T"): 1}, Model.DMM)
    outcome, _ = portfolio(game, ["ST", "UT"], 380, by_gain=by_gain, legs=1)
    assert outcome.solution.objective == pytest.approx(0.32 - 0.05 * by_gain)
    assert (outcome.holds_before, outcome.holds) == pytest.approx((before, holds))


def test_one_warning_names_the_corridors_that_a_short_drive_opens():
    places = {"lon": [20.5, 0, 20, 5, 40], "lat": 0}
    game = game_over({("S", "T"): 1, ("S", "N"): 1, ("U", "V"): 1}, Model.DMM, airports=places)
    outcome, warnings = portfolio(game, ["ST", "UV"], 680)
    assert [row.road_risk and row.road_risk.itinerary.label for row in outcome.flows] == ["S-N", None]
    (warning,) = warnings
    assert warning.startswith("1 corridor is open to a short drive: S-T.") and "DESTINATION_KM" in warning
