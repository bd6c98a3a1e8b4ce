"""The result of a data tool, whose tables are all built."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, TypeVar

from ..core.monitor import Monitor
from ..core.notices import Notice
from ..tables.output import OutputTable, TableSet
from .outputs import Outputs

Self = TypeVar("Self", bound="Prepared")


@dataclass(frozen=True, eq=False, repr=False)
class Prepared(Outputs):
    """A tool's tables as DataFrames and its figures, under their names in lower case, and its `warnings`."""

    label: str
    built: Mapping[str, OutputTable]
    counts: Mapping[str, Any]
    warnings: Sequence[Notice]

    @classmethod
    def of(cls: type[Self], tables: TableSet, monitor: Monitor, **figures: Any) -> Self:
        monitor.progress(1)
        return cls(tables.label, dict(tables), figures, tuple(monitor.warnings))

    @cached_property
    def figures(self) -> dict[str, Any]:
        return dict(self.counts)

    @cached_property
    def tables(self) -> TableSet:
        return TableSet(self.label, {name: partial(self.built.__getitem__, name) for name in self.built})
