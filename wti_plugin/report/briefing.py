"""Writes the briefing for any result."""

from __future__ import annotations

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Callable

from ..core.monitor import Monitor
from ..core.notation import written
from ..data.files.drafts import drafted
from .context import Context
from .page import Page, render

PageMaker = Callable[[Context], Page]


def page_of(make: PageMaker, context: Context) -> Page:
    with _notation(context):
        return make(context)


def _notation(context: Context) -> AbstractContextManager[None]:
    rough = not context.fine_probabilities
    return written(currency=context.currency, round_costs=True, round_probabilities=rough)


def write_briefing(path: str | Path, make: PageMaker, context: Context, monitor: Monitor) -> None:
    """Safe on any thread. It repeats `monitor.warnings`, and a cancel leaves the file untouched."""
    with _notation(context):
        html = render(make(context), context, monitor)
    monitor.check()
    with drafted(Path(path)) as draft:
        # A file's name, as the system gives it, may hold bytes that are no text.
        draft.write_text(html, "utf-8", errors="replace")
