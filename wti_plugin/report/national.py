"""The briefing of a national plan, or of a given plan on all the flows. Its first page can be read alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..analyses.national_explanation import national_proof
from ..core.enums import Status
from ..core.habit_quantities import HABIT_QUANTITIES, HABIT_SHARE
from ..core.language import format_number, format_percent, tr
from ..core.national_results import NationalOutcome, NationalYear
from ..core.notation import format_money
from ..core.notices import Concern, Notice
from ..core.plan import Plan
from ..core.roster import Roster
from ..tables.national import national_label, who_acts
from .actions import actions_by_country
from .assumptions import Basis
from .context import Context
from .country_map import CountryMaps
from .key_figures import KeyFigure, changed_figure, spending_figure
from .markup import Element, paragraph, subheading, tag
from .national_lines import average_change, calendar_year, heirs, reach, robustness, touched
from .national_tables import by_product, by_scenario, by_year, flows_by_reach, inheritance
from .page import Block, Page
from .spending import by_spending, main_airports, spending_by_airport, spending_by_year
from .wording import exceeds, listed

# Of the couriers at our busiest airport.
_QUIET = 0.03


def national_page(outcome: NationalOutcome, context: Context) -> Page:
    status = outcome.solution.status
    given = tr("The given plan was valued exactly. Better or cheaper plans may exist.")
    proof = given if status is Status.EVALUATED else national_proof(outcome)
    if outcome.robustness:
        proof = f"{tr('Plans are judged by their worst scenario.')} {proof}"
    basis = Basis(
        [flow.corridor for flow in outcome.flows],
        outcome.constraints,
        [outcome.trafficker],
        [proof],
        status is Status.TIME_LIMIT,
        rows=list(_rows(outcome)),
        by_service=outcome.peaks is not None,
    )
    maps = CountryMaps(outcome.network, outcome.ours, context)
    return Page(
        national_label(outcome),
        _finding(outcome),
        [_scope(outcome)],
        basis,
        _figures(outcome),
        lead=[*_spending(outcome), *_points(outcome, proof)],
        assumes=list(_assumes(outcome)),
        leads_with=_explains_the_result,
        map=_maps(outcome, maps),
        actions=_actions(outcome, basis),
        later=[
            ("flows", tr("The flows"), [*flows_by_reach(outcome), *inheritance(outcome)]),
            (
                "results",
                tr("Results in detail"),
                [*by_product(outcome), *by_year(outcome), *by_scenario(outcome)],
            ),
        ],
    )


def _explains_the_result(notice: Notice) -> bool:
    weak = notice.kind in (Concern.OUT_OF_REACH, Concern.ROAD, Concern.LEAK)
    return weak or notice.setting == "border_checks"


def _finding(outcome: NationalOutcome) -> str:
    """It says where. What that gains takes several figures, which follow it."""
    who, new = who_acts(outcome), [year.new for year in outcome.years]
    if all(each.is_empty for each in new):
        return f"{who}: {tr('The plan takes no new action.')}"
    if outcome.solution.status is Status.EVALUATED:
        text = tr("{country}: this plan spends {spent} at {airports}.")
    elif len(new) > 1:
        text = tr("{country}: spend {spent} over {years} years, at {airports}.")
    else:
        text = tr("{country}: spend {spent} at {airports}.")
    spent, airports = format_money(outcome.solution.spent), main_airports(outcome.network, new)
    return text.format(country=who, spent=spent, years=len(new), airports=airports)


def _scope(outcome: NationalOutcome) -> str:
    if outcome.trafficker.in_money:
        measure = tr(
            "The figures below are a courier's average expected cost, on the flows that we can touch."
        )
    else:
        measure = tr(
            "The figures below are the average chance of catching a courier anywhere on his way, on the "
            "flows that we can touch."
        )
    if not touched(outcome).any():
        measure = tr("We can touch none of the flows, so the figures below are averages over them all.")
    years = [tr("They are averages over the years.")] * (len(outcome.years) > 1)
    is_lowest = outcome.trafficker.reroutes and outcome.games[0].rules.whole_network
    safe = [tr("The one to rely on is for couriers who all adapt.")] * is_lowest
    return " ".join([measure, *years, *safe])


def _figures(outcome: NationalOutcome) -> list[KeyFigure]:
    budgets, shares = [year.budget for year in outcome.years], set(outcome.couriers.habit_shares.tolist())
    parts = {"adapting": tr("If all couriers adapt"), "habitual": tr("If no courier adapts")}
    if len(shares) > 1:
        parts["mixed"] = tr("With each flow's own mix")
    elif 0 < min(shares) < 1:
        parts["mixed"] = tr("If {share} adapt, as assumed").format(
            share=format_percent(1 - min(shares), ".3g")
        )
    budget = None if None in budgets else sum(filter(None, budgets))
    return [
        spending_figure(outcome.solution.spent, budget),
        *(changed_figure(label, **average_change(outcome, part)) for part, label in parts.items()),
    ]


def _plan(outcome: NationalOutcome, year: NationalYear) -> Plan:
    return Roster.of(year.plan) if outcome.is_roster else year.plan


def _spending(outcome: NationalOutcome) -> list[Element]:
    network, first = outcome.network, outcome.years[0]
    if len(outcome.years) == 1:
        return spending_by_airport(network, _plan(outcome, first), first.inherited, outcome.peaks)
    years = {calendar_year(outcome, year): (_plan(outcome, year), year.new) for year in outcome.years}
    return spending_by_year(network, years, outcome.peaks)


def _points(outcome: NationalOutcome, proof: str) -> list[Element]:
    nobody = tr("No flow leaves our country because of the plan.") if outcome.countries else ""
    leaving = heirs(outcome)
    if leaving and len(outcome.years) > 1:
        leaving += " " + tr("That is under the last year's plan.")
    acts = any(not year.new.is_empty for year in outcome.years)
    points = [
        (tr("Why quiet airports?"), _quiet_airports(outcome)),
        (tr("What we can reach."), reach(outcome)),
        (tr("Who inherits the traffic."), leaving or (nobody if acts else "")),
        (
            tr("If the numbers are wrong."),
            " ".join(robustness(outcome.robustness) if outcome.robustness else ()),
        ),
        (tr("What to measure first."), "" if outcome.robustness or not acts else _unknown(outcome)),
        (tr("Could another plan do better?"), proof),
    ]
    return [tag("p.point", tag("b", heading), " ", text) for heading, text in points if text]


def _quiet_airports(outcome: NationalOutcome) -> str:
    """Money for an airport with no seizures is what a reader doubts first."""
    gains = exceeds(outcome.if_all_adapt, outcome.baseline_if_all_adapt) and (outcome.habit_shares < 1).any()
    if outcome.solution.status is Status.EVALUATED or not gains:
        return ""
    network, passing = outcome.network, outcome.traffic.by_airport
    acting = by_spending(network, outcome.years[-1].plan - outcome.constraints.existing)
    if not len(quiet := acting[passing[acting] < _QUIET * passing[acting].max(initial=0)]):
        return ""
    return tr(
        "Few couriers who keep their habits use {airports}. But those who adapt can turn to an airport that "
        "is left open."
    ).format(airports=listed([network.airports.city[at] or network.airports.code[at] for at in quiet], 5))


def _unknown(outcome: NationalOutcome) -> str:
    """Only a robust plan ranks the unknowns. This one's effect is known without that."""
    adapting = outcome.if_all_adapt - outcome.baseline_if_all_adapt
    habitual = outcome.if_none_adapt - outcome.baseline_if_none_adapt
    if not exceeds(habitual, 2 * adapting) or adapting < 0:
        return ""
    return tr(
        "How many couriers adapt. If all do, the plan gains {share} of what it gains if none do. A robust "
        "plan compares this with the other unknowns."
    ).format(share=format_percent(adapting / habitual, ".2g" if adapting < 0.1 * habitual else ".0f"))


def _assumes(outcome: NationalOutcome) -> Iterator[str]:
    rules = outcome.games[0].rules
    yield tr(
        "Couriers who adapt know the plan and take their best way round it. The others keep to the usual "
        "routes. Nobody knows how many adapt."
    )
    if not rules.whole_network:
        yield tr("Couriers who adapt keep to their flow's corridor.")
    if outcome.is_roster:
        yield tr("They know how often a flight is screened, but never when.")
    if rules.roads:
        km = format_number(max(rules.origin_km, rules.destination_km), ",.0f")
        yield tr("They may drive up to {km} km, unchecked.").format(km=km)
    if not rules.domestic_factor:
        yield tr("Domestic arrivals are not checked.")
    yield tr(
        "Only the flows that were given count: seizures show where couriers were caught, not all who fly."
    )


def _rows(outcome: NationalOutcome) -> Iterator[tuple[str, str]]:
    shares, habits = outcome.couriers.habit_shares, outcome.habits
    low, high = (format_percent(each, ".3g") for each in (shares.min(), shares.max()))
    yield tr(HABIT_SHARE.label), low if low == high else tr("{low} to {high}").format(low=low, high=high)
    for quantity, value in zip(HABIT_QUANTITIES, (habits.stop, habits.km, habits.seats)):
        text = format_number(value, ".3g")
        yield (
            tr(quantity.label),
            tr("{value} (default)").format(value=text) if value == quantity.default else text,
        )
    if outcome.teams is not None:
        limits = outcome.teams[outcome.ours & np.isfinite(outcome.teams)]
        if len(limits):
            low, high = (format_number(each, ",.0f") for each in (limits.min(), limits.max()))
            yield (
                tr("Most teams on duty at once, at an airport")
                if outcome.peaks
                else tr("Most teams at an airport, each screening one flight a day"),
                low if low == high else tr("{low} to {high}").format(low=low, high=high),
            )
    if outcome.peaks:
        yield tr("Minutes for a duty"), format_number(outcome.peaks.minutes)


def _maps(outcome: NationalOutcome, maps: CountryMaps) -> list[Block]:
    """The last year has the fullest plan, and the first is the one to start on."""
    first, *later = outcome.years

    def home(year: NationalYear) -> list[Block]:
        return maps.home(
            _plan(outcome, year),
            outcome.constraints.existing,
            outcome.traffic.by_route,
            tr("Habitual couriers: weight {range}"),
            str(calendar_year(outcome, year)) if later else "",
        )

    changes = later and later[-1].plan.key() != first.plan.key()
    return [*home(first), *_wider_map(outcome, maps), *(home(later[-1]) if changes else ())]


def _wider_map(outcome: NationalOutcome, maps: CountryMaps) -> list[Block]:
    flows = range(len(outcome.flows))
    before, after = (
        [values.responses.of(flow).tolist() for flow in flows]
        for values in (outcome.before, outcome.years[-1].values)
    )
    rows = sorted((row for row in outcome.displacement if row.inherited), key=lambda row: -row.inherited)
    return maps.wider(before, after, outcome.weights * touched(outcome), [row.country for row in rows])


def _actions(outcome: NationalOutcome, basis: Basis) -> list[Element]:
    blocks: list[Element] = []
    previous = None
    for year in outcome.years:
        if len(outcome.years) > 1:
            blocks.append(subheading(str(calendar_year(outcome, year))))
        if previous and previous.plan.key() == year.plan.key():
            blocks.append(paragraph(tr("The same screening as in the year before, and no new training.")))
        elif not year.plan.is_empty or len(outcome.years) > 1:
            own = replace(basis, constraints=replace(outcome.constraints, existing=year.inherited))
            blocks += actions_by_country(own, _plan(outcome, year), with_notes=previous is None)
        previous = year
    return blocks
