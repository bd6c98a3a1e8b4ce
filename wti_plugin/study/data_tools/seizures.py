"""Corridors, ranked by seizure records."""

from __future__ import annotations

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...data import fields
from ...data.tool_choices import Codes, DateOrder, SnapTo, WeightBy
from ...data.tool_quantities import (
    MAX_CORRIDORS,
    SNAP_KM,
)
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..monitors import held_back
from ..prepared import Prepared
from ..settings import declared
from ..settings.files import ENCODING, column, layer, table
from ..settings.setting import Choice, Flag, Number, Text

# By role in `fields.SEIZURE_NAMES`.
_COLUMN_LABELS = {
    "origin": tr_later("Records: origin"),
    "origin_country": tr_later("Records: country of origin, if it has a column of its own"),
    "destination": tr_later("Records: destination"),
    "destination_country": tr_later("Records: country of destination, if it has a column of its own"),
    "transit": tr_later("Records: transit stops"),
    "date": tr_later("Records: date"),
    "product": tr_later("Records: product"),
    "count": tr_later("Records: number of seizures in the row"),
    "quantity": tr_later("Records: quantity seized"),
    "unit": tr_later("Records: unit of the quantity"),
    "id": tr_later("Records: report id"),
    "category": tr_later("Records: category of incident"),
    "role": tr_later("Records: role of the place"),
    "order": tr_later("Records: order of the place in the route"),
    "place": tr_later("Records: name of the place"),
    "country": tr_later("Records: country of the place"),
    "longitude": tr_later("Records: longitude"),
    "latitude": tr_later("Records: latitude"),
}
RECORDS = table(
    "RECORDS",
    tr_later("Seizure records"),
    tr_later(
        "A row for each seizure with its origin and destination, as airports, cities or countries; or "
        "the Wildlife Trade Portal's export of locations."
    ),
    optional=False,
)
PRODUCTS = Text(
    "PRODUCTS",
    tr_later("Only these products"),
    tr_later("Words to look for in the product or species, with commas between: pangolin, ivory, rhino."),
)
CITY_FIELD = column("CITY_FIELD", tr_later("Airports: city"), "AIRPORTS", fields.CITY_NAMES)
COUNT_ALL = Flag(
    "COUNT_ALL",
    tr_later("Count every record, not only seizures"),
    tr_later(
        "Otherwise legal trade and other incidents are left out, where a column tells them apart: a "
        "category, CITES's source or LEMIS's disposition."
    ),
    default=False,
    advanced=True,
    optional=True,
)
PLACE_NAMING = (
    table(
        "CORRECTIONS",
        tr_later("Corrections to place names"),
        tr_later(
            "A column 'value' with a name as the records write it, and a column 'place' with what it means: "
            "airport codes, a city with its country, or a country. An empty place leaves it out. To "
            "correct a name in one column of the records only, name that column under 'column'."
        ),
    ),
    Choice(
        "CODES",
        tr_later("Short codes are"),
        tr_later(
            "CAN is Guangzhou's airport, and also Canada. LA may be a port, or Laos. If the other codes do "
            "not settle it, the run asks."
        ),
        default=Codes.DETECT,
        advanced=True,
        optional=True,
        options=lambda: [tr("As the other codes show"), tr("Airports"), tr("Countries")],
    ),
)
# By role.
RECORD_COLUMNS = {
    role: column(f"RECORD_{role.upper()}", label, "RECORDS", fields.SEIZURE_NAMES[role])
    for role, label in _COLUMN_LABELS.items()
}

TOOL = Tool(
    "seizurecorridors",
    tr_later("Rank flows from seizure records"),
    Group.DATA,
    help=(
        tr_later("Counts seizures by origin and destination, and draws each flow as a line."),
        tr_later(
            "Seizures show where enforcement is, not only where trafficking is. A corridor with none may be "
            "one that nobody watches."
        ),
        tr_later(
            "Each end may be an airport, a city or a country, by name or by code. Names are matched to your "
            "airports' own cities, names and countries. Read the list of places that the run makes: a name "
            "that fits two places is left out until you settle it in a table of corrections."
        ),
        tr_later(
            "The export of locations from TRAFFIC's Wildlife Trade Portal is read too, and its places are "
            "snapped to served airports. Its column names were not checked against a real export: if yours "
            "differ, choose the columns under the advanced parameters."
        ),
        tr_later(
            "No free text is copied, since it may name people. The result can be given as it is to the "
            "national plan."
        ),
    ),
    settings=(
        RECORDS,
        table(
            "SPECIES",
            tr_later("Species table of a Portal export"),
            tr_later("Joined on the report id. Needed only for products and quantities."),
        ),
        declared.AIRPORTS,
        declared.AIRPORT_ID,
        layer(
            "ROUTES",
            tr_later("Routes"),
            tr_later(
                "Tells which airports are served, and how busy they are. If empty, all count as served."
            ),
            optional=True,
        ),
        Text(
            "DATE_FROM",
            tr_later("From this date"),
            tr_later("A day, month or year, which is included: 2019-06-30, 2019-06 or 2019."),
        ),
        Text(
            "DATE_TO",
            tr_later("To this date"),
            tr_later("A day, month or year, which is included: 2019-06-30, 2019-06 or 2019."),
        ),
        PRODUCTS,
        Flag(
            "BY_PRODUCT",
            tr_later("A flow for each product"),
            tr_later("A seizure of two products then counts once for each."),
            default=False,
        ),
        Choice(
            "WEIGHT_BY",
            tr_later("Rank the flows by"),
            tr_later(
                "Sets their rank, and their weight in a plan. A seizure with no quantity adds no weight."
            ),
            default=WeightBy.SEIZURES,
            optional=True,
            options=lambda: [tr("Number of seizures"), tr("Kilograms seized"), tr("Number of items seized")],
        ),
        Number.of(MAX_CORRIDORS, optional=True, advanced=True),
        *PLACE_NAMING,
        Number.of(SNAP_KM, advanced=True),
        Choice(
            "SNAP_TO",
            tr_later("Match places to"),
            tr_later("Among the served airports in reach, those in the place's own country come first."),
            default=SnapTo.NEAREST,
            advanced=True,
            options=lambda: [
                tr("The nearest airport"),
                tr("The airport with the most routes"),
                tr("None: go by their names"),
            ],
        ),
        Flag(
            "USE_TRANSIT",
            tr_later("A transit place stands in for a missing end"),
            tr_later(
                "Where a report has no origin, its first transit place is used; with no destination, its "
                "last."
            ),
            default=False,
            advanced=True,
        ),
        Choice(
            "DATE_ORDER",
            tr_later("Order of dates such as 01/02/2024"),
            tr_later("Needed only if no date in the column settles it."),
            default=DateOrder.DETECT,
            advanced=True,
            options=lambda: [tr("As the other dates show"), tr("Day first"), tr("Month first")],
        ),
        COUNT_ALL,
        *RECORD_COLUMNS.values(),
        column("SPECIES_ID", tr_later("Species: report id"), "SPECIES", fields.SEIZURE_NAMES["id"]),
        column("SPECIES_PRODUCT", tr_later("Species: product"), "SPECIES", fields.SEIZURE_NAMES["product"]),
        column("ROUTE_FROM", tr_later("Departure code field"), "ROUTES", fields.ORIGIN_NAMES),
        column("ROUTE_TO", tr_later("Arrival code field"), "ROUTES", fields.DESTINATION_NAMES),
        CITY_FIELD,
        column("COUNTRY_FIELD", tr_later("Airports: country"), "AIRPORTS", fields.COUNTRY_NAMES),
        ENCODING,
    ),
)


class SeizureResult(Prepared):
    """Ranked corridors, with what became of each record and each name."""

    output = Table(
        tr_later("Flows from seizures"),
        tr_later("A line for each origin and destination, with its rank and its count of seizures."),
        Shape.LINES,
    )
    rejects = Table(
        tr_later("Rejected records"),
        tr_later(
            "Each record or place that could not be used, with the reason, and its point if it has one."
        ),
        Shape.POINTS,
    )
    places = Table(
        tr_later("Places in the records"),
        tr_later(
            "What each distinct name became. Edit its field 'place', and give it back as the corrections."
        ),
    )
    corridor_count = Figure(int, tr_later("Number of corridors"))
    seizure_count = Figure(int, tr_later("Number of seizures counted"))
    rejected_count = Figure(int, tr_later("Number of records rejected"))
    unresolved_count = Figure(int, tr_later("Number of place names left out"))


@data_tool(TOOL, positional=("records", "airports", "routes"))
def seizure_corridors(given: Given, monitor: Monitor) -> SeizureResult:
    """`output` ranks the corridors, `places` says what each name became, and `rejects` what was left out.

    `record_origin`, `record_date` and the like name the columns of `records`. `corrections` may be a
    dictionary.
    """
    from ...data.airports import load_places
    from ...data.flights import count_routes
    from ...data.network_input import is_illustrative
    from ...data.places.gazetteer import Gazetteer
    from ...data.seizures.corrections import read_corrections
    from ...data.seizures.counting import Seizures
    from ...data.seizures.ranking import rank_corridors
    from ...data.seizures.records import Columns, Records
    from ...data.seizures.selection import Selection, read_limit, split_products
    from ...data.seizures.snapping import Snapping
    from ...tables.prepared import seizure_tables

    since = read_limit(given.date_from, tr("From this date"), given.date_order)
    until = read_limit(given.date_to, tr("To this date"), given.date_order)
    first, last = since.first if since else None, until.last if until else None
    selection = Selection(
        first, last, given.date_order, split_products(given.products), given.by_product, given.count_all
    )
    with held_back(monitor) as later:
        places = load_places(given.airports, given.airport_id, later.part(0, 0.1), given.encoding)
        traffic = named = None
        if given.routes is not None:
            traffic = count_routes(
                given.routes, (given.route_from, given.route_to), places, later.part(0.1, 0.3), given.encoding
            )
        if given.species is not None:
            columns = Columns({"id": given.species_id, "product": given.species_product})
            named = Records.load(given.species, columns, later.part(0.3, 0.4), given.encoding, species=True)
        gazetteer = Gazetteer(places, traffic, given.city_field, given.country_field)
        corrected = read_corrections(given.corrections, gazetteer, later.part(0.4, 0.4), given.encoding)
        columns = Columns({role: getattr(given, each.keyword) for role, each in RECORD_COLUMNS.items()})
        seized = Records.load(given.records, columns, later.part(0.4, 1), given.encoding)
        snapping = Snapping(given.snap_km, given.snap_to, given.use_transit)
        seizures = Seizures(seized, named, gazetteer, selection, snapping, corrected, given.codes)
        if why := seizures.why_none():
            monitor.warn(why)
        corridors = rank_corridors(seizures, selection, given.weight_by, given.max_corridors)
    return SeizureResult.of(
        seizure_tables(corridors, seized.table.name, selection, is_illustrative(seized.table)),
        monitor,
        CORRIDOR_COUNT=len(corridors.ends[0]),
        SEIZURE_COUNT=corridors.counted,
        REJECTED_COUNT=corridors.rejected,
        UNRESOLVED_COUNT=corridors.places["status"].count("unresolved"),
    )
