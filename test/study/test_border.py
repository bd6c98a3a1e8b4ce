"""A check where he first boards is dodged by a round trip, and a check at the border is not."""

import itertools
import random

import numpy as np
import pandas as pd
import pytest

from support.ruled_games import placed_network
from wti_plugin import Study
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.game import Game
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.rules import Rules

AIRPORTS = {
    "code": ["NBO", "KIS", "BKK"],
    "country": ["Kenya", "Kenya", "Thailand"],
    "lon": [36.9, 34.7, 100.7],
    "lat": [-1.3, -0.1, 13.7],
}
ROUTES = {"origin": ["NBO", "NBO", "KIS"], "destination": ["BKK", "KIS", "NBO"], "fare": [500, 50, 50]}
ENDS = {"origin": "NBO", "destination": "BKK"}
QUESTIONS = {
    "solve": lambda study: study.solve(340),
    "minimum_budget": lambda study: study.minimum_budget(0.35),
    "sweep": lambda study: study.sweep([340]),
    "portfolio": lambda study: study.portfolio(340, corridors=pd.DataFrame([ENDS])),
    "robust_plan": lambda study: study.robust_plan(340),
    "rollout": lambda study: study.rollout([340, 0]),
    "roster": lambda study: study.roster(340),
}


def kenya(**rules):
    return Study(
        *map(pd.DataFrame, (AIRPORTS, ROUTES)), **ENDS, eligible="Kenya", scope=1, domestic_factor=0, **rules
    )


def test_exit_checks_keep_their_plan_and_say_what_holds():
    study = kenya(exit_checks=True)
    result = study.solve(340)
    assert (result.objective, result.holds, result.leak) == (0.354, 0.1925, "NBO-KIS-NBO-BKK")
    mended = study.solve(340, **result.warnings[-1].remedy)
    assert (mended.objective, mended.holds, mended.leak) == (0.354, 0.354, "")
    anywhere = study.evaluate(result, whole_network=True)
    assert (anywhere.objective, anywhere.holds) == (0.354, 0.1925)


def test_at_the_border_a_round_trip_gains_him_nothing():
    result = kenya(border_checks=True).solve(340)
    game, plan = result.answer.game, result.answer.solution.plan
    stops = [game.network.airport_index[code] for code in ("NBO", "KIS", "NBO", "BKK")]
    assert game.describe(game.network.find_routes(stops[:-1], stops[1:]), plan).value == 0.354


@pytest.mark.parametrize("question", QUESTIONS)
def test_every_question_tells_of_a_round_trip_and_never_blames_the_corridor(question, tmp_path):
    for rule in ("exit_checks", "border_checks"):
        result = QUESTIONS[question](kenya(**{rule: True}))
        result.write_briefing(tmp_path / "briefing.html")
        for said in (" ".join(result.warnings), (tmp_path / "briefing.html").read_text("utf-8")):
            assert ("round trip" in said) == (rule == "exit_checks")
            assert "(SCOPE)" not in said and "outside the corridor" not in said


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM, Model.DJA])
def test_what_holds_is_the_best_of_all_walks_that_repeat_only_the_first_airport(model):
    round_trips = 0
    for seed in range(12):
        rng, rules = random.Random(seed), Rules(whole_network=True, exit_checks=True, transit_factor=0)
        network = placed_network(rng, flights=16)
        corridor = find_corridor(network, [0, 2][: 1 + seed % 2], [4], 3, rules=rules)
        game, plan = Game(corridor, model, Constraints.none(network), 20), Plan.empty(network)
        plan.trained[corridor.origins] = True
        plan.exit_flights[:] = network.routes.destination != 1
        values = []
        for first, count in itertools.product(corridor.origins, range(1, 6)):
            for stops in itertools.permutations(range(5), count):
                if np.isin(stops, corridor.destinations).tolist() == [False] * (count - 1) + [True]:
                    routes = network.find_routes([first, *stops[:-1]], stops)
                    values += [game.describe(routes, plan).value] if (routes >= 0).all() else []
        assert game.anywhere.value(plan) == pytest.approx(min(values)), seed
        round_trips += game.anywhere.ranked(plan, 1)[0].is_round_trip
    assert round_trips


def test_only_flights_that_leave_the_country_have_an_exit_check():
    plan = pd.DataFrame({"code": ["NBO"], "trained": [True]})
    flights = pd.DataFrame({"origin": "NBO", "destination": ["BKK", "KIS"], "exit_scr": True})
    result = kenya(border_checks=True).evaluate(plan, flights)
    chances = result.routes.set_index(["origin", "destination"]).exit_det
    assert chances["NBO", "BKK"] == 0.2 and np.isnan(chances["NBO", "KIS"])
    assert any("at NBO that do not leave the country" in warning for warning in result.warnings)
