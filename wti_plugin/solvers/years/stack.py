"""One copy of the network for each year, so that a plan for all the years is a plan on the stack."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np

from ...core.checks import NO_CHECK
from ...core.network import Network
from ...core.plan import Constraints, Plan


class Stack:
    """With A airports, airport a of year y is y·A + a. Routes are numbered likewise."""

    def __init__(self, network: Network, constraints: Constraints, years: int) -> None:
        """The stack's `constraints` have no caps, since training bought in one year serves the next."""
        self.years, self.airports, self._routes = years, len(network.airports), len(network.routes)
        routes, shift = self._tiled(network.routes), np.repeat(np.arange(years), self._routes) * self.airports
        routes = replace(routes, origin=routes.origin + shift, destination=routes.destination + shift)
        self.network = Network(self._tiled(network.airports), routes)
        existing = self.joined([constraints.existing] * years)
        self.constraints = Constraints(np.tile(constraints.eligible, years), existing)

    def checks(self, checks: np.ndarray, year: int) -> np.ndarray:
        """The stack's numbers for one year's checks."""
        at_exit, route = np.divmod(checks, self._routes)
        return np.where(checks == NO_CHECK, NO_CHECK, (at_exit * self.years + year) * self._routes + route)

    def in_every_year(self, stacked_checks: np.ndarray) -> np.ndarray:
        at_exit, route = np.divmod(stacked_checks[stacked_checks != NO_CHECK], self.years * self._routes)
        checks = np.unique(at_exit * self._routes + route % self._routes)
        return np.concatenate([self.checks(checks, year) for year in range(self.years)])

    def joined(self, plans: Sequence[Plan]) -> Plan:
        return Plan(*map(np.concatenate, zip(*(plan.all_masks for plan in plans))))

    def split(self, plan: Plan) -> list[Plan]:
        return [Plan(*masks) for masks in zip(*(np.split(mask, self.years) for mask in plan.all_masks))]

    def _tiled(self, table: Any) -> Any:
        return replace(table, **{f.name: np.tile(getattr(table, f.name), self.years) for f in fields(table)})
