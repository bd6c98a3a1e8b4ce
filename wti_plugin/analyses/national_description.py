"""What a national plan does: to each flow, to where the couriers fly, and to the neighbours."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..core.couriers import AdaptingCouriers, Couriers, Responses
from ..core.game import tidy
from ..core.monitor import Monitor
from ..core.national_results import (
    Displacement,
    FlowValues,
    HabitualTraffic,
    NationalOutcome,
    NationalRoadRisk,
    NationalYear,
    Relation,
    Touch,
    our_airports,
)
from ..core.plan import Plan
from ..core.results import Flow, RoadRisk, Solution
from ..core.rules import DESTINATION_KM, ORIGIN_KM
from ..core.years import starting_points
from .road_risk import SAFE_SHARE, with_road

# A flow counts as passing us if this share of its habitual couriers meet a check of ours.
LEAST_EXPOSURE = 0.01


def describe_national(
    flows: Sequence[Flow],
    couriers: Couriers,
    solution: Solution,
    budgets: Sequence[float | None],
    monitor: Monitor,
) -> NationalOutcome:
    game = couriers.games[0]
    network, constraints, plans = game.network, game.constraints, solution.plans
    before = flow_values(couriers, constraints.existing, monitor)
    years = tuple(
        NationalYear(
            number,
            budget,
            plan,
            start.existing,
            start.spend(network, plan),
            flow_values(couriers, plan, monitor),
        )
        for number, (budget, plan, start) in enumerate(
            zip(budgets, plans, starting_points(constraints, plans)), 1
        )
    )
    ours = our_airports(constraints, network, plans[0], budgets[0] is None)
    traffic = _traffic(couriers, ours, ours | plans[-1].acting(network), monitor)
    at_home = np.isin(network.territories, network.territories[ours])
    stops = [_airports_on(couriers, each.responses) for each in (before, years[-1].values)]
    passed, passes = ([bool(at_home[each].any()) for each in by_flow] for by_flow in stops)
    pushed_out = tuple(flow for flow in range(len(flows)) if passed[flow] and not passes[flow])
    exposed = traffic.exposure >= LEAST_EXPOSURE
    return NationalOutcome(
        flows,
        couriers,
        couriers.habitual.choice(monitor).habits,
        couriers.shares(monitor),
        solution,
        before,
        years,
        traffic,
        tuple(_relation(flow, at_home, passed[at] or exposed[at]) for at, flow in enumerate(flows)),
        tuple(
            Touch.ALL if liftable else Touch.HABITUAL if met else Touch.NONE
            for liftable, met in zip(_liftable(couriers, ours, before, monitor), exposed)
        ),
        _displacement(couriers, at_home, stops[0], stops[1], pushed_out),
        pushed_out,
        road_risk=_road_risk(couriers, plans[-1], before, years[-1].values, monitor),
    )


def flow_values(couriers: Couriers, plan: Plan, monitor: Monitor) -> FlowValues:
    habitual = couriers.with_share(1).values(plan, monitor)
    return FlowValues(couriers.adapting.responses(plan, monitor), habitual, couriers.values(plan, monitor))


def _traffic(couriers: Couriers, ours: np.ndarray, shown: np.ndarray, monitor: Monitor) -> HabitualTraffic:
    network, choice = couriers.games[0].network, couriers.habitual.choice(monitor)
    routes = np.flatnonzero(shown[network.routes.origin] | shown[network.routes.destination])
    by_route = np.full(len(network.routes), np.nan)
    by_route[routes], by_airport = choice.traffic(couriers.weights, routes, monitor)
    exits, arrivals = choice.by_leg(1.0 * ours[network.checks.owner])
    unmet = choice.mean_product(1.0 * (exits + arrivals == 0), np.arange(len(couriers.weights)), monitor)
    return HabitualTraffic(by_route, by_airport, ((1 - unmet) * choice.exists).clip(0, 1))


def _liftable(couriers: Couriers, ours: np.ndarray, before: FlowValues, monitor: Monitor) -> np.ndarray:
    """By flow, whether the best that we could do anywhere would cost those who adapt anything."""
    game = couriers.games[0]
    everything = Plan(*(~mask for mask in Plan.empty(game.network).all_masks)).at(game.network, ours)
    highest = couriers.adapting.responses(everything | game.constraints.existing, monitor).values
    return highest > before.adapting * (1 + 1e-10)


def _relation(flow: Flow, at_home: np.ndarray, passes: bool) -> Relation:
    starts, ends = (at_home[each.named].any() for each in (flow.corridor.start, flow.corridor.finish))
    if starts or ends:
        return Relation.WITHIN if starts and ends else Relation.FROM if starts else Relation.TO
    return Relation.THROUGH if passes else Relation.ELSEWHERE


def _airports_on(couriers: Couriers, responses: Responses) -> list[np.ndarray]:
    routes = couriers.games[0].network.routes
    flown = map(responses.of, range(len(couriers.weights)))
    return [np.append(routes.origin[each[0]], routes.destination[each]) for each in flown]


def _displacement(
    couriers: Couriers,
    at_home: np.ndarray,
    before: list[np.ndarray],
    after: list[np.ndarray],
    pushed_out: Sequence[int],
) -> tuple[Displacement, ...]:
    """The countries that gain most come first."""
    airports = couriers.games[0].network.airports
    names = np.where(airports.country == "", airports.code, airports.country)
    totals: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(3))
    for flow, weight in enumerate(couriers.weights):
        was, now = set(names[before[flow]]), set(names[after[flow]])
        for name in was | now:
            totals[name] += weight * np.array(
                [name in was, name in now, flow in pushed_out and name not in was]
            )
    acting = set(names[at_home])
    rows = [Displacement(name, name in acting, *map(tidy, each)) for name, each in totals.items()]
    return tuple(sorted(rows, key=lambda each: (each.before - each.after, -each.after, each.country)))


def _road_risk(
    couriers: Couriers, plan: Plan, before: FlowValues, after: FlowValues, monitor: Monitor
) -> NationalRoadRisk | None:
    """The worse end, if either loses much of the gain against those who adapt."""
    gains = couriers.weights * (after.adapting - before.adapting)
    lifted, risks = np.flatnonzero(gains > 1e-9 * couriers.weights * before.adapting).tolist(), []
    for quantity in (DESTINATION_KM, ORIGIN_KM):
        driving = {flow: game for flow in lifted if (game := with_road(couriers.games[flow], quantity))}
        if not driving:
            continue
        flows, drivers = list(driving), AdaptingCouriers(list(driving.values()))
        was, now = (
            drivers.responses(each, monitor) for each in (couriers.games[0].constraints.existing, plan)
        )
        lost = (gains[flows] - couriers.weights[flows] * (now.values - was.values).clip(0)).clip(0)
        kept = 1 - lost.sum() / gains[lifted].sum()
        for at in np.argsort(-lost, kind="stable")[: (lost > 0).sum() if kept < SAFE_SHARE else 0]:
            game = drivers.games[at]
            itinerary = game.describe(now.of(at), plan)
            road = itinerary.road_before if quantity is ORIGIN_KM else itinerary.road_after
            if road and road.km > getattr(couriers.games[0].rules, quantity.column):
                km, own = getattr(game.rules, quantity.column), 1 - lost[at] / gains[flows[at]]
                example = RoadRisk(quantity.name, km, itinerary, float(was.values[at]), float(own))
                risks.append(NationalRoadRisk(float(kept), flows[at], example))
                break
    return min(risks, key=lambda each: each.kept, default=None)
