"""The one way in, for scripts and for the toolbox alike. Its types are in study.pyi, which is generated."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..core.monitor import Monitor
from .batch import batch
from .declarations.catalogue import questions
from .declarations.function import EXECUTOR, MONITOR, REQUIRED, Interface, Keyword
from .declarations.question import Question
from .inputs import StudyInputs
from .request import Request
from .settings.declared import AIRPORTS, ROUTES, SETTINGS


class Study(StudyInputs):
    """A flight network with its ends, rules and constraints, read and checked once.

    `airports` and `routes` are paths, DataFrames or GeoDataFrames; a networkx graph stands for both.
    The other keywords are the toolbox's parameters in lower case. Every question takes them too, as
    changes for that once. A study never changes: `replace` makes another.
    """

    batch = batch


def _method(question: Question[Any]) -> Callable[..., Any]:
    def ask(study: Study, *arguments: Any, monitor: Monitor | None = None, **keywords: Any) -> Any:
        given = question.interface.named(arguments, keywords)
        extras = {each.name: given.pop(each.name, None) for each in question.extras}
        return question.work(Request(study, question, given, monitor), **extras)

    ask.__name__, ask.__qualname__ = question.name, f"Study.{question.name}"
    return ask


def _interfaces() -> list[Interface]:
    def summary(thing: Any) -> str:
        return "\n".join(map(str.strip, (thing.__doc__ or "").strip().splitlines()))

    tables = [Keyword.of(AIRPORTS, REQUIRED), Keyword.of(ROUTES)]
    changes = [Keyword.of(each, ...) for each in SETTINGS.values()]
    others = [each for each in changes if each.name not in (AIRPORTS.keyword, ROUTES.keyword)]
    cases = [
        Keyword("question", "str", "The name of the method that answers each case.", REQUIRED),
        Keyword("cases", "Iterable[Mapping[str, Any]] | DataFrame", "The keywords of each case.", REQUIRED),
    ]
    return [
        Interface("__init__", summary(Study), [*tables, MONITOR, *others], 2, "None"),
        Interface("replace", summary(Study.replace), [MONITOR, *changes], 0, "Study"),
        Interface("batch", summary(batch), [*cases, EXECUTOR, MONITOR, *changes], 2, "BatchResult"),
    ]


for _question in questions().values():
    setattr(Study, _question.name, _method(_question))
# Each method that takes settings.
INTERFACES = [*_interfaces(), *(each.interface for each in questions().values())]
for _each in INTERFACES:
    _each.describe(
        getattr(Study, _each.name),
        "settings" if _each.name == "__init__" else "changes",
        "self" if _each.name in vars(StudyInputs) else "study",
    )
