"""wti:minimumbudget"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ..core.errors import InputError
from ..core.kinds import Model
from ..core.language import format_number, tr, tr_later
from ..core.quantities import Quantity, Unit
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .groups import game, limits, network, results
from .parameters import Declared, number
from .run import Run
from .summary import log_outcome

TARGET = Quantity(
    "TARGET",
    tr_later("Target (a probability, or an expected cost)"),
    tr_later(
        "For NTM and DMM, the detection probability to reach, from 0 to 1. For PMM and DJA, the expected "
        "cost to force on the trafficker, such as his margin on a shipment."
    ),
    Unit.MONEY,
    None,
)


class MinimumBudget(WtiAlgorithm):
    ID = "minimumbudget"
    TITLE = tr_later("Find the minimum budget for a target")
    GROUP = Group.ANALYSES
    LIBRARIES = SOLVER_LIBRARIES
    HELP = (
        tr_later(
            "Finds the cheapest plan that reaches a detection probability, or that lifts the trafficker's "
            "expected cost to a target."
        ),
        tr_later(
            "Use it to justify a budget request. If no budget is enough, you get the cheapest plan for the "
            "highest value that can be reached, and the itinerary that holds it down."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield game.model()
        yield number(TARGET, decimals=6, suggestion=0.25)
        yield from game.penalty()
        yield from limits.limits()
        yield from game.actions()
        yield from (game.ranks(), game.time_limit())
        yield from results.outcome_outputs()
        yield QgsProcessingOutputBoolean("REACHED", tr("Whether the target is reached"))
        yield QgsProcessingOutputString("CAPPED_BY", tr("The itinerary that keeps the target out of reach"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..analyses.minimum import minimum_budget
        from ..gis.outputs.writers import write_outcome
        from .reading.study import READ, read_options, read_study

        model = Model(run.choice("MODEL"))
        target, options, briefing = _read_target(run, model), read_options(run, model), Briefing(run)
        study = read_study(run, model)
        answer = run.in_task(
            lambda monitor: minimum_budget(study.game, target, options, monitor), READ, SOLVED
        )
        log_outcome(answer.outcome, run.monitor)
        return {
            **results.outcome_values(answer.outcome),
            "REACHED": bool(answer.reached),
            "CAPPED_BY": "-".join(answer.capped_by or ()),
            **write_outcome(run, study.source, answer.outcome),
            **briefing.write(study.source, answer),
        }


def _read_target(run: Run, model: Model) -> float:
    target = run.number(TARGET)
    facts = {"model": model.name, "target": format_number(target, ".15g")}
    if not model.in_money and target > 1:
        raise InputError(
            tr(
                "For {model} the target is a probability between 0 and 1, but it is {target}. "
                "Write 30% as 0.3. For an expected cost, choose PMM or DJA."
            ).format(**facts)
        )
    if model.in_money and 0 < target < 1:
        run.monitor.warn(
            tr(
                "For {model} the target of {target} is an amount of money. "
                "For a detection probability, choose DMM or NTM."
            ).format(**facts)
        )
    return target
