"""The briefing for one budget over many corridors."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.digits import side_by_side
from ..core.kinds import Aim, Status, format_money
from ..core.language import format_number, tr
from ..core.results import PortfolioOutcome
from ..tables.portfolio import portfolio_tables
from .actions import actions_by_country, cooperation
from .assumptions import Basis
from .context import Context
from .key_figures import KeyFigure, actions_figure, changed_figure, spending_figure
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, subheading, tag
from .page import Block, Page
from .plan_map import Traffic, plan_map
from .portfolio_charts import corridor_charts, corridor_names, split_chart
from .wording import airport_name, budget_proof, country_name, exceeds, listed, stops

# With more corridors than this, the map shows only the itineraries under the plan.
_FEW = 3


def portfolio_page(portfolio: PortfolioOutcome, context: Context) -> Page:
    solution, holdings = portfolio.solution, portfolio.holdings

    compared = portfolio.baseline, portfolio.even_split_objective, solution.objective, solution.bound
    digits = side_by_side(
        portfolio.trafficker, *(_headline(portfolio, each) for each in compared if each is not None)
    )

    def text(objective: float) -> str:
        return digits(_headline(portfolio, objective))

    tables = context.tables or portfolio_tables(portfolio)
    leaks = [each.leak for each in holdings if each.leak]
    basis = Basis(
        [each.holding.corridor for each in holdings],
        portfolio.constraints,
        [portfolio.trafficker],
        [_aim(portfolio), budget_proof(solution, text)],
        solution.status is Status.TIME_LIMIT,
        [tr("A better way lies outside the corridor")] if leaks else [],
    )
    figures = [changed_figure(_measure(portfolio), text(portfolio.baseline), text(solution.objective))]
    charts: list[Block] = list(corridor_charts(portfolio))
    if (even := portfolio.even_split_objective) is not None and len(holdings) > 1:
        figures.append(KeyFigure(tr("With an even split"), text(even), tr("each corridor planning alone")))
        values = [_headline(portfolio, each) for each in (portfolio.baseline, even, solution.objective)]
        charts.insert(0, split_chart(portfolio.trafficker, _measure(portfolio), values))
    figures += [
        spending_figure(solution.spent, portfolio.budget),
        actions_figure(solution.plan - portfolio.constraints.existing),
    ]
    before = [each.before[0] for each in holdings] if len(holdings) <= _FEW else []
    traffic = Traffic(before, [each.after[0] for each in holdings], leaks=leaks if before else [])
    caption = tr("One plan for all the corridors, and each trafficker's best reply.")
    names = listed(list(dict.fromkeys(each.name for each in basis.corridors)), 4)
    return Page(
        subject=f"{names} · {portfolio.trafficker.label}",
        finding=_finding(portfolio).format(
            spent=format_money(solution.spent),
            budget=format_money(portfolio.budget),
            before=text(portfolio.baseline),
            after=text(solution.objective),
            gain=portfolio.trafficker.meaning.format_difference(_headline(portfolio, solution.objective)),
        ),
        summary=list(_summary(portfolio)),
        basis=basis,
        figures=figures,
        map=plan_map(
            basis, solution.plan, traffic, context, caption, [hub.airport for hub in portfolio.hubs]
        ),
        actions=[
            *actions_by_country(basis, solution.plan),
            *_hubs(portfolio),
            *cooperation(tables, portfolio.baseline, solution.objective, text),
        ],
        rerouting=_corridors(portfolio),
        charts=charts,
    )


def _headline(portfolio: PortfolioOutcome, objective: float) -> float:
    """A weighted sum is shown as an average, which is on the corridors' own scale."""
    if portfolio.aim is Aim.WORST:
        return objective
    return objective / (sum(each.holding.weight for each in portfolio.holdings) or 1)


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


def _finding(portfolio: PortfolioOutcome) -> str:
    meaning, worst = portfolio.trafficker.meaning, portfolio.aim is Aim.WORST
    if not exceeds(portfolio.solution.objective, portfolio.baseline):
        if any(exceeds(each.value, each.baseline) for each in portfolio.holdings):
            return tr("Spending {spent} improves some corridors, but the worst stays at {after}.")
        return tr("No plan found for budgets up to {budget} improves on today's {before}.")
    if portfolio.by_gain:
        return tr(meaning.least_added if worst else meaning.average_added)
    return tr(meaning.worst_raised if worst else meaning.average_raised)


def _summary(portfolio: PortfolioOutcome) -> Iterator[str]:
    holdings, even = portfolio.holdings, portfolio.even_split_objective
    if even is not None and len(holdings) > 1:
        objective = portfolio.solution.objective
        if exceeds(objective, even):
            text = tr("Planning jointly gains {gain} over splitting the budget evenly between the corridors.")
        elif exceeds(even, objective):
            text = tr("Splitting the budget evenly between the corridors does better, by {gain}.")
        else:
            text = tr("Splitting the budget evenly between the corridors does as well on this measure.")
        yield text.format(
            gain=portfolio.trafficker.meaning.format_difference(_headline(portfolio, abs(objective - even)))
        )
        pairs = [
            (each.value, each.even_split_value) for each in holdings if each.even_split_value is not None
        ]
        yield tr(
            "Corridors better off than with an even split: {better} of {total}; worse off: {worse}."
        ).format(
            better=sum(exceeds(joint, split) for joint, split in pairs),
            worse=sum(exceeds(split, joint) for joint, split in pairs),
            total=len(holdings),
        )
    if len(worst := _worst_off(portfolio)) < len(holdings):
        names = corridor_names(portfolio)
        yield tr("Worst off under the plan: {corridors}.").format(
            corridors=listed([names[at] for at in worst], 3)
        )


def _worst_off(portfolio: PortfolioOutcome) -> list[int]:
    """The worst corridor, and those that tie with it."""
    values = [each.value - each.baseline * portfolio.by_gain for each in portfolio.holdings]
    return [at for at, value in enumerate(values) if not exceeds(value, values[portfolio.worst])]


def _hubs(portfolio: PortfolioOutcome) -> list[Element]:
    if not portfolio.hubs:
        return []
    network, names = portfolio.network, corridor_names(portfolio)
    table = HtmlTable(
        *(Heading(heading, numeric=False) for heading in (tr("Airport"), tr("Country"))),
        Heading(tr("Corridors served")),
        Heading(tr("Their names"), numeric=False),
        Heading(tr("New spending")),
    )
    for hub in sorted(portfolio.hubs, key=lambda hub: (-len(hub.holdings), -hub.spend)):
        place = airport_name(network, hub.airport), country_name(network.airports.country[hub.airport])
        served = listed([names[at] for at in hub.holdings], 3)
        table.add([*place, str(len(hub.holdings)), served, format_money(hub.spend)])
    return [
        subheading(tr("Shared hubs")),
        paragraph(tr("These airports are paid for once, and serve several corridors.")),
        table.element(),
    ]


def _corridors(portfolio: PortfolioOutcome) -> list[Block]:
    trafficker, holdings = portfolio.trafficker, portfolio.holdings
    weighted, worst = portfolio.aim is Aim.WEIGHTED_SUM, _worst_off(portfolio)
    table = HtmlTable(
        Heading(tr("Corridor"), numeric=False),
        Heading(tr("His choice under the plan"), numeric=False),
        *([Heading(tr("Weight"))] if weighted else []),
        *map(Heading, (tr("Before the plan"), tr("With an even split"), tr("Under the plan"))),
    )
    for at, (name, each) in enumerate(zip(corridor_names(portfolio), holdings)):
        corridor = tag("span", tag("b.unbroken", name), tag("div.quiet", each.holding.product))
        if trafficker.meaning.counts_penalties and each.holding.penalty_multiplier != 1:
            multiplier = tr("penalties × {factor}").format(
                factor=format_number(each.holding.penalty_multiplier, ",g")
            )
            corridor.append(tag("div.quiet", multiplier))
        choice = tag("span", stops(each.after[0].codes))
        if each.before[0].routes != each.after[0].routes:
            choice.append(
                tag("div.quiet", tr("was {before}").format(before=" → ".join(each.before[0].codes)))
            )
        if each.leak:
            leak = tr("outside the corridor: {itinerary}, worth {value}")
            choice.append(
                tag(
                    "div.quiet",
                    leak.format(
                        itinerary=" → ".join(each.leak.codes), value=trafficker.format(each.leak.value)
                    ),
                )
            )
        text = side_by_side(trafficker, each.baseline, each.even_split_value or each.value, each.value)
        even = NOTHING if each.even_split_value is None else text(each.even_split_value)
        weight: list[Content] = [format_number(each.holding.weight, ",g")] if weighted else []
        values: list[Content] = [text(each.baseline), even, tag("b", text(each.value))]
        table.add([corridor, choice, *weight, *values], "chosen" if at in worst else "")
    return [
        subheading(tr(trafficker.meaning.name)),
        table.element(),
        note(
            tr(
                "Shading marks the worst off. With an even split, each corridor plans alone with an "
                "equal share of the budget, and then benefits from all the plans."
            )
        ),
    ]
