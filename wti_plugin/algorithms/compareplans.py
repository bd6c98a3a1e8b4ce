"""wti:compareplans"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.language import tr
from ..gis.geopackage import is_geopackage
from ..gis.locations import plain_value
from ..gis.saved_studies.stored_run import StoredRun, plans_in_file, run_of_layer
from ..gis.saved_studies.temporary_layers import emptied_error, is_emptied
from ..gis.workarounds.project_variables import find_layer
from ..study.records.actions import PLACES
from ..study.records.record import Record
from .from_data_tool import DataAlgorithm
from .run import Run


class ComparePlans(DataAlgorithm):
    ID = "compareplans"

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_tables

        given = plain_value(run.parameters.get("PLANS"), run.context)
        plans: dict[Any, StoredRun] = {}
        for value in given if isinstance(given, (list, tuple)) else [given]:
            run.monitor.check()
            for plan in _plans(plain_value(value, run.context), run):
                plans.setdefault(plan.key, plan)
        compared = self.FUNCTION([_record(plan, run) for plan in plans.values()], monitor=run.monitor)
        write_tables(run.delivery, compared.tables)
        return compared.figures


def _plans(value: Any, run: Run) -> list[StoredRun]:
    from ..study.records.compare_plans import not_one_plan

    if isinstance(value, str) and is_geopackage(value) and Path(value).is_file():
        try:
            plans = plans_in_file(Path(value))
        except OSError as error:
            problem = tr("'{file}' could not be read: {problem}")
            raise InputError(problem.format(file=value, problem=error.strerror)) from None
        if not plans:
            raise InputError(tr("'{file}' holds no plan.").format(file=value))
        return plans
    layer = find_layer(value, run.context) if isinstance(value, str) else value
    if not isinstance(layer, QgsVectorLayer):
        raise InputError(run.algorithm.invalidSourceError({"PLANS": value}, "PLANS"))
    plan = run_of_layer(layer, run.context.project())
    if plan is None or (plan.record and not plan.record.plan):
        raise not_one_plan(layer.name())
    return [plan]


def _record(plan: StoredRun, run: Run) -> Record:
    if plan.record is None:
        for layer in filter(is_emptied, plan.layers.values()):
            raise emptied_error(layer.name())
        message = tr("'{plan}' has no stored settings or figures, so only its actions are compared.")
        run.monitor.warn(message.format(plan=plan.name))
        if len(plan.layers) < len(PLACES):
            message = tr("Only one of the two layers of '{plan}' was found, so some actions may be missing.")
            run.monitor.warn(message.format(plan=plan.name))
        return Record("", plan.name, "", "", plan=plan.plan_now())
    if plan.is_edited():
        message = tr(
            "'{plan}' has been edited, and is compared as it was made. To compare your version, choose "
            "Evaluate My Edits, and give the layers that it makes."
        )
        run.monitor.warn(message.format(plan=plan.name))
    return replace(plan.record, name=plan.name)
