"""wti:importvrs"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...core.quantities import Quantity, Unit
from ...gis import compat
from ..parameters import Declared, described, file, number
from ..run import Run
from .declaring import typed
from .importer import Importer

_FRESH_DAYS = 7

MIN_AIRLINES = Quantity(
    "MIN_AIRLINES",
    tr_later("Fewest airlines on a route"),
    tr_later("A route with fewer is left out. Many real routes have only one."),
    Unit.COUNT,
    1,
    minimum=1,
    maximum=1000,
)
MIN_FLIGHT_NUMBERS = Quantity(
    "MIN_FLIGHT_NUMBERS",
    tr_later("Fewest flight numbers on a route"),
    tr_later("A route with fewer is left out. 2 or 3 removes many dead routes, and some thin live ones."),
    Unit.COUNT,
    1,
    minimum=1,
    maximum=10_000,
)


class ImportVrs(Importer):
    ID = "importvrs"
    TITLE = tr_later("Import the Virtual Radar Server network (current)")
    HELP = (
        tr_later(
            "Makes airport and route layers of the whole world from Virtual Radar Server's standing data."
        ),
        tr_later(
            "Leave the source empty to download it (about 7 MB). A flight with several stops becomes a route "
            "for each leg. Airports take their IATA code, or keep their ICAO code if they have none."
        ),
        tr_later(
            "Volunteers send in the routes, cargo and charter flights among them, and dead ones linger. Each "
            "route has its counts of airlines and flight numbers, on which you can filter. Fares are "
            "estimates from distance."
        ),
        tr_later("Data: Virtual Radar Server's standing data and its contributors, under CC0."),
    )

    def declare(self) -> Iterator[Declared]:
        yield file(
            "SOURCE",
            tr("Standing data (zip file or folder)"),
            tr("Browse to the zip file, or type the path of its folder. Leave it empty to download it."),
            # QGIS tests a folder's name against this too, and *.* would want a dot in it.
            tr("Zip files (*.zip);;All files (*)"),
            optional=True,
        )
        folder = QgsProcessingParameterFile(
            "SOURCE_FOLDER", tr("Or browse to an unpacked folder"), compat.BEHAVIOUR_FOLDER, optional=True
        )
        yield described(folder, tr("The folder that holds the folders airports and routes."), advanced=True)
        yield number(MIN_AIRLINES)
        yield number(MIN_FLIGHT_NUMBERS)
        yield from self.shared(tr("The web address of a copy of the zip file."))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...data import vrs
        from ...data.importing import Published
        from ...gis.download import fetch

        given = {typed(run, name) for name in ("SOURCE", "SOURCE_FOLDER")} - {""}
        if len(given) > 1:
            raise InputError(tr("Give either the zip file or the folder, not both."))
        url, fresh_days = run.text("DOWNLOAD_URL") or vrs.DOWNLOAD, 0 if run.flag("REFRESH") else _FRESH_DAYS
        airlines, flight_numbers = int(run.number(MIN_AIRLINES)), int(run.number(MIN_FLIGHT_NUMBERS))
        encoding = run.text("ENCODING")

        def read(monitor: Monitor) -> Published:
            source = (
                Path(*given) if given else fetch(url, vrs.require_whole, fresh_days, monitor.part(0, 0.4))
            )
            return vrs.read_vrs(
                source, airlines, flight_numbers, monitor.part(0 if given else 0.4, 1), encoding
            )

        return self.import_network(run, "Virtual Radar Server", read)
