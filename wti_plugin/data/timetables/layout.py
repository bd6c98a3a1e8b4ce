"""Which column of a timetable holds what. `arrival` may be an airport, a time or a yes, so cells decide."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from .. import fields
from ..dates import AmbiguousDate, parse_dates
from ..files.headers import Header
from ..table import Table
from ..values import clean_text, name_key, parse_boolean
from . import weekdays
from .clock_times import parse_times


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.split())


TIME = _names(
    "time scheduled_time scheduled sched_time sched local_time time_local datetime date_time heure horaire "
    "hora horario zeit"
)
LEAVES = _names(
    "departure_time dep_time std scheduled_departure sched_dep sched_dep_time crs_dep_time local_dep_time "
    "departs departure dep depart heure_depart hora_salida salida"
)
LANDS = _names(
    "arrival_time arr_time sta scheduled_arrival sched_arr sched_arr_time crs_arr_time local_arr_time "
    "arrives arrival arr arrivee heure_arrivee hora_llegada llegada"
)
FLIGHT = _names(
    "flight flight_number flight_no flight_nr flight_num flight_code flt flt_no flight_id vol numero_vol "
    "vuelo voo flug callsign"
)
OTHER_END = _names(
    "other_airports other_airport other_end origin_destination from_to to_from provenance_destination "
    "origen_destino"
)
ORIGIN = (*fields.ORIGIN_NAMES, *_names("dep_airport departure_airport dep provenance depart procedencia de"))
DESTINATION = (*fields.DESTINATION_NAMES, *_names("arr_airport arrival_airport arr arrivee vers"))
DATE = _names("date flight_date fl_date scheduled_date departure_date dep_date fecha data datum day jour dia")
DAYS = _names(
    "days days_of_week days_of_operation operating_days op_days weekdays weekday day_of_week dow frequency "
    "jours dias frecuencia frequence tage day jour dia"
)
_ROUTE = _names("route routing sector itinerary ruta")
_AIRPORT = _names("airport airport_code iata station aeroport aeropuerto city")
_DIRECTION = _names(
    "direction arr_dep a_d dep_arr arrival_departure movement movement_type sens sentido type flight_type"
)
_FIRST = _names(
    "valid_from effective_from eff_from effective effective_date season_start period_from start_date "
    "from_date date_from first_date first_day start debut date_debut du desde inicio from"
)
_LAST = _names(
    "valid_to valid_until valid_till effective_to eff_to discontinued discontinue_date season_end period_to "
    "end_date to_date date_to last_date last_day end until fin date_fin au hasta to"
)
_ROLES = {
    "flight": FLIGHT,
    "airline": _names("airline carrier airline_code compagnie aerolinea"),
    "via": _names("via stopover stopovers escale escales escala escalas"),
    "season": _names("season period validity valid saison periode temporada periodo"),
    "days_later": _names("day_offset arrival_day_offset arr_day_offset day_change days_later"),
    "status": _names("status flight_status remark remarks statut etat estado"),
    "cancelled": _names("cancelled canceled is_cancelled annule cancelado"),
    "cargo": _names("cargo is_cargo freighter all_cargo freight fret carga"),
    "codeshares": _names("codeshares codeshare is_codeshare codeshare_status partage_de_code"),
    "operator": _names("operated_by operating_flight operated_as operating_carrier opere_par operado_por"),
}
_KINDS = _names("service_type flight_type traffic_type type service category nature tipo")
_ARRIVES = frozenset(_names("a arr arrival arrivals arriving in inbound arrivee arrivees llegada llegadas"))
_DEPARTS = frozenset(
    _names("d dep departure departures departing out outbound depart departs salida salidas")
)
_SAMPLE = 200

HEADER = Header(
    [[(*TIME, *LEAVES, *LANDS, *DATE, *DAYS), (*OTHER_END, *ORIGIN, *DESTINATION, *_ROUTE, *_AIRPORT)]],
    [FLIGHT, TIME, DATE, DAYS],
    strict=False,
)


@dataclass(frozen=True)
class Layout:
    """Each is a column's name, or empty. `airport` is the one whose board it is, and `other` the far end."""

    origin: str
    destination: str
    route: str
    other: str
    airport: str
    direction: str
    arrival_flag: str
    departure_flag: str
    time: str
    leaves: str
    lands: str
    date: str
    days: str
    day_flags: Sequence[str]
    first: str
    last: str
    kinds: Sequence[str]
    flight: str
    airline: str
    via: str
    season: str
    days_later: str
    status: str
    cancelled: str
    cargo: str
    codeshares: str
    operator: str

    @property
    def timed(self) -> bool:
        return bool(self.time or self.leaves or self.lands)


def arrives(text: str) -> bool | None:
    """Whether a direction means an arrival; None if it is none."""
    key = name_key(text)
    return True if key in _ARRIVES else False if key in _DEPARTS else None


def find_layout(table: Table) -> Layout:
    taken: set[str] = set()

    def take(names: Sequence[str], suits: Callable[[list[str]], bool] | None = None) -> str:
        for column in filter(None, map(table.find, names)):
            if column not in taken and (suits is None or suits(_sample(table, column))):
                taken.add(column)
                return column
        return ""

    flags = [take((name, f"is_{name}"), _are_flags) for name in ("arrival", "departure")]
    direction = take(_DIRECTION, lambda cells: _mostly([arrives(each) is not None for each in cells]))
    leaves, lands, time = take(LEAVES, _are_times), take(LANDS, _are_times), take(TIME)
    day = take(DATE[:-3]) or take(DATE, _are_dates)
    if not (time or leaves or lands) and _are_times([each for each in _sample(table, day) if ":" in each]):
        time = day
    first, last = (take(names[:-1]) or take(names, _are_dates) for names in (_FIRST, _LAST))
    origin, destination, other, airport = map(take, (ORIGIN, DESTINATION, OTHER_END, _AIRPORT))
    if not (origin or destination or other):
        other, airport = airport, ""
    return Layout(
        origin,
        destination,
        "" if other or (origin and destination) else take(_ROUTE),
        other,
        airport,
        direction,
        flags[0],
        flags[1],
        time,
        leaves,
        lands,
        day,
        take(DAYS),
        _day_flags(table),
        first,
        last,
        list(filter(None, (take([name]) for name in _KINDS))),
        **{role: take(names) for role, names in _ROLES.items()},
    )


def _day_flags(table: Table) -> list[str]:
    """A column for each day of the week, if it has all seven."""
    for names in weekdays.NAMES:
        columns = [table.find(name, name[:-1], name[:3], name[:2]) for name in names]
        if all(columns):
            return columns
    return []


def _sample(table: Table, column: str) -> list[str]:
    return list(islice(filter(None, map(clean_text, table.columns.get(column, ()))), _SAMPLE))


def _mostly(answers: Sequence[object]) -> bool:
    return 2 * sum(map(bool, answers)) > len(answers)


def _are_times(cells: list[str]) -> bool:
    return _mostly(list(map(parse_times(cells).get, cells)))


def _are_dates(cells: list[str]) -> bool:
    try:
        return _mostly(list(map(parse_dates(cells).get, cells)))
    except AmbiguousDate:
        return True


def _are_flags(cells: list[str]) -> bool:
    def is_flag(cell: str) -> bool:
        try:
            return parse_boolean(cell) is not None
        except ValueError:
            return False

    return _mostly(list(map(is_flag, cells)))
