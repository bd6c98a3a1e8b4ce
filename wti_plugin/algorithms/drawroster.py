"""wti:drawroster"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..core.language import tr
from .from_data_tool import DataAlgorithm
from .run import Run

_DRAWN = 0.6


class DrawRoster(DataAlgorithm):
    ID = "drawroster"

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_outputs
        from ..report.duty_files import earlier_files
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
        figures = write_outputs(run.delivery, drawn, remembered, tables, run.monitor.part(_DRAWN, 1))
        for name, write in (("SHEETS", drawn.write_sheets), ("CALENDAR", drawn.write_calendar)):
            if draft := run.destination_file(name):
                run.in_task(partial(write, draft), 1)
                run.delivery.supersede(name, earlier_files(run.delivery.path(name)))
        _warn_of_older_half(run)
        return figures


def _warn_of_older_half(run: Run) -> None:
    """An output that was skipped is not ours to remove, but its days no longer agree with the other's."""
    from ..report.duty_files import earlier_files

    for written, skipped, suffix in (("SHEETS", "CALENDAR", ".ics"), ("CALENDAR", "SHEETS", ".html")):
        if run.delivery.wants(written) and not run.delivery.wants(skipped):
            other = run.delivery.path(written).with_suffix(suffix)
            if any(earlier_files(other)):
                message = tr("'{file}' and its airports' files are from an earlier draw. Withdraw them.")
                run.monitor.warn(message.format(file=other))
