"""The parameters and outputs that the two network importers share."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber

from ...core.language import tr
from ...data import fields
from ...gis import compat
from ..parameters import Declared, flag, sink, text
from .declaring import InputAlgorithm, column, encoding, table


class Importer(InputAlgorithm):
    def shared(self, address_help: str) -> Iterator[Declared]:
        yield table(
            "EXTRA_ROUTES",
            tr("Routes of your own to add"),
            tr("Such as flights seen in seizures: two IATA or ICAO codes in each row, and perhaps a fare."),
        )
        yield column("EXTRA_FROM", tr("Your routes: departure"), "EXTRA_ROUTES", fields.ORIGIN_NAMES)
        yield column("EXTRA_TO", tr("Your routes: arrival"), "EXTRA_ROUTES", fields.DESTINATION_NAMES)
        yield column("EXTRA_FARE", tr("Your routes: fare"), "EXTRA_ROUTES", [fields.FARE])
        yield flag(
            "BOTH_DIRECTIONS",
            tr("Your routes are also flown in reverse"),
            tr("Adds the return flight for each route of your own."),
            advanced=True,
        )
        yield flag(
            "ALL_AIRPORTS",
            tr("Keep airports that have no route"),
            tr("Useful if you mean to draw routes of your own later."),
            advanced=True,
        )
        yield flag(
            "REFRESH",
            tr("Download again"),
            tr("Ignores the copy that an earlier download left in your QGIS profile."),
            advanced=True,
        )
        yield text("DOWNLOAD_URL", tr("Download from a mirror"), address_help, optional=True, advanced=True)
        yield encoding()
        yield sink("OUTPUT_AIRPORTS", tr("Airports"), tr("A point for each airport."), compat.SOURCE_POINT)
        yield sink(
            "OUTPUT_ROUTES",
            tr("Routes"),
            tr("A line for each direct flight, with its length and an estimated fare."),
            compat.SOURCE_LINE,
        )
        yield sink(
            "OUTPUT_REJECTS",
            tr("Rows left out"),
            tr("Each route that was left out, with its file, its row and the reason."),
            by_default=False,
        )
        yield QgsProcessingOutputNumber("AIRPORT_COUNT", tr("Number of airports"))
        yield QgsProcessingOutputNumber("ROUTE_COUNT", tr("Number of flights"))
        yield QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number left out"))
