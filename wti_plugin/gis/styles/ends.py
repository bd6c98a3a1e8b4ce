"""Origins and destinations: an airport has a ring, and a whole country a tint and its name."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from statistics import median

from qgis.core import QgsExpression, QgsFillSymbol, QgsVectorLayer

from ...cartography import palette
from ...core.language import tr
from ...data import fields
from .labels import Labels
from .symbols import Rule, count, cut_at_map_edge, point_rule, set_rules

# As a function, it is NULL in a layer that lacks the field.
_COUNTRY = f"attribute('{fields.END_NAME}')"
IS_END = f"(role IN ('origin', 'destination', 'both') AND {_COUNTRY} IS NULL)"
# With more ends than this, their rings and names would hide the actions.
_FEW = 12


def end_rules(layer: QgsVectorLayer | None = None) -> list[Rule]:
    """Rings, which go round whatever else marks the airport. Where there are many, they start unticked."""
    rules = [
        point_rule(ring, f"role IN ('{role}', 'both') AND {_COUNTRY} IS NULL", optional=layer is not None)
        for ring, role in ((palette.ORIGIN, "origin"), (palette.DESTINATION, "destination"))
    ]
    return [replace(rule, checked=layer is None or not has_many_ends(layer)) for rule in rules]


def end_labels() -> Labels:
    return Labels("code", IS_END, size=10, bold=True, priority=10, distance=3.4)


def country_labels(layer: QgsVectorLayer) -> list[Labels]:
    """Each country is named once, at the airport nearest to the middle of those in the layer."""
    members = defaultdict(list)
    for feature in layer.getFeatures(f"{_COUNTRY} IS NOT NULL"):
        if feature.hasGeometry():
            members[feature[fields.END_NAME]].append(
                (feature.geometry().centroid().asPoint(), feature["code"])
            )
    codes = []
    for airports in members.values():
        x, y = median(point.x() for point, _ in airports), median(point.y() for point, _ in airports)
        codes.append(min(airports, key=lambda airport: airport[0].sqrDist(x, y))[1])
    if not codes:
        return []
    where, few = f"code IN ({', '.join(map(QgsExpression.quotedValue, codes))})", len(codes) <= _FEW
    size, priority, distance = (12, 10, 5.0) if few else (8, 3, 0.3)
    return [Labels(_COUNTRY, where, size=size, bold=few, italic=True, priority=priority, distance=distance)]


def style_country_shapes(layer: QgsVectorLayer, origins: str, destinations: str, both: str) -> None:
    rules = []
    for where, roles in ((origins, (True, False)), (destinations, (False, True)), (both, (True, True))):
        rules.append(country_rule(palette.country_look(*roles), where))
    set_rules(layer, rules)
    # The user's own base map shows through, and many countries need a paler tint.
    layer.setOpacity(0.8 if layer.featureCount() <= _FEW else 0.4)


def country_rule(look: palette.Mark, where: str) -> Rule:
    fill = {"color": look.fill, "outline_color": look.outline, "outline_width": str(look.outline_width)}
    return Rule(tr(look.label), where, cut_at_map_edge(QgsFillSymbol.createSimple(fill)), True)


def has_many_ends(layer: QgsVectorLayer) -> bool:
    """As only a large portfolio has: one corridor's traffickers use a few, whatever the roads reach."""
    return count(layer, f"{IS_END} AND attribute('on_path') = 1", limit=2 * _FEW + 1) > 2 * _FEW
