"""The four models, the corridor and the export, on a network small enough to work out by hand."""

import math

import highspy
import pytest

from support.runs import TEMPORARY, Log, memory_layer, rows, run
from support.toy_network import AIRPORTS, FARES, route_records, toy, toy_airports

pytestmark = pytest.mark.usefixtures("provider")

NO_PLAN = pytest.approx(1 - 0.95**2)


def test_only_the_layers_the_ends_and_a_budget_are_needed():
    log = Log()
    results = run("dmm", log, **toy(BUDGET=200, FARE_FIELD=None))
    assert results["OBJECTIVE"] == results["BOUND"] == results["DETECTION"] == pytest.approx(1 - 0.95 * 0.9)
    assert (results["BASELINE"], results["SPENT"], results["STATUS"]) == (NO_PLAN, 200, "optimal")
    assert "every fare is estimated from distance" in log.text
    assert "The field 'fare' of 'routes' is not used" in log.text


def test_the_layers_show_the_plan_and_the_rerouting():
    outputs = dict.fromkeys(["OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS"], TEMPORARY)
    results = run(
        "pmm",
        **toy(BUDGET=200, PENALTY_FIELD="fine", airports=toy_airports("fine", {"DXB": 1500})),
        **outputs,
    )
    choices = {row["scenario"]: row for row in rows(results["OUTPUT_PATHS"]) if row["rank"] == 1}
    assert choices["before"]["value"] == results["BASELINE"] == 800 + 0.05 * 1500 + 0.95 * 0.05 * 1000
    assert choices["after"]["value"] == results["OBJECTIVE"] == 800 + 0.05 * 1500 + 0.95 * 0.1 * 1000
    assert choices["after"]["itinerary"] == results["ITINERARY"] == "JNB-DXB-HKG"
    airports = rows(results["OUTPUT_AIRPORTS"])
    assert {row["code"]: row["spend"] for row in airports} == {
        "JNB": 0,
        "NBO": 0,
        "DXB": 0,
        "DOH": 0,
        "HKG": 200,
    }
    assert [row["state"] for row in rows(results["OUTPUT_ROUTES"])].count("trained") == 2


def test_the_naive_plan_guards_only_the_cheapest_itinerary():
    results = run("ntm", **toy(BUDGET=10_000))
    assert (results["ITINERARY"], results["SPENT"]) == ("JNB-DXB-HKG", 680)
    assert results["OBJECTIVE"] == pytest.approx(1 - 0.68**2)


def test_a_tie_for_the_cheapest_itinerary_is_reported():
    log = Log()
    run("ntm", log, **toy(fares={**FARES, "JNB-DOH": 400}, BUDGET=300))
    assert any("JNB-DOH-HKG" in each and "JNB-DXB-HKG" in each for each in log.warnings)


def test_dja_reports_what_its_plan_is_really_worth():
    results = run("dja", **toy(BUDGET=0))
    assert (results["OBJECTIVE"], results["PMM_VALUE"]) == (900, 897.5)


@pytest.mark.parametrize("method", [0, 1, 2])
@pytest.mark.parametrize(("budget", "value", "spent"), [(340, 2800, 340), (5000, 3188, 380)])
def test_penalties_that_make_screening_backfire(method, budget, value, spent):
    airports = [{"code": code, "penalty": 10_000 * (code == "T")} for code in "SABT"]
    fares = {"S-A": 100, "A-B": 100, "B-T": 100, "S-T": 1300}
    parameters = toy(airports, fares, ORIGIN="S", DESTINATION="T", PENALTY_FIELD="penalty")
    results = run("pmm", **parameters, BUDGET=budget, METHOD=method)
    assert (results["OBJECTIVE"], results["SPENT"]) == (pytest.approx(value), spent)


@pytest.mark.parametrize("name", ["ntm", "dmm", "pmm", "dja"])
def test_the_published_method_agrees(name):
    fast, published = (run(name, **toy(BUDGET=750, METHOD=method)) for method in (0, 1))
    assert (published["OBJECTIVE"], published["SPENT"]) == (pytest.approx(fast["OBJECTIVE"]), fast["SPENT"])
    assert published["STATUS"] == "optimal"


def test_costs_and_probabilities_for_the_whole_run():
    prices = {"COST_TRAINING": 0.5, "COST_AIRPORT": 0.25, "COST_FLIGHT": 7}
    chances = {"P_BASE": 0, "P_TRAINED": 0.3, "P_AIRPORT": 0.6, "P_FLIGHT": 1}
    answers = [run("dmm", **toy(BUDGET=budget), **prices, **chances) for budget in (0.5, 0.75, 100)]
    assert [(each["OBJECTIVE"], each["SPENT"]) for each in answers] == [(0.3, 0.5), (0.6, 0.75), (1, 14.5)]


@pytest.mark.parametrize(("own", "warned"), [(1, False), (len(AIRPORTS), True)])
def test_a_typed_penalty_that_a_field_overrides_everywhere_is_queried(own, warned):
    log, airports = Log(), toy_airports("fine", {airport["code"]: 70 for airport in AIRPORTS[:own]})
    run("pmm", log, **toy(airports, BUDGET=0, PENALTY=5000, PENALTY_FIELD="fine"))
    assert any("5,000 is not used" in warning for warning in log.warnings) == warned


def test_routes_can_be_flown_both_ways():
    results = run("pmm", **toy(ORIGIN="hkg ", DESTINATION=" Jnb", BOTH_DIRECTIONS=True, BUDGET=0))
    assert results["ITINERARY"] == "HKG-DXB-JNB"


def test_fields_of_any_name_and_numeric_ids():
    number = {airport["code"]: at for at, airport in enumerate(AIRPORTS, 1)}
    airports = [{"id": number[airport["code"]], "at": airport["at"]} for airport in AIRPORTS]
    routes = [
        {
            "a": str(number[each["origin"]]),
            "b": float(number[each["destination"]]),
            "price": f"${each['fare']}",
        }
        for each in route_records(FARES)
    ]
    names = {"AIRPORT_ID": "id", "ROUTE_FROM": "a", "ROUTE_TO": "b", "FARE_FIELD": "price"}
    results = run(
        "pmm", **toy(airports, ROUTES=memory_layer(routes), ORIGIN=1, DESTINATION="6", BUDGET=0, **names)
    )
    assert (results["ITINERARY"], results["OBJECTIVE"]) == ("1-4-6", 897.5)


def test_the_number_of_listed_itineraries():
    results = run("dmm", **toy(BUDGET=0, RANKS=2, OUTPUT_PATHS=TEMPORARY))
    assert [row["rank"] for row in rows(results["OUTPUT_PATHS"])] == [1, 2, 1, 2]


def test_a_better_itinerary_outside_the_corridor_is_named():
    log, fares = Log(), {**FARES, "NBO-DXB": 10}
    results = run("pmm", log, **toy(fares=fares, BUDGET=0, MAX_LEGS=2))
    assert (results["ITINERARY"], results["LEAK"]) == ("JNB-DXB-HKG", "JNB-NBO-DXB-HKG")
    assert any("JNB-NBO-DXB-HKG" in warning for warning in log.warnings)
    assert run("pmm", **toy(fares=fares, BUDGET=0))["LEAK"] == ""


def test_with_no_time_there_is_still_a_plan_a_bound_and_a_warning():
    log, best = Log(), run("dmm", **toy(BUDGET=750))["OBJECTIVE"]
    results = run("dmm", log, **toy(BUDGET=750, TIME_LIMIT=0))
    assert results["STATUS"] == "time_limit"
    assert results["BASELINE"] <= results["OBJECTIVE"] <= best <= results["BOUND"]
    assert any("time limit" in warning.lower() for warning in log.warnings)


def test_who_must_cooperate():
    results = run("dmm", **toy(BUDGET=200, OUTPUT_COUNTRIES=TEMPORARY))
    (row,) = rows(results["OUTPUT_COUNTRIES"])
    assert (row["country"], row["spend"], row["value_left"]) == ("Hong Kong", 200, NO_PLAN)


@pytest.mark.parametrize(("legs", "counts"), [(2, (4, 4, 2)), (3, (5, 6, 3))])
def test_corridor_counts(legs, counts):
    results = run("corridor", **toy(MAX_LEGS=legs))
    assert (results["AIRPORT_COUNT"], results["ROUTE_COUNT"], results["PATH_COUNT"]) == counts


def test_a_corridors_layers_give_the_same_plan():
    layers = run("corridor", **toy(OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY))
    again = run("pmm", **toy(AIRPORTS=layers["OUTPUT_AIRPORTS"], ROUTES=layers["OUTPUT_ROUTES"], BUDGET=700))
    assert again == run("pmm", **toy(BUDGET=700))


@pytest.mark.parametrize("suffix", ["lp", "mps"])
@pytest.mark.parametrize(("model", "name"), enumerate(["ntm", "dmm", "pmm", "dja"]))
def test_an_exported_model_has_the_same_optimum(model, name, suffix, tmp_path):
    parameters = toy(BUDGET=750, ELIGIBLE="code <> 'DOH'")
    results = run("exportmodel", **parameters, MODEL=model, OUTPUT=str(tmp_path / f"model.{suffix}"))
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    # A thread's first run of HiGHS fixes its number of threads, and other tests ask for one.
    solver.setOptionValue("threads", 1)
    solver.readModel(results["OUTPUT"])
    solver.run()
    value = run(name, **parameters)["OBJECTIVE"]
    assert solver.getObjectiveValue() == pytest.approx(
        value if model >= 2 else -math.log(1 - value), rel=1e-4
    )
    assert (solver.getNumCol(), solver.getNumRow()) == (
        results["VARIABLE_COUNT"],
        results["CONSTRAINT_COUNT"],
    )
