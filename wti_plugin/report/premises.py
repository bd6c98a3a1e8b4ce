"""What a reader of the first page alone must know of the inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from ..core.language import format_number, format_percent, tr, trn
from ..core.notation import format_money, format_probability
from ..core.quantities import COSTS, PENALTY, PROBABILITIES
from .assumptions import Basis


def premises(basis: Basis, today: date, behaviour: Sequence[str] = ()) -> list[str]:
    return [*_placeholders(basis), *_fares(basis), *_age(basis, today), *(behaviour or _reach(basis))]


def _reach(basis: Basis) -> Iterator[str]:
    rules = basis.rules
    if not basis.traffickers:
        return
    if rules.whole_network:
        yield tr("He may take any flights, however many.")
    if rules.roads:
        yield tr("He may drive up to {km} km, unchecked.").format(
            km=format_number(max(rules.origin_km, rules.destination_km), ",.0f")
        )
    if rules.border_checks:
        yield tr("He is checked as he leaves the country too.")
    if rules.exit_checks:
        yield tr("He is checked at departure too, but only where he first boards.")
    if rules.domestic_factor < 1:
        yield (
            tr("Domestic arrivals are checked less.")
            if rules.domestic_factor
            else tr("Domestic arrivals are not checked.")
        )
    if rules.transit_factor < 1:
        yield (
            tr("He is checked less in transit.")
            if rules.transit_factor
            else tr("He is not checked in transit.")
        )


def _placeholders(basis: Basis) -> Iterator[str]:
    """A number that is still our default everywhere was not measured by anyone."""
    values = dict(basis.quantities())
    unset = {quantity for quantity, numbers in values.items() if (numbers == quantity.default).all()}
    if unset.issuperset(PROBABILITIES):
        base, *_, best = (format_probability(each.default or 0) for each in PROBABILITIES)
        yield tr(
            "The chances of detection are placeholders, not measurements, such as {base} with no action and "
            "{best} for screening a flight. Use the figures to compare plans, not as a forecast."
        ).format(base=base, best=best)
    elif names := [tr(each.label).lower() for each in PROBABILITIES if each in unset]:
        yield tr("Some chances of detection are placeholders, not measurements: {names}.").format(
            names=", ".join(names)
        )
    elif values:
        yield tr("The chances of detection are the analyst's own.")
    if unset.issuperset(COSTS):
        yield tr("The costs of training and screening are placeholders.")
    elif unset.intersection(COSTS):
        yield tr("Some costs of training and screening are placeholders.")
    if PENALTY in unset:
        yield tr("The penalty of {penalty} is a placeholder.").format(
            penalty=format_money(PENALTY.default or 0)
        )
    elif PENALTY in values:
        yield tr("Penalties are estimates.")


def _fares(basis: Basis) -> Iterator[str]:
    share = basis.estimated_fares / max(len(basis.routes), 1)
    if share == 1:
        yield tr("Fares are estimated from distance.")
    elif share:
        yield tr("Fares are estimated from distance for {share} of the flights.").format(
            share=format_percent(min(max(share, 0.01), 0.99))
        )


def _age(basis: Basis, today: date) -> Iterator[str]:
    if basis.network.illustrative:
        yield tr("The routes and fares are made up.")
        return
    if not (as_of := basis.network.as_of):
        yield tr("The routes carry no date, so check that these flights still run.")
        return
    year, _, month = as_of.partition("-")
    years = (12 * (today.year - int(year)) + today.month - int(month or 1)) // 12
    when = tr("{month} {year}").format(month=_month(int(month)), year=year) if month else year
    if years < 1:
        yield tr("The routes date from {date}.").format(date=when)
    else:
        yield trn(
            "The routes date from {date}, over {count} year ago: check that these flights still run.",
            "The routes date from {date}, over {count} years ago: check that these flights still run.",
            years,
        ).format(date=when, count=years)


def _month(number: int) -> str:
    names = tr("January,February,March,April,May,June,July,August,September,October,November,December")
    return names.split(",")[number - 1]
