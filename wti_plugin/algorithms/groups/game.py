"""The trafficker, the price and effect of each action, and how to solve."""

from __future__ import annotations

from collections.abc import Iterator

from ...core import quantities
from ...core.kinds import Method, Model
from ...core.language import tr, tr_later
from ...core.quantities import Quantity, Scope, Unit
from ...data import fields
from ..parameters import Declared, choice, field, number

RANKS = Quantity(
    "RANKS",
    tr_later("Itineraries to list"),
    tr_later("How many of the trafficker's itineraries to write out: his choice, then his next-best ones."),
    Unit.COUNT,
    5,
    minimum=1,
    maximum=100,
)


def model() -> Declared:
    return choice(
        "MODEL",
        tr("Model"),
        tr(
            "How the trafficker chooses. NTM suits one who does not react to enforcement, and DMM one who "
            "fears only being caught. PMM suits one who weighs fares against penalties, and DJA is a "
            "simpler form of it. NTM and DMM give a detection probability, PMM and DJA an expected cost."
        ),
        [each.label for each in Model],
        Model.DMM,
    )


def budget() -> Declared:
    return number(quantities.BUDGET, suggestion=2000)


def penalty() -> Iterator[Declared]:
    return _with_field(quantities.PENALTY, advanced=False, preselect=fields.PENALTY)


def actions() -> Iterator[Declared]:
    for quantity in (*quantities.COSTS, *quantities.PROBABILITIES):
        yield from _with_field(quantity, advanced=True)


def time_limit() -> Declared:
    return number(quantities.TIME_LIMIT, advanced=True)


def ranks() -> Declared:
    return number(RANKS, advanced=True)


def method() -> Declared:
    return choice(
        "METHOD",
        tr("Method"),
        tr(
            "Every method is exact and gives the same value and spend. The published ones are there to "
            "check the fast one against, and can take hours on a large corridor. PMDJ starts the published "
            "PMM from DJA's plan."
        ),
        [tr("Fast"), tr("Published formulation"), tr("Published PMDJ (PMM only)")],
        Method.FAST,
        advanced=True,
    )


def _with_field(quantity: Quantity, advanced: bool, preselect: str | None = None) -> Iterator[Declared]:
    label = tr(quantity.label)
    if quantity.scope is Scope.AIRPORT:
        parent, title = "AIRPORTS", tr("{label}: airport field")
        help = tr("An airport field with each airport's own value. Where it is empty, '{label}' is used.")
    else:
        parent, title = "ROUTES", tr("{label}: route field")
        help = tr("A route field with each flight's own value. Where it is empty, '{label}' is used.")
    yield number(quantity, advanced=advanced)
    yield field(
        quantity.field_parameter,
        title.format(label=label),
        help.format(label=label),
        parent,
        optional=True,
        advanced=advanced,
        preselect=preselect,
    )
