import random
from dataclasses import replace

import numpy as np
import pytest

from support.national_games import detection_under, flow_values, habitual_itineraries, random_couriers
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.couriers import Couriers, detection_by_check
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import InputError
from wti_plugin.core.game import Game
from wti_plugin.core.habits import Habits
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.roster import Roster
from wti_plugin.core.rules import Rules

QUIET = Monitor()


def some_roster(seed, game):
    rng, empty = np.random.default_rng(seed), Plan.empty(game.network)
    plan = Plan(*(rng.random(len(mask)) < 0.6 for mask in empty.all_masks))
    return Roster.of(plan, rng.choice([0, 0.3, 1], 2 * len(plan.flights))) | game.constraints.existing


@pytest.mark.parametrize("model", list(Model))
@pytest.mark.parametrize("seed", range(12))
def test_both_kinds_of_courier_are_valued_as_if_every_itinerary_were_listed(seed, model):
    first_boarding = {"exit_checks": True, "border_checks": False} if seed % 4 == 3 else {}
    couriers, habits = random_couriers(seed, model, share=0.5, **first_boarding)
    roster = some_roster(seed, couriers.games[0])
    adapting, habitual = flow_values(couriers, habits, detection_under(couriers.games[0].network, roster))
    assert couriers.with_share(0).values(roster, QUIET) == pytest.approx(adapting, rel=1e-10)
    assert couriers.with_share(1).values(roster, QUIET) == pytest.approx(habitual, rel=1e-10)
    assert couriers.value(roster) == pytest.approx(couriers.weights @ (adapting + habitual) / 2)
    assert [game.value(roster) for game in couriers.games] == pytest.approx(adapting, rel=1e-10)


@pytest.mark.parametrize("model", [Model.DMM, Model.DJA])
@pytest.mark.parametrize("seed", range(8))
def test_the_gradient_is_the_change_that_each_check_makes(seed, model):
    couriers, _ = random_couriers(seed, model)
    habitual, weights = couriers.habitual, couriers.weights * couriers.habitual.choice(QUIET).exists
    detection = detection_by_check(couriers.games[0], some_roster(seed, couriers.games[0])) * 0.9
    value, slopes = habitual.gradient(detection, weights, np.arange(len(detection)), QUIET)
    assert value == pytest.approx(weights @ habitual.values_at(detection, QUIET))
    changed = [weights @ habitual.values_at(detection + 0.1 * one, QUIET) for one in np.eye(len(detection))]
    assert slopes == pytest.approx((np.array(changed) - value) / 0.1, abs=1e-8)


@pytest.mark.parametrize("seed", range(8))
def test_traffic_and_visits_count_the_listed_itineraries(seed):
    couriers, habits = random_couriers(seed)
    flights, choice = couriers.games[0].network.routes, couriers.habitual.choice(QUIET)
    flown, (stops, ends) = np.zeros(len(flights)), np.zeros((2, 5, 3))
    for flow, game in enumerate(couriers.games):
        for legs, chance in zip(*habitual_itineraries(game, habits)):
            np.add.at(flown, legs, chance * couriers.weights[flow])
            np.add.at(stops[:, flow], flights.destination[legs[:-1]], chance)
            ends[[flights.origin[legs[0]], flights.destination[legs[-1]]], flow] += chance
    by_route, by_airport = choice.traffic(couriers.weights, np.arange(len(flights)), QUIET)
    assert by_route == pytest.approx(flown)
    assert by_airport == pytest.approx((stops + ends) @ couriers.weights)
    assert choice.stops(QUIET) == pytest.approx(stops)


def chain(length, **airports):
    codes = [f"A{at}" for at in range(length + 1)]
    # The way back lets an itinerary repeat a stop, but not within the fewest flights.
    ends = {"origin": [*codes[:-1], codes[2]], "destination": [*codes[1:], codes[1]], "fare": 1}
    return Network.build({"code": codes, "lon": range(length + 1), "lat": 0, **airports}, ends)


def couriers_along(network, *ends):
    rules, constraints = Rules(whole_network=True), Constraints.none(network)
    games = [Game(find_corridor(network, [0], [end], 3, rules=rules), Model.DMM, constraints) for end in ends]
    return Couriers.of(games, np.ones(len(ends)), np.ones(len(ends)), Habits(stop=0, km=0.4))


def test_ends_more_than_four_flights_apart_take_the_fewest():
    network = chain(7)
    values = couriers_along(network, 7, 5, 3).values(Plan.empty(network), QUIET)
    assert values == pytest.approx([1 - 0.95**7, 1 - 0.95**5, 1 - 0.95**3])


def test_an_airport_with_no_position_is_named():
    network = chain(3, lat=[0, np.nan, 0, 0])
    with pytest.raises(InputError, match=r"A1 has no position.*HABIT_KM"):
        couriers_along(network, 3).value(Plan.empty(network))


def test_simulated_couriers_are_caught_as_often_as_is_claimed():
    couriers, habits = random_couriers(4, share=0.4, domestic_factor=1, transit_factor=1)
    couriers, rng = replace(couriers, weights=np.array([1.0, 0, 0])), random.Random(1)
    game, roster = couriers.games[0], some_roster(4, couriers.games[0])
    usual, chances = habitual_itineraries(game, habits)
    best, shipments, caught = couriers.adapting.responses(roster, QUIET).of(0), 20_000, 0
    # A day's draw screens a flight or does not, so each check is in one of two states.
    off, on = (detection_by_check(game, Roster.of(roster, 0 * roster.shares + each)) for each in (0, 1))
    ways = [game.corridor.checks_along(np.array(legs)) for legs in (*usual, best)]
    ways = [list(zip(checks, game.corridor.factors(checks))) for checks in ways]
    for way in rng.choices(ways, [*(0.4 * chances), 0.6], k=shipments):
        caught += any(
            rng.random() < factor * (on if rng.random() < roster.shares[at] else off)[at]
            for at, factor in way
        )
    claimed = couriers.value(roster)
    assert 0.1 < claimed < 0.95
    assert caught / shipments == pytest.approx(
        claimed, abs=3.5 * (claimed * (1 - claimed) / shipments) ** 0.5
    )
