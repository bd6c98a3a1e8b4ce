"""Couriers' habits from the stops in seizure records, by maximum likelihood.

Every stop that a flow's couriers make is taken to be as likely to be recorded, so an airport's chance is its
share of the expected stops. A record counts once, with the mean logarithm of its stops' chances. Records with
no stop are left out: they are no evidence of a direct flight.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np
from scipy.optimize import lsq_linear
from scipy.special import stdtrit

from ..core.habit_quantities import HABIT_KM, HABIT_QUANTITIES, HABIT_SEATS
from ..core.habits import Habits, RouteChoice
from ..core.monitor import Monitor
from ..core.quantities import Quantity
from .transits import RecordedFlow

# Flows are the independent units. With fewer, their spread is itself too uncertain to give an interval.
FEWEST_FLOWS = 20
_DEFAULTS = np.array([each.default for each in HABIT_QUANTITIES], float)
_MAXIMA = np.array([each.maximum for each in HABIT_QUANTITIES], float)
_NUDGE = 1e-5 * _MAXIMA
# A step that promises less log-likelihood than this is under a twentieth of a standard error.
_SETTLED = 1e-3
_MOST_STEPS, _MOST_HALVINGS = 40, 12


class Basis(Enum):
    """Where a value comes from. Tables show these words."""

    FITTED = "fitted"
    TOO_FEW = "too_few_records"
    UNDETERMINED = "undetermined"
    NO_SEATS = "no_seats"
    NO_POSITIONS = "no_positions"


class Estimate(NamedTuple):
    """Only a fitted value has a standard error, and a 95% interval from `low` to `high`."""

    quantity: Quantity
    value: float
    basis: Basis
    error: float | None = None
    low: float | None = None
    high: float | None = None


class Likelihood:
    """The log-likelihood of each flow's records. *Values* are an array in the order of `HABIT_QUANTITIES`."""

    def __init__(
        self, flows: Sequence[RecordedFlow], weekly_seats: np.ndarray | None, monitor: Monitor
    ) -> None:
        self.flows, self.weekly_seats, self._monitor = flows, weekly_seats, monitor
        # With no weights, nothing underflows: a chance of 0 here is 0 under any habits.
        possible = self.stops(np.zeros(len(_DEFAULTS))) > 0
        by_stop: list[tuple[int, float]] = []
        by_airport: list[tuple[int, int]] = []
        for at, flow in enumerate(flows):
            for stops, size in flow.sightings:
                usable = [sorted(stop) for stop in stops.values() if possible[list(stop), at].any()]
                for stop in usable:
                    by_airport += [(len(by_stop), airport) for airport in stop]
                    by_stop.append((at, size / len(usable)))
        self._flow = np.array([flow for flow, _ in by_stop], int)
        self._weight = np.array([weight for _, weight in by_stop], float)
        self._stop, self._airport = np.array(by_airport, int).reshape(-1, 2).T
        # By flow, the seizures with a stop on some habitual itinerary.
        self.seizures = np.bincount(self._flow, self._weight, len(flows))

    def __call__(self, values: np.ndarray) -> np.ndarray:
        stops = self.stops(values)
        recorded = np.bincount(self._stop, stops[self._airport, self._flow[self._stop]])
        tiny = np.finfo(float).tiny
        logs = np.log(recorded + tiny) - np.log(stops.sum(axis=0)[self._flow] + tiny)
        return np.bincount(self._flow, self._weight * logs, len(self.flows))

    def of(self, flows: np.ndarray) -> Likelihood:
        return Likelihood([self.flows[at] for at in flows], self.weekly_seats, self._monitor)

    def stops(self, values: np.ndarray) -> np.ndarray:
        """By airport and flow, the expected number."""
        stop, km, seats = values.tolist()
        habits = Habits(stop, km, seats, self.weekly_seats)
        return RouteChoice([flow.corridor for flow in self.flows], habits, self._monitor).stops(self._monitor)


@dataclass(frozen=True, eq=False)
class Fit:
    """`free` lists the values that were fitted. By flow, `slopes` and `curvatures` are for those alone."""

    estimates: Sequence[Estimate]
    values: np.ndarray
    free: list[int]
    slopes: np.ndarray
    curvatures: np.ndarray

    def refitted(self, likelihood: Likelihood, kept: np.ndarray) -> np.ndarray:
        """The values that the `kept` flows give alone, whose `likelihood` this is. The search starts here."""
        slope, curvature = self.slopes[kept].sum(axis=0), self.curvatures[kept].sum(axis=0)
        return _maximise(likelihood, self.values, self.free, slope, curvature)


def fit_habits(likelihood: Likelihood) -> Fit:
    """A value that the records cannot tell keeps its default, and the others are fitted around it."""
    start, bases = _DEFAULTS.copy(), dict.fromkeys(HABIT_QUANTITIES, Basis.FITTED)
    weekly_seats = likelihood.weekly_seats
    if np.count_nonzero(likelihood.seizures) < FEWEST_FLOWS:
        bases = dict.fromkeys(bases, Basis.TOO_FEW)
    elif weekly_seats is not None and np.ptp(weekly_seats) == 0:
        bases[HABIT_SEATS] = Basis.UNDETERMINED
    if weekly_seats is None:
        bases[HABIT_SEATS] = Basis.NO_SEATS
    if _lacks_positions(likelihood):
        bases[HABIT_KM], start[HABIT_QUANTITIES.index(HABIT_KM)] = Basis.NO_POSITIONS, 0

    while free := [at for at, basis in enumerate(bases.values()) if basis is Basis.FITTED]:
        slopes, curvatures = _derivatives(likelihood, start, free)
        values = _maximise(likelihood, start, free, slopes.sum(axis=0), curvatures.sum(axis=0))
        slopes, curvatures = _derivatives(likelihood, values, free)
        used = likelihood.seizures > 0
        errors = _standard_errors(slopes[used], curvatures.sum(axis=0), free)
        reach = stdtrit(used.sum() - 1, 0.975) * errors
        # An interval wider than all that the value may be says nothing.
        if (vagueness := 2 * reach / _MAXIMA[free]).max() < 1:
            estimates = _unfitted(values, bases)
            for at, error, half in zip(free, errors.tolist(), reach):
                low, high = np.clip([values[at] - half, values[at] + half], 0, _MAXIMA[at]).tolist()
                estimates[at] = estimates[at]._replace(error=error, low=low, high=high)
            return Fit(estimates, values, free, slopes, curvatures)
        bases[HABIT_QUANTITIES[free[vagueness.argmax()]]] = Basis.UNDETERMINED
    return Fit(_unfitted(start, bases), start, [], np.empty(0), np.empty(0))


def _unfitted(values: np.ndarray, bases: dict[Quantity, Basis]) -> list[Estimate]:
    return [Estimate(each, value, basis) for (each, basis), value in zip(bases.items(), values.tolist())]


def _lacks_positions(likelihood: Likelihood) -> bool:
    network = likelihood.flows[0].corridor.network
    unplaced = np.isnan(network.airports.lon + network.airports.lat)
    return bool(unplaced[network.routes.origin].any() or unplaced[network.routes.destination].any())


def _nudges(values: np.ndarray, free: list[int]) -> np.ndarray:
    """A row for each free value, which moves it a little, away from its nearer limit."""
    return np.diag(np.where(values < _MAXIMA / 2, _NUDGE, -_NUDGE))[free]


def _derivatives(
    likelihood: Likelihood, values: np.ndarray, free: list[int]
) -> tuple[np.ndarray, np.ndarray]:
    """By flow, the gradient and minus the Hessian, from finite differences."""
    # Second differences lose twice the digits, so they take longer steps.
    nudges = 10 * _nudges(values, free)
    here, once = likelihood(values), [likelihood(values + each) for each in nudges]
    sizes, second = nudges.sum(axis=1), np.zeros((len(here), len(free), len(free)))
    for one, two in combinations_with_replacement(range(len(free)), 2):
        both = likelihood(values + nudges[one] + nudges[two])
        second[:, one, two] = second[:, two, one] = both - once[one] - once[two] + here
    first = np.transpose(once) - here[:, None] - np.diagonal(second, axis1=1, axis2=2) / 2
    return first / sizes, -second / np.outer(sizes, sizes)


def _maximise(
    likelihood: Likelihood, values: np.ndarray, free: list[int], slope: np.ndarray, curvature: np.ndarray
) -> np.ndarray:
    """BFGS within the limits. Unlike scipy's, it starts from a known curvature, so it takes few steps."""
    height, curvature = likelihood(values).sum(), _positive(curvature, free)
    for _ in range(_MOST_STEPS):
        root = np.linalg.cholesky(curvature)
        room = (-values[free], (_MAXIMA - values)[free])
        step = lsq_linear(root.T, np.linalg.solve(root, slope), room, method="bvls").x
        if slope @ step - step @ curvature @ step / 2 < _SETTLED:
            break
        for _ in range(_MOST_HALVINGS):
            moved = values.copy()
            moved[free] = np.clip(values[free] + step, 0, _MAXIMA[free])
            if (higher := likelihood(moved).sum()) > height:
                break
            step /= 2
        else:
            break
        nudges = _nudges(moved, free)
        later = np.array([(likelihood(moved + each).sum() - higher) / each.sum() for each in nudges])
        change, expected = slope - later, curvature @ step
        if change @ step > 0:
            update = np.outer(change, change) / (change @ step) - np.outer(expected, expected) / (
                expected @ step
            )
            curvature = _positive(curvature + update, free)
        values, height, slope = moved, higher, later
    return values


def _positive(curvature: np.ndarray, free: list[int]) -> np.ndarray:
    """The likelihood need not be concave, and is flat along a value that the records cannot tell."""
    scale = np.outer(_MAXIMA[free], _MAXIMA[free])
    sizes, directions = np.linalg.eigh(curvature * scale)
    return (directions * np.maximum(abs(sizes), 0.1)) @ directions.T / scale


def _standard_errors(slopes: np.ndarray, curvature: np.ndarray, free: list[int]) -> np.ndarray:
    """Sandwich errors, clustered by flow, but never less than if all records were independent.

    Without that floor, a value that runs off along a flat likelihood would seem certain.
    """
    inverse, flows = np.linalg.inv(_positive(curvature, free)), len(slopes)
    pulls = (slopes - slopes.mean(axis=0)) @ inverse
    return np.sqrt(np.maximum(flows / (flows - 1) * (pulls**2).sum(axis=0), np.diag(inverse)))
