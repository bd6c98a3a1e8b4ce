"""What a heading such as 'Weekly seats', 'PaxFromCity2' or Eurostat's 'PAS_CRD_ARR' counts."""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple

from .. import fields
from ..tool_choices import Per
from ..values import word_key
from .periods import Span, heading_span

SEATS_A_FLIGHT = "seats_a_flight"


class Way(Enum):
    """From the first of a row's two places, to it, or both together."""

    OUT = "out"
    IN = "in"
    BOTH = "both"


class Heading(NamedTuple):
    """`measure` is the name of one of our fields, or empty. A `planned` count yields to one of what flew."""

    measure: str = ""
    way: Way | None = None
    per: Per = Per.DETECT
    span: Span | None = None
    planned: bool = False


_MEASURES = {
    fields.SEATS: "seats seat capacity sieges asientos plazas",
    fields.FLIGHTS: "flights flight freq frequency frequencies movements services performed "
    "vols vol vuelos vuelo",
    fields.PASSENGERS: "passengers passenger pax pas passagers pasajeros",
}
_WAYS = {
    Way.OUT: "out outbound outgoing dep departure departures departing depart departs salida salidas d",
    Way.IN: "in inbound incoming arr arrival arrivals arriving arrivee arrivees llegada llegadas a",
    Way.BOTH: "total both",
}
_PERIODS = {
    Per.DAY: "day daily jour dia diarios",
    Per.WEEK: "week weekly wk wkly semaine hebdo hebdomadaires semana semanales",
    Per.MONTH: "month monthly mtly mois mensuels mes mensuales",
    Per.QUARTER: "quarter quarterly trimestre",
    Per.YEAR: "year yearly annual annum an annee annuels ano anuales",
}
_FILLERS = "per a par por al avg average mean number of no nb num nombre numero de count available scheduled"
# Carried and on board are Eurostat's two counts of passengers.
_FILLERS += " carried crd brd on board"
_PHRASES = {"to ?city ?2": " out", "from ?city ?2": " in", "^caf pas": "flights", "^st pas": "seats"}


def read_heading(text: str) -> Heading | None:
    """None if any of its words is strange, as in 'freight' or 'seats sold'."""
    key = word_key(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))
    for phrase, word in _PHRASES.items():
        key = re.sub(phrase, word, key)
    words = [word for word in key.split() if word not in _FILLERS.split()]
    measures = [name for word in words for name, each in _MEASURES.items() if word in each.split()]
    ways = [way for word in words for way, each in _WAYS.items() if word in each.split()]
    pers = [per for word in words for per, each in _PERIODS.items() if word in each.split()]
    known = " ".join([*_MEASURES.values(), *_WAYS.values(), *_PERIODS.values()]).split()
    rest = " ".join(word for word in words if word not in known)
    span = heading_span(rest) if rest else None
    if (rest and not span) or re.fullmatch(
        r"(?:flight|vol|vuelo)(?: no| number| num)?|(?:\w+ )?de (?:vol|vuelo)", key
    ):
        return None
    if measures == [fields.SEATS, fields.FLIGHTS]:
        return Heading(SEATS_A_FLIGHT)
    if "departures" in words and not measures and (pers or "scheduled" in key):
        measures = [fields.FLIGHTS]
    if len(set(measures)) > 1 or not (measures or span):
        return None
    # "Total arrivals" are arrivals.
    way = min(ways, key=list(Way).index, default=None)
    return Heading("".join(measures[:1]), way, pers[0] if pers else Per.DETECT, span, "scheduled" in key)


def read_way(text: str) -> Way | None:
    words = word_key(text).split()
    return next((way for way, each in _WAYS.items() if set(words) & set(each.split())), None)
