"""What the tools that prepare data share: the check of their keywords, and their result."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, partial, wraps
from typing import Any, TypeVar, cast

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.quantities import Unit
from ..data import tool_quantities
from ..data.values import parse_boolean
from ..tables.output import OutputTable, TableSet
from .log import recording
from .results import Outputs

Tool = TypeVar("Tool", bound=Callable[..., "Prepared"])

# Stands for no monitor in a signature: `tool` always supplies one.
LOG = cast(Monitor, None)


@dataclass(frozen=True, eq=False, repr=False)
class Prepared(Outputs):
    """A tool's tables as DataFrames and its figures, under their names in lower case, and its `warnings`."""

    label: str
    built: Mapping[str, OutputTable]
    counts: Mapping[str, Any]
    warnings: Sequence[str]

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
        values = {name: _checked(name, value, defaults.get(name, "")) for name, value in keywords.items()}
        return function(*tables, monitor=recording(monitor, []), **values)

    return cast(Tool, checked)


def _checked(name: str, value: Any, default: Any) -> Any:
    if value is None or (isinstance(value, str) and not value.strip()):
        return None if default is inspect.Parameter.empty else default
    if quantity := getattr(tool_quantities, name.upper(), None):
        try:
            number = quantity.check(float(value))
        except (TypeError, ValueError):
            problem = tr("{label} must be a number, but is '{value}'.")
            raise InputError(problem.format(label=tr(quantity.label), value=value)) from None
        return int(number) if quantity.unit is Unit.COUNT else number
    if isinstance(default, IntEnum):
        members = type(default)
        try:
            return members[value.strip().upper()] if isinstance(value, str) else members(value)
        except (KeyError, ValueError):
            problem = tr("{label} must be one of these, but is '{value}': {options}")
            options = ", ".join(member.name.lower() for member in members)
            raise InputError(problem.format(label=name, value=value, options=options)) from None
    if isinstance(default, bool):
        try:
            return bool(parse_boolean(value))
        except ValueError:
            problem = tr("'{value}' is neither yes nor no. Use true and false, or 1 and 0.")
            raise InputError(f"{name}: {problem.format(value=value)}") from None
    return _as_text(value) if isinstance(default, str) else value


def _as_text(value: Any) -> str:
    """A list or a dictionary as it would be typed in a dialog."""
    if isinstance(value, Mapping):
        value = [f"{key}={each}" for key, each in value.items()]
    is_list = isinstance(value, Iterable) and not isinstance(value, str)
    return "; ".join(map(str, value)) if is_list else str(value).strip()
