"""From a stored run back to the parameters of a tool."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsApplication, QgsExpression, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from ..core.errors import InputError
from ..core.language import tr
from ..core.required import required
from ..dependencies.status import missing_libraries, missing_message
from ..gis.saved_studies.record_storage import remember
from ..gis.saved_studies.stored_run import StoredRun
from ..gis.saved_studies.temporary_layers import emptied_error, is_emptied
from ..study.declarations.tool import NETWORK_LIBRARIES
from ..study.records.actions import PLACES, as_columns
from ..study.records.record import Record, damaged
from ..study.settings.declared import PLAN_FIELDS, SETTINGS
from ..study.settings.setting import AirportTest, Choice, Setting, TableSetting
from .stored_inputs import Found, find_inputs

EVALUATE = "evaluateplan"
Confirm = Callable[[str], bool]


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


def _never(_question: str) -> bool:
    return False


def same_call(
    stored: StoredRun,
    project: QgsProject,
    tool: str = "",
    without: tuple[str, ...] = (),
    confirm: Confirm = _never,
) -> Call:
    """Each input and setting of the run's own tool, or of another. Never an output.

    What the run left empty is given as None, so that a dialog does not fill it with a suggestion. A file that
    is not what the run read is used only if `confirm` answers yes to the question that it is given.
    """
    if missing := missing_libraries(NETWORK_LIBRARIES):
        raise InputError(missing_message(missing))
    record = required(stored.record)
    call = Call(tool or record.tool)
    definitions = call.algorithm.parameterDefinitions()
    tables = [
        each.name().lower() for each in definitions if each.type() == "source" and each.name() not in without
    ]
    found = find_inputs(record, tables, stored.holder, project)
    refused = _refused(stored.name, record, found, confirm)
    for definition in definitions:
        name, setting = definition.name(), SETTINGS.get(definition.name().lower())
        if definition.isDestination() or name in without:
            continue
        if setting is None:
            if isinstance(value := record.settings.get(name.lower()), (str, int, float)):
                call.parameters[name] = value
            continue
        try:
            if isinstance(setting, TableSetting):
                call.parameters[name] = _table(
                    call, setting, record, found.get(setting.keyword), refused, project
                )
            else:
                call.parameters[name] = _value(setting, record.settings)
        except (InputError, TypeError, ValueError, AttributeError):
            raise damaged(stored.name) from None
    return call


def evaluation(stored: StoredRun, project: QgsProject, edits: bool = True, confirm: Confirm = _never) -> Call:
    """Of the plan as its layers are now, or else as it was made, under the settings that made it."""
    own = tuple(f"PLAN_{part.upper()}" for part in PLACES)
    call = same_call(stored, project, EVALUATE, (*own, *(each.name for each in PLAN_FIELDS)), confirm)
    for name, part in zip(own, PLACES):
        layer = stored.layers.get(part) if edits else None
        if layer is None and stored.record is not None:
            layer = _layer_from_columns(stored.name, as_columns(part, stored.record.plan.get(part, [])))
            # So that the tool can tell whether the inputs have changed.
            remember(layer, replace(stored.record, name=stored.name).dumps())
            call.rebuilt.append(layer)
        call.parameters[name] = layer
    return call


def eligible_text(test: Any) -> str | None:
    """Where we can act, in any of the library's forms, as the toolbox takes it."""
    if isinstance(test, dict):
        return test.get("expression") or eligible_text(test.get("codes", []))
    if isinstance(test, list):
        # The separator tells a lone code or country from a field of that name.
        return "; ".join(map(str, test)) + ";" * (len(test) == 1) if test else "false"
    # A code such as 12 would be an expression that is the same everywhere.
    is_constant = test and QgsExpression(test).isValid() and not QgsExpression(test).referencedColumns()
    return f"{test};" if is_constant else test or None


def _refused(name: str, record: Record, found: Mapping[str, Found], confirm: Confirm) -> set[str]:
    """The keywords of the files that are not to be read. The copy of a selection needs no file."""
    doubtful = {
        keyword: each.path
        for keyword, each in found.items()
        if each.path
        and each.changed
        and not (record.inputs[keyword].get("part") and keyword in record.settings)
    }
    question = tr(
        "These files do not hold what '{plan}' was made from. They have changed, or only have the same "
        "names, so the result may differ:\n\n{files}\n\nUse them all the same?"
    )
    files = "\n".join(f"{SETTINGS[keyword].label}: {path}" for keyword, path in doubtful.items())
    return set() if not doubtful or confirm(question.format(plan=name, files=files)) else set(doubtful)


def _table(
    call: Call,
    setting: TableSetting,
    record: Record,
    found: Found | None,
    refused: set[str],
    project: QgsProject,
) -> Any:
    entry, columns = record.inputs.get(setting.keyword), record.settings.get(setting.keyword)
    if entry is None:
        return None
    facts = {"label": setting.label, "layer": entry.get("name") or setting.label}
    usable = None if setting.keyword in refused else found
    if columns is None and usable is None and setting.name.startswith("PLAN_") and record.plan:
        part = setting.keyword.removeprefix("plan_")
        columns = as_columns(part, record.plan.get(part, []))
    if columns is not None and (usable is None or entry.get("part")):
        call.rebuilt.append(_layer_from_columns(tr("{layer} (as it was)").format(**facts), columns))
        return call.rebuilt[-1]
    if usable is None:
        call.problems.append(_why_missing(entry, found, project, facts))
        return None
    if entry.get("part"):
        caution = tr("{label}: the run used only some rows of '{layer}'. Select or filter them again.")
        call.cautions.append(caution.format(**facts))
    elif usable.changed:
        caution = tr("{label}: '{layer}' is not as it was, so the result may differ.").format(**facts)
        if not usable.path and entry.get("filter") not in (None, usable.value.subsetString()):
            caution += " " + tr("The run had the filter: {filter}").format(filter=entry["filter"])
        call.cautions.append(caution)
    return usable.value


def _why_missing(
    entry: Mapping[str, Any], found: Found | None, project: QgsProject, facts: dict[str, str]
) -> str:
    if found is not None:
        problem = tr("{label}: '{file}' does not hold what the plan was made from, so it was not used.")
        return problem.format(file=found.path, **facts)
    former = project.mapLayer(entry.get("layer", ""))
    if former is not None and is_emptied(former):
        return str(emptied_error(former.name()))
    return tr("{label}: '{layer}' is no longer in the project, and no file of it was found.").format(**facts)


def _value(setting: Setting, settings: Mapping[str, Any]) -> Any:
    from ..data.numbers import typed_number

    value = settings.get(setting.keyword)
    if isinstance(setting, AirportTest):
        return eligible_text(value)
    checked = setting.checked(value)
    if isinstance(setting, Choice):
        return int(checked)
    if isinstance(value, list):
        return "; ".join(map(typed_number, value))
    return None if checked == "" else checked if value is None else value


def _layer_from_columns(name: str, columns: Mapping[str, Sequence[Any]]) -> QgsVectorLayer:
    """A small table that a record holds, as a layer again."""
    from ..data.table import InputColumn
    from ..gis.outputs.writing import make_layer
    from ..tables.output import OutputTable

    own = []
    for title, cells in columns.items():
        kinds = {type(cell) for cell in cells if cell is not None}
        kind = kinds.pop() if len(kinds) == 1 else float if kinds and kinds <= {bool, int, float} else str
        own.append(InputColumn(title, kind, [None if cell is None else kind(cell) for cell in cells]))
    return make_layer(OutputTable(name, own))
