"""The tools' entry points, until they are given results by `Study`."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...study import results
from .writing import write_result


def _write(kind: type[results.Result], run: Any, source: Any, answer: Any) -> dict[str, Any]:
    write_result(run.delivery, kind(answer, source))
    return {}


write_outcome = partial(_write, results.PlanResult)
write_corridor = partial(_write, results.CorridorResult)
write_sweep = partial(_write, results.SweepResult)
write_comparison = partial(_write, results.ComparisonResult)
write_portfolio = partial(_write, results.PortfolioResult)
