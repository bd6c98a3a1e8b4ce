"""wti:drawroster"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..core.language import tr
from .from_data_tool import DataAlgorithm
from .run import Run

_DRAWN = 0.6
_SUFFIXES = {"SHEETS": ".html", "CALENDAR": ".ics", "WORKBOOK": ".xlsx"}


class DrawRoster(DataAlgorithm):
    ID = "drawroster"

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_outputs
        from ..report.duty_files import earlier_files, protect_entries
        from ..study.snapshots import TableSnapshot

        function, keywords = self.FUNCTION, self.keywords(run)
        tables = {
            name: TableSnapshot(keywords[name], name)
            for name in ("plan_routes", "plan_airports")
            if keywords[name]
        }
        keywords.update(tables)
        drawn = run.in_task(lambda monitor: function(**keywords, monitor=monitor), 0, _DRAWN)
        # Never the seed: whoever is handed the layer could draw the days to come.
        dates = drawn.answer.days
        remembered = {"start_date": dates[0], "days": len(dates), "title": keywords["title"]}
        if keywords["timetable"]:
            remembered.update({name: keywords[name] for name in ("timetable_airport", "duty_minutes")})
        remembered.update({name: keywords[name] for name in ("teams", "year") if keywords[name] is not None})
        if run.delivery.wants("WORKBOOK"):
            protect_entries(drawn.answer, run.delivery.path("WORKBOOK"))
        figures = write_outputs(run.delivery, drawn, remembered, tables, run.monitor.part(_DRAWN, 1))
        writers = drawn.write_sheets, drawn.write_calendar, drawn.write_workbook
        for name, write in zip(_SUFFIXES, writers):
            if draft := run.destination_file(name):
                run.in_task(partial(write, draft), 1)
                run.delivery.supersede(name, earlier_files(run.delivery.path(name)))
        _warn_of_older_files(run)
        return figures


def _warn_of_older_files(run: Run) -> None:
    """An output that was skipped is not ours to remove, but its days no longer agree with the others'."""
    from ..report.duty_files import earlier_files

    written = [run.delivery.path(name) for name in _SUFFIXES if run.delivery.wants(name)]
    skipped = [suffix for name, suffix in _SUFFIXES.items() if not run.delivery.wants(name)]
    for other in sorted({path.with_suffix(suffix) for path in written for suffix in skipped}):
        if any(earlier_files(other)):
            message = tr("'{file}' and its airports' files are from an earlier draw. Withdraw them.")
            run.monitor.warn(message.format(file=other))
