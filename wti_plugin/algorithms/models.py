"""The four models: the best plan for one corridor and one budget."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar

from ..core.enums import Model
from ..core.language import tr_later
from ..study.settings import declared
from ..study.settings.setting import Setting
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared
from .rules_help import RULES_HELP
from .run import Run

_ACTIONS = tr_later(
    "The budget buys three things: training at an airport, screening of all its arrivals, and screening of "
    "one flight. Screening needs training. He is checked where he lands, and also where he first boards if "
    "you tick checks at departure. Of equally good plans you get the cheapest."
)
_ADVANCED = tr_later(
    "Under the advanced parameters are the roads at each end, weaker checks in transit and on domestic "
    "flights, the airports where you can act, what is already in place, caps by country, and the costs and "
    "detection probabilities. The default costs and probabilities are "
    "illustrative: use your own where you have them."
)


def _settings(*his_own: Setting) -> tuple[Setting, ...]:
    first = (*declared.NETWORK, *declared.ENDS, declared.BUDGET)
    solving = (declared.RANKS, declared.TIME_LIMIT, declared.METHOD)
    return (*first, *his_own, *declared.RULES, *declared.CONSTRAINTS, *declared.ACTIONS, *solving)


class ModelAlgorithm(StudyAlgorithm):
    MODEL: ClassVar[Model]
    GROUP = Group.MODELS
    QUESTION = "solve"
    SETTINGS = _settings()

    def outputs(self) -> Iterator[Declared]:
        return shared_outputs.outcome_outputs(pmm_value=False)

    def keywords(self, run: Run) -> dict[str, Any]:
        return {**super().keywords(run), "model": self.MODEL}


class Ntm(ModelAlgorithm):
    ID, MODEL = "ntm", Model.NTM
    TITLE = tr_later("Takes the cheapest route (NTM): plan against this trafficker")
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
        *RULES_HELP,
        _ADVANCED,
    )


class Dmm(ModelAlgorithm):
    ID, MODEL = "dmm", Model.DMM
    TITLE = tr_later("Avoids detection (DMM): plan against this trafficker")
    HELP = (
        tr_later(
            "Finds where to train and screen so that even the trafficker's safest itinerary is as risky as "
            "possible."
        ),
        tr_later(
            "Choose this detection maximisation model when the goods are so valuable that fares do not "
            "matter to the trafficker, or when you have no reliable fares or penalties. He sees the plan and "
            "reroutes, by any number of flights. The value is a detection probability."
        ),
        _ACTIONS,
        *RULES_HELP,
        _ADVANCED,
    )


class Pmm(ModelAlgorithm):
    ID, MODEL = "pmm", Model.PMM
    SETTINGS = _settings(*declared.PENALTY)
    TITLE = tr_later("Weighs fares and penalties (PMM): plan against this trafficker")
    HELP = (
        tr_later(
            "Finds where to train and screen so that even the trafficker's best itinerary costs him as much "
            "as possible, in fares and expected penalties."
        ),
        tr_later(
            "Choose this penalty maximisation model for trafficking run as a business, above all when "
            "penalties differ between countries. He sees the plan and reroutes. "
            "The value is his expected cost: compare it with what a shipment earns him."
        ),
        _ACTIONS,
        *RULES_HELP,
        _ADVANCED,
    )


class Dja(ModelAlgorithm):
    ID, MODEL = "dja", Model.DJA
    SETTINGS = _settings(*declared.PENALTY)
    TITLE = tr_later("Adds up fares and penalties (DJA): plan against this trafficker")
    HELP = (
        tr_later(
            "Finds where to train and screen against a trafficker who adds up each flight's fare and "
            "expected penalty, as if he could be caught more than once."
        ),
        tr_later(
            "This double jeopardy approximation is close to PMM when detection is unlikely. "
            "It overstates his cost, so the plan's true value under PMM "
            "is reported too. Prefer PMM unless it is too slow, or you are comparing with research."
        ),
        _ACTIONS,
        *RULES_HELP,
        _ADVANCED,
    )

    def outputs(self) -> Iterator[Declared]:
        return shared_outputs.outcome_outputs()
