"""CPLEX LP and free MPS, a line at a time: neither Pyomo's writers nor HiGHS's can be cancelled.

Both state the maximisation that the program negates. Rows are equations or one-sided, and no column
goes below zero, as in every published formulation.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..highs import MatrixProgram

_OBJECTIVE = "goal"
_LP_SENSES = {"E": "=", "L": "<=", "G": ">="}


def lp_lines(
    program: MatrixProgram, columns: Sequence[str], rows: Sequence[str], notes: Sequence[str]
) -> Iterator[str]:
    yield from (f"\\ {note}" for note in notes)
    yield "Maximize"
    valued = np.flatnonzero(program.cost)
    yield from _lp_sum(_OBJECTIVE, -program.cost[valued], [columns[column] for column in valued], "")
    yield "Subject To"
    matrix = program.matrix
    for row, (name, (sense, limit)) in enumerate(zip(rows, _senses(program))):
        span = slice(matrix.indptr[row], matrix.indptr[row + 1])
        names = [columns[column] for column in matrix.indices[span].tolist()]
        yield from _lp_sum(name, matrix.data[span], names, f" {_LP_SENSES[sense]} {_number(limit)}")
    yield "Bounds"
    for name, lower, upper in zip(columns, program.lower.tolist(), program.upper.tolist()):
        yield f" {_number(lower)} <= {name}" + (f" <= {_number(upper)}" if upper < math.inf else "")
    # Not "Binary", which some readers take as leave to forget the bounds.
    yield "General"
    yield from (f" {columns[column]}" for column in np.flatnonzero(program.integer))
    yield "End"


def mps_lines(
    program: MatrixProgram, columns: Sequence[str], rows: Sequence[str], notes: Sequence[str]
) -> Iterator[str]:
    yield from (f"* {note}" for note in notes)
    yield from ("NAME interdiction FREE", "OBJSENSE", "    MAX", "ROWS", f" N {_OBJECTIVE}")
    yield from (f" {sense} {name}" for name, (sense, _) in zip(rows, _senses(program)))
    yield "COLUMNS"
    matrix = program.matrix.tocsc()
    for integer in (False, True):
        if integer:
            yield " MARKER 'MARKER' 'INTORG'"
        for column in np.flatnonzero(program.integer == integer):
            name, span = columns[column], slice(matrix.indptr[column], matrix.indptr[column + 1])
            # A column in no row must still be declared.
            if program.cost[column] or span.start == span.stop:
                yield f" {name} {_OBJECTIVE} {_number(-program.cost[column])}"
            for row, value in zip(matrix.indices[span].tolist(), matrix.data[span].tolist()):
                yield f" {name} {rows[row]} {_number(value)}"
    yield from (" MARKER 'MARKER' 'INTEND'", "RHS")
    yield from (f" RHS {name} {_number(limit)}" for name, (_, limit) in zip(rows, _senses(program)) if limit)
    yield "BOUNDS"
    for name, lower, upper in zip(columns, program.lower.tolist(), program.upper.tolist()):
        if lower == upper:
            yield f" FX BOUND {name} {_number(lower)}"
            continue
        if lower:
            yield f" LO BOUND {name} {_number(lower)}"
        if upper < math.inf:
            yield f" UP BOUND {name} {_number(upper)}"
    yield "ENDATA"


def _senses(program: MatrixProgram) -> Iterator[tuple[str, float]]:
    for lower, upper in zip(program.row_lower.tolist(), program.row_upper.tolist()):
        yield ("E", lower) if lower == upper else ("L", upper) if upper < math.inf else ("G", lower)


def _lp_sum(label: str, coefficients: np.ndarray, names: Sequence[str], ending: str) -> Iterator[str]:
    """Five terms a line, since readers limit a line's length."""
    terms = [
        f"{'-' if value < 0 else '+'} {_number(abs(value))} {name}"
        for value, name in zip(coefficients.tolist(), names)
    ]
    for first in range(0, len(terms), 5):
        opening = f" {label}: " if first == 0 else "   "
        yield opening + " ".join(terms[first : first + 5]) + (ending if first + 5 >= len(terms) else "")


def _number(value: float) -> str:
    """The shortest text that reads back as the same double."""
    return repr(float(value) + 0.0).removesuffix(".0")
