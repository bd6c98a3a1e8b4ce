"""Each setting, in each form, through keep, save, reopen and every command. The declarations list them."""

import os
from collections import defaultdict
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from support.runs import TEMPORARY, memory_layer, run
from support.studies import reopen
from support.toy_network import AIRPORTS, FARES, route_records
from wti_plugin import Monitor, Study
from wti_plugin.algorithms.from_question import QuestionAlgorithm
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.algorithms.rerun import evaluation, same_call
from wti_plugin.core.quantities import Unit
from wti_plugin.gis.outputs.writing import add_result
from wti_plugin.gis.reading.snapshot import snapshot
from wti_plugin.gis.saved_studies.record_storage import record_of_layer
from wti_plugin.gis.saved_studies.stored_run import run_of_layer
from wti_plugin.study.records.differences import differences
from wti_plugin.study.records.reevaluation import is_plain
from wti_plugin.study.settings import setting as kinds
from wti_plugin.study.settings.declared import SETTINGS
from wti_plugin.ui.filled_dialog import filled_dialog
from wti_plugin.ui.studies import commands

pytestmark = pytest.mark.usefixtures("provider", "project")
TOOLS = {
    each.ID: each for each in ALGORITHMS if issubclass(each, QuestionAlgorithm) and each.ID != "exportmodel"
}
NO_WINDOW = SimpleNamespace(mainWindow=lambda: None)
FORMS = 4

# A table's rows by the settings that name its fields, or else by its fields' names.
TABLES = {
    "airports": [
        {"airport_id": each["code"].lower(), "country_field": each["country"], "at": each["at"]}
        | {"Our Own": int(each["code"] != "DOH"), "teams_field": 2}
        for each in AIRPORTS
    ],
    "routes": [
        dict(zip(("route_from", "route_to", "fare_field"), row.values())) for row in route_records(FARES)
    ],
    "corridors": [
        {
            "corridor_from": "JNB",
            "corridor_to": end,
            "weight_field": 1.5,
            "product_field": end,
            "multiplier_field": 2,
        }
        for end in ("HKG", "Vietnam")
    ],
    "existing_airports": [{"code": "DXB"}],
    "existing_routes": [{"origin": "JNB", "destination": "DXB", "screened": True}],
    "country_caps": [{"country": "HK", "cap": 340}, {"country": "Kenya", "cap": 0.125}],
    "scenarios": [{"name": "weak", "multiplier": None}, {"name": "dear", "multiplier": 2}],
    "timetable": [{"origin": "DXB", "time": "09:30", "days": "daily"}],
    "plan_airports": [{"plan_airport_id": "HKG", "plan_trained_field": True, "plan_screened_field": "yes"}],
    "plan_routes": [{"plan_route_from": "DXB", "plan_route_to": "HKG", "plan_flight_field": 1}],
}
ELIGIBLE = ["Hong Kong, dxb", ["Hong Kong", "DXB"], "our_own", {"codes": ["HKG", "DXB"]}]
# Where the usual rule for its kind would not do. None leaves a setting as it is.
OWN = {
    "origin": ["South Africa", ["jnb", "CPT"], "country:ZA", ("JNB",)],
    "destination": ["HKG", ["Hong Kong"], "hkg; HAN", np.array(["HKG"])],
    "country": ["Hong Kong", ["hong kong"], "HK", "country:HK"],
    "timetable_airport": ["HKG", "hkg", " HKG ", "HKG"],
    "model": ["pmm", 3, "PMM", "dmm"],
    # The others refuse most rules.
    "method": None,
    "budget": [640.125, "700", np.float64(600), 650],
    "target": [900.125, 880, "890", 0.1234567],
    "start_year": [2031, "2032", 2033.0, np.int64(2034)],
}
# Where the tool fixes the model, or refuses PMM beside its other settings.
MODELS = {
    **{each: each for each in ("ntm", "dmm", "pmm", "dja")},
    "comparemodels": "pmm",
    "nationalplan": "dja",
}


def forms(setting, form, folder):
    """A value that is not the default, in one of the ways that the library takes it."""
    keyword = setting.keyword
    if keyword in OWN:
        return OWN[keyword] and OWN[keyword][form]
    if isinstance(setting, kinds.Number):
        is_count, usual = setting.quantity.unit is Unit.COUNT, setting.default
        value = (4 if usual != 4 else 3) if is_count else usual * 0.987654321 if usual else 0.123456789
        return (float, str, np.float64, float)[form](value)
    if isinstance(setting, kinds.Amounts):
        return [[240.125, 600], "300; 600.5", np.array([1e-7, 500.0]), (450,)][form]
    if isinstance(setting, kinds.Flag):
        # Each flag is off in some form, since one can overrule another.
        return [True, "yes", 1, "true"][form] if (list(SETTINGS).index(keyword) + form) % 2 else "no"
    if isinstance(setting, kinds.Choice):
        member = list(type(setting.default))[-1]
        return [member, member.name.lower(), int(member), setting.default][form]
    if isinstance(setting, kinds.Field):
        return [f"my {keyword}", f"MY_{keyword.upper()}"][form % 2]
    if isinstance(setting, kinds.ShortText):
        return ["<b>'é\"; 1", " =1+1 ", 2027, "€"][form]
    if isinstance(setting, kinds.AirportTest):
        return ELIGIBLE[form]
    assert isinstance(setting, kinds.TableSetting), f"Give {keyword} its forms."
    frame = pd.DataFrame(rows_of(keyword))
    frame.to_csv(folder / f"{keyword}.csv", index=False)
    short = None
    if setting.shorthand and tuple(frame) == setting.shorthand:
        short = dict(frame.to_numpy().tolist()) if frame.shape[1] == 2 else frame.iloc[:, 0].tolist()
    return [frame, frame.to_dict("list"), folder / f"{keyword}.csv", short or frame][form]


def rows_of(table):
    """With a field for each setting that names one. It holds the default of the number that it overrides."""
    filled = {}
    for keyword, setting in SETTINGS.items():
        if isinstance(setting, kinds.Field) and setting.table == table.upper():
            twin = SETTINGS.get(keyword.removesuffix("_field"))
            filled[keyword] = getattr(twin, "default", None) or 1
    return [
        {f"my {name}" if name in filled else name: cell for name, cell in {**filled, **row}.items()}
        for row in TABLES[table]
    ]


def kept(project, tool, values):
    """As the panel keeps a plan."""
    layers = {
        name.upper(): project.addMapLayer(memory_layer(rows_of(name), name))
        for name in ("airports", "routes")
    }
    study = Study(*map(snapshot, layers.values()), **values, monitor=Monitor())
    result = getattr(study, TOOLS[tool].FUNCTION.name)(monitor=Monitor())
    return result, next(iter(add_result(result, project, tool, layers).values())).id()


def through_dialog(project, call):
    project.addMapLayers(call.rebuilt)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("processing.tools.general.iface", NO_WINDOW)
        dialog = filled_dialog(call.tool, call.parameters)
    shown = dialog.createProcessingParameters()
    dialog.deleteLater()
    return {name: shown[name] for name in call.parameters}


def cases():
    """Every form for the panel's tool. Of the others, one form for each that adds a setting."""
    tried = defaultdict(bool)
    for at, tool in enumerate(["pmm", *sorted(set(TOOLS) - {"pmm"}, reverse=True)]):
        keywords = [each.keyword for each in TOOLS[tool].TOOL.settings]
        if tool == "pmm" or os.environ.get("WTI_SEEDS"):
            yield from ((tool, form) for form in range(FORMS))
        elif not all(tried[each] for each in keywords):
            yield tool, at % FORMS
        tried.update(dict.fromkeys(keywords, True))


@pytest.mark.parametrize(("tool", "form"), list(cases()))
def test_a_kept_result_is_the_same_after_saving_and_under_each_command(project, tmp_path, tool, form):
    settings = [each for each in TOOLS[tool].TOOL.settings if each.keyword not in ("airports", "routes")]
    values = {each.keyword: forms(each, form, tmp_path) for each in settings}
    values["model"] = MODELS.get(tool, values.get("model"))
    if "origin" in values and "corridors" in values:
        values.update(dict.fromkeys(("corridors",) if form % 2 else ("origin", "destination")))
    result, layer_id = kept(project, tool, values)
    run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))
    reopen(project, tmp_path / "study.qgz")
    stored = run_of_layer(project.mapLayer(layer_id), project)

    call = same_call(stored, project).complete()
    sink = next(iter(result.tables))
    again = run(tool, **through_dialog(project, call), **{sink: TEMPORARY})
    assert not call.cautions
    differing = {each.setting.keyword for each in differences([stored.record, record_of_layer(again[sink])])}
    # A tool drops these unless it writes a briefing.
    assert differing <= {"penalties"}
    for each in (each for each in settings if isinstance(each, kinds.Amounts)):
        assert list(each.checked(call.parameters[each.name])) == result.settings[each.keyword]
    assert {name: again[name] for name in result.figures} == result.figures
    if stored.record.plan:
        assert run("compareplans", PLANS=[layer_id, again[sink]])["SHARED_COUNT"] == len(
            stored.record.actions
        )
    if is_plain(stored.record):
        valued = run("evaluateplan", **evaluation(stored, project).complete().parameters)
        assert (valued["OBJECTIVE"], valued["SPENT"]) == pytest.approx((result.objective, result.spent))
    if commands.can_brief(stored) and (os.environ.get("WTI_SEEDS") or (tool, form) == ("pmm", 0)):
        assert commands.brief(NO_WINDOW, stored, str(tmp_path / "briefing.html")) == []


@pytest.mark.parametrize("eligible", ["Qatar", ["Qatar"], "12", ["Korea, Rep.", "12"], [], "country:QA"])
def test_where_we_can_act_is_not_taken_for_a_field_or_a_number(project, eligible):
    airports = [{"code": "JNB", "country": "South Africa"}, {"code": "12", "country": "Korea, Rep."}]
    airports = [
        {**each, "qatar": 0, "at": (0, 0)} for each in (*airports, {"code": "DOH", "country": "Qatar"})
    ]
    routes = route_records({"JNB-12": 1, "12-DOH": 1})
    layers = dict(
        zip(("AIRPORTS", "ROUTES"), project.addMapLayers(list(map(memory_layer, (airports, routes)))))
    )
    study = Study(*map(snapshot, layers.values()), origin="JNB", destination="DOH", eligible=eligible)
    result = study.solve(1000)
    made = add_result(result, project, "dmm", layers)["OUTPUT_AIRPORTS"]
    again = run(
        "dmm", **same_call(run_of_layer(made, project), project).parameters, OUTPUT_AIRPORTS=TEMPORARY
    )
    assert record_of_layer(again["OUTPUT_AIRPORTS"]).actions == record_of_layer(made).actions
