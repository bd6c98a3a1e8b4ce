"""Warnings as data, so that code can act on one in any language."""

from __future__ import annotations

from enum import Enum
from typing import Any

from .enums import Scope


class Concern(Enum):
    """What a warning is about. Scripts compare with these, so only add to them."""

    OTHER = "other"
    # Something in a table is doubtful, or was left out.
    INPUT = "input"
    # The result rests on values that stand in for real ones.
    ESTIMATE = "estimate"
    # A setting has no effect, or probably not the one meant.
    SETTING = "setting"
    # An action has no effect, or breaks a constraint.
    ACTION = "action"
    # He does better outside the corridor, or by a round trip past an exit check.
    LEAK = "leak"
    # He does better by driving to or from another airport.
    ROAD = "road"
    # Another itinerary suits him as well as the one that the plan covers.
    TIE = "tie"
    # The budget or the constraints allow less than was asked for.
    OUT_OF_REACH = "out_of_reach"
    TIME_LIMIT = "time_limit"
    # A search stopped short, and more time would not help.
    UNPROVEN = "unproven"
    CANCELLED = "cancelled"
    FAILED_JOB = "failed_job"
    # Others could predict a roster's duties.
    PREDICTABLE = "predictable"


class Notice(str):
    """A warning's text, with its `kind` and the keyword of the `setting` that would mend it, if any.

    `value` is what to give that setting, or None if only the user can tell.
    """

    kind: Concern
    setting: str
    value: Any
    # The keyword of a flag that must be off for the remedy to apply.
    in_place_of = ""

    def __new__(
        cls, text: str, kind: Concern = Concern.OTHER, setting: str = "", value: Any = None
    ) -> Notice:
        notice = super().__new__(cls, text)
        notice.kind, notice.setting, notice.value = kind, setting, value
        return notice

    @classmethod
    def of(cls, message: str) -> Notice:
        return message if isinstance(message, Notice) else cls(message)

    @property
    def remedy(self) -> dict[str, Any]:
        """The keywords with which to ask again. It is empty if there is no one value to offer."""
        turned_off = {self.in_place_of: False} if self.in_place_of else {}
        return {} if self.value is None else {self.setting: self.value, **turned_off}


def reworded(message: str, text: str) -> Notice:
    """`text` with the kind and remedy of `message`, which any operation on strings would drop."""
    notice = Notice(text)
    vars(notice).update(vars(Notice.of(message)))
    return notice


def leak_notice(text: str) -> Notice:
    return Notice(text, Concern.LEAK, "scope", Scope.WHOLE_NETWORK)
