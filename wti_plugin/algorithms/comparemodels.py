"""wti:comparemodels"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..core.kinds import Model
from ..core.language import tr, tr_later
from ..core.quantities import BUDGET
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .groups import game, limits, network, results
from .parameters import Declared, sink
from .run import Run


class CompareModels(WtiAlgorithm):
    ID = "comparemodels"
    TITLE = tr_later("Compare the models")
    GROUP = Group.ANALYSES
    LIBRARIES = SOLVER_LIBRARIES
    HELP = (
        tr_later(
            "Makes each model's plan for one budget and tries it against each kind of trafficker, to show "
            "what it costs to have misjudged him."
        ),
        tr_later(
            "Regret is how far a plan falls short of the one made for that trafficker. If you do not know "
            "whom you face, prefer a plan whose regret is small against them all. DJA's gap is the share of "
            "PMM's value that is lost by planning with DJA. The time limit is for each model."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield game.budget()
        yield from game.penalty()
        yield from limits.limits()
        yield from game.actions()
        yield game.time_limit()
        yield sink(
            "OUTPUT",
            tr("Plans against traffickers"),
            tr("A row for each plan and kind of trafficker, with the value, the regret and his choice."),
        )
        yield from results.several_plan_layers()
        yield from (results.report(), results.status())
        yield QgsProcessingOutputNumber("DJA_GAP", tr("DJA's gap, as a share of PMM's value"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..analyses.compare import compare
        from ..gis.outputs.writers import write_comparison
        from .reading.study import READ, read_options, read_study

        budget, options, briefing = run.number(BUDGET), read_options(run, Model.PMM), Briefing(run)
        study = read_study(run, Model.PMM)
        comparison = run.in_task(lambda monitor: compare(study.game, budget, options, monitor), READ, SOLVED)
        return {
            "STATUS": results.joint_status(each.solution for each in comparison.outcomes.values()),
            "DJA_GAP": float(comparison.dja_gap),
            **write_comparison(run, study.source, comparison),
            **briefing.write(study.source, comparison),
        }
