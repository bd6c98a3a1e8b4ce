"""wti:evaluateplan"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer

from ..core.language import tr, tr_later
from ..gis.saved_studies.record_storage import record_of_layer
from ..gis.saved_studies.stored_run import run_name
from ..gis.task import on_gui_thread
from ..gis.workarounds.project_variables import find_layer
from ..study.records.record import Record, UnreadableRecord
from ..study.settings import declared
from . import shared_outputs
from .asking import SOLVED, StudyAlgorithm
from .base import NETWORK_LIBRARIES, Group
from .parameters import Declared
from .rules_help import RULES_HELP
from .run import Run
from .values import unwrapped

if TYPE_CHECKING:
    from ..study.results import Result
    from ..study.study import Study

# On the feedback, for the menu: what the edits of a stored plan did.
FINDING = "wti/finding"


class EvaluatePlan(StudyAlgorithm):
    ID = "evaluateplan"
    TITLE = tr_later("Evaluate a plan")
    GROUP = Group.ANALYSES
    LIBRARIES = NETWORK_LIBRARIES
    HELP = (
        tr_later("Finds what a given plan is worth, and how the trafficker would answer it."),
        tr_later(
            "Use it to measure what you do today, to try one model's plan against another kind of "
            "trafficker, or to test a change: edit the trained, screened and exit_scr fields of a plan's "
            "layers, and evaluate them. Other fields, such as state and spend, are worked out again."
        ),
        tr_later(
            "In a roster's flights, edit share and exit_share: the share of days, from 0 to 1. A share "
            "decides over the tick beside it."
        ),
        tr_later(
            "A plain list works too: listed airports count as trained, and listed flights as screened. "
            "Screening at an untrained airport is paid for but has no effect, and is flagged."
        ),
        *RULES_HELP,
    )
    QUESTION = "evaluate"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.PLAN_AIRPORTS,
        declared.PLAN_ROUTES,
        declared.MODEL,
        *declared.PENALTY,
        *declared.RULES,
        declared.WHOLE_NETWORK,
        *declared.PLAN_FIELDS,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
    )

    def outputs(self) -> Iterator[Declared]:
        yield from shared_outputs.outcome_outputs()

    def ask(self, run: Run, study: Study) -> Result:
        """The settings are always the caller's. A plan that remembers others gets a warning."""
        from ..study.records.reevaluation import revisit

        earlier, result = _stored_plan(run), super().ask(run, study)
        if earlier is not None:
            keywords = [setting.keyword for setting in self.SETTINGS]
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
