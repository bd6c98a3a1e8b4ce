"""Threads give what one core gives, and leave nothing behind."""

import gc
import os
import platform
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from support.random_games import random_budgets
from support.ruled_games import ruled_game
from wti_plugin.analyses import spare_cores
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.jobs import run_all
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.robust import solve_robust
from wti_plugin.analyses.spare_cores import SpareCores
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import Cancelled, InputError
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.rules import Rules


@pytest.fixture
def eager(monkeypatch):
    monkeypatch.setattr(spare_cores, "_SLOW_SECONDS", 0.0)
    return SpareCores(3)


def bought(solution):
    return [mask.tolist() for mask in solution.plan.all_masks], solution.objective, solution.status


@pytest.mark.parametrize("seed", range(2))
def test_plans_and_messages_are_those_of_one_core(seed, eager):
    game = ruled_game(seed, Model.PMM, Rules(whole_network=True), False)
    budget = sorted(random_budgets(seed, game.network))[-2]

    def answers(executor):
        said = []
        monitor = Monitor(on_info=said.append, on_warning=said.append)
        compared = compare(game, budget, Options(), monitor, executor).outcomes.values()
        robust = solve_robust(game, None, budget, Options(), monitor, executor)
        return [bought(each.solution) for each in (*compared, robust)], said

    assert answers(eager) == answers(None)


def test_slow_jobs_run_together_and_speak_in_order(eager):
    def work(together, item, monitor):
        together.wait(30)
        monitor.info(item)
        return item.upper()

    said = []
    assert run_all(work, threading.Barrier(3), "abc", Monitor(on_info=said.append), eager) == list("ABC")
    assert said == list("abc")


def test_quick_jobs_run_in_turn(monkeypatch):
    monkeypatch.setattr(spare_cores, "_SLOW_SECONDS", 1e9)

    def work(*_):
        return sum(each.name == "wti-job" for each in threading.enumerate())

    assert run_all(work, None, range(5), Monitor(), SpareCores(3)) == [1] * 5


@pytest.mark.parametrize("error", [Cancelled, InputError])
def test_a_cancel_or_an_error_stops_every_job_and_leaves_no_cycle(error, eager):
    together, met = threading.Barrier(3), threading.Event()

    def work(_shared, item, monitor):
        together.wait(30)
        met.set()
        if error is InputError and item == 0:
            raise InputError("bad")
        while True:
            monitor.check()

    gc.collect()
    gc.disable()
    try:
        try:
            run_all(work, None, range(3), Monitor(lambda: error is Cancelled and met.is_set()), eager)
        except error:
            raised = True
        assert raised
        assert not [each for each in gc.get_objects() if type(each) is spare_cores._Job]
    finally:
        gc.enable()


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="The setting is glibc's")
def test_a_job_keeps_its_memory_in_a_worker_that_dask_started():
    script = """
import resource
from wti_plugin.analyses.allocator import keeping_freed_memory
def faults():
    before = resource.getrusage(resource.RUSAGE_SELF).ru_minflt
    for _ in range(50):
        b"x" * 1_000_000
    return resource.getrusage(resource.RUSAGE_SELF).ru_minflt - before
with keeping_freed_memory():
    during = faults()
assert 10 * during < faults(), during
"""
    environment = {**os.environ, "MALLOC_TRIM_THRESHOLD_": "65536"}
    subprocess.run([sys.executable, "-c", script], env=environment, cwd=Path(__file__).parents[2], check=True)
