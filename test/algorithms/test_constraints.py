"""Where an agency can act, what it already has, caps by country, and several origins and destinations."""

import pytest

from support.brute_force import best_plan
from support.random_games import random_budgets, random_game
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import AIRPORTS, as_parameters, table, toy, toy_airports, typed_ends
from wti_plugin.core.enums import Model

pytestmark = pytest.mark.usefixtures("provider")

LAYERS = dict.fromkeys(["OUTPUT_AIRPORTS", "OUTPUT_ROUTES"], TEMPORARY)


def trained(results):
    return {row["code"] for row in rows(results["OUTPUT_AIRPORTS"]) if row["trained"]}


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("seed", range(4))
def test_all_constraints_together_match_brute_force(model, seed):
    game = random_game(seed, model, constrained=True)
    origin, destination = typed_ends(game.corridor)
    budget = random_budgets(seed, game.network)[2]
    parameters = as_parameters(game.network, game.constraints)
    parameters.update(ORIGIN=origin, DESTINATION=destination, MAX_LEGS=game.corridor.max_legs)
    results = run(model.name.lower(), **parameters, BUDGET=budget)
    assert (results["OBJECTIVE"], results["SPENT"]) == pytest.approx(best_plan(game, budget))


@pytest.mark.parametrize(
    "eligible",
    [
        "\"country\" IN ('Qatar', 'United Arab Emirates')",
        "our side",
        '"OUR SIDE"',
        "y($geometry) > 25 AND $x < 60",
    ],
)
def test_only_eligible_airports_act(eligible):
    airports = toy_airports("our side", {"DXB": "yes", "DOH": " Y", "HKG": "no"})
    results = run("dmm", **toy(airports, BUDGET=400, ELIGIBLE=eligible), **LAYERS)
    assert trained(results) == {"DXB", "DOH"}


def test_no_eligible_airport_is_a_warning():
    log = Log()
    results = run("dmm", log, **toy(BUDGET=400, ELIGIBLE="country = 'South Africa'"))
    assert (results["SPENT"], results["OBJECTIVE"]) == (0, results["BASELINE"])
    assert any("ELIGIBLE" in warning for warning in log.warnings)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_next_years_budget_builds_on_this_years_layers(suffix, tmp_path):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in LAYERS}
    first = run("dmm", **toy(BUDGET=280), **files)
    in_place = {"EXISTING_AIRPORTS": first["OUTPUT_AIRPORTS"], "EXISTING_ROUTES": first["OUTPUT_ROUTES"]}
    second = run("dmm", **toy(BUDGET=100), **in_place, **LAYERS)
    assert second["BASELINE"] == first["OBJECTIVE"] == pytest.approx(1 - 0.95 * 0.8)
    assert (second["OBJECTIVE"], second["SPENT"]) == (pytest.approx(1 - 0.95 * 0.68), 100)
    (hkg,) = [row for row in rows(second["OUTPUT_AIRPORTS"]) if row["trained"]]
    assert (hkg["new_train"], hkg["screened"], hkg["new_screen"], hkg["spend"]) == (0, 1, 1, 100)
    flights = [row for row in rows(second["OUTPUT_ROUTES"]) if row["screened"]]
    assert [(row["new_screen"], row["spend"]) for row in flights] == [(0, 0)] * 2


def test_screening_in_place_without_training_counts_for_nothing_and_is_flagged():
    log, existing = Log(), table({"code": "HKG", "trained": 0, "screened": 1})
    results = run("dmm", log, **toy(BUDGET=0, EXISTING_AIRPORTS=existing))
    assert results["BASELINE"] == pytest.approx(1 - 0.95**2)
    assert any("HKG" in warning and "without training" in warning for warning in log.warnings)


@pytest.mark.parametrize("spelling", ["Hong Kong", " hong kong", "HK", "HKG"])
def test_a_cap_holds_however_the_country_is_spelt(spelling):
    caps = table({"Country": spelling, "Limit": "$250"})
    results = run("dmm", **toy(BUDGET=5000, COUNTRY_CAPS=caps, OUTPUT_COUNTRIES=TEMPORARY))
    spend = {row["country"]: row["spend"] for row in rows(results["OUTPUT_COUNTRIES"])}
    assert 0 < spend["Hong Kong"] <= 250 < spend["Qatar"]


def test_a_country_with_two_spellings_has_one_cap():
    names = {"DXB": "Burma", "DOH": "Myanmar"}
    parameters = toy(toy_airports("state", names), COUNTRY_FIELD="state", ELIGIBLE="state IS NOT NULL")
    capped = run("dmm", **parameters, BUDGET=400, COUNTRY_CAPS=table({"country": "MM", "cap": 200}))
    assert (capped["SPENT"], run("dmm", **parameters, BUDGET=400)["SPENT"]) == (0, 400)


def test_caps_that_do_nothing_are_named():
    log, caps = Log(), table({"country": "Peru", "cap": 0}, {"country": "Qatar", "cap": None})
    assert run("dmm", log, **toy(BUDGET=900, COUNTRY_CAPS=caps)) == run("dmm", **toy(BUDGET=900))
    assert ["Peru" in log.warnings[0], "Qatar" in log.warnings[1]] == [True, True]


@pytest.mark.parametrize(
    "origin",
    ["JNB,CPT", "cpt; jnb;", "JNB CPT", ["JNB", "CPT"], "South Africa", "country:ZA", "JNB, Country: ZAF"],
)
def test_the_trafficker_picks_among_origins_and_destinations(origin):
    results = run("pmm", **toy(ORIGIN=origin, DESTINATION="HKG, Viet Nam", BUDGET=0))
    assert results["ITINERARY"] == "CPT-DOH-HAN"


@pytest.mark.parametrize("country", ["Korea, Rep.", "Republic of Korea"])
def test_a_country_whose_name_has_a_comma(country):
    assert run("dmm", **toy(DESTINATION=country, BUDGET=0))["ITINERARY"].endswith("ICN")


def test_an_airport_code_outranks_a_country_name():
    airports = [*AIRPORTS, {"code": "QATAR", "country": "Kenya", "at": (0, 0)}]
    results = run("dmm", **toy(airports, {"QATAR-HKG": 5, "DOH-HKG": 1}, ORIGIN="Qatar", BUDGET=0))
    assert results["ITINERARY"] == "QATAR-HKG"


def test_every_analysis_obeys_the_constraints():
    limits = toy(
        BUDGET=5000,
        ELIGIBLE="code <> 'DOH'",
        EXISTING_AIRPORTS=table({"code": "DOH"}),
        COUNTRY_CAPS=table({"country": "HK", "cap": 300}),
    )
    best = run("dmm", **limits)
    assert best["OBJECTIVE"] == pytest.approx(1 - 0.9 * 0.8)
    (swept,) = rows(run("budgetsweep", **limits, BUDGETS="5000", OUTPUT=TEMPORARY)["OUTPUT"])
    matchups = rows(run("comparemodels", **limits, OUTPUT=TEMPORARY)["OUTPUT"])
    (compared,) = [row for row in matchups if row["model"] == row["trafficker"] == "DMM"]
    least = run("minimumbudget", **limits, TARGET=0.9)
    shared = run("portfolio", **limits, CORRIDORS=table({"origin": "JNB", "destination": "HKG"}))
    assert [
        (swept["objective"], swept["spent"]),
        (compared["value"], compared["spent"]),
        (least["OBJECTIVE"], least["SPENT"]),
        (shared["OBJECTIVE"], shared["SPENT"]),
    ] == [(best["OBJECTIVE"], best["SPENT"])] * 4
