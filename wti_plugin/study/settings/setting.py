"""The kinds of setting. Each checks what a caller gives, and turns it back into plain data."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any, ClassVar

from ...core.errors import InputError
from ...core.language import tr
from ...core.quantities import Quantity, Unit
from ...data.numbers import typed_number
from ...data.values import parse_boolean


class Stage(IntEnum):
    """When a setting is used. A change redoes its stage and the later ones."""

    NETWORK = 0
    PROBLEM = 1
    # The plan to evaluate, and the scenarios.
    PLAN = 2
    ANY_QUESTION = 3
    ONE_QUESTION = 4


@dataclass(frozen=True, eq=False)
class Setting:
    """`name` is the toolbox's. The texts are untranslated: show `label` and `help`."""

    name: str
    label_text: str
    help_text: str
    stage: Stage = Stage.PROBLEM
    default: Any = None
    optional: bool = False
    advanced: bool = False
    # From every dialog.
    hidden: bool = False
    toolbox_only: bool = False
    # A sentence that many settings add to their help.
    note_text: str = ""
    # What a newly opened dialog shows, if not the default.
    suggestion: Any = None
    # The {fields} of the texts.
    facts: Callable[[], Mapping[str, str]] = dict

    # The types that the library takes, in the names that `devtools/stubs.py` imports.
    TAKES: ClassVar[str] = "str"

    @property
    def keyword(self) -> str:
        return self.name.lower()

    @property
    def label(self) -> str:
        return tr(self.label_text).format(**self.facts())

    @property
    def help(self) -> str:
        return " ".join(map(tr, self._help_texts)).format(**self.facts())

    @property
    def _help_texts(self) -> list[str]:
        return [each for each in (self.help_text, self.note_text) if each]

    @property
    def annotation(self) -> str:
        return f"{self.TAKES} | None"

    @property
    def documentation(self) -> str:
        """For `help`, which is in English."""
        text = " ".join([f"{self.label_text}.", *self._help_texts]).format(**self.facts())
        return text if is_empty(self.default) else f"{text} Default: {self.plain(self.default)!r}."

    def with_default(self, default: Any) -> Setting:
        """As a tool with a default of its own has it."""
        return replace(self, default=default)

    def checked(self, value: Any) -> Any:
        """None and empty text stand for the default."""
        return self.default if is_empty(value) else self.read(value)

    def read(self, value: Any) -> Any:
        return value

    def plain(self, value: Any) -> Any:
        """As data that JSON can hold, and that `read` takes."""
        return value


@dataclass(frozen=True, eq=False)
class Number(Setting):
    quantity: Any = None
    decimals: int | None = None

    @classmethod
    def of(cls, quantity: Quantity, stage: Stage = Stage.PROBLEM, **shown: Any) -> Number:
        texts = quantity.name, quantity.label, quantity.help
        return cls(*texts, stage, quantity.default, quantity=quantity, **shown)

    @property
    def annotation(self) -> str:
        return "int | None" if self.quantity.unit is Unit.COUNT else "float | None"

    def with_default(self, default: Any) -> Number:
        return replace(self, default=default, quantity=replace(self.quantity, default=default))

    def read(self, value: Any) -> float:
        return read_number(self.quantity, value)


@dataclass(frozen=True, eq=False)
class Amounts(Setting):
    """A list of at most `most` numbers, or a text that lists them."""

    quantity: Any = None
    most: int = 0

    TAKES = "Iterable[float] | float | str"

    def read(self, value: Any) -> list[float]:
        from ...data.amounts import read_amounts

        return read_amounts(list(value) if _is_list(value) else value, self.label, self.quantity, self.most)

    def plain(self, value: Any) -> list[float]:
        return list(value)


class Flag(Setting):
    TAKES = "bool"

    def read(self, value: Any) -> bool:
        return read_flag(self.label, value)


@dataclass(frozen=True, eq=False)
class Choice(Setting):
    """A member of the default's `IntEnum`, or its name or number. `options` gives their labels."""

    options: Callable[[], Sequence[str]] = list

    TAKES = "str | int"

    @property
    def documentation(self) -> str:
        names = ", ".join(repr(self.plain(member)) for member in type(self.default))
        return f"{super().documentation} One of {names}."

    def read(self, value: Any) -> Any:
        return read_choice(self.label, type(self.default), value)

    def plain(self, value: Any) -> str:
        return value.name.lower()


class ModelChoice(Choice):
    """Or a `Trafficker` of the caller's own. Data can only name his class, which `read` then refuses."""

    TAKES = "str | int | Trafficker"

    def read(self, value: Any) -> Any:
        from ...core.traffickers import BUILT_IN, Trafficker

        if not isinstance(value, Trafficker):
            return super().read(value)
        return super().read(value.name) if type(value) in map(type, BUILT_IN.values()) else value

    def plain(self, value: Any) -> str:
        kind = type(value)
        return super().plain(value) if isinstance(value, IntEnum) else f"{kind.__module__}.{kind.__name__}"


@dataclass(frozen=True, eq=False)
class Field(Setting):
    """The name of a field of the `TableSetting` named `table`."""

    table: str = ""
    default: Any = ""
    optional: bool = True

    def read(self, value: Any) -> str:
        return str(value).strip()


@dataclass(frozen=True, eq=False)
class Text(Setting):
    """What a dialog takes as one line. A script may give a list, a dictionary or a date instead."""

    default: Any = ""
    optional: bool = True

    TAKES = "str | date | Iterable[Any]"

    def read(self, value: Any) -> str:
        return read_text(value)


@dataclass(frozen=True, eq=False)
class File(Setting):
    """A path, or what its reader takes in place of one. `formats` is a file dialog's filter, untranslated."""

    formats: str = ""
    folder: bool = False

    TAKES = "TableLike"


class Date(Setting):
    TAKES = "date | str"


class Layers(Setting):
    """Several layers in the toolbox, and several results in the library."""

    TAKES = "Iterable[Outputs]"


class ShortText(Setting):
    """A few words of the user's own, kept to one line."""

    def read(self, value: Any) -> str:
        return " ".join("".join(each if each >= " " else " " for each in str(value)).split())


class Ends(Setting):
    """Airport codes, cities and countries, as a text or a list."""

    TAKES = "str | Iterable[str]"

    def read(self, value: Any) -> str:
        return read_text(value)


@dataclass(frozen=True, eq=False)
class TableSetting(Setting):
    """A table. A plain list, or a dictionary of single values, gives the columns named in `shorthand`."""

    points: bool = False
    shorthand: tuple[str, ...] = ()

    @property
    def annotation(self) -> str:
        """An earlier result stands for its plan's tables."""
        return "TableLike | Outputs | None" if self.name.startswith("PLAN_") else "TableLike | None"

    def read(self, value: Any) -> Any:
        from ..snapshots import TableSnapshot

        return value if self.stage is Stage.NETWORK else TableSnapshot(value, self.keyword, self.shorthand)

    def plain(self, value: Any) -> dict[str, list[Any]]:
        return value.columns()


@dataclass(frozen=True, eq=False)
class Expression:
    """A test of airports that only the caller can work out, as `mask(network, monitor, routes at stake)`."""

    text: str
    mask: Callable[..., Any]


class AirportTest(Setting):
    """A yes/no field, a list of places, or an `Expression`.

    Once worked out, it is a dictionary of the `codes` that passed, and the `field` or the `expression`.
    """

    TAKES = "str | Iterable[str]"

    def read(self, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {"expression": str(value.get("expression", "")), "codes": list(value.get("codes", ()))}
        if isinstance(value, Expression):
            return value
        return list(map(str, value)) if _is_list(value) else str(value).strip()

    def plain(self, value: Any) -> Any:
        return value["field"] if isinstance(value, dict) and "field" in value else self.read(value)


def read_number(quantity: Quantity, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        problem = tr("{label} must be a number, but is '{value}'.")
        raise InputError(problem.format(label=tr(quantity.label), value=value)) from None
    quantity.check(number)
    return int(number) if quantity.unit is Unit.COUNT else number


def read_choice(label: str, members: type[IntEnum], value: Any) -> Any:
    with suppress(KeyError, TypeError, ValueError):
        return members["_".join(value.upper().split())] if isinstance(value, str) else members(value)
    problem = tr("{label} must be one of these, but is '{value}': {options}")
    options = ", ".join(member.name.lower() for member in members)
    raise InputError(problem.format(label=label, value=value, options=options))


def read_flag(label: str, value: Any) -> bool:
    try:
        return bool(parse_boolean(value))
    except ValueError:
        problem = tr("'{value}' is neither yes nor no. Use true and false, or 1 and 0.")
        raise InputError(f"{label}: {problem.format(value=value)}") from None


def read_text(value: Any) -> str:
    """A list or a dictionary as it would be typed in a dialog."""
    if isinstance(value, Mapping):
        value = [f"{key}={typed_number(each)}" for key, each in value.items()]
    return "; ".join(map(str, value)) if _is_list(value) else str(value).strip()


def is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def needs_value(label: str) -> InputError:
    return InputError(tr("{label} needs a value.").format(label=label))


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)
