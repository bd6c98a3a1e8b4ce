"""The answer to “what if the numbers are wrong?”"""

from __future__ import annotations

import math
from dataclasses import dataclass

from .checks import Action
from .enums import Status
from .game import Itinerary, tidy, tolerance
from .language import format_percent, tr
from .results import Outcome, Solution
from .scenarios import Scenario
from .traffickers import Trafficker

# In tolerances. A share of a smaller gain than this would be rounding noise.
_LEAST_GAIN = 1000


@dataclass(frozen=True, eq=False)
class Yardstick:
    """What the budget can do in one scenario: its own `best` plan, against no new action."""

    baseline: float
    best: Solution

    @property
    def settled(self) -> bool:
        return self.best.bound <= self.best.objective

    @property
    def counts(self) -> bool:
        """False if it is proven that nothing can be gained."""
        return self.is_gain(self.best.bound)

    def is_gain(self, value: float) -> bool:
        return value > self.baseline + _LEAST_GAIN * tolerance(self.baseline)

    def kept(self, value: float) -> float | None:
        """Until the best is settled, this is a share of the most that it could be."""
        if not self.counts:
            return None
        return min(1.0, tidy(round((value - self.baseline) / (self.best.bound - self.baseline), 11)))


@dataclass(frozen=True, eq=False)
class ScenarioOutcome:
    """`value` and `choice` are under the robust plan. `needs` follows `RobustOutcome.purchases`."""

    scenario: Scenario
    trafficker: Trafficker
    yardstick: Yardstick
    value: float
    ordinary_value: float
    choice: Itinerary
    leak: Itinerary | None
    # Whether the plan would be worth less here without each purchase.
    needs: tuple[bool, ...]

    @property
    def kept(self) -> float | None:
        return self.yardstick.kept(self.value)

    @property
    def ordinary_kept(self) -> float | None:
        return self.yardstick.kept(self.ordinary_value)


@dataclass(frozen=True)
class Purchase:
    """One new action of the robust plan. `at` is its route if it is on a flight, and else its airport."""

    action: Action
    at: int
    cost: float
    # Of the scenarios that count, those in which the plan would be worth less without it.
    pays_in: int
    in_ordinary_plan: bool


@dataclass(frozen=True)
class Measurement:
    """If the unknown were measured before planning, a plan could be sure to keep `kept`: `worth` more."""

    label: str
    kept: float
    worth: float
    proven: bool


@dataclass(frozen=True, eq=False)
class RobustOutcome:
    """`solution` measures the least share kept. `outcome` is the same plan under the run's own values."""

    solution: Solution
    outcome: Outcome
    # The best plan for the run's own values.
    ordinary: Yardstick
    scenarios: tuple[ScenarioOutcome, ...]
    purchases: tuple[Purchase, ...]
    # The most worth measuring first.
    measurements: tuple[Measurement, ...]
    is_default_spread: bool

    @property
    def counted(self) -> list[ScenarioOutcome]:
        return [each for each in self.scenarios if each.yardstick.counts]

    @property
    def worst(self) -> ScenarioOutcome | None:
        return min(self.counted, key=lambda each: each.kept or 0.0, default=None)

    @property
    def ordinary_worst(self) -> ScenarioOutcome | None:
        return min(self.counted, key=lambda each: each.ordinary_kept or 0.0, default=None)

    @property
    def ordinary_kept(self) -> float:
        return (worst.ordinary_kept or 0.0) if (worst := self.ordinary_worst) else 1.0

    @property
    def cost(self) -> float:
        """The share of the ordinary plan's gain that is given up, if the run's own values are right."""
        best, baseline = self.ordinary.best.objective, self.ordinary.baseline
        if not self.ordinary.is_gain(best):
            return 0.0
        return max(0.0, tidy(round((best - self.outcome.solution.objective) / (best - baseline), 11)))

    @property
    def always_paying(self) -> list[Purchase]:
        count = len(self.counted)
        return [each for each in self.purchases if each.pays_in == count]


def robust_proof(solution: Solution) -> str:
    if solution.status is Status.OPTIMAL:
        message = tr(
            "Proven optimal: no plan within the budget keeps more in its worst scenario, or then in its next "
            "worst, and no equally good plan is cheaper."
        )
    elif solution.status is Status.UNPROVEN:
        message = tr(
            "In some scenarios there were too many itineraries to check them all, so the plan may keep less "
            "than {kept}."
        )
    elif solution.bound > solution.objective:
        message = tr(
            "The time limit was reached. This plan keeps at least {kept} in every scenario, and no plan "
            "within the budget keeps more than {bound}. A longer time limit may narrow the gap."
        )
    else:
        message = tr(
            "The time limit was reached. No plan keeps more than this one's {kept} in its worst scenario, "
            "but another may do more in the other scenarios, or cost less."
        )
    # Rounded outwards, so that both still hold.
    kept, bound = math.floor(1000 * solution.objective + 1e-6), math.ceil(1000 * solution.bound - 1e-6)
    return message.format(kept=format_percent(kept / 1000, ".1f"), bound=format_percent(bound / 1000, ".1f"))
