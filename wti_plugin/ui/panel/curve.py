"""What is known of value against budget, and which budget to solve next."""

from __future__ import annotations

import math

from ...core.plan import affordable
from .workbench import Answer

_STEPS = 30
# Room on the axis beyond the budget at which money stops helping.
_MARGIN = 1.2


def round_step(span: float, most_steps: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that crosses `span` in at most so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most_steps))
    return next(each * power for each in (1, 2, 5, 10) if each * power * most_steps >= span * (1 - 1e-9))


class Curve:
    def __init__(self) -> None:
        self.points: list[Answer] = []
        # Why no more points are coming, if they were stopped.
        self.problem = ""
        self.most_points = _STEPS
        self._reach = self._widest = 0.0

    def include(self, budget: float) -> None:
        """The curve runs on past a chosen budget, to show what more would buy."""
        self._widest = max(self._widest, budget)
        if budget > self._reach:
            step = round_step(2 * budget, _STEPS)
            self._reach = step * math.ceil(2 * budget / step)

    def add(self, answer: Answer) -> None:
        self.points.append(answer)

    @property
    def enough(self) -> float | None:
        """The budget at which money stops helping, once that is proven."""
        return min((each.spent for each in self.points if each.proven and each.at_ceiling), default=None)

    @property
    def span(self) -> float:
        enough = self.enough
        span = self._reach if enough is None else min(self._reach, max(self._widest, _MARGIN * enough))
        return span or 1.0

    def proven_at(self, budget: float) -> Answer | None:
        return next((each for each in self.points if each.stands_for(budget)), None)

    def best_known(self, budget: float) -> Answer | None:
        within = (each for each in self.points if affordable(each.spent, budget))
        return self.proven_at(budget) or max(within, key=lambda each: (each.value, -each.spent), default=None)

    def steps(self) -> list[Answer]:
        """By rising spend, the plans that beat every cheaper one."""
        steps: list[Answer] = []
        for each in sorted(self.points, key=lambda each: (each.spent, -each.value, not each.proven)):
            if not steps or each.value > steps[-1].value:
                steps.append(each)
        return steps

    def next_budget(self) -> float | None:
        """The far end first, then whichever is furthest from any known, so the outline comes early."""
        if self.problem or not (end := self._reach if self.enough is None else min(self._reach, self.enough)):
            return None
        tried = {each.budget for each in self.points}
        step = round_step(end, self.most_points)
        grid = [*(float(f"{step * at:.12g}") for at in range(1, math.ceil(end / step - 1e-9))), end]
        wanted = [each for each in grid if each not in tried and not self.proven_at(each)]
        if end in wanted:
            return end
        known = [0.0, *(each.spent for each in self.points), *filter(None, tried)]
        return max(wanted, key=lambda each: min(abs(each - other) for other in known), default=None)
