"""Runs a tool with no dialog of its own, and answers in the message bar."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from qgis.core import Qgis, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QProgressDialog, QPushButton

from ...algorithms.evaluateplan import FINDING
from ...core.errors import Cancelled, InputError
from ...core.language import tr

# The letters that the message bar can show.
_ONE_LINE = 130
_NOTICE = "wti_study_notice"


class Ran(NamedTuple):
    results: dict[str, Any]
    warnings: list[str]
    finding: str


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        super().pushWarning(warning)


def run_tool(iface: Any, tool: str, parameters: Mapping[str, Any], doing: str, load: bool = False) -> Ran:
    """The window goes on drawing, but takes no clicks, so the layers stay as they are."""
    from qgis import processing

    feedback = _Feedback()
    progress = QProgressDialog(doing, tr("Cancel"), 0, 0, iface.mainWindow())
    progress.setWindowTitle(tr("Wildlife Trafficking Interdiction"))
    progress.setWindowModality(Qt.WindowModality.ApplicationModal)
    progress.canceled.connect(feedback.cancel)
    progress.show()
    try:
        run = processing.runAndLoadResults if load else processing.run
        results = run(f"wti:{tool}", dict(parameters), feedback=feedback)
        return Ran(results, feedback.warnings, feedback.property(FINDING) or "")
    except QgsProcessingException as error:
        problem = str(error).strip()
    finally:
        progress.hide()
        progress.deleteLater()
    raise Cancelled if feedback.isCanceled() else InputError(problem)


def say(
    iface: Any,
    text: str,
    warnings: Sequence[str] = (),
    button: tuple[str, Callable[[], object]] | None = None,
    level: Any = Qgis.MessageLevel.Success,
) -> None:
    """It replaces our last notice, and stays until it is closed. `text` and `warnings` are plain text."""
    bar = iface.messageBar()
    parts = [html.escape(each, quote=False) for each in (text, *warnings) if each]
    shown, buttons = " ".join(parts), [button] if button else []
    if len(shown) > _ONE_LINE:
        shown = parts[0]
        buttons.insert(0, (tr("Read All"), partial(_show_in_full, parts)))
    dismiss(iface)
    item = bar.createMessage(shown)
    item.setObjectName(_NOTICE)
    for label, pressed in buttons:
        widget = QPushButton(label)
        widget.clicked.connect(pressed)
        item.layout().addWidget(widget)
    bar.pushWidget(item, Qgis.MessageLevel.Warning if warnings else level, 0)


def ask(iface: Any, question: str) -> bool:
    """In plain text. The answer is no unless the user chooses yes."""
    buttons, title = QMessageBox.StandardButton, tr("Wildlife Trafficking Interdiction")
    text = "<p>{}</p>".format(html.escape(question, quote=False).replace("\n", "<br>"))
    answer = QMessageBox.question(iface.mainWindow(), title, text, buttons.Yes | buttons.No, buttons.No)
    return answer == buttons.Yes


def dismiss(iface: Any) -> None:
    bar = iface.messageBar()
    for item in bar.items():
        if item.objectName() == _NOTICE:
            bar.popWidget(item)


def _show_in_full(paragraphs: Sequence[str]) -> None:
    text = "".join(f"<p>{each}</p>" for each in paragraphs)
    QMessageBox.information(QApplication.activeWindow(), tr("Wildlife Trafficking Interdiction"), text)
