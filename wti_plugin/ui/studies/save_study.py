"""Save Study, and the reminders of it when a project is saved or opened."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QFileDialog

from ...algorithms.savestudy import temporary_layers, usual_file
from ...core.errors import Cancelled, WtiError
from ...core.language import format_number, tr, trn
from ...gis.geopackage import is_geopackage
from ...gis.saved_studies.temporary_layers import is_emptied
from .message_bar import dismiss, run_tool, say


class StudySaver(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        project = QgsProject.instance()
        project.projectSaved.connect(self._offer)
        project.cleared.connect(self._dismiss)
        iface.projectRead.connect(self._opened)

    def remove(self) -> None:
        project = QgsProject.instance()
        project.projectSaved.disconnect(self._offer)
        project.cleared.disconnect(self._dismiss)
        self._iface.projectRead.disconnect(self._opened)
        self._dismiss()

    def save(self) -> None:
        project, iface = QgsProject.instance(), self._iface
        if not temporary_layers(project):
            nothing = tr("The project has no temporary network or result to save.")
            say(self._iface, nothing, level=Qgis.MessageLevel.Info)
            return
        path = QFileDialog.getSaveFileName(
            iface.mainWindow(),
            tr("Save Study"),
            usual_file(project) or os.path.join(os.path.expanduser("~"), "study.gpkg"),
            tr("GeoPackage files") + " (*.gpkg)",
            # Nothing in a GeoPackage is replaced.
            options=QFileDialog.Option.DontConfirmOverwrite,
        )[0]
        if not path:
            return
        path = path if is_geopackage(path) else f"{path}.gpkg"
        try:
            ran = run_tool(iface, "savestudy", {"OUTPUT": path}, tr("Saving the study…"))
        except Cancelled:
            return
        except WtiError as error:
            say(self._iface, "", [str(error)])
            return
        # Until then, the project's file still describes the layers as temporary.
        iface.actionSaveProject().trigger()
        count = ran.results["LAYER_COUNT"]
        done = trn("{count} layer is now in {file}.", "{count} layers are now in {file}.", count)
        unsaved = [tr("Save the project too.")] if project.isDirty() else []
        say(self._iface, done.format(count=format_number(count), file=path), [*ran.warnings, *unsaved])

    def _offer(self) -> None:
        self._dismiss()
        if count := len(temporary_layers(QgsProject.instance())):
            message = trn(
                "{count} layer of this study is temporary, and will be empty when the project is opened "
                "again.",
                "{count} layers of this study are temporary, and will be empty when the project is opened "
                "again.",
                count,
            )
            say(
                self._iface,
                "",
                [message.format(count=format_number(count))],
                (tr("Save Study…"), self._save_soon),
            )

    def _save_soon(self) -> None:
        # Saving removes the notice, whose button is still handling its click.
        QTimer.singleShot(0, self.save)

    def _opened(self) -> None:
        if count := sum(map(is_emptied, QgsProject.instance().mapLayers().values())):
            message = trn(
                "{count} layer of this study is empty, because it was temporary. Next time, use Save Study.",
                "{count} layers of this study are empty, because they were temporary. Next time, use Save "
                "Study.",
                count,
            )
            say(self._iface, "", [message.format(count=format_number(count))])

    def _dismiss(self) -> None:
        dismiss(self._iface)
