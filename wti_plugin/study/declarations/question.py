"""A question to a study: a method of `Study`, and the tools that ask it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..settings.declared import CORRIDOR_FIELDS, CORRIDORS, ENDS, SETTINGS
from ..settings.setting import Setting, Stage
from .function import MONITOR, Function, Keyword, Returned
from .tool import Tool

# From a call's keywords and the study's values to the keywords that count.
Rewrite = Callable[[dict[str, Any], Mapping[str, Any]], dict[str, Any]]


@dataclass(frozen=True, eq=False)
class Question(Function[Returned]):
    """`work` takes a `Request`, and then the `extras` by name."""

    rewrite: Rewrite | None = None
    # Whether a study that holds both two ends and a table of corridors means its ends, and is no mistake.
    prefers_ends: bool = False

    @property
    def takes_ends(self) -> bool:
        return ENDS[0].keyword in self.settings

    @property
    def takes_corridors(self) -> bool:
        return CORRIDORS.keyword in self.settings

    @cached_property
    def own(self) -> list[str]:
        """The keywords that only some questions take."""
        return [keyword for keyword in self.settings if _is_particular(SETTINGS[keyword])]

    @cached_property
    def defaults(self) -> dict[str, Any]:
        """Where they differ from those of other questions."""
        return {
            keyword: each.default
            for keyword, each in self.settings.items()
            if each.default != SETTINGS[keyword].default
        }

    def accepted(self, over_corridors: bool) -> list[Setting]:
        """Its own settings, and all that make a study."""
        unused = ENDS if over_corridors else (CORRIDORS, *CORRIDOR_FIELDS)
        return [
            each
            for each in SETTINGS.values()
            if each not in unused and (each.keyword in self.own or not _is_particular(each))
        ]

    def keywords(self) -> list[Keyword]:
        ways = [*[False] * self.takes_ends, *[True] * self.takes_corridors]
        general = dict.fromkeys(each for way in ways for each in self.accepted(way))
        changes = [
            Keyword.of(self.settings[each.keyword] if each.keyword in self.defaults else each, ...)
            for each in general
            if each.keyword not in self.own
        ]
        return [*(Keyword.of(self.settings[each]) for each in self.own), *self.extras, MONITOR, *changes]


def question(*tools: Tool, **details: Any) -> Callable[[Callable[..., Returned]], Question[Returned]]:
    """Declares a function in `study/questions/`. The `details` are the fields of `Question`."""
    return lambda work: Question(work, tools, **details)


def _is_particular(setting: Setting) -> bool:
    return setting.stage in (Stage.PLAN, Stage.ONE_QUESTION) or setting is CORRIDORS
