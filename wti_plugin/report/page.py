"""The order of a briefing, and its HTML."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Union
from xml.etree.ElementTree import tostring  # nosec B405

from ..core.language import tr
from ..core.monitor import Monitor
from .assumptions import Basis, assumptions, caveats
from .context import Context
from .drawing import Picture, data_uri
from .key_figures import KeyFigure
from .legend import legend
from .markup import Element, paragraph, tag

Block = Union[Element, Picture]
_STYLE = Path(__file__).with_name("briefing.css")
# The page runs nothing and fetches nothing, and says so to the browser.
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


@dataclass(frozen=True, eq=False)
class Page:
    """What one kind of result has to say. Empty sections are left out."""

    subject: str
    finding: str
    summary: Sequence[str]
    basis: Basis
    figures: Sequence[KeyFigure] = ()
    map: Sequence[Block] = ()
    actions: Sequence[Block] = ()
    rerouting: Sequence[Block] = ()
    charts: Sequence[Block] = ()


def render(page: Page, context: Context, monitor: Monitor) -> str:
    sections: list[tuple[str, str, Sequence[Block]]] = [
        ("map", tr("Where to act"), page.map),
        ("actions", tr("Actions by country"), page.actions),
        ("rerouting", tr("How the trafficker responds"), page.rerouting),
        ("charts", tr("Charts"), page.charts),
        ("assumptions", tr("Assumptions"), assumptions(page.basis, context, monitor.warnings)),
    ]
    body = tag("main", _opening(page, bool(monitor.warnings)))
    for done, (name, heading, blocks) in enumerate(sections, 1):
        if blocks:
            parts = (_figure(block, monitor) if isinstance(block, Picture) else block for block in blocks)
            body.append(tag("section", tag("h2", heading), *parts, id=name))
        monitor.progress(done / len(sections))
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        Element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", tr("Briefing: {subject}").format(subject=page.subject)),
        tag("style", _STYLE.read_text("utf-8")),
    )
    document = tag("html", head, tag("body", body), lang=context.language)
    return f"<!DOCTYPE html>\n{tostring(document, 'unicode', 'html')}\n"


def _opening(page: Page, warned: bool) -> Element:
    figures = (
        tag("div", tag("dt", figure.label), tag("dd", figure.value), tag("dd.quiet", figure.detail))
        for figure in page.figures
    )
    flags = [tag("li", tag("a", text, href="#assumptions")) for text in caveats(page.basis, warned)]
    return tag(
        "header",
        tag("h1", page.finding),
        tag("p.subject", tag("span", page.subject), " ", tag("time", date.today().isoformat())),
        paragraph(*page.summary),
        tag("dl.figures", *figures) if page.figures else None,
        tag("ul.caveats", *flags) if flags else None,
    )


def _figure(picture: Picture, monitor: Monitor) -> Element:
    return tag(
        "figure",
        tag("h3", picture.title) if picture.title else None,
        tag("img", src=data_uri(picture, monitor), alt=picture.caption),
        legend(picture.keys) if picture.keys else None,
        tag("figcaption", picture.caption),
    )
