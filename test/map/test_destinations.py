"""No output harms an input, another output, or what an earlier run left."""

import os
import sqlite3
from contextlib import closing

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from support.garbage import no_qt_garbage
from support.maps import legend
from support.runs import TEMPORARY, Background, Log, rows, run
from wti_plugin.gis import geopackage, locations
from wti_plugin.gis.outputs import drafts, sink

PLAN = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS", "OUTPUT_COUNTRIES")
TABLES = {"ntm_airports", "ntm_routes", "ntm_paths", "ntm_countries"}
CORRIDOR = {"ORIGIN": "JNB", "DESTINATION": "HKG", "MAX_LEGS": 2}


@pytest.fixture
def plan(sample):
    def plan(log=None, **parameters):
        typed = {name: str(v) if isinstance(v, os.PathLike) else v for name, v in parameters.items()}
        return run("ntm", log, **{**sample, **CORRIDOR, "BUDGET": 500, **typed})

    return plan


@pytest.fixture
def refused(plan, tmp_path, monkeypatch):
    def refused(why, **parameters):
        before = contents(tmp_path)
        with monkeypatch.context() as patch, pytest.raises(QgsProcessingException, match=why):
            patch.setattr("wti_plugin.algorithms.from_question.QuestionAlgorithm.execute", None)
            plan(**parameters)
        assert contents(tmp_path) == before

    return refused


@pytest.fixture
def network(provider, tmp_path):
    """The sample in `study.gpkg`, as inputs."""
    saved = run("samplenetwork", **dict.fromkeys(PLAN[:2], str(tmp_path / "study.gpkg")))
    return {"AIRPORTS": saved["OUTPUT_AIRPORTS"], "ROUTES": saved["OUTPUT_ROUTES"]}


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return [row[0] for row in database.execute(sql)]


def tables(path):
    return set(query(path, "SELECT table_name FROM gpkg_contents")) - {"layer_styles"}


def spend(results):
    return sum(row["spend"] for name in PLAN[:2] for row in rows(results[name]))


def test_each_output_has_its_own_table_and_a_rerun_replaces_just_those(plan, tmp_path):
    path = tmp_path / "plan.gpkg"
    for budget in (200, 500):
        results = plan(BUDGET=budget, **dict.fromkeys(PLAN, path))
        assert [results[name] for name in PLAN] == [f"{path}|layername=ntm_{n[7:].lower()}" for n in PLAN]
        assert spend(results) == results["SPENT"] > budget - 200
        assert legend(QgsVectorLayer(results["OUTPUT_AIRPORTS"]))[0] == "Train and screen"
        assert tables(path) == TABLES
        assert sorted(query(path, "SELECT f_table_name FROM layer_styles")) == sorted(TABLES)
        assert query(path, "SELECT count(*) FROM rtree_ntm_routes_geom") == [len(rows(results[PLAN[1]]))]
        assert query(path, "PRAGMA integrity_check") == ["ok"]
    assert os.listdir(tmp_path) == ["plan.gpkg"]


def test_an_empty_table_replaces_a_full_one(plan, tmp_path):
    outputs = dict.fromkeys(PLAN, tmp_path / "plan.gpkg")
    assert rows(plan(**outputs)["OUTPUT_COUNTRIES"])
    emptied = QgsVectorLayer(plan(BUDGET=0, **outputs)["OUTPUT_COUNTRIES"])
    assert emptied.isValid() and rows(emptied) == []


def test_a_lone_output_is_named_after_its_file_and_spares_another_kind_of_table(plan, tmp_path):
    path = tmp_path / "plan.gpkg"
    assert [plan(OUTPUT_AIRPORTS=path)["OUTPUT_AIRPORTS"] for _ in range(2)] == [str(path)] * 2
    assert tables(path) == {"plan"}
    assert plan(OUTPUT_ROUTES=path)["OUTPUT_ROUTES"] == f"{path}|layername=ntm_routes"
    assert tables(path) == {"plan", "ntm_routes"}


def test_outputs_join_the_inputs_in_their_geopackage(plan, network, tmp_path):
    before = [rows(each) for each in network.values()]
    results = plan(**network, **dict.fromkeys(PLAN, tmp_path / "study.gpkg"))
    assert [rows(each) for each in network.values()] == before
    assert tables(tmp_path / "study.gpkg") == {"samplenetwork_airports", "samplenetwork_routes", *TABLES}
    assert spend(results) == results["SPENT"]


def test_an_input_named_after_its_file_is_not_replaced(plan, tmp_path):
    path = run("samplenetwork", OUTPUT_AIRPORTS=str(tmp_path / "airports.gpkg"))["OUTPUT_AIRPORTS"]
    before = rows(path)
    assert plan(AIRPORTS=path, OUTPUT_AIRPORTS=path)["OUTPUT_AIRPORTS"].endswith("=ntm_airports")
    assert rows(path) == before


def test_tables_and_styles_of_the_users_own_survive(plan, sample, tmp_path):
    import processing

    path = tmp_path / "mine.gpkg"
    for name in ("mine", "ntm_airports"):
        to = f"ogr:dbname='{path}' table=\"{name}\" (geom)"
        processing.run("native:fixgeometries", {"INPUT": sample["AIRPORTS"], "OUTPUT": to})
    QgsVectorLayer(plan(OUTPUT_AIRPORTS=path)["OUTPUT_AIRPORTS"]).saveStyleToDatabase("mine", "", False, "")
    assert plan(OUTPUT_AIRPORTS=path)["OUTPUT_AIRPORTS"].endswith("=ntm_airports_2")
    assert [len(rows(f"{path}|layername={name}")) for name in ("mine", "ntm_airports")] == [80, 80]
    assert sorted(query(path, "SELECT styleName FROM layer_styles")) == ["mine", "wti"]


def test_other_spellings_of_a_geopackage_are_one_file(plan, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "link").symlink_to(tmp_path)
    named = f"ogr:dbname='{tmp_path}/plan.gpkg' table=\"it's mine\" (geom)"
    results = plan(**dict(zip(PLAN, ["plan", "link/plan.gpkg", named, "plan.gpkg|layername=who"])))
    assert tables(tmp_path / "plan.gpkg") == {"ntm_airports", "ntm_routes", "it's mine", "who"}
    assert all(rows(results[name]) for name in PLAN)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a.csv", "./a.csv"),
        ("a.xlsx", "a.xlsx"),
        ("a.shp", "A.SHP"),
        ("a.json", "a.json.geojson"),
        ("a.gpkg|layername=T", "ogr:dbname='a.gpkg' table=\"t\" (geom)"),
        ("a.gpkg", "a.gpkg|layername=ntm_airports"),
        ("a.sqlite", "ogr:dbname='a.sqlite' table=\"t\" (geom)"),
    ],
)
def test_outputs_that_would_overwrite_each_other_are_refused(refused, tmp_path, monkeypatch, first, second):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(locations, "IGNORES_CASE", True)
    refused("overwrite each other", OUTPUT_AIRPORTS=first, OUTPUT_ROUTES=second)


@pytest.mark.parametrize(("layer", "briefing"), [("a.shp", "a.dbf"), ("a.gpkg", "a.gpkg")])
def test_a_briefing_cannot_take_a_layers_file(refused, tmp_path, layer, briefing):
    refused("overwrite each other", OUTPUT_AIRPORTS=tmp_path / layer, REPORT=tmp_path / briefing)


def test_an_input_table_is_refused_however_it_is_given(refused, network, project, tmp_path):
    layer = project.addMapLayer(QgsVectorLayer(network["AIRPORTS"], "my airports"))
    forms = [layer, layer.id(), layer.name(), layer.source(), QgsProperty.fromValue(layer.id())]
    forms += [QgsProcessingFeatureSourceDefinition(layer.id()), tmp_path / "study.gpkg"]
    to = f"ogr:dbname='{tmp_path}/study.gpkg' table=\"SampleNetwork_Airports\" (geom)"
    for form in forms:
        refused("overwrite the input", AIRPORTS=form, OUTPUT_PATHS=QgsProcessingOutputLayerDefinition(to))


def test_last_years_plan_is_not_replaced_by_the_run_that_builds_on_it(plan, refused, tmp_path):
    outputs = dict.fromkeys(PLAN, tmp_path / "plan.gpkg")
    refused("overwrite the input", EXISTING_AIRPORTS=plan(**outputs)["OUTPUT_AIRPORTS"], **outputs)


def test_input_files_are_refused_with_their_sidecars_and_links(refused, tmp_path):
    run("samplenetwork", OUTPUT_AIRPORTS=str(tmp_path / "a.shp"), OUTPUT_ROUTES=str(tmp_path / "r.csv"))
    os.link(tmp_path / "r.csv", tmp_path / "linked.csv")
    text = QgsVectorLayer(f"{(tmp_path / 'r.csv').as_uri()}?type=csv&geomType=none", "r", "delimitedtext")
    refused("overwrite the input", AIRPORTS=tmp_path / "a.shp", OUTPUT_COUNTRIES=tmp_path / "a.shp")
    refused("overwrite the input", AIRPORTS=tmp_path / "a.shp", REPORT=tmp_path / "a.shx")
    refused("overwrite the input", EXISTING_AIRPORTS=tmp_path / "a.dbf", OUTPUT_PATHS=tmp_path / "a.shp")
    refused("overwrite the input", ROUTES=tmp_path / "r.csv", OUTPUT_ROUTES=tmp_path / "linked.csv")
    refused("overwrite the input", ROUTES=text, OUTPUT_ROUTES=tmp_path / "r.csv")


def test_every_tool_refuses_to_write_over_each_of_its_inputs(provider, tmp_path):
    (path := tmp_path / "mine.csv").write_text("code,name\nA,B\n")
    tried = 0
    for tool in provider.algorithms():
        inputs = [each.name() for each in tool.parameterDefinitions() if each.type() in ("source", "file")]
        for name, output in ((i, o.name()) for i in inputs for o in tool.destinationParameterDefinitions()):
            with pytest.raises(QgsProcessingException, match="overwrite the input"):
                tool.processAlgorithm({name: str(path), output: str(path)}, QgsProcessingContext(), Log())
            tried += 1
    assert tried > 100 and path.read_text() == "code,name\nA,B\n"


def test_an_input_that_would_stop_being_the_first_table_is_refused(plan, refused, tmp_path):
    path = plan(OUTPUT_COUNTRIES=tmp_path / "caps.gpkg")["OUTPUT_COUNTRIES"]
    refused("layername=caps", COUNTRY_CAPS=QgsVectorLayer(path), OUTPUT_AIRPORTS=path)


@pytest.mark.parametrize("suffix", ["fgb", "sqlite", "dxf"])
def test_a_format_that_would_lose_the_table_is_refused(refused, tmp_path, suffix):
    refused("would lose", OUTPUT_COUNTRIES=tmp_path / f"countries.{suffix}")


@pytest.mark.parametrize("suffix", ["fgb", "sqlite", "geojson", "xlsx", "ods", "gml", "tab", "kml", "shp"])
def test_other_formats_are_written_and_replaced(plan, tmp_path, suffix):
    expected = len(rows(plan(OUTPUT_ROUTES=TEMPORARY)["OUTPUT_ROUTES"]))
    for _ in range(2):
        assert len(rows(plan(OUTPUT_ROUTES=tmp_path / f"r.{suffix}")["OUTPUT_ROUTES"])) == expected


def test_a_shapefiles_stale_parts_go_with_it(plan, tmp_path):
    plan(OUTPUT_AIRPORTS=tmp_path / "a.shp")
    (tmp_path / "a.qix").write_text("an index")
    assert plan(OUTPUT_COUNTRIES=tmp_path / "a.shp")["OUTPUT_COUNTRIES"] == str(tmp_path / "a.dbf")
    assert not {"a.shp", "a.shx", "a.qix"} & set(os.listdir(tmp_path))


def test_a_text_files_stale_column_types_go_with_it(plan, tmp_path):
    (tmp_path / "a.csvt").write_text("Integer,Integer")
    assert rows(plan(OUTPUT_COUNTRIES=tmp_path / "a.csv")["OUTPUT_COUNTRIES"])[0]["country"]


def test_reading_a_destination_leaves_nothing_for_the_collector(qgis_app):
    context = QgsProcessingContext()
    for wrapper in (QgsProcessingOutputLayerDefinition, QgsProcessingFeatureSourceDefinition):
        with no_qt_garbage():
            assert locations.plain_value(wrapper("a.gpkg"), context) == "a.gpkg"
            assert locations.plain_value(wrapper(QgsProperty.fromExpression("'a' || 1")), context) == "a1"


def failing(patch, owner, name, when):
    real = getattr(owner, name)

    def call(*arguments, **named):
        if when(*arguments):
            raise PermissionError(13, "In use")
        return real(*arguments, **named)

    patch.setattr(owner, name, call)


@pytest.mark.parametrize("fault", ["third layer", "briefing", "second table", "locked file", "cancel"])
def test_a_failed_run_leaves_earlier_files_as_they_were(plan, tmp_path, monkeypatch, fault):
    outputs = dict(zip(PLAN, [tmp_path / name for name in ("plan.gpkg", "plan.gpkg", "p.shp", "c.csv")]))
    plan(BUDGET=200, **outputs)
    (tmp_path / "b.html").write_text("earlier")
    before, log = contents(tmp_path), Log()
    if fault == "third layer":
        failing(monkeypatch, sink, "fill", lambda _, table, *__: "itineraries" in table.title)
    elif fault == "briefing":
        outputs["REPORT"] = tmp_path / "b.html"
        monkeypatch.setattr("wti_plugin.report.briefing.render", lambda *_: "")
        failing(monkeypatch, type(tmp_path), "write_text", lambda path, *_: path.name == "b.html")
    elif fault == "second table":
        failing(monkeypatch, geopackage._Package, "replace_style", lambda *given: given[2] == "ntm_routes")
    elif fault == "locked file":
        failing(monkeypatch, drafts.os, "replace", lambda old, _: old == tmp_path / "c.csv")
    else:
        failing(monkeypatch, sink, "fill", lambda _, table, *__: table.title == "Flights" and log.cancel())
    with pytest.raises(QgsProcessingException, match=r"In use|Cancelled") as failure:
        plan(log, **outputs)
    monkeypatch.undo()
    assert contents(tmp_path) == before
    assert ".wti-" not in str(failure.value) and "Traceback" not in str(failure.value)


@pytest.mark.parametrize("fault", ["cancel", "locked file"])
def test_a_failed_export_leaves_the_earlier_model_file(sample, tmp_path, monkeypatch, fault):
    (path := tmp_path / "model.lp").write_text("earlier")
    before, log = contents(tmp_path), Log()
    if fault == "cancel":
        # As late as can be: the new file is whole.
        failing(monkeypatch, drafts.os, "replace", lambda *_: log.cancel())
    else:
        failing(
            monkeypatch,
            drafts.os,
            "replace",
            lambda old, new: new == path and "earlier" not in old.read_text(),
        )
    with pytest.raises(QgsProcessingException, match=r"In use|Cancelled"):
        run("exportmodel", log, **sample, **CORRIDOR, BUDGET=500, OUTPUT=str(path))
    assert contents(tmp_path) == before


@pytest.mark.parametrize("earlier", [False, True])
def test_a_cancelled_sweep_keeps_its_budgets_without_replacing_a_whole_one(sample, tmp_path, earlier):
    path = tmp_path / "sweep.gpkg"
    sweep = {**sample, **CORRIDOR, "BUDGETS": "0, 200, 400, 600, 800", "OUTPUT": str(path)}
    if earlier:
        run("budgetsweep", **sweep)
    before, log = contents(tmp_path), Log()
    log.progressChanged.connect(lambda at: at > 50 and log.cancel(), Qt.ConnectionType.DirectConnection)
    tool = QgsApplication.processingRegistry().algorithmById("wti:budgetsweep")
    Background(tool, sweep, log).wait()
    kept = tmp_path / "cancelled_run" / "sweep.gpkg" if earlier else path
    assert 0 < len(rows(str(kept))) < 5
    assert before.items() <= contents(tmp_path).items()
    assert ("cancelled_run" in log.text) == earlier


def test_a_geopackage_that_is_open_shows_the_new_plan_unless_it_is_being_edited(plan, project, tmp_path):
    outputs = dict.fromkeys(PLAN[:2], tmp_path / "plan.gpkg")
    first = plan(BUDGET=0, **outputs)
    shown = {name: project.addMapLayer(QgsVectorLayer(first[name], name)) for name in outputs}
    assert spend(shown) == 0
    second = plan(**outputs, OUTPUT_PATHS=tmp_path / "plan.gpkg")
    assert spend(shown) == second["SPENT"] > 0
    assert rows(second["OUTPUT_PATHS"])
    shown["OUTPUT_ROUTES"].startEditing()
    with pytest.raises(QgsProcessingException, match="being edited"):
        plan(**outputs)
    shown["OUTPUT_ROUTES"].rollBack()


def test_two_steps_of_a_model_do_not_overwrite_each_other(sample, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm("twice", "tests")
    for name, budget in (("small", 200), ("large", 500)):
        step, final = QgsProcessingModelChildAlgorithm("wti:ntm"), QgsProcessingModelOutput(name, name)
        step.setChildId(name)
        for key, value in {**sample, **CORRIDOR, "BUDGET": budget}.items():
            step.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
        final.setChildId(name)
        final.setChildOutputName("OUTPUT_COUNTRIES")
        step.setModelOutputs({name: final})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    names = [each.name() for each in model.destinationParameterDefinitions()]
    for _ in range(2):
        results = processing.run(model, dict.fromkeys(names, str(tmp_path / "both.gpkg")), feedback=Log())
        assert len({sum(row["spend"] for row in rows(results[name])) for name in names}) == 2
        assert len(tables(tmp_path / "both.gpkg")) == 2
    log = Log()
    with pytest.raises(QgsProcessingException) as raised:
        processing.run(model, dict.fromkeys(names, str(tmp_path / "both.csv")), feedback=log)
    # A step's error goes to the log in QGIS 3.22, and into the model's own error later.
    assert "earlier step" in f"{log.text} {raised.value}"
