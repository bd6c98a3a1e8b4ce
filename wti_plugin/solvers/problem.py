"""What every question asks of a solver: an objective made of terms, and the decisions that may raise it.

It is a bilevel program. Enforcement leads with a plan x, and in each term's game the trafficker follows with
his best response, which gives that game its value v(x). The objective combines those values.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..core.couriers import Couriers
from ..core.game import Game, tidy, tolerance, trafficker_of
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.plan import Constraints, Plan
from ..core.precision import decimals
from ..core.required import required
from ..core.roster import TeamLimits
from ..core.scenarios import Scenario
from ..core.traffickers import Trafficker


class Combine(Enum):
    """How the terms' scores make one objective. Among equally good plans the cheapest wins."""

    SUM = "the weighted sum"
    LEXIMIN = "the worst, then the next worst, and so on"
    # No tie is broken, not even by cost.
    MAXIMIN = "the worst alone"
    WORST_OF_SUMS = "the worst of each group's weighted sum"


@dataclass(frozen=True, eq=False)
class Term:
    """One game in one period. Its score is (value − `offset`) / `scale`, and in a sum `weight` times that."""

    game: Game
    period: int = 0
    weight: float = 1.0
    offset: float = 0.0
    scale: float = 1.0
    # Which sum it belongs to, for `WORST_OF_SUMS`.
    group: int = 0
    # Applied to `game` only on demand, since there may be thousands and each takes megabytes.
    scenario: Scenario | None = None
    # If it is known that no plan within the budget is worth more.
    ceiling: float = math.inf
    # Many flows at once, in place of `game`, which is then the first. The value is their weighted sum.
    couriers: Couriers | None = None

    def value(self, game: Game, plan: Plan) -> float:
        """`game` is the one `played`."""
        return self.couriers.value(plan) if self.couriers else game.value(plan)

    def played(self) -> Game:
        return self.scenario.applied_to(self.game) if self.scenario else self.game

    @property
    def trafficker(self) -> Trafficker:
        model = self.scenario.model if self.scenario else None
        return self.game.trafficker if model is None else trafficker_of(model)


@dataclass(frozen=True, eq=False)
class Objective:
    """The games share their airports, flights, costs and constraints. Their other numbers may differ."""

    terms: Sequence[Term]
    combine: Combine = Combine.SUM

    @staticmethod
    def of(game: Game) -> Objective:
        """The game's own value."""
        return Objective([Term(game)])

    @cached_property
    def games(self) -> list[Game]:
        return [term.played() for term in self.terms]

    @property
    def constraints(self) -> Constraints:
        return self.terms[0].game.constraints

    @property
    def is_sum(self) -> bool:
        return self.combine is Combine.SUM

    @cached_property
    def offsets(self) -> np.ndarray:
        return np.array([term.offset for term in self.terms], float)

    @cached_property
    def scales(self) -> np.ndarray:
        return np.array([term.scale for term in self.terms], float)

    @cached_property
    def weights(self) -> np.ndarray:
        """What a unit of each game's value adds to a sum."""
        return np.array([term.weight for term in self.terms], float) / self.scales

    @property
    def total_weight(self) -> float:
        return float(self.weights.sum()) if self.is_sum else 1.0

    @cached_property
    def ceilings(self) -> np.ndarray:
        """By term, a value that no plan passes."""
        return np.array([t.ceiling if t.ceiling < math.inf else t.played().ceiling for t in self.terms])

    def values(self, *plans: Plan) -> np.ndarray:
        """By term, from the exact evaluator. Give a plan for each period."""
        return np.array([term.value(game, plans[term.period]) for term, game in zip(self.terms, self.games)])

    def scores(self, values: Sequence[float] | np.ndarray) -> np.ndarray:
        """By term, before any weight."""
        return (np.asarray(values) - self.offsets) / self.scales

    def score(self, values: np.ndarray) -> float:
        if self.is_sum:
            return float(self.weights @ (values - self.offsets))
        if self.combine is Combine.WORST_OF_SUMS:
            group = np.unique([term.group for term in self.terms], return_inverse=True)[1]
            return float(np.bincount(group, self.weights * (values - self.offsets)).min())
        return float(self.scores(values).min())

    def reported(self, values: np.ndarray) -> float:
        """`score` without the noise that taking offsets away leaves, whatever the size of the values."""
        size = self.total_weight * float(np.abs(values / self.scales).max())
        return tidy(round(self.score(values), decimals(size, 12)))

    def tolerance(self, score: float) -> float:
        """One term's scores are the same if they are this close to `score`."""
        return max(tolerance(abs(score) * term.scale + term.offset) / term.scale for term in self.terms)

    def counted(self) -> Objective:
        """Without the terms that a weight of 0 leaves out."""
        kept = [term for term in self.terms if term.weight or not self.is_sum]
        return self if len(kept) == len(self.terms) else Objective(kept, self.combine)

    def by_flow(self, monitor: Monitor) -> Objective:
        """For couriers who all adapt: a term for each flow that a plan can change, scored by its gain."""
        terms = []
        for term in self.terms:
            couriers = required(term.couriers)
            own: list[Term] = []
            for flow, (game, weight) in enumerate(zip(couriers.games, couriers.weights)):
                monitor.check()
                if weight and (game.floor < game.ceiling or (not own and flow == couriers.weights.argmax())):
                    own.append(
                        replace(
                            term, game=game, weight=term.weight * weight, offset=game.baseline, couriers=None
                        )
                    )
            terms += own
        return Objective(terms, self.combine)

    def under(self, constraints: Constraints) -> Objective:
        """Terms that shared a game still do."""
        games = {term.game: replace(term.game, constraints=constraints) for term in self.terms}
        return Objective([replace(term, game=games[term.game]) for term in self.terms], self.combine)


@dataclass(frozen=True, eq=False)
class Decisions:
    """What may be bought. Where enforcement may act, and what is in place, are the games' `Constraints`."""

    # One for each period. Training is paid once and lasts, and screening in each period that it runs.
    budgets: Sequence[float]
    # By country, for each period, in place of the games' own.
    caps: Mapping[str, float] | None = None
    # By airport, how many flights it can screen on a day.
    teams: np.ndarray | None = None
    # Whether a flight may be screened on a share of days, and not only on all or none.
    shares: bool = False
    # From a timetable: the teams on duty at once, in place of `teams`.
    duty_limits: TeamLimits | None = None

    def team_limits(self, network: Network) -> TeamLimits | None:
        return self.duty_limits or (None if self.teams is None else TeamLimits.by_day(network, self.teams))

    @property
    def periods(self) -> int:
        return len(self.budgets)


def leximin_better(scores: np.ndarray, others: np.ndarray, margin: float) -> bool:
    """Whether `scores` win at the first rank, from the worst up, at which the two differ by `margin`."""
    lead = np.sort(scores) - np.sort(others)
    return bool((lead[np.abs(lead) > margin][:1] > 0).any())
