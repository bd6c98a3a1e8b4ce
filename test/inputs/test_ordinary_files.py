"""Every table of every tool, given as people save it, gives the clean file's result or names its fault."""

import datetime
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from support.input_files import as_text, workbook, write
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from wti_plugin.data.files import limits

pytestmark = pytest.mark.usefixtures("provider")

FAULTS = Path(__file__).with_name("faults")
BY_PATH = FAULTS / "routes-layer-by-path"
AIRPORTS = [
    ["code", "name", "country", "lon", "lat", "share"],
    ["JNB", "Tambo", "South Africa", 28.2, -26.1, 0.25],
    ["DOH", "Hamad", "Qatar", 51.6, 25.3, 0.25],
    ["NBO", "Félix", "Côte d'Ivoire", 36.9, -1.3, 0.75],
    ["HKG", "Chek Lap Kok", "Hong Kong", 113.9, 22.3, 0.25],
]
ROUTES = [
    ["origin", "destination", "fare"],
    ["JNB", "DOH", 1450],
    ["DOH", "HKG", 500.5],
    ["JNB", "NBO", 300],
    ["NBO", "HKG", 700],
]
TABLES = {
    "AIRPORTS": AIRPORTS,
    "ROUTES": ROUTES,
    "CORRIDORS": [["origin", "destination", "weight"], ["JNB", "HKG", 2.5], ["Côte d'Ivoire", "HKG", 1]],
    "EXISTING_AIRPORTS": [["code", "trained"], ["NBO", "yes"], ["DOH", "no"]],
    "EXISTING_ROUTES": [["origin", "destination"], ["JNB", "NBO"]],
    "COUNTRY_CAPS": [["country", "cap"], ["Côte d'Ivoire", 99.5], ["Hong Kong", 250]],
    "PLAN_AIRPORTS": [["code"], ["HKG"], ["DOH"]],
    "PLAN_ROUTES": [["origin", "destination", "screened"], ["NBO", "HKG", 1], ["DOH", "HKG", 0]],
    "QUOTES": [["origin", "destination", "fare"], ["JNB", "NBO", 120.5]],
    "RECORDS": [["id", "origin", "destination"], [1, "JNB", "HKG"], [2, "NBO", "HKG"]],
    "SPECIES": [["id", "product"], [1, "ivory"], [2, "scales"]],
    "SCORES": [["country", "score"], ["Côte d'Ivoire", 4.5], ["Qatar", 6], ["ZAF", 3], ["HKG", 2]],
}
CALL = {"ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 240, "FARE_FIELD": "fare"}
TOOLS = {
    "portfolio": {**CALL, "ELIGIBLE": '"share" > 0.3 OR $x > 100', "OUTPUT_AIRPORTS": TEMPORARY},
    "evaluateplan": {**CALL, "OUTPUT_ROUTES": TEMPORARY},
    "estimatefares": {"FARE_FIELD": "fare", "OUTPUT": TEMPORARY},
    "seizurecorridors": {"PRODUCTS": "ivory", "OUTPUT": TEMPORARY},
    "countrypenalties": {"OUTPUT": TEMPORARY},
}
# Copied as the file spells them.
SPELT = ("lon", "lat", "share")


def saved(folder, name, table, form):
    if form == "workbook":
        return workbook(folder / f"{name}.xlsx", {"Notes": [["Draft"]], "Data": [["Airport"], [], *table]})
    return write(folder / f"{name}.csv", table, form)


def outcome(provider, tool, folder, form):
    folder.mkdir()
    declared = provider.algorithm(tool).parameterDefinition
    files = {name: saved(folder, name, table, form) for name, table in TABLES.items() if declared(name)}
    results = run(tool, **files, **TOOLS[tool])
    ignored = (*SPELT, "penalty_source")
    return {
        name: [
            {key: str(cell).strip() for key, cell in row.items() if key not in ignored} for row in rows(value)
        ]
        if isinstance(value, QgsVectorLayer)
        else value
        for name, value in results.items()
        if name != "SECONDS"
    }


def solve(
    airports=BY_PATH / "airports.csv",
    routes=FAULTS / "unused-duplicate-code/routes.csv",
    tool="ntm",
    log=None,
    **changes,
):
    layers = {
        name: str(each) if isinstance(each, Path) else each
        for name, each in (("AIRPORTS", airports), ("ROUTES", routes))
    }
    return run(
        tool, log, **{**CALL, **layers, "OUTPUT_AIRPORTS": TEMPORARY, "OUTPUT_ROUTES": TEMPORARY, **changes}
    )


def guarded(results):
    return results["ITINERARY"]


@pytest.mark.parametrize("tool", TOOLS)
def test_every_table_of_a_tool_in_every_form(provider, tmp_path, tool):
    clean = outcome(provider, tool, tmp_path / "clean", None)
    assert any(isinstance(value, list) and value for value in clean.values())
    for form in (
        "workbook",
        "utf-16 with tabs",
        "code page",
        "semicolons",
        "titles",
        "empty rows and columns",
    ):
        assert outcome(provider, tool, tmp_path / form, form) == clean, form


@pytest.mark.parametrize("tool", TOOLS)
def test_every_table_stops_at_a_surplus_cell(provider, tmp_path, tool):
    declared = provider.algorithm(tool).parameterDefinition
    files = {name: write(tmp_path / f"{name}.csv", table) for name, table in TABLES.items() if declared(name)}
    for name in files:
        header, first, *rest = TABLES[name]
        ragged = write(tmp_path / "ragged.csv", [header, [*first, 450], *rest])
        with pytest.raises(QgsProcessingException, match=r"'ragged\.csv', row 2: there are \d cells"):
            run(tool, **{**files, name: ragged}, **TOOLS[tool])


def test_an_unquoted_comma_in_a_fare():
    path = FAULTS / "unquoted-comma-fare/routes.csv"
    as_text_layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "routes", "delimitedtext")
    limited = QgsProcessingFeatureSourceDefinition(str(path), featureLimit=4)
    for routes in (path, QgsVectorLayer(str(path), "routes"), as_text_layer, limited):
        with pytest.raises(QgsProcessingException, match="row 2: there are 4 cells, but only 3 columns"):
            solve(routes=routes)
    assert guarded(solve()) == "JNB-NBO-HKG"


def test_a_comma_that_pushes_only_an_empty_cell_past_the_header(tmp_path):
    path = tmp_path / "routes.csv"
    path.write_text(
        "origin,destination,fare,note\nJNB,DOH,1,450,\nDOH,HKG,500,\nJNB,NBO,300,\nNBO,HKG,700,new\n"
    )
    with pytest.raises(QgsProcessingException, match="row 2: there are 5 cells"):
        solve(routes=path)
    for harmless in (
        as_text([ROUTES[0], *([*row, ""] for row in ROUTES[1:])]),
        as_text(ROUTES).replace("300", "300,"),
    ):
        path.write_text(harmless)
        assert guarded(solve(routes=path)) == "JNB-NBO-HKG"


@pytest.mark.parametrize(
    ("name", "same"), [("routes-text-only.xlsx", ROUTES[:3]), ("routes-title.csv", ROUTES)]
)
@pytest.mark.parametrize(
    "given", [Path, lambda path: QgsVectorLayer(str(path), "routes")], ids=["path", "layer"]
)
def test_routes_that_qgis_misreads(tmp_path, name, same, given):
    results = solve(routes=given(BY_PATH / name), tool="pmm", FARE_FIELD=None)
    clean = solve(routes=write(tmp_path / "clean.csv", same), tool="pmm", FARE_FIELD=None)
    assert (results["OBJECTIVE"], guarded(results)) == (clean["OBJECTIVE"], guarded(clean))
    with pytest.raises(QgsProcessingException, match=r"named 'price'\. It has: origin, destination"):
        solve(routes=given(BY_PATH / name), FARE_FIELD="price")


def test_utf16_a_named_sheet_and_the_numbered_fields_that_a_dialog_offers(tmp_path):
    assert guarded(solve(routes=BY_PATH / "routes-utf16.csv")) == "JNB-NBO-HKG"
    book = workbook(tmp_path / "two.xlsx", {"Old": ROUTES[:3], "New": ROUTES, "Bare": ROUTES[1:]})
    assert guarded(solve(routes=f"{book}|layername=New")) == "JNB-NBO-HKG"
    assert guarded(solve(routes=BY_PATH / "routes-title.csv", FARE_FIELD="field_3")) == "JNB-NBO-HKG"
    numbered = {"ROUTE_FROM": "Field1", "ROUTE_TO": "Field2", "FARE_FIELD": "Field3"}
    assert len(rows(solve(routes=f"{book}|layername=Bare", **numbered)["OUTPUT_ROUTES"])) == 4


def test_a_filtered_layer_is_never_swapped_for_its_whole_file():
    layer = QgsVectorLayer(str(BY_PATH / "routes-title.csv"), "routes")
    assert layer.setSubsetString("field_2 <> 'NBO'")
    with pytest.raises(QgsProcessingException, match="no field or column named 'origin'"):
        solve(routes=layer)


@pytest.mark.parametrize(
    "given", [str, lambda path: QgsVectorLayer(str(path), "airports")], ids=["path", "layer"]
)
def test_a_code_page_does_not_cost_a_country_its_score(tmp_path, given):
    scores = write(tmp_path / "scores.csv", TABLES["SCORES"])
    results = run(
        "countrypenalties", AIRPORTS=given(BY_PATH / "airports-cp1252.csv"), SCORES=scores, OUTPUT=TEMPORARY
    )
    assert {row["country"]: row["penalty"] for row in rows(results["OUTPUT"])}["Côte d'Ivoire"] == 900


def test_files_have_the_readers_limits(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 3)
    with pytest.raises(QgsProcessingException, match="past the limit of 3 rows"):
        solve(ROUTE_FROM="ORIGIN")


def test_positions_as_wkt_and_in_the_crs_that_qgis_saved_beside_them(tmp_path):
    import processing

    places = memory_layer([{"code": row[0], "at": tuple(row[3:5])} for row in AIRPORTS[1:]])
    metres = processing.run(
        "native:reprojectlayer", {"INPUT": places, "TARGET_CRS": "EPSG:3857", "OUTPUT": "memory:"}
    )["OUTPUT"]
    for name, layer in (("degrees", places), ("metres", metres)):
        path = write(
            tmp_path / f"{name}.csv",
            [["WKT", "code"], *([f.geometry().asWkt(), f["code"]] for f in layer.getFeatures())],
        )
        if layer is metres:
            (tmp_path / "metres.prj").write_text(layer.crs().toWkt())
        assert solve(path, tool="pmm", FARE_FIELD=None)["OBJECTIVE"] == pytest.approx(1122)


def test_a_workbooks_columns_are_copied_with_their_types(tmp_path):
    day = datetime.date(2021, 2, 1)
    table = [[*AIRPORTS[0], "gate", "staff", "opened"], *([*row, "007", 12, day] for row in AIRPORTS[1:])]
    results = solve(
        workbook(tmp_path / "airports.xlsx", {"Data": table}),
        ELIGIBLE="staff > share AND year(opened) = 2021",
    )
    first = rows(results["OUTPUT_AIRPORTS"])[0]
    assert (first["share"], first["gate"], first["staff"], first["opened"].toPyDate()) == (
        0.25,
        "007",
        12,
        day,
    )
    assert results["SPENT"] == 240


def test_a_duplicate_code_that_no_route_uses():
    log = Log()
    assert guarded(solve(FAULTS / "unused-duplicate-code/airports.csv", log=log)) == "JNB-NBO-HKG"
    (warning,) = log.warnings
    assert "does not use" in warning and "row 7" in warning and "'QQA' names two places" in warning


def test_flaws_outside_the_corridor_stop_only_a_run_that_reaches_them(tmp_path):
    others = [
        ["QQA", "", "", 1, 1, 0],
        ["QQA", "", "", 9, 9, 0],
        ["QQB", "", "", 5, 95, 0],
        ["QQC", "", "", 5, 5, "n"],
    ]
    airports = write(tmp_path / "airports.csv", [*AIRPORTS, *others, ["QQD", "", "", "", "", 0]])
    onward = [
        ["HKG", "QQA", 5],
        ["HKG", "QQB", 5],
        ["HKG", "QQC", 5],
        ["HKG", "QQD", ""],
        ["HKG", "JNB", "ask"],
    ]
    routes, log = write(tmp_path / "routes.csv", [*ROUTES, *onward, ["HKG", "XXX", -1]]), Log()
    assert guarded(solve(airports, routes, log=log, P_TRAINED_FIELD="share")) == "JNB-NBO-HKG"
    assert "6 flaws are in rows that this run does not use" in log.text
    problems = {
        "QQA": "two places",
        "QQB": "but is 95",
        "QQC": "'n' is not",
        "QQD": "no position: QQD",
        "JNB": "'ask'",
    }
    for code, problem in problems.items():
        with pytest.raises(QgsProcessingException, match=problem):
            solve(airports, routes, ORIGIN="HKG", DESTINATION=code, P_TRAINED_FIELD="share")
    plan = write(tmp_path / "plan.csv", TABLES["PLAN_AIRPORTS"])
    with pytest.raises(QgsProcessingException, match="two places"):
        solve(airports, routes, "evaluateplan", PLAN_AIRPORTS=plan, WHOLE_NETWORK=True)


def test_every_clash_that_matters_is_listed(tmp_path):
    hubs = [f"H{number:02}" for number in range(15)]
    airports = [*AIRPORTS, *([code, "", "", lon, 5, 0] for code in hubs for lon in (10, 20))]
    routes = [*ROUTES, *(leg for code in hubs for leg in (["JNB", code, 1], [code, "HKG", 1]))]
    with pytest.raises(QgsProcessingException) as caught:
        solve(write(tmp_path / "airports.csv", airports), write(tmp_path / "routes.csv", routes))
    assert all(f"'{code}' names two places" in str(caught.value) for code in hubs)


@pytest.mark.parametrize(
    ("tool", "name", "row"),
    [
        ("portfolio", "CORRIDORS", ["", "", "total"]),
        ("portfolio", "COUNTRY_CAPS", ["Peru", "ask"]),
        ("portfolio", "EXISTING_AIRPORTS", ["XXX", "soon"]),
        ("evaluateplan", "PLAN_ROUTES", ["XXX", "HKG", "soon"]),
        ("estimatefares", "QUOTES", ["XXX", "HKG", "ask"]),
        ("estimatefares", "ROUTES", ["XXX", "HKG", "ask"]),
        ("countrypenalties", "SCORES", ["Peru", "ask"]),
        ("seizurecorridors", "AIRPORTS", ["DOH", "", "", 1, 1, 0]),
    ],
)
def test_a_flaw_in_an_unused_row_of_any_table_is_a_warning(provider, tmp_path, tool, name, row):
    declared, log = provider.algorithm(tool).parameterDefinition, Log()
    tables = {**TABLES, name: [*TABLES[name], row]}
    run(
        tool,
        log,
        **{key: write(tmp_path / f"{key}.csv", each) for key, each in tables.items() if declared(key)},
        **TOOLS[tool],
    )
    assert any(f"does not use:\nFile '{name}.csv', row {len(tables[name])}" in each for each in log.warnings)


def test_the_publishers_columns_need_no_picking(tmp_path):
    ourairports = [
        [
            "id",
            "ident",
            "type",
            "name",
            "latitude_deg",
            "longitude_deg",
            "continent",
            "iso_country",
            "municipality",
            "gps_code",
            "iata_code",
            "local_code",
        ],
        *(
            [7, f"X{code}", "large_airport", name, lat, lon, "NA", "KE", "Town", "", code, ""]
            for code, name, _, lon, lat, _ in AIRPORTS[1:]
        ),
        [8, "00A", "heliport", "Roof", 40, -74, "NA", "US", "Town", "K00A", "", "00A"],
    ]
    natural_earth = [
        {
            "scalerank": 2,
            "type": "major",
            "name": name,
            "abbrev": code,
            "gps_code": f"X{code}",
            "iata_code": code,
            "at": (lon, lat),
        }
        for code, name, _, lon, lat, _ in AIRPORTS[1:]
    ]
    t100 = [
        ["PASSENGERS", "ORIGIN_AIRPORT_ID", "ORIGIN", "ORIGIN_CITY_NAME", "DEST_AIRPORT_ID", "DEST", ""],
        *([9.0, 1, start, "A, B", 2, end, ""] for start, end, _ in ROUTES[1:] * 2),
    ]
    routes = write(tmp_path / "t100.csv", t100)
    for airports in (write(tmp_path / "ourairports.csv", ourairports), memory_layer(natural_earth)):
        for blank in ({}, {"AIRPORT_ID": "", "ROUTE_TO": None}):
            log = Log()
            assert solve(airports, routes, "pmm", log, FARE_FIELD=None, **blank)[
                "OBJECTIVE"
            ] == pytest.approx(1122)
            assert "field 'iata_code'" in log.text and "field 'DEST'" in log.text
    with pytest.raises(QgsProcessingException, match="no field or column named 'iata'"):
        solve(memory_layer(natural_earth), AIRPORT_ID="iata")


def test_no_dialog_insists_on_a_column_that_can_be_found(provider):
    found = ("AIRPORT_ID", "ROUTE_FROM", "ROUTE_TO", "COUNTRY_FIELD")
    parameters = [each for tool in provider.algorithms() for each in tool.parameterDefinitions()]
    assert {each.checkValueIsAcceptable(None) for each in parameters if each.name() in found} == {True}


def test_degrees_labelled_as_metres():
    folder = FAULTS / "degrees-labelled-metres"
    uri = f"{(folder / 'airports.csv').as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:3857"
    layer, wrong, right = QgsVectorLayer(uri, "airports", "delimitedtext"), Log(), Log()
    solve(layer, folder / "routes.csv", "pmm", wrong, FARE_FIELD=None)
    assert "implausible" in wrong.warnings[0] and "EPSG:4326" in wrong.warnings[0]
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert solve(layer, folder / "routes.csv", "pmm", right, FARE_FIELD=None)["OBJECTIVE"] == pytest.approx(
        1122
    )
    assert right.warnings == []


@pytest.mark.parametrize(
    ("position", "said"), [(["", ""], "no position, so no map can show it: HKG"), ([0, 0], "0, 0")]
)
def test_a_missing_position_is_mentioned(tmp_path, position, said):
    log = Log()
    solve(write(tmp_path / "airports.csv", [*AIRPORTS[:4], ["HKG", "", "", *position, 0]]), log=log)
    assert len(log.warnings) == 1 and said in log.warnings[0]


def test_an_empty_count_or_weight_is_taken_as_one_aloud(tmp_path):
    table, log = (
        [["origin", "destination", "seizures", "weight"], ["JNB", "HKG", 4, 4], ["NBO", "HKG", "", ""]],
        Log(),
    )
    path = write(tmp_path / "counts.csv", table)
    assert (
        run("seizurecorridors", log, RECORDS=path, AIRPORTS=str(BY_PATH / "airports.csv"))["SEIZURE_COUNT"]
        == 5
    )
    solve(tool="portfolio", log=log, CORRIDORS=path)
    assert log.warnings == [
        f"1 row of 'counts.csv' has an empty '{name}', which was taken as 1: row 3" for name in table[0][2:]
    ]


def test_the_log_says_which_airports_the_codes_are():
    log = Log()
    solve(log=log, ORIGIN="jnb nbo")
    assert {
        "Origin: JNB is Tambo, South Africa.",
        "Origin: NBO is Kenyatta, Kenya.",
        "Destination: HKG is Chek Lap Kok, Hong Kong.",
    } <= set(log.infos)
