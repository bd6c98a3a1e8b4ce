"""The tables of a national plan that go on the map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from operator import or_
from typing import TYPE_CHECKING

import numpy as np

from ..cartography.framing import home_view
from ..core.corridor import Corridor
from ..core.game import Itinerary
from ..core.language import tr
from ..core.national_results import NationalOutcome, NationalYear, Touch
from ..core.network import Network
from ..core.plan import Plan
from ..core.roster import Roster
from ..data import fields
from . import columns
from .detours import detours_table, legs_of
from .output import Column, OutputTable, no_focus
from .plans import Ranked, airport_actions, paths_table, route_actions, share_columns
from .roster import product_column, team_columns, workload_columns
from .years import Calendar

if TYPE_CHECKING:
    from ..data.table import InputColumn

# Of the flights that we could screen, the layer holds this many of those with most couriers.
_MOST_FLIGHTS = 1000


@dataclass(frozen=True, eq=False)
class NationalLayers:
    """With a budget for each year, the airports and flights are repeated for each. The rest is the last's."""

    outcome: NationalOutcome
    carried: Sequence[InputColumn] = ()

    @property
    def network(self) -> Network:
        return self.outcome.network

    @property
    def calendar(self) -> Calendar | None:
        first = self.outcome.start_year
        return None if first is None else Calendar(first, len(self.outcome.years))

    @cached_property
    def itineraries(self) -> tuple[list[Itinerary], list[Itinerary]]:
        """By flow, the best response before the plan and under it."""
        outcome, last = self.outcome, self.outcome.years[-1]
        before = [outcome.itinerary(flow) for flow in range(len(outcome.flows))]
        flown, acting = last.values.responses.of, self._ever.acting(self.network)
        flights = self.network.routes
        touched = acting[flights.origin] | acting[flights.destination]
        return before, [
            was
            if was.routes == tuple(flown(at)) and not touched[flown(at)].any()
            else outcome.itinerary(at, last)
            for at, was in enumerate(before)
        ]

    @cached_property
    def routes(self) -> np.ndarray:
        """Those that the plan screens, and the others that couriers may take through a check of ours."""
        flights, ours, traffic = self.network.routes, self.outcome.ours, self.outcome.traffic.by_route
        abroad = self.network.territories[flights.origin] != self.network.territories[flights.destination]
        checked = abroad | (self.outcome.games[0].rules.domestic_factor > 0)
        open_to_us = np.flatnonzero(checked & (ours[flights.origin] | ours[flights.destination]))
        busiest = open_to_us[np.argsort(-traffic[open_to_us], kind="stable")[:_MOST_FLIGHTS]]
        return np.union1d(busiest, np.flatnonzero(self._ever.screened_flights))

    @cached_property
    def airports(self) -> np.ndarray:
        """Those that act, and the ends of the `routes`."""
        flights, shown = self.network.routes, self._ever.acting(self.network)
        shown[flights.origin[self.routes]] = shown[flights.destination[self.routes]] = True
        return np.flatnonzero(shown)

    def airports_table(self) -> OutputTable:
        network, outcome, at = self.network, self.outcome, self.airports
        countries = set(outcome.countries)
        home = [each if each in countries else None for each in network.airports.country[at]]

        def block(year: NationalYear) -> list[Column]:
            plan = self._plan(year)
            departures = np.bincount(network.routes.origin[plan.flights], minlength=len(network.airports))
            arrivals = np.bincount(network.routes.destination[plan.exit_flights], minlength=len(departures))
            paid = (plan - year.inherited).spend_by_payer(network)[at].round(9)
            return [
                *columns.airport_columns(network, at),
                *airport_actions(network, plan, year.inherited, at),
                Column("all_spend", float, paid, tr("New spending, with its flights")),
                Column("departures", int, departures[at], tr("Its departures screened on arrival")),
                Column("arrivals", int, arrivals[at], tr("Its arrivals screened at departure")),
                Column("ours", bool, outcome.ours[at], tr("We can act here")),
                Column(fields.OUR_COUNTRY, str, home, tr("Our country")),
                _couriers(outcome.traffic.by_airport[at]),
                *(
                    workload_columns(network, plan, at, outcome.peaks)
                    if outcome.is_roster or outcome.peaks
                    else ()
                ),
            ]

        rows = np.tile(at, len(outcome.years))
        own = columns.with_airport_inputs(self._each_year(block), network, self.carried, rows)
        focus = partial(home_view, network, outcome.ours, self._ever.acting(network))
        table = OutputTable(tr("Airports"), own, columns.airport_points(network, rows), focus=focus)
        return self._styled(table, "national_airports")

    def routes_table(self) -> OutputTable:
        network, outcome, at = self.network, self.outcome, self.routes
        teams = np.full(len(network.airports), np.inf) if outcome.teams is None else outcome.teams
        start, end, airports = network.routes.origin[at], network.routes.destination[at], network.airports
        far = np.where(inbound := outcome.ours[end], start, end)
        far_ends = [
            Column("inbound", bool, inbound, tr("It lands at one of our airports")),
            Column(
                "far_end",
                str,
                [airports.city[each] or airports.code[each] for each in far],
                tr("Its other end"),
            ),
        ]

        def block(year: NationalYear) -> list[Column]:
            plan = self._plan(year)
            own = [
                *columns.end_columns(network, at),
                *route_actions(network, plan, year.inherited, at, self._distinct_rules),
                _couriers(outcome.traffic.by_route[at]),
                *far_ends,
            ]
            if isinstance(plan, Roster):
                own += share_columns(plan, at, by_service=outcome.peaks is not None)
            if isinstance(plan, Roster) or outcome.peaks:
                own += team_columns(network, teams, outcome.constraints.existing, at, outcome.peaks)
            if outcome.products:
                own.append(product_column(map(outcome.products.get, at.tolist())))
            return own

        rows = np.tile(at, len(outcome.years))
        own = [*self._each_year(block), *columns.data_note(network, len(rows))]
        table = OutputTable(tr("Flights"), own, columns.route_lines(network, rows), depth=1)
        return self._styled(table, "national_routes")

    def displaced_table(self) -> OutputTable:
        """Each country is drawn at its airport that most of these couriers use."""
        network, rows = self.network, self.outcome.displacement
        airports, use = network.airports, Counter[int]()
        for values in (self.outcome.before, self.outcome.years[-1].values):
            for flow, weight in enumerate(self.outcome.weights):
                flown = values.responses.of(flow)
                for stop in (network.routes.origin[flown[0]], *network.routes.destination[flown]):
                    use[stop] += weight
        places = {airports.country[at] or airports.code[at]: at for at, _ in use.most_common()[::-1]}
        own = [
            Column("country", str, [row.country for row in rows], tr("Country")),
            Column("before", float, [row.before for row in rows], tr("Weight that passes before the plan")),
            Column("after", float, [row.after for row in rows], tr("Weight that passes under the plan")),
            Column("change", float, [round(row.after - row.before, 9) for row in rows], tr("Change")),
            Column("inherited", float, [row.inherited for row in rows], tr("Weight inherited from us")),
            Column("acts", bool, [row.acts for row in rows], tr("It can act")),
            *columns.data_note(network, len(rows)),
        ]
        points = columns.airport_points(network, np.array([places[row.country] for row in rows], int))
        return OutputTable(tr("Who inherits the traffic"), own, points, "displaced", depth=1, focus=no_focus)

    def paths_table(self) -> OutputTable:
        outcome, (before, after) = self.outcome, self.itineraries
        rows = [
            Ranked(when, 1, each)
            for pair in zip(before, after)
            for when, each in zip(("before", "after"), pair)
        ]
        flows = np.arange(len(before)).repeat(2)
        moved = np.array([was.routes != now.routes for was, now in zip(before, after)])
        touched = np.array([each is not Touch.NONE for each in outcome.touches])
        lead = [
            *columns.flow_columns([outcome.flows[at] for at in flows]),
            Column("weight", float, outcome.weights[flows], tr("Weight")),
            Column("touched", bool, touched[flows], tr("We can touch this flow")),
            Column("rerouted", bool, moved[flows], tr("The plan changes its way")),
            Column("pushed_out", bool, np.isin(flows, outcome.pushed_out), tr("Pushed out of our country")),
        ]
        table = paths_table(self.network, outcome.trafficker, rows, lead)
        title = tr("Wider view: couriers who adapt")
        return replace(table, title=title, style="national_paths", depth=2, visible=False, focus=no_focus)

    def detours_table(self) -> OutputTable:
        network, outcome = self.network, self.outcome
        pairs = [
            (flow, leg)
            for when, itineraries in zip(("before", "after"), self.itineraries)
            for flow, itinerary in zip(outcome.flows, itineraries)
            for leg in legs_of(network, when, itinerary, flights=False)
        ]
        few = not pairs or len(outcome.flows) == 1
        if risk := outcome.road_risk:
            pairs += [
                (outcome.flows[risk.flow], leg)
                for leg in legs_of(network, "road_risk", risk.example.itinerary)
            ]
        lead = columns.flow_columns([flow for flow, _ in pairs])
        table = detours_table(network, outcome.trafficker, [leg for _, leg in pairs], lead)
        return replace(table, visible=few, focus=no_focus)

    @cached_property
    def _ever(self) -> Plan:
        return reduce(or_, (year.plan for year in self.outcome.years))

    @cached_property
    def _distinct_rules(self) -> list[Corridor]:
        """A corridor for each way in which the flows' checks can differ."""
        territories, distinct = self.network.territories, {}
        for corridor in (flow.corridor for flow in self.outcome.flows):
            rules = corridor.rules
            starts = corridor.origins if rules.exit_checks else territories[corridor.origins]
            markets = territories[corridor.destinations].tolist() if rules.transit_factor != 1 else ()
            distinct[frozenset(starts.tolist()), frozenset(markets), rules.detection_factor] = corridor
        return list(distinct.values())

    def _plan(self, year: NationalYear) -> Plan:
        return Roster.of(year.plan) if self.outcome.is_roster else Plan(*year.plan.all_masks)

    def _each_year(self, block: Callable[[NationalYear], list[Column]]) -> list[Column]:
        blocks = list(map(block, self.outcome.years))
        return self.calendar.stacked(blocks) if self.calendar else blocks[0]

    def _styled(self, table: OutputTable, style: str) -> OutputTable:
        return self.calendar.styled(table, style) if self.calendar else replace(table, style=style)


def _couriers(weights: np.ndarray) -> Column:
    return Column("couriers", float, weights.round(9), tr("Couriers who keep their habits (weight)"))
