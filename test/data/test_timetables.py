"""Timetables as airports and airlines write them."""

from datetime import date, datetime, time

import pytest

from wti_plugin import InputError, Monitor
from wti_plugin.core.duties import Post
from wti_plugin.data.airports import load_places
from wti_plugin.data.sources import load_table
from wti_plugin.data.timetables.clock_times import parse_times
from wti_plugin.data.timetables.reader import is_timetable, read_timetable
from wti_plugin.data.timetables.weekdays import parse_weekdays

MONDAY = date(2027, 1, 4)


@pytest.fixture
def read(tmp_path):
    def read(text, airport="", **options):
        (path := tmp_path / "times.csv").write_text(text.replace("|", "\n"), "utf-8")
        read.said = []
        read.monitor = Monitor(on_info=read.said.append)
        return read_timetable(path, read.monitor, airport, **options)

    return read


def services(timetable, day=MONDAY):
    return sorted(
        ("-".join(post[:2]), post.airport, f"{minute // 60:02}:{minute % 60:02}", flight)
        for schedule in timetable.schedules.values()
        for post, minute, flight in schedule.listed_on(day)
    )


@pytest.mark.parametrize(
    "column",
    [
        ["14:30", "0:05"],
        ["14:30:00", "00:05:00.000"],
        ["1430", "0005"],
        [1430, 5],
        ["2:30 PM", "12:05 a.m."],
        ["2.30pm", "12:05AM"],
        ["14h30", "0 h 05"],
        ["14.30", "00.05"],
        [14.3, 0.05],
        ["0,604166666666667", "0,00347222222222222"],
        [46391.6041666667, 46391.0034722222],
        [time(14, 30), datetime(1899, 12, 30, 0, 5)],
        ["2027-01-04T14:30:00+08:00", "4 Jan 2027 00:05"],
        ["04/01/2027 14:30", "Jan 4, 2027 12:05 AM"],
        ["1430 hrs", "0005L"],
    ],
)
def test_times_in_any_spelling(column):
    assert [each.minute for each in parse_times(column).values()] == [870, 5]


@pytest.mark.parametrize(
    "text", ["25:00", "14:60", "13:00 pm", "soon", "14:30-15:30", "14.305", "1e9", "9:5"]
)
def test_what_is_no_time_is_not_guessed(text):
    assert parse_times([text])[text] is None


@pytest.mark.parametrize(
    ("spellings", "days"),
    [
        (
            "135|1.35E+02|1.3.5..|1-3-5--|1-3-5|1,3,5|1 3 5|1030500|1010100|YNYNYNN|x-x-x--|M-W-F--"
            "|MWF|MoWeFr",
            "135",
        ),
        ("Mon Wed Fri|MON/WED/FRI|Mondays, Wednesdays and Fridays|lun. mer. ven.|Mo Mi Fr|L,X,V", "135"),
        (
            "1-5|Mon-Fri|Monday to Friday|weekdays|MTWTF--|X67|daily except Sat, Sun|du lundi au vendredi",
            "12345",
        ),
        ("Daily|1234567|1234567.0|1.234567E+06|MTWTFSS|1111111|1-7|tous les jours|diario|LMXJVSD", "1234567"),
        ("Fri-Mon|5-1|1...567|1,5-7", "1567"),
        ("Tues/Thurs|.2.4...|204000|-T-T---", "24"),
    ],
)
def test_days_in_any_spelling(spellings, days):
    for text in spellings.split("|"):
        assert parse_weekdays([text])[text] == {int(day) - 1 for day in days}, text


def test_a_column_settles_what_one_cell_cannot():
    assert parse_weekdays(["Di"])["Di"] is None
    assert parse_weekdays(["Di", "Mo Fr"])["Di"] == {1}
    assert parse_weekdays(["Di", "Je Ve"])["Di"] == {6}
    assert parse_weekdays([1, 1010100])[1] == {6}
    assert parse_weekdays([1, 135])[1] == {0}
    assert set(parse_weekdays(["T", "8", "0,6", "often", "3 a week", "113", "1.23E+06"]).values()) == {None}


@pytest.mark.parametrize(
    ("text", "airport"),
    [
        ("date,time,flight,other_airports,arrival|2027-01-04,14:30,CX 1,JNB;BKK,1", "hkg"),
        ("Date,STA,Flight No.,From|4 Jan 2027,1430,CX 1,Bangkok (BKK)", "HKG"),
        ("scheduled,flight,airport,A/D|2027-01-04 14:30,CX 1,BKK,A", "HKG"),
        ("airport,date,time,flight,other_airport,direction|HKG,2027-01-04,14:30,CX 1,JNB-BKK,Arrival", ""),
        ("airline,flight,origin,destination,days,arrival|CX,1,BKK,HKG,1......,14:30", ""),
        ("flight,route,days,time|CX 1,JNB-BKK-HKG,Mon,14:30", "HKG"),
        (
            "flight,origin,via,destination,day,sta,from,to|CX 1,JNB,BKK,HKG,Mon,14:30,01/01/2027,31/01/2027",
            "",
        ),
        ("vol;provenance;jours;heure;saison|CX 1;BKK;lundi;14h30;W26", "HKG"),
        ("flight,from,to,sta,mon,tue,wed,thu,fri,sat,sun|CX 1,BKK,HKG,14:30,x,,,,,,", ""),
    ],
)
def test_layouts(read, text, airport):
    timetable = read(text, airport)
    assert services(timetable) == [("BKK-HKG", "HKG", "14:30", "CX 1")]
    assert not services(timetable, date(2027, 1, 5))


def test_two_times_are_each_airports_own(read):
    timetable = read(
        "flight,origin,destination,departure,arrival,days|A1,NBO,BKK,23:00,13:00,1|A2,NRT,LAX,17:00,10:00+0,1"
    )
    assert services(timetable) == [
        ("NBO-BKK", "BKK", "37:00", "A1"),
        ("NBO-BKK", "NBO", "23:00", "A1"),
        ("NRT-LAX", "LAX", "10:00", "A2"),
        ("NRT-LAX", "NRT", "17:00", "A2"),
    ]
    assert timetable.per_week() == {("NBO", "BKK"): 1, ("NRT", "LAX"): 1}


def test_each_passenger_aircraft_counts_once_and_the_rest_is_accounted_for(read):
    rows = [
        "AA 8933,,0,",
        "CX 880,AA 8933;MH 9190,0,",
        "CX0880,,0,",
        "BR 851,,0,",
        "RH 318,,1,",
        "HX 1,,0,Cancelled",
    ]
    head = "date,time,origin,flight,codeshares,cargo,status"
    timetable = read("|".join([head, *(f"2027-01-04,10:05,TPE,{row}" for row in rows)]), "HKG")
    assert [each[-1] for each in services(timetable)] == ["BR 851", "CX 880"]
    assert "cargo: 1; cancelled: 1; codeshares: 1; repeated: 1" in read.said[-1]


def test_a_total_is_no_flight_and_a_heavy_aircraft_is_no_freighter(read):
    head = "days,time,origin,flight,category,service_type,cargo"
    timetable = read(f"{head}|1,9:00,BKK,A1,H,J,0|1,9:30,BKK,A2,H,F,0|Total,,,,,,59", "HKG")
    assert [each[-1] for each in services(timetable)] == ["A1"]
    assert read.monitor.warnings[0].endswith("left out: 4")


def test_on_a_list_of_arrivals_the_date_is_the_arrivals(read):
    timetable = read("date,std,sta,other_airport,direction,flight|2027-01-04,23:00,6:00,ADD,A,A1", "HKG")
    assert services(timetable) == [("ADD-HKG", "HKG", "06:00", "A1")]


def test_flights_at_one_minute_are_merged_only_on_the_files_word(read):
    head, rows = "days,time,origin,flight", ["daily,10:05,TPE,AA 8933", "daily,10:05,TPE,CX 880"]
    assert len(services(read("|".join([head, *rows]), "HKG"))) == 2
    assert "AA 8933 = CX 880" in read.monitor.warnings[0]
    marked = read(f"{head},operated_by|{rows[0]},CX 880|{rows[1]},", "HKG")
    assert [each[-1] for each in services(marked)] == ["CX 880"]


def test_seasons_are_averaged_and_end(read):
    timetable = read(
        "origin,destination,time,days,season,seats|BKK,HKG,9:00,daily,2027-01-04 to 2027-01-17,100"
        "|BKK,HKG,9:00,135,2027-01-18 - 2027-01-31,200"
    )
    assert timetable.per_week() == {("BKK", "HKG"): 5}
    assert timetable.per_week([100, 200]) == {("BKK", "HKG"): 650}
    assert not services(timetable, date(2027, 2, 1))


def test_the_last_week_of_a_dated_timetable_stands_in_for_later_days(read):
    timetable = read("date,time,origin,flight|2027-01-04,9:00,BKK,A1|2027-01-11,9:30,BKK,A2", "HKG")
    assert [services(timetable, date(2027, 3, 1))[0][-1], services(timetable, date(2026, 12, 28))[0][-1]] == [
        "A2",
        "A1",
    ]
    assert not timetable.schedules["HKG"].describes(date(2027, 3, 1))


def test_airports_may_go_by_icao_code_or_city(read, tmp_path):
    (airports := tmp_path / "a.csv").write_text("code,icao,city\nHKG,VHHH,Hong Kong\nNBO,HKJK,Nairobi\n")
    places = load_places(airports, "", Monitor())
    timetable = read("days,time,origin|1,9:00,Nairobi|2,9:00,HKJK", "VHHH", places=places)
    assert timetable.posts == {Post("NBO", "HKG", False)}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("date,time,other_airports,arrival|2027-01-04,9:00,BKK,1", "TIMETABLE_AIRPORT"),
        ("date,time,origin,destination|2027-01-04,9:75,BKK,HKG", "row 2, column 'time': '9:75'"),
        ("date,time,origin,destination|04/01/2027,9:00,BKK,HKG", "the day could be first"),
        ("date,time,origin,destination|2027-01,9:00,BKK,HKG", "not a date"),
        ("days,time,origin,destination|often,9:00,BKK,HKG", "row 2, column 'days': 'often'"),
        ("days,time,origin,destination|1,9:00,BKK,HKG|,9:00,BKK,HKG", "row 3, column 'days'"),
        ("days,time,origin,destination,season|1,9:00,BKK,HKG,rainy", "not a season"),
        ("time,origin,destination|9:00,BKK,HKG", "'date'"),
        ("days,origin,destination|1,BKK,HKG", "'time'"),
        ("days,time,origin,destination,cargo|1,9:00,BKK,HKG,yes", "no passenger flight"),
    ],
)
def test_faults_are_named(read, text, said):
    with pytest.raises(InputError, match=said):
        read(text)


def test_totals_are_no_timetable(tmp_path):
    for text, expected in (
        ("origin,destination,date,seats,departures\nBKK,HKG,2027-01,9000,30", False),
        ("origin,destination,time,passengers\nBKK,HKG,2024,9000", False),
        ("origin,destination,flight,days\nBKK,HKG,CX 1,135", True),
        ("origin,destination,time,days\nBKK,HKG,9:00,135", True),
    ):
        (path := tmp_path / "t.csv").write_text(text)
        assert is_timetable(load_table(path, "traffic")) is expected, text
