"""wti:seizurecorridors"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...gis import compat
from ..parameters import Declared, sink
from ..run import Run
from ..sources import required_table_source, table_source
from .declaring import InputAlgorithm, typed
from .seizure_parameters import COLUMN_PARAMETERS, MAX_CORRIDORS, SNAP_KM, inputs

if TYPE_CHECKING:
    from ...data.seizures.ranking import Corridors
    from ...data.seizures.selection import Selection


class SeizureCorridors(InputAlgorithm):
    ID = "seizurecorridors"
    TITLE = tr_later("Rank corridors from seizure records")
    HELP = (
        tr_later("Counts seizures by origin and destination, and draws the corridors as flow lines."),
        tr_later(
            "Seizures show where enforcement is, not only where trafficking is. A corridor with none may be "
            "one that nobody watches."
        ),
        tr_later(
            "Give a table with airport codes, or the export of locations from TRAFFIC's Wildlife Trade "
            "Portal, whose places are snapped to served airports. Portal exports are read by column names "
            "that were not checked against a real export: if yours differ, choose the columns under the "
            "advanced parameters."
        ),
        tr_later(
            "No free text is copied, since it may name people. The result can be given as it is to the tool "
            "for many corridors, or to an importer as routes of your own."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from inputs()
        yield sink(
            "OUTPUT",
            tr("Seizure corridors"),
            tr("A line for each origin and destination, with its rank and its count of seizures."),
            compat.SOURCE_LINE,
        )
        yield sink(
            "OUTPUT_REJECTS",
            tr("Rejected records"),
            tr("Each record or place that could not be used, with the reason, and its point if it has one."),
            compat.SOURCE_POINT,
        )
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))
        yield QgsProcessingOutputNumber("SEIZURE_COUNT", tr("Number of seizures counted"))
        yield QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of records rejected"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...data.airports import load_places
        from ...data.flights import count_routes
        from ...data.seizures.matching import Snapping, SnapTo
        from ...data.seizures.ranking import rank_corridors
        from ...data.seizures.records import Columns, Records
        from ...gis.outputs.writing import write_tables
        from ...tables.prepared import seizure_tables

        columns = Columns({role: run.text(name) for role, name in COLUMN_PARAMETERS.items()})
        species_columns = Columns({"id": run.text("SPECIES_ID"), "product": run.text("SPECIES_PRODUCT")})
        records, airports = required_table_source(run, "RECORDS"), required_table_source(run, "AIRPORTS")
        species, routes = table_source(run, "SPECIES"), table_source(run, "ROUTES")
        code, *ends = map(run.text, ("AIRPORT_ID", "ROUTE_FROM", "ROUTE_TO"))
        selection, most = _selection(run), int(run.optional_number(MAX_CORRIDORS) or 0) or None
        snapping = Snapping(run.number(SNAP_KM), SnapTo(run.choice("SNAP_TO")), run.flag("USE_TRANSIT"))

        def work(monitor: Monitor) -> Corridors:
            places = load_places(airports, code, monitor.part(0, 0.1))
            traffic = count_routes(routes, ends, places, monitor.part(0.1, 0.3)) if routes else None
            named = (
                Records.load(species, species_columns, monitor.part(0.3, 0.4), species=True)
                if species
                else None
            )
            seized = Records.load(records, columns, monitor.part(0.4, 1))
            return rank_corridors(seized, named, places, selection, replace(snapping, traffic=traffic), most)

        corridors = run.in_task(work, 0, 0.9)
        write_tables(run.delivery, seizure_tables(corridors, records.name, selection))
        return {
            "CORRIDOR_COUNT": len(corridors.ends[0]),
            "SEIZURE_COUNT": corridors.counted,
            "REJECTED_COUNT": corridors.rejected,
        }


def _selection(run: Run) -> Selection:
    from ...data.dates import DateOrder
    from ...data.seizures.selection import Selection, read_limit, split_products

    order = DateOrder(run.choice("DATE_ORDER"))
    since, until = (read_limit(typed(run, name), run.label(name), order) for name in ("DATE_FROM", "DATE_TO"))
    return Selection(
        since.first if since else None,
        until.last if until else None,
        order,
        split_products(run.listed("PRODUCTS")),
        run.flag("BY_PRODUCT"),
    )
