"""A country's briefing, on a case small enough to work by hand."""

import itertools
import re

import pandas as pd
import pytest

from support.briefings import Briefing
from wti_plugin import Study, load_sample
from wti_plugin.report import page as pages
from wti_plugin.report.parameter_names import without_parameters

AIRPORTS = pd.DataFrame(
    [
        ("HUB", "Hubton", "Home", 30, 10),
        ("SRC", "Sourceton", "Source", 10, 0),
        ("MKT", "Marketon", "Market", 60, 20),
        ("ALT", "Alton", "Rival", 35, -10),
        ("FAR", "Farton", "Far", -60, 0),
        ("END", "Endton", "End", -70, 30),
    ],
    columns=["code", "city", "country", "lon", "lat"],
)
ROUTES = pd.DataFrame(
    [
        (*each.split("-"), fare, 1000, 7)
        for fare, each in enumerate(["SRC-HUB", "HUB-MKT", "SRC-ALT", "ALT-MKT", "FAR-END"], 100)
    ],
    columns=["origin", "destination", "fare", "seats", "flights"],
)
FLOWS = pd.DataFrame(
    [("SRC", "HUB", 1, "Ivory"), ("SRC", "MKT", 3, "Scales"), ("FAR", "END", 6, "Birds")],
    columns=["origin", "destination", "weight", "product"],
)


@pytest.fixture
def no_pictures(monkeypatch):
    monkeypatch.setattr(pages, "data_uri", lambda *_: "data:image/svg+xml;base64,PHN2Zy8+")


def study(**settings):
    return Study(AIRPORTS, ROUTES, corridors=FLOWS, country="Home", seats_field="seats", **settings)


def briefing(result, folder):
    return Briefing(result.write_briefing(folder / "b.html"))


def test_the_first_page_says_where_the_money_goes_and_who_inherits(tmp_path, drawn):
    page = briefing(study(currency="USD").national_plan(240), tmp_path)
    first = page.sections["header"]
    assert page.finding == "Home: spend 240\xa0USD at Hubton (HUB)."
    # Seven services a week, at an hour and twenty searches each.
    assert page.row("HUB") == ["Train staff. Screen 1 arriving route.", "240", "140", "7"]
    assert "We can touch 2 of the 3 flows, with 40% of the weight." in first
    assert "most go to: Rival (3)." in first and "may not pay for them" in first
    # A check at each end, of 5%. Ours becomes 1 - 0.9 × 0.8, and those in transit go round it.
    before, after = (0.0975 + 3 * 0.142625) / 4, (1 - 0.95 * 0.8 + 3 * 0.142625) / 4
    assert f"If all couriers adapt {after:.0%} was {before:.0%}" in first
    assert page.row("Sourceton to Hubton") == ["1", "100%", "9.8% → 24%", "9.8% → 24%"]
    assert page.row("Birds") == ["6", "0", "–", "–"]
    assert "cannot touch: Farton to Endton." in page.sections["flows"]
    assert len(page.pictures) == 2 and {"Hubton (HUB)", "Sourceton", "Rival"} <= drawn
    assert "Farton" not in drawn and "USD" not in page.sections["map"]


@pytest.mark.parametrize(("roster", "years", "robust"), list(itertools.product([False, True], repeat=3)))
def test_each_option_adds_its_own_part(tmp_path, no_pictures, roster, years, robust):
    money = {"budgets": [240, 140], "start_year": 2030} if years else {"budget": 240}
    page = briefing(study().national_plan(roster=roster, robust=robust, **money), tmp_path)
    first = page.sections["header"]
    assert ("Teams needed" in first) == roster
    assert ("worst scenario" in first) == ("Ordinary plan" in page.text) == robust
    assert ("over 2 years" in page.finding) == ("Year by year" in page.text) == years
    if years:
        assert page.row("2031")[:2] == ["Hubton (HUB): 140", "140"]


def test_an_empty_plan_says_why_on_the_first_page_and_only_there(tmp_path):
    page = briefing(study().national_plan(50), tmp_path)
    assert page.finding == "Home: The plan takes no new action."
    assert "training the cheapest airport costs 200" in page.sections["header"]
    assert page.text.count("The plan is empty") == 1 and "actions" not in page.sections


def test_a_given_plan_claims_no_proof(tmp_path, no_pictures):
    page = briefing(study().evaluate(study().national_plan(240)), tmp_path)
    assert page.finding == "Home: this plan spends 240 at Hubton (HUB)."
    assert "Better or cheaper plans may exist." in page.sections["header"] and "roven" not in page.text


def test_with_a_timetable_shares_are_of_services(tmp_path, no_pictures):
    sample = load_sample()
    ours = Study(sample.airports, sample.routes, corridors=sample.flows, country="South Africa")
    page = briefing(ours.national_plan(900, roster=True, teams=1, timetable=sample.timetable), tmp_path)
    assert "Teams on duty at once" in page.sections["header"]
    assert "services in 10" in page.sections["actions"]
    assert not re.search(r"\bdays?\b", page.sections["actions"] + page.sections["map"])


def test_one_country_is_told_nothing_of_cooperation_or_an_even_split(tmp_path, no_pictures):
    page = briefing(study(model="dmm").portfolio(240, aim="weighted_sum"), tmp_path)
    assert "Hubton" in page.sections["header"]
    assert not re.search("cooperate|even split|evenly|Shared hubs|by country", page.text)


def test_a_quoted_warning_loses_its_parameter(tmp_path, no_pictures):
    result = study().national_plan(240, scenarios=pd.DataFrame({"name": ["Low"], "p_base": [0.01]}))
    assert "(ROBUST)" in " ".join(result.warnings)
    assert "no robust plan was asked for." in briefing(result, tmp_path).sections["assumptions"]


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("Use the whole network (SCOPE).", "Use the whole network."),
        ("Aux deux bouts\xa0(ORIGIN_KM et SCOPE).", "Aux deux bouts."),
        ("Use it (SCOPE) in place of ORIGIN_KM.", "Use it in place of “Road”."),
        ("Bangkok (BKK), the field 'ORIGIN_KM' and a SCOPE (MY_FIELD).", None),
    ],
)
def test_only_our_parameters_go(text, plain):
    assert without_parameters(text, {"SCOPE": "Scope", "ORIGIN_KM": "Road"}) == (plain or text)
