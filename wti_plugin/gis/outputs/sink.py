"""Writes a table's rows to a file or a sink, and checks that a file holds them."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import islice, repeat
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...tables.output import AnyColumn, Arcs, Column, OutputTable, RowPoints, cells
from .. import compat
from .destinations import driver_of

_BATCH = 2000
_WKB_TYPES = {RowPoints: compat.WKB_POINT, Arcs: compat.WKB_MULTI_LINE, type(None): compat.WKB_NONE}
# By driver, the text that would become a formula. Signed numbers are harmless, and GDAL's XLSX has none.
_FORMULAS = {"CSV": re.compile(r"\s*(?:[=@]|[+-](?![\d.,\s]*$))"), "ODS": re.compile("of:=")}
# GDAL writes these, but cannot read them back.
_WRITE_ONLY = ("PGDUMP",)


def layout(table: OutputTable, driver: str = "") -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    fields = QgsFields()
    for column in table.columns:
        field = _field(column)
        field.setName(_inert(field.name(), driver))
        if not driver:
            # Later versions of QGIS warn twice of each alias in a temporary layer. The style sets it anyway.
            field.setAlias("")
        fields.append(field)
    crs = QgsCoordinateReferenceSystem("" if table.geometry is None else "EPSG:4326")
    return fields, _WKB_TYPES[type(table.geometry)], crs


def fill(sink: QgsFeatureSink, table: OutputTable, driver: str = "") -> str:
    """Returns the error, if any."""
    from .wkb import well_known_binary

    fields, values = layout(table, driver)[0], list(map(_attributes, table.columns))
    if driver in _FORMULAS:
        values = [[_inert(cell, driver) for cell in column] for column in values]
    rows = zip(zip(*values), repeat(None) if table.geometry is None else well_known_binary(table.geometry))
    while batch := [_feature(fields, *row) for row in islice(rows, _BATCH)]:
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            return sink.lastError() or "?"
    return "" if sink.flushBuffer() else sink.lastError() or "?"


def write_file(table: OutputTable, path: Path, encoding: str, name: str = "") -> Path:
    """Returns the file to open. With a `name`, it adds a table to a GeoPackage. Raises OSError."""
    options, driver = QgsVectorFileWriter.SaveVectorOptions(), driver_of(path)
    options.driverName, options.fileEncoding, options.layerName = driver, encoding, name
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    if name and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), *layout(table, driver), QgsCoordinateTransformContext(), options
    )
    try:
        problem = writer.errorMessage() or fill(writer, table, driver)
    finally:
        # This is what closes the file.
        del writer
    if problem:
        raise OSError(0, problem)
    # A Shapefile with no geometry is only its table.
    return path.with_suffix(".dbf") if table.geometry is None and driver == "ESRI Shapefile" else path


def holds(address: str, table: OutputTable) -> bool:
    """Whether every row and column can be read back. Some formats drop them without a word."""
    rows = len(table)
    if not rows or driver_of(Path(address)) in _WRITE_ONLY:
        return True
    layer = QgsVectorLayer(address, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    if not layer.isValid():
        return False
    found = layer.featureCount() if layer.featureCount() >= 0 else len(layer.allFeatureIds())
    # Formats with no header know nothing of a column that is empty.
    filled = sum(any(cell is not None for cell in cells(column)) for column in table.columns)
    return found >= rows and len(layer.fields()) >= filled


def rough_size(table: OutputTable) -> int:
    """In bytes, and on the high side."""
    return len(table) * (32 * len(table.columns) + (1024 if isinstance(table.geometry, Arcs) else 128))


def _field(column: AnyColumn) -> QgsField:
    """Our own yes or no is stored as 1 or 0, which every format keeps."""
    from ..reading.attributes import as_field

    if isinstance(column, Column):
        return compat.make_field(column.name, int if column.kind is bool else column.kind)
    return as_field(column)


def _attributes(column: AnyColumn) -> list[Any]:
    from ..reading.attributes import as_attributes

    if isinstance(column, Column):
        return cells(replace(column, kind=int) if column.kind is bool else column)
    return as_attributes(column)


def _feature(fields: QgsFields, attributes: tuple[Any, ...], wkb: bytes | None) -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setAttributes(list(attributes))
    if wkb:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
    return feature


def _inert(cell: Any, driver: str) -> Any:
    is_formula = driver in _FORMULAS and isinstance(cell, str) and _FORMULAS[driver].match(cell)
    return f"'{cell}" if is_formula else cell
