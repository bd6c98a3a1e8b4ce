"""The order of a briefing, and its HTML."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Callable, Union
from xml.etree.ElementTree import tostring  # nosec B405

from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import written
from ..core.notices import Notice
from .assumptions import Basis, assumptions, caveats
from .context import Context
from .key_figures import KeyFigure
from .legend import legend
from .markup import Element, paragraph, tag
from .parameter_names import without_parameters
from .pictures import Picture, data_uri
from .premises import premises

Block = Union[Element, Picture]
_STYLE = Path(__file__).with_name("briefing.css")
# The page runs nothing and fetches nothing, and says so to the browser.
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_LONGEST_FIGURE = 11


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
    # Sections of its own that come before the map, each as an id, a heading and its blocks.
    first: Sequence[tuple[str, str, Sequence[Block]]] = ()
    # The same, after the actions.
    later: Sequence[tuple[str, str, Sequence[Block]]] = ()
    # Under the key figures. For one country, they make a first sheet that stands alone.
    lead: Sequence[Element] = ()
    # What it assumes of the traffickers, in place of the usual sentences.
    assumes: Sequence[str] = ()
    # Picks the warnings that belong on the first page.
    leads_with: Callable[[Notice], bool] | None = None


def render(page: Page, context: Context, monitor: Monitor) -> str:
    # An airport's code may spell a parameter's name.
    codes = page.basis.network.airport_index
    labels = {name: label for name, label in context.parameters.items() if name not in codes}
    page = replace(page, summary=[without_parameters(each, labels) for each in page.summary])
    leading: list[str] = []
    warnings: list[str] = []
    for notice in map(Notice.of, dict.fromkeys(monitor.warnings)):
        leads = page.leads_with and page.leads_with(notice)
        (leading if leads else warnings).append(without_parameters(notice, labels))
    actions = tr("What to do at each airport") if page.basis.acts_alone else tr("Actions by country")
    sections: list[tuple[str, str, Sequence[Block]]] = [
        *page.first,
        ("map", tr("Where to act"), page.map),
        ("actions", actions, page.actions),
        *page.later,
        ("rerouting", tr("How the trafficker responds"), page.rerouting),
        ("charts", tr("Charts"), page.charts),
        ("assumptions", tr("Assumptions"), assumptions(page.basis, context, warnings)),
    ]
    body = tag("main", _opening(page, context.title, leading, bool(warnings)))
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
        tag("title", tr("Briefing: {subject}").format(subject=context.title or page.subject)),
        tag("style", _STYLE.read_text("utf-8")),
    )
    document = tag("html", head, tag("body", body), lang=context.language)
    return f"<!DOCTYPE html>\n{tostring(document, 'unicode', 'html')}\n"


def _opening(page: Page, title: str, leading: Sequence[str], warned: bool) -> Element:
    today = date.today()
    figures = (
        tag("div", tag("dt", figure.label), tag(_size(figure), figure.value), tag("dd.quiet", figure.detail))
        for figure in page.figures
    )
    assumed = " ".join(premises(page.basis, today, page.assumes))
    flags = [tag("li", tag("a", text, href="#assumptions")) for text in caveats(page.basis, warned)]
    return tag(
        "header.sheet" if page.lead and page.basis.acts_alone else "header",
        tag("p.title", title) if title else None,
        tag("h1", page.finding),
        tag("p.subject", tag("span", page.subject), " ", tag("time", today.isoformat())),
        paragraph(*page.summary),
        tag("dl.figures", *figures) if page.figures else None,
        *(tag("p.weakness", each) for each in leading),
        *page.lead,
        tag("p.premises", tag("b", tr("What this assumes.")), " ", assumed),
        tag("ul.caveats", *flags) if flags else None,
    )


def _size(figure: KeyFigure) -> str:
    return "dd.long" if len(figure.value) > _LONGEST_FIGURE else "dd"


def _figure(picture: Picture, monitor: Monitor) -> Element:
    # A chart has no room for the currency, and its font may lack the sign.
    with written(currency=""):
        image = data_uri(picture, monitor)
    return tag(
        "figure",
        tag("h3", picture.title) if picture.title else None,
        tag("img", src=image, alt=picture.caption),
        legend(picture.keys) if picture.keys else None,
        tag("figcaption", picture.caption),
    )
