"""A value is judged by its column: marks for what is missing, ids, units, categories and coordinates."""

import pandas as pd
import pytest

from support.named_airports import AIRPORTS as FEW
from support.named_airports import frame
from wti_plugin import InputError, Monitor, Study, seizure_corridors
from wti_plugin.data.degrees import latitudes, longitudes
from wti_plugin.data.table import Table

MORE = [
    ("WDH", "Hosea Kutako", "Windhoek", "Namibia", 17.5, -22.5),
    ("NAN", "Nadi", "Nadi", "Fiji", 177.4, -17.8),
    ("UNK", "Unalakleet", "Unalakleet", "US", -160.8, 63.9),
    ("ELF", "El Fasher", "El Fasher", "Sudan", 25.3, 13.6),
    ("DLA", "Douala", "Douala", "Cameroon", 9.7, 4.0),
    ("LOS", "Murtala Muhammed", "Lagos", "Nigeria", 3.3, 6.6),
    ("SVO", "Sheremetyevo", "Moscow", "Russia", 37.4, 56.0),
    ("VTE", "Wattay", "Vientiane", "Laos", 102.6, 18.0),
    ("VIE", "Schwechat", "Vienna", "Austria", 16.6, 48.1),
    ("JNZ", "Jinzhou Bay", "Jinzhou", "China", 121.1, 41.1),
]
AIRPORTS = pd.concat([FEW, pd.DataFrame(MORE, columns=FEW.columns)], ignore_index=True)


def rank(records, airports=AIRPORTS, **keywords):
    return seizure_corridors(records, airports, monitor=Monitor(), **keywords)


def origins(*values, **keywords):
    result = rank(frame("origin|destination", *([value, "Perth"] for value in values)), **keywords)
    return sorted(result.output.origin)


def to_china(header, *rows):
    return frame(f"origin|destination|{header}", *(["Kenya", "China", *row] for row in rows))


@pytest.mark.parametrize(
    ("values", "ends"),
    [
        (["Qatar", "NA", "n.a.", "NaN", "nan", "UNK", "SD"], ["DOH"]),
        (["QA", "NA", "N.A."], ["DOH", "WDH"]),
        (["DOH", "NA", "NaN"], ["DOH"]),
        (["DOH", "NAN"], ["DOH", "NAN"]),
        (["Douala,\nCameroon"], ["DLA"]),
        (["Nairobi\nKenya", "Addis\r\nAbaba"], ["ADD", "NBO, WIL"]),
        (["Victoria\nFalls\nQatar"], ["DOH", "VFA"]),
        (["Elf, Douala, Cameroon", "Elf, Cameroon"], ["DLA"]),
        (["NGA", "KEN"], ["Kenya", "LOS"]),
        (["Áo"], ["VIE"]),
        (["Jingzhou, China"], ["China"]),
        (["Mombassa, Kenya"], ["MBA"]),
        (["Guangzhou, Guangdong Province", "Guangzhou Guangdong", "Guangzhou, Guangdong, China"], ["CAN"]),
        (["London, Ontario", "Lagos, Lagos State"], ["LOS", "YXU"]),
        (["Harare, Guangdong"], []),
    ],
)
def test_places(values, ends):
    assert origins(*values) == ends


@pytest.mark.parametrize(
    "values", [["DOH", "UNK"], ["Nairobi", "Doha", "LA"], ["KE", "QA", "NY", "LA"], ["Lima, Doha"]]
)
def test_a_place_with_two_plausible_readings_is_to_be_checked(values):
    places = rank(frame("origin|destination", *([value, "Perth"] for value in values))).places
    assert places.set_index("value").status[values[-1]] == "check"


def test_namibia_is_to_be_checked_in_a_table_that_writes_na_for_nothing():
    for product, status in (("ivory", "matched"), ("NA", "check")):
        result = rank(frame("origin|destination|product", ["NA", "CN", product], ["KE", "CN", "horn"]))
        assert (result.seizure_count, result.places.set_index("value").status["NA"]) == (2, status)


def test_a_mark_beside_a_city_or_a_country_is_an_empty_cell():
    rows = [["NA", "Kenya", "NA", "China"], ["Harare", "NA", "Doha", "China"], ["NA", "NA", "Doha", "China"]]
    result = rank(frame("origin city|origin country|via|destination", *rows), use_transit=True)
    assert (sorted(result.output.origin), result.warnings) == (["DOH", "HRE", "Kenya"], ())


def test_a_correction_may_hold_in_one_column_and_survives_the_list_of_places():
    records = frame("origin|destination", ["LA", "Doha"], ["KE", "LA"], ["NA", "NA"], ["KE", "Harare"])
    result = rank(records, corrections={("LA", "destination"): "PDX"})
    assert sorted(result.output.origin + result.output.destination) == ["KenyaHRE", "KenyaPDX", "VTEDOH"]
    assert rank(records, corrections=result.places).output.equals(result.output)
    assert "la / port" in rank(records, corrections={("LA", "port"): "PDX"}).warnings[-1]


@pytest.mark.parametrize("mark", ["NA", "n/a", "NaN", "?", "unknown", "pending"])
def test_a_mark_is_no_id(mark):
    assert rank(to_china("id", [mark], [mark], ["7"], ["7"], ["8"])).seizure_count == 4


def test_an_id_that_starts_again_each_year_is_doubted():
    result = rank(to_china("id|year", [1, 2020], [1, 2021]))
    assert result.seizure_count == 1 and "may be separate seizures" in result.warnings[0]


@pytest.mark.parametrize(
    ("header", "rows", "kilograms", "items"),
    [
        ("quantity|unit", [[5, "KG"], [500, "GM"], [7, "NO"], [9, "MT"], [2, "NA"]], 5.5, 9),
        ("Qty|UOM", [[2, "Kilograms (kg)"], [3, "pcs"], [4, "boxes"], [5, "m²"], [6, "tusks"]], 2, 9),
        ("Weight (g)|Count|Unit", [[500, 3, "pieces"]], 0.5, 3),
        ("Weight|Count|Unit", [[500, 3, "g"]], 0.5, 3),
        ("Weight|Count|Unit of Weight", [[500, 3, "g"], [9, 1, ""]], 0.5, 4),
        ("NetWeightLbs|Number|Unit", [[100, "3 pcs", "Dog team"]], 45.359237, 3),
        (
            "Importer reported quantity|Exporter reported quantity|Unit",
            [[2, 3, "kg"], ["", 4, "kg"], [5, "", ""]],
            6,
            5,
        ),
    ],
)
def test_units(header, rows, kilograms, items):
    weights = [rank(to_china(header, *rows), weight_by=by).output.weight[0] for by in ("kilograms", "items")]
    assert weights == pytest.approx([kilograms, items])


def test_a_unit_is_never_assumed_in_silence():
    result = rank(to_china("weight", [5]), weight_by="kilograms")
    assert result.output.weight[0] == 5 and "taken for kilograms" in result.warnings[0]
    assert "tusks (1)" in rank(to_china("count|unit", [5, "tusks"]), weight_by="items").warnings[0]
    records = to_china("weight|in", [5, "g"])
    assert rank(records, weight_by="kilograms", record_unit="in").output.weight[0] == 0.005


@pytest.mark.parametrize(
    ("header", "rows", "counted"),
    [
        ("Source", [["I"], ["W"], [""]], 1),
        ("Source", [["Customs seizure log"], ["Press"]], 2),
        ("source|disposition", [["W", "S"], ["W", "S"], ["I", "C"], ["C", "A"]], 2),
        ("disposition", [["Seized"], ["Cleared"]], 1),
        ("disposition", [["Seized"], ["Destroyed"]], 2),
        ("seized", [["yes"], ["no"], [""]], 2),
        ("Incident type", [["Seizure"], ["Non-seizure"], ["Not seized"], ["Poaching"]], 1),
        ("category", [["Birds"], ["Reptiles"]], 2),
    ],
)
def test_only_seizures_count(header, rows, counted):
    result = rank(to_china(header, *rows))
    assert result.seizure_count == counted
    assert [each.remedy for each in result.warnings] == [{"count_all": True}] * (counted < len(rows))
    assert rank(to_china(header, *rows), count_all=True).seizure_count == len(rows)


def test_the_cleared_lines_of_a_seized_shipment_add_no_weight():
    records = to_china("id|disposition|kg", [1, "S", 2], [1, "C", 50])
    assert list(rank(records, weight_by="kilograms").output.weight) == [2]


def test_trade_with_nothing_to_tell_seizures_by_is_doubted():
    assert "table of trade" in rank(to_china("Purpose", ["T"])).warnings[0]


@pytest.mark.parametrize(
    ("header", "row", "flow", "warned"),
    [
        ("From|To|Origin", ["Doha", "Lima", "Kenya"], "DOH LIM", True),
        ("From|To|Origin|Destination", ["Doha", "Lima", "", ""], "DOH LIM", False),
        ("From|To|Origin|Destination", ["2020-01-01", "2020-02-01", "Doha", "Lima"], "DOH LIM", False),
        ("Exporter|Importer|Origin", ["Doha", "Lima", "Kenya"], "DOH LIM", False),
    ],
)
def test_columns_of_ends_go_in_pairs(header, row, flow, warned):
    result = rank(frame(header, row))
    assert (f"{result.output.origin[0]} {result.output.destination[0]}", bool(result.warnings)) == (
        flow,
        warned,
    )


def test_cites_trade_against_a_count_of_its_own(data_dir):
    path, airports = data_dir / "raw/cites-pangolins.csv", data_dir / "airports.csv"
    trade = pd.read_csv(path, keep_default_na=False, na_values=[""])
    seized = trade[trade.Source == "I"]
    known = seized[
        (seized.Exporter != "XX") & (seized.Importer != "XX") & (seized.Exporter != seized.Importer)
    ]
    quantity = known["Importer reported quantity"].fillna(known["Exporter reported quantity"])
    by_weight, by_items = (rank(path, airports, weight_by=by) for by in ("kilograms", "items"))
    assert (by_weight.seizure_count, by_weight.rejected_count) == (len(known), 361 - len(known))
    assert by_weight.output.weight.sum() == pytest.approx(
        (quantity * known.Unit.map({"kg": 1, "g": 0.001})).sum()
    )
    assert by_items.output.weight.sum() == pytest.approx(
        quantity[known.Unit.isna() | (known.Unit == "pieces")].sum()
    )


@pytest.mark.parametrize(
    "text",
    [
        "01°19'12″S",
        "1 19 12 S",
        "S 1° 19.2'",
        "-1°19′12″",
        "1,32 S",
        "1.32°s",
        "011912S",
        "1:19:12S",
        "-1.32",
    ],
)
def test_latitudes(text):
    assert latitudes(Table("t", {"lat": [text]}, [1]), "lat") == pytest.approx([-1.32])


@pytest.mark.parametrize("text", ["1°19'E", "1°75'S", "-1°19'N", "1.5°19'S", "91°N"])
def test_what_is_no_latitude(text):
    with pytest.raises(InputError, match="row 1"):
        latitudes(Table("t", {"lat": [text]}, [1]), "lat")


def test_o_is_west_or_east_as_the_column_shows():
    def read(*texts):
        return list(longitudes(Table("t", {"lon": texts}, [1, 2]), "lon"))

    assert (read("03630E", "17°30'O"), read("36°30'O", "17°30'W")) == ([36.5, -17.5], [36.5, -17.5])
    with pytest.raises(InputError):
        read("36°30'O", "17°30'O")


def test_routes_by_name():
    def network(*rows):
        study = Study(AIRPORTS, frame("from|to", *rows), monitor=Monitor())
        flown = study.problem.source.network
        return sorted(flown.airports.code[flown.routes.destination])

    assert network(["Doha", "London, Canada"], ["Doha", "Wilson Airport"], ["Doha", "LHR"]) == [
        "LHR",
        "WIL",
        "YXU",
    ]
    with pytest.raises(InputError, match=r"several airports.*\n'NAIROBI': NBO, WIL"):
        network(["DOHA", "LIMA"], ["NAIROBI", "DOHA"])
    assert network(["DOH", "LIM"], ["DOH", "Nairobi"], ["DOH", "Kenya"], ["PER", "HRE"]) == ["HRE", "LIM"]


def test_a_blank_heading_over_text(tmp_path):
    (tmp_path / "routes.csv").write_text("Our flights\n,dep,arr\nKQ,NBO,DOH\nQR,DOH,CAN\n")
    with pytest.raises(InputError, match=r"It has: dep, arr$"):
        Study(AIRPORTS, tmp_path / "routes.csv", monitor=Monitor())


@pytest.mark.parametrize(
    ("rows", "numbers", "said"),
    [
        ({"x": ["2.700", "1.200"], "lon": ["28,2", "9"]}, [2700, 1200], "decimal commas"),
        ({"x": ["2.700", "900"], "lon": ["28,2", "9"]}, [2700, 900], "decimal commas"),
        ({"x": ["2,700", "1,200"], "lon": ["28,2", "9"]}, [2.7, 1.2], "decimal commas"),
        ({"x": ["2.700", "1.200"], "lon": ["28", "9"]}, [2.7, 1.2], "separates thousands"),
        ({"x": ["2.700", "1.200"], "lon": ["28.2", "9"]}, [2.7, 1.2], ""),
    ],
)
def test_other_columns_settle_what_a_column_of_numbers_cannot(rows, numbers, said):
    table = Table("t", rows, [1, 2])
    assert list(table.numbers("x")) == numbers
    assert [said in each for each in table.monitor.warnings] == [True] * bool(said)
