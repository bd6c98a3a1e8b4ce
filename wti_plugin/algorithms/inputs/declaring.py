"""What the tools that prepare data share: how they call the library, and the parameters of a table."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...core.language import format_number, tr
from ...gis import compat
from ...study.settings.setting import needs_value
from ..base import Group, WtiAlgorithm
from ..parameters import Declared, field, quantity_of, source, text
from ..run import Run
from ..sources import table_source


class InputAlgorithm(WtiAlgorithm):
    """A client of the `FUNCTION` of that name in the `MODULE` of `study`."""

    GROUP = Group.DATA
    MODULE: ClassVar[str] = "preparing"
    FUNCTION: ClassVar[str]

    def keywords(self, run: Run) -> dict[str, Any]:
        definitions = (each for each in self.parameterDefinitions() if not each.isDestination())
        return {each.name().lower(): _value(run, each) for each in definitions}

    def execute(self, run: Run) -> dict[str, Any]:
        from ...gis.outputs.writing import write_tables

        module = import_module(f"...study.{self.MODULE}", __package__)
        function, keywords = getattr(module, self.FUNCTION), self.keywords(run)
        prepared = run.in_task(lambda monitor: function(**keywords, monitor=monitor), 0, 0.7)
        write_tables(run.delivery, prepared.tables, run.monitor.part(0.7, 1))
        sizes = (f"{table.title} ({format_number(len(table))})" for table in prepared.tables.values())
        run.answer.append(tr("Made: {tables}.").format(tables=", ".join(sizes)))
        run.monitor.progress(1)
        return prepared.figures


def _value(run: Run, definition: QgsProcessingParameterDefinition) -> Any:
    name, kind = definition.name(), definition.type()
    if quantity := quantity_of(definition):
        return run.optional_number(quantity)
    if kind in ("enum", "boolean"):
        return run.choice(name) if kind == "enum" else run.flag(name)
    value = run.parameters.get(name)
    if kind == "source":
        value = table_source(run, name)
    # QGIS would read a script's Path, date or dictionary as if it had been left out.
    elif not isinstance(value, (Path, date, dict)):
        value = run.listed(name)
    if not value and not definition.flags() & compat.OPTIONAL:
        raise needs_value(run.label(name))
    return value


def table(name: str, label: str, help: str, optional: bool = True, advanced: bool = False) -> Declared:
    how = tr("Choose a layer, or browse to a CSV file or workbook, which may have title rows.")
    return source(name, label, f"{help} {how}", optional=optional, advanced=advanced)


def column(name: str, label: str, parent: str, usual: Sequence[str], help: str = "") -> Declared:
    found = tr("If empty, a column with a usual name is used: {names}.").format(names=", ".join(usual[:4]))
    return field(name, label, f"{help} {found}".strip(), parent, optional=True, advanced=True)


def encoding() -> Declared:
    return text(
        "ENCODING",
        tr("Encoding of text files"),
        tr(
            "For a file in an old code page, such as windows-1251 or gbk. UTF-8 and UTF-16 are recognised; "
            "anything else is otherwise read as windows-1252, with a warning."
        ),
        optional=True,
        advanced=True,
    )
