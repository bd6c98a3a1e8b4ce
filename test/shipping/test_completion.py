"""Origin and destination suggest airports, and still take any text, in all three kinds of dialog."""

# ruff: noqa: F821

import pytest

from support.window import Profile, Window
from wti_plugin.ui.airport_search import Airport, AirportSearch, CountrySearch

AIRPORTS = [
    Airport("NBO", "Jomo Kenyatta", "Nairobi", "Kenya"),
    Airport("GRU", "Guarulhos", "São Paulo", "Brazil"),
    Airport("CAN", "Baiyun", "Guangzhou", "China"),
    Airport("CUN", "Cancún", "Cancún", "Mexico"),
    Airport("YYZ", "Pearson", "Toronto", "CAN"),
    Airport("MEX", "Benito Juárez", "Mexico", "Mexico"),
    Airport("", "No code"),
]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("nb", ["NBO"]),
        ("sao paulo", ["GRU"]),
        ("kenyatta jomo", ["NBO"]),
        ("Kenya", ["Kenya", "NBO"]),
        ("mexico", ["Mexico", "MEX"]),
        ("can", ["CAN", "country:CAN", "CUN"]),
        ("zhou", ["CAN"]),
        ("ai", []),
        ("no code", []),
        (" (", []),
    ],
)
def test_the_best_match_comes_first(typed, expected):
    assert [match.text for match in AirportSearch(AIRPORTS).matches(typed)] == expected


def test_the_busier_of_a_citys_airports_comes_first():
    both = [
        Airport("HLA", "Lanseria", "Johannesburg", "", 6),
        Airport("JNB", "Tambo", "Johannesburg", "", 160),
    ]
    assert [match.text for match in AirportSearch(both).matches("Johan")] == ["JNB", "HLA"]
    assert [match.text for match in AirportSearch(both).matches("johannesburg")] == [
        "Johannesburg",
        "JNB",
        "HLA",
    ]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ZA", ["South Africa", "Zambia"]),
        ("afr", ["South Africa"]),
        ("cana", ["CAN"]),
        ("NBO", []),
        (" ", []),
    ],
)
def test_a_box_for_countries_suggests_only_countries(typed, expected):
    airports = [*AIRPORTS, Airport("JNB", country="South Africa"), Airport("LUN", country="Zambia")]
    assert [match.text for match in CountrySearch(airports).matches(typed)] == expected


@pytest.fixture(scope="module")
def window(tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("completion"))
    profile.link_plugin()
    with Window(profile) as opened:
        opened.run(add_layers)
        yield opened


def add_layers():
    from qgis.core import QgsFeature, QgsVectorLayer

    tables = {
        "africa": ("string", [["JNB", "O. R. Tambo", "Johannesburg"], ["NBO", "Jomo Kenyatta", "Nairobi"]]),
        "numbered": ("double", [[17.0, "Jorge Chávez", None]]),
    }
    for name, (kind, rows) in tables.items():
        fields = f"field=code:{kind}&field=Name:string&field=municipality:string"
        layer = QgsVectorLayer(f"Point?crs=EPSG:4326&{fields}", name, "memory")
        for row in rows:
            feature = QgsFeature(layer.fields())
            feature.setAttributes(row)
            layer.dataProvider().addFeature(feature)
        QgsProject.instance().addMapLayer(layer)


def type_origin(layer, text):
    gc.collect()
    kept.tool.setParameters({"AIRPORTS": layer, "ORIGIN": ""})
    wrappers = kept.tool.mainWidget().wrappers
    wrappers["BUDGET"].wrappedWidget().setFocus()
    type_into(wrappers["ORIGIN"].wrappedWidget(), text)
    return wrappers["ORIGIN"].parameterValue()


def test_the_toolbox_completes_from_whichever_layer_is_chosen(window):
    window.run(lambda: open_tool("wti:pmm", {}))
    assert window.run(type_origin, "africa", "johan\n") == "JNB"
    assert window.run(type_origin, "africa", "tambo\n, nairobi\n") == "JNB, NBO"
    assert window.run(type_origin, "numbered", "jo\n") == "17"
    assert window.run(type_origin, "numbered", "XYZ") == "XYZ"
    assert not window.run(lambda: kept.tool.wasExecuted() or tool_log(kept.tool)), "Enter must not run it"
    window.run(lambda: kept.tool.close())


def type_country(text):
    airports = processing.runAndLoadResults("wti:samplenetwork", {"OUTPUT_AIRPORTS": "TEMPORARY_OUTPUT"})
    wrappers = open_tool("wti:nationalplan", {"AIRPORTS": airports["OUTPUT_AIRPORTS"]}).mainWidget().wrappers
    type_into(wrappers["COUNTRY"].wrappedWidget(), text)
    typed = wrappers["COUNTRY"].parameterValue()
    kept.tool.close()
    return typed


def test_my_country_is_completed(window):
    assert window.run(type_country, "ken\n; tanz\n") == "Kenya; Tanzania"


def type_with_flights(text):
    from qgis.core import QgsFeature, QgsVectorLayer

    tables = {
        "twins": ("code", "city", [["HLA", "Johannesburg"], ["JNB", "Johannesburg"]]),
        "flights": ("origin", "destination", [["CPT", "HLA"], ["CPT", "JNB"], ["NBO", "JNB"]]),
    }
    for name, (first, second, rows) in tables.items():
        layer = QgsVectorLayer(
            f"Point?crs=EPSG:4326&field={first}:string&field={second}:string", name, "memory"
        )
        for row in rows:
            feature = QgsFeature(layer.fields())
            feature.setAttributes(row)
            layer.dataProvider().addFeature(feature)
        QgsProject.instance().addMapLayer(layer)
    wrappers = open_tool("wti:pmm", {"AIRPORTS": "twins", "ROUTES": "flights"}).mainWidget().wrappers
    type_into(wrappers["ORIGIN"].wrappedWidget(), text)
    typed = wrappers["ORIGIN"].parameterValue()
    kept.tool.close()
    return typed


def test_airports_with_no_count_of_routes_are_ranked_by_the_dialogs_flights(window):
    assert window.run(type_with_flights, "Johan\n") == "JNB"


def fill_batch():
    gc.collect()
    panel = dialog("Batch").mainWidget()
    airports, origin, destination = map(panel.parameter_to_column.get, ("AIRPORTS", "ORIGIN", "DESTINATION"))
    for row, layer in zip(panel.wrappers, ("africa", "numbered")):
        row[airports].setParameterValue(layer, panel.processing_context)
        type_into(row[origin].wrappedWidget(), "jo\n")
    panel.tblParameters.cellWidget(0, destination).calculateByExpression()


def enter_expression(text):
    builder = dialog("Expression")
    builder.setExpressionText(text)
    click(builder, "OK")


def test_a_batch_completes_by_row_and_fills_by_expression(window):
    opened = window.start(lambda: click(open_tool("wti:pmm", {}), "Run as Batch Process…"))
    window.wait(lambda: bool(dialog("Batch")))
    window.run(lambda: dialog("Batch").mainWidget().btnAdd.click())
    filled = window.start(fill_batch)
    window.wait(lambda: bool(dialog("Expression")))
    window.run(enter_expression, "@ORIGIN || ', HKG'")
    window.finish(filled)
    values = window.run(
        lambda: [dialog("Batch").mainWidget().valueForParameter(r, "DESTINATION") for r in (0, 1)]
    )
    assert values == ["JNB, HKG", "17, HKG"]
    window.run(lambda: dialog("Batch").close())
    window.finish(opened)


def edit_a_step():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
    from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
    from qgis.core import QgsProcessingModelChildParameterSource as Source

    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("wti:pmm")
    step.addParameterSources("AIRPORTS", [Source.fromStaticValue("africa")])
    step.addParameterSources("ROUTES", [Source.fromStaticValue("africa")])
    step.addParameterSources("ORIGIN", [Source.fromStaticValue("JNB, NBO")])
    step.addParameterSources("DESTINATION", [Source.fromExpression("upper('hkg')")])
    editor = ModelerParametersDialog(step.algorithm(), model, model.addChildAlgorithm(step))
    editor.show()
    sources = editor.createAlgorithm().parameterSources()
    editor.close()
    return [sources["ORIGIN"][0].staticValue(), sources["DESTINATION"][0].expression()]


def test_the_modeler_keeps_text_and_expressions(window):
    assert window.run(edit_a_step) == ["JNB, NBO", "upper('hkg')"]
