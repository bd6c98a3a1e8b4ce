"""A new dialog suggests the whole network, and a run from before that choice existed keeps the corridor."""

# ruff: noqa: F821

from support.window import Profile, Window


def scope_shown():
    tool = dialog("DMM")
    if tool is None:
        return None
    shown = tool.mainWidget().wrappers["SCOPE"].parameterValue()
    tool.close()
    return [shown]


def scope_of_a_new_batch_and_step():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
    from qgis.core import QgsProcessingModelAlgorithm

    made, kept.model = QgsApplication.processingRegistry().createAlgorithmById, QgsProcessingModelAlgorithm()
    batch, step = BatchAlgorithmDialog(made("wti:dmm")), ModelerParametersDialog(made("wti:dmm"), kept.model)
    scopes = [
        batch.mainWidget().valueForParameter(0, "SCOPE"),
        step.widget.widget.wrappers["SCOPE"].value().staticValue(),
    ]
    batch.deleteLater()
    step.deleteLater()
    return scopes


def test_only_a_new_dialog_suggests_the_whole_network(tmp_path):
    profile = Profile(tmp_path)
    profile.link_plugin()
    with Window(profile) as window:
        # What the history does with an entry, which holds every parameter that its run had.
        for stored, expected in (({"BUDGET": 500}, 0), ({"BUDGET": 500, "SCOPE": 1}, 1), ({}, 1)):
            opened = window.start(lambda stored: processing.execAlgorithmDialog("wti:dmm", stored), stored)
            assert window.wait(scope_shown) == [expected]
            window.finish(opened)
        assert window.run(scope_of_a_new_batch_and_step) == [1, 1]
