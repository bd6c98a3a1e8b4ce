"""Independent solves on a process pool or a Dask cluster give what they give in turn."""

import os
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pandas as pd
import pytest

from support.executors import Counting, noise, only_at_home, pick
from wti_plugin import Additive, Cancelled, InputError, Monitor, Study, load_sample, use_language
from wti_plugin.analyses import worker
from wti_plugin.analyses.jobs import run_all, try_all

MEGABYTE = 1e6
CASES = [{"budget": 500}, {"origin": "XXX"}, {"origin": "NBO", "destination": "BKK"}, {"p_flight": 0.4}]


def spawned(workers):
    return ProcessPoolExecutor(workers, get_context("spawn"))


@pytest.fixture(scope="module")
def pool():
    with spawned(2) as executor:
        yield executor


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed", reason="Dask is not installed")
    loopback = {"host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as local:  # noqa: SIM117
        with distributed.Client(local) as client:
            yield client.get_executor()


@pytest.fixture(params=["pool", "cluster"])
def executor(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(
        sample.airports, sample.routes, origin="JNB", destination="HKG", model="pmm", fare_field="fare"
    )


def test_what_jobs_share_goes_to_each_worker_and_never_comes_back(executor):
    numbers, counted, monitor = noise(0), Counting(executor), Monitor()
    answers = try_all(pick, numbers, range(60), monitor, counted)
    assert [picked for picked, _ in answers] == numbers[:60].tolist()
    assert all(shared is numbers for _, shared in answers)
    assert monitor.warnings == [f"at {at}" for at in range(60)]
    # One for each of two workers. The executor chooses the worker, so a copy may go astray.
    assert 0.9 * MEGABYTE < sum(counted.sent) < 8 * MEGABYTE
    assert sum(counted.received) < 0.1 * MEGABYTE


def test_one_worker_is_sent_one_copy_until_it_has_made_room_for_others():
    def copies(seed):
        counted = Counting(executor)
        assert len(run_all(pick, noise(seed), range(20), Monitor(), counted)) == 20
        return round(sum(counted.sent) / MEGABYTE)

    with spawned(1) as executor:
        assert [copies(seed) for seed in (1, 1, 2, 3, 4, 5, 1)] == [1, 0, 1, 1, 1, 1, 1]


def test_jobs_end_even_if_every_order_meets_a_new_worker(monkeypatch):
    class Forgetful(Executor):
        def submit(self, function, order):
            monkeypatch.setattr(worker, "_STORE", worker._Store())
            future = threads.submit(function, order)
            future.result()
            return future

    with ThreadPoolExecutor(1) as threads:
        assert run_all(only_at_home, os.getpid(), [0, 1, 2], Monitor(), Forgetful()) == [0, 1, 2]


def test_a_batch_equals_the_serial_one_and_outlives_a_failed_case(study, executor):
    monitors = Monitor(), Monitor()
    serial, parallel = (
        study.batch("solve", CASES, budget=900, executor=each, monitor=monitor)
        for each, monitor in zip((None, executor), monitors)
    )
    pd.testing.assert_frame_equal(serial.output, parallel.output)
    pd.testing.assert_frame_equal(serial.results[3].routes, parallel.results[3].routes)
    assert monitors[0].warnings == monitors[1].warnings
    assert monitors[1].warnings[-1].startswith("Case 2 failed. Origin: there is no airport")
    assert list(parallel.failures) == [1] and parallel.results[1] is None
    assert parallel.results[0].objective == study.solve(500).objective
    assert parallel.results[3].objective == study.solve(900, p_flight=0.4).objective


def test_a_comparison_equals_the_serial_one(study, pool):
    serial, parallel = (study.compare(900, executor=each) for each in (None, pool))
    pd.testing.assert_frame_equal(serial.output, parallel.output)
    pd.testing.assert_frame_equal(serial.plan_routes, parallel.plan_routes)
    assert serial.warnings == parallel.warnings


def test_a_robust_plan_equals_the_serial_one_and_its_stages_share_one_network(study, executor, monkeypatch):
    keys, submit = set(), executor.submit
    monkeypatch.setattr(executor, "submit", lambda serve, order: keys.add(order.key) or submit(serve, order))
    scenarios = {"model": [None, "dmm", "ntm"], "p_flight": [0.4, None, None]}
    serial, parallel = (
        study.robust_plan(700, scenarios=scenarios, executor=each) for each in (None, executor)
    )
    for table in ("output", "routes", "actions", "unknowns"):
        pd.testing.assert_frame_equal(getattr(serial, table), getattr(parallel, table))
    assert (serial.figures, serial.warnings, len(keys)) == (parallel.figures, parallel.warnings, 1)


def test_a_portfolios_even_split_equals_the_serial_one(study, pool):
    flows, counted = {"origin": ["JNB", "NBO"], "destination": ["HKG", "BKK"]}, Counting(pool)
    serial, parallel = (study.portfolio(600, corridors=flows, executor=each) for each in (None, counted))
    assert counted.sent and serial.figures == parallel.figures and serial.even_split > serial.baseline


def test_a_sweeps_other_penalties_equal_the_serial_ones(study, pool):
    serial, parallel = (
        [
            (each.penalty, point.solution.objective)
            for each in study.sweep([300, 900], penalties=[200, 5000], executor=executor).penalty_sweeps
            for point in each.sweep.points
        ]
        for executor in (None, pool)
    )
    assert serial == parallel and len(set(serial)) == 4


def test_results_share_the_studys_network(study, pool):
    network = study.problem.source.network
    for executor in (None, pool):
        _, _, elsewhere, changed = study.batch("solve", CASES, budget=300, executor=executor).results
        assert elsewhere.source.network is network
        assert changed.source.network.routes.fare is network.routes.fare
        assert "graph" not in vars(elsewhere.answer.game)


def test_a_trafficker_that_cannot_travel_still_runs_at_home(study, pool):
    class Local(Additive):
        name = "local"

        def lengths(self, fare, penalty, detection):
            return fare + penalty * detection

    assert study.batch("solve", CASES[:1], model=Local()).results[0].status == "optimal"
    with pytest.raises(InputError, match="cannot be sent to workers"):
        study.batch("solve", CASES[:1], model=Local(), executor=pool)


def test_a_part_that_fails_in_a_worker_is_reported_and_done_here(pool):
    monitor = Monitor()
    assert run_all(only_at_home, os.getpid(), [0, 1, 2], monitor, pool) == [0, 1, 2]
    assert monitor.warnings == [
        "Job 2 of 3 failed in a worker, so it is done again here. MemoryError: too little here"
    ]


def test_a_worker_that_dies_loses_no_finished_job():
    numbers = noise(0)
    with spawned(1) as executor:
        first, second, died = try_all(pick, numbers, [0, 1, -2], Monitor(), executor)
        (refused,) = try_all(pick, numbers, [0], Monitor(), executor)
    assert [first[0], second[0]] == numbers[:2].tolist()
    assert died.error == refused.error == "BrokenProcessPool"


def test_workers_speak_the_callers_language(pool):
    use_language("fr")
    try:
        (failure,) = try_all(pick, None, [-1], Monitor(), pool)
    finally:
        use_language("en")
    assert [str(failure), str(*try_all(pick, None, [-1], Monitor(), pool))] == ["Origine", "Origin"]


def test_a_cancel_stops_the_wait(pool):
    counted = Counting(pool)
    with pytest.raises(Cancelled):
        run_all(pick, noise(9), range(50), Monitor(is_cancelled=lambda: bool(counted.sent)), counted)


def test_an_empty_cell_of_the_cases_keeps_the_studys_value(study):
    cases = pd.DataFrame({"origin": ["NBO", None], "budget": [None, 500]})
    found = study.batch("solve", cases, budget=900).output.objective.tolist()
    assert found == [study.solve(900, origin="NBO").objective, study.solve(500).objective]


@pytest.mark.parametrize(
    ("question", "cases", "executor", "message"),
    [
        ("slove", CASES, None, "question must be one of these, but is 'slove': compare, .*, solve, sweep"),
        ("solve", [{"budgett": 1}], None, "no setting named 'budgett'"),
        ("solve", [500], None, "list of dictionaries"),
        ("solve", CASES, 2, "client.get_executor"),
    ],
)
def test_a_slip_stops_a_batch_before_it_starts(study, question, cases, executor, message):
    with pytest.raises(InputError, match=message):
        study.batch(question, cases, executor=executor)
