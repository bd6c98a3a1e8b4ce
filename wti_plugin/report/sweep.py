"""The briefing for a budget sweep: how much is enough?"""

from __future__ import annotations

from collections.abc import Iterator

from ..analyses.near_ties import find_near_ties
from ..core.enums import Status
from ..core.language import format_percent, tr
from ..core.network import Network
from ..core.notation import format_money, side_by_side, told_apart
from ..core.results import Sweep, SweepPoint
from ..solvers.gap_tracker import with_gap_in_gain
from ..tables.alternatives import sweep_tables
from ..tables.output import TableSet
from .actions import actions_by_country
from .assumptions import Basis
from .budget_charts import parts_charts, response_chart, value_chart
from .context import Context
from .itineraries import itinerary_cells, itinerary_headings
from .key_figures import KeyFigure, actions_figure, changed_figure, spending_figure
from .leaks import leak_flags, round_trip_remark
from .markup import Element, Heading, HtmlTable, note, paragraph, share_bar, subheading
from .near_ties import near_tie_remark
from .page import Block, Page
from .plan_map import Traffic, plan_map
from .wording import (
    airport_name,
    budget_proof,
    city_and_code,
    country_name,
    exceeds,
    journey,
    status_flags,
    trip,
    way,
)

_SAFEST_SHOWN = 10


def sweep_page(sweep: Sweep, context: Context) -> Page:
    game, trafficker = sweep.game, sweep.game.trafficker
    unproven = [point for point in sweep.points if point.solution.status is not Status.OPTIMAL]
    flags = [] if sweep.complete else [tr("Cancelled: only the finished budgets are shown")]
    flags += leak_flags(point.leak for point in sweep.points)
    flags += status_flags(*(point.solution for point in unproven))
    timed_out = any(point.solution.status is Status.TIME_LIMIT for point in unproven)
    basis = Basis.of(game, list(_proof(sweep, unproven)), timed_out, flags)
    subject = f"{journey(game.corridor)} · {trafficker.label}"
    if not sweep.points:
        return Page(subject, tr("The sweep was cancelled before any budget was finished."), [], basis)

    highest = max(point.solution.objective for point in sweep.points)
    best, half = _first_to_reach(sweep, highest), _first_to_reach(sweep, (game.baseline + highest) / 2)
    plan, spent = best.solution.plan, format_money(best.solution.spent)
    gained = exceeds(highest, game.baseline)
    figures = [
        changed_figure(
            tr(trafficker.meaning.name),
            *told_apart(trafficker, before=_baseline(sweep, best), after=best.holds).values(),
        ),
        spending_figure(best.solution.spent, best.budget),
        actions_figure(plan - game.constraints.existing),
    ]
    if gained and not (best.leak or half.leak):
        reaching = tr("reaching {value}").format(value=trafficker.format(half.solution.objective))
        figures.insert(
            2, KeyFigure(tr("Half the gain or more for"), format_money(half.solution.spent), reaching)
        )
    caption = tr("The cheapest plan that reaches the sweep's highest value. It spends {spent}.").format(
        spent=spent
    )
    charts: list[Block] = [value_chart(sweep, best.budget, best.solution), response_chart(sweep)]
    if trafficker.meaning.counts_penalties:
        charts += parts_charts(sweep, context.penalty_sweeps)
    leaks = [best.leak] if best.leak else []
    traffic = Traffic(game.ranked(game.constraints.existing, 1), [best.choice], leaks=leaks)
    return Page(
        subject=subject,
        finding=_finding(sweep, best),
        summary=[
            *_summary(sweep, best),
            *near_tie_remark(game, None if best.leak else find_near_ties(game, plan)),
        ],
        basis=basis,
        figures=figures,
        map=plan_map(basis, plan, traffic, context, caption),
        actions=[paragraph(caption), *actions_by_country(basis, plan), *_safe_investments(sweep, context)],
        rerouting=_by_budget(sweep, best),
        charts=charts,
    )


def _first_to_reach(sweep: Sweep, value: float) -> SweepPoint:
    reaching = (point for point in sweep.points if not exceeds(value, point.solution.objective))
    return min(reaching, key=lambda point: point.solution.spent)


def _baseline(sweep: Sweep, point: SweepPoint) -> float:
    """What the value that the point `holds` is to be compared with."""
    return (sweep.game.anywhere if point.leak else sweep.game).baseline


def _finding(sweep: Sweep, best: SweepPoint) -> str:
    game, value, meaning = sweep.game, best.holds, sweep.game.trafficker.meaning
    baseline = _baseline(sweep, best)
    if best.leak and best.solution.spent:
        text = tr(meaning.raised if exceeds(value, baseline) else meaning.unchanged)
    elif not exceeds(value, baseline):
        text = tr("No plan found for budgets up to {budget} improves on today's {before}.")
    else:
        text = tr(meaning.raised if exceeds(game.ceiling, value) else meaning.enough)
    return text.format(
        spent=format_money(best.solution.spent),
        budget=format_money(sweep.points[-1].budget),
        **told_apart(game.trafficker, before=baseline, after=value),
    )


def _summary(sweep: Sweep, best: SweepPoint) -> Iterator[str]:
    game = sweep.game
    yield tr("Budgets compared: {count}, from {low} to {high}.").format(
        count=len(sweep.points),
        low=format_money(sweep.points[0].budget),
        high=format_money(sweep.points[-1].budget),
    )
    planned = side_by_side(game.trafficker, best.holds, best.solution.objective)(best.solution.objective)
    if best.leak and best.leak.is_round_trip:
        yield round_trip_remark(game.network, best.leak, planned)
        yield tr("The charts assume that he makes no such round trip.")
    elif best.leak:
        yield tr(
            "The charts assume that he keeps to the corridor, where this plan is worth {value}. Outside it "
            "he takes {itinerary}. To plan for that, let him use the whole network (SCOPE)."
        ).format(value=planned, itinerary=trip(game.network, best.leak))
    elif exceeds(game.ceiling, best.solution.objective):
        yield tr("A larger budget might do better, but never beyond {value}.").format(
            value=side_by_side(game.trafficker, best.solution.objective, game.ceiling)(game.ceiling)
        )
    else:
        yield tr("The limit is set by {itinerary}.").format(
            itinerary=way(game.network, game.capping_itinerary())
        )


def _shared_actions(network: Network, tables: TableSet) -> Iterator[tuple[float, float, str, str]]:
    """Each action's share of the plans, its first budget, its airport and its name."""
    airports = tables["OUTPUT_AIRPORTS"].rows()
    for row in airports:
        yield row["share"], row["min_budget"], row["code"], tr("Train")
    for row in airports:
        yield row["scr_share"], row["scr_budget"], row["code"], tr("Screen the airport")
        yield row["exit_share"], row["exit_bud"], row["code"], tr("Screen departures")
    for row in tables["OUTPUT_ROUTES"].rows():
        name = tr("Screen the flight to {code}, at departure").format(
            code=city_and_code(network, network.airport_index[row["destination"]])
        )
        yield row["exit_share"], row["exit_bud"], row["origin"], name
        name = tr("Screen the flight from {code}").format(
            code=city_and_code(network, network.airport_index[row["origin"]])
        )
        yield row["share"], row["min_budget"], row["destination"], name


def _safe_investments(sweep: Sweep, context: Context) -> list[Element]:
    network = sweep.game.network
    bought = (each for each in _shared_actions(network, context.tables or sweep_tables(sweep)) if each[0])
    safest = sorted(bought, key=lambda each: (-each[0], each[1]))[:_SAFEST_SHOWN]
    if not safest or len(sweep.points) < 2:
        return []
    table = HtmlTable(
        *(Heading(heading, numeric=False) for heading in (tr("Airport"), tr("Country"), tr("Action"))),
        Heading(tr("First chosen at a budget of")),
        Heading(tr("Share of plans")),
    )
    for share, first, code, action in safest:
        airport = network.airport_index[code]
        place = airport_name(network, airport), country_name(network.airports.country[airport])
        table.add([*place, action, format_money(first), share_bar(share, format_percent(share))])
    return [
        subheading(tr("Safe investments")),
        paragraph(tr("The new actions that most plans share are worth taking before the budget is settled.")),
        table.element(),
    ]


def _by_budget(sweep: Sweep, best: SweepPoint) -> list[Block]:
    """Neighbouring budgets with the same answer share a row."""
    runs: list[list[SweepPoint]] = []
    for point in sweep.points:
        if runs and _answer(runs[-1][0]) == _answer(point):
            runs[-1].append(point)
        else:
            runs.append([point])
    leaks = any(point.leak for point in sweep.points)
    table = HtmlTable(
        Heading(tr("Budget")),
        Heading(tr("Spent")),
        *itinerary_headings(sweep.game.trafficker.meaning.counts_penalties),
        *[Heading(tr("Value that holds"), rounded=True)] * leaks,
    )
    for run in runs:
        low, high = format_money(run[0].budget), format_money(run[-1].budget)
        budgets = low if low == high else tr("{low} to {high}").format(low=low, high=high)
        mark = "" if run[0].solution.status is Status.OPTIMAL else "* "
        cells = [
            mark + budgets,
            format_money(run[0].solution.spent),
            *itinerary_cells(run[0].choice, network=sweep.game.network),
            *[sweep.game.trafficker.format(run[0].holds)] * leaks,
        ]
        table.add(cells, "chosen" if best in run else "")
    blocks: list[Block] = [paragraph(tr("His best reply to each budget's plan.")), table.element()]
    solutions = [point.solution for point in sweep.points]
    reasons = status_flags(*solutions)
    if any(each.status is Status.TIME_LIMIT for each in solutions):
        reasons.insert(0, tr("Stopped at the time limit: not proven best"))
    blocks += [note(f"* {reason}") for reason in reasons]
    return blocks


def _answer(point: SweepPoint) -> tuple[object, ...]:
    return point.solution.spent, point.solution.status, point.choice


def _proof(sweep: Sweep, unproven: list[SweepPoint]) -> Iterator[str]:
    trafficker = sweep.game.trafficker
    yield tr("Plans proven optimal, and the cheapest of their value: {count} of {total}.").format(
        count=len(sweep.points) - len(unproven), total=len(sweep.points)
    )
    for point in unproven:
        if (solution := point.solution).status is not Status.TIME_LIMIT:
            message = budget_proof(
                solution, side_by_side(trafficker, solution.objective, solution.bound), sweep.game.baseline
            )
            yield tr("At a budget of {budget}: {message}").format(
                budget=format_money(point.budget), message=message
            )
            continue
        message = tr(
            "At {budget} the time ran out, with a plan worth {value} and a proven limit of {bound}."
        ).format(
            budget=format_money(point.budget),
            **told_apart(trafficker, value=point.solution.objective, bound=point.solution.bound),
        )
        yield with_gap_in_gain(message, solution.objective, solution.bound, sweep.game.baseline)
