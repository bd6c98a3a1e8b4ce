"""What the user must be told of a national plan: how far it is proven, and why it is empty or weak."""

from __future__ import annotations

import numpy as np

from ..core.couriers import AdaptingCouriers
from ..core.enums import Status
from ..core.habit_quantities import HABIT_SHARE
from ..core.language import format_number, format_percent, tr, trn
from ..core.monitor import Monitor
from ..core.national_results import NationalOutcome, NationalRoadRisk, Relation, Touch
from ..core.notation import format_money
from ..core.notices import Concern, Notice, leak_notice
from ..core.plan import affordable
from ..core.rules import ORIGIN_KM
from ..data.values import examples
from ..solvers.gap_tracker import format_gap
from .robust import warn_of_idle_scenarios


def warn_of_flows(outcome: NationalOutcome, monitor: Monitor) -> None:
    """For a plan that was found, and for one that was given."""
    if len(lacking := np.flatnonzero(outcome.habit_shares < outcome.couriers.habit_shares)):
        message = trn(
            "{count} flow needs a road to reach any flight, so it has no habits, and all its couriers adapt: "
            "{examples}",
            "{count} flows need a road to reach any flight, so they have no habits, and all their couriers "
            "adapt: {examples}",
            len(lacking),
        )
        names = examples(outcome.flows[at].corridor.places for at in lacking)
        monitor.warn(message.format(count=format_number(len(lacking)), examples=names), Concern.INPUT)
    if outcome.road_risk:
        monitor.warn(_road_warning(outcome, outcome.road_risk))


def warn_of_leaks(outcome: NationalOutcome, monitor: Monitor) -> None:
    """For a given plan that was valued within the flows' corridors."""
    if outcome.games[0].rules.whole_network or not outcome.trafficker.reroutes:
        return
    last, free = outcome.years[-1], AdaptingCouriers([game.opened for game in outcome.games])
    lower = free.responses(last.plan, monitor).values < last.values.adapting * (1 - 1e-9)
    if len(leaking := np.flatnonzero(lower & (outcome.habit_shares < 1))):
        message = trn(
            "On {count} flow, couriers who adapt do better by leaving the corridor, so the plan is worth "
            "less than is shown. To count that, let them use the whole network (SCOPE): {examples}",
            "On {count} flows, couriers who adapt do better by leaving the corridor, so the plan is worth "
            "less than is shown. To count that, let them use the whole network (SCOPE): {examples}",
            len(leaking),
        )
        names = examples(outcome.flows[at].corridor.places for at in leaking)
        monitor.warn(leak_notice(message.format(count=format_number(len(leaking)), examples=names)))


def explain_national(outcome: NationalOutcome, monitor: Monitor) -> None:
    proof, status = national_proof(outcome), outcome.solution.status
    if status in (Status.TIME_LIMIT, Status.UNPROVEN):
        monitor.warn(
            proof,
            *((Concern.TIME_LIMIT, "time_limit") if status is Status.TIME_LIMIT else (Concern.UNPROVEN,)),
        )
    else:
        monitor.info(proof)
    if status is not Status.TIME_LIMIT and (reason := _why_weak(outcome)):
        monitor.warn(reason)
    if robustness := outcome.robustness:
        idle = [each.scenario.name for each in robustness.scenarios if each.kept is None]
        warn_of_idle_scenarios(idle, monitor)
        if not all(each.proven for each in robustness.measurements):
            message = tr("The time ran out before the worth of measuring each unknown was proven.")
            monitor.warn(message, Concern.TIME_LIMIT, "time_limit")


def national_proof(outcome: NationalOutcome) -> str:
    status, gap = outcome.solution.status, outcome.gap
    if status is Status.OPTIMAL:
        return tr(
            "Proven optimal: no plan within the budget does better, and no equally good plan is cheaper."
        )
    if status is Status.UNPROVEN:
        return tr(
            "There were too many itineraries to check them all, so the plan may gain less than is shown."
        )
    if gap == 0:
        return tr("No plan within the budget gains more than this one, but a cheaper plan may be as good.")
    if np.isinf(gap):
        return tr("The time limit was reached before any plan that gains was found. Allow more time.")
    if status is Status.WITHIN_GAP:
        message = tr("It is proven that no plan within the budget gains over {gap} more than this one.")
    else:
        message = tr(
            "The time limit was reached. Another plan within the budget may gain up to {gap} more than this "
            "one. A longer time limit may narrow that."
        )
    return message.format(gap=format_gap(gap))


def _why_weak(outcome: NationalOutcome) -> Notice | None:
    """The first cause that applies, with its remedy."""
    network, constraints, rules = outcome.network, outcome.constraints, outcome.games[0].rules
    budgets = [year.budget or 0.0 for year in outcome.years]
    empty, touches = all(year.new.is_empty for year in outcome.years), set(outcome.touches)
    cheapest = (network.airports.cost_training * ~constraints.existing.trained)[constraints.eligible].min(
        initial=np.inf
    )
    if Relation.FROM in outcome.relations and not rules.checks_departures:
        message = tr(
            "Flows that start in your country are not checked as they leave it. Turn on checks at the border."
        )
        return Notice(message, Concern.SETTING, "border_checks", True)
    if empty and touches == {Touch.NONE}:
        message = tr(
            "The plan is empty, because no flow meets a check at your airports. Add flows to, from or "
            "through your country, or act together with another country."
        )
        return Notice(message, Concern.OUT_OF_REACH, "corridors")
    if empty and np.isfinite(cheapest) and not affordable(cheapest, max(budgets)):
        message = tr(
            "The plan is empty, because training the cheapest airport costs {cost}, which is over the budget."
        )
        remedy = ("budget", float(cheapest)) if len(budgets) == 1 else ("budgets",)
        return Notice(message.format(cost=format_money(cheapest)), Concern.OUT_OF_REACH, *remedy)
    if empty and not outcome.habit_shares.any():
        if Touch.ALL in touches:
            message = tr(
                "The plan is empty, because the budget cannot cover every way through your airports, and "
                "couriers who adapt take the one left open. Raise the budget, or plan for couriers who keep "
                "their habits too."
            )
        else:
            message = tr(
                "The plan is empty, because couriers who adapt can fly round your country at no loss. Plan "
                "for couriers who keep their habits too, or act together with another country."
            )
        return Notice(message, Concern.OUT_OF_REACH, HABIT_SHARE.column, HABIT_SHARE.default)
    if empty:
        message = tr(
            "The plan is empty, because nothing that the budget and the caps allow would raise detection."
        )
        return Notice(message, Concern.OUT_OF_REACH, "budget")
    if (
        outcome.if_all_adapt > outcome.baseline_if_all_adapt * (1 + 1e-10)
        or (outcome.habit_shares == 1).all()
    ):
        return None
    if Touch.ALL in touches:
        message = tr(
            "This plan gains nothing against couriers who adapt, because it leaves them a way that is as "
            "good. To close such ways first, lower the share who keep their habits."
        )
        return Notice(message, Concern.OUT_OF_REACH, HABIT_SHARE.column, 0.0)
    message = tr(
        "This plan gains nothing against couriers who adapt, because they can fly round your country at no "
        "loss. Only acting together with another country can change that."
    )
    return Notice(message, Concern.OUT_OF_REACH, "country")


def _road_warning(outcome: NationalOutcome, risk: NationalRoadRisk) -> Notice:
    example, airports = risk.example, outcome.network.airports
    road = example.road

    def place(at: int) -> str:
        return ", ".join(filter(None, (airports.city[at] or airports.code[at], airports.country[at])))

    if example.parameter == ORIGIN_KM.name:
        message = tr(
            "A short drive undoes much of the gain against couriers who adapt: {kept} of it is left. For "
            "example, they drive {km} km from {end} to {airport} and board there. To plan for that, allow "
            "{radius} km of road to the first airport."
        )
    else:
        message = tr(
            "A short drive undoes much of the gain against couriers who adapt: {kept} of it is left. For "
            "example, they land at {airport} and drive {km} km to {end}. To plan for that, allow {radius} "
            "km of road from the last airport."
        )
    text = message.format(
        kept=format_percent(risk.kept),
        km=format_number(road.km, ",.0f"),
        end=place(road.end),
        airport=place(road.airport),
        radius=format_number(example.km, ",.0f"),
    )
    return Notice(text, Concern.ROAD, example.parameter.lower(), example.km)
