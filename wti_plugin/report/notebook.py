"""What a notebook shows of a study or a result. It borrows the notebook's own styles."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any
from xml.etree.ElementTree import Element, tostring  # nosec B405

from ..core.language import format_number, tr
from .markup import NOTHING, paragraph, tag

_LEFT = "text-align:left"


def as_html(
    heading: str, sentences: Sequence[str], rows: Iterable[tuple[str, str, Any]], warnings: Sequence[str]
) -> str:
    """Each row is a name in code, its meaning and its value."""
    lines = (
        tag(
            "tr",
            tag("td", tag("code", name), style=_LEFT),
            tag("td", meaning, style=_LEFT),
            tag("td", _text(value)),
        )
        for name, meaning, value in rows
    )
    parts = [
        tag("h4", heading),
        *map(paragraph, sentences),
        tag("table", tag("tbody", *lines)),
        *_listed(warnings),
    ]
    # Or two amounts in dollars would be typeset as a formula.
    return tostring(tag("div.tex2jax_ignore.mathjax_ignore", *parts), "unicode", "html")


def _listed(warnings: Sequence[str]) -> list[Element]:
    items = [tag("li", each, style="white-space:pre-line") for each in warnings]
    return [tag("p", tag("b", tr("Warnings"))), tag("ul", *items)] if items else []


def _text(value: Any) -> str:
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return format_number(value, ",.10g")
    return NOTHING if value is None or value == "" else str(value)
