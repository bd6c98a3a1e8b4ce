"""Layers that will not outlast this session, and those that did not outlast an earlier one."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ...core.errors import InputError
from ...core.language import tr
from ..locations import split_file

# In the Layers panel, in every release: what marks a run's group, and a layer's place in it.
RUN, ORDER = "wti/run", "wti/order"
# Saved with the project: how many rows we gave the layer.
_ROWS = "wti/rows"
# A Qt property, which is not saved.
_FILLED = "wti_filled"


def note_filled(layer: QgsVectorLayer) -> None:
    if layer.providerType() == "memory":
        layer.setCustomProperty(_ROWS, layer.featureCount())
        layer.setProperty(_FILLED, True)


def is_temporary(layer: QgsMapLayer) -> bool:
    """QGIS's own test takes in every file of the system's temporary folder."""
    if layer.providerType() == "memory":
        return True
    return layer.providerType() == "ogr" and is_temporary_file(split_file("ogr", layer.source())[0])


def is_temporary_file(path: str | Path) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def is_ours(layer: QgsMapLayer) -> bool:
    """Whether one of our tools made it."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    placed = node is not None and node.customProperty(ORDER) is not None
    return placed or layer.customProperty(_ROWS) is not None


def is_blank(layer: QgsMapLayer) -> bool:
    """A temporary layer with no rows, that none of our tools left so in this session."""
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.providerType() == "memory"
        and not (layer.featureCount() or layer.subsetString() or layer.property(_FILLED))
    )


def is_emptied(layer: QgsMapLayer) -> bool:
    """One of ours that had rows, and lost them when its project was closed."""
    return is_blank(layer) and is_ours(layer) and str(layer.customProperty(_ROWS)) != "0"


def emptied_error(name: str) -> InputError:
    problem = tr(
        "The layer '{layer}' is empty. It is a temporary layer, and those lose their rows when the project "
        "is closed. Make it again, and use Save Study to keep it."
    )
    return InputError(problem.format(layer=name))
