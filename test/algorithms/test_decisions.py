"""The sweep, the minimum budget and the comparison."""

import pytest

from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import toy

pytestmark = pytest.mark.usefixtures("provider")

NAMES = ("ntm", "dmm", "pmm", "dja")


def curve(log=None, **changes):
    return rows(run("budgetsweep", log, **toy(**changes), OUTPUT=TEMPORARY)["OUTPUT"])


@pytest.mark.parametrize(("model", "name"), enumerate(NAMES))
def test_a_sweep_matches_single_solves(model, name):
    points = curve(MODEL=model, BUDGETS="900,0,450")
    singles = [run(name, **toy(BUDGET=budget)) for budget in (0, 450, 900)]
    assert [row["budget"] for row in points] == [0, 450, 900]
    assert [(row["objective"], row["spent"], row["status"]) for row in points] == [
        (each["OBJECTIVE"], each["SPENT"], "optimal") for each in singles
    ]


@pytest.mark.parametrize(
    ("typed", "budgets"),
    [
        ("500,1000", [500, 1000]),
        ("500,600,700,", [500, 600, 700]),
        (" 1000, 500  0.5\n500", [0.5, 500, 1000]),
        ("208,52; $1,500", [208.52, 1500]),
        ([300, 0.125], [0.125, 300]),
        (700, [700]),
    ],
)
def test_ways_to_list_budgets(typed, budgets):
    assert [row["budget"] for row in curve(BUDGETS=typed)] == budgets


def test_steps_end_where_money_stops_helping():
    points, unlimited = curve(STEPS=4), run("dmm", **toy(BUDGET=1e6))
    assert (points[-1]["budget"], points[-1]["objective"]) == (unlimited["SPENT"], unlimited["OBJECTIVE"])
    assert [row["budget"] for row in points] == [unlimited["SPENT"] * step / 4 for step in range(5)]


def test_the_safe_investments_stand_out():
    results = run("budgetsweep", **toy(BUDGETS="100,200,280,5000", OUTPUT_AIRPORTS=TEMPORARY))
    # A budget of 100 buys nothing, so it is not one of the plans.
    airports = {row["code"]: (row["min_budget"], row["share"]) for row in rows(results["OUTPUT_AIRPORTS"])}
    assert (airports["HKG"], airports["DOH"], airports["JNB"]) == (
        (200, 1),
        (5000, pytest.approx(1 / 3)),
        (None, 0),
    )
    assert (results["STATUS"], results["BUDGET_COUNT"], results["COMPLETE"]) == ("optimal", 4, True)


def test_other_penalties_reach_the_briefing(tmp_path, monkeypatch):
    contexts = []
    monkeypatch.setattr(
        "wti_plugin.report.briefing.write_briefing",
        lambda path, result, context, monitor: contexts.append(context),
    )
    points = curve(MODEL=2, BUDGETS="300,900", PENALTIES="5000", REPORT=str(tmp_path / "briefing.html"))
    (other,) = contexts[0].penalty_sweeps
    harsher = curve(MODEL=2, BUDGETS="300,900", PENALTY=5000)
    assert [point.solution.objective for point in other.sweep.points] == [row["objective"] for row in harsher]
    assert points == curve(MODEL=2, BUDGETS="300,900")


def test_other_penalties_with_no_briefing_are_a_warning():
    log = Log()
    curve(log, MODEL=2, BUDGETS="300", PENALTIES="500")
    assert any("penalties are not used" in warning for warning in log.warnings)


@pytest.mark.parametrize(("model", "name"), enumerate(NAMES))
def test_the_minimum_budget_for_an_optimum_is_its_spend(model, name):
    solved = run(name, **toy(BUDGET=750))
    least = run("minimumbudget", **toy(MODEL=model, TARGET=solved["OBJECTIVE"]))
    assert (least["SPENT"], least["REACHED"], least["CAPPED_BY"]) == (solved["SPENT"], True, "")


def test_an_unreachable_target_gets_the_highest_value_and_what_caps_it():
    log = Log()
    least = run("minimumbudget", log, **toy(TARGET=0.9))
    assert (least["REACHED"], least["OBJECTIVE"]) == (False, pytest.approx(1 - 0.68**2))
    assert least["CAPPED_BY"] in ("JNB-DXB-HKG", "JNB-DOH-HKG")
    assert any(least["CAPPED_BY"] in warning for warning in log.warnings)


def test_a_probability_given_to_a_money_model_is_queried():
    log = Log()
    assert run("minimumbudget", log, **toy(MODEL=2, TARGET=0.3))["SPENT"] == 0
    assert any("amount of money" in warning for warning in log.warnings)


def test_each_plan_meets_each_trafficker():
    parameters = toy(BUDGET=680, PENALTY=5000)
    results = run("comparemodels", **parameters, OUTPUT=TEMPORARY)
    matchups = {(row["model"].lower(), row["trafficker"].lower()): row for row in rows(results["OUTPUT"])}
    best = {name: run(name, **parameters)["OBJECTIVE"] for name in NAMES}
    assert len(matchups) == 16
    for (planned, met), row in matchups.items():
        assert row["value"] + row["regret"] == pytest.approx(best[met])
        assert row["regret"] == 0 if planned == met else row["regret"] >= 0
    assert matchups["ntm", "dmm"]["regret"] > 0
    assert results["DJA_GAP"] == pytest.approx(matchups["dja", "pmm"]["regret"] / best["pmm"])
