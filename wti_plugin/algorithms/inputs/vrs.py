"""wti:importvrs"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...data.tool_quantities import MIN_AIRLINES, MIN_FLIGHT_NUMBERS
from ...gis import compat
from ..parameters import Declared, described, file, number
from ..run import Run
from .importer import Importer

_FRESH_DAYS = 7


class ImportVrs(Importer):
    ID = "importvrs"
    FUNCTION = "import_vrs"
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

    def keywords(self, run: Run) -> dict[str, Any]:
        from ...data.vrs import DOWNLOAD, require_whole
        from ...gis.download import fetch

        values = super().keywords(run)
        given = {values.pop("source"), values.pop("source_folder")} - {""}
        if len(given) > 1:
            raise InputError(tr("Give either the zip file or the folder, not both."))
        url, fresh_days = values.pop("download_url") or DOWNLOAD, 0 if values.pop("refresh") else _FRESH_DAYS
        return {**values, "source": given.pop() if given else partial(fetch, url, require_whole, fresh_days)}
