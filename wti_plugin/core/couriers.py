"""The couriers of many flows, of whom some adapt and some keep their habits, and a plan's exact value."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from .errors import UnsupportedError
from .flow_routing import FlowRouter, can_route
from .game import Game
from .graph import NO_LEG, stacked
from .habits import Habits, RouteChoice
from .language import tr
from .monitor import Monitor
from .plan import Plan
from .precision import tidy
from .required import required
from .scenarios import Scenario
from .traffickers import BUILT_IN

Value = TypeVar("Value")
# A search comes back to the same few plans, and a schedule has one for each of up to 30 years.
_PLANS_KEPT = 64


def detection_by_check(game: Game, plan: Plan) -> np.ndarray:
    """Before any factor."""
    network = game.network
    detection, trained = (
        network.checks.probabilities[:, 0].copy(),
        np.flatnonzero(plan.trained[network.checks.owner]),
    )
    detection[trained] = plan.detection(network, trained)
    return detection


def _remembered(known: dict[bytes, Value], key: bytes, find: Callable[[], Value]) -> Value:
    if (found := known.get(key)) is None:
        if len(known) >= _PLANS_KEPT:
            known.pop(next(iter(known)), None)
        found = known[key] = find()
    return found


@dataclass(frozen=True, eq=False)
class Responses:
    """By flow: the value of his best response, and its padded row of routes."""

    values: np.ndarray
    routes: np.ndarray

    def of(self, flow: int) -> np.ndarray:
        return self.routes[flow][self.routes[flow] != NO_LEG]


class AdaptingCouriers:
    """Each flow's trafficker knows the plan, and answers it as the model says."""

    def __init__(self, games: Sequence[Game]) -> None:
        self.games, self.router = games, FlowRouter(games) if can_route(games[0]) else None
        self._known: dict[bytes, Responses] = {}
        self._unchanged: Responses | None = None

    def responses(self, plan: Plan, monitor: Monitor) -> Responses:
        return self.responses_at(detection_by_check(self.games[0], plan), monitor, plan)

    def responses_at(self, detection: np.ndarray, monitor: Monitor, plan: Plan | None = None) -> Responses:
        """Only an `Additive` trafficker can do without the `plan` that gives this detection."""
        changed = np.flatnonzero(detection != self._detection_now)
        key = changed.tobytes() + detection[changed].tobytes()
        return _remembered(self._known, key, lambda: self._responses(detection, plan, monitor))

    def _responses(self, detection: np.ndarray, plan: Plan | None, monitor: Monitor) -> Responses:
        existing, flows = self.games[0].constraints.existing, np.arange(len(self.games))
        if self._unchanged is None:
            self._unchanged = self._searched(self._detection_now, existing, flows, monitor)
        before = self._unchanged
        # Where no check is weaker, an itinerary that is as good as it was is still the best.
        if self.games[0].trafficker.reroutes and (detection < self._detection_now).any():
            stale = flows
        else:
            changed = np.logical_or(*np.split(detection != self._detection_now, 2))
            stale = flows[np.append(changed, False)[before.routes].any(axis=1)]
            # Under PMM, a stronger check in a lenient country can draw him to it.
            stale = flows if self.games[0].trafficker.name == "PMM" and changed.any() else stale
        if not len(stale):
            return before
        after, values = self._searched(detection, plan, stale, monitor), before.values.copy()
        rows = np.arange(len(flows))
        values[stale], rows[stale] = after.values, len(flows) + np.arange(len(stale))
        return Responses(values, stacked([before.routes, after.routes])[rows])

    def _searched(
        self, detection: np.ndarray, plan: Plan | None, flows: np.ndarray, monitor: Monitor
    ) -> Responses:
        if self.router:
            rows = self.router.best(detection, flows, monitor)
            return Responses(self.router.values(self.router.legs(flows, rows), detection), rows)
        found = []
        for flow in flows:
            monitor.check()
            found.append(self.games[flow].ranked(required(plan), 1)[0])
        rows = stacked([np.array([each.routes]) for each in found])
        return Responses(np.array([each.value for each in found]), rows)

    @cached_property
    def _detection_now(self) -> np.ndarray:
        return detection_by_check(self.games[0], self.games[0].constraints.existing)


class HabitualCouriers:
    """Each flow flies its habitual itineraries whatever the plan, and is valued as the model values them."""

    def __init__(self, games: Sequence[Game], choice: Callable[[Monitor], RouteChoice]) -> None:
        self.games, self.choice = games, choice
        self._multipliers = np.array([game.penalty_multiplier for game in games])
        self._known: dict[bytes, np.ndarray] = {}

    def values(self, plan: Plan, monitor: Monitor) -> np.ndarray:
        return _remembered(
            self._known, plan.key(), lambda: self.values_at(detection_by_check(self.games[0], plan), monitor)
        )

    def values_at(self, detection: np.ndarray, monitor: Monitor) -> np.ndarray:
        """By flow, the mean over its habitual itineraries."""
        game, choice = self.games[0], self.choice(monitor)
        if type(game.trafficker) is not type(BUILT_IN.get(game.trafficker.name)):
            problem = tr("Habits cannot be valued for the trafficker '{model}'. Choose one of the four.")
            raise UnsupportedError(problem.format(model=game.trafficker.name))
        values = np.zeros(len(self.games))
        for strength, flows in self._by_strength():
            exits, arrivals = choice.by_leg(detection * strength)
            escapes = (1 - exits) * (1 - arrivals)
            if not game.trafficker.in_money:
                values[flows] = 1 - choice.mean_product(escapes, flows, monitor)
                continue
            once = game.trafficker.name == "PMM"
            leaving, landing = self._penalties()
            expected = leaving * exits + landing * arrivals * (1 - once * exits)
            penalty = choice.mean_sum(expected, escapes if once else None, flows, monitor)
            fare = choice.mean_sum(game.network.routes.fare[None, None], None, flows, monitor)
            values[flows] = fare + self._multipliers[flows] * penalty
        return values

    def gradient(
        self, detection: np.ndarray, weights: np.ndarray, checks: np.ndarray, monitor: Monitor
    ) -> tuple[float, np.ndarray]:
        """Under DMM or DJA: the weighted sum of `values_at`, and its slope in each of these checks."""
        game, choice = self.games[0], self.choice(monitor)
        routes, at = np.unique(game.network.checks.route[checks], return_inverse=True)
        total, slopes = 0.0, np.zeros((2, len(routes)))
        for strength, flows in self._by_strength():
            own = np.zeros(len(weights))
            own[flows] = weights[flows]
            exits, arrivals = choice.by_leg(detection * strength)
            per_exit, per_arrival = (
                each[:, :, routes] for each in choice.by_leg(np.full(len(detection), strength))
            )
            if game.trafficker.in_money:
                _, use = choice.gradient(np.ones((1, 1, 1)), own * self._multipliers, routes, monitor)
                leaving, landing = (each[routes] for each in self._penalties())
            else:
                escaped, use = choice.gradient((1 - exits) * (1 - arrivals), own, routes, monitor)
                leaving, landing = 1 - arrivals[:, :, routes], 1 - exits[:, :, routes]
                total += own.sum() - escaped
            slopes += [(use * each).sum(axis=(0, 1)) for each in (per_arrival * landing, per_exit * leaving)]
        if game.trafficker.in_money:
            total = float(weights @ self.values_at(detection, monitor))
        return total, slopes[(checks >= game.network.checks.first_exit).astype(int), at]

    def _penalties(self) -> tuple[np.ndarray, np.ndarray]:
        network = self.games[0].network
        return network.airports.penalty[network.routes.origin], network.airports.penalty[
            network.routes.destination
        ]

    def _by_strength(self) -> list[tuple[float, np.ndarray]]:
        strengths = np.array([game.rules.detection_factor for game in self.games])
        return [(each, np.flatnonzero(strengths == each)) for each in np.unique(strengths)]


class _LazyChoice:
    """Built on first use, since a plan for couriers who all adapt has no need of it."""

    def __init__(self, games: Sequence[Game], habits: Habits) -> None:
        self._corridors, self._habits = [game.corridor for game in games], habits
        self._choice: RouteChoice | None = None

    def __call__(self, monitor: Monitor) -> RouteChoice:
        if self._choice is None:
            self._choice = RouteChoice(self._corridors, self._habits, monitor)
        return self._choice


@dataclass(frozen=True, eq=False)
class Couriers:
    """By flow, its weight and the share of it that keeps its habits. Variations share what they can."""

    adapting: AdaptingCouriers
    habitual: HabitualCouriers
    weights: np.ndarray
    habit_shares: np.ndarray

    @classmethod
    def of(
        cls, games: Sequence[Game], weights: np.ndarray, habit_shares: np.ndarray, habits: Habits
    ) -> Couriers:
        habitual = HabitualCouriers(games, _LazyChoice(games, habits))
        return cls(AdaptingCouriers(games), habitual, weights, habit_shares)

    @property
    def games(self) -> Sequence[Game]:
        return self.adapting.games

    def with_share(self, share: float) -> Couriers:
        return replace(self, habit_shares=np.full(len(self.weights), float(share)))

    def under(self, scenario: Scenario) -> Couriers:
        """These couriers themselves, if the scenario changes nothing."""
        share = scenario.habit_share
        couriers = self if share is None or (self.habit_shares == share).all() else self.with_share(share)
        if (first := scenario.applied_to(self.games[0])) is self.games[0]:
            return couriers
        games = [
            Game(
                replace(game.corridor, network=first.network),
                first.model,
                game.constraints,
                game.penalty_multiplier * scenario.multiplier,
            )
            for game in self.games
        ]
        habitual = HabitualCouriers(games, self.habitual.choice)
        return replace(couriers, adapting=AdaptingCouriers(games), habitual=habitual)

    def shares(self, monitor: Monitor) -> np.ndarray:
        """`habit_shares`, but 0 for a flow that cannot do without a road, and so has no habit."""
        if not self.habit_shares.any():
            return self.habit_shares
        return self.habit_shares * self.habitual.choice(monitor).exists

    def values(self, plan: Plan, monitor: Monitor) -> np.ndarray:
        """By flow."""
        shares, values = self.shares(monitor), np.zeros(len(self.weights))
        if (shares < 1).any():
            values += (1 - shares) * self.adapting.responses(plan, monitor).values
        if shares.any():
            values += shares * self.habitual.values(plan, monitor)
        return values

    def value(self, plan: Plan, monitor: Monitor | None = None) -> float:
        """The weighted sum."""
        return tidy(self.weights @ self.values(plan, monitor or Monitor()))
