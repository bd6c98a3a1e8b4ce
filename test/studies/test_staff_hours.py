"""Staff costs in the toolbox: in new dialogs, and in a study that is saved and opened again."""

# ruff: noqa: F821

import pytest

from support.runs import TEMPORARY, Log, rows, run
from support.studies import load, reopen
from support.window import Profile, Window
from wti_plugin.algorithms.rerun import same_call
from wti_plugin.core.staff_rates import COSTED
from wti_plugin.gis.saved_studies.stored_run import run_of_layer

FIELDS = {each.field_parameter: each.column for each in COSTED}


def work(layer):
    names = ("services", "searched", "team_hours", "work_basis")
    return {row["code"]: [row[name] for name in names] for row in rows(layer) if row["team_hours"]}


def as_inputs(results):
    return {"AIRPORTS": results["OUTPUT_AIRPORTS"], "ROUTES": results["OUTPUT_ROUTES"]}


@pytest.mark.usefixtures("provider")
def test_the_hours_and_their_rates_outlive_a_save(project, tmp_path):
    costed = load("staffcosts", {**as_inputs(load("samplenetwork", {})), "DUTY_MINUTES": 90})
    made = load("dmm", {**as_inputs(costed), **FIELDS, "ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 2e6})
    before, layer_id = work(made["OUTPUT_AIRPORTS"]), made["OUTPUT_AIRPORTS"].id()
    assert before and all("DUTY_MINUTES=90;" in each[-1] for each in before.values())
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    reopen(project, tmp_path / "study.qgz")
    layer, log = project.mapLayer(layer_id), Log()
    call = same_call(run_of_layer(layer, project), project).complete()
    again = run("dmm", log, **{**call.parameters, "OUTPUT_AIRPORTS": TEMPORARY})
    assert work(layer) == work(again["OUTPUT_AIRPORTS"]) == before
    assert "Minutes that a team spends on a flight: 90." in log.text


@pytest.mark.parametrize("suffix", ["shp", "csv"])
@pytest.mark.usefixtures("provider", "project")
def test_the_rates_travel_in_any_format(tmp_path, suffix):
    sample = run("samplenetwork", OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY)
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in sample}
    costed, log = run("staffcosts", **as_inputs(sample), **files, TEAM_COST=12.5), Log()
    run(
        "dmm",
        log,
        **as_inputs(costed),
        **FIELDS,
        FARE_FIELD="fare",
        ORIGIN="JNB",
        DESTINATION="HKG",
        BUDGET=2e5,
        MAX_LEGS=2,
    )
    assert "Cost of a team for an hour: 12.50." in log.text and "not worked out" not in log.text


def shown(tool, names):
    opened = processing.createAlgorithmDialog(tool)
    values = [opened.mainWidget().wrappers[name].parameterValue() for name in names]
    opened.deleteLater()
    return [value or None for value in values]


def shown_in_the_modeler(name):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
    from qgis.core import QgsProcessingModelAlgorithm

    kept.model = QgsProcessingModelAlgorithm()
    step = ModelerParametersDialog(
        QgsApplication.processingRegistry().createAlgorithmById("wti:dmm"), kept.model
    )
    value = step.widget.widget.wrappers[name].value().staticValue()
    step.deleteLater()
    return value or None


def add_layers(tool):
    outputs = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "TEMPORARY_OUTPUT")
    inputs = {name[7:]: layer for name, layer in getattr(kept, "made", {}).items()}
    kept.made = processing.runAndLoadResults(tool, {**inputs, **outputs})


def test_a_new_dialog_takes_the_costs_and_a_budget_to_match(tmp_path):
    profile, names = Profile(tmp_path), ["BUDGET", *FIELDS]
    profile.link_plugin()
    with Window(profile) as window:
        window.run(add_layers, "wti:samplenetwork")
        assert window.run(shown, "wti:dmm", names) == [2000, *[None] * len(FIELDS)]
        window.run(add_layers, "wti:staffcosts")
        assert window.run(shown, "wti:nationalplan", [*names, "SEATS_FIELD"]) == [
            1e6,
            *FIELDS.values(),
            "seats",
        ]
        assert window.run(shown, "wti:rollout", ["BUDGETS"]) == ["1000000; 500000; 500000"]
        assert window.run(shown_in_the_modeler, "COST_FLIGHT_FIELD") is None
