"""wti:exportmodel"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ..core.kinds import Model
from ..core.language import tr, tr_later
from ..core.quantities import BUDGET
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .groups import game, limits, network
from .parameters import Declared, described
from .run import Run


class ExportModel(WtiAlgorithm):
    ID = "exportmodel"
    TITLE = tr_later("Export a model for another solver (LP or MPS)")
    GROUP = Group.ANALYSES
    LIBRARIES = SOLVER_LIBRARIES
    HELP = (
        tr_later("Writes a model's published formulation to a file that other optimisation solvers read."),
        tr_later(
            "It is for researchers who want to check a result or to time another solver. For NTM and DMM "
            "the file's objective is -log(1 - p), where p is the detection probability. Among equally good "
            "plans, another solver need not return the cheapest."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield game.model()
        yield game.budget()
        yield from game.penalty()
        yield from limits.limits()
        yield from game.actions()
        formats = f"{tr('LP files')} (*.lp);;{tr('MPS files')} (*.mps)"
        yield described(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Model file"), formats),
            tr("Its ending, .lp or .mps, chooses the format."),
        )
        yield QgsProcessingOutputNumber("VARIABLE_COUNT", tr("Number of variables"))
        yield QgsProcessingOutputNumber("CONSTRAINT_COUNT", tr("Number of constraints"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..solvers.published.export import export_model
        from .reading.study import READ, read_study

        budget, path = run.number(BUDGET), run.required_destination_file("OUTPUT")
        study = read_study(run, Model(run.choice("MODEL")))
        size = run.in_task(lambda monitor: export_model(study.game, budget, path, monitor), READ)
        return {"OUTPUT": path, "VARIABLE_COUNT": size.variables, "CONSTRAINT_COUNT": size.constraints}
