"""Tables of traffic, in each layout, on a small network."""

import pandas as pd
import pytest

from wti_plugin import InputError, Monitor, add_traffic, load_sample

AIRPORTS = pd.DataFrame(
    [
        ("DEL", "VIDP", "Delhi", "India", 77.1, 28.6),
        ("GOI", "VOGO", "Goa", "India", 73.8, 15.4),
        ("GOA", "LIMJ", "Genoa", "Italy", 8.8, 44.4),
        ("LHR", "EGLL", "London", "United Kingdom", -0.5, 51.5),
        ("LGW", "EGKK", "London", "United Kingdom", -0.2, 51.1),
        ("YXU", "CYXU", "London", "Canada", -81.2, 43.0),
        ("CDG", "LFPG", "Paris", "France", 2.6, 49.0),
        ("NCE", "LFMN", "Nice", "France", 7.2, 43.7),
    ],
    columns=["code", "icao", "city", "country", "lon", "lat"],
)
LINKS = [("DEL", "LHR"), ("DEL", "LGW"), ("GOI", "LGW"), ("CDG", "DEL"), ("CDG", "NCE")]
ROUTES = pd.DataFrame([*LINKS, *(each[::-1] for each in LINKS)], columns=["origin", "destination"])


@pytest.fixture
def added(tmp_path):
    def add(text, routes=ROUTES, **keywords):
        (tmp_path / "traffic.csv").write_text(text, "utf-8")
        result = add_traffic(AIRPORTS, routes, tmp_path / "traffic.csv", monitor=Monitor(), **keywords)
        rows = result.routes.itertuples()
        return {f"{r.origin}-{r.destination}": (r.seats, r.flights, r.traffic_estimated) for r in rows}

    return add


def rows(heading, periods, numbers):
    return f"from,to,{heading},seats,flights\n" + "".join(f"CDG,DEL,{each},{numbers}\n" for each in periods)


@pytest.mark.parametrize(
    ("text", "keywords"),
    [
        ("from,to,weekly seats,flights per week\nCDG,DEL,2100,7", {}),
        ("from,to,seats,flights\nCDG,DEL,2100,7", {"period": "week"}),
        ("from,to,seats,flights\nCDG,DEL,27300,91", {"period": "quarter"}),
        ("from,to,seats,flights\nCDG,DEL,4200,14", {"period": "week", "two_way": True}),
        (
            "from,to,places,rot\nCDG,DEL,300,1",
            {"period": 5, "traffic_seats": "places", "traffic_flights": "rot"},
        ),
        ("from,to,annual_seats,annual_flights\nLFPG,VIDP,109200,364", {}),
        ("from,to,seats 2023,flights 2023,seats 2024,flights 2024\nCDG,DEL,1,1,109200,364", {}),
        ("from,to,flights a week,seats per flight\nCDG,DEL,4,375\nCDG,DEL,3,200", {}),
        ("origine;destino;mois;passagers;vols\nParis;Delhi;janvier 2024;7 280;30,33", {}),
        ("from,to,measure,2024-Q1,2024-Q2\nCDG,DEL,seats,27000,27600\nCDG,DEL,flights,90,92", {}),
        (rows("year", ["2010-11"], "109200,364"), {}),
        (rows("period", ["2024Q1", "Q2 2024", "2024-T3"], "27300,91"), {}),
        (rows("year,quarter", ["24,1", "24,Q2"], "27300,91"), {}),
        (rows("month", ["Jan-24", "Feb-24", "Total"], "9100,30.333"), {}),
        (rows("month", ["01/02/2024", "01/03/2024"], "9.100,30.333"), {}),
        (rows("year,quarter", ["2024.0,1.0", "2024.0,2E+00"], "27300,91"), {}),
        (rows("month", ["1", "2"], "9100,30.333"), {}),
        (rows("date", ["2024-01-01", "2024-02-01", "2024-03-01"], "9100,30.333"), {}),
        (rows("date", ["2024-01-08", "2024-01-15"], "2100,7"), {}),
        (rows("date", ["2024-01-08", "2024-01-09", "2024-01-13"], "600,2"), {}),
        (rows("week", ["2024-W01", "2024W02"], "2100,7"), {}),
        (rows("year,airline", ["2024,AF", "2024,AI"], "54600,182") + "CDG,DEL,2024,Total,109200,364", {}),
        (rows("period", [f"2024Q{n}" for n in "1234"], "27300,91") + "CDG,DEL,2024,109200,364", {}),
    ],
)
def test_any_period_gives_a_week(added, text, keywords):
    assert added(text, **keywords)["CDG-DEL"] == (2100, 7, "two_way" in keywords)


def test_the_latest_whole_year_is_used_and_a_route_that_rests_counts_its_empty_months(added):
    text = (
        rows("period", [f"2023Q{n}" for n in "1234"], "27300,91")
        + "CDG,NCE,2023Q3,5200,52\nCDG,DEL,2024Q1,1300,13"
    )
    assert (added(text)["CDG-DEL"], added(text)["CDG-NCE"]) == ((2100, 7, False), (100, 1, False))
    assert added(text, year=2024)["CDG-DEL"] == (100, 1, False)


@pytest.mark.parametrize(
    "text",
    [
        "airport,partner,direction,weekly_pax,weekly_flights\n"
        "Paris,delhi.,Arrivals,800,5\nLFPG,DEL,Departures,1600,7\nCDG,DEL,Total,2400,12",
        ""
        "from,to,direction,weekly_pax,weekly_flights\nCDG,DEL,A,800,5\nCDG,DEL,D,1600,7\nCDG,DEL,Total,2400,12",
        "from,to,direction,weekly_pax,weekly_flights\nDEL,CDG,arrival,800,5\nCDG,DEL,departure,1600,7",
        "airport,partner,week,pax_in,pax_out,pax_total,flights_in,flights_out\nCDG,DEL,1,800,1600,2400,5,7",
        "freq,unit,tra_meas,airp_pr\\TIME_PERIOD\t2019 \t2019-Q1 \t2019-Q2 \n"
        + "".join(
            f"Q,X,{measure},FR_LFPG_IN_VIDP\t: \t{13 * count} p\t: c\n"
            f"A,X,{measure},FR_LFPG_IN_VIDP\t{52 * count} \t: \t: \n"
            for name, counts in (("PAS_CRD", (800, 1600)), ("PAS_BRD", (800, 1600)), ("CAF_PAS", (5, 7)))
            for measure, count in zip((f"{name}_ARR", f"{name}_DEP", name), (*counts, sum(counts)))
        ),
    ],
)
def test_arrivals_are_not_added_to_their_own_totals(added, text):
    found = added(text)
    assert (found["DEL-CDG"], found["CDG-DEL"]) == ((1000, 5, False), (2000, 7, False))


def test_a_flight_that_both_its_airports_report_counts_once(added):
    text = "tra_meas,airp_pr,TIME_PERIOD,OBS_VALUE\n" + "".join(
        f"{name}_DEP,FR_LFPG_FR_LFMN,2019,{count}\n{name}_ARR,FR_LFMN_FR_LFPG,2019,{count}\n"
        for name, count in (("ST_PAS", 52_000), ("CAF_PAS", 260))
    )
    assert added(text)["CDG-NCE"] == (1000, 5, False)


def test_the_us_layout_counts_what_flew_with_passengers(added):
    text = (
        '"DEPARTURES_SCHEDULED","DEPARTURES_PERFORMED","PAYLOAD","SEATS","PASSENGERS","FREIGHT","UNIQUE_CARRIER",'
        '"ORIGIN_AIRPORT_ID","ORIGIN","DEST_AIRPORT_ID","DEST","YEAR","QUARTER","MONTH","CLASS",\n'
        '99.00,13.00,9.00,2600.00,2000.00,0.00,"AF",1,"CDG",2,"DEL",2024,1,1,"F",\n'
        '99.00,26.00,9.00,5200.00,4000.00,0.00,"AI",1,"CDG",2,"DEL",2024,1,1,"F",\n'
        '99.00,13.00,9.00,2600.00,2000.00,0.00,"AF",1,"CDG",2,"DEL",2024,1,2,"F",\n'
        '99.00,30.00,9.00,0.00,0.00,900.00,"FX",1,"CDG",2,"DEL",2024,1,2,"G",\n'
    )
    assert added(text)["CDG-DEL"] == (1200, 6, False)


def test_a_city_shares_its_traffic_among_the_routes_that_exist(added):
    text = "Year,Quarter,City1,City2,PAXTOCITY2,PaxFromCity2\n"
    text += "24,1,LONDON,DELHI,41600,20800\n24,1,LONDON,GOA,5200,0"
    before = ROUTES.assign(seats=[3000, 1000, 200, *[400] * 7], flights=[10, 5, 1, *[2] * 7])
    found = added(text, before)
    assert (found["DEL-LHR"], found["DEL-LGW"]) == ((1500, 5, True), (500, 2.5, True))
    assert (found["LHR-DEL"][0], found["LGW-GOI"][0], found["CDG-NCE"]) == (2000, 500, (400, 2, False))


def test_what_a_table_lacks_is_estimated_marked_and_counted():
    table = pd.DataFrame({"origin": ["CDG", "NCE", "CDG"], "destination": ["DEL", "CDG", "SYD"]})
    result = add_traffic(
        AIRPORTS, ROUTES.assign(seats="mine"), table.assign(seats=[900, 100, 1], flights=[3, 1, 1]), period=1
    )
    assert (result.matched_count, result.estimated_count, result.unmatched_count) == (2, 8, 1)
    routes = result.routes.set_index(["origin", "destination"])
    assert list(routes.seats[[("DEL", "CDG"), ("DEL", "LHR")]]) == [900, 100]
    assert routes.traffic_source.str.startswith("estimate").equals(routes.traffic_estimated)
    assert set(routes.in_seats) == {"mine"}
    assert "CDG-SYD" in result.warnings[0]
    again = add_traffic(AIRPORTS, ROUTES, result.routes)
    assert (again.matched_count, list(again.routes.seats)) == (2, list(result.routes.seats))


def test_a_timetable_counts_flights_and_seats(added):
    text = "flight,from,to,days,time,seats\nAF 1,CDG,DEL,daily,10:00,300\nAI 2,CDG,DEL,Mon Thu,22:00,"
    assert added(text)["CDG-DEL"] == (2700, 9, False)


def test_the_samples_timetable_has_the_samples_flights():
    sample = load_sample()
    result = add_traffic(sample.airports, sample.routes, sample.timetable)
    assert (
        result.matched_count
        == sample.routes[["origin", "destination"]].isin(["JNB", "CPT", "DUR"]).any(axis=1).sum()
    )
    assert list(result.routes.flights) == list(sample.routes.flights)


@pytest.mark.parametrize(
    ("text", "keywords", "said"),
    [
        ("from,to,seats\nCDG,DEL,2100", {}, "Say whether 'seats' in 'traffic.csv' counts a day, a week"),
        ("from,to,date,seats\nCDG,DEL,2024-03-01,2100", {}, "Say whether 'seats'"),
        ("from,to,weekly flights,seats\nCDG,DEL,7,180", {}, "Say whether 'seats'"),
        ("from,to,2023,2024\nCDG,DEL,7,180", {}, "add a column 'measure'"),
        (rows("month", ["2024-13"], "1,1"), {}, "row 2, column 'month': '2024-13' is not a period"),
        (rows("date", ["01/02/2024", "01/03/2024"], "1,1"), {}, "the day or the month first"),
        (rows("year", ["2024"], "-5,1"), {}, "row 2, column 'seats'"),
        (rows("year", ["2024"], "many,1"), {}, "'many' is not a number"),
        (rows("year,direction", ["2024,up"], "1,1"), {}, "'up' is not a direction"),
        (rows("year", ["2024"], "1,1"), {"year": 2019}, "no traffic for 2019. It has: 2024"),
        ("from,to,weekly seats\nKJFK,KLAX,5", {}, "KJFK-KLAX. For ICAO codes"),
    ],
)
def test_it_asks_rather_than_guesses(added, text, keywords, said):
    with pytest.raises(InputError, match=said):
        added(text, **keywords)


def test_the_published_files(data_dir):
    raw, expected = (
        data_dir / "raw" / "traffic",
        pd.read_csv(data_dir / "routes-traffic.csv", keep_default_na=False),
    )
    world = add_traffic(
        data_dir / "airports.csv", data_dir / "routes.csv", raw / "optd_airline_por_rcld.csv"
    ).routes
    # The reference rounds the thinnest routes up to ten seats, and an exact half may round either way.
    assert (world.seats.clip(10) - expected.seats).abs().max() <= 1
    assert list(world.flights) == list(expected.flights)
    assert list(world.traffic_estimated) == list(expected.traffic_estimated)
    few = pd.DataFrame({"origin": ["JFK", "DEL"], "destination": ["CDG", "LHR"]})
    airports = pd.concat(
        [AIRPORTS, pd.DataFrame({"code": ["JFK"], "icao": ["KJFK"], "lon": [-73.8], "lat": [40.6]})]
    )
    # The arrivals of the four quarters of 2019.
    france = add_traffic(airports, few, raw / "eurostat-france.tsv").routes.iloc[1]
    assert (france.seats, france.flights) == (round(821_106 / 52 / 0.8), round(2660 / 52, 2))
    india = pd.read_csv(raw / "dgca-international.csv").query(
        "Year == 24 and City1 == 'LONDON' and City2 == 'DELHI'"
    )
    found = add_traffic(airports, few, raw / "dgca-international.csv").routes.iloc[0]
    assert found.seats == round(india.PaxFromCity2.sum() / 52 / 0.8)
