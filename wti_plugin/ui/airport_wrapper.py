"""Adds suggestions of airports to QGIS's own text boxes in Processing's dialogs."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLineEdit

from ..core.language import tr
from ..data import fields
from ..gis import compat
from .airport_completer import AirportCompleter
from .airport_search import Airport

_DETAILS = (fields.NAME_NAMES, fields.CITY_NAMES, fields.COUNTRY_NAMES)


class AirportWrapperFactory:
    """Processing instantiates this, and gets QGIS's own wrapper.

    One written in Python is unsafe: QGIS wraps its widget a second time, and the first wrapping dangles.
    """

    def __new__(
        cls,
        parameter: QgsProcessingParameterDefinition,
        dialog: Any,
        *_cell: int,
        source: str,
        code_field: str,
    ) -> Any:
        registry = QgsGui.processingGuiRegistry()
        if hasattr(dialog, "childId"):
            # A model has no layer yet to suggest from.
            wrapper = registry.createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        else:
            in_batch = type(dialog).__name__.startswith("Batch")
            wrapper = registry.createParameterWidgetWrapper(parameter, compat.dialog_kind(in_batch))
            read = partial(_read_airports, dialog, wrapper, source, code_field)
            # The dialog has yet to ask for the widget.
            QTimer.singleShot(0, lambda: _attach(wrapper, read))
        wrapper.setDialog(dialog)
        return wrapper


def _attach(wrapper: Any, read: partial[Iterator[Airport]]) -> None:
    edit = wrapper.wrappedWidget()
    if isinstance(edit, QLineEdit):
        edit.setPlaceholderText(tr("Type a code, name, city or country"))
        # The dialog holds the wrapper, but nothing in Python holds the box.
        wrapper.completer = AirportCompleter(edit, read)


def _neighbours(dialog: Any, wrapper: Any) -> dict[str, Any]:
    """By parameter, the wrappers of the same dialog, or of the same row of a batch."""
    wrappers = getattr(dialog.mainWidget(), "wrappers", {})
    if isinstance(wrappers, dict):
        return wrappers
    row: list[Any] = next((row for row in wrappers if wrapper in row), [])
    return {each.parameterDefinition().name(): each for each in row if each is not None}


def _read_airports(dialog: Any, wrapper: Any, source_name: str, code_name: str) -> Iterator[Airport]:
    layer, code_field = map(_neighbours(dialog, wrapper).get, (source_name, code_name))
    if layer is None or code_field is None:
        return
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
