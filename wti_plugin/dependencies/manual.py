"""The steps to take by hand on each system, with commands ready to paste."""

from __future__ import annotations

import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..core.language import tr
from .status import OLDEST, requirement
from .system import System

# What each needs on some Pythons or systems only, which pip cannot tell when it runs on another computer.
_COMPANIONS = {
    "pyomo": "ply",
    "highspy": "typing_extensions",
    "matplotlib": "importlib_resources",
}


class Instruction(NamedTuple):
    text: str
    command: str = ""


def direct_steps(
    missing: Sequence[str], present: Mapping[str, str], folder: Path, system: System
) -> list[Instruction]:
    solvers = [name for name in missing if name in OLDEST]
    others = [name for name in missing if name not in OLDEST]
    pip = [*_python(system), "-m", "pip", "install", "--only-binary", ":all:"]
    if system.platform == "win32":
        steps = [Instruction(tr("Open the OSGeo4W Shell from the QGIS folder of the Start menu."))]
    elif system.platform == "darwin":
        steps = [Instruction(tr("Open Terminal, from Applications, Utilities."))]
    else:
        packages = " ".join(f"python3-{name}" for name in ["pip", *others])
        text = tr("In a terminal, install these system packages. On Fedora, write dnf for apt.")
        steps = [Instruction(text, f"sudo apt install {packages}")]
    if others and system.platform in ("win32", "darwin"):
        command = _join([*pip, "--user", *others, *_numpy_pin(present)], system)
        steps.append(Instruction(tr("Add the libraries that this QGIS lacks:"), command))
    if solvers:
        # Without their dependencies, to keep a second numpy out.
        wanted = _with_companions(solvers, present)
        command = _join([*pip, "--no-deps", "--upgrade", "--target", str(folder), *wanted], system)
        steps.append(Instruction(tr("Install the solver into the plugin's folder:"), command))
    return [*steps, Instruction(tr("Restart QGIS."))]


def offline_steps(missing: Sequence[str], present: Mapping[str, str], system: System) -> list[Instruction]:
    words = ["python", "-m", "pip", "download", "--only-binary", ":all:", "--dest", "wheels"]
    words += ["--python-version", system.version]
    for tag in _platform_tags(system):
        words += ["--platform", tag]
    words += [*_with_companions(missing, present), "pip"]
    if set(missing) - set(OLDEST):
        # These are built against a range of numpy versions.
        words += _numpy_pin(present)
    # The other computer may run any system, and double quotes suit every shell.
    return [
        Instruction(
            tr("On any computer with Python and a connection, run:"), " ".join(map(_double_quoted, words))
        ),
        Instruction(
            tr("Copy the folder named wheels to this computer, and choose it with Install from Folder.")
        ),
    ]


def _with_companions(names: Sequence[str], present: Mapping[str, str]) -> list[str]:
    companions = [_COMPANIONS[name] for name in names if name in _COMPANIONS]
    return [*map(requirement, names), *(name for name in companions if name not in present)]


def _python(system: System) -> list[str]:
    program = next(iter(system.interpreters()), None)
    if program is None:
        return ["python" if system.platform == "win32" else "python3"]
    bundled = system.platform == "darwin" and "Contents" in system.prefix.parts
    return [*(["env", f"PYTHONHOME={system.prefix}"] if bundled else []), str(program)]


def _numpy_pin(present: Mapping[str, str]) -> list[str]:
    return [f"numpy=={present['numpy']}"] if "numpy" in present else []


def _platform_tags(system: System) -> list[str]:
    machine = system.machine.lower()
    if system.platform == "win32":
        return [machine if machine == "win32" else f"win_{machine}"]
    if system.platform == "darwin":
        # pip also accepts wheels for earlier versions of macOS.
        return [f"macosx_12_0_{machine}"]
    return [f"manylinux_2_28_{machine}", f"manylinux2014_{machine}"]


def _join(words: Sequence[str], system: System) -> str:
    return " ".join(map(_double_quoted, words)) if system.platform == "win32" else shlex.join(words)


def _double_quoted(word: str) -> str:
    return f'"{word}"' if any(character in word for character in " <>=&^()") else word
