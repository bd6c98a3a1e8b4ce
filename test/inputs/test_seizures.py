"""wti:seizurecorridors. Every record here is made up."""

from datetime import date

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from support import input_files as files
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from wti_plugin.data.seizures.categories import seizures_only
from wti_plugin.data.seizures.records import Columns, Records
from wti_plugin.data.seizures.reports import group_reports
from wti_plugin.data.table import Table

pytestmark = pytest.mark.usefixtures("provider")

PRIVATE = "Suspect Placeholder"
PLAIN = [
    ["Date", "Origin", "Destination", "Product", "Notes"],
    ["25/03/2019", "JNB", "HKG", "Rhino horn", PRIVATE],
    ["01/02/2020", " jnb", "VHHH", "rhino horn", ""],
    ["31/12/2020", "JNB", "HKG", "Ivory", ""],
    ["05/06/2021", "ABJ", "HKG", "Écailles de pangolin", ""],
    ["", "WDH", "DXB", "Ivory", ""],
    ["05/06/2021", "JNB", PRIVATE, "Ivory", ""],
    ["05/06/2021", "XXX", "HKG", "Ivory", ""],
    ["05/06/2021", "JNB", "", "Ivory", ""],
]
PORTAL = [
    [
        "Report ID",
        "Category of Incident",
        "Date of Incident",
        "Role",
        "Order in Trade Route",
        "Country",
        "Latitude",
        "Longitude",
        "Description",
    ],
    *(
        [report, category, "2020-05-01", f"{role} Location", order, country, lat, lon, PRIVATE]
        for report, category, role, order, country, lat, lon in [
            (1, "1. Seizure", "Destination", 3, "Hong Kong", 22.3, 114.2),
            (1, "1. Seizure", "Origin", 1, "South Africa", -25.75, 28.2),
            (1, "1. Seizure", "Transit", 2, "United Arab Emirates", 25.2, 55.3),
            (2, "1. Seizure", "Origin", 1, "South Africa", -26.2, 28.0),
            (2, "1. Seizure", "Origin", 1, "South Africa", -26.1, 28.1),
            (2, "1. Seizure", "Destination", 2, "Hong Kong", 22.3, 114.2),
            (3, "1. Seizure", "Origin", 1, "Namibia", -19.0, 16.0),
            (3, "1. Seizure", "Destination", 2, "Hong Kong", 22.3, 114.2),
            (4, "2. Poaching", "Origin", 1, "South Africa", -26.2, 28.0),
            (4, "2. Poaching", "Destination", 2, "Hong Kong", 22.3, 114.2),
            (5, "1. Seizure", "Transit", 3, "United Arab Emirates", 25.2, 55.3),
            (5, "1. Seizure", "Transit", 2, "South Africa", -26.2, 28.0),
            (5, "1. Seizure", "Origin", 1, "Côte d'Ivoire", 5.3, -4.0),
            (6, "1. Seizure", "Origin", 1, "Kenya", "", ""),
            (6, "1. Seizure", "Destination", 2, "Hong Kong", 22.3, 114.2),
        ]
    ),
]
SPECIES = [
    ["Report ID", "Full Scientific Name", "Common Name", "Item / Commodity Type", "Count"],
    [1, "Smutsia temminckii", "Ground Pangolin", "Scales", 40],
    [1, "Smutsia temminckii", "Ground Pangolin", "Live", 2],
    [1, "Loxodonta africana", "African Elephant", "Ivory - Raw", 3],
    [2, "Loxodonta africana", "African Elephant", "Ivory - Worked", 9],
]


@pytest.fixture
def rank(tmp_path):
    def rank(records=PLAIN, log=None, untidy=None, **parameters):
        given = (
            files.write(tmp_path / "records.csv", records, untidy) if isinstance(records, list) else records
        )
        layers = {"AIRPORTS": memory_layer(files.AIRPORTS), "OUTPUT": TEMPORARY, "OUTPUT_REJECTS": TEMPORARY}
        return run("seizurecorridors", log, **{**layers, "RECORDS": given, **parameters})

    return rank


def counts(result):
    return [
        " ".join(
            filter(None, [f"{row['origin']}-{row['destination']}", row["product"], str(row["seizures"])])
        )
        for row in rows(result["OUTPUT"])
    ]


@pytest.mark.parametrize("untidy", [None, *files.UNTIDY])
def test_a_plain_table_is_ranked(rank, untidy):
    result = rank(untidy=untidy)
    assert counts(result) == ["JNB-HKG 3", "ABJ-HKG 1", "WDH-DXB 1"]
    top, *rest = rows(result["OUTPUT"])
    assert (top["weight"], top["share"], top["first_date"], top["last_date"]) == (
        3,
        0.6,
        "2019-03-25",
        "2020-12-31",
    )
    assert [row["rank"] for row in (top, *rest)] == [1, 2, 2]
    assert (result["CORRIDOR_COUNT"], result["SEIZURE_COUNT"], result["REJECTED_COUNT"]) == (3, 5, 3)


def test_a_layer_with_typed_dates(rank, tmp_path):
    path = files.write(
        tmp_path / "typed.csv", [["date", "from", "to"], ["2020-02-01", "JNB", "HKG"], ["", "", ""]]
    )
    (tmp_path / "typed.csvt").write_text("Date,String,String")
    result = rank(QgsVectorLayer(path), DATE_FROM="2020-02-01", DATE_TO="2020-02-01")
    assert (counts(result), result["REJECTED_COUNT"]) == (["JNB-HKG 1"], 0)


def test_dates_are_inclusive_and_undated_records_are_rejected(rank):
    result = rank(DATE_FROM="2020-02", DATE_TO="2020")
    assert counts(result) == ["JNB-HKG 2"]
    assert [row["row"] for row in rows(result["OUTPUT_REJECTS"])] == [6]


def test_a_script_may_give_dates_as_dates(rank):
    assert counts(rank(DATE_FROM=date(2020, 2, 1), DATE_TO=QDate(2020, 6, 1))) == ["JNB-HKG 1"]


def test_a_year_alone_is_not_forced_into_a_range(rank):
    records = [["year", "from", "to"], [2020, "JNB", "HKG"], [2021, "JNB", "HKG"]]
    result = rank(records, DATE_FROM="2020-07-01")
    assert counts(result) == ["JNB-HKG 1"]
    assert "vague" in rows(result["OUTPUT_REJECTS"])[0]["reason"]


def test_ambiguous_dates_stop_a_run_that_depends_on_them(rank):
    records, log = [PLAIN[0], PLAIN[2]], Log()
    with pytest.raises(QgsProcessingException, match=r"row 2, column 'Date': '01/02/2020' could have"):
        rank(records, DATE_FROM="2020-02")
    assert counts(rank(records, DATE_FROM="2020-02", DATE_ORDER=1)) == ["JNB-HKG 1"]
    assert counts(rank(records, DATE_FROM="2020-02", DATE_ORDER=2)) == []
    assert rows(rank(records, log)["OUTPUT"])[0]["first_date"] is None
    assert "left empty" in log.warnings[0]


def test_products(rank):
    assert counts(rank(PRODUCTS="rhino; ecailles")) == [
        "JNB-HKG rhino, ecailles 2",
        "ABJ-HKG rhino, ecailles 1",
    ]
    assert counts(rank(BY_PRODUCT=True, MAX_CORRIDORS=2)) == [
        "JNB-HKG rhino horn 2",
        "ABJ-HKG Écailles de pangolin 1",
    ]


def test_chosen_columns_and_rows_that_are_totals(rank):
    records = [["a", "b", "n"], ["JNB", "HKG", 4], ["ABJ", "HKG", 7], ["JNB", "HKG", 1]]
    result = rank(records, RECORD_ORIGIN="a", RECORD_DESTINATION="b", RECORD_COUNT="n")
    assert counts(result) == ["ABJ-HKG 7", "JNB-HKG 5"]


@pytest.mark.parametrize("untidy", [None, *files.UNTIDY])
def test_a_portal_export_is_snapped_and_counted_by_report(rank, untidy):
    result = rank(PORTAL, untidy=untidy)
    assert counts(result) == ["JNB-HKG 2"]
    far, open_ended, nowhere = rows(result["OUTPUT_REJECTS"])
    assert (far["report_id"], far["nearest"], far["nearest_km"]) == ("3", "WDH", pytest.approx(416, abs=2))
    assert (open_ended["reason"], nowhere["reason"]) == (
        "it has no destination",
        "a place has no coordinates",
    )
    assert next(result["OUTPUT_REJECTS"].getFeatures()).geometry().asWkt() == "Point (16 -19)"


def test_a_wider_snap_and_transit_places(rank):
    assert counts(rank(PORTAL, SNAP_KM=500, USE_TRANSIT=True)) == ["JNB-HKG 2", "ABJ-DXB 1", "WDH-HKG 1"]


def test_the_species_table_is_joined_without_counting_twice(rank, tmp_path):
    species = files.write(tmp_path / "species.csv", SPECIES)
    both = rank(PORTAL, SPECIES=species, PRODUCTS="pangolin, ivory, ant", BY_PRODUCT=True)
    assert counts(both) == ["JNB-HKG ivory 2", "JNB-HKG pangolin 1"]
    items = rank(PORTAL, SPECIES=species, SPECIES_PRODUCT="Common Name", PRODUCTS="ivory")
    assert counts(items) == []


def test_snapping_prefers_served_then_domestic_airports(rank):
    more = [("NIL", "ZA", 28.0, -26.2), ("FOR", "Lesotho", 28.01, -26.2), ("LIT", "ZA", 28.1, -26.2)]
    airports = [*files.AIRPORTS, *({"code": code, "country": land, "at": at} for code, land, *at in more)]
    legs = [("FOR", "HKG"), ("LIT", "HKG"), ("JNB", "HKG"), ("JNB", "DXB")]
    layers = {
        "AIRPORTS": memory_layer(airports),
        "ROUTES": memory_layer([{"from": a, "to": b} for a, b in legs]),
    }
    records = [PORTAL[0], PORTAL[4], PORTAL[6]]
    assert counts(rank(records, AIRPORTS=layers["AIRPORTS"])) == ["NIL-HKG 1"]
    assert counts(rank(records, **layers)) == ["LIT-HKG 1"]
    assert counts(rank(records, SNAP_TO=1, **layers)) == ["JNB-HKG 1"]


@pytest.mark.parametrize(
    "records", [PLAIN, PORTAL, [["id", "from", "to", "date"], [PRIVATE, "JNB", "", PRIVATE]]]
)
def test_no_free_text_is_copied(rank, records):
    log = Log()
    result = rank(records, log)
    assert rows(result["OUTPUT_REJECTS"])
    assert (
        "placeholder" not in f"{rows(result['OUTPUT'])} {rows(result['OUTPUT_REJECTS'])} {log.text}".lower()
    )


def test_flows_are_styled_and_the_help_warns(rank, provider):
    layer = rank()["OUTPUT"]
    assert [rule.label() for rule in layer.renderer().rootRule().children()] == ["Seizures: 3", "Seizures: 1"]
    assert "where enforcement is" in provider.algorithm("seizurecorridors").shortHelpString()


@pytest.mark.parametrize(
    ("records", "chosen", "problem"),
    [
        ([["a", "b"], [1, 2]], {}, "named 'origin', or .* such as from.*It has: a, b"),
        (PLAIN, {"DATE_FROM": "last year"}, "not a clear date"),
        (PLAIN, {"DATE_FROM": "2022", "DATE_TO": "2021"}, "is after the last"),
        (PLAIN, {"RECORD_DATE": "when"}, "no field or column named 'when'"),
        (PORTAL, {"PRODUCTS": "ivory"}, "no product column"),
        (PORTAL, {"SNAP_TO": 1}, "takes a route layer"),
    ],
)
def test_bad_input(rank, records, chosen, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        rank(records, **chosen)


def test_a_seizure_is_known_by_its_category_in_other_languages():
    kinds = ["1. Seizure", "Saisie", "Incautación", "Decomiso", "Braconnage", "2. Poaching"]
    table = Table("records", {"type": kinds}, range(len(kinds)))
    kept = seizures_only(Records(table, Columns({"category": "type"})), group_reports(table, ""))
    assert [kinds[report.rows[0]] for report in kept] == kinds[:4]
