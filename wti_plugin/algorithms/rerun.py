"""From a stored run back to the parameters of a tool."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsApplication, QgsExpression, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from ..core.errors import InputError
from ..core.language import tr
from ..core.required import required
from ..gis.saved_studies.input_references import find_input
from ..gis.saved_studies.record_storage import remember
from ..gis.saved_studies.stored_run import StoredRun
from ..gis.saved_studies.temporary_layers import emptied_error, is_emptied
from ..study.records.actions import PLACES, as_columns
from ..study.records.record import Record, damaged
from ..study.settings.declared import PLAN_FIELDS, SETTINGS
from ..study.settings.setting import AirportTest, Choice, Setting, Stage, TableSetting

EVALUATE = "evaluateplan"


@dataclass
class Call:
    """`problems` name the inputs that were not found. `rebuilt` are the layers made from the record."""

    tool: str
    parameters: dict[str, Any] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    rebuilt: list[QgsVectorLayer] = field(default_factory=list)

    @property
    def algorithm(self) -> QgsProcessingAlgorithm:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"wti:{self.tool}")
        if algorithm is None:
            problem = tr("This result was made by the tool '{tool}', which this version of the plugin lacks.")
            raise InputError(problem.format(tool=self.tool))
        return algorithm

    def complete(self) -> Call:
        if self.problems:
            raise InputError(" ".join(self.problems))
        return self


def same_call(stored: StoredRun, project: QgsProject, tool: str = "", without: tuple[str, ...] = ()) -> Call:
    """Each input and setting of the run's own tool, or of another. Never an output.

    What the run left empty is given as None, so that a dialog does not fill it with a suggestion.
    """
    record = required(stored.record)
    call = Call(tool or record.tool)
    for definition in call.algorithm.parameterDefinitions():
        name, setting = definition.name(), SETTINGS.get(definition.name().lower())
        if definition.isDestination() or name in without:
            continue
        if setting is None:
            if isinstance(value := record.settings.get(name.lower()), (str, int, float)):
                call.parameters[name] = value
            continue
        try:
            if isinstance(setting, TableSetting):
                call.parameters[name] = _table(call, setting, stored, record, project)
            else:
                call.parameters[name] = _value(setting, record.settings)
        except (InputError, TypeError, ValueError, AttributeError):
            raise damaged(stored.name) from None
    return call


def evaluation(stored: StoredRun, project: QgsProject, edits: bool = True) -> Call:
    """Of the plan as its layers are now, or else as it was made, under the settings that made it."""
    own = tuple(f"PLAN_{part.upper()}" for part in PLACES)
    call = same_call(stored, project, EVALUATE, (*own, *(each.name for each in PLAN_FIELDS)))
    for name, part in zip(own, PLACES):
        layer = stored.layers.get(part) if edits else None
        if layer is None and stored.record is not None:
            layer = _layer_from_columns(stored.name, as_columns(part, stored.record.plan.get(part, [])))
            # So that the tool can tell whether the inputs have changed.
            remember(layer, replace(stored.record, name=stored.name).dumps())
            call.rebuilt.append(layer)
        call.parameters[name] = layer
    return call


def _table(call: Call, setting: TableSetting, stored: StoredRun, record: Record, project: QgsProject) -> Any:
    entry, columns = record.inputs.get(setting.keyword), record.settings.get(setting.keyword)
    if entry is None:
        return None
    name, found = entry.get("name") or setting.label, find_input(entry, stored.holder, project)
    if columns is None and found is None and setting.stage is Stage.PLAN and record.plan:
        part = setting.keyword.removeprefix("plan_")
        columns = as_columns(part, record.plan.get(part, []))
    if columns is not None and (found is None or entry.get("part")):
        call.rebuilt.append(_layer_from_columns(tr("{layer} (as it was)").format(layer=name), columns))
        return call.rebuilt[-1]
    if found is not None and entry.get("part"):
        problem = tr("{label}: the run used only some rows of '{layer}'. Select or filter them again.")
        call.cautions.append(problem.format(label=setting.label, layer=name))
    if found is None:
        former = project.mapLayer(entry.get("layer", ""))
        if former is not None and is_emptied(former):
            call.problems.append(str(emptied_error(former.name())))
        else:
            problem = tr("{label}: '{layer}' is no longer in the project, and no file of it was found.")
            call.problems.append(problem.format(label=setting.label, layer=name))
    return found


def _value(setting: Setting, settings: Mapping[str, Any]) -> Any:
    value = settings.get(setting.keyword)
    if isinstance(setting, AirportTest):
        return _expression(value, settings.get("airport_id") or "code")
    checked = setting.checked(value)
    if isinstance(setting, Choice):
        return int(checked)
    if isinstance(value, list):
        # With three decimals, a point could be a thousands separator.
        return "; ".join(f"{each:.15g}" if each == int(each) else f"{each:.6f}" for each in value)
    return None if checked == "" else checked if value is None else value


def _expression(test: Any, code_field: str) -> str | None:
    if isinstance(test, dict):
        return test["expression"] if test.get("expression") else _expression(test.get("codes"), code_field)
    if isinstance(test, list):
        codes = ", ".join(QgsExpression.quotedString(str(each)) for each in test or [""])
        return f"{QgsExpression.quotedColumnRef(code_field)} IN ({codes})"
    return QgsExpression.quotedColumnRef(test) if test else None


def _layer_from_columns(name: str, columns: Mapping[str, Sequence[Any]]) -> QgsVectorLayer:
    """A small table that a record holds, as a layer again."""
    from ..gis.outputs.writing import make_layer
    from ..tables.output import Column, OutputTable

    own = [Column(field, _kind(cells), cells) for field, cells in columns.items()]
    return make_layer(OutputTable(name, own))


def _kind(cells: Sequence[Any]) -> type:
    kinds = {type(cell) for cell in cells if cell is not None}
    if kinds == {bool}:
        return bool
    # A whole-number field holds only 32 bits.
    return float if kinds and kinds <= {int, float} else str
