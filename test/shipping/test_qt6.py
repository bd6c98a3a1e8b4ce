"""QGIS 4 runs on Qt 6. No Qt 6 build of QGIS is tested, so names are checked against PyQt6 itself."""

import pytest

from support.qt6_names import problems, unpromised
from wti_plugin.devtools.package import ROOT, shipped_sources

# The one file that may name what only some versions have.
COMPAT = ROOT / "wti_plugin" / "gis" / "compat.py"


def test_the_plugin_uses_only_names_that_qt_6_has():
    paths = [path for path in shipped_sources() if path != COMPAT]
    assert not problems({str(path.relative_to(ROOT)): path.read_bytes() for path in paths})


def test_the_check_catches_each_kind_of_fault_and_passes_its_correction():
    faults = {
        "binding": ("from PyQt5.QtCore import Qt", "from qgis.PyQt.QtCore import Qt"),
        "removed class": ("from qgis.PyQt.QtCore import QRegExp", "from qgis.PyQt.QtCore import QUrl"),
        "qt enum": ("Qt.DashLine", "Qt.PenStyle.DashLine"),
        "qgis enum": ("QgsTask.CanCancel", "QgsTask.Flag.CanCancel"),
        "field type": ("QtCore.QVariant.Int", "QtCore.QMetaType.Type.Int"),
        "qgis class": ("from qgis.core import QgsTsk", "from qgis.core import Qgis"),
        "method": ("dialog.exec_()", "dialog.exec()"),
    }
    head = "from qgis.core import QgsTask\nfrom qgis.PyQt import QtCore\nfrom qgis.PyQt.QtCore import Qt\n"
    found = problems({kind: head + wrong for kind, (wrong, _) in faults.items()})
    assert {problem.partition(":")[0] for problem in found} == set(faults)
    assert not problems({kind: head + right for kind, (_, right) in faults.items()})


def test_the_tools_name_only_what_qgis_promises_to_keep():
    """QGIS 4 keeps every name of QGIS 3 that was stable and not deprecated. `ui/` may fail alone."""
    paths = [path for path in shipped_sources() if path.parent.name != "ui"]
    assert not unpromised({str(path.relative_to(ROOT)): path.read_bytes() for path in paths})


@pytest.mark.parametrize(
    "source",
    [
        "from qgis.gui import QgsModelDesignerDialog",
        "from processing.gui.BatchPanel import BatchPanel",
        "from qgis.core import QgsProject\nQgsProject.nonIdentifiableLayers",
    ],
)
def test_unstable_and_deprecated_names_are_noticed(source):
    assert unpromised({"probe": source})
