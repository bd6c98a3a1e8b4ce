"""A feature source's attributes as a `Table`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.errors import TooLargeError
from ...core.language import format_number, tr
from ...core.monitor import Monitor
from ...data.airports import MAX_AIRPORTS
from ...data.table import Form, Table
from .. import compat
from .attributes import as_cells, as_column
from .geometries import read_points

MAX_FEATURES = 5_000_000
_BATCH = 4096


def read_features(
    source: Any,
    wanted: Sequence[str],
    monitor: Monitor,
    transforms: QgsCoordinateTransformContext | None = None,
    rows_from: Any = None,
) -> Table:
    """Some fields and, given `transforms`, the positions. `rows_from` has the same fields as `source`."""
    fields, name = source.fields(), source.sourceName()
    indices = list(map(fields.names().index, wanted))
    request = QgsFeatureRequest().setSubsetOfAttributes(indices)
    if transforms is None:
        request.setFlags(compat.REQUEST_NO_GEOMETRY)
    ids, geometries = [], []
    # One flat list: a list for each row would double the time, in garbage collection.
    cells: list[Any] = []
    whole_rows, limit = len(indices) == fields.count(), MAX_FEATURES if transforms is None else MAX_AIRPORTS
    for feature in each_feature(source if rows_from is None else rows_from, request, monitor, limit):
        ids.append(feature.id())
        cells += feature.attributes() if whole_rows else map(feature.attribute, indices)
        if transforms is not None:
            geometries.append(feature.geometry())
    columns: dict[str, Sequence[Any]] = {
        each: as_cells(cells[at :: len(wanted)]) for at, each in enumerate(wanted)
    }
    types = {each: as_column(fields.at(index)) for each, index in zip(wanted, indices)}
    points = read_points(geometries, source, transforms, monitor) if geometries else None
    return Table(name, columns, ids, Form.LAYER, monitor, types, points)


def each_feature(
    source: Any, request: QgsFeatureRequest, monitor: Monitor, limit: int = MAX_FEATURES
) -> Iterator[QgsFeature]:
    """Yields one object again and again, refilled, which is much quicker than a new one each time."""
    # The count of an empty text file, which has no fields, is left unset.
    total, count = source.featureCount() if source.fields().count() else 0, 0
    if isinstance(source, QgsProcessingFeatureSource):
        # Only positions are used, so a geometry that GEOS dislikes is no reason to stop or to skip.
        features = source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
    else:
        features = source.getFeatures(request)
    feature, refill = QgsFeature(), features.nextFeature
    try:
        while max(total, count) <= limit:
            monitor.check()
            monitor.progress(count / max(total, count, 1))
            for _ in range(_BATCH):
                if not refill(feature):
                    return
                yield feature
            count += _BATCH
    finally:
        features.close()
    raise TooLargeError(
        tr("Layer '{layer}' is past the limit of {limit} features. Filter it, or select part of it.").format(
            layer=source.sourceName(), limit=format_number(limit)
        )
    )
