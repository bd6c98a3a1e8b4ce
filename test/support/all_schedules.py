"""The best roll-out of a small game, from every order in which its airports could be trained."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np

from support.brute_force import AllPlans


def best_schedule(game, budgets, others=(), weights=(1,)):
    """The highest sum of the years' values, and the least that it costs. `others` count too."""
    airports, constraints = game.network.airports, game.constraints
    at_first = constraints.existing.trained
    open_to_training = frozenset(np.flatnonzero(constraints.eligible & ~at_first).tolist())

    @cache
    def screenings(trained, caps):
        mask = at_first | np.isin(np.arange(len(airports)), list(trained))
        fixed = replace(
            constraints,
            eligible=constraints.eligible & mask,
            existing=replace(constraints.existing, trained=mask),
            caps=dict(caps),
        )
        return AllPlans([replace(each, constraints=fixed) for each in (game, *others)])

    @cache
    def from_year(year, trained):
        if year == len(budgets):
            return 0.0, 0.0
        options, rest = [], open_to_training - trained
        for new in (list(each) for count in range(len(rest) + 1) for each in combinations(rest, count)):
            costs, countries = airports.cost_training[new], airports.country[new]
            caps = {name: cap - costs[countries == name].sum() for name, cap in constraints.caps.items()}
            if min([budgets[year] - costs.sum(), *caps.values()]) < -1e-9:
                continue
            now = trained | set(new)
            plans = screenings(now, tuple(caps.items()))
            value, spent = plans.best(budgets[year] - costs.sum(), np.array(weights) @ plans.values)
            later = from_year(year + 1, now)
            options.append((value + later[0], costs.sum() + spent + later[1]))
        top = max(options)[0]
        return top, min(spent for value, spent in options if value >= top - 1e-9 * max(1, top))

    return from_year(0, frozenset())
