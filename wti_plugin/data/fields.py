"""The names of the fields that link one algorithm's output to the next one's input."""

CODE = "code"
NAME = "name"
CITY = "city"
COUNTRY = "country"
ORIGIN = "origin"
DESTINATION = "destination"
DISTANCE = "distance_km"
FARE = "fare"
FARE_ESTIMATED = "fare_estimated"
PENALTY = "penalty"
SCORE = "score"
PENALTY_SOURCE = "penalty_source"
PENALTY_ESTIMATED = "penalty_estimated"
FARE_SOURCE = "fare_source"
SEATS = "seats"
FLIGHTS = "flights"
TRAFFIC_ESTIMATED = "traffic_estimated"
TRAFFIC_SOURCE = "traffic_source"
PASSENGERS = "passengers"
COST_BASIS = "cost_basis"
ICAO = "icao"
ROUTES = "routes"
AIRLINES = "airlines"
FLIGHT_NUMBERS = "flight_numbers"
ADDED = "added"
SOURCE = "source"
AS_OF = "as_of"
END_NAME = "end_name"
OUR_COUNTRY = "our_name"
DATA_NOTE = "data_note"
ILLUSTRATIVE = "illustrative"

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".ods")

# What other people's tables call the same things, the likeliest first.
CODE_NAMES = (CODE, "iata", "iata_code", "airport", "airport_code")
NAME_NAMES = (NAME, "airport_name")
CITY_NAMES = (CITY, "municipality", "town")
COUNTRY_NAMES = (COUNTRY, "country_name", "iso_country", "country_code", "iso3", "iso2", "iso")
LONGITUDE_NAMES = (
    "lon",
    "longitude",
    "lng",
    "long",
    "longitude_deg",
    "x",
    "lon_point",
    "lon_dd",
    "long_dd",
    "decimal_longitude",
    "longitud",
)
LATITUDE_NAMES = (
    "lat",
    "latitude",
    "latitude_deg",
    "y",
    "lat_point",
    "lat_dd",
    "decimal_latitude",
    "latitud",
)
WKT_NAMES = ("wkt", "wkt_geom", "geometry", "geom", "the_geom")
ORIGIN_NAMES = (
    ORIGIN,
    "from",
    "origin_code",
    "origin_airport",
    "source_airport",
    "departure",
    "src",
    "origine",
    "origen",
)
DESTINATION_NAMES = (
    DESTINATION,
    "to",
    "destination_code",
    "destination_airport",
    "arrival",
    "dest",
    "dst",
    "destino",
)
FARE_NAMES = (FARE, "price", "quote", "cost", "tarif", "prix", "tarifa", "precio")
# The United States' table of fares between cities names its places city1 and city2.
QUOTE_FROM_NAMES, QUOTE_TO_NAMES = (*ORIGIN_NAMES, "city1"), (*DESTINATION_NAMES, "city2")
TRAFFIC_FROM_NAMES, TRAFFIC_TO_NAMES = (*ORIGIN_NAMES, "apt_org"), (*DESTINATION_NAMES, "apt_dst")
CURRENCY_NAMES = ("currency", "devise", "moneda")
KM_NAMES = (DISTANCE, "km", "kilometres", "kilometers")
MILE_NAMES = ("distance_miles", "miles", "nsmiles")
DISTANCE_NAMES = (*KM_NAMES, *MILE_NAMES)


def names_for(chosen: str, usual: tuple[str, ...]) -> tuple[str, ...]:
    """The column that the user chose. If that is none, or only the default, any usual name will do."""
    return usual if chosen in ("", usual[0]) else (chosen,)


# The columns of seizure records, by role: the Wildlife Trade Portal's name first, where it has the column.
SEIZURE_NAMES: dict[str, tuple[str, ...]] = {
    "id": ("Report ID", "incident_id", "seizure_id", "record_id", "id"),
    "origin": ORIGIN_NAMES,
    "destination": DESTINATION_NAMES,
    "transit": ("transit", "via", "escale", "escala"),
    "origin_country": ("origin_country", "country_of_origin"),
    "destination_country": ("destination_country", "country_of_destination"),
    "quantity": ("weight_kg", "weight", "count", "quantity"),
    "unit": ("Unit of Weight", "unit", "unit_of_measure", "uom"),
    "place": ("Location", "place", "city", "airport"),
    "date": (
        "Date of Incident",
        "Date of Incident_x",
        "date",
        "seizure_date",
        "incident_date",
        "fecha",
        "year",
    ),
    "product": (
        "Common Name",
        "product",
        "species",
        "commodity",
        "Item / Commodity Type",
        "produit",
        "producto",
    ),
    "category": ("Category of Incident", "Category of Incident_x"),
    "count": ("seizures",),
    "role": ("Role",),
    "order": ("Order in Trade Route",),
    "country": ("Country",),
    "longitude": LONGITUDE_NAMES,
    "latitude": LATITUDE_NAMES,
}
