"""Rows for the caps on spending by country."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, vstack

from .actions import Actions
from .prices import Prices


def country_spending(actions: Actions) -> tuple[csr_matrix, np.ndarray]:
    """What each column costs each capped country, and the caps."""
    countries = actions.network.airports.country[actions.payer]
    caps = sorted(actions.constraints.caps.items())
    rows = np.array([actions.cost * (countries == country) for country, _ in caps]).reshape(-1, actions.size)
    return csr_matrix(rows), np.array([cap for _, cap in caps], float)


def cap_rows(
    actions: Actions, prices: Prices, spending: csr_matrix, caps: np.ndarray
) -> tuple[csr_matrix, np.ndarray]:
    """Rows and their lower bounds: each cap, then what it leaves for the flights at each of its airports.

    The second kind follow from the first for a plan, but stop a share of an airport from hosting more than
    its share of flights.
    """
    rows, lower = [-spending / prices.unit], [-float(prices.limit(cap)) for cap in caps]
    for at, airport in enumerate(actions.airports):
        cap = actions.constraints.caps.get(actions.network.airports.country[airport])
        if cap is None:
            continue
        arriving = actions.of_route[actions.of_route[:, 0] == at]
        trained, screened = arriving[0, :2]
        costs = actions.cost[arriving[:, 2]]
        flights = Prices(costs)
        # A hair more, as a difference can round to just below a whole number of flights.
        left = cap * (1 + 1e-12) - np.cumsum(actions.cost[[trained, screened]])
        alone, both = (min(max(flights.limit(each), -1), flights.of_column.sum()) for each in left)
        for columns, values in (
            ([trained, screened, *arriving[:, 2]], [alone, -alone, *-flights.of_column]),
            ([screened, *arriving[:, 3]], [both, *-flights.of_column]),
        ):
            rows.append(csr_matrix((values, columns, [0, len(columns)]), (1, actions.size)))
            lower.append(0.0)
    return vstack(rows, format="csr"), np.array(lower)
