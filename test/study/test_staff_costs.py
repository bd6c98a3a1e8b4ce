"""Costs from traffic, and the weekly work of each kind of plan."""

import pandas as pd
import pytest

from wti_plugin import InputError, Study, load_sample, staff_costs
from wti_plugin.core.staff_rates import StaffRates
from wti_plugin.core.staffing import suggested_budget, weekly_work
from wti_plugin.sample import COUNTRY
from wti_plugin.study.records.digests import agree, network_digests

AIRPORTS = pd.DataFrame(
    {
        "code": ["NBO", "BKK", "USM"],
        "country": ["Kenya", "Thailand", "TH"],
        "lon": [37, 101, 100],
        "lat": [-1, 14, 10],
    }
)
ROUTES = pd.DataFrame(
    [("USM", "BKK", 140, 7), ("NBO", "BKK", 2000, 8), ("BKK", "USM", 700, 10), ("BKK", "NBO", 1000, 4)],
    columns=["origin", "destination", "seats", "flights"],
)
RATES = {"team_cost": 10, "duty_minutes": 30, "search_rate": 40, "sensitivity": 0.5, "load_factor": 0.5}
RATES |= {"airport_sample": 0.1, "p_trained": 0.2, "cost_training": 500}
WORK = ["services", "searched", "team_hours"]


@pytest.fixture(scope="module")
def costed():
    return staff_costs(AIRPORTS, ROUTES, **RATES)


def test_costs_and_chances_worked_by_hand(costed):
    routes, airports = costed.routes.set_index(["origin", "destination"]), costed.airports.set_index("code")
    # Half an hour searches 20 of 125 passengers, or all of 10.
    assert tuple(routes.loc[("NBO", "BKK"), ["cost_flight", "p_flight"]]) == (2080, pytest.approx(0.264))
    assert tuple(routes.loc[("USM", "BKK"), ["cost_flight", "p_flight"]]) == (1820, pytest.approx(0.6))
    # Bangkok counts only those from abroad, and Samui has none.
    assert airports.passengers.to_dict() == {"NBO": 500, "BKK": 1000, "USM": 350}
    assert airports.cost_airport.to_dict() == {"NBO": 650, "BKK": 1300, "USM": 455}
    assert (set(airports.p_airport), set(airports.p_trained), costed.warnings) == ({0.24}, {0.2}, ())


def test_a_second_run_replaces_the_first_and_keeps_a_users_own_field():
    first = staff_costs(AIRPORTS.assign(cost_training=7), ROUTES)
    assert "illustrative defaults" in first.warnings[0]
    second = staff_costs(first.airports, first.routes, **RATES)
    assert (list(second.routes), list(second.airports)) == (list(first.routes), list(first.airports))
    assert (set(second.airports.in_cost_training), set(second.airports.cost_training)) == ({7}, {500})


@pytest.mark.parametrize(
    ("routes", "said"),
    [
        (ROUTES.drop(columns="flights"), "no field 'flights'. Run 'Add traffic"),
        (ROUTES.assign(seats=[1, None, 1, 1]), "row 1, column 'seats': it is empty"),
        (ROUTES.assign(seats=["1", "NaN", "1", "1"]), "row 1, column 'seats': it is empty"),
        (ROUTES.assign(flights=[1, 1, -1, 1]), "row 2, column 'flights'"),
    ],
)
def test_a_route_with_no_traffic_is_not_screened_for_nothing(routes, said):
    with pytest.raises(InputError, match=said):
        staff_costs(AIRPORTS, routes)


def test_each_airlines_rows_add_up_but_a_repeated_row_does_not():
    routes = staff_costs(
        AIRPORTS, pd.concat([ROUTES, ROUTES[:1], ROUTES[1:2].assign(seats=500, flights=2)])
    ).routes
    assert routes.set_index("origin").flights[["USM", "NBO"]].tolist() == [7, 10]


def test_the_rates_come_back_from_their_text():
    rates = StaffRates(team_cost=1234567.89, airport_sample=1e-5)
    assert StaffRates.from_text(rates.as_text()) == rates
    for text in ("", rates.as_text().replace("=60", "=6O"), rates.as_text().replace("=0.8", "=8")):
        with pytest.raises(ValueError, match=r"TEAM_COST|^$"):
            StaffRates.from_text(text)


def test_the_work_of_a_roster_worked_by_hand(costed, tmp_path):
    costed.routes.to_csv(tmp_path / "routes.csv")
    study = Study(costed.airports, tmp_path / "routes.csv", origin="NBO", destination="USM", **costed.fields)
    result = study.evaluate(
        plan_airports=pd.DataFrame({"code": ["BKK"], "trained": [1], "screened": [1], "exit_scr": [1]}),
        plan_routes=pd.DataFrame({"origin": ["NBO"], "destination": ["BKK"], "share": [0.5]}),
    )
    # Four services of 20 passengers, and a tenth of 1,000 arrivals and of 500 departures.
    assert result.airports.set_index("code").loc["BKK", WORK].tolist() == [4, 230, 5.75]
    assert "BKK, each week: services met 4, passengers searched 230, team hours 5.8." in result.summary()
    assert not [line for line in result.summary() if "illustrative" in line or "not worked out" in line]


def test_costs_that_a_run_leaves_out_are_pointed_out(costed):
    result = Study(costed.airports, costed.routes, origin="NBO", destination="USM").solve(2000)
    assert [each for each in result.warnings if "cost_flight (COST_FLIGHT_FIELD)" in each]
    assert [line for line in result.summary() if "not worked out from these rates" in line]


def test_faulty_traffic_stops_no_plan_and_none_adds_no_field():
    def airports(routes):
        return Study(AIRPORTS, routes, origin="NBO", destination="USM").solve(2000).airports

    plain = airports(ROUTES[["origin", "destination"]])
    assert airports(ROUTES.assign(seats="many")).equals(plain)
    assert airports(ROUTES.assign(seats=[1, "x", 1, 1])).drop(columns=[*WORK, "work_basis"]).equals(plain)


@pytest.fixture(scope="module")
def on_sample():
    sample = load_sample()
    costs = staff_costs(sample.airports, sample.routes)
    return Study(costs.airports, costs.routes, **costs.fields), costs.budget, sample.flows


@pytest.mark.parametrize("question", ["solve", "roster", "portfolio", "rollout", "national_plan"])
def test_every_plan_reports_hours_that_cost_what_it_spends(on_sample, question, tmp_path):
    study, budget, flows = on_sample
    asked = {
        "portfolio": {"corridors": flows[2:5], "max_legs": 2},
        "national_plan": {"corridors": flows, "country": COUNTRY},
    }.get(question, {"origin": "JNB", "destination": "HKG", "max_legs": 2})
    result = getattr(study.replace(**asked), question)([budget] if question == "rollout" else budget)
    airports = result.airports
    hours, training = airports.team_hours.sum(), 20_000 * airports.trained.sum()
    assert hours > 0
    assert 52 * 60 * hours + training == pytest.approx(result.spent, rel=1e-3)
    assert airports.work_basis.dropna().str.contains("TEAM_COST=60 (illustrative)", regex=False).all()
    busiest = airports.code[airports.team_hours.idxmax()]
    assert [line for line in result.summary() if f"{busiest}, each week" in line]
    if question == "solve":
        page = result.write_briefing(tmp_path / "briefing.html").read_text("utf-8")
        for text in (
            "The work in an average week",
            "Staff costs rest on illustrative",
            "20,000 (illustrative)",
        ):
            assert text in page


def test_the_first_budget_follows_the_costs(on_sample):
    study, budget, _ = on_sample
    sample = load_sample()
    plain = Study(sample.airports, sample.routes).problem.source.network
    assert (suggested_budget(plain), suggested_budget(study.problem.source.network), budget) == (
        2000,
        1e6,
        1e6,
    )
    assert not weekly_work(plain, study.plan).team_hours.any()


def test_a_stored_run_notices_other_traffic():
    def digests(routes):
        return network_digests(Study(AIRPORTS, routes).problem.source, {})["routes"]

    assert agree(digests(ROUTES), digests(ROUTES[::-1].astype(str)))
    assert not agree(digests(ROUTES), digests(ROUTES.assign(flights=7)))
