"""The master program: decisions, flows' values and habitual values, with the cuts that tie them together."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.couriers import AdaptingCouriers, Couriers
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.required import required
from ..highs import OutOfTime
from ..itineraries import joined
from ..problem import Decisions, Objective, Term
from .contraction import AffordableCeilings, Contraction, Walks
from .habit_cuts import HabitCuts
from .ladders import HEIGHT
from .program import VIOLATION, Program
from .variables import Variables
from .walk_cuts import WalkCuts

# The most that any group could gain, in the program's unit.
SCALE = 1000.0
_WALKS_FOR_A_FLOW = 30
# Rounding can keep a cut broken however often it is added.
_MOST_ROUNDS = 300
# An empty plan would mislead, so a search with no plan yet may run this much over its time.
_GRACE_SECONDS = 2.0
Narrowed = dict[int, tuple[float, float]]


def _couriers(term: Term) -> Couriers:
    return required(term.couriers)


class Master:
    """Each group's score is at most `unit` times (`constants` + `profits` x)."""

    def __init__(self, objective: Objective, decisions: Decisions, monitor: Monitor) -> None:
        self._objective, self._monitor, self._periods = objective, monitor, decisions.periods
        terms, self.game = objective.terms, objective.terms[0].game
        self._group = np.unique([term.group for term in terms], return_inverse=True)[1]
        shares = [_couriers(term).shares(monitor) for term in terms]
        adapting = [_couriers(term).weights * (1 - each) for term, each in zip(terms, shares)]
        habitual = [_couriers(term).weights * each for term, each in zip(terms, shares)]
        self._contractions: dict[AdaptingCouriers, Contraction] = {
            _couriers(term).adapting: Contraction.of(_couriers(term).adapting, monitor)
            for term, weights in zip(terms, adapting)
            if weights.any()
        }
        self._flows = len(shares[0])
        self.program = Program(monitor)
        self._root_point: np.ndarray | None = None
        # Of the present objective. It holds even if the time ends among the rounds of cuts.
        self.root_bound = np.inf
        self.variables = Variables(self.program, self.game, self._checks_that_matter(), decisions)
        self.walks, floors = self._walk_cuts(adapting, decisions)
        self.habits: dict[tuple[int, bytes], HabitCuts] = {}
        entries: list[tuple[int, np.ndarray, np.ndarray]] = []
        self.constants = np.zeros(self._group.max() + 1)
        for at, (term, group, factor) in enumerate(zip(terms, self._group, objective.weights)):
            floor = 0.0
            if adapting[at].any():
                own = self._slice(_couriers(term).adapting)
                ladder, floor = self.walks.ladder[term.period, own], adapting[at] @ floors[own]
                ladder, weights = ladder[ladder >= 0], adapting[at][ladder >= 0]
                profit = factor * weights * self.walks.room[ladder] / HEIGHT
                entries.append((group, self.walks.ladders.value[ladder], profit))
            if total := habitual[at].sum():
                cuts = self._habit_cuts(_couriers(term), habitual[at] / total)
                floor += total * cuts.floor
                entries.append((group, cuts.column[[term.period]], np.array([factor * total * cuts.unit])))
            self.constants[group] += factor * (floor - term.offset)
        self.profits = np.zeros((len(self.constants), self.program.size))
        for group, columns, profits in entries:
            self.profits[group, columns] += profits
        self.unit = float((self.profits @ self.program.upper).max()) / SCALE or 1.0
        self.profits, self.constants = self.profits / self.unit, self.constants / self.unit

    @property
    def checks_interact(self) -> bool:
        """Whether itineraries often meet several of our checks. If not, the first cuts are all but exact."""
        network, checks = self.game.network, self.variables.checks
        countries = np.unique(network.territories[network.checks.owner[checks]])
        return len(countries) > 1 or self.game.rules.domestic_factor > 0

    def claims(self, x: np.ndarray) -> np.ndarray:
        """By group, its score as the program sees it."""
        return self.unit * (self.constants + self.profits @ x[: self.profits.shape[1]])

    def scores(self, plans: Sequence[Plan]) -> np.ndarray:
        """By group, from the exact evaluator."""
        objective = self._objective
        values = [_couriers(term).value(plans[term.period], self._monitor) for term in objective.terms]
        return np.bincount(self._group, objective.weights * (values - objective.offsets))

    def relax(self, narrowed: Narrowed, deadline: Deadline, cutoff: float = -np.inf) -> np.ndarray | None:
        """The program's best point under all known cuts. It stops early at a value of `cutoff` or less."""
        for _ in range(_MOST_ROUNDS):
            x = self.program.solve(narrowed, deadline)
            if x is not None and not narrowed:
                self._root_point, self.root_bound = x, float(self.program.profit @ x)
            if x is None or self.program.profit @ x <= cutoff:
                return x
            self.program.purge()
            if not self.variables.separate(x) + self.walks.separate(x):
                return x
        return self.program.solve(narrowed, deadline)

    def rounded_plans(self) -> list[Plan] | None:
        """For a search that is out of time, from the last point that no branching had narrowed."""
        with suppress(OutOfTime):
            if self._root_point is None or self.variables.separate(self._root_point):
                self.relax({}, Deadline(_GRACE_SECONDS))
        return None if self._root_point is None else self.variables.rounded(self._root_point)

    def search_network(self, x: np.ndarray) -> int:
        """Looks for itineraries that are worth less than the program claims. Returns how many are new."""
        claimed, variables, found = self.walks.values(x), self.variables, 0
        margin = self.walks.room * VIOLATION / HEIGHT
        limits = np.append(np.where(claimed > self.walks.floor + 10 * margin, claimed - margin, 0), 0)
        for couriers, contraction in self._contractions.items():
            game, own = couriers.games[0], self._slice(couriers)
            by_state = game.constraints.state_probabilities(game.network, variables.checks)
            for period in range(self._periods):
                if (below := limits[self.walks.ladder[period, own]]).any():
                    detection = contraction.reach.now.copy()
                    mixed = (variables.state_fractions(x, period)[:-1] * by_state).sum(axis=1)
                    detection[variables.checks] = mixed.clip(0, 1)
                    walks = contraction.walks_below(detection, below, _WALKS_FOR_A_FLOW, self._monitor)
                    found += self.walks.learn(replace(walks, game=walks.game + own.start))
        return found

    def cut_habits(self, x: np.ndarray) -> int:
        return sum(cuts.separate(x, range(self._periods)) for cuts in self.habits.values())

    def refine_shares(self, x: np.ndarray) -> int:
        """Gives a breakpoint to each share that a chord may flatter."""
        variables = self.variables
        columns = (
            variables.column[:, variables.on_flights].ravel() if self.habits else self.walks.flattered(x)
        )
        partly = columns[(x[columns] > VIOLATION) & (x[columns] < 1 - VIOLATION)]
        return sum(variables.add_breakpoint(column, float(x[column])) for column in partly.tolist())

    def _slice(self, couriers: AdaptingCouriers) -> slice:
        """Its flows' numbers among the games."""
        first = list(self._contractions).index(couriers) * self._flows
        return slice(first, first + self._flows)

    def _checks_that_matter(self) -> np.ndarray:
        """Ours, less those that no flow can meet."""
        network, rules, checks = self.game.network, self.game.rules, self.game.network.checks
        territory, games = network.territories, _couriers(self._objective.terms[0]).games
        abroad = territory[network.routes.origin] != territory[network.routes.destination]
        sources = territory[np.concatenate([game.corridor.origins for game in games])]
        exits = abroad & np.isin(territory[network.routes.origin], sources) & rules.border_checks
        met = np.concatenate([abroad | (rules.domestic_factor > 0), exits & (rules.exit_factor > 0)])
        return np.flatnonzero(met & self.game.constraints.eligible[checks.owner])

    def _walk_cuts(self, weights: list[np.ndarray], decisions: Decisions) -> tuple[WalkCuts, np.ndarray]:
        """And the floor of each game, whether it has a ladder or not."""
        floors = np.concatenate([np.zeros(0), *(each.floor for each in self._contractions.values())])
        tops = np.tile(floors, (self._periods, 1))
        counted, found = np.zeros(tops.shape, bool), []
        for term, weight in zip(self._objective.terms, weights):
            if weight.any():
                counted[term.period, self._slice(_couriers(term).adapting)] |= weight > 0
        for couriers, contraction in self._contractions.items():
            own, walks = self._slice(couriers), contraction.walks
            ceilings = AffordableCeilings(walks, couriers.games[0], decisions.shares)
            for period in range(self._periods):
                self._monitor.check()
                budgets = decisions.budgets[: period + 1]
                tops[period, own] = ceilings.within(budgets, contraction.floor, contraction.ceiling)
            found.append(replace(walks, game=walks.game + own.start))
        movable = counted & (tops > floors * (1 + 1e-11))
        ladder = np.where(movable, np.cumsum(movable).reshape(movable.shape) - 1, -1)
        cuts = WalkCuts(self.program, self.variables, ladder, floors[np.nonzero(movable)[1]], tops[movable])
        if found:
            every: Walks = joined(found)
            cuts.learn(every)
        return cuts, floors

    def _habit_cuts(self, couriers: Couriers, weights: np.ndarray) -> HabitCuts:
        key = id(couriers.habitual), weights.round(15).tobytes()
        if key not in self.habits:
            self.habits[key] = HabitCuts(
                self.program, self.variables, couriers.habitual, weights, self._monitor
            )
        return self.habits[key]
