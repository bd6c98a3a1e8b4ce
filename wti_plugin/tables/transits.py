"""The check of the models against recorded stops: the scores, and each flow's stops beside each model's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ..analyses.habit_check import HABITS, HabitCheck
from ..analyses.transits import MODEL, RecordedFlow, Score, TransitCheck
from ..core.language import tr
from ..core.network import Network
from .columns import data_note, usual_columns
from .output import Column, OutputTable, TableSet
from .prepared import place_table


def transit_tables(
    check: TransitCheck, habits: HabitCheck, places: Mapping[str, Any], label: str
) -> TableSet:
    network = check.flows[0].corridor.network
    builders = {
        "OUTPUT": lambda: _scores(tr("Models against recorded stops"), check.scores, network),
        "OUTPUT_FLOWS": lambda: _flows(check, habits),
        "OUTPUT_PLACES": lambda: place_table(places),
        "OUTPUT_HABITS": lambda: _estimates(habits, network),
        "OUTPUT_HELD_OUT": lambda: _scores(tr("Habits against recorded stops"), habits.scores, network),
    }
    return TableSet(label, builders)


def _scores(title: str, scores: Sequence[Score], network: Network) -> OutputTable:
    def column(name: str, kind: type, alias: str, attribute: str = "", for_model: bool = True) -> Column:
        values = [
            getattr(each, attribute or name) if for_model or each.guess != MODEL else None for each in scores
        ]
        return Column(name, kind, values, alias)

    columns = [
        Column(
            "model",
            str,
            [HABITS.upper() if each.model is None else each.model.name for each in scores],
            tr("Model"),
        ),
        column("guess", str, tr("Who names the stops")),
        column("seizures", int, tr("Seizures")),
        column("hits", int, tr("With a stop that was named")),
        column("share", float, tr("Share of hits")),
        column("share_low", float, tr("95% interval: from"), "low"),
        column("share_high", float, tr("95% interval: to"), "high"),
        column("named", float, tr("Airports named, on average"), "airports_named"),
        column("wins", int, tr("Flows where the model does better"), for_model=False),
        column("losses", int, tr("Flows where the model does worse"), for_model=False),
        column("p_value", float, tr("Chance of such a split between equals"), for_model=False),
        column("verdict", str, tr("The model against this guess"), for_model=False),
        *data_note(network, len(scores)),
    ]
    return OutputTable(title, columns)


def _estimates(habits: HabitCheck, network: Network) -> OutputTable:
    rows = habits.estimates
    columns = [
        Column("parameter", str, [each.quantity.name for each in rows], tr("Parameter")),
        Column("label", str, [tr(each.quantity.label) for each in rows], tr("Name")),
        Column("value", float, [each.value for each in rows], tr("Value")),
        Column("value_low", float, [each.low for each in rows], tr("95% interval: from")),
        Column("value_high", float, [each.high for each in rows], tr("95% interval: to")),
        Column("std_error", float, [each.error for each in rows], tr("Standard error")),
        Column("usual", float, [each.quantity.default for each in rows], tr("Default value")),
        Column("basis", str, [each.basis.value for each in rows], tr("Fitted, or why not")),
        *data_note(network, len(rows)),
    ]
    return OutputTable(tr("Couriers' habits"), columns)


def _flows(check: TransitCheck, habits: HabitCheck) -> OutputTable:
    rows = [
        (flow, model, guesses[at])
        for at, flow in enumerate(check.flows)
        for model, guesses in check.guesses.items()
    ]
    network = check.flows[0].corridor.network
    hits = [
        sum(each.size for each in flow.sightings if each.is_hit(guessed.airports[MODEL]))
        for flow, _, guessed in rows
    ]
    named = [", ".join(network.airports.code[guessed.airports[MODEL]]) or None for *_, guessed in rows]
    habitual = [
        ", ".join(network.airports.code[each]) or None for each in habits.named for _ in check.guesses
    ]
    columns = [
        Column("corridor", str, [flow.corridor.name for flow, *_ in rows], tr("Corridor")),
        Column("model", str, [model.name for _, model, _ in rows], tr("Model")),
        *usual_columns({"seizures": [sum(each.size for each in flow.sightings) for flow, *_ in rows]}),
        Column("hits", int, hits, tr("With a stop that was named")),
        Column("recorded", str, [_recorded(flow) for flow, *_ in rows], tr("Recorded stops")),
        Column("predicted", str, named, tr("Stops on his best itineraries")),
        Column("itinerary", str, [guessed.itineraries[0].label for *_, guessed in rows], tr("Itinerary")),
        *data_note(network, len(rows)),
        Column("habitual", str, habitual, tr("Likeliest stops of couriers with habits")),
        Column(
            "chance",
            float,
            habits.chances.repeat(len(check.guesses)).tolist(),
            tr("Chance of the recorded stops, by habit"),
        ),
    ]
    return OutputTable(tr("Recorded and predicted stops"), columns)


def _recorded(flow: RecordedFlow) -> str:
    counts: Counter[str] = Counter()
    for stops, size in flow.sightings:
        counts.update(dict.fromkeys(stops, size))
    return "; ".join(f"{name} ({count})" for name, count in counts.most_common())
