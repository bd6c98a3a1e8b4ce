"""The plugin's entries in the Plugins menu, and its notice of missing libraries."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsProcessingException
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget
from qgis.utils import active_plugins

from ..algorithms.base import ICONS, PLUGIN_ICON
from ..core.language import tr
from ..dependencies.status import describe, missing_libraries
from ..study.declarations.tool import SOLVER_LIBRARIES
from . import examples
from .optional import log_failure, optional
from .processing_windows import present
from .sample import corridor_dialog, sample_dialog


class PluginMenu(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._title = tr("Wildlife Trafficking Interdiction")
        self._libraries: Any = None
        self._notice: Any = None
        # Unless held, a Processing dialog loses its Python half, and Run then does nothing.
        self._windows: list[QWidget] = []
        # What the user chose before the libraries were there.
        self._postponed: Callable[[], QWidget] | None = None

        self._menu = QMenu(self._title, iface.mainWindow())
        self._menu.setIcon(QIcon(str(PLUGIN_ICON)))
        self._panel: Any = None
        with optional():
            from .panel.launcher import PanelLauncher

            self._panel = PanelLauncher(iface, self._menu)
            self._panel.libraries_wanted.connect(self._open_libraries)
            self._panel.dialog_wanted.connect(self._open)
        icon = QIcon(str(ICONS / "samplenetwork.svg"))
        self._add(self._menu, icon, tr("Open Sample"), partial(sample_dialog, iface))
        theme = QgsApplication.getThemeIcon
        submenu = self._menu.addMenu(theme("/processingModel.svg"), tr("Examples"))
        self._add(submenu, icon, tr("One Corridor of the Sample"), partial(corridor_dialog, iface))
        for name, title in examples.MODELS.items():
            self._add(
                submenu,
                theme("/processingModel.svg"),
                tr(title),
                partial(examples.model_designer, name, iface),
            )
        batch = partial(examples.batch_dialog, iface)
        self._add(submenu, theme("/mActionOpenTable.svg"), tr("Batch of Corridors and Budgets"), batch)
        self._studies: Any = None
        with optional():
            from .studies.menus import StudyMenus

            self._studies = StudyMenus(iface, self._menu, self._panel and self._panel.open_plan)
        libraries = self._menu.addAction(theme("/mIconPythonFile.svg"), tr("Install Libraries…"))
        libraries.triggered.connect(self._open_libraries)
        iface.pluginMenu().addMenu(self._menu)
        self._announce_missing()

    def remove(self) -> None:
        for part in (self._panel, self._studies):
            if part is not None:
                with optional():
                    part.remove()
        self._dismiss_notice()
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()
        if self._libraries is not None:
            self._libraries.abandon()
            self._libraries.close()
            self._libraries.deleteLater()

    def _announce_missing(self) -> None:
        missing = missing_libraries()
        if not missing:
            return
        text = tr("Some tools need libraries that are missing: {libraries}.")
        bar = self._iface.messageBar()
        self._notice = bar.createMessage(
            self._title, text.format(libraries=", ".join(map(describe, missing)))
        )
        button = QPushButton(tr("Install Libraries…"))
        button.clicked.connect(self._open_libraries)
        self._notice.layout().addWidget(button)
        bar.pushWidget(self._notice, Qgis.MessageLevel.Warning, 0)

    def _dismiss_notice(self) -> None:
        notice, self._notice = self._notice, None
        if notice is not None and not sip.isdeleted(notice):
            self._iface.messageBar().popWidget(notice)

    def _open_libraries(self) -> None:
        from .libraries_dialog import LibrariesDialog

        if self._libraries is None:
            self._libraries = LibrariesDialog(self._iface.mainWindow())
            self._libraries.installed.connect(self._installed)
        self._libraries.present()

    def _installed(self) -> None:
        self._dismiss_notice()
        self._iface.messageBar().pushSuccess(self._title, tr("The tools are ready to use."))
        if self._panel is not None and self._panel.libraries_installed():
            self._libraries.close()
        if self._postponed:
            self._libraries.close()
            self._open(self._postponed)

    def _add(self, menu: QMenu, icon: QIcon, text: str, opener: Callable[[], QWidget]) -> None:
        menu.addAction(icon, text).triggered.connect(lambda: self._open(opener))

    def _open(self, opener: Callable[[], QWidget]) -> None:
        self._postponed = None
        if "processing" not in active_plugins:
            advice = tr("The tools need Processing. Enable it under Plugins, Manage and Install Plugins.")
            self._iface.messageBar().pushWarning(self._title, advice)
        elif missing_libraries(SOLVER_LIBRARIES):
            self._postponed = opener
            self._open_libraries()
        else:
            try:
                window = opener()
            except QgsProcessingException as error:
                self._iface.messageBar().pushWarning(self._title, str(error))
            except (ImportError, AttributeError, TypeError):
                log_failure()
                advice = tr(
                    "This version of QGIS cannot open that from the menu. The tools are in the Processing "
                    "Toolbox, and the examples are in {folder}."
                )
                self._iface.messageBar().pushWarning(self._title, advice.format(folder=examples.FOLDER))
            else:
                self._windows = [*(each for each in self._windows if not sip.isdeleted(each)), window]
                present(window)
