"""From a relaxation's shares to a plan that keeps to the limits."""

from __future__ import annotations

import numpy as np

from ...core.checks import NO_CHECK
from .choices import states_of
from .itineraries import Itineraries

_WORTH_A_TRY = 0.1


def rounded(known: Itineraries, bought: np.ndarray) -> np.ndarray:
    """The largest shares first. What that leaves idle pays for the next largest."""
    choices = known.choices
    share = choices.merged(bought)
    share = np.minimum(share, share[choices.site])
    wanted = np.flatnonzero(share > _WORTH_A_TRY)
    wanted = wanted[np.lexsort((wanted != choices.site[wanted], -share[wanted].round(2)))]
    first = choices.filled(np.zeros(choices.size, bool), wanted)
    taken = without_idle(known, first, share)
    more = choices.filled(taken, wanted[~first[wanted]])
    return without_idle(known, more, share) if (more != taken).any() else taken


def guessed(known: Itineraries, weights: np.ndarray) -> np.ndarray:
    """A plan with no relaxation behind it: the airports that most of each game's itineraries pass."""
    choices, chains = known.choices, known.chains
    row, at = np.nonzero(chains.checks != NO_CHECK)
    actions = choices.of_slots(chains.checks[row, at])[:, :2]
    pairs, passing = np.unique(chains.game[row, None] * choices.size + actions, return_counts=True)
    game, action = np.divmod(pairs, max(choices.size, 1))
    # He gets round an airport that only some of them pass, so those count for less.
    worth = np.bincount(action, weights[game] * (passing / np.bincount(chains.game)[game]) ** 2, choices.size)
    wanted = np.flatnonzero(worth)
    wanted = wanted[np.lexsort((wanted != choices.site[wanted], -worth[wanted]))]
    return choices.filled(np.zeros(choices.size, bool), wanted)


def without_idle(known: Itineraries, taken: np.ndarray, share: np.ndarray) -> np.ndarray:
    """Drops each action that no known itinerary needs, from the smallest `share` up, and airports last."""
    choices, chains = known.choices, known.chains
    states, taken = choices.states(taken), np.append(taken, np.zeros(choices.size - len(taken), bool))
    least = np.full(len(known.games), np.inf)
    np.minimum.at(least, chains.game, chains.burden(states[chains.checks]))
    least *= 1 - 1e-12
    # Only an itinerary that could fall below its game's value can need anything.
    chains = chains[np.flatnonzero(chains.extreme(np.minimum, states, 0 * states) < least[chains.game])]
    taken, actions = np.append(taken, False), choices.of_slots(chains.checks)[..., :3]
    row, at, role = np.nonzero(taken[actions] & (chains.checks != NO_CHECK)[..., None])
    order = np.argsort(actions[row, at, role], kind="stable")
    row, touched = row[order], actions[row, at, role][order]
    tried = np.flatnonzero(taken[:-1] & choices.droppable)
    tried = tried[np.lexsort((share[tried], tried == choices.site[tried], choices.at_airports[tried]))]
    for action, start, end in zip(
        tried, *(np.searchsorted(touched, tried, side) for side in ("left", "right"))
    ):
        taken[action], rows = False, row[start:end]
        if len(rows):
            burden = chains.burden(states_of(taken, actions[rows]), rows)
            taken[action] = (burden < least[chains.game[rows]]).any()
    return taken[:-1] & taken[choices.site]
