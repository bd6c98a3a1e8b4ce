"""Suggests airports in a text box that holds one code or a list of them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Callable

from qgis.PyQt.QtCore import QEvent, QObject, QStringListModel, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCompleter, QLineEdit

from .airport_search import Airport, AirportSearch, CountrySearch

_ITEM = re.compile(r"[^,;\s][^,;]*")


class AirportCompleter(QObject):
    """Belongs to its text box."""

    chosen = pyqtSignal()

    def __init__(
        self, edit: QLineEdit, read_airports: Callable[[], Iterable[Airport]], only_countries: bool = False
    ) -> None:
        super().__init__(edit)
        self._read_airports = read_airports
        self._kind = CountrySearch if only_countries else AirportSearch
        self._search: AirportSearch | CountrySearch | None = None
        self._texts: dict[str, str] = {}
        self._labels = QStringListModel(self)
        # Not `setCompleter`, which would replace the whole list of codes with the chosen label.
        self._completer = QCompleter(self._labels, self)
        self._completer.setWidget(edit)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.activated[str].connect(self._choose)
        edit.textEdited.connect(self._suggest)
        edit.installEventFilter(self)

    def eventFilter(self, _edit: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and event.reason() != Qt.FocusReason.PopupFocusReason:
            # The layer, its selection or the code field may have changed meanwhile.
            self._search = None
        return False

    def _item_at_cursor(self) -> tuple[int, int]:
        cursor = self.parent().cursorPosition()
        spans = (item.span() for item in _ITEM.finditer(self.parent().text()))
        return next(((start, end) for start, end in spans if start <= cursor <= end), (cursor, cursor))

    def _suggest(self, text: str) -> None:
        if self._search is None:
            self._search = self._kind(self._read_airports())
        start, end = self._item_at_cursor()
        self._texts = {match.label: match.text for match in self._search.matches(text[start:end])}
        self._labels.setStringList(list(self._texts))
        popup = self._completer.popup()
        if not self._texts:
            popup.hide()
            return
        # A cell of the batch table is too narrow for a name.
        area = self.parent().rect()
        area.setWidth(
            max(area.width(), popup.sizeHintForColumn(0) + popup.verticalScrollBar().sizeHint().width())
        )
        self._completer.complete(area)
        popup.setCurrentIndex(popup.model().index(0, 0))

    def _choose(self, label: str) -> None:
        start, end = self._item_at_cursor()
        self.parent().setSelection(start, end - start)
        self.parent().insert(self._texts[label])
        self._completer.popup().hide()
        self.chosen.emit()
