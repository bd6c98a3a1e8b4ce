"""Given the same files and values, a tool and the library give the same answer, or the same error."""

import gc
import json
import pickle
import weakref

import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import AIRPORTS, FARES, route_records, table, toy
from wti_plugin import InputError, Monitor, Study
from wti_plugin.algorithms.from_question import QuestionAlgorithm
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.devtools.tool_cases import tool_cases
from wti_plugin.study.settings.declared import SETTINGS

pytestmark = pytest.mark.usefixtures("provider")

PLACES = [
    {"code": each["code"], "country": each["country"], "x": each["at"][0], "y": each["at"][1]}
    | {"ours": int(each["code"] != "DOH"), "fine": 700 + 100 * at}
    for at, each in enumerate(AIRPORTS)
]
ENDS = {"origin": "South Africa", "destination": "HKG"}
LIMITS = {
    "eligible": "ours",
    "existing_airports": [{"code": "DXB"}],
    "country_caps": [{"country": "HK", "cap": 340}],
    "cost_flight": 30,
}
MONEY = {**LIMITS, "penalty_field": "fine"}
FLOWS = [{"origin": "JNB", "destination": end, "weight": weight} for end, weight in (("HKG", 2), ("HAN", 1))]
GUESSES = [{"name": "weak", "p_flight": 0.12}, {"name": "business", "model": "PMM", "multiplier": 2}]
TOOLS = {each.ID: each for each in ALGORITHMS if issubclass(each, QuestionAlgorithm)}
# A tool that has no harder values here gets those of its usual case.
CASES = {
    **{model: {**ENDS, **LIMITS, "budget": 500} for model in ("ntm", "dmm")},
    **{model: {**ENDS, **MONEY, "budget": 500, "ranks": 2} for model in ("pmm", "dja")},
    "evaluateplan": {**ENDS, **MONEY, "model": 3, "plan_airports": [{"code": "HKG"}]},
    "minimumbudget": {**ENDS, **LIMITS, "target": 0.9},
    "budgetsweep": {**ENDS, **MONEY, "model": 2, "steps": 3},
    "comparemodels": {**ENDS, **MONEY, "budget": 500},
    "portfolio": {**MONEY, "corridors": FLOWS, "budget": 600, "aim": 1, "by_gain": True},
    "robustplan": {**ENDS, **MONEY, "scenarios": GUESSES, "budget": 500},
    "rollout": {**ENDS, **MONEY, "budgets": "300;200", "start_year": 2031},
    "roster": {**MONEY, "model": 2, "corridors": FLOWS, "budget": 650, "teams": 1},
    "nationalplan": {**MONEY, "corridors": FLOWS, "country": "HK; AE", "budgets": "500; 90", "roster": True},
    "corridor": {**ENDS, "max_legs": 2},
}
MISTAKES = [
    ("pmm", {"origin": "JBN"}),
    ("pmm", {"destination": "JNB"}),
    ("pmm", {"destination": "ICN", "max_legs": 2}),
    ("pmm", {"budget": -1}),
    ("pmm", {"budget": "lots"}),
    ("pmm", {"p_flight": 20}),
    ("pmm", {"max_legs": 2.5}),
    ("pmm", {"both_directions": "maybe"}),
    ("pmm", {"penalty_field": "bail"}),
    ("pmm", {"routes": route_records({**FARES, "JNB-DOH": -5})}),
    ("pmm", {"country_caps": [{"country": "Kenia x", "cap": 5}]}),
    ("dmm", {"method": 2}),
    ("minimumbudget", {"target": 30}),
    ("roster", {"teams": 1.5}),
    ("roster", {"model": 0}),
    ("roster", {"origin": "JNB"}),
    ("budgetsweep", {"budgets": "1,000"}),
    ("evaluateplan", {"plan_airports": None, "existing_airports": None}),
    ("evaluateplan", {"plan_airports": [{"code": "HKG", "trained": "soon"}]}),
    ("portfolio", {"corridors": [{"origin": "JNB", "destination": "HGK"}]}),
]


def saved(folder, values):
    values = {"airports": PLACES, "routes": route_records(FARES), "fare_field": "fare", **values}
    for name, value in values.items():
        if isinstance(value, list):
            values[name] = str(folder / f"{name}.csv")
            pd.DataFrame(value).to_csv(values[name], index=False)
    return values


def by_tool(name, values, log=None, **outputs):
    return run(name, log, **{keyword.upper(): value for keyword, value in values.items()}, **outputs)


def by_library(name, values, monitor=None):
    study = Study(**values, **TOOLS[name].TOOL.fixed, monitor=monitor)
    return getattr(study, TOOLS[name].FUNCTION.name)(monitor=monitor)


def test_every_setting_is_in_some_tool():
    assert {setting.keyword for each in TOOLS.values() for setting in each.TOOL.settings} == set(SETTINGS)


@pytest.mark.parametrize("name", [name for name in TOOLS if name != "exportmodel"])
def test_the_same_figures_tables_and_warnings(provider, name, tmp_path):
    usual = {key.lower(): value for key, value in tool_cases(tmp_path)[name].parameters.items()}
    own = {key: value for key, value in usual.items() if key not in ("airports", "routes")}
    values, log = saved(tmp_path, CASES.get(name, own)), Log()
    sinks = [each.name() for each in provider.algorithm(name).parameterDefinitions() if each.type() == "sink"]
    outputs = by_tool(name, values, log, **dict.fromkeys(sinks, TEMPORARY))
    result = by_library(name, values, Monitor())
    assert {key: value for key, value in outputs.items() if key not in sinks} == result.figures
    assert log.warnings == result.warnings
    assert {sink for sink in sinks if outputs.get(sink)} == set(result.tables)
    for sink in result.tables:
        frame, written = getattr(result, sink.lower()), rows(outputs[sink])
        cells = frame.astype(object).where(frame.notna(), None)[outputs[sink].fields().names()]
        assert written == cells.to_dict("records")


def test_the_same_model_file(tmp_path):
    values, files = saved(tmp_path, {**ENDS, **MONEY, "model": 2}), (tmp_path / "a.lp", tmp_path / "b.lp")
    outputs = by_tool("exportmodel", values, BUDGET=500, OUTPUT=str(files[0]))
    assert Study(**values).export_model(files[1], 500).variable_count == outputs["VARIABLE_COUNT"]
    assert files[0].read_text() == files[1].read_text()


@pytest.mark.parametrize(("name", "mistake"), MISTAKES, ids=lambda each: str(each)[:30])
def test_the_same_error(name, mistake, tmp_path):
    values = saved(tmp_path, {**CASES[name], **mistake})
    with pytest.raises(InputError) as raised:
        by_library(name, values)
    with pytest.raises(QgsProcessingException) as refused:
        by_tool(name, values)
    assert str(refused.value).endswith(str(raised.value))


def test_a_study_made_from_layers_keeps_none_of_them(monkeypatch):
    studies, make = [], QuestionAlgorithm.study
    monkeypatch.setattr(QuestionAlgorithm, "study", lambda *both: studies.append(make(*both)) or studies[0])
    caps = table({"country": "Hong Kong", "cap": 240})
    parameters = toy(BUDGET=900, ELIGIBLE="country <> 'Qatar'", COUNTRY_CAPS=caps)
    value, layer = run("pmm", **parameters)["OBJECTIVE"], weakref.ref(parameters["AIRPORTS"])
    del parameters, caps
    gc.collect()
    assert layer() is None
    study = pickle.loads(pickle.dumps(studies[0]))
    assert study.solve(max_legs=4).objective == value
    with pytest.raises(InputError, match="needs the layer 'airports' to be read again"):
        study.replace(both_directions=True)
    stored = json.loads(json.dumps(study.settings))
    assert stored["eligible"]["expression"] == "country <> 'Qatar'"
    assert (
        Study(pd.DataFrame(PLACES), pd.DataFrame(route_records(FARES)), **stored).solve().objective == value
    )
