"""Writes docs/reference.md from the algorithms' own declarations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ..algorithms.base import Group
from ..algorithms.parameters import quantity_of
from ..core.quantities import LARGEST_AMOUNT, Unit
from ..gis import compat
from .headless import running_qgis

PAGE = Path(__file__).resolve().parents[2] / "docs" / "reference.md"

# A parameter or output that this many algorithms have in the same words is described once.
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
DJA. `STATUS` is `optimal` when no plan is better and no equal plan is cheaper, `time_limit` when that is not
proven, and `evaluated` for a plan that you gave.
"""
_KINDS = {
    "source": "layer",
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
    parameters = {each.id(): list(_parameter_rows(each)) for each in algorithms}
    outputs = {each.id(): list(_output_rows(each)) for each in algorithms}
    shared_parameters, shared_outputs = _shared(parameters.values()), _shared(outputs.values())
    contents = [(f"[`{each.id()}`](#wti{each.name()})", each.displayName()) for each in algorithms]
    blocks = [_INTRODUCTION.rstrip(), _table(("Id", "Name in the toolbox"), contents)]
    for group in groups:
        blocks.append(f"## {group.value}")
        for each in algorithms:
            if each.GROUP is group:
                blocks += [f"### {each.id()}", f"**{each.displayName()}**", *map(_escaped, each.HELP)]
                blocks += _own("parameters", _PARAMETER_HEADINGS, parameters[each.id()], shared_parameters)
                blocks += _own("outputs", _OUTPUT_HEADINGS, outputs[each.id()], shared_outputs)
    blocks += ["## Shared parameters", _table(_PARAMETER_HEADINGS, shared_parameters)]
    blocks += ["## Shared outputs", _table(_OUTPUT_HEADINGS, shared_outputs)]
    return "\n\n".join(blocks) + "\n"


def _shared(tables: Iterable[list[Row]]) -> list[Row]:
    """At most one meaning for each name, in the order of the fullest algorithm."""
    counts = Counter(row for table in sorted(tables, key=len, reverse=True) for row in table)
    commonest = {_name(row): row for row in sorted(counts, key=counts.__getitem__)}
    return [row for row, count in counts.items() if count >= _SHARED_BY and commonest[_name(row)] == row]


def _own(kind: str, headings: Row, rows: Sequence[Row], shared: Sequence[Row]) -> Iterator[str]:
    if own := [row for row in rows if row not in shared]:
        yield _table(headings, own)
    if names := [_name(row) for row in rows if row in shared]:
        yield f"[Shared {kind}](#shared-{kind}): {', '.join(names)}."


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
    with running_qgis() as provider:
        page = reference_page(provider)
    PAGE.write_bytes(page.encode("utf-8"))
    print(f"Wrote {PAGE}")


if __name__ == "__main__":
    main()
