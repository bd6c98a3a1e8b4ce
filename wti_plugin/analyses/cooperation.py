"""Who must cooperate: each country's part in a plan, and what the plan is worth without it."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.monitor import Monitor
from ..core.network import Network
from ..core.plan import Constraints, Plan
from ..core.results import CountryRole


def country_roles(
    network: Network, constraints: Constraints, plan: Plan, value: Callable[[Plan], float], monitor: Monitor
) -> tuple[CountryRole, ...]:
    """The countries with new actions, those that the plan needs most first."""
    new, countries = plan - constraints.existing, network.airports.country
    roles = []
    for country in np.unique(countries[new.acting(network)]):
        monitor.check()
        own = new.at(network, countries == country)
        trained, screened, flights, *exits = (int(mask.sum()) for mask in own.all_masks)
        spend, without = own.cost(network), value(plan - own)
        roles.append(CountryRole(country, trained, screened, flights, spend, without, *exits))
    return tuple(sorted(roles, key=lambda role: (role.value_without, -role.spend, role.country)))
