"""What the log and the briefing both say of a roster."""

from __future__ import annotations

import numpy as np

from ..core.enums import Aim
from ..core.language import format_number, tr
from ..core.notation import format_money, told_apart
from ..core.results import Outcome
from ..core.roster_results import RosterOutcome
from .leaks import leak_caveats
from .wording import exceeds


def compared_values(roster: RosterOutcome) -> dict[str, str]:
    """A weighted sum is given as an average, which is on the corridors' own scale."""
    outcome, total = roster.outcome, 1.0
    if not isinstance(outcome, Outcome) and outcome.aim is Aim.WEIGHTED_SUM:
        total = sum(each.flow.weight for each in outcome.flows)
    return told_apart(
        roster.trafficker, fixed=roster.fixed.objective / total, value=outcome.solution.objective / total
    )


def against_fixed(roster: RosterOutcome) -> str:
    outcome, fixed = roster.outcome, roster.fixed
    solution, values = outcome.solution, compared_values(roster)
    if not exceeds(solution.objective, fixed.objective):
        if exceeds(fixed.spent * (1 - 1e-4), solution.spent):
            text = tr(
                "The best fixed plan reaches {fixed} too, but costs {fixed_cost} against the roster's {cost}."
            )
        else:
            text = tr("Being unpredictable gains nothing here: the best fixed plan reaches {fixed} too.")
    elif exceeds(fixed.objective, outcome.baseline):
        values["times"] = format_number(
            (solution.objective - outcome.baseline) / (fixed.objective - outcome.baseline), ",.2f"
        )
        text = tr(
            "Screening flights on days drawn at random reaches {value}, against {fixed} for the best fixed "
            "plan: {times} times its gain."
        )
    else:
        text = tr(
            "Screening flights on days drawn at random reaches {value}, where no fixed plan improves on "
            "{fixed}."
        )
    sentence = text.format(**values, fixed_cost=format_money(fixed.spent), cost=format_money(solution.spent))
    return " ".join([sentence, *leak_caveats(row.leak for row in roster.rows)])


def teams_remark(roster: RosterOutcome) -> list[str]:
    counts = np.unique(roster.teams)
    if np.isinf(counts).all():
        return [tr("No limit was set on the flights that an airport can screen in a day.")]
    if len(counts) == 1:
        text = tr(
            "Teams at each airport, each screening one flight a day: {count}. The fixed plan has the same."
        )
        return [text.format(count=format_number(int(counts[0])))]
    return [
        tr(
            "Each airport has its own number of teams, each screening one flight a day. The fixed plan has "
            "the same."
        )
    ]
