"""Puts a text box that suggests airports into Processing's dialogs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui
from qgis.PyQt.QtWidgets import QLineEdit

from ..core.language import tr
from ..data import fields
from ..gis import compat
from .airport_completer import AirportCompleter
from .airport_search import Airport

_DETAILS = (fields.NAME_NAMES, fields.CITY_NAMES, fields.COUNTRY_NAMES)


class AirportWrapperFactory:
    """Processing instantiates a class, but the modeler needs a different kind of object."""

    def __new__(
        cls,
        parameter: QgsProcessingParameterDefinition,
        dialog: Any,
        *_cell: int,
        source: str,
        code_field: str,
    ) -> Any:
        if hasattr(dialog, "childId"):
            # A model has no layer yet. QGIS's own widget takes text, expressions, inputs and outputs.
            wrapper = QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        else:
            in_batch = type(dialog).__name__.startswith("Batch")
            wrapper = AirportWrapper(parameter, in_batch, source, code_field)
        wrapper.setDialog(dialog)
        return wrapper


class AirportWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(
        self, parameter: QgsProcessingParameterDefinition, in_batch: bool, source: str, code_field: str
    ) -> None:
        super().__init__(parameter, compat.dialog_kind(in_batch))
        self._airports = _ChosenAirports(source, code_field)

    def createWidget(self) -> QLineEdit:
        edit = QLineEdit(placeholderText=tr("Type a code, name, city or country"))
        edit.setToolTip(self.parameterDefinition().toolTip())
        edit.textChanged.connect(self._announce)
        self._completer = AirportCompleter(edit, self._airports.read)
        return edit

    def postInitialize(self, wrappers: list[QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        super().postInitialize(wrappers)
        self._airports.follow(wrappers)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        if isinstance(value, list):
            value = ", ".join(map(str, value))
        self.wrappedWidget().setText(
            QgsProcessingParameters.parameterAsString(self.parameterDefinition(), value, context)
        )

    def widgetValue(self) -> str:
        return self.wrappedWidget().text()

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)


class _ChosenAirports:
    """The airports that the same dialog, or the same row of a batch, points to."""

    def __init__(self, source: str, code_field: str) -> None:
        self._names = (source, code_field)
        self._wrappers: list[QgsAbstractProcessingParameterWidgetWrapper] = []

    def follow(self, wrappers: list[QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        by_name = {wrapper.parameterDefinition().name(): wrapper for wrapper in wrappers}
        self._wrappers = [by_name[name] for name in self._names]

    def read(self) -> Iterator[Airport]:
        if not self._wrappers:
            return
        layer, code_field = self._wrappers
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        source = QgsProcessingParameters.parameterAsSource(
            layer.parameterDefinition(), layer.parameterValue(), context
        )
        if source is None:
            return
        columns = [
            next((index for index in map(source.fields().lookupField, names) if index >= 0), -1)
            for names in ([code_field.parameterValue() or ""], *_DETAILS)
        ]
        request = QgsFeatureRequest().setFlags(compat.REQUEST_NO_GEOMETRY)
        request.setSubsetOfAttributes([column for column in columns if column >= 0])
        for feature in source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS):
            yield Airport(*(_text(feature[column]) if column >= 0 else "" for column in columns))


def _text(value: Any) -> str:
    if compat.is_null(value):
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
