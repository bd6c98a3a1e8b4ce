"""The layers, figures and briefing that describe a plan."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core.language import tr
from ..gis import compat
from .parameters import Declared, file_destination, sink


def plan_layers() -> Iterator[Declared]:
    yield sink(
        "OUTPUT_AIRPORTS",
        tr("Airports by action"),
        tr("The airports that matter: which to train, which to screen, and the spend at each."),
        compat.SOURCE_POINT,
    )
    yield sink(
        "OUTPUT_ROUTES",
        tr("Flights by screening"),
        tr("The flights that matter: which to screen, and the chance of detection on each."),
        compat.SOURCE_LINE,
    )
    yield sink(
        "OUTPUT_PATHS",
        tr("Trafficker's itineraries"),
        tr("His choice and his next-best ones, before and after the plan."),
        compat.SOURCE_LINE,
    )
    yield sink(
        "OUTPUT_DETOURS",
        tr("Roads and ways around the plan"),
        tr(
            "His legs by road, a better way outside the corridor, and a short drive that undoes the plan. "
            "It is loaded only if there is any."
        ),
        compat.SOURCE_LINE,
    )
    yield sink(
        "OUTPUT_COUNTRIES",
        tr("Who must cooperate"),
        tr("Each country's actions and spend, and what the plan is worth if that country does nothing."),
    )


def several_plan_layers() -> Iterator[Declared]:
    yield sink(
        "OUTPUT_PLAN_AIRPORTS",
        tr("Airports of each plan"),
        tr("The airports that each plan trains or screens. Tick a plan in the legend to see it."),
        compat.SOURCE_POINT,
    )
    yield sink(
        "OUTPUT_PLAN_ROUTES",
        tr("Screened flights of each plan"),
        tr("The flights that each plan screens. Tick a plan in the legend to see it."),
        compat.SOURCE_LINE,
    )


def report() -> Declared:
    return file_destination(
        "REPORT",
        tr("Briefing"),
        tr("One HTML file to read or print: the finding, the map, the actions, charts and assumptions."),
        tr("HTML files") + " (*.html)",
    )


def plan_figures() -> Iterator[Declared]:
    yield QgsProcessingOutputNumber("OBJECTIVE", tr("Value of the plan"))
    yield QgsProcessingOutputNumber("BOUND", tr("Proven limit on the value"))
    yield QgsProcessingOutputNumber("BASELINE", tr("Value with no new action"))
    yield status()
    yield QgsProcessingOutputNumber("SPENT", tr("Cost of the new actions"))
    yield QgsProcessingOutputNumber("DETECTION", tr("Detection probability on the trafficker's choice"))
    yield QgsProcessingOutputString("ITINERARY", tr("The trafficker's choice"))


def status() -> Declared:
    return QgsProcessingOutputString("STATUS", tr("Proof status"))


def outcome_outputs(pmm_value: bool = True) -> Iterator[Declared]:
    yield from plan_layers()
    yield report()
    yield from plan_figures()
    yield QgsProcessingOutputString("LEAK", tr("A better itinerary outside the corridor, if any"))
    yield QgsProcessingOutputNumber("HOLDS", tr("Value on the whole network"))
    if pmm_value:
        yield QgsProcessingOutputNumber("PMM_VALUE", tr("Value of a DJA plan under PMM"))
