"""Adds suggestions of airports to QGIS's own text boxes in the tools' dialogs.

The parameters name no widget wrapper, so no dialog depends on this. QGIS is dropping the `class` key,
and up to 4.2 a wrapper named by `widget_type` loses its Python half. A parameter's widget is found
instead by the tooltip that QGIS gives it, once its dialog has the focus.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import QgsProcessingMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QLineEdit, QTableWidget, QWidget

from ..algorithms.base import WtiAlgorithm
from ..core.language import tr
from ..data import fields
from ..gis import compat
from .airport_completer import AirportCompleter
from .airport_search import Airport
from .optional import optional
from .processing_windows import dialog_around

_COUNTRY = "COUNTRY"
_BOXES = ("ORIGIN", "DESTINATION", _COUNTRY)
# More than any real network has. They are counted while the user types.
_MOST_ROUTES = 100_000


class AirportBoxes(QObject):
    def __init__(self) -> None:
        super().__init__()
        # Unless held, a completer loses its Python half.
        self._completers: list[AirportCompleter] = []
        QApplication.instance().focusChanged.connect(self._focus_moved)

    def remove(self) -> None:
        QApplication.instance().focusChanged.disconnect(self._focus_moved)

    def _focus_moved(self, _left: QWidget | None, focused: QWidget | None) -> None:
        with optional():
            dialog = dialog_around(focused)
            if dialog is not None and isinstance(dialog.algorithm(), WtiAlgorithm):
                self._equip(dialog)

    def _equip(self, dialog: Any) -> None:
        self._completers = [each for each in self._completers if not sip.isdeleted(each)]
        for name in _BOXES:
            for edit in _widgets(dialog, QLineEdit, name):
                if edit.findChild(AirportCompleter) is None:
                    only_countries = name == _COUNTRY
                    edit.setPlaceholderText(
                        tr("Type a country") if only_countries else tr("Type a code, name, city or country")
                    )
                    reader = partial(_read_airports, edit)
                    self._completers.append(AirportCompleter(edit, reader, only_countries))


def _widgets(dialog: Any, kind: type[QWidget], name: str) -> list[Any]:
    """Those that edit this parameter: one, or one for each row of a batch."""
    parameter = dialog.algorithm().parameterDefinition(name)
    tooltip = parameter.toolTip() if parameter is not None else None
    # By name, since Python sees QGIS's own kinds of widget as plain ones.
    widgets = dialog.findChildren(QWidget)
    return [widget for widget in widgets if widget.inherits(kind.__name__) and widget.toolTip() == tooltip]


def _beside(edit: QLineEdit, kind: type[QWidget], name: str) -> Any:
    """The widget of another parameter, in the same dialog and the same row of a batch."""
    dialog = dialog_around(edit)
    found = _widgets(dialog, kind, name)
    for table in dialog.findChildren(QTableWidget):
        for row in range(table.rowCount()):
            cells = [table.cellWidget(row, column) for column in range(table.columnCount())]
            if edit in cells:
                return next((widget for widget in found if widget in cells), None)
    return next(iter(found), None)


def _read_airports(edit: QLineEdit) -> Iterator[Airport]:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    codes = _chosen(edit, "AIRPORT_ID", fields.CODE_NAMES)
    countries = _chosen(edit, "COUNTRY_FIELD", fields.COUNTRY_NAMES)
    wanted = [codes, fields.NAME_NAMES, fields.CITY_NAMES, countries, [fields.ROUTES]]
    rows = list(_rows(edit, "AIRPORTS", wanted, context))
    traffic = Counter({code: int(routes) for code, *_, routes in rows if routes.isdecimal()})
    if rows and not traffic:
        arrivals = _rows(edit, "ROUTES", [_chosen(edit, "ROUTE_TO", fields.DESTINATION_NAMES)], context)
        traffic = Counter(code for (code,) in islice(arrivals, _MOST_ROUTES))
    for code, name, city, country, _ in rows:
        yield Airport(code, name, city, country, traffic[code])


def _chosen(edit: QLineEdit, parameter: str, usual: Sequence[str]) -> Sequence[str]:
    field = _beside(edit, QComboBox, parameter)
    return [field.currentText()] if field is not None and field.currentText() else usual


def _rows(
    edit: QLineEdit, name: str, wanted: Sequence[Sequence[str]], context: QgsProcessingContext
) -> Iterator[list[str]]:
    """Of the layer in that parameter, with each column under the first of its names that the layer has."""
    layer = _beside(edit, QgsProcessingMapLayerComboBox, name)
    if layer is None:
        return
    parameter = dialog_around(edit).algorithm().parameterDefinition(name)
    value = sip.cast(layer, QgsProcessingMapLayerComboBox).value()
    source = QgsProcessingParameters.parameterAsSource(parameter, value, context)
    if source is None:
        return
    columns = [
        next((index for index in map(source.fields().lookupField, names) if index >= 0), -1)
        for names in wanted
    ]
    request = QgsFeatureRequest().setFlags(compat.REQUEST_NO_GEOMETRY)
    request.setSubsetOfAttributes([column for column in columns if column >= 0])
    for feature in source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS):
        yield [_text(feature[column]) if column >= 0 else "" for column in columns]


def _text(value: Any) -> str:
    if compat.is_null(value):
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
