"""Drawing days from shares, and the sheets and calendars that carry them."""

import pickle
import random
import shutil
from collections import Counter
from datetime import date, timedelta
from itertools import count

import icalendar
import numpy as np
import pandas as pd
import pytest

from support.briefings import Briefing
from support.full_disk import disk_full_at, files_in
from wti_plugin import Cancelled, InputError, Monitor, Study, TooLargeError, draw_roster, load_sample
from wti_plugin.core.notation import how_often

SHARES = {"A-HKG": 0.7, "B-HKG": 0.55, "C-HKG": 0.05, "D-HKG": 0.7, "A-DXB": 0.5, "B-DXB": 1.0}


def flights(shares=SHARES, **columns):
    origins, destinations = zip(*(name.split("-") for name in shares))
    return pd.DataFrame(
        {"origin": origins, "destination": destinations, "share": list(shares.values()), **columns}
    )


def draw(table=None, **keywords):
    return draw_roster(
        flights() if table is None else table, **{"start_date": "2027-01-01", **keywords}, monitor=Monitor()
    )


def by_day(duties):
    """Days by flights: whether it is screened."""
    return pd.crosstab(duties.date, duties.origin + "-" + duties.destination)


@pytest.mark.parametrize("seed", [1, None])
def test_every_share_is_met_within_the_teams_and_no_day_foretells_another(seed):
    days = 4000
    screened = by_day(draw(days=days, seed=seed).output)
    # Seven standard errors, so that the unseeded run fails less than once in a billion.
    close = 7 * 0.5 / days**0.5
    assert screened.mean().to_dict() == pytest.approx(SHARES, abs=close)
    assert set(screened.filter(like="HKG").sum(axis=1)) == {2}
    assert set(screened.filter(like="DXB").sum(axis=1)) == {1, 2}
    assert abs(screened["A-HKG"].corr(screened["A-DXB"])) < 2 * close
    assert max(abs(screened["A-DXB"].autocorr(lag)) for lag in (1, 2, 7)) < 2 * close
    # In a fixed order, some pairs of flights would never share a day.
    assert (screened.T @ screened).to_numpy().min() > 0


def test_arrivals_and_departures_share_their_airports_team_even_if_shares_were_rounded():
    table = flights({"A-B": 0.3333334, "C-B": 0.3333334, "B-D": 0}, exit_share=[0, None, 0.3333334])
    duties = draw(table, days=300, seed=0).output
    assert len(duties) == duties.date.nunique() == 300
    assert set(zip(duties.airport, duties.origin, duties.screen_at)) == {
        ("B", "A", "arrival"),
        ("B", "C", "arrival"),
        ("B", "B", "departure"),
    }


def test_a_seed_repeats_whatever_the_order_the_period_and_the_other_airports():
    first = draw(days=30, seed=0)
    assert "whoever knows the seed knows the roster" in first.warnings[0]
    assert first.output.equals(draw(flights()[::-1], days=30, seed=0).output)
    assert not first.output.equals(draw(days=30, seed=1).output)
    later = draw(flights()[:4], start_date=date(2027, 1, 11), days=20, seed=0).output
    assert (
        later.values.tolist()
        == first.output.query("airport == 'HKG' and date > '2027-01-10'").values.tolist()
    )


def test_without_a_seed_no_generator_is_used_or_kept(monkeypatch):
    monkeypatch.setattr(random.Random, "random", None)
    results = []
    for _ in range(2):
        random.seed(1)
        np.random.seed(1)
        results.append(draw(days=100))
    assert not results[0].output.equals(results[1].output)
    assert not results[0].warnings
    assert b"random" not in pickle.dumps(results[0]).lower()


def test_it_starts_today_for_four_weeks():
    before = date.today()
    days = draw(start_date=None).answer.days
    assert before <= days[0] <= date.today() and days[-1] - days[0] == timedelta(27)


@pytest.mark.parametrize("model", ["dmm", "pmm"])
def test_couriers_who_fly_on_drawn_days_meet_the_claimed_detection(model):
    sample, days, couriers = load_sample(), 1500, 200
    study = Study(sample.airports, sample.routes, origin="JNB", destination="HKG", fare_field="fare")
    roster = study.roster(900, model=model, penalty=5000, teams=5, exit_checks=True, monitor=Monitor())
    assert roster.objective > roster.fixed_objective
    drawn = roster.draw(days=days, seed=3, monitor=Monitor())
    assert drawn.output.groupby(["date", "airport"]).size().max() <= 5
    airports, rng = roster.airports.set_index("code"), np.random.default_rng(0)
    on_duty = {
        key: set(rows.date) for key, rows in drawn.output.groupby(["origin", "destination", "airport"])
    }

    def caught(origin, destination, at):
        here = airports.loc[at]
        hall = here.exit_scr if at == origin else here.screened
        team = np.array([str(day) in on_duty.get((origin, destination, at), ()) for day in drawn.answer.days])
        chance = np.where(team, 0.32 if hall else 0.2, 0.15 if hall else 0.1 if here.trained else 0.05)
        return rng.random((couriers, days)) < chance

    for path in roster.paths.query("scenario == 'after'").itertuples():
        codes = path.itinerary.split("-")
        checks = [caught(*codes[:2], codes[0]), *(caught(a, b, b) for a, b in zip(codes, codes[1:]))]
        stopped = np.any(checks, axis=0).mean()
        assert stopped == pytest.approx(path.detection, abs=0.008)
        assert (stopped if model == "dmm" else path.fare + 5000 * stopped) >= roster.objective * 0.975


HOSTILE = '<script>x</script>, a;b\\x "é漢字" ' + "ü" * 60


def test_each_sheet_and_calendar_holds_its_own_airports_duties_as_text(tmp_path):
    table = flights({"A-HKG": 0.5, "=1+1-HKG": 0.5, "Q-../X": 0.5, "R-..\\X": 1})
    cities = pd.DataFrame({"code": ["HKG", "A"], "city": [HOSTILE, "One\r\nEND:VEVENT"]})
    drawn = draw(table, days=10, seed=5, title=HOSTILE, plan_airports=cities)
    sheets, calendars = drawn.write_sheets(tmp_path / "d.html"), drawn.write_calendar(tmp_path / "d.ics")
    assert {*tmp_path.iterdir()} == {
        *sheets.values(),
        *calendars.values(),
        tmp_path / "d.html",
        tmp_path / "d.ics",
    }
    assert len(set(sheets.values())) == 3
    index, sheet = Briefing(tmp_path / "d.html"), Briefing(sheets["HKG"])
    assert {value for name, value in index.attributes if name == "href"} == {
        f"./{each.name}" for each in sheets.values()
    }
    assert "script" not in sheet.tags | index.tags and HOSTILE in sheet.text
    own = drawn.output.query("airport == 'HKG'")
    assert [(row[0][-10:], row[1].strip(")").split("(")[-1]) for row in sheet.rows[1:]] == [
        *zip(own.date, own.origin)
    ]
    assert "../X" not in sheet.text and "HKG" not in sheets["../X"].read_text("utf-8")
    assert "Drawn with a seed" in sheet.text

    content = (tmp_path / "d.ics").read_bytes()
    assert max(len(line.decode().encode()) for line in content.split(b"\r\n")) == 75
    events = icalendar.Calendar.from_ical(content).walk("VEVENT")
    assert [str(each.decoded("dtstart")) for each in events] == drawn.output.date.tolist()
    assert {each.decoded("dtend") - each.decoded("dtstart") for each in events} == {timedelta(1)}
    assert len({each["uid"] for each in events}) == len(events) and not any(each.errors for each in events)
    assert rb"DESCRIPTION:<script>x</script>\, a\;b\\x " in content
    assert {str(each["description"]).split("\nDrawn")[0] for each in events} == {HOSTILE}
    events = icalendar.Calendar.from_ical(calendars["HKG"].read_bytes()).walk("VEVENT")
    assert Counter(str(each["location"]) for each in events) == {f"{HOSTILE} (HKG)": 10}


@pytest.mark.parametrize(
    ("table", "keywords", "message"),
    [
        (flights({"A-B": 43}), {}, "row 0, column 'share': Share of days must be between 0 and 1, but is 43"),
        (flights({"A-B": "often"}), {}, "row 0, column 'share': 'often' is not a number"),
        (flights({"-B": 0.5}), {}, "column 'origin': a screened flight needs an airport code"),
        (flights({"A-B": 0.5, "a-b": 0.25}), {}, "A-B has the value 0.25 here, but 0.5"),
        (flights(teams=[2] * 4 + [1] * 2), {}, "column 'teams': the shares at DXB add up to 1.5"),
        (flights(min_budget=500), {}, "comes from a sweep"),
        (flights(year=[1, 1, 1, 1, 1, 1]).drop(columns="origin"), {}, "no field or column named 'origin'"),
        (flights(), {"start_date": "31/02/2027"}, "must be a date such as"),
        (flights(), {"start_date": "9999-12-30"}, "past the year 9999"),
        (flights(), {"days": 0}, "Number of days must be between 1 and"),
        (flights(), {"seed": 1.5}, "must be a whole number"),
    ],
)
def test_bad_input_is_named(table, keywords, message):
    with pytest.raises(InputError, match=message):
        draw(table, **keywords)


def test_too_many_duties_are_refused_before_any_is_drawn():
    with pytest.raises(TooLargeError, match="Draw fewer days"):
        draw(flights({f"A{at}-B": 1 for at in range(30)}), days=100_000)


def test_a_fixed_plan_and_an_empty_one_are_drawn_with_a_warning():
    fixed = draw(flights(screened=[1, 0, 0, 0, 0, 0]).drop(columns="share"), days=3)
    assert fixed.duty_count == 3 and "no surprise" in fixed.warnings[0]
    empty = draw(flights({"A-B": 0}))
    assert empty.output.empty and "no duties" in empty.warnings[0]


def test_a_flight_with_no_share_is_named():
    drawn = draw(flights({"A-B": 0.5, "C-B": None}))
    assert set(drawn.output.origin) == {"A"} and "so they are not screened: C-B" in drawn.warnings[0]


def test_shares_in_words():
    assert [how_often(each) for each in (1, 0.97, 0.43, 0.16, 0.1, 0.0041, 1e-5)] == [
        "every day",
        "nearly every day",
        "about 3 days in 7",
        "about 1 day in 7",
        "about 1 day in 10",
        "about 1 day in 200",
        "hardly ever",
    ]


WRITERS = [("write_sheets", "html"), ("write_calendar", "ics")]


@pytest.mark.parametrize(("write", "suffix"), WRITERS)
def test_a_new_draw_replaces_the_last_ones_files_and_no_others(tmp_path, write, suffix):
    first = draw(flights({"A-HKG": 0.5, "A-../X": 0.5, "A-..X": 0.5, f"A-{'Y' * 50}": 1, "A-DOH": 1e-12}))
    getattr(first, write)(tmp_path / f"d-JAN.{suffix}")
    (tmp_path / f"d-NOTES.{suffix}").write_text("mine")
    others = files_in(tmp_path)
    own = getattr(first, write)(tmp_path / f"d.{suffix}")["HKG"]
    others[f"d-HKG-2.{suffix}"] = shutil.copy(own, tmp_path / f"d-HKG-2.{suffix}").read_bytes()
    getattr(draw(flights({"A-HAN": 0.5})), write)(tmp_path / f"d.{suffix}")
    assert set(files_in(tmp_path)) == {*others, f"d.{suffix}", f"d-HAN.{suffix}"}


@pytest.mark.parametrize(("write", "suffix"), WRITERS)
def test_a_cancel_or_a_full_disk_leaves_the_last_draw_whole(tmp_path, write, suffix):
    getattr(draw(), write)(tmp_path / f"d.{suffix}")
    before, longer, asked = files_in(tmp_path), getattr(draw(days=400), write), count()
    with pytest.raises(Cancelled):
        longer(tmp_path / f"d.{suffix}", Monitor(is_cancelled=lambda: next(asked) > 100))
    with disk_full_at(20_000), pytest.raises(InputError, match="Could not write"):
        longer(tmp_path / f"d.{suffix}")
    assert files_in(tmp_path) == before


def test_a_calendar_with_no_duty_has_a_component_but_no_event(tmp_path):
    files = draw(flights({"A-B": 1e-12}), days=3, seed=0).write_calendar(tmp_path / "d.ics")
    for file in (files["B"], tmp_path / "d.ics"):
        (free,) = icalendar.Calendar.from_ical(file.read_bytes()).subcomponents
        assert (free.name, free.decoded("dtend").date(), free.errors) == ("VFREEBUSY", date(2027, 1, 3), [])
