"""The budget constraints: each period's budget, and each country's cap in that period."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..core.network import Network
from ..core.plan import affordable
from .actions import Actions, Role
from .scaled_costs import ScaledCosts

NO_CAP = 0


class Budgets:
    """`amounts` has a row for each period: its budget, then each cap. Limits are numbered row by row."""

    def __init__(self, network: Network, caps: Mapping[str, float], budgets: Sequence[float]) -> None:
        countries = network.airports.country.tolist() if caps else []
        capped = {name: at for at, name in enumerate(dict.fromkeys(filter(caps.__contains__, countries)), 1)}
        # By airport, its country's column in `amounts`, or `NO_CAP`.
        self.cap_of = np.full(len(network.airports), NO_CAP)
        self.cap_of[: len(countries)] = [capped.get(name, NO_CAP) for name in countries]
        self.amounts = np.array([[budget, *(caps[name] for name in capped)] for budget in budgets], float)

    def charges(
        self,
        cost: np.ndarray,
        payer: np.ndarray,
        period: np.ndarray | int = 0,
        lasting: np.ndarray | None = None,
    ) -> csr_matrix:
        """By limit and column, what is paid, for columns of these costs, airports and periods.

        A `lasting` column means "bought by then", so the next period pays only for what it adds.
        """
        columns, (periods, width) = np.arange(len(cost)), self.amounts.shape
        period = np.broadcast_to(period, len(cost))
        if lasting is not None:
            credit = np.flatnonzero(lasting & (period + 1 < periods))
            columns, cost = np.append(columns, credit), np.append(cost, -cost[credit])
            period = np.append(period, period[credit] + 1)
        cap = self.cap_of[payer[columns]]
        capped = np.flatnonzero(cap != NO_CAP)
        places = (
            np.append(period * width, (period * width + cap)[capped]),
            np.append(columns, columns[capped]),
        )
        return csr_matrix((np.append(cost, cost[capped]), places), (self.amounts.size, len(payer)))

    def spent(self, spend: np.ndarray, payer: np.ndarray) -> np.ndarray:
        """One period's spending, as a row of `amounts`."""
        totals = np.bincount(self.cap_of[payer], spend, self.amounts.shape[1]).astype(float)
        totals[0] = spend.sum()
        return totals

    def in_units(self, scaled: ScaledCosts) -> np.ndarray:
        """`amounts` as limits on scaled costs."""
        return np.array([[scaled.limit(each) for each in row] for row in self.amounts.tolist()], float)

    def most_at(self) -> np.ndarray:
        """By airport, what it could spend in all, and a hair more for rounding."""
        in_all = self.amounts.sum(axis=0)
        return np.minimum(in_all[self.cap_of], in_all[0]) * (1 + 1e-12)

    def cap_rows(
        self, actions: Actions, scaled: ScaledCosts, airports: np.ndarray
    ) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
        """In one period, for these airports' countries: a number for each row, the rows, and their floors.

        First comes each cap, then what it leaves for the flights at each of the airports' sides. The second
        kind follow from the first for a plan, but stop a fraction of an airport from hosting more than that
        fraction of flights.
        """
        airports = np.unique(airports[self.cap_of[airports] != NO_CAP])
        caps = np.unique(self.cap_of[airports])
        rows: list[tuple[np.ndarray, np.ndarray]] = []
        sides = np.flatnonzero((actions.role == Role.N) & np.isin(actions.payer, airports))
        for side in sides.tolist():
            trained, staffed = actions.training[side], actions.side == side
            alone, both = (np.flatnonzero(staffed & (actions.role == role)) for role in (Role.A, Role.W))
            flights = ScaledCosts(actions.cost[alone])
            cost = flights.of(actions.cost[alone])
            # A hair more, as a difference can round to just below a whole number of flights.
            cap = self.amounts[0, self.cap_of[actions.payer[side]]] * (1 + 1e-12)
            left = cap - np.cumsum(actions.cost[[trained, side]])
            room_alone, room_both = (min(max(flights.limit(each), -1), cost.sum()) for each in left)
            rows.append((np.append([trained, side], alone), np.append([room_alone, -room_alone], -cost)))
            rows.append((np.append(side, both), np.append(room_both, -cost)))
        matrix = -self.charges(scaled.of(actions.cost), actions.payer)[caps]
        if rows:
            indices, values = zip(*rows)
            entries = np.concatenate(values), np.concatenate(indices), np.cumsum([0, *map(len, indices)])
            matrix = vstack([matrix, csr_matrix(entries, (len(rows), actions.size))], format="csr")
        whose = np.append(caps, self.amounts.size + sides.repeat(2))
        return whose, matrix, np.append(-self.in_units(scaled)[0, caps], np.zeros(len(rows)))

    def overspent(self, actions: Actions, bought: np.ndarray) -> np.ndarray:
        """Of the columns bought in one period, those paid for by one country that passes its cap."""
        paid = bought[actions.cost[bought] > 0]
        spent = self.spent(actions.cost[paid], actions.payer[paid])
        for cap in range(1, len(spent)):
            if not affordable(spent[cap], self.amounts[0, cap]):
                return paid[self.cap_of[actions.payer[paid]] == cap]
        return paid[:0]
