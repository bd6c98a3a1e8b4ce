"""What the panel's buttons fetch and hand over: networks, flows, layers, the briefing and the duties."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ... import sample
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data.files.drafts import drafted
from ...dependencies.status import missing_libraries, missing_message
from ...gis.briefing_context import gather_context
from ...gis.outputs.writing import LooseLayers, places_of, result_layers
from ...study.results import Result
from ..sample import add_world_map
from ..studies.message_bar import say
from . import new_layers
from .network_box import table_ids
from .new_layers import NewLayers
from .page import PanelPage
from .session import Errand
from .to_toolbox import tool_dialog
from .widgets import table_files
from .workbench import Answer


@dataclass(eq=False)
class Chore:
    """It goes before the session's own work, which would slow the window meanwhile."""

    title: str
    work: Callable[[Monitor], Any]
    then: Callable[[Any], object]
    result: Any = None
    problem: str = ""


class Chores(QObject):
    started = pyqtSignal()
    # With settings to change.
    fetched = pyqtSignal(object)
    kept = pyqtSignal()
    # With a function that makes a tool's dialog.
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any, page: PanelPage, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._page, self._session = iface, page, page.session
        self.current: Chore | None = None
        # The warnings of what was fetched.
        self.notes: list[str] = []
        # The last plan that was kept, with its budget and its layers' ids by output.
        self._kept: tuple[Answer, float, dict[str, str]] | None = None
        for signal, slot in (
            (page.start.world_wanted, self._get_world),
            (page.start.sample_wanted, self._get_sample),
            (page.form.seizures.clicked, self._read_seizures),
            (page.form.table.clicked, self._open_flows),
            (page.form.timetable.clicked, self._open_timetable),
            (page.form.staff_costs.clicked, self._work_out_costs),
            (page.keep.clicked, self._keep),
            (page.briefing.clicked, self._brief),
            (page.duties.clicked, self._draw_duties),
        ):
            signal.connect(slot)

    @property
    def problem(self) -> str:
        return self.current.problem if self.current else ""

    def errand(self) -> Errand | None:
        if (chore := self.current) is None or chore.problem:
            return None
        return Errand(chore, chore.title, chore.work, partial(setattr, chore, "result"))

    def finish(self) -> None:
        """If its work has ended well."""
        if (chore := self.current) and chore.result is not None:
            self.current = None
            chore.then(chore.result)

    def forget(self) -> None:
        self.current, self.notes, self._kept = None, [], None

    def _start(self, title: str, work: Callable[[Monitor], Any], then: Callable[[Any], object]) -> None:
        self.current = Chore(title, work, then)
        self.started.emit()

    def _get_world(self) -> None:
        self._page.start.remember()
        work = partial(new_layers.get_world, self._page.start.sources())
        self._start(tr("Importing the network…"), work, partial(self._add_layers, {}))

    def _get_sample(self) -> None:
        settings = {"country": sample.COUNTRY, "origin": sample.ORIGIN, "destination": sample.DESTINATION}
        self._start(tr("Importing the network…"), new_layers.get_sample, partial(self._add_layers, settings))

    def _read_seizures(self) -> None:
        if path := self._ask_for_table(tr("Seizure records")):
            work = partial(new_layers.get_flows, path, self._page.network.keywords())
            self._start(tr("Counting the seizures…"), work, partial(self._add_layers, {}))

    def _add_layers(self, settings: dict[str, Any], new: NewLayers) -> None:
        add_world_map()
        new.add_to(QgsProject.instance())
        # Now, or QGIS would later zoom out to a project's first layers.
        self._iface.layerTreeCanvasBridge().setCanvasLayers()
        ids = {keyword: layer.id() for keyword, layer in new.layers.items()}
        if "airports" in ids:
            self._page.network.use({table: ids[table] for table in ("airports", "routes")})
        self.notes += new.warnings
        self.fetched.emit(
            {**settings, **{each: ids[each] for each in ("corridors", "timetable") if each in ids}}
        )

    def _open_flows(self) -> None:
        self._open_table("corridors", tr("Trafficking flows"))

    def _open_timetable(self) -> None:
        self._open_table("timetable", tr("Timetable"))

    def _open_table(self, keyword: str, title: str) -> None:
        if not (path := self._ask_for_table(title)):
            return
        layer = QgsVectorLayer(path, Path(path).stem, "ogr")
        if not layer.isValid():
            say(self._iface, "", [tr("QGIS cannot open '{file}' as a table.").format(file=path)])
            return
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, layer)
        self.fetched.emit({keyword: layer.id()})

    def _ask_for_table(self, title: str) -> str:
        return QFileDialog.getOpenFileName(self._iface.mainWindow(), title, _home(), table_files())[0]

    def _work_out_costs(self) -> None:
        network = self._page.network
        given = {
            keyword.upper(): each for keyword, each in {**network.chosen_fields(), **network.ids}.items()
        }
        self.dialog_wanted.emit(partial(tool_dialog, "staffcosts", given))

    def _result(self) -> Callable[[Monitor], Result] | None:
        session = self._session
        if not ((bench := session.bench) and (answer := session.settled)):
            return None
        return partial(bench.result, answer, None if session.edited else session.budget)

    def _keep(self) -> None:
        self._make_layers(lambda _: None)

    def _make_layers(self, then: Callable[[dict[str, str]], object]) -> None:
        session = self._session
        if (work := self._result()) and session.bench and session.settled:
            tool = "evaluateplan" if session.edited else session.bench.tool
            inputs = {**self._page.network.ids, **table_ids(session.step.setup.settings)}
            project = QgsProject.instance()
            layers = {
                key: layer for key, each in inputs.items() if (layer := project.mapLayer(each)) is not None
            }
            make = partial(_as_layers, work, tool, places_of(layers, project))
            add = partial(self._add_plan, session.settled, session.budget, then)
            self._start(tr("Making the layers…"), make, add)

    def _add_plan(
        self, answer: Answer, budget: float, then: Callable[[dict[str, str]], object], made: LooseLayers
    ) -> None:
        ids = {name: layer.id() for name, layer in made.add_to(QgsProject.instance()).items()}
        self._kept = answer, budget, ids
        self.kept.emit()
        then(ids)

    def _brief(self) -> None:
        if not (work := self._result()):
            return
        name = re.sub(r"[^\w-]+", " ", self._session.step.setup.settings.get("country") or "").strip()
        suggested = os.path.join(_home(), f"{tr('Briefing')} {name}".strip() + ".html")
        kinds = tr("HTML files") + " (*.html)"
        path = QFileDialog.getSaveFileName(self._iface.mainWindow(), tr("Write Briefing"), suggested, kinds)[
            0
        ]
        if path:
            if not os.path.splitext(path)[1] and not os.path.exists(f"{path}.html"):
                path += ".html"
            self._start(tr("Writing the briefing…"), partial(_write_briefing, work, path), self._briefed)

    def _briefed(self, path: str) -> None:
        button = tr("Open"), partial(_open_file, path)
        say(self._iface, tr("The briefing is in {file}.").format(file=path), (), button)

    def _draw_duties(self) -> None:
        """The plan is kept first, since the review of its duties needs its layers."""
        session, project = self._session, QgsProject.instance()
        answer, budget, layers = self._kept or (None, 0.0, {})
        is_kept = answer is session.settled and budget == session.budget
        if is_kept and all(project.mapLayer(each) is not None for each in layers.values()):
            self._open_draw(layers)
        else:
            self._make_layers(self._open_draw)

    def _open_draw(self, layers: dict[str, str]) -> None:
        settings = self._session.step.setup.settings
        shared = ("timetable", "timetable_airport", "duty_minutes", "title")
        parameters = {each.upper(): settings[each] for each in shared if each in settings}
        parameters.update(
            PLAN_ROUTES=layers.get("OUTPUT_ROUTES"), PLAN_AIRPORTS=layers.get("OUTPUT_AIRPORTS")
        )
        if "OUTPUT_YEARS" in layers:
            parameters["YEAR"] = 1
        self.dialog_wanted.emit(partial(tool_dialog, "drawroster", parameters))


def _home() -> str:
    return QgsProject.instance().homePath() or os.path.expanduser("~")


def _as_layers(
    make: Callable[[Monitor], Result], tool: str, places: dict[str, Any], monitor: Monitor
) -> LooseLayers:
    result = make(monitor)
    used = {key: each for key, each in places.items() if key in ("airports", "routes", *result.settings)}
    return result_layers(result, tool, used)


def _write_briefing(make: Callable[[Monitor], Result], path: str, monitor: Monitor) -> str:
    if missing := missing_libraries(("matplotlib",)):
        raise InputError(missing_message(missing))
    result = make(monitor.part(0, 0.3))
    with drafted(Path(path)) as draft:
        result.write_briefing(draft, Monitor(monitor.is_cancelled), gather_context())
    return path


def _open_file(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
