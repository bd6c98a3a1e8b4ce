"""wti:savestudy, and the layers that were emptied for want of it."""

import shutil

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.maps import legend
from support.runs import TEMPORARY, Background, Log, memory_layer, rows, run
from support.studies import SETTINGS, edit, load, reopen, toy_in_project
from support.toy_network import table
from wti_plugin.algorithms.rerun import same_call
from wti_plugin.algorithms.savestudy import temporary_layers
from wti_plugin.gis.compat import make_field
from wti_plugin.gis.geopackage import stored_tables
from wti_plugin.gis.saved_studies.stored_run import plans_in_file, run_of_layer

pytestmark = pytest.mark.usefixtures("provider", "project")


@pytest.fixture
def network(project):
    return toy_in_project()


@pytest.fixture
def made(network):
    return load(
        "pmm", {**network, **SETTINGS}, outputs=["OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_COUNTRIES"]
    )


def contents(project):
    def of(layer):
        cells = [{name: value for name, value in row.items() if name != "fid"} for row in rows(layer)]
        shapes = [each.geometry().asWkt(6) for each in layer.getFeatures()]
        aliases = {each.name(): each.alias() for each in layer.fields() if each.alias()}
        return layer.name(), cells, shapes, aliases, layer.isSpatial() and legend(layer)

    return [
        (node.parent().name(), node.layerId(), of(node.layer()))
        for node in project.layerTreeRoot().findLayers()
    ]


def providers(project):
    return {layer.providerType() for layer in project.mapLayers().values()}


def test_a_saved_study_reopens_whole_in_another_folder(made, project, tmp_path):
    (tmp_path / "here").mkdir()
    before, layer_id = contents(project), made["OUTPUT_ROUTES"].id()
    results = run("savestudy", OUTPUT=str(tmp_path / "here" / "study.gpkg"))
    assert results == {"OUTPUT": str(tmp_path / "here" / "study.gpkg"), "LAYER_COUNT": 5}
    assert (contents(project), providers(project), temporary_layers(project)) == (before, {"ogr"}, [])
    assert project.write(str(tmp_path / "here" / "study.qgz"))
    project.clear()
    assert project.read(shutil.move(str(tmp_path / "here"), str(tmp_path / "there")) + "/study.qgz")
    assert contents(project) == before
    call = same_call(run_of_layer(project.mapLayer(layer_id), project), project).complete()
    assert run("pmm", **call.parameters)["OBJECTIVE"] == made["OBJECTIVE"]


def test_the_file_alone_is_enough_even_under_another_name(made, project, tmp_path):
    drawn = legend(made["OUTPUT_AIRPORTS"])
    project.layerTreeRoot().findGroups()[0].setName("For the minister")
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    project.clear()
    (plan,) = plans_in_file((tmp_path / "study.gpkg").rename(tmp_path / "sent.gpkg"))
    assert (plan.name, plan.is_edited()) == ("For the minister", False)
    assert legend(QgsVectorLayer(plan.layers["airports"].source())) == drawn
    assert run("pmm", **same_call(plan, project).complete().parameters)["OBJECTIVE"] == made["OBJECTIVE"]


def test_a_second_save_adds_to_the_file_and_leaves_other_layers_alone(made, network, project, tmp_path):
    file, notes = tmp_path / "study.gpkg", project.addMapLayer(memory_layer([{"note": "mine"}], "notes"))
    run("savestudy", OUTPUT=str(file))
    project.layerTreeRoot().findGroups()[0].setName("First")
    caps = project.addMapLayer(table({"country": "Qatar", "cap": 0}))
    load("pmm", {**network, **SETTINGS, "COUNTRY_CAPS": caps})
    before = contents(project)
    assert run("savestudy", OUTPUT=str(file))["LAYER_COUNT"] == 3
    assert (contents(project), notes.providerType(), len(stored_tables(file))) == (before, "memory", 8)
    assert (
        rows(run("compareplans", PLANS=[str(file)], OUTPUT=TEMPORARY)["OUTPUT"])[1]["country_caps"] == "table"
    )
    assert run("savestudy", OUTPUT=str(file)) == {"OUTPUT": str(file), "LAYER_COUNT": 0}


def test_awkward_names_filters_and_virtual_fields_survive(project, tmp_path):
    records = [{"code": code, "fid": "same", "geom": 1.5, "at": (1, 2)} for code in ("JNB", "HKG")]
    layers = [project.addMapLayer(memory_layer(records, name)) for name in ("gpkg|'x\"", "机场", "机场", "")]
    layers[0].addExpressionField("code || '!'", make_field("loud", str))
    layers[0].setSubsetString("code = 'JNB'")
    layers[1].startEditing()
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    assert providers(project) == {"ogr"}
    assert [(each["fid"], each["geom"], each["loud"]) for each in rows(layers[0])] == [("same", 1.5, "JNB!")]
    layers[0].setSubsetString("")
    assert [each.featureCount() for each in layers] == [2] * 4


class CancelsHalfWay(Log):
    def __init__(self):
        super().__init__()
        self.progressChanged.connect(self.cancel)


@pytest.mark.parametrize("cause", ["cancel", "edits", "clashing fields", "folder", "suffix"])
def test_nothing_is_lost_or_left_behind_when_it_stops(made, project, provider, tmp_path, cause):
    file = tmp_path / "study.gpkg"
    run("samplenetwork", OUTPUT_AIRPORTS=str(file))
    if cause == "edits":
        edit(made["OUTPUT_AIRPORTS"], "code = 'NBO'", trained=1)
    if cause == "clashing fields":
        project.addMapLayer(memory_layer([{"code": "JNB", "CODE": "jnb"}], "zz"))
    target = {"folder": tmp_path / "none" / "study.gpkg", "suffix": tmp_path / "study.csv"}.get(cause, file)
    before, log = contents(project), CancelsHalfWay() if cause == "cancel" else Log()
    assert not Background(provider.algorithm("savestudy").create(), {"OUTPUT": str(target)}, log).wait().ok
    said = {"edits": "unsaved edits", "clashing fields": "'zz' could not", "folder": "existing folder"}
    assert {**said, "suffix": "must end in .gpkg"}.get(cause, "") in log.text
    assert (contents(project), providers(project)) == (before, {"memory"})
    assert ([each.name for each in tmp_path.iterdir()], len(stored_tables(file))) == (["study.gpkg"], 1)


def test_a_file_that_is_no_geopackage_is_not_replaced(network, tmp_path):
    (tmp_path / "study.gpkg").write_text("my notes")
    with pytest.raises(QgsProcessingException, match="is not a GeoPackage"):
        run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    assert (tmp_path / "study.gpkg").read_text() == "my notes"


def test_a_layer_that_changes_during_the_save_stays_as_it_is(network, project, provider, tmp_path):
    job = Background(provider.algorithm("savestudy").create(), {"OUTPUT": str(tmp_path / "study.gpkg")})
    network["ROUTES"].dataProvider().changeAttributeValues({1: {2: 1}})
    assert "'routes' changed while it was being saved" in job.wait().log.text
    assert (network["AIRPORTS"].providerType(), rows(network["ROUTES"])[0]["fare"]) == ("ogr", 1)


def test_an_emptied_layer_is_named_as_the_cause_and_never_suggested(project, provider, tmp_path):
    sample = load("samplenetwork", {})
    ids = {"AIRPORTS": sample["OUTPUT_AIRPORTS"].id(), "ROUTES": sample["OUTPUT_ROUTES"].id()}
    ends = {"ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 500}
    plan = load("ntm", {**ids, **ends})["OUTPUT_ROUTES"].id()
    reopen(project, tmp_path / "project.qgz")
    dialog = provider.algorithm("pmm").create()
    assert dialog.parameterDefinition("AIRPORTS").defaultValueForGui() == "Choose a layer"
    with pytest.raises(
        QgsProcessingException, match=r"'Airports – Sample.*' is empty. It is a temporary layer"
    ):
        run("ntm", **ids, **ends)
    with pytest.raises(QgsProcessingException, match=r"'Flights – NTM.*' is empty"):
        run("evaluateplan", **toy_in_project(), PLAN_ROUTES=plan)
    log = Log()
    assert run("savestudy", log, OUTPUT=str(tmp_path / "study.gpkg"))["LAYER_COUNT"] == 2
    assert "lost their rows" in log.text


def test_a_plan_whose_rows_the_user_deleted_is_not_emptied(made, network):
    made["OUTPUT_ROUTES"].dataProvider().truncate()
    assert run("evaluateplan", **network, PLAN_ROUTES=made["OUTPUT_ROUTES"])["SPENT"] == 0
