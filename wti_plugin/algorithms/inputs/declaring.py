"""What the tools that prepare data share: their group, and the parameters of a table."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from ...core.language import tr
from ..base import Group, WtiAlgorithm
from ..parameters import Declared, field, source, text
from ..run import Run


class InputAlgorithm(WtiAlgorithm):
    GROUP = Group.DATA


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
