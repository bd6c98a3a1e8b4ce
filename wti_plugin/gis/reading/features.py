"""A feature source's attributes as a `Table`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsGeometry, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core.errors import TooLargeError
from ...core.language import format_number, tr
from ...core.monitor import Monitor
from ...data.table import Table, find_name, missing_column
from .. import compat

MAX_FEATURES = 5_000_000
_BATCH = 4096
_PLAIN = frozenset({str, int, float, bool, type(None)})


@dataclass(frozen=True, eq=False)
class Features:
    """Whole features, to be written out again: `attributes` and `geometries` are as QGIS gave them."""

    table: Table
    fields: QgsFields
    attributes: list[list[Any]]
    geometries: list[QgsGeometry]


def read_table(
    source: Any, required: Iterable[str], monitor: Monitor | None = None, optional: Iterable[str] = ()
) -> Table:
    """Read some fields, without geometry. Empty names are skipped, and so are absent `optional` ones.

    Convert the columns with the table's `codes`, `texts`, `numbers`, `quantity` and `booleans`, whose
    errors name the layer, feature, field and value. `table.find(name)` is empty for an absent field.
    """
    monitor = monitor or Monitor()
    names = source.fields().names()
    wanted = [require_field(source, name) for name in required if name]
    wanted += filter(None, (find_name(names, name) for name in optional))
    indices = sorted({names.index(name) for name in wanted})
    request = QgsFeatureRequest().setFlags(compat.REQUEST_NO_GEOMETRY).setSubsetOfAttributes(indices)
    ids: list[int] = []
    # One flat list: a list for each row would double the time, in garbage collection.
    cells: list[Any] = []
    whole_rows = len(indices) == len(names)
    for feature in _each_feature(source, request, monitor):
        ids.append(feature.id())
        cells += feature.attributes() if whole_rows else map(feature.attribute, indices)
    columns = {names[index]: _plain(cells[at :: len(indices)]) for at, index in enumerate(indices)}
    return Table(source.sourceName(), columns, ids, True, monitor)


def read_features(source: Any, monitor: Monitor | None = None, limit: int = MAX_FEATURES) -> Features:
    monitor = monitor or Monitor()
    ids, rows, geometries = [], [], []
    for feature in _each_feature(source, QgsFeatureRequest(), monitor, limit):
        ids.append(feature.id())
        rows.append(feature.attributes())
        geometries.append(feature.geometry())
    fields = QgsFields(source.fields())
    columns = {name: _plain([row[index] for row in rows]) for index, name in enumerate(fields.names())}
    return Features(Table(source.sourceName(), columns, ids, True, monitor), fields, rows, geometries)


def require_field(source: Any, name: str) -> str:
    """The source's own spelling of a field's name."""
    names = source.fields().names()
    if found := find_name(names, name):
        return found
    raise missing_column(source.sourceName(), name, names)


def _each_feature(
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


def _plain(values: list[Any]) -> Sequence[Any]:
    if _PLAIN.issuperset(map(type, values)):
        return values
    return [value if type(value) in _PLAIN else _plain_value(value) for value in values]


def _plain_value(value: Any) -> Any:
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, (QDate, QDateTime)):
        return value.toString("yyyy-MM-dd")
    return str(value)
