"""The figures, tables and files that a result's class declares. Texts are untranslated."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Any, Generic, NoReturn, TypeVar, overload

from ...core.language import tr

if TYPE_CHECKING:
    import pandas as pd

Value = TypeVar("Value")

_KINDS: dict[str, Any] = {kind.__name__: kind for kind in (bool, int, float, str)}


class Shape(Enum):
    NONE = "none"
    POINTS = "points"
    LINES = "lines"


class Output:
    """An attribute of a result, and under `name` an output of its tools.

    Only some results of the class have one that is `sometimes`.
    """

    def __init__(
        self, label: str, sometimes: bool = False, facts: Mapping[str, str] | None = None, attribute: str = ""
    ) -> None:
        self.attribute = attribute
        self.label_text, self.sometimes, self._facts = label, sometimes, facts or {}
        self.__doc__ = f"{label.format(**self._facts)}."

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.attribute = attribute

    def __set__(self, result: Any, value: Any) -> NoReturn:
        raise AttributeError(self.attribute)

    @property
    def name(self) -> str:
        return self.attribute.upper()

    @property
    def label(self) -> str:
        return tr(self.label_text).format(**self._facts)


class Figure(Output, Generic[Value]):
    """A number, a text or a yes or no. Without `compute`, the tool hands it over by name."""

    def __init__(
        self, kind: type[Value], label: str, compute: Callable[[Any], Any] | None = None, **shown: Any
    ) -> None:
        super().__init__(label, **shown)
        self.kind, self.compute = kind, compute

    @overload
    def __get__(self, result: None, owner: type) -> Figure[Value]: ...
    @overload
    def __get__(self, result: object, owner: type) -> Value: ...
    def __get__(self, result: Any, owner: type) -> Any:
        if result is None:
            return self
        if self.compute is None:
            return result.figures[self.name]
        # A plain Python value, since QGIS cannot pass numpy's on to a model's next step.
        convert: Callable[[Any], Value] = self.kind
        return None if (value := self.compute(result)) is None else convert(value)


def figure(label: str, sometimes: bool = False) -> Callable[[Callable[[Any], Value]], Figure[Value]]:
    """Declares a method as a figure of the type that it returns."""

    def declare(compute: Callable[[Any], Value]) -> Figure[Value]:
        kind = _KINDS[compute.__annotations__["return"].removesuffix(" | None")]
        return Figure(kind, label, compute, sometimes=sometimes)

    return declare


class Table(Output):
    """A DataFrame in the library, and a layer in the toolbox, which makes it unasked if `by_default`."""

    def __init__(
        self,
        label: str,
        help: str,
        shape: Shape = Shape.NONE,
        by_default: bool = True,
        sometimes: bool = False,
    ) -> None:
        super().__init__(label, sometimes)
        self.help_text, self.shape, self.by_default = help, shape, by_default
        self.__doc__ = f"{label}. {help}"

    @property
    def name(self) -> str:
        return "OUTPUT" if self.attribute == "output" else f"OUTPUT_{self.attribute.upper()}"

    def on_request(self) -> Table:
        """For a class that has it only sometimes."""
        return Table(self.label_text, self.help_text, self.shape, by_default=False, sometimes=True)

    @overload
    def __get__(self, result: None, owner: type) -> Table: ...
    @overload
    def __get__(self, result: object, owner: type) -> pd.DataFrame: ...
    def __get__(self, result: Any, owner: type) -> Any:
        if result is None:
            return self
        if self.name not in result.tables:
            raise AttributeError(f"This {owner.__name__} has no table {self.attribute!r}")
        # The same frame each time, so that edits to it last.
        if self.attribute not in vars(result):
            vars(result)[self.attribute] = result.tables[self.name].frame()
        return vars(result)[self.attribute]


@dataclass(frozen=True)
class Document:
    """A file that a tool writes. `formats` are each a label and a pattern such as *.html."""

    name: str
    label_text: str
    help_text: str
    formats: tuple[tuple[str, str], ...]
    by_default: bool = False
    required: bool = False
