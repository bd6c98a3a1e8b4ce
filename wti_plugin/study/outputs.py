"""A tool's outputs as attributes, which is how the library hands over everything."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, ClassVar

from ..tables.output import TableSet


@dataclass(frozen=True, eq=False, repr=False)
class Outputs:
    """Each of `figures` and `tables` is also an attribute, in lower case, and a table's is a DataFrame.

    So `OBJECTIVE` is `.objective`, `OUTPUT` is `.output`, and `OUTPUT_ROUTES` is `.routes`.
    """

    # The figures that `repr` shows. Empty means all.
    SHOWN: ClassVar[tuple[str, ...]] = ()

    @cached_property
    def figures(self) -> dict[str, Any]:
        """Plain Python values, since QGIS cannot pass numpy's on to a model's next step."""
        raise NotImplementedError

    @cached_property
    def tables(self) -> TableSet:
        raise NotImplementedError

    def __getattr__(self, name: str) -> Any:
        if name.islower() and not name.startswith("_") and not hasattr(type(self), name):
            if name.upper() in self.figures:
                return self.figures[name.upper()]
            for output in self.tables:
                if name in (_attribute(output), output.lower()):
                    # The same frame each time, so that edits to it last.
                    if _attribute(output) not in vars(self):
                        vars(self)[_attribute(output)] = self.tables[output].frame()
                    return vars(self)[_attribute(output)]
        return object.__getattribute__(self, name)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *map(_attribute, [*self.figures, *self.tables])})

    def __repr__(self) -> str:
        shown = (f"{name.lower()}={self.figures[name]!r}" for name in self.SHOWN or self.figures)
        return f"<{type(self).__name__} {self.tables.label}: {', '.join(shown)}>"

    def __getstate__(self) -> dict[str, Any]:
        """Tables are built again when they are asked for."""
        return {each.name: getattr(self, each.name) for each in fields(self)}


def _attribute(output: str) -> str:
    return output.removeprefix("OUTPUT_").lower()
