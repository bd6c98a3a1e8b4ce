"""The plugin's own folder of libraries, in the user's profile."""

from __future__ import annotations

import importlib
import sys
import sysconfig
from pathlib import Path

from qgis.core import QgsApplication


def library_folder() -> Path:
    """Outside the plugin, to outlive an upgrade; one for each Python, as QGIS versions share a profile."""
    python = f"python{sys.version_info.major}.{sys.version_info.minor}-{sysconfig.get_platform()}"
    return Path(QgsApplication.qgisSettingsDirPath()) / "wti_libraries" / python


def attach(folder: Path) -> None:
    """Last on the import path, so that whatever QGIS ships is found first."""
    detach(folder)
    sys.path.append(str(folder))
    importlib.invalidate_caches()


def detach(folder: Path) -> None:
    if str(folder) in sys.path:
        sys.path.remove(str(folder))
    # Python remembers for good that a folder did not exist.
    sys.path_importer_cache.pop(str(folder), None)
