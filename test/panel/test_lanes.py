"""A lane's tasks, in real QGIS."""

import threading
from functools import partial
from types import SimpleNamespace

import pytest

from wti_plugin import InputError
from wti_plugin.ui.panel.session import Errand


def until_cancelled(begun, monitor):
    from qgis.PyQt.QtCore import QObject

    _in_the_traceback = QObject()
    begun.set()
    while True:
        threading.Event().wait(0.005)
        monitor.check()


def refuse(_monitor):
    raise InputError("No such airport.")


def job_for(work, results):
    return Errand(SimpleNamespace(problem=""), "Work", work, results.append)


def drain(lane, application):
    while not lane.collect():
        application.processEvents()


@pytest.mark.parametrize("ending", ["superseded", "stopped", "unloaded"])
def test_work_that_is_cut_off_delivers_nothing_and_leaves_nothing_to_the_collector(qgis_app, ending):
    from support.garbage import no_qt_garbage
    from wti_plugin.ui.panel.lanes import Lane

    lane, begun, results = Lane(), threading.Event(), []
    with no_qt_garbage():
        slow, newer = job_for(partial(until_cancelled, begun), results), job_for(lambda _: "newer", results)
        lane.want(slow)
        assert begun.wait(60)
        lane.want(newer) if ending == "superseded" else lane.stop()
        lane.wait() if ending == "unloaded" else drain(lane, qgis_app)
        lane.want(newer)
        drain(lane, qgis_app)
        while qgis_app.taskManager().count():
            qgis_app.processEvents()
    assert results == ["newer"]
    assert slow.subject.problem == ("Stopped." if ending == "stopped" else "")


@pytest.mark.parametrize(("work", "told"), [(refuse, "No such airport."), (lambda _: 1 / 0, "Log Messages")])
def test_a_failure_becomes_a_message(qgis_app, work, told):
    from wti_plugin.ui.panel.lanes import Lane

    lane, job = Lane(), job_for(work, [])
    lane.want(job)
    drain(lane, qgis_app)
    assert told in job.subject.problem
