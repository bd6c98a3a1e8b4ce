"""Study.national_plan, and Study.evaluate on flows."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

from wti_plugin import InputError, Monitor, Study, TooLargeError
from wti_plugin.core.network import Network
from wti_plugin.core.places import place_name

AIRPORTS = pd.DataFrame(
    {
        "code": ["SRC", "DOM", "HUB", "ALT", "MKT"],
        "country": ["Kenya", "Kenya", "Qatar", "Oman", "China"],
        "lon": [0, 1, 10, 10, 20],
        "lat": [0, 1, 5, -5, 0],
    }
)
ROUTES = pd.DataFrame(
    {
        "origin": ["DOM", "SRC", "HUB", "SRC", "ALT"],
        "destination": ["SRC", "HUB", "MKT", "ALT", "MKT"],
        "seats": [500, 9000, 1000, 1000, None],
    }
)
FLOWS = {"origin": ["DOM", "SRC"], "destination": ["MKT", "MKT"], "weight": [1, 2]}


def study(**settings):
    return Study(AIRPORTS, ROUTES, monitor=Monitor(), **{"corridors": FLOWS, **settings})


def test_it_has_its_own_defaults_unless_the_study_chose_others():
    own = ("scope", "border_checks", "domestic_factor", "habit_share", "gap")
    found = study().national_plan(400, country="KE").settings
    assert [found[each] for each in own] == ["whole_network", True, 0, 0.5, 1]
    chosen = study(scope="corridor", border_checks=False, domestic_factor=1, habit_share=0, gap=0)
    assert [chosen.national_plan(400).settings[each] for each in own] == ["whole_network", False, 1, 0, 0]
    with pytest.raises(InputError, match="always made on the whole network"):
        chosen.national_plan(400, scope="corridor")


def test_too_many_itineraries_stop_only_a_question_that_lists_them(monkeypatch):
    monkeypatch.setattr("wti_plugin.data.corridors.MAX_ITINERARIES", 3)
    many = study()
    assert len(many.national_plan(400).output) == 2
    with pytest.raises(TooLargeError, match="past the limit"):
        many.portfolio(400)


def test_a_study_of_a_country_keeps_the_other_questions_in_their_corridors():
    found = study(country="Qatar", max_legs=2).portfolio(400, aim="weighted_sum")
    assert (found.settings["scope"], found.corridor_count) == ("corridor", 1)
    assert set(found.airports.query("trained").code) <= {"HUB"}


def test_another_country_can_be_tried_where_a_field_says_who_may_act():
    kenya = Study(
        AIRPORTS.assign(ours=[1, 1, 1, 0, 0]), ROUTES, corridors=FLOWS, eligible="ours", country="KE"
    )
    assert list(kenya.national_plan(400, country="Qatar").airports.query("trained").code) == ["HUB"]


def test_seats_count_only_if_chosen_and_an_unused_field_is_warned_of():
    plain = study().national_plan(400, country="Qatar", habit_seats=1)
    [remedy] = [each.remedy for each in plain.warnings if "'seats'" in each]
    busy = study(**remedy).national_plan(400, country="Qatar", habit_seats=1)
    passing = [each.airports.set_index("code").couriers["HUB"] for each in (plain, busy)]
    assert passing == pytest.approx([1.5, 2.7])
    assert any("1 route" in each and "no number of seats" in each for each in busy.warnings)


def test_a_calls_budget_comes_before_the_studys_list():
    phased = study(budgets=[240, 40], country="Kenya")
    assert (len(phased.national_plan().years), len(phased.national_plan(240).answer.years)) == (2, 1)


def test_a_roster_is_drawn_for_the_year_that_is_asked_for():
    roster = study(country="Kenya").national_plan(budgets=[200, 80], roster=True)
    assert [roster.draw(year, days=3).duty_count for year in (1, 2)] == [0, 6]
    assert [roster.to_networkx(year=year).edges["SRC", "HUB"]["exit_share"] for year in (1, 2)] == [0, 1]
    with pytest.raises(InputError, match="no year 3"):
        roster.draw(3)


def test_a_result_is_evaluated_under_its_own_rules_and_its_tables_can_be_used_again():
    with ThreadPoolExecutor(2) as executor:
        found = study().national_plan(260, country="Kenya", roster=True, robust=True, executor=executor)
    found = pickle.loads(pickle.dumps(found))
    for source in (study(), Study(AIRPORTS, ROUTES)):
        assert source.evaluate(found).objective == pytest.approx(found.value)
    assert study().evaluate(found, habit_share=1).objective == pytest.approx(found.if_none_adapt)
    again = study(corridors=found.output, scenarios=found.scenarios, country="Kenya")
    assert again.national_plan(260, roster=True, robust=True).objective == pytest.approx(
        found.objective, 0.01
    )


def test_a_study_with_ends_and_flows_is_evaluated_on_its_ends():
    both = study(origin="SRC", destination="MKT")
    assert both.evaluate(["MKT"]).objective == both.evaluate(["MKT"], origin="SRC").objective < 1
    assert len(both.evaluate(["MKT"], corridors=FLOWS).output) == 2


def test_only_a_national_plan_uses_a_scenarios_share_of_habits():
    scenarios = {"name": ["a", "b"], "habit_share": [0, 1]}
    found = study(origin="SRC", destination="MKT").robust_plan(400, scenarios=scenarios)
    assert found.unknowns.empty and any("only by a national plan" in each for each in found.warnings)


@pytest.mark.parametrize(
    ("codes", "name"),
    [
        ("B1 B2", "Bangkok"),
        ("B1 B2 T1 T2 T3 T4", "Thailand"),
        ("T1 T2 T3 T4", "Thailand (4 airports)"),
        ("X1 B1", "Bangkok/X1"),
        ("B1 T1 X1 Y1", "Bangkok/Trat and 2 more"),
    ],
)
def test_an_end_is_named_by_its_places(codes, name):
    airports = {
        "code": ["B1", "B2", "T1", "T2", "T3", "T4", "X1", "Y1"],
        "city": ["Bangkok", "Bangkok", "Trat", "Trang", "Nan", "Loei", "", "Yangon"],
        "country": [*["Thailand"] * 6, "", "Myanmar"],
    }
    network = Network.build(airports, {"origin": ["B1"], "destination": ["T1"], "fare": [1]})
    assert place_name(network, np.flatnonzero(np.isin(network.airports.code, codes.split()))) == name


def test_shares_are_written_just_when_a_roster_is_asked_for():
    fixed = study().national_plan(300, country="Kenya", model="pmm", habit_share=0, teams=1)
    empty = study().national_plan(0, country="Kenya", roster=True)
    assert ("share" in fixed.routes, "share" in empty.routes) == (False, True)
