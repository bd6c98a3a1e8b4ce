"""From any one layer of a run, or from a GeoPackage, to the run's record and its plan's two layers."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ...study.records.actions import PLACES, Rows, acting_rows, actions_in, part_of
from ...study.records.record import Record, UnreadableRecord
from .. import compat, geopackage
from .record_storage import file_of, node_of, record_of_layer
from .temporary_layers import RUN, is_emptied

# The layers that hold several plans tell them apart by a first field with one of these names.
_SEVERAL = ("budget", "model")


@dataclass(frozen=True, eq=False)
class StoredRun:
    """A plan from before records has no `record`. `layers` has its "airports" and "routes", where found."""

    name: str
    record: Record | None
    layers: dict[str, QgsVectorLayer]
    # The file that the record was read from.
    holder: Path | None = None

    @property
    def key(self) -> object:
        """The same from whichever of its layers it was found."""
        return self.record.run if self.record else frozenset(each.source() for each in self.layers.values())

    def plan_now(self) -> dict[str, Rows]:
        """With the edits, saved or not. A layer that is gone or emptied counts as it was made."""
        made = self.record.plan if self.record else {}
        whole = {part: layer for part, layer in self.layers.items() if not is_emptied(layer)}
        return {**made, **{part: acting_rows(part, _rows(layer)) for part, layer in whole.items()}}

    def is_edited(self) -> bool:
        return self.record is not None and actions_in(self.plan_now()) != self.record.actions


def run_of_layer(layer: QgsVectorLayer, project: QgsProject | None) -> StoredRun | None:
    """None unless it is a result, or has a plan's fields. Raises `UnreadableRecord`."""
    record = record_of_layer(layer, project)
    if record is None and not plan_part(layer):
        return None
    layers: dict[str, QgsVectorLayer] = {}
    if record is None or record.plan:
        for other in _relatives(layer, record, project):
            if (part := plan_part(other)) and part not in layers and _is_of(other, record, project):
                layers[part] = other
            if len(layers) == len(PLACES):
                break
    name = run_name(layer, project) or (record.name if record else layer.name())
    return StoredRun(name, record, layers, file_of(layer)[0])


def run_name(layer: QgsVectorLayer, project: QgsProject | None) -> str:
    """That of its run's group, which the user may have renamed. Empty if it is in none."""
    node = node_of(layer, project)
    return node.parent().name() if node is not None and node.parent().customProperty(RUN) else ""


def plans_in_file(path: Path) -> list[StoredRun]:
    """Every plan of a GeoPackage, the oldest first. Raises `UnreadableRecord` and OSError."""
    stored = geopackage.stored_records(path)
    runs: dict[object, StoredRun] = {}
    for table in geopackage.stored_tables(path) or ():
        record = Record.loads(stored[table.name], path.name) if table.name in stored else None
        is_new = record.plan and record.run not in runs if record else part_of(table.fields) == "airports"
        if is_new and (run := run_of_layer(_opened(path, table.name), None)):
            runs[run.key] = run
    return sorted(runs.values(), key=lambda run: run.record.made if run.record else "")


def plan_part(layer: QgsVectorLayer) -> str:
    names = [name for name in layer.fields().names() if name != "fid"]
    return "" if not names or names[0] in _SEVERAL else part_of(names)


def _relatives(
    layer: QgsVectorLayer, record: Record | None, project: QgsProject | None
) -> Iterator[QgsVectorLayer]:
    """Where the rest of its run may be, the likeliest first. With no record, only where that is certain."""
    yield layer
    node, file = node_of(layer, project), file_of(layer)[0]
    nearby = []
    if node is not None and (record or run_name(layer, project)):
        nearby += [each.layer() for each in node.parent().findLayers()]
    if record and project is not None:
        nearby += project.mapLayers().values()
    yield from (each for each in nearby if isinstance(each, QgsVectorLayer))
    if file and geopackage.is_geopackage(file):
        with suppress(OSError):
            stored = geopackage.stored_records(file)
            tables = [each.name for each in geopackage.stored_tables(file) or () if part_of(each.fields)]
            if record:
                tables = [name for name in tables if record.run in stored.get(name, "")]
            if len(tables) <= len(PLACES) or record:
                yield from (_opened(file, name) for name in tables)


def _is_of(layer: QgsVectorLayer, record: Record | None, project: QgsProject | None) -> bool:
    try:
        own = record_of_layer(layer, project)
    except UnreadableRecord:
        return False
    return layer.isValid() and (own and own.run) == (record and record.run)


def _opened(path: Path, table: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"{path}|layername={table}", table, "ogr", QgsVectorLayer.LayerOptions(False))


def _rows(layer: QgsVectorLayer) -> Iterator[dict[str, object]]:
    names = layer.fields().names()
    for feature in layer.getFeatures(QgsFeatureRequest().setFlags(compat.REQUEST_NO_GEOMETRY)):
        yield {
            name: None if compat.is_null(each) else each for name, each in zip(names, feature.attributes())
        }
