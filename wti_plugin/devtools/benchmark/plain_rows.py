"""The covering program of the benchmark's baseline: the cheapest plan that lifts all itineraries to τ."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.corridor import NO_LEG
from ...core.enums import Model, State
from ...core.game import Game
from ...core.plan import Plan
from ...solvers.highs import MatrixProgram

_STATES = len(State)
# Each state's indicator as a multiple of T, N, F and W. That of NONE also has a constant 1.
_INDICATORS = np.array([[-1, 0, 0, 0], [1, -1, -1, 1], [0, 1, 0, -1], [0, 0, 1, -1], [0, 0, 0, 1]], float)


class Covering:
    """Columns are T and N by airport, F and W by flight, then π by airport.

    A flight's *levels* are its states in the order of rising detection.
    """

    def __init__(self, game: Game, budget: float) -> None:
        self.game, self.budget = game, budget
        graph, flights = game.graph, np.arange(len(game.routes))
        self._starts = np.cumsum([0, *[len(graph.airports)] * 2, *[len(flights)] * 2, len(graph.airports)])
        self._columns = np.column_stack([graph.head, graph.head, flights, flights]) + self._starts[:4]
        self._order = np.argsort(game.probabilities, axis=1, kind="stable")
        self._detection = np.take_along_axis(game.probabilities, self._order, axis=1)
        counts = (game.itineraries != NO_LEG).sum(axis=1)
        self._legs = [game.itineraries[counts == count, :count] for count in np.unique(counts)]
        self._tables = [self._tabulate(legs) for legs in self._legs]
        self._running_maxima = [_running_maximum(table) for table in self._tables]

        # "This flight is above this level", with one number for terms that say the same thing.
        every_flight, level = np.divmod(np.arange(len(flights) * _STATES), _STATES)
        above, constant = self._weighted(every_flight, np.arange(_STATES) > level[:, None])
        spans = zip(above.indptr, above.indptr[1:], constant)
        keys = [(tuple(above.indices[a:b]), tuple(above.data[a:b]), c) for a, b, c in spans]
        first: dict[object, int] = {}
        self._term = np.array([first.setdefault(key, at) for at, key in enumerate(keys)]).reshape(-1, _STATES)
        self._above = above, constant
        self._base = self._linking_and_budget()

    def tabulated_values(self) -> np.ndarray:
        values = np.concatenate([table.ravel() for table in self._tables])
        return np.unique(np.append(values[values < self.game.ceiling].round(11), self.game.ceiling))

    def program(self, floor: float) -> MatrixProgram:
        """For each maximal combination of levels below the floor, some flight must be higher."""
        program = self._base
        for legs, table in zip(self._legs, self._running_maxima):
            below = table < floor
            maximal = below.copy()
            for axis in range(1, below.ndim):
                np.moveaxis(maximal, axis, 0)[:-1] &= ~np.moveaxis(below, axis, 0)[1:]
            itinerary, *levels = np.nonzero(maximal)
            terms = np.unique(np.sort(self._term[legs[itinerary], np.column_stack(levels)]), axis=0)
            program = _with_some_term(program, terms, *self._above)
        return program if self.game.model is Model.PMM else self._with_potentials(program, floor)

    def plan(self, x: np.ndarray) -> Plan:
        plan, airports = self.game.constraints.existing.copy(), self.game.graph.airports
        taken = np.split(x > 0.5, self._starts[1:4])[:3]
        plan.trained[airports], plan.screened[airports], plan.flights[self.game.routes] = taken
        return plan

    def without_shortfalls(self, program: MatrixProgram, plan: Plan, floor: float) -> MatrixProgram:
        """Forbid a box of levels around each itinerary that the plan leaves short."""
        game = self.game
        level = (self._order == plan.states(game.network, game.routes)[:, None]).argmax(axis=1)
        if game.model is not Model.PMM:
            legs = np.searchsorted(game.routes, game.ranked(plan, 1)[0].routes)
            return _with_some_term(program, self._term[legs, level[legs]][None], *self._above)
        for legs, table in zip(self._legs, self._tables):
            short = np.flatnonzero(table[(np.arange(len(legs)), *level[legs].T)] < floor)
            if len(short):
                outside = np.concatenate([_outside_box(table[k] < floor, level[legs[k]]) for k in short])
                terms = np.arange(len(outside)).reshape(len(short), -1)
                program = _with_some_term(program, terms, *self._weighted(legs[short].ravel(), outside))
        return program

    def without_purchases(self, program: MatrixProgram, x: np.ndarray) -> MatrixProgram:
        """For a plan that overspends within the solver's tolerance."""
        bought = (x > 0.5) & (program.cost > 0)
        return _with_rows(program, -csr_matrix(bought, dtype=float), np.array([1 - bought.sum()]))

    def _tabulate(self, legs: np.ndarray) -> np.ndarray:
        """Each itinerary's value, with an axis for the level of each leg."""
        game, count = self.game, legs.shape[1]
        total, free = 0.0, 1.0
        for leg in range(count):
            routes = game.routes[legs[:, leg]].reshape(-1, *[1] * count)
            shape = [_STATES if axis == leg else 1 for axis in range(count)]
            p = self._detection[legs[:, leg]].reshape(-1, *shape)
            if game.model is Model.PMM:
                total = total + game.network.routes.fare[routes] + game.penalties(routes) * p * free
                free = free * (1 - p)
            else:
                total = total + game.lengths(routes, p)
        return game.value_of_length(total)

    def _weighted(self, flights: np.ndarray, by_level: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For each flight, a weighted sum of its levels' indicators: coefficients, and a constant."""
        by_state = np.zeros(by_level.shape)
        np.put_along_axis(by_state, self._order[flights], by_level, axis=1)
        return self._rows(self._columns[flights], by_state @ _INDICATORS), by_state[:, State.NONE]

    def _rows(self, columns: np.ndarray, coefficients: np.ndarray) -> csr_matrix:
        values = np.broadcast_to(coefficients, columns.shape).astype(float).ravel()
        starts = np.arange(len(columns) + 1) * columns.shape[1]
        rows = csr_matrix((values, columns.flatten(), starts), shape=(len(columns), self._starts[-1]))
        rows.eliminate_zeros()
        return rows

    def _linking_and_budget(self) -> MatrixProgram:
        game, starts = self.game, self._starts
        network, constraints, airports, routes = (
            game.network,
            game.constraints,
            game.graph.airports,
            game.routes,
        )
        place = np.concatenate([airports, airports, network.routes.destination[routes]])
        existing, costs = constraints.existing, network.airports
        owned = np.concatenate(
            [existing.trained[airports], existing.screened[airports], existing.flights[routes]]
        )
        prices = [
            costs.cost_training[airports],
            costs.cost_airport[airports],
            network.routes.cost_flight[routes],
        ]
        padding = (0, starts[-1] - starts[3])
        cost = np.pad(np.concatenate(prices) * ~owned, padding)
        spending = [cost] + [
            cost * np.pad(costs.country[place] == name, padding) for name in constraints.caps
        ]
        program = MatrixProgram(
            cost=cost,
            lower=np.pad(owned.astype(float), padding),
            upper=np.pad((owned | constraints.eligible[place]).astype(float), padding, constant_values=1),
            integer=np.arange(starts[-1]) < starts[3],
            matrix=csr_matrix(np.array(spending)),
            row_lower=np.full(len(spending), -np.inf),
            row_upper=np.array([self.budget, *constraints.caps.values()], float),
        )
        # The bounds already keep the indicators of NONE and BOTH from going negative.
        links = vstack([self._rows(self._columns, _INDICATORS[state]) for state in (1, 2, 3)])
        return _with_rows(program, links, np.zeros(links.shape[0]))

    def _with_potentials(self, program: MatrixProgram, floor: float) -> MatrixProgram:
        """πᵢ - πⱼ ≤ length(i, j) and π(origin) ≥ τ, scaled so that τ is 1000."""
        game, graph, pi = self.game, self.game.graph, self._starts[4]
        if floor <= 0:
            return program
        lengths = game.lengths(game.routes[:, None], self._detection) * (1000 / game.length_of_value(floor))
        length, constant = self._weighted(np.arange(len(game.routes)), lengths)
        drop = self._rows(pi + np.column_stack([graph.tail, graph.head]), np.array([1, -1]))
        lower, upper = program.lower.copy(), program.upper.copy()
        upper[pi:] = np.inf
        lower[pi + graph.origins], upper[pi + graph.destinations] = 1000, 0
        return replace(_with_rows(program, length - drop, -constant), lower=lower, upper=upper)


def _running_maximum(table: np.ndarray) -> np.ndarray:
    for axis in range(1, table.ndim):
        table = np.maximum.accumulate(table, axis=axis)
    return table


def _outside_box(below: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """By leg and level, what lies outside a box that is grown from `levels` while all of it is below."""
    box = [slice(level, level + 1) for level in levels]
    for _, leg, (down, up) in product(range(_STATES - 1), range(len(box)), [(1, 0), (0, 1)]):
        wider = [*box[:leg], slice(max(0, box[leg].start - down), box[leg].stop + up), *box[leg + 1 :]]
        if below[tuple(wider)].all():
            box = wider
    return np.array([[not side.start <= level < side.stop for level in range(_STATES)] for side in box])


def _with_some_term(
    program: MatrixProgram, terms: np.ndarray, rows: csr_matrix, constant: np.ndarray
) -> MatrixProgram:
    """For each row of `terms`, which index `rows` and `constant`, at least one term is 1."""
    starts = np.arange(len(terms) + 1) * terms.shape[1]
    chosen = csr_matrix((np.ones(terms.size), terms.ravel(), starts), shape=(len(terms), len(constant)))
    return _with_rows(program, chosen @ rows, 1 - chosen @ constant)


def _with_rows(program: MatrixProgram, rows: csr_matrix, lower: np.ndarray) -> MatrixProgram:
    return replace(
        program,
        matrix=vstack([program.matrix, rows], format="csr"),
        row_lower=np.append(program.row_lower, lower),
        row_upper=np.append(program.row_upper, np.full(len(lower), np.inf)),
    )
