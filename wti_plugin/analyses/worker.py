"""What runs in an executor's worker. It keeps what jobs share, so that it is sent there once."""

from __future__ import annotations

import os
import threading
import traceback
import uuid
from dataclasses import dataclass
from typing import Any

from ..core.catalogue import use_language
from ..core.errors import WtiError
from ..core.language import tr
from ..core.monitor import Monitor
from .allocator import keeping_freed_memory
from .serialisation import NOTHING_SHARED, Shared

_MOST_KEPT = 4


@dataclass(frozen=True)
class Failure:
    """A job that gave no answer. `error` is the name of the exception's class."""

    error: str
    message: str
    # Empty for a `WtiError`, whose message says it all.
    traceback: str = ""

    @classmethod
    def of(cls, error: BaseException) -> Failure:
        kind = type(error)
        lines = (
            []
            if isinstance(error, WtiError)
            else traceback.format_exception(kind, error, error.__traceback__)
        )
        return cls(kind.__name__, str(error), "".join(lines))

    def __str__(self) -> str:
        return f"{self.error}: {self.message}" if self.traceback else self.message


@dataclass(frozen=True)
class Order:
    """`job` is the packed work and its item, and `key` names what it shares.

    An order that brings the `parcel` to a worker who lacked it comes straight back, unless it is `urgent`.
    Dask takes equal calls for one call, so each order has a `ticket` of its own.
    """

    key: str
    job: bytes
    language: str
    ticket: str
    parcel: bytes = b""
    urgent: bool = False


@dataclass(frozen=True)
class Reply:
    """`done` is the packed answer and what was said, or empty if the job was not run."""

    worker: str
    done: bytes = b""


class _Store:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.kept: dict[str, Shared] = {}
        self._name = uuid.uuid4().hex

    @property
    def worker(self) -> str:
        """A forked process inherits the name, but not the number."""
        return f"{self._name}-{os.getpid()}"

    def keep(self, key: str, shared: Shared) -> None:
        self.kept[key] = shared
        if len(self.kept) > _MOST_KEPT:
            del self.kept[next(iter(self.kept))]
            # Whoever sent that must not take us for the worker who has it.
            self._name = uuid.uuid4().hex


_STORE = _Store()


def serve(order: Order) -> Reply:
    with _STORE.lock:
        worker, lacked = _STORE.worker, order.key not in _STORE.kept
        if lacked and order.parcel:
            _STORE.keep(order.key, NOTHING_SHARED.unpack(order.parcel))
        if lacked and not order.urgent:
            return Reply(worker)
        shared = _STORE.kept[order.key]
    if tr("en") != order.language:
        use_language(order.language)
    said: list[tuple[bool, str]] = []
    monitor = Monitor(
        on_info=lambda text: said.append((False, text)), on_warning=lambda text: said.append((True, text))
    )
    work, item = shared.unpack(order.job)
    answer: Any
    try:
        with keeping_freed_memory():
            answer = work(shared.content, item, monitor)
    except Exception as error:
        answer = Failure.of(error)
    return Reply(worker, shared.pack((answer, said)))
