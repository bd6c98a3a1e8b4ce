"""The workbook that officers fill in, and what is read back from it."""

import random

import pandas as pd
import pytest
from scipy.stats import beta

from wti_plugin import InputError, draw_roster, review_duties
from wti_plugin.core.duties import Post
from wti_plugin.core.duty_review import Done, DutyReport, Tally

PLAN = {
    "origin": ["BKK", "ADD", "HKG"],
    "destination": ["HKG", "HKG", "JNB"],
    "share": [0.8, 0.5, 0],
    "exit_share": [0, 0, 0.4],
}
HEAD = "date,origin,destination,screen_at,done,searched,found"


def reviewed(tmp_path, *entries, head=HEAD):
    rows = [f"2027-01-{day:02},BKK,HKG,arrival,{each}" for day, each in enumerate(entries, 1)]
    (path := tmp_path / "duties.csv").write_text("\n".join([head, *rows]), "utf-8")
    return review_duties(path, PLAN)


def route(review, origin="BKK"):
    return review.routes.set_index("origin").loc[origin]


def test_an_empty_row_is_unknown_and_a_cancelled_flight_is_not_missed(tmp_path):
    review = reviewed(tmp_path, "yes,20,0", "✓,30,1", ",50,", "No,,", ",,", "?,n/a,", "cancelled,0,0")
    row = route(review)
    assert row[["done", "missed", "unknown", "cancelled", "searched", "found"]].tolist() == [
        3,
        1,
        2,
        1,
        100,
        1,
    ]
    assert row[["share", "share_low", "share_high"]].tolist() == pytest.approx([0.6, 0.4, 0.8 * 5 / 6])
    assert row["per_1000"] == 20 and not row["assumed"]
    assert "only one of searched and found: 1" in review.warnings[-1]
    silent = route(review, "HKG")
    assert (silent["exit_share"], silent["exit_low"], silent["assumed"]) == (0.4, 0, True)
    assert silent[["searched", "found", "per_1000", "high_1000"]].isna().all()


def test_no_find_still_has_an_interval(tmp_path):
    row = route(reviewed(tmp_path, "x,100,0", "oui,200,nil"))
    assert (row["per_1000"], row["low_1000"]) == (0, 0)
    assert row["high_1000"] == pytest.approx(1000 * beta.ppf(0.975, 1, 300), abs=1e-3)


@pytest.mark.parametrize("group", [1, 4])
def test_the_interval_holds_the_true_rate_even_if_couriers_travel_together(group):
    chance, post, held = random.Random(group), Post("BKK", "HKG", False), 0
    for _ in range(300):
        finds = [group * (chance.random() < 0.2) for _ in range(80)]
        rate = Tally([DutyReport(post, Done.YES, 20, found) for found in finds]).find_rate()
        held += rate.low <= group * 0.2 / 20 <= rate.high
    assert held >= 0.93 * 300


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("JL,,", "row 2, column 'done': 'JL'"),
        ("yes,3,4", "more were found"),
        ("no,20,0", "not done, yet"),
        ("yes,2.5,", "whole number"),
        ("yes,-1,", "between 0 and"),
        ("yes,20,ivory", "column 'found': 'ivory'"),
    ],
)
def test_an_entry_that_makes_no_sense_is_named(tmp_path, entry, said):
    with pytest.raises(InputError, match=said):
        reviewed(tmp_path, entry)


def test_a_duty_in_two_files_counts_once():
    blank = pd.DataFrame({"date": ["2027-01-04"], "origin": "BKK", "destination": "HKG", "done": None})
    filled = blank.assign(date="4 Jan 2027", done="no")
    review = review_duties([blank, filled, filled], PLAN)
    assert (review.duty_count, review.missed_count) == (1, 1)
    with pytest.raises(InputError, match="listed twice"):
        review_duties([filled, blank.assign(done="yes")], PLAN)


def test_the_workbook_goes_out_and_comes_back_and_is_never_written_over(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    times = {
        "flight": ["=1+1 & <x>"],
        "origin": ["BKK"],
        "destination": ["HKG"],
        "time": [900],
        "days": [1234567],
    }
    plan = {**PLAN, "share": [1, 0, 0], "exit_share": [0, 0, 0]}
    drawn = draw_roster(plan, timetable=times, days=4, plan_airports={"code": ["BKK"], "city": ["Bangkok"]})
    drawn.write_workbook(path := tmp_path / "duties.xlsx")
    own = drawn.write_workbook(path)["HKG"]
    assert review_duties(own, plan).unknown_count == 4
    sheet = (book := openpyxl.load_workbook(own)).active
    cells = {head.value: cell for head, cell in zip(sheet[1], sheet[2])}
    assert (cells["flight"].value, cells["flight"].data_type) == ("=1+1 & <x>", "s")
    assert (cells["city"].value, cells["time"].value, cells["team"].value) == ("Bangkok", "09:00", 1)
    for below, entries in enumerate([(True, 20, 1), ("no",), ("Yes ", "20", 0)]):
        for name, value in zip(("done", "searched", "found"), entries):
            cells[name].offset(below).value = value
    sheet.insert_rows(1, 2)
    sheet["A1"] = "Week 1, red shift"
    sheet.append(["Total"])
    book.save(own)
    row = route(review_duties(own, plan))
    assert row[["share", "unknown", "per_1000"]].tolist() == pytest.approx([2 / 3, 1, 25])
    with pytest.raises(InputError, match="has been filled in"):
        drawn.write_workbook(path)
    draw_roster({"origin": ["HKG"], "destination": ["BKK"]}).write_workbook(path)
    assert sorted(each.name for each in tmp_path.iterdir()) == ["duties-BKK.xlsx", own.name, path.name]
