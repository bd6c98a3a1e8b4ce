"""Networks as layers, in the form of an algorithm's parameters."""

import csv

import numpy as np

from support.runs import memory_layer
from wti_plugin.core.quantities import OVERRIDABLE_BY_FIELD, VariesBy

AIRPORTS = [
    {"code": "JNB", "city": "Johannesburg", "country": "South Africa", "at": (28.2, -26.1)},
    {"code": "CPT", "city": "Cape Town", "country": "South Africa", "at": (18.6, -34.0)},
    {"code": "NBO", "city": "Nairobi", "country": "Kenya", "at": (36.9, -1.3)},
    {"code": "DXB", "city": "Dubai", "country": "United Arab Emirates", "at": (55.4, 25.3)},
    {"code": "DOH", "city": "Doha", "country": "Qatar", "at": (51.6, 25.3)},
    {"code": "HKG", "city": "Hong Kong", "country": "Hong Kong", "at": (113.9, 22.3)},
    {"code": "HAN", "city": "Hanoi", "country": "Vietnam", "at": (105.8, 21.2)},
    {"code": "ICN", "city": "Seoul", "country": "South Korea", "at": (126.5, 37.5)},
]
FARES = {
    "JNB-DXB": 400,
    "JNB-DOH": 450,
    "JNB-NBO": 200,
    "NBO-DXB": 300,
    "CPT-DOH": 380,
    "DXB-HKG": 400,
    "DOH-HKG": 400,
    "DOH-HAN": 350,
    "HKG-ICN": 200,
}


def route_records(fares):
    return [
        dict(zip(("origin", "destination"), flight.split("-")), fare=fare) for flight, fare in fares.items()
    ]


def toy(airports=AIRPORTS, fares=FARES, **changes):
    """JNB to HKG, through DXB for 800, through DOH for 850, or through NBO and DXB for 900."""
    return {
        "AIRPORTS": memory_layer(airports, "airports"),
        "ROUTES": memory_layer(route_records(fares), "routes"),
        "FARE_FIELD": "fare",
        "ORIGIN": "JNB",
        "DESTINATION": "HKG",
        **changes,
    }


def toy_airports(field, values):
    """The toy's airports with one more field, which is NULL where `values` has no code."""
    return [{**airport, field: values.get(airport["code"])} for airport in AIRPORTS]


def table(*records):
    return memory_layer(records)


def as_parameters(network, constraints):
    """Everything about a core network and its constraints, said through layers."""
    airports, routes, existing = network.airports, network.routes, constraints.existing

    def records(columns):
        return [
            dict(zip(columns, row)) for row in zip(*(np.asarray(each).tolist() for each in columns.values()))
        ]

    def twins(source, varies_by):
        return {q.column: getattr(source, q.column) for q in OVERRIDABLE_BY_FIELD if q.varies_by is varies_by}

    ends = {"origin": airports.code[routes.origin], "destination": airports.code[routes.destination]}
    places = {"code": airports.code, "country": airports.country, "ours": constraints.eligible}
    in_place = {"code": airports.code, "trained": existing.trained, "screened": existing.screened}
    caps = [{"country": country, "cap": float(cap)} for country, cap in constraints.caps.items()]
    caps = [cap for cap in caps if cap["country"] in airports.country]
    return {
        "AIRPORTS": memory_layer(records({**places, **twins(airports, VariesBy.AIRPORT)})),
        "ROUTES": memory_layer(records({**ends, "fare": routes.fare, **twins(routes, VariesBy.ROUTE)})),
        "FARE_FIELD": "fare",
        **{quantity.field_parameter: quantity.column for quantity in OVERRIDABLE_BY_FIELD},
        "ELIGIBLE": "ours",
        "EXISTING_AIRPORTS": memory_layer(records(in_place)),
        "EXISTING_ROUTES": memory_layer(records({**ends, "screened": existing.flights})),
        "COUNTRY_CAPS": memory_layer(caps) if caps else None,
    }


def typed_ends(corridor):
    codes = corridor.network.airports.code
    return ", ".join(codes[corridor.origins]), ", ".join(codes[corridor.destinations])


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
