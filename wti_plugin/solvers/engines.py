"""Which engine takes a problem, and the one table of what each refuses."""

from __future__ import annotations

from collections.abc import Collection
from enum import Enum
from typing import Any, Callable, NamedTuple

import numpy as np

from ..core.checks import ACTIONS
from ..core.enums import Method, Model
from ..core.errors import UnsupportedError
from ..core.game import Game
from ..core.language import tr, tr_later
from ..core.traffickers import Additive, AddsUpPenalties, AvoidsDetection, Trafficker, WeighsPenalties
from .problem import Combine, Decisions, Objective

# Routes into the airports that can act. The largest country has under a third as many.
_WORLD_ARRIVALS = 20_000


class Engine(Enum):
    """Each is named for the module that holds its formulation."""

    PUBLISHED = "published.solve"
    ROSTER = "roster.search"
    YEARS = "years.search"
    COVERING = "covering.frontier"
    WEIGHTED = "weighted.search"
    SCENARIOS = "covering.scenario_generation"
    LEXIMIN = "leximin_heuristic"
    NATIONAL = "national.search"


def engine_for(objective: Objective, decisions: Decisions, method: Method, within_gap: bool) -> Engine:
    """Raises `UnsupportedError` if that engine cannot take the problem."""
    engine = _picked(objective, decisions, method, within_gap)
    require_supported(engine, objective, decisions)
    return engine


def require_supported(engine: Engine, objective: Objective, decisions: Decisions) -> None:
    for refusal in REFUSALS:
        if engine in refusal.engines and (found := refusal.finds(objective, decisions)):
            raise UnsupportedError(tr(refusal.reason).format(model=found, rules=found))


def needs_each_flow(objective: Objective, decisions: Decisions) -> bool:
    """Whether couriers who all adapt go to another engine, as one term for each flow.

    The national engine refuses some traffickers, and its simplex method is too slow for a world programme.
    """
    first = objective.terms[0] if objective.terms else None
    if not (first and objective.is_sum and decisions.duty_limits is None):
        return False
    if not all(term.couriers and not term.couriers.habit_shares.any() for term in objective.terms):
        return False
    arrivals = first.game.constraints.eligible[first.game.network.routes.destination].sum()
    fixed = not decisions.shares and decisions.teams is None
    refused = type(first.trafficker) not in (AvoidsDetection, AddsUpPenalties)
    return refused or bool(fixed and arrivals > _WORLD_ARRIVALS)


def _picked(objective: Objective, decisions: Decisions, method: Method, within_gap: bool) -> Engine:
    if method is not Method.FAST:
        return Engine.PUBLISHED
    if any(term.couriers for term in objective.terms):
        return Engine.NATIONAL
    if decisions.shares or decisions.teams is not None:
        return Engine.ROSTER
    if decisions.periods > 1:
        return Engine.YEARS
    if objective.is_sum:
        return Engine.COVERING if len(objective.terms) == 1 and not within_gap else Engine.WEIGHTED
    if objective.combine is Combine.MAXIMIN or any(t.scenario or t.scale != 1 for t in objective.terms):
        return Engine.SCENARIOS
    return Engine.LEXIMIN


class Refusal(NamedTuple):
    """`finds` gives something true if the problem is refused: the text for the reason's field, if any."""

    engines: Collection[Engine]
    finds: Callable[[Objective, Decisions], Any]
    reason: str


def _trafficker_who(test: Callable[[Trafficker], bool]) -> Callable[[Objective, Decisions], str]:
    return lambda objective, _: next((t.trafficker.name for t in objective.terms if test(t.trafficker)), "")


def _counts_as_pmm(trafficker: Trafficker) -> bool:
    kind = type(trafficker)
    return all(getattr(kind, each) is getattr(WeighsPenalties, each) for each in ("values", "highest"))


def _alike(one: Game, other: Game) -> bool:
    """Whether one plan means the same, and costs the same, in both."""

    def facts(game: Game) -> list[np.ndarray]:
        network, constraints = game.network, game.constraints
        ends = network.routes.origin, network.routes.destination, network.airports.country
        costs = (action.costs(network) for action in ACTIONS)
        return [*ends, *costs, constraints.eligible, *constraints.existing.all_masks]

    same = (a is b or np.array_equal(a, b) for a, b in zip(facts(one), facts(other)))
    return one.constraints.caps == other.constraints.caps and all(same)


_CUTTING = set(Engine) - {Engine.PUBLISHED, Engine.ROSTER}

# The first that applies is the one reported.
REFUSALS = (
    Refusal(
        set(Engine),
        lambda objective, _: not objective.terms,
        tr_later("Every corridor has a weight of 0, so there is no weighted sum to raise."),
    ),
    Refusal(
        set(Engine),
        lambda objective, _: not all(_alike(objective.terms[0].game, t.game) for t in objective.terms[1:]),
        tr_later("One plan can serve several games only if they have the same flights, costs and limits."),
    ),
    Refusal(
        set(Engine),
        lambda objective, decisions: not all(0 <= t.period < decisions.periods for t in objective.terms),
        tr_later("Every year that counts needs a budget."),
    ),
    Refusal(
        set(Engine) - {Engine.NATIONAL},
        lambda objective, _: objective.combine is Combine.WORST_OF_SUMS,
        tr_later("The worst of several sums cannot be raised, because no solver here gives a bound for it."),
    ),
    Refusal(
        {Engine.NATIONAL},
        lambda objective, _: objective.combine not in (Combine.SUM, Combine.WORST_OF_SUMS),
        tr_later(
            "A national plan raises the weighted sum of its flows. For the worst flow, plan for many "
            "corridors."
        ),
    ),
    Refusal(
        {Engine.NATIONAL},
        lambda objective, _: (rules := objective.terms[0].game.rules).exit_checks or not rules.whole_network,
        tr_later(
            "A national plan is made on the whole network, with checks at the border (BORDER_CHECKS) and not "
            "where he first boards (EXIT_CHECKS)."
        ),
    ),
    Refusal(
        {Engine.NATIONAL},
        _trafficker_who(lambda he: type(he) not in (AvoidsDetection, AddsUpPenalties)),
        tr_later(
            "Under {model}, a national plan can be made only for couriers who all adapt, and without "
            "scenarios or a timetable. Choose DMM or DJA, or set the share who keep their habits "
            "(HABIT_SHARE) to 0 and leave those out."
        ),
    ),
    Refusal(
        {Engine.PUBLISHED},
        lambda objective, decisions: (
            len(objective.terms) > 1
            or decisions.periods > 1
            or decisions.shares
            or decisions.teams is not None
        ),
        tr_later("The published formulations find a fixed plan for one corridor in one year, and no more."),
    ),
    Refusal(
        {Engine.PUBLISHED},
        lambda objective, _: not isinstance(model := objective.games[0].model, Model) and model.name,
        tr_later("The paper has no formulation for the trafficker '{model}'. Use the fast method."),
    ),
    Refusal(
        {Engine.PUBLISHED},
        lambda objective, _: "; ".join(objective.games[0].rules.beyond_the_paper),
        tr_later(
            "The published formulations keep to the paper's rules, and cannot take these: {rules}. "
            "Switch them off, or solve by the fast method."
        ),
    ),
    Refusal(
        _CUTTING,
        _trafficker_who(lambda he: not (isinstance(he, Additive) or _counts_as_pmm(he))),
        tr_later(
            "No solver can find a plan against the trafficker '{model}', because his value does not add up "
            "along an itinerary. A given plan can still be evaluated against him."
        ),
    ),
    Refusal(
        {Engine.ROSTER},
        _trafficker_who(lambda he: not he.reroutes),
        tr_later(
            "Under {model} the trafficker ignores the plan, so nothing is gained by being unpredictable. "
            "Choose DMM, PMM or DJA."
        ),
    ),
    Refusal(
        {Engine.ROSTER},
        # The cuts rest on the form of these three values, so a subclass will not do.
        _trafficker_who(lambda he: type(he) not in (AvoidsDetection, WeighsPenalties, AddsUpPenalties)),
        tr_later(
            "Shares can be found for DMM, PMM and DJA, but not for {model}. "
            "Given shares can still be evaluated against him."
        ),
    ),
    Refusal(
        {Engine.WEIGHTED, Engine.YEARS, Engine.ROSTER},
        lambda objective, _: len({term.trafficker.name for term in objective.terms}) > 1,
        tr_later("Sums and rosters need one kind of trafficker, because each kind has its own measure."),
    ),
    Refusal(
        {Engine.ROSTER},
        lambda _, decisions: decisions.periods > 1,
        tr_later(
            "A roster is planned for one year at a time, unless it is a national plan under DMM or DJA."
        ),
    ),
    Refusal(
        {Engine.ROSTER},
        lambda objective, _: not objective.is_sum and (objective.scales != 1).any(),
        tr_later("A roster compares its games in one unit, so it cannot raise the least share of gain kept."),
    ),
    Refusal(
        {Engine.YEARS},
        lambda objective, _: not objective.is_sum,
        tr_later("Over several years only a sum can be raised, because the years are bounded by their sum."),
    ),
)
