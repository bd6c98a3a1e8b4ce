"""Writes a table's rows to a file or a sink, and checks that a file holds them."""

from __future__ import annotations

import re
from itertools import islice, repeat
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from .. import compat
from .destinations import driver_of
from .loading import ResultGroup
from .table import Shape, Table

_BATCH = 2000
_WKB_TYPES = {Shape.POINT: compat.WKB_POINT, Shape.LINE: compat.WKB_MULTI_LINE, Shape.NONE: compat.WKB_NONE}
# What a spreadsheet would run as a formula. Signed numbers are harmless.
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.,\s]*$))")
# GDAL writes these, but cannot read them back.
_WRITE_ONLY = ("PGDUMP",)


def layout(table: Table) -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    fields = QgsFields()
    for column in table.columns:
        fields.append(column.field())
    crs = QgsCoordinateReferenceSystem("" if table.shape is Shape.NONE else "EPSG:4326")
    return fields, _WKB_TYPES[table.shape], crs


def fill(sink: QgsFeatureSink, table: Table, is_csv: bool = False) -> str:
    """Returns the error, if any."""
    fields = layout(table)[0]
    cells = [column.cells() for column in table.columns]
    if is_csv:
        cells = [[_inert(cell) for cell in column] for column in cells]
    rows = zip(zip(*cells), repeat(None) if table.shape is Shape.NONE else table.geometry)
    while batch := [_feature(fields, *row) for row in islice(rows, _BATCH)]:
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            return sink.lastError() or "?"
    return "" if sink.flushBuffer() else sink.lastError() or "?"


def write_file(table: Table, path: Path, encoding: str, name: str = "") -> Path:
    """Returns the file to open. With a `name`, it adds a table to a GeoPackage. Raises OSError."""
    options, driver = QgsVectorFileWriter.SaveVectorOptions(), driver_of(path)
    options.driverName, options.fileEncoding, options.layerName = driver, encoding, name
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    if name and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(str(path), *layout(table), QgsCoordinateTransformContext(), options)
    try:
        problem = writer.errorMessage() or fill(writer, table, driver == "CSV")
    finally:
        # This is what closes the file.
        del writer
    if problem:
        raise OSError(0, problem)
    # A Shapefile with no geometry is only its table.
    return path.with_suffix(".dbf") if table.shape is Shape.NONE and driver == "ESRI Shapefile" else path


def holds(address: str, table: Table) -> bool:
    """Whether every row and column can be read back. Some formats drop them without a word."""
    rows = len(table.columns[0].values)
    if not rows or driver_of(Path(address)) in _WRITE_ONLY:
        return True
    layer = QgsVectorLayer(address, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    if not layer.isValid():
        return False
    found = layer.featureCount() if layer.featureCount() >= 0 else len(layer.allFeatureIds())
    # Formats with no header know nothing of a column that is empty.
    filled = sum(any(cell is not None for cell in column.cells()) for column in table.columns)
    return found >= rows and len(layer.fields()) >= filled


def _feature(fields: QgsFields, attributes: tuple[Any, ...], wkb: bytes | None) -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setAttributes(list(attributes))
    if wkb:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
    return feature


def _inert(cell: Any) -> Any:
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


class Outputs:
    """The layers of one run. `label` tells the run from others, and names its group."""

    def __init__(self, run: Any, label: str, is_result: bool = False) -> None:
        self._delivery, self._group = run.delivery, ResultGroup(label, is_result)
        self.results: dict[str, Any] = {}

    def write(self, name: str, table: Table | Callable[[], Table]) -> None:
        """Nothing happens, and a callable is not called, if the output is skipped or not declared."""
        if self._delivery.wants(name):
            self._delivery.add(name, table() if callable(table) else table, self._group)
