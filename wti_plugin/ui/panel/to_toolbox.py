"""The panel's settings in the toolbox's dialog."""

from __future__ import annotations

from collections.abc import Mapping
from enum import IntEnum
from typing import Any

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.rerun import eligible_text
from ..filled_dialog import filled_dialog
from .workbench import Workbench


def tool_of(bench: Workbench) -> str:
    return bench.game.trafficker.name.lower()


def tool_dialog(
    bench: Workbench, keywords: Mapping[str, Any], layers: Mapping[str, QgsVectorLayer]
) -> QWidget:
    """`keywords` are those of the study, and the budget."""
    tool = QgsApplication.processingRegistry().algorithmById(f"wti:{tool_of(bench)}")
    values = {
        name.upper(): int(each) if isinstance(each, IntEnum) else each for name, each in keywords.items()
    }
    values["ELIGIBLE"] = eligible_text(values["ELIGIBLE"])
    given = {name: each for name, each in values.items() if tool.parameterDefinition(name) is not None}
    return filled_dialog(tool.name(), {**given, **layers})
