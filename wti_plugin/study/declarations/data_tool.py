"""A function of the library that needs no study, and the tool that calls it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace
from typing import Any, NamedTuple

from ...core.monitor import Monitor
from ..monitors import reading
from ..settings.setting import Setting
from .function import MONITOR, REQUIRED, Function, Keyword, Returned
from .tool import Tool

# A call's checked values, as attributes.
Given = SimpleNamespace


class Download(NamedTuple):
    """Where the toolbox gets a file that is left empty. A mirror replaces `address`, but not `file`."""

    address: str
    verify: Callable[..., Any]
    fresh_days: int
    file: str = ""


@dataclass(frozen=True, eq=False)
class DataTool(Function[Returned]):
    """`work` takes the `Given` and a monitor. In the signature, an extra replaces its namesake."""

    # By keyword. With any, the tool must list the settings of `downloading`.
    downloads: Callable[[], Mapping[str, Download]] = dict
    # Whether keywords that are not declared reach `work`, rather than being refused.
    open_ended: bool = False

    def keywords(self) -> list[Keyword]:
        def default(setting: Setting) -> Any:
            needed = setting.keyword in self.positional and not setting.optional
            return REQUIRED if needed else setting.default

        listed = [Keyword.of(each, default(each)) for each in self.settings.values() if not each.toolbox_only]
        return [*listed, *self.extras, MONITOR]

    def __call__(self, *arguments: Any, monitor: Monitor | None = None, **keywords: Any) -> Returned:
        given = self.interface.named(arguments, keywords)
        for name in () if self.open_ended else given.keys() - {each.name for each in self.interface.keywords}:
            raise TypeError(f"{self.name}() got an unexpected keyword argument '{name}'")
        checked = {keyword: each.checked(given.get(keyword)) for keyword, each in self.settings.items()}
        return self.work(Given(**{**given, **checked}), reading(monitor, []))

    @cached_property
    def function(self) -> Callable[..., Returned]:
        """As a plain function of the package, which is what `help` and `pickle` understand."""

        def call(*arguments: Any, **keywords: Any) -> Returned:
            return self(*arguments, **keywords)

        call.__name__ = call.__qualname__ = self.name
        call.__module__ = __name__.rsplit(".", 3)[0]
        self.interface.describe(call, "others")
        return call


def data_tool(
    tool: Tool, **details: Any
) -> Callable[[Callable[[Given, Monitor], Returned]], DataTool[Returned]]:
    """Declares a function in `study/data_tools/`. The `details` are the fields of `DataTool`."""
    return lambda work: DataTool(work, (tool,), **details)
