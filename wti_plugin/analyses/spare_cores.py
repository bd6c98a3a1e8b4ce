"""Threads for independent solves where no process can be started, as inside QGIS.

A quick solve is nearly all Python, and two at once only wait for each other. A slow one is mostly HiGHS,
which lets go of Python's lock. So a further thread starts only while every running job has proved slow.
"""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Sequence
from concurrent.futures import Executor
from typing import Any, Callable

from ..core.monitor import Monitor

_SLOW_SECONDS = 1.0
_POLL_SECONDS = 0.05
# The part of a solve that holds Python's lock leaves little for more to do.
_MOST_THREADS = 3


class SpareCores(Executor):
    """Only for `jobs.run_all`. The jobs share their input, and say what they said in their own order."""

    def __init__(self, count: int | None = None) -> None:
        self.count = count or min(_MOST_THREADS, os.cpu_count() or 1)

    def run_all(
        self, work: Callable[[Any, Any, Monitor], Any], shared: Any, items: Sequence[Any], monitor: Monitor
    ) -> list[Any]:
        """No thread outlives the call. Only the caller's thread uses `monitor`."""
        stop = threading.Event()
        jobs = [_Job(work, shared, item, stop) for item in items]
        answers: list[Any] = []
        started = 0
        try:
            while len(answers) < len(jobs):
                monitor.check()
                running = [job for job in jobs[len(answers) : started] if job.is_alive()]
                if started < len(jobs) and len(running) < self.count and all(job.slow for job in running):
                    jobs[started].start()
                    started += 1
                elif running:
                    running[-1].join(_POLL_SECONDS)
                under_way = sum(job.done for job in jobs[len(answers) : started])
                monitor.progress((len(answers) + under_way) / len(jobs))
                while len(answers) < started and jobs[len(answers)].relay(monitor):
                    answers.append(jobs[len(answers)].take_answer())
        finally:
            stop.set()
            for job in jobs[:started]:
                job.join()
                job.errors.clear()
        return answers


class _Job(threading.Thread):
    def __init__(self, work: Callable[..., Any], shared: Any, item: Any, stop: threading.Event) -> None:
        super().__init__(name="wti-job")
        self._work, self._shared, self._item, self._stop_asked = work, shared, item, stop
        self._said: list[tuple[bool, str]] = []
        self._answer: Any = None
        self.errors: list[BaseException] = []
        self.done, self._began = 0.0, 0.0

    @property
    def slow(self) -> bool:
        return time.monotonic() - self._began >= _SLOW_SECONDS

    def start(self) -> None:
        self._began = time.monotonic()
        super().start()

    def run(self) -> None:
        monitor = Monitor(
            is_cancelled=self._stop_asked.is_set,
            on_progress=lambda done: setattr(self, "done", done),
            on_info=lambda text: self._said.append((False, text)),
            on_warning=lambda text: self._said.append((True, text)),
        )
        try:
            self._answer = self._work(self._shared, self._item, monitor)
        except BaseException as error:
            self.errors.append(error)
        self.done = 1.0

    def relay(self, monitor: Monitor) -> bool:
        """Pass on what it has said so far. True if it has ended."""
        ended = not self.is_alive()
        while self._said:
            is_warning, text = self._said.pop(0)
            (monitor.warn if is_warning else monitor.info)(text)
        return ended

    def take_answer(self) -> Any:
        """An error is left in no variable, since its traceback would make a cycle of the frames."""
        if self.errors:
            raise self.errors.pop()
        return self._answer
