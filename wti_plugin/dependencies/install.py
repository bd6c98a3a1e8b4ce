"""Installs missing libraries into the plugin's own folder: all of them, or none."""

from __future__ import annotations

import importlib
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from ..core.language import tr
from ..core.monitor import Monitor
from .folder import attach
from .pip import InstallError, Python, find_python, with_pip
from .placeholders import MARK, present_versions, wheel_name, write_placeholders
from .status import describe, installed_version, location, requirement
from .system import System

_PIP_OPTIONS = (
    # Nothing is compiled, and no setup script runs.
    "--only-binary=:all:",
    # The user's pip settings may name an index, but not another destination.
    "--no-user",
    "--prefix=",
    "--no-input",
    "--no-compile",
    "--disable-pip-version-check",
    "--retries=2",
)


def install(
    missing: Sequence[str], folder: Path, monitor: Monitor, wheels: Path | None = None, proxy: str = ""
) -> None:
    """Blocks until done. With `wheels`, a folder, the network is not used."""
    _refuse_to_shadow(missing, folder)
    if wheels and not any(wheels.glob("*.whl")):
        raise InstallError(tr("The folder {folder} holds no wheels (.whl files).").format(folder=wheels))
    python = with_pip(find_python(System.current(), monitor), wheels, monitor)
    if proxy:
        # Not an argument, where other users of the machine could read its password.
        python = Python(python.program, {**python.environment, "PIP_PROXY": proxy})
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            staged = _fetch(python, missing, wheels, Path(scratch), monitor)
            monitor.check()
            _adopt(staged, folder, missing)
    except OSError as error:
        raise InstallError(
            tr("Could not write to {folder}: {reason}").format(folder=folder, reason=error.strerror or error)
        ) from error


def _refuse_to_shadow(missing: Sequence[str], folder: Path) -> None:
    for name in missing:
        place = location(name)
        if place not in (None, folder):
            raise InstallError(
                tr(
                    "The plugin needs {needed}, but QGIS finds version {version} in {folder}. The plugin "
                    "never replaces a library that it did not install: upgrade or remove that one."
                ).format(needed=describe(name), version=installed_version(name), folder=place)
            )


def _fetch(
    python: Python, missing: Sequence[str], wheels: Path | None, scratch: Path, monitor: Monitor
) -> Path:
    staged, placeholders = scratch / "staged", scratch / "placeholders"
    constraints = write_placeholders(present_versions(excluding=missing), placeholders)
    arguments = ["-m", "pip", "install", *_PIP_OPTIONS, "--target", str(staged)]
    arguments += ["--constraint", str(constraints), "--find-links", str(placeholders)]
    if wheels:
        arguments += ["--no-index", "--find-links", str(wheels)]
    if python.run([*arguments, *map(requirement, missing)], monitor) is None:
        raise InstallError(
            tr("The folder lacks a wheel that fits this QGIS. The details name it.")
            if wheels
            else tr(
                "The download failed. The computer may be offline or behind a proxy; the details say more."
            )
        )
    return staged


def _adopt(staged: Path, folder: Path, missing: Sequence[str]) -> None:
    """Move the libraries in, and out again if they do not load."""
    entries = [entry for entry in staged.iterdir() if _is_wanted(entry, folder)]
    arriving = {_library_of(entry) for entry in entries}
    replaced = staged.with_name("replaced")
    replaced.mkdir()
    added = []
    try:
        for entry in list(folder.iterdir()):
            if _library_of(entry) in arriving:
                entry.rename(replaced / entry.name)
        for entry in entries:
            added.append(entry.rename(folder / entry.name))
        attach(folder)
        for name in missing:
            _load(name)
    except BaseException:
        for entry in added:
            entry.rename(staged / entry.name)
        for entry in replaced.iterdir():
            shutil.move(str(entry), folder)
        for module in [module for module in sys.modules if module.partition(".")[0] in missing]:
            del sys.modules[module]
        attach(folder)
        raise


def _is_wanted(entry: Path, folder: Path) -> bool:
    """Not a placeholder, a script, or a copy of something that QGIS has without its metadata."""
    if MARK in entry.name or entry.name == "bin":
        return False
    return location(entry.name.partition("-")[0]) in (None, folder)


def _library_of(entry: Path) -> str:
    """The same for `pyomo` and `Pyomo-6.7.0.dist-info`."""
    return wheel_name(entry.name.partition("-")[0])


def _load(name: str) -> None:
    try:
        importlib.import_module(name)
    except Exception as error:
        raise InstallError(
            tr("{library} was fetched, but QGIS cannot load it: {reason}").format(library=name, reason=error)
        ) from error
