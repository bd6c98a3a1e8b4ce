"""From my country to its duties, in the real window."""

# ruff: noqa: F821

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support.panel_window import answer, photograph, profile_with, sit_down, text
from support.wheels import repack_solvers, serving
from support.window import CHECKOUT, Window
from wti_plugin import Study, load_sample

SEIZURES = """date,origin,destination,product
2023-01-05,Johannesburg,Hong Kong,rhino horn
2023-02-11,Johannesburg,Hong Kong,ivory
2023-03-20,South Africa,Vietnam,rhino horn
2023-05-02,Cape Town,China,abalone
2023-06-17,Maputo,Hanoi,rhino horn
2023-07-01,Atlantis,Bangkok,ivory
"""


@pytest.fixture
def window(empty):
    empty.run(lambda: kept.user.press("Try the Sample"))
    answer(empty)
    return empty


def give_file(window, button, title, path):
    """Choosing the file and confirming it are two clicks."""
    started = window.start(lambda text: kept.user.press(text), button)
    window.wait(lambda title: bool(dialog(title)), title)
    window.run(
        lambda title, path: [pick(dialog(title), path), setattr(kept.user, "clicks", kept.user.clicks + 2)],
        title,
        path,
    )
    window.finish(started)


def type_country(words):
    box = kept.user.page.form.texts["country"]
    kept.user.click(box)
    box.selectAll()
    type_into(box, words)


def national():
    result = kept.user.session.settled and kept.user.session.settled.result
    return result and {"objective": result.objective, "spent": result.spent, **result.settings}


def screened_daily_from(code):
    rows = kept.user.session.settled.result.tables["OUTPUT_ROUTES"].rows()
    return [row["destination"] for row in rows if row["origin"] == code and row["exit_share"] == 1]


def test_a_fresh_install_reaches_a_national_plan_and_its_duties_in_a_few_clicks(mirror, tmp_path):
    profile = profile_with(mirror, tmp_path / "home", solvers=False)
    check = [Path(sys.base_prefix) / "bin" / "python3", "-c", "import highspy"]
    if subprocess.run(check, env=profile.environment, capture_output=True).returncode == 0:
        pytest.skip("this QGIS has HiGHS of its own")
    (tmp_path / "seizures.csv").write_text(SEIZURES)
    with serving(repack_solvers(tmp_path)) as index:
        profile.environment.update(index.environment)
        with Window(profile) as window:
            sit_down(window)
            window.run(lambda: kept.user.press("Planning Panel", iface.pluginToolBar()))
            assert "highspy" in text(window) and "pyomo" not in text(window)
            assert not window.run(lambda: list({"pandas", "scipy", "highspy"} & set(sys.modules)))
            window.run(lambda: kept.user.press("Install Libraries…"))
            window.run(lambda: kept.user.press("Download and Install", dialog("Libraries")))
            window.wait(lambda: "My country" in kept.user.text() and not dialog("Libraries"))
            window.run(type_country, "south af\n")
            photograph(window, "start")
            window.run(lambda: kept.user.press("Get the World's Network"))
            window.wait(lambda: "Choose your flows" in kept.user.text())
            photograph(window, "flows")
            give_file(window, "Seizure Records…", "Seizure records", tmp_path / "seizures.csv")
            plan = window.wait(national)
            assert (plan["country"], plan["seats_field"]) == ("South Africa", "seats") and plan["spent"] > 0
            assert sum(plan["corridors"]["weight"]) == 5 and "JNB:" in text(window)
            assert window.run(lambda: kept.user.clicks) == 8
            assert not window.run(lambda: list({"pandas", "pyomo.environ"} & set(sys.modules)))

            window.run(lambda: kept.user.click(kept.user.page.form.options.header))
            window.run(lambda: kept.user.tick("roster"))
            assert window.wait(national)["roster"]
            window.run(lambda: kept.user.press("Duties…"))
            window.wait(lambda: bool(dialog("duty sheets")))
            window.run(lambda: kept.user.press("Run", dialog("duty sheets")))
            sheets = Path(window.wait(lambda: dialog("duty sheets").results())["SHEETS"])
            sheet = sheets.with_name(f"{sheets.stem}-JNB.html").read_text("utf-8")
            daily = window.run(screened_daily_from, "JNB")
            assert daily and all(code in sheet for code in daily) and "Johannesburg" in sheet
            assert window.run(lambda: kept.user.clicks) == 8 + 4
            window.run(lambda: dialog("duty sheets").close())
            assert not window.errors and not window.run(lambda: kept.user.failures)


def test_the_sample_its_sliders_edits_and_briefing(window, tmp_path):
    sample = load_sample()
    study = Study(sample.airports, sample.routes, seats_field="seats", corridors=sample.flows, country="ZA")
    best = answer(window)
    expected = study.national_plan(2000, timetable=sample.timetable)
    assert window.run(national)["objective"] == pytest.approx(expected.objective)
    assert window.run(lambda: kept.user.in_view("JNB", "CPT") and not kept.user.in_view("HKG"))
    window.wait(lambda: kept.user.idle())
    photograph(window, "national")
    window.run(lambda: kept.user.press("Show all the flows"))
    assert window.run(lambda: kept.user.in_view("JNB", "HKG"))
    photograph(window, "national-flows")

    window.run(lambda: kept.user.click_map("JNB", right=True))
    window.run(lambda: kept.user.choose_from_popup("Drop all actions at JNB"))
    assert answer(window)["value"] < best["value"] and "Flows that reroute" in text(window)
    photograph(window, "national-edited")
    give_file(window, "Briefing…", "Write Briefing", tmp_path / "briefing.html")
    window.wait(lambda: "The briefing is in" in " ".join(each.text() for each in iface.messageBar().items()))
    assert "South Africa" in (tmp_path / "briefing.html").read_text("utf-8")
    window.run(lambda: kept.user.press("Undo"))
    assert answer(window) == best

    window.run(lambda: QTest.keyClick(kept.user.page.form.share, Qt.Key.Key_PageDown))
    assert window.wait(national)["habit_share"] == 0.75
    window.run(lambda: kept.user.drag_budget(1000, 100))
    window.wait(lambda: "The plan is empty" in kept.user.text())
    photograph(window, "national-empty")
    window.run(lambda: kept.user.press("Raise the Budget to 200"))
    assert answer(window)["spent"] == 200 and "The plan is empty" not in text(window)


def but_tables(plan):
    """A GeoPackage adds a column to each."""
    return {name: isinstance(value, dict) or value for name, value in plan.items()}


def in_dialog(tool, names):
    made = processing.createAlgorithmDialog(f"wti:{tool}")
    values = [made.mainWidget().wrappers[name].parameterValue() for name in names]
    made.deleteLater()
    return values


def test_its_state_reaches_the_toolbox_and_outlives_the_project(window, tmp_path):
    window.run(lambda: kept.user.set(roster=True, p_flight=0.3, later_budgets="500", habit_share=0.25))
    window.run(lambda: kept.user.page.budget.setValue(900))
    plan = window.wait(national)
    names = ["COUNTRY", "BUDGET", "BUDGETS", "HABIT_SHARE", "ROSTER", "P_FLIGHT"]
    assert window.run(in_dialog, "nationalplan", names) == ["South Africa", 900, "900; 500", 0.25, True, 0.3]
    assert window.run(in_dialog, "budgetsweep", ["BUDGETS"]) != ["900; 500"]
    assert window.run(in_dialog, "pmm", ["ELIGIBLE", "P_FLIGHT"]) == ["South Africa;", 0.3]
    window.run(lambda: kept.user.press("Keep as Layers"))
    window.wait(lambda: not kept.user.overlay.isVisible())
    window.run(lambda path: processing.run("wti:savestudy", {"OUTPUT": path}), tmp_path / "study.gpkg")
    window.run(lambda path: QgsProject.instance().write(path), tmp_path / "a.qgz")

    window.run(lambda: [iface.newProject(), qgis.utils.reloadPlugin("wti")])
    assert window.run(in_dialog, "nationalplan", ["COUNTRY"]) in ([""], [None])
    window.run(lambda path: iface.addProject(path), tmp_path / "a.qgz")
    window.wait(lambda: kept.user.dock.controller is not None)
    assert but_tables(window.wait(national)) == but_tables(plan)

    window.run(lambda: kept.user.set(roster=False, later_budgets=None, country="Kenya"))
    window.run(open_in_panel, "")
    window.wait(lambda: kept.user.page.form.texts["country"].text() == "South Africa")
    assert but_tables(window.wait(national)) == but_tables(plan)


def open_in_panel(name):
    layers = [each for each in QgsProject.instance().mapLayers().values() if each.name().endswith(name)]
    iface.setActiveLayer(next(each for each in layers if each.fields().indexOf("trained") >= 0))
    choose("Open in Panel")


def test_a_released_plan_opens_with_its_settings_and_its_value(empty, tmp_path):
    release = CHECKOUT / "test" / "released" / "638bb69"
    figures = json.loads((release / "study.json").read_text("utf-8"))["figures"]
    folder = shutil.copytree(release / "study", tmp_path / "study")
    empty.run(lambda path: iface.addProject(path), folder / "study.qgz")
    for name in ("Exit checks", "In place", "Roster"):
        empty.run(open_in_panel, name)
        found = answer(empty)
        assert found["spent"] == pytest.approx(figures[name]["SPENT"])
        if name == "Roster":
            # It was made within its corridor, and is worth less on the whole network.
            assert found["value"] < figures[name]["OBJECTIVE"] and "may differ" in text(empty)
        else:
            assert found["value"] == pytest.approx(figures[name]["OBJECTIVE"])
        photograph(empty, f"released-{name}")
    empty.run(open_in_panel, "In place")
    empty.run(lambda: kept.user.press("Back to the best plan"))
    assert answer(empty)["value"] == pytest.approx(figures["In place"]["OBJECTIVE"])


def test_it_follows_its_flows_and_their_removal(window):
    def drop_a_flow():
        layer = QgsProject.instance().mapLayer(kept.user.session.step.setup.settings["corridors"])
        layer.startEditing()
        layer.deleteFeature(next(layer.getFeatures()).id())
        layer.commitChanges()

    window.run(drop_a_flow)
    window.wait(lambda: kept.user.answer() and len(kept.user.session.bench.flows) == 19)
    window.run(
        lambda: QgsProject.instance().removeMapLayer(kept.user.session.step.setup.settings["corridors"])
    )
    window.wait(lambda: kept.user.answer() and len(kept.user.session.bench.flows) == 1)
    assert "He flies JNB" in text(window)


def test_staff_costs_replace_the_network_and_scale_the_budget(window):
    window.run(lambda: [kept.user.page.form.more.set_open(True), kept.user.press("Calculate Staff Costs…")])
    window.run(lambda: kept.user.press("Run", dialog("staff costs")))
    window.wait(lambda: (kept.user.answer() or {"spent": 0})["spent"] > 100_000)
    window.run(lambda: dialog("staff costs").close())
    assert "illustrative rates" in text(window)
