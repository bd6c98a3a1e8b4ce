"""The briefing for one budget over many corridors."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..cartography.framing import acts_alone
from ..core.enums import Aim, Status
from ..core.language import format_number, tr
from ..core.notation import side_by_side, told_apart
from ..core.results import FlowOutcome, PortfolioOutcome
from ..tables.extent import Extent
from ..tables.portfolio import LEADING, by_importance
from ..tables.stakes import Stakes
from .actions import actions_by_country
from .assumptions import Basis
from .context import Context
from .country_map import CountryMaps
from .key_figures import KeyFigure, actions_figure, changed_figure, spending_figure
from .leaks import first_round_trip, leak_caveats, leak_flags, round_trip_remark
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, subheading, tag
from .page import Block, Page
from .plan_map import Traffic, plan_map
from .portfolio_charts import MOST_CORRIDORS, corridor_chart, split_chart
from .portfolio_stakes import cooperation, hubs, leading_hubs
from .portfolio_wording import corridor_names, finding, headline
from .rules import road_advice
from .spending import spending_by_airport
from .wording import budget_proof, city_and_code, exceeds, listed, road_notes, status_flags, stops

# With more corridors than this, the map leaves out the itineraries before the plan.
_FEW = 4


def portfolio_page(portfolio: PortfolioOutcome, context: Context) -> Page:
    if alone := acts_alone(portfolio.network, portfolio.constraints.eligible):
        # One country would never share its budget out among the corridors.
        portfolio = replace(portfolio, even_split_objective=None)
    solution, flows, names = portfolio.solution, portfolio.flows, corridor_names(portfolio)
    compared = portfolio.baseline, portfolio.even_split_objective, solution.objective, solution.bound
    digits = side_by_side(
        portfolio.trafficker, *(headline(portfolio, each) for each in compared if each is not None)
    )
    basis = Basis(
        [each.flow.corridor for each in flows],
        portfolio.constraints,
        [portfolio.trafficker],
        [
            _aim(portfolio),
            budget_proof(
                solution, lambda objective: digits(headline(portfolio, objective)), portfolio.baseline
            ),
        ],
        solution.status is Status.TIME_LIMIT,
        _flags(portfolio),
    )
    charts: list[Block] = [corridor_chart(portfolio, names)]
    if (even := portfolio.even_split_objective) is not None and len(flows) > 1:
        values = [headline(portfolio, each) for each in (portfolio.baseline, even, solution.objective)]
        charts.insert(0, split_chart(portfolio.trafficker, _measure(portfolio), values))
    network, existing = portfolio.network, portfolio.constraints.existing
    subject = listed(list(dict.fromkeys(names)), 4)
    if alone:
        country = network.airports.country[portfolio.constraints.eligible][0]
        subject, actions = f"{country} · {subject}", actions_by_country(basis, solution.plan)
        maps = _country_maps(portfolio, context) if len(flows) > _FEW else _map(portfolio, basis, (), context)
        charts = charts if len(flows) <= MOST_CORRIDORS else []
    else:
        stakes = Stakes(portfolio)
        actions = [*cooperation(stakes, names), *hubs(stakes, names), *_actions(portfolio, basis)]
        maps = _map(portfolio, basis, leading_hubs(stakes), context)
    return Page(
        subject=f"{subject} · {portfolio.trafficker.label}",
        finding=finding(portfolio),
        summary=[*_leak_remark(portfolio), *_summary(portfolio, names), *_road_remark(portfolio, names)],
        basis=basis,
        figures=_figures(portfolio),
        lead=spending_by_airport(network, solution.plan, existing),
        map=maps,
        actions=actions,
        rerouting=_corridors(portfolio, names, alone),
        charts=charts,
    )


def _flags(portfolio: PortfolioOutcome) -> list[str]:
    flags = leak_flags(each.leak for each in portfolio.flows)
    if any(each.road_risk for each in portfolio.flows):
        flags.append(tr("A short drive undoes much of the gain on some corridors"))
    return [*flags, *status_flags(portfolio.solution)]


def _figures(portfolio: PortfolioOutcome) -> list[KeyFigure]:
    solution, flows = portfolio.solution, portfolio.flows
    before, after = (headline(portfolio, each) for each in (portfolio.holds_before, portfolio.holds))
    improved = sum(exceeds(each.holds, each.holds_before) for each in flows)
    value = changed_figure(
        _measure(portfolio), **told_apart(portfolio.trafficker, before=before, after=after)
    )
    return [
        replace(value, detail="") if portfolio.by_gain else value,
        KeyFigure(
            tr("Corridors improved"),
            format_number(improved),
            tr("of {total}").format(total=format_number(len(flows))),
        ),
        spending_figure(solution.spent, portfolio.budget),
        actions_figure(solution.plan - portfolio.constraints.existing),
    ]


def _map(portfolio: PortfolioOutcome, basis: Basis, shared: Sequence[int], context: Context) -> list[Block]:
    plan, total = portfolio.solution.plan, len(portfolio.flows)
    rows = [portfolio.flows[at] for at in by_importance(portfolio)[:LEADING]]
    traffic = Traffic([], [each.after[0] for each in rows])
    if total <= _FEW:
        traffic = replace(
            traffic,
            before=[each.before[0] for each in rows if each.before[0].routes != each.after[0].routes],
            leaks=[each.leak for each in rows if each.leak],
            drives=[each.road_risk.itinerary for each in rows if each.road_risk],
        )
    if total == len(rows):
        caption = tr("One plan for all the corridors, and each trafficker's best reply.")
        return plan_map(basis, plan, traffic, context, caption, shared)
    caption = tr("The whole plan, with the ends and best replies of {some}.").format(
        some=_selection(portfolio, len(rows))
    )
    basis = replace(basis, corridors=[each.flow.corridor for each in rows])
    opened = [corridor.opened for corridor in basis.corridors]
    # Only the screened flights and his own: the corridors' others would grey the whole map.
    return plan_map(basis, plan, traffic, context, caption, shared, Extent(opened, plan, traffic.after))


def _country_maps(portfolio: PortfolioOutcome, context: Context) -> list[Block]:
    network, constraints, rows = portfolio.network, portfolio.constraints, portfolio.flows
    before, after = [each.before[0].routes for each in rows], [each.after[0].routes for each in rows]
    weights, couriers = np.array([each.flow.weight for each in rows]), np.zeros(len(network.routes))
    for routes, weight in zip(after, weights):
        couriers[list(routes)] += weight
    ours = constraints.eligible[network.routes.origin] | constraints.eligible[network.routes.destination]
    passing = np.array([ours[[*was, *now]].any() for was, now in zip(before, after)])
    maps = CountryMaps(network, constraints.eligible, context)
    legend = tr("Traffickers under the plan: weight {range}")
    return [
        *maps.home(portfolio.solution.plan, constraints.existing, couriers, legend),
        *maps.wider(before, after, weights * passing),
    ]


def _selection(portfolio: PortfolioOutcome, count: int) -> str:
    if portfolio.aim is Aim.WORST:
        text = tr("the {count} corridors that are worst off, out of {total}")
    else:
        text = tr("the {count} corridors of most weight, out of {total}")
    return text.format(count=count, total=format_number(len(portfolio.flows)))


def _actions(portfolio: PortfolioOutcome, basis: Basis) -> list[Element]:
    return [subheading(tr("What to do at each airport")), *actions_by_country(basis, portfolio.solution.plan)]


def _measure(portfolio: PortfolioOutcome) -> str:
    if portfolio.aim is Aim.WORST:
        return tr("Smallest gain on a corridor") if portfolio.by_gain else tr("Value on the worst corridor")
    return tr("Weighted average gain") if portfolio.by_gain else tr("Weighted average value")


def _aim(portfolio: PortfolioOutcome) -> str:
    if portfolio.aim is Aim.WORST:
        return tr("The aim was to raise the worst corridor first, then the next worst, and so on.")
    return tr(
        "The aim was the highest weighted sum over the corridors, which comes to {total}. "
        "This briefing shows it divided by the total weight."
    ).format(total=format_number(round(portfolio.solution.objective, 4), ",.15g"))


def _leak_remark(portfolio: PortfolioOutcome) -> Iterator[str]:
    within, holds = (headline(portfolio, each) for each in (portfolio.solution.objective, portfolio.holds))
    values = told_apart(portfolio.trafficker, within=within, holds=holds)
    if leak := first_round_trip(portfolio.flows[at].leak for at in by_importance(portfolio)):
        yield round_trip_remark(portfolio.network, leak, values["within"])
    if not (leaks := sum(not each.leak.is_round_trip for each in portfolio.flows if each.leak)):
        return
    yield tr(
        "That is what holds once the traffickers may leave their corridors, which pays on {count} of them. "
        "Within the corridors the figure is {within}. To plan for every way, let them use the whole "
        "network (SCOPE)."
    ).format(count=leaks, **values)


def _road_remark(portfolio: PortfolioOutcome, names: Sequence[str]) -> Iterator[str]:
    rows = portfolio.flows
    at_risk = {at: risk for at in by_importance(portfolio) if (risk := rows[at].road_risk)}
    if at_risk:
        yield tr("A short drive undoes much of the gain on {corridors}.").format(
            corridors=listed([names[at] for at in at_risk], 3)
        )
        first, *other = {risk.parameter: risk for risk in at_risk.values()}.values()
        both = tr("To plan for that, allow {km} km of road at both ends (ORIGIN_KM and DESTINATION_KM).")
        yield both.format(km=format_number(first.km, ",.0f")) if other else road_advice(first)


def _summary(portfolio: PortfolioOutcome, names: Sequence[str]) -> Iterator[str]:
    flows, even = portfolio.flows, portfolio.even_split_objective
    if even is not None and len(flows) > 1:
        objective = portfolio.solution.objective
        if exceeds(objective, even):
            text = tr("Planning jointly gains {gain} over splitting the budget evenly between the corridors.")
        elif exceeds(even, objective):
            text = tr("Splitting the budget evenly between the corridors does better, by {gain}.")
        else:
            text = tr("Splitting the budget evenly between the corridors does as well on this measure.")
        yield text.format(
            gain=portfolio.trafficker.meaning.format_difference(headline(portfolio, abs(objective - even)))
        )
        pairs = [(each.value, each.even_split_value) for each in flows if each.even_split_value is not None]
        yield tr(
            "Corridors better off than with an even split: {better} of {total}; worse off: {worse}."
        ).format(
            better=sum(exceeds(joint, split) for joint, split in pairs),
            worse=sum(exceeds(split, joint) for joint, split in pairs),
            total=len(flows),
        )
        yield from leak_caveats(each.leak for each in flows)
    # Those that are worst off mostly lie beyond one country's reach.
    alone = acts_alone(portfolio.network, portfolio.constraints.eligible)
    if len(worst := _worst_off(portfolio)) < len(flows) and (portfolio.aim is Aim.WORST or not alone):
        yield tr("Worst off under the plan: {corridors}.").format(
            corridors=listed([names[at] for at in worst], 3)
        )


def _worst_off(portfolio: PortfolioOutcome) -> list[int]:
    """The worst corridor, and those that tie with it."""
    values = [each.holds - each.holds_before * portfolio.by_gain for each in portfolio.flows]
    least = min(values)
    return [at for at, value in enumerate(values) if not exceeds(value, least)]


def _corridors(portfolio: PortfolioOutcome, names: Sequence[str], alone: bool) -> list[Block]:
    order = by_importance(portfolio) if len(names) > MOST_CORRIDORS else range(len(names))
    most = MOST_CORRIDORS
    if by_gain := alone and len(names) > MOST_CORRIDORS:
        # Most of the heaviest never come near one country.
        gains = [each.flow.weight * (each.holds - each.holds_before) for each in portfolio.flows]
        order, most = sorted(order, key=lambda at: -round(gains[at], 12)), LEADING
    shown, rest = order[:most], order[most:]
    blocks: list[Block] = [
        subheading(tr(portfolio.trafficker.meaning.name)),
        _corridors_table(portfolio, names, shown),
        note(
            tr(
                "Shading marks the worst off. With an even split, each corridor plans alone with an "
                "equal share of the budget, and then benefits from all the plans."
            )
            if portfolio.even_split_objective is not None
            else tr("Shading marks the worst off.")
        ),
    ]
    if portfolio.even_split_objective is None and not set(shown) & set(_worst_off(portfolio)):
        blocks.pop()
    if rest:
        summary = tr("Above are {some}. Open this for the rest.").format(
            some=tr("the {count} corridors that gain most, out of {total}").format(
                count=most, total=len(names)
            )
            if by_gain
            else _selection(portfolio, len(shown))
        )
        blocks.append(tag("details", tag("summary", summary), _corridors_table(portfolio, names, rest)))
    return blocks


def _corridors_table(portfolio: PortfolioOutcome, names: Sequence[str], shown: Sequence[int]) -> Element:
    trafficker, weighted, worst = (
        portfolio.trafficker,
        portfolio.aim is Aim.WEIGHTED_SUM,
        _worst_off(portfolio),
    )
    split = portfolio.even_split_objective is not None
    stages = [tr("Before the plan"), *([tr("With an even split")] if split else []), tr("Under the plan")]
    stages += [tr("If he takes a better way")] if portfolio.anywhere else []
    table = HtmlTable(
        Heading(tr("Corridor"), numeric=False),
        Heading(tr("His choice under the plan"), numeric=False),
        *([Heading(tr("Weight"))] if weighted else []),
        *(Heading(stage, rounded=True) for stage in stages),
    )
    for at in shown:
        each = portfolio.flows[at]
        corridor = tag(
            "span", tag("b", names[at]), tag("div.quiet", listed(each.flow.product.split(", "), 3))
        )
        if trafficker.meaning.counts_penalties and each.flow.penalty_multiplier != 1:
            factor = format_number(each.flow.penalty_multiplier, ",g")
            corridor.append(tag("div.quiet", tr("penalties × {factor}").format(factor=factor)))
        # Only the plan's own effect earns more digits.
        text = side_by_side(trafficker, each.baseline, each.value, each.holds)
        even = NOTHING if each.even_split_value is None else text(each.even_split_value)
        weight: list[Content] = [format_number(each.flow.weight, ",g")] if weighted else []
        values: list[Content] = [text(each.baseline), *([even] if split else [])]
        values += [text(each.value)] if portfolio.anywhere else []
        values.append(tag("b", text(each.holds)))
        table.add([corridor, _choice(portfolio, each), *weight, *values], "chosen" if at in worst else "")
    return table.element()


def _choice(portfolio: PortfolioOutcome, row: FlowOutcome) -> Element:
    network, before, after = portfolio.network, row.before[0], row.after[0]
    remarks = (
        [] if before.routes == after.routes else [tr("was {before}").format(before=" → ".join(before.codes))]
    )
    if row.leak:
        remarks.append(tr("a better way: {itinerary}").format(itinerary=" → ".join(row.leak.codes)))
    cell = tag("span", stops(after.codes, network), *road_notes(network, after))
    cell.extend(tag("div.quiet", remark) for remark in remarks)
    if (risk := row.road_risk) and (road := risk.road):
        drive = tr("{value} with a short drive by way of {airport}").format(
            value=portfolio.trafficker.format(risk.itinerary.value),
            airport=city_and_code(network, road.airport),
        )
        cell.append(tag("div.problem.cities", drive))
    return cell
