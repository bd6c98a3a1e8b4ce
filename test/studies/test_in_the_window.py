"""An analyst's afternoon in the real window: plan, save, reopen elsewhere, edit, evaluate, brief, compare."""

# ruff: noqa: F821

import os
import shutil
from pathlib import Path

from support.window import Profile, Window

PLAN = "PMM JNB-HKG, budget 900, penalty 5,000 (illustrative data)"
RELEASED = Path(__file__).parents[1] / "released" / "b4b3090"


def set_up():
    from qgis.core import NULL
    from qgis.PyQt.QtGui import QContextMenuEvent

    def notices(bar=None):
        item = (bar or iface.messageBar()).currentItem()
        return item.text() if item else ""

    def right_click(name):
        view, root = iface.layerTreeView(), QgsProject.instance().layerTreeRoot()
        node = root.findGroup(name) or next(each for each in root.findLayers() if each.name() == name)
        view.setCurrentIndex(view.node2index(node))
        view.scrollTo(view.currentIndex())
        place = view.visualRect(view.currentIndex()).center()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, view.viewport().mapToGlobal(place))
        QApplication.sendEvent(view.viewport(), event)

    def entries():
        menu = QApplication.activePopupWidget()
        return menu and [action.text() for action in menu.actions()]

    def pick_entry(text):
        menu = QApplication.activePopupWidget()
        (action,) = [each for each in menu.actions() if text in each.text()]
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())

    def values(title):
        given = {name: each.parameterValue() for name, each in dialog(title).mainWidget().wrappers.items()}
        given = {name: value for name, value in given.items() if value != NULL}
        layers = QgsProject.instance().mapLayers()
        names = {key: layer.name() for layer in layers.values() for key in (layer.id(), layer.source())}
        return {
            name: names.get(value, value) if isinstance(value, str) else value
            for name, value in given.items()
        }

    vars(kept).update(
        notices=notices, right_click=right_click, entries=entries, pick=pick_entry, values=values
    )


def plan_twice():
    choose("One Corridor of the Sample")
    parameters = dialog("PMM").createProcessingParameters()
    dialog("PMM").close()
    inputs = {name: parameters[name] for name in ("AIRPORTS", "ROUTES", "ORIGIN", "DESTINATION")}
    outputs = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS"), "TEMPORARY_OUTPUT")
    same = {**inputs, **outputs, "BUDGET": 900, "PENALTY": 5000}
    return [
        processing.runAndLoadResults("wti:pmm", {**same, "COST_FLIGHT": cost})["OBJECTIVE"]
        for cost in (30, 90)
    ]


def counts():
    return {each.name(): each.featureCount() for each in QgsProject.instance().mapLayers().values()}


def from_context_menu(window, name, entry, picture=None):
    window.start(lambda name: kept.right_click(name), name)
    entries = window.wait(lambda: kept.entries())
    if picture:
        look(window, picture)
    window.start(lambda entry: kept.pick(entry), entry)
    return entries


def notice(window, text):
    return window.wait(lambda text: text in kept.notices() and kept.notices(), text)


def look(window, name):
    if folder := os.environ.get("WTI_SCREENSHOTS"):
        window.screenshot(f"{folder}/{name}.png")


def answer_file_dialog(window, title, path):
    window.wait(lambda title: bool(dialog(title)), title)
    window.start(lambda title, path: pick(dialog(title), path), title, path)


def test_a_study_is_saved_reopened_and_questioned(tmp_path):
    profile, here, there = Profile(tmp_path / "home"), tmp_path / "here", tmp_path / "there"
    profile.link_plugin()
    here.mkdir()
    with Window(profile) as window:
        window.run(set_up)
        value, _ = window.run(plan_twice)
        from_context_menu(window, PLAN, "Make Print Layout")
        window.wait(lambda: len(iface.openLayoutDesigners()))
        look(window, "layout")
        window.run(lambda: iface.openLayoutDesigners()[0].close())
        before = window.run(counts)
        window.run(lambda path: QgsProject.instance().write(path), here / "careless.qgz")
        window.run(lambda path: QgsProject.instance().write(path), here / "study.qgz")
        assert "10 layers of this study are temporary" in notice(window, "temporary")
        look(window, "offer")
        window.run(lambda: click(iface.messageBar(), "Save Study…"))
        answer_file_dialog(window, "Save Study", here / "study.gpkg")
        assert "Save the project" not in notice(window, "10 layers are now in")
        look(window, "saved")
        window.run(lambda: QgsProject.instance().clear())

        shutil.move(str(here), str(there))
        window.run(lambda path: iface.addProject(path), there / "study.qgz")
        assert window.run(counts) == before

        def drawn_in_layout(name):
            layout = QgsProject.instance().layoutManager().layoutByName(name)
            table = layout.itemById("Table").multiFrame().vectorLayer()
            return [each.featureCount() for each in (table, *layout.itemById("Map").layers())]

        drawn = window.run(drawn_in_layout, PLAN)
        assert len(drawn) == 5 and all(drawn)

        entries = from_context_menu(window, PLAN, "Run Again", "context-menu")
        assert entries[:4] == [
            "Run Again with These Settings…",
            "Evaluate My Edits",
            "Write Briefing…",
            "Compare Plans…",
        ]
        assert len(entries) > 8, "QGIS's own entries are gone"
        window.wait(lambda: bool(dialog("PMM")))
        look(window, "run-again")
        shown = window.run(lambda: kept.values("PMM"))
        assert [shown[name] for name in ("BUDGET", "PENALTY", "COST_FLIGHT", "SCOPE")] == [900, 5000, 30, 0]
        assert not any(map(shown.get, ("PENALTY_FIELD", "FARE_FIELD", "EXISTING_AIRPORTS")))
        assert shown["ROUTES"] == "Routes – Sample (illustrative data)"
        window.run(lambda: dialog("PMM").close())

        from_context_menu(window, PLAN, "Write Briefing")
        answer_file_dialog(window, "Write Briefing", there / "briefing.html")
        assert notice(window, "The briefing is in").endswith("briefing.html.")
        assert "JNB" in (there / "briefing.html").read_text("utf-8")

        def untrain_hong_kong(name):
            (layer,) = QgsProject.instance().mapLayersByName(name)
            layer.startEditing()
            (airport,) = layer.getFeatures("code = 'HKG'")
            layer.changeAttributeValue(airport.id(), layer.fields().indexOf("trained"), 0)

        window.run(untrain_hong_kong, f"Airports – {PLAN}")
        from_context_menu(window, f"Flights – {PLAN}", "Evaluate My Edits")
        said = notice(window, "With your edits")
        assert f"As it was, it is worth {int(value):,}" in said
        assert "Removed: train HKG." in said
        look(window, "evaluated")

        window.run(
            lambda name: QgsProject.instance().mapLayersByName(name)[0].rollBack(), f"Airports – {PLAN}"
        )
        window.run(lambda: choose("Compare Plans"))
        window.run(lambda: click(dialog("Compare stored"), "Run"))
        window.wait(lambda: "Plans side by side – 3 plans compared" in layer_names())
        window.run(lambda: dialog("Compare stored").close())
        window.run(
            lambda: iface.showAttributeTable(QgsProject.instance().layerTreeRoot().findLayers()[0].layer())
        )
        look(window, "compared")

        window.run(lambda: click(open_tool("wti:savestudy", {}), "Run"))
        assert str(there / "study.gpkg") in window.wait(
            lambda: "layers are now in" in tool_log(kept.tool) and tool_log(kept.tool)
        )
        window.wait(
            lambda: all(each.providerType() == "ogr" for each in QgsProject.instance().mapLayers().values())
        )
        window.run(lambda: kept.tool.close())

        window.run(
            lambda path: [QgsProject.instance().clear(), iface.addProject(path)], there / "careless.qgz"
        )
        notice(window, "10 layers of this study are empty")
        window.run(lambda: bool(open_tool("wti:evaluateplan", {})))
        look(window, "emptied")
        shown = window.run(lambda: kept.values("Evaluate a plan"))
        assert not [value for value in shown.values() if isinstance(value, str) and value in before]
        window.run(lambda: kept.tool.close())
        from_context_menu(window, PLAN, "Evaluate My Edits")
        notice(window, "'Airports – Sample (illustrative data)' is empty")

        old = shutil.copytree(RELEASED, tmp_path / "old") / "project.qgz"
        window.run(lambda path: [QgsProject.instance().clear(), iface.addProject(path)], old)
        assert "Write Briefing…" not in from_context_menu(
            window, "PMM JNB-HKG, budget 900", "Evaluate My Edits"
        )
        window.wait(lambda: bool(dialog("Evaluate a plan")))
        look(window, "earlier-release")
        shown = window.run(lambda: kept.values("Evaluate a plan"))
        assert [shown[name] for name in ("MODEL", "ORIGIN", "PLAN_ROUTES")] == [
            2,
            "JNB",
            "Flights – PMM JNB-HKG, budget 900",
        ]
        assert "no stored settings" in window.run(
            lambda: kept.notices(dialog("Evaluate a plan").messageBar())
        )
