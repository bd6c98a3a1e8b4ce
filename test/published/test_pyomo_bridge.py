import numpy as np
import pyomo.core as pyo
import pytest

from wti_plugin.solvers.published.pyomo_bridge import Translation


def test_bounds_constants_fixed_variables_and_blocks():
    m = pyo.ConcreteModel()
    m.x = pyo.Var(["a", "b"], within=pyo.Binary)
    m.y = pyo.Var(bounds=(None, 7))
    m.x["b"].fix(1)
    m.goal = pyo.Objective(expr=2 * m.x["a"] + m.y, sense=pyo.maximize)
    m.between = pyo.Constraint(expr=(1, 3 * m.x["a"] + 5 * m.x["b"] - m.y + 2, 9))
    block = pyo.Block(concrete=True)
    block.w = pyo.Var(within=pyo.NonNegativeIntegers)
    block.same = pyo.Constraint(expr=block.w - 4 * m.y == 8)

    translation = Translation(m, lambda: None, named=True)
    assert translation.absorb(block, "own_") == 3
    program = translation.program()
    assert translation.column_names == ["x_a", "x_b", "y", "own_w"]
    assert translation.row_names == ["between", "own_same"]
    assert program.cost.tolist() == [-2, 0, -1, 0]
    assert (program.lower.tolist(), program.upper.tolist()) == ([0, 1, -np.inf, 0], [1, 1, 7, np.inf])
    assert program.integer.tolist() == [True, True, False, True]
    assert program.matrix.toarray().tolist() == [[3, 0, -1, 0], [0, 0, -4, 1]]
    assert (program.row_lower.tolist(), program.row_upper.tolist()) == ([-6, 8], [2, 8])


def test_a_product_of_variables_is_refused():
    m = pyo.ConcreteModel()
    m.x = pyo.Var([1, 2])
    m.product = pyo.Constraint(expr=m.x[1] * m.x[2] <= 1)
    with pytest.raises(ValueError, match="Not linear"):
        Translation(m, lambda: None)
