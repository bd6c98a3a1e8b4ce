"""The briefing for a comparison of models: what if we have misjudged the trafficker?"""

from __future__ import annotations

from dataclasses import replace
from operator import attrgetter

import numpy as np
from matplotlib.figure import Figure

from ..analyses.near_ties import find_near_ties
from ..cartography import palette
from ..core.enums import Model, Status
from ..core.language import tr, tr_later
from ..core.notation import format_money, format_probability, side_by_side, told_apart
from ..core.results import Comparison, Matchup, Outcome
from ..core.traffickers.meanings import COST, DETECTION
from ..tables.extent import Extent
from ..tables.plans import plan_tables
from .actions import actions_by_country, cooperation
from .assumptions import Basis
from .context import Context
from .itineraries import FARE, itinerary_cells, itinerary_headings
from .key_figures import KeyFigure, actions_figure, changed_figure, spending_figure
from .legend import Fill
from .markup import NOTHING, Element, Heading, HtmlTable, note, paragraph, subheading, tag
from .near_ties import near_tie_remark
from .one_plan import baseline_that_holds, corridor_only_note, outcome_flags, traffic
from .page import Block, Page
from .pictures import Picture, label, plain_axes, scale
from .plan_map import plan_map
from .rules import road_risk_remark
from .verdict import Verdict, habit
from .wording import budget_proof, country_name, exceeds, journey, status_flags, stops

_BEFORE = Fill(tr_later("Before the plan"), FARE.colour)
_AFTER = Fill(tr_later("Under the plan"), palette.VERMILION)


def comparison_page(comparison: Comparison, context: Context) -> Page:
    outcomes = comparison.outcomes
    verdict = Verdict.of(comparison)
    safest = verdict.tied[0]
    chosen = outcomes[safest]
    game, solution = chosen.game, chosen.solution
    proof = [
        tr("{model}: {message}").format(
            model=model.name,
            message=budget_proof(
                each.solution,
                side_by_side(model, each.solution.objective, each.solution.bound),
                each.game.baseline,
            ),
        )
        for model, each in outcomes.items()
    ]
    timed_out = any(each.solution.status is Status.TIME_LIMIT for each in outcomes.values())
    if all(each.solution.status is Status.OPTIMAL for each in outcomes.values()):
        proof = [tr("Each plan is proven optimal against its own trafficker, and the cheapest of its value.")]
    flags = [*outcome_flags(chosen), *status_flags(*(each.solution for each in outcomes.values()))]
    traffickers = [each.game.trafficker for each in outcomes.values()]
    basis = Basis([game.corridor], game.constraints, traffickers, proof, timed_out, flags)

    ties = None if chosen.leak else find_near_ties(game, solution.plan)
    caption = tr("The plan for a trafficker who {habit}.").format(habit=habit(safest))
    return Page(
        subject=f"{journey(game.corridor)} · {tr('Models compared')}",
        finding=verdict.finding,
        summary=[*verdict.remarks(), *near_tie_remark(game, ties), *road_risk_remark(chosen)],
        basis=basis,
        figures=[
            _value_figure(chosen),
            _shortfall_figure(verdict.worst),
            spending_figure(solution.spent, comparison.budget),
            actions_figure(solution.plan - game.constraints.existing),
        ],
        map=plan_map(
            basis, solution.plan, traffic(chosen), context, caption, extent=Extent.of_outcome(chosen)
        ),
        actions=[
            paragraph(caption),
            *actions_by_country(basis, solution.plan),
            *cooperation(basis, plan_tables(chosen), chosen.baseline, solution.objective, safest.format),
            *corridor_only_note(chosen),
            *_spending_compared(comparison),
        ],
        rerouting=[*_matchups(comparison), *_replies(comparison)],
        charts=[_fares_chart(comparison)],
    )


def _value_figure(chosen: Outcome) -> KeyFigure:
    trafficker = chosen.game.trafficker
    values = told_apart(trafficker, before=baseline_that_holds(chosen), after=chosen.holds)
    figure = changed_figure(tr(trafficker.meaning.name), **values)
    condition = tr("if he {habit}").format(habit=tr(trafficker.habit))
    return replace(figure, detail=f"{condition}\n{figure.detail}")


def _shortfall_figure(worst: Matchup) -> KeyFigure:
    detail = tr("if he {habit}").format(habit=habit(worst.trafficker))
    return KeyFigure(
        tr("Most lost if we misjudge him"),
        format_probability(worst.relative_regret),
        detail if exceeds(worst.relative_regret, 0) else "",
    )


def _against_all(comparison: Comparison, plan: Model) -> list[Matchup]:
    return sorted(
        (each for each in comparison.matchups if each.planned_for is plan), key=lambda each: each.trafficker
    )


def _plan_name(model: Model) -> str:
    return tr("{model} plan").format(model=model.name)


def _spending_compared(comparison: Comparison) -> list[Element]:
    outcomes = comparison.outcomes.values()
    game = next(iter(outcomes)).game
    country = game.network.airports.country
    spend = np.array(
        [(each.solution.plan - game.constraints.existing).spend_on_arrival(game.network) for each in outcomes]
    )
    by_country = {
        name: spend[:, country == name].sum(axis=1) for name in sorted(set(country[spend.any(axis=0)]))
    }
    if not any(by_country):
        return []
    table = HtmlTable(
        Heading(tr("Country"), numeric=False), *(Heading(_plan_name(model)) for model in comparison.outcomes)
    )
    for name in sorted(by_country, key=lambda name: -by_country[name].sum()):
        table.add(
            [
                country_name(name),
                *(format_money(amount) if amount else NOTHING for amount in by_country[name]),
            ]
        )
    table.add([tr("Total"), *(format_money(each.solution.spent) for each in outcomes)], "total")
    names = "; ".join(model.label for model in comparison.outcomes)
    return [subheading(tr("Where each plan spends")), table.element(), note(f"{names}.")]


def _matchups(comparison: Comparison) -> list[Block]:
    models = sorted(comparison.outcomes)
    table = HtmlTable(
        Heading(tr("Trafficker met"), numeric=False), *(Heading(_plan_name(model)) for model in models)
    )
    columns = [_against_all(comparison, model) for model in models]
    for model, row in zip(models, zip(*columns)):
        trafficker = comparison.outcomes[model].game.trafficker
        name = tag("span", trafficker.label, tag("div.quiet", tr(trafficker.meaning.name)))
        table.add([name, *map(_matchup_cell, row)])
    largest = (format_probability(max(each.relative_regret for each in column)) for column in columns)
    table.add([tr("Largest regret"), *largest], "total")
    return [
        paragraph(
            tr("What each plan is worth against each kind of trafficker, once he has found his best reply.")
        ),
        table.element(),
        note(
            tr(
                "Regret is how far a plan falls short of the one made for that trafficker, as a share of the "
                "latter's value. Expected costs include fares, so their shares run "
                "smaller than those of detection."
            )
        ),
        note(
            tr("DJA approximates PMM. Valued under PMM, its plan falls {gap} short.").format(
                gap=format_probability(comparison.dja_gap)
            )
        ),
    ]


def _matchup_cell(matchup: Matchup) -> Element:
    value = matchup.trafficker.format(matchup.value)
    if not exceeds(matchup.regret, 0):
        return tag("span", tag("b", value), tag("div.quiet", tr("no regret")))
    regret = tr("regret {share}").format(share=format_probability(matchup.relative_regret))
    return tag("span", value, tag("div.quiet", regret))


def _replies(comparison: Comparison) -> list[Block]:
    before = Heading(tr("Itinerary before the plan"), numeric=False)
    table = HtmlTable(
        Heading(tr("Trafficker met"), numeric=False), before, *itinerary_headings(with_penalty=False)
    )
    for model, outcome in comparison.outcomes.items():
        table.add(
            [
                model.name,
                stops(outcome.before[0].codes, outcome.game.network),
                *itinerary_cells(outcome.after[0], with_penalty=False, network=outcome.game.network),
            ]
        )
    return [subheading(tr("Each trafficker against the plan made for him")), table.element()]


def _fares_chart(comparison: Comparison) -> Picture:
    outcomes = comparison.outcomes
    sides = {
        _BEFORE: [each.before[0] for each in outcomes.values()],
        _AFTER: [each.after[0] for each in outcomes.values()],
    }

    def draw(figure: Figure) -> None:
        rows = np.arange(len(outcomes))
        panels = (
            (tr("Fare"), COST, attrgetter("fare")),
            (tr(DETECTION.name), DETECTION, attrgetter("detection")),
        )
        for axes, (title, meaning, value_of) in zip(figure.subplots(1, 2), panels):
            plain_axes(axes, title, grid="x")
            longest = 0.0
            for shift, (fill, choices) in zip((-0.19, 0.19), sides.items()):
                values = list(map(value_of, choices))
                axes.barh(rows + shift, values, 0.35, color=fill.colour, linewidth=0)
                for row, value in zip(rows + shift, values):
                    label(axes, meaning.format(value), (value, row), (3, 0))
                longest = max(longest, *values)
            axes.set(xlim=(0, 1.2 * longest or 1), ylim=(len(rows) - 0.5, -0.5), yticks=rows)
            axes.set_yticklabels([model.name for model in outcomes])
            scale(axes.xaxis, meaning, ticks=4)

    caption = tr(
        "Each trafficker meets the plan made for him. One who only avoids detection will pay any fare."
    )
    return Picture(tr("The trafficker's fare under each model"), caption, 62, draw, list(sides))
