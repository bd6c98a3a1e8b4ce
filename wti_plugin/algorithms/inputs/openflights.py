"""wti:importopenflights"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...core.language import tr, tr_later
from ..parameters import Declared, file, flag
from ..run import Run
from .importer import Importer

# The routes have not changed since 2014.
_FRESH_DAYS = 365


class ImportOpenFlights(Importer):
    ID = "importopenflights"
    FUNCTION = "import_openflights"
    TITLE = tr_later("Import the OpenFlights network (2014)")
    HELP = (
        tr_later("Makes airport and route layers of the whole world from OpenFlights' files."),
        tr_later(
            "Leave the files empty to download them (4 MB). The airlines' rows are merged into one route for "
            "each direction, and every row that is left out is counted in the log."
        ),
        tr_later(
            "The routes date from June 2014. For today's, import the Virtual Radar Server network. Fares are "
            "estimates from distance."
        ),
        tr_later(
            "Data: OpenFlights (openflights.org), under the Open Database License. Credit it when you share."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        kinds = tr("OpenFlights files (*.dat *.csv *.txt);;All files (*)")
        yield file(
            "AIRPORTS_FILE", tr("airports.dat"), tr("Leave it empty to download it."), kinds, optional=True
        )
        yield file(
            "ROUTES_FILE", tr("routes.dat"), tr("Leave it empty to download it."), kinds, optional=True
        )
        yield flag(
            "SKIP_CODESHARES",
            tr("Leave out codeshares"),
            tr("Counts only the airlines that fly a route themselves, and drops a route that has none."),
        )
        yield from self.shared(tr("The address of a web folder that holds airports.dat and routes.dat."))

    def keywords(self, run: Run) -> dict[str, Any]:
        from ...data.openflights import AIRPORTS_FILE, DOWNLOAD_FOLDER, ROUTES_FILE, require_whole
        from ...gis.download import fetch

        values = super().keywords(run)
        folder = (values.pop("download_url") or DOWNLOAD_FOLDER).rstrip("/")
        fresh_days = 0 if values.pop("refresh") else _FRESH_DAYS
        for key, name in (("airports_file", AIRPORTS_FILE), ("routes_file", ROUTES_FILE)):
            values[key] = values[key] or partial(fetch, f"{folder}/{name}", require_whole, fresh_days)
        return values
