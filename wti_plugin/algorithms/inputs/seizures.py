"""wti:seizurecorridors"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...data import fields
from ...gis import compat
from ..parameters import Declared, sink
from ..run import Run
from .seizure_parameters import COLUMN_PARAMETERS, MAX_CORRIDORS, SNAP_KM, inputs
from .tables import InputAlgorithm, column_names, table_reader, typed

if TYPE_CHECKING:
    from ...data.airports import Places
    from ...data.seizures.ranking import Corridors
    from ...data.seizures.selection import Selection


class SeizureCorridors(InputAlgorithm):
    ID = "seizurecorridors"
    TITLE = tr_later("Rank corridors from seizure records")
    TABLES = ("RECORDS", "SPECIES")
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
        from ...data.network_input import count_routes
        from ...data.seizures.matching import Snapping, SnapTo
        from ...data.seizures.ranking import rank_corridors
        from ...data.seizures.records import Columns, Records
        from ...gis.reading import read_places, read_table

        columns = Columns({role: run.text(name) for role, name in COLUMN_PARAMETERS.items()})
        species_columns = Columns({"id": run.text("SPECIES_ID"), "product": run.text("SPECIES_PRODUCT")})
        read_records = table_reader(run, "RECORDS", columns.header())
        read_species = table_reader(run, "SPECIES", species_columns.header(("id",)))
        if read_records is None:
            raise InputError(tr("{label} needs a value.").format(label=run.label("RECORDS")))
        airports, code, routes = run.required_source("AIRPORTS"), run.text("AIRPORT_ID"), run.source("ROUTES")
        starts = column_names(run, "ROUTE_FROM", fields.ORIGIN_NAMES)
        ends = column_names(run, "ROUTE_TO", fields.DESTINATION_NAMES)
        selection, most = _selection(run), int(run.optional_number(MAX_CORRIDORS) or 0) or None
        snapping = Snapping(run.number(SNAP_KM), SnapTo(run.choice("SNAP_TO")), run.flag("USE_TRANSIT"))
        transforms = run.context.transformContext()

        def work(monitor: Monitor) -> tuple[str, Places, Corridors]:
            places, traffic = read_places(airports, code, monitor.part(0, 0.1), transforms), None
            if routes is not None:
                legs = read_table(routes, (), monitor.part(0.1, 0.3), routes.fields().names())
                traffic = count_routes(legs, legs.require(*starts), legs.require(*ends), places)
            table = replace(read_records(monitor.part(0.3, 0.5)), monitor=monitor.part(0.6, 1))
            species = Records(read_species(monitor.part(0.5, 0.6)), species_columns) if read_species else None
            snap = replace(snapping, traffic=traffic)
            ranked = rank_corridors(Records(table, columns), species, places, selection, snap, most)
            return table.name, places, ranked

        name, places, corridors = run.in_task(work, 0, 0.9)
        return {
            "CORRIDOR_COUNT": len(corridors.origin),
            "SEIZURE_COUNT": corridors.counted,
            "REJECTED_COUNT": corridors.rejected,
            **_write(run, name, selection, places, corridors),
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


def _write(run: Run, name: str, selection: Selection, places: Places, corridors: Corridors) -> dict[str, Any]:
    from ...gis import geodesic
    from ...gis.outputs.sink import Outputs
    from ...gis.outputs.table import Shape, Table
    from ...gis.styles.network import style_flows, style_rejects
    from .columns import own_columns

    dates = (
        f"{selection.since or '…'} – {selection.until or '…'}" if selection.since or selection.until else ""
    )
    outputs = Outputs(run, ", ".join(filter(None, [name, *selection.products, dates])))
    ends = [axis[at] for at in (corridors.origin, corridors.destination) for axis in (places.lon, places.lat)]
    flows = own_columns(corridors.columns)
    outputs.write(
        "OUTPUT", Table(tr("Seizure corridors"), flows, Shape.LINE, geodesic.arcs(*ends), style_flows)
    )
    rejects = own_columns(corridors.rejects)
    points = geodesic.points(corridors.rejects["lon"], corridors.rejects["lat"])
    rejected = Table(tr("Rejected records"), rejects, Shape.POINT, points, style_rejects, visible=any(points))
    outputs.write("OUTPUT_REJECTS", rejected)
    return outputs.results
