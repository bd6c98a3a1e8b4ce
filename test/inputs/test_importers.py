"""wti:importopenflights and wti:importvrs, from files."""

import pytest
from qgis.core import QgsProcessingException

from support import input_files as files
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from wti_plugin.data.files import limits

pytestmark = pytest.mark.usefixtures("provider")

OUTPUTS = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_REJECTS"), TEMPORARY)


def openflights(folder, untidy=None, log=None, airports=None, routes=None, **parameters):
    paths = {
        "AIRPORTS_FILE": files.write(folder / "airports.dat", airports or files.OPENFLIGHTS_AIRPORTS, untidy),
        "ROUTES_FILE": files.write(folder / "routes.dat", routes or files.OPENFLIGHTS_ROUTES, untidy),
    }
    return run("importopenflights", log, **{**OUTPUTS, **paths, **parameters})


def vrs(source, log=None, **parameters):
    return run("importvrs", log, SOURCE=str(source), **OUTPUTS, **parameters)


def routes(result, *names):
    return {
        f"{row['origin']}-{row['destination']}": tuple(row[name] for name in names)
        for row in rows(result["OUTPUT_ROUTES"])
    }


def network(result):
    layers = (result["OUTPUT_AIRPORTS"], result["OUTPUT_ROUTES"])
    return [(rows(layer), [each.geometry().asWkt(6) for each in layer.getFeatures()]) for layer in layers]


def test_openflights_merges_airlines_and_accounts_for_every_row(tmp_path):
    log = Log()
    result = openflights(tmp_path, log=log)
    assert routes(result, "airlines") == {"ABJ-FAGC": (1,), "DXB-HKG": (1,), "JNB-DXB": (2,), "JNB-HKG": (1,)}
    assert routes(result, "distance_km", "fare", "fare_estimated")["JNB-DXB"] == (
        pytest.approx(6413, abs=3),
        499,
        1,
    )
    first = rows(result["OUTPUT_AIRPORTS"])[0]
    assert (first["code"], first["name"], first["country"]) == (
        "ABJ",
        'Abidjan "Main", Intl',
        "Côte d'Ivoire",
    )
    assert [(row["row"], row["route"]) for row in rows(result["OUTPUT_REJECTS"])] == [
        (6, "JNB-XXX"),
        (7, "JNB-JNB"),
    ]
    assert (result["AIRPORT_COUNT"], result["ROUTE_COUNT"], result["REJECTED_COUNT"]) == (5, 4, 2)
    assert "8 rows: 6 merge into 4 routes, and 2 are left out" in log.text
    assert "JNB-XXX" in log.warnings[0] and "2014" in log.warnings[1] and "Open Database License" in log.text


def test_codeshares_can_be_left_out_and_idle_airports_kept(tmp_path):
    result = openflights(tmp_path, SKIP_CODESHARES=True, ALL_AIRPORTS=True)
    assert routes(result, "airlines") == {"ABJ-FAGC": (1,), "DXB-HKG": (1,), "JNB-DXB": (1,)}
    assert (result["AIRPORT_COUNT"], result["REJECTED_COUNT"]) == (6, 4)


@pytest.mark.parametrize("untidy", files.UNTIDY)
def test_untidy_openflights_files(tmp_path, untidy):
    assert network(openflights(tmp_path, untidy)) == network(openflights(tmp_path))


def test_swapped_files_are_recognised(tmp_path):
    with pytest.raises(QgsProcessingException, match="not swapped"):
        openflights(tmp_path, airports=files.OPENFLIGHTS_ROUTES)
    with pytest.raises(QgsProcessingException, match="not swapped"):
        openflights(tmp_path, routes=files.OPENFLIGHTS_AIRPORTS)


def test_a_last_line_cut_short_is_counted(tmp_path):
    result = openflights(tmp_path, routes=[*files.OPENFLIGHTS_ROUTES[:2], ["EK", 7, "DXB", 1, "HK"]])
    assert [(row["row"], row["reason"]) for row in rows(result["OUTPUT_REJECTS"])] == [
        (3, "it is not a route")
    ]


def test_one_code_for_two_places_stops_an_import(tmp_path):
    twin = [99, "Twin", "Twin", "Peru", "jnb", "SPXX", -12.0, -77.0]
    with pytest.raises(QgsProcessingException, match=r"row 7.*'JNB' names two places"):
        openflights(tmp_path, airports=[*files.OPENFLIGHTS_AIRPORTS, twin])


def test_vrs_chains_become_legs_with_counts(tmp_path):
    log = Log()
    result = vrs(files.vrs_zip(tmp_path), log)
    assert routes(result, "airlines", "flight_numbers") == {
        "JNB-DXB": (2, 3),
        "DXB-HKG": (1, 2),
        "DXB-JNB": (1, 1),
        "WDH-FAGC": (1, 1),
    }
    assert {row["code"]: row["country"] for row in rows(result["OUTPUT_AIRPORTS"])}["WDH"] == "Namibia"
    assert [row["route"] for row in rows(result["OUTPUT_REJECTS"])] == ["FYWH-ZZZZ", "ZZZZ-DIAP", "FAGC-FAGC"]
    assert "dead ones linger. 2 of the 4" in log.text


def test_vrs_filters(tmp_path):
    source = files.vrs_zip(tmp_path)
    assert set(routes(vrs(source, MIN_FLIGHT_NUMBERS=2))) == {"JNB-DXB", "DXB-HKG"}
    assert set(routes(vrs(source, MIN_AIRLINES=2))) == {"JNB-DXB"}
    with pytest.raises(QgsProcessingException, match="No route is left"):
        vrs(source, MIN_AIRLINES=3)


@pytest.mark.parametrize("untidy", [None, *files.UNTIDY])
def test_a_vrs_folder_is_as_good_as_the_zip(tmp_path, untidy):
    assert network(vrs(files.vrs_folder(tmp_path / "folder", untidy))) == network(
        vrs(files.vrs_zip(tmp_path))
    )


def test_a_vrs_folder_can_be_browsed_to(tmp_path):
    assert run("importvrs", SOURCE_FOLDER=str(files.vrs_folder(tmp_path)))["ROUTE_COUNT"] == 4


def test_a_script_may_give_a_path_object(tmp_path):
    assert run("importvrs", SOURCE=files.vrs_zip(tmp_path))["ROUTE_COUNT"] == 4


def test_vrs_airports_that_share_an_iata_code_stay_apart(tmp_path):
    airports = [*files.VRS_AIRPORTS, ["ZZZZ", "Twin", "ZZZZ", "WDH", "Twin", "PE", -12.0, -77.0]]
    log = Log()
    assert {"FYWH-ZZZZ", "ZZZZ-ABJ"} < set(routes(vrs(files.vrs_folder(tmp_path, airports=airports), log)))
    assert "keep their ICAO codes instead: WDH" in log.warnings[0]


def test_bad_vrs_sources(tmp_path, monkeypatch):
    source, cut = files.vrs_zip(tmp_path), tmp_path / "cut.zip"
    cut.write_bytes(source.read_bytes()[:-40])
    (tmp_path / "empty").mkdir()
    with pytest.raises(QgsProcessingException, match="cut short"):
        vrs(cut)
    with pytest.raises(QgsProcessingException, match="is not Virtual Radar Server's"):
        vrs(tmp_path / "empty")
    with pytest.raises(QgsProcessingException, match="lists no airports"):
        vrs(files.vrs_folder(tmp_path / "blank", airports=[]))
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 100)
    for large in (source, tmp_path / "unpacked"):
        with pytest.raises(QgsProcessingException, match="past the limit"):
            vrs(large)


OWN = [
    ["From", "To", "Fare"],
    [" wdh", "VHHH", 900.5],
    ["JNB", "DXB", 300],
    ["JNB", "QQQ", ""],
    ["ABJ", "HKG", ""],
]


@pytest.mark.parametrize("form", ["layer", *files.UNTIDY])
def test_own_routes_are_added(tmp_path, form):
    if form == "layer":
        own = memory_layer([dict(zip(OWN[0], map(str, row))) for row in OWN[1:]])
    else:
        own = files.write(tmp_path / "own.csv", OWN, form)
    log = Log()
    found = routes(
        openflights(tmp_path, log=log, EXTRA_ROUTES=own), "fare", "fare_estimated", "added", "airlines"
    )
    assert found["WDH-HKG"] == (900.5, 0, 1, None)
    assert found["JNB-DXB"] == (300, 0, 0, 2)
    assert found["ABJ-HKG"][1:] == (1, 1, None)
    assert "JNB-QQQ" in log.warnings[-1]


def test_own_routes_join_vrs_in_both_directions_whatever_the_filter(tmp_path):
    own = memory_layer([{"a": "ABJ", "b": "HKG"}])
    chosen = {"EXTRA_ROUTES": own, "EXTRA_FROM": "a", "EXTRA_TO": "b", "BOTH_DIRECTIONS": True}
    assert set(routes(vrs(files.vrs_zip(tmp_path), MIN_AIRLINES=2, **chosen))) == {
        "JNB-DXB",
        "ABJ-HKG",
        "HKG-ABJ",
    }


@pytest.mark.parametrize("publisher", ["openflights", "vrs"])
def test_an_unreadable_position_stops_an_import_only_if_a_route_uses_it(tmp_path, publisher):
    listed = files.OPENFLIGHTS_AIRPORTS if publisher == "openflights" else files.VRS_AIRPORTS
    flawed = [*listed[-1][:6], "north", *listed[-1][7:]]
    spare = [{"FAGC": "QQQA"}.get(cell, cell) for cell in flawed]

    def imported(airports, log=None):
        if publisher == "vrs":
            return vrs(files.vrs_folder(tmp_path, airports=airports), log)
        return openflights(tmp_path, log=log, airports=airports)

    log = Log()
    assert network(imported([*listed, spare], log)) == network(imported(listed))
    assert any("does not use" in each and "'north' is not a number" in each for each in log.warnings)
    with pytest.raises(QgsProcessingException, match="'north' is not a number"):
        imported([*listed[:-1], flawed])
