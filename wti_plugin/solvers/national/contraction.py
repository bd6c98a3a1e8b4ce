"""The flows that enforcement can touch, each contracted to itineraries over the checks that it can change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar
from weakref import WeakKeyDictionary

import numpy as np

from ...core.checks import NO_CHECK
from ...core.couriers import AdaptingCouriers
from ...core.flow_routing import Legs
from ...core.game import Game
from ...core.monitor import Monitor
from ...core.required import required
from ..itineraries import Itineraries

# Of all flows together: the walks that are tried at first. Row generation finds any others that matter.
_FIRST_WALKS = 80_000
_FEWEST_WALKS, _LONGER_WALKS = 40, 40
# Steers a tie to the walk with fewer of our checks, whose cuts are stronger.
_NUDGE = 1e-9
_BISECTIONS = 14


@dataclass(frozen=True, eq=False)
class Walks(Itineraries):
    """`lengths` are by check and state, and `fare` is all the length that no plan changes."""

    PADDING: ClassVar[dict[str, float]] = {"checks": NO_CHECK, "lengths": 0.0}

    lengths: np.ndarray
    in_money: np.ndarray

    def value(self, length: np.ndarray) -> np.ndarray:
        """Of lengths whose first index is the row."""
        if not self.in_money.any():
            return -np.expm1(-length)
        return np.where(self.in_money.reshape(-1, *[1] * (length.ndim - 1)), length, -np.expm1(-length))

    @property
    def counts(self) -> np.ndarray:
        return (self.checks != NO_CHECK).sum(axis=1)


class Reach:
    """What the constraints allow at each check of a game's network, before any factor."""

    def __init__(self, game: Game) -> None:
        network, constraints = game.network, game.constraints
        every = np.arange(2 * len(network.routes))
        self.now = constraints.existing.detection(network, every)
        ours = every[constraints.eligible[network.checks.owner]]
        by_state = constraints.state_probabilities(network, ours)
        varies = by_state.min(axis=1) < by_state.max(axis=1)
        self.checks, self.by_state = ours[varies], by_state[varies]
        self.changeable = np.zeros(len(every), bool)
        self.changeable[self.checks] = True
        self.low, self.high = self.now.copy(), self.now.copy()
        self.low[self.checks], self.high[self.checks] = self.by_state.min(axis=1), self.by_state.max(axis=1)

    def states(self, checks: np.ndarray) -> np.ndarray:
        return self.by_state[np.searchsorted(self.checks, checks)]


class Contraction:
    """No plan takes a flow's value below its `floor` or above its `ceiling`. Most flows have no room."""

    _made: ClassVar[WeakKeyDictionary[AdaptingCouriers, Contraction]] = WeakKeyDictionary()

    @classmethod
    def of(cls, couriers: AdaptingCouriers, monitor: Monitor) -> Contraction:
        """A robust plan solves many times over the same couriers."""
        if couriers not in cls._made:
            cls._made[couriers] = cls(couriers, monitor)
        return cls._made[couriers]

    def __init__(self, couriers: AdaptingCouriers, monitor: Monitor) -> None:
        self._router, self.reach = required(couriers.router), Reach(couriers.games[0])
        reach = self.reach
        self.floor, self.ceiling = (
            couriers.responses_at(each, monitor).values for each in (reach.low, reach.high)
        )
        self.flows = np.flatnonzero(self.ceiling > self.floor * (1 + 1e-11))
        most = max(_FIRST_WALKS // max(len(self.flows), 1), _FEWEST_WALKS)
        nudged = np.minimum(reach.low + _NUDGE * reach.changeable, 1)
        limits = np.zeros(len(self.floor))
        # Over the nudge, or a flow with little room would have no walk.
        limits[self.flows] = self.ceiling[self.flows] * (1 + 1e-6) + 100 * _NUDGE
        walks = self.walks_below(nudged, limits, most, monitor)
        walks = walks[np.argsort(walks.game, kind="stable")]
        longer = np.cumsum(walks.counts > 1)
        rank = longer - np.append(0, longer)[np.searchsorted(walks.game, walks.game)]
        self.walks = walks[np.flatnonzero((walks.counts <= 1) | (rank <= _LONGER_WALKS))]

    def walks_below(self, detection: np.ndarray, limits: np.ndarray, most: int, monitor: Monitor) -> Walks:
        """`game` is the flow's number."""
        return self._contracted(
            self._router.walks_below(detection, limits, self.reach.changeable, most, monitor)
        )

    def _contracted(self, legs: Legs) -> Walks:
        trafficker, reach = self._router.trafficker, self.reach
        ours = (legs.checks != NO_CHECK) & reach.changeable[legs.checks]
        others = trafficker.lengths(legs.fare, legs.penalty, reach.now[legs.checks] * legs.factor * ~ours)
        row, at = np.nonzero(ours)
        slot = np.cumsum(ours, axis=1)[row, at] - 1
        checks = np.full((len(ours), slot.max(initial=0) + 1), NO_CHECK)
        lengths = np.zeros((*checks.shape, 5))
        checks[row, slot] = legs.checks[row, at]
        caught = reach.states(legs.checks[row, at]) * legs.factor[row, at, None]
        lengths[row, slot] = trafficker.lengths(0.0 * caught, legs.penalty[row, at, None], caught)
        return Walks(legs.flow, others.sum(axis=1), checks, lengths, np.full(len(ours), trafficker.in_money))


class AffordableCeilings:
    """How high each flow could be lifted if all the money went to it, judged by its walks of one check."""

    def __init__(self, walks: Walks, game: Game, shares: bool) -> None:
        walks = walks[np.flatnonzero(walks.counts == 1)]
        walks = walks[np.argsort(walks.fare, kind="stable")]
        # A check is paid for once, however many walks meet it.
        self._walks = walks = walks[np.unique(walks.keys(), return_index=True)[1]]
        network, existing, checks = game.network, game.constraints.existing, walks.checks[:, 0]
        self._values, self._shares = walks.value(walks.fare[:, None] + walks.lengths[:, 0]), shares
        owner, size = network.checks.owner[checks], 2 * len(network.airports)
        trained, screened, on_flight = existing.actions_at(network, checks)
        self._flight_cost = network.routes.cost_flight[network.checks.route[checks]] * ~on_flight
        halls = walks.game * size + network.checks.side[checks]
        _, first, self._hall = np.unique(halls, return_index=True, return_inverse=True)
        self._hall_cost = (network.airports.cost_airport[owner] * ~screened)[first]
        self._hall_game = walks.game[first]
        _, first, self._airport = np.unique(walks.game * size + owner, return_index=True, return_inverse=True)
        self._training_cost = (network.airports.cost_training[owner] * ~trained)[first]
        self._airport_game = walks.game[first]

    def within(self, budgets: Sequence[float], floor: np.ndarray, ceiling: np.ndarray) -> np.ndarray:
        """In the last of these periods. The earlier ones may have paid for training."""
        low, high = floor.copy(), ceiling.copy()
        if not len(self._walks):
            return high
        for _ in range(_BISECTIONS):
            level = (low + high) / 2
            training, screening = self._cost_to_pass(level)
            too_dear = (screening > budgets[-1] * (1 + 1e-9)) | (
                training + screening > sum(budgets) * (1 + 1e-9)
            )
            low, high = np.where(too_dear, low, level), np.where(too_dear, level, high)
        if self._shares:
            return high
        # A fixed plan's value by these walks is one of their own values, unless it is the ceiling.
        game, snapped = self._walks.game, floor.copy()
        np.maximum.at(snapped, game, np.where(self._values <= high[game, None], self._values, 0).max(axis=1))
        return np.where(high < ceiling, snapped, high)

    def _cost_to_pass(self, level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """By flow, at least: for training, and for screening."""
        wanted, values = level[self._walks.game], self._values
        short = values[:, 0] <= wanted
        by_hall = []
        for off, on in (values[:, [1, 3]].T, values[:, [2, 4]].T):
            days = (wanted - off) / np.maximum(on - off, 1e-300) if self._shares else 1.0
            needed = short & (off <= wanted)
            cost = np.where(needed & (on > wanted), np.minimum(days, 1) * self._flight_cost, 1e200 * needed)
            by_hall.append(np.bincount(self._hall, cost))
        screening = np.minimum(by_hall[0], by_hall[1] + self._hall_cost)
        training = (np.bincount(self._airport, short) > 0) * self._training_cost
        return np.bincount(self._airport_game, training, len(level)), np.bincount(
            self._hall_game, screening, len(level)
        )
