"""What the tools that prepare data share: the check of their keywords, and their result."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, partial, wraps
from typing import Any, TypeVar, cast

from ..core.monitor import Monitor
from ..core.notices import Notice
from ..data import tool_quantities
from ..tables.output import OutputTable, TableSet
from .log import reading
from .outputs import Outputs
from .settings.setting import read_choice, read_flag, read_number, read_text

Tool = TypeVar("Tool", bound=Callable[..., "Prepared"])

# Stands for no monitor in a signature: `tool` always supplies one.
LOG = cast(Monitor, None)


@dataclass(frozen=True, eq=False, repr=False)
class Prepared(Outputs):
    """A tool's tables as DataFrames and its figures, under their names in lower case, and its `warnings`."""

    label: str
    built: Mapping[str, OutputTable]
    counts: Mapping[str, Any]
    warnings: Sequence[Notice]

    @classmethod
    def of(cls, tables: TableSet, monitor: Monitor, **figures: Any) -> Prepared:
        monitor.progress(1)
        return cls(tables.label, dict(tables), figures, tuple(monitor.warnings))

    @cached_property
    def figures(self) -> dict[str, Any]:
        return dict(self.counts)

    @cached_property
    def tables(self) -> TableSet:
        return TableSet(self.label, {name: partial(self.built.__getitem__, name) for name in self.built})


def tool(function: Tool) -> Tool:
    """Checks each keyword by the type of its default. None and empty text stand for the default."""
    defaults = {name: each.default for name, each in inspect.signature(function).parameters.items()}

    @wraps(function)
    def checked(*tables: Any, monitor: Monitor | None = None, **keywords: Any) -> Prepared:
        values = {name: _checked(name, value, defaults.get(name)) for name, value in keywords.items()}
        return function(*tables, monitor=reading(monitor, []), **values)

    return cast(Tool, checked)


def _checked(name: str, value: Any, default: Any) -> Any:
    if value is None or (isinstance(value, str) and not value.strip()):
        return None if default is inspect.Parameter.empty else default
    if quantity := getattr(tool_quantities, name.upper(), None):
        return read_number(quantity, value)
    if isinstance(default, IntEnum):
        return read_choice(name, type(default), value)
    if isinstance(default, bool):
        return read_flag(name, value)
    return read_text(value) if isinstance(default, str) else value
