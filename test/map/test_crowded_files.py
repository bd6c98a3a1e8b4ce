"""Outputs on a full disk, in a GeoPackage that another process writes, and in an input's GeoPackage."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm, QgsVectorLayer

from support.full_disk import disk_full_at, files_in
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from support.toy_network import table, toy
from wti_plugin.devtools.package import ROOT
from wti_plugin.gis import geopackage
from wti_plugin.gis.outputs.drafts import Drafts

pytestmark = pytest.mark.usefixtures("provider", "project")
# Saves a layer named "airports" whose one row is OTHER. It pauses between choosing its name and committing.
OTHER_PROCESS = """
import sys, time
from wti_plugin.devtools.headless import running_qgis
with running_qgis():
    from qgis.core import QgsProject
    from support.runs import memory_layer, run
    from wti_plugin.gis.outputs.drafts import Drafts
    commit = Drafts.commit
    Drafts.commit = lambda self: (print("chosen", flush=True), time.sleep(1), commit(self))
    QgsProject.instance().addMapLayer(memory_layer([{"code": "OTHER", "at": (0, 0)}], "airports"))
    run("savestudy", OUTPUT=sys.argv[1])
"""


def roster(destination):
    return table({"origin": "DXB", "destination": destination, "share": 0.5})


def test_a_new_draw_leaves_nothing_of_the_last(tmp_path):
    outputs = {"SHEETS": str(tmp_path / "d.html"), "CALENDAR": str(tmp_path / "d.ics")}
    run("drawroster", PLAN_ROUTES=roster("HKG"), **outputs)
    run("drawroster", PLAN_ROUTES=roster("HAN"), **outputs)
    assert set(files_in(tmp_path)) == {"d.html", "d.ics", "d-HAN.html", "d-HAN.ics"}
    log = Log()
    run("drawroster", log, PLAN_ROUTES=roster("HAN"), SHEETS=outputs["SHEETS"])
    assert "d.ics' and its airports' files are from an earlier draw" in log.warnings[0]


@pytest.mark.parametrize("room", [0, 70_000])
@pytest.mark.parametrize("name", ["d.csv", "d.xlsx", "d.gpkg", "d.html"])
def test_a_full_disk_is_named_and_spoils_nothing(tmp_path, name, room):
    output = {"SHEETS" if name == "d.html" else "OUTPUT": str(tmp_path / name)}
    run("drawroster", PLAN_ROUTES=roster("HKG"), **output)
    before = files_in(tmp_path)
    with disk_full_at(room), pytest.raises(QgsProcessingException, match=r"disk is full|File too large"):
        run("drawroster", PLAN_ROUTES=roster("HAN"), DAYS=10_000 if name == "d.xlsx" else 5000, **output)
    assert files_in(tmp_path) == before


def test_two_processes_that_save_one_name_each_keep_their_rows(project, tmp_path):
    file = tmp_path / "study.gpkg"
    mine = project.addMapLayer(memory_layer([{"code": "MINE", "at": (0, 0)}], "airports"))
    paths = os.pathsep.join(map(str, (ROOT, ROOT / "test")))
    command = [sys.executable, "-c", OTHER_PROCESS, str(file)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env={**os.environ, "PYTHONPATH": paths}) as other:
        assert other.stdout.readline().strip() == b"chosen"
        run("savestudy", OUTPUT=str(file))
    assert other.returncode == 0
    assert [rows(each)[0]["code"] for each in (f"{file}|layername=airports", mine.source())] == [
        "OTHER",
        "MINE",
    ]


@pytest.mark.parametrize("tool", ["savestudy", "ntm"])
def test_a_table_that_another_program_has_just_written_is_kept(project, tmp_path, monkeypatch, tool):
    import processing

    file, commit = tmp_path / "airports.gpkg", Drafts.commit
    mine = project.addMapLayer(memory_layer([{"code": "MINE", "at": (0, 0)}], "airports"))

    def overtaken(drafts):
        processing.run("native:savefeatures", {"INPUT": table({"code": "OTHER"}), "OUTPUT": str(file)})
        commit(drafts)

    monkeypatch.setattr(Drafts, "commit", overtaken)
    with pytest.raises(QgsProcessingException, match="has just written the table 'airports'"):
        run(tool, **toy(BUDGET=200), OUTPUT=str(file), OUTPUT_AIRPORTS=str(file))
    assert (rows(str(file))[0]["code"], mine.providerType()) == ("OTHER", "memory")


def test_a_model_goes_on_from_a_table_in_its_inputs_geopackage(tmp_path):
    import processing

    case, given = Path(__file__).parents[1] / "inputs" / "faults" / "chain-into-input-geopackage", {}
    for name, shape in (("airports", "xField=lon&yField=lat&crs=EPSG:4326"), ("routes", "geomType=none")):
        layer = QgsVectorLayer(f"{(case / f'{name}.csv').as_uri()}?{shape}", name, "delimitedtext")
        given[name] = str(tmp_path / f"{name}.gpkg")
        processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": given[name]})
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources" / "models" / "stress-test-a-plan.model3"))
    model = model.create()
    outputs = dict.fromkeys((each.name() for each in model.destinationParameterDefinitions()), TEMPORARY)
    outputs["dmm:Airports"] = given["airports"]
    inputs = {"AIRPORTS": given["airports"], "ROUTES": given["routes"], "ORIGIN": "NBO", "DESTINATION": "HAN"}
    results = processing.run(model, {**inputs, "BUDGET": 500, **outputs}, feedback=Log())
    assert rows(results["pmm:Itineraries under PMM"])[0]["itinerary"] == "NBO-BKK-HAN"
    assert [each.name for each in geopackage.stored_tables(Path(given["airports"]))] == [
        "airports",
        "dmm_airports",
    ]
