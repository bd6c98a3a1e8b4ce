"""The briefing of a national plan."""

from __future__ import annotations

from ..analyses.national_explanation import national_proof
from ..core.enums import Status
from ..core.national_results import NationalOutcome
from ..tables.national import national_label
from .assumptions import Basis
from .context import Context
from .key_figures import actions_figure, spending_figure
from .national_lines import summary
from .page import Page
from .staff import work_table


def national_page(outcome: NationalOutcome, context: Context) -> Page:
    status, first = outcome.solution.status, outcome.years[0]
    basis = Basis(
        [flow.corridor for flow in outcome.flows],
        outcome.constraints,
        [outcome.trafficker],
        [] if status is Status.EVALUATED else [national_proof(outcome)],
        status is Status.TIME_LIMIT,
    )
    *lines, finding = summary(outcome, with_work=False)
    figures = [spending_figure(first.spent, first.budget), actions_figure(first.new)]
    return Page(
        national_label(outcome),
        finding,
        lines,
        basis,
        figures,
        actions=work_table(outcome.network, first.plan),
    )
