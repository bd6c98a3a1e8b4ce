"""Runs inside QGIS for `window.py`. Every name here is available to the functions that a test sends."""

import base64
import gc  # noqa: F401
import json
import marshal
import os
import sys
import traceback
import types
from functools import partial
from pathlib import Path

import qgis.utils
from qgis import processing
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel, QLineEdit, QTextEdit
from qgis.utils import iface

# Where a test keeps objects from one call to the next.
kept = types.SimpleNamespace()


def dialog(title):
    """The visible dialog whose title contains `title`, or None."""
    shown = (
        each for each in QApplication.topLevelWidgets() if isinstance(each, QDialog) and each.isVisible()
    )
    return next((each for each in shown if title in each.windowTitle()), None)


def menu_entries(menu=None):
    """The Plugins menu's actions by their text, those of its submenus included."""
    entries = {}
    for action in (menu or iface.pluginMenu()).actions():
        entries.update(menu_entries(action.menu()) if action.menu() else {action.text(): action})
    return entries


def choose(entry):
    """Choose from the Plugins menu."""
    (action,) = [action for text, action in menu_entries().items() if entry in text]
    action.trigger()


def click(parent, text):
    buttons = parent.findChildren(QAbstractButton)
    (button,) = [each for each in buttons if each.text().replace("&", "") == text and each.isVisible()]
    assert button.isEnabled(), f"{text} is disabled"
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def type_into(widget, text):
    """Keys go where a keyboard's would: to a popup, while one is open. A newline is the Enter key."""
    widget.activateWindow()
    QTest.qWaitForWindowActive(widget.window())
    widget.setFocus()
    for letter in text:
        QTest.keyClick(
            QApplication.activePopupWidget() or widget, Qt.Key.Key_Return if letter == "\n" else letter
        )


def pick(file_dialog, path):
    name = file_dialog.findChild(QLineEdit, "fileNameEdit")
    name.setText(path)
    QTest.keyClick(name, Qt.Key.Key_Return)


def labels(parent):
    return "\n".join(label.text() for label in parent.findChildren(QLabel) if label.isVisible())


def enable(name):
    """What ticking a plugin in the manager does."""
    return qgis.utils.loadPlugin(name) and qgis.utils.startPlugin(name)


def algorithm_ids():
    provider = QgsApplication.processingRegistry().providerById("wti")
    return sorted(algorithm.id() for algorithm in provider.algorithms()) if provider else []


def layer_names():
    return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def open_tool(algorithm_id, parameters):
    """The toolbox's dialog, filled in. It is also `kept.tool`."""
    kept.tool = processing.createAlgorithmDialog(algorithm_id, parameters)
    kept.tool.show()
    return kept.tool


def tool_log(tool):
    return tool.findChild(QTextEdit, "txtLog").toPlainText()


def screenshot(path):
    iface.mapCanvas().waitWhileRendering()
    QTest.qWait(300)
    assert QApplication.primaryScreen().grabWindow(0).save(path)


def _record_error(kind, error, trace, *_, **__):
    with (_mailbox / "errors").open("a") as errors:
        traceback.print_exception(kind, error, trace, file=errors)


def _answer(path, job):
    try:
        function = types.FunctionType(marshal.loads(base64.b64decode(job["code"])), _names)
        reply = json.dumps({"result": function(*job["arguments"])}, default=repr)
    except Exception:
        _record_error(*sys.exc_info())
        reply = json.dumps({"error": traceback.format_exc()})
    path.with_suffix(".reply").write_text(reply)
    path.with_suffix(".reply").rename(path.with_suffix(".answer"))


def _collect():
    for path in sorted(_mailbox.glob("*.job"))[:1]:
        job = json.loads(path.read_text())
        path.unlink()
        # Outside this timer's slot, which would not fire again while a job sits in a modal dialog.
        QTimer.singleShot(0, partial(_answer, path, job))


_names = globals()
_mailbox = Path(os.environ["WTI_MAILBOX"])
qgis.utils.showException = sys.excepthook = _record_error
_timer = QTimer(iface.mainWindow())
_timer.timeout.connect(_collect)
_timer.start(20)
