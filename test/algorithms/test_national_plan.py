"""wti:nationalplan, and wti:evaluateplan on flows"""

import itertools

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException

from support.briefings import Briefing
from support.maps import drawn_as, legend
from support.runs import TEMPORARY, Log, rows, run
from support.studies import edit, load, reopen, stored
from support.toy_network import read_csv, table, toy
from wti_plugin import Study
from wti_plugin.algorithms.rerun import evaluation, same_call
from wti_plugin.gis import compat
from wti_plugin.gis.reading.snapshot import snapshot
from wti_plugin.gis.saved_studies.stored_run import run_of_layer

pytestmark = pytest.mark.usefixtures("provider")

TABLES = ("AIRPORTS", "ROUTES", "DISPLACED", "PATHS", "PRODUCTS", "YEARS", "SCENARIOS", "UNKNOWNS")
OUTPUTS = dict.fromkeys(["OUTPUT", *(f"OUTPUT_{name}" for name in TABLES)], TEMPORARY)
# From Cape Town the only way is by Doha. From Johannesburg, Doha and Dubai are equally likely by habit.
FLOWS = [
    {"origin": "CPT", "destination": "HAN", "weight": 3, "product": "horn"},
    {"origin": "JNB", "destination": "HKG", "weight": 2, "product": "ivory"},
    {"origin": "HKG", "destination": "ICN", "weight": 5, "product": "ivory"},
]
FARES = {"JNB-DXB": 450, "JNB-DOH": 400, "CPT-DOH": 380, "DXB-HKG": 400, "DOH-HKG": 400, "DOH-HAN": 350}
# Doha's check rises from 5% to 32%, and each of its couriers meets two others.
GAIN = 0.95**2 * 0.27


def on_flows(flows=FLOWS, **changes):
    network = toy(fares={**FARES, "HKG-ICN": 200}, ORIGIN=None, DESTINATION=None)
    return {**network, "CORRIDORS": table(*flows), "HABIT_KM": 0, **changes}


def planned(log=None, **changes):
    return run("nationalplan", log, **on_flows(**{"COUNTRY": "Qatar", "BUDGET": 380, **OUTPUTS, **changes}))


def by(field, layer):
    return {row[field]: row for row in rows(layer)}


def test_a_case_worked_by_hand(tmp_path):
    log = Log()
    results = planned(log, REPORT=str(tmp_path / "plan.html"))
    assert (results["STATUS"], results["SPENT"]) == ("optimal", 380)
    gains = [results[name] for name in ("GAIN_IF_ALL_ADAPT", "GAIN", "GAIN_IF_NONE_ADAPT")]
    assert gains == pytest.approx([3 * GAIN, 3.5 * GAIN, 4 * GAIN])
    assert results["OBJECTIVE"] == pytest.approx((results["IF_ALL_ADAPT"] + results["IF_NONE_ADAPT"]) / 2)
    flows = rows(results["OUTPUT"])
    assert [(row["flow"], row["touch"], row["pushed_out"]) for row in flows] == [
        ("Cape Town to Hanoi", "all", False),
        ("Johannesburg to Hong Kong", "habitual", True),
        ("Hong Kong to Seoul", "none", False),
    ]
    assert sum(row["weight"] * row["after"] for row in flows) == pytest.approx(results["OBJECTIVE"])
    products = by("product", results["OUTPUT_PRODUCTS"])
    assert (products["horn"]["gain"], products["ivory"]["gain"]) == pytest.approx((3 * GAIN, GAIN / 2))
    doha = by("code", results["OUTPUT_AIRPORTS"])["DOH"]
    assert (doha["couriers"], doha["all_spend"]) == pytest.approx((4, 380))
    arriving = {row["origin"]: row["couriers"] for row in rows(results["OUTPUT_ROUTES"]) if row["screened"]}
    assert arriving == pytest.approx({"CPT": 3, "JNB": 1})
    countries = by("country", results["OUTPUT_DISPLACED"])
    assert (countries["Qatar"]["before"], countries["Qatar"]["after"]) == (5, 3)
    assert countries["United Arab Emirates"]["inherited"] == 2
    assert "We can touch 2 of the 3 flows, with 50% of the weight" in log.text
    assert "Qatar" in Briefing(tmp_path / "plan.html").text


@pytest.mark.parametrize("country", ["qa", "QAT", "country:QA", "Qatar; South Korea", ["Qatar"]])
def test_a_country_goes_by_its_name_or_a_code(country):
    assert by("code", planned(COUNTRY=country, ELIGIBLE="code <> 'ICN'")["OUTPUT_AIRPORTS"])["DOH"]["trained"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"COUNTRY": "DOH"}, "no airport in the country 'DOH'. Did you mean Qatar"),
        ({"COUNTRY": "Quatar"}, "Did you mean Qatar"),
        ({"COUNTRY": ";"}, "no airport in the country"),
        ({"ELIGIBLE": "code = 'DXB'"}, "None of the airports .* is in Qatar"),
        ({"BUDGET": None}, "Budget needs a value"),
        ({"ORIGIN": "JNB", "DESTINATION": "HKG"}, "but not both"),
        ({"CORRIDORS": None}, "or a table of flows"),
        ({"MODEL": 2}, r"\(HABIT_SHARE\) to 0"),
        ({"flows": [{**FLOWS[0], "habit_share": 50}]}, "feature 1, field 'habit_share'.*50"),
        ({"flows": [{**FLOWS[0], "detection_factor": "low"}]}, "feature 1, field 'detection_factor'.*low"),
    ],
)
def test_what_is_refused_says_what_to_change(changes, words):
    with pytest.raises(QgsProcessingException, match=words):
        planned(**changes)


def test_a_product_has_its_own_habits_and_is_harder_to_find_but_not_in_a_portfolio():
    own = [{**FLOWS[0], "detection_factor": 0.5}, {**FLOWS[1], "habit_share": 1.0}]
    horn, ivory = rows(planned(flows=own)["OUTPUT"])
    assert (horn["gain"], ivory["gain"]) == pytest.approx((0.975**2 * 0.135, GAIN / 2))
    plain, odd = (
        run("portfolio", **on_flows(flows, BUDGET=380, AIM=1))["OBJECTIVE"]
        for flows in (FLOWS[:2], [own[0], {**own[1], "habit_share": 50.0}])
    )
    assert plain == odd


@pytest.mark.parametrize(("roster", "years", "robust"), list(itertools.product([False, True], repeat=3)))
def test_the_questions_combine_into_one_set_of_layers(roster, years, robust):
    scenarios = table({"name": "all adapt", "habit_share": 0.0}, {"name": "none do", "habit_share": 1.0})
    money = {"BUDGETS": "240; 40"} if years else {"BUDGET": 240}
    results = planned(ROSTER=roster, TEAMS=1, ROBUST=robust, SCENARIOS=scenarios, GAP=0, **money)
    # Training, and the one flight from Cape Town. Its check rises from 5% to 20%.
    assert results["GAIN_IF_ALL_ADAPT"] == pytest.approx((1 + years) * 3 * 0.95**2 * 0.15, rel=1e-4)
    assert results["OBJECTIVE"] == pytest.approx(1 if robust else results["VALUE"], rel=1e-4)
    flight = rows(results["OUTPUT_ROUTES"])[0]
    assert ("share" in flight, "year" in flight) == (roster, years)
    assert (bool(results.get("OUTPUT_YEARS")), bool(results.get("OUTPUT_UNKNOWNS"))) == (years, robust)
    if years:
        assert [row["spent"] for row in rows(results["OUTPUT_YEARS"])] == pytest.approx([240, 40])
    if robust:
        assert [row["habit_share"] for row in rows(results["OUTPUT_SCENARIOS"])] == [0, 1]
        assert [row["unknown"] for row in rows(results["OUTPUT_UNKNOWNS"])] == ["Share of couriers who adapt"]


def test_two_ends_are_one_flow_in_a_plan_and_in_its_evaluation():
    ends = {"CORRIDORS": None, "ORIGIN": "JNB", "DESTINATION": "HKG"}
    found = planned(**ends, BUDGET=340)
    assert (found["GAIN"], found["ITINERARY"]) == (pytest.approx(GAIN / 4), "JNB-DXB-HKG")
    plan = {"PLAN_AIRPORTS": found["OUTPUT_AIRPORTS"], "PLAN_ROUTES": found["OUTPUT_ROUTES"]}
    for share, figure in ((0.5, "OBJECTIVE"), (1, "IF_NONE_ADAPT"), (None, "IF_ALL_ADAPT")):
        given = run("evaluateplan", **on_flows(**ends, **plan, BORDER_CHECKS=True, HABIT_SHARE=share))
        assert given["OBJECTIVE"] == pytest.approx(found[figure])


@pytest.mark.parametrize("model", range(4))
@pytest.mark.parametrize("rules", [{}, {"SCOPE": 1, "EXIT_CHECKS": True}])
def test_a_portfolio_is_worth_what_its_evaluation_on_the_same_flows_says(model, rules):
    found = run("portfolio", **on_flows(BUDGET=700, AIM=1, MODEL=model, **rules), **OUTPUTS)
    plan = {"PLAN_AIRPORTS": found["OUTPUT_AIRPORTS"], "PLAN_ROUTES": found["OUTPUT_ROUTES"]}
    given = run("evaluateplan", **on_flows(MODEL=model, **plan, **rules), **OUTPUTS)
    assert (given["OBJECTIVE"], given["SPENT"]) == pytest.approx((found["OBJECTIVE"], found["SPENT"]))
    after = [[row["after"] for row in rows(each["OUTPUT"])] for each in (found, given)]
    assert after[0] == pytest.approx(after[1])


def test_an_evaluation_within_the_corridors_warns_of_a_way_out():
    fares, log = {"JNB-HKG": 500, "JNB-DXB": 400, "DXB-HKG": 400}, Log()
    plan = {"PLAN_AIRPORTS": table({"code": "HKG"}), "PLAN_ROUTES": table(FLOWS[1])}
    run("evaluateplan", log, **on_flows(FLOWS[1:2], ROUTES=toy(fares=fares)["ROUTES"], MAX_LEGS=1, **plan))
    assert any(
        "leaving the corridor" in each and "Johannesburg to Hong Kong" in each for each in log.warnings
    )


def test_the_first_screen_is_short_and_starts_with_the_country():
    definitions = QgsApplication.processingRegistry().algorithmById("wti:nationalplan").parameterDefinitions()
    first = [
        each.name() for each in definitions if not (each.flags() & compat.ADVANCED or each.isDestination())
    ]
    assert first[0] == "COUNTRY" and len(first) <= 10


@pytest.mark.parametrize("roster", [False, True])
def test_a_stored_plan_is_run_again_evaluated_and_compared(project, tmp_path, roster):
    parameters = on_flows(COUNTRY="Qatar", BUDGET=380, ROSTER=roster)
    project.addMapLayers([parameters[name] for name in ("AIRPORTS", "ROUTES", "CORRIDORS")])
    found = load("nationalplan", parameters)
    layers = {name: found[name].id() for name in ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")}
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    reopen(project, tmp_path / "study.qgz")
    layers = {name: project.mapLayer(each) for name, each in layers.items()}
    again = same_call(stored(layers), project).complete().parameters
    assert run("nationalplan", **again)["OBJECTIVE"] == found["OBJECTIVE"]

    edit(layers["OUTPUT_AIRPORTS"], "code = 'DOH'", screened=False)
    log, call = Log(), evaluation(run_of_layer(layers["OUTPUT_AIRPORTS"], project), project)
    edited = run("evaluateplan", log, **call.complete().parameters, OUTPUT_AIRPORTS=TEMPORARY)
    assert (edited["GAIN"], log.warnings) == (pytest.approx(3.5 * 0.95**2 * 0.15), [])
    assert f"(a gain of {found['GAIN']:.3f})" in log.text and "Removed: screen arrivals at DOH" in log.text
    compared = run(
        "compareplans", PLANS=[layers["OUTPUT_AIRPORTS"], edited["OUTPUT_AIRPORTS"]], OUTPUT=TEMPORARY
    )
    gains = [row["gain_if_all_adapt"] for row in rows(compared["OUTPUT"])]
    assert gains == [found["GAIN_IF_ALL_ADAPT"], edited["GAIN_IF_ALL_ADAPT"]]


def test_the_map_shows_the_plan_the_couriers_and_who_inherits(project):
    names = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_DISPLACED", "OUTPUT_PATHS")
    results = load("nationalplan", on_flows(COUNTRY="Qatar", BUDGET=380), outputs=names)
    airports, routes, displaced, paths = (results[name] for name in names)
    assert "Train and screen" in drawn_as(airports, "code")["DOH"]
    flights = drawn_as(routes, "origin", "destination")
    assert any("ouriers" in each for each in flights["DOH-HAN"])
    assert any("screened" in each for each in flights["CPT-DOH"])
    assert [name for name, marks in drawn_as(displaced, "country").items() if marks] == [
        "United Arab Emirates"
    ]
    assert not project.layerTreeRoot().findLayer(paths).itemVisibilityChecked()
    assert sum(len(legend(each)) for each in (airports, routes, displaced)) <= 12


@pytest.mark.parametrize("case", [("Ethiopia", "0.5", "0"), ("Kenya", "0.5", "1"), ("Kenya", "0", "0")])
def test_the_known_optima_are_reached(data_dir, case):
    known = read_csv(data_dir / "optima-national.csv")
    [row] = [each for each in known if (each["country"], each["habit_share"], each["roster"]) == case]
    files = {"AIRPORTS": "airports", "ROUTES": "routes-traffic", "CORRIDORS": "flows"}
    results = run(
        "nationalplan",
        **{name: str(data_dir / f"{file}.csv") for name, file in files.items()},
        **{name.upper(): row[name] for name in ("country", "habit_share", "roster", "budget")},
        SEATS_FIELD="seats",
    )
    least, most = float(row["at_least"]), float(row["at_most"])
    assert results["STATUS"] in ("optimal", "within_gap")
    assert least - 0.01 * results["GAIN"] <= results["OBJECTIVE"] <= most + 1e-6
    assert results["BOUND"] >= least - 1e-6


def test_where_one_country_acts_any_plans_view_is_of_that_country():
    network = toy(fares=FARES)
    study = Study(
        *(snapshot(network[name]) for name in ("AIRPORTS", "ROUTES")), origin="JNB", destination="HAN"
    )
    for result in (study.national_plan(400, country="Qatar"), study.solve(400, eligible="Qatar")):
        shown = [each for each in result.tables.values() if each.geometry and each.visible]
        lon, lat = np.vstack([each.focus() for each in shown if each.focus]).T
        assert set(lon) == {51.6} and lat.min() < 25.3 < lat.max()


def test_a_long_list_of_codes_is_read_as_places_and_kept_in_its_field():
    log, flow = Log(), {"origin": "JNB, NBO, DXB, DOH", "destination": "HKG"}
    [row] = rows(run("portfolio", log, **on_flows([flow], BUDGET=400), OUTPUT=TEMPORARY)["OUTPUT"])
    assert (row["corridor"], row["flow"]) == ("DOH/DXB/JNB+1-HKG", "Doha/Dubai and 2 more to Hong Kong")
    assert row["flow"] in log.text and row["corridor"] not in log.text
