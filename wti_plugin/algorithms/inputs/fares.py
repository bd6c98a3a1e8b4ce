"""wti:estimatefares"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.language import tr, tr_later
from ...data import fields
from ...data.tool_quantities import BASE_FARE, FARE_PER_KM
from ...gis import compat
from ...study.settings.declared import NETWORK
from ..parameters import Declared, choice, field, flag, number, sink
from ..settings import parameter_for
from .declaring import InputAlgorithm, column, encoding, table

_NETWORK = ("AIRPORTS", "AIRPORT_ID", "ROUTES", "ROUTE_FROM", "ROUTE_TO")


class EstimateFares(InputAlgorithm):
    ID = "estimatefares"
    FUNCTION = "estimate_fares"
    TITLE = tr_later("Fill in fares")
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
        yield from (parameter_for(setting) for setting in NETWORK if setting.name in _NETWORK)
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
        yield column("QUOTE_FROM", tr("Quotes: departure"), "QUOTES", fields.QUOTE_FROM_NAMES)
        yield column("QUOTE_TO", tr("Quotes: arrival"), "QUOTES", fields.QUOTE_TO_NAMES)
        yield column("QUOTE_FARE", tr("Quotes: fare"), "QUOTES", fields.FARE_NAMES)
        use = tr("Lets quotes that name cities, or unknown airports, shape a fitted formula.")
        yield column("QUOTE_DISTANCE", tr("Quotes: distance"), "QUOTES", fields.DISTANCE_NAMES, use)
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
