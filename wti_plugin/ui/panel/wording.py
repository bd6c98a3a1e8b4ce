"""What the panel says about the plan on show. All of it is plain text."""

from __future__ import annotations

import numpy as np

from ...analyses.national_explanation import national_proof
from ...core.enums import Model
from ...core.itinerary import Itinerary
from ...core.language import format_number, format_percent, tr, trn
from ...core.network import Network
from ...core.notation import format_money, format_probability, told_apart
from ...core.plan import Plan, affordable
from ...core.precision import tidy, tolerance
from ...core.quantities import COSTS, PROBABILITIES
from ...core.results import RoadRisk
from ...core.roster import Roster
from ...core.staffing import is_costed
from ...report import national_lines
from ...report.staff import has_illustrative_costs
from .national_bench import NationalAnswer, NationalBench
from .session import Session
from .workbench import Answer, Workbench

_MOST_NAMED = 4


def traffickers() -> dict[Model, str]:
    """Each follows the words 'The trafficker'."""
    return {
        Model.PMM: tr("balances fares against penalties"),
        Model.DMM: tr("fears only being caught"),
        Model.NTM: tr("takes the cheapest route, whatever we do"),
        Model.DJA: tr("counts a penalty at every stop"),
    }


def airport_name(network: Network, at: int) -> str:
    airports = network.airports
    place = ", ".join(filter(None, (airports.city[at] or airports.name[at], airports.country[at])))
    return f"{airports.code[at]} ({place})" if place else airports.code[at]


def flight_name(network: Network, at: int) -> str:
    return " → ".join(
        airport_name(network, end[at]) for end in (network.routes.origin, network.routes.destination)
    )


def meaning(bench: Workbench) -> str:
    """Of the large figure."""
    name = tr(bench.game.trafficker.meaning.name)
    if not isinstance(bench, NationalBench):
        return name
    if len(bench.flows) > 1:
        name = tr("{value}, on the flows that we can touch").format(value=name)
    return tr("{value}, in the first year").format(value=name) if bench.later else name


def network_size(network: Network) -> str:
    return tr("Network: {airports} airports, {flights} flights").format(
        airports=format_number(len(network.airports)), flights=format_number(len(network.routes))
    )


def value_texts(bench: Workbench, answer: Answer) -> tuple[str, str]:
    """The plan's value, and what it is with no plan."""
    texts = told_apart(bench.game.trafficker, value=answer.value, baseline=bench.baseline.value)
    return texts["value"], tr("{baseline} with no plan").format(baseline=texts["baseline"])


def standing(session: Session, bench: Workbench, answer: Answer) -> str:
    """What the plan spends, and only as much about its quality as is proven."""
    budget, text = session.budget, bench.game.trafficker.format
    facts = {"spent": format_money(answer.spent), "budget": format_money(budget)}
    if answer.assured is not None:
        message = tr("Spends {spent}. He has too many routes to check, so it may be worth only {least}.")
        return message.format(least=text(answer.assured), **facts)
    if session.edited:
        best = session.step.setup.curve.proven_at(budget)
        if not affordable(answer.spent, budget):
            message = tr("Your plan spends {spent}, which is {excess} over the budget.")
            return message.format(excess=format_money(tidy(answer.spent - budget)), **facts)
        if best and best.value > answer.value + tolerance(answer.value):
            message = tr("Your plan spends {spent} of {budget}. The best plan reaches {best}.")
            return message.format(
                **told_apart(bench.game.trafficker, best=best.value, own=answer.value), **facts
            )
        return tr("Your plan spends {spent} of {budget}.").format(**facts)
    if answer is not session.settled:
        return tr("Spends {spent} of {budget}: the best found so far.").format(**facts)
    if isinstance(answer, NationalAnswer):
        spends = tr("Spends {spent} of {budget}.").format(**facts)
        # One that is not proven has a warning of its own.
        return (
            f"{spends} {national_proof(answer.result.answer)}" if answer.result and answer.proven else spends
        )
    if not answer.proven:
        message = tr("Spends {spent} of {budget}. The search ran out of time; no plan exceeds {bound}.")
        return message.format(bound=text(answer.solution.bound), **facts)
    if answer.at_ceiling:
        return tr("Optimal. Spends {spent} of {budget}, and more money cannot help.").format(**facts)
    return tr("Optimal. Spends {spent} of {budget}.").format(**facts)


def purchases(plan: Plan) -> str:
    if plan.is_empty:
        return tr("No action is taken.")
    message = tr("Airports trained: {trained}, screened: {screened}. Flights screened: {flights}.")
    if isinstance(plan, Roster) and (plan.shares % 1).any():
        message = tr("Airports trained: {trained}, screened: {screened}. Flights on the roster: {flights}.")
    return message.format(
        trained=format_number(plan.trained.sum()),
        screened=format_number(plan.screened_airports.sum()),
        flights=format_number(plan.screened_flights.sum()),
    )


def where_money_goes(bench: Workbench, plan: Plan) -> str:
    network = bench.game.network
    paid = (plan - bench.game.constraints.existing).spend_by_payer(network)
    payers = np.argsort(-paid, kind="stable")[: np.count_nonzero(paid)]
    airports = network.airports
    parts = [
        f"{airports.city[at]} {airports.code[at]}: {format_money(round(paid[at], 2))}".strip()
        for at in payers[:_MOST_NAMED]
    ]
    # A line breaks only between airports.
    parts = [each.replace(" ", "\N{NO-BREAK SPACE}") for each in parts]
    return "; ".join(parts + ["…"] * (len(payers) > _MOST_NAMED))


def couriers(bench: NationalBench, answer: NationalAnswer) -> str:
    """The plan's worth at either end of the slider, and for one flow the way of those who adapt."""
    trafficker, idle = bench.game.trafficker, bench.baseline
    lines = [
        message.format(**told_apart(trafficker, before=before, after=after))
        for message, before, after in (
            (tr("If all adapt: {before} → {after}."), idle.if_all_adapt, answer.if_all_adapt),
            (tr("If none do: {before} → {after}."), idle.if_none_adapt, answer.if_none_adapt),
        )
    ]
    if len(bench.flows) == 1:
        lines.append(his_route(bench.game.network, answer.replies[0]))
    return "\n".join(lines)


def findings(bench: NationalBench, answer: NationalAnswer) -> str:
    """Whom we can touch, who inherits them, and what the options add."""
    lines = [national_lines.reach(bench.outline)]
    if answer.result:
        outcome = answer.result.answer
        lines.append(national_lines.heirs(outcome))
        lines += national_lines.robustness(outcome.robustness) if outcome.robustness else ()
        for year in outcome.years[1:]:
            message = tr("Year {number}: spends {spent}.")
            lines += [
                message.format(number=year.number, spent=format_money(year.spent)),
                purchases(year.plan),
            ]
    return " ".join(filter(None, lines))


def his_route(network: Network, choice: Itinerary) -> str:
    message = tr("He flies {itinerary}, and is caught {chance} of the time.")
    lines = [message.format(itinerary=" → ".join(choice.codes), chance=format_probability(choice.detection))]
    for road, order in ((choice.road_before, 1), (choice.road_after, -1)):
        if road:
            start, end = (airport_name(network, at) for at in (road.end, road.airport)[::order])
            message = tr("He drives {km} km from {start} to {end}.")
            lines.append(message.format(km=format_number(road.km, ",.0f"), start=start, end=end))
    return " ".join(lines)


def last_change(session: Session, bench: Workbench) -> str:
    step = session.step
    if not (session.edited and step.edit and step.before and step.answer):
        return ""
    before, after = step.before, step.answer
    gain, spend = tidy(after.value - before.value), tidy(after.spent - before.spent)
    moved = int(after.replies[0].routes != before.replies[0].routes)
    if isinstance(before, NationalAnswer) and isinstance(after, NationalAnswer):
        moved = sum(was != now for was, now in zip(before.flown, after.flown))
        message = tr("{edit}: value {gain}, spending {spend}. Flows that reroute: {count}.")
    elif moved:
        message = tr("{edit}: value {gain}, spending {spend}. He reroutes.")
    else:
        message = tr("{edit}: value {gain}, spending {spend}. He keeps his route.")
    unchanged = abs(gain) <= tolerance(after.value)
    difference = bench.game.trafficker.meaning.format_difference(abs(gain))
    return message.format(
        edit=step.edit.text(bench.game.network),
        gain=tr("unchanged") if unchanged else _sign(gain) + difference,
        spend=signed_money(spend),
        count=format_number(moved),
    )


def road_note(bench: Workbench, risk: RoadRisk) -> str:
    road = risk.road
    return tr("If he drives {km} km and uses {code}, the plan keeps {kept} of its gain.").format(
        km=format_number(road.km, ",.0f"),
        code=airport_name(bench.game.network, road.airport),
        kept=format_percent(risk.kept),
    )


def assumed(bench: Workbench) -> str:
    """What the figures rest on that is not the user's own."""
    network, values, notes = bench.game.network, bench.study.values, []
    if network.illustrative:
        notes.append(tr("The network is illustrative."))
    elif network.as_of:
        notes.append(tr("The routes date from {date}.").format(date=network.as_of.partition("-")[0]))
    if is_costed(network):
        notes += [tr("Staff costs rest on illustrative rates.")] * has_illustrative_costs(network)
    elif any(values[each.column] == each.default for each in (*COSTS, *PROBABILITIES)):
        notes.append(tr("Default costs and chances of detection are illustrative."))
    if values["habit_share"]:
        notes.append(tr("The share who adapt is an assumption."))
    if bench.game.trafficker.in_money:
        if network.routes.fare_estimated.any() and not network.illustrative:
            notes.append(tr("Fares are estimates."))
        if not values["penalty_field"]:
            penalty = format_money(values["penalty"])
            notes.append(tr("The penalty is {penalty} everywhere.").format(penalty=penalty))
        elif not network.illustrative:
            notes.append(tr("Penalties are estimates."))
    return " ".join(notes)


def warnings_title(count: int) -> str:
    return trn("{count} note on the data", "{count} notes on the data", count).format(count=count)


def signed_money(amount: float) -> str:
    return _sign(amount) + format_money(abs(amount))


def _sign(amount: float) -> str:
    return "−" if amount < 0 else "+"
