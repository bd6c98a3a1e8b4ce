"""Whole countries, tinted on the map: the ends, or our own. The shapes come from QGIS's own world map."""

from __future__ import annotations

from collections import Counter, defaultdict

from qgis.core import QgsExpression, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ..core.language import tr
from ..data import fields
from .styles.ends import style_country_shapes
from .styles.national import style_our_country
from .world import world_layer

_NAME = "NAME"
# In degrees. A coastal airport can lie just off a simplified coast.
_OFFSHORE = 0.2


def country_shapes(airports: QgsVectorLayer) -> QgsVectorLayer | None:
    """For a result's airports. None if it has no such country, or this QGIS ships no world map."""
    names = set(airports.fields().names())
    national = {"couriers", fields.OUR_COUNTRY} <= names
    field = fields.OUR_COUNTRY if national else fields.END_NAME
    if field not in names or not airports.isSpatial():
        return None
    ends = defaultdict(list)
    for feature in airports.getFeatures(f"{field} IS NOT NULL"):
        if feature.hasGeometry():
            ends[feature[field]].append(("" if national else feature["role"], feature.geometry()))
    world = world_layer() if ends else None
    if world is None or world.fields().indexOf(_NAME) < 0:
        return None
    roles = {}
    for members in ends.values():
        # By where its airports lie, so it does not matter how names are spelt.
        votes = Counter(
            filter(None, (_country_at(world, point) for _, point in members[:: 1 + len(members) // 9]))
        )
        if votes:
            roles[votes.most_common(1)[0][0]] = Counter(role for role, _ in members).most_common(1)[0][0]
    if not roles:
        return None

    def among(*wanted: str) -> str:
        names = [QgsExpression.quotedString(name) for name in roles if roles[name] in wanted]
        return f'"{_NAME}" IN ({", ".join(names)})' if names else "FALSE"

    world.setSubsetString(among(*roles.values()))
    world.setName(tr("Our country") if national else tr("Countries as ends"))
    if national:
        style_our_country(world)
    else:
        style_country_shapes(world, among("origin"), among("destination"), among("both"))
    return world


def _country_at(world: QgsVectorLayer, point: QgsGeometry) -> str:
    request = QgsFeatureRequest(point.boundingBox().buffered(_OFFSHORE))
    apart, name = min(
        ((each.geometry().distance(point), each[_NAME]) for each in world.getFeatures(request)),
        default=(0, ""),
    )
    return name if apart <= _OFFSHORE else ""
