"""The choices that a user can make when preparing data. Saved models pass them by index, so only append."""

from enum import IntEnum


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


class DistanceUnit(IntEnum):
    FROM_NAME = 0
    KM = 1
    MILES = 2


class Fallback(IntEnum):
    STATE_THEN_SCORE = 0
    SCORE = 1
    EMPTY = 2
    STOP = 3


class Holds(IntEnum):
    FROM_NAME = 0
    SCORES = 1
    PENALTIES = 2


class Codes(IntEnum):
    """What short codes stand for."""

    DETECT = 0
    AIRPORTS = 1
    COUNTRIES = 2


class WeightBy(IntEnum):
    SEIZURES = 0
    KILOGRAMS = 1
    ITEMS = 2


class SnapTo(IntEnum):
    NEAREST = 0
    BUSIEST = 1
    # The coordinates are ignored, as they may be only a country's centre.
    NAMES = 2


class Formula(IntEnum):
    STATED = 0
    FITTED = 1


class Per(IntEnum):
    """The period that a count of traffic covers."""

    DETECT = 0
    WEEK = 1
    MONTH = 2
    QUARTER = 3
    YEAR = 4
    DAY = 5
