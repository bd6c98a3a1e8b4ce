"""Small cases of faults that were met on real files, through the toolbox. Each has a folder in faults/."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.runs import TEMPORARY, Log, rows, run

pytestmark = pytest.mark.usefixtures("provider")

FAULTS = Path(__file__).with_name("faults")


@pytest.fixture(params=["path", "layer"])
def given(request):
    """A case's file. Those with no airports of their own share some."""

    def table(case, name):
        path = FAULTS / case / f"{name}.csv"
        path = str(path if path.exists() else FAULTS / f"{name}.csv")
        return path if request.param == "path" else QgsVectorLayer(path, name, "ogr")

    return table


class Ranked:
    def __init__(self, given, case, **parameters):
        self.log = Log()
        tables = {"RECORDS": given(case, "records"), "AIRPORTS": given(case, "airports")}
        outputs = {"OUTPUT": TEMPORARY, "OUTPUT_PLACES": TEMPORARY}
        self.results = run("seizurecorridors", self.log, **tables, **outputs, **parameters)
        self.flows = [
            (row["origin"], row["destination"], row["weight"]) for row in rows(self.results["OUTPUT"])
        ]
        self.places = {row["value"]: row for row in rows(self.results["OUTPUT_PLACES"])}
        self.warned = "\n".join(self.log.warnings)


def plan(given, case, log=None, **parameters):
    tables = {"AIRPORTS": given(case, "airports"), "ROUTES": given(case, "routes")}
    parameters = {"ORIGIN": "NBO", "DESTINATION": "HAN", "BUDGET": 500, **parameters}
    return run("dmm", log, **tables, **parameters, OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY)


def flights(results):
    return sorted(f"{row['origin']}-{row['destination']}" for row in rows(results["OUTPUT_ROUTES"]))


@pytest.mark.parametrize("chosen", ["Quantity", None])
def test_a_count_is_not_kilograms(given, chosen):
    ranked = Ranked(given, "count-read-as-kg", WEIGHT_BY=1, RECORD_QUANTITY=chosen)
    assert ranked.flows == [("LOS", "China", 120.5), ("Kenya", "Vietnam", 0)]
    assert "1 seizure has no usable quantity" in ranked.warned and "no unit (1)" in ranked.warned
    assert "Kilograms counted from 'Quantity': 120.5. Rows by unit: kg (1), g (1)." in ranked.log.infos


@pytest.mark.parametrize("chosen", ["Unit of measure", None])
def test_a_column_of_units(given, chosen):
    ranked = Ranked(given, "unit-column", WEIGHT_BY=1, RECORD_UNIT=chosen)
    assert ranked.flows == [("NBO", "HKG", 2000), ("JNB", "HKG", 0.5)]
    assert "Units were read from 'Unit of measure'" in ranked.log.text and not ranked.warned


def test_a_length_is_not_items(given):
    ranked = Ranked(given, "length-read-as-items", WEIGHT_BY=2)
    assert ranked.flows == [("LOS", "China", 30), ("Kenya", "Vietnam", 0)]
    assert "cm (1), ml (1)" in ranked.warned


def test_a_missing_id_joins_no_rows(given):
    ranked = Ranked(given, "missing-id-joins-rows")
    assert ranked.results["SEIZURE_COUNT"] == 5 and "3 rows have no real id" in ranked.log.text


def test_na_among_names_is_not_namibia(given):
    ranked = Ranked(given, "missing-mark-read-as-place")
    assert ranked.flows == [("Kenya", "China", 1)]
    assert ranked.places["NA"]["status"] == "unresolved" and "Namibia" in ranked.places["NA"]["could_be"]
    assert "3 rejected" in ranked.warned and "'NA'" in ranked.warned


def test_local_codes_are_a_question_that_one_column_of_corrections_answers(given, tmp_path):
    case = "local-codes-read-as-countries"
    columns = {"RECORD_ORIGIN": "shipped_from", "RECORD_DESTINATION": "entry_port"}
    with pytest.raises(QgsProcessingException, match=r"'entry_port'.*AT could be Austria.*MI, NY, SF"):
        Ranked(given, case, **columns)
    assert Ranked(given, case, **columns, CODES=2).flows == [("Kenya", "VIE", 1), ("Vietnam", "VTE", 1)]
    listed = Ranked(given, case, **columns, CODES=1)
    assert (listed.flows, listed.places["LA"]["column"]) == ([], "entry_port")
    corrections = tmp_path / "corrections.csv"
    corrections.write_text("value,place,column\nLA,LAX,entry_port\nAT,ATL,entry_port\n")
    ranked = Ranked(given, case, **columns, CORRECTIONS=str(corrections))
    assert ranked.flows == [("Kenya", "ATL", 1), ("Vietnam", "LAX", 1)]


def test_legal_trade_counts_only_if_asked_for(given):
    ranked = Ranked(given, "non-seizures-counted")
    assert ranked.flows == [("LOS", "Vietnam", 1)]
    assert "2 records are not seizures by their 'Source'" in ranked.warned
    assert Ranked(given, "non-seizures-counted", COUNT_ALL=True).results["SEIZURE_COUNT"] == 3


def test_a_near_name_is_only_suggested(given):
    ranked = Ranked(given, "near-name-far-away")
    assert ranked.flows == [("Vietnam", "China", 1)]
    assert ranked.places["Dongxing, China"]["could_be"] == "Dongying, China (DOY)"


@pytest.mark.parametrize(
    ("case", "flows"),
    [
        ("one-place-split-in-two", ["DLA-HAN"]),
        ("iso-code-clashes-with-name", ["BJM-Vietnam", "Kenya-BKK", "LAD-China"]),
        ("city-with-province", ["LOS-CAN"]),
        ("origin-preferred-to-from", ["DLA-KMG", "LOS-HAN", "NBO-BKK"]),
    ],
)
def test_each_row_is_one_flow(given, case, flows):
    assert [f"{origin}-{destination}" for origin, destination, _ in Ranked(given, case).flows] == flows


def test_degrees_minutes_and_seconds(given):
    airports = {
        row["code"]: row for row in plan(given, "degrees-minutes-seconds")["OUTPUT_AIRPORTS"].getFeatures()
    }
    point = airports["NBO"].geometry().asPoint()
    assert (point.x(), point.y()) == pytest.approx((36.92778, -1.31917), abs=1e-5)


def test_a_locode_with_or_without_its_space(given):
    results = plan(given, "locode-with-space", ORIGIN="KEMBA", DESTINATION="VNHPH")
    assert flights(results) == ["KE MBA-LK CMB", "LK CMB-VN HPH"]


def test_routes_between_cities(given):
    log = Log()
    results = plan(given, "routes-not-by-code", log, ROUTE_FROM="City1", ROUTE_TO="City2")
    assert flights(results) == ["BKK-HAN", "NBO-BKK"] and "NAIROBI → NBO" in log.text


def test_an_error_lists_the_headings(given):
    with pytest.raises(QgsProcessingException, match=r"It has: (field_1, )?dep, arr, seats"):
        plan(given, "error-lists-data-as-columns")
