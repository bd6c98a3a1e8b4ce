"""Where the money goes, short enough for the first page."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..core.duties import teams_for
from ..core.duty_limits import DutyPeaks
from ..core.language import format_number, tr, trn
from ..core.network import Network
from ..core.notation import format_money
from ..core.plan import Plan
from ..core.roster import Roster, workload
from ..core.staffing import is_costed, weekly_work
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, subheading, tag
from .staff import work_figures
from .wording import airport_name, city_and_code, listed

_MOST_ROWS, _MOST_NAMED = 7, 3


def by_spending(network: Network, new: Plan) -> np.ndarray:
    """The airports that do anything new, the dearest first."""
    acting = np.flatnonzero(new.acting(network))
    return acting[np.argsort(-new.spend_by_payer(network)[acting], kind="stable")]


def main_airports(network: Network, new: Sequence[Plan]) -> str:
    """Those that these plans pay most in all, for a sentence."""
    paid = np.sum([each.spend_by_payer(network) for each in new], axis=0)
    acting = np.flatnonzero(np.any([each.acting(network) for each in new], axis=0))
    order = acting[np.argsort(-paid[acting], kind="stable")]
    names = [city_and_code(network, at) for at in order]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [_others(len(names) - _MOST_NAMED + 1)]
    *first, last = names
    return tr("{first} and {last}").format(first=", ".join(first), last=last) if first else last


def _others(count: int) -> str:
    return trn("{count} other airport", "{count} other airports", count).format(count=count)


def spending_by_airport(
    network: Network, plan: Plan, existing: Plan, peaks: DutyPeaks | None = None
) -> list[Element]:
    new = plan - existing
    if not len(order := by_spending(network, new)):
        return []
    paid, staff = new.spend_by_payer(network), _Staff(network, plan, peaks)
    table = _table(tr("Airport"), tr("What to do"), staff)
    named = order if len(order) <= _MOST_ROWS else order[: _MOST_ROWS - 1]
    for at in named:
        table.add(
            [airport_name(network, at), _tasks(network, new, at), format_money(paid[at]), *staff.at([at])]
        )
    if len(rest := order[len(named) :]):
        codes = listed(list(network.airports.code[rest]), 10)
        table.add([_others(len(rest)), codes, format_money(paid[rest].sum()), *staff.at(rest)])
    if len(order) > 1:
        table.add([tr("Total"), None, format_money(new.cost(network)), *staff.at(order)], "total")
    return [subheading(tr("Where the money goes")), table.element(), *staff.notes()]


def spending_by_year(
    network: Network, years: Mapping[int, tuple[Plan, Plan]], peaks: DutyPeaks | None = None
) -> list[Element]:
    """For each calendar year, all that is in force and the part of it that the year pays for."""
    staffs = [_Staff(network, plan, peaks) for plan, _ in years.values()]
    table = _table(tr("Year"), tr("Airports"), staffs[0])
    for (year, (plan, new)), staff in zip(years.items(), staffs):
        paid = new.spend_by_payer(network)
        amounts = [
            f"{city_and_code(network, at)}: {format_money(round(paid[at], 2))}"
            for at in by_spending(network, new)
        ]
        where = tag("span", *(tag("span.amounts", each) for each in amounts[:_MOST_NAMED]))
        if (rest := len(amounts) - _MOST_NAMED) > 0:
            where.append(tag("span", _others(rest)))
        working = np.flatnonzero(plan.acting(network))
        cells: list[Content] = [tag("b", str(year)), where if amounts else NOTHING]
        table.add([*cells, format_money(new.cost(network)), *staff.at(working)])
    return [subheading(tr("Where the money goes")), table.element(), *staffs[0].notes()]


class _Staff:
    """Teams are known for a roster or with a timetable, and hours if the routes have traffic."""

    def __init__(self, network: Network, plan: Plan, peaks: DutyPeaks | None) -> None:
        self._work, self._at_once = weekly_work(network, plan), peaks is not None
        self._is_costed = is_costed(network)
        counted = peaks or isinstance(plan, Roster)
        self._load = (peaks.load if peaks else workload)(network, plan) if counted else None

    @property
    def headings(self) -> list[str]:
        teams = tr("Teams on duty at once") if self._at_once else tr("Teams needed")
        hours = [tr("Passengers searched a week"), tr("Team hours a week")]
        return [teams] * (self._load is not None) + (hours if self._work else [])

    def at(self, airports: Sequence[int] | np.ndarray) -> list[str]:
        cells = [] if self._load is None else [format_number(sum(map(teams_for, self._load[airports])))]
        return cells + (work_figures(self._work, list(airports))[1:] if self._work else [])

    def notes(self) -> list[Element]:
        if self._work is None:
            return [note(tr("Staff hours are not known, because the routes have no traffic figures."))]
        notes = [tr("The staff figures rest on illustrative rates.")] if self._work.rates.illustrative else []
        if not self._is_costed:
            notes.append(
                tr("The amounts were not worked out from these hours, so they may not pay for them.")
            )
        return [note(" ".join(notes))] if notes else []


def _table(first: str, second: str, staff: _Staff) -> HtmlTable:
    numbers = (Heading(each, rounded=True) for each in staff.headings)
    return HtmlTable(
        Heading(first, numeric=False), Heading(second, numeric=False), Heading(tr("New spending")), *numbers
    )


def _tasks(network: Network, new: Plan, airport: int) -> str:
    arriving = int(new.flights[network.routes.destination == airport].sum())
    leaving = int(new.exit_flights[network.routes.origin == airport].sum())
    tasks = [
        (new.trained[airport], tr("Train staff.")),
        (new.screened[airport], tr("Screen arrivals.")),
        (new.exit_screened[airport], tr("Screen departures.")),
        (arriving, trn("Screen {count} arriving route.", "Screen {count} arriving routes.", arriving)),
        (leaving, trn("Screen {count} departing route.", "Screen {count} departing routes.", leaving)),
    ]
    return " ".join(text.format(count=count) for count, text in tasks if count)
