"""From a request to the flows and their couriers, for a national plan and for a plan that is given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..analyses.national import couriers_of
from ..core.couriers import Couriers
from ..core.habits import USUAL_SEATS, Habits
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.notices import Concern
from ..core.results import Flow
from ..data.corridors import with_own_habits
from ..data.network_input import NetworkInput
from .request import Request
from .settings.declared import CORRIDORS, HABIT_SHARE, HABITS, SEATS_FIELD


def read_couriers(request: Request, opened: bool = False) -> tuple[Sequence[Flow], Couriers]:
    """Two ends are one flow, with a weight of 1. If `opened`, the flows may leave their corridors."""
    if request.over_corridors:
        flows = with_own_habits(request.flows(), request[CORRIDORS], request.monitor)
    else:
        flows = [Flow(request.game().corridor)]
    if opened:
        flows = [replace(flow, corridor=flow.corridor.opened) for flow in flows]
    stop, km, seats = (request[each] for each in HABITS)
    habits = Habits(stop, km, seats, read_seats(request.problem.source, request.monitor) if seats else None)
    return flows, couriers_of(flows, request.model, request.problem.constraints, habits, request[HABIT_SHARE])


def read_seats(source: NetworkInput, monitor: Monitor) -> np.ndarray | None:
    """The seats a week by route, as habits take them."""
    if source.weekly_seats is None:
        if source.unused_seats:
            message = tr(
                "The field '{field}' of '{layer}' is not used, so couriers' habits take all routes to be "
                "equally busy. To use it, choose it as '{label}'."
            ).format(field=source.unused_seats, layer=source.routes_name, label=SEATS_FIELD.label)
            monitor.warn(message, Concern.SETTING, SEATS_FIELD.keyword, source.unused_seats)
        return None
    if count := int(np.isnan(source.weekly_seats).sum()):
        message = trn(
            "{count} route in '{layer}' has no number of seats, so it counts as {seats} a week.",
            "{count} routes in '{layer}' have no number of seats, so they count as {seats} a week.",
            count,
        ).format(count=format_number(count), layer=source.routes_name, seats=format_number(int(USUAL_SEATS)))
        monitor.warn(message, Concern.INPUT)
    return np.nan_to_num(source.weekly_seats, nan=USUAL_SEATS)
