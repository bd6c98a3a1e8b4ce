"""Turns a linear Pyomo model into the matrix that HiGHS takes.

Pyomo's own HiGHS interfaces redirect the process's standard streams: they fail where QGIS has none,
and hang when several solves run at once. Nothing here touches any state outside the model.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable
from typing import Any, Callable

import numpy as np
import pyomo.core as pyo
from pyomo.repn.standard_repn import generate_standard_repn
from scipy.sparse import csr_matrix

from ..highs import MatrixProgram


class Translation:
    """The columns and rows of a model, in the order of their declaration.

    `watch` is called for each row, and may raise to stop. Names are kept only if `named`.
    """

    def __init__(self, model: Any, watch: Callable[[], None], named: bool = False) -> None:
        self.model = model
        self.column_names: list[str] = []
        self.row_names: list[str] = []
        self._watch, self._named = watch, named
        self._lower, self._upper, self._integer = array("d"), array("d"), array("b")
        self._row_lower, self._row_upper = array("d"), array("d")
        self._starts, self._indices, self._coefficients = array("i", [0]), array("i"), array("d")
        self._columns = self._add_variables(model, "")
        self._add_constraints(model, "", {})

    @property
    def column_count(self) -> int:
        return len(self._lower)

    def absorb(self, block: Any, prefix: str) -> int:
        """Add a free-standing block that may use the model's variables, and return its first column.

        The block can be dropped afterwards. A million live Pyomo objects take a gigabyte, and each
        garbage collection over them would freeze QGIS.
        """
        first = self.column_count
        self._add_constraints(block, prefix, self._add_variables(block, prefix))
        return first

    def columns(self, variables: Iterable[Any]) -> np.ndarray:
        return np.array([self._columns[id(variable)] for variable in variables], dtype=np.int64)

    def coefficients(self, expression: Any) -> np.ndarray:
        """What a linear expression multiplies each column by."""
        terms = _linear(expression)
        vector = np.zeros(self.column_count)
        vector[self.columns(terms.linear_vars)] = terms.linear_coefs
        return vector

    def program(self) -> MatrixProgram:
        """A program always minimises, so an objective to maximise is negated."""
        (objective,) = self.model.component_data_objects(pyo.Objective, active=True)
        parts = np.array(self._coefficients), np.array(self._indices), np.array(self._starts)
        return MatrixProgram(
            cost=self.coefficients(objective.expr) * (1 if objective.is_minimizing() else -1),
            lower=np.array(self._lower),
            upper=np.array(self._upper),
            integer=np.array(self._integer, bool),
            matrix=csr_matrix(parts, shape=(len(self._row_lower), self.column_count)),
            row_lower=np.array(self._row_lower),
            row_upper=np.array(self._row_upper),
        )

    def _add_variables(self, block: Any, prefix: str) -> dict[int, int]:
        columns = {}
        for family in block.component_objects(pyo.Var, descend_into=False):
            for index, variable in family.items():
                self._watch()
                columns[id(variable)] = self.column_count
                lower, upper = (variable.value,) * 2 if variable.fixed else variable.bounds
                self._lower.append(-math.inf if lower is None else lower)
                self._upper.append(math.inf if upper is None else upper)
                self._integer.append(variable.is_integer())
                if self._named:
                    self.column_names.append(_name(prefix, family, index))
        return columns

    def _add_constraints(self, block: Any, prefix: str, own_columns: dict[int, int]) -> None:
        for family in block.component_objects(pyo.Constraint, active=True, descend_into=False):
            for index, constraint in family.items():
                self._watch()
                terms, lower, upper = _linear(constraint.body), constraint.lb, constraint.ub
                for key in map(id, terms.linear_vars):
                    self._indices.append(own_columns[key] if key in own_columns else self._columns[key])
                self._coefficients.extend(terms.linear_coefs)
                self._starts.append(len(self._indices))
                self._row_lower.append(-math.inf if lower is None else lower - terms.constant)
                self._row_upper.append(math.inf if upper is None else upper - terms.constant)
                if self._named:
                    self.row_names.append(_name(prefix, family, index))


def _linear(expression: Any) -> Any:
    terms = generate_standard_repn(expression, quadratic=False)
    if not terms.is_linear():
        raise ValueError(f"Not linear: {expression}")
    return terms


def _name(prefix: str, family: Any, index: Any) -> str:
    parts = () if index is None else index if isinstance(index, tuple) else (index,)
    return prefix + "_".join([family.local_name, *map(str, parts)])
