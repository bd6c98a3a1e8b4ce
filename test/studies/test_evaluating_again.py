"""Evaluating and comparing plans that remember how they were made."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support.runs import TEMPORARY, Log, rows, run
from support.studies import PLAN_LAYERS, SETTINGS, edit, load, stored, toy_in_project
from support.toy_network import AIRPORTS, FARES, route_records
from wti_plugin import InputError, Study, compare_plans
from wti_plugin.algorithms.rerun import evaluation
from wti_plugin.gis.saved_studies.record_storage import remember

pytestmark = pytest.mark.usefixtures("provider", "project")
RELEASED = Path(__file__).parents[1] / "released" / "b4b3090"


@pytest.fixture
def network(project):
    return toy_in_project()


@pytest.fixture
def made(network):
    return load("pmm", {**network, **SETTINGS})


def as_plan(made):
    return {"PLAN_AIRPORTS": made["OUTPUT_AIRPORTS"], "PLAN_ROUTES": made["OUTPUT_ROUTES"]}


def evaluated(made, project, **changes):
    log = Log()
    parameters = evaluation(stored(made), project).complete().parameters
    return run("evaluateplan", log, **{**parameters, **changes}), log


def compared(plans):
    log = Log()
    results = run("compareplans", log, PLANS=plans, OUTPUT=TEMPORARY, OUTPUT_ACTIONS=TEMPORARY)
    return rows(results["OUTPUT"]), rows(results["OUTPUT_ACTIONS"]), log


def test_an_unedited_plan_keeps_its_figures(made, project):
    results, log = evaluated(made, project)
    assert (results["OBJECTIVE"], results["SPENT"]) == (made["OBJECTIVE"], made["SPENT"])
    assert "The plan has no edits" in log.text
    assert "PMM JNB-HKG" not in " ".join(log.warnings)


def test_other_settings_are_used_as_given_but_not_in_silence(made, network):
    log = Log()
    results = run("evaluateplan", log, **network, **as_plan(made))
    assert results["OBJECTIVE"] < 1
    (warning,) = [each for each in log.warnings if "other settings" in each]
    assert "Model was PMM, and here is DMM" in warning
    assert "Cost of screening a flight was 30, and here is 40" in warning
    assert f"cost {made['SPENT']:.0f}" in warning


@pytest.mark.parametrize("file", ["", "plan.gpkg"])
def test_unsaved_edits_are_set_against_the_plan_as_it_was(network, project, tmp_path, file):
    made = load("pmm", {**network, **SETTINGS}, tmp_path / file if file else TEMPORARY)
    edit(made["OUTPUT_AIRPORTS"], "code = 'NBO'", trained=1)
    edit(made["OUTPUT_ROUTES"], "origin = 'DXB' AND screened = 1", screened=0)
    results, log = evaluated(made, project)
    assert results["SPENT"] == made["SPENT"] + 200 - 30
    assert results["OBJECTIVE"] < made["OBJECTIVE"]
    assert f"and costs {made['SPENT']:.0f}. Added: train NBO. Removed: screen the flight DXB-HKG." in log.text
    assert "changed" not in log.text
    for name in PLAN_LAYERS:
        made[name].rollBack()


def test_a_rosters_shares_are_part_of_the_plan(network, project):
    made = load("roster", {**network, "BUDGET": 340})
    results, log = evaluated(made, project)
    assert results["OBJECTIVE"] == pytest.approx(made["OBJECTIVE"])
    edit(made["OUTPUT_ROUTES"], "origin = 'DXB'", share=0.1)
    assert stored(made).is_edited()
    results, log = evaluated(made, project)
    assert results["OBJECTIVE"] < made["OBJECTIVE"]
    assert "On another share of days: screen the flight DXB-HKG." in log.text
    assert "changed" not in log.text


def test_changed_fares_and_a_missing_half_are_named(made, network, project):
    assert "only one of its two layers" in evaluated(made, project, PLAN_ROUTES=None)[1].text
    edit(network["ROUTES"], "origin = 'DXB'", fare=1)
    assert "was made: Routes. When it was made, it was worth" in " ".join(
        evaluated(made, project)[1].warnings
    )


def test_a_damaged_record_does_not_stop_an_evaluation(made, network, project):
    for name in PLAN_LAYERS:
        remember(made[name], "{", project)
    log = Log()
    results = run("evaluateplan", log, **network, **as_plan(made), **SETTINGS, MODEL=2)
    assert results["OBJECTIVE"] == made["OBJECTIVE"]
    assert "are damaged" in " ".join(log.warnings)


def test_plans_side_by_side(made, network, tmp_path):
    other = run("pmm", **network, BUDGET=200, PENALTY=5000, OUTPUT_ROUTES=str(tmp_path / "other.gpkg"))
    plans, actions, log = compared([*as_plan(made).values(), str(tmp_path / "other.gpkg")])
    assert [
        [each[name] for name in ("model", "budget", "objective", "spent", "cost_flight")] for each in plans
    ] == [
        ["PMM", 600, made["OBJECTIVE"], made["SPENT"], 30],
        ["PMM", 200, other["OBJECTIVE"], 200, 40],
    ]
    assert not {"penalty", "airports", "routes"} & set(plans[0])
    assert actions[0] == {
        "action": "train",
        "place": "HKG",
        "plans": 2,
        "shared": 1,
        "plan_1": 1,
        "plan_2": 1,
    }
    assert [(each["shared"], each["only_here"]) for each in plans] == [(1, len(actions) - 1), (1, 0)]
    assert not log.warnings


def test_what_makes_a_comparison_doubtful_is_said(made, network, tmp_path):
    other = load("dmm", {**network, "BUDGET": 600})
    edit(other["OUTPUT_AIRPORTS"], "code = 'NBO'", trained=1)
    old = shutil.copy(RELEASED / "plan.gpkg", tmp_path)
    plans, _, log = compared([made["OUTPUT_ROUTES"].id(), other["OUTPUT_ROUTES"], str(old)])
    for said in ("has been edited", "no stored settings", "cannot be ranked. They differ in: Model"):
        assert said in " ".join(log.warnings)
    assert (plans[2]["objective"], plans[2]["actions"] > 1) == (None, True)


def test_what_is_not_two_plans_is_refused(made, network):
    sweep = run("budgetsweep", **network, BUDGETS="200;400", OUTPUT_PLAN_AIRPORTS=TEMPORARY)
    for other, said in (
        (made["OUTPUT_ROUTES"], "at least two plans"),
        (network["ROUTES"], "'routes' is not a single plan"),
        (sweep["OUTPUT_PLAN_AIRPORTS"], "is not a single plan"),
    ):
        with pytest.raises(QgsProcessingException, match=said):
            compared([made["OUTPUT_AIRPORTS"], other])


def test_the_library_compares_results():
    places = pd.DataFrame(
        [{"code": each["code"], "lon": each["at"][0], "lat": each["at"][1]} for each in AIRPORTS]
    )
    study = Study(places, pd.DataFrame(route_records(FARES)), origin="JNB", destination="HKG")
    results = [study.solve(200), study.solve(600, p_flight=0.3, title="Dogs")]
    both = compare_plans(results)
    assert both.output.objective.tolist() == [each.objective for each in results]
    assert (both.output.p_flight.tolist(), both.output.name[1], both.shared_count) == ([0.2, 0.3], "Dogs", 1)
    with pytest.raises(InputError, match="not a single plan"):
        compare_plans([results[0], study.corridor()])
