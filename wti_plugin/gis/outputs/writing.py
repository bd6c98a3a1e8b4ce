"""From any result's tables to styled layers, through a Processing run or straight into a project."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMemoryProviderUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import WtiError
from ...core.monitor import Monitor
from ...study.records.digests import table_digests
from ...study.records.from_result import new_record, record_of
from ...study.records.record import Record
from ...tables.output import OutputTable, TableSet
from ..saved_studies.input_references import refer_to_layer
from . import sink
from .appearance import Appearance
from .delivery import Delivery
from .loading import ResultGroup, drawing_order

if TYPE_CHECKING:
    from ...study.outputs import Outputs
    from ...study.results import Result
    from ...study.snapshots import TableSnapshot


def write_result(delivery: Delivery, result: Result) -> dict[str, Any]:
    """Returns the result's figures. The layers' addresses come when the delivery is committed."""
    delivery.outlives_cancel = result.OUTLIVES_CANCEL
    if any(map(delivery.wants, result.tables)):
        write_tables(delivery, result.tables, record=_record(result, delivery.tool, delivery.inputs()))
    return dict(result.figures)


def write_outputs(
    delivery: Delivery,
    outputs: Outputs,
    settings: Mapping[str, Any],
    read: Mapping[str, TableSnapshot],
    monitor: Monitor,
) -> dict[str, Any]:
    """As `write_result`, for an answer that is not a study's. It remembers `settings`, and what it `read`."""
    record = new_record(outputs.tables.label, delivery.tool, settings, outputs.figures, monitor.warnings)
    inputs = delivery.inputs()
    for keyword, table in read.items():
        inputs[keyword]["digests"] = table_digests(table.columns())
    write_tables(delivery, outputs.tables, monitor, replace(record, inputs=inputs))
    return dict(outputs.figures)


def write_tables(
    delivery: Delivery, tables: TableSet, monitor: Monitor | None = None, record: Record | None = None
) -> None:
    """A table is not even built if its output is skipped or not declared."""
    group, monitor = _group(tables, record), monitor or Monitor()
    wanted = list(filter(delivery.wants, tables))
    for done, name in enumerate(wanted, 1):
        monitor.check()
        delivery.add(name, tables[name], group)
        monitor.progress(done / len(wanted))


def make_layer(table: OutputTable, name: str = "", record: str = "") -> QgsVectorLayer:
    """A styled temporary layer, which belongs to the caller and to the calling thread."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(name or table.title, *sink.layout(table))
    if problem := sink.fill(layer.dataProvider(), table):
        raise WtiError(f"{layer.name()}: {problem}")
    layer.updateExtents()
    Appearance.of(table, record).apply(layer)
    return layer


def add_result(
    result: Result, project: QgsProject, tool: str, inputs: Mapping[str, QgsVectorLayer]
) -> dict[str, QgsVectorLayer]:
    """As if `tool`, an id without its provider, had made it from `inputs`, which are by parameter."""
    return result_layers(result, tool, places_of(inputs, project)).add_to(project)


def places_of(inputs: Mapping[str, QgsVectorLayer], project: QgsProject) -> dict[str, Any]:
    """Where a record is to find its inputs again. Call it on the project's thread."""
    return {name.lower(): refer_to_layer(layer, project) for name, layer in inputs.items()}


def result_layers(result: Result, tool: str, places: Mapping[str, Mapping[str, Any]]) -> LooseLayers:
    return _loose(result.tables, _record(result, tool, places))


def add_to_project(
    tables: TableSet, project: QgsProject, record: Record | None = None
) -> dict[str, QgsVectorLayer]:
    """Temporary layers, named and grouped as a run's are. Call it on the project's thread."""
    return _loose(tables, record).add_to(project)


class LooseLayers:
    """A group's layers, made on any thread. They then belong to the project's."""

    def __init__(self, group: ResultGroup, tables: Mapping[str, OutputTable], monitor: Monitor) -> None:
        self._group, self._tables, stored = group, tables, group.stored()
        self.layers: dict[str, QgsVectorLayer] = {}
        for name, table in tables.items():
            monitor.check()
            self.layers[name] = make_layer(table, group.layer_name(table.title), stored)
            self.layers[name].moveToThread(QCoreApplication.instance().thread())

    def add_to(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        for name, layer in self.layers.items():
            project.addMapLayer(layer)
            self._group.place(project, layer, drawing_order(self._tables[name]), self._tables[name].visible)
        return self.layers


def _loose(tables: TableSet, record: Record | None) -> LooseLayers:
    group = _group(tables, record)
    loaded = {name: each for name, each in tables.items() if each.loads_empty or len(each)}
    for table in loaded.values():
        group.after_loading.expect(table)
    return LooseLayers(group, loaded, Monitor())


def _group(tables: TableSet, record: Record | None) -> ResultGroup:
    return ResultGroup(record.name if record else tables.label, tables.is_result, record)


def _record(result: Result, tool: str, places: Mapping[str, Mapping[str, Any]]) -> Record:
    record = record_of(result, tool)
    inputs = {
        key: {**record.inputs.get(key, {}), **places.get(key, {})} for key in {**record.inputs, **places}
    }
    return replace(record, inputs=inputs)
