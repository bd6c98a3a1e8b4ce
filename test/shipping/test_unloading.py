"""Disabling, reloading and quitting while HiGHS is at work."""

# ruff: noqa: F821

import pytest

from support.dense_network import dense_run, long_run
from support.window import Profile, Window


@pytest.fixture
def window(tmp_path):
    profile = Profile(tmp_path)
    profile.link_plugin()
    with Window(profile) as opened:
        yield opened


def solver_threads():
    import threading

    return [thread.name for thread in threading.enumerate() if thread.name.startswith("wti")]


def leftovers():
    import threading

    return [
        *(name for name in sys.modules if name.partition(".")[0] == "wti"),
        *(str(finder) for finder in sys.meta_path if "old_names" in str(finder)),
        *(path for path in sys.path if "wti_libraries" in path),
        *(thread.name for thread in threading.enumerate() if thread.name.startswith("wti")),
        *(entry for entry in menu_entries() if "Sample" in entry),
        *algorithm_ids(),
        *layer_names(),
    ]


def run_as_batch(parameters):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("wti:pmm")
    batch = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    panel = batch.mainWidget()
    panel.addRow()
    for row in panel.wrappers:
        for name, value in parameters.items():
            row[panel.parameter_to_column[name]].setParameterValue(value, panel.processing_context)
    batch.show()
    kept.tool = batch
    click(batch, "Run")


def run_in_toolbox(parameters):
    click(open_tool("wti:pmm", parameters), "Run")


def run_in_model(parameters):
    from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
    from qgis.core import QgsProcessingModelChildParameterSource as Source

    model, step = QgsProcessingModelAlgorithm("PMM model"), QgsProcessingModelChildAlgorithm("wti:pmm")
    for name, value in parameters.items():
        step.addParameterSources(name, [Source.fromStaticValue(value)])
    model.addChildAlgorithm(step)
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    click(open_tool(model, {}), "Run")


def solve(window, how, parameters):
    started = window.start(how, parameters)
    window.wait(solver_threads)
    return started


def idle():
    return not QgsApplication.taskManager().countActiveTasks()


def test_disabling_in_mid_solve_leaves_nothing_and_enabling_works_again(window, tmp_path):
    for how in (run_in_toolbox, run_as_batch, run_in_model):
        started = solve(window, how, long_run(tmp_path))
        assert window.run(lambda: qgis.utils.unloadPlugin("wti"))
        window.finish(started)
        window.wait(idle)
        window.wait(lambda: not dialog("PMM"))
        assert window.run(leftovers) == []
        assert window.run(lambda: enable("wti"))

    solve(window, run_in_toolbox, long_run(tmp_path))
    assert window.run(lambda: qgis.utils.reloadPlugin("wti"))
    window.wait(idle)
    window.run(run_in_toolbox, dense_run(tmp_path, 5))
    window.wait(lambda: kept.tool.wasExecuted())
    assert window.run(lambda: kept.tool.results()["STATUS"]) == "optimal"


def test_closing_the_batch_dialog_in_mid_solve_does_no_harm(window, tmp_path):
    started = solve(window, run_as_batch, long_run(tmp_path))
    window.run(lambda: dialog("Batch").close())
    window.run(lambda: QgsApplication.taskManager().cancelAll())
    window.finish(started)
    window.wait(idle)


@pytest.mark.parametrize("how", [run_in_toolbox, run_as_batch])
def test_quitting_in_mid_solve_does_not_crash(window, tmp_path, how):
    solve(window, how, long_run(tmp_path))
    window.quit()


def test_exit_from_the_menu_stops_the_solve(window, tmp_path):
    solve(window, run_in_toolbox, long_run(tmp_path))
    window.start(lambda: iface.actionExit().trigger())
    window.wait(lambda: bool(dialog("Active Tasks")))
    window.run(lambda: click(dialog("Active Tasks"), "Yes"))
    window.wait(idle)
    window.start(lambda: iface.actionExit().trigger())
    window.quit()
