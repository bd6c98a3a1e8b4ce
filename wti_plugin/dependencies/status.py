"""Which libraries are there, found without importing any of them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from importlib import metadata, util
from pathlib import Path

from ..core.language import tr

# Each library's module and its distribution have the same name.
LIBRARIES = ("numpy", "scipy", "matplotlib", "pyomo", "highspy")
OLDEST = {"pyomo": "6.7", "highspy": "1.10"}
# Never installed. One that is already there still serves, since `solvers/highs.py` turns its presolve off.
_FAULTY = {"highspy": "1.14.0"}


def missing_libraries(modules: Iterable[str] = LIBRARIES) -> list[str]:
    """Those of `modules` that are absent or too old, in the order given."""
    return [name for name in modules if location(name) is None or is_too_old(name)]


def missing_message(missing: Iterable[str]) -> str:
    return tr(
        "This tool needs Python libraries that are missing or too old: {libraries}. To get them, open the "
        "Plugins menu in QGIS and choose Wildlife Trafficking Interdiction, then Install Libraries."
    ).format(libraries=", ".join(map(describe, missing)))


def describe(name: str) -> str:
    return f"{name} ≥ {OLDEST[name]}" if name in OLDEST else name


def requirement(name: str) -> str:
    """No upper limit: pip picks the newest release that has a wheel for this Python."""
    faulty = f"!={_FAULTY[name]}," if name in _FAULTY else ""
    return f"{name}{faulty}>={OLDEST[name]}" if name in OLDEST else name


def location(name: str) -> Path | None:
    """The folder on the import path that provides the library."""
    try:
        spec = util.find_spec(name.partition(".")[0])
    except (ImportError, ValueError):
        return None
    # An empty folder left by an uninstall is found too, as a namespace package with no origin.
    if spec is None or spec.origin is None:
        return None
    return Path(spec.origin).parents[1 if spec.submodule_search_locations else 0]


def installed_version(name: str) -> str | None:
    folder = location(name)
    if folder is None:
        return None
    return next((found.version for found in metadata.distributions(name=name, path=[str(folder)])), None)


def is_too_old(name: str) -> bool:
    if name not in OLDEST:
        return False
    version = installed_version(name)
    return version is not None and _release(version) < _release(OLDEST[name])


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]
