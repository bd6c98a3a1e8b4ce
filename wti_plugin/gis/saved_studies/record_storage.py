"""Where a layer keeps its record: in its GeoPackage, on its node in the Layers panel, and on itself."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsLayerTreeNode, QgsMapLayer, QgsProject, QgsVectorLayer

from ...study.records.record import Record
from .. import geopackage
from ..locations import split_file

RECORD = "wti/record"


def record_of_layer(layer: QgsMapLayer, project: QgsProject | None = None) -> Record | None:
    """None if it has none. Raises `UnreadableRecord`."""
    text = stored_text(layer, project)
    return Record.loads(text, layer.name()) if text else None


def stored_text(layer: QgsMapLayer, project: QgsProject | None = None) -> str:
    """The file comes first, as a later run may have replaced the table.

    The node comes before the layer, whose own properties are replaced when a style is pasted or loaded.
    """
    file, table = file_of(layer)
    if file and geopackage.is_geopackage(file):
        with suppress(OSError):
            if text := geopackage.stored_record(file, table):
                return text
    node = node_of(layer, project)
    text = (node is not None and node.customProperty(RECORD)) or layer.customProperty(RECORD)
    if not text and file and file.suffix.lower() == ".shp" and file.with_suffix(".qml").is_file():
        # Processing opens a file without its style.
        styled = QgsVectorLayer(layer.source(), "", "ogr")
        text = styled.customProperty(RECORD)
    return str(text or "")


def remember(layer: QgsMapLayer, text: str, project: QgsProject | None = None) -> None:
    for holder in (layer, node_of(layer, project)):
        if holder is not None:
            holder.setCustomProperty(RECORD, text)


def node_of(layer: QgsMapLayer, project: QgsProject | None) -> QgsLayerTreeNode | None:
    return None if project is None else project.layerTreeRoot().findLayer(layer.id())


def file_of(layer: QgsMapLayer) -> tuple[Path | None, str | int]:
    file, table = split_file("ogr", layer.source()) if layer.providerType() == "ogr" else ("", 0)
    return (Path(file), table) if file and Path(file).is_file() else (None, 0)
