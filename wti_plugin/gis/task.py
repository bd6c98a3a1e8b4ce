"""Keeps long work off the GUI thread, and stops it when the plugin goes away."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from queue import SimpleQueue
from typing import Any, Callable, TypeVar

from qgis.core import QgsTask
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QObject, QThread, QTimer, QTimerEvent

from ..core.errors import Cancelled
from ..core.monitor import Deadline, Monitor
from ..core.notices import Notice
from . import compat
from .workarounds.garbage_collection import CollectingFrames
from .workarounds.project_variables import settle_project
from .workarounds.task_queue import add_and_await_start
from .workarounds.thread_state import KeptThreadState

Result = TypeVar("Result")

_POLL_MILLISECONDS = 20
# After the work has ended, the wait for QGIS to say so is given up after this many.
_LATE_POLLS = 50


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


def call_on_gui_thread(call: Callable[[], object]) -> None:
    """At once if this is that thread, and otherwise when it next turns its event loop."""
    if on_gui_thread():
        call()
    else:
        _Call(call).post()


class _Call(QObject):
    def __init__(self, call: Callable[[], object]) -> None:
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
    """Return `work(monitor)`, or raise what it raises, while the GUI thread goes on with its events.

    `cancel` tells the caller that the task was stopped from outside, as from QGIS's list of tasks.

    Off the GUI thread we are already inside Processing's task. Waiting there for a second task
    could starve the thread pool, so the work runs in place.
    """
    if not on_gui_thread():
        return work(monitor)
    monitor.check()
    job = _Job(work, monitor.warnings)
    # QGIS owns the task, but only this name keeps its Python half.
    task = _JobTask(description, job, compat.quiet_task_flags())
    if not _start(task, job):
        return work(monitor)
    _Wait(job, monitor).until_ended()
    if job.stop.is_set():
        cancel()
    return job.take_result()


class BackgroundTask:
    """Work that the GUI thread does not wait for. End it with `result`, once it has `ended`, or `discard`."""

    def __init__(self, work: Callable[[Monitor], Any], description: str) -> None:
        # Held, so that whatever the work refers to is freed on this thread.
        self._work, self._job, self._progress = work, _Job(work, []), 0.0
        self._task = _JobTask(description, self._job, compat.background_task_flags())
        if not _start(self._task, self._job):
            self._job.ended.set()

    @property
    def ended(self) -> bool:
        return self._job.ended.is_set()

    @property
    def progress(self) -> float:
        while not self._job.messages.empty():
            callback, message = self._job.messages.get()
            if callback == "on_progress":
                self._progress = message
        return self._progress

    def cancel(self) -> None:
        self._job.stop.set()

    def discard(self) -> None:
        """Wait for the end, and drop the outcome. An error's traceback would keep the job in a cycle."""
        self._job.ended.wait()
        self._job.drop_result()

    def result(self) -> Any:
        """Raises what the work raised. A task that QGIS never began counts as cancelled."""
        if self._job.stop.is_set():
            self.discard()
            raise Cancelled
        return self._job.take_result()


def _start(task: _JobTask, job: _Job) -> bool:
    """Return once the task has begun, or False if it never does."""
    settle_project()
    add_and_await_start(task, job.begun)
    if job.take_work() is None:
        return True
    task.cancel()
    return False


class _Job:
    """What both threads share. QGIS deletes its task when it likes, so an ended job holds nothing."""

    def __init__(self, work: Callable[[Monitor], Any], warnings: list[Notice]) -> None:
        self._work, self._warnings = [work], warnings
        self._results: list[Any] = []
        self._errors: list[BaseException] = []
        self.begun, self.stop, self.ended = threading.Event(), threading.Event(), threading.Event()
        # The name of one of a monitor's callbacks, and its argument.
        self.messages: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        # Called on the GUI thread once QGIS has handled the task's end.
        self.on_noted: Callable[[], object] = bool

    def take_work(self) -> Callable[[Monitor], Any] | None:
        """Only the first thread to ask gets it."""
        try:
            return self._work.pop()
        except IndexError:
            return None

    def run(self, task: QgsTask) -> None:
        """On the task's thread. The caller's feedback may touch widgets, so messages are relayed."""

        def progress(fraction: float) -> None:
            task.setProgress(100 * fraction)
            self.messages.put(("on_progress", fraction))

        relaying = Monitor(
            is_cancelled=self.stop.is_set,
            on_progress=progress,
            on_info=lambda message: self.messages.put(("on_info", message)),
            on_warning=lambda message: self.messages.put(("on_warning", message)),
            warnings=self._warnings,
        )
        with stoppable(self.stop.set), KeptThreadState():
            work = self.take_work()
            self.begun.set()
            try:
                if work:
                    with CollectingFrames():
                        self._results.append(work(relaying))
            except BaseException as error:
                self._errors.append(error)
            finally:
                # What it holds must not be this thread's to free.
                del work
                self.ended.set()

    def drop_result(self) -> None:
        self._results.clear()
        self._errors.clear()

    def take_result(self) -> Any:
        """An exception is left in no variable, since its traceback would make a cycle of the frames."""
        if self._errors:
            raise self._errors.pop()
        return self._results.pop()


class _Wait(QEventLoop):
    """Turns the GUI thread's events during a job. It connects no signal, so nothing outlives it."""

    def __init__(self, job: _Job, monitor: Monitor) -> None:
        super().__init__()
        self._job, self._monitor, self._late_polls = job, monitor, 0

    def until_ended(self) -> None:
        """Waits for QGIS to handle the task's end too, or it could lose our caller's next task."""
        self._job.on_noted = self.quit
        timer = self.startTimer(_POLL_MILLISECONDS)
        try:
            self.exec()
        finally:
            self.killTimer(timer)
            self._job.on_noted = bool
            if not self._job.ended.is_set():
                # The application is quitting, which ends every event loop.
                self._job.stop.set()
                self._job.ended.wait()
        self._relay()

    def timerEvent(self, event: QTimerEvent) -> None:
        self._relay()
        self._late_polls += self._job.ended.is_set()
        if self._late_polls > _LATE_POLLS:
            self.quit()

    def _relay(self) -> None:
        if self._monitor.is_cancelled():
            self._job.stop.set()
        while not self._job.messages.empty():
            callback, message = self._job.messages.get()
            getattr(self._monitor, callback)(message)


class _JobTask(QgsTask):
    def __init__(self, description: str, job: _Job, flags: Any) -> None:
        super().__init__(description, flags)
        self._job = job

    def run(self) -> bool:
        self._job.run(self)
        # Failures are reported by the waiting algorithm; returning False would report them twice.
        return True

    def finished(self, _result: bool) -> None:
        self._job.on_noted()

    def cancel(self) -> None:
        self._job.stop.set()
        super().cancel()
