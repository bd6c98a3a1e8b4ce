"""What a trafficker's value means, and how the log, the layers and the briefing speak of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable

from ..language import format_number, format_percent, tr, tr_later
from ..notation import format_cost, format_money, format_probability, percent_decimals


@dataclass(frozen=True)
class Meaning:
    """Texts are shown through `tr`. They are whole sentences, because other languages bend their parts."""

    name: str
    field_alias: str
    in_money: bool
    # Whether a value is his fare plus an expected penalty.
    counts_penalties: bool
    format: Callable[[float], str]
    format_tick: Callable[[float], str]
    format_difference: Callable[[float], str]
    logged: str
    raised: str
    unchanged: str
    beyond_budget: str
    target_reached: str
    enough: str
    worst_raised: str
    average_raised: str
    # For a portfolio that measures corridors by their gain.
    least_added: str
    average_added: str


def _percentage_points(amount: float) -> str:
    return tr("{amount} percentage points").format(
        amount=format_number(100 * amount, f".{percent_decimals(amount)}f")
    )


COST = Meaning(
    name=tr_later("Trafficker's expected cost"),
    field_alias=tr_later("Trafficker's expected cost"),
    in_money=True,
    counts_penalties=True,
    format=format_cost,
    format_tick=format_money,
    format_difference=format_cost,
    logged=tr_later(
        "{corridor}: the trafficker's expected cost is {before} before the plan and {after} under it, "
        "when he flies {itinerary}."
    ),
    raised=tr_later(
        "Spending {spent} raises the trafficker's expected cost from {before} to {after} a trip."
    ),
    unchanged=tr_later(
        "The trafficker's expected cost stays at {before}: this plan gains nothing for {spent}."
    ),
    beyond_budget=tr_later(
        "A budget of {budget} cannot raise the trafficker's expected cost above today's {before}."
    ),
    target_reached=tr_later(
        "It takes {spent} to lift the trafficker's expected cost to the target of {target}."
    ),
    enough=tr_later(
        "{spent} is enough: it raises the trafficker's expected cost from {before} to {after}, "
        "and more money adds nothing."
    ),
    worst_raised=tr_later(
        "Spending {spent} raises the trafficker's expected cost on the worst corridor "
        "from {before} to {after}."
    ),
    average_raised=tr_later(
        "Spending {spent} raises the trafficker's average expected cost from {before} to {after}."
    ),
    least_added=tr_later(
        "Spending {spent} adds at least {after} to the trafficker's expected cost on every corridor."
    ),
    average_added=tr_later("Spending {spent} adds an average of {after} to the trafficker's expected cost."),
)

DETECTION = Meaning(
    name=tr_later("Chance of detection"),
    field_alias=tr_later("Value (chance of detection)"),
    in_money=False,
    counts_penalties=False,
    format=format_probability,
    format_tick=partial(format_percent, spec=".4g"),
    format_difference=_percentage_points,
    logged=tr_later(
        "{corridor}: the chance of catching the trafficker is {before} before the plan and {after} "
        "under it, when he flies {itinerary}."
    ),
    raised=tr_later(
        "Spending {spent} raises the chance of catching the trafficker from {before} to {after}."
    ),
    unchanged=tr_later(
        "The chance of catching the trafficker stays at {before}: this plan gains nothing for {spent}."
    ),
    beyond_budget=tr_later(
        "A budget of {budget} cannot raise the chance of catching the trafficker above today's {before}."
    ),
    target_reached=tr_later(
        "It takes {spent} to lift the chance of catching the trafficker to the target of {target}."
    ),
    enough=tr_later(
        "{spent} is enough: it raises the chance of catching the trafficker from {before} to {after}, "
        "and more money adds nothing."
    ),
    worst_raised=tr_later(
        "Spending {spent} raises the chance of catching the trafficker on the worst corridor "
        "from {before} to {after}."
    ),
    average_raised=tr_later(
        "Spending {spent} raises the average chance of catching the trafficker from {before} to {after}."
    ),
    least_added=tr_later(
        "Spending {spent} adds at least {gain} to the chance of catching the trafficker on every corridor."
    ),
    average_added=tr_later(
        "Spending {spent} adds an average of {gain} to the chance of catching the trafficker."
    ),
)
