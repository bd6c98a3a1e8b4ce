"""Tables that arrive as a layer, which QGIS reads, or as the path of a file, which we read ourselves."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...core.language import tr
from ...core.monitor import Monitor
from ..base import Group, WtiAlgorithm
from ..parameters import Declared, field, source, text
from ..run import Run

if TYPE_CHECKING:
    from ...data.files.headers import Header
    from ...data.table import Table

_OWN_SUFFIXES = frozenset({".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"})


class InputAlgorithm(WtiAlgorithm):
    GROUP = Group.DATA
    LIBRARIES = ("numpy",)
    # The parameters that `table_reader` reads.
    TABLES: ClassVar[tuple[str, ...]] = ()

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS must not turn away an untidy file because it cannot open it as a layer."""
        files = [name for name in self.TABLES if _own_file(parameters.get(name))]
        stand_ins = {name: QgsVectorLayer("None", name, "memory") for name in files}
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """As a Path, a file that starts with a title is not taken for a one-column list and made a layer."""
        files = {name: path for name in self.TABLES if (path := _own_file(parameters.get(name)))}
        try:
            return super().processAlgorithm({**parameters, **files}, context, feedback)
        finally:
            # QGIS keeps a failed run's frames for good, and with them the context's open files.
            del parameters, context, feedback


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


def typed(run: Run, name: str) -> str:
    """A file or date parameter. QGIS would read a script's Path or date as if it had been left out."""
    value = run.parameters.get(name)
    return str(value) if isinstance(value, (Path, date)) else run.text(name)


def column_names(run: Run, name: str, usual: Sequence[str]) -> Sequence[str]:
    """The column that the user chose, or else the names to look for."""
    return [run.text(name)] if run.text(name) else usual


def optional_column(run: Run, name: str, usual: Sequence[str], found_in: Table) -> str:
    return found_in.require(run.text(name)) if run.text(name) else found_in.find(*usual)


def table_reader(run: Run, name: str, header: Header) -> Callable[[Monitor], Table] | None:
    """A function to call inside the task, or None if the table was left out."""
    from ...data.files.headers import read_file
    from ...gis.reading import read_table

    if path := _own_file(run.parameters.get(name)):
        code_page = run.text("ENCODING")
        return lambda monitor: read_file(path, header, monitor, code_page)
    layer = run.source(name)
    if layer is None:
        return None
    return lambda monitor: read_table(layer, (), monitor, layer.fields().names())


def _own_file(value: Any) -> Path | None:
    if not isinstance(value, (str, Path)) or Path(value).suffix.lower() not in _OWN_SUFFIXES:
        return None
    # Unlike Path.is_file, this is quiet about a name that no file could have.
    return Path(value) if os.path.isfile(value) else None
