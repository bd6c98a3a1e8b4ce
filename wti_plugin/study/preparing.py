"""The tools that prepare data. Keywords are the toolbox's parameters in lower case.

A table is a DataFrame, a GeoDataFrame, or the path of a text file or workbook.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from enum import IntEnum
from pathlib import Path
from typing import Any

from .. import sample
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import format_money
from ..core.quantities import DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM
from ..data import fares, fields
from ..data.airports import load_places
from ..data.dates import DateOrder
from ..data.distance import FareFormula
from ..data.flights import count_routes
from ..data.network_import import OwnRoutes, Published, finish
from ..data.openflights import read_openflights
from ..data.penalties import Fallback, PenaltyRules, airport_penalties, parse_overrides
from ..data.places.gazetteer import Gazetteer
from ..data.scores import Holds, ScoreFile
from ..data.seizures.corrections import read_corrections
from ..data.seizures.counting import Seizures
from ..data.seizures.place_names import Codes
from ..data.seizures.quantities import WeightBy
from ..data.seizures.ranking import rank_corridors
from ..data.seizures.records import Columns, Records
from ..data.seizures.selection import Selection, read_limit, split_products
from ..data.seizures.snapping import Snapping, SnapTo
from ..data.sources import as_path
from ..data.vrs import read_vrs
from ..tables.networks import network_tables
from ..tables.prepared import fare_tables, imported_tables, penalty_tables, seizure_tables
from .log import held_back
from .prepared import LOG, Prepared, tool


class Formula(IntEnum):
    STATED = 0
    FITTED = 1


@tool
def load_sample(*, monitor: Monitor = LOG) -> Prepared:
    """`airports` and `routes` to try things on. The airports are real, and all else is illustrative."""
    network = sample.sample_network()
    monitor.info(
        tr(
            "The sample has {airports} real airports and {routes} flights. Its routes, fares and "
            "penalties are illustrative. Try {origin} to {destination} with a budget of {budget}."
        ).format(
            airports=len(network.airports),
            routes=len(network.routes),
            origin=sample.ORIGIN,
            destination=sample.DESTINATION,
            budget=format_money(sample.BUDGET),
        )
    )
    return Prepared.of(network_tables(network, tr("Sample")), monitor)


@tool
def import_openflights(
    airports_file: Any,
    routes_file: Any,
    *,
    skip_codeshares: bool = False,
    extra_routes: Any = None,
    extra_from: str = "",
    extra_to: str = "",
    extra_fare: str = "",
    both_directions: bool = False,
    all_airports: bool = False,
    encoding: str = "",
    monitor: Monitor = LOG,
) -> Prepared:
    """`airports`, `routes` and `rejects`, from the paths of OpenFlights' airports.dat and routes.dat."""
    # First, so that a fault in the user's table does not wait for a download.
    own = _own_routes(extra_routes, (extra_from, extra_to, extra_fare), both_directions, monitor, encoding)
    paths = _file(airports_file, monitor.part(0, 0.2)), _file(routes_file, monitor.part(0.2, 0.4))
    published = read_openflights(*paths, not skip_codeshares, monitor.part(0.4, 1), encoding)
    return _imported("OpenFlights 2014", published, own, all_airports, monitor)


@tool
def import_vrs(
    source: Any,
    *,
    min_airlines: int = 1,
    min_flight_numbers: int = 1,
    extra_routes: Any = None,
    extra_from: str = "",
    extra_to: str = "",
    extra_fare: str = "",
    both_directions: bool = False,
    all_airports: bool = False,
    encoding: str = "",
    monitor: Monitor = LOG,
) -> Prepared:
    """`airports`, `routes` and `rejects`, from the zip file or folder of Virtual Radar Server's data."""
    own = _own_routes(extra_routes, (extra_from, extra_to, extra_fare), both_directions, monitor, encoding)
    path = _file(source, monitor.part(0, 0.4))
    published = read_vrs(path, min_airlines, min_flight_numbers, monitor.part(0.4, 1), encoding)
    return _imported("Virtual Radar Server", published, own, all_airports, monitor)


@tool
def estimate_fares(
    airports: Any,
    routes: Any,
    quotes: Any = None,
    *,
    airport_id: str = fields.CODE,
    route_from: str = fields.ORIGIN,
    route_to: str = fields.DESTINATION,
    fare_field: str = "",
    formula: Formula | str = Formula.STATED,
    base_fare: float = DEFAULT_BASE_FARE,
    fare_per_km: float = DEFAULT_FARE_PER_KM,
    quote_from: str = "",
    quote_to: str = "",
    quote_fare: str = "",
    quote_distance: str = "",
    distance_unit: Any = fares.DistanceUnit.FROM_NAME,
    quote_both_directions: bool = True,
    encoding: str = "",
    monitor: Monitor = LOG,
) -> Prepared:
    """`output` has each route with its lowest quote, its own real fare, or an estimate from distance."""
    fitting, quoted = formula is Formula.FITTED, None
    if quotes is not None:
        chosen = quote_from, quote_to, quote_fare, quote_distance
        quoted = fares.Quotes.load(quotes, chosen, fitting, monitor.part(0, 0.2), encoding)
        quoted = replace(quoted, unit=distance_unit, both_directions=quote_both_directions)
    places = load_places(airports, airport_id, monitor.part(0.2, 0.3), encoding)
    stated, used = (
        None if fitting else FareFormula(base_fare, fare_per_km),
        (route_from, route_to, fare_field),
    )
    filled = fares.estimate_fares(places, routes, used, quoted, stated, monitor.part(0.3, 1), encoding)
    estimated = filled.columns[fields.FARE_ESTIMATED]
    return Prepared.of(
        fare_tables(filled),
        monitor,
        REAL_COUNT=int((~estimated).sum()),
        ESTIMATED_COUNT=int(estimated.sum()),
        FORMULA_USED=str(filled.formula),
        R_SQUARED=filled.explained,
    )


@tool
def country_penalties(
    airports: Any,
    scores: Any,
    *,
    country_field: str = fields.COUNTRY,
    year: int | None = None,
    max_penalty: float = PenaltyRules.max_penalty,
    fallback: Any = Fallback.STATE_THEN_SCORE,
    fallback_score: float = PenaltyRules.fallback_score,
    overrides: Any = "",
    country_column: str = "",
    value_column: str = "",
    value_kind: Any = Holds.FROM_NAME,
    encoding: str = "",
    monitor: Monitor = LOG,
) -> Prepared:
    """`output` has each airport with its country's penalty. `overrides` may be a dictionary."""
    file = ScoreFile(scores, year, country_column, value_column, value_kind, encoding)
    rules = PenaltyRules(max_penalty, fallback, fallback_score, parse_overrides(overrides))
    penalties = airport_penalties(airports, country_field, file, rules, monitor)
    return Prepared.of(
        penalty_tables(penalties),
        monitor,
        FALLBACK_COUNT=sum(penalties.columns[fields.PENALTY_ESTIMATED]),
        UNSCORED="; ".join(penalties.unscored),
    )


@tool
def seizure_corridors(
    records: Any,
    airports: Any,
    routes: Any = None,
    *,
    species: Any = None,
    airport_id: str = fields.CODE,
    route_from: str = "",
    route_to: str = "",
    date_from: str | date = "",
    date_to: str | date = "",
    date_order: Any = DateOrder.DETECT,
    products: Any = "",
    by_product: bool = False,
    snap_km: float = Snapping.within_km,
    snap_to: Any = SnapTo.NEAREST,
    use_transit: bool = False,
    max_corridors: int | None = None,
    species_id: str = "",
    species_product: str = "",
    encoding: str = "",
    monitor: Monitor = LOG,
    corrections: Any = None,
    codes: Any = Codes.DETECT,
    weight_by: Any = WeightBy.SEIZURES,
    city_field: str = "",
    country_field: str = "",
    count_all: bool = False,
    **record_columns: str,
) -> Prepared:
    """`output` ranks the corridors, `places` says what each name became, and `rejects` what was left out.

    `record_origin`, `record_date` and the like name the columns of `records`. `corrections` may be a
    dictionary.
    """
    roles = {f"record_{role}": role for role in fields.SEIZURE_NAMES}
    for name in record_columns.keys() - roles:
        raise TypeError(f"seizure_corridors() got an unexpected keyword argument '{name}'")
    since = read_limit(str(date_from), tr("From this date"), date_order)
    until = read_limit(str(date_to), tr("To this date"), date_order)
    first, last = since.first if since else None, until.last if until else None
    selection = Selection(first, last, date_order, split_products(products), by_product, count_all)
    with held_back(monitor) as later:
        places, traffic, named = load_places(airports, airport_id, later.part(0, 0.1), encoding), None, None
        if routes is not None:
            traffic = count_routes(routes, (route_from, route_to), places, later.part(0.1, 0.3), encoding)
        if species is not None:
            columns = Columns({"id": species_id, "product": species_product})
            named = Records.load(species, columns, later.part(0.3, 0.4), encoding, species=True)
        gazetteer = Gazetteer(places, traffic, city_field, country_field)
        corrected = read_corrections(corrections, gazetteer, later.part(0.4, 0.4), encoding)
        columns = Columns({roles[name]: str(column or "") for name, column in record_columns.items()})
        seized = Records.load(records, columns, later.part(0.4, 1), encoding)
        snapping = Snapping(snap_km, snap_to, use_transit)
        seizures = Seizures(seized, named, gazetteer, selection, snapping, corrected, codes)
        if why := seizures.why_none():
            monitor.warn(why)
        corridors = rank_corridors(seizures, selection, weight_by, max_corridors)
    return Prepared.of(
        seizure_tables(corridors, seized.table.name, selection),
        monitor,
        CORRIDOR_COUNT=len(corridors.ends[0]),
        SEIZURE_COUNT=corridors.counted,
        REJECTED_COUNT=corridors.rejected,
        UNRESOLVED_COUNT=corridors.places["status"].count("unresolved"),
    )


def _file(given: Path | str | Callable[[Monitor], Path], monitor: Monitor) -> Path:
    """The toolbox gives a function that downloads it."""
    return given(monitor) if callable(given) else as_path(given)


def _own_routes(
    table: Any, chosen: tuple[str, str, str], both_directions: bool, monitor: Monitor, encoding: str
) -> OwnRoutes | None:
    return (
        None
        if table is None
        else OwnRoutes.load(table, chosen, both_directions, monitor.part(0, 0), encoding)
    )


def _imported(
    label: str, published: Published, own: OwnRoutes | None, all_airports: bool, monitor: Monitor
) -> Prepared:
    imported = finish(published, own, all_airports, monitor)
    return Prepared.of(
        imported_tables(imported, label),
        monitor,
        AIRPORT_COUNT=len(imported.lon),
        ROUTE_COUNT=len(imported.routes[fields.FARE]),
        REJECTED_COUNT=len(imported.rejects),
    )
