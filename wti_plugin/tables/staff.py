"""A plan's weekly work, as columns of its airports."""

from __future__ import annotations

import numpy as np

from ..core.language import tr
from ..core.network import Network
from ..core.plan import Plan
from ..core.staffing import weekly_work
from .output import Column


def work_columns(network: Network, plan: Plan, airports: np.ndarray) -> list[Column]:
    """There are none if the network has no traffic."""
    if (work := weekly_work(network, plan)) is None:
        return []
    rates = work.rates.as_text()
    notes = [
        (rates + "; estimated traffic" * bool(work.estimated[at])) if work.team_hours[at] else None
        for at in airports
    ]
    return [
        Column("services", float, work.services[airports].round(2), tr("Services met a week")),
        Column("searched", float, work.searched[airports].round(2), tr("Passengers searched a week")),
        Column("team_hours", float, work.team_hours[airports].round(2), tr("Team hours a week")),
        Column("work_basis", str, notes, tr("What the weekly work assumes")),
    ]
