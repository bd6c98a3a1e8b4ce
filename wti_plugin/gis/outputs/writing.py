"""From any result's tables to styled layers, through a Processing run or straight into a project."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsMemoryProviderUtils, QgsProject, QgsVectorLayer

from ...core.errors import WtiError
from ...core.monitor import Monitor
from ...tables.output import OutputTable, TableSet
from . import sink
from .appearance import Appearance
from .delivery import Delivery
from .loading import ResultGroup, drawing_order

if TYPE_CHECKING:
    from ...study.results import Result


def write_result(delivery: Delivery, result: Result) -> dict[str, Any]:
    """Returns the result's figures. The layers' addresses come when the delivery is committed."""
    delivery.outlives_cancel = result.OUTLIVES_CANCEL
    write_tables(delivery, result.tables)
    return dict(result.figures)


def write_tables(delivery: Delivery, tables: TableSet, monitor: Monitor | None = None) -> None:
    """A table is not even built if its output is skipped or not declared."""
    group, monitor = ResultGroup(tables.label, tables.is_result), monitor or Monitor()
    wanted = list(filter(delivery.wants, tables))
    for done, name in enumerate(wanted, 1):
        monitor.check()
        delivery.add(name, tables[name], group)
        monitor.progress(done / len(wanted))


def make_layer(table: OutputTable, name: str = "") -> QgsVectorLayer:
    """A styled temporary layer, which belongs to the caller and to the calling thread."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(name or table.title, *sink.layout(table))
    if problem := sink.fill(layer.dataProvider(), table):
        raise WtiError(f"{layer.name()}: {problem}")
    layer.updateExtents()
    Appearance.of(table).apply(layer)
    return layer


def add_to_project(tables: TableSet, project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Temporary layers, named and grouped as a run's are. Call it on the project's thread."""
    group = ResultGroup(tables.label, tables.is_result)
    layers = {name: make_layer(table, group.layer_name(table.title)) for name, table in tables.items()}
    for name, layer in layers.items():
        project.addMapLayer(layer)
        group.place(project, layer, drawing_order(tables[name]), tables[name].visible)
    return layers
