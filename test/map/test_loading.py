"""How results arrive in a project."""

import gc

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
)

from support.maps import LAYERS, legend
from support.runs import TEMPORARY, Log, memory_layer

STUDY = {"ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 500}
LABEL = "NTM JNB-HKG, budget 500 (illustrative data)"


@pytest.fixture
def load(provider, project):
    """Runs an algorithm, and then loads its results as Processing's dialogs do."""
    import processing
    from processing.gui.Postprocessing import handleAlgorithmResults

    def load(algorithm, inputs, outputs):
        if isinstance(algorithm, str):
            algorithm = provider.algorithm(algorithm).create()
        context = QgsProcessingContext()
        context.setProject(project)
        wanted = {name: QgsProcessingOutputLayerDefinition(to, project) for name, to in outputs.items()}
        processing.run(
            algorithm, {**inputs, **wanted}, context=context, feedback=Log(), is_child_algorithm=True
        )
        # A post-processor that only Python holds would be gone by now.
        gc.collect()
        handleAlgorithmResults(algorithm, context, Log())

    return load


def tree(project):
    return {
        node.name(): [child.name() for child in node.children()]
        for node in project.layerTreeRoot().children()
    }


def test_layers_arrive_styled_in_one_group_with_points_on_top(load, project, sample, tmp_path):
    outputs = {**dict.fromkeys(LAYERS, TEMPORARY), "OUTPUT_ROUTES": str(tmp_path / "flights.geojson")}
    load("ntm", {**sample, **STUDY}, outputs)
    titles = [f"{title} – {LABEL}" for title in ("Airports", "Trafficker's itineraries", "Flights")]
    assert tree(project) == {LABEL: titles}
    firsts = [legend(project.mapLayersByName(title)[0])[0] for title in titles]
    assert firsts == ["Train and screen", "His choice under the plan", "Flight screened"]


def test_tables_of_one_geopackage_arrive_and_a_rerun_takes_over_their_layers(load, project, sample, tmp_path):
    outputs = dict.fromkeys(LAYERS, str(tmp_path / "plan.gpkg"))
    load("ntm", {**sample, **STUDY, "BUDGET": 0}, outputs)
    load("ntm", {**sample, **STUDY}, outputs)
    titles = [f"{title} – {LABEL}" for title in ("Airports", "Trafficker's itineraries", "Flights")]
    assert tree(project) == {LABEL: titles}
    layers = [project.mapLayersByName(title)[0] for title in titles]
    assert [each.source().split("=")[1] for each in layers] == ["ntm_airports", "ntm_paths", "ntm_routes"]
    assert any(airport["trained"] for airport in layers[0].getFeatures())


def test_runs_are_told_apart_and_only_the_newest_plan_shows(load, project, sample):
    airports = {"OUTPUT_AIRPORTS": TEMPORARY}
    load("samplenetwork", {}, airports)
    load("ntm", {**sample, **STUDY}, airports)
    load("ntm", {**sample, **STUDY, "COST_FLIGHT": 10}, airports)
    load("pmm", {**sample, **STUDY, "PENALTY": 5000}, airports)
    assert [(node.name(), node.isVisible()) for node in project.layerTreeRoot().children()] == [
        ("PMM JNB-HKG, budget 500, penalty 5,000 (illustrative data)", True),
        (f"{LABEL}, Cost of screening a flight = 10", False),
        (LABEL, False),
        ("Sample (illustrative data)", False),
    ]
    assert len({layer.name() for layer in project.mapLayers().values()}) == 4


def test_a_models_final_output_arrives_styled_and_its_intermediates_stay_out(load, project):
    source = QgsProcessingModelChildParameterSource
    first, second = (QgsProcessingModelChildAlgorithm(f"wti:{name}") for name in ("samplenetwork", "ntm"))
    first.setChildId("sample")
    second.setChildId("plan")
    for name in ("AIRPORTS", "ROUTES"):
        second.addParameterSources(name, [source.fromChildOutput("sample", f"OUTPUT_{name}")])
    for name, value in STUDY.items():
        second.addParameterSources(name, [source.fromStaticValue(value)])
    final = QgsProcessingModelOutput("Priorities", "Priorities")
    final.setChildId("plan")
    final.setChildOutputName("OUTPUT_AIRPORTS")
    second.setModelOutputs({"Priorities": final})
    model = QgsProcessingModelAlgorithm("chain", "tests")
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(second)
    model.updateDestinationParameters()

    load(model, {}, {model.destinationParameterDefinitions()[0].name(): TEMPORARY})
    assert tree(project) == {LABEL: [f"Priorities – {LABEL}"]}
    (layer,) = project.mapLayers().values()
    assert "Train and screen" in legend(layer)


def test_a_plan_switches_off_a_network_of_ours_but_no_layer_of_the_users(load, project, sample):
    stops = [{"code": f"S{at}", "at": (at / 10, 9)} for at in range(600)]
    airports = memory_layer([{"code": "A", "at": (0, 0)}, {"code": "B", "at": (60, 0)}, *stops], "mine")
    legs = [leg for stop in stops for leg in (("A", stop["code"]), (stop["code"], "B"))]
    routes = memory_layer([{"origin": start, "destination": end} for start, end in legs], "mine too")
    project.addMapLayers([airports, routes])
    network = {"AIRPORTS": airports, "ROUTES": routes, "ORIGIN": "A", "DESTINATION": "B"}
    load("corridor", network, {"OUTPUT_ROUTES": TEMPORARY})
    load("ntm", {**sample, **STUDY}, {"OUTPUT_AIRPORTS": TEMPORARY})
    assert [node.isVisible() for node in project.layerTreeRoot().children()] == [True, False, True, True]


def test_new_input_data_switches_off_earlier_plans_but_not_other_data(load, project, sample):
    airports = {"OUTPUT_AIRPORTS": TEMPORARY}
    load("ntm", {**sample, **STUDY}, airports)
    load("samplenetwork", {}, airports)
    load("samplenetwork", {}, airports)
    assert [node.isVisible() for node in project.layerTreeRoot().children()] == [True, True, False]


def suggested(provider, project, algorithm, name):
    instance = provider.algorithm(algorithm).create()
    parameter = instance.parameterDefinition(name)
    assert parameter.defaultValue() is None
    layer = project.mapLayer(parameter.defaultValueForGui() or "")
    return layer and layer.name()


def test_dialogs_open_with_the_newest_network_and_never_with_a_result(load, provider, project, sample):
    both = dict.fromkeys(LAYERS[:2], TEMPORARY)
    assert suggested(provider, project, "pmm", "AIRPORTS") is None
    load("samplenetwork", {}, both)
    load("samplenetwork", {}, both)
    load("ntm", {**sample, **STUDY}, both)
    load("corridor", {**sample, **STUDY}, both)
    made_up = {"data_note": "illustrative"}
    quotes = memory_layer([{"origin": "JNB", "destination": "HKG", "fare": 1, **made_up}], "quotes")
    saved_plan = memory_layer([{"code": "JNB", "on_path": 1, "at": (0, 0)}], "saved plan")
    corridors = memory_layer([{"Origin": "JNB", "destinatio": "HKG", "weight": 1, **made_up}], "corridors")
    rejects = memory_layer([{"code": "XXX", "reason": "unknown", "at": (0, 0)}], "rejects")
    for layer in (quotes, saved_plan, rejects, corridors):
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
    assert [
        suggested(provider, project, "portfolio", name) for name in ("AIRPORTS", "ROUTES", "CORRIDORS")
    ] == [
        "Airports – Sample (illustrative data) (2)",
        "Routes – Sample (illustrative data) (2)",
        "corridors",
    ]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ({"code": "JNB", "at": (0, 0)}, ["real", None, None]),
        ({"origin": "JNB", "destination": "HKG", "fare": 1}, [None, "real", None]),
        ({"origin": "JNB", "destination": "HKG", "weight": 1}, [None, None, "real"]),
        ({"origin": "Kenya", "destination": "China"}, [None, None, None]),
    ],
)
def test_dialogs_never_open_with_the_sample_beside_real_data(load, provider, project, row, expected):
    project.addMapLayer(memory_layer([row], "real"))
    load("samplenetwork", {}, dict.fromkeys((*LAYERS[:2], "OUTPUT_FLOWS"), TEMPORARY))
    names = ("AIRPORTS", "ROUTES", "CORRIDORS")
    assert [suggested(provider, project, "nationalplan", name) for name in names] == expected
    tool = provider.algorithm("nationalplan").create()
    # With no suggestion at all, QGIS would choose the sample itself.
    assert all(tool.parameterDefinition(name).defaultValueForGui() for name in names[:2])


def test_the_draw_opens_with_the_rosters_own_airports(load, provider, project, sample):
    both = dict.fromkeys(LAYERS[:2], TEMPORARY)
    load("nationalplan", {**sample, **STUDY, "ROSTER": True, "TITLE": "Shares"}, both)
    load("ntm", {**sample, **STUDY}, both)
    found = [suggested(provider, project, "drawroster", name) for name in ("PLAN_ROUTES", "PLAN_AIRPORTS")]
    assert [name.partition(" (")[0] for name in found] == ["Flights – Shares", "Airports – Shares"]


def test_seizures_are_named_after_their_records_and_empty_rejects_arrive_unticked(load, project, sample):
    records = memory_layer([{"origin": "JNB", "destination": "HKG"}], "port records")
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_REJECTS"), TEMPORARY)
    load("seizurecorridors", {"AIRPORTS": sample["AIRPORTS"], "RECORDS": records}, outputs)
    assert {node.name(): node.isVisible() for node in project.layerTreeRoot().findLayers()} == {
        "Rejected records – port records": False,
        "Flows from seizures – port records": True,
    }
