"""The briefing for one plan that must serve many scenarios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..core.enums import Status
from ..core.game import Game
from ..core.language import format_number, format_percent, tr, trn
from ..core.notation import format_money, side_by_side
from ..core.quantities import PROBABILITIES
from ..core.robust_results import Purchase, RobustOutcome, ScenarioOutcome, robust_proof
from ..tables.robust import probabilities_in
from .context import Context
from .key_figures import KeyFigure, spending_figure
from .leaks import leak_flags
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, share_bar, tag
from .one_plan import outcome_page
from .page import Block, Page
from .robust_charts import kept_chart, measuring_chart
from .robust_lines import cost_text, finding, remarks, share_text
from .rules import road_risk_remark
from .wording import airport_name, journey

# As many as fit on a printed page.
_MOST_SCENARIOS = 24


def robust_page(robust: RobustOutcome, context: Context) -> Page:
    outcome, solution = robust.outcome, robust.solution
    page = outcome_page(outcome, context)
    flags = list(dict.fromkeys([*page.basis.flags, *leak_flags(row.leak for row in robust.scenarios)]))
    if robust.is_default_spread:
        flags.append(tr("The scenarios are examples, not measurements"))
    traffickers = {
        each.name: each for each in (outcome.game.trafficker, *(row.trafficker for row in robust.scenarios))
    }
    basis = replace(
        page.basis,
        traffickers=list(traffickers.values()),
        proof=[robust_proof(solution)],
        timed_out=solution.status is Status.TIME_LIMIT,
        flags=flags,
    )
    as_given = note(tr("From here on, the robust plan is shown with the given numbers."))
    return replace(
        page,
        subject=f"{journey(outcome.game.corridor)} · {tr('What if the numbers are wrong?')}",
        finding=finding(robust),
        summary=[*remarks(robust), *road_risk_remark(outcome)],
        basis=basis,
        figures=[*_figures(robust), spending_figure(solution.spent, outcome.budget)],
        first=[
            ("scenarios", tr("What each plan keeps"), list(_scenarios(robust))),
            ("paying", tr("Actions that pay in every scenario"), _paying(robust)),
        ],
        map=[as_given, *page.map],
    )


def _figures(robust: RobustOutcome) -> list[KeyFigure]:
    if not robust.counted:
        return []
    worst = tr("in its worst scenario")
    return [
        KeyFigure(tr("The robust plan keeps"), share_text(robust.solution.objective), worst),
        KeyFigure(tr("The ordinary plan keeps"), share_text(robust.ordinary_kept), worst),
        KeyFigure(
            tr("Robustness costs"), cost_text(robust), tr("of the gain, if the given numbers are right")
        ),
    ]


def _scenarios(robust: RobustOutcome) -> Iterator[Block]:
    yield paragraph(
        tr(
            "The gain to be had in a scenario is what its own best plan would add, with the same budget. A "
            "plan that keeps 100% does as well as if that scenario had been known to be true."
        )
    )
    rows = sorted(robust.scenarios, key=lambda row: (row.kept is None, row.kept, row.ordinary_kept))
    if len(rows) > _MOST_SCENARIOS:
        rows = rows[:_MOST_SCENARIOS]
        text = tr(
            "Only the worst {shown} of {count} scenarios are shown. The table of scenarios has them all."
        )
        yield note(text.format(shown=len(rows), count=format_number(len(robust.scenarios))))
    if counted := [row for row in rows if row.kept is not None]:
        yield kept_chart(counted)
    yield _scenario_table(robust, rows)
    yield note(
        tr(
            "Shares are in bold, and shading marks the worst. The other figures are values: the trafficker's "
            "expected cost if he weighs penalties, and otherwise the chance of detection."
        )
    )
    if robust.measurements and robust.counted:
        yield measuring_chart(robust)


def _scenario_table(robust: RobustOutcome, rows: Sequence[ScenarioOutcome]) -> Element:
    table = HtmlTable(
        Heading(tr("Scenario"), numeric=False),
        *map(
            Heading,
            (
                tr("No new action"),
                tr("Its own best plan"),
                tr("The ordinary plan keeps"),
                tr("The robust plan keeps"),
            ),
        ),
    )
    for row in rows:
        own = row.yardstick
        text = side_by_side(row.trafficker, own.baseline, own.best.objective)
        name = tag("span", tag("b", row.scenario.name), tag("div.quiet", _changes(row, robust.outcome.game)))
        best = tag("span", text(own.best.objective))
        if not own.settled:
            best.append(tag("div.quiet", tr("at most {bound}").format(bound=text(own.best.bound))))
        kept: list[Content] = [
            tag(
                "span",
                tag("b", NOTHING if share is None else share_text(share)),
                tag("div.quiet", text(value)),
            )
            for share, value in ((row.ordinary_kept, row.ordinary_value), (row.kept, row.value))
        ]
        worst = row.kept is not None and row.kept <= robust.solution.objective + 1e-9
        table.add([name, tag("span", text(own.baseline)), best, *kept], "chosen" if worst else "")
    return table.element()


def _changes(row: ScenarioOutcome, game: Game) -> str:
    scenario, changes = row.scenario, []
    if row.trafficker is not game.trafficker:
        changes.append(row.trafficker.label)
    if scenario.multiplier != 1:
        changes.append(tr("penalties × {factor}").format(factor=format_number(scenario.multiplier, ",g")))
    if scenario.detection != 1:
        changes.append(
            tr("every chance of detection × {factor}").format(factor=format_number(scenario.detection, "g"))
        )
    for quantity, value in zip(PROBABILITIES, probabilities_in(scenario, game)):
        if quantity.column in scenario.screening and value is None:
            text = tr("{label}: what it adds to training × {factor}")
            changes.append(
                text.format(
                    label=tr(quantity.label), factor=format_number(scenario.screening[quantity.column], "g")
                )
            )
        elif value is not None and quantity.column in {*scenario.screening, *scenario.probabilities}:
            changes.append(f"{tr(quantity.label)} {format_percent(value, '.4g')}")
    if row.kept is None:
        changes.append(tr("left out, as nothing can be gained"))
    return "; ".join(changes)


def _paying(robust: RobustOutcome) -> list[Block]:
    network, count, always = robust.outcome.game.network, len(robust.counted), robust.always_paying
    if not robust.purchases:
        return []
    if always:
        opening = trn(
            "{count} of the plan's {total} actions pays in every scenario, and costs {spend}.",
            "{count} of the plan's {total} actions pay in every scenario, and cost {spend}.",
            len(always),
        ).format(
            count=len(always),
            total=len(robust.purchases),
            spend=format_money(sum(each.cost for each in always)),
        )
    else:
        opening = tr("No single action pays in every scenario.")
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False),
        Heading(tr("Action"), numeric=False),
        Heading(tr("New spending")),
        Heading(tr("Scenarios in which it pays")),
    )
    for alike in _grouped(robust):
        first, flights = alike[0], network.routes
        far_ends = flights.destination if first.action.at_exit else flights.origin
        codes = [network.airports.code[far_ends[each.at]] for each in alike if each.action.on_flights]
        action = tag("span", tr(first.action.description).format(codes=", ".join(codes)))
        if not first.in_ordinary_plan:
            action.append(tag("div.quiet", tr("not in the ordinary plan")))
        place = airport_name(network, first.action.payers(network)[first.at])
        pays = share_bar(first.pays_in / count, f"{first.pays_in}/{count}")
        spend = format_money(sum(each.cost for each in alike))
        table.add([place, action, spend, pays], "chosen" if first.pays_in == count else "")
    meaning = tr("An action pays in a scenario if the plan would be worth less there without it.")
    return [paragraph(opening, meaning), table.element()]


def _grouped(robust: RobustOutcome) -> list[list[Purchase]]:
    """An airport's flights that pay equally often share a row. Those that pay most often come first."""
    groups: dict[tuple[int, int, str, bool], list[Purchase]] = {}
    for each in robust.purchases:
        payer = int(each.action.payers(robust.outcome.game.network)[each.at])
        groups.setdefault((-each.pays_in, payer, each.action.name, each.in_ordinary_plan), []).append(each)
    return [groups[key] for key in sorted(groups, key=lambda key: key[:2])]
