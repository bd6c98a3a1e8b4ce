"""Rows for the caps on spending by country."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ..core.plan import affordable
from .actions import Actions, Role
from .scaled_costs import ScaledCosts


def cap_rows(
    actions: Actions, scaled: ScaledCosts, airports: np.ndarray
) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
    """For these airports' countries: a number that stands for each row, the rows, and their lower bounds.

    First comes each cap, then what it leaves for the flights at each of the airports' halls. The second kind
    follow from the first for a plan, but stop a fraction of an airport from hosting more than its fraction
    of flights.
    """
    network, caps = actions.network, actions.constraints.caps
    country, is_action = network.airports.country, actions.role != Role.NO_ACTION
    airports = np.array([at for at in np.unique(airports).tolist() if country[at] in caps], int)
    rows: list[tuple[int, np.ndarray, np.ndarray, float]] = []
    for territory, at in zip(*np.unique(network.territories[airports], return_index=True)):
        columns = np.flatnonzero(is_action & (country[actions.payer] == country[airports[at]]))
        limit = float(scaled.limit(caps[country[airports[at]]]))
        rows.append((territory, columns, -scaled.of(actions.cost[columns]), -limit))
    for hall in np.flatnonzero((actions.role == Role.N) & np.isin(actions.payer, airports)).tolist():
        trained, staffed = actions.training[hall], actions.hall == hall
        alone, both = (np.flatnonzero(staffed & (actions.role == role)) for role in (Role.A, Role.W))
        flights = ScaledCosts(actions.cost[alone])
        scaled_cost = flights.of(actions.cost[alone])
        # A hair more, as a difference can round to just below a whole number of flights.
        left = caps[country[actions.payer[hall]]] * (1 + 1e-12) - np.cumsum(actions.cost[[trained, hall]])
        room_alone, room_both = (min(max(flights.limit(each), -1), scaled_cost.sum()) for each in left)
        whose = len(country) + hall
        rows.append(
            (
                whose,
                np.append([trained, hall], alone),
                np.append([room_alone, -room_alone], -scaled_cost),
                0.0,
            )
        )
        rows.append((whose, np.append(hall, both), np.append(room_both, -scaled_cost), 0.0))
    if not rows:
        return np.empty(0, int), csr_matrix((0, actions.size)), np.empty(0)
    whose_rows, indices, values, lower = zip(*rows)
    ends = np.cumsum([0, *map(len, indices)])
    matrix = csr_matrix((np.concatenate(values), np.concatenate(indices), ends), (len(rows), actions.size))
    return np.array(whose_rows), matrix, np.array(lower)


def overspent(actions: Actions, bought: np.ndarray) -> np.ndarray:
    """Of the columns bought, those paid for by one country that passes its cap."""
    paid = bought[actions.cost[bought] > 0]
    countries, caps = actions.network.airports.country[actions.payer[paid]], actions.constraints.caps
    for country in sorted(caps.keys() & set(countries)):
        if not affordable(actions.cost[paid[countries == country]].sum(), caps[country]):
            return paid[countries == country]
    return paid[:0]
