"""The dock, which holds the panel or else says which libraries it lacks."""

from __future__ import annotations

from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ...core.errors import Cancelled
from ...core.language import tr
from ...core.monitor import Monitor
from ...dependencies.status import describe, missing_libraries
from ...gis.task import BackgroundTask
from ...study.declarations.tool import SOLVER_LIBRARIES
from ..optional import log_failure
from .widgets import heading, text_label

if TYPE_CHECKING:
    from ...gis.saved_studies.stored_run import StoredRun
    from .controller import Controller

_POLL_MILLISECONDS = 30


class PlanningDock(QgsDockWidget):
    controller: Controller | None = None
    libraries_wanted = pyqtSignal()
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Trafficking Interdiction Planner"), iface.mainWindow())
        self.setObjectName("WtiPlanningPanel")
        self._iface = iface
        self._loading: BackgroundTask | None = None
        # The kept plan to show, once the panel has loaded.
        self._awaited: StoredRun | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._finish_loading)

    def fill(self) -> None:
        """Again once libraries have been installed."""
        if self.controller is not None or self._loading is not None:
            return
        if missing := missing_libraries(SOLVER_LIBRARIES):
            text = tr("The panel needs Python libraries that are missing or too old: {libraries}.")
            self._put(self._notice(text.format(libraries=", ".join(map(describe, missing)))))
            return
        waiting = text_label(tr("Loading the solver…"), muted=True)
        waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._put(waiting)
        self._loading = BackgroundTask(_load_solver, waiting.text())
        self._timer.start()

    def open_plan(self, stored: StoredRun | None) -> None:
        self._awaited = stored
        if self.controller is not None and stored is not None:
            self._awaited = None
            self.controller.open_plan(stored)

    def remove(self) -> None:
        self._timer.stop()
        self._awaited = None
        if self._loading is not None:
            self._loading.discard()
        controller, self.controller, self._loading = self.controller, None, None
        if controller is not None:
            controller.remove()

    def event(self, event: QEvent) -> bool:
        # Unlike Show and Hide, these do not come when QGIS is minimised.
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent) and self.controller:
            self.controller.set_open(event.type() == QEvent.Type.ShowToParent)
        return super().event(event)

    def _finish_loading(self) -> None:
        if self._loading is None or not self._loading.ended:
            return
        self._timer.stop()
        loading, self._loading = self._loading, None
        try:
            with suppress(Cancelled):
                loading.result()
            from .controller import Controller
        except Exception as error:
            # Such as a library that was built for another version of numpy.
            log_failure()
            self._put(self._notice(tr("A Python library could not be loaded: {why}").format(why=error)))
            return
        self.controller = Controller(self._iface, self)
        self.controller.dialog_wanted.connect(self.dialog_wanted)
        self._put(self.controller.page)
        self.controller.set_open(not self.isHidden())
        self.open_plan(self._awaited)

    def _put(self, widget: QWidget) -> None:
        if (former := self.widget()) is not None:
            former.hide()
            former.deleteLater()
        self.setWidget(widget)

    def _notice(self, text: str) -> QWidget:
        notice, button = QWidget(), QPushButton(tr("Install Libraries…"))
        button.clicked.connect(self.libraries_wanted)
        column = QVBoxLayout(notice)
        for widget in (heading(tr("One thing to install first"), 1.25), text_label(text), button):
            column.addWidget(widget)
        column.addStretch()
        return notice


def _load_solver(_monitor: Monitor) -> None:
    """A first import of scipy and HiGHS can take seconds."""
    import_module(".session", __package__)
