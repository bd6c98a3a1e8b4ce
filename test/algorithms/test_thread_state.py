"""A worker thread that has imported a library keeps the state that the library may remember."""

import sys
import threading
from types import ModuleType

from qgis.PyQt.QtCore import QThreadPool

from support.runs import turn_events_until
from wti_plugin.gis.workarounds.thread_state import KeptThreadState


def test_the_state_outlives_only_a_task_that_imports(qgis_app, monkeypatch):
    pool, local, seen = QThreadPool(), threading.local(), []
    pool.setMaxThreadCount(1)

    def task():
        with KeptThreadState():
            local.tasks = getattr(local, "tasks", 0) + 1
            if len(seen) == 1:
                monkeypatch.setitem(sys.modules, "newly_imported", ModuleType("newly_imported"))
        seen.append(local.tasks)

    for _ in range(3):
        pool.start(task)
    turn_events_until(lambda: len(seen) == 3 and not pool.activeThreadCount())
    assert seen == [1, 1, 2]
