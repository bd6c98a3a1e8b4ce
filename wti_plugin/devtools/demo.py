"""`make demo`: plans for one corridor of the sample, then for one country, and writes all that they give."""

from __future__ import annotations

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingFeedback, QgsProject, QgsReferencedRectangle, QgsVectorLayer

from ..core.enums import Scope
from ..core.notation import format_money, format_probability
from ..gis.world import world_layer
from ..sample import BUDGET, DESTINATION, ORIGIN
from .demo_map import add_map_layout, export_png, framed
from .demo_national import make_national_demo
from .headless import running_qgis

GEOPACKAGE, PROJECT, MAP, BRIEFING = "demo.gpkg", "demo.qgz", "demo-map.png", "briefing.html"
# Output, its table in the GeoPackage, and its name in the project; in drawing order, the top one first.
_PLAN_LAYERS = (
    ("OUTPUT_AIRPORTS", "plan_airports", "Airports"),
    ("OUTPUT_PATHS", "itineraries", "Trafficker's itineraries"),
    ("OUTPUT_ROUTES", "plan_flights", "Flights"),
    ("OUTPUT_COUNTRIES", "countries", "Who must cooperate"),
)
_SAMPLE_LAYERS = (
    ("OUTPUT_AIRPORTS", "sample_airports", "Sample airports"),
    ("OUTPUT_ROUTES", "sample_routes", "Sample routes"),
)


class _Warnings(QgsProcessingFeedback):
    def pushWarning(self, warning: str) -> None:
        print(f"Warning: {warning}\n")


def make_demo(folder: Path) -> None:
    import processing

    folder.mkdir(parents=True, exist_ok=True)
    (folder / GEOPACKAGE).unlink(missing_ok=True)
    sample = processing.run("wti:samplenetwork", _sinks(folder, _SAMPLE_LAYERS))
    parameters = {
        "AIRPORTS": sample["OUTPUT_AIRPORTS"],
        "ROUTES": sample["OUTPUT_ROUTES"],
        "FARE_FIELD": "fare",
        "PENALTY_FIELD": "penalty",
        "ORIGIN": ORIGIN,
        "DESTINATION": DESTINATION,
        "BUDGET": BUDGET,
        "SCOPE": int(Scope.WHOLE_NETWORK),
        "REPORT": str(folder / BRIEFING),
        **_sinks(folder, _PLAN_LAYERS),
    }
    # QGIS tries to give the table of countries a spatial index, and GDAL would print its harmless refusal.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    results = processing.run("wti:pmm", parameters, feedback=_Warnings())
    gdal.PopErrorHandler()
    project = QgsProject.instance()
    title = f"PMM {ORIGIN}-{DESTINATION}, whole network, budget {format_money(BUDGET)} (illustrative data)"
    layers = _add_group(project, title, _PLAN_LAYERS, results, visible=True)
    _add_group(project, "Sample (illustrative data)", _SAMPLE_LAYERS, sample, visible=False)
    airports, paths, flights, _ = layers
    finding = _finding(results, paths)
    print(title, finding, _actions(airports, flights), sep="\n\n")
    _save_map(project, folder, [airports, paths, flights], finding)
    print(f"\nWritten to {folder}: {GEOPACKAGE}, {PROJECT}, {MAP}, {BRIEFING}")


def _sinks(folder: Path, layers: tuple[tuple[str, str, str], ...]) -> dict[str, str]:
    path = str(folder / GEOPACKAGE).replace("\\", "/").replace("'", "\\'")
    return {output: f"ogr:dbname='{path}' table=\"{table}\"" for output, table, _ in layers}


def _add_group(
    project: QgsProject,
    name: str,
    layers: tuple[tuple[str, str, str], ...],
    results: Mapping[str, Any],
    visible: bool,
) -> list[QgsVectorLayer]:
    """The layers take their styles from the GeoPackage, as they would for anyone who opens it."""
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(visible)
    opened = [QgsVectorLayer(results[output], title) for output, _, title in layers]
    for layer in opened:
        group.addLayer(project.addMapLayer(layer, False))
    return opened


def _finding(results: Mapping[str, Any], paths: QgsVectorLayer) -> str:
    choice = {path["scenario"]: path for path in paths.getFeatures() if path["rank"] == 1}
    before, after = (
        f"{choice[when]['itinerary']} ({format_probability(choice[when]['detection'])} chance of detection)"
        for when in ("before", "after")
    )
    proof = (
        "The plan is proven optimal on the whole network."
        if results["STATUS"] == "optimal"
        else "It is not proven optimal."
    )
    return (
        f"Spending {format_money(results['SPENT'])} lifts the trafficker's expected cost from "
        f"{results['BASELINE']:,.0f} to {results['OBJECTIVE']:,.0f}. {proof}\n"
        f"He flew {before}, and now flies {after}."
    )


def _actions(airports: QgsVectorLayer, flights: QgsVectorLayer) -> str:
    lines = []
    for airport in airports.getFeatures("trained = 1"):
        arrivals = [
            each for each in flights.getFeatures("screened = 1") if each["destination"] == airport["code"]
        ]
        actions = ["train", *["screen the airport"] * airport["screened"]]
        if arrivals:
            actions.append("screen flights from " + ", ".join(each["origin"] for each in arrivals))
        cost = format_money(airport["spend"] + sum(each["spend"] for each in arrivals))
        lines.append(f"  {airport['code']}  {airport['city']:<14}{cost:>6}  {'; '.join(actions)}")
    return "\n".join(lines)


def _save_map(project: QgsProject, folder: Path, layers: list[QgsVectorLayer], finding: str) -> None:
    if (world := world_layer()) is not None:
        project.layerTreeRoot().addLayer(project.addMapLayer(world, False))
    project.setCrs(layers[0].crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(framed(layers), project.crs()))
    title = f"Where to spend {format_money(BUDGET)} against trafficking from {ORIGIN} to {DESTINATION}"
    note = "Illustrative routes, fares and penalties.\nBase map: Natural Earth."
    export_png(add_map_layout(project, layers, title, finding, note), folder / MAP)
    if not project.write(str(folder / PROJECT)):
        raise SystemExit(f"{folder / PROJECT} could not be written: {project.error()}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the files go")
    folder = parser.parse_args().folder.resolve()
    with running_qgis():
        make_demo(folder)
        print()
        make_national_demo(folder / "national")


if __name__ == "__main__":
    main()
