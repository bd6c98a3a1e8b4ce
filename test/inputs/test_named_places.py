"""Records that name places, in the toolbox. They are made up."""

import pytest
from qgis.core import QgsVectorLayer

from support.named_airports import frame, saved
from support.runs import TEMPORARY, Log, rows, run
from wti_plugin import check_transits

pytestmark = pytest.mark.usefixtures("provider")

RECORDS = frame(
    "Origin|Transit|Destination|Weight (kg)",
    ["Nairobi, Kenya", "Doha, Qatar", "China", 10],
    ["Nairobi", "Ethiopia", "CN", 2.5],
    ["ZW", "", "Hong Kong, China", 300],
    ["London", "", "Qatar", 1],
)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_from_names_to_a_plan_through_saved_files(tmp_path, suffix):
    given = saved(tmp_path, RECORDS=RECORDS, CORRECTIONS=frame("value|place", ["London", "London, UK"]))
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "OUTPUT_PLACES")}
    ranked = run("seizurecorridors", **given, **outputs, WEIGHT_BY=1)
    assert (ranked["CORRIDOR_COUNT"], ranked["UNRESOLVED_COUNT"]) == (3, 0)
    again = run("seizurecorridors", **{**given, "CORRECTIONS": ranked["OUTPUT_PLACES"]})
    assert again["SEIZURE_COUNT"] == 4
    network = {name: given[name] for name in ("AIRPORTS", "ROUTES")}
    plan = run("portfolio", **network, CORRIDORS=ranked["OUTPUT"], BUDGET=200, AIM=1, OUTPUT=TEMPORARY)
    assert sorted(row["weight"] for row in rows(plan["OUTPUT"])) == [1, 12.5, 300]


def test_a_layer_of_records_and_a_legend_by_quantity(tmp_path):
    given = saved(tmp_path, RECORDS=RECORDS)
    given["RECORDS"] = QgsVectorLayer(given["RECORDS"])
    result = run("seizurecorridors", **given, WEIGHT_BY=1, OUTPUT=TEMPORARY, OUTPUT_REJECTS=TEMPORARY)
    assert [(row["from_name"], row["to_kind"]) for row in rows(result["OUTPUT"])] == [
        ("Zimbabwe", "airport"),
        ("Nairobi", "country"),
    ]
    assert [row["value"] for row in rows(result["OUTPUT_REJECTS"])] == ["London"]
    assert all("Quantity" in rule.label() for rule in result["OUTPUT"].renderer().rootRule().children())


def test_the_check_agrees_with_the_library(tmp_path):
    given, log = saved(tmp_path, RECORDS=RECORDS), Log()
    result = run("checktransits", log, **given, RANKS=1, FARE_FIELD="fare", OUTPUT=TEMPORARY)
    expected = check_transits(
        **{name.lower(): path for name, path in given.items()}, ranks=1, fare_field="fare"
    )
    assert {name: result[name] for name in expected.figures} == expected.figures
    assert [row["hits"] for row in rows(result["OUTPUT"])] == list(expected.output.hits)
    assert "1 of 2 seizures (50%" in log.text
