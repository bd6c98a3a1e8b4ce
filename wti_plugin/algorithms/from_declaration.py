"""A declared tool's parameters and outputs, as Processing has them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ..core.language import tr
from ..gis import compat
from ..study.declarations.function import Function
from ..study.declarations.outputs import Document, Figure, Shape, Table
from ..study.declarations.tool import Tool
from .base import WtiAlgorithm
from .parameters import Declared, described, sink
from .run import Run
from .settings import keywords, parameter_for

_SHAPES = {
    Shape.NONE: compat.SOURCE_TABLE,
    Shape.POINTS: compat.SOURCE_POINT,
    Shape.LINES: compat.SOURCE_LINE,
}
_FIGURES = {bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}


class DeclaredAlgorithm(WtiAlgorithm):
    """A tool that must do more in QGIS than its declaration says has a subclass, which sets only `ID`."""

    TOOL: ClassVar[Tool]
    FUNCTION: ClassVar[Function[Any]]

    @classmethod
    def for_tool(cls, function: Function[Any], tool: Tool) -> type[WtiAlgorithm]:
        constants = {"ID": tool.id, "TITLE": tool.title, "GROUP": tool.group, "HELP": tool.help}
        return type(
            tool.id, (cls,), {**constants, "LIBRARIES": tool.libraries, "TOOL": tool, "FUNCTION": function}
        )

    def declare(self) -> Iterator[Declared]:
        yield from map(parameter_for, self.TOOL.parameters)
        yield from map(_definition, self.FUNCTION.outputs_of(self.TOOL))

    def keywords(self, run: Run) -> dict[str, Any]:
        return {**keywords(run, self.TOOL.settings), **self.TOOL.fixed}


def _definition(output: Any) -> Declared:
    if isinstance(output, Figure):
        return _FIGURES.get(output.kind, QgsProcessingOutputNumber)(output.name, output.label)
    if isinstance(output, Table):
        return sink(output.name, output.label, tr(output.help_text), _SHAPES[output.shape], output.by_default)
    return _file_destination(output)


def _file_destination(document: Document) -> Declared:
    parameter = QgsProcessingParameterFileDestination(
        document.name,
        tr(document.label_text),
        ";;".join(f"{tr(label)} ({pattern})" for label, pattern in document.formats),
        optional=not document.required,
        createByDefault=document.required or document.by_default,
    )
    return described(parameter, tr(document.help_text))
