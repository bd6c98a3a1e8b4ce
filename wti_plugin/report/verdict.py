"""What a comparison of models concludes, for the briefing and the log alike."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

from ..core.enums import Model
from ..core.game import trafficker_of
from ..core.language import tr
from ..core.notation import format_money, format_probability
from ..core.results import Comparison, Matchup
from .wording import exceeds

# Largest regrets that are this close are a tie.
_TIE = 0.0005


@dataclass(frozen=True, eq=False)
class Verdict:
    """The first of the `tied` is the plan to show, and `worst` is its poorest matchup."""

    comparison: Comparison
    tied: list[Model]
    worst: Matchup

    @classmethod
    def of(cls, comparison: Comparison) -> Verdict:
        outcomes = comparison.outcomes
        rising = sorted(comparison.matchups, key=lambda each: (each.relative_regret, -each.trafficker))
        worst = {each.planned_for: each for each in rising}
        regret = {model: round(worst[model].relative_regret, 9) for model in outcomes}
        safest = min(outcomes, key=lambda model: (regret[model], outcomes[model].solution.spent))
        others = (
            model for model in outcomes if model is not safest and regret[model] < regret[safest] + _TIE
        )
        return cls(comparison, [safest, *others], worst[safest])

    @property
    def finding(self) -> str:
        if len(self.tied) == 1:
            text = tr("With {budget} to spend, it is safest to plan for a trafficker who {habit}.")
        elif len(self.tied) == len(self.comparison.outcomes):
            text = tr(
                "With {budget} to spend, the plans tie: it is as safe to plan for one trafficker as for "
                "another."
            )
        else:
            text = tr("With {budget} to spend, the safest plans tie: plan for a trafficker who {habit}.")
        either = tr("{one}, or one who {other}")
        habits = reduce(lambda one, other: either.format(one=one, other=other), map(habit, self.tied))
        return text.format(budget=format_money(self.comparison.budget), habit=habits)

    def remarks(self) -> Iterator[str]:
        shown, *others = (self.comparison.outcomes[model].solution.plan for model in self.tied)
        if others and all((shown - other).is_empty and (other - shown).is_empty for other in others):
            yield tr("They are one and the same plan.")
        elif others:
            yield tr("The one shown here is for a trafficker who {habit}.").format(habit=habit(self.tied[0]))
        if exceeds(self.worst.relative_regret, 0):
            yield tr(
                "However he really behaves, that plan falls at most {regret} short of the one made for him."
            ).format(regret=format_probability(self.worst.relative_regret))
        else:
            yield tr("However he really behaves, that plan does as well as any of the others.")
        if len(self.tied) < len(self.comparison.outcomes):
            riskiest = max(self.comparison.matchups, key=lambda each: each.relative_regret)
            yield tr(
                "No mistake costs more than to plan for a trafficker who {planned} and meet one who {met}: "
                "that loses {regret}."
            ).format(
                planned=habit(riskiest.planned_for),
                met=habit(riskiest.trafficker),
                regret=format_probability(riskiest.relative_regret),
            )


def habit(model: Model) -> str:
    return tr(trafficker_of(model).habit)
