"""What the source may import, read without running it."""

import ast
from importlib.util import resolve_name

import pytest

from wti_plugin.devtools.package import ROOT, shipped_sources

WITHOUT_QGIS = ("core", "solvers", "analyses", "data", "report", "cartography", "tables", "study")
QGIS = {"qgis", "processing", "PyQt5", "PyQt6"}


def imports(path):
    """(dotted name, whether it is written as relative), for imports inside functions too."""
    package = ".".join(("root", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{module}.{alias.name}", node.level > 0) for alias in node.names)


@pytest.mark.parametrize("package", WITHOUT_QGIS)
def test_it_imports_no_qgis_directly_or_through_the_rest_of_the_plugin(package):
    paths = sorted((ROOT / "wti_plugin" / package).rglob("*.py"))
    assert paths
    offending = [
        f"{path.name}: {name}"
        for path in paths
        for name, relative in imports(path)
        if (name.split(".")[2] not in WITHOUT_QGIS if relative else name.split(".")[0] in QGIS)
    ]
    assert not offending


def test_shipped_code_imports_itself_relatively_and_nothing_left_out_of_the_zip():
    offending = [
        f"{path.name}: {name}"
        for path in shipped_sources()
        for name, _ in imports(path)
        if name.split(".")[0] in ("wti_plugin", "support") or "devtools" in name.split(".")
    ]
    assert not offending


def test_shipped_code_parses_as_python_3_9_and_defers_annotations_that_it_cannot_evaluate():
    for path in shipped_sources():
        nodes = ast.walk(ast.parse(path.read_bytes(), path, feature_version=(3, 9)))
        annotations = [getattr(node, "annotation", None) or getattr(node, "returns", None) for node in nodes]
        if any("|" in ast.unparse(annotation) for annotation in annotations if annotation):
            assert ("__future__.annotations", False) in imports(path), path
