"""From a relaxation's fractions to a plan that keeps to the limits."""

from __future__ import annotations

import numpy as np

from ...core.checks import NO_CHECK
from .chains import KnownResponses
from .variables import states_of

_WORTH_A_TRY = 0.1


def rounded(known: KnownResponses, bought: np.ndarray) -> np.ndarray:
    """The largest fractions first. What that leaves idle pays for the next largest."""
    variables = known.variables
    fraction = variables.merged(bought)
    fraction = np.minimum(fraction, fraction[variables.site])
    wanted = np.flatnonzero(fraction > _WORTH_A_TRY)
    wanted = wanted[np.lexsort((wanted != variables.site[wanted], -fraction[wanted].round(2)))]
    first = variables.filled(np.zeros(variables.size, bool), wanted)
    taken = without_idle(known, first, fraction)
    more = variables.filled(taken, wanted[~first[wanted]])
    return without_idle(known, more, fraction) if (more != taken).any() else taken


def guessed(known: KnownResponses, weights: np.ndarray) -> np.ndarray:
    """A plan with no relaxation behind it: the airports that most of each game's itineraries pass."""
    variables, chains = known.variables, known.chains
    row, at = np.nonzero(chains.checks != NO_CHECK)
    actions = variables.of_slots(chains.checks[row, at])[:, :2]
    pairs, passing = np.unique(chains.game[row, None] * variables.size + actions, return_counts=True)
    game, action = np.divmod(pairs, max(variables.size, 1))
    # He gets round an airport that only some of them pass, so those count for less.
    worth = np.bincount(
        action, weights[game] * (passing / np.bincount(chains.game)[game]) ** 2, variables.size
    )
    wanted = np.flatnonzero(worth)
    wanted = wanted[np.lexsort((wanted != variables.site[wanted], -worth[wanted]))]
    return variables.filled(np.zeros(variables.size, bool), wanted)


def without_idle(known: KnownResponses, taken: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """Drops each action that no known itinerary needs, from the smallest `fraction` up, and airports last."""
    variables, chains = known.variables, known.chains
    states, taken = variables.states(taken), np.append(taken, np.zeros(variables.size - len(taken), bool))
    least = np.full(len(known.games), np.inf)
    np.minimum.at(least, chains.game, chains.burden(states[chains.checks]))
    least *= 1 - 1e-12
    # Only an itinerary that could fall below its game's value can need anything.
    chains = chains[np.flatnonzero(chains.extreme(np.minimum, states, 0 * states) < least[chains.game])]
    taken, actions = np.append(taken, False), variables.of_slots(chains.checks)[..., :3]
    row, at, role = np.nonzero(taken[actions] & (chains.checks != NO_CHECK)[..., None])
    order = np.argsort(actions[row, at, role], kind="stable")
    row, touched = row[order], actions[row, at, role][order]
    tried = np.flatnonzero(taken[:-1] & variables.droppable)
    tried = tried[np.lexsort((fraction[tried], tried == variables.site[tried], variables.at_airports[tried]))]
    for action, start, end in zip(
        tried, *(np.searchsorted(touched, tried, side) for side in ("left", "right"))
    ):
        taken[action], rows = False, row[start:end]
        if len(rows):
            burden = chains.burden(states_of(taken, actions[rows]), rows)
            taken[action] = (burden < least[chains.game[rows]]).any()
    return taken[:-1] & taken[variables.site]
