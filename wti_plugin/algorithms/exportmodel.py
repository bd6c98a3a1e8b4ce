"""wti:exportmodel"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared
from .asking import READ, StudyAlgorithm
from .base import Group
from .parameters import Declared, described
from .run import Run
from .settings import keywords, parameter_for


class ExportModel(StudyAlgorithm):
    ID = "exportmodel"
    TITLE = tr_later("Export a model for another solver (LP or MPS)")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later("Writes a model's published formulation to a file that other optimisation solvers read."),
        tr_later(
            "It is for researchers who want to check a result or to time another solver. For NTM and DMM "
            "the file's objective is -log(1 - p), where p is the detection probability. Among equally good "
            "plans, another solver need not return the cheapest."
        ),
        tr_later(
            "The formulations keep to the paper's rules: the corridor, no roads, and full checks on arrival "
            "only."
        ),
    )
    NAMED = False
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGET,
        *declared.PENALTY,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
    )

    def declare(self) -> Iterator[Declared]:
        yield from super().declare()
        # No dialog offers them, but a script that gives one must be refused rather than ignored.
        for rule in map(parameter_for, declared.RULES):
            rule.setFlags(rule.flags() | compat.HIDDEN)
            rule.setGuiDefaultValueOverride(None)
            yield rule

    def keywords(self, run: Run) -> dict[str, Any]:
        return keywords(run, (*self.SETTINGS, *declared.RULES))

    def outputs(self) -> Iterator[Declared]:
        formats = f"{tr('LP files')} (*.lp);;{tr('MPS files')} (*.mps)"
        yield described(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Model file"), formats),
            tr("Its ending, .lp or .mps, chooses the format."),
        )
        yield QgsProcessingOutputNumber("VARIABLE_COUNT", tr("Number of variables"))
        yield QgsProcessingOutputNumber("CONSTRAINT_COUNT", tr("Number of constraints"))

    def execute(self, run: Run) -> dict[str, Any]:
        path, study = run.required_destination_file("OUTPUT"), self.study(run)
        written = run.in_task(lambda monitor: study.export_model(path, monitor=monitor), READ)
        return {name.upper(): value for name, value in written._asdict().items()}
