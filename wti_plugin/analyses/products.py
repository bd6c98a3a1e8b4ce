"""What officers should look for on each screened flight: the products of the flows that may take it."""

from __future__ import annotations

import numpy as np

from ..core.monitor import Monitor
from ..core.national_results import NationalOutcome
from ..core.products import likeliest_products


def products_by_route(outcome: NationalOutcome, monitor: Monitor) -> dict[int, str]:
    """A flow counts by its habits and by its best responses alike, since nobody knows how many adapt."""
    routes = np.flatnonzero(np.any([year.plan.screened_flights for year in outcome.years], axis=0))
    if not (len(routes) and any(flow.product for flow in outcome.flows)):
        return {}
    use = outcome.couriers.habitual.choice(monitor).use(routes, monitor)
    responses = [each.responses for each in (outcome.before, *(year.values for year in outcome.years))]
    for flow in range(len(outcome.flows)):
        use[:, flow] += np.isin(routes, np.concatenate([each.of(flow) for each in responses]))
    return dict(zip(routes.tolist(), likeliest_products(outcome.flows, use)))
