"""Saved models, batch files and scripts rely on every name, default and order pinned here."""

import pytest
from qgis.core import QgsProcessingOutputHtml

from support.runs import TEMPORARY, run
from support.toy_network import table, toy
from wti_plugin.gis import compat

MODELS = ("ntm", "dmm", "pmm", "dja")
ANALYSES = ("evaluateplan", "minimumbudget", "budgetsweep", "comparemodels", "portfolio")
NETWORK = {
    **dict.fromkeys(["AIRPORTS", "ROUTES", "FARE_FIELD", "COUNTRY_FIELD"]),
    "AIRPORT_ID": "code",
    "ROUTE_FROM": "origin",
    "ROUTE_TO": "destination",
    "BOTH_DIRECTIONS": False,
    "MAX_LEGS": 3,
}
ENDS = dict.fromkeys(["ORIGIN", "DESTINATION"])
ACTIONS = {
    "COST_TRAINING": 200,
    "COST_AIRPORT": 100,
    "COST_FLIGHT": 40,
    "P_BASE": 0.05,
    "P_TRAINED": 0.10,
    "P_AIRPORT": 0.15,
    "P_FLIGHT": 0.20,
}
LIMITS = dict.fromkeys(["ELIGIBLE", "EXISTING_AIRPORTS", "EXISTING_ROUTES", "COUNTRY_CAPS"])
ROADS = {"ORIGIN_KM": 0, "DESTINATION_KM": 0}
FACTORS = dict.fromkeys(["EXIT_FACTOR", "TRANSIT_FACTOR", "DOMESTIC_FACTOR"], 1)
RULES = {"SCOPE": 0, "BORDER_CHECKS": False, "EXIT_CHECKS": False, **ROADS, "ROAD_RATE": 0, **FACTORS}
GAME = {**NETWORK, **RULES, **ACTIONS, **{f"{name}_FIELD": None for name in ACTIONS}, **LIMITS}
MONEY = {"PENALTY": 1000, "PENALTY_FIELD": None}
ONE_MODEL = {**GAME, **ENDS, "BUDGET": None, "RANKS": 5, "TIME_LIMIT": 300, "METHOD": 0}
ANY_MODEL = {**GAME, **MONEY, "MODEL": 1}
PARAMETERS = {
    "ntm": ONE_MODEL,
    "dmm": ONE_MODEL,
    "pmm": {**ONE_MODEL, **MONEY},
    "dja": {**ONE_MODEL, **MONEY},
    "corridor": {**NETWORK, **ENDS, **ROADS},
    "evaluateplan": {
        **ANY_MODEL,
        **ENDS,
        **dict.fromkeys(["PLAN_AIRPORTS", "PLAN_AIRPORT_ID", "PLAN_TRAINED_FIELD", "PLAN_SCREENED_FIELD"]),
        **dict.fromkeys(["PLAN_ROUTES", "PLAN_ROUTE_FROM", "PLAN_ROUTE_TO", "PLAN_FLIGHT_FIELD"]),
        **dict.fromkeys(["CORRIDORS", "CORRIDOR_FROM", "CORRIDOR_TO", "COUNTRY", "SEATS_FIELD"]),
        **dict.fromkeys(["WEIGHT_FIELD", "PRODUCT_FIELD", "MULTIPLIER_FIELD"]),
        "HABIT_SHARE": 0,
        "HABIT_STOP": 4.7,
        "HABIT_KM": 0.4,
        "HABIT_SEATS": 0.3,
        "WHOLE_NETWORK": False,
        "RANKS": 5,
    },
    "minimumbudget": {**ANY_MODEL, **ENDS, "TARGET": None, "RANKS": 5, "TIME_LIMIT": 300},
    "budgetsweep": {
        **ANY_MODEL,
        **ENDS,
        "BUDGETS": None,
        "STEPS": 10,
        "PENALTIES": None,
        "TIME_LIMIT": 300,
        "METHOD": 0,
    },
    "comparemodels": {**GAME, **MONEY, **ENDS, "BUDGET": None, "TIME_LIMIT": 300},
    "portfolio": {
        **ANY_MODEL,
        **dict.fromkeys(["CORRIDORS", "CORRIDOR_FROM", "CORRIDOR_TO", "BUDGET"]),
        **dict.fromkeys(["WEIGHT_FIELD", "PRODUCT_FIELD", "MULTIPLIER_FIELD"]),
        "AIM": 0,
        "BY_GAIN": False,
        "RANKS": 5,
        "TIME_LIMIT": 300,
        "GAP": 0,
    },
    "exportmodel": {**ANY_MODEL, **ENDS, "BUDGET": None},
}
PLAN = (
    "OUTPUT_AIRPORTS OUTPUT_ROUTES OUTPUT_PATHS OUTPUT_DETOURS OUTPUT_COUNTRIES REPORT "
    "OBJECTIVE BOUND BASELINE STATUS SPENT DETECTION ITINERARY"
)
ON_FLOWS = (
    "GAIN IF_ALL_ADAPT BASELINE_IF_ALL_ADAPT GAIN_IF_ALL_ADAPT "
    "IF_NONE_ADAPT BASELINE_IF_NONE_ADAPT GAIN_IF_NONE_ADAPT"
)
SEVERAL = "OUTPUT OUTPUT_PLAN_AIRPORTS OUTPUT_PLAN_ROUTES REPORT STATUS"
OUTPUTS = {
    **dict.fromkeys(["ntm", "dmm", "pmm"], f"{PLAN} LEAK HOLDS"),
    "dja": f"{PLAN} LEAK HOLDS PMM_VALUE",
    "evaluateplan": f"{PLAN} LEAK HOLDS PMM_VALUE OUTPUT OUTPUT_DISPLACED OUTPUT_PRODUCTS {ON_FLOWS}",
    "corridor": "OUTPUT_AIRPORTS OUTPUT_ROUTES AIRPORT_COUNT ROUTE_COUNT PATH_COUNT",
    "minimumbudget": f"{PLAN} LEAK HOLDS PMM_VALUE REACHED CAPPED_BY",
    "budgetsweep": f"{SEVERAL} OUTPUT_AIRPORTS OUTPUT_ROUTES BUDGET_COUNT COMPLETE",
    "comparemodels": f"{SEVERAL} DJA_GAP",
    "portfolio": f"{PLAN} OUTPUT OUTPUT_HUBS OUTPUT_STAKES EVEN_SPLIT CORRIDOR_COUNT",
    "exportmodel": "OUTPUT VARIABLE_COUNT CONSTRAINT_COUNT",
}
PLAN_FIELDS = {
    "OUTPUT_AIRPORTS": "code trained screened spend new_train new_screen city country",
    "OUTPUT_ROUTES": "origin destination screened state detection fare spend new_screen",
    "OUTPUT_PATHS": "scenario rank itinerary legs fare detection penalty value",
    "OUTPUT_COUNTRIES": "country spend value_left",
}
FIELDS = {
    **dict.fromkeys([*MODELS, "evaluateplan", "minimumbudget"], PLAN_FIELDS),
    "corridor": {"OUTPUT_AIRPORTS": "code city country", "OUTPUT_ROUTES": "origin destination fare"},
    "budgetsweep": {
        "OUTPUT": "budget objective spent status detection legs fare penalty",
        "OUTPUT_AIRPORTS": "code min_budget share",
        "OUTPUT_ROUTES": "origin destination min_budget share",
        "OUTPUT_PLAN_AIRPORTS": "budget code trained screened",
        "OUTPUT_PLAN_ROUTES": "budget origin destination screened",
    },
    "comparemodels": {
        "OUTPUT": "model trafficker value regret",
        "OUTPUT_PLAN_AIRPORTS": "model code trained screened",
        "OUTPUT_PLAN_ROUTES": "model origin destination screened",
    },
    "portfolio": {
        **PLAN_FIELDS,
        "OUTPUT": "origin destination weight before after",
        "OUTPUT_HUBS": "code corridors",
    },
}


def inputs(algorithm):
    return [parameter for parameter in algorithm.parameterDefinitions() if not parameter.isDestination()]


def enough_for_any():
    return toy(
        BUDGET=700,
        TARGET=0.3,
        BUDGETS="300,700",
        PLAN_AIRPORTS=table({"code": "HKG"}),
        CORRIDORS=table({"origin": "JNB", "destination": "HKG"}, {"origin": "CPT", "destination": "HAN"}),
    )


@pytest.mark.parametrize("name", PARAMETERS)
def test_parameters_defaults_and_outputs(provider, name):
    algorithm = provider.algorithm(name)
    defaults = {
        each.name(): None if compat.is_null(each.defaultValue()) else each.defaultValue()
        for each in inputs(algorithm)
    }
    assert algorithm.id() == f"wti:{name}"
    naming = {} if name in ("corridor", "exportmodel") else {"TITLE": None, "CURRENCY": None}
    assert defaults == {**PARAMETERS[name], **naming}
    assert {output.name() for output in algorithm.outputDefinitions()} == set(OUTPUTS[name].split())


def test_enums_keep_their_order(provider):
    def options(algorithm, name):
        return provider.algorithm(algorithm).parameterDefinition(name).options()

    assert [option[-4:-1] for option in options("evaluateplan", "MODEL")] == ["NTM", "DMM", "PMM", "DJA"]
    assert options("pmm", "METHOD") == ["Fast", "Published formulation", "Published PMDJ (PMM only)"]
    assert options("portfolio", "AIM") == ["Raise the worst corridor", "Maximise the weighted sum"]


def test_each_field_belongs_to_its_layer(provider):
    fields = [each for each in inputs(provider.algorithm("pmm")) if each.type() == "field"]
    of_routes = {each.name() for each in fields if each.parentLayerParameterName() == "ROUTES"}
    assert of_routes == {
        "ROUTE_FROM",
        "ROUTE_TO",
        "FARE_FIELD",
        "COST_FLIGHT_FIELD",
        "P_BASE_FIELD",
        "P_FLIGHT_FIELD",
    }
    assert {each.parentLayerParameterName() for each in fields} == {"AIRPORTS", "ROUTES"}


def test_the_first_screen_shows_only_what_matters(provider):
    shown = [each.name() for each in inputs(provider.algorithm("pmm")) if not each.flags() & compat.ADVANCED]
    assert shown == [
        *("AIRPORTS", "ROUTES", "ORIGIN", "DESTINATION", "BUDGET"),
        *("PENALTY", "PENALTY_FIELD", "SCOPE", "BORDER_CHECKS", "TITLE"),
    ]


def first_screen(algorithm):
    return [each for each in inputs(algorithm) if not each.flags() & (compat.ADVANCED | compat.HIDDEN)]


def test_no_tool_shows_more_than_ten_inputs_or_hides_one_that_must_be_typed(provider):
    for algorithm in provider.algorithms():
        shown = [each.name() for each in first_screen(algorithm)]
        assert len(shown) <= 10, algorithm.id()
        needed = [each for each in inputs(algorithm) if not each.flags() & compat.OPTIONAL]
        assert {each.name() for each in needed if each.defaultValue() is None} <= set(shown), algorithm.id()


@pytest.mark.parametrize("model", ["ntm", "dmm", "pmm", "dja"])
def test_the_published_models_show_their_budget_and_any_penalty(provider, model):
    shown = {each.name() for each in first_screen(provider.algorithm(model))}
    assert "BUDGET" in shown
    assert ("PENALTY" in shown) == (model in ("pmm", "dja"))


def test_the_toolbox_follows_the_users_steps_and_ends_with_research(provider):
    folders = {}
    for algorithm in sorted(provider.algorithms(), key=lambda each: (each.group(), each.name())):
        folders.setdefault(algorithm.groupId(), []).append(algorithm.name())
    assert list(folders) == ["data", "national", "review", "duties", "analyses", "models"]
    assert folders["national"] == ["nationalplan"]
    assert folders["models"] == ["comparemodels", "corridor", "dja", "dmm", "exportmodel", "ntm", "pmm"]


def test_every_parameter_has_help_and_a_label_of_its_own(provider):
    for algorithm in provider.algorithms():
        parameters = algorithm.parameterDefinitions()
        assert algorithm.shortHelpString()
        assert [each.name() for each in parameters if not each.help()] == []
        assert len({each.description() for each in parameters}) == len(parameters), algorithm.id()


@pytest.mark.parametrize("name", FIELDS)
def test_output_fields(provider, name):
    results = run(name, **enough_for_any(), **dict.fromkeys(FIELDS[name], TEMPORARY))
    for output, fields in FIELDS[name].items():
        assert set(fields.split()) <= set(results[output].fields().names()), output
        assert results[output].featureCount() > 0, output


@pytest.mark.parametrize("name", FIELDS)
def test_every_layer_can_be_skipped_and_figures_are_plain_values(provider, name):
    algorithm = provider.algorithm(name)
    destinations = {each.name() for each in algorithm.destinationParameterDefinitions()}
    results = run(name, **enough_for_any())
    absent = {"PMM_VALUE", *ON_FLOWS.split()}
    assert set(OUTPUTS[name].split()) - destinations - absent == set(results) - {"PMM_VALUE"}
    assert {type(value) for value in results.values()} <= {str, int, float, bool}


@pytest.mark.parametrize("name", ["pmm", *ANALYSES])
def test_a_briefing_is_written_and_opens_in_the_results_viewer(provider, name, tmp_path):
    path = tmp_path / "briefing.html"
    assert run(name, **enough_for_any(), ELIGIBLE="code <> 'NBO'", REPORT=str(path))["REPORT"] == str(path)
    assert "code &lt;&gt;" in path.read_text(encoding="utf-8")
    assert isinstance(provider.algorithm(name).outputDefinition("REPORT"), QgsProcessingOutputHtml)
