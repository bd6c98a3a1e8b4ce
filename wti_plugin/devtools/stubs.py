"""Writes the library's type stubs from its declarations. It needs no QGIS."""

from __future__ import annotations

import subprocess
import sys
import textwrap
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

from ..study.declarations.catalogue import functions, questions
from ..study.declarations.function import REQUIRED, Interface, Keyword
from ..study.study import INTERFACES

PACKAGE = Path(__file__).resolve().parents[1]

_LIBRARY = import_module("..", __package__)
_HEAD = '''\
"""Generated from the declarations by `make reference`. Do not edit."""

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from datetime import date
from os import PathLike
from typing import Any

from pandas import DataFrame
from typing_extensions import TypeAlias

{imports}

# A path, a DataFrame, a dictionary of columns, or one of the shorter forms that some tables have.
TableLike: TypeAlias = str | PathLike[str] | DataFrame | Mapping[str, Any] | Iterable[Any]
'''


def stubs() -> dict[Path, str]:
    return {PACKAGE / "study" / "study.pyi": _study(), PACKAGE / "__init__.pyi": _library()}


def _study() -> str:
    own = {name: [*each.own, *(extra.name for extra in each.extras)] for name, each in questions().items()}
    # An editor shows each shared keyword's help once, on the class, and `help` shows it everywhere.
    own["__init__"] = [each.name for each in INTERFACES[0].keywords]
    methods = "\n".join(_function(each, own.get(each.name, ()), method=True) for each in INTERFACES)
    used = {"Monitor", "Trafficker", "BatchResult", *(each.result.__name__ for each in questions().values())}
    imports = [f"from .{_home(name)} import {name}".replace("..study.", ".") for name in sorted(used)]
    imports += ["from .declarations.function import Interface", "from .inputs import StudyInputs"]
    imports += ["from .outputs import Outputs"]
    body = f"INTERFACES: list[Interface]\n\nclass Study(StudyInputs):\n{textwrap.indent(methods, '    ')}"
    return _module(imports, body)


def _library() -> str:
    declared = {each.name: each.interface for each in functions() if each.name in _LIBRARY.__all__}
    names = sorted(_LIBRARY.__all__)
    imports = [f"from {_home(name)} import {name} as {name}" for name in names if name not in declared]
    imports += ["from .study.outputs import Outputs"]
    written = (_function(each, [keyword.name for keyword in each.keywords]) for each in declared.values())
    return _module(imports, "\n".join([f"__all__ = {names!r}\n", *written]))


def _home(name: str) -> str:
    return getattr(_LIBRARY, name).__module__.removeprefix(_LIBRARY.__name__)


def _module(imports: Iterable[str], body: str) -> str:
    return _HEAD.format(imports="\n".join(imports)) + body


def _function(interface: Interface, described: Iterable[str], method: bool = False) -> str:
    parameters = list(map(_parameter, interface.keywords))
    parameters.insert(interface.positional, "*")
    listed = ", ".join(["self"] * method + parameters)
    keywords = [each for each in interface.keywords if each.name in described]
    text = interface.documentation(keywords) if keywords else interface.summary
    docstring = textwrap.indent(f'"""{text}\n"""' if "\n" in text else f'"""{text}"""', "    ")
    # These narrow the base's `**changes` to the keywords that there are.
    note = "  # type: ignore[override]" if interface.name == "replace" else ""
    return f"def {interface.name}({note}\n{listed}) -> {interface.returns}:\n{docstring}\n"


def _parameter(keyword: Keyword) -> str:
    if keyword.default is REQUIRED:
        return f"{keyword.name}: {keyword.annotation.removesuffix(' | None')}"
    return f"{keyword.name}: {keyword.annotation} = ..."


def main() -> None:
    texts = stubs()
    for path, text in texts.items():
        path.write_bytes(text.encode("utf-8"))
    for command in (["format"], ["check", "--fix-only", "--extend-select=F401"], ["format"]):
        subprocess.run([sys.executable, "-m", "ruff", *command, "--quiet", *map(str, texts)], check=True)
    print("Wrote", ", ".join(map(str, texts)))


if __name__ == "__main__":
    main()
