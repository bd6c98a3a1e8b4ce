"""A function of the library, whose signature, help and types follow from its tools' settings."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from ..settings.setting import Setting
from .outputs import Document, Output
from .tool import Tool

Returned = TypeVar("Returned")


class Keyword(NamedTuple):
    name: str
    annotation: str
    help: str
    default: Any = None

    @classmethod
    def of(cls, setting: Setting, default: Any = None) -> Keyword:
        return cls(setting.keyword, setting.annotation, setting.documentation, default)


REQUIRED = inspect.Parameter.empty
MONITOR = Keyword("monitor", "Monitor | None", "Hears of progress and warnings, and can cancel the call.")
EXECUTOR = Keyword("executor", "Executor | None", "Shares the independent solves out among its workers.")


@dataclass(frozen=True, eq=False)
class Interface:
    """The first `positional` of the `keywords` may be given without their names."""

    name: str
    summary: str
    keywords: Sequence[Keyword]
    positional: int
    returns: str

    def signature(self, rest: str, first: str = "") -> inspect.Signature:
        """`first` names a method's own object. `rest` takes misspelt keywords, to refuse them kindly."""
        kinds = inspect.Parameter
        parameters = [kinds(first, kinds.POSITIONAL_OR_KEYWORD)] if first else []
        for at, each in enumerate(self.keywords):
            kind = kinds.POSITIONAL_OR_KEYWORD if at < self.positional else kinds.KEYWORD_ONLY
            parameters.append(kinds(each.name, kind, default=each.default))
        return inspect.Signature([*parameters, kinds(rest, kinds.VAR_KEYWORD)])

    def documentation(self, keywords: Iterable[Keyword] | None = None) -> str:
        """In numpy's layout, which editors and notebooks know."""
        listed = "\n".join(
            f"{each.name} : {each.annotation.removesuffix(' | None')}\n{_indented(each.help)}"
            for each in (self.keywords if keywords is None else keywords)
        )
        return f"{self.summary}\n\nParameters\n----------\n{listed}"

    def named(self, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> dict[str, Any]:
        """All of a call's arguments by name."""
        if len(arguments) > self.positional:
            raise TypeError(f"{self.name}() takes at most {self.positional} positional arguments")
        given = {each.name: value for each, value in zip(self.keywords, arguments)}
        for name in given.keys() & keywords.keys():
            raise TypeError(f"{self.name}() got multiple values for argument '{name}'")
        given.update(keywords)
        for each in self.keywords:
            if each.default is REQUIRED and each.name not in given:
                raise TypeError(f"{self.name}() is missing the argument '{each.name}'")
        return given

    def describe(self, function: Any, rest: str, first: str = "") -> None:
        function.__doc__, function.__signature__ = self.documentation(), self.signature(rest, first)


@dataclass(frozen=True, eq=False)
class Function(Generic[Returned]):
    """`work` gives it its name, its summary and, by its annotation, its result's class."""

    work: Callable[..., Returned]
    tools: tuple[Tool, ...]
    # The keywords that may be given without their names.
    positional: tuple[str, ...] = ()
    # Arguments of `work` that are no settings.
    extras: tuple[Keyword, ...] = ()
    # Only for a result whose class declares none.
    outputs: tuple[Output | Document, ...] = ()

    @property
    def name(self) -> str:
        return self.work.__name__

    @property
    def result(self) -> Any:
        return self.work.__globals__[self.work.__annotations__["return"]]

    @cached_property
    def settings(self) -> dict[str, Setting]:
        """By keyword, as its tools have them."""
        return {each.keyword: each for tool in self.tools for each in tool.settings}

    def outputs_of(self, tool: Tool) -> list[Output | Document]:
        outputs = self.outputs or (*self.result.declared(), *self.result.DOCUMENTS)
        return [each for each in outputs if each.name not in tool.omits]

    def keywords(self) -> list[Keyword]:
        raise NotImplementedError

    @cached_property
    def interface(self) -> Interface:
        keywords = {each.name: each for each in self.keywords()}
        ordered = [*map(keywords.pop, self.positional), *keywords.values()]
        summary = inspect.cleandoc(self.work.__doc__ or "")
        return Interface(self.name, summary, ordered, len(self.positional), self.result.__name__)


@cache
def _indented(text: str) -> str:
    return textwrap.fill(text, 96, initial_indent="    ", subsequent_indent="    ")
