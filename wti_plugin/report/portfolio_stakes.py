"""What each corridor loses without a country or a hub."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.enums import Aim
from ..core.language import format_number, format_percent, tr
from ..core.notation import format_money, told_apart
from ..core.results import PortfolioOutcome
from ..tables.stakes import Stakes
from .leaks import leak_caveats
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, share_bar, subheading, tag
from .wording import airport_name, country_name

MOST_HUBS = 12
# Lines in a cell, with few corridors and with many. The table of stakes has them all.
_FEW, _LINES_WHEN_MANY = 6, 2


def leading_hubs(stakes: Stakes) -> list[int]:
    """The airports without which most is lost."""
    airports = [hub.airport for hub in stakes.portfolio.hubs]
    return sorted(airports, key=lambda airport: -(stakes.share(airport) or 0))[:MOST_HUBS]


def cooperation(stakes: Stakes, names: Sequence[str]) -> list[Element]:
    portfolio = stakes.portfolio
    if not any(role.country for role in portfolio.countries):
        return []
    table = _table(tr("Country"))
    for role in sorted(
        portfolio.countries, key=lambda role: (-(stakes.share(role.country) or 0), -role.spend)
    ):
        table.add(
            [country_name(role.country), format_money(role.spend), *_cells(stakes, role.country, names)]
        )
    return [
        subheading(tr("Who must cooperate")),
        paragraph(tr("Each row shows what the corridors lose when that one country declines, and no other.")),
        table.element(),
        note(" ".join(_reading(portfolio))),
    ]


def hubs(stakes: Stakes, names: Sequence[str]) -> list[Element]:
    portfolio, shown = stakes.portfolio, leading_hubs(stakes)
    if not shown:
        return []
    network, spend = portfolio.network, {hub.airport: hub.spend for hub in portfolio.hubs}
    table = _table(tr("Airport"))
    for at in shown:
        place = tag("span", airport_name(network, at), tag("div.quiet", network.airports.country[at]))
        table.add([place, format_money(spend[at]), *_cells(stakes, at, names)])
    more = tr("Here are the {shown} that matter most, of {total}.").format(shown=len(shown), total=len(spend))
    return [
        subheading(tr("Shared hubs")),
        paragraph(
            tr("These airports are paid for once, and several corridors would lose without them."),
            more if len(spend) > len(shown) else "",
        ),
        table.element(),
    ]


def _table(first: str) -> HtmlTable:
    return HtmlTable(
        Heading(first, numeric=False),
        Heading(tr("New spending")),
        Heading(tr("Corridors served")),
        Heading(tr("Their value with it, and without"), numeric=False),
        Heading(tr("Share of the gain lost")),
    )


def _cells(stakes: Stakes, actor: str | int, names: Sequence[str]) -> list[Content]:
    portfolio, changed, share = stakes.portfolio, stakes.of(actor), stakes.share(actor)
    most = _FEW if len(names) <= _FEW else _LINES_WHEN_MANY
    lines = tag("span", None if changed else tr("None changes without it alone."))
    for stake in changed[:most]:
        values = told_apart(
            portfolio.trafficker, now=portfolio.flows[stake.flow].value, left=stake.value_without
        )
        change = tag("span.unbroken", " → ".join(values.values()))
        name = names[stake.flow]
        lines.append(tag("div.unbroken" if len(name) < 26 else "div", tag("span.quiet", name), " ", change))
    bar = NOTHING if share is None else share_bar(share, _percent(share))
    return [format_number(len(stakes.served(actor))), lines, bar]


def _percent(share: float) -> str:
    """A real stake never reads as none."""
    return f"<{format_percent(0.01)}" if 0 < share < 0.005 else format_percent(round(100 * share) / 100)


def _reading(portfolio: PortfolioOutcome) -> list[str]:
    return [
        *([tr("Each row lists only its largest losses.")] if len(portfolio.flows) > _FEW else []),
        tr("The share is of the gain on all corridors together, by their weights.")
        if portfolio.aim is Aim.WEIGHTED_SUM
        else tr("The share is of the gain on all corridors together, each counting alike."),
        tr("Shares can add up to more than 100%, since a trafficker needs only one gap."),
        *leak_caveats(each.leak for each in portfolio.flows),
    ]
