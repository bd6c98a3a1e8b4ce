"""Nothing of ours may empty QGIS's cache of project variables while a worker runs."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from support.runs import Log, run
from support.studies import load, toy_in_project
from support.toy_network import table, toy
from wti_plugin.core.monitor import Monitor
from wti_plugin.gis.task import run_in_task
from wti_plugin.gis.workarounds.project_variables import change_project_soon


@pytest.fixture
def waiting_removal(project):
    """Taking a layer's node out of the tree only queues its removal from the project."""
    project.layerTreeRoot().removeLayer(project.addMapLayer(table({"code": "HKG"})))
    assert project.count() == 1
    return project


def test_it_is_handled_before_our_task_starts(waiting_removal, qgis_app):
    tasks_then = []
    waiting_removal.layersRemoved.connect(note := lambda _: tasks_then.append(qgis_app.taskManager().count()))
    before = qgis_app.taskManager().count()
    run_in_task(bool, Monitor(), "test", bool)
    waiting_removal.layersRemoved.disconnect(note)
    assert tasks_then[0] == before


def test_it_is_handled_before_the_toolbox_starts_its_own(waiting_removal, provider):
    assert provider.algorithm("dmm").create().prepare(toy(BUDGET=500), QgsProcessingContext(), Log())
    assert waiting_removal.count() == 0


def cached_ellipsoid(project):
    return QgsExpressionContextUtils.projectScope(project).variable("project_ellipsoid")


def survives_a_worker(project, algorithm, parameters):
    """An entry that is written behind the cache's back shows only once the cache has been emptied."""
    context, log = QgsProcessingContext(), Log()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    context.setProject(project)
    assert algorithm.prepare(parameters, context, log)
    before = cached_ellipsoid(project)
    project.writeEntry("Measure", "/Ellipsoid", "EPSG:7004")
    results = run_in_task(lambda _: algorithm.runPrepared(parameters, context, log), Monitor(), "test", bool)
    algorithm.postProcess(context, log)
    survived = cached_ellipsoid(project) == before
    project.layerStore()
    assert cached_ellipsoid(project) == "EPSG:7004" != before
    return survived, results


@pytest.mark.parametrize("form", ["id", "name", "file", "loaded file", "property", "selection"])
def test_a_worker_finds_its_layers_without_emptying_it(project, provider, tmp_path, form):
    network = toy_in_project()
    routes, file = network["ROUTES"], str(tmp_path / "routes.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(routes, file, project.transformContext(), options)
    if form == "loaded file":
        project.addMapLayer(QgsVectorLayer(file, "copy"))
    routes.selectByExpression("origin <> 'DXB' AND destination <> 'DXB'")
    given = {
        "id": routes.id(),
        "name": routes.name(),
        "property": QgsProperty.fromExpression(f"'{routes.id()}'"),
        "selection": QgsProcessingFeatureSourceDefinition(routes.id(), True),
    }.get(form, file)
    parameters = {**network, "AIRPORTS": network["AIRPORTS"].id(), "ROUTES": given, "BUDGET": 500}
    parameters.update(OUTPUT_AIRPORTS=str(tmp_path / "plan.gpkg"), OUTPUT_ROUTES="memory:")
    survived, results = survives_a_worker(project, provider.algorithm("pmm").create(), parameters)
    assert survived
    assert results["OBJECTIVE"] == run("pmm", **parameters)["OBJECTIVE"]


@pytest.mark.parametrize("name", ["evaluateplan", "compareplans"])
def test_a_worker_finds_plans_without_emptying_it(project, provider, name):
    network = toy_in_project()
    plans = [load("pmm", {**network, "BUDGET": each})["OUTPUT_AIRPORTS"].id() for each in (300, 600)]
    parameters = {**network, "PLAN_AIRPORTS": plans[0], "PLANS": plans, "OUTPUT": "memory:"}
    assert survives_a_worker(project, provider.algorithm(name).create(), parameters)[0]


def test_the_map_follows_a_result_before_the_next_run_starts(qgis_app):
    calls = []
    change_project_soon(lambda: calls.append("followed"))
    assert run_in_task(lambda _: list(calls), Monitor(), "test", bool) == ["followed"]
    qgis_app.processEvents()
    assert calls == ["followed"]
