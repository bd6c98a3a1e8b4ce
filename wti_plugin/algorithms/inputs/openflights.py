"""wti:importopenflights"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ..parameters import Declared, file, flag
from ..run import Run
from .declaring import typed
from .importer import Importer

# The routes have not changed since 2014.
_FRESH_DAYS = 365


class ImportOpenFlights(Importer):
    ID = "importopenflights"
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

    def execute(self, run: Run) -> dict[str, Any]:
        from ...data import openflights
        from ...data.importing import Published
        from ...gis.download import fetch

        given = {
            openflights.AIRPORTS_FILE: typed(run, "AIRPORTS_FILE"),
            openflights.ROUTES_FILE: typed(run, "ROUTES_FILE"),
        }
        folder = (run.text("DOWNLOAD_URL") or openflights.DOWNLOAD_FOLDER).rstrip("/")
        fresh_days = 0 if run.flag("REFRESH") else _FRESH_DAYS
        codeshares, encoding = not run.flag("SKIP_CODESHARES"), run.text("ENCODING")

        def read(monitor: Monitor) -> Published:
            paths, done = [], 0.0
            for name, path in given.items():
                if path:
                    paths.append(Path(path))
                    continue
                part = monitor.part(done, done := done + 0.3)
                paths.append(fetch(f"{folder}/{name}", openflights.require_whole, fresh_days, part))
            return openflights.read_openflights(
                paths[0], paths[1], codeshares, monitor.part(done, 1), encoding
            )

        return self.import_network(run, "OpenFlights 2014", read)
