"""Pins a release, by running its own code.

    git worktree add ../release <tag>
    PYTHONPATH=../release:test python test/released/record.py test/released/<tag>

Run it once for each release, and never again: the tests hold today's code to every folder that it made.
"""

import ast
import json
import pickle
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsFeatureRequest, QgsProject, QgsVectorLayer

import wti_plugin
from released import calls, library_script, probes, script, surface
from wti_plugin.devtools.headless import running_qgis

RELEASE = Path(wti_plugin.__file__).resolve().parents[1]
BATCH = "corridors-by-budget.json"


def record(folder, provider):
    shutil.copytree(RELEASE / "resources" / "models", folder / "models")
    _store_plans(folder)
    recorded = {
        "tools": {each.name(): probes.contract(each) for each in provider.algorithms()},
        "names": surface.public_names(RELEASE),
        "script": script.answers(),
        "library": library_script.answers(),
        "calls": {name: _call(name, each) for name, each in {**calls.UNIQUE, **calls.TIED}.items()},
        "models": {
            name: {
                "parameters": each,
                "results": probes.model_results(probes.model(folder / "models" / name), each),
            }
            for name, each in calls.MODELS.items()
        },
        "stored": {
            "make targets": surface.make_targets(RELEASE),
            "batch": [_batch_row(row) for row in json.loads((folder / "models" / BATCH).read_text("utf-8"))],
            "profile folders": probes.profile_folders(),
            "project": probes.project_contents(QgsProject.instance()),
        },
    }
    recorded["study"] = _store_study(folder / "study")
    (folder / "values.pickle").write_bytes(pickle.dumps(script.values_to_keep(), protocol=4))
    for name, content in recorded.items():
        (folder / f"{name}.json").write_text(_lines(content) + "\n", encoding="utf-8")


def _call(name, parameters):
    found = probes.results(probes.tool(name.partition(",")[0]), parameters)
    return {"parameters": parameters, "results": probes.despite_ties(found) if name in calls.TIED else found}


def _batch_row(row):
    parameters = {name: ast.literal_eval(text) for name, text in row["PARAMETERS"].items()}
    found = probes.results(probes.tool("pmm"), {**parameters, **calls.SAMPLE}, layers=False)
    return {"results": probes.despite_ties(found), "leaks": bool(found["LEAK"])}


def _store_plans(folder):
    """As Shapefiles, and as a GeoPackage that a project shows beside its network."""
    import processing

    def tables(**names):
        return {key: f"ogr:dbname='{folder / 'plan.gpkg'}' table=\"{name}\"" for key, name in names.items()}

    plan = probes.resolved(calls.STORED_PLAN)
    files = {"OUTPUT_AIRPORTS": "plan_airports.shp", "OUTPUT_ROUTES": "plan_routes.shp"}
    (folder / "shapefile").mkdir()
    processing.run(
        "wti:pmm", {**plan, **{key: str(folder / "shapefile" / name) for key, name in files.items()}}
    )
    processing.runAndLoadResults(
        "wti:corridor", {**plan, **tables(OUTPUT_AIRPORTS="airports", OUTPUT_ROUTES="routes")}
    )
    outputs = tables(
        OUTPUT_AIRPORTS="plan_airports",
        OUTPUT_ROUTES="plan_routes",
        OUTPUT_PATHS="paths",
        OUTPUT_COUNTRIES="countries",
    )
    processing.runAndLoadResults("wti:pmm", {**plan, **outputs})
    assert QgsProject.instance().write(str(folder / "project.qgz"))


def _store_study(folder):
    """Temporary inputs and results, moved into one GeoPackage by Save Study."""
    import processing

    project, inputs, figures = QgsProject.instance(), {}, {}
    project.clear()

    def temporary(value):
        if value not in inputs:
            file = QgsVectorLayer(str(probes.INPUTS / value[1:]))
            inputs[value] = project.addMapLayer(file.materialize(QgsFeatureRequest()))
            inputs[value].setName(Path(value[1:]).stem)
        return inputs[value]

    for title, (tool, given) in calls.STUDY.items():
        given = {key: temporary(each) if str(each)[0] == "@" else each for key, each in given.items()}
        outputs = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "TEMPORARY_OUTPUT")
        found = processing.runAndLoadResults(f"wti:{tool}", {**given, **outputs, "TITLE": title})
        figures[title] = {name: found[name] for name in ("OBJECTIVE", "SPENT", "STATUS")}
    folder.mkdir()
    processing.run("wti:savestudy", {"OUTPUT": str(folder / "study.gpkg")})
    assert project.write(str(folder / "study.qgz"))
    contents = probes.project_contents(project)
    project.clear()
    return {"figures": figures, "project": contents}


def _lines(value, indent=""):
    """JSON with short things on one line."""
    flat = json.dumps(value, ensure_ascii=False)
    if len(flat) < 400 or not isinstance(value, dict):
        return flat
    inner = indent + " "
    entries = [
        f"{inner}{json.dumps(key, ensure_ascii=False)}: {_lines(each, inner)}" for key, each in value.items()
    ]
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "release"
        with running_qgis() as provider:
            QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
            record(folder, provider)
        shutil.copytree(folder, sys.argv[1])


if __name__ == "__main__":
    main()
