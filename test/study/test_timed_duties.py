"""The draw on a timetable: real services, exact shares, and no team in two places."""

import os
import random
import re
from collections import Counter
from datetime import date, datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from icalendar import Calendar

from wti_plugin import InputError, Monitor, Study, compare_plans, draw_roster
from wti_plugin.core.duties import Post, teams_for
from wti_plugin.core.timed_duties import Slot, draw_timed_duties, overlaps, slots_by_airport
from wti_plugin.data.timetables.reader import read_timetable

MONDAY = "2027-01-04"
TIMETABLE = pd.DataFrame(
    [
        ("CX 700", "BKK", "HKG", "23:30", "daily"),
        ("ET 672", "ADD", "HKG", "0005", "1.3.5.."),
        ("CX 749", "HKG", "JNB", "00:45", "daily"),
        ("CX 702", "BKK", "HKG", "9:00 am", "Mon-Fri"),
    ],
    columns=["flight", "origin", "destination", "time", "days"],
)
AIRPORTS = {
    "code": ["HKG", "BKK", "MFM"],
    "city": ["Hong Kong", "Bangkok", "Macau"],
    "screened": [1, 0, 0],
    "exit_scr": [0, 0, 1],
}


def roster(bkk=0.5, add=0.25, jnb=0.25, **more):
    ends = {"origin": ["BKK", "ADD", "HKG"], "destination": ["HKG", "HKG", "JNB"]}
    return pd.DataFrame({**ends, "share": [bkk, add, 0], "exit_share": [0, 0, jnb], **more})


def drawn(plan=None, **keywords):
    usual = {"timetable": TIMETABLE, "start_date": MONDAY, "days": 7}
    return draw_roster(roster() if plan is None else plan, **{**usual, **keywords})


def assert_no_team_is_in_two_places(duties, minutes, teams):
    ends = {}
    for start, duty in sorted((d.day.toordinal() * 1440 + d.starts(minutes), d) for d in duties):
        assert 1 <= duty.team <= teams and ends.get((duty.post.airport, duty.team), 0) <= start
        ends[duty.post.airport, duty.team] = start + minutes


def assert_counts_fit(counts, chances, runs):
    """No count is further from its expectation than a one in a million event, and together they fit."""
    from scipy.stats import binom

    assert np.minimum(binom.cdf(counts, runs, chances), binom.sf(counts - 1, runs, chances)).min() > 1e-6
    open_ = (chances > 0) & (chances < 1)
    errors = (counts - runs * chances)[open_] ** 2 / (runs * chances * (1 - chances))[open_]
    assert 0.3 < errors.mean() < 2


@pytest.mark.parametrize("seed", range(3))
def test_each_service_comes_up_with_its_share_and_within_the_fewest_teams(seed):
    chance = random.Random(seed)
    posts = [Post(f"A{n}", "HKG", False) for n in range(7)]
    shares = dict(zip(posts, [1, 1 / 3, 2 / 3, 0.5, *(chance.uniform(0.05, 0.95) for _ in range(3))]))
    starts = sorted(1440 * 700_000 + chance.randrange(0, 600, 10) for _ in range(30))
    slots = [Slot(start, start + 60, chance.choice(posts), str(n)) for n, start in enumerate(starts)]
    at_once = [[n for n, s in enumerate(slots) if s.start <= start < s.end] for start in starts]
    assert {frozenset(each) for each in overlaps(slots)} == {
        frozenset(one) for one in at_once if not any(set(one) < set(other) for other in at_once)
    }
    teams, counts = teams_for(max(sum(shares[slots[n].post] for n in each) for each in at_once)), Counter()
    for run in range(600):
        duties = draw_timed_duties(shares, {"HKG": slots}, {"HKG": teams}, run, Monitor())
        assert_no_team_is_in_two_places(duties, 60, teams)
        counts.update(int(duty.flight) for duty in duties)
    chances = np.array([shares[slot.post] for slot in slots])
    assert_counts_fit(np.array([counts[n] for n in range(len(slots))]), chances, 600)


def test_duties_are_the_timetables_services():
    rows = drawn(roster(1, 1, 1), days=2).output
    assert rows[["date", "time", "flight", "screen_at"]].values.tolist() == [
        ["2027-01-04", "00:05", "ET 672", "arrival"],
        ["2027-01-04", "00:45", "CX 749", "departure"],
        ["2027-01-04", "09:00", "CX 702", "arrival"],
        ["2027-01-04", "23:30", "CX 700", "arrival"],
        ["2027-01-05", "00:45", "CX 749", "departure"],
        ["2027-01-05", "09:00", "CX 702", "arrival"],
        ["2027-01-05", "23:30", "CX 700", "arrival"],
    ]


def test_one_team_meets_shares_that_add_up_to_one_across_midnight():
    result = drawn(roster(0.3333334, 0.3333334, 0.3333334, teams=1, exit_teams=1), days=700)
    assert_no_team_is_in_two_places(result.answer.duties, 60, 1)
    assert 150 < (result.output["flight"] == "CX 749").sum() < 320


def test_shares_that_cannot_be_met_name_the_moment_and_the_teams():
    plan = roster(0.75, teams=1, exit_teams=1)
    with pytest.raises(
        InputError, match=r"HKG on 2027-01-06 at 00:05.*1\.25.*at once: 2.*CX 700, CX 749, ET"
    ):
        drawn(plan)
    assert drawn(plan, teams=2).duty_count and drawn(plan, duty_minutes=15).duty_count


def test_only_a_seed_repeats_a_draw():
    assert drawn(seed=1).answer.duties == drawn(seed=1).answer.duties
    random.seed(1)
    first = drawn(days=60).answer.duties
    random.seed(1)
    assert drawn(days=60).answer.duties != first


def test_what_the_timetable_lacks_is_told():
    assert "ADD-HKG" in drawn(start_date="2027-01-05", days=1).warnings[0]
    season = TIMETABLE.assign(valid_from="2027-01-01", valid_to="2027-01-05")
    partly = drawn(roster(1, 1, 1), timetable=season)
    assert partly.output["date"].max() == "2027-01-05" and "outside every season" in partly.warnings[-1]
    with pytest.raises(InputError, match="outside every season"):
        drawn(timetable=season, start_date="2027-02-01")
    with pytest.raises(InputError, match="no service on any flight"):
        drawn(timetable=TIMETABLE.replace("HKG", "MFM"))


def test_days_beyond_a_dated_timetable_are_marked(tmp_path):
    dated = {"date": [MONDAY, "2027-01-10"], "time": ["9:00", "9:00"], "origin": ["BKK", "BKK"]}
    result = drawn(roster(1, 0, 0), timetable=dated, timetable_airport="HKG", days=8)
    assert result.output["date"].tolist() == [MONDAY, "2027-01-10", "2027-01-11"]
    assert "does not cover: 1, from 2027-01-11" in result.warnings[-1]
    assert result.write_sheets(tmp_path / "d.html")["HKG"].read_text("utf-8").count("still operate") == 1


def test_sheets_and_calendars_say_when_who_and_what(tmp_path):
    plan = roster(1, 0, 1, product=["<b>ivory</b>, scales", None, None])
    result = drawn(plan, plan_airports=AIRPORTS, days=1)
    sheets, calendars = result.write_sheets(tmp_path / "d.html"), result.write_calendar(tmp_path / "d.ics")
    sheet = sheets["HKG"].read_text("utf-8")
    for said in ("23:30–00:30", "CX 700", "from Bangkok (BKK)", "&lt;b&gt;ivory", "<time>2027-01-03"):
        assert said in sheet
    assert "whole airport's arrivals" in sheet and "departures" in sheets["MFM"].read_text("utf-8")
    whole, *events = Calendar.from_ical(calendars["HKG"].read_bytes()).walk("VEVENT")
    assert (whole.decoded("DTSTART"), whole.decoded("DTEND")) == (date(2027, 1, 4), date(2027, 1, 5))
    starts = [event.decoded("DTSTART") for event in events]
    assert starts == [datetime(2027, 1, 3, 23, 45), datetime(2027, 1, 4, 9), datetime(2027, 1, 4, 23, 30)]
    assert {event.decoded("DTEND") - start for event, start in zip(events, starts)} == {timedelta(hours=1)}
    assert events[2]["SUMMARY"] == "HKG, team 1: CX 700. Arrives 23:30 from Bangkok (BKK)"
    assert "Look for: <b>ivory</b>, scales" in events[2]["DESCRIPTION"]
    everything = Calendar.from_ical((tmp_path / "d.ics").read_bytes()).walk("VEVENT")
    assert len({event["UID"] for event in everything}) == len(everything) == 5


def test_a_sheet_lists_duties_in_the_order_that_they_start(tmp_path):
    sheet = (
        drawn(roster(1, 0, 1), duty_minutes=120).write_sheets(tmp_path / "d.html")["HKG"].read_text("utf-8")
    )
    monday = sheet.split("<time>2027-01-04")[1].split("<time>")[0]
    assert re.findall(r"(\d\d:\d\d)–", monday) == ["09:00", "22:45", "23:30"]


def test_a_plan_over_years_is_drawn_for_one():
    plan = pd.concat([roster(1, 0, 0, year=1, cal_year=2027), roster(0, 1, 0, year=2, cal_year=2028)])
    with pytest.raises(InputError, match=r"several plans.*\(YEAR\)"):
        drawn(plan)
    assert (
        set(drawn(plan, year=2).output["origin"]) == set(drawn(plan, year=2028).output["origin"]) == {"ADD"}
    )
    with pytest.raises(InputError, match="no row for the year 3"):
        drawn(plan, year=3)


def test_a_new_draw_removes_the_sheet_of_an_airport_that_was_only_screened_as_a_whole(tmp_path):
    drawn(plan_airports=AIRPORTS).write_sheets(tmp_path / "d.html")
    drawn().write_sheets(tmp_path / "d.html")
    assert sorted(each.name for each in tmp_path.iterdir()) == ["d-HKG.html", "d.html"]


def national(timetable, **keywords):
    """Three equal flows into Hong Kong, and the money to screen everything."""
    codes = ["HKG", "BKK", "ADD", "NBO"]
    airports = {
        "code": codes,
        "country": ["HK", "TH", "ET", "KE"],
        "lon": [114, 101, 39, 37],
        "lat": [22, 14, 9, -1],
    }
    routes = pd.DataFrame({"origin": codes[1:], "destination": "HKG"})
    flows = routes.assign(product=["turtles", "ivory", "scales"], weight=[3, 2, 1])
    study = Study(pd.DataFrame(airports), routes, corridors=flows, country="HK", monitor=Monitor())
    return study.national_plan(**{"budget": 5000, "roster": True, "gap": 0, **keywords}, timetable=timetable)


def planned(result):
    return {row.origin: row.share for row in result.routes.itertuples()}


def arrivals(*rows):
    return pd.DataFrame(rows, columns=["origin", "time", "days"]).assign(destination="HKG")


def test_the_plan_shares_a_team_only_where_duties_overlap_and_screens_no_route_without_a_service():
    timetable = arrivals(("BKK", "23:40", "7"), ("ADD", "00:20", "1"), ("MFM", "12:00", "1"))
    result = national(timetable, teams=1)
    assert planned(result) == pytest.approx({"BKK": 1, "ADD": 0, "NBO": 0})
    assert all(any(name in each for each in result.warnings) for name in ("NBO-HKG", "MFM-HKG"))
    brief = national(timetable, teams=1, duty_minutes=40)
    assert planned(brief) == pytest.approx({"BKK": 1, "ADD": 1, "NBO": 0})
    assert brief.airports.set_index("code").loc["HKG", "teams_used"] == 1
    assert brief.draw(start_date=MONDAY, days=7).output["product"].tolist() == ["ivory", "turtles"]
    with pytest.raises(InputError, match=r"Give a timetable \(TIMETABLE\)"):
        draw_roster(brief.routes)
    assert "were 40" in draw_roster(brief.routes, timetable=timetable, teams=2).warnings[-1]
    assert planned(national(timetable)) == pytest.approx({"BKK": 1, "ADD": 1, "NBO": 0})


def test_two_services_of_one_route_at_once_halve_its_share():
    timetable = arrivals(("BKK", "10:00", "1"), ("BKK", "10:30", "1"), ("ADD", "15:00", "1"))
    assert planned(national(timetable, teams=1)) == pytest.approx({"BKK": 0.5, "ADD": 1, "NBO": 0})
    fixed = national(timetable, teams=1, roster=False)
    assert fixed.routes.query("screened")["origin"].tolist() == ["ADD"]
    years = national(timetable, teams=1, budget=None, budgets=[200, 5000])
    assert not years.draw(1).duty_count and years.draw(2).duty_count


def test_the_plan_holds_on_the_days_that_repeat_a_dated_timetables_last_week():
    """Only there does Sunday night's flight meet Monday morning's."""
    dated = {"date": [MONDAY, "2027-01-10"], "time": ["00:10", "23:50"], "origin": ["ADD", "BKK"]}
    result = national(dated, teams=1, timetable_airport="HKG")
    assert planned(result)["ADD"] == 0 and result.draw(start_date="2027-03-01").duty_count == 4


def test_hong_kongs_94_days_meet_every_share_and_every_teams_limit(data_dir):
    if not (path := data_dir / "raw/traffic/hong-kong-timetable.csv").exists():
        pytest.skip("WTI_DATA has no timetable of Hong Kong")
    timetable, chance = read_timetable(path, Monitor(), "HKG"), random.Random(0)
    assert len(timetable.days) == 94 and timetable.per_week()["HKG", "JNB"] == pytest.approx(7)
    shares = {post: chance.uniform(0.1, 1) for post in chance.sample(sorted(timetable.posts), 25)}
    slots = slots_by_airport(shares, timetable, timetable.days, 60, Monitor())
    own, teams = slots["HKG"], 3
    peak = max(sum(shares[own[at].post] for at in clique) for clique in overlaps(own))
    shares = {post: share * teams / peak for post, share in shares.items()}
    runs, counts = 20 * int(os.environ.get("WTI_SEEDS", 1)), Counter()
    for seed in range(runs):
        duties = draw_timed_duties(shares, slots, {"HKG": teams}, seed, Monitor())
        assert_no_team_is_in_two_places(duties, 60, teams)
        counts.update(duty[:4] for duty in duties)
    by_service = np.array([counts.pop(slot.duty(1)[:4], 0) for slot in own])
    assert not counts
    assert_counts_fit(by_service, np.array([shares[slot.post] for slot in own]), runs)
    services = Counter(slot.post for slot in own)
    by_route = np.array([by_service[[slot.post == post for slot in own]].sum() for post in services])
    assert_counts_fit(
        by_route, np.array([shares[p] for p in services]), runs * np.array([*services.values()])
    )


def test_plans_on_different_timetables_are_said_to_differ():
    plans = [national(arrivals(("BKK", time, "1"))) for time in ("10:00", "11:00")]
    assert "timetable" in compare_plans(plans).output


def test_a_roster_over_corridors_names_their_products():
    codes = ["HKG", "BKK", "ADD"]
    airports = pd.DataFrame({"code": codes, "lon": [114, 101, 39], "lat": [22, 14, 9]})
    routes = pd.DataFrame({"origin": codes[1:], "destination": "HKG"})
    study = Study(airports, routes, corridors=routes.assign(product=["turtles", "ivory"]), monitor=Monitor())
    duties = study.roster(5000).draw(timetable=TIMETABLE).output
    assert set(zip(duties["origin"], duties["product"])) == {("BKK", "turtles"), ("ADD", "ivory")}
