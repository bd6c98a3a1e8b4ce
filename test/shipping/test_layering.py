"""What the source may import, read without running it."""

import ast
import sys
from importlib.util import resolve_name
from pathlib import PurePosixPath

import networkx as nx
import pytest

from wti_plugin.dependencies.status import LIBRARIES
from wti_plugin.devtools.package import ROOT, shipped_sources

# From the top. A part imports only from the rows below its own.
WITH_QGIS = [{"plugin"}, {"ui", "shutdown"}, {"algorithms"}, {"gis", "dependencies"}]
WITHOUT_QGIS = [
    {"__init__"},
    {"study"},
    {"report"},
    {"tables"},
    {"analyses", "cartography", "sample"},
    {"solvers", "data"},
    {"core", "old_names"},
]
DEPTH = {part: depth for depth, row in enumerate(WITH_QGIS + WITHOUT_QGIS) for part in row}
QGIS = {"qgis", "processing", "PyQt5", "PyQt6"}
SOURCES = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in shipped_sources()}


def imports(path, source):
    """Dotted names, ours starting with `root`. Those in functions, for types only, or by name count too."""
    package = ".".join(("root", *PurePosixPath(path).parent.parts))
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith("import_module"):
            names = [first.value for first in node.args[:1] if isinstance(first, ast.Constant)]
            yield from (resolve_name(name, package) for name in names)


def faults(path, source):
    if not path.startswith("wti_plugin/"):
        own = "plugin"
    else:
        own = PurePosixPath(path).parts[1].removesuffix(".py")
        assert own in DEPTH, f"Give {own} its row in this file."
    for name in imports(path, source):
        first, *rest = name.split(".")
        if first in QGIS and DEPTH[own] >= len(WITH_QGIS):
            yield f"{path} imports {name}"
        elif first == "root" and rest[0] == "wti_plugin":
            part = rest[1] if rest[1:] and rest[1] in DEPTH else "__init__"
            if part != own and DEPTH[part] <= DEPTH[own]:
                yield f"{path} imports {name}"


def test_no_import_runs_upwards_and_none_below_gis_reaches_qgis():
    assert [fault for path, source in SOURCES.items() for fault in faults(path, source)] == []


def circles(sources):
    paths = {".".join(("root", *PurePosixPath(path).with_suffix("").parts)): path for path in sources}
    modules = {name.removesuffix(".__init__"): path for name, path in paths.items() if path.endswith(".py")}
    graph = nx.DiGraph()
    for module, path in modules.items():
        for name in imports(path, sources[path]):
            graph.add_edge(module, name if name in modules else name.rpartition(".")[0])
    return [sorted(each) for each in nx.strongly_connected_components(graph) if len(each) > 1]


def test_no_modules_import_each_other_in_a_circle():
    assert circles(SOURCES) == []
    hidden = {"a.py": "from .b import B", "b.py": "if TYPE_CHECKING:\n    from . import a"}
    assert circles(hidden) == [["root.a", "root.b"]]


@pytest.mark.parametrize(
    ("source", "is_fault"),
    [
        ("from ..core.game import Game", False),
        ("from . import files", False),
        ("from ..solvers import highs", True),
        ("from .. import study", True),
        ("from .. import Study", True),
        ("def later():\n    from ..tables.output import Column", True),
        ("if TYPE_CHECKING:\n    from ..gis import compat", True),
        ("importlib.import_module('..report.page', __package__)", True),
        ("def later():\n    import qgis.core", True),
    ],
)
def test_the_check_sees_every_way_of_importing(source, is_fault):
    assert bool(list(faults("wti_plugin/data/probe.py", source))) == is_fault


def test_shipped_code_imports_itself_relatively_and_nothing_left_out_of_the_zip():
    offending = [
        f"{path}: {name}"
        for path, source in SOURCES.items()
        for name in imports(path, source)
        if name.split(".")[0] in ("wti_plugin", "support") or "devtools" in name.split(".")
    ]
    assert not offending


@pytest.mark.skipif(sys.version_info < (3, 10), reason="Python 3.9 does not list its own modules")
def test_the_installer_asks_for_exactly_the_libraries_that_are_imported():
    imported = {name.split(".")[0] for path, source in SOURCES.items() for name in imports(path, source)}
    # QGIS brings GDAL, and only a script needs pandas or networkx.
    assert imported - {"root", "osgeo", "pandas", "networkx", *QGIS, *sys.stdlib_module_names} == set(
        LIBRARIES
    )
