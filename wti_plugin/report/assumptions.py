"""The last section: what was assumed, what was estimated, what was proven, and with which software."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..cartography.framing import acts_alone
from ..core.corridor import Corridor
from ..core.game import Game
from ..core.language import format_number, tr
from ..core.network import Network
from ..core.notation import format_money, format_probability
from ..core.plan import Constraints
from ..core.quantities import COST_TRAINING, OVERRIDABLE_BY_FIELD, PENALTY, Quantity, Unit, VariesBy
from ..core.rules import Rules
from ..core.staff_rates import TRAINING_COST
from ..core.traffickers import Trafficker
from .context import Context
from .markup import NOTHING, Element, definitions, paragraph, subheading, tag
from .rules import how_it_is_played, rule_rows
from .staff import has_illustrative_costs, rate_rows, traffic_estimates
from .wording import listed


@dataclass(frozen=True, eq=False)
class Basis:
    """What a result rests on. `proof` is its proof status in words, and `flags` its own short caveats."""

    corridors: Sequence[Corridor]
    constraints: Constraints
    traffickers: Sequence[Trafficker]
    proof: Sequence[str]
    timed_out: bool = False
    flags: Sequence[str] = ()
    # Labels and values of its own.
    rows: Sequence[tuple[str, str]] = ()
    # With a timetable, a roster's shares are of services and not of days.
    by_service: bool = False

    @classmethod
    def of(cls, game: Game, proof: Sequence[str], timed_out: bool, flags: Sequence[str] = ()) -> Basis:
        return cls([game.corridor], game.constraints, [game.trafficker], proof, timed_out, flags)

    @property
    def network(self) -> Network:
        return self.corridors[0].network

    @property
    def rules(self) -> Rules:
        return self.corridors[0].rules

    @cached_property
    def acts_alone(self) -> bool:
        return acts_alone(self.network, self.constraints.eligible)

    @cached_property
    def routes(self) -> np.ndarray:
        """All that he may fly. `tables.extent` has those that are worth showing."""
        return np.unique(np.concatenate([corridor.routes for corridor in self._distinct]))

    @cached_property
    def airports(self) -> np.ndarray:
        return np.unique(np.concatenate([corridor.airports for corridor in self._distinct]))

    @property
    def _distinct(self) -> Sequence[Corridor]:
        return self.corridors[:1] if self.rules.whole_network else self.corridors

    @property
    def estimated_fares(self) -> int:
        return int(self.network.routes.fare_estimated[self.routes].sum())

    @property
    def counts_penalties(self) -> bool:
        return any(each.meaning.counts_penalties for each in self.traffickers)

    def quantities(self) -> Iterator[tuple[Quantity, np.ndarray]]:
        """Each number that the result used, with its values by flight."""
        routes = self.network.routes
        for quantity in OVERRIDABLE_BY_FIELD if self.traffickers else ():
            if quantity.varies_by is VariesBy.ROUTE:
                yield quantity, getattr(routes, quantity.column)[self.routes]
            elif quantity is not PENALTY or self.counts_penalties:
                yield (
                    quantity,
                    getattr(self.network.airports, quantity.column)[routes.destination[self.routes]],
                )


def caveats(basis: Basis, warned: bool) -> list[str]:
    """What a reader of the first page alone must not miss."""
    shown = {
        tr("Illustrative data: not for real decisions"): basis.network.illustrative,
        tr("Staff costs rest on illustrative rates"): bool(basis.traffickers)
        and has_illustrative_costs(basis.network),
        tr("Stopped at the time limit: not proven best"): basis.timed_out,
        **dict.fromkeys(basis.flags, True),
        tr("See the warnings at the end"): warned,
    }
    return [text for text, applies in shown.items() if applies]


def assumptions(basis: Basis, context: Context, warnings: Sequence[str]) -> list[Element]:
    blocks = [
        paragraph(
            *how_it_is_played(basis.rules),
            tr("Amounts are in {currency}.").format(currency=context.currency)
            if context.currency
            else tr("Amounts are in the currency of the inputs."),
            tr("Results are rounded to the digits that the inputs deserve. The layers hold them in full."),
        ),
        definitions(
            [*_model_rows(basis), *basis.rows, *_number_rows(basis), *_limit_rows(basis), *context.settings]
        ),
        subheading(tr("Estimated inputs")),
        paragraph(*_estimates(basis)),
    ]
    if basis.proof:
        blocks += [subheading(tr("Proof status")), paragraph(*basis.proof)]
    if warnings:
        items = (tag("li", warning) for warning in dict.fromkeys(warnings))
        blocks += [subheading(tr("Warnings")), tag("ul", *items)]
    if context.versions:
        versions = ", ".join(f"{name} {version}" for name, version in context.versions.items())
        blocks += [subheading(tr("Versions")), paragraph(versions)]
    return blocks


def _model_rows(basis: Basis) -> Iterator[tuple[str, str]]:
    for trafficker in basis.traffickers:
        yield trafficker.label, tr(trafficker.behaviour) if trafficker.behaviour else NOTHING
    yield from rule_rows(basis.rules, max(corridor.max_legs for corridor in basis.corridors))
    yield tr("Network studied"), network_size(basis)


def network_size(basis: Basis) -> str:
    if basis.rules.whole_network:
        size = tr("Airports: {airports}. Flights: {flights}. The map and the layers show those that matter.")
    else:
        size = tr("Airports: {airports}. Flights: {flights}. Itineraries: {itineraries}.")
    return size.format(
        airports=format_number(len(basis.airports)),
        flights=format_number(len(basis.routes)),
        itineraries=format_number(sum(len(corridor.itineraries) for corridor in basis.corridors)),
    )


def _number_rows(basis: Basis) -> Iterator[tuple[str, str]]:
    rates = basis.network.traffic.rates if basis.network.traffic and basis.traffickers else None
    yield from rate_rows(rates) if rates else ()
    for quantity, values in basis.quantities():
        text = format_probability if quantity.unit is Unit.PROBABILITY else format_money
        low, high = text(values.min()), text(values.max())
        if (values == quantity.default).all():
            yield tr(quantity.label), tr("{value} (default)").format(value=low)
        elif quantity is COST_TRAINING and rates and (values == TRAINING_COST.default).all():
            yield tr(quantity.label), tr("{value} (illustrative)").format(value=low)
        else:
            yield tr(quantity.label), low if low == high else tr("{low} to {high}").format(low=low, high=high)


def _limit_rows(basis: Basis) -> Iterator[tuple[str, str]]:
    constraints, airports = basis.constraints, basis.airports
    eligible, existing = constraints.eligible[airports], constraints.existing
    if not eligible.all():
        where = tr("{count} of {total} airports: {codes}").format(
            count=format_number(eligible.sum()),
            total=format_number(len(airports)),
            codes=listed(basis.network.airports.code[airports[eligible]], 25) or "–",
        )
        yield tr("Where we can act"), where
    if existing.trained[airports].any():
        counts = tr(
            "Airports trained: {trained}. Airports screened: {screened}. Flights screened: {flights}."
        ).format(
            trained=existing.trained[airports].sum(),
            screened=existing.screened_airports[airports].sum(),
            flights=existing.screened_flights[basis.routes].sum(),
        )
        yield tr("Already in place, at no cost"), counts
    if constraints.caps:
        caps = (f"{country}: {format_money(cap)}" for country, cap in sorted(constraints.caps.items()))
        yield tr("Spending caps by country"), "; ".join(caps)


def _estimates(basis: Basis) -> Iterator[str]:
    if basis.network.illustrative:
        yield tr("The routes, fares and penalties are illustrative: made up to show the method.")
    if basis.estimated_fares:
        yield tr("Fares estimated from distance, not quoted: {count} of {total}.").format(
            count=format_number(basis.estimated_fares), total=format_number(len(basis.routes))
        )
    elif not basis.network.illustrative:
        yield tr("No fare is marked as an estimate.")
    yield from traffic_estimates(basis.network, basis.routes)
    if basis.counts_penalties:
        yield tr("Penalties put a price on being caught, so they are estimates, whatever their source.")
    if any((values == quantity.default).all() for quantity, values in basis.quantities()):
        yield tr("The values marked “default” above are examples, not measurements.")
