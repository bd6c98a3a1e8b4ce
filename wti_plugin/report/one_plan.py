"""The briefing for one plan: solved for a budget, solved for a target, or given."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..analyses.near_ties import NearTies, find_near_ties
from ..core.enums import Status
from ..core.language import tr
from ..core.notation import format_cost, format_money, side_by_side, told_apart, written
from ..core.results import Outcome, TargetOutcome
from ..core.traffickers.meanings import DETECTION
from ..tables.extent import Extent
from ..tables.plans import plan_tables
from .actions import actions_by_country, cooperation
from .assumptions import Basis
from .budget_charts import response_chart, value_chart
from .context import Context
from .itineraries import MOST_RANKS, itinerary_cells, itinerary_headings, options_chart
from .key_figures import KeyFigure, actions_figure, changed_figure, spending_figure
from .leaks import leak_caveats, leak_flags, round_trip_remark
from .markup import Element, Heading, HtmlTable, note, paragraph
from .near_ties import detection_range, near_tie_remark
from .page import Block, Page
from .plan_map import Traffic, plan_map
from .rules import road_risk_remark
from .wording import budget_proof, exceeds, journey, status_flags, trip, way


def outcome_page(outcome: Outcome, context: Context) -> Page:
    game, solution = outcome.game, outcome.solution
    flags = outcome_flags(outcome)
    if not solution.plan.untrained_screening(game.network).is_empty:
        flags.append(tr("Some screening has no effect without training"))
    basis = Basis.of(game, [_proof(outcome)], solution.status is Status.TIME_LIMIT, flags)
    charts: list[Block] = [options_chart(game.trafficker, outcome.before, outcome.after)]
    if context.curve and context.curve.points:
        budget = solution.spent if outcome.budget is None else outcome.budget
        charts += [value_chart(context.curve, budget, solution), response_chart(context.curve)]
    tables = context.tables or plan_tables(outcome)
    caption = tr("The plan's actions, and the trafficker's itinerary before and under it.")
    # With a leak, the corridor's ties are no longer his best.
    ties = None if outcome.leak else find_near_ties(game, solution.plan)
    return Page(
        subject=f"{journey(game.corridor)} · {game.trafficker.label}",
        finding=_finding(outcome),
        summary=[
            _response(outcome),
            *near_tie_remark(game, ties),
            *_remarks(outcome),
            *road_risk_remark(outcome),
        ],
        basis=basis,
        figures=_figures(outcome, ties),
        map=plan_map(
            basis, solution.plan, traffic(outcome), context, caption, extent=Extent.of_outcome(outcome)
        ),
        actions=[
            *actions_by_country(basis, solution.plan),
            *cooperation(basis, tables, outcome.baseline, solution.objective, _value_text(outcome)),
            *([] if basis.acts_alone else corridor_only_note(outcome)),
        ],
        rerouting=_rerouting(outcome),
        charts=charts,
    )


def target_page(result: TargetOutcome, context: Context) -> Page:
    outcome, trafficker = result.outcome, result.outcome.game.trafficker
    solution, page = outcome.solution, outcome_page(outcome, context)
    proven = solution.status is Status.OPTIMAL
    undercut = (
        result.reached and outcome.leak and exceeds(min(result.target, solution.objective), outcome.holds)
    )
    if undercut:
        finding = tr(
            "Spending {spent} reaches the target of {target} only on the ways planned for: by another, he "
            "holds the plan to {value}."
        )
    elif result.reached and (solution.plan - outcome.game.constraints.existing).is_empty:
        finding = tr("The target of {target} is already met, with no new spending.")
    elif result.reached and solution.status is Status.UNPROVEN:
        finding = tr("Spending {spent} reaches the target of {target} on every itinerary that was checked.")
    elif result.reached and not proven:
        finding = tr(
            "The cheapest plan found in the time allowed reaches the target of {target} for {spent}."
        )
    elif result.reached:
        finding = tr(trafficker.meaning.target_reached)
    elif proven or exceeds(result.target, solution.bound):
        finding = tr(
            "No budget reaches the target of {target}: the best plan found gets to {value}, for {spent}."
        )
    else:
        finding = tr("No plan reached the target of {target} in the time allowed: the best gets to {value}.")
    summary = list(page.summary)
    if result.capped_by:
        limit = tr("The limit is set by {itinerary}.")
        summary.insert(0, limit.format(itinerary=way(outcome.game.network, result.capped_by)))
    proof = page.basis.proof
    if result.reached and proven:
        proof = [tr("Proven: no cheaper plan reaches the target.")]
    elif result.reached and solution.status is Status.TIME_LIMIT:
        proof = [tr("The plan reaches the target, but the time ran out before it was proven the cheapest.")]
    elif proven:
        proof = [tr("Proven: no plan is worth more at any budget, and no equally good plan is cheaper.")]
    # The target is the user's own figure, so it loses no digit.
    units = result.target * (1 if trafficker.in_money else 100)
    is_round = abs(units - round(units)) < 1e-9 and units < 10_000
    with nullcontext() if is_round else written(round_costs=False, round_probabilities=False):
        values = told_apart(trafficker, target=result.target, value=outcome.holds)
    return replace(
        page,
        finding=finding.format(spent=format_money(solution.spent), **values),
        summary=summary,
        basis=replace(page.basis, proof=proof),
    )


def traffic(outcome: Outcome) -> Traffic:
    leaks = [outcome.leak] if _leaks(outcome) and outcome.leak else []
    drives = [outcome.road_risk.itinerary] if outcome.road_risk else []
    return Traffic(outcome.before[:1], outcome.after[:1], outcome.after[1:3], leaks, drives)


def baseline_that_holds(outcome: Outcome) -> float:
    """What `Outcome.holds` is to be compared with."""
    return outcome.baseline if outcome.baseline_anywhere is None else outcome.baseline_anywhere


def outcome_flags(outcome: Outcome) -> list[str]:
    flags = leak_flags([outcome.leak])
    flags += [tr("A short drive undoes much of the gain")] if outcome.road_risk else []
    return [*flags, *status_flags(outcome.solution)]


def corridor_only_note(outcome: Outcome) -> list[Element]:
    if not (_leaks(outcome) and any(role.country for role in outcome.countries)):
        return []
    return [note(caveat) for caveat in leak_caveats([outcome.leak])]


def _leaks(outcome: Outcome) -> bool:
    """Whether the solution's own figures overstate it."""
    return outcome.leak is not None and (outcome.leak.is_round_trip or not outcome.whole_network)


def _finding(outcome: Outcome) -> str:
    solution, trafficker = outcome.solution, outcome.game.trafficker
    before, after = baseline_that_holds(outcome), outcome.holds
    if exceeds(after, before):
        text = tr(trafficker.meaning.raised)
    elif exceeds(before, after):
        text = tr(
            "This plan costs {spent} and helps the trafficker: its value is {after}, down from {before}."
        )
    elif _leaks(outcome) and solution.spent:
        text = tr(trafficker.meaning.unchanged)
    elif solution.status is Status.TIME_LIMIT:
        text = tr("No plan that improves on today's {before} was found in the time allowed.")
    else:
        text = tr(
            trafficker.meaning.unchanged if outcome.budget is None else trafficker.meaning.beyond_budget
        )
    return text.format(
        spent=format_money(solution.spent),
        budget=format_money(outcome.budget or 0),
        **told_apart(trafficker, before=before, after=after),
    )


def _response(outcome: Outcome) -> str:
    before, after = (trip(outcome.game.network, each[0]) for each in (outcome.before, outcome.after))
    if outcome.leak and _leaks(outcome):
        values = told_apart(outcome.game.trafficker, value=outcome.solution.objective, holds=outcome.holds)
        if outcome.leak.is_round_trip:
            return round_trip_remark(outcome.game.network, outcome.leak, values["value"])
        return tr(
            "That is what holds once he leaves the corridor, by {itinerary}. Within it the plan is worth "
            "{value}. To plan for every way that he can take, let him use the whole network (SCOPE)."
        ).format(itinerary=trip(outcome.game.network, outcome.leak), **values)
    if before == after:
        return tr("The trafficker's best choice is still {itinerary}.").format(itinerary=after)
    return tr("The trafficker's best choice moves from {before} to {after}.").format(
        before=before, after=after
    )


def _remarks(outcome: Outcome) -> Iterator[str]:
    game, solution = outcome.game, outcome.solution
    if outcome.whole_network:
        yield tr("He was free to use the whole network, not only the corridor.")
    if outcome.pmm_value is not None:
        yield tr("Allowing that he can be caught only once (PMM), the plan is worth {value}.").format(
            value=format_cost(outcome.pmm_value)
        )
    if solution.status is Status.OPTIMAL and outcome.budget is not None and not outcome.leak:
        if not exceeds(game.ceiling, solution.objective):
            yield tr("No larger budget would do better.")
        elif exceeds(outcome.budget, solution.spent):
            yield tr("The remaining {amount} cannot buy any further gain.").format(
                amount=format_money(outcome.budget - solution.spent)
            )


def _figures(outcome: Outcome, ties: NearTies | None) -> list[KeyFigure]:
    game, solution, trafficker = outcome.game, outcome.solution, outcome.game.trafficker
    before, after = outcome.before[0], outcome.leak or outcome.after[0]
    if baseline_that_holds(outcome) != outcome.baseline:
        before = game.anywhere.ranked(game.constraints.existing, 1)[0]
    if trafficker.meaning.counts_penalties:
        second = changed_figure(
            tr("Chance of detection"),
            *told_apart(DETECTION, before=before.detection, after=after.detection).values(),
        )
    else:
        second = changed_figure(tr("Trafficker's fare"), *map(format_cost, (before.fare, after.fare)))
    first = changed_figure(
        tr(trafficker.meaning.name),
        *told_apart(trafficker, before=baseline_that_holds(outcome), after=outcome.holds).values(),
    )
    if ties and trafficker.meaning.counts_penalties:
        second = replace(second, value=detection_range(ties))
    elif ties:
        first = replace(first, value=detection_range(ties))
    return [
        first,
        second,
        spending_figure(solution.spent, outcome.budget),
        actions_figure(solution.plan - game.constraints.existing),
    ]


def _rerouting(outcome: Outcome) -> list[Block]:
    game, before, after = outcome.game, outcome.before[0], outcome.after[0]
    table = HtmlTable(
        Heading("", numeric=False), *itinerary_headings(game.trafficker.meaning.counts_penalties)
    )
    cells = partial(itinerary_cells, network=game.network)
    table.add([tr("His choice before the plan"), *cells(before)])
    if before.routes != after.routes:
        stayed = game.describe(np.array(before.routes), outcome.solution.plan)
        table.add([tr("The same, under the plan"), *cells(stayed)])
    table.add([tr("His choice under the plan"), *cells(after)], "chosen")
    for rank, itinerary in enumerate(outcome.after[1:MOST_RANKS], 2):
        table.add([tr("Choice {rank}").format(rank=rank), *cells(itinerary)])
    if outcome.leak:
        table.add([tr("A better way that the plan misses"), *cells(outcome.leak)], "chosen")
    if outcome.road_risk:
        table.add([tr("With a short drive"), *cells(outcome.road_risk.itinerary)])
    if not game.trafficker.reroutes:
        text = tr("This trafficker keeps to the lowest fare. One who adapts could avoid the plan altogether.")
    elif len(outcome.after) > 1 and not exceeds(outcome.after[1].value, after.value):
        text = tr("Under the plan several itineraries suit him equally, so he may take any of them.")
    else:
        text = tr("The plan is valued against his best reply, so any other choice is no better for him.")
    return [paragraph(text), table.element()]


def _proof(outcome: Outcome) -> str:
    if outcome.solution.status is Status.EVALUATED:
        return tr("The given plan was valued exactly. Better or cheaper plans may exist.")
    solution = outcome.solution
    return budget_proof(
        solution,
        side_by_side(outcome.game.trafficker, solution.objective, solution.bound),
        outcome.game.baseline,
    )


def _value_text(outcome: Outcome) -> Callable[[float], str]:
    return side_by_side(outcome.game.trafficker, outcome.baseline, outcome.solution.objective)
