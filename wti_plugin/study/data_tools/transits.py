"""How far to trust the models, by the stops that seizure records name."""

from __future__ import annotations

from dataclasses import replace

from ...core.enums import Model
from ...core.habit_quantities import HABIT_KM, HABIT_SEATS, HABIT_STOP
from ...core.language import tr_later
from ...core.monitor import Monitor
from ..declarations.data_tool import Given, data_tool
from ..declarations.function import Keyword
from ..declarations.outputs import Figure, Table
from ..declarations.tool import NETWORK_LIBRARIES, Group, Tool
from ..prepared import Prepared
from ..settings import declared
from ..settings.files import ENCODING
from ..settings.setting import Number
from .seizures import CITY_FIELD, COUNT_ALL, PLACE_NAMING, PRODUCTS, RECORD_COLUMNS, RECORDS, SeizureResult

_RANKS = replace(
    declared.RANKS.quantity,
    label=tr_later("Itineraries that count"),
    help=tr_later("How many of each trafficker's best itineraries are compared with the recorded stops."),
)
_ROLES = ("origin", "origin_country", "transit", "destination", "destination_country", "product", "id")

TOOL = Tool(
    "checktransits",
    tr_later("Check the models against seizure records"),
    Group.REVIEW,
    help=(
        tr_later(
            "Tells how far to trust each model. Where records name transit stops, it counts how often each "
            "kind of trafficker's best few itineraries, on the whole network, pass through one of them."
        ),
        tr_later(
            "Three guesses that need no model each name as many airports: the busiest hubs, the busiest hubs "
            "on the way, and the stops that the other flows' records name most. A model that does no better "
            "tells you nothing more about where traffickers change planes."
        ),
        tr_later(
            "It also fits couriers' habits to your records, for a national plan, and scores them on flows "
            "that were left out of the fit. With too few records, it keeps the default habits."
        ),
        tr_later(
            "Seizures show where enforcement is, not only where trafficking is. A corridor with none may be "
            "one that nobody watches."
        ),
    ),
    settings=(
        RECORDS,
        *(each for each in declared.NETWORK if each.name != "MAX_LEGS"),
        *declared.PENALTY,
        declared.SEATS_FIELD,
        Number.of(_RANKS),
        PRODUCTS,
        *PLACE_NAMING,
        CITY_FIELD,
        COUNT_ALL,
        *(RECORD_COLUMNS[role] for role in _ROLES),
        ENCODING,
    ),
    libraries=NETWORK_LIBRARIES,
)


# What only the library offers.
_MORE = (
    *declared.RULES,
    *declared.CONSTRAINTS,
    *declared.ACTIONS,
    declared.SETTINGS["max_legs"],
    *(each for role, each in RECORD_COLUMNS.items() if role not in _ROLES),
)


def _share(model: Model) -> Figure[float]:
    return Figure(float, tr_later("Share of hits under {model}"), facts={"model": model.name})


class TransitResult(Prepared):
    """How often each model, and each plain guess, names a recorded stop."""

    output = Table(
        tr_later("Models against recorded stops"),
        tr_later("The hits of each model and of each plain guess, with their 95% intervals."),
    )
    flows = Table(
        tr_later("Recorded and predicted stops"),
        tr_later(
            "A row for each flow and model, with the stops in the records and those that he would make."
        ),
    )
    places = SeizureResult.places
    habits = Table(
        tr_later("Couriers' habits"),
        tr_later("The values that fit your records best, with their 95% intervals."),
    )
    held_out = Table(
        tr_later("Habits against recorded stops"),
        tr_later(
            "The hits of the habits on flows left out of the fit, beside each plain guess and each model."
        ),
    )
    seizure_count = Figure(int, tr_later("Number of seizures checked"))
    corridor_count = Figure(int, tr_later("Number of corridors"))
    ntm_share = _share(Model.NTM)
    dmm_share = _share(Model.DMM)
    pmm_share = _share(Model.PMM)
    dja_share = _share(Model.DJA)
    habit_stop = Figure(float, HABIT_STOP.label)
    habit_km = Figure(float, HABIT_KM.label)
    habit_seats = Figure(float, HABIT_SEATS.label)
    habit_hits = Figure(float, tr_later("Share of hits among the habits' four likeliest airports"))


@data_tool(
    TOOL,
    positional=("records", "airports", "routes"),
    extras=(Keyword.of(declared.ROUTES), *(Keyword.of(each, ...) for each in _MORE)),
    open_ended=True,
)
def check_transits(given: Given, monitor: Monitor) -> TransitResult:
    """`output` scores each model and baseline, `flows` has the stops, and `places` what each name became.

    `habits` has the fitted habits, and `held_out` their scores.
    `records` are read as by `seizure_corridors`, whose `record_` keywords apply. The other keywords are a
    `Study`'s: `ranks` is how many itineraries count, and `scope` is the whole network unless it is given.
    """
    from ..transit_check import check_against_records

    tables, figures = check_against_records(monitor=monitor, **vars(given))
    return TransitResult.of(tables, monitor, **figures)
