"""The `REPORT` output."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..dependencies.status import missing_libraries, missing_message
from .run import Run
from .sources import required_table_source

if TYPE_CHECKING:
    from ..gis.reading import NetworkInput
    from ..report.briefing import Result

# Where solving ends on the progress bar, and writing begins.
SOLVED = 0.92
_SOURCES = (
    "EXISTING_AIRPORTS",
    "EXISTING_ROUTES",
    "COUNTRY_CAPS",
    "PLAN_AIRPORTS",
    "PLAN_ROUTES",
    "CORRIDORS",
)
_TEXTS = ("ORIGIN", "DESTINATION", "FARE_FIELD", "PENALTY_FIELD", "ELIGIBLE")


class Briefing:
    """Make it before solving, so that a briefing that cannot be written costs no wait."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.path = run.destination_file("REPORT")
        if self.path and (missing := missing_libraries(("matplotlib",))):
            raise InputError(missing_message(missing))

    def write(self, source: NetworkInput, result: Result, **extras: Any) -> dict[str, Any]:
        """The output's entry in the results. `extras` are fields of the report's `Context`."""
        if not self.path:
            return {}
        from ..gis.briefing_context import gather_context
        from ..report.briefing import write_briefing

        settings = self._settings(source)
        self._run.in_task(
            lambda monitor: write_briefing(
                self.path, result, gather_context(settings=settings, **extras), monitor
            ),
            SOLVED,
        )
        return {"REPORT": self.path}

    def _settings(self, source: NetworkInput) -> list[tuple[str, str]]:
        run = self._run
        values = {"AIRPORTS": source.airports_name, "ROUTES": source.routes_name}
        for name in filter(run.declares, _SOURCES):
            if run.given(name):
                values[name] = required_table_source(run, name).name
        values.update({name: run.listed(name) for name in filter(run.declares, _TEXTS)})
        return [(run.label(name), value) for name, value in values.items() if value]
