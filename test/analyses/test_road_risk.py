"""He flies S-T for 100. N lies 111 km from T, O as far from S, and F 222 km from T."""

from dataclasses import replace

import pytest

from support.small_games import game_over
from wti_plugin.analyses.road_risk import find_road_risk, road_warning
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Plan
from wti_plugin.core.rules import Rules

LONGITUDES = {"F": 52, "N": 51, "O": 1, "S": 0, "T": 50}


def game_with(fares, placed=True, p_trained=0.45):
    """Training at T raises his expected cost from 150 to 550."""
    fares = {("S", "T"): 100, **fares}
    codes = sorted({code for flight in fares for code in flight})
    places = {"lon": [LONGITUDES[code] for code in codes], "lat": 0} if placed else {}
    chances = {"p_trained": p_trained, "p_airport": 0.5, "penalty": 1000}
    return game_over(fares, Model.PMM, airports={**places, **chances}, routes={"p_flight": 0.5})


def training(game, *codes):
    plan = Plan.empty(game.network)
    plan.trained[[game.network.airport_index[code] for code in codes]] = True
    return plan


def risk_of(game, *codes):
    return find_road_risk(game, training(game, *codes), Monitor())


@pytest.mark.parametrize(("fare", "kept"), [(50, 0), (100, 0), (200, 0.25), (390, 0.725)])
def test_a_drive_from_an_unwatched_neighbour_takes_away_the_gain(fare, kept):
    game = game_with({("S", "N"): fare})
    risk = risk_of(game, "T")
    assert (risk.parameter, risk.km, risk.itinerary.label) == ("DESTINATION_KM", 150, "S-N")
    assert (risk.kept, risk.baseline) == pytest.approx((kept, min(fare, 100) + 50))
    assert "flies S-N and drives 111 km from N to T" in road_warning(game, risk)


def test_a_drive_to_another_first_airport_is_noticed():
    game = game_with({("O", "T"): 100}, p_trained=0.05)
    plan = training(game, "T")
    plan.flights[:] = game.network.routes.origin == game.network.airport_index["S"]
    risk = find_road_risk(game, plan, Monitor())
    assert (risk.parameter, risk.kept) == ("ORIGIN_KM", 0)
    assert "drives 111 km from S to O and flies O-T" in road_warning(game, risk)


@pytest.mark.parametrize(
    ("fares", "trained"),
    [
        ({("S", "N"): 410}, "T"),
        ({("S", "F"): 100}, "T"),
        ({("S", "N"): 100}, "TN"),
        ({("S", "N"): 100}, "N"),
        ({("S", "N"): 100}, ""),
    ],
    ids=["most is kept", "too far", "watched too", "no gain to lose", "no plan"],
)
def test_no_risk(fares, trained):
    assert risk_of(game_with(fares), *trained) is None


def test_nothing_is_said_without_positions_or_of_a_road_that_was_planned_for():
    assert risk_of(game_with({("S", "N"): 100}, placed=False), "T") is None
    game = game_with({("S", "N"): 100})
    by_road = find_corridor(game.network, "S", "T", 3, rules=Rules(destination_km=120))
    assert risk_of(replace(game, corridor=by_road), "T") is None


def test_a_shorter_road_that_was_planned_for_does_not_hide_a_longer_one():
    game = game_with({("S", "N"): 100})
    by_road = find_corridor(game.network, "S", "T", 3, rules=Rules(destination_km=60))
    risk = risk_of(replace(game, corridor=by_road), "T")
    assert (risk.km, risk.kept, round(risk.road.km)) == (150, 0, 111)


def test_ends_within_a_drive_of_each_other_do_not_hide_a_shorter_drive():
    """T is 133 km from S, and O is 111 km the other way."""
    places = {"lon": [-1, 0, 1.2], "lat": 0}
    game = game_over({("S", "T"): 100, ("O", "T"): 100}, Model.DMM, airports=places)
    plan = training(game, "T")
    plan.flights[1] = True
    risk = find_road_risk(game, plan, Monitor())
    assert (risk.parameter, risk.km, risk.itinerary.label) == ("ORIGIN_KM", 133, "O-T")
