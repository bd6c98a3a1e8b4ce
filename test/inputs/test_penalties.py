"""wti:countrypenalties"""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support import input_files as files
from support.runs import TEMPORARY, Log, memory_layer, rows, run

pytestmark = pytest.mark.usefixtures("provider")

COUNTRIES = [
    "Burma",
    "South Korea",
    "Congo (Kinshasa)",
    "COG",
    "NA",
    "Cote d'Ivoire",
    "Hong Kong",
    "Taiwan",
    None,
]
SCORES = [
    ["Country", "Score"],
    ["Myanmar", 0],
    ["Korea, Rep.", 10],
    ["Congo, Dem. Rep.", 2.29],
    ["Congo, Rep.", 3.25],
    ["Namibia", 4.5],
    ["Côte d'Ivoire", 4.75],
    ["China", 5.46],
]
SCORED = [0, 2000, 458, 650, 900, 950]


@pytest.fixture
def assign(tmp_path):
    def assign(scores=SCORES, log=None, untidy=None, **parameters):
        airports = memory_layer(
            [{"code": n, "country": name, "at": (n, n)} for n, name in enumerate(COUNTRIES)]
        )
        path = files.write(tmp_path / "scores.csv", scores, untidy) if isinstance(scores, list) else scores
        return run(
            "countrypenalties",
            log,
            **{"AIRPORTS": airports, "SCORES": path, "OUTPUT": TEMPORARY, **parameters},
        )

    return assign


def values(result, name="penalty"):
    return [row[name] for row in rows(result["OUTPUT"])]


@pytest.mark.parametrize("untidy", [None, *files.UNTIDY])
def test_scores_become_penalties(assign, untidy):
    assert values(assign(untidy=untidy)) == [*SCORED, 1092, 1000, 1000]


def test_every_fallback_and_every_zero_is_on_record(assign):
    log = Log()
    result = assign(log=log)
    assert values(result, "penalty_source")[5:8] == [
        "scores.csv",
        "fallback: as China",
        "fallback: a score of 5",
    ]
    assert values(result, "penalty_estimated") == [0] * 6 + [1] * 3
    assert (result["FALLBACK_COUNT"], result["UNSCORED"]) == (3, "(no country); Hong Kong; Taiwan")
    assert "Hong Kong (1)" in log.warnings[0] and "Taiwan (1)" in log.warnings[0]
    assert log.warnings[1] == "The penalty is 0 in: Myanmar"


def test_the_user_controls_the_fallback(assign):
    assert values(assign(FALLBACK=1, FALLBACK_SCORE=2.5, MAX_PENALTY=100))[5:] == [47.5, 25, 25, 25]
    assert values(assign(FALLBACK=2))[6:] == [None] * 3
    assert values(assign(OVERRIDES="TWN=6,5; hong kong = Korea, Rep.; Burma=4")) == [
        800,
        *SCORED[1:],
        2000,
        1300,
        1000,
    ]
    with pytest.raises(QgsProcessingException, match="Hong Kong, Taiwan"):
        assign(FALLBACK=3)


@pytest.mark.parametrize(
    "entry", ["Taiwan", "Taiwan=11", "Tiawan=5", "Taiwan=Peru", "Taiwan=1;TW=2", "TW=1, HK=2"]
)
def test_a_bad_override(assign, entry):
    with pytest.raises(QgsProcessingException, match=entry.split(";")[-1]):
        assign(OVERRIDES=entry)


def test_the_index_names_its_columns_differently_each_year(assign, tmp_path):
    sheets = {
        "2023_Global_OC_Index": [["About the index"]],
        "2023_dataset": [["Country", "Criminality avg,", "Resilience avg,"], ["Myanmar", 8.15, 1.63]],
        "2021_dataset": [["Country", "Criminality", "Resilience"], ["Myanmar", 7.59, 3.42]],
    }
    book = files.workbook(tmp_path / "index.xlsx", sheets)
    assert [values(assign(book, YEAR=year))[0] for year in (2021, 2023, None)] == [684, 326, 326]
    assert values(assign(book, YEAR=2021, VALUE_COLUMN="criminality"))[0] == 1518
    with pytest.raises(QgsProcessingException, match=r"no scores for 2022\. It has: 2021, 2023"):
        assign(book, YEAR=2022)


def test_a_table_with_a_year_column(assign):
    scores = [["iso3", "year", "score"], ["MMR", 2021, 1], ["MMR", 2023, 2]]
    assert [values(assign(scores, YEAR=year))[0] for year in (2021, None)] == [200, 400]


def test_a_table_with_a_column_for_each_year(assign):
    scores = [["Country", "Resilience 2021", "Resilience 2023"], ["MMR", 1, 2]]
    assert [values(assign(scores, YEAR=year))[0] for year in (2021, None)] == [200, 400]


def test_a_table_of_penalties_is_taken_as_it_stands(assign):
    assert values(assign([["country", "Penalty"], ["MM", "$17,955"]]))[:2] == [17955, 1000]
    named = {"COUNTRY_COLUMN": "Land", "VALUE_COLUMN": "Strafe", "VALUE_KIND": 2}
    assert values(assign([["Land", "Strafe"], ["MM", 8]], **named))[0] == 8


def test_totals_and_empty_scores_are_not_penalties(assign):
    log = Log()
    result = assign([*SCORES, ["Taiwan", ""], ["Total", 30.25], ["Source: a survey"]], log)
    assert values(result)[7] == 1000
    assert "left out: Total." in log.warnings[0]


@pytest.mark.parametrize(
    ("scores", "problem"),
    [
        ([*SCORES, ["Burma", 3]], "row 9.*Myanmar has the value 3 here, but 0"),
        ([*SCORES, ["Peru", 55]], "row 9.*between 0 and 10, but is 55.*holds penalties"),
        ([["Country", "Rating"], ["Peru", 5]], "It has: Country, Rating"),
        (SCORES[:1], "no number"),
    ],
)
def test_bad_scores(assign, scores, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        assign(scores)


def test_a_field_that_holds_no_countries(assign):
    with pytest.raises(QgsProcessingException, match="Check the country field"):
        assign(COUNTRY_FIELD="code", AIRPORTS=memory_layer(files.AIRPORTS))


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_a_second_run_replaces_the_first(assign, tmp_path, suffix):
    first = assign(OUTPUT=str(tmp_path / f"first.{suffix}"))
    second = assign(AIRPORTS=QgsVectorLayer(first["OUTPUT"]), MAX_PENALTY=10)
    assert values(second)[:2] == [0, 10]
    assert second["OUTPUT"].fields().names() == assign()["OUTPUT"].fields().names()


def test_the_users_own_penalty_field_is_kept(assign):
    airports = memory_layer([{"country": "China", "penalty": 7, "at": (0, 0)}, {}])
    assert [(row["penalty"], row["in_penalty"]) for row in rows(assign(AIRPORTS=airports)["OUTPUT"])] == [
        (1092, 7)
    ]
