"""The briefing for a roll-out: a schedule by country and year."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.palette import Mark, Stroke
from ..core.checks import EXIT_FLIGHT_SCREENING, FLIGHT_SCREENING
from ..core.enums import Status
from ..core.language import tr, tr_later, trn
from ..core.notation import format_money, side_by_side, told_apart
from ..core.years import Rollout, Year
from ..tables.extent import Extent
from . import rollout_lines as lines
from .actions import actions_by_country
from .assumptions import Basis
from .context import Context
from .key_figures import KeyFigure, changed_figure, spending_figure
from .leaks import leak_caveats, leak_flags
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, subheading, tag
from .page import Block, Page
from .pictures import Picture, label, plain_axes, scale
from .plan_map import Traffic, plan_map
from .rules import road_risk_remark
from .wording import country_name, journey, status_flags, stops

# As many as fit across a printed page.
_YEARS_A_TABLE = 5
_TOGETHER = Mark(tr_later("This schedule"), "circle", 2.0, palette.BLUE)
_ALONE = Stroke(tr_later("Each year planned alone"), palette.MUTED, 0.3, dashes=(1.2, 0.8))


def rollout_page(rollout: Rollout, context: Context) -> Page:
    game, schedule, years = rollout.game, rollout.solution, rollout.years
    flags = leak_flags(year.leak for year in rollout.years)
    flags += [tr("A short drive undoes much of the gain")] if rollout.road_risk else []
    timed_out = schedule.status is Status.TIME_LIMIT
    basis = Basis.of(game, list(lines.proof(rollout)), timed_out, [*flags, *status_flags(schedule)])
    return Page(
        subject=f"{journey(game.corridor)} · {game.trafficker.label} · {tr('Roll-out over years')}",
        finding=lines.finding(rollout),
        summary=[*lines.first_step(rollout), *lines.remarks(rollout), *road_risk_remark(rollout)],
        basis=basis,
        figures=_figures(rollout),
        first=[("schedule", tr("Schedule by country and year"), list(_schedule(rollout)))],
        map=[
            block
            for year in dict.fromkeys([years[0], years[-1]])
            for block in _map(rollout, year, basis, context)
        ],
        actions=[block for year in years for block in _actions(rollout, year, basis)],
        rerouting=[_responses(rollout)],
        charts=[_value_chart(rollout)] if len(years) > 1 else [],
    )


def _figures(rollout: Rollout) -> list[KeyFigure]:
    trafficker, years = rollout.game.trafficker, rollout.years
    figures = []
    for year in dict.fromkeys([years[0], years[-1]]):
        values = told_apart(trafficker, before=lines.baseline_that_holds(rollout), after=year.holds)
        name = f"{tr(trafficker.meaning.name)}, {rollout.calendar_year(year)}"
        figures.append(changed_figure(name, *values.values()))
    trained = sum(int(year.new.trained.sum()) for year in years)
    first = tr("in the first year: {count}").format(count=years[0].new.trained.sum())
    return [
        *figures,
        spending_figure(rollout.solution.spent, sum(year.budget for year in years)),
        KeyFigure(tr("Airports to train"), str(trained), first),
    ]


def _schedule(rollout: Rollout) -> Iterator[Block]:
    spent: dict[str, float] = {}
    for role in (role for year in rollout.years for role in year.countries):
        spent[role.country] = spent.get(role.country, 0.0) + role.spend
    for start in range(0, len(rollout.years), _YEARS_A_TABLE):
        yield _schedule_table(
            rollout,
            rollout.years[start : start + _YEARS_A_TABLE],
            sorted(spent, key=lambda name: -spent[name]),
        )
    yield note(
        tr(
            "Training is paid once and lasts. Screening is paid in every year that it runs. What a year does "
            "not spend lapses."
        )
    )
    if any(year.trained_ahead for year in rollout.years):
        yield note(tr("An airport marked * is trained ahead, for a later year."))


def _schedule_table(rollout: Rollout, years: Sequence[Year], countries: Sequence[str]) -> Element:
    table = HtmlTable(
        Heading(tr("Country"), numeric=False),
        *(Heading(str(rollout.calendar_year(year)), numeric=False) for year in years),
    )
    for country in countries:
        table.add([tag("b", country_name(country)), *(_duties(rollout, year, country) for year in years)])
    text = side_by_side(rollout.game.trafficker, *(year.holds for year in rollout.years))
    table.add([tr("Spent"), *(format_money(year.spent) for year in years)], "total")
    table.add([tr("Budget"), *(format_money(year.budget) for year in years)])
    table.add([tr(rollout.game.trafficker.meaning.name), *(text(year.holds) for year in years)], "chosen")
    return table.element()


def _duties(rollout: Rollout, year: Year, country: str) -> Content:
    network = rollout.game.network
    own, code = year.new.at(network, network.airports.country == country), network.airports.code
    if own.is_empty:
        return NOTHING
    trained = [code[at] + "*" * (at in year.trained_ahead) for at in np.flatnonzero(own.trained)]
    duties = [
        text.format(codes=", ".join(codes))
        for text, codes in (
            (tr("Train {codes}"), trained),
            (tr("Screen {codes}"), list(code[own.screened])),
            (tr("Screen departures at {codes}"), list(code[own.exit_screened])),
        )
        if codes
    ]
    if count := sum(int(getattr(own, each.name).sum()) for each in (FLIGHT_SCREENING, EXIT_FLIGHT_SCREENING)):
        duties.append(trn("Screen {count} flight", "Screen {count} flights", count).format(count=count))
    return tag(
        "span", *(tag("div", duty) for duty in duties), tag("div.quiet", format_money(own.cost(network)))
    )


def _in_year(basis: Basis, year: Year) -> Basis:
    return replace(basis, constraints=replace(basis.constraints, existing=year.inherited))


def _map(rollout: Rollout, year: Year, basis: Basis, context: Context) -> list[Block]:
    game, is_last = rollout.game, year is rollout.years[-1]
    drives = [rollout.road_risk.itinerary] if rollout.road_risk and is_last else []
    traffic = Traffic(rollout.before[:1], year.after[:1], (), [year.leak] if year.leak else [], drives)
    caption = tr("The plan's actions, and the trafficker's itinerary before and under it.")
    extent = Extent.of([game], year.plan, [rollout.before[0], *year.after])
    blocks = plan_map(_in_year(basis, year), year.plan, traffic, context, caption, extent=extent)
    first = blocks[0]
    return [
        replace(first, title=str(rollout.calendar_year(year))) if isinstance(first, Picture) else first,
        *blocks[1:],
    ]


def _actions(rollout: Rollout, year: Year, basis: Basis) -> list[Element]:
    heading = subheading(str(rollout.calendar_year(year)))
    if year.number > 1 and year.plan.key() == rollout.years[year.number - 2].plan.key():
        return [heading, note(tr("The same screening as the year before, with no new training."))]
    return [heading, *actions_by_country(_in_year(basis, year), year.plan)]


def _responses(rollout: Rollout) -> Element:
    trafficker, network = rollout.game.trafficker, rollout.game.network
    table = HtmlTable(
        Heading(tr("Year"), numeric=False),
        Heading(tr("His choice"), numeric=False),
        Heading(tr(trafficker.meaning.name), rounded=True),
    )
    today = rollout.game.anywhere.ranked(rollout.years[0].inherited, 1) if rollout.leaks else rollout.before
    rows = [
        (tr("Today"), today[0]),
        *((str(rollout.calendar_year(year)), year.leak or year.after[0]) for year in rollout.years),
    ]
    text = side_by_side(trafficker, *(choice.value for _, choice in rows))
    for when, choice in rows:
        table.add([when, stops(choice.codes, network), text(choice.value)])
    return table.element()


def _value_chart(rollout: Rollout) -> Picture:
    trafficker, years = rollout.game.trafficker, rollout.years
    at = np.arange(len(years) + 1)
    values, alone = (
        [rollout.game.baseline, *(getattr(year, name) for year in years)] for name in ("value", "alone")
    )

    def draw(figure: Figure) -> None:
        axes = plain_axes(figure.subplots(), tr(trafficker.meaning.name))
        axes.plot(at, alone, color=_ALONE.colour, linewidth=1, dashes=(4, 3))
        axes.plot(at, values, "o-", color=palette.BLUE, linewidth=1.6, markersize=4, clip_on=False)
        label(axes, trafficker.format(values[-1]), (at[-1], values[-1]), (0, 10), ha="center")
        every = 1 + len(years) // 12
        axes.set_xticks(at[::every])
        axes.set_xticklabels([tr("Today"), *(str(rollout.calendar_year(year)) for year in years)][::every])
        axes.set_ylim(0, 1.15 * max(*values, *alone) or 1)
        scale(axes.yaxis, trafficker.meaning)

    caption = tr("A year may give up a little so that later years gain more.")
    caption = " ".join([caption, *leak_caveats(year.leak for year in rollout.years)])
    return Picture(tr("Year by year"), caption, 60, draw, [_TOGETHER, _ALONE])
