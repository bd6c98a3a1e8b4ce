"""A portfolio's briefing and tables say what each corridor relies on, and stay short with many."""

import pandas as pd
import pytest

from support.briefings import Briefing
from wti_plugin import Study
from wti_plugin.report import page as pages


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr(pages, "data_uri", lambda *_: "data:image/svg+xml;base64,PHN2Zy8+")


def portfolio(places, flights, corridors, budget, **settings):
    """`places` gives each airport's longitude. It is alone in its country."""
    airports = pd.DataFrame({"code": list(places), "lon": list(places.values()), "lat": 5})
    routes, ends = (
        pd.DataFrame([each.split("-") for each in pairs], columns=["origin", "destination"])
        for pairs in (flights, corridors)
    )
    study = Study(airports.assign(country=airports.code + "land"), routes, corridors=ends, model="dmm")
    return study.portfolio(budget, **settings)


def briefing(result, folder):
    return Briefing(result.write_briefing(folder / "b.html"))


def test_a_country_that_spares_the_worst_corridor_still_has_its_stake(tmp_path):
    places = {"S": 0, "T": 10, "U": 20, "H": 30, "V": 40}
    result = portfolio(places, ["S-T", "U-H", "H-V"], ["S-T", "U-V"], 1020)
    # S-T stops at 32%, and U-V reaches 1 - 0.68², or 1 - 0.68 × 0.95 without Hland.
    hland = result.countries.set_index("country").loc["Hland"]
    assert (hland.value_lost, hland.corridors, hland.serves) == (0, 1, "U-V")
    assert hland.gain_share == pytest.approx((0.5376 - 0.354) / (0.27 + 0.5376 - 0.0975))
    stake = result.stakes.query("code == 'H'").iloc[0]
    assert (stake.corridor, stake.after, stake.value_left) == ("U-V", 0.5376, 0.354)
    assert briefing(result, tmp_path).row("Hland") == ["340", "1", "U–V 54% → 35%", "26%"]
    assert result.hubs.empty


def test_the_headline_gives_what_holds_and_warns_of_the_road(tmp_path):
    places = {"S": 0, "T": 10, "N": 10.5, "A": 30, "U": 40}
    result = portfolio(places, ["S-T", "S-A", "A-T", "U-T", "S-N"], ["S-T", "U-T"], 380, max_legs=1)
    page = briefing(result, tmp_path)
    assert page.finding.endswith("on the worst corridor from 5% to 19%.")
    assert result.summary()[-1].endswith("from 5.0% to 19.2%.")
    assert "Within the corridors the figure is 32%" in page.sections["header"]
    assert "gain on S–T. To plan for that, set “Road from the last airport" in page.sections["header"]
    assert page.row("S–T")[-2:] == ["32%", "19%"]
    assert result.output.road_risk.tolist() == ["S-N", None]
    assert set(result.detours.scenario) == {"leak", "road_risk"}


def test_many_corridors_are_folded_away_and_their_lists_cut(tmp_path):
    places = {"T": 170, **{f"FROM{at}": 3 * at for at in range(40)}}
    flights = [f"{code}-T" for code in list(places)[1:]]
    result = portfolio(places, flights, flights, 300, aim="weighted_sum")
    page = briefing(result, tmp_path)
    assert "the 15 corridors of most weight, out of 40" in page.sections["map"]
    assert "details" in page.tags and sum(row[0].startswith("FROM") for row in page.rows) == 40
    assert page.row("Tland")[1] == "40" and page.row("Tland")[2].count("→") == 2
    (serves,) = result.hubs.serves
    assert len(serves) < 254 and serves.endswith("…") and len(result.stakes) == 80
