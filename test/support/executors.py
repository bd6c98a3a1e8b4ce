"""Executors that tests can watch, and jobs that a spawned worker can import."""

import os
import pickle
from concurrent.futures import Executor

import numpy as np

from wti_plugin.core.errors import InputError
from wti_plugin.core.language import tr


class Counting(Executor):
    """Notes the bytes of each call and of each reply, as another executor would pickle them."""

    def __init__(self, executor):
        self._executor, self.sent, self.received = executor, [], []

    def submit(self, function, *arguments):
        self.sent.append(len(pickle.dumps((function, arguments))))
        future = self._executor.submit(function, *arguments)
        future.add_done_callback(self._note)
        return future

    def _note(self, future):
        if not future.cancelled() and not future.exception():
            self.received.append(len(pickle.dumps(future.result())))


def noise(seed):
    """A megabyte that cannot be compressed."""
    return np.random.default_rng(seed).random(125_000)


def pick(numbers, at, monitor):
    monitor.warn(f"at {at}")
    if at == -1:
        raise InputError(tr("Origin"))
    if at == -2:
        os._exit(1)
    return numbers[at], numbers


def only_at_home(home, at, monitor):
    if at == 1 and os.getpid() != home:
        raise MemoryError("too little here")
    return at
