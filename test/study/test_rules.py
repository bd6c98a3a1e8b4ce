"""The rules beyond the paper, through the library and on real networks."""

import json

import pandas as pd
import pytest

from wti_plugin import InputError, Study, load_sample


@pytest.fixture(scope="module")
def sample():
    return load_sample()


@pytest.fixture(scope="module")
def world(data_dir):
    return Study(data_dir / "airports.csv", data_dir / "routes.csv", fare_field="fare", scope="whole network")


def on_the_sample(sample, airports=None, routes=None, **settings):
    tables = sample.airports if airports is None else airports, sample.routes if routes is None else routes
    return Study(*tables, origin="JNB", destination="HKG", fare_field="fare", **settings)


@pytest.mark.parametrize("scope", [1, True, "whole network", "Whole_Network", "network"])
def test_the_scope_takes_natural_values_and_is_stored(sample, scope):
    study = on_the_sample(sample, scope=scope, exit_checks="yes", destination_km="150")
    stored = json.loads(json.dumps(study.settings))
    assert (stored["scope"], stored["exit_checks"], stored["destination_km"]) == ("whole_network", True, 150)
    assert (
        Study(sample.airports, sample.routes, **stored).problem.corridor.rules == study.problem.corridor.rules
    )


@pytest.mark.parametrize(
    ("setting", "message"),
    [({"scope": "everywhere"}, "corridor, whole_network"), ({"transit_factor": 50}, "checks in transit")],
)
def test_a_bad_rule_is_refused(sample, setting, message):
    with pytest.raises(InputError, match=message):
        on_the_sample(sample, **setting)


def test_a_corridor_is_extracted_in_either_scope(sample):
    counts = [on_the_sample(sample, scope=scope).corridor().figures for scope in (0, 1)]
    assert counts[0] == counts[1] and counts[0]["ROUTE_COUNT"] < len(sample.routes)


def test_a_flaw_stops_a_whole_network_run_only_where_it_matters(sample):
    def flawed(origin, destination):
        routes = sample.routes.astype({"fare": object})
        at = (routes.origin == origin) & (routes.destination == destination)
        assert at.any()
        routes.loc[at, "fare"] = "dear"
        return on_the_sample(sample, routes=routes, scope=1, model="pmm")

    sound = on_the_sample(sample, scope=1, model="pmm").solve(2000)
    far = sample.routes[sample.routes.origin == "LAX"].iloc[0]
    result = flawed(far.origin, far.destination).solve(2000)
    assert result.objective == sound.objective
    (warning,) = [each for each in result.warnings if "dear" in each]
    assert "away from the plan" in warning
    for _, flight in sound.routes.query("screened").iloc[[0, -1]].iterrows():
        with pytest.raises(InputError, match="dear"):
            flawed(flight.origin, flight.destination).solve(2000)


def test_kenya_alone_needs_exit_checks(world):
    kenya = world.replace(origin="NBO", destination="BKK", eligible="Kenya")
    assert kenya.solve(3000).spent == 0
    result = kenya.solve(3000, exit_checks=True)
    assert (result.status, result.objective, result.itinerary) == ("optimal", 1 - 0.68 * 0.95, "NBO-BKK")
    assert result.airports.query("exit_scr").code.tolist() == ["NBO"]
    assert kenya.evaluate(result, exit_checks=True).objective == result.objective
    assert (
        len(result.routes) < 300 and result.routes.spend.sum() + result.airports.spend.sum() == result.spent
    )


def test_customs_screen_no_domestic_arrival(world, data_dir):
    country = pd.read_csv(data_dir / "airports.csv", keep_default_na=False).set_index("code").country

    def domestic(result):
        screened = result.routes.query("screened")
        return (country[screened.origin].to_numpy() == country[screened.destination].to_numpy()).sum()

    study = world.replace(origin="BKK", destination="LAX", model="pmm", penalty=5000)
    assert domestic(study.solve(2000)) > 0
    customs = study.solve(2000, domestic_factor=0)
    assert customs.status == "optimal" and customs.objective > customs.baseline and domestic(customs) == 0


def test_a_sweep_shows_the_flights_that_matter(world):
    result = world.sweep([400, 1000], origin="JNB", destination="HKG")
    flights = set(zip(result.routes.origin, result.routes.destination))
    assert set(zip(result.plan_routes.origin, result.plan_routes.destination)) <= flights
    assert len(flights) < 300 and {code for pair in flights for code in pair} <= set(result.airports.code)
