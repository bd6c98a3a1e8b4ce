"""wti:budgetsweep"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ..core.errors import Cancelled
from ..core.kinds import Model
from ..core.language import tr, tr_later
from ..core.quantities import BUDGET, PENALTY, Quantity, Unit
from ..gis import compat
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .cancelled_layers import load_despite_cancel
from .groups import game, limits, network, results
from .parameters import Declared, number, sink, text
from .run import Run

if TYPE_CHECKING:
    from ..analyses.options import Options
    from ..core.results import PenaltySweep, Sweep

MOST_BUDGETS = 1000
MOST_PENALTIES = 6
STEPS = Quantity(
    "STEPS",
    tr_later("Or a number of even steps"),
    tr_later("Used if no budgets are listed: even steps from 0 to the budget at which money stops helping."),
    Unit.COUNT,
    10,
    minimum=1,
    maximum=MOST_BUDGETS,
)


class BudgetSweep(WtiAlgorithm):
    ID = "budgetsweep"
    TITLE = tr_later("Sweep the budget")
    GROUP = Group.ANALYSES
    LIBRARIES = SOLVER_LIBRARIES
    HELP = (
        tr_later("Finds the best plan at each of several budgets, to show how much is enough."),
        tr_later(
            "The table is the curve of value against budget. The layers show the safe investments: airports "
            "and flights that are chosen early and by most plans. The briefing draws the curve."
        ),
        tr_later("The time limit is for each budget. If you cancel, the finished budgets are kept."),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield game.model()
        yield text(
            "BUDGETS",
            tr("Budgets"),
            tr("A list such as 500, 1000, 2000, with no thousands separators."),
            optional=True,
        )
        yield number(STEPS, optional=True)
        yield from game.penalty()
        yield text(
            "PENALTIES",
            tr("Other penalties to chart in the briefing"),
            tr(
                "For PMM and DJA, a list such as 500, 5000. The budgets are solved again with each as the "
                "penalty at every airport, and the briefing charts the fare and penalty parts of each."
            ),
            optional=True,
            advanced=True,
        )
        yield from limits.limits()
        yield from game.actions()
        yield from (game.time_limit(), game.method())
        yield sink(
            "OUTPUT",
            tr("Budget curve"),
            tr("A row for each budget: value, spend, status, and the trafficker's choice with its parts."),
        )
        yield sink(
            "OUTPUT_AIRPORTS",
            tr("Airports by share of plans"),
            tr("The first budget at which each airport is chosen, and the share of plans that use it."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_ROUTES",
            tr("Flights by share of plans"),
            tr("The first budget at which each flight is screened, and the share of plans that screen it."),
            compat.SOURCE_LINE,
        )
        yield from results.several_plan_layers()
        yield from (results.report(), results.status())
        yield QgsProcessingOutputNumber("BUDGET_COUNT", tr("Number of budgets solved"))
        yield QgsProcessingOutputBoolean("COMPLETE", tr("Whether every budget was solved"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..analyses.sweep import sweep
        from ..gis.outputs.writers import write_sweep
        from .reading.amounts import read_amounts
        from .reading.study import READ, read_options, read_study

        model = Model(run.choice("MODEL"))
        budgets = read_amounts(run, "BUDGETS", BUDGET, MOST_BUDGETS) or None
        steps = None if budgets else int(run.number(STEPS))
        options, briefing = read_options(run, model), Briefing(run)
        penalties = read_amounts(run, "PENALTIES", PENALTY, MOST_PENALTIES)
        if penalties and not (model.in_money and briefing.path):
            run.monitor.warn(tr("The other penalties are not used: they need PMM or DJA, and a briefing."))
            penalties = []
        study = read_study(run, model)
        swept = READ + (SOLVED - READ) / (1 + len(penalties))
        curve = run.in_task(lambda monitor: sweep(study.game, options, monitor, budgets, steps), READ, swept)
        if not curve.points:
            raise Cancelled
        values = {
            "STATUS": results.joint_status(point.solution for point in curve.points),
            "BUDGET_COUNT": len(curve.points),
            "COMPLETE": curve.complete,
            **write_sweep(run, study.source, curve),
        }
        try:
            run.monitor.check()
            others = _at_other_penalties(run, curve, penalties, options, swept)
            values.update(briefing.write(study.source, curve, penalty_sweeps=others))
        except Cancelled:
            if briefing.path:
                run.monitor.warn(tr("Cancelled before the briefing was written."))
        return values


def _at_other_penalties(
    run: Run, curve: Sweep, penalties: list[float], options: Options, start: float
) -> tuple[PenaltySweep, ...]:
    from ..analyses.sweep import penalty_sweeps

    if not penalties:
        return ()
    return run.in_task(lambda monitor: penalty_sweeps(curve, penalties, options, monitor), start, SOLVED)
