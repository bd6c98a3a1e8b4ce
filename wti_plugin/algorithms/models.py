"""The four models: the best plan for one corridor and one budget."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar

from ..core.kinds import Model
from ..core.language import tr_later
from ..core.quantities import BUDGET
from .base import SOLVER_LIBRARIES, Group, WtiAlgorithm
from .briefing import SOLVED, Briefing
from .groups import game, limits, network, results
from .parameters import Declared
from .run import Run
from .summary import log_outcome

_ACTIONS = tr_later(
    "The budget buys three things: training at an airport, screening of all its arrivals, and screening of "
    "one flight. Screening needs training, and detection happens on arrival. Of equally good plans you get "
    "the cheapest."
)
_ADVANCED = tr_later(
    "Under the advanced parameters are the costs and detection probabilities, the airports where you can "
    "act, what is already in place, and caps by country. The default costs and probabilities are "
    "illustrative: use your own where you have them."
)


class ModelAlgorithm(WtiAlgorithm):
    MODEL: ClassVar[Model]
    GROUP = Group.MODELS
    LIBRARIES = SOLVER_LIBRARIES

    def declare(self) -> Iterator[Declared]:
        yield from network.network()
        yield from network.ends()
        yield game.budget()
        if self.MODEL.in_money:
            yield from game.penalty()
        yield from limits.limits()
        yield from game.actions()
        yield from (game.ranks(), game.time_limit(), game.method())
        yield from results.outcome_outputs(pmm_value=self.MODEL is Model.DJA)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..analyses.solve import solve
        from ..gis.outputs.writers import write_outcome
        from .reading.study import READ, read_options, read_study

        budget, options, briefing = run.number(BUDGET), read_options(run, self.MODEL), Briefing(run)
        study = read_study(run, self.MODEL)
        outcome = run.in_task(lambda monitor: solve(study.game, budget, options, monitor), READ, SOLVED)
        log_outcome(outcome, run.monitor)
        return {
            **results.outcome_values(outcome),
            **write_outcome(run, study.source, outcome),
            **briefing.write(study.source, outcome),
        }


class Ntm(ModelAlgorithm):
    ID, MODEL = "ntm", Model.NTM
    TITLE = tr_later("Plan against a trafficker who takes the cheapest route (NTM)")
    HELP = (
        tr_later(
            "Finds where to train and screen so that a trafficker who always buys the cheapest ticket is "
            "most likely to be caught."
        ),
        tr_later(
            "Choose this naive trafficker model for couriers who do not know about enforcement, or as a "
            "yardstick. Its plan guards one itinerary, so a trafficker who adapts flies around it: for him, "
            "use DMM or PMM. The value is a detection probability."
        ),
        _ACTIONS,
        _ADVANCED,
    )


class Dmm(ModelAlgorithm):
    ID, MODEL = "dmm", Model.DMM
    TITLE = tr_later("Plan against a trafficker who avoids detection (DMM)")
    HELP = (
        tr_later(
            "Finds where to train and screen so that even the trafficker's safest itinerary is as risky as "
            "possible."
        ),
        tr_later(
            "Choose this detection maximisation model when the goods are so valuable that fares do not "
            "matter to the trafficker, or when you have no reliable fares or penalties. He sees the plan and "
            "reroutes, by any number of flights in the corridor. The value is a detection probability."
        ),
        _ACTIONS,
        _ADVANCED,
    )


class Pmm(ModelAlgorithm):
    ID, MODEL = "pmm", Model.PMM
    TITLE = tr_later("Plan against a trafficker who weighs fares and penalties (PMM)")
    HELP = (
        tr_later(
            "Finds where to train and screen so that even the trafficker's best itinerary costs him as much "
            "as possible, in fares and expected penalties."
        ),
        tr_later(
            "Choose this penalty maximisation model for trafficking run as a business, above all when "
            "penalties differ between countries. He sees the plan and reroutes, within the most flights that "
            "you allow. The value is his expected cost: compare it with what a shipment earns him."
        ),
        _ACTIONS,
        _ADVANCED,
    )


class Dja(ModelAlgorithm):
    ID, MODEL = "dja", Model.DJA
    TITLE = tr_later("Plan against a trafficker who adds up fares and penalties (DJA)")
    HELP = (
        tr_later(
            "Finds where to train and screen against a trafficker who adds up each flight's fare and "
            "expected penalty, as if he could be caught more than once."
        ),
        tr_later(
            "This double jeopardy approximation is close to PMM when detection is unlikely, and allows any "
            "number of flights in the corridor. It overstates his cost, so the plan's true value under PMM "
            "is reported too. Prefer PMM unless long itineraries matter, or you are comparing with research."
        ),
        _ACTIONS,
        _ADVANCED,
    )
