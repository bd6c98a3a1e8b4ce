"""Carries a layer's filter into a GeoPackage.

A temporary layer's filter is a QGIS expression, and a GeoPackage's is SQL. The same text can be valid in both
and show other rows, so a filter is judged by the rows that it shows.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from .. import compat


def rows_under(layer: QgsVectorLayer, subset: str) -> Any:
    """A snapshot of the layer's rows under that filter, whatever its own. Call it on the layer's thread."""
    provider, own = layer.dataProvider(), layer.subsetString()
    if subset == own:
        return provider.featureSource()
    provider.setSubsetString(subset)
    try:
        return provider.featureSource()
    finally:
        provider.setSubsetString(own)


def ids_of(rows: Any) -> list[int]:
    return [each.id() for each in rows.getFeatures(QgsFeatureRequest().setFlags(compat.REQUEST_NO_GEOMETRY))]


def as_sql(subset: str, table: QgsVectorLayer, ids: Collection[int]) -> str | None:
    """The filter as it shows just these rows of a GeoPackage's table, or None if it cannot."""
    # SQLite's LIKE ignores the case of plain letters.
    texts = dict.fromkeys([subset, re.sub(r"(?i)\bILIKE\b", "LIKE", subset)])
    # A filter that it cannot read is no error here.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return next(
            (each for each in texts if table.setSubsetString(each) and {*ids_of(table)} == {*ids}), None
        )
    finally:
        gdal.PopErrorHandler()


def as_list(id_field: str, ids: Collection[int]) -> str:
    return f'"{id_field}" IN ({",".join(map(str, sorted(ids)))})'
