"""A tool's outputs as attributes, which is how the library hands over everything."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from ..tables.output import TableSet
from .declarations.outputs import Document, Figure, Output, Table


@dataclass(frozen=True, eq=False, repr=False)
class Outputs:
    """Each of `figures` and `tables` is also an attribute, in lower case, and a table's is a DataFrame.

    So `OBJECTIVE` is `.objective`, `OUTPUT` is `.output`, and `OUTPUT_ROUTES` is `.routes`.
    """

    # The figures that `repr` shows. Empty means all.
    SHOWN: ClassVar[tuple[str, ...]] = ()
    DOCUMENTS: ClassVar[tuple[Document, ...]] = ()

    @classmethod
    def declared(cls) -> list[Output]:
        """The main table, and then the rest in the order of their classes."""
        members = {name: each for owner in cls.__mro__[::-1] for name, each in vars(owner).items()}
        outputs = [each for each in members.values() if isinstance(each, Output)]
        return sorted(outputs, key=lambda each: each.name != "OUTPUT" or each.sometimes)

    @cached_property
    def figures(self) -> dict[str, Any]:
        values = {each: getattr(self, each.attribute) for each in self.declared() if isinstance(each, Figure)}
        return {each.name: value for each, value in values.items() if not (value is None and each.sometimes)}

    @cached_property
    def tables(self) -> TableSet:
        raise NotImplementedError

    # Hidden, or a type checker would pass any misspelt name.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            """A table answers to its output's full name too."""
            if name.startswith("output_") and name.upper() in self.tables:
                return getattr(self, name.removeprefix("output_"))
            return object.__getattribute__(self, name)

    def __dir__(self) -> list[str]:
        absent = (
            each for each in self.declared() if isinstance(each, Table) and each.name not in self.tables
        )
        return sorted({*super().__dir__()} - {each.attribute for each in absent})

    def __repr__(self) -> str:
        shown = (f"{name.lower()}={self.figures[name]!r}" for name in self.SHOWN or self.figures)
        return f"<{type(self).__name__} {self.tables.label}: {', '.join(shown)}>"

    def _repr_html_(self) -> str:
        from ..report.notebook import as_html

        rows = [
            (each.attribute, each.label, self.figures[each.name])
            for each in self.declared()
            if each.name in self.figures
        ]
        rows += [
            (each.attribute, each.label, "DataFrame") for each in self.declared() if each.name in self.tables
        ]
        return as_html(self.tables.label, self._headline(), rows, getattr(self, "warnings", ()))

    def _headline(self) -> list[str]:
        return []

    def __getstate__(self) -> dict[str, Any]:
        """Tables are built again when they are asked for."""
        return {each.name: getattr(self, each.name) for each in fields(self)}
