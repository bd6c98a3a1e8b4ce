"""A call that empties QGIS's cache of project variables must not be left waiting while a worker reads."""

import pytest
from qgis.core import QgsProcessingContext

from support.runs import Log
from support.toy_network import table, toy
from wti_plugin.core.monitor import Monitor
from wti_plugin.gis.task import run_in_task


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
