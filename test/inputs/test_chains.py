"""From the publishers' files to a solved corridor, with no editing and no picking of fields."""

import csv
from collections import Counter

import pytest

from support import input_files as files
from support.runs import TEMPORARY, Log, rows, run

pytestmark = pytest.mark.usefixtures("provider")

LAYERS = {"OUTPUT_AIRPORTS": TEMPORARY, "OUTPUT_ROUTES": TEMPORARY}


def published(data_dir, name):
    with (data_dir / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def with_penalties(network, scores, **parameters):
    given = {"AIRPORTS": network["OUTPUT_AIRPORTS"], "SCORES": str(scores), "OUTPUT": TEMPORARY}
    return run("countrypenalties", **{**given, **parameters})


def pmm(airports, routes, **parameters):
    chosen = {"FARE_FIELD": "fare", "PENALTY_FIELD": "penalty", "ORIGIN": "JNB", "DESTINATION": "HKG"}
    return run("pmm", AIRPORTS=airports, ROUTES=routes, **{**chosen, **parameters})


def test_openflights_and_the_workbook_reach_a_known_optimum(data_dir):
    raw, log = data_dir / "raw", Log()
    paths = {"AIRPORTS_FILE": str(raw / "airports.dat"), "ROUTES_FILE": str(raw / "routes.dat")}
    network = run("importopenflights", log, **paths, **LAYERS, OUTPUT_REJECTS=TEMPORARY)
    assert (network["AIRPORT_COUNT"], network["ROUTE_COUNT"]) == (3257, 37041)
    assert sorted(Counter(row["reason"] for row in rows(network["OUTPUT_REJECTS"])).values()) == [1, 729]
    assert "67,663 rows: 66,933 merge into 37,041 routes, and 730 are left out" in log.text
    fares = {(row["origin"], row["destination"]): row["fare"] for row in rows(network["OUTPUT_ROUTES"])}
    for row in published(data_dir, "routes.csv"):
        assert abs(fares[row["origin"], row["destination"]] - float(row["fare"])) <= 1

    # The reference lends China's score to these two, and 5 to every other place without one.
    rule = {"YEAR": 2021, "FALLBACK": 1, "OVERRIDES": "Hong Kong=China; Macau=China"}
    airports = with_penalties(network, raw / "global_oc_index.xlsx", **rule)["OUTPUT"]
    wanted = {row["code"]: float(row["penalty"]) for row in published(data_dir, "airports.csv")}
    differing = [row for row in rows(airports) if row["penalty"] != wanted[row["code"]]]
    # The index does score these, under spellings that the reference missed and gave a 5.
    assert {(row["country"], wanted[row["code"]], row["penalty_estimated"]) for row in differing} == {
        (country, 1000, 0) for country in ("Micronesia", "Saint Lucia", "Saint Vincent and the Grenadines")
    }

    optima = published(data_dir, "optima.csv")
    known = next(row for row in optima if (row["model"].upper(), row["penalty"]) == ("PMM", "field"))
    ends = {"ORIGIN": known["origin"], "DESTINATION": known["destination"]}
    result = pmm(airports, network["OUTPUT_ROUTES"], BUDGET=known["budget"], **ends)
    assert result["STATUS"] == "optimal"
    assert (result["OBJECTIVE"], result["SPENT"]) == pytest.approx(
        (float(known["objective"]), float(known["spent"]))
    )


def test_vrs_and_the_workbook_reach_a_proven_plan(data_dir):
    network = run("importvrs", SOURCE=str(data_dir / "raw" / "vrs-standing-data.zip"), **LAYERS)
    assert network["AIRPORT_COUNT"] > 3000 and network["ROUTE_COUNT"] > 37041
    penalties = with_penalties(network, data_dir / "raw" / "global_oc_index.xlsx")
    assert {"Hong Kong", "Taiwan"} < set(penalties["UNSCORED"].split("; "))
    by_code = {row["code"]: row for row in rows(penalties["OUTPUT"])}
    assert by_code["WDH"]["penalty_source"] == "Global Organized Crime Index 2023"
    assert min(row["penalty"] for row in by_code.values()) > 0
    result = pmm(penalties["OUTPUT"], network["OUTPUT_ROUTES"], ORIGIN="MPM", DESTINATION="HAN", BUDGET=1000)
    assert result["STATUS"] == "optimal" and result["OBJECTIVE"] > result["BASELINE"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_chain_through_files(tmp_path, suffix):
    def saved(name):
        return str(tmp_path / f"{name}.{suffix}")

    source = str(files.vrs_zip(tmp_path))
    network = run(
        "importvrs", SOURCE=source, OUTPUT_AIRPORTS=saved("airports"), OUTPUT_ROUTES=saved("routes")
    )
    scores = files.write(tmp_path / "scores.csv", [["country", "score"], ["ARE", 5], ["China", 10]])
    airports = with_penalties(network, scores, OUTPUT=saved("penalties"))["OUTPUT"]
    quotes = files.write(tmp_path / "quotes.csv", [["from", "to", "fare"], ["DXB", "HKG", 100]])
    routes = run(
        "estimatefares", AIRPORTS=airports, ROUTES=saved("routes"), QUOTES=quotes, OUTPUT=saved("fares")
    )
    result = pmm(airports, routes["OUTPUT"], BUDGET=0)
    assert result["OBJECTIVE"] == pytest.approx(499 + 100 + 1000 * 0.05 + 2000 * 0.05 * 0.95)


def test_seized_routes_can_be_added_to_a_network(tmp_path):
    source = str(files.vrs_zip(tmp_path))
    airports = run("importvrs", SOURCE=source, ALL_AIRPORTS=True, **LAYERS)["OUTPUT_AIRPORTS"]
    records = files.write(tmp_path / "seizures.csv", [["origin", "destination"], ["ABJ", "HKG"]])
    seized = run("seizurecorridors", RECORDS=records, AIRPORTS=airports, OUTPUT=str(tmp_path / "seized.shp"))
    routes = rows(run("importvrs", SOURCE=source, EXTRA_ROUTES=seized["OUTPUT"], **LAYERS)["OUTPUT_ROUTES"])
    assert [(row["origin"], row["destination"]) for row in routes if row["added"]] == [("ABJ", "HKG")]


def test_seizure_corridors_fit_the_portfolio_as_they_are(tmp_path):
    network = run("importvrs", SOURCE=str(files.vrs_zip(tmp_path)), **LAYERS)
    layers = {"AIRPORTS": network["OUTPUT_AIRPORTS"], "ROUTES": network["OUTPUT_ROUTES"]}
    records = [
        ["from", "to", "product"],
        ["JNB", "HKG", "ivory"],
        ["JNB", "HKG", "horn"],
        ["DXB", "HKG", "horn"],
    ]
    path = files.write(tmp_path / "seizures.csv", records)
    seized = run("seizurecorridors", RECORDS=path, BY_PRODUCT=True, OUTPUT=TEMPORARY, **layers)
    result = run("portfolio", CORRIDORS=seized["OUTPUT"], MODEL=1, BUDGET=200, OUTPUT=TEMPORARY, **layers)
    assert len(rows(result["OUTPUT"])) == 3
    assert result["OBJECTIVE"] == pytest.approx(0.1)
