"""A stored run is repeated on what it was made from, or the user is told."""

import json
import shutil
from types import SimpleNamespace

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QMessageBox

from support.runs import TEMPORARY, Log, rows, run
from support.studies import SETTINGS, edit, load, reopen, stored, toy_in_project
from support.toy_network import toy_airports
from wti_plugin.algorithms.rerun import same_call
from wti_plugin.core.errors import InputError
from wti_plugin.devtools.tool_cases import tool_cases
from wti_plugin.gis.saved_studies.record_storage import remember, stored_text
from wti_plugin.gis.saved_studies.stored_run import plans_in_file, run_of_layer
from wti_plugin.ui.studies.commands import brief

pytestmark = pytest.mark.usefixtures("provider", "project")


@pytest.fixture
def received(tmp_path):
    """A colleague's plan alone, beside my files of the same names. Returns it, and its value."""
    for name in ("theirs", "mine"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "caps.csv").write_text("Our caps\ncountry,cap\nQatar,0\n")
        case = tool_cases(tmp_path / name)["pmm"].parameters
        if name == "theirs":
            files = {"COUNTRY_CAPS": "caps.csv", "OUTPUT_AIRPORTS": "plan.gpkg"}
            made = run("pmm", **case, **{key: str(tmp_path / name / file) for key, file in files.items()})
    (plan,) = plans_in_file((tmp_path / "theirs" / "plan.gpkg").rename(tmp_path / "mine" / "plan.gpkg"))
    yield plan, made["OBJECTIVE"]
    # pytest keeps the last test's fixtures until QGIS has exited, and a layer must not outlive that.
    plan.layers.clear()


def change(file, old, new):
    file.write_text(file.read_text().replace(old, new))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("routes", "400", "40"), ("routes", "fare", "price"), ("airports", "Hong Kong", "Qatar")],
)
def test_a_namesake_is_read_only_after_asking(received, project, tmp_path, name, old, new):
    (plan, value), mine, asked = received, tmp_path / "mine" / f"{name}.csv", []
    change(mine, old, new)
    # Their own file matches, for as long as it can be reached.
    assert run("pmm", **same_call(plan, project, confirm=pytest.fail).parameters)["OBJECTIVE"] == value
    shutil.rmtree(tmp_path / "theirs")
    with pytest.raises(InputError, match=f"{name}.csv' does not hold what the plan was made from"):
        same_call(plan, project, confirm=asked.append).complete()
    assert len(asked) == 1 and str(mine) in asked[0]
    call = same_call(plan, project, confirm=bool).complete()
    assert call.parameters[name.upper()] == str(mine) and "is not as it was" in call.cautions[0]


def test_a_small_table_that_is_refused_comes_from_the_record(received, project, tmp_path):
    shutil.rmtree(tmp_path / "theirs")
    assert not same_call(received[0], project, confirm=pytest.fail).rebuilt
    change(tmp_path / "mine" / "caps.csv", "Qatar", "Hong Kong")
    assert run("pmm", **same_call(received[0], project).complete().parameters)["OBJECTIVE"] == received[1]


def test_a_briefing_asks_once(received, tmp_path, monkeypatch):
    shutil.rmtree(tmp_path / "theirs")
    change(tmp_path / "mine" / "routes.csv", "400", "40")
    asked = []
    monkeypatch.setattr(
        QMessageBox, "question", lambda *given: asked.append(given) or QMessageBox.StandardButton.Yes
    )
    notes = brief(SimpleNamespace(mainWindow=lambda: None), received[0], str(tmp_path / "briefing.html"))
    assert len(asked) == 1 and "have changed since" in " ".join(notes)


def test_a_draw_asks_before_it_reads_another_roster(project, tmp_path):
    (tmp_path / "roster.csv").write_text("origin,destination,share\nDXB,HKG,0.5\n")
    drawn = run_of_layer(
        run("drawroster", PLAN_ROUTES=str(tmp_path / "roster.csv"), OUTPUT=TEMPORARY)["OUTPUT"], project
    )
    assert not same_call(drawn, project).problems
    change(tmp_path / "roster.csv", "0.5", "0.1")
    assert "does not hold" in same_call(drawn, project).problems[0]


@pytest.mark.parametrize(
    ("field", "value", "noticed"), [("country", "Kenya", True), ("ours", 0, True), ("city", "Here", False)]
)
def test_an_edit_that_matters_is_named(project, field, value, noticed):
    network = toy_in_project(airports=toy_airports("ours", {"HKG": 1}))
    made = load("pmm", {**network, **SETTINGS, "ELIGIBLE": "OURS = 1"})
    edit(network["AIRPORTS"], "code = 'HKG'", **{field: value})
    expected = ["Airports: 'airports' is not as it was, so the result may differ."]
    assert same_call(stored(made), project, confirm=pytest.fail).cautions == expected * noticed


def test_a_record_with_only_the_first_digests_still_verifies(project):
    network = toy_in_project()
    made = load("pmm", {**network, **SETTINGS})
    record = json.loads(stored_text(made["OUTPUT_AIRPORTS"]))
    del record["inputs"]["routes"]["digests"]["contents"], record["inputs"]["airports"]["digests"]["country:"]
    remember(made["OUTPUT_AIRPORTS"], json.dumps(record), project)
    assert not same_call(stored(made), project).cautions
    edit(network["ROUTES"], "origin = 'DXB'", destination="HAN")
    assert "Routes: " in same_call(stored(made), project).cautions[0]


def flights(layer):
    return [(row["origin"], row["destination"]) for row in rows(layer)]


@pytest.mark.parametrize(
    ("subset", "by_number"),
    [
        ("origin <> 'DXB'", False),
        ("origin || destination <> 'DXBHKG'", False),
        ("origin NOT ILIKE 'dx%'", False),
        ("fare / 1000 <> 0.4", True),
        ("origin NOT LIKE 'jn%' AND origin <> 'DXB'", True),
        ("not regexp_match(origin, '^DX')", True),
    ],
)
def test_a_filter_shows_the_same_rows_once_saved_and_the_record_keeps_it(
    project, tmp_path, subset, by_number
):
    network, log = toy_in_project(), Log()
    routes = network["ROUTES"]
    routes.dataProvider().changeAttributeValues({8: {1: "HKG"}, 7: {1: "HAN"}})
    routes.dataProvider().deleteFeatures([3])
    routes.setSubsetString(subset)
    made, before, layer_id = load("pmm", {**network, **SETTINGS}), flights(routes), routes.id()
    run("savestudy", log, OUTPUT=str(tmp_path / "study.gpkg"))
    assert [subset in each for each in log.warnings] == [True] * by_number
    reopen(project, tmp_path / "study.qgz")
    assert flights(project.mapLayer(layer_id)) == before
    project.clear()
    call = same_call(*plans_in_file(tmp_path / "study.gpkg"), project).complete()
    assert flights(call.parameters["ROUTES"]) == before
    assert run("pmm", **call.parameters)["OBJECTIVE"] == made["OBJECTIVE"]


@pytest.mark.parametrize("in_file", [False, True])
def test_the_record_keeps_the_runs_filter_and_not_a_later_one(project, tmp_path, in_file):
    network = toy_in_project()
    if in_file:
        run("savestudy", OUTPUT=str(tmp_path / "network.gpkg"))
    network["ROUTES"].setSubsetString("origin || destination <> 'DXBHKG'")
    made = load("pmm", {**network, **SETTINGS})
    network["ROUTES"].setSubsetString("origin <> 'DOH'")
    assert "The run had the filter: origin || dest" in same_call(stored(made), project).cautions[0]
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    project.clear()
    call = same_call(*plans_in_file(tmp_path / "study.gpkg"), project).complete()
    assert QgsVectorLayer(call.parameters["ROUTES"]).featureCount() == 8
    assert run("pmm", **call.parameters)["OBJECTIVE"] == made["OBJECTIVE"]
