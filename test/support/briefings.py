"""Writes a briefing and reads it back as a browser would."""

import base64
from html.parser import HTMLParser
from xml.etree import ElementTree

from wti_plugin.core.monitor import Monitor
from wti_plugin.report.briefing import write_briefing
from wti_plugin.report.context import Context
from wti_plugin.study.declarations.catalogue import questions


def page_maker(answer):
    """That of the result's class which holds such an answer."""
    kinds = {each.result.__annotations__.get("answer"): each.result for each in questions().values()}
    return kinds[type(answer).__name__](answer, None)._page


class Briefing(HTMLParser):
    """`sections` holds the text under each id, `rows` the cells of every table, and `pictures` each SVG."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.rows, self.pictures, self.texts = set(), [], [], [], []
        self.sections, self._open = {}, []
        self.finding = ""
        self.feed(path.read_text("utf-8"))

    @classmethod
    def of(cls, result, folder, monitor=None, **context):
        write_briefing(folder / "briefing.html", page_maker(result), Context(**context), monitor or Monitor())
        return cls(folder / "briefing.html")

    @property
    def text(self):
        return " ".join(self.texts)

    def row(self, first_cell):
        """The other cells of the first row that starts so."""
        return next(row[1:] for row in self.rows if row[0].startswith(first_cell))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes
        if tag == "img":
            svg = base64.b64decode(dict(attributes)["src"].removeprefix("data:image/svg+xml;base64,"))
            ElementTree.fromstring(svg)
            self.pictures.append(svg.decode())
        elif tag != "meta":
            self._open.append(tag)
        if tag in ("header", "section"):
            self.sections[dict(attributes).get("id", tag)] = ""
        elif tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        if "body" not in self._open or not data.strip():
            return
        self.texts.append(data)
        self.sections[list(self.sections)[-1]] += data + " "
        if "h1" in self._open:
            self.finding += data
        if "tr" in self._open:
            self.rows[-1][-1] = f"{self.rows[-1][-1]} {data}".strip()
