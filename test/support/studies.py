"""Stored runs in the current project. Needs the `provider` and `project` fixtures."""

from qgis.core import QgsProject

from support.runs import TEMPORARY, Log
from support.toy_network import toy
from wti_plugin.gis.saved_studies.stored_run import run_of_layer

PLAN_LAYERS = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")
# None of these is a default, so a call that forgets one gives another number.
SETTINGS = {"BUDGET": 600, "PENALTY": 5000, "COST_FLIGHT": 30}


def toy_in_project(**changes):
    network = toy(**changes)
    QgsProject.instance().addMapLayers([network["AIRPORTS"], network["ROUTES"]])
    return network


def load(tool, parameters, to=TEMPORARY, outputs=PLAN_LAYERS, log=None):
    """Runs a tool and loads its layers, which are returned among its results."""
    import processing

    project = QgsProject.instance()
    wanted = {**dict.fromkeys(outputs, str(to)), **parameters}
    results = processing.runAndLoadResults(f"wti:{tool}", wanted, feedback=log or Log())
    known = {key: layer for layer in project.mapLayers().values() for key in (layer.id(), layer.source())}
    return {**results, **{name: known[results[name]] for name in outputs}}


def stored(results):
    return run_of_layer(results["OUTPUT_AIRPORTS"], QgsProject.instance())


def edit(layer, where, **values):
    """Leaves the edit unsaved."""
    layer.startEditing()
    (feature,) = layer.getFeatures(where)
    for name, value in values.items():
        assert layer.changeAttributeValue(feature.id(), layer.fields().indexOf(name), value)


def reopen(project, path):
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))
