"""Writes docs/reference.md and the type stubs from the algorithms' own declarations."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..algorithms.parameters import quantity_of
from ..core.quantities import LARGEST_AMOUNT, Unit
from ..gis import compat
from ..study.declarations.tool import Group
from . import stubs
from .headless import running_qgis

PAGE = Path(__file__).resolve().parents[2] / "docs" / "reference.md"

# A parameter or output that this many algorithms have in the same words goes in a shared table.
_SHARED_BY = 4
_INTRODUCTION = """\
# Algorithm reference

Generated from the code by `make reference`. Ids, parameter names and the numbers of choices are stable, so
saved models, batch files and scripts can rely on them.

```python
processing.run("wti:pmm", {
    "AIRPORTS": "airports.gpkg", "ROUTES": "routes.gpkg", "FARE_FIELD": "fare",
    "ORIGIN": "JNB", "DESTINATION": "HKG", "BUDGET": 2000, "OUTPUT_AIRPORTS": "plan.gpkg",
})
```

A parameter marked † is under *Advanced Parameters* in the dialog. A layer or briefing that you leave out is
not written. The fields of the layers are in [outputs.md](outputs.md).

A plan's value is a detection probability under NTM and DMM, and the trafficker's expected cost under PMM and
DJA. `STATUS` says what is proven:

| `STATUS` | Meaning |
| --- | --- |
| `optimal` | No plan is better, and no equal plan is cheaper. |
| `within_gap` | No plan is better by more than the gap that you allowed. |
| `time_limit` | The search stopped before a proof. No plan is worth more than `BOUND`. |
| `unproven` | The trafficker had too many itineraries to check them all, so the plan may be worth less. |
| `evaluated` | You gave the plan, and nothing is claimed about better ones. |
"""
_KINDS = {
    "source": "layer",
    "multilayer": "layers",
    "datetime": "date",
    "sink": "layer",
    "string": "text",
    "boolean": "yes/no",
    "fileDestination": "file",
    "outputNumber": "number",
    "outputString": "text",
    "outputBoolean": "yes/no",
}
_PARAMETER_HEADINGS = ("Parameter", "Type", "Default", "Meaning")
_OUTPUT_HEADINGS = ("Output", "Type", "Meaning")

Row = tuple[str, ...]


def reference_page(provider: Any) -> str:
    groups = list(Group)
    algorithms = sorted(provider.algorithms(), key=lambda each: (groups.index(each.GROUP), each.id()))
    listings = (
        _Listing(
            "parameters", _PARAMETER_HEADINGS, {each.id(): [*_parameter_rows(each)] for each in algorithms}
        ),
        _Listing("outputs", _OUTPUT_HEADINGS, {each.id(): [*_output_rows(each)] for each in algorithms}),
    )
    tools_of = _users({each.id(): each.HELP for each in algorithms})
    contents = [(_link(each.id()), each.displayName()) for each in algorithms]
    blocks = [_INTRODUCTION.rstrip(), _table(("Id", "Name in the toolbox"), contents)]
    for group in groups:
        blocks.append(f"## {group.value}")
        for each in (each for each in algorithms if each.GROUP is group):
            own = [_escaped(paragraph) for paragraph in each.HELP if len(tools_of[paragraph]) == 1]
            blocks += [f"### {each.id()}", f"**{each.displayName()}**", *own]
            if len(own) < len(each.HELP):
                blocks.append("See also the [shared notes](#shared-notes).")
            blocks += [block for listing in listings for block in listing.of(each.id())]
    blocks += ["## Shared notes", *_shared_notes(tools_of)]
    for listing in listings:
        blocks += [f"## Shared {listing.kind}", _table(listing.headings, listing.shared)]
    return "\n\n".join(blocks) + "\n"


class _Listing:
    """Every tool's parameters or outputs. Each row stands once: in the shared table, or at its first tool."""

    def __init__(self, kind: str, headings: Row, rows: Mapping[str, Sequence[Row]]) -> None:
        self.kind, self.headings, self._rows = kind, headings, rows
        self._users = _users(rows)
        # At most one meaning for each name, in the order of the fullest algorithm.
        counts = Counter(row for table in sorted(rows.values(), key=len, reverse=True) for row in table)
        commonest = {_name(row): row for row in sorted(counts, key=counts.__getitem__)}
        self.shared = [row for row in counts if counts[row] >= _SHARED_BY and commonest[_name(row)] == row]

    def of(self, tool: str) -> Iterator[str]:
        rows = self._rows[tool]
        by_first_tool = defaultdict(list)
        for row in rows:
            if row not in self.shared:
                by_first_tool[self._users[row][0]].append(row)
        if own := by_first_tool.pop(tool, None):
            yield _table(self.headings, own)
        for other, same in by_first_tool.items():
            yield f"{self.kind.capitalize()} as in {_link(other)}: {_names(same)}."
        link = f"[Shared {self.kind}](#shared-{self.kind})"
        had, lacked = (
            [row for row in rows if row in self.shared],
            [row for row in self.shared if row not in rows],
        )
        if len(had) > len(lacked):
            yield f"{link}: all but {_names(lacked)}." if lacked else f"{link}: all."
        elif had:
            yield f"{link}: {_names(had)}."


def _users(by_tool: Mapping[str, Iterable[Any]]) -> dict[Any, list[str]]:
    """The tools that have each row or paragraph."""
    users = defaultdict(list)
    for tool, items in by_tool.items():
        for item in items:
            users[item].append(tool)
    return users


def _shared_notes(tools_of: Mapping[str, list[str]]) -> Iterator[str]:
    for tools, paragraphs in _users(
        {paragraph: [tuple(each)] for paragraph, each in tools_of.items()}
    ).items():
        if len(tools) > 1:
            yield f"For {', '.join(map(_link, tools))}:"
            yield "\n".join(f"- {_escaped(paragraph)}" for paragraph in paragraphs)


def _link(tool: str) -> str:
    return f"[`{tool}`](#{tool.replace(':', '')})"


def _names(rows: Iterable[Row]) -> str:
    return ", ".join(map(_name, rows))


def _parameter_rows(algorithm: Any) -> Iterator[Row]:
    for each in algorithm.parameterDefinitions():
        if not each.isDestination():
            mark = " †" if each.flags() & compat.ADVANCED else ""
            yield f"`{each.name()}`{mark}", _kind(each), _default(each), _meaning(each)


def _output_rows(algorithm: Any) -> Iterator[Row]:
    for output in algorithm.outputDefinitions():
        if destination := algorithm.parameterDefinition(output.name()):
            yield f"`{output.name()}`", _kind(destination), _meaning(destination)
        else:
            yield f"`{output.name()}`", _kind(output), f"{_escaped(output.description())}."


def _name(row: Row) -> str:
    return row[0].split()[0]


def _kind(definition: Any) -> str:
    kind = definition.type()
    if kind == "field":
        return f"field of `{definition.parentLayerParameterName()}`"
    if kind == "enum":
        return "<br>".join(f"{index}: {_escaped(text)}" for index, text in enumerate(definition.options()))
    if kind == "number" and (quantity := quantity_of(definition)):
        name = "whole number" if quantity.unit is Unit.COUNT else "number"
        if quantity.maximum == LARGEST_AMOUNT:
            return f"{name}, {quantity.minimum:.15g} or more"
        return f"{name}, {quantity.minimum:.15g} to {quantity.maximum:.15g}"
    return _KINDS.get(kind, kind)


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if compat.is_null(value) or value == "":
        return "none" if parameter.flags() & compat.OPTIONAL else "required"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.15g}" if isinstance(value, (int, float)) else f"`{value}`"


def _meaning(parameter: Any) -> str:
    return f"*{_escaped(parameter.description())}.* {_escaped(parameter.help())}"


def _escaped(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|").replace("*", r"\*").replace("<", "&lt;")


def _table(headings: Row, rows: Iterable[Row]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ("---",) * len(headings), *rows))


def main() -> None:
    stubs.main()
    with running_qgis() as provider:
        page = reference_page(provider)
    PAGE.write_bytes(page.encode("utf-8"))
    print(f"Wrote {PAGE}")


if __name__ == "__main__":
    main()
