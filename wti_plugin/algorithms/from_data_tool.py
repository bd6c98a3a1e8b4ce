"""The tools that call a function of the library, and need no study."""

from __future__ import annotations

from functools import partial
from typing import Any, ClassVar

from ..core.language import format_number, tr
from ..study.declarations.data_tool import DataTool
from .from_declaration import DeclaredAlgorithm
from .run import Run

# Where the work ends on the progress bar, and writing begins.
_WORKED = 0.7


class DataAlgorithm(DeclaredAlgorithm):
    FUNCTION: ClassVar[DataTool[Any]]

    def keywords(self, run: Run) -> dict[str, Any]:
        given = super().keywords(run)
        if downloads := self.FUNCTION.downloads():
            from ..gis.download import fetch

            mirror, refresh = given.pop("download_url"), given.pop("refresh")
            for keyword, (address, verify, fresh_days, file) in downloads.items():
                address = f"{(mirror or address).rstrip('/')}/{file}" if file else mirror or address
                given[keyword] = given[keyword] or partial(
                    fetch, address, verify, 0 if refresh else fresh_days
                )
        return given

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_tables

        function, given = self.FUNCTION, self.keywords(run)
        prepared = run.in_task(lambda monitor: function(**given, monitor=monitor), 0, _WORKED)
        write_tables(run.delivery, prepared.tables, run.monitor.part(_WORKED, 1))
        sizes = (f"{table.title} ({format_number(len(table))})" for table in prepared.tables.values())
        run.answer.append(tr("Made: {tables}.").format(tables=", ".join(sizes)))
        run.monitor.progress(1)
        return prepared.figures
