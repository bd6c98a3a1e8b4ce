"""Starts a task so that QGIS can neither lose it nor starve it.

When QGIS handles the end of a task, it unqueues whatever now has the address of that task's freed runnable.
So no event is handled for as long as ours is in the queue.

Needed in every QGIS: its pull request 67040 avoids the fault in the batch dialog alone.
"""

from __future__ import annotations

import threading

from qgis.core import QgsApplication, QgsTask

from ...core.monitor import Deadline
from .. import compat

_POLL_SECONDS = 0.02
# A task that has not begun after this long is given up.
_START_SECONDS = 5.0
# Ahead of other queued tasks, because the GUI thread is waiting for this one.
_PRIORITY = 1000


def add_and_await_start(task: QgsTask, begun: threading.Event) -> None:
    """Returns once the task has set `begun`, or has had time enough to."""
    pool, lent, deadline = compat.task_pool(), 0, Deadline(_START_SECONDS)
    QgsApplication.taskManager().addTask(task, _PRIORITY)
    while not (begun.wait(_POLL_SECONDS) or deadline.passed):
        # Lend a full pool a thread: the batch dialog's progress task holds one until we return.
        if pool.activeThreadCount() >= pool.maxThreadCount():
            pool.releaseThread()
            lent += 1
    for _ in range(lent):
        pool.reserveThread()
