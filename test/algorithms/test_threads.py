"""A run on a worker leaves the GUI thread's objects alone."""

import threading

import pytest
from qgis.PyQt.QtCore import QCoreApplication, QObject

from support.studies import SETTINGS, load, toy_in_project
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.devtools.tool_cases import Case, Ending, run_case, tool_cases

pytestmark = pytest.mark.usefixtures("provider", "project")


class Strays(QObject):
    """Qt shows the application's filters every event for the GUI thread's objects, on the sender's thread."""

    def __init__(self):
        super().__init__()
        self.seen = []

    def eventFilter(self, receiver, event):
        if threading.current_thread() is not threading.main_thread():
            self.seen.append((type(receiver).__name__, type(event).__name__))
        return False


@pytest.fixture
def strays():
    watcher = Strays()
    QCoreApplication.instance().installEventFilter(watcher)
    yield watcher.seen
    QCoreApplication.instance().removeEventFilter(watcher)


@pytest.mark.parametrize("name", [each.ID for each in ALGORITHMS])
def test_a_worker_sends_no_event_to_the_gui_threads_objects(tmp_path, strays, name):
    assert run_case(name, tool_cases(tmp_path)[name], Ending.SUCCESS, in_task=True) is Ending.SUCCESS
    assert strays == []


def test_nor_does_evaluating_a_plan_that_remembers_its_run(strays):
    asked = {**toy_in_project(), **SETTINGS}
    plan = load("pmm", asked)
    layers = {"PLAN_AIRPORTS": plan["OUTPUT_AIRPORTS"], "PLAN_ROUTES": plan["OUTPUT_ROUTES"]}
    assert (
        run_case("evaluateplan", Case({**asked, **layers}, {}), Ending.SUCCESS, in_task=True)
        is Ending.SUCCESS
    )
    assert strays == []
