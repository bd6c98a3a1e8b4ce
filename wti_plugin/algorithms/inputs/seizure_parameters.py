"""The dialog of wti:seizurecorridors."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...core.language import tr, tr_later
from ...data import fields
from ...data.tool_quantities import MAX_CORRIDORS, SNAP_KM
from ...gis import compat
from ...study.settings.declared import NETWORK
from ..parameters import Declared, choice, flag, number, sink, source, text
from ..settings import parameter_for
from .declaring import column, encoding, table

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


def records_input() -> Declared:
    return table(
        "RECORDS",
        tr("Seizure records"),
        tr(
            "A row for each seizure with its origin and destination, as airports, cities or countries; or "
            "the Wildlife Trade Portal's export of locations."
        ),
        optional=False,
    )


def naming_inputs() -> Iterator[Declared]:
    yield table(
        "CORRECTIONS",
        tr("Corrections to place names"),
        tr(
            "A column 'value' with a name as the records write it, and a column 'place' with what it means: "
            "airport codes, a city with its country, or a country. An empty place leaves it out. To "
            "correct a name in one column of the records only, name that column under 'column'."
        ),
    )
    yield choice(
        "CODES",
        tr("Short codes are"),
        tr(
            "CAN is Guangzhou's airport, and also Canada. LA may be a port, or Laos. If the other codes do "
            "not settle it, the run asks."
        ),
        [tr("As the other codes show"), tr("Airports"), tr("Countries")],
        advanced=True,
        optional=True,
    )


def products_input() -> Declared:
    return text(
        "PRODUCTS",
        tr("Only these products"),
        tr("Words to look for in the product or species, with commas between: pangolin, ivory, rhino."),
        optional=True,
    )


def count_all_input() -> Declared:
    return flag(
        "COUNT_ALL",
        tr("Count every record, not only seizures"),
        tr(
            "Otherwise legal trade and other incidents are left out, where a column tells them apart: a "
            "category, CITES's source or LEMIS's disposition."
        ),
        advanced=True,
        optional=True,
    )


def city_input() -> Declared:
    return column("CITY_FIELD", tr("Airports: city"), "AIRPORTS", fields.CITY_NAMES)


def places_output() -> Declared:
    return sink(
        "OUTPUT_PLACES",
        tr("Places in the records"),
        tr("What each distinct name became. Edit its field 'place', and give it back as the corrections."),
    )


def record_columns(roles: Iterable[str] = _COLUMN_LABELS) -> Iterator[Declared]:
    for role in roles:
        yield column(
            f"RECORD_{role.upper()}", tr(_COLUMN_LABELS[role]), "RECORDS", fields.SEIZURE_NAMES[role]
        )


def inputs() -> Iterator[Declared]:
    yield records_input()
    yield table(
        "SPECIES",
        tr("Species table of a Portal export"),
        tr("Joined on the report id. Needed only for products and quantities."),
    )
    yield from (parameter_for(setting) for setting in NETWORK if setting.name in ("AIRPORTS", "AIRPORT_ID"))
    yield source(
        "ROUTES",
        tr("Routes"),
        tr("Tells which airports are served, and how busy they are. If empty, all count as served."),
        compat.SOURCE_TABLE,
        optional=True,
    )
    spelling = tr("A day, month or year, which is included: 2019-06-30, 2019-06 or 2019.")
    yield text("DATE_FROM", tr("From this date"), spelling, optional=True)
    yield text("DATE_TO", tr("To this date"), spelling, optional=True)
    yield products_input()
    yield flag(
        "BY_PRODUCT",
        tr("A corridor for each product"),
        tr("A seizure of two products then counts once for each."),
    )
    yield choice(
        "WEIGHT_BY",
        tr("Weigh corridors by"),
        tr("Sets their rank, and their weight in a portfolio. A seizure with no quantity adds no weight."),
        [tr("Number of seizures"), tr("Kilograms seized"), tr("Number of items seized")],
        optional=True,
    )
    yield number(MAX_CORRIDORS, optional=True)
    yield from naming_inputs()
    yield number(SNAP_KM, advanced=True)
    yield choice(
        "SNAP_TO",
        tr("Snap places to"),
        tr("Among the served airports in reach, those in the place's own country come first."),
        [tr("The nearest airport"), tr("The airport with the most routes"), tr("None: go by their names")],
        advanced=True,
    )
    yield flag(
        "USE_TRANSIT",
        tr("A transit place stands in for a missing end"),
        tr("Where a report has no origin, its first transit place is used; with no destination, its last."),
        advanced=True,
    )
    yield choice(
        "DATE_ORDER",
        tr("Order of dates such as 01/02/2024"),
        tr("Needed only if no date in the column settles it."),
        [tr("As the other dates show"), tr("Day first"), tr("Month first")],
        advanced=True,
    )
    yield count_all_input()
    yield from record_columns()
    yield column("SPECIES_ID", tr("Species: report id"), "SPECIES", fields.SEIZURE_NAMES["id"])
    yield column("SPECIES_PRODUCT", tr("Species: product"), "SPECIES", fields.SEIZURE_NAMES["product"])
    yield column("ROUTE_FROM", tr("Departure code field"), "ROUTES", fields.ORIGIN_NAMES)
    yield column("ROUTE_TO", tr("Arrival code field"), "ROUTES", fields.DESTINATION_NAMES)
    yield city_input()
    yield column("COUNTRY_FIELD", tr("Airports: country"), "AIRPORTS", fields.COUNTRY_NAMES)
    yield encoding()
