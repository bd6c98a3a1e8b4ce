"""wti:evaluateplan"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer

from ..core.language import tr
from ..gis.saved_studies.record_storage import record_of_layer
from ..gis.saved_studies.stored_run import run_name
from ..gis.task import on_gui_thread
from ..gis.workarounds.project_variables import find_layer
from ..study.records.record import Record, UnreadableRecord
from ..study.settings import declared
from .from_question import SOLVED, QuestionAlgorithm
from .run import Run
from .values import unwrapped

if TYPE_CHECKING:
    from ..study.study import Study

# On the feedback, for the menu: what the edits of a stored plan did.
FINDING = "wti/finding"


class EvaluatePlan(QuestionAlgorithm):
    ID = "evaluateplan"

    def ask(self, run: Run, study: Study) -> Any:
        """The settings are always the caller's. A plan that remembers others gets a warning."""
        from ..study.records.reevaluation import revisit

        earlier, result = _stored_plan(run), super().ask(run, study)
        if earlier is not None:
            keywords = [setting.keyword for setting in self.TOOL.settings if setting not in declared.NAMING]
            if finding := run.in_task(partial(revisit, earlier, result, study, keywords), SOLVED, SOLVED):
                run.monitor.info(finding)
                # Setting a property sends an event, which only the feedback's own thread may do.
                if on_gui_thread():
                    run.feedback.setProperty(FINDING, finding)
        return result


def _stored_plan(run: Run) -> Record | None:
    """The record of the run that made the plan's layers, if one run did."""
    records, project = {}, run.context.project()
    for setting in (declared.PLAN_AIRPORTS, declared.PLAN_ROUTES):
        layer = unwrapped(run.parameters.get(setting.name))[0]
        if isinstance(layer, str):
            layer = find_layer(layer, run.context, False)
        try:
            if isinstance(layer, QgsVectorLayer) and (record := record_of_layer(layer, project)):
                records[record.run] = replace(record, name=run_name(layer, project) or record.name)
        except UnreadableRecord as error:
            if str(error) not in run.monitor.warnings:
                run.monitor.warn(str(error))
    if not records:
        return None
    first, *others = records.values()
    if others:
        message = tr("The airports are from '{first}', but the flights from '{second}'.")
        run.monitor.warn(message.format(first=first.name, second=others[0].name))
    return first
