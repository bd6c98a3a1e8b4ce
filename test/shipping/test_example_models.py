"""The example models, opened from the menu and run in the real window."""

# ruff: noqa: F821

import csv
from pathlib import Path

import pytest

from support.window import Profile, Window
from wti_plugin.core.folders import RESOURCES
from wti_plugin.core.notation import format_money

SEIZURES = [("JNB", "HKG")] * 3 + [("NBO", "BKK")] * 2 + [("LOS", "HAN")]


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("models"))
    profile.link_plugin()
    with Window(profile) as window:
        yield window


@pytest.fixture
def window(opened):
    yield opened
    opened.run(lambda: kept.tool.close())
    opened.run(lambda: [kept.designer.close(), QgsProject.instance().clear()])


def open_example(entry):
    from qgis.gui import QgsModelDesignerDialog

    choose(entry)
    windows = QApplication.topLevelWidgets()
    (kept.designer,) = [
        each for each in windows if isinstance(each, QgsModelDesignerDialog) and each.isVisible()
    ]
    model = kept.designer.model()
    assert not model.sourceFilePath(), "saving must not overwrite the plugin's own file"
    return model.validate()


def sample_layers():
    outputs = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "TEMPORARY_OUTPUT")
    made = processing.runAndLoadResults("wti:samplenetwork", outputs)
    return {"AIRPORTS": made["OUTPUT_AIRPORTS"], "ROUTES": made["OUTPUT_ROUTES"]}


def press_run(window, parameters):
    """The designer's Run button, then that of the dialog that it opens."""
    window.start(lambda: kept.designer.actionRun().trigger())
    window.wait(lambda: bool(dialog(kept.designer.model().name())))
    window.run(fill_and_run, parameters)


def fill_and_run(parameters):
    kept.before, kept.tool = set(QgsProject.instance().mapLayers()), dialog(kept.designer.model().name())
    kept.tool.setParameters(parameters)
    click(kept.tool, "Run")


def new_layers():
    """By the name that the model gave each."""
    layers = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in kept.before]
    return {
        layer.name().partition(" – ")[0]: {
            "renderer": layer.renderer() and layer.renderer().type(),
            "rows": [dict(zip(layer.fields().names(), row.attributes())) for row in layer.getFeatures()],
        }
        for layer in layers
    }


def run_example(window, entry, parameters):
    assert window.run(open_example, entry) == [True, []]
    press_run(window, parameters)
    window.wait(lambda: kept.tool.wasExecuted() or "Execution failed" in tool_log(kept.tool))
    log = window.run(lambda: tool_log(kept.tool))
    assert "Execution failed" not in log, log
    return window.run(new_layers)


def result(window, name):
    return window.run(lambda name: kept.tool.results()[name], name)


def choice_after(layer):
    (row,) = [row for row in layer["rows"] if (row["scenario"], row["rank"]) == ("after", 1)]
    return row


def assert_styled(layers, *names):
    assert all(layers[name]["renderer"] not in (None, "singleSymbol") for name in names)


def test_raw_files_become_a_briefing(window, data_dir):
    raw = data_dir / "raw"
    files = {"AIRPORTS_FILE": "airports.dat", "ROUTES_FILE": "routes.dat", "SCORES": "global_oc_index.xlsx"}
    layers = run_example(window, "Raw Files", {name: raw / file for name, file in files.items()})
    assert set(layers) == {"Airports", "Flights", "Itineraries"}
    assert_styled(layers, *layers)
    assert len({row["penalty"] for row in layers["Airports"]["rows"]}) > 5
    assert 0 < sum(row["spend"] for name in ("Airports", "Flights") for row in layers[name]["rows"]) <= 2000
    briefing = Path(result(window, "pmm:Briefing")).read_text("utf-8")
    assert f"to {format_money(round(choice_after(layers['Itineraries'])['value']))} a trip" in briefing


def test_records_become_a_national_plan_and_its_duties(window):
    sample = RESOURCES / "sample"
    files = {"RECORDS": sample / "seizures.csv", "TIMETABLE": sample / "timetable.csv"}
    layers = run_example(window, "From Records", {**window.run(sample_layers), **files})
    assert set(layers) == {"Airports", "Flights", "Duties", "Our country"}
    assert_styled(layers, "Airports", "Flights")
    duties = layers["Duties"]["rows"]
    assert duties and all(row["flight"].startswith("ZZ") and row["team"] in (1, 2) for row in duties)
    assert "South Africa" in Path(result(window, "plan:Briefing")).read_text("utf-8")


def test_seizures_become_a_portfolio(window, tmp_path):
    records = tmp_path / "seizures.csv"
    with records.open("w", newline="") as file:
        csv.writer(file).writerows([("origin", "destination"), *SEIZURES])
    parameters = {**window.run(sample_layers), "RECORDS": records, "MAX_CORRIDORS": 2, "BUDGET": 1500}
    layers = run_example(window, "Seizures", parameters)
    assert set(layers) == {"Seizure flows", "Airports", "Flights", "Corridors"}
    assert_styled(layers, "Airports", "Flights")
    corridors = layers["Corridors"]["rows"]
    assert {(row["origin"], row["weight"]) for row in corridors} == {("JNB", 3), ("NBO", 2)}
    assert all(row["after"] > row["before"] for row in corridors)
    assert "NBO" in Path(result(window, "portfolio:Briefing")).read_text("utf-8")


def test_a_plan_and_its_value_feed_later_steps(window):
    layers = run_example(window, "DMM Plan", window.run(sample_layers))
    assert set(layers) == {"Airports", "Flights", "Itineraries under PMM", "Airports to train"}
    assert_styled(layers, "Airports", "Flights", "Itineraries under PMM")
    listed = layers["Airports to train"]["rows"]
    assert {row["code"] for row in listed} == {
        row["code"] for row in layers["Airports"]["rows"] if row["trained"]
    }
    (value,) = {row["pmm_value"] for row in listed}
    assert value == pytest.approx(choice_after(layers["Itineraries under PMM"])["value"], abs=0.01)


def test_a_source_country_acts_alone_at_departure(window):
    layers = run_example(window, "Source Country", window.run(sample_layers))
    assert_styled(layers, "Airports", "Flights", "Itineraries")
    acting = [row for row in layers["Airports"]["rows"] if row["trained"]]
    assert {row["country"] for row in acting} == {"Kenya"} and any(row["exit_scr"] for row in acting)
    assert "The whole network" in Path(result(window, "dmm:Briefing")).read_text("utf-8")


def test_an_open_model_survives_disabling_the_plugin_and_runs_again_afterwards(window):
    layers = window.run(sample_layers)
    window.run(open_example, "DMM Plan")
    window.run(lambda: qgis.utils.unloadPlugin("wti"))
    window.run(lambda: kept.designer.repaintModel())
    ready, why = window.run(lambda: kept.designer.model().canExecute())
    assert not ready and "wti:" in why
    window.run(lambda: enable("wti"))
    assert window.run(lambda: kept.designer.model().canExecute())[0]
    press_run(window, layers)
    window.wait(lambda: kept.tool.wasExecuted())
    assert "Airports to train" in window.run(new_layers)
