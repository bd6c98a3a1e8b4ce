"""wti:portfolio"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..core.kinds import Aim, Model
from ..core.language import tr, tr_later
from ..core.quantities import BUDGET, MAX_LEGS
from ..gis import compat
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .groups import game, limits, network, results
from .parameters import Declared, choice, flag, other_field, sink, source
from .run import Run
from .summary import log_portfolio


class Portfolio(WtiAlgorithm):
    ID = "portfolio"
    TITLE = tr_later("Plan for many corridors (portfolio)")
    GROUP = Group.MODELS
    LIBRARIES = SOLVER_LIBRARIES
    HELP = (
        tr_later("Spends one budget over many corridors, so that a hub which they share is paid for once."),
        tr_later(
            "Raise the worst corridor when traffickers can switch between corridors: what is left over goes "
            "to the next worst, and so on. Maximise the weighted sum when each corridor has its own traffic, "
            "and the weights say how much."
        ),
        tr_later(
            "The corridors ranked from seizure records fit as they are. A corridor with no itinerary is left "
            "out, with a warning. The reported itinerary and detection are those of the worst corridor."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield source(
            "CORRIDORS",
            tr("Corridors"),
            tr(
                "Up to 1,000 rows with the fields origin and destination, each holding codes or countries. "
                "Optional fields are weight, product and multiplier, which scales that product's penalties."
            ),
        )
        yield game.model()
        yield game.budget()
        yield choice(
            "AIM",
            tr("Aim"),
            tr("Whether the plan's value is that of its worst corridor, or the weighted sum of them all."),
            [tr("Raise the worst corridor"), tr("Maximise the weighted sum")],
            Aim.WORST,
        )
        yield flag(
            "BY_GAIN",
            tr("Measure corridors by their gain (PMM and DJA)"),
            tr(
                "Counts only what the plan adds to the trafficker's cost. Otherwise a short corridor is "
                "always the worst, merely because its fares are low."
            ),
        )
        yield from game.penalty()
        yield from _corridor_fields()
        yield from limits.limits()
        yield from game.actions()
        yield from (game.ranks(), game.time_limit())
        yield sink("OUTPUT", tr("Corridors before and after"), tr("A row for each corridor, with its gain."))
        yield from results.plan_layers()
        yield sink(
            "OUTPUT_HUBS",
            tr("Shared hubs"),
            tr("The airports whose new actions serve several corridors."),
            compat.SOURCE_POINT,
        )
        yield results.report()
        yield from results.plan_figures()
        yield QgsProcessingOutputNumber("EVEN_SPLIT", tr("Value if the budget were split evenly"))
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ..analyses.portfolio import solve_portfolio
        from ..gis.outputs.writers import write_portfolio
        from .reading.fallbacks import warn_of_fallbacks
        from .reading.holdings import HoldingFields, read_holdings
        from .reading.study import READ, read_constraints, read_options, read_source
        from .sources import required_table_source

        model, aim, by_gain = Model(run.choice("MODEL")), Aim(run.choice("AIM")), run.flag("BY_GAIN")
        budget, options, briefing = run.number(BUDGET), read_options(run, model), Briefing(run)
        if by_gain and not model.in_money:
            run.monitor.warn(tr("Measuring by gain is for PMM and DJA, so it is not used here."))
            by_gain = False
        chosen = HoldingFields(
            origin=run.text("CORRIDOR_FROM"),
            destination=run.text("CORRIDOR_TO"),
            weight=run.text("WEIGHT_FIELD"),
            product=run.text("PRODUCT_FIELD"),
            multiplier=run.text("MULTIPLIER_FIELD"),
        )
        inputs, table, legs = (
            read_source(run),
            required_table_source(run, "CORRIDORS"),
            int(run.number(MAX_LEGS)),
        )
        holdings = run.in_task(
            lambda monitor: read_holdings(table, chosen, inputs.network, legs, monitor), READ, READ
        )
        routes = np.concatenate([holding.corridor.routes for holding in holdings])
        inputs.require_sound(routes, run.monitor)
        constraints = read_constraints(run, inputs.network, routes)
        warn_of_fallbacks(run, inputs, model, routes)
        answer = run.in_task(
            lambda monitor: solve_portfolio(
                holdings, model, constraints, budget, aim, by_gain, options, monitor
            ),
            READ,
            SOLVED,
        )
        log_portfolio(answer, run.monitor)
        even_split = answer.even_split_objective
        return {
            **results.plan_values(answer.solution, answer.baseline, answer.holdings[answer.worst].after[0]),
            "EVEN_SPLIT": None if even_split is None else float(even_split),
            "CORRIDOR_COUNT": len(holdings),
            **write_portfolio(run, inputs, answer),
            **briefing.write(inputs, answer),
        }


def _corridor_fields() -> Iterator[Declared]:
    for name, label, usual in (
        ("CORRIDOR_FROM", tr("Corridors: origin field"), "origin"),
        ("CORRIDOR_TO", tr("Corridors: destination field"), "destination"),
        ("WEIGHT_FIELD", tr("Corridors: weight field"), "weight"),
        ("PRODUCT_FIELD", tr("Corridors: product field"), "product"),
        ("MULTIPLIER_FIELD", tr("Corridors: penalty multiplier field"), "multiplier"),
    ):
        yield other_field(name, label, usual, "CORRIDORS")
