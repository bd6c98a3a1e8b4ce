"""Where a robust plan's actions pay, as a glow under the plan's own marks."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsVectorLayer

from ...cartography import palette
from ...core.language import tr
from .symbols import Rule, point_symbol, set_rules


def style_paying_actions(layer: QgsVectorLayer) -> None:
    glow = point_symbol(replace(palette.HUB, size=8.5))
    glow.setOpacity(0.7)
    # An airport's other actions lie on the same point, and need its training.
    set_rules(layer, [Rule(tr("Training pays in every scenario"), "always = 1 AND action = 'train'", glow)])
