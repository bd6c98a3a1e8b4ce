"""`with` blocks that may catch an error, and leave nothing to the collector."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import wraps
from types import TracebackType
from typing import Any, Callable, Generic, TypeVar

Value = TypeVar("Value")


def catching(generator: Callable[..., Iterator[Value]]) -> Callable[..., AbstractContextManager[Value]]:
    """In place of `contextmanager`, for a generator that swallows an error or raises another.

    From Python 3.12, the first error's traceback then leads back to the frame that threw it in. That cycle
    holds every caller's frame, and so their Qt objects.
    """
    plain = contextmanager(generator)

    @wraps(generator)
    def block(*arguments: Any, **keywords: Any) -> AbstractContextManager[Value]:
        return _Block(plain(*arguments, **keywords))

    return block


class _Block(Generic[Value]):
    def __init__(self, plain: AbstractContextManager[Value]) -> None:
        self._plain = plain

    def __enter__(self) -> Value:
        return self._plain.__enter__()

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> bool | None:
        try:
            return self._plain.__exit__(kind, error, trace)
        finally:
            if error is not None:
                error.__traceback__ = trace
