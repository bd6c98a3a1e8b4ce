"""What a printed map says of its result, from the record alone, so that nothing is solved again."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.enums import Model, Status
from ...core.language import format_number, format_percent, tr
from ...core.notation import format_money, format_probability, written
from ...core.quantities import COSTS, PROBABILITIES, Quantity
from .record import Record


def headline(record: Record) -> str:
    """The spending and what it gains, as far as the result is one plan."""
    figures = {name: value for name, value in record.figures.items() if isinstance(value, (int, float))}
    lines = []
    if "SPENT" in figures:
        with written(currency=str(record.settings.get("currency") or "")):
            lines.append(tr("New spending: {spent}.").format(spent=format_money(figures["SPENT"])))
    sums = [
        (figures.get(f"IF_{who}_ADAPT", 0), figures.get(f"BASELINE_IF_{who}_ADAPT", 0))
        for who in ("ALL", "NONE")
    ]
    if all(before > 0 for _, before in sums):
        adapting, habitual = (format_percent(max(after / before - 1, 0), ".1f") for after, before in sums)
        text = (
            tr(
                "On all the flows, couriers' expected cost rises by {adapting} if all adapt, and by "
                "{habitual} if none do."
            )
            if record.settings.get("model") in (Model.PMM.name.lower(), Model.DJA.name.lower())
            else tr(
                "On all the flows, {adapting} more couriers are caught if all adapt, and {habitual} more if "
                "none do."
            )
        )
        lines.append(text.format(adapting=adapting, habitual=habitual))
    elif (held := _detection_that_holds(record)) is not None:
        with written(round_probabilities=True):
            chance = format_probability(held)
        lines.append(
            tr("The chance of catching the trafficker on his best itinerary is {chance}.").format(
                chance=chance
            )
        )
    return " ".join(lines)


def caveats(record: Record, edited: bool) -> Iterator[str]:
    """What was proven of a plan does not hold once it is `edited`."""
    settings, status = record.settings, None if edited else record.figures.get("STATUS")
    if _any_default(record, PROBABILITIES):
        yield tr(
            "Default chances of detection are placeholders. Use the figures to compare plans, not as a "
            "forecast."
        )
    if _any_default(record, COSTS):
        yield tr("Some costs of training and screening are placeholders.")
    if "IF_ALL_ADAPT" in record.figures:
        yield tr(
            "Couriers who adapt know the plan and take their best way round it. The others keep to the "
            "usual routes. Nobody knows how many adapt."
        )
    if _leaks(record):
        yield tr("The trafficker has a better way that the plan misses, so it is worth less than it seems.")
    if status in (Status.TIME_LIMIT.value, Status.WITHIN_GAP.value):
        gap = record.figures.get("GAP_SHARE")
        if not isinstance(gap, float):
            yield tr("The plan is not proven the best.")
        elif gap > 0:
            from ...solvers.gap_tracker import format_gap

            yield tr("Another plan within the budget may gain up to {gap} more.").format(gap=format_gap(gap))
    elif status == Status.UNPROVEN.value:
        yield tr(
            "There were too many itineraries to check them all, so the plan may gain less than is shown."
        )
    elif status == Status.EVALUATED.value:
        yield tr("The given plan was valued exactly. Better or cheaper plans may exist.")
    if settings.get("origin_km") or settings.get("destination_km"):
        yield tr("He may drive at either end, unchecked. Sea, post and longer journeys by land are left out.")
    else:
        yield tr("Sea, land and post are left out.")
    if record.warnings:
        yield tr("Warnings of this run, which its briefing gives in full: {count}.").format(
            count=format_number(len(set(record.warnings)))
        )


def _detection_that_holds(record: Record) -> float | None:
    """For one corridor. Past a leak, only a model that counts detection alone has stored it."""
    if "CORRIDOR_COUNT" in record.figures:
        return None
    if not _leaks(record):
        return record.figures.get("DETECTION")
    return record.figures.get("HOLDS") if "dmm" in (record.tool, record.settings.get("model")) else None


def _leaks(record: Record) -> bool:
    return bool(record.figures.get("LEAK"))


def _any_default(record: Record, quantities: tuple[Quantity, ...]) -> bool:
    settings = record.settings
    return any(
        settings.get(each.column) == each.default and not settings.get(each.field_parameter.lower())
        for each in quantities
    )
