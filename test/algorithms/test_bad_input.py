"""Each mistake gets a sentence that says what to put right, with no traceback and before any solving."""

import pytest
from qgis.core import QgsProcessingException, QgsProperty

from support.runs import run
from support.toy_network import AIRPORTS, FARES, table, toy, toy_airports

pytestmark = pytest.mark.usefixtures("provider")


@pytest.fixture(autouse=True)
def no_solving(monkeypatch):
    monkeypatch.setattr("highspy.Highs", None)


def refusal(name, **changes):
    changes = {key: table(*value) if isinstance(value, tuple) else value for key, value in changes.items()}
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **toy(**{"BUDGET": 500, **changes}))
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def assert_says(message, *parts):
    assert [part for part in parts if part not in message] == [], message


NAMELESS = [{"code": airport["code"]} for airport in AIRPORTS]
SHARED = {
    "unknown code": ({"ORIGIN": "JBN"}, "Origin", "'JBN'", "Did you mean JNB"),
    "part of a city's name": ({"DESTINATION": "Duba"}, "Destination", "DXB (Dubai)"),
    "unknown code in a list": ({"DESTINATION": "HKG, HNA"}, "'HNA'", "HAN"),
    "unknown code among spaces": ({"DESTINATION": "HKG HNA"}, "'HNA'", "HAN"),
    "bare ISO code": ({"ORIGIN": "KEN"}, "no airport with the code 'KEN'"),
    "country with no airport": ({"ORIGIN": "country:Peru"}, "no airport in the country 'PERU'"),
    "no country field": ({"ORIGIN": "country:KE", "airports": NAMELESS}, "COUNTRY_FIELD"),
    "only separators": ({"ORIGIN": " , "}, "Origin", "at least one"),
    "same ends": ({"DESTINATION": "jnb"}, "JNB is both an origin and a destination"),
    "too few legs": ({"DESTINATION": "ICN", "MAX_LEGS": 2}, "has 3 legs", "MAX_LEGS"),
    "no way at all": ({"ORIGIN": "HKG", "DESTINATION": "JNB"}, "no chain of flights"),
    "negative budget": ({"BUDGET": -1}, "Budget must be 0 or more, but is -1"),
    "unreadable budget": ({"BUDGET": "lots"}, "Budget must be a number, but is 'lots'"),
    "infinite budget": ({"BUDGET": float("inf")}, "Budget must be between", "inf"),
    "not a number": ({"BUDGET": float("nan")}, "Budget must be between", "nan"),
    "unreadable expression": ({"COST_FLIGHT": QgsProperty.fromExpression("'forty'")}, "'forty'"),
    "negative expression": ({"PENALTY": QgsProperty.fromExpression("1 - 2")}, "Penalty", "is -1"),
    "negative cost": ({"COST_TRAINING": -200}, "Cost of training an airport", "-200"),
    "percentage": ({"P_FLIGHT": 20}, "between 0 and 1, but is 20"),
    "half a leg": ({"MAX_LEGS": 2.5}, "whole number", "2.5"),
    "no legs": ({"MAX_LEGS": 0}, "between 1 and 100"),
    "negative time": ({"TIME_LIMIT": -5}, "Time limit", "-5"),
    "negative fare": ({"fares": {**FARES, "JNB-DOH": -1}}, "'routes', feature 2, field 'fare'", "-1"),
    "unreadable fare": ({"fares": {**FARES, "JNB-DOH": "ask"}}, "'routes', feature 2, field 'fare'", "'ask'"),
    "probability field": (
        {"airports": toy_airports("p", {"NBO": 1.5}), "P_TRAINED_FIELD": "p"},
        *("'airports', feature 3, field 'p'", "between 0 and 1", "1.5"),
    ),
    "missing field": ({"PENALTY_FIELD": "fine"}, "'airports' has no field", "'fine'", "city"),
    "missing layer": ({"ROUTES": "nowhere.gpkg"}, "ROUTES"),
    "missing optional layer": ({"EXISTING_AIRPORTS": "nowhere.gpkg"}, "EXISTING_AIRPORTS"),
    "broken expression": ({"ELIGIBLE": "country IN ("}, "ELIGIBLE", "cannot be read"),
    "misspelt field": ({"ELIGIBLE": "contry = 'Kenya'"}, "no field", "'contry'"),
    "expression that is no test": (
        {"ELIGIBLE": "country"},
        "feature 1",
        "'South Africa' is neither yes nor no",
    ),
    "failing expression": ({"ELIGIBLE": "to_int(city) > 1"}, "feature 1", "Johannesburg"),
    "eligible and not": (
        {"airports": [*toy_airports("ours", {"HKG": 1}), {**AIRPORTS[5], "ours": 0}], "ELIGIBLE": "ours"},
        "HKG is listed twice",
    ),
    "unknown capped country": (
        {"COUNTRY_CAPS": ({"country": "Kenia x", "cap": 5},)},
        "feature 1",
        "'Kenia x'",
    ),
    "negative cap": ({"COUNTRY_CAPS": ({"country": "Kenya", "cap": -5},)}, "field 'cap'", "-5"),
    "no cap field": ({"COUNTRY_CAPS": ({"country": "Kenya", "usd": 5},)}, "'cap'", "usd"),
    "two caps": (
        {"COUNTRY_CAPS": ({"country": "Kenya", "cap": 5}, {"country": "KE", "cap": 6})},
        *("feature 2", "6", "5"),
    ),
    "caps with no countries": (
        {"COUNTRY_CAPS": ({"country": "Kenya", "cap": 5},), "airports": NAMELESS},
        "COUNTRY_FIELD",
    ),
    "briefing in no folder": ({"REPORT": "/no/such/folder/briefing.html"}, "Briefing", "existing folder"),
}
OWN = {
    "PMDJ for DMM": ("dmm", {"METHOD": 2}, "PMM only"),
    "model by name": ("budgetsweep", {"MODEL": "PMM"}, "'PMM'", "2 = Trafficker balances"),
    "model by expression": ("budgetsweep", {"MODEL": QgsProperty.fromExpression("2 + 2")}, "Model", "'4'"),
    "neither ticked nor not": ("pmm", {"BOTH_DIRECTIONS": "maybe"}, "in reverse", "'maybe'"),
    "no means no": ("pmm", {"BOTH_DIRECTIONS": "no", "ORIGIN": "ICN"}, "no chain"),
    "no budget": ("pmm", {"BUDGET": None}, "BUDGET"),
    "target as a percentage": ("minimumbudget", {"TARGET": 30}, "between 0 and 1", "30"),
    "negative target": ("minimumbudget", {"TARGET": -1}, "Target", "-1"),
    "unreadable budgets": ("budgetsweep", {"BUDGETS": "500, lots"}, "Budgets", "'lots'"),
    "negative budgets": ("budgetsweep", {"BUDGETS": "500,-100"}, "Budgets", "-100"),
    "thousands": ("budgetsweep", {"BUDGETS": "1,000"}, "more than one way"),
    "thousands by spaces": ("budgetsweep", {"BUDGETS": "500, 1 000"}, "more than one way"),
    "commas with two jobs": ("budgetsweep", {"BUDGETS": "1,500, 2,500"}, "more than one way"),
    "decimal commas": ("budgetsweep", {"BUDGETS": "1,5 2,5"}, "more than one way"),
    "too many budgets": ("budgetsweep", {"BUDGETS": list(range(1001))}, "at most 1,000"),
    "no steps": ("budgetsweep", {"STEPS": 0}, "between 1 and 1,000"),
    "negative penalties": ("budgetsweep", {"PENALTIES": "-5"}, "Penalty", "-5"),
    "no plan": ("evaluateplan", {}, "no plan to evaluate"),
    "neither yes nor no": (
        "evaluateplan",
        {"PLAN_AIRPORTS": ({"code": "HKG", "trained": "soon"},)},
        *("'table', feature 1, field 'trained'", "'soon'"),
    ),
    "both yes and no": (
        "evaluateplan",
        {"PLAN_AIRPORTS": ({"code": "HKG", "trained": 1}, {"code": "hkg", "trained": 0})},
        *("feature 2", "HKG is listed twice"),
    ),
    "a plan of other codes": (
        "evaluateplan",
        {"PLAN_AIRPORTS": ({"code": "VHHH"},)},
        "'VHHH'",
        "not in the network",
    ),
    "no code field": ("evaluateplan", {"PLAN_AIRPORTS": ({"a": "x", "b": "y"},)}, "no field", "'code'"),
    "flights for airports": (
        "evaluateplan",
        {"PLAN_AIRPORTS": ({"origin": "DXB", "destination": "HKG"},)},
        *("no field", "'code'"),
    ),
    "a list with no heading": ("evaluateplan", {"PLAN_AIRPORTS": ({"DXB": "HKG"},)}, "DXB", "heading"),
    "several plans": (
        "evaluateplan",
        {"PLAN_AIRPORTS": ({"code": "HKG", "budget": 300}, {"code": "HKG", "budget": 700})},
        *("several plans", "300, 700"),
    ),
    "unknown corridor": (
        "portfolio",
        {"CORRIDORS": ({"origin": "JNB", "destination": "HGK"},)},
        *("feature 1, field 'destination'", "Did you mean HKG"),
    ),
    "half a corridor": (
        "portfolio",
        {"CORRIDORS": ({"origin": "JNB", "destination": None},)},
        "'destination'",
    ),
    "corridor to itself": (
        "portfolio",
        {"CORRIDORS": ({"origin": "JNB", "destination": "JNB"},)},
        "feature 1",
        "both",
    ),
    "no corridor can be flown": (
        "portfolio",
        {"CORRIDORS": ({"origin": "HKG", "destination": "JNB"},)},
        "no chain",
    ),
    "no corridors": ("portfolio", {"CORRIDORS": ({"origin": None, "destination": None},)}, "no corridors"),
    "negative weight": (
        "portfolio",
        {"CORRIDORS": ({"origin": "JNB", "destination": "HKG", "weight": -2},)},
        *("field 'weight'", "-2"),
    ),
    "too many corridors": (
        "portfolio",
        {"CORRIDORS": ({"origin": "JNB", "destination": "HKG"},) * 10_001},
        "10,000",
    ),
}


@pytest.mark.parametrize("case", SHARED)
def test_mistakes_in_shared_parameters(case):
    changes, *parts = SHARED[case]
    assert_says(refusal("pmm", **changes), *parts)


@pytest.mark.parametrize("case", OWN)
def test_mistakes_in_an_algorithms_own_parameters(case):
    name, changes, *parts = OWN[case]
    assert_says(refusal(name, **changes), *parts)


@pytest.mark.parametrize("name", ["ntm", "dmm", "dja", "corridor", "budgetsweep", "comparemodels"])
def test_every_algorithm_refuses_in_the_same_words(name):
    assert refusal(name, ORIGIN="JBN") == refusal("pmm", ORIGIN="JBN")


def test_a_corridor_past_the_size_limit():
    airports = [{"code": f"A{number}"} for number in range(40)]
    fares = {f"A{one}-A{other}": 100 for one in range(40) for other in range(40) if one != other}
    message = refusal("dmm", airports=airports, fares=fares, ORIGIN="A0", DESTINATION="A1", MAX_LEGS=6)
    assert_says(message, "past the limit", "MAX_LEGS")


def test_a_model_file_of_another_format(tmp_path):
    assert_says(refusal("exportmodel", OUTPUT=str(tmp_path / "model.txt")), ".lp or .mps")


def test_a_briefing_needs_matplotlib(monkeypatch, tmp_path):
    monkeypatch.setattr("wti_plugin.algorithms.from_question.missing_libraries", tuple)
    assert "matplotlib" in refusal("pmm", REPORT=str(tmp_path / "briefing.html"))
