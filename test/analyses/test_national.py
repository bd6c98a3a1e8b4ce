from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from support.national_games import AllYears, random_couriers
from wti_plugin.analyses.national import couriers_of, evaluate_national, solve_national
from wti_plugin.analyses.options import Options
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.habits import Habits
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.national_results import Relation, Touch
from wti_plugin.core.network import Network
from wti_plugin.core.notices import Concern
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.results import Flow
from wti_plugin.core.rules import Rules
from wti_plugin.core.scenarios import Scenario
from wti_plugin.solvers.problem import Decisions

# HUB is ours. From SRC it is the cheaper of two ways to MKT, and ISL has no other. BDR is a drive from HUB.
NETWORK = Network.build(
    {
        "code": ["SRC", "HUB", "ALT", "MKT", "ISL", "FAR", "BDR"],
        "country": ["Source", "Ours", "Rival", "Market", "Island", "Far", "Neighbour"],
        "lon": [0, 10, 10, 20, 5, 30, 10.5],
        "lat": [0, 0, 5, 0, -5, 0, 0],
    },
    {
        "origin": ["SRC", "HUB", "SRC", "ALT", "ISL", "MKT", "BDR"],
        "destination": ["HUB", "MKT", "ALT", "MKT", "HUB", "FAR", "MKT"],
        "fare": [100, 100, 150, 150, 100, 100, 100],
    },
)
AROUND, CAPTIVE, ELSEWHERE, FROM_US = ("SRC", "MKT"), ("ISL", "MKT"), ("MKT", "FAR"), ("HUB", "MKT")


def planned(ends, budget=400, share=0.5, border=True):
    rules = Rules(whole_network=True, border_checks=border, domestic_factor=0)
    flows = [Flow(find_corridor(NETWORK, [start], [end], 3, rules=rules), 2.0) for start, end in ends]
    constraints = Constraints(NETWORK.airports.country == "Ours", Plan.empty(NETWORK))
    couriers, monitor = couriers_of(flows, Model.DMM, constraints, Habits(km=0), share), Monitor()
    return solve_national(flows, couriers, Decisions([budget]), Options(), monitor), monitor.warnings


def test_a_plan_tells_who_is_touched_and_who_inherits():
    outcome, warnings = planned([AROUND, CAPTIVE, ELSEWHERE])
    assert (outcome.solution.status, outcome.solution.spent, warnings) == (Status.OPTIMAL, 380, [])
    # Each meets an exit check and two arrivals, and ours rises from 5% to 32%.
    gain = 2 * 0.95**2 * 0.27
    assert outcome.if_all_adapt - outcome.baseline_if_all_adapt == pytest.approx(gain)
    assert outcome.if_none_adapt - outcome.baseline_if_none_adapt == pytest.approx(1.5 * gain)
    assert outcome.solution.objective == outcome.value == pytest.approx(outcome.baseline + 1.25 * gain)
    assert outcome.touches == (Touch.HABITUAL, Touch.ALL, Touch.NONE)
    assert outcome.relations == (Relation.THROUGH, Relation.THROUGH, Relation.ELSEWHERE)
    assert outcome.traffic.exposure == pytest.approx([0.5, 1, 0])
    assert outcome.traffic.by_airport[NETWORK.airport_index["HUB"]] == pytest.approx(3)
    assert outcome.pushed_out == (0,)
    rival, *_, ours = outcome.displacement
    assert (rival.country, rival.before, rival.after, rival.inherited) == ("Rival", 0, 2, 2)
    assert (ours.country, ours.acts, ours.before, ours.after) == ("Ours", True, 4, 2)
    assert outcome.itinerary(0).label != outcome.itinerary(0, outcome.years[0]).label


@pytest.mark.parametrize(
    ("ends", "options", "words", "setting", "value"),
    [
        ([ELSEWHERE], {}, "no flow meets", "corridors", None),
        ([CAPTIVE], {"budget": 150}, "cheapest airport costs 200", "budget", 200),
        ([AROUND], {"share": 0}, "fly round your country", "habit_share", 0.5),
        ([AROUND], {}, "gains nothing against couriers who adapt", "country", None),
        ([FROM_US], {"border": False}, "not checked as they leave", "border_checks", True),
    ],
)
def test_an_empty_or_weak_plan_says_why(ends, options, words, setting, value):
    [warning] = planned(ends, **options)[1]
    assert words in warning
    assert (warning.setting, warning.value) == (setting, value)


def test_a_drive_over_the_border_is_warned_of_by_its_country():
    outcome, [warning] = planned([FROM_US])
    assert outcome.road_risk.kept == 0
    assert "from HUB, Ours to BDR, Neighbour" in warning
    assert (warning.kind, warning.remedy) == (Concern.ROAD, {"origin_km": 150})


def test_a_given_plan_is_worth_what_it_was_found_to_be():
    found, _ = planned([AROUND, CAPTIVE, FROM_US])
    given = evaluate_national(found.flows, found.couriers, found.solution.plan, Monitor())
    assert given.solution.status is Status.EVALUATED
    assert (given.solution.objective, given.if_all_adapt) == (found.solution.objective, found.if_all_adapt)


def solved(couriers, budgets, scenarios=None, executor=None, gap=0.0):
    flows, robust = [Flow(game.corridor) for game in couriers.games], scenarios is not None
    return solve_national(
        flows, couriers, Decisions(budgets), Options(gap=gap), Monitor(), robust, scenarios, executor
    )


@pytest.mark.parametrize("seed", [0, 2, 5])
def test_the_robust_plan_and_the_worth_of_measuring_match_brute_force(seed):
    couriers, habits = random_couriers(seed, most_checks=5)
    scenarios = [
        Scenario(f"{h} {p}", probabilities={"p_flight": p}, habit_share=h)
        for h in (0, 1)
        for p in (0.12, 0.7)
    ]
    every = AllYears(couriers, habits)
    [plans], _ = every.schedules([budget := 0.45 * every.dearest])
    values = np.array([every.values(couriers.under(each)) for each in scenarios])
    gains = values[:, plans] - values[:, :1]
    best = gains.max(axis=1, keepdims=True)
    kept = np.divide(gains, best, out=np.ones(gains.shape), where=best > 1e-7)
    with ThreadPoolExecutor(2) as executor:
        outcome = solved(couriers, [budget], scenarios, executor if seed else None)
    assert outcome.solution.status is Status.OPTIMAL
    assert outcome.solution.objective == pytest.approx(kept.min(axis=0).max(), abs=1e-5)
    sure = {each.label: each.kept for each in outcome.robustness.measurements}
    by_share = min(kept[rows].min(axis=0).max() for rows in ([0, 1], [2, 3]))
    assert sure["Share of couriers who adapt"] == pytest.approx(by_share, abs=1e-5)
    # With a gap, the scenarios are taken in a few at a time.
    near = solved(couriers, [budget], scenarios, gap=0.01).solution
    assert near.status is not Status.TIME_LIMIT
    assert (
        near.objective - 1e-5
        <= outcome.solution.objective
        <= near.bound + 1e-5
        <= near.objective * 1.01 + 2e-5
    )


def test_one_scenario_gives_the_plain_plan():
    couriers, habits = random_couriers(2)
    budgets = [0.5 * AllYears(couriers, habits).dearest]
    plain, robust = solved(couriers, budgets), solved(couriers, budgets, [Scenario("ours")])
    assert plain.value > plain.baseline
    assert (robust.solution.objective, robust.value, robust.solution.spent) == (
        1,
        plain.value,
        plain.solution.spent,
    )
