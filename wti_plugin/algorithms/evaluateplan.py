"""wti:evaluateplan"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.errors import InputError
from ..core.kinds import Model
from ..core.language import tr, tr_later
from .base import NETWORK_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .groups import game, limits, network, results
from .parameters import Declared, flag, other_field, source
from .run import Run
from .summary import log_outcome


class EvaluatePlan(WtiAlgorithm):
    ID = "evaluateplan"
    TITLE = tr_later("Evaluate a plan")
    GROUP = Group.ANALYSES
    LIBRARIES = NETWORK_LIBRARIES
    HELP = (
        tr_later("Finds what a given plan is worth, and how the trafficker would answer it."),
        tr_later(
            "Use it to measure what you do today, to try one model's plan against another kind of "
            "trafficker, or to test a change: edit the trained and screened fields of a plan's layers, and "
            "evaluate them. Other fields, such as state and spend, are worked out again."
        ),
        tr_later(
            "A plain list works too: listed airports count as trained, and listed flights as screened. "
            "Screening at an untrained airport is paid for but has no effect, and is flagged."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield source(
            "PLAN_AIRPORTS",
            tr("The plan's airports"),
            tr("A plan's airports, a table with the fields code, trained and screened, or a list of codes."),
            optional=True,
        )
        yield source(
            "PLAN_ROUTES",
            tr("The plan's flights"),
            tr("A plan's flight layer, or a table with the fields origin, destination and perhaps screened."),
            optional=True,
        )
        yield game.model()
        yield from game.penalty()
        yield flag(
            "WHOLE_NETWORK",
            tr("The trafficker may use the whole network"),
            tr("Lets the trafficker leave the corridor. If the value falls, the plan leaks."),
        )
        yield from _other_fields()
        yield from limits.limits()
        yield from game.actions()
        yield game.ranks()
        yield from results.outcome_outputs()

    def execute(self, run: Run) -> dict[str, Any]:
        from ..analyses.evaluate import evaluate
        from ..gis.outputs.writers import write_outcome
        from .reading.plans import read_plan
        from .reading.study import READ, plan_fields, read_options, read_study
        from .sources import table_source

        if not any(map(run.given, ("PLAN_AIRPORTS", "PLAN_ROUTES", "EXISTING_AIRPORTS"))):
            raise InputError(tr("There is no plan to evaluate. Give its airports, its flights, or both."))
        model, whole_network = Model(run.choice("MODEL")), run.flag("WHOLE_NETWORK")
        options, briefing = read_options(run, model), Briefing(run)
        study = read_study(run, model)
        chosen = plan_fields(
            run,
            code=run.text("PLAN_AIRPORT_ID"),
            trained=run.text("PLAN_TRAINED_FIELD"),
            screened=run.text("PLAN_SCREENED_FIELD"),
            origin=run.text("PLAN_ROUTE_FROM"),
            destination=run.text("PLAN_ROUTE_TO"),
            flight=run.text("PLAN_FLIGHT_FIELD"),
        )
        tables = table_source(run, "PLAN_AIRPORTS"), table_source(run, "PLAN_ROUTES")
        plan = read_plan(*tables, study.game.network, chosen, run.monitor)
        if whole_network:
            study.source.require_sound(None, run.monitor.quiet())
        outcome = run.in_task(
            lambda monitor: evaluate(study.game, plan, options, monitor, whole_network), READ, SOLVED
        )
        log_outcome(outcome, run.monitor)
        return {
            **results.outcome_values(outcome),
            **write_outcome(run, study.source, outcome),
            **briefing.write(study.source, outcome),
        }


def _other_fields() -> Iterator[Declared]:
    for name, label, usual, parent in (
        ("PLAN_AIRPORT_ID", tr("The plan's airports: code field"), "code", "PLAN_AIRPORTS"),
        ("PLAN_TRAINED_FIELD", tr("The plan's airports: trained field"), "trained", "PLAN_AIRPORTS"),
        ("PLAN_SCREENED_FIELD", tr("The plan's airports: screened field"), "screened", "PLAN_AIRPORTS"),
        ("PLAN_ROUTE_FROM", tr("The plan's flights: departure code field"), "origin", "PLAN_ROUTES"),
        ("PLAN_ROUTE_TO", tr("The plan's flights: arrival code field"), "destination", "PLAN_ROUTES"),
        ("PLAN_FLIGHT_FIELD", tr("The plan's flights: screened field"), "screened", "PLAN_ROUTES"),
    ):
        yield other_field(name, label, usual, parent)
