"""The real window, with the names that QGIS 4.2 and its successors remove taken away before we load."""

# ruff: noqa: F821

import pytest

from support.window import CHECKOUT, Profile, Window


@pytest.fixture
def window(tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "wti").symlink_to(CHECKOUT)
    with Window(profile) as opened:
        opened.run(listen)
        yield opened


def listen():
    kept.logged = []
    QgsApplication.messageLog().messageReceived.connect(
        lambda text, tag, _: tag == "wti" and kept.logged.append(text)
    )
    qgis.utils.updateAvailablePlugins()


def become_qgis_4_2():
    from processing.modeler.ModelerDialog import ModelerDialog
    from qgis import gui

    gui.QgsProcessingAlgorithmWidgetBase = gui.QgsProcessingAlgorithmDialogBase
    del gui.QgsProcessingAlgorithmDialogBase, ModelerDialog.update_model


def dock_the_tool():
    from qgis.PyQt.QtWidgets import QDockWidget

    kept.tool = dialog("PMM")
    dock = QDockWidget(iface.mainWindow())
    kept.tool.setWindowFlags(Qt.WindowType.Widget)
    dock.setWidget(kept.tool)
    iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
    kept.tool.show()


def type_origin(text):
    box = kept.tool.mainWidget().wrappers["ORIGIN"]
    box.wrappedWidget().clear()
    type_into(box.wrappedWidget(), text)
    return box.parameterValue()


def close_designer():
    (designer,) = [each for each in QApplication.topLevelWidgets() if each.inherits("QgsModelDesignerDialog")]
    return designer.isVisible() and designer.close()


def tool_is_gone():
    from qgis.PyQt import sip

    return sip.isdeleted(kept.tool)


def test_everything_works_with_the_dialog_renamed_and_docked(window):
    window.run(become_qgis_4_2)
    assert window.run(lambda: enable("wti"))
    window.run(lambda: choose("Test a DMM Plan"))
    assert window.run(close_designer)

    window.run(lambda: choose("One Corridor of the Sample"))
    window.run(dock_the_tool)
    assert window.run(type_origin, "nairobi\n") == "NBO"
    assert window.run(lambda: qgis.utils.unloadPlugin("wti"))
    window.wait(tool_is_gone)
    assert window.run(lambda: kept.logged) == []


def remove_all_that_qgis_calls_unstable():
    from qgis import gui

    del gui.QgsProcessingAlgorithmDialogBase, gui.QgsModelDesignerDialog, gui.QgsProcessingMapLayerComboBox
    sys.modules["processing.modeler.ModelerDialog"] = sys.modules["processing.gui.BatchAlgorithmDialog"] = (
        None
    )


def solve_the_sample():
    layers = dict.fromkeys(["OUTPUT_AIRPORTS", "OUTPUT_ROUTES"], "TEMPORARY_OUTPUT")
    sample = processing.run("wti:samplenetwork", layers)
    network = {"AIRPORTS": sample["OUTPUT_AIRPORTS"], "ROUTES": sample["OUTPUT_ROUTES"]}
    ends = {"ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 500}
    return processing.run("wti:pmm", {**network, **ends, **layers})["STATUS"]


def test_the_tools_work_whatever_becomes_of_the_conveniences(window):
    window.run(remove_all_that_qgis_calls_unstable)
    assert window.run(lambda: enable("wti"))
    assert window.run(solve_the_sample) == "optimal"
    for entry in ("Test a DMM Plan", "Batch of Corridors"):
        window.run(lambda entry: [iface.messageBar().clearWidgets(), choose(entry)], entry)
        assert "the examples are in" in window.run(lambda: iface.messageBar().currentItem().text())
    assert window.run(lambda: qgis.utils.unloadPlugin("wti"))

    window.run(
        lambda: sys.modules.update({f"wti.wti_plugin.ui.{name}": None for name in ("menu", "tool_dialogs")})
    )
    assert window.run(lambda: enable("wti"))
    assert "wti:pmm" in window.run(lambda: algorithm_ids())
    assert "wti.wti_plugin.ui.menu" in window.run(lambda: kept.logged[-1])
    assert window.run(lambda: qgis.utils.unloadPlugin("wti"))
    assert window.run(lambda: algorithm_ids()) == []
