"""Keeps long work off the GUI thread, and stops it when the plugin goes away."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import count
from queue import SimpleQueue
from typing import Any, Callable, TypeVar

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QObject, Qt, QThread, QTimer, pyqtSignal

from ..core.errors import Cancelled
from ..core.monitor import Deadline, Monitor
from . import compat

Result = TypeVar("Result")

_POLL_MILLISECONDS = 20
# After the work has ended, the wait for QGIS to say so is given up after this many.
_LATE_POLLS = 50
# Ahead of other queued tasks, because the GUI thread is waiting for this one.
_PRIORITY = 1000


@dataclass(frozen=True, eq=False)
class _Activity:
    cancel: Callable[[], None]
    thread: int = field(default_factory=threading.get_ident)
    ended: threading.Event = field(default_factory=threading.Event)


_activities: set[_Activity] = set()
# Kept alive until they are made. Dropping one withdraws it.
_calls: set[_Call] = set()


@contextmanager
def stoppable(cancel: Callable[[], None]) -> Iterator[None]:
    """Makes the enclosed work known to `cancel_all_and_wait`."""
    activity = _Activity(cancel)
    _activities.add(activity)
    try:
        yield
    finally:
        _activities.discard(activity)
        activity.ended.set()


def cancel_all_and_wait(seconds: float = 10.0) -> bool:
    """Stop every run, for unloading the plugin or quitting. False if one outlasted the wait."""
    activities = _activities.copy()
    for activity in activities:
        activity.cancel()
    deadline = Deadline(seconds)
    # A run further up this thread's own stack can only end once we return.
    elsewhere = [activity for activity in activities if activity.thread != threading.get_ident()]
    ended = all(activity.ended.wait(deadline.remaining) for activity in elsewhere)
    _calls.clear()
    return ended


def on_gui_thread() -> bool:
    application = QCoreApplication.instance()
    return application is not None and QThread.currentThread() == application.thread()


def call_on_gui_thread(call: Callable[[], None]) -> None:
    """At once if this is that thread, and otherwise when it next turns its event loop."""
    if on_gui_thread():
        call()
    else:
        _Call(call).post()


class _Call(QObject):
    def __init__(self, call: Callable[[], None]) -> None:
        super().__init__()
        self._call = call

    def post(self) -> None:
        _calls.add(self)
        self.moveToThread(QCoreApplication.instance().thread())
        QCoreApplication.postEvent(self, QEvent(QEvent.Type.User))

    def customEvent(self, event: QEvent) -> None:
        self._call()
        # Not at once: Qt is still delivering this object's event.
        QTimer.singleShot(0, lambda: _calls.discard(self))


def run_in_task(
    work: Callable[[Monitor], Result], monitor: Monitor, description: str, cancel: Callable[[], None]
) -> Result:
    """Return `work(monitor)`, or raise what it raises, without ever blocking the GUI thread.

    `cancel` tells the caller that the task was stopped from outside, as from QGIS's list of tasks.

    Off the GUI thread we are already inside Processing's task. Waiting there for a second task
    could starve the thread pool, so the work runs in place.
    """
    if not on_gui_thread():
        return work(monitor)
    monitor.check()
    job = _Job(work, monitor)
    task = _JobTask(description, job)
    # Other tasks' ends must be dealt with first, or ours could be lost: see `_Job.wait`.
    manager = QgsApplication.taskManager()
    for receiver in (*manager.tasks(), manager):
        QCoreApplication.sendPostedEvents(receiver, QEvent.Type.MetaCall)
    manager.addTask(task, _PRIORITY)
    job.wait()
    if job.stop.is_set():
        cancel()
    if job.result.cancelled():
        raise Cancelled
    return job.result.result()


class _Signal(QObject):
    fired = pyqtSignal()


class _Job:
    """The state that both threads share. It outlives the task, which QGIS deletes when it likes."""

    def __init__(self, work: Callable[[Monitor], Any], monitor: Monitor) -> None:
        self._work, self._monitor = work, monitor
        self.result: Future = Future()
        self.stop = threading.Event()
        self._messages: SimpleQueue[tuple[Callable[[Any], None], Any]] = SimpleQueue()
        self._lent_threads = 0
        self.ended = _Signal()

    def run(self, task: QgsTask) -> None:
        """On the task's thread. The caller's feedback may touch widgets, so messages are relayed."""

        def progress(fraction: float) -> None:
            task.setProgress(100 * fraction)
            self._messages.put((self._monitor.on_progress, fraction))

        relaying = replace(
            self._monitor,
            is_cancelled=self.stop.is_set,
            on_progress=progress,
            on_info=lambda message: self._messages.put((self._monitor.on_info, message)),
            on_warning=lambda message: self._messages.put((self._monitor.on_warning, message)),
        )
        if not self.result.set_running_or_notify_cancel():
            return
        with stoppable(self.stop.set):
            try:
                self.result.set_result(self._work(relaying))
            except BaseException as error:
                self.result.set_exception(error)

    def wait(self) -> None:
        """On the GUI thread, turning the event loop until QGIS has taken note of the task's end.

        As it does so, QGIS unqueues whatever now has the address of the task's freed runnable. So a task
        that our caller added before then could be lost.
        """
        loop, timer, overdue = QEventLoop(), QTimer(), count()
        timer.timeout.connect(
            lambda: self._poll() and (self.result.cancelled() or next(overdue) > _LATE_POLLS) and loop.quit()
        )
        timer.start(_POLL_MILLISECONDS)
        self.ended.fired.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
        try:
            loop.exec()
        finally:
            timer.stop()
            if not self.result.done():
                # The application is quitting, which ends every event loop.
                self.stop.set()
            while not self._poll():
                time.sleep(_POLL_MILLISECONDS / 1000)
            for _ in range(self._lent_threads):
                compat.task_pool().reserveThread()

    def _poll(self) -> bool:
        """Whether the work has ended and all that it said has been passed on."""
        if self._monitor.is_cancelled():
            self.stop.set()
        if self.stop.is_set():
            # Has no effect once the work has begun.
            self.result.cancel()
        done = self.result.done()
        if not done and not self.result.running():
            self._make_room()
        while not self._messages.empty():
            deliver, message = self._messages.get()
            deliver(message)
        return done

    def _make_room(self) -> None:
        """Lend a full pool a thread. The batch dialog's progress task holds one until we return."""
        pool = compat.task_pool()
        if pool.activeThreadCount() >= pool.maxThreadCount():
            pool.releaseThread()
            self._lent_threads += 1


class _JobTask(QgsTask):
    def __init__(self, description: str, job: _Job) -> None:
        super().__init__(description, compat.quiet_task_flags())
        self._job = job

    def run(self) -> bool:
        self._job.run(self)
        # Failures are reported by the waiting algorithm; returning False would report them twice.
        return True

    def finished(self, _result: bool) -> None:
        self._job.ended.fired.emit()

    def cancel(self) -> None:
        self._job.stop.set()
        super().cancel()
