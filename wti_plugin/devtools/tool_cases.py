"""A small run of every tool, made to succeed, fail or be cancelled, for the soak and the tests."""

from __future__ import annotations

import time
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..study.declarations.catalogue import functions

_PATIENCE_SECONDS = 120
_FILES = {
    "airports.csv": "code,country,lon,lat\nJNB,South Africa,28.2,-26.1\nDXB,United Arab Emirates,55.4,25.3\n"
    "DOH,Qatar,51.6,25.3\nHKG,Hong Kong,113.9,22.3\n",
    "routes.csv": "origin,destination,fare\nJNB,DXB,400\nJNB,DOH,450\nDXB,HKG,400\nDOH,HKG,400\n",
    "traffic.csv": "origin,destination,seats,flights\nJNB,DXB,9000,28\nDXB,HKG,7000,21\n",
    "duties.csv": "date,origin,destination,done,searched,found\n2027-01-04,DXB,HKG,yes,20,1\n",
    "plan.csv": "code\nHKG\n",
    "pairs.csv": "origin,destination\nJNB,HKG\nJNB,DOH\n",
    "scores.csv": "country,score\nQatar,5\nSouth Africa,4\n",
    "first.csv": "code,trained,screened\nHKG,1,0\n",
    "second.csv": "code,trained,screened\nHKG,1,1\n",
    "stops.csv": "origin,transit,destination\nSouth Africa,Qatar,Hong Kong\n",
    "scenarios.csv": "name,model,p_flight\nweak,,0.12\nbusiness,PMM,\n",
    "airports.dat": "1,Tambo,Johannesburg,South Africa,JNB,FAOR,-26.1,28.2,9,2,U,x,airport,x\n"
    "2,Dubai,Dubai,United Arab Emirates,DXB,OMDB,25.3,55.4,9,4,U,x,airport,x\n",
    "routes.dat": "EK,7,JNB,1,DXB,2,,0,777\n",
    "vrs/airports/schema-01/F/FA.csv": "Code,Name,ICAO,IATA,Location,CountryISO2,Latitude,Longitude\n"
    "FAOR,Tambo,FAOR,JNB,Johannesburg,ZA,-26.1,28.2\nOMDB,Dubai,OMDB,DXB,Dubai,AE,25.3,55.4\n",
    "vrs/routes/schema-01/U/UAE-all.csv": "Callsign,Code,Number,AirlineCode,AirportCodes\n"
    "UAE1,UAE,1,UAE,FAOR-OMDB\n",
}


class Ending(Enum):
    SUCCESS = "success"
    FAILURE = "failure"
    CANCEL = "cancel"


@dataclass(frozen=True)
class Case:
    parameters: dict[str, Any]
    # Changes that get past QGIS's own checks, and make the tool fail.
    flaw: dict[str, Any]
    # Temporary layers for the project, by their definitions.
    layers: tuple[str, ...] = ()


def tool_cases(folder: Path) -> dict[str, Case]:
    """By the tool's name. Their input files are written to `folder`.

    A declared tool is given the usual value of each parameter that it needs, and fails for a wrong table.
    """
    for name, text in _FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    file = {Path(name).stem: str(folder / name) for name in _FILES if name.endswith(".csv")}
    plan, pairs = file["plan"], file["pairs"]
    tables = {"AIRPORTS": file["airports"], "ROUTES": file["routes"], "SCORES": file["scores"]}
    tables |= {"CORRIDORS": pairs, "RECORDS": pairs, "PLAN_ROUTES": file["routes"]}
    tables |= {"DUTIES": file["duties"]}
    needed: dict[str, Any] = {**tables, "ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 500, "TARGET": 0.2}
    needed |= {"BUDGETS": "300;200", "PLANS": [file["first"], file["second"]]}
    dat = {"AIRPORTS_FILE": str(folder / "airports.dat"), "ROUTES_FILE": str(folder / "routes.dat")}
    # What some tools get besides, and their own ways to fail.
    cases: dict[str, Case] = {
        "samplenetwork": Case({}, {"OUTPUT_ROUTES": f"{plan}/routes.gpkg"}),
        "importopenflights": Case(dat, {"AIRPORTS_FILE": plan}),
        "importvrs": Case({"SOURCE_FOLDER": str(folder / "vrs")}, {"SOURCE_FOLDER": None, "SOURCE": plan}),
        "addtraffic": Case({"TRAFFIC": file["traffic"], "PERIOD": 1}, {}),
        "staffcosts": Case({"ROUTES": file["traffic"]}, {}),
        "seizurecorridors": Case({}, {"RECORDS": plan}),
        "checktransits": Case({"RECORDS": file["stops"]}, {"RECORDS": pairs}),
        "roster": Case({"ORIGIN": "JNB", "DESTINATION": "HKG", "TEAMS": 1}, {}),
        "nationalplan": Case(
            {"CORRIDORS": pairs, "COUNTRY": "Qatar", "BUDGET": 500}, {"COUNTRY": "Atlantis"}
        ),
        "evaluateplan": Case({"ORIGIN": "JNB", "DESTINATION": "HKG", "PLAN_AIRPORTS": plan}, {}),
        "budgetsweep": Case({"BUDGETS": "300;500"}, {}),
        "compareplans": Case({}, {"PLANS": [pairs]}),
        "robustplan": Case({"SCENARIOS": file["scenarios"]}, {"SCENARIOS": plan}),
        "savestudy": Case({}, {"OUTPUT": f"{plan}/study.gpkg"}, ("Point?crs=EPSG:4326&field=code:string",)),
    }
    for tool in (tool for function in functions() for tool in function.tools):
        own = cases.get(tool.id, Case({}, {}))
        values = {
            each.name: needed[each.name]
            for each in tool.settings
            if not each.optional and each.default is None
        }
        if any(each.name == "FARE_FIELD" for each in tool.settings):
            values["FARE_FIELD"] = "fare"
        values |= own.parameters
        wrong_table = dict.fromkeys([name for name in values if name in tables][-1:], plan)
        flaw = own.flaw or ({"ORIGIN": "XXX"} if "ORIGIN" in values else wrong_table)
        cases[tool.id] = Case(values, flaw)
    return cases


class _Feedback(QgsProcessingFeedback):
    """Presses Cancel once the progress bar has reached `cancel_at` per cent."""

    def __init__(self, cancel_at: float | None) -> None:
        super().__init__(False)
        self._cancel_at = cancel_at
        if cancel_at == 0:
            self.cancel()

    def setProgress(self, progress: float) -> None:
        if self._cancel_at is not None and progress >= self._cancel_at:
            self.cancel()


def run_case(
    name: str, case: Case, ending: Ending, in_task: bool, cancel_at: float = 50, briefing: bool = True
) -> Ending:
    """Run with every output, as a script or as the toolbox does. Returns how it did end."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"wti:{name}")
    parameters = dict(case.parameters)
    for output in algorithm.destinationParameterDefinitions():
        if output.type() == "sink":
            # As for a layer that is to be loaded, so that it gets its post-processor.
            parameters[output.name()] = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
        elif briefing or output.name() != "REPORT":
            parameters[output.name()] = "TEMPORARY_OUTPUT"
    if ending is Ending.FAILURE:
        parameters.update(case.flaw)
    context, feedback = QgsProcessingContext(), _Feedback(cancel_at if ending is Ending.CANCEL else None)
    context.setProject(QgsProject.instance())
    QgsProject.instance().addMapLayers([QgsVectorLayer(each, "layer", "memory") for each in case.layers])
    if in_task:
        succeeded = _run_in_task(QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback))
    else:
        try:
            succeeded = algorithm.run(parameters, context, feedback, {}, False)[1]
        except QgsProcessingException:
            succeeded = False
    _turn_events()
    # A cancelled sweep loads what it has.
    QgsProject.instance().clear()
    return Ending.CANCEL if feedback.isCanceled() else Ending.SUCCESS if succeeded else Ending.FAILURE


def _run_in_task(task: QgsProcessingAlgRunnerTask) -> bool:
    endings: list[bool] = []
    task.executed.connect(lambda succeeded, _: endings.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    give_up = time.monotonic() + _PATIENCE_SECONDS
    while not sip.isdeleted(task):
        if time.monotonic() > give_up:
            raise TimeoutError(f"{task.description()} never ended")
        time.sleep(0.002)
        _turn_events()
    return any(endings)


def _turn_events() -> None:
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
