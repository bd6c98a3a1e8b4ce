"""The whole network, roads and the places of checks, as a user of the tools meets them."""

import pytest
from qgis.core import QgsProcessingException

from support.briefings import Briefing
from support.maps import drawn_as, inked, legend, render
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import AIRPORTS, FARES, table, toy

pytestmark = pytest.mark.usefixtures("provider", "project")
PLAN = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), TEMPORARY)
SHENZHEN = {"code": "SZX", "city": "Shenzhen", "country": "China", "at": (113.8, 22.6)}
AT_HOME = {"EXIT_CHECKS": True, "ELIGIBLE": "country = 'South Africa'"}
EVERY_RULE = {
    "SCOPE": 1,
    "EXIT_CHECKS": True,
    "EXIT_FACTOR": 0.8,
    "TRANSIT_FACTOR": 0.5,
    "DOMESTIC_FACTOR": 0,
    "ORIGIN_KM": 100,
    "DESTINATION_KM": 100,
    "ROAD_RATE": 0.5,
}


def with_shenzhen(**changes):
    return toy([*AIRPORTS, SHENZHEN], {**FARES, "DOH-SZX": 420}, **changes)


def by(records, *key):
    return {"-".join(row[name] for name in key): row for row in records}


def load(name, **parameters):
    import processing

    return processing.runAndLoadResults(f"wti:{name}", parameters, feedback=Log())


def test_a_source_country_is_told_of_exit_checks_and_gains_by_them():
    log = Log()
    idle = run("dmm", log, **toy(SCOPE=1, BUDGET=420, ELIGIBLE=AT_HOME["ELIGIBLE"]))
    assert idle["SPENT"] == 0 and any("BORDER_CHECKS" in warning for warning in log.warnings)
    found = run("dmm", **toy(SCOPE=1, BUDGET=420, **AT_HOME), **PLAN, OUTPUT_COUNTRIES=TEMPORARY)
    # Training, the departures, and each of the three flights out.
    assert (found["OBJECTIVE"], found["SPENT"]) == (pytest.approx(1 - 0.68 * 0.95**2), 420)
    airport, flights = by(rows(found["OUTPUT_AIRPORTS"]), "code")["JNB"], rows(found["OUTPUT_ROUTES"])
    assert [airport[name] for name in ("trained", "screened", "exit_scr", "exit_flts")] == [1, 0, 1, 3]
    assert {row["origin"] for row in flights if row["exit_scr"]} == {"JNB"}
    assert {row["exit_det"] for row in flights} == {0.32, None}
    assert airport["spend"] + sum(row["spend"] for row in flights) == 420
    (country,) = rows(found["OUTPUT_COUNTRIES"])
    assert (country["country"], country["exit_scr"], country["exit_flts"]) == ("South Africa", 1, 3)
    assert "Screen departures" in drawn_as(found["OUTPUT_AIRPORTS"], "code")["JNB"]
    assert (
        "Flight screened at departure" in drawn_as(found["OUTPUT_ROUTES"], "origin", "destination")["JNB-DXB"]
    )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_exit_screening_is_read_back_and_built_on(tmp_path, suffix):
    given = toy(SCOPE=1, **AT_HOME)
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in PLAN}
    found = run("dmm", **given, BUDGET=420, **files)
    plan = {"PLAN_AIRPORTS": found["OUTPUT_AIRPORTS"], "PLAN_ROUTES": found["OUTPUT_ROUTES"]}
    again = run("evaluateplan", **given, **plan)
    assert (again["OBJECTIVE"], again["SPENT"]) == (found["OBJECTIVE"], 420)
    in_place = {name.replace("PLAN", "EXISTING"): layer for name, layer in plan.items()}
    later = run("dmm", **given, **in_place, BUDGET=0, **PLAN)
    assert (later["BASELINE"], later["SPENT"]) == (found["OBJECTIVE"], 0)
    assert "Departures already screened" in drawn_as(later["OUTPUT_AIRPORTS"], "code")["JNB"]
    assert "Flight already screened at departure" in legend(later["OUTPUT_ROUTES"])


def test_a_list_of_departures_is_not_taken_for_arrivals_and_needs_exit_checks():
    plan = {
        "PLAN_AIRPORTS": table({"code": "JNB"}),
        "PLAN_ROUTES": table({"origin": "JNB", "destination": "DXB", "exit_scr": "yes"}),
    }
    log = Log()
    found = run("evaluateplan", log, **toy(**plan), **PLAN)
    flight = by(rows(found["OUTPUT_ROUTES"]), "origin", "destination")["JNB-DXB"]
    assert (flight["screened"], flight["exit_scr"], found["SPENT"]) == (0, 1, 240)
    assert found["OBJECTIVE"] == found["BASELINE"] and "BORDER_CHECKS" in "".join(log.warnings)


def test_a_cap_binds_the_country_that_screens_a_departure():
    capped = toy(SCOPE=1, BUDGET=420, COUNTRY_CAPS=table({"country": "ZA", "cap": 300}), **AT_HOME)
    found = run("dmm", **capped)
    assert (found["OBJECTIVE"], found["SPENT"]) == (pytest.approx(1 - 0.85 * 0.95**2), 300)


def test_the_briefing_tells_departures_from_arrivals(tmp_path):
    run("dmm", **toy(SCOPE=1, BUDGET=420, **AT_HOME), REPORT=str(tmp_path / "b.html"))
    page = Briefing(tmp_path / "b.html")
    assert page.row("JNB") == [
        "200",
        "100",
        "Departures Doha (DOH), Dubai (DXB), Nairobi (NBO)",
        "120",
        "420",
    ]
    assert page.row("Total") == ["200", "100", "", "120", "420"]
    assert "Screen departures" in page.sections["map"] and "checked at departure" in page.sections["header"]
    assert "Maximum flights in an itinerary" not in page.text


def test_a_check_that_does_not_happen_is_shown_so():
    found = run("dmm", **toy(BUDGET=0, TRANSIT_FACTOR=0), **PLAN)
    flights = by(rows(found["OUTPUT_ROUTES"]), "origin", "destination")
    assert (flights["JNB-DXB"]["detection"], flights["DXB-HKG"]["detection"]) == (0, 0.05)
    drawn = drawn_as(found["OUTPUT_ROUTES"], "origin", "destination")
    assert drawn["JNB-DXB"] == {"Not checked on arrival: domestic or transit"}
    assert drawn["DXB-HKG"] == {"Untouched flight"}


def test_a_road_is_a_leg_of_its_own(tmp_path):
    outputs = {"OUTPUT_PATHS": TEMPORARY, "OUTPUT_DETOURS": TEMPORARY, "REPORT": str(tmp_path / "b.html")}
    plan = table({"code": "HKG"})
    found = run(
        "evaluateplan", **with_shenzhen(DESTINATION_KM=50, ROAD_RATE=2, PLAN_AIRPORTS=plan), **outputs
    )
    (choice,) = [row for row in rows(found["OUTPUT_PATHS"]) if (row["scenario"], row["rank"]) == ("after", 1)]
    assert (choice["itinerary"], choice["road_to"], choice["road_km"]) == ("JNB-DOH-SZX", "HKG", 34.9)
    assert choice["fare"] == pytest.approx(870 + 2 * 34.9, abs=0.1)
    assert drawn_as(found["OUTPUT_DETOURS"], "scenario", "from_code", "to_code") == {
        "after-SZX-HKG": {"By road"}
    }
    drawn = render([found["OUTPUT_DETOURS"]], extent=(60, -10, 160, 50))
    assert inked(drawn).any(axis=0).sum() > 80, "from afar only its label shows a road"
    page = Briefing(tmp_path / "b.html")
    assert "then 35 km of road to Hong Kong (HKG)" in page.sections["header"]
    assert "By road" in page.sections["map"] and "35 km by road to HKG" in page.sections["rerouting"]


def test_a_plan_that_a_short_drive_undoes_says_so_and_the_advice_works(tmp_path):
    log, given = Log(), with_shenzhen(SCOPE=1, BUDGET=380)
    found = run("dmm", log, **given, OUTPUT_DETOURS=TEMPORARY, REPORT=str(tmp_path / "b.html"))
    assert any("DESTINATION_KM" in warning for warning in log.warnings)
    assert "last airport (km)” to 150" in Briefing(tmp_path / "b.html").sections["header"]
    legs = [(row["scenario"], row["mode"], row["to_code"]) for row in rows(found["OUTPUT_DETOURS"])]
    assert legs == [
        ("road_risk", "flight", "DOH"),
        ("road_risk", "flight", "SZX"),
        ("road_risk", "road", "HKG"),
    ]
    run("dmm", log := Log(), **given, DESTINATION_KM=150)
    assert not log.warnings


def leaking(**changes):
    """Two flights are allowed, and the third way has three."""
    return toy(MAX_LEGS=2, ELIGIBLE="code <> 'HKG' AND code <> 'NBO'", **changes)


def test_a_leak_is_drawn_and_the_headline_gives_what_holds(tmp_path, project):
    log = Log()
    found = run("dmm", log, **leaking(BUDGET=680), OUTPUT_DETOURS=TEMPORARY, REPORT=str(tmp_path / "b.html"))
    assert found["OBJECTIVE"] == pytest.approx(1 - 0.68 * 0.95) and found["LEAK"] == "JNB-NBO-DXB-HKG"
    drawn = drawn_as(found["OUTPUT_DETOURS"], "from_code", "to_code")
    assert drawn == {leg: {"A better way that the plan misses"} for leg in ("JNB-NBO", "NBO-DXB", "DXB-HKG")}
    assert rows(found["OUTPUT_DETOURS"])[0]["value"] == found["HOLDS"] == pytest.approx(1 - 0.85 * 0.95**2)
    assert "from 9.8% to 23%" in Briefing(tmp_path / "b.html").finding
    assert "(SCOPE)" in log.warnings[-1]
    run("dmm", log := Log(), **leaking(BUDGET=680, METHOD=1))
    assert "(SCOPE)" in log.warnings[-2] and "fast method" in log.warnings[-1]


@pytest.mark.parametrize(
    ("name", "asked", "finding"),
    [
        ("budgetsweep", {"BUDGETS": "0, 680"}, "from 9.8% to 23%"),
        ("minimumbudget", {"TARGET": 0.35}, "only on the ways planned for"),
    ],
)
def test_other_headlines_give_what_holds(tmp_path, name, asked, finding):
    run(name, **leaking(**asked), REPORT=str(tmp_path / "b.html"))
    assert finding in Briefing(tmp_path / "b.html").finding


def test_the_layer_of_detours_is_loaded_only_if_there_is_any(project):
    for scope, loaded in ((1, 0), (0, 1)):
        found = load("dmm", **leaking(BUDGET=680, SCOPE=scope), **PLAN, OUTPUT_DETOURS=TEMPORARY)
        assert found["OUTPUT_DETOURS"] and bool(found["LEAK"]) == bool(loaded)
        assert sum(layer.name().startswith("Roads and") for layer in project.mapLayers().values()) == loaded


@pytest.mark.parametrize(
    ("name", "asked"),
    [
        *((model, {"BUDGET": 700}) for model in ("ntm", "pmm", "comparemodels")),
        ("budgetsweep", {"BUDGETS": "300, 700"}),
        ("minimumbudget", {"TARGET": 0.25}),
        ("portfolio", {"BUDGET": 700}),
    ],
)
def test_every_tool_writes_all_its_outputs_under_every_rule(provider, tmp_path, name, asked):
    sinks = [each.name() for each in provider.algorithm(name).destinationParameterDefinitions()]
    outputs = {**dict.fromkeys(sinks, TEMPORARY), "REPORT": str(tmp_path / "b.html")}
    flows = table({"origin": "JNB", "destination": "HKG"}, {"origin": "CPT", "destination": "HAN"})
    found = run(name, **with_shenzhen(**EVERY_RULE, **asked, CORRIDORS=flows), **outputs)
    assert found["STATUS"] == "optimal"
    airports = rows(found.get("OUTPUT_PLAN_AIRPORTS") or found["OUTPUT_AIRPORTS"])
    assert any(row["trained"] for row in airports) and "exit_scr" in airports[0]
    assert "The whole network" in Briefing(tmp_path / "b.html").sections["assumptions"]


@pytest.mark.parametrize("rule", ["SCOPE", "EXIT_CHECKS", "DESTINATION_KM", "DOMESTIC_FACTOR"])
def test_the_published_formulations_refuse_each_rule_by_name(tmp_path, rule):
    given = toy(BUDGET=300, **{rule: EVERY_RULE[rule]})
    with pytest.raises(QgsProcessingException, match=f"paper's rules.*{rule}"):
        run("dmm", **given, METHOD=1)
    with pytest.raises(QgsProcessingException, match=f"paper's rules.*{rule}"):
        run("exportmodel", **given, OUTPUT=str(tmp_path / "model.lp"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("idle", "needed"), [("EXIT_FACTOR", "BORDER_CHECKS"), ("ROAD_RATE", "ORIGIN_KM")])
def test_a_setting_that_has_no_effect_is_pointed_out(idle, needed):
    run("dmm", log := Log(), **toy(BUDGET=0, **{idle: 0.5}))
    (warning,) = log.warnings
    assert idle in warning and needed in warning
