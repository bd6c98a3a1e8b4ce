"""Runs the panel's jobs in tasks, one at a time in each lane."""

from __future__ import annotations

from ...core.errors import Cancelled, WtiError
from ...core.language import tr
from ...gis.task import BackgroundTask
from ..optional import log_failure
from .session import Errand


class Lane:
    def __init__(self) -> None:
        self.job: Errand | None = None
        self._task: BackgroundTask | None = None
        self._superseded = False

    @property
    def progress(self) -> float:
        return self._task.progress if self._task else 0.0

    def want(self, job: Errand | None) -> None:
        """Work on anything else is cancelled. Ask again once that has ended, and `job` starts."""
        if self._task is not None and self.job is not None:
            if job is None or job.subject is not self.job.subject:
                self._superseded = True
                self._task.cancel()
        elif job is not None:
            self.job, self._task, self._superseded = job, BackgroundTask(job.work, job.title), False

    def stop(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def wait(self) -> None:
        """For unloading. What a task holds must be freed here, and not on its thread."""
        if self._task is not None:
            self._task.discard()
        self.job = self._task = None

    def collect(self) -> bool:
        """Hand over the result, if the work has ended."""
        job, task = self.job, self._task
        if job is None or task is None or not task.ended:
            return False
        self.job = self._task = None
        if self._superseded:
            task.discard()
            return True
        try:
            job.done(task.result())
        except Cancelled:
            job.subject.problem = tr("Stopped.")
        except WtiError as error:
            job.subject.problem = str(error)
        except Exception:
            log_failure()
            job.subject.problem = tr("Something went wrong. The Log Messages panel has the details.")
        return True
