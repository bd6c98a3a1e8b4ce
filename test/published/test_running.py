"""Cancelling, time limits, size limits, threads and missing streams."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import pytest

from support.small_games import complete_game, game_over, lenient_stopovers
from wti_plugin.core.enums import Method, Model, Status
from wti_plugin.core.errors import Cancelled, InputError, TooLargeError
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.solvers.highs import wait_for_solver_threads
from wti_plugin.solvers.published import formulation
from wti_plugin.solvers.published.interdiction import Instance
from wti_plugin.solvers.published.solve import FORMULATIONS, solve_published


def solve(game, budget, method=Method.PUBLISHED, monitor=None, deadline=None, start=None):
    return solve_published(game, budget, method, monitor or Monitor(), deadline or Deadline(), start)


class Alarm(Deadline):
    """Passes once the progress that it is told of reaches a mark."""

    def __init__(self, mark):
        self.mark, self.reached = mark, 0.0

    def hear(self, fraction):
        self.reached = max(self.reached, fraction)

    @property
    def remaining(self):
        return 0.0 if self.reached >= self.mark else 1000.0


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
@pytest.mark.parametrize("checks", [0, 30, 700])
def test_cancelling_while_building_is_silent(model, checks, caplog):
    calls, progress = count(), []
    monitor = Monitor(is_cancelled=lambda: next(calls) >= checks, on_progress=progress.append)
    with pytest.raises(Cancelled):
        solve(complete_game(6, model), 1000, monitor=monitor)
    assert progress == []
    assert caplog.records == []


def test_cancelling_inside_the_solver():
    progress = []
    monitor = Monitor(is_cancelled=lambda: len(progress) > 1, on_progress=progress.append)
    with pytest.raises(Cancelled):
        solve(complete_game(14, Model.DMM), 2500, monitor=monitor)
    wait_for_solver_threads()


@pytest.mark.parametrize("model", list(Model))
def test_no_time_at_all_gives_the_plan_in_place_and_the_ceiling(model):
    game = complete_game(3, model)
    solution = solve(game, 1000, deadline=Deadline(0))
    assert solution.status is Status.TIME_LIMIT
    assert (solution.objective, solution.spent, solution.bound) == (game.baseline, 0, game.ceiling)


def test_a_time_limit_inside_the_solver_keeps_a_true_bound():
    game = complete_game(30, Model.DMM)
    solution = solve(game, 4000, deadline=Deadline(2))
    # The destination and the 30 flights into it, for 1,500, already force this much.
    attainable = 1 - 0.95 * 0.68
    assert game.baseline <= solution.objective == game.value(solution.plan) <= solution.bound
    assert attainable - 1e-9 <= solution.bound <= game.ceiling
    assert solution.spent <= 4000


def test_a_warm_start_survives_the_time_limit():
    game = lenient_stopovers(Model.PMM)
    start = solve(game, 340).plan
    alarm = Alarm(0.1)
    solution = solve(game, 1000, monitor=Monitor(on_progress=alarm.hear), deadline=alarm, start=start)
    assert (solution.status, solution.objective, solution.bound) == (Status.TIME_LIMIT, 2800, 3188)


def test_a_start_over_the_budget_is_ignored():
    game = lenient_stopovers(Model.PMM)
    assert solve(game, 340, start=solve(game, 1000).plan).objective == 2800


@pytest.mark.parametrize("model", list(Model))
def test_a_warm_start_satisfies_every_row(model):
    game = complete_game(2, model)
    plan = solve(complete_game(2, Model.DJA), 900).plan if model is not Model.NTM else solve(game, 500).plan
    built = FORMULATIONS[model](Instance(game, 900, lambda: None))
    x, program = built.solution(plan), built.program
    rows = program.matrix @ x
    assert (rows >= program.row_lower - 1e-9).all() and (rows <= program.row_upper + 1e-9).all()
    assert game.value_of_length(x[built.worth_column]) == pytest.approx(game.value(plan))


@pytest.mark.parametrize("model", list(Model))
def test_the_size_in_a_refusal_is_the_true_size(model, monkeypatch):
    game = complete_game(3, model)
    rows, columns = FORMULATIONS[model](Instance(game, 500, lambda: None)).program.matrix.shape
    monkeypatch.setattr(formulation, "MAX_ROWS", rows - 1)
    with pytest.raises(TooLargeError, match=f"{columns:,} variables and {rows:,} constraints"):
        solve(game, 500)


def test_four_legs_on_a_dense_network_are_refused_before_building():
    with pytest.raises(TooLargeError, match=r"S-T.*PMM.*past the limit of 1,500,000.*fast method"):
        solve(complete_game(15, Model.PMM, max_legs=4), 1000)


def test_pmdj_is_only_for_pmm():
    with pytest.raises(InputError, match="only to PMM"):
        solve(game_over({("S", "T"): 1}, Model.DMM), 100, Method.PMDJ)


def test_several_solves_at_once_agree_with_one_at_a_time():
    def answer(model):
        solution = solve(lenient_stopovers(model), 700)
        return solution.objective, solution.spent

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(answer, [*Model, *Model])) == [answer(model) for model in Model] * 2


def test_first_imports_on_several_threads_with_no_standard_streams():
    script = """
import sys
from concurrent.futures import ThreadPoolExecutor
report, sys.stdout, sys.stderr = sys.stdout, None, None

def run(model):
    from wti_plugin.solvers.published.solve import solve_published
    from support.small_games import lenient_stopovers
    from wti_plugin.core import enums, monitor
    game = lenient_stopovers(enums.Model(model))
    return solve_published(game, 340, enums.Method.PUBLISHED, monitor.Monitor(), monitor.Deadline()).objective

with ThreadPoolExecutor(3) as pool:
    report.write(repr((list(pool.map(run, [2, 2, 2])), sys.stdout, sys.stderr)))
"""
    root = Path(__file__).parents[2]
    prelude = f"import sys; sys.path[:0] = {[str(root), str(root / 'test')]!r}\n"
    done = subprocess.run(
        [sys.executable, "-c", prelude + script], capture_output=True, text=True, timeout=120
    )
    assert (done.stdout, done.stderr) == ("([2800.0, 2800.0, 2800.0], None, None)", "")
