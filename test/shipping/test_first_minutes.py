"""From the menu to a map, in English and in a made-up language that marks whatever is translated."""

# ruff: noqa: F821

import shutil

import pytest

from support.window import Profile, Window
from wti_plugin import sample
from wti_plugin.devtools import catalogues, package


def state():
    canvas, tool = iface.mapCanvas(), dialog("PMM")
    wrappers = tool.mainWidget().wrappers
    shown = {name: wrappers[name] for name in ("ORIGIN", "DESTINATION", "BUDGET")}
    airports = QgsProject.instance().mapLayer(wrappers["AIRPORTS"].parameterValue())
    return {
        "values": [wrapper.parameterValue() for wrapper in shown.values()],
        "in sight": all(not wrapper.wrappedWidget().visibleRegion().isEmpty() for wrapper in shown.values()),
        "on the map": [
            each["code"]
            for each in airports.getFeatures()
            if canvas.extent().contains(
                canvas.mapSettings().layerToMapCoordinates(airports, each.geometry().asPoint())
            )
        ],
    }


def use_web_mercator():
    from qgis.core import QgsCoordinateReferenceSystem

    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))


def test_the_sample_opens_over_the_world_map_and_only_needs_run(tmp_path):
    profile = Profile(tmp_path)
    profile.link_plugin()
    with Window(profile) as window:
        window.run(lambda: choose("One Corridor of the Sample"))
        layers = window.run(lambda: layer_names())
        assert [name.partition(" – ")[0] for name in layers] == [
            "Airports",
            "Flows",
            "Routes",
            "Timetable",
            "World map",
        ]
        window.run(lambda: dialog("PMM").close())

        window.run(use_web_mercator)
        window.run(lambda: [choose("One Corridor of the Sample"), gc.collect()])
        assert window.run(lambda: layer_names()) == layers
        seen = window.run(state)
        assert seen["values"] == [sample.ORIGIN, sample.DESTINATION, sample.BUDGET]
        assert seen["in sight"]
        assert {sample.ORIGIN, sample.DESTINATION} <= set(seen["on the map"])
        assert "LAX" not in seen["on the map"]

        window.run(lambda: click(dialog("PMM"), "Run"))
        results = window.wait(lambda: dialog("PMM").results())
        assert results["STATUS"] == "optimal" and results["OBJECTIVE"] > results["BASELINE"]
        assert "whole network, budget" in window.run(lambda: layer_names())[0]

        window.run(lambda: [dialog("PMM").close(), choose("One Corridor of the Sample")])
        # The flows start hidden, and the timetable has no shapes.
        assert set(layers[::2]) <= set(
            window.run(lambda: [each.name() for each in iface.mapCanvas().layers()])
        )

        window.run(
            lambda: [dialog("PMM").close(), choose("Open Sample"), click(dialog("national plan"), "Run")]
        )
        results = window.wait(lambda: dialog("national plan").results())
        assert results["GAIN"] > 0 and results["SPENT"] <= sample.BUDGET
        assert sample.COUNTRY in window.run(lambda: layer_names())[0]


def test_without_processing_the_menu_says_how_to_enable_it(tmp_path):
    profile = Profile(tmp_path, settings={"PythonPlugins/processing": "false"})
    profile.link_plugin()
    with Window(profile) as window:
        window.run(lambda: choose("One Corridor of the Sample"))
        assert "need Processing" in window.run(lambda: iface.messageBar().currentItem().text())


def test_every_tool_has_an_icon_of_its_own(provider):
    for algorithm in provider.algorithms():
        assert algorithm.svgIconPath().endswith(f"{algorithm.name()}.svg")
        assert not algorithm.icon().pixmap(24, 24).isNull()


def texts_of_the_toolbox():
    (menu,) = filter(None, (action.menu() for action in iface.pluginMenu().actions()))
    texts = [menu.title(), *(text for text, action in menu_entries(menu).items() if not action.isSeparator())]
    for algorithm in QgsApplication.processingRegistry().providerById("wti").algorithms():
        texts += [algorithm.displayName(), algorithm.group(), *algorithm.shortHelpString().splitlines()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
    return texts


def texts_of_the_layers():
    texts = [*layer_names()]
    for layer in QgsProject.instance().mapLayers().values():
        texts += filter(None, layer.attributeAliases().values())
        texts += (
            [item.label() for item in layer.renderer().legendSymbolItems() if item.label()]
            if layer.renderer()
            else []
        )
    return texts


def run_with_briefing(path):
    kept.tool = dialog("PMM")
    kept.tool.setParameters({"REPORT": path})
    kept.tool.runButton().click()


@pytest.fixture
def marked_profile(tmp_path):
    """QGIS in Dutch, with a catalogue that puts every message between ⟦ and ⟧."""
    profile = Profile(tmp_path, settings={"locale/overrideFlag": "true", "locale/userLocale": "nl"})
    shutil.unpack_archive(package.build(tmp_path, {}), profile.plugins)
    marked = catalogues.template(package.shipped_sources())
    marked.locale = "nl"
    for message in filter(lambda each: each.id, marked):
        forms = tuple(f"⟦{form}⟧" for form in catalogues.forms(message.id))
        message.string = forms if message.pluralizable else forms[0]
    catalogues.write(profile.plugins / package.FOLDER / "i18n" / "nl.po", marked)
    profile.enable(package.FOLDER)
    return profile


def test_the_plugin_speaks_the_language_of_qgis_throughout(marked_profile, tmp_path):
    with Window(marked_profile) as window:
        window.run(lambda: choose("One Corridor of the Sample"))
        window.run(run_with_briefing, tmp_path / "briefing.html")
        window.wait(lambda: kept.tool.wasExecuted())
        texts = window.run(texts_of_the_toolbox) + window.run(texts_of_the_layers)
    assert len(texts) > 500
    assert not {text for text in texts if "⟦" not in text}
    assert "<h2>⟦" in (tmp_path / "briefing.html").read_text("utf-8")
    assert "⟦" in marked_profile.qgis_process("help", "wti:pmm").stdout
