"""What a director who reads only the first page is told."""

import re
from dataclasses import replace
from datetime import date

import pandas as pd
import pytest

from support.briefings import Briefing
from support.small_games import game_over
from wti_plugin import Study
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.near_ties import find_near_ties
from wti_plugin.analyses.options import Options
from wti_plugin.core.enums import Model
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.notation import format_cost, format_money, format_probability, side_by_side, written
from wti_plugin.report import page as pages
from wti_plugin.report.assumptions import Basis
from wti_plugin.report.premises import premises

AIRPORTS = pd.DataFrame({"code": list("SAT"), "city": ["Ston", "Aton", "Tton"], "lon": [0, 9, 20], "lat": 5})
ROUTES = pd.DataFrame({"origin": list("SSA"), "destination": list("TAT"), "fare": [100, 114, 114.72]})


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr(pages, "data_uri", lambda *_: "data:image/svg+xml;base64,PHN2Zy8+")


def study(routes=ROUTES, **settings):
    return Study(AIRPORTS, routes, origin="S", destination="T", fare_field="fare", **settings)


def briefing(result, folder):
    return Briefing(result.write_briefing(folder / "briefing.html"))


def said(of, today=date(2026, 12, 24)):
    return " ".join(premises(Basis.of(of.solve(0).answer.game, [], False), today))


def test_placeholders_are_told_from_the_analysts_own_numbers():
    assert "chances of detection are placeholders, not measurements, such as 5.0%" in said(study())
    assert "The penalty of 1,000 is a placeholder." in said(study(model="pmm"))
    some = study(model="dmm", p_base=0.02, p_trained=0.04, p_flight=0.3, cost_flight=9)
    assert "not measurements: detection with airport screening. Some costs" in said(some)
    assert "placeholder" not in said(some.replace(p_airport=0.1, cost_training=1, cost_airport=2))


@pytest.mark.parametrize(
    ("columns", "age"),
    [
        ({}, "The routes carry no date"),
        ({"source": "OpenFlights (ODbL), June 2014"}, "date from June 2014, over 12 years ago"),
        ({"as_of": "2026-08"}, "The routes date from August 2026."),
        ({"as_of": ["2026-08", None, date(2025, 12, 1)]}, "December 2025, over 1 year ago"),
        ({"as_of": 2019}, "date from 2019, over 7 years ago"),
        ({"as_of": "lately"}, "The routes carry no date"),
    ],
)
def test_the_age_of_the_routes(columns, age):
    assert age in said(study(ROUTES.assign(**columns)))


def test_every_kind_says_what_it_assumes_on_its_first_page(tmp_path, diamond, analyse):
    header = Briefing.of(analyse(diamond(Model.PMM)), tmp_path, title="Plan <B>", currency="KES").sections[
        "header"
    ]
    assert header.startswith("Plan <B> ") and "\xa0KES" in header
    assert "are placeholders" in header and "The routes carry no date" in header


def test_a_near_tie_gives_the_range_of_detection(tmp_path):
    # Direct: 100 + 320. By way of A, with T screened: 228.72 + 192.50, which is 1.22 more.
    result = study(model="pmm", eligible="T", currency="$").solve(340)
    page = briefing(result, tmp_path)
    assert page.finding == "Spending $340 raises the trafficker's expected cost from $150 to $420 a trip."
    assert (
        "only $1.22 more to fly Ston (S) → Aton (A) → Tton (T), where the chance of detection is 19%. "
        "So read that chance as 19% to 32%."
    ) in page.sections["header"]
    assert "Chance of detection 19% to 32% was 5%" in page.sections["header"]
    assert page.row("His choice under") == ["S → T Ston, Tton", "32%", "100", "320", "420"]
    assert "Fare ($)" in page.text and "Amounts are in $." in page.text
    game, plan = result.answer.game, result.answer.solution.plan
    assert find_near_ties(replace(game, penalty_multiplier=0.5), plan) is None
    assert find_near_ties(replace(game, model=Model.DMM), plan) is None


def test_inputs_with_more_digits_get_more_and_a_target_keeps_its_own(tmp_path):
    assert "from 5.5% to 20.0%" in briefing(study(model="dmm", p_base=0.055).solve(280), tmp_path).finding
    assert "target of 14.5%" in briefing(study(model="dmm").minimum_budget(0.145), tmp_path).finding


def test_rounding_keeps_two_digits_of_a_chance_and_four_of_a_cost_and_all_of_a_sum():
    with written(round_costs=True, round_probabilities=True):
        chances = [format_probability(each) for each in (0, 0.004, 0.0975, 0.1925, 0.986, 0.9996, 1)]
        assert chances == ["0%", "0.4%", "9.8%", "19%", "98.6%", "99.96%", "100%"]
        assert list(map(format_cost, (1.22, 1159.88, 28_456_789))) == ["1.22", "1,160", "28,460,000"]
        assert format_money(1159.88) == "1,159.88"
        for model, values, texts in (
            (Model.DMM, (0.32, 0.324), ["32.0%", "32.4%"]),
            (Model.PMM, (250_010, 250_040), ["250,010", "250,040"]),
        ):
            assert list(map(side_by_side(model, *values), values)) == texts
    assert format_cost(1159.88) == "1,159.88"


def test_a_comparison_uses_no_acronym_and_reports_ties(tmp_path, diamond):
    def first_page(game, budget):
        page = Briefing.of(compare(game, budget, Options(), Monitor()), tmp_path)
        text = page.sections["header"] + page.sections["map"]
        assert not re.search("NTM|DMM|PMM|DJA|regret", text)
        return text

    some = first_page(diamond(Model.DMM), 380)
    assert "the safest plans tie: plan for a trafficker who avoids detection, or one who balances" in some
    assert "plan for a trafficker who takes the cheapest route and meet one who" in some
    every = first_page(game_over({("S", "T"): 1}, Model.DMM), 400)
    assert "the plans tie" in every and "one and the same plan" in every and "mistake" not in every
