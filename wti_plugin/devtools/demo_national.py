"""The demo's national plan: the sample's seizure records become flows, a roster, a briefing and duties."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from ..core.folders import RESOURCES
from ..data import fields
from ..sample import BUDGET, COUNTRY

GEOPACKAGE, BRIEFING = "national.gpkg", "briefing.html"
DUTY_FILES = {"SHEETS": "duties.html", "CALENDAR": "duties.ics", "WORKBOOK": "duties.xlsx"}
TEAMS, DAYS = 2, 7


class _Log(QgsProcessingFeedback):
    """A tool's last line is its answer. Processing then lists the results."""

    last = ""

    def pushInfo(self, info: str) -> None:
        if not info.startswith("Results:"):
            self.last = info

    def pushWarning(self, warning: str) -> None:
        print(f"Warning: {warning}\n")


def make_national_demo(folder: Path) -> None:
    import processing

    folder.mkdir(parents=True, exist_ok=True)
    (folder / GEOPACKAGE).unlink(missing_ok=True)
    stored, log = str(folder / GEOPACKAGE), _Log()
    both = dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), stored)
    sample = processing.run("wti:samplenetwork", {**both, "OUTPUT_TIMETABLE": stored})
    network = {"AIRPORTS": sample["OUTPUT_AIRPORTS"], "ROUTES": sample["OUTPUT_ROUTES"]}
    records = {"RECORDS": str(RESOURCES / "sample" / "seizures.csv"), "BY_PRODUCT": True}
    flows = processing.run("wti:seizurecorridors", {**network, **records, "OUTPUT": stored})
    shared = {"TIMETABLE": sample["OUTPUT_TIMETABLE"], "TITLE": COUNTRY}
    question = {"COUNTRY": COUNTRY, "BUDGET": BUDGET, "ROSTER": True, "TEAMS": TEAMS}
    inputs = {"CORRIDORS": flows["OUTPUT"], "FARE_FIELD": fields.FARE, "SEATS_FIELD": fields.SEATS}
    outputs = {**both, "OUTPUT": stored, "OUTPUT_DISPLACED": stored, "REPORT": str(folder / BRIEFING)}
    plan = processing.run(
        "wti:nationalplan", {**network, **inputs, **question, **shared, **outputs}, feedback=log
    )
    roster = {"PLAN_AIRPORTS": plan["OUTPUT_AIRPORTS"], "PLAN_ROUTES": plan["OUTPUT_ROUTES"], "DAYS": DAYS}
    files = {name: str(folder / file) for name, file in DUTY_FILES.items()}
    duties = processing.run("wti:drawroster", {**roster, **shared, **files, "OUTPUT": stored})
    print(
        f"A national plan for {COUNTRY}, from {flows['SEIZURE_COUNT']} seizures (illustrative data)",
        log.last,
        f"The next {DAYS} days have {QgsVectorLayer(duties['OUTPUT']).featureCount()} duties.",
        f"Written to {folder}: {', '.join([GEOPACKAGE, BRIEFING, *DUTY_FILES.values()])}",
        sep="\n\n",
    )
