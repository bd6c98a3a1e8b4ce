"""The tools that put a question to a study: parameters in, layers and a briefing out."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..core.errors import Cancelled, InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..dependencies.status import missing_libraries, missing_message
from ..study.settings.declared import SCOPE
from .cost_suggestions import median_flight_cost, suggest_costs
from .from_declaration import DeclaredAlgorithm
from .panel_suggestions import suggest_panel_settings
from .restored_dialogs import is_being_restored
from .run import Run

if TYPE_CHECKING:
    from ..study.results import Result
    from ..study.study import Study

# Where reading and solving end on the progress bar.
READ, SOLVED = 0.05, 0.92


class QuestionAlgorithm(DeclaredAlgorithm):
    def parameterDefinitions(self) -> list[Any]:
        """Processing's dialogs ask for these just before they make their widgets."""
        if SCOPE in self.TOOL.settings and (scope := self.parameterDefinition(SCOPE.name)) is not None:
            scope.setGuiDefaultValueOverride(int(SCOPE.default) if is_being_restored() else SCOPE.suggestion)
        suggest_costs(self, self.TOOL.settings, lambda: self._flight_cost)
        suggest_panel_settings(self)
        return super().parameterDefinitions()

    @cached_property
    def _flight_cost(self) -> float | None:
        """Read once, since a batch asks for the parameters at each of its rows."""
        return median_flight_cost()

    def study(self, run: Run) -> Study:
        from ..study.study import Study

        given = self.keywords(run)
        return run.in_task(lambda monitor: Study(monitor=monitor, **given), 0, READ)

    def ask(self, run: Run, study: Study) -> Any:
        question = getattr(study, self.FUNCTION.name)
        return run.in_task(lambda monitor: question(monitor=monitor), READ, SOLVED)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_result

        # First, so that a briefing that cannot be written costs no wait.
        briefing = run.destination_file("REPORT")
        if briefing and (missing := missing_libraries(("matplotlib",))):
            raise InputError(missing_message(missing))
        result: Result = self.ask(run, self.study(run))
        run.answer.extend(result.summary())
        figures = write_result(run.delivery, result)
        try:
            if briefing:
                run.in_task(lambda monitor: _write_briefing(result, briefing, monitor), SOLVED)
        except Cancelled:
            if not result.OUTLIVES_CANCEL:
                raise
            run.monitor.warn(tr("Cancelled before the briefing was written."))
        return figures


def _write_briefing(result: Result, path: str, monitor: Monitor) -> None:
    from ..gis.briefing_context import gather_context

    monitor.check()
    others = [each for each in monitor.warnings if each not in result.warnings]
    result.write_briefing(path, replace(monitor, warnings=others), gather_context())
