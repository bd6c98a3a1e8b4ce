"""Gathers from QGIS what the briefing cannot import for itself."""

from __future__ import annotations

import configparser
import platform
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from qgis.core import Qgis

from ..core.language import tr
from ..report.context import Context
from .world import land_outlines

_METADATA = Path(__file__).resolve().parents[2] / "metadata.txt"
_LIBRARIES = ("highspy", "Pyomo", "networkx", "numpy", "scipy", "matplotlib")


def gather_context(**extras: Any) -> Context:
    """Safe on any thread. `extras` are the other fields of `Context`."""
    # Each catalogue translates "en" as its own language's code.
    return Context(land=land_outlines(), versions=_versions(), language=tr("en"), **extras)


def _versions() -> dict[str, str]:
    plugin = configparser.ConfigParser(interpolation=None)
    plugin.read(_METADATA, encoding="utf-8")
    versions = {
        plugin["general"]["name"]: plugin["general"]["version"],
        "QGIS": Qgis.version().split("-")[0],
        "Python": platform.python_version(),
    }
    for library in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            versions[library] = metadata.version(library)
    return versions
