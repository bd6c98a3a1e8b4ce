"""What a briefing needs beyond the result itself."""

from __future__ import annotations

import configparser
import platform
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from importlib import metadata
from typing import TYPE_CHECKING, Any

from ..cartography.land import land_outlines
from ..core.folders import RESOURCES
from ..core.language import tr

if TYPE_CHECKING:
    import numpy as np

    from ..core.results import PenaltySweep, Sweep
    from ..tables.output import TableSet

_DISTRIBUTION = "wildlife-trafficking-interdiction"
_LIBRARIES = ("highspy", "Pyomo", "numpy", "scipy", "matplotlib")


@dataclass(frozen=True, eq=False)
class Context:
    """`usual_context` fills in what is the same for every result. Warnings come from the monitor."""

    # Outlines of countries, each as rows of (lon, lat).
    land: Sequence[np.ndarray] = ()
    # Software name to version.
    versions: Mapping[str, str] = field(default_factory=dict)
    # Label and value of whatever the result does not record, such as the names of the input layers.
    settings: Sequence[tuple[str, str]] = ()
    # The code of the language that `tr` translates into.
    language: str = "en"
    # For a sweep under a money model: the same budgets at other penalties.
    penalty_sweeps: Sequence[PenaltySweep] = ()
    # For a single plan: its game at other budgets, to show the plan's place on the curve.
    curve: Sweep | None = None
    # The result's own tables, if they are at hand.
    tables: TableSet | None = None
    # The user's own words, or empty.
    title: str = ""
    currency: str = ""
    # Whether the probabilities were given to a fraction of a percent, so that results deserve as much.
    fine_probabilities: bool = False
    # The label of each parameter, by the name that a message may give it.
    parameters: Mapping[str, str] = field(default_factory=dict)


def usual_context(host: Mapping[str, str] | None = None, **extras: Any) -> Context:
    """`host` has the version of the program that we run in. `extras` are the other fields of `Context`."""
    plugin = configparser.ConfigParser(interpolation=None)
    # A wheel has no such file.
    is_plugin = plugin.read(RESOURCES.with_name("metadata.txt"), encoding="utf-8")
    own = (
        {plugin["general"]["name"]: plugin["general"]["version"]} if is_plugin else _installed(_DISTRIBUTION)
    )
    versions = {**own, **(host or {}), "Python": platform.python_version(), **_installed(*_LIBRARIES)}
    # Translators: the code of your language, such as fr.
    return Context(land=land_outlines(), versions=versions, language=tr("en"), **extras)


def _installed(*names: str) -> dict[str, str]:
    versions = {}
    for name in names:
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions
