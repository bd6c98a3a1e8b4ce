"""From seizure records and a network to the flows on which the models' stops are checked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ..analyses import transits
from ..analyses.habit_check import check_habits
from ..core.corridor import find_corridor
from ..core.enums import Model, Scope
from ..core.errors import InputError, TooLargeError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.notices import Concern
from ..data import fields
from ..data.airports import load_places
from ..data.ends import apart
from ..data.frames import is_graph
from ..data.places.gazetteer import End, Gazetteer
from ..data.seizures.corrections import read_corrections
from ..data.seizures.counting import Seizures
from ..data.seizures.place_names import Codes
from ..data.seizures.records import Columns, Records
from ..data.seizures.selection import Selection, split_products
from ..data.seizures.snapping import Snapping
from ..data.sources import as_source
from ..report.transits import transit_lines, unfitted_habits
from ..tables.output import TableSet
from ..tables.transits import transit_tables
from .national import read_seats
from .problem import read_rules
from .study import Study


def check_against_records(
    records: Any,
    airports: Any,
    routes: Any,
    products: str,
    corrections: Any,
    codes: Codes,
    count_all: bool,
    city_field: str,
    encoding: str,
    monitor: Monitor,
    **settings: Any,
) -> tuple[TableSet, dict[str, Any]]:
    """The tables and figures of `check_transits`. The `settings` are the records' columns and a study's."""
    chosen = {role: str(settings.pop(f"record_{role}", None) or "") for role in fields.SEIZURE_NAMES}
    # A model that weighs money, so that penalties are read.
    settings = {"scope": Scope.WHOLE_NETWORK, **settings, "model": Model.PMM}
    airports, routes = (as_source(each, encoding) for each in (airports, routes))
    study = Study(airports, routes, monitor=monitor.part(0, 0.1), **settings)
    values, source = study.values, study.problem.source
    # The study has said what is doubtful in the airports.
    places = load_places(
        values["airports"] if is_graph(airports) else airports, values["airport_id"], monitor.quiet()
    )
    in_network = [source.network.airport_index[code] for code in places.code]
    traffic = transits.traffic_of(source.network)[in_network]
    gazetteer = Gazetteer(places, traffic, city_field, values["country_field"])
    corrected = read_corrections(corrections, gazetteer, monitor.part(0.1, 0.1), encoding)
    seized = Records.load(records, Columns(chosen), monitor.part(0.1, 0.2), encoding)
    selection = Selection(products=split_products(products), count_all=count_all)
    seizures = Seizures(seized, None, gazetteer, selection, Snapping(), corrected, codes)
    if why := seizures.why_none():
        raise InputError(why)
    seizures.naming.report()
    flows = _flows(seizures, in_network, study, monitor)
    check = transits.check_transits(flows, study.problem.constraints, values["ranks"], monitor.part(0.2, 0.7))
    source.require_sound(check.routes, monitor, stand_ins=True)
    habits = check_habits(check, read_seats(source, monitor), monitor.part(0.7, 1))
    for line in unfitted_habits(habits):
        monitor.warn(line, Concern.ESTIMATE)
    for line in transit_lines(check, habits):
        monitor.info(line)
    label = ", ".join([seized.table.name, *selection.products])
    figures = {"SEIZURE_COUNT": check.scores[0].seizures, "CORRIDOR_COUNT": len(flows)}
    shares = {f"{model.name}_SHARE": check.score(model).share for model in Model}
    fitted = {each.quantity.name: each.value for each in habits.estimates}
    tables = transit_tables(check, habits, seizures.naming.columns(), label)
    return tables, {**figures, **shares, **fitted, "HABIT_HITS": habits.scores[0].share}


def _flows(
    seizures: Seizures, in_network: list[int], study: Study, monitor: Monitor
) -> list[transits.RecordedFlow]:
    """A record with several origins or destinations is one flow, in which he picks the pair."""

    def airports(ends: Iterable[End]) -> frozenset[int]:
        return frozenset(in_network[at] for end in ends for at in end.airports)

    by_ends = defaultdict(list)
    counts = dict.fromkeys(("no_stop", "at_an_end", "not_joined"), 0)
    for _, journey, size in seizures.found:
        origins, destinations = map(airports, zip(*journey.pairs))
        stops = {end.text: airports([end]) for end in journey.stops}
        # He passes through his own ends whatever the model.
        stops = {name: stop for name, stop in stops.items() if stop.isdisjoint(origins | destinations)}
        if stops and size:
            by_ends[origins, destinations].append(transits.Sighting(stops, size))
        else:
            counts["at_an_end" if journey.stops else "no_stop"] += size
    network, rules, flows = study.problem.source.network, read_rules(study.values), []
    for ends, sightings in by_ends.items():
        try:
            corridor = find_corridor(network, *apart(*ends), study.values["max_legs"], monitor, rules)
        except TooLargeError:
            raise
        except InputError:
            counts["not_joined"] += sum(each.size for each in sightings)
        else:
            flows.append(transits.RecordedFlow(corridor, sightings))
    counts["used"] = sum(each.size for flow in flows for each in flow.sightings)
    account = tr(
        "Seizures with both ends: {total}. With no known stop: {no_stop}. With stops only inside an end: "
        "{at_an_end}. With ends that no flights join: {not_joined}. Checked: {used}."
    ).format(
        total=format_number(sum(counts.values())),
        **{name: format_number(count) for name, count in counts.items()},
    )
    if not flows:
        advice = tr("No record can be checked. If a column names transit stops, choose it (RECORD_TRANSIT).")
        raise InputError(f"{advice} {account}")
    monitor.info(account)
    return sorted(flows, key=lambda flow: (-sum(each.size for each in flow.sightings), flow.corridor.name))
