"""A roster in the toolbox: found, saved, edited, valued again and drawn."""

import re
from datetime import date

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsSettings, QgsVectorLayer, edit
from qgis.PyQt.QtCore import QDate

from support.briefings import Briefing
from support.maps import drawn_as, pixels, render
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import read_csv, table, toy, toy_airports

pytestmark = pytest.mark.usefixtures("provider")

LAYERS = {"OUTPUT_AIRPORTS": TEMPORARY, "OUTPUT_ROUTES": TEMPORARY}
# Training HKG leaves 34, which screens each of its two flights on 42.5% of days.
BUDGET, SHARE = 234, 0.425


def shares(layer, field="share"):
    return {f"{row['origin']}-{row.get('destination')}": row[field] for row in rows(layer) if row[field]}


def evaluated(result, log=None, **changes):
    plan = {"PLAN_AIRPORTS": result["OUTPUT_AIRPORTS"], "PLAN_ROUTES": result["OUTPUT_ROUTES"]}
    return run("evaluateplan", log, **toy(**plan, **changes))


def set_fields(layer, origin, **values):
    feature = next(layer.getFeatures(f"origin = '{origin}' AND destination = 'HKG'"))
    with edit(layer):
        for name, value in values.items():
            layer.changeAttributeValue(feature.id(), layer.fields().indexOf(name), value)


def test_shares_beat_the_fixed_plan_on_the_map_in_the_log_and_in_the_briefing(tmp_path):
    log, report = Log(), tmp_path / "roster.html"
    result = run("roster", log, **toy(BUDGET=BUDGET, REPORT=str(report), **LAYERS))
    assert (result["STATUS"], result["SPENT"]) == ("optimal", BUDGET)
    assert result["OBJECTIVE"] == pytest.approx(1 - 0.95 * (0.9 - 0.1 * SHARE))
    assert result["FIXED_OBJECTIVE"] == run("dmm", **toy(BUDGET=BUDGET))["OBJECTIVE"] == 0.145
    assert shares(result["OUTPUT_ROUTES"]) == pytest.approx({"DXB-HKG": SHARE, "DOH-HKG": SHARE})
    assert "1.85 times its gain" in log.text
    briefing = Briefing(report)
    assert "about 3 days in 7: Doha (DOH), Dubai (DXB)" in re.sub(" +", " ", briefing.sections["actions"])
    assert "best fixed plan: 14" in briefing.sections["header"]
    assert "Screened 3 or 4 days in 7" in briefing.sections["map"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_saved_roster_keeps_its_value_and_can_be_drawn(tmp_path, suffix):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in LAYERS}
    rules = {"MODEL": 2, "PENALTY": 5000, "EXIT_CHECKS": True, "SCOPE": 1, "ELIGIBLE": "code = 'JNB'"}
    result, log = run("roster", **toy(BUDGET=350, TEAMS=1, **rules, **files)), Log()
    again = evaluated(result, log, **rules)
    assert (again["OBJECTIVE"], again["SPENT"]) == pytest.approx((result["OBJECTIVE"], result["SPENT"]))
    assert result["OBJECTIVE"] > result["FIXED_OBJECTIVE"] and not log.warnings
    duties = rows(run("drawroster", PLAN_ROUTES=result["OUTPUT_ROUTES"], DAYS=50, OUTPUT=TEMPORARY)["OUTPUT"])
    assert len(duties) == len({row["date"] for row in duties}) == 50
    assert {(row["airport"], row["screen_at"]) for row in duties} == {("JNB", "departure")}


def test_an_edited_share_is_drawn_and_valued_and_decides_over_its_tick(tmp_path):
    result = run(
        "roster", **toy(BUDGET=BUDGET, OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=str(tmp_path / "r.gpkg"))
    )
    layer = result["OUTPUT_ROUTES"] = QgsVectorLayer(result["OUTPUT_ROUTES"])
    set_fields(layer, "DXB", share=None)
    set_fields(layer, "DOH", share=0.25, screened=0)
    drawn, log = drawn_as(layer, "origin", "destination"), Log()
    assert drawn["DXB-HKG"] == drawn["DOH-HKG"] == {"Screened on arrival (wider: more often)"}
    widths = []
    for origin in ("DXB", "DOH"):
        layer.setSubsetString(f"origin = '{origin}'")
        widths.append((255 - pixels(render([layer], extent=(70, 15, 100, 35))).min(axis=2)).mean())
    layer.setSubsetString("")
    assert widths[0] / widths[1] == pytest.approx(0.7 / 0.25, rel=0.1)
    assert drawn["JNB-DOH"] == {"Untouched flight"}
    again = evaluated(result, log, OUTPUT_ROUTES=TEMPORARY)
    assert (again["OBJECTIVE"], again["SPENT"]) == pytest.approx((1 - 0.95 * 0.875, 250))
    assert shares(again["OUTPUT_ROUTES"]) == {"DXB-HKG": 1, "DOH-HKG": 0.25}
    assert any("disagree for 1 flight. The share is used: DOH-HKG" in each for each in log.warnings)
    set_fields(layer, "DOH", share=25)
    with pytest.raises(QgsProcessingException, match=r"feature \d+, field 'share': .* between 0 and 1"):
        evaluated(result)


def test_a_stored_roster_knows_which_of_its_shares_were_edited(tmp_path):
    result = run("roster", **toy(BUDGET=BUDGET, **dict.fromkeys(LAYERS, str(tmp_path / "roster.gpkg"))))
    result.update({name: QgsVectorLayer(result[name]) for name in LAYERS})
    evaluated(result, log := Log())
    assert "The plan has no edits." in log.text
    set_fields(result["OUTPUT_ROUTES"], "DOH", share=0.9)
    evaluated(result, log := Log())
    assert "As it was, it is worth 18.5%, and costs 234." in log.text
    assert "On another share of days: screen the flight DOH-HKG." in log.text


def test_a_field_of_teams_limits_the_roster_and_the_fixed_plan_alike():
    parameters = toy(toy_airports("crews", {"HKG": 1}), BUDGET=290, TEAMS=0, TEAMS_FIELD="crews", **LAYERS)
    result = run("roster", log := Log(), **parameters)
    assert shares(result["OUTPUT_ROUTES"]) == pytest.approx({"DXB-HKG": 0.5, "DOH-HKG": 0.5})
    assert (result["FIXED_OBJECTIVE"], result["SPENT"]) == (0.145, 240)
    assert "Every team is busy at these airports: HKG" in log.text
    assert {row["code"]: row["teams_used"] for row in rows(result["OUTPUT_AIRPORTS"]) if row["workload"]} == {
        "HKG": 1
    }
    with pytest.raises(
        QgsProcessingException, match=r"feature HKG, field 'crews': .* whole number, but is 1.5"
    ):
        run("roster", **toy(toy_airports("crews", {"HKG": 1.5}), BUDGET=290, TEAMS_FIELD="crews"))


def test_only_a_flight_screened_every_day_is_in_place_and_it_takes_a_team():
    flights = [{"origin": at, "destination": "HKG", "share": x} for at, x in (("DXB", 1.0), ("DOH", 0.5))]
    old = table(*({**each, "exit_share": 0.0} for each in flights))
    parameters = toy(BUDGET=30, EXISTING_AIRPORTS=table({"code": "HKG"}), EXISTING_ROUTES=old, **LAYERS)
    result = run("roster", log := Log(), **parameters)
    assert shares(result["OUTPUT_ROUTES"]) == pytest.approx({"DXB-HKG": 1, "DOH-HKG": 0.75})
    assert any("was left out: DOH-HKG" in each for each in log.warnings)
    assert shares(run("roster", **parameters, TEAMS=1)["OUTPUT_ROUTES"]) == {"DXB-HKG": 1}


def test_a_users_own_field_named_share_changes_nothing_that_is_in_place():
    listed = table(*({"origin": at, "destination": "HKG", "share": 35} for at in ("DXB", "DOH")))
    result = run("dmm", **toy(BUDGET=0, EXISTING_AIRPORTS=table({"code": "HKG"}), EXISTING_ROUTES=listed))
    assert result["OBJECTIVE"] == pytest.approx(1 - 0.95 * 0.8)


def test_a_table_of_corridors_takes_the_place_of_the_ends(tmp_path):
    flows = table({"origin": "JNB", "destination": "HKG"}, {"origin": "NBO", "destination": "HKG"})
    parameters = toy(
        BUDGET=BUDGET, ORIGIN=None, DESTINATION="", OUTPUT=TEMPORARY, REPORT=str(tmp_path / "r.html")
    )
    result = run("roster", **parameters, CORRIDORS=flows)
    assert [(row["after"], row["fixed"]) for row in rows(result["OUTPUT"])] == [
        (result["OBJECTIVE"], 0.145)
    ] * 2
    text = Briefing(tmp_path / "r.html").text
    assert "about 3 days in 7" in text and "even split" not in text
    with pytest.raises(QgsProcessingException, match="or a table of flows"):
        run("roster", **parameters)


def test_the_draws_dialog_opens_with_the_rosters_flights(project):
    result = run("roster", **toy(BUDGET=BUDGET, **LAYERS))
    project.addMapLayers([result[name] for name in LAYERS])
    project.addMapLayer(toy()["ROUTES"])
    tool = QgsApplication.processingRegistry().createAlgorithmById("wti:drawroster")
    assert tool.parameterDefinition("PLAN_ROUTES").defaultValueForGui() == result["OUTPUT_ROUTES"].id()


def draw(folder, log=None, **parameters):
    folder.mkdir()
    flights = table(*({"origin": at, "destination": "HKG", "share": 0.5} for at in ("DXB", "=DOH()")))
    files = {"OUTPUT": "duties.csv", "SHEETS": "duties.html", "CALENDAR": "duties.ics"}
    outputs = {name: str(folder / file) for name, file in files.items()}
    return run("drawroster", log, PLAN_ROUTES=flights, DAYS=60, **outputs, **parameters)


@pytest.mark.parametrize("start", ["2027-03-01", date(2027, 3, 1), QDate(2027, 3, 1)], ids=type)
def test_a_draw_writes_a_table_sheets_and_calendars(tmp_path, start):
    result = draw(tmp_path / "out", log := Log(), START_DATE=start, SEED=0)
    duties = read_csv(tmp_path / "out" / "duties.csv")
    assert (duties[0]["date"], duties[-1]["date"], result["DUTY_COUNT"]) == ("2027-03-01", "2027-04-29", 60)
    assert {row["origin"] for row in duties} == {"DXB", "'=DOH()"}
    assert {"duties-HKG.html", "duties-HKG.ics"} < {each.name for each in (tmp_path / "out").iterdir()}
    assert "whoever knows the seed" in log.warnings[0]


def test_two_unseeded_draws_differ_in_their_duties_and_in_nothing_else_that_is_kept(tmp_path, project):
    def run_once(name):
        result = draw(tmp_path / name, log := Log(), START_DATE="2027-03-01")
        files = {each.name: each.read_text("utf-8") for each in (tmp_path / name).iterdir()}
        kept = repr(
            [result, log.text, sorted(files.items()), QgsSettings().allKeys(), project.customVariables()]
        )
        # Less the folder, the time of writing, and what follows from the duties themselves.
        return files["duties.csv"], re.sub(rf"/{name}/|DTSTAMP:\w+|UID:wti-\w+|DXB|\\?'?=DOH\(\)", "", kept)

    (duties, kept), (other_duties, other_kept) = run_once("one"), run_once("two")
    assert duties != other_duties
    assert kept == other_kept
