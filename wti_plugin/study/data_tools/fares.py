"""A fare for every route."""

from __future__ import annotations

from dataclasses import replace

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...data import fields
from ...data.tool_choices import DistanceUnit, Formula
from ...data.tool_quantities import (
    BASE_FARE,
    FARE_PER_KM,
)
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings import declared
from ..settings.files import ENCODING, column, table
from ..settings.setting import Choice, Field, Flag, Number

TOOL = Tool(
    "estimatefares",
    tr_later("Estimate missing fares"),
    Group.DATA,
    help=(
        tr_later("Gives every route a fare: your lowest quote where you have one, or else an estimate."),
        tr_later(
            "An estimate is a base fare plus so much a kilometre. State the two numbers, or fit them to your "
            "real fares. Distance is a poor guide to real fares, so get quotes for the flights that "
            "matter. The field fare_estimated marks the estimates."
        ),
        tr_later("Keep fares and penalties in one currency. Nothing is converted."),
    ),
    settings=(
        declared.AIRPORTS,
        declared.AIRPORT_ID,
        declared.ROUTES,
        declared.ROUTE_FROM,
        declared.ROUTE_TO,
        Field(
            "FARE_FIELD",
            tr_later("Field with fares to keep"),
            tr_later(
                "Real fares that the routes already have; a quote replaces one. If empty, those of this "
                "plugin's own layers are kept, unless they are marked as estimates."
            ),
            table="ROUTES",
            suggestion=fields.FARE,
        ),
        table(
            "QUOTES", tr_later("Fare quotes"), tr_later("Two airport codes and a one-way fare in each row.")
        ),
        Choice(
            "FORMULA",
            tr_later("Estimate the other fares by"),
            tr_later(
                "The stated formula is 50 + 0.07 × km, unless you change it under the advanced parameters."
            ),
            default=Formula.STATED,
            options=lambda: [tr("The stated formula"), tr("A formula fitted to the real fares")],
        ),
        Number.of(BASE_FARE, advanced=True),
        Number.of(FARE_PER_KM, advanced=True, decimals=4),
        column("QUOTE_FROM", tr_later("Quotes: departure"), "QUOTES", fields.QUOTE_FROM_NAMES),
        column("QUOTE_TO", tr_later("Quotes: arrival"), "QUOTES", fields.QUOTE_TO_NAMES),
        column("QUOTE_FARE", tr_later("Quotes: fare"), "QUOTES", fields.FARE_NAMES),
        column(
            "QUOTE_DISTANCE",
            tr_later("Quotes: distance"),
            "QUOTES",
            fields.DISTANCE_NAMES,
            tr_later("Lets quotes that name cities, or unknown airports, shape a fitted formula."),
        ),
        Choice(
            "DISTANCE_UNIT",
            tr_later("Quotes: unit of distance"),
            tr_later("Needed if the name of the distance column does not tell."),
            default=DistanceUnit.FROM_NAME,
            advanced=True,
            options=lambda: [tr("As the column's name says"), tr("Kilometres"), tr("Miles")],
        ),
        Flag(
            "QUOTE_BOTH_DIRECTIONS",
            tr_later("A quote also holds for the return flight"),
            tr_later("Only where the return flight has no real fare of its own."),
            default=True,
            advanced=True,
        ),
        ENCODING,
    ),
)


class FareResult(Prepared):
    """Routes with their fares. `r_squared` is None unless the formula was fitted."""

    output = Table(
        tr_later("Routes with fares"),
        tr_later("One line for each route, with its fare, the fare's source, and its own attributes."),
        Shape.LINES,
    )
    real_count = Figure(int, tr_later("Number of real fares"))
    estimated_count = Figure(int, tr_later("Number of estimated fares"))
    formula_used = Figure(str, tr_later("The formula used"))
    r_squared = Figure(float, tr_later("Share of the variance that a fitted formula explains"))


@data_tool(TOOL, positional=("airports", "routes", "quotes"))
def estimate_fares(given: Given, monitor: Monitor) -> FareResult:
    """`output` has each route with its lowest quote, its own real fare, or an estimate from distance."""
    from ...data import fares
    from ...data.airports import load_places
    from ...data.distance import FareFormula
    from ...tables.prepared import fare_tables

    fitting, quoted = given.formula is Formula.FITTED, None
    if given.quotes is not None:
        chosen = given.quote_from, given.quote_to, given.quote_fare, given.quote_distance
        quoted = fares.Quotes.load(given.quotes, chosen, fitting, monitor.part(0, 0.2), given.encoding)
        quoted = replace(quoted, unit=given.distance_unit, both_directions=given.quote_both_directions)
    places = load_places(given.airports, given.airport_id, monitor.part(0.2, 0.3), given.encoding)
    stated, used = (
        None if fitting else FareFormula(given.base_fare, given.fare_per_km),
        (given.route_from, given.route_to, given.fare_field),
    )
    filled = fares.estimate_fares(
        places, given.routes, used, quoted, stated, monitor.part(0.3, 1), given.encoding
    )
    estimated = filled.columns[fields.FARE_ESTIMATED]
    return FareResult.of(
        fare_tables(filled),
        monitor,
        REAL_COUNT=int((~estimated).sum()),
        ESTIMATED_COUNT=int(estimated.sum()),
        FORMULA_USED=str(filled.formula),
        R_SQUARED=filled.explained,
    )
