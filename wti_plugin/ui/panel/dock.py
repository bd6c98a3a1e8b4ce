"""The dock, which holds the panel or else says which libraries it lacks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ...algorithms.base import SOLVER_LIBRARIES
from ...core.language import tr
from ...dependencies.status import describe, missing_libraries
from .widgets import heading, text_label

if TYPE_CHECKING:
    from .controller import Controller


class PlanningDock(QgsDockWidget):
    controller: Controller | None = None
    libraries_wanted = pyqtSignal()
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Trafficking Interdiction Planner"), iface.mainWindow())
        self.setObjectName("WtiPlanningPanel")
        self._iface = iface
        self.fill()

    def fill(self) -> None:
        """Again once libraries have been installed."""
        if self.controller is not None:
            return
        if (former := self.widget()) is not None:
            former.hide()
            former.deleteLater()
        if missing := missing_libraries(SOLVER_LIBRARIES):
            self.setWidget(self._notice(missing))
            return
        from .controller import Controller

        self.controller = Controller(self._iface, self)
        self.controller.dialog_wanted.connect(self.dialog_wanted)
        self.setWidget(self.controller.page)
        self.controller.set_open(self.isVisible())

    def remove(self) -> None:
        controller, self.controller = self.controller, None
        if controller is not None:
            controller.remove()

    def event(self, event: QEvent) -> bool:
        # Unlike Show and Hide, these do not come when QGIS is minimised.
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent) and self.controller:
            self.controller.set_open(event.type() == QEvent.Type.ShowToParent)
        return super().event(event)

    def _notice(self, missing: list[str]) -> QWidget:
        notice, button = QWidget(), QPushButton(tr("Install Libraries…"))
        button.clicked.connect(self.libraries_wanted)
        text = tr("The panel needs Python libraries that are missing or too old: {libraries}.")
        column = QVBoxLayout(notice)
        column.addWidget(heading(tr("One thing to install first"), 1.25))
        column.addWidget(text_label(text.format(libraries=", ".join(map(describe, missing)))))
        column.addWidget(button)
        column.addStretch()
        return notice
