"""Real fares where the user has them, and estimates from distance for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.quantities import FARE
from . import fields
from .airports import Places
from .distance import FareFormula
from .files.headers import Header
from .flights import end_columns, estimate_marker, match_legs, no_distance, report_repeats, routes_header
from .input_columns import carried_columns
from .sources import load_table
from .table import InputColumn, Table, find_name
from .tool_choices import DistanceUnit
from .values import examples, route_name

_KM_PER_MILE = 1.609344
_FEWEST_TO_FIT = 3

# Normalised codes.
_Pair = tuple[str, str]


@dataclass(frozen=True)
class Quotes:
    """`distance` may be empty. With one, quotes that name no known airport can still shape the formula."""

    table: Table
    origin: str
    destination: str
    fare: str
    distance: str = ""
    unit: DistanceUnit = DistanceUnit.FROM_NAME
    both_directions: bool = True

    @classmethod
    def load(
        cls, value: Any, chosen: Sequence[str], fitting: bool, monitor: Monitor, encoding: str = ""
    ) -> Quotes:
        """`chosen` are the columns of the two ends, the fare and the distance; an empty one is looked for."""
        usual = fields.QUOTE_FROM_NAMES, fields.QUOTE_TO_NAMES, fields.FARE_NAMES
        wanted = list(map(fields.names_for, chosen, usual))
        table = load_table(value, "quotes", Header([wanted]), monitor, encoding)
        start, end, fare = (table.require(*names) for names in wanted)
        return cls(table, start, end, fare, table.pick(chosen[3], fields.DISTANCE_NAMES) if fitting else "")


@dataclass(frozen=True, eq=False)
class Fares:
    """Distinct routes. `ends` is their lon1, lat1, lon2 and lat2; `carried` is their other columns."""

    ends: tuple[np.ndarray, ...]
    columns: dict[str, Any]
    carried: list[InputColumn]
    formula: FareFormula
    explained: float | None


def estimate_fares(
    places: Places,
    routes: Any,
    route_fields: tuple[str, str, str],
    quotes: Quotes | None,
    stated: FareFormula | None,
    monitor: Monitor,
    encoding: str = "",
) -> Fares:
    """`route_fields` are the two ends and any fare. With no `stated` formula, one is fitted."""
    start, end, chosen = route_fields
    table = load_table(routes, "routes", routes_header(start, end, [chosen], whole=True), monitor, encoding)
    ours = table.find(fields.FARE_ESTIMATED) and table.find(fields.FARE)
    used = (*end_columns(table, start, end), table.require(chosen) if chosen else ours)
    rows, origin, destination, own = _distinct_routes(places, table, *used)
    pairs = list(zip(places.code[origin], places.code[destination]))
    lowest = _lowest_quotes(quotes, places, set(pairs) if stated else None) if quotes else {}
    reverse = (
        {pair[::-1]: quote for pair, quote in lowest.items()} if quotes and quotes.both_directions else {}
    )
    if quotes:
        _report_use(quotes, lowest, set(pairs), fitting=stated is None)
    known = {
        "quote": np.array([lowest.get(pair, (np.nan,))[0] for pair in pairs]),
        "route layer": own,
        "reverse quote": np.array([reverse.get(pair, (np.nan,))[0] for pair in pairs]),
    }
    fare, source = np.full(len(rows), np.nan), np.full(len(rows), "estimate", dtype=object)
    for name, values in known.items():
        taken = np.isnan(fare) & ~np.isnan(values)
        fare[taken], source[taken] = values[taken], name
    km, missing = places.km(origin, destination), np.isnan(fare)
    if stated:
        formula, explained = stated, None
    else:
        kept = source == "route layer"
        samples = np.array([*lowest.values(), *zip(fare[kept], km[kept])])
        formula, explained = fit_formula(samples, monitor)
        if beyond := (km[missing] > np.nanmax(samples[:, 1])).sum():
            message = trn(
                "{count} route is longer than any with a real fare. Trust its estimate least.",
                "{count} routes are longer than any with a real fare. Trust their estimates least.",
                beyond,
            )
            monitor.warn(message.format(count=format_number(beyond)))
    if np.isnan(km[missing]).any():
        raise InputError(no_distance(places, np.union1d(origin[missing], destination[missing])))
    fare[missing] = formula(km[missing])
    monitor.info(
        tr(
            "Of {total} routes, {quoted} take a quote, {kept} keep their own fare, and {estimated} are "
            "estimated as {formula}."
        ).format(
            total=format_number(len(fare)),
            quoted=format_number(np.isin(source, ["quote", "reverse quote"]).sum()),
            kept=format_number((source == "route layer").sum()),
            estimated=format_number(missing.sum()),
            formula=formula,
        )
    )
    source[missing] = f"estimate: {formula}"
    columns = {
        fields.ORIGIN: places.code[origin],
        fields.DESTINATION: places.code[destination],
        fields.DISTANCE: km.round(1),
        fields.FARE: fare,
        fields.FARE_ESTIMATED: missing,
        fields.FARE_SOURCE: source,
    }
    # A `fare` field that was not used is the user's own, and stays.
    own_fields = {
        name for name in (fields.ORIGIN, fields.DESTINATION, fields.FARE) if table.find(name) not in used
    }
    carried = carried_columns(table, rows, set(columns) - own_fields)
    return Fares(places.ends(origin, destination), columns, carried, formula, explained)


def fit_formula(samples: np.ndarray, monitor: Monitor) -> tuple[FareFormula, float]:
    """Least squares over rows of (fare, km), with neither term negative; and the variance it explains."""
    samples = samples.reshape(-1, 2)
    fare, km = samples[~np.isnan(samples).any(axis=1)].T
    if len(km) < _FEWEST_TO_FIT or np.ptp(km) < 1:
        problem = tr(
            "Fitting a formula takes real fares for at least {least} routes of different lengths, but there "
            "are {count}. Give more quotes, or use the stated formula."
        )
        raise InputError(problem.format(least=_FEWEST_TO_FIT, count=len(np.unique(km.round()))))
    per_km, base = np.polyfit(km, fare, 1)
    if per_km < 0:
        monitor.warn(tr("The real fares do not rise with distance, so every estimate is their mean."))
        base, per_km = fare.mean(), 0.0
    elif base < 0:
        base, per_km = 0.0, km @ fare / (km @ km)
    # Rounded as it is shown, so that anyone can repeat an estimate from the formula in the log.
    formula = FareFormula(round(float(base), 2), float(f"{per_km:.4g}"))
    errors = fare - formula.base - formula.per_km * km
    explained = max(0.0, float(1 - (errors**2).mean() / fare.var())) if fare.var() else 1.0
    say = monitor.info if explained >= 0.5 else monitor.warn
    say(
        tr(
            "Fitted {formula} to {count} pairs, {shortest} to {longest} km apart. Distance explains "
            "{percent}% of the variance in their fares; the median error is {error}."
        ).format(
            formula=formula,
            count=format_number(len(km)),
            shortest=format_number(km.min(), ",.0f"),
            longest=format_number(km.max(), ",.0f"),
            percent=f"{100 * explained:.0f}",
            error=format_number(np.median(np.abs(errors)), ",.0f"),
        )
    )
    return formula, explained


def _distinct_routes(
    places: Places, routes: Table, from_column: str, to_column: str, fare_column: str
) -> tuple[np.ndarray, ...]:
    """For each route the row with its lowest real fare, its two airports, and that fare or nan."""
    legs = match_legs(routes, from_column, to_column, places)
    places.require_sound(legs.origin, legs.destination)
    routes = routes.lenient()
    fares = routes.quantity(fare_column, FARE)
    fares[routes.booleans(estimate_marker(routes, fare_column))] = np.nan
    routes.require_sound(legs.rows)
    by_fare = np.argsort(fares[legs.rows], kind="stable")
    keys = legs.origin * len(places.code) + legs.destination
    best = by_fare[np.unique(keys[by_fare], return_index=True)[1]]
    best = best[np.lexsort((places.code[legs.destination[best]], places.code[legs.origin[best]]))]
    report_repeats(routes, len(keys) - len(best))
    return legs.rows[best], legs.origin[best], legs.destination[best], fares[legs.rows[best]]


def _lowest_quotes(
    quotes: Quotes, places: Places, routes: set[_Pair] | None
) -> dict[_Pair, tuple[float, float]]:
    """Each pair's lowest fare, and its length in km or nan. If only `routes` matter, others may be flawed."""
    table = quotes.table.lenient()
    _require_one_currency(table)
    ends = [table.codes(column) for column in (quotes.origin, quotes.destination)]
    found = [places.find_any(codes) for codes in ends]
    starts, stops = (np.where(at >= 0, places.code[at], codes) for at, codes in zip(found, ends))
    fares = table.quantity(quotes.fare, FARE)
    km = np.where(np.minimum(*found) >= 0, places.km(*found), np.nan)
    km = np.where(np.isnan(km), table.numbers(quotes.distance, 0) * _km_per_unit(quotes), km)
    table.require_sound(
        [
            row
            for row, pair in enumerate(zip(starts, stops))
            if (
                all(pair)
                if routes is None
                else pair in routes or (quotes.both_directions and pair[::-1] in routes)
            )
        ]
    )
    named, priced = (starts != "") | (stops != ""), ~np.isnan(fares)
    usable = (starts != "") & (stops != "") & priced
    if len(incomplete := np.flatnonzero((named | priced) & ~usable)):
        table.monitor.warn(
            trn(
                "{count} quote in '{table}' lacks a fare or a place, and was left out: {examples}",
                "{count} quotes in '{table}' lack a fare or a place, and were left out: {examples}",
                len(incomplete),
            ).format(
                count=format_number(len(incomplete)),
                table=table.name,
                examples=examples(route_name(starts[row], stops[row]) for row in incomplete),
            )
        )
    rows = np.flatnonzero(usable & (starts != stops))
    # The dearest first, so that the cheapest overwrites it.
    return {(starts[row], stops[row]): (fares[row], km[row]) for row in rows[np.argsort(-fares[rows])]}


def _km_per_unit(quotes: Quotes) -> float:
    unit, column = quotes.unit, quotes.distance
    if unit is DistanceUnit.FROM_NAME and column:
        if not find_name([column], *fields.KM_NAMES, *fields.MILE_NAMES):
            problem = tr("Say whether '{column}' in '{table}' is in kilometres or miles.")
            raise InputError(problem.format(column=column, table=quotes.table.name))
        unit = DistanceUnit.MILES if find_name([column], *fields.MILE_NAMES) else DistanceUnit.KM
    return _KM_PER_MILE if unit is DistanceUnit.MILES else 1.0


def _require_one_currency(table: Table) -> None:
    column = table.find(*fields.CURRENCY_NAMES)
    currencies = table.codes(column)
    first = next(filter(None, currencies), "")
    for row in np.flatnonzero((currencies != first) & (currencies != "")):
        problem = tr("'{value}' and '{other}' are in different currencies. Convert them all to one.")
        table.refuse(row, column, problem.format(value=currencies[row], other=first))


def _report_use(quotes: Quotes, lowest: dict[_Pair, Any], routes: set[_Pair], fitting: bool) -> None:
    if not lowest:
        raise InputError(
            tr("'{table}' has no quote with two places and a fare.").format(table=quotes.table.name)
        )
    unused = sorted(
        pair
        for pair in lowest
        if pair not in routes and not (quotes.both_directions and pair[::-1] in routes)
    )
    details = {
        "table": quotes.table.name,
        "count": format_number(len(unused)),
        "examples": examples(route_name(*pair) for pair in unused),
    }
    if len(unused) == len(lowest) and not fitting:
        problem = tr(
            "No quote in '{table}' matches a route. Quotes must name airports by their codes, but these "
            "name: {examples}. Quotes between cities can still be used to fit the formula."
        )
        raise InputError(problem.format(**details))
    if unused and fitting:
        message = trn(
            "{count} pair in '{table}' matches no route. If its length is known, it only shapes the formula:"
            " {examples}",
            "{count} pairs in '{table}' match no route. Those of known length only shape the formula: "
            "{examples}",
            len(unused),
        )
        quotes.table.monitor.warn(message.format(**details))
    elif unused:
        message = trn(
            "{count} pair in '{table}' matches no route, and was left out: {examples}",
            "{count} pairs in '{table}' match no route, and were left out: {examples}",
            len(unused),
        )
        quotes.table.monitor.warn(message.format(**details))
