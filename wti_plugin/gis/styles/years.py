"""Layers with a plan for each year: one year at a time, by the legend or by the temporal controller."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...cartography import palette
from ...core.language import tr
from ..yearly_time import follow_years
from . import national, plan
from .labels import repel_labels
from .symbols import line_rule, new_rule, set_rules

_ANIMATED = "@map_start_time IS NOT NULL"


def _style_screened_routes(layer: QgsVectorLayer) -> None:
    set_rules(layer, plan.screened_flight_rules(layer))


def _style_choices(layer: QgsVectorLayer) -> None:
    next_best = replace(line_rule(palette.NEXT_BEST, "rank > 1", True), checked=False)
    set_rules(layer, [line_rule(palette.AFTER, "rank = 1"), next_best])
    repel_labels(layer, "rank = 1")


_WITHIN_A_YEAR: dict[str, Callable[[QgsVectorLayer], None]] = {
    "plan_airports": plan.style_plan_airports,
    "screened_routes": _style_screened_routes,
    "national_airports": national.style_national_airports,
    "national_routes": national.style_national_routes,
    "choices": _style_choices,
    "detours": plan.style_detours,
}


def style_by_year(layer: QgsVectorLayer, style: str, years: Mapping[int, str]) -> None:
    """The first year is ticked. While the controller runs, it chooses instead."""
    _WITHIN_A_YEAR[style](layer)
    symbols, root = layer.renderer().rootRule().children(), new_rule()
    filters = [(label, f"NOT ({_ANIMATED}) AND year = {int(year)}") for year, label in years.items()]
    for at, (label, where) in enumerate([*filters, (tr("The temporal controller's year"), _ANIMATED)]):
        group = new_rule(None, where, label)
        group.setActive(at in (0, len(filters)))
        for rule in symbols:
            group.appendChild(rule.clone())
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))
    follow_years(layer)
