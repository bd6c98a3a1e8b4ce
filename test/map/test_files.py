"""Outputs saved to files, and opened again by someone with no plugin."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QFontInfo

from support.maps import LAYERS, drawn_as, game_of, legend, outcome_of, pixels, plan_of, render, write
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from wti_plugin.study.results import PlanResult


@pytest.fixture(scope="module")
def outcome(source):
    plan = plan_of(source.network, "HKG DOH", "HKG", "DOH-HKG JNB-DOH")
    return outcome_of(game_of(source.network, "JNB-HKG"), plan)


def one_geopackage(folder):
    return {name: f"ogr:dbname='{folder / 'plan.gpkg'}' table=\"{name.lower()}\" (geom)" for name in LAYERS}


@pytest.mark.parametrize("kind", ["gpkg", "shp", "one"])
def test_a_reopened_file_draws_as_the_temporary_layer_does(source, outcome, tmp_path, kind):
    files = one_geopackage(tmp_path) if kind == "one" else {n: tmp_path / f"{n}.{kind}" for n in LAYERS}
    saved = write(PlanResult, source, outcome, **files)
    for name, temporary in write(PlanResult, source, outcome, *LAYERS).items():
        reopened = QgsVectorLayer(saved[name])
        assert legend(reopened) == legend(temporary)
        assert set(temporary.attributeAliases().values()) <= set(reopened.attributeAliases().values())
        assert reopened.labelsEnabled() == temporary.labelsEnabled()
        for layer in (reopened, temporary):
            layer.setLabelsEnabled(False)
        difference = pixels(render([reopened])).astype(int) - pixels(render([temporary]))
        assert np.abs(difference).max() < 16


def test_a_second_run_into_the_same_geopackage_replaces_the_style(source, outcome, tmp_path):
    write(PlanResult, source, outcome, **one_geopackage(tmp_path))
    game = game_of(source.network, "JNB-HKG", existing=outcome.solution.plan)
    saved = write(PlanResult, source, outcome_of(game, game.constraints.existing), **one_geopackage(tmp_path))
    reopened = QgsVectorLayer(saved["OUTPUT_AIRPORTS"])
    assert drawn_as(reopened, "code")["DOH"] == {"Already trained"}
    assert len(set(reopened.listStylesInDatabase()[1])) == len(LAYERS)


def test_a_file_that_cannot_be_made_is_a_plain_error(source, outcome, tmp_path):
    with pytest.raises(QgsProcessingException, match="could not be written") as failure:
        write(PlanResult, source, outcome, OUTPUT_AIRPORTS=tmp_path / "missing" / "plan.gpkg")
    assert "Traceback" not in str(failure.value)


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp", "csv"])
def test_lists_and_json_in_the_input_are_kept_as_text(provider, tmp_path, suffix):
    awkward = {"tags": ["a", "é"], "details": {"gates": 3}, "opened": "2020-01-02"}
    airports = [
        {
            "type": "Feature",
            "properties": {"code": code, **awkward},
            "geometry": {"type": "Point", "coordinates": at},
        }
        for code, at in (("A", [0, 0]), ("B", [5, 5]))
    ]
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": airports}))
    outputs = {
        n: str(tmp_path / f"{n}.{suffix}") if suffix else TEMPORARY for n in (LAYERS[0], "OUTPUT_COUNTRIES")
    }
    log = Log()
    network = {
        "AIRPORTS": str(tmp_path / "in.geojson"),
        "ROUTES": memory_layer([{"origin": "A", "destination": "B"}]),
    }
    results = run("ntm", log, **network, ORIGIN="A", DESTINATION="B", BUDGET=200, **outputs)
    row = rows(results["OUTPUT_AIRPORTS"])[0]
    assert (json.loads(row["tags"]), json.loads(row["details"])) == (awkward["tags"], awkward["details"])
    assert "style" not in log.text
    assert rows(results["OUTPUT_COUNTRIES"])[0]["trained"] in (1, "1")


def test_labels_name_a_font_that_is_installed(source, outcome):
    (airports,) = write(PlanResult, source, outcome, "OUTPUT_AIRPORTS").values()
    font = airports.labeling().rootRule().children()[0].settings().format().font()
    assert font.family() == QFontInfo(font).family()
