"""A text box for one airport code or a list of them, which suggests airports as the user types."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Callable

from qgis.PyQt.QtCore import QStringListModel, Qt
from qgis.PyQt.QtGui import QFocusEvent
from qgis.PyQt.QtWidgets import QCompleter, QLineEdit

from ..core.language import tr
from .airport_search import Airport, AirportSearch

_ITEM = re.compile(r"[^,;\s][^,;]*")


class AirportEdit(QLineEdit):
    def __init__(self, read_airports: Callable[[], Iterable[Airport]]) -> None:
        super().__init__()
        self.setPlaceholderText(tr("Type a code, name or city"))
        self._read_airports = read_airports
        self._search: AirportSearch | None = None
        self._codes: dict[str, str] = {}
        self._labels = QStringListModel(self)
        # Not `setCompleter`, which would replace the whole list of codes with the chosen label.
        self.suggestions = QCompleter(self._labels, self)
        self.suggestions.setWidget(self)
        self.suggestions.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.suggestions.activated[str].connect(self._choose)
        self.textEdited.connect(self._suggest)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            # The layer, its selection or the code field may have changed meanwhile.
            self._search = None
        super().focusInEvent(event)

    def _item_at_cursor(self) -> tuple[int, int]:
        cursor = self.cursorPosition()
        spans = (item.span() for item in _ITEM.finditer(self.text()))
        return next(((start, end) for start, end in spans if start <= cursor <= end), (cursor, cursor))

    def _suggest(self) -> None:
        if self._search is None:
            self._search = AirportSearch(self._read_airports())
        start, end = self._item_at_cursor()
        self._codes = {
            airport.label: airport.code for airport in self._search.matches(self.text()[start:end])
        }
        self._labels.setStringList(list(self._codes))
        popup = self.suggestions.popup()
        if not self._codes:
            popup.hide()
            return
        # A cell of the batch table is too narrow for a name.
        area = self.rect()
        area.setWidth(
            max(self.width(), popup.sizeHintForColumn(0) + popup.verticalScrollBar().sizeHint().width())
        )
        self.suggestions.complete(area)
        popup.setCurrentIndex(popup.model().index(0, 0))

    def _choose(self, label: str) -> None:
        start, end = self._item_at_cursor()
        self.setSelection(start, end - start)
        self.insert(self._codes[label])
        self.suggestions.popup().hide()
