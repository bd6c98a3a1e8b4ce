"""How often fitted habits name a recorded stop, on flows that they were not fitted to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.monitor import Monitor
from .habit_fit import Estimate, Likelihood, fit_habits
from .transits import MODEL, Score, TransitCheck, plain_guesses, scores_of

HABITS = "habits"
AIRPORTS_NAMED = 4
FOLDS = 5


@dataclass(frozen=True, eq=False)
class HabitCheck:
    """The fit rests on `seizures` in `flows`.

    By flow, `named` has the likeliest stops, and `chances` the geometric mean chance of the recorded ones.
    That is 0 if no habitual itinerary reaches any.

    `scores` begin with the habits and the plain guesses. Then each model has its own score, and that of the
    habits when they name as many airports.
    """

    estimates: Sequence[Estimate]
    seizures: int
    flows: int
    named: Sequence[list[int]]
    chances: np.ndarray
    scores: Sequence[Score]

    @property
    def is_fitted(self) -> bool:
        return any(each.error is not None for each in self.estimates)


def check_habits(check: TransitCheck, weekly_seats: np.ndarray | None, monitor: Monitor) -> HabitCheck:
    """The estimates use every flow. Each flow is scored under habits fitted without its fold."""
    flows = check.flows
    likelihood = Likelihood(flows, weekly_seats, monitor)
    fit = fit_habits(likelihood)
    # Flows come by size, so dealing them out gives each fold its share of the large ones.
    folds = np.arange(len(flows)) % (FOLDS if fit.free else 1)
    likeliest: dict[int, list[int]] = {}
    logs = np.zeros(len(flows))
    for fold in np.unique(folds):
        monitor.progress((fold + 2) / (FOLDS + 2))
        held, kept, values = np.flatnonzero(folds == fold), np.flatnonzero(folds != fold), fit.values
        if fit.free:
            values = fit.refitted(likelihood.of(kept), kept)
        unseen = likelihood.of(held)
        logs[held] = unseen(values)
        for at, stops in zip(held, unseen.stops(values).T):
            likeliest[at] = np.argsort(-stops, kind="stable")[: np.count_nonzero(stops)].tolist()

    named = [likeliest[at][:AIRPORTS_NAMED] for at in range(len(flows))]
    guesses = [
        {MODEL: own, **{name: order[: len(own)].tolist() for name, order in orders.items()}}
        for own, orders in zip(named, plain_guesses(flows))
    ]
    scores = list(scores_of(None, flows, guesses))
    for model, guessed in check.guesses.items():
        his = [each.airports[MODEL] for each in guessed]
        guesses = [{MODEL: own, HABITS: likeliest[at][: len(own)]} for at, own in enumerate(his)]
        scores += scores_of(model, flows, guesses)
    used = likelihood.seizures
    chances = np.exp(np.divide(logs, used, out=np.full(len(flows), -np.inf), where=used > 0))
    return HabitCheck(
        fit.estimates, round(float(used.sum())), int(np.count_nonzero(used)), named, chances, scores
    )
