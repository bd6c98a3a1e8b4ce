"""Real solves in the task: cancelled, several at once, with no standard streams, and on a pool of one."""

import json
import os
import random
import subprocess
import sys
import threading

import highspy
import pytest
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition
from qgis.PyQt.QtCore import QTimer

from support.runs import TEMPORARY, Background, Log, on_hold, pool_of, rows, run, turn_events_until
from support.toy_network import table, toy
from wti_plugin.analyses.solve import Planner
from wti_plugin.core import path_enumeration
from wti_plugin.gis.task import cancel_all_and_wait, on_gui_thread
from wti_plugin.solvers.highs import wait_for_solver_threads

pytestmark = pytest.mark.usefixtures("provider")

SOLVES = [("ntm", 0), ("dmm", 0), ("pmm", 0), ("dja", 0), ("dmm", 1), ("pmm", 1), ("pmm", 2)]
FIGURES = ("OBJECTIVE", "SPENT", "STATUS")


def dense(size, **changes):
    """Every airport is joined to every other."""
    rng, codes = random.Random(size), [f"A{number}" for number in range(size)]
    fares = {f"{one}-{other}": rng.randrange(100, 200) for one in codes for other in codes if one != other}
    del fares["A0-A1"]
    airports = [{"code": code, "at": (number, number)} for number, code in enumerate(codes)]
    return toy(airports, fares, ORIGIN="A0", DESTINATION="A1", PENALTY=5000, **changes)


def figures(results):
    return [results[name] for name in FIGURES]


def in_toolbox(provider, name, parameters, log=None):
    return Background(provider.algorithm(name).create(), parameters, log)


def calling_first(monkeypatch, owner, name, action):
    original = getattr(owner, name)

    def wrapped(*arguments, **keywords):
        action(*arguments)
        return original(*arguments, **keywords)

    monkeypatch.setattr(owner, name, wrapped)


def test_a_solve_started_on_the_gui_thread_leaves_it_free_and_shows_progress(monkeypatch):
    places, progress, turned = [], [], threading.Event()
    timer, log = QTimer(), Log()
    timer.timeout.connect(turned.set)
    timer.start(1)
    log.progressChanged.connect(progress.append)

    def look(*_):
        turned.clear()
        places.append((on_gui_thread(), turned.wait(20)))

    calling_first(monkeypatch, Planner, "solve", look)
    run("pmm", log, **dense(9, BUDGET=2000))
    assert places == [(False, True)]
    assert progress == sorted(progress)
    assert len({round(each) for each in progress if 5 < each < 85}) >= 2


@pytest.mark.parametrize("threads", [1, 4])
def test_several_solves_at_once_with_no_standard_streams(provider, monkeypatch, threads):
    cases = [(name, toy(BUDGET=750, METHOD=method)) for name, method in SOLVES]
    expected = [figures(run(name, **parameters)) for name, parameters in cases]
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    with pool_of(threads) as pool:
        with on_hold(pool):
            started = [in_toolbox(provider, *case) for case in cases]
        meanwhile = run("pmm", **cases[2][1])
        ended = [each.wait() for each in started]
    assert (sys.stdout, sys.stderr) == (None, None)
    assert [each.log.errors for each in ended] == [[]] * len(cases)
    assert [figures(each.results) for each in ended] == expected
    assert figures(meanwhile) == expected[2]


def test_cancel_interrupts_highs_itself(monkeypatch):
    log, statuses, original = Log(), [], highspy.Highs.run

    def run_and_cancel(highs):
        highs.cbMipInterrupt.subscribe(lambda event: log.cancel())
        original(highs)
        statuses.append(highs.getModelStatus())

    monkeypatch.setattr(highspy.Highs, "run", run_and_cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("dmm", log, **dense(22, BUDGET=6000, METHOD=1))
    wait_for_solver_threads()
    assert statuses[-1] == highspy.HighsModelStatus.kInterrupt


def test_cancel_while_itineraries_are_enumerated(provider, monkeypatch):
    log, batches = Log(), []
    calling_first(
        monkeypatch, path_enumeration, "expand_ranges", lambda *_: (batches.append(1), log.cancel())
    )
    ended = in_toolbox(provider, "pmm", dense(25, BUDGET=500, MAX_LEGS=5), log).wait()
    assert (ended.ok, len(batches)) == (False, 1)
    assert "Cancelled" in log.text


@pytest.mark.parametrize("name", ["dmm", "pmm", "minimumbudget", "budgetsweep", "comparemodels", "portfolio"])
def test_every_analysis_stops_when_cancelled_in_mid_solve(provider, monkeypatch, name):
    log = Log()
    calling_first(monkeypatch, highspy.Highs, "run", lambda *_: log.cancel())
    parameters = dense(8, BUDGET=2000, TARGET=0.3, CORRIDORS=table({"origin": "A0", "destination": "A1"}))
    ended = in_toolbox(provider, name, parameters, log).wait()
    assert (ended.ok, ended.results, log.errors) == (False, {}, ["Cancelled before there was a result."])


@pytest.fixture
def cancelled_at_third_budget(monkeypatch):
    log = Log()

    def cancel(planner, budget, monitor):
        if budget == 900:
            log.cancel()
            while True:
                monitor.check()

    calling_first(monkeypatch, Planner, "solve", cancel)
    return log


def test_a_cancelled_sweep_returns_its_finished_budgets(cancelled_at_third_budget, tmp_path):
    log, report = cancelled_at_third_budget, tmp_path / "briefing.html"
    results = run("budgetsweep", log, **toy(BUDGETS="200,280,900,2000", OUTPUT=TEMPORARY, REPORT=str(report)))
    assert [(row["budget"], row["status"]) for row in rows(results["OUTPUT"])] == [
        (200, "optimal"),
        (280, "optimal"),
    ]
    assert (results["COMPLETE"], results["BUDGET_COUNT"], report.exists()) == (False, 2, False)
    assert "2 of 4 budgets" in log.text


def loaded_sweep(project, folder):
    destinations = {"OUTPUT": TEMPORARY, "OUTPUT_AIRPORTS": str(folder / "airports.gpkg")}
    outputs = {
        name: QgsProcessingOutputLayerDefinition(place, project) for name, place in destinations.items()
    }
    return toy(BUDGETS="200,280,900,2000", **outputs)


@pytest.mark.parametrize("dialog", ["toolbox", "batch"])
def test_a_cancelled_sweep_still_reaches_the_map(
    provider, project, cancelled_at_third_budget, tmp_path, dialog
):
    if dialog == "toolbox":
        in_toolbox(provider, "budgetsweep", loaded_sweep(project, tmp_path), cancelled_at_third_budget).wait()
    else:
        parameters = {**loaded_sweep(project, tmp_path), "OUTPUT_ROUTES": TEMPORARY}
        unloaded = run("budgetsweep", cancelled_at_third_budget, **parameters)["OUTPUT_ROUTES"]
        assert unloaded.featureCount() == 6
    turn_events_until(lambda: project.count() == 2)
    (group,) = project.layerTreeRoot().children()
    airports, curve = (node.layer() for node in group.findLayers())
    assert "cancelled" in group.name()
    assert [row["budget"] for row in rows(curve)] == [200, 280]
    assert airports.labelsEnabled()
    assert airports.thread() == curve.thread() == project.thread()


def test_unloading_the_plugin_in_mid_sweep_loads_nothing(provider, project, monkeypatch, tmp_path):
    third = threading.Event()

    def hold(planner, budget, monitor):
        while budget == 900:
            third.set()
            monitor.check()

    calling_first(monkeypatch, Planner, "solve", hold)
    started = in_toolbox(provider, "budgetsweep", loaded_sweep(project, tmp_path))
    turn_events_until(third.is_set)
    assert cancel_all_and_wait()
    started.wait()
    assert project.count() == 0


FIRST_RUNS = """
import json, sys
from wti_plugin.devtools.headless import running_qgis
from support.runs import Background, TEMPORARY, pool_of

def solve_together(provider, folder):
    layers = {name.upper(): f"{folder}/{name}.csv" for name in ("airports", "routes")}
    common = {**layers, "ORIGIN": "A", "DESTINATION": "B", "BUDGET": 200, "OUTPUT_PATHS": TEMPORARY}
    report = {"REPORT": f"{folder}/briefing.html"}
    cases = [("ntm", {}), ("dmm", report), ("dmm", {"METHOD": 1}), ("budgetsweep", {}), ("comparemodels", {})]
    started = [Background(provider.algorithm(name).create(), {**common, **own}) for name, own in cases]
    return [each.wait().results.get("STATUS", each.log.text) for each in started]

with running_qgis() as provider, pool_of(5):
    assert "pyomo" not in sys.modules and "highspy" not in sys.modules
    sys.stdout = sys.stderr = None
    statuses = solve_together(provider, sys.argv[1])
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
print(json.dumps(statuses))
"""


def test_the_first_solves_of_a_session_can_import_their_libraries_together(tmp_path, pytestconfig):
    (tmp_path / "airports.csv").write_text("code,lon,lat\nA,0,0\nB,9,9\n")
    (tmp_path / "routes.csv").write_text("origin,destination\nA,B\n")
    root = pytestconfig.rootpath
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(root), str(root / "test"), *sys.path])}
    command = [sys.executable, "-c", FIRST_RUNS, str(tmp_path)]
    ended = subprocess.run(
        command, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=200
    )
    assert ended.returncode == 0, ended.stderr
    assert json.loads(ended.stdout) == ["optimal"] * 5
