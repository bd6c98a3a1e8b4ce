"""What the tools that prepare data give: imported networks, fares, penalties and seizure corridors."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.language import tr, tr_later
from ..data import fields
from .columns import usual_columns
from .output import Arcs, Column, OutputTable, RowPoints, TableSet, with_inputs

if TYPE_CHECKING:
    from ..data.fares import Fares
    from ..data.network_import import Imported
    from ..data.penalties import Penalties
    from ..data.seizures.ranking import Corridors
    from ..data.seizures.selection import Selection

_PLACE_FIELDS = {
    "value": (str, tr_later("Place as written")),
    "place": (str, tr_later("What it became")),
    "place_name": (str, tr_later("Name")),
    "kind": (str, tr_later("Airport, city or country")),
    "airports": (int, tr_later("Airports")),
    "status": (str, tr_later("Status")),
    "read_as": (str, tr_later("Read as, or why not")),
    "could_be": (str, tr_later("What else it could be")),
    "records": (int, tr_later("Rows that name it")),
    "row": (int, tr_later("First such row")),
    "column": (str, tr_later("Only in these columns")),
}


def imported_tables(imported: Imported, label: str) -> TableSet:
    def airports() -> OutputTable:
        points = RowPoints(imported.lon, imported.lat)
        return OutputTable(tr("Airports"), usual_columns(imported.airports), points, "airports")

    def routes() -> OutputTable:
        return OutputTable(tr("Routes"), usual_columns(imported.routes), Arcs(imported.ends), "routes")

    def rejects() -> OutputTable:
        rows = imported.rejects
        values = {name: [getattr(each, name) for each in rows] for name in ("file", "row", "route")}
        reasons = [tr(each.reason) for each in rows]
        return OutputTable(tr("Rows left out"), usual_columns({**values, "reason": reasons}))

    return TableSet(label, {"OUTPUT_AIRPORTS": airports, "OUTPUT_ROUTES": routes, "OUTPUT_REJECTS": rejects})


def fare_tables(fares: Fares) -> TableSet:
    def routes() -> OutputTable:
        columns = with_inputs(usual_columns(fares.columns), fares.carried)
        return OutputTable(tr("Routes with fares"), columns, Arcs(fares.ends), "routes")

    return TableSet(tr("Fares, estimated as {formula}").format(formula=fares.formula), {"OUTPUT": routes})


def penalty_tables(penalties: Penalties) -> TableSet:
    def airports() -> OutputTable:
        own = usual_columns(penalties.columns)
        columns = [*with_inputs(own, penalties.carried)[len(own) :], *own]
        points = RowPoints(penalties.lon, penalties.lat)
        return OutputTable(tr("Airports with penalties"), columns, points, "penalties")

    return TableSet(penalties.source, {"OUTPUT": airports})


def seizure_tables(corridors: Corridors, name: str, selection: Selection, illustrative: bool) -> TableSet:
    def flows() -> OutputTable:
        columns = usual_columns(corridors.columns)
        if illustrative:
            notes = [fields.ILLUSTRATIVE] * len(corridors.ends[0])
            columns.append(Column(fields.DATA_NOTE, str, notes, tr("Note on the data")))
        return OutputTable(tr("Flows from seizures"), columns, Arcs(corridors.ends), "flows")

    def rejects() -> OutputTable:
        columns, points = (
            usual_columns(corridors.rejects),
            RowPoints(*map(corridors.rejects.get, RowPoints._fields)),
        )
        placed = bool(np.isfinite(np.array(points, float)).all(axis=0).any())
        return OutputTable(tr("Rejected records"), columns, points, "rejects", visible=placed)

    def places() -> OutputTable:
        return place_table(corridors.places)

    since, until = selection.since, selection.until
    dates = f"{since or '…'} – {until or '…'}" if since or until else ""
    label = ", ".join(filter(None, [name, *selection.products, dates]))
    if illustrative:
        label = tr("{label} (illustrative data)").format(label=label)
    return TableSet(label, {"OUTPUT": flows, "OUTPUT_REJECTS": rejects, "OUTPUT_PLACES": places})


def place_table(places: Mapping[str, Any]) -> OutputTable:
    columns = [Column(name, kind, places[name], tr(alias)) for name, (kind, alias) in _PLACE_FIELDS.items()]
    return OutputTable(tr("Places in the records"), columns)
