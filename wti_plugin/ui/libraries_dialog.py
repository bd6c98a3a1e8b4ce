"""Says which libraries are missing, and installs them once the user agrees."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..core.language import tr
from ..dependencies.folder import attach, library_folder
from ..dependencies.manual import Instruction, direct_steps, offline_steps
from ..dependencies.placeholders import present_versions
from ..dependencies.status import LIBRARIES, describe, installed_version, location, missing_libraries
from ..dependencies.system import System
from .install_task import InstallTask


class LibrariesDialog(QDialog):
    """Closing it leaves an installation running; it comes back if that fails."""

    installed = pyqtSignal()

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Libraries for Wildlife Trafficking Interdiction"))
        self.resize(700, 520)
        self._task: InstallTask | None = None

        self._headline = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._progress = QProgressBar(minimum=0, maximum=0)
        self._overview, self._steps = QTextBrowser(), QTextBrowser()
        self._details = QPlainTextEdit(readOnly=True)
        self._tabs = QTabWidget()
        self._tabs.addTab(self._overview, tr("Libraries"))
        self._tabs.addTab(self._steps, tr("Manual Steps"))
        self._tabs.addTab(self._details, tr("Details"))

        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self._download = buttons.addButton(tr("Download and Install"), role)
        self._download.clicked.connect(lambda: self._install(None))
        self._from_folder = buttons.addButton(tr("Install from Folder…"), role)
        self._from_folder.clicked.connect(self._choose_folder)
        self._stop = buttons.addButton(tr("Stop"), role)
        self._stop.clicked.connect(self.stop)

        layout = QVBoxLayout(self)
        for widget in (self._headline, self._progress, self._tabs, buttons):
            layout.addWidget(widget)

    def present(self, problem: str = "") -> None:
        self._refresh(problem)
        self.show()
        self.raise_()

    def stop(self) -> None:
        if self._task:
            self._task.cancel()

    def abandon(self) -> None:
        """For unloading: stop, and report nothing."""
        task, self._task = self._task, None
        if task:
            task.cancel()

    def _choose_folder(self) -> None:
        folder = QFileDialog.getExistingDirectory(self, tr("Folder of Wheels"))
        if folder:
            self._install(Path(folder))

    def _install(self, wheels: Path | None) -> None:
        missing = missing_libraries()
        if missing:
            self._details.clear()
            self._task = InstallTask(missing, wheels)
            self._task.said.connect(self._details.appendPlainText)
            self._task.taskCompleted.connect(self._ended)
            self._task.taskTerminated.connect(self._ended)
            QgsApplication.taskManager().addTask(self._task)
        self._refresh()

    def _ended(self) -> None:
        task, self._task = self._task, None
        if task is None:
            return
        if task.problem:
            self.present(task.problem)
            return
        self._refresh()
        if not missing_libraries():
            self.installed.emit()

    def _refresh(self, problem: str = "") -> None:
        busy = self._task is not None
        if not busy:
            # The user may have followed the manual steps meanwhile.
            attach(library_folder())
        missing = missing_libraries()
        self._headline.setText(_headline(missing, busy, problem))
        self._overview.setHtml(_overview(missing))
        self._steps.setHtml(_manual_steps(missing) if missing else "")
        self._tabs.setTabEnabled(self._tabs.indexOf(self._steps), bool(missing))
        self._tabs.setCurrentWidget(self._details if busy else self._steps if problem else self._overview)
        for widget in (self._progress, self._stop):
            widget.setVisible(busy)
        for button in (self._download, self._from_folder):
            button.setVisible(bool(missing) and not busy)


def _headline(missing: Sequence[str], busy: bool, problem: str) -> str:
    if busy:
        title, lines = tr("Installing…"), [tr("You can close this window and go on working.")]
    elif problem:
        title, lines = tr("Nothing was installed."), [problem, tr("Try again, or follow the steps below.")]
    elif missing:
        title = tr("Missing: {libraries}").format(libraries=", ".join(map(describe, missing)))
        lines = [
            tr(
                "Download and Install fetches these free libraries, and any that they need, from the Python "
                "Package Index. It needs no administrator, and changes nothing in QGIS itself."
            ),
            tr("They go into this folder of your profile: {folder}").format(folder=library_folder()),
        ]
    else:
        title, lines = tr("Every library is installed."), [tr("The tools are ready to use.")]
    return f"<p><b>{escape(title)}</b></p>" + "".join(f"<p>{escape(line)}</p>" for line in lines)


def _overview(missing: Sequence[str]) -> str:
    rows = [[f"<b>{escape(heading)}</b>" for heading in (tr("Library"), tr("Version"), tr("Found in"))]]
    for name in LIBRARIES:
        place, version = location(name), escape(installed_version(name) or "")
        if name in missing:
            problem = tr("{version}, too old").format(version=version) if place else tr("missing")
            version = f"<b>{problem}</b>"
        rows.append([escape(describe(name)), version, escape(str(place or ""))])
    cells = "".join("<tr><td nowrap>{}</td><td nowrap>{}</td><td>{}</td></tr>".format(*row) for row in rows)
    return f'<table cellpadding="4">{cells}</table>'


def _manual_steps(missing: Sequence[str]) -> str:
    system, present = System.current(), present_versions(excluding=missing)
    direct = _numbered(tr("With a connection"), direct_steps(missing, present, library_folder(), system))
    return direct + _numbered(tr("Without a connection"), offline_steps(missing, present, system))


def _numbered(title: str, steps: Sequence[Instruction]) -> str:
    parts = [f"<h4>{escape(title)}</h4>"]
    for number, step in enumerate(steps, 1):
        parts.append(f"<p>{number}. {escape(step.text)}</p>")
        if step.command:
            parts.append(f'<p style="margin-left: 20px"><code>{escape(step.command)}</code></p>')
    return "".join(parts)
