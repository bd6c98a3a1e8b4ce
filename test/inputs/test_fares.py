"""wti:estimatefares"""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support import input_files as files
from support.runs import TEMPORARY, Log, memory_layer, rows, run

pytestmark = pytest.mark.usefixtures("provider")

PAIRS = ["JNB-DXB", "DXB-JNB", "DXB-HKG", "JNB-HKG", "WDH-JNB", "ABJ-DXB"]
QUOTES = [
    ["From", "To", "Price"],
    ["JNB", "DXB", 410.25],
    ["jnb", "OMDB", 208.52],
    ["DXB", "HKG", "$1,300.00"],
    ["HKG", "ABJ", 5.5],
]


def route_layer(**extra):
    records = [dict(zip(("origin", "destination"), pair.split("-"))) for pair in PAIRS]
    for name, values in extra.items():
        for record, value in zip(records, values):
            record[name] = value
    return memory_layer(records, "routes")


def estimate(log=None, **parameters):
    layers = {"AIRPORTS": memory_layer(files.AIRPORTS), "ROUTES": route_layer(), "OUTPUT": TEMPORARY}
    return run("estimatefares", log, **{**layers, **parameters})


def by_pair(result):
    return {f"{row['origin']}-{row['destination']}": row for row in rows(result["OUTPUT"])}


def real(result):
    return {pair: row["fare"] for pair, row in by_pair(result).items() if not row["fare_estimated"]}


def test_the_stated_formula():
    for given, (base, per_km) in [({}, (50, 0.07)), ({"BASE_FARE": 10, "FARE_PER_KM": 0.5}, (10, 0.5))]:
        for row in by_pair(estimate(**given)).values():
            assert row["fare"] == pytest.approx(base + per_km * row["distance_km"], abs=0.55)
            assert (row["fare_estimated"], row["fare_source"]) == (1, f"estimate: {base} + {per_km} × km")


@pytest.mark.parametrize("untidy", [None, *files.UNTIDY])
def test_the_lowest_quote_is_joined(tmp_path, untidy):
    log = Log()
    result = estimate(log, QUOTES=files.write(tmp_path / "quotes.csv", QUOTES, untidy))
    assert real(result) == {"JNB-DXB": 208.52, "DXB-JNB": 208.52, "DXB-HKG": 1300}
    assert by_pair(result)["DXB-JNB"]["fare_source"] == "reverse quote"
    assert (result["REAL_COUNT"], result["ESTIMATED_COUNT"]) == (3, 3)
    assert "HKG-ABJ" in log.warnings[-1]


def test_quotes_in_a_workbook_and_one_way_only(tmp_path):
    quotes = files.workbook(tmp_path / "quotes.xlsx", {"Quotes": QUOTES})
    assert real(estimate(QUOTES=quotes, QUOTE_BOTH_DIRECTIONS=False)) == {"JNB-DXB": 208.52, "DXB-HKG": 1300}


def test_the_users_own_fares_and_attributes_are_never_lost():
    routes = route_layer(fare=[1.0, 2.0], airline=["EK"])
    quotes = memory_layer([{"origin": "JNB", "destination": "DXB", "fare": 9}])
    assert real(estimate(ROUTES=routes, FARE_FIELD="fare", QUOTES=quotes)) == {"JNB-DXB": 9, "DXB-JNB": 2}
    unused = by_pair(estimate(ROUTES=routes))["JNB-DXB"]
    assert (unused["in_fare"], unused["airline"], unused["fare_estimated"]) == (1, "EK", 1)


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "csv"])
def test_a_second_run_keeps_real_fares_and_redoes_estimates(tmp_path, suffix):
    quotes = files.write(tmp_path / "quotes.csv", QUOTES)
    first = estimate(QUOTES=quotes, OUTPUT=str(tmp_path / f"fares.{suffix}"))
    second = estimate(ROUTES=QgsVectorLayer(first["OUTPUT"]), BASE_FARE=7, FARE_PER_KM=0)
    assert real(second) == {"JNB-DXB": 208.52, "DXB-JNB": 208.52, "DXB-HKG": 1300}
    assert by_pair(second)["WDH-JNB"]["fare"] == 7
    assert second["OUTPUT"].fields().names() == estimate()["OUTPUT"].fields().names()


def test_a_fit_recovers_the_formula_behind_the_quotes():
    truth = by_pair(estimate())
    quoted = [{**truth[pair], "fare": 120 + 0.2 * truth[pair]["distance_km"]} for pair in PAIRS[2:5]]
    result = estimate(QUOTES=memory_layer(quoted), FORMULA=1)
    assert result["R_SQUARED"] == pytest.approx(1)
    assert by_pair(result)["ABJ-DXB"]["fare"] == pytest.approx(
        120 + 0.2 * truth["ABJ-DXB"]["distance_km"], abs=1
    )


@pytest.mark.parametrize(
    ("fares", "formula"), [((300, 200, 100), "200 + 0 × km"), ((0, 300, 600), "0 + 0.1714 × km")]
)
def test_a_fit_never_gives_a_negative_fare(fares, formula):
    quotes = [{"from": "A", "to": f"B{n}", "km": 1000 * n, "fare": fare} for n, fare in enumerate(fares, 1)]
    assert estimate(QUOTES=memory_layer(quotes), FORMULA=1)["FORMULA_USED"] == formula


@pytest.mark.parametrize(
    ("quotes", "chosen", "problem"),
    [
        ([], {}, "is empty"),
        (QUOTES[:1], {}, "no quote with two places"),
        (QUOTES[:3], {"FORMULA": 1}, "at least 3 routes"),
        ([QUOTES[0], ["Dubai", "Hong Kong", 5]], {}, "No quote .* matches a route"),
        ([*QUOTES, ["JNB", "HKG", -1]], {}, "row 6, column 'Price': Fare must be 0 or more"),
        ([["from", "to", "fare", "currency"], [*QUOTES[1], "USD"], [*QUOTES[2], "ZAR"]], {}, "currencies"),
        ([["from", "to", "fare", "d"], [*QUOTES[1], 5]], {"FORMULA": 1, "QUOTE_DISTANCE": "d"}, "or miles"),
    ],
)
def test_bad_quotes(tmp_path, quotes, chosen, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        estimate(QUOTES=files.write(tmp_path / "quotes.csv", quotes), **chosen)


def test_estimates_beyond_the_quotes_are_flagged():
    quotes, log = [{"from": "A", "to": f"B{n}", "km": 2000 * n, "fare": 100 * n} for n in (1, 2, 3)], Log()
    estimate(log, QUOTES=memory_layer(quotes), FORMULA=1)
    assert log.warnings[-1].startswith("4 routes are longer")


def test_real_fares_between_cities_fit_a_formula(data_dir):
    import numpy as np
    import pandas as pd

    path = data_dir / "raw" / "usdot_citypair_fares_2022-2025.csv"
    table = pd.read_csv(path, thousands=",").assign(
        fare=lambda table: table.fare.str.strip("$ ").astype(float)
    )
    lowest = table.sort_values("fare").drop_duplicates(["city1", "city2"])
    result = estimate(QUOTES=str(path), FORMULA=1)
    assert result["R_SQUARED"] == pytest.approx(np.corrcoef(lowest.nsmiles, lowest.fare)[0, 1] ** 2, abs=1e-3)
    per_km, base = np.polyfit(lowest.nsmiles * 1.609344, lowest.fare, 1)
    row = by_pair(result)["WDH-JNB"]
    assert row["fare"] == pytest.approx(base + per_km * row["distance_km"], abs=1)
