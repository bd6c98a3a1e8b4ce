"""The panel's settings in the toolbox's dialog."""

from __future__ import annotations

from collections.abc import Mapping
from enum import IntEnum
from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsExpression, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ...data import fields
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
    if values["ELIGIBLE"]:
        # The panel takes codes and countries, and the dialog an expression.
        codes = bench.game.network.airports.code[bench.game.constraints.eligible]
        column = QgsExpression.quotedColumnRef(values["AIRPORT_ID"] or fields.CODE)
        values["ELIGIBLE"] = f"upper(trim({column})) IN ({', '.join(map(QgsExpression.quotedString, codes))})"
    given = {name: each for name, each in values.items() if tool.parameterDefinition(name) is not None}
    return processing.createAlgorithmDialog(tool.id(), {**given, **layers})
