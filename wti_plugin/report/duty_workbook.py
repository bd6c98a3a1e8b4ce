"""Duties as a workbook for officers to fill in. QGIS need not have openpyxl, and GDAL writes no rules."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from string import ascii_uppercase
from typing import Any

from ..core.duties import AnyDuty, Draw
from ..core.language import tr
from ..core.monitor import Monitor
from ..data.duty_reports import ENTRIES
from ..tables.duties import duties_table
from ..tables.output import Column, cells
from .duty_sheets import cautions
from .timed_sheets import how_times_are_read, standing_orders

# A spreadsheet that saves the file drops this comment of the archive's.
UNTOUCHED = b"Wildlife Trafficking Interdiction duties: "
MOST_ROWS = 2**20 - 1
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _LINKS = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_PLAIN, _HEADING, _TO_FILL, _WRAPPED = range(4)
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="3"><fill>'
    '<patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill>'
    '<patternFill patternType="solid"><fgColor rgb="FFFDF3DC"/></patternFill></fill></fills>'
    '<borders count="2"><border/><border><left style="thin"/><right style="thin"/><top style="thin"/>'
    '<bottom style="thin"/></border></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="4"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/>'
    '<xf xfId="0" fillId="2" borderId="1" applyFill="1" applyBorder="1"/>'
    '<xf xfId="0" applyAlignment="1"><alignment wrapText="1"/></xf></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def workbook(draw: Draw, duties: Sequence[AnyDuty], monitor: Monitor, airport: str = "") -> bytes:
    """Its headings are field names, which stay in English, since the review reads them."""
    columns = list(duties_table(draw, duties).columns)
    if draw.places:
        after_ends = [each.name for each in columns].index("destination") + 1
        columns.insert(after_ends, Column("city", str, [draw.places.get(d.post.far_end) for d in duties]))
    names, values = [each.name for each in columns], list(map(cells, columns))
    sheets = {
        "duties": _duties_sheet(names, values, monitor),
        "help": _sheet(
            [110], (_row(n, [(text, _WRAPPED)]) for n, text in enumerate(_help(draw, airport), 1))
        ),
    }
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.comment = UNTOUCHED + airport.encode("utf-8", "replace")
        for name, xml in _parts(sheets).items():
            text = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}'
            archive.writestr(name, text.encode("utf-8", "replace"))
    return content.getvalue()


def _help(draw: Draw, airport: str) -> list[str]:
    said = [
        draw.title,
        *cautions(draw),
        tr("Fill in the three shaded columns. Leave a cell empty only if you do not know: empty is not 0."),
        tr("done: yes if the flight was screened, no if it was not, or cancelled if it did not fly."),
        tr("searched: how many passengers were searched."),
        tr("found: how many of them carried wildlife. Write 0 if none did."),
        how_times_are_read(draw) if draw.duty_minutes else "",
        *(order for _, order in standing_orders(draw, airport)),
    ]
    return list(filter(None, said))


def _duties_sheet(names: list[str], values: list[list[Any]], monitor: Monitor) -> str:
    widths = [min(40, 4 + max(len(str(each or "")) for each in (n, *own))) for n, own in zip(names, values)]
    blanks = [(None, _TO_FILL)] * len(ENTRIES)
    rows = [_row(1, [(name, _HEADING) for name in (*names, *ENTRIES)])]
    rows += (
        _row(number, [*((each, _PLAIN) for each in row), *blanks])
        for number, row in enumerate(monitor.each(zip(*values)), 2)
    )
    done, searched, found = list(ascii_uppercase[len(names) :][: len(ENTRIES)])
    last = max(len(rows), 2)
    rules = (
        f'<autoFilter ref="A1:{found}{last}"/><dataValidations count="2">'
        f'<dataValidation type="list" allowBlank="1" sqref="{done}2:{done}{last}">'
        '<formula1>"yes,no,cancelled"</formula1></dataValidation>'
        '<dataValidation type="whole" operator="greaterThanOrEqual" allowBlank="1" showErrorMessage="1" '
        f'sqref="{searched}2:{found}{last}"><formula1>0</formula1></dataValidation></dataValidations>'
    )
    frozen = (
        '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" '
        'state="frozen"/></sheetView></sheetViews>'
    )
    return _sheet([*widths, *[12] * len(ENTRIES)], rows, frozen, rules)


def _sheet(widths: Sequence[int], rows: Iterable[str], before: str = "", after: str = "") -> str:
    columns = (f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(widths, 1))
    body = f"<cols>{''.join(columns)}</cols><sheetData>{''.join(rows)}</sheetData>"
    return f'<worksheet xmlns="{_MAIN}">{before}{body}{after}</worksheet>'


def _row(number: int, styled: Sequence[tuple[Any, int]]) -> str:
    """Text is never a formula, whatever it starts with."""
    written = []
    for letter, (value, style) in zip(ascii_uppercase, styled):
        cell = f'<c r="{letter}{number}" s="{style}"'
        if isinstance(value, str):
            text = escape(re.sub("[\x00-\x1f\ufffe\uffff]", " ", value), quote=False)
            written.append(f'{cell} t="inlineStr"><is><t>{text}</t></is></c>')
        else:
            written.append(f"{cell}/>" if value is None else f"{cell}><v>{value}</v></c>")
    return f'<row r="{number}">{"".join(written)}</row>'


def _parts(sheets: dict[str, str]) -> dict[str, str]:
    files = {f"worksheets/sheet{n}.xml": xml for n, xml in enumerate(sheets.values(), 1)}
    kinds = {**dict.fromkeys(files, "worksheet"), "styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{file}" ContentType="{_TYPE}.{kind}+xml"/>'
        for file, kind in {**kinds, "workbook.xml": "sheet.main"}.items()
    )
    tabs = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(sheets, 1))
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default '
        'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><bookViews><workbookView/>'
        f"</bookViews><sheets>{tabs}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        "xl/styles.xml": _STYLES,
        **{f"xl/{file}": xml for file, xml in files.items()},
    }


def _relationships(kinds: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{n}" Type="{_LINKS}/{kind}" Target="{file}"/>'
        for n, (file, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'
