"""The table of old names. `test_library.py` checks that no released name is missing from it."""

import ast
import importlib
import inspect
import pickle
import shutil
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from released.fixtures import CHECKOUT
from wti_plugin import old_names
from wti_plugin.old_names import MODULES, NAMES

PACKAGE = CHECKOUT / "wti_plugin"


def module(path):
    return importlib.import_module(f"wti_plugin.{path}")


def thing(path):
    home, _, name = path.rpartition(".")
    return getattr(module(home), name)


def test_the_tables_are_sorted():
    assert (list(MODULES), list(NAMES)) == (sorted(MODULES), sorted(NAMES))


def test_an_old_module_has_no_file_and_all_that_the_new_one_has():
    for old, new in MODULES.items():
        path = PACKAGE.joinpath(*old.split("."))
        assert not path.with_suffix(".py").exists() and not (path / "__init__.py").exists(), old
        for name in vars(module(new)):
            if name[0] != "_" and f"{old}.{name}" not in NAMES:
                assert thing(f"{old}.{name}") is thing(f"{new}.{name}")


def test_an_old_name_is_the_new_thing_to_an_import_and_to_a_pickle():
    for old, new in NAMES.items():
        home, _, name = old.rpartition(".")
        assert thing(old) is thing(new)
        assert pickle.loads(f"cwti_plugin.{home}\n{name}\n.".encode()) is thing(new)
        starred = {}
        exec(f"from wti_plugin.{home} import *", starred)
        assert starred[name] is thing(new) or "__all__" in vars(module(home))


def test_other_names_are_still_errors_and_source_can_still_be_shown():
    for path in ("core.kinds.Modle", "core.results.Holdings"):
        with pytest.raises(AttributeError):
            thing(path)
    with pytest.raises(ModuleNotFoundError):
        module("core.kindz")
    assert "class VariesBy" in inspect.getsource(module("core.quantities"))


def test_the_source_uses_no_old_name():
    found = []
    for path in PACKAGE.rglob("*.py"):
        package = ".".join(path.parent.relative_to(CHECKOUT).parts)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                home = resolve_name("." * node.level + (node.module or ""), package)
                for used in (home, *(f"{home}.{alias.name}" for alias in node.names)):
                    if used.removeprefix("wti_plugin.") in MODULES.keys() | NAMES.keys():
                        found.append(f"{path.name} imports {used}")
    assert not found


def test_a_name_can_move_twice_and_a_package_can_move(monkeypatch):
    monkeypatch.setitem(MODULES, "former", "core")
    monkeypatch.setitem(MODULES, "former.sorts", "core.kinds")
    monkeypatch.setitem(NAMES, "former.sorts.Range", "core.kinds.Reach")
    try:
        assert thing("former.sorts.Range") is thing("core.enums.Scope")
        assert thing("former.sorts.Model") is thing("core.enums.Model")
    finally:
        del sys.modules["wti_plugin.former"], sys.modules["wti_plugin.former.sorts"]
        del sys.modules["wti_plugin"].former


def test_loading_again_leaves_one_finder():
    before = len(sys.meta_path)
    old_names.install()
    assert len(sys.meta_path) == before


def test_old_names_work_under_any_folder_name(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "my-copy 2" / "wti_plugin")
    script = """
import sys
from importlib import import_module
finders = list(sys.meta_path)
old, new = (import_module(f"my-copy 2.wti_plugin.core.{name}") for name in ("kinds", "enums"))
assert old.Reach is new.Scope and "wti_plugin" not in sys.modules
import_module("my-copy 2.wti_plugin.old_names").uninstall()
assert sys.meta_path == finders
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
