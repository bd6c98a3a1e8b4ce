"""HTML built as a tree, so that no text can ever turn into markup. Nothing is ever parsed."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Union
from xml.etree.ElementTree import Element  # nosec B405

from ..core.language import format_number
from ..core.notation import notation

Content = Union[str, Element, None]
NOTHING = "–"


def tag(name: str, *children: Content, **attributes: object) -> Element:
    """`name` may end in classes, as `td.number` does. An underscore in an attribute stands for a hyphen."""
    name, *classes = name.split(".")
    element = Element(name, {key.replace("_", "-"): str(value) for key, value in attributes.items()})
    if classes:
        element.set("class", " ".join(classes))
    for child in children:
        if isinstance(child, Element):
            element.append(child)
        elif child and len(element):
            element[-1].tail = (element[-1].tail or "") + child
        elif child:
            element.text = (element.text or "") + child
    return element


def paragraph(*sentences: str) -> Element:
    return tag("p", " ".join(filter(None, sentences)))


def note(text: str) -> Element:
    return tag("p.note", text)


def subheading(text: str) -> Element:
    return tag("h3", text)


def with_detail(main: Content, detail: str) -> Element:
    """A name, followed by quieter words about it."""
    return tag("span", tag("b", main), " ", tag("span.quiet", detail) if detail else None)


def share_bar(share: float, text: str) -> Element:
    filled = tag("span", style=f"width:{min(1.0, max(0.0, share)):.0%}")
    return tag("span.share", tag("span.bar", filled), tag("span.amount", text))


def definitions(rows: Iterable[tuple[str, str]]) -> Element:
    lines = (tag("tr", tag("th", term, scope="row"), tag("td", meaning)) for term, meaning in rows)
    return tag("table.definitions", tag("tbody", *lines))


@dataclass(frozen=True)
class Heading:
    text: str
    numeric: bool = True
    # Its amounts may have lost their cents, so none is given zeros for them.
    rounded: bool = False


class HtmlTable:
    """A table whose heading repeats on each printed page, and which scrolls on a narrow screen."""

    def __init__(self, *columns: Heading) -> None:
        self._columns = columns
        self._rows: list[tuple[Sequence[Content], str]] = []

    def add(self, cells: Sequence[Content], style: str = "") -> None:
        """`style` is `chosen`, `group` or `total`. If cells are too few, the first spans the rest."""
        if len(cells) > len(self._columns):
            raise ValueError("A row has more cells than its table has columns.")
        self._rows.append((cells, style))

    def element(self) -> Element:
        headings = [
            tag("th.number" if column.numeric else "th", column.text, scope="col") for column in self._columns
        ]
        body = tag("tbody")
        by_column: dict[int, list[Element]] = defaultdict(list)
        for cells, style in self._rows:
            row = [tag("td", cell) for cell in cells]
            if spare := len(self._columns) - len(row):
                row[0].set("colspan", str(spare + 1))
            for at, cell in zip([0, *range(spare + 1, len(self._columns))], row):
                if self._columns[at].numeric:
                    cell.set("class", "number")
                    by_column[at] += cell.iter()
            body.append(tag(f"tr.{style}" if style else "tr", *row))
        for at, column in by_column.items():
            _lift_currency(column, headings[at])
            if not self._columns[at].rounded:
                _align_decimals(column)
        table = tag("table", tag("thead", tag("tr", *headings)), body)
        return tag("div.table.short" if len(body) <= 12 else "div.table", table)


def _lift_currency(cells: Sequence[Element], heading: Element) -> None:
    """A column of amounts names its currency once, in the heading."""
    before, _, after = notation().priced("\0").partition("\0")
    amount = re.compile(rf"{re.escape(before)}(-?\d[\d\s.,]*){re.escape(after)}")
    priced = [(cell, found[1]) for cell in cells if (found := amount.fullmatch(cell.text or ""))]
    # Amounts may share their column with percentages.
    if notation().currency and priced and not any("%" in (cell.text or "") for cell in cells):
        heading.text = f"{heading.text} ({notation().currency})"
        for cell, number in priced:
            cell.text = number


def _align_decimals(cells: Sequence[Element]) -> None:
    """If any amount in a column has cents, all show them."""
    thousand, no_cents = format_number(1000), format_number(0, ".2f")[1:]
    whole = rf"-?[\d{re.escape(thousand[1:-3])}]+"
    if any(re.fullmatch(rf"{whole}{re.escape(no_cents[0])}\d\d", cell.text or "") for cell in cells):
        for cell in cells:
            if re.fullmatch(whole, cell.text or ""):
                cell.text = f"{cell.text}{no_cents}"
