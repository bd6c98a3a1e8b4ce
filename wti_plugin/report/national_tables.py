"""The tables of a national plan's briefing: by flow, country, product, year and scenario."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..core.language import format_number, format_percent, tr, tr_later
from ..core.national_results import NationalOutcome, NationalYear, Relation, Touch
from ..core.notation import format_money
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, share_bar, subheading, tag
from .national_lines import amount, averages, calendar_year, touched
from .wording import listed

_MOST_FLOWS, _MOST_ROWS = 12, 10
_REACH = {
    Touch.ALL: tr_later("We can touch all their couriers"),
    Touch.HABITUAL: tr_later("We can touch only those who keep their habits"),
    Touch.NONE: tr_later("We cannot touch them, or hardly"),
}
_RELATIONS = {
    Relation.FROM: tr_later("from us"),
    Relation.TO: tr_later("to us"),
    Relation.WITHIN: tr_later("within our country"),
    Relation.THROUGH: tr_later("through us"),
    Relation.ELSEWHERE: tr_later("elsewhere"),
}


def flows_by_reach(outcome: NationalOutcome) -> list[Element]:
    weights, mask = outcome.weights, touched(outcome)
    groups = _table(tr("Flows"), tr("Number"), tr("Weight"))
    for touch, label in _REACH.items():
        if (own := np.array([each is touch for each in outcome.touches])).any():
            counts = format_number(own.sum()), amount(weights @ own)
            groups.add([tr(label), *counts, *_changes(outcome, own)])
    blocks = [groups.element(), _reading(outcome)] if len(weights) > 1 else []
    gains = weights * (np.mean([year.values.mixed for year in outcome.years], axis=0) - outcome.before.mixed)
    order = [at for at in np.lexsort((-weights, -gains.round(12))) if mask[at]]
    if order:
        table = _table(tr("Flow"), tr("Weight"), tr("Habitual couriers who pass us"))
        for at in order[:_MOST_FLOWS]:
            passing = format_percent(outcome.traffic.exposure[at], ".0f")
            own = np.arange(len(weights)) == at
            table.add([_flow(outcome, at), amount(weights[at]), passing, *_changes(outcome, own)])
        blocks += [subheading(tr("The flows on which the plan gains most")), table.element()]
        if rest := order[_MOST_FLOWS:]:
            blocks.append(_left_out(len(rest)))
    if beyond := [at for at in np.argsort(-weights, kind="stable") if not mask[at]]:
        names = listed([outcome.flows[at].corridor.places for at in beyond], 6)
        blocks.append(paragraph(tr("The heaviest flows that we cannot touch: {flows}.").format(flows=names)))
    return blocks


def inheritance(outcome: NationalOutcome) -> list[Element]:
    rows = sorted((row for row in outcome.displacement if row.inherited), key=lambda row: -row.inherited)
    if not rows:
        return []
    table = HtmlTable(
        Heading(tr("Country"), numeric=False),
        Heading(tr("Weight inherited from us"), rounded=True),
        Heading(tr("Weight that passes before the plan"), rounded=True),
        Heading(tr("Weight that passes under the plan"), rounded=True),
    )
    for row in rows[:_MOST_ROWS]:
        table.add([row.country, *map(amount, (row.inherited, row.before, row.after))])
    reading = tr("This is if all couriers adapt. These are the customs services to warn, or to act with.")
    blocks = [subheading(tr("Who inherits the traffic")), table.element(), note(reading)]
    return blocks + [_left_out(len(rows) - _MOST_ROWS)] * (len(rows) > _MOST_ROWS)


def by_product(outcome: NationalOutcome) -> list[Element]:
    products, mask = np.array([flow.product for flow in outcome.flows], object), touched(outcome)
    if not any(products):
        return []
    names = sorted(dict.fromkeys(products), key=lambda name: -(outcome.weights @ (mask & (products == name))))
    table = _table(tr("Product"), tr("Weight"), tr("Weight that we can touch"))
    for name in names[:_MOST_FLOWS]:
        own = products == name
        weights = (amount(outcome.weights @ each) for each in (own, own & mask))
        table.add([name or tr("Not given"), *weights, *_changes(outcome, own & mask)])
    more = [_left_out(len(names) - _MOST_FLOWS)] * (len(names) > _MOST_FLOWS)
    return [subheading(tr("Gain by product")), table.element(), *more]


def by_year(outcome: NationalOutcome) -> list[Element]:
    if len(outcome.years) == 1:
        return []
    table = _table(tr("Year"), tr("Budget"), tr("Spent"))
    for year in outcome.years:
        money = map(format_money, (year.budget or 0, year.spent))
        table.add([str(calendar_year(outcome, year)), *money, *_changes(outcome, touched(outcome), [year])])
    lasting = tr("Training is paid once and lasts. Screening is paid in every year that it runs.")
    return [subheading(tr("Year by year")), table.element(), note(lasting)]


def by_scenario(outcome: NationalOutcome) -> list[Element]:
    if not (found := outcome.robustness):
        return []
    table = HtmlTable(
        Heading(tr("Scenario"), numeric=False), Heading(tr("Robust plan")), Heading(tr("Ordinary plan"))
    )
    for row in found.scenarios:
        kept = (_kept(each) for each in (row.kept, row.ordinary_kept))
        table.add([row.scenario.name, *kept], "chosen" if row is found.worst else "")
    reading = tr(
        "Each bar is the share kept of the gain that a plan made for that scenario would have. The ordinary "
        "plan is made for the given numbers alone. Shading marks the worst scenario."
    )
    blocks = [subheading(tr("Scenarios")), table.element(), note(reading)]
    if found.measurements:
        unknowns = HtmlTable(
            Heading(tr("If this were measured first"), numeric=False),
            Heading(tr("Share of the gain that a plan could be sure of")),
        )
        for each in found.measurements:
            text = format_percent(each.kept, ".1f")
            unknowns.add(
                [each.label, text if each.proven else tr("{amount}, not proven").format(amount=text)]
            )
        blocks += [subheading(tr("What is most worth measuring")), unknowns.element()]
    return blocks


def _kept(share: float | None) -> Content:
    return NOTHING if share is None else share_bar(share, format_percent(share, ".1f"))


def _table(first: str, *numbers: str) -> HtmlTable:
    changes = tr("If all couriers adapt"), tr("If no courier adapts")
    return HtmlTable(
        Heading(first, numeric=False), *(Heading(each, rounded=True) for each in (*numbers, *changes))
    )


def _changes(
    outcome: NationalOutcome, flows: np.ndarray, years: Sequence[NationalYear] = ()
) -> Iterable[Content]:
    for part in ("adapting", "habitual"):
        if not outcome.weights @ flows:
            yield NOTHING
            continue
        before, after = map(outcome.trafficker.format, averages(outcome, part, flows, years))
        yield tag("span.quiet", before) if before == after else tag("span", f"{before} → ", tag("b", after))


def _reading(outcome: NationalOutcome) -> Element:
    return note(
        tr(
            "{measure}: before the plan → under it. One figure alone means no change at this rounding. A "
            "flow's weight is as in the table of flows, such as its number of seizures."
        ).format(measure=tr(outcome.trafficker.meaning.name))
    )


def _flow(outcome: NationalOutcome, at: int) -> Element:
    flow = outcome.flows[at]
    details = [tr(_RELATIONS[outcome.relations[at]]), listed(flow.product.split(", "), 3)]
    details += [tr("pushed out")] * (at in outcome.pushed_out)
    return tag(
        "span",
        tag("b", flow.corridor.places),
        " ",
        tag("span.quiet", f"({'; '.join(filter(None, details))})"),
    )


def _left_out(count: int) -> Element:
    return note(
        tr("Rows left out here, which the result's tables have: {count}.").format(count=format_number(count))
    )
