"""A robust plan in sentences, for the log and the briefing."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..core.language import format_percent, tr, trn
from ..core.notation import format_money
from ..core.robust_results import RobustOutcome
from .leaks import first_round_trip


def share_text(share: float) -> str:
    """Rounded down, as it is promised."""
    return format_percent(math.floor(100 * share + 1e-7) / 100)


def finding(robust: RobustOutcome) -> str:
    count, spent = len(robust.counted), format_money(robust.solution.spent)
    if not count:
        return tr("A budget of {budget} can gain nothing in any scenario.").format(
            budget=format_money(robust.outcome.budget or 0)
        )
    if first_round_trip(row.leak for row in robust.counted):
        text = trn(
            "If he takes only the ways planned for, spending {spent} keeps {kept} of the gain to be had in "
            "{count} scenario.",
            "If he takes only the ways planned for, spending {spent} keeps at least {kept} of the gain to be "
            "had in each of {count} scenarios.",
            count,
        )
    elif any(row.leak for row in robust.counted):
        text = trn(
            "If he stays in the corridor, spending {spent} keeps {kept} of the gain to be had in {count} "
            "scenario.",
            "If he stays in the corridor, spending {spent} keeps at least {kept} of the gain to be had in "
            "each of {count} scenarios.",
            count,
        )
    else:
        text = trn(
            "Spending {spent} keeps {kept} of the gain to be had in {count} scenario.",
            "Spending {spent} keeps at least {kept} of the gain to be had in each of {count} scenarios.",
            count,
        )
    return text.format(spent=spent, kept=share_text(robust.solution.objective), count=count)


def remarks(robust: RobustOutcome) -> Iterator[str]:
    if not (worst := robust.ordinary_worst):
        return
    if robust.ordinary_kept < robust.solution.objective - 1e-9:
        yield tr(
            "The ordinary plan, which trusts the given numbers, keeps only {kept} in its worst scenario, "
            "“{name}”."
        ).format(kept=share_text(robust.ordinary_kept), name=worst.scenario.name)
    else:
        yield tr("The ordinary plan, which trusts the given numbers, keeps as much in its worst scenario.")
    if robust.cost:
        yield tr("If the given numbers are right, the robust plan gives up {share} of the gain.").format(
            share=cost_text(robust)
        )
    else:
        yield tr("If the given numbers are right, the robust plan gives up nothing.")
    if robust.measurements and (best := robust.measurements[0]).worth:
        yield tr(
            "Most worth measuring: {unknown}. Once it is known, a plan can keep at least {kept}."
        ).format(unknown=best.label, kept=format_percent(math.floor(1000 * best.kept + 1e-6) / 1000, ".3g"))


def cost_text(robust: RobustOutcome) -> str:
    return format_percent(robust.cost, ".1g" if robust.cost < 0.0095 else ".0f")
