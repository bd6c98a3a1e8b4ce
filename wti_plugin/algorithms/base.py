"""What every algorithm shares: its place in the toolbox, its help, and how it fails."""

from __future__ import annotations

import html
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, InputError, WtiError
from ..core.language import format_number, tr
from ..dependencies.status import missing_libraries, missing_message
from ..gis.locations import is_whole
from ..gis.task import on_gui_thread, stoppable
from ..gis.workarounds.garbage_collection import CollectingFrames
from ..gis.workarounds.project_variables import settle_project
from ..gis.workarounds.thread_state import KeptThreadState
from ..study.declarations.tool import DATA_LIBRARIES, Group
from .cancelled_layers import load_despite_cancel
from .parameters import Declared, quantity_of
from .run import Run
from .suggestions import suggest_layer
from .values import checkable, completed

ICONS = Path(__file__).resolve().parents[2] / "resources" / "icons"
PLUGIN_ICON = ICONS / "plugin.svg"


class WtiAlgorithm(QgsProcessingAlgorithm):
    """Subclasses set the constants (texts through `tr_later`), and write `declare` and `execute`."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[Group]
    # Paragraphs of plain text. The first is also the toolbox's tooltip.
    HELP: ClassVar[tuple[str, ...]]
    # Importable names. While one is missing the algorithm is listed, but says why it cannot run.
    LIBRARIES: ClassVar[tuple[str, ...]] = DATA_LIBRARIES

    def __init__(self) -> None:
        super().__init__()
        self._opened: dict[str, Any] = {}

    def declare(self) -> Iterable[Declared]:
        """The parameters, in the dialog's order, and the outputs that are not destinations."""
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        """Import third-party libraries here. Raise `WtiError` for whatever the user can put right."""
        raise NotImplementedError

    def createInstance(self) -> WtiAlgorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def group(self) -> str:
        return tr(self.GROUP.value)

    def tags(self) -> list[str]:
        return [self.ID, *tr("wildlife,trafficking,interdiction,customs,airport,flight").split(",")]

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        # The dialog makes a paragraph of each line.
        return "\n".join(html.escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def svgIconPath(self) -> str:
        choices = (ICONS / f"{self.ID}.svg", ICONS / f"{self.groupId()}.svg")
        return str(next((path for path in choices if path.exists()), PLUGIN_ICON))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def canExecute(self) -> tuple[bool, str]:
        missing = missing_libraries(self.LIBRARIES)
        return (False, missing_message(missing)) if missing else (True, "")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for definition in self.declare():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                suggest_layer(definition, self.ID)
                self.addParameter(definition)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS says only that a number or a choice is incorrect; say what it must be."""
        run = Run(self, parameters, context, None)
        try:
            for definition in self.parameterDefinitions():
                name = definition.name()
                if not (run.given(name) and isinstance(parameters[name], (str, int, float))):
                    continue
                if quantity := quantity_of(definition):
                    run.number(quantity)
                elif definition.type() == "enum" and not definition.allowMultiple():
                    run.choice(name)
        except InputError as error:
            return False, str(error)
        return super().checkParameterValues(checkable(self, parameters), context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """The toolbox calls this just before it hands the run to a worker thread."""
        if on_gui_thread():
            self._opened = {
                name: self.parameterAsSource(parameters, name, context)
                for name, value in parameters.items()
                if not is_whole(value)
            }
            settle_project()
        return True

    def _new_run(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Run:
        opened, self._opened = self._opened, {}
        return Run(self, completed(self, parameters), context, feedback, opened)

    def _deliver(self, run: Run) -> dict[str, Any]:
        with run.delivery.checked():
            results = {**self.execute(run), **run.delivery.commit()}
            lines = run.answer or [self._figures_in_words(results)]
            run.delivery.repeat_once_loaded(lines[-1])
        if run.delivery.outlives_cancel:
            load_despite_cancel(run)
        for line in filter(None, lines):
            run.monitor.info(line)
        return results

    def _figures_in_words(self, results: dict[str, Any]) -> str:
        figures = ((each.description(), results.get(each.name())) for each in self.outputDefinitions())
        return " ".join(
            tr("{label}: {value}.").format(label=label, value=format_number(value, ",.12g"))
            for label, value in figures
            if isinstance(value, (int, float)) and not isinstance(value, bool)
        )

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        # Scripts and models reach here without QGIS having asked.
        ready, problem = self.canExecute()
        if ready:
            with CollectingFrames():
                try:
                    with stoppable(feedback.cancel), KeptThreadState():
                        return self._deliver(self._new_run(parameters, context, feedback))
                except WtiError as error:
                    problem = str(error)
                except Cancelled:
                    problem = tr("Cancelled before there was a result.")
                except Exception as error:
                    if not (missing := _libraries_behind(error)):
                        raise
                    problem = missing_message(missing)
        # QGIS never frees the exception's traceback, whose frames would keep the context's files open, so
        # it goes without one. Before Python 3.11 a bare `raise` restores it, so this frame is emptied too.
        del self, parameters, context, feedback
        try:
            # Outside the handlers above, so that it drags no cause along.
            raise QgsProcessingException(problem)
        except QgsProcessingException as failure:
            failure.__traceback__ = None
            raise


def _libraries_behind(error: Exception) -> list[str]:
    """Only some settings need Pyomo, so a run may find out midway that it is absent or too old."""
    absent = (error.name or "").partition(".")[0] if isinstance(error, ImportError) else ""
    return [name for name in missing_libraries() if name == absent or sys.modules.get(name)]
