"""What users stored with a release: plans, a project, models, a batch file and their profile's folders."""

import inspect
import shutil

import pytest
from qgis.core import QgsProcessingContext
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox

from released import probes
from released.fixtures import assert_kept, for_each_entry, for_each_release, for_each_release_with, recorded
from wti_plugin.algorithms.rerun import same_call
from wti_plugin.gis.saved_studies.stored_run import plans_in_file, run_of_layer

pytestmark = pytest.mark.usefixtures("provider", "project")
PLANS = {
    "GeoPackage": ("plan.gpkg|layername=plan_airports", "plan.gpkg|layername=plan_routes"),
    "Shapefile": ("shapefile/plan_airports.shp", "shapefile/plan_routes.shp"),
}


@pytest.fixture
def copy(release, tmp_path):
    """QGIS writes to a GeoPackage even to read it."""
    return shutil.copytree(release, tmp_path / "copy")


def stored_run(release):
    """The call that made the stored plans, and the figures that valuing them must give."""
    call = recorded(release, "calls")["pmm"]
    names = (
        "OBJECTIVE",
        "BASELINE",
        "SPENT",
        "DETECTION",
        "ITINERARY",
        "LEAK",
        "OUTPUT_AIRPORTS",
        "OUTPUT_ROUTES",
    )
    return call["parameters"], {name: call["results"][name] for name in names}


@for_each_release
@pytest.mark.parametrize("kind", PLANS)
def test_a_stored_plan_keeps_its_value_and_can_be_built_on(release, copy, kind):
    parameters, then = stored_run(release)
    airports, routes = (f"{copy}/{name}" for name in PLANS[kind])
    plan = {"PLAN_AIRPORTS": airports, "PLAN_ROUTES": routes, "MODEL": 2}
    assert_kept(then, probes.results(probes.tool("evaluateplan"), {**parameters, **plan}))
    in_place = {"EXISTING_AIRPORTS": airports, "EXISTING_ROUTES": routes, "BUDGET": 0}
    found = probes.results(probes.tool("pmm"), {**parameters, **in_place}, layers=False)
    assert_kept({"BASELINE": then["OBJECTIVE"], "SPENT": 0}, found)


@for_each_release
def test_a_project_opens_whole_and_gives_way_to_a_new_plan(release, copy, project):
    import processing

    assert project.read(str(copy / "project.qgz"))
    assert_kept(recorded(release, "stored")["project"], probes.project_contents(project))
    parameters, then = stored_run(release)
    layers = {layer.source().rpartition("=")[2]: layer for layer in project.mapLayers().values()}
    old = project.layerTreeRoot().findLayer(layers["plan_airports"]).parent()
    assert old.itemVisibilityChecked()
    plan = {"PLAN_AIRPORTS": layers["plan_airports"], "PLAN_ROUTES": layers["plan_routes"], "MODEL": 2}
    outputs = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "TEMPORARY_OUTPUT")
    found = processing.runAndLoadResults(
        "wti:evaluateplan", {**probes.resolved(parameters), **plan, **outputs}
    )
    assert found["OBJECTIVE"] == pytest.approx(then["OBJECTIVE"])
    assert not old.itemVisibilityChecked(), "the old plan's group was not known for one of ours"


def run_again(stored, project):
    call = same_call(stored, project).complete()
    assert not call.cautions, "nothing has changed"
    return probes.results(probes.tool(call.tool), call.parameters, layers=False)


@for_each_release_with("study.json")
def test_a_saved_study_opens_whole_and_each_result_runs_again(release, copy, project):
    then = recorded(release, "study")
    assert project.read(str(copy / "study" / "study.qgz"))
    assert_kept(then["project"], probes.project_contents(project))
    for title, figures in then["figures"].items():
        layer = project.layerTreeRoot().findGroup(title).findLayers()[0].layer()
        assert_kept(figures, run_again(run_of_layer(layer, project), project))


@for_each_release_with("study.json")
def test_a_saved_study_needs_only_its_geopackage(release, copy, project):
    figures = recorded(release, "study")["figures"]
    plans = {
        each.name: each for each in plans_in_file((copy / "study" / "study.gpkg").rename(copy / "a.gpkg"))
    }
    assert set(plans) >= set(figures) - {"Rollout"}, "a roll-out is a plan for each year"
    for title in ("Exit checks", "In place"):
        assert not plans[title].is_edited()
        assert_kept(figures[title], run_again(plans[title], project))


@for_each_release
def test_the_profile_is_read_where_it_was_written(release):
    assert probes.profile_folders() == recorded(release, "stored")["profile folders"]


def confirm_each_step(model):
    """As when a user opens each of our steps in the designer, and presses OK."""
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    for name, step in model.childAlgorithms().items():
        if step.algorithmId().startswith("wti:"):
            dialog = ModelerParametersDialog(step.algorithm().create(), model, name, step.configuration())
            model.setChildAlgorithm(dialog.createAlgorithm())
            dialog.deleteLater()


def scopes(model):
    """A step that names no scope means the corridor, which is 0."""
    return {
        name: [source.staticValue() or 0 for source in step.parameterSources().get("SCOPE", ())] or [0]
        for name, step in model.childAlgorithms().items()
    }


@for_each_entry("models")
@pytest.mark.parametrize("edited", [False, True], ids=["as stored", "edited"])
def test_a_model_gives_the_same_results(release, name, then, edited):
    model = probes.model(release / "models" / name)
    assert model.validate() == (True, [])
    stored = scopes(model)
    if edited:
        confirm_each_step(model)
    assert scopes(model) == stored
    assert_kept(then["results"], probes.model_results(model, then["parameters"]))


@for_each_release
def test_a_batch_file_opens_in_the_dialog_and_gives_the_same_results(release, project, monkeypatch):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    # The file names the sample's layers, so they must still be called that.
    processing.runAndLoadResults(
        "wti:samplenetwork", dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "memory:")
    )
    path = release / "models" / "corridors-by-budget.json"
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    # Newer versions ask before they read this format.
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Yes)
    monkeypatch.setattr(QMessageBox, "result", lambda _: QMessageBox.StandardButton.Yes)
    monkeypatch.setattr(QMessageBox, "exec_", lambda _: QMessageBox.StandardButton.Yes, raising=False)
    dialog = BatchAlgorithmDialog(probes.tool("pmm"))
    panel, then = dialog.mainWidget(), recorded(release, "stored")["batch"]
    panel.load()
    newer = (
        [QgsProcessingContext()] if "context" in inspect.signature(panel.parametersForRow).parameters else []
    )
    rows = [
        panel.parametersForRow(row, *newer, warnOnInvalid=False)[0] for row in range(panel.batchRowCount())
    ]
    dialog.deleteLater()
    assert len(rows) == len(then)
    assert not any(row.get("SCOPE") for row in rows), "a row that names no scope means the corridor"
    # A plan that leaks is worth less on the whole network, so these rows show a changed scope.
    leaking = [at for at, row in enumerate(then) if row["leaks"]]
    assert leaking
    for at in {*leaking[:3], *range(0, len(rows), 5)}:
        inputs = {
            name: value for name, value in rows[at].items() if not name.startswith(("OUTPUT", "REPORT"))
        }
        assert_kept(then[at]["results"], probes.results(probes.tool("pmm"), inputs, layers=False))
