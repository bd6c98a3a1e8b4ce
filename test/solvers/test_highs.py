import threading

import highspy
import numpy as np
import pytest
from scipy.sparse import csr_matrix

from support.small_games import lenient_stopovers
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.core.enums import Model
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.solvers import highs


def test_solves_after_another_plugin_has_run_highs_with_more_threads():
    """HiGHS refuses a second number of threads on the thread that first ran it."""
    found = []

    def after_another_plugin():
        other = highspy.Highs()
        other.setOptionValue("output_flag", False)
        other.setOptionValue("threads", 2)
        other.addVar(0, 1)
        found.append(other.run())
        found.append(solve(lenient_stopovers(Model.PMM), 340, Options(), Monitor()).solution.objective)

    thread = threading.Thread(target=after_another_plugin)
    thread.start()
    thread.join()
    assert found == [highspy.HighsStatus.kOk, 2800]


def test_the_program_that_highs_1_14_gets_wrong():
    """Its presolve takes five whole units at 3, where 4.5 at 2 will do."""
    cost, lower, upper, integer = np.array([2.0, 3.0]), np.zeros(2), np.full(2, 10.0), np.array([False, True])
    row = csr_matrix(np.ones((1, 2))), np.array([4.5]), np.array([np.inf])
    answer = highs.solve_integer(
        highs.MatrixProgram(cost, lower, upper, integer, *row), Monitor(), Deadline()
    )
    assert (cost @ answer.x, answer.bound) == pytest.approx((9, 9))


def test_no_option_turns_a_wrong_presolve_on(monkeypatch):
    monkeypatch.setattr(highs, "_PRESOLVE_IS_WRONG", True)
    solver = highs._configured({"presolve": "on"})
    with highs._temporarily(solver, {"presolve": "on"}):
        assert solver.getOptionValue("presolve")[1] == "off"
