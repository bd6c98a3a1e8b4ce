"""The rules of the game in words: where he may go, and where he is checked."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.language import format_number, format_percent, tr
from ..core.notation import format_money
from ..core.quantities import MAX_LEGS
from ..core.results import Outcome, RoadRisk
from ..core.rules import DESTINATION_KM, EXIT_FACTOR, FACTORS, ORIGIN_KM, ROAD_RATE, Rules
from ..core.years import Rollout
from .wording import trip


def how_it_is_played(rules: Rules) -> list[str]:
    return [
        tr("Enforcement spends first, then the trafficker chooses his flights."),
        _where_he_is_checked(rules),
        tr("An airport must be trained before it can screen."),
        tr("He may drive at either end, unchecked. Sea, post and longer journeys by land are left out.")
        if rules.roads
        else tr("Sea, land and post are left out."),
    ]


def _where_he_is_checked(rules: Rules) -> str:
    if rules.border_checks:
        return tr("He can be caught on each flight that leaves an origin's country, and on each arrival.")
    if rules.exit_checks:
        return tr("He can be caught where he first boards, and on each arrival.")
    return tr("He can be caught on each arrival, but not as he first boards.")


def rule_rows(rules: Rules, max_legs: int) -> Iterator[tuple[str, str]]:
    if rules.whole_network:
        yield tr("Where the trafficker may fly"), tr("The whole network")
    else:
        yield tr(MAX_LEGS.label), str(max_legs)
    if rules.roads:
        for quantity in (ORIGIN_KM, DESTINATION_KM):
            yield tr(quantity.label), format_number(getattr(rules, quantity.column), ",.15g")
        yield tr(ROAD_RATE.label), format_money(rules.road_rate)
    for quantity in FACTORS:
        factor = getattr(rules, quantity.column)
        if rules.checks_departures if quantity is EXIT_FACTOR else factor != 1:
            yield tr(quantity.label), format_percent(factor, ".4g")


def road_risk_remark(outcome: Outcome | Rollout) -> Iterator[str]:
    if not (risk := outcome.road_risk):
        return
    yield tr("A short drive leaves the plan only {kept} of its gain: {itinerary}.").format(
        itinerary=trip(outcome.game.network, risk.itinerary), kept=format_percent(round(risk.kept, 2))
    )
    yield road_advice(risk)


def road_advice(risk: RoadRisk) -> str:
    quantity = ORIGIN_KM if risk.parameter == ORIGIN_KM.name else DESTINATION_KM
    return tr("To plan for that, set “{label}” ({parameter}) to {km}.").format(
        label=tr(quantity.label), parameter=risk.parameter, km=format_number(risk.km, ",.0f")
    )
