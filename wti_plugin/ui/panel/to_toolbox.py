"""Between the panel's settings and the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.panel_suggestions import taken_by
from ...algorithms.rerun import Confirm, eligible_text, same_call
from ...core.enums import Model
from ...core.language import tr
from ...core.required import required
from ...data.numbers import typed_number
from ...gis.saved_studies.stored_run import StoredRun
from ...study.records.actions import PLACES, as_columns
from ...study.settings.declared import SETTINGS
from ...study.settings.setting import Stage, TableSetting
from ..filled_dialog import filled_dialog
from .question import LATER, Settings, in_force, is_national

# What a run was asked that the panel does not ask, or holds apart from its settings.
_NOT_CARRIED = (
    "budget",
    "budgets",
    "target",
    "method",
    "aim",
    "by_gain",
    "ranks",
    "whole_network",
    "time_limit",
)


def as_parameters(network: Settings, settings: Settings, budget: float) -> dict[str, Any]:
    """For whichever tool has them."""
    keywords = {**network, **in_force(settings), "budget": budget}
    keywords["eligible"] = eligible_text(keywords.get("eligible"))
    if later := settings.get(LATER):
        keywords["budgets"] = f"{typed_number(budget)}; {later}"
    return {keyword.upper(): value for keyword, value in keywords.items()}


def tool_dialog(tool: str, parameters: Mapping[str, Any]) -> QWidget:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"wti:{tool}")
    # None too, or the dialog would fill in a suggestion.
    empty = {name: None for name in parameters if algorithm.parameterDefinition(name) is not None}
    return filled_dialog(tool, {**empty, **taken_by(algorithm, parameters)})


def state_of_run(
    stored: StoredRun, project: QgsProject, confirm: Confirm
) -> tuple[dict[str, Any], list[str]]:
    """As the panel would have saved it, with any cautions. Each table becomes a layer."""
    record = required(stored.record)
    call = same_call(stored, project, without=("PLAN_AIRPORTS", "PLAN_ROUTES"), confirm=confirm).complete()
    network: dict[str, Any] = {}
    # What a tool does not take, it ran with the general default of.
    settings = {each: SETTINGS[each].default for each in ("habit_share", "border_checks", "domestic_factor")}
    settings["scope"] = int(SETTINGS["scope"].default)
    for name, value in call.parameters.items():
        keyword = name.lower()
        if keyword not in SETTINGS or keyword in _NOT_CARRIED or keyword.startswith("plan_"):
            continue
        if isinstance(SETTINGS[keyword], TableSetting) and value is not None:
            value = _in_project(value, SETTINGS[keyword].label, project).id()
        elif keyword == "eligible" and isinstance(test := record.settings.get(keyword), dict):
            # The panel works out no expression, and the record holds what it came to.
            value = "; ".join(test.get("codes", ()))
        (network if SETTINGS[keyword].stage is Stage.NETWORK else settings)[keyword] = value
    if record.tool.upper() in Model.__members__:
        settings["model"] = int(Model[record.tool.upper()])
    settings["roster"] = bool(settings.get("roster") or record.tool == "roster")
    first, *later = record.settings.get("budgets") or [record.settings.get("budget")]
    if record.tool in ("nationalplan", "rollout"):
        settings[LATER] = "; ".join(map(typed_number, later)) or None
    rows = stored.plan_now() if record.plan else {}
    state = {
        "network": network,
        "settings": settings,
        "budget": record.figures.get("SPENT") or 0.0 if first is None else first,
        "plan": {f"plan_{part}": as_columns(part, rows.get(part, [])) for part in PLACES if rows},
    }
    if is_national(settings) and record.tool != "nationalplan" and "GAIN" not in record.figures:
        caution = tr(
            "The panel values this plan on the whole network, and by the mean of any flows. So its figure "
            "may differ from the stored one."
        )
        call.cautions.append(caution)
    return state, call.cautions


def _in_project(table: QgsMapLayer | str, name: str, project: QgsProject) -> QgsMapLayer:
    """The panel offers only the project's layers."""
    layer = table if isinstance(table, QgsMapLayer) else QgsVectorLayer(table, name, "ogr")
    if project.mapLayer(layer.id()) is None:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(False)
    return layer
