"""The one door to HiGHS: matrices in, numbers out, with nothing printed and no stream redirected."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Callable

import highspy
import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, vstack

from ..core.errors import Cancelled, SolverError
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.notices import Concern

_THREAD_NAME = "wti-highs"
_POLL_SECONDS = 0.05
# HiGHS may overrun its own time limit, in presolve above all.
_GRACE_SECONDS = 1.0
# A relaxation stops to look up this often. A callback would wait for the GIL at every iteration.
_ITERATIONS_AT_A_TIME = 1500
_Status = highspy.HighsModelStatus
_NO_SOLUTION = (_Status.kInfeasible, _Status.kUnboundedOrInfeasible, _Status.kObjectiveBound)
_SETTLED = (*_NO_SOLUTION, _Status.kOptimal, _Status.kModelEmpty)
_AT_A_LIMIT = (_Status.kTimeLimit, _Status.kSolutionLimit, _Status.kObjectiveTarget)
# HiGHS's tolerances are absolute, so rounding alone can break a row with larger coefficients than this.
_LARGEST_PLAIN_COEFFICIENT = 1024.0
_LARGEST_PLAIN_COST = 2.0**15
# Tried in turn, each from scratch, when HiGHS ends without an answer. None of them loosens a tolerance.
_LINEAR_RESCUES: tuple[dict[str, Any], ...] = (
    {},
    {"simplex_scale_strategy": 0},
    {"simplex_strategy": 4},
    # A run with presolve cannot go on from where it was stopped.
    {"presolve": "on", "simplex_iteration_limit": 1_000_000},
)
_INTEGER_RESCUES: tuple[dict[str, Any], ...] = ({"presolve": "off"}, {"random_seed": 1})
# This version's presolve can call a worse solution optimal (HiGHS issues 2957, 3002 and 3043).
_PRESOLVE_IS_WRONG = (highspy.HIGHS_VERSION_MAJOR, highspy.HIGHS_VERSION_MINOR) == (1, 14)


class OutOfTime(Exception):
    """The search must end here, with the best plan and the bound that it has."""


class Stuck(OutOfTime):
    """HiGHS can get no further, whatever the time."""


def stuck(monitor: Monitor) -> Stuck:
    """Tells the user, once, why a result is unproven although there was time left."""
    message = tr(
        "The solver met numerical trouble, so a search ended early, as it would at the time limit. Every "
        "value and bound shown still holds. More time will not help, but rounder costs may."
    )
    if message not in monitor.warnings:
        monitor.warn(message, Concern.UNPROVEN)
    return Stuck()


@dataclass(frozen=True)
class MatrixProgram:
    """Minimise cost·x with `row_lower` <= `matrix` x <= `row_upper`, and x between its bounds."""

    cost: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    integer: np.ndarray
    matrix: csr_matrix
    row_lower: np.ndarray
    row_upper: np.ndarray


@dataclass(frozen=True)
class IntegerAnswer:
    """`x` is the best solution found, if any, and `bound` a proven floor on the objective."""

    x: np.ndarray | None
    bound: float
    timed_out: bool


@dataclass(frozen=True)
class LinearAnswer:
    x: np.ndarray
    objective: float


def version() -> str:
    return str(highspy.Highs().version())


def wait_for_solver_threads() -> None:
    """Wait for cancelled runs to wind down, so that nothing of ours outlives the plugin."""
    for thread in threading.enumerate():
        if thread.name == _THREAD_NAME:
            thread.join()


def solve_integer(
    program: MatrixProgram,
    monitor: Monitor,
    deadline: Deadline,
    start: np.ndarray | None = None,
    options: Mapping[str, Any] | None = None,
    on_gap: Callable[[float, float], None] | None = None,
) -> IntegerAnswer:
    """Solve to a zero gap, unless `options` say otherwise. `on_gap` gets the best objective and the bound."""
    for rescue in ({}, *_INTEGER_RESCUES):
        if deadline.passed:
            return IntegerAnswer(None, -math.inf, True)
        settings = {"mip_rel_gap": 0.0, "time_limit": deadline.remaining, **(options or {}), **rescue}
        if answer := _integer_answer(_load(program, settings), monitor, deadline, start, on_gap):
            return answer
    stuck(monitor)
    return IntegerAnswer(None, -math.inf, True)


def _integer_answer(
    highs: highspy.Highs,
    monitor: Monitor,
    deadline: Deadline,
    start: np.ndarray | None,
    on_gap: Callable[[float, float], None] | None,
) -> IntegerAnswer | None:
    """None if HiGHS fails."""
    if start is not None:
        solution = highspy.HighsSolution()
        solution.col_value = start
        highs.setSolution(solution)
    stop = threading.Event()
    gap = [math.inf, -math.inf]
    best: list[np.ndarray | None] = [None]

    def look_up(event: Any) -> None:
        gap[:] = event.data_out.mip_primal_bound, event.data_out.mip_dual_bound
        event.data_in.user_interrupt = stop.is_set()

    def keep(event: Any) -> None:
        best[0] = np.array(event.data_out.mip_solution)

    highs.cbMipInterrupt.subscribe(look_up)
    highs.cbMipImprovingSolution.subscribe(keep)
    try:
        _run(highs.run, stop, monitor, deadline, (lambda: on_gap(*gap)) if on_gap else None)
    except (OutOfTime, Cancelled) as stopped:
        # Presolve calls nothing back and can last minutes, but it does watch the time limit.
        highs.setOptionValue("time_limit", 0.0)
        if isinstance(stopped, Cancelled):
            raise
        return IntegerAnswer(best[0], gap[1], True)
    status, info = highs.getModelStatus(), highs.getInfo()
    if status in _NO_SOLUTION:
        return IntegerAnswer(None, math.inf, False)
    if status not in (_Status.kOptimal, *_AT_A_LIMIT):
        return None
    found = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    x = np.array(highs.getSolution().col_value) if found else None
    return IntegerAnswer(x, info.mip_dual_bound, status == _Status.kTimeLimit)


class Relaxation:
    """A linear program that grows, and is solved again from its last basis."""

    def __init__(self, monitor: Monitor, steepest_edge: bool = False, largest_cost: float = 1.0) -> None:
        """Steepest-edge pricing costs more to start, which pays only where solves take many iterations."""
        self._monitor = monitor
        # Costs in the millions make its ratio test give up. A power of two rounds nothing.
        self._cost_scale = 2.0 ** -max(0, math.ceil(math.log2(largest_cost / _LARGEST_PLAIN_COST)))
        self._running = threading.Lock()
        self._model = _configured(
            {
                "presolve": "off",
                "dual_feasibility_tolerance": max(1e-7 * self._cost_scale, 1e-9),
                "solver": "simplex",
                "simplex_iteration_limit": _ITERATIONS_AT_A_TIME * (3 if steepest_edge else 1),
                "simplex_dual_edge_weight_strategy": 2 if steepest_edge else 1,
            }
        )

    @property
    def _highs(self) -> highspy.Highs:
        """A run that was abandoned at a deadline must end before anything touches its model."""
        while not self._running.acquire(timeout=_POLL_SECONDS):
            self._monitor.check()
        self._running.release()
        return self._model

    def expect_long_solves(self) -> None:
        """Steepest-edge pricing from here on, and no scaling, for rows whose coefficients are near 1."""
        _set_options(self._highs, {"simplex_dual_edge_weight_strategy": 2, "simplex_scale_strategy": 0})

    def add_columns(self, cost: np.ndarray) -> None:
        """Columns between 0 and 1."""
        count, none, cost = len(cost), np.empty(0, np.int32), cost * self._cost_scale
        self._highs.addCols(count, cost, np.zeros(count), np.ones(count), 0, none, none, np.empty(0))

    def add_rows(self, matrix: csr_matrix, lower: np.ndarray) -> None:
        matrix, lower = _balanced(matrix, lower)
        upper = np.full(len(lower), np.inf)
        self._highs.addRows(len(lower), lower, upper, matrix.nnz, matrix.indptr, matrix.indices, matrix.data)

    def delete_rows(self, rows: np.ndarray) -> None:
        self._highs.deleteRows(len(rows), rows.astype(np.int32))

    def loose_rows(self) -> np.ndarray:
        """A mask of the rows that the last solution does not rest on. Deleting them keeps the basis."""
        basic = self._highs.getBasicVariables()[1]
        loose = np.zeros(self._highs.getNumRow(), bool)
        loose[-1 - basic[basic < 0]] = True
        return loose

    def set_costs(self, columns: np.ndarray, costs: np.ndarray) -> None:
        self._highs.changeColsCost(len(columns), columns.astype(np.int32), costs * self._cost_scale)

    def set_bounds(self, columns: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> None:
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

    def whole(self, cutoff: float) -> MatrixProgram:
        """The same program in whole numbers, with a row that keeps its objective to `cutoff`."""
        model = self._highs.getLp()
        entries, cost = model.a_matrix_, np.array(model.col_cost_)
        layout = csr_matrix if entries.format_ == highspy.MatrixFormat.kRowwise else csc_matrix
        matrix = layout((entries.value_, entries.index_, entries.start_), (model.num_row_, model.num_col_))
        spending, least = _balanced(csr_matrix(-cost), np.array([-cutoff * self._cost_scale]))
        lower = np.append(model.row_lower_, least)
        bounds = np.array(model.col_lower_), np.array(model.col_upper_)
        rows = vstack([matrix, spending], format="csr"), lower, np.full(len(lower), np.inf)
        return MatrixProgram(cost, *bounds, np.ones(len(cost), bool), *rows)

    def solve(self, deadline: Deadline, cutoff: float = math.inf) -> LinearAnswer | None:
        """None if there is no solution with an objective up to `cutoff`."""
        highs, stop = self._highs, threading.Event()
        highs.setOptionValue("objective_bound", cutoff * self._cost_scale)

        def run_with(settings: Mapping[str, Any]) -> bool:
            """Whether there is no more to try."""
            with _temporarily(highs, settings):
                while not stop.is_set():
                    highs.run()
                    if highs.getModelStatus() != _Status.kIterationLimit:
                        return highs.getModelStatus() in _SETTLED
            return True

        def run_to_the_end() -> None:
            with self._running:
                if run_with({}):
                    return
                for rescue in _LINEAR_RESCUES:
                    # A basis inherited through many changes can be too ill-conditioned to go on from.
                    highs.clearSolver()
                    if run_with(rescue):
                        return
                highs.clearSolver()

        if deadline.passed:
            raise OutOfTime
        _run(run_to_the_end, stop, self._monitor, deadline)
        if highs.getModelStatus() in _NO_SOLUTION:
            return None
        if highs.getModelStatus() not in _SETTLED:
            raise stuck(self._monitor)
        objective = highs.getObjectiveValue() / self._cost_scale
        return (
            None if objective > cutoff else LinearAnswer(np.array(highs.getSolution().col_value), objective)
        )


def _balanced(matrix: csr_matrix, lower: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
    """Rows that count money, brought to either side of 1 by a power of two, which rounds nothing."""
    sizes = np.abs(matrix.data)
    if sizes.max(initial=0) <= _LARGEST_PLAIN_COEFFICIENT:
        return matrix, lower
    factors = np.ones(len(lower))
    for row, own in enumerate(np.split(sizes, matrix.indptr[1:-1])):
        if own.max(initial=0) > _LARGEST_PLAIN_COEFFICIENT:
            factors[row] = 2.0 ** -round(math.log2(own.max() * own[own > 0].min()) / 2)
    data = matrix.data * np.repeat(factors, np.diff(matrix.indptr))
    return csr_matrix((data, matrix.indices, matrix.indptr), matrix.shape), lower * factors


@contextmanager
def _temporarily(highs: highspy.Highs, settings: Mapping[str, Any]) -> Iterator[None]:
    usual = {name: highs.getOptionValue(name)[1] for name in settings}
    _set_options(highs, settings)
    yield
    _set_options(highs, usual)


def _set_options(highs: highspy.Highs, options: Mapping[str, Any]) -> None:
    for name, value in {**options, **({"presolve": "off"} if _PRESOLVE_IS_WRONG else {})}.items():
        highs.setOptionValue(name, value)


def _configured(options: Mapping[str, Any]) -> highspy.Highs:
    highs = highspy.Highs()
    # One thread keeps runs repeatable, and lets several solves share a laptop.
    _set_options(highs, {"output_flag": False, "threads": 1, **options})
    return highs


def _load(program: MatrixProgram, options: Mapping[str, Any]) -> highspy.Highs:
    highs = _configured(options)
    count, matrix = len(program.cost), program.matrix
    none, columns = np.empty(0, np.int32), np.flatnonzero(program.integer).astype(np.int32)
    highs.addCols(count, program.cost, program.lower, program.upper, 0, none, none, np.empty(0))
    loaded = highs.addRows(
        matrix.shape[0],
        program.row_lower,
        program.row_upper,
        matrix.nnz,
        matrix.indptr,
        matrix.indices,
        matrix.data,
    )
    if loaded == highspy.HighsStatus.kError:
        raise _failure(highs)
    highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8))
    return highs


def _run(
    work: Callable[[], object],
    stop: threading.Event,
    monitor: Monitor,
    deadline: Deadline,
    on_poll: Callable[[], None] | None = None,
) -> None:
    """Run HiGHS in a thread of its own and watch it.

    Some of its phases never look up, so on a cancel we leave at once and it ends at its next chance.
    """
    failures: list[Exception] = []

    def guarded() -> None:
        try:
            work()
        except Exception as error:
            failures.append(error)

    monitor.check()
    overdue = Deadline(deadline.remaining + _GRACE_SECONDS)
    thread = threading.Thread(target=guarded, name=_THREAD_NAME)
    thread.start()
    try:
        thread.join(_POLL_SECONDS)
        while thread.is_alive():
            monitor.check()
            if overdue.passed:
                raise OutOfTime
            if on_poll:
                on_poll()
            thread.join(_POLL_SECONDS)
    finally:
        stop.set()
    if failures:
        raise SolverError(tr("The solver stopped without an answer: {reason}.").format(reason=failures[0]))


def _failure(highs: highspy.Highs) -> SolverError:
    reason = highs.modelStatusToString(highs.getModelStatus())
    return SolverError(tr("The solver stopped without an answer: {reason}.").format(reason=reason))
