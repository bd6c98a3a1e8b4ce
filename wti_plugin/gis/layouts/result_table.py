"""The table under a layout's map: the airports that act, or else the result's own table."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsExpression, QgsLayoutTableColumn, QgsPrintLayout, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...cartography import palette
from ...core.language import tr
from .items import Box, TableColumn, add_label, add_table

# What fits the page.
_MOST_ROWS, _MOST_COLUMNS, _NOTE_HEIGHT = 10, 5, 4.0


def acting_filter(airports: QgsVectorLayer) -> str:
    ticks = [name for name in ("trained", "screened", "exit_scr") if name in airports.fields().names()]
    return " OR ".join(f"{name} = 1" for name in ticks)


def add_airports_table(layout: QgsPrintLayout, airports: QgsVectorLayer, box: Box, currency: str) -> None:
    """It reads the layer whenever the layout is refreshed."""
    names = airports.fields().names()
    spend, yes = "all_spend" if "all_spend" in names else "spend", QgsExpression.quotedString(tr("yes"))
    paid = tr("New spending") if spend == "all_spend" else tr("Spending, without flights")
    numbers = {
        "flights": tr("Routes in"),
        "exit_flts": tr("Routes out"),
        "teams_used": tr("Teams"),
        "team_hours": tr("Hours a week"),
        spend: f"{paid} ({currency})" if currency else paid,
    }
    ticks = {"trained": tr("Trained"), "screened": tr("Arrivals"), "exit_scr": tr("Departures")}
    place = "left(code || coalesce(' ' || city, ''), 22)" if "city" in names else "code"
    columns = [
        *([TableColumn(tr("Year"), "to_string(cal_year)")] if "cal_year" in names else []),
        TableColumn(tr("Airport"), place),
        *(
            TableColumn(label, f"if({name} = 1, {yes}, '–')")
            for name, label in ticks.items()
            if name in names
        ),
        *(
            TableColumn(label, f"format_number({name}, 0)", numeric=True)
            for name, label in numbers.items()
            if name in names
        ),
    ]
    order = [("cal_year", Qt.SortOrder.AscendingOrder), (spend, Qt.SortOrder.DescendingOrder)]
    reading = tr(
        "Arrivals and Departures mean airport screening. Routes are those screened flight by flight."
    )
    _add(
        layout,
        airports,
        columns,
        box,
        acting_filter(airports),
        [each for each in order if each[0] in names],
        reading,
    )


def add_own_table(layout: QgsPrintLayout, layer: QgsVectorLayer, box: Box) -> None:
    def column(field: str, heading: str, numeric: bool) -> TableColumn:
        name = QgsExpression.quotedColumnRef(field)
        return TableColumn(heading, f"round({name}, 3)" if numeric else f"left({name}, 24)", numeric)

    fields = [each for each in layer.fields() if each.name() != "fid"][:_MOST_COLUMNS]
    _add(layout, layer, [column(each.name(), each.displayName(), each.isNumeric()) for each in fields], box)


def _add(
    layout: QgsPrintLayout,
    layer: QgsVectorLayer,
    columns: Sequence[TableColumn],
    box: Box,
    where: str = "TRUE",
    order: Sequence[tuple[str, Qt.SortOrder]] = (),
    reading: str = "",
) -> None:
    count = sum(1 for _ in layer.getFeatures(where))
    if not count:
        add_label(layout, tr("Table"), tr("The plan takes no new action."), box, 9)
        return
    table = add_table(
        layout, tr("Table"), layer, columns, where, box._replace(height=box.height - _NOTE_HEIGHT)
    )
    sorting = []
    for name, direction in order:
        sorting.append(QgsLayoutTableColumn())
        sorting[-1].setAttribute(name)
        sorting[-1].setSortOrder(direction)
    table.setSortColumns(sorting)
    table.setMaximumNumberOfFeatures(_MOST_ROWS)
    if count > _MOST_ROWS:
        cut = tr("These are the first {shown} rows of {total}.").format(shown=_MOST_ROWS, total=count)
        reading = f"{cut} {reading}"
    below = box._replace(top=box.top + box.height - _NOTE_HEIGHT, height=_NOTE_HEIGHT)
    add_label(layout, tr("Note on the table"), reading, below, 6.5, palette.MUTED)
