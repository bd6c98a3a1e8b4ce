"""The example batch, in the real batch dialog."""

# ruff: noqa: F821

import pytest

from support.dense_network import long_run
from support.window import CHECKOUT, Profile, Window

EXAMPLE = CHECKOUT / "resources" / "models" / "corridors-by-budget.json"


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("batch"))
    profile.link_plugin()
    with Window(profile) as window:
        yield window


@pytest.fixture
def window(opened):
    opened.run(lambda: choose("Batch of Corridors"))
    yield opened
    opened.run(lambda: [dialog("Batch").close(), QgsProject.instance().clear()])


def table():
    panel = dialog("Batch").mainWidget()
    names = ("AIRPORTS", "ROUTES", "PENALTY_FIELD", "ORIGIN", "DESTINATION", "BUDGET")
    return [[panel.valueForParameter(row, name) for name in names] for row in range(panel.batchRowCount())]


def edit(row, values):
    panel = dialog("Batch").mainWidget()
    for name, value in values.items():
        panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(
            value, panel.processing_context
        )


def keep_rows(count):
    panel = dialog("Batch").mainWidget()
    while panel.batchRowCount() > count:
        panel.tblParameters.selectRow(panel.batchRowCount())
        panel.removeRows()


def plans():
    groups = QgsProject.instance().layerTreeRoot().findGroups()
    return {
        group.name(): [[node.name(), node.layer().renderer().type()] for node in group.findLayers()]
        for group in groups
        if group.name().startswith("PMM")
    }


def solving():
    """Being answered at all, with HiGHS at work, shows that the window's event loop is turning."""
    import threading

    return any(thread.name.startswith("wti") for thread in threading.enumerate())


def wait_for_the_end(window, started):
    window.finish(started)
    window.wait(lambda: not dialog("Batch").cancelButton().isEnabled())
    # A task left over would keep QGIS from quitting.
    window.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    return window.run(lambda: tool_log(dialog("Batch")))


def test_25_rows_arrive_styled_and_named_while_the_window_answers(window):
    rows = window.run(table)
    started = window.start(lambda: click(dialog("Batch"), "Run"))
    so_far = window.wait(lambda: "algorithm 2/25" in tool_log(dialog("Batch")) and tool_log(dialog("Batch")))
    assert "algorithm 25/25" not in so_far, "the window answered only once the batch had ended"
    assert wait_for_the_end(window, started).count("correctly executed") == 25
    found = window.run(plans)
    assert set(found) == {
        f"PMM {origin}-{destination}, budget {budget:,.0f} (illustrative data)"
        for *_, origin, destination, budget in rows
    }
    layers = dict(layer for group in found.values() for layer in group)
    assert len(layers) == 75
    assert "singleSymbol" not in layers.values()


def test_the_file_opens_by_hand_to_the_same_rows(window):
    from_menu = window.run(table)
    window.run(keep_rows, 1)
    loading = window.start(lambda: dialog("Batch").mainWidget().btnOpen.click())
    window.wait(lambda: bool(dialog("Open Batch")))
    window.run(lambda path: pick(dialog("Open Batch"), path), EXAMPLE)
    # Newer versions ask before they read this format, the only one that 3.22 knows.
    window.until(lambda: loading.exists() or window.run(lambda: bool(dialog("Security"))), "the file to load")
    window.run(lambda: dialog("Security") and click(dialog("Security"), "Yes"))
    window.finish(loading)
    assert window.run(table) == from_menu


def test_a_bad_row_fails_alone(window):
    window.run(keep_rows, 3)
    window.run(edit, 1, {"ORIGIN": "JNX"})
    log = wait_for_the_end(window, window.start(lambda: click(dialog("Batch"), "Run")))
    assert "1 executions failed" in log and "'JNX'" in log and "Traceback" not in log
    assert len(window.run(plans)) == 2


def test_cancel_stops_the_row_under_way_and_keeps_the_finished_ones(window, tmp_path):
    window.run(keep_rows, 3)
    window.run(edit, 1, {**long_run(tmp_path), "FARE_FIELD": None, "PENALTY_FIELD": None})
    started = window.start(lambda: click(dialog("Batch"), "Run"))
    window.wait(lambda: "algorithm 2/3" in tool_log(dialog("Batch")))
    window.wait(solving)
    window.run(lambda: dialog("Batch").cancelButton().click())
    log = wait_for_the_end(window, started)
    assert "algorithm 3/3" not in log and "Traceback" not in log
    assert len(window.run(plans)) == 1
