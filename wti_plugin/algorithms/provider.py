"""The `wti` Processing provider."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from ..study.declarations.catalogue import functions, members
from ..study.declarations.question import Question
from .base import PLUGIN_ICON, WtiAlgorithm
from .from_data_tool import DataAlgorithm
from .from_question import QuestionAlgorithm


def _algorithms() -> tuple[type[WtiAlgorithm], ...]:
    """One for each declared tool, and any class in this package that has an `ID`."""
    classes = [each for each in members(sys.modules[__package__]) if isinstance(each, type)]
    found: dict[str, Any] = {vars(each)["ID"]: each for each in classes if "ID" in vars(each)}
    for function in functions():
        usual = QuestionAlgorithm if isinstance(function, Question) else DataAlgorithm
        for tool in function.tools:
            found[tool.id] = found.get(tool.id, usual).for_tool(function, tool)
    return tuple(found.values())


ALGORITHMS = _algorithms()


class WtiProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "wti"

    def name(self) -> str:
        return tr("Wildlife Trafficking Interdiction")

    def svgIconPath(self) -> str:
        return str(PLUGIN_ICON)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
