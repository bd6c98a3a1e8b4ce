"""Independent jobs, run here in turn or by a `concurrent.futures` executor, with the same answers.

An executor has no broadcast, and its workers may share no disk. So a job names what it shares by a digest.
A worker that lacks it hands the job back, and then one job brings it along. Workers that have it are kept
busy meanwhile, so it nearly always reaches one that does not.
"""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import suppress
from pickle import PicklingError  # nosec B403
from typing import Any, Callable, TypeVar

from ..core.errors import Cancelled, InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notices import Concern
from .serialisation import Shared
from .spare_cores import SpareCores
from .worker import Failure, Order, serve

Answer = TypeVar("Answer")
# A function at the top of a module. It takes what all jobs share, one item and a monitor.
Work = Callable[[Any, Any, Monitor], Answer]

_SECONDS_BETWEEN_CHECKS = 0.1
# As for a trafficker whose class is defined inside a function.
_UNPACKABLE = (PicklingError, AttributeError, TypeError)


def run_all(
    work: Work[Answer], shared: Any, items: Sequence[Any], monitor: Monitor, executor: Executor | None = None
) -> list[Answer]:
    """For the parts of one answer. A job that fails in a worker is reported, and done again here."""
    if isinstance(executor, SpareCores):
        return executor.run_all(work, shared, items, monitor)
    sent = _send(work, shared, items, monitor, executor)
    answers = []
    for at, item in enumerate(items):
        monitor.check()
        if sent and not isinstance(sent[at][0], Failure):
            answers.append(_heard(*sent[at], monitor))
            continue
        if sent:
            message = tr("Job {number} of {count} failed in a worker, so it is done again here. {problem}")
            monitor.warn(
                message.format(number=at + 1, count=len(items), problem=sent[at][0]), Concern.FAILED_JOB
            )
        answers.append(work(shared, item, _part(monitor, len(items) if sent else at, len(items))))
    return answers


def in_rounds(items: Sequence[Any], executor: Executor | None) -> list[Sequence[Any]]:
    """The items that are run together, for a caller who must act between one round and the next."""
    size = executor.count if isinstance(executor, SpareCores) else max(1, len(items)) if executor else 1
    return [items[at : at + size] for at in range(0, len(items), size)]


def try_all(
    work: Work[Answer], shared: Any, items: Sequence[Any], monitor: Monitor, executor: Executor | None = None
) -> list[Answer | Failure]:
    """For answers that stand alone. A job that fails leaves a `Failure` in its place."""
    if sent := _send(work, shared, items, monitor, executor):
        return [_heard(*each, monitor) for each in sent]
    answers: list[Answer | Failure] = []
    lighter = _without_caches(shared)
    for at, item in enumerate(items):
        monitor.check()
        try:
            answers.append(lighter(work(shared, item, _part(monitor, at, len(items)))))
        except Cancelled:
            raise
        except Exception as error:
            answers.append(Failure.of(error))
    return answers


def _without_caches(content: Any) -> Callable[[Any], Any]:
    """Answers are kept as a worker would send them, which is a small part of their size."""
    try:
        shared = Shared.of(content)
    except _UNPACKABLE:
        return lambda answer: answer

    def lighter(answer: Any) -> Any:
        with suppress(*_UNPACKABLE):
            return shared.unpack(shared.pack(answer))
        return answer

    return lighter


def _part(monitor: Monitor, at: int, count: int) -> Monitor:
    return monitor.part(at / count, (at + 1) / count)


def _heard(answer: Any, said: Sequence[tuple[bool, str]], monitor: Monitor) -> Any:
    for is_warning, text in said:
        (monitor.warn if is_warning else monitor.info)(text)
    return answer


def _send(
    work: Work[Any], shared: Any, items: Sequence[Any], monitor: Monitor, executor: Executor | None
) -> list[tuple[Any, Any]]:
    """Each job's answer and what it said, or nothing if there is no executor."""
    if executor is None or not items:
        return []
    if not isinstance(executor, Executor):
        problem = tr(
            "The executor must come from concurrent.futures, but is a {kind}. "
            "For Dask, use client.get_executor()."
        )
        raise InputError(problem.format(kind=type(executor).__name__))
    try:
        dispatch = _Dispatch(executor, Shared.of(shared), [(work, item) for item in items])
    except _UNPACKABLE as error:
        problem = tr("This cannot be sent to workers: {reason}. Define a trafficker of your own in a module.")
        raise InputError(problem.format(reason=error)) from None
    return dispatch.run(monitor)


class _Dispatch:
    def __init__(self, executor: Executor, shared: Shared, jobs: Sequence[Any]) -> None:
        self._executor, self._shared = executor, shared
        self._jobs = [shared.pack(job) for job in jobs]
        self._done: dict[int, tuple[Any, Any]] = {}
        # Each order's job, and the worker for whom it carries the parcel, if any.
        self._out: dict[Future, tuple[int, str]] = {}
        self._handed_back = list(range(len(jobs)))
        self._supplied: set[str] = set()
        self._carriers: set[int] = set()

    def run(self, monitor: Monitor) -> list[tuple[Any, Any]]:
        try:
            moved = True
            while len(self._done) < len(self._jobs):
                monitor.check()
                # Sent any sooner, they would only be handed back again.
                if moved or not self._out:
                    waiting, self._handed_back = sorted(self._handed_back), []
                    for job in waiting:
                        self._submit(job)
                back = wait(self._out, _SECONDS_BETWEEN_CHECKS, FIRST_COMPLETED).done
                # Carriers first, as they say who needs no parcel any more.
                moved = bool(sum(map(self._receive, sorted(back, key=lambda each: not self._out[each][1]))))
                monitor.progress(len(self._done) / len(self._jobs))
        finally:
            for future in self._out:
                future.cancel()
        return [self._done[job] for job in range(len(self._jobs))]

    def _submit(self, job: int, lacking: str = "") -> None:
        parcel = self._shared.parcel if lacking else b""
        # Some executors start a new process for every order, so a job's second trip must be its last.
        urgent = bool(lacking) and job in self._carriers
        if lacking:
            self._carriers.add(job)
        order = Order(self._shared.key, self._jobs[job], tr("en"), uuid.uuid4().hex, parcel, urgent)
        try:
            self._out[self._executor.submit(serve, order)] = job, lacking
        except Exception as error:
            self._done[job] = Failure.of(error), ()

    def _receive(self, future: Future) -> bool:
        """Whether anything has changed, other than that a job was handed back."""
        job, carried_for = self._out.pop(future)
        try:
            reply = future.result()
            if reply.done:
                self._done[job] = self._shared.unpack(reply.done)
        except Exception as error:
            self._done[job] = Failure.of(error), ()
            return True
        if carried_for:
            self._supplied.add(reply.worker)
        if reply.done:
            return True
        on_its_way = any(worker == reply.worker for _, worker in self._out.values())
        if reply.worker in self._supplied or on_its_way:
            self._handed_back.append(job)
        else:
            self._submit(job, reply.worker)
        return bool(carried_for)
