"""The briefing for a roster: a plan's, with the best fixed plan beside it."""

from __future__ import annotations

from dataclasses import replace

from ..core.language import tr
from ..core.results import Outcome
from ..core.roster_results import RosterOutcome
from .context import Context
from .one_plan import outcome_page
from .page import Page
from .portfolio import portfolio_page
from .roster_lines import against_fixed, compared_values, teams_remark


def roster_page(roster: RosterOutcome, context: Context) -> Page:
    outcome = roster.outcome
    page = (
        outcome_page(outcome, context) if isinstance(outcome, Outcome) else portfolio_page(outcome, context)
    )
    value, *others = page.figures
    # Where the plan leaks, that figure is the whole network's, and the fixed plan's is not.
    if not roster.leaks:
        fixed = tr("best fixed plan: {value}").format(value=compared_values(roster)["fixed"])
        value = replace(value, detail=f"{value.detail}\n{fixed}")
    return replace(
        page,
        summary=[against_fixed(roster), *page.summary],
        figures=[value, *others],
        basis=replace(page.basis, proof=[*page.basis.proof, *teams_remark(roster)]),
    )
