"""The settings with which data tools read tables and files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.language import tr_later
from ...core.monitor import Monitor
from .setting import Field, Flag, Stage, TableSetting, Text

ENCODING = Text(
    "ENCODING",
    tr_later("Encoding of text files"),
    tr_later(
        "For a file in an old code page, such as windows-1251 or gbk. UTF-8 and UTF-16 are recognised; "
        "anything else is otherwise read as windows-1252, with a warning."
    ),
    advanced=True,
)
REFRESH = Flag(
    "REFRESH",
    tr_later("Download again"),
    tr_later("Ignores the copy that an earlier download left in your QGIS profile."),
    default=False,
    advanced=True,
    toolbox_only=True,
)


def downloading(mirror_help: str) -> tuple[Flag, Text]:
    label = tr_later("Download from a mirror")
    return REFRESH, Text("DOWNLOAD_URL", label, mirror_help, advanced=True, toolbox_only=True)


def layer(name: str, label: str, help: str, **shown: Any) -> TableSetting:
    """A table that reaches the tool as it was given."""
    return TableSetting(name, label, help, Stage.NETWORK, **shown)


def table(name: str, label: str, help: str, optional: bool = True) -> TableSetting:
    """As `layer`, for one that is usually a file."""
    how = tr_later("Choose a layer, or browse to a CSV file or workbook, which may have title rows.")
    return layer(name, label, help, optional=optional, note_text=how)


def column(name: str, label: str, parent: str, usual: Sequence[str], help: str = "") -> Field:
    found = tr_later("If empty, a column with a usual name is used: {names}.")
    names = {"names": ", ".join(usual[:4])}
    return Field(name, label, help, advanced=True, note_text=found, facts=names.copy, table=parent)


def path_of(file: Any, monitor: Monitor) -> Path:
    """For a file that was left empty, the toolbox gives a function that downloads it."""
    from ...data.sources import as_path

    return file(monitor) if callable(file) else as_path(file)
