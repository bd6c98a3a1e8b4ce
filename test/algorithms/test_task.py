"""Where work runs, and how it stops. A probe stands in for a solver, so that each case is forced."""

import threading

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsTask,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QTextEdit

from support.garbage import no_qt_garbage
from support.runs import Background, Log, on_hold, pool_of
from wti_plugin.algorithms.base import Group, WtiAlgorithm
from wti_plugin.core.errors import InputError
from wti_plugin.gis.task import cancel_all_and_wait, on_gui_thread

# Only reached when a test is about to fail.
PATIENCE = 20

pytestmark = pytest.mark.usefixtures("qgis_app")


def probe(work, libraries=()):
    class Probe(WtiAlgorithm):
        ID, TITLE, GROUP, HELP, LIBRARIES = "probe", "Probe", Group.MODELS, ("Probe.",), libraries

        def declare(self):
            return ()

        def execute(self, run):
            return {"caller": threading.get_ident(), "result": run.in_task(work)}

    return Probe()


def run_here(algorithm, log=None):
    return algorithm.run({}, QgsProcessingContext(), log or Log(), {}, False)[0]


class UntilCancelled:
    def __init__(self):
        self.started, self.ended = threading.Event(), threading.Event()

    def __call__(self, monitor):
        self.started.set()
        try:
            for _ in range(PATIENCE * 100):
                monitor.check()
                self.ended.wait(0.01)
        finally:
            self.ended.set()

    def once_started(self, action):
        self.timer = QTimer()
        self.timer.timeout.connect(lambda: self.started.is_set() and (self.timer.stop(), action()))
        self.timer.start(5)


def test_on_the_gui_thread_work_runs_in_a_task_while_events_flow():
    event_seen = threading.Event()
    tasks = []

    def look():
        tasks.extend(task.description() for task in QgsApplication.taskManager().activeTasks())
        event_seen.set()

    QTimer.singleShot(0, look)
    results = run_here(probe(lambda monitor: [on_gui_thread(), event_seen.wait(PATIENCE)]))
    assert results["result"] == [False, True]
    assert "Probe" in tasks


def test_inside_processings_own_task_work_runs_in_place():
    with pool_of(1):
        ended = Background(probe(lambda monitor: threading.get_ident())).wait()
    assert ended.ok
    assert ended.results["result"] == ended.results["caller"] != threading.get_ident()


def test_a_pool_whose_one_thread_is_busy_lends_another_and_takes_it_back():
    busy, release = threading.Event(), threading.Event()
    with pool_of(1) as pool:
        blocker = QgsTask.fromFunction("Busy", lambda task: (busy.set(), release.wait(PATIENCE)))
        QgsApplication.taskManager().addTask(blocker)
        assert busy.wait(PATIENCE)
        still_busy = run_here(probe(lambda monitor: blocker.status() == QgsTask.TaskStatus.Running))
        release.set()
        assert pool.waitForDone(PATIENCE * 1000)
        assert still_busy["result"]
        assert (pool.activeThreadCount(), pool.maxThreadCount()) == (0, 1)


def test_no_event_is_handled_while_the_task_is_queued():
    """That is when QGIS, handling another task's end, can lose it."""
    busy, release, statuses = threading.Event(), threading.Event(), []

    def occupy():
        busy.set()
        release.wait(PATIENCE)

    def look():
        statuses.extend(
            task.status() for task in QgsApplication.taskManager().tasks() if task.description() == "Probe"
        )
        release.set()

    with pool_of(1) as pool:
        pool.start(occupy)
        assert busy.wait(PATIENCE)
        QTimer.singleShot(0, look)
        assert run_here(probe(lambda monitor: release.wait(PATIENCE)))["result"]
    assert statuses == [QgsTask.TaskStatus.Running]


def test_work_whose_task_is_lost_is_still_done_once(monkeypatch):
    monkeypatch.setattr("wti_plugin.gis.workarounds.task_queue._START_SECONDS", 0.1)
    manager, done = QgsApplication.taskManager(), []
    with pool_of(1) as pool, on_hold(pool):
        manager.countActiveTasksChanged.connect(pool.clear)
        try:
            run_here(probe(lambda monitor: done.append(on_gui_thread())))
        finally:
            manager.countActiveTasksChanged.disconnect(pool.clear)
    assert done == [True]
    assert "Probe" not in [task.description() for task in manager.activeTasks()]


@pytest.mark.parametrize("error", [InputError, ZeroDivisionError])
def test_an_exception_that_crosses_threads_leaves_nothing_for_the_collector(error):
    def work(monitor):
        raise error("no")

    with no_qt_garbage():
        assert not probe(work).run({}, QgsProcessingContext(), Log())[1]


@pytest.mark.parametrize("in_task", [False, True])
def test_a_librarys_cycle_does_not_keep_the_run(in_task):
    def work(monitor):
        try:
            raise ValueError
        except ValueError as error:
            kept = error
        return str(kept)

    with no_qt_garbage():
        assert Background(probe(work)).wait().ok if in_task else run_here(probe(work))


def test_messages_and_progress_reach_the_feedback_on_its_own_thread():
    threads = set()

    class ThreadLog(Log):
        def pushInfo(self, message):
            threads.add(threading.get_ident())
            super().pushInfo(message)

    def work(monitor):
        monitor.info("first")
        monitor.warn("careful")
        monitor.info("last")
        monitor.progress(0.25)

    log = ThreadLog()
    run_here(probe(work), log)
    assert (log.infos, log.warnings, log.progress()) == (["first", "last"], ["careful"], 25)
    assert threads == {threading.get_ident()}


@pytest.mark.parametrize("way", ["button", "task list", "unload"])
def test_a_cancelled_run_on_the_gui_thread_stops_and_fails(way):
    work, log = UntilCancelled(), Log()
    ways = {
        "button": log.cancel,
        "task list": QgsApplication.taskManager().cancelAll,
        "unload": cancel_all_and_wait,
    }
    work.once_started(ways[way])
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_here(probe(work), log)
    assert work.ended.is_set()
    assert log.isCanceled()


def test_unloading_waits_for_every_background_run():
    works = [UntilCancelled() for _ in range(3)]
    with pool_of(3):
        runs = [Background(probe(work)) for work in works]
        assert all(work.started.wait(PATIENCE) for work in works)
        assert cancel_all_and_wait()
        assert all(work.ended.is_set() for work in works)
        assert [run.wait().ok for run in runs] == [False] * 3


def test_a_run_that_is_already_cancelled_starts_nothing():
    work, log = UntilCancelled(), Log()
    log.cancel()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_here(probe(work), log)
    assert not work.started.is_set()


def test_the_dialogs_log_shows_users_text_as_typed_and_no_traceback():
    def work(monitor):
        monitor.info("<b>R&D</b>")
        monitor.warn("<img src=x>")
        raise InputError("no airport '<i>'")

    dialog = type("Dialog", (QgsProcessingAlgorithmDialogBase,), {})()
    feedback = dialog.createFeedback()
    _, ok = probe(work).run({}, QgsProcessingContext(), feedback)
    shown = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert not ok
    assert shown.split("\n") == ["<b>R&D</b>", "<img src=x>", "no airport '<i>'"]


def test_a_fault_of_ours_keeps_its_traceback():
    with pytest.raises(QgsProcessingException, match=r"(?s)Traceback.*ZeroDivisionError"):
        run_here(probe(lambda monitor: 1 / 0))


def test_a_missing_library_is_named_and_nothing_runs():
    work = UntilCancelled()
    algorithm = probe(work, libraries=("numpy", "no_such_library"))
    ready, message = algorithm.canExecute()
    assert not ready
    assert "no_such_library" in message
    assert "numpy" not in message
    with pytest.raises(QgsProcessingException, match="no_such_library"):
        run_here(algorithm)
    assert not work.started.is_set()
