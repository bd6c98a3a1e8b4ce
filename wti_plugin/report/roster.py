"""The briefing for a roster: a plan's, with the best fixed plan beside it."""

from __future__ import annotations

from dataclasses import replace

from ..core.language import tr
from ..core.results import Outcome
from ..core.roster_results import RosterOutcome
from .context import Context
from .key_figures import KeyFigure
from .one_plan import outcome_page
from .page import Page
from .portfolio import portfolio_page
from .roster_lines import against_fixed, compared_values, teams_remark


def roster_page(roster: RosterOutcome, context: Context) -> Page:
    outcome = roster.outcome
    page = (
        outcome_page(outcome, context) if isinstance(outcome, Outcome) else portfolio_page(outcome, context)
    )
    fixed = KeyFigure(
        tr("Best fixed plan"), compared_values(roster)["fixed"], tr("the same flights every day")
    )
    return replace(
        page,
        summary=[against_fixed(roster), *page.summary],
        figures=[page.figures[0], fixed, *page.figures[1:]],
        basis=replace(page.basis, proof=[*page.basis.proof, *teams_remark(roster)]),
    )
