"""Finds, without running it, source that would fail on Qt 6.

As a program, it prints those of the dotted names on its standard input that PyQt6 lacks. That needs a
process of its own, since PyQt5 and PyQt6 cannot share one.
"""

import ast
import enum
import importlib.util
import re
import subprocess
import sys
from functools import reduce

# Called on objects whose class the source does not show.
REMOVED_METHODS = {"exec_", "print_", "toTime_t", "setMargin", "setResizeMode", "setCodec"}
# As QGIS's own documentation words it.
UNPROMISED = re.compile(r"not (considered |part of )?(the )?stable API|^\.\. deprecated::", re.I | re.M)


def uses(source):
    """(line, dotted name) for each longest chain of attributes that starts at something imported."""
    nodes = list(ast.walk(ast.parse(source)))
    origins = {}
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)) and not getattr(node, "level", 0):
            for alias in node.names:
                name = f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                origins[alias.asname or alias.name] = name
                yield node.lineno, name
    inner = {node.value for node in nodes if isinstance(node, ast.Attribute)}
    for node in nodes:
        if isinstance(node, ast.Attribute) and node not in inner:
            first, _, rest = ast.unparse(node).partition(".")
            if first in origins and rest.replace(".", "").isidentifier():
                yield node.lineno, f"{origins[first]}.{rest}"


def problems(sources):
    """`sources` maps a label to Python source."""
    used = [(f"{label}:{line}", name) for label, source in sources.items() for line, name in uses(source)]
    absent = _absent_from_pyqt6({name for _, name in used if name.startswith("qgis.PyQt.")})
    found = []
    for place, name in used:
        if name.startswith(("PyQt5", "PyQt6")) or name == "sip":
            found.append(f"{place}: import {name} from qgis.PyQt")
        elif name in absent or name.startswith("qgis.PyQt.QtCore.QVariant."):
            found.append(f"{place}: PyQt6 has no {name}")
        elif name.startswith(("qgis.core.", "qgis.gui.")) and (fault := _qgis_fault(name)):
            found.append(f"{place}: {name} {fault}")
    for label, source in sources.items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Attribute) and node.attr in REMOVED_METHODS:
                found.append(f"{label}:{node.lineno}: Qt 6 has no {node.attr}")
    return found


def unpromised(sources):
    """The uses of Processing's Python internals, and of what this QGIS calls unstable or deprecated."""
    return [
        f"{label}:{line}: {name}"
        for label, source in sources.items()
        for line, name in uses(source)
        if name.startswith("processing.") or (name.startswith(("qgis.core.", "qgis.gui.")) and _warns(name))
    ]


def _warns(name):
    try:
        text = _look_up(name).__doc__ or ""
    except AttributeError:
        return False
    # A class's text goes on to its constructors, where one that is deprecated says nothing of the rest.
    return bool(UNPROMISED.search(text.partition(f"\n{name.rpartition('.')[2]}(")[0]))


def _qgis_fault(name):
    try:
        value, owner = _look_up(name), _look_up(name.rpartition(".")[0])
    except AttributeError:
        return "is not in this QGIS"
    # QGIS itself keeps the old spellings of the enums that it has made into Python's.
    is_member = isinstance(value, int) and type(value) not in (int, bool) and not isinstance(value, enum.Enum)
    return "needs the name of its enum" if is_member and type(value) is not owner else ""


def _look_up(name):
    package, module, *attributes = name.split(".")
    return reduce(getattr, attributes, importlib.import_module(f"{package}.{module}"))


def _absent_from_pyqt6(names):
    if importlib.util.find_spec("PyQt6") is None:
        raise ModuleNotFoundError("PyQt6 is not installed", name="PyQt6")
    done = subprocess.run([sys.executable, __file__], input=" ".join(names), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return set(done.stdout.split())


if __name__ == "__main__":
    importlib.import_module("PyQt6.QtCore")
    for wanted in sys.stdin.read().split():
        try:
            _look_up(wanted.replace("qgis.PyQt", "PyQt6"))
        except (AttributeError, ImportError):
            print(wanted)
