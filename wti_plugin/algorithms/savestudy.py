"""wti:savestudy"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
    QgsProject,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.language import format_number, tr, tr_later, trn
from ..data.values import examples
from ..gis import compat
from ..gis.geopackage import is_geopackage
from ..gis.locations import Location
from ..gis.saved_studies.record_storage import RECORD, record_of_layer
from ..gis.saved_studies.save_layers import Move, assign_tables, plan_moves, repoint, write_moves
from ..gis.saved_studies.temporary_layers import is_emptied, is_ours, is_temporary, is_temporary_file
from ..gis.task import call_on_gui_thread, on_gui_thread
from .base import Group, WtiAlgorithm
from .parameters import Declared, described
from .run import Run
from .suggestions import could_be_input


def temporary_layers(project: QgsProject) -> list[QgsVectorLayer]:
    """Our networks and results, and whatever a run has read or could read. Not those that are emptied."""
    layers = [each for each in project.mapLayers().values() if isinstance(each, QgsVectorLayer)]
    temporary = [each for each in layers if each.isValid() and is_temporary(each) and not is_emptied(each)]
    read: set[Any] = set()
    for layer in layers if temporary else ():
        with suppress(InputError):
            if layer.customProperty(RECORD) and (record := record_of_layer(layer, project)):
                read.update(entry.get("layer") for entry in record.inputs.values())
    return [
        each
        for each in temporary
        if is_ours(each) or each.id() in read or each.customProperty(RECORD) or could_be_input(each)
    ]


def usual_file(project: QgsProject) -> str:
    """Beside the project, and named after it. Empty if that has not been saved."""
    return os.path.splitext(project.absoluteFilePath())[0] + ".gpkg" if project.fileName() else ""


class SaveStudy(WtiAlgorithm):
    ID = "savestudy"
    TITLE = tr_later("Save the study")
    GROUP = Group.REVIEW
    LIBRARIES = ()
    HELP = (
        tr_later(
            "Moves the project's temporary networks and results into one GeoPackage, so that they are still "
            "there when the project is opened again."
        ),
        tr_later(
            "Each layer keeps its style and its place, and each result the settings that made it. Save the "
            "project afterwards. Layers that are already in files stay where they are."
        ),
    )

    def __init__(self) -> None:
        super().__init__()
        # Each of the three steps hands these on to the next, and keeps nothing if it fails.
        self._moves: list[Move] = []
        self._problem = ""
        self._emptied: list[str] = []
        self._file = Path()

    def flags(self) -> Any:
        return super().flags() | compat.NO_THREADING | compat.REQUIRES_PROJECT

    def declare(self) -> Iterator[Declared]:
        output = QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Study file"), tr("GeoPackage files") + " (*.gpkg)"
        )
        if on_gui_thread() and (file := usual_file(QgsProject.instance())):
            output.setGuiDefaultValueOverride(file)
        yield described(output, tr("If the GeoPackage exists, the layers are added to those that it has."))
        yield QgsProcessingOutputNumber("LAYER_COUNT", tr("Number of layers saved"))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        project = context.project() or QgsProject.instance()
        self._emptied = [each.name() for each in project.mapLayers().values() if is_emptied(each)]
        try:
            self._moves, self._problem = plan_moves(temporary_layers(project), project), ""
        except InputError as error:
            self._moves, self._problem = [], str(error)
        return True

    def execute(self, run: Run) -> dict[str, Any]:
        moves, self._moves = self._moves, []
        if self._problem:
            raise InputError(self._problem)
        draft = Path(run.required_destination_file("OUTPUT"))
        self._file = file = Path(os.path.abspath(run.delivery.path("OUTPUT")))
        if not is_geopackage(file):
            problem = tr("{label}: '{path}' must end in .gpkg.")
            raise InputError(problem.format(label=run.label("OUTPUT"), path=file))
        if self._emptied:
            message = tr(
                "These temporary layers lost their rows when the project was closed, so they cannot be "
                "saved: {examples}"
            )
            run.monitor.warn(message.format(examples=examples(self._emptied)))
        if not moves:
            run.monitor.warn(tr("The project has no temporary network or result to save."))
            return {"OUTPUT": str(file) if file.is_file() else "", "LAYER_COUNT": 0}
        if is_temporary_file(file):
            run.monitor.warn(tr("This file is temporary too, and QGIS will delete it. Choose another."))
        try:
            # From here on, or another process could choose the same names.
            run.in_task(partial(run.delivery.reserve, "OUTPUT"), 0, 0)
            assign_tables(moves, file)
            run.in_task(partial(write_moves, moves, draft, file))
        except OSError as error:
            problem = tr("Could not write {path}: {reason}")
            raise InputError(problem.format(path=file, reason=error.strerror)) from None
        _say_what_is_outside(moves, file, run)
        message = trn("{count} layer is now in {file}.", "{count} layers are now in {file}.", len(moves))
        run.monitor.info(message.format(count=format_number(len(moves)), file=file))
        self._moves = moves
        return {"LAYER_COUNT": len(moves)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """QGIS calls it only after a run that ended well."""
        moves, self._moves = self._moves, []
        move = partial(repoint, moves, self._file, context.project() or QgsProject.instance())
        if not on_gui_thread():
            call_on_gui_thread(move)
            return {}
        for warning in move():
            if feedback is not None:
                feedback.pushWarning(warning)
        return {}


def _say_what_is_outside(moves: list[Move], file: Path, run: Run) -> None:
    entries = [entry for move in moves if move.record for entry in move.record.inputs.values()]
    paths = {entry["path"] for entry in entries if entry.get("path")}
    if outside := sorted(
        Path(each).name for each in paths if Location.of_file(each) != Location.of_file(file)
    ):
        message = tr("The plans also read these files, so hand them over with the study: {examples}")
        run.monitor.info(message.format(examples=", ".join(outside)))
