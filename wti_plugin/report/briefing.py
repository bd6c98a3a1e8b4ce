"""Writes the briefing for any result."""

from __future__ import annotations

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Callable, Union

from ..core.corridor import Corridor
from ..core.monitor import Monitor
from ..core.notation import written
from ..core.results import Comparison, Outcome, PortfolioOutcome, Sweep, TargetOutcome
from ..core.robust_results import RobustOutcome
from ..core.roster_results import RosterOutcome
from ..core.years import Rollout
from ..data.files.drafts import drafted
from .comparison import comparison_page
from .context import Context
from .corridor import corridor_page
from .one_plan import outcome_page, target_page
from .page import Page, render
from .portfolio import portfolio_page
from .robust import robust_page
from .rollout import rollout_page
from .roster import roster_page
from .sweep import sweep_page

Result = Union[Outcome, TargetOutcome, Sweep, Comparison, PortfolioOutcome, Corridor]
_PAGES: dict[type, Callable[[Any, Context], Page]] = {
    Outcome: outcome_page,
    TargetOutcome: target_page,
    Sweep: sweep_page,
    Comparison: comparison_page,
    PortfolioOutcome: portfolio_page,
    RobustOutcome: robust_page,
    Rollout: rollout_page,
    RosterOutcome: roster_page,
    Corridor: corridor_page,
}


def page_of(answer: Any, context: Context) -> Page:
    with _notation(context):
        return _PAGES[type(answer)](answer, context)


def _notation(context: Context) -> AbstractContextManager[None]:
    rough = not context.fine_probabilities
    return written(currency=context.currency, round_costs=True, round_probabilities=rough)


def write_briefing(path: str | Path, result: Any, context: Context, monitor: Monitor) -> None:
    """Safe on any thread. It repeats `monitor.warnings`, and a cancel leaves the file untouched."""
    with _notation(context):
        html = render(page_of(result, context), context, monitor)
    monitor.check()
    with drafted(Path(path)) as draft:
        # A file's name, as the system gives it, may hold bytes that are no text.
        draft.write_text(html, "utf-8", errors="replace")
