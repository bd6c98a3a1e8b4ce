"""The panel on one corridor, in the real window, with a mouse and a keyboard."""

# ruff: noqa: F821

import sys

import pytest

from support.panel_window import answer, photograph, text
from wti_plugin import Study, load_sample

ENDS = {"origin": "JNB", "destination": "HKG", "model": "pmm", "scope": "whole network"}


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports, sample.routes, fare_field="fare", penalty_field="penalty", **ENDS)


def one_corridor():
    Model = sys.modules[type(kept.user.page.form).__module__].Model

    others = dict.fromkeys(("country", "corridors", "timetable"))
    kept.user.set(**others, model=int(Model.PMM), habit_share=0.0, border_checks=False, domestic_factor=1.0)
    kept.user.page.form.more.set_open(True)


@pytest.fixture
def window(empty):
    """With the first answer on the sample's one corridor."""
    empty.run(lambda: kept.user.press("Try the Sample"))
    empty.wait(lambda: kept.user.session.network is not None)
    empty.run(one_corridor)
    answer(empty)
    return empty


def same(found, result):
    return (found["value"], found["spent"]) == (result.objective, result.spent)


def hold_solves():
    kept.user.hold(type(kept.user.session.bench), "curve_point")
    kept.user.hold(type(kept.user.session.bench), "best")
    kept.user.page.form.flags["border_checks"].click()


def project_as(definition, rotation):
    from qgis.core import QgsCoordinateReferenceSystem

    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(definition))
    iface.mapCanvas().setRotation(rotation)


def test_dragging_clicking_and_undoing(window, study):
    assert same(answer(window), study.solve(2000))
    assert window.run(lambda: kept.user.in_view("JNB", "HKG") and not kept.user.in_view("LAX"))
    window.wait(lambda: kept.user.idle())
    photograph(window, "sample")
    spends = window.run(lambda: kept.user.drag_budget(3000, 1500, 700, 0))
    assert spends == sorted(set(spends), reverse=True) and spends[-1] == 0
    before = answer(window)
    hub = before["route"][1]
    plain = window.run(lambda code: kept.user.colour_at(code), hub)

    window.run(lambda code: [kept.user.click_map(code), kept.user.click_map(code)], hub)
    edited = answer(window)
    assert same(edited, study.evaluate({"code": [hub], "trained": [1], "screened": [1]}))
    assert hub not in edited["route"] and "spending +100" in text(window)
    assert window.run(lambda code: kept.user.colour_at(code), hub) == "#0b2f5e" != plain

    window.run(lambda codes: kept.user.click_map(*codes, along=0.6), edited["route"][:2])
    assert answer(window)["spent"] == 540
    assert "{}-{} on arrival".format(*edited["route"]) in text(window) and "He reroutes" in text(window)
    window.run(lambda: kept.user.hover("HKG"))
    photograph(window, "edited")

    window.run(lambda: kept.user.press("Undo"))
    assert answer(window) == edited
    window.run(lambda: iface.mapCanvas().setFocus())
    for _ in range(2):
        window.run(lambda: QTest.keyClick(iface.mapCanvas(), "z", Qt.KeyboardModifier.ControlModifier))
    assert answer(window) == before
    assert window.run(lambda code: kept.user.colour_at(code), hub) == plain

    left = window.run(lambda: kept.user.pixel("HKG").x())
    window.run(lambda: kept.user.pan(-60))
    assert window.run(lambda: kept.user.pixel("HKG").x()) == pytest.approx(left - 60, abs=1)
    assert answer(window) == before

    window.run(project_as, "PROJ:+proj=ortho +lat_0=10 +lon_0=70 +R=6371000", 25)
    window.run(lambda code: [kept.user.click_map(code), kept.user.click_map(code)], hub)
    assert answer(window) == edited
    assert window.run(lambda code: kept.user.colour_at(code), hub) == "#0b2f5e"
    photograph(window, "globe")
    window.run(project_as, "EPSG:4326", 0)


def choose_from_popup(words):
    kept.user.choose_from_popup(words)


def retype(end, words):
    kept.user.page.form.texts[end].selectAll()
    type_into(kept.user.page.form.texts[end], words)


def test_typing_ends_setting_rules_and_the_right_click(window, study):
    assert "If he drives 136 km" in text(window)
    window.run(lambda: kept.user.press("Plan for That"))
    window.run(retype, "origin", "nairo\n")
    assert same(answer(window), study.solve(2000, origin="NBO", destination_km=150))
    window.run(retype, "destination", "QQQ\n")
    window.wait(lambda: "no airport with the code 'QQQ'" in kept.user.text())
    assert not window.run(lambda: kept.user.answer() or kept.user.page.keep.isEnabled())

    window.run(
        lambda: [kept.user.click(kept.user.page.form.pickers["destination"]), kept.user.click_map("HKG")]
    )
    window.run(lambda: kept.user.page.form.flags["border_checks"].click())
    window.run(lambda: QTest.keyClick(kept.user.page.form.trafficker, Qt.Key.Key_Down))
    best = answer(window)
    assert same(best, study.solve(2000, origin="NBO", model="dmm", border_checks=True, destination_km=150))
    photograph(window, "rules")

    window.run(lambda: kept.user.page.budget.setValue(0))
    window.run(lambda: kept.user.click_map("NBO", right=True))
    photograph(window, "menu")
    window.run(choose_from_popup, "Screen departures from NBO (+300)")
    assert answer(window)["spent"] == 300
    window.run(lambda: kept.user.click_map("NBO", right=True))
    window.run(choose_from_popup, "Screen a departing flight")
    window.wait(lambda: QApplication.activePopupWidget().title())
    window.run(choose_from_popup, "CAN (Guangzhou")
    assert answer(window)["spent"] == 340 and "NBO-CAN at departure" in text(window)


def kept_plan():
    (layer,) = [each for each in iface.mapCanvas().layers() if each.fields().indexOf("trained") >= 0]
    return sorted(each["code"] for each in layer.getFeatures() if each["trained"])


def test_a_plan_is_kept_as_layers_or_run_in_the_toolbox(window, study):
    window.run(lambda: kept.user.page.form.texts["eligible"].setText("Hong Kong, DXB, Qatar"))
    window.run(lambda: kept.user.page.form.flags["border_checks"].click())
    best = answer(window)
    result = study.solve(2000, eligible=["Hong Kong", "DXB", "Qatar"], border_checks=True)
    assert same(best, result)
    window.run(lambda: kept.user.click_map("SIN"))
    assert "SIN is not among" in text(window) and answer(window) == best

    window.run(lambda: kept.user.click_map("DXB", right=True))
    window.run(choose_from_popup, "Drop all actions at DXB")
    answer(window)
    window.run(lambda: kept.user.press("Keep as Layers"))
    window.wait(lambda: any("given plan" in each.name() for each in iface.mapCanvas().layers()))
    assert window.run(kept_plan) == result.airports.query("trained and code != 'DXB'").code.tolist() != []
    assert not window.run(lambda: kept.user.overlay.isVisible())
    photograph(window, "kept")

    window.run(lambda: kept.user.press("Back to the best plan"))
    assert answer(window) == best and window.run(lambda: kept.user.overlay.isVisible())
    window.run(lambda: [kept.user.press("Open in Toolbox…"), click(dialog("PMM"), "Run")])
    results = window.wait(lambda: dialog("PMM").results())
    assert (results["OBJECTIVE"], results["SPENT"]) == (best["value"], best["spent"])
    window.run(lambda: dialog("PMM").close())
    window.wait(lambda: not kept.user.overlay.isVisible())


def test_an_edited_plan_outlives_saving_the_study_and_the_saved_project_plans_again(window, tmp_path):
    best = answer(window)
    window.run(lambda: kept.user.click_map("DOH"))
    edited = answer(window)
    window.run(lambda: kept.user.press("Keep as Layers"))
    window.wait(lambda: not kept.user.overlay.isVisible())
    window.run(lambda: setattr(kept, "read", kept.user.session.source))
    window.run(lambda path: processing.run("wti:savestudy", {"OUTPUT": path}), tmp_path / "study.gpkg")
    window.wait(lambda: kept.user.answer() and kept.user.session.source is not kept.read)
    assert answer(window) == edited != best
    assert not window.run(lambda: kept.user.overlay.isVisible()), "the kept plan stays on the map"

    window.run(lambda path: [QgsProject.instance().write(path), iface.addProject(path)], tmp_path / "a.qgz")
    assert answer(window) == edited and window.run(kept_plan)
    window.run(lambda: kept.user.press("Back to the best plan"))
    assert answer(window) == best


def test_a_click_is_answered_during_a_solve_and_work_can_be_stopped(window):
    window.run(hold_solves)
    window.wait(lambda: kept.user.held.is_set())
    assert "the best found so far" in text(window) and "Optimal" not in text(window)
    window.run(lambda: kept.user.press("Stop"))
    window.wait(lambda: "Stopped" in kept.user.text() and kept.user.idle())
    window.run(lambda: [kept.user.press("Try Again"), kept.user.click_map("HKG")])
    edited = answer(window)
    assert "Your plan" in text(window) and not window.run(lambda: kept.user.idle())
    window.run(lambda: kept.user.released.set())
    window.wait(lambda: len(kept.user.session.step.setup.curve.points) > 2)
    assert answer(window) == edited


def double_the_fares():
    layer = kept.user.page.network.layers()["ROUTES"]
    layer.startEditing()
    for each in layer.getFeatures():
        layer.changeAttributeValue(each.id(), layer.fields().indexOf("fare"), 2 * each["fare"])


def test_it_follows_edits_to_its_layers_and_their_removal(window, study):
    first = answer(window)
    window.run(lambda: kept.user.page.budget.setValue(0))
    cheap = answer(window)["value"]
    window.run(double_the_fares)
    window.wait(lambda least: (kept.user.answer() or {"value": 0})["value"] > least, 1.5 * cheap)
    window.run(lambda: kept.user.page.network.layers()["ROUTES"].rollBack())
    window.run(lambda: kept.user.page.budget.setValue(2000))
    window.wait(lambda value: (kept.user.answer() or {}).get("value") == value, first["value"])
    window.run(lambda: QgsProject.instance().removeMapLayer(kept.user.page.network.layers()["ROUTES"].id()))
    window.wait(lambda: "Next, a flight" in kept.user.text())


def leftovers():
    from qgis.gui import QgsMapToolPan

    return {
        "dock": kept.user.dock is not None,
        "tool": not isinstance(iface.mapCanvas().mapTool(), QgsMapToolPan),
        "items": any(type(each).__name__ == "Overlay" for each in iface.mapCanvas().scene().items()),
        "button": any("Planning" in each.text() for each in iface.pluginToolBar().actions()),
        "modules": any(name.partition(".")[0] == "wti" for name in sys.modules),
    }


def test_closing_the_panel_the_project_or_the_plugin_in_mid_solve_leaves_nothing(window):
    window.run(lambda: kept.user.watch_garbage())
    window.run(retype, "origin", "QQQ\n")
    window.wait(lambda: "no airport" in kept.user.text())
    window.run(lambda: kept.user.press("Undo"))
    answer(window)
    window.run(lambda: [kept.user.hover("DXB"), kept.user.click_map("DXB", right=True)])
    window.run(choose_from_popup, "Drop all")
    answer(window)
    window.run(lambda: kept.user.press("Keep as Layers"))
    window.wait(lambda: not kept.user.overlay.isVisible())
    window.run(hold_solves)
    window.wait(lambda: kept.user.held.is_set())
    window.run(lambda: kept.user.dock.close())
    window.wait(lambda: kept.user.idle() and not kept.user.overlay.isVisible())

    window.run(lambda: [kept.user.held.clear(), choose("Planning Panel")])
    window.wait(lambda: kept.user.held.is_set())
    window.run(lambda: iface.newProject())
    window.wait(lambda: kept.user.idle() and "Next, a flight" in kept.user.text())
    window.run(lambda: [kept.user.press("Get the World's Network"), iface.newProject()])
    window.wait(lambda: kept.user.idle())
    assert window.run(lambda: layer_names()) == []

    window.run(lambda: [kept.user.held.clear(), kept.user.press("Try the Sample")])
    window.wait(lambda: kept.user.session.network is not None)
    window.run(one_corridor)
    window.wait(lambda: kept.user.held.is_set())
    window.run(lambda: qgis.utils.unloadPlugin("wti"))
    assert not any(window.run(leftovers).values())
    window.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert window.run(lambda: kept.user.qt_garbage()) == []
    window.run(lambda: enable("wti"))


def import_from(routes, scores, traffic):
    kept.user.page.start.traffic.setFilePath(traffic)
    kept.user.page.start.routes.setFilePath(routes)
    kept.user.page.start.scores.setFilePath(scores)
    kept.user.press("Get the World's Network")


def test_a_failed_download_is_explained_and_missing_scores_or_traffic_only_warn(empty, mirror):
    empty.run(import_from, f"{mirror}/nothing", f"{mirror}/nothing.xlsx", f"{mirror}/nothing.csv")
    empty.wait(lambda: "status 404" in kept.user.text())
    assert empty.run(lambda: layer_names()) == []
    empty.run(import_from, mirror, f"{mirror}/page.xlsx", f"{mirror}/page.xlsx")
    empty.wait(lambda: "where it starts" in kept.user.text())
    empty.run(lambda: kept.user.click(kept.user.page.notes.header))
    assert "the same penalty" in text(empty) and "for lack of traffic" in text(empty)
    empty.run(one_corridor)
    empty.run(lambda: [kept.user.click_map("JNB"), kept.user.click_map("HKG")])
    answer(empty)
    assert "The penalty is 1,000 everywhere" in text(empty)


def test_on_the_worlds_network(data_dir, empty):
    """It is left solving, so that QGIS then quits in mid-work."""
    raw = data_dir / "raw"
    empty.run(import_from, raw, raw / "global_oc_index.xlsx", raw / "traffic" / "optd_airline_por_rcld.csv")
    empty.wait(lambda: "where it starts" in kept.user.text())
    assert "37,041" in empty.run(lambda: kept.user.page.network.header.text())
    photograph(empty, "world")
    empty.run(one_corridor)
    empty.run(lambda: kept.user.click_map("MPM"))
    empty.run(retype, "destination", "Hanoi\n")
    found = answer(empty)
    assert (found["route"][0], found["route"][-1]) == ("MPM", "HAN") and "Optimal" in text(empty)
    empty.run(lambda codes: kept.user.click_map(*codes), found["route"][1:3])
    assert answer(empty)["spent"] != found["spent"]
    photograph(empty, "world-edited")
