"""A layer as it is now, for a task to read whatever becomes of the layer meanwhile."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...data.sources import FileSource
from .layers import LayerSource


class _Features:
    """As much of a feature source as the readers use."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self._name, self._count = layer.name(), layer.featureCount()
        self._fields, self._crs = layer.fields(), layer.crs()

    def getFeatures(self, request: QgsFeatureRequest) -> Any:
        return self._source.getFeatures(request)

    def fields(self) -> QgsFields:
        return self._fields

    def featureCount(self) -> int:
        return self._count

    def sourceName(self) -> str:
        return self._name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs


@dataclass(frozen=True, eq=False)
class _Snapshot(LayerSource):
    made_from: FileSource | None = None

    @property
    def file(self) -> FileSource | None:
        return self.made_from


def snapshot(layer: QgsVectorLayer) -> LayerSource:
    """Call it on the layer's thread."""
    transforms = QgsProject.instance().transformContext()
    return _Snapshot(_Features(layer), transforms=transforms, made_from=LayerSource(layer, layer).file)
