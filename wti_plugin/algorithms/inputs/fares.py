"""wti:estimatefares"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...core.quantities import DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM, Quantity, Unit
from ...data import fields
from ...gis import compat
from ..groups.network import network
from ..parameters import Declared, choice, field, flag, number, sink
from ..run import Run
from .tables import InputAlgorithm, column, column_names, encoding, optional_column, table, table_reader

if TYPE_CHECKING:
    from ...data.airports import Places
    from ...data.fares import Fares, Quotes
    from ...gis.reading import Features

BASE_FARE = Quantity(
    "BASE_FARE",
    tr_later("Stated formula: base fare"),
    tr_later("The part of an estimated fare that does not depend on distance."),
    Unit.MONEY,
    DEFAULT_BASE_FARE,
)
FARE_PER_KM = Quantity(
    "FARE_PER_KM",
    tr_later("Stated formula: fare per km"),
    tr_later("Added for each kilometre of the great circle. The default is in US dollars of about 2013."),
    Unit.MONEY,
    DEFAULT_FARE_PER_KM,
    maximum=1e6,
)
_NETWORK = ("AIRPORTS", "AIRPORT_ID", "ROUTES", "ROUTE_FROM", "ROUTE_TO")
# The United States' table of fares between cities names its places city1 and city2.
_FROM_NAMES, _TO_NAMES = (*fields.ORIGIN_NAMES, "city1"), (*fields.DESTINATION_NAMES, "city2")
_DISTANCE_NAMES = (*fields.KM_NAMES, *fields.MILE_NAMES)


class EstimateFares(InputAlgorithm):
    ID = "estimatefares"
    TITLE = tr_later("Fill in fares")
    TABLES = ("QUOTES",)
    HELP = (
        tr_later("Gives every route a fare: your lowest quote where you have one, or else an estimate."),
        tr_later(
            "An estimate is a base fare plus so much a kilometre. State the two numbers, or fit them to your "
            "real fares. Distance is a poor guide to real fares, so get quotes for the flights that "
            "matter. The field fare_estimated marks the estimates."
        ),
        tr_later("Keep fares and penalties in one currency. Nothing is converted."),
    )

    def declare(self) -> Iterator[Declared]:
        yield from (parameter for parameter in network() if parameter.name() in _NETWORK)
        yield field(
            "FARE_FIELD",
            tr("Field with fares to keep"),
            tr(
                "Real fares that the routes already have; a quote replaces one. If empty, those of this "
                "plugin's own layers are kept, unless they are marked as estimates."
            ),
            "ROUTES",
            optional=True,
            preselect=fields.FARE,
        )
        yield table("QUOTES", tr("Fare quotes"), tr("Two airport codes and a one-way fare in each row."))
        yield choice(
            "FORMULA",
            tr("Estimate the other fares by"),
            tr("The stated formula is 50 + 0.07 × km, unless you change it under the advanced parameters."),
            [tr("The stated formula"), tr("A formula fitted to the real fares")],
        )
        yield number(BASE_FARE, advanced=True)
        yield number(FARE_PER_KM, advanced=True, decimals=4)
        yield column("QUOTE_FROM", tr("Quotes: departure"), "QUOTES", _FROM_NAMES)
        yield column("QUOTE_TO", tr("Quotes: arrival"), "QUOTES", _TO_NAMES)
        yield column("QUOTE_FARE", tr("Quotes: fare"), "QUOTES", fields.FARE_NAMES)
        use = tr("Lets quotes that name cities, or unknown airports, shape a fitted formula.")
        yield column("QUOTE_DISTANCE", tr("Quotes: distance"), "QUOTES", _DISTANCE_NAMES, use)
        yield choice(
            "DISTANCE_UNIT",
            tr("Quotes: unit of distance"),
            tr("Needed if the name of the distance column does not tell."),
            [tr("As the column's name says"), tr("Kilometres"), tr("Miles")],
            advanced=True,
        )
        yield flag(
            "QUOTE_BOTH_DIRECTIONS",
            tr("A quote also holds for the return flight"),
            tr("Only where the return flight has no real fare of its own."),
            default=True,
            advanced=True,
        )
        yield encoding()
        yield sink(
            "OUTPUT",
            tr("Routes with fares"),
            tr("One line for each route, with its fare, the fare's source, and its own attributes."),
            compat.SOURCE_LINE,
        )
        yield QgsProcessingOutputNumber("REAL_COUNT", tr("Number of real fares"))
        yield QgsProcessingOutputNumber("ESTIMATED_COUNT", tr("Number of estimated fares"))
        yield QgsProcessingOutputString("FORMULA_USED", tr("The formula used"))
        yield QgsProcessingOutputNumber(
            "R_SQUARED", tr("Share of the variance that a fitted formula explains")
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ...data.distance import FareFormula
        from ...data.fares import estimate_fares
        from ...gis.reading import read_features, read_places

        airports, routes = run.required_source("AIRPORTS"), run.required_source("ROUTES")
        code, start, end, fare = map(run.text, ("AIRPORT_ID", "ROUTE_FROM", "ROUTE_TO", "FARE_FIELD"))
        stated = (
            None if run.choice("FORMULA") else FareFormula(run.number(BASE_FARE), run.number(FARE_PER_KM))
        )
        quotes, transforms = _quotes(run, fitting=stated is None), run.context.transformContext()

        def work(monitor: Monitor) -> tuple[Places, Features, tuple[str, str, str], Fares]:
            places = read_places(airports, code, monitor.part(0, 0.1), transforms)
            features = read_features(routes, monitor.part(0.1, 0.8))
            ours = features.table.find(fields.FARE_ESTIMATED) and features.table.find(fields.FARE)
            used = (start, end, fare or ours)
            quoted = quotes and replace(quotes, table=replace(quotes.table, monitor=monitor))
            return (
                places,
                features,
                used,
                estimate_fares(places, features.table, used, quoted, stated, monitor),
            )

        places, features, used, fares = run.in_task(work, 0.1, 0.6)
        estimated = int(fares.columns[fields.FARE_ESTIMATED].sum())
        return {
            "REAL_COUNT": len(fares.rows) - estimated,
            "ESTIMATED_COUNT": estimated,
            "FORMULA_USED": str(fares.formula),
            "R_SQUARED": fares.explained,
            **_write(run, places, features, used, fares),
        }


def _quotes(run: Run, fitting: bool) -> Quotes | None:
    from ...data.fares import DistanceUnit, Quotes
    from ...data.files.headers import Header

    usual = {"QUOTE_FROM": _FROM_NAMES, "QUOTE_TO": _TO_NAMES, "QUOTE_FARE": fields.FARE_NAMES}
    wanted = [column_names(run, name, names) for name, names in usual.items()]
    read = table_reader(run, "QUOTES", Header([wanted]))
    if read is None:
        return None
    found = run.in_task(read, 0, 0.1)
    start, end, fare = (found.require(*names) for names in wanted)
    distance = optional_column(run, "QUOTE_DISTANCE", _DISTANCE_NAMES, found) if fitting else ""
    unit = DistanceUnit(run.choice("DISTANCE_UNIT"))
    return Quotes(found, start, end, fare, distance, unit, run.flag("QUOTE_BOTH_DIRECTIONS"))


def _write(
    run: Run, places: Places, features: Features, used: tuple[str, ...], fares: Fares
) -> dict[str, Any]:
    from ...gis import geodesic
    from ...gis.outputs.sink import Outputs
    from ...gis.outputs.table import Shape, Table
    from ...gis.styles.network import style_routes
    from .columns import own_columns, with_carried

    def routes() -> Table:
        # A `fare` field that was not used is the user's own, and stays under another name.
        read = {features.table.find(name) for name in used}
        kept = {
            name
            for name in (fields.ORIGIN, fields.DESTINATION, fields.FARE)
            if features.table.find(name) not in read
        }
        columns = with_carried(own_columns(fares.columns), features, fares.rows, set(fares.columns) - kept)
        ends = [axis[at] for at in (fares.origin, fares.destination) for axis in (places.lon, places.lat)]
        return Table(tr("Routes with fares"), columns, Shape.LINE, geodesic.arcs(*ends), style_routes)

    outputs = Outputs(run, tr("Fares, estimated as {formula}").format(formula=fares.formula))
    outputs.write("OUTPUT", routes)
    return outputs.results
