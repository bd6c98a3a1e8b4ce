"""Other numbers that may be the true ones, and the unknowns that tell them apart."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .enums import Model
from .game import Game
from .language import tr
from .network import Network
from .quantities import P_AIRPORT, P_FLIGHT, PROBABILITIES, VariesBy

# The default spread. docs/models.md and the tool's help state it.
LOWER_DETECTION = 0.2
WEAKER, STRONGER = 0.5, 2.0
LOWER_PENALTIES, HIGHER_PENALTIES = 0.25, 4.0
# Measuring an unknown is taken to tell only whether it is low, middling or high.
_READINGS = 3


@dataclass(frozen=True)
class Scenario:
    """What differs from the run. Probabilities are keyed by `Quantity.column`, and hold everywhere.

    The last two vary the run's own, place by place: `detection` multiplies all four, and `screening`
    multiplies what a kind of screening adds to training.
    """

    name: str
    model: Model | None = None
    multiplier: float = 1.0
    probabilities: Mapping[str, float] = field(default_factory=dict)
    detection: float = 1.0
    screening: Mapping[str, float] = field(default_factory=dict)
    # For every flow of a national plan.
    habit_share: float | None = None

    def applied_to(self, game: Game) -> Game:
        """`game` itself, if nothing differs."""
        changes: dict[str, Any] = {}
        if self.model is not None and self.model is not game.model:
            changes["model"] = self.model
        if self.multiplier != 1:
            changes["penalty_multiplier"] = game.penalty_multiplier * self.multiplier
        if (network := self.network(game.network)) is not game.network:
            changes["corridor"] = corridor = replace(game.corridor, network=network)
            # The graph holds no probability, and takes longer to build than many a solve.
            vars(corridor)["graph"] = game.corridor.graph
        return replace(game, **changes) if changes else game

    def network(self, network: Network) -> Network:
        parts = {VariesBy.AIRPORT: network.airports, VariesBy.ROUTE: network.routes}
        trained = {VariesBy.AIRPORT: network.airports.p_trained}
        trained[VariesBy.ROUTE] = network.airports.p_trained[network.routes.destination]
        for quantity in PROBABILITIES:
            varies_by, column = quantity.varies_by, quantity.column
            values = given = getattr(parts[varies_by], column)
            if column in self.screening:
                values = trained[varies_by] + self.screening[column] * (values - trained[varies_by])
            if column in self.probabilities:
                values = np.full(len(given), self.probabilities[column])
            elif column in self.screening or self.detection != 1:
                values = (values * self.detection).clip(0, 1).round(13)
            if not np.array_equal(values, given):
                parts[varies_by] = replace(parts[varies_by], **{column: values})  # type: ignore[type-var]
        airports, routes = parts.values()
        same = airports is network.airports and routes is network.routes
        return network if same else replace(network, airports=airports, routes=routes)  # type: ignore[arg-type]


@dataclass(frozen=True)
class Unknown:
    """Something that could be measured. Each of `groups` has the scenarios that one reading leaves open."""

    label: str
    groups: tuple[tuple[int, ...], ...]


def default_scenarios(game: Game) -> list[Scenario]:
    """The run's own values, then one thing wrong at a time."""
    # Penalties can only matter to a trafficker who weighs them.
    weighing = None if game.trafficker.in_money else Model.PMM
    airport, flight = P_AIRPORT.column, P_FLIGHT.column
    kinds = {
        Model.NTM: tr("He takes the cheapest route"),
        Model.DMM: tr("He avoids detection"),
        Model.PMM: tr("He balances fares against penalties"),
    }
    return [
        Scenario(tr("As given")),
        Scenario(tr("Much lower detection"), detection=LOWER_DETECTION),
        Scenario(tr("Weaker airport screening"), screening={airport: WEAKER}),
        Scenario(tr("Stronger airport screening"), screening={airport: STRONGER}),
        Scenario(tr("Weaker flight screening"), screening={flight: WEAKER}),
        Scenario(tr("Stronger flight screening"), screening={flight: STRONGER}),
        Scenario(tr("Lower penalties"), weighing, LOWER_PENALTIES),
        Scenario(tr("Higher penalties"), weighing, HIGHER_PENALTIES),
        *(Scenario(name, model) for model, name in kinds.items() if model is not game.model),
    ]


def national_scenarios(game: Game) -> list[Scenario]:
    """As `default_scenarios`, with both extremes of the share who adapt in place of other traffickers."""
    return [
        *(each for each in default_scenarios(game) if each.model is None),
        Scenario(tr("All couriers adapt"), habit_share=0.0),
        Scenario(tr("No courier adapts"), habit_share=1.0),
    ]


def find_unknowns(game: Game, scenarios: Sequence[Scenario], habit_share: float = 0.0) -> list[Unknown]:
    """Those that vary. Unknowns that part the scenarios alike are one: to measure either tells the same."""
    readings: dict[str, Sequence[Hashable]] = {
        tr("Detection overall"): _coarse([each.detection for each in scenarios])
    }
    for quantity in PROBABILITIES:
        part = game.network.airports if quantity.varies_by is VariesBy.AIRPORT else game.network.routes
        usual, column = float(np.median(getattr(part, quantity.column))), quantity.column
        readings[tr(quantity.label)] = _coarse(
            [(each.probabilities.get(column, usual), each.screening.get(column, 1.0)) for each in scenarios]
        )
    readings[tr("Penalties")] = _coarse([each.multiplier for each in scenarios])
    readings[tr("Kind of trafficker")] = [
        game.model if each.model is None else each.model for each in scenarios
    ]
    readings[tr("Share of couriers who adapt")] = _coarse(
        [habit_share if each.habit_share is None else each.habit_share for each in scenarios]
    )
    labels: dict[tuple[tuple[int, ...], ...], list[str]] = {}
    for label, read in readings.items():
        groups: dict[Hashable, list[int]] = {}
        for at, reading in enumerate(read):
            groups.setdefault(reading, []).append(at)
        if len(groups) > 1:
            labels.setdefault(tuple(map(tuple, groups.values())), []).append(label)
    return [Unknown(" / ".join(names), groups) for groups, names in labels.items()]


def _coarse(values: Sequence[Any]) -> list[int]:
    """Which third of the distinct values each lies in. An exact reading would name a sampled scenario."""
    distinct = sorted(set(values))
    third = {value: rank * _READINGS // len(distinct) for rank, value in enumerate(distinct)}
    return [third[value] for value in values]
