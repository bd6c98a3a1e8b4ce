"""What a result remembers, where it keeps that, and how it is named."""

import json
import shutil

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from support.runs import TEMPORARY, rows, run
from support.studies import SETTINGS, load, reopen, stored, toy_in_project
from support.toy_network import table, toy
from wti_plugin.algorithms.from_question import QuestionAlgorithm
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.algorithms.rerun import same_call
from wti_plugin.core.errors import InputError
from wti_plugin.devtools.tool_cases import tool_cases
from wti_plugin.gis.saved_studies.input_references import refer_to_layer, refer_to_value
from wti_plugin.gis.saved_studies.record_storage import record_of_layer, remember, stored_text
from wti_plugin.gis.saved_studies.stored_run import plans_in_file, run_of_layer
from wti_plugin.study.records.differences import differences

pytestmark = pytest.mark.usefixtures("provider", "project")
ASKING = [each.ID for each in ALGORITHMS if issubclass(each, QuestionAlgorithm) and each.ID != "exportmodel"]


def again(project, layer):
    call = same_call(run_of_layer(layer, project), project).complete()
    return run(call.tool, **call.parameters)


def groups(project):
    return [group.name() for group in project.layerTreeRoot().findGroups()][::-1]


@pytest.mark.parametrize("name", ASKING)
def test_every_tool_can_be_run_again_from_its_record(provider, project, tmp_path, name):
    sinks = [each.name() for each in provider.algorithm(name).parameterDefinitions() if each.type() == "sink"]
    first = run(name, **{**tool_cases(tmp_path)[name].parameters, sinks[0]: TEMPORARY})
    was = run_of_layer(first[sinks[0]], project)
    second = run(name, **same_call(was, project).complete().parameters, **{sinks[0]: TEMPORARY})
    now = record_of_layer(second[sinks[0]])
    assert (was.record.tool, was.record.settings) == (name, now.settings)
    assert (was.record.figures, was.record.plan) == (now.figures, now.plan)
    assert not differences([was.record, now])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_file_remembers_and_finds_its_inputs_after_a_move(project, tmp_path, suffix):
    (tmp_path / "here").mkdir()
    parameters = {**tool_cases(tmp_path / "here")["pmm"].parameters, **SETTINGS, "ELIGIBLE": "code <> 'DXB'"}
    made = run("pmm", **parameters, OUTPUT_AIRPORTS=str(tmp_path / "here" / f"plan.{suffix}"))
    moved = shutil.move(str(tmp_path / "here"), str(tmp_path / "there"))
    layer = QgsVectorLayer(f"{moved}/plan.{suffix}", "plan", "ogr", QgsVectorLayer.LayerOptions(False))
    assert record_of_layer(layer).figures["OBJECTIVE"] == made["OBJECTIVE"]
    assert again(project, layer)["OBJECTIVE"] == made["OBJECTIVE"]


def test_a_moved_project_finds_the_files_that_an_emptied_plan_was_made_from(project, tmp_path):
    (tmp_path / "here").mkdir()
    project.setFileName(str(tmp_path / "here" / "study.qgs"))
    made = load("pmm", {**tool_cases(tmp_path / "here")["pmm"].parameters, **SETTINGS})
    layer_id = made["OUTPUT_AIRPORTS"].id()
    assert project.write()
    project.clear()
    assert project.read(shutil.move(str(tmp_path / "here"), str(tmp_path / "there")) + "/study.qgs")
    assert again(project, project.mapLayer(layer_id))["OBJECTIVE"] == made["OBJECTIVE"]


def test_a_delimited_text_layer_is_opened_again_as_it_was_set_up(project, tmp_path):
    (tmp_path / "my routes.txt").write_text("origin!destination!fare\nJNB!DXB!400\nDXB!HKG!300\n")
    uri = f"{(tmp_path / 'my routes.txt').as_uri()}?type=csv&delimiter=!&geomType=none"
    routes = project.addMapLayer(QgsVectorLayer(uri, "flights", "delimitedtext"))
    made = load("pmm", {**toy_in_project(), **SETTINGS, "ROUTES": routes})
    project.removeMapLayer(routes)
    assert again(project, made["OUTPUT_AIRPORTS"])["OBJECTIVE"] == made["OBJECTIVE"]


def test_a_rerun_into_a_geopackage_replaces_the_record(tmp_path):
    for budget in (300, 600):
        run("pmm", **toy(BUDGET=budget), OUTPUT_AIRPORTS=str(tmp_path / "plan.gpkg"))
    assert [each.record.settings["budget"] for each in plans_in_file(tmp_path / "plan.gpkg")] == [600]


def test_a_pasted_style_brings_no_record_along(project, tmp_path):
    network = toy_in_project()
    first, second = (load("pmm", {**network, "BUDGET": each})["OUTPUT_AIRPORTS"] for each in (300, 600))
    style, layer_id = QDomDocument(), second.id()
    first.exportNamedStyle(style)
    second.importNamedStyle(style)
    reopen(project, tmp_path / "project.qgz")
    assert record_of_layer(project.mapLayer(layer_id), project).settings["budget"] == 600


def test_a_small_table_comes_back_when_it_is_gone_or_was_a_selection(project):
    caps = project.addMapLayer(table({"country": "Qatar", "cap": 0}, {"country": "Hong Kong", "cap": 0}))
    caps.selectByExpression("country = 'Hong Kong'")
    chosen = QgsProcessingFeatureSourceDefinition(caps.id(), True)
    in_place = table({"code": "DXB", "trained": True})
    made = load(
        "pmm", {**toy_in_project(), **SETTINGS, "COUNTRY_CAPS": chosen, "EXISTING_AIRPORTS": in_place}
    )
    call = same_call(stored(made), project).complete()
    assert rows(call.parameters["COUNTRY_CAPS"]) == [{"country": "Hong Kong", "cap": 0}]
    assert run("pmm", **call.parameters)["OBJECTIVE"] == made["OBJECTIVE"]


@pytest.mark.parametrize("seed", [None, 987654])
def test_a_draw_remembers_its_days_but_nothing_that_repeats_it(project, seed):
    shares = project.addMapLayer(table({"origin": "DXB", "destination": "HKG", "share": 0.5}))
    duties = run(
        "drawroster", PLAN_ROUTES=shares, START_DATE="2027-01-31", DAYS=90, SEED=seed, OUTPUT=TEMPORARY
    )
    was = run_of_layer(duties["OUTPUT"], project)
    assert was.record.settings == {"start_date": "2027-01-31", "days": 90, "title": ""}
    assert "987654" not in stored_text(duties["OUTPUT"])
    second = rows(
        run("drawroster", **same_call(was, project).complete().parameters, OUTPUT=TEMPORARY)["OUTPUT"]
    )
    assert second and second != rows(duties["OUTPUT"])


def test_a_missing_input_is_named(project):
    network = toy_in_project()
    made = load("pmm", {**network, **SETTINGS})
    project.removeMapLayer(network["ROUTES"])
    with pytest.raises(InputError, match="Routes: 'routes' is no longer in the project"):
        again(project, made["OUTPUT_AIRPORTS"])


def test_no_password_is_stored(project, tmp_path):
    # Never opened: only the text is looked at.
    for source in (
        "postgres://dbname='air' user='me' password='hunter2' table=\"routes\"",
        "PG:dbname=air user=me password=hunter2",
    ):
        assert "hunter2" not in json.dumps(refer_to_value(source, QgsProcessingContext()))
    file = run("samplenetwork", OUTPUT_AIRPORTS=str(tmp_path / "network.gpkg"))["OUTPUT_AIRPORTS"]
    layer = QgsVectorLayer(f"{file}|layername=network|option:PASSWORD=hunter2", "airports")
    entry = refer_to_layer(layer, project)
    assert "hunter2" in layer.source()
    assert (entry["path"], entry["options"]) == (file, "|layername=network")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"format": 2}, "later version of this plugin, in format 2"),
        ({"format": "1"}, "damaged"),
        ({"tool": "../native:buffer"}, "damaged"),
        ({"tool": "teleport"}, "'teleport', which this version of the plugin lacks"),
        ({"settings": {"budget": "plenty"}}, "damaged"),
        ({"settings": {"max_legs": -1}}, "damaged"),
        ({"inputs": {"airports": {"path": 7}}}, "damaged"),
        ({"plan": {"airports": [{}]}}, "damaged"),
        (None, "damaged"),
    ],
)
def test_a_record_that_cannot_be_used_says_why(project, change, said):
    layer = load("ntm", {**toy_in_project(), "BUDGET": 300}, outputs=["OUTPUT_AIRPORTS"])["OUTPUT_AIRPORTS"]
    text = stored_text(layer)
    remember(layer, json.dumps({**json.loads(text), **change}) if change else text[:99], project)
    with pytest.raises(InputError, match=said):
        again(project, layer)


def test_runs_are_named_by_their_title_or_by_what_differs(project):
    network = {**toy_in_project(), "BUDGET": 300}
    for changes in (
        {},
        {"P_BASE": 0.02},
        {},
        {"CURRENCY": "USD"},
        {"TITLE": " Ivory\n<2027> "},
        {"TITLE": "Ivory <2027>", "BUDGET": 1500},
    ):
        load("dmm", {**network, **changes}, outputs=["OUTPUT_AIRPORTS"])
    network["ROUTES"].dataProvider().changeAttributeValues({1: {2: 1}})
    load("dmm", network, outputs=["OUTPUT_AIRPORTS"])
    assert groups(project) == [
        "DMM JNB-HKG, budget 300",
        "DMM JNB-HKG, budget 300, Detection with no action = 0.02",
        "DMM JNB-HKG, budget 300 (2)",
        "DMM JNB-HKG, budget 300 USD",
        "Ivory <2027>",
        "Ivory <2027>, Budget = 1,500",
        "DMM JNB-HKG, budget 300, Routes = version 2 of routes",
    ]


def test_a_title_does_not_hide_that_the_data_is_made_up(project):
    sample = load("samplenetwork", {})
    network = {"AIRPORTS": sample["OUTPUT_AIRPORTS"], "ROUTES": sample["OUTPUT_ROUTES"]}
    for naming in ({"TITLE": "Ivory"}, {"CURRENCY": "€"}):
        load("ntm", {**network, "ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 300, **naming})
    assert groups(project)[1:] == [
        "Ivory (illustrative data)",
        "NTM JNB-HKG, budget 300 € (illustrative data)",
    ]
