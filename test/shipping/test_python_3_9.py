"""Syntax that Python 3.9 rejects, found on a later Python. mypy finds the calls that its library lacks."""

import ast

import pytest

from wti_plugin.devtools.package import ROOT

SOURCES = [*ROOT.glob("*.py"), *(ROOT / "wti_plugin").rglob("*.py"), *(ROOT / "test").rglob("*.py")]


def is_rejected(source):
    try:
        nodes = list(ast.walk(ast.parse(source, feature_version=(3, 9))))
    except SyntaxError:
        return True
    indices = [ast.get_source_segment(source, node) for node in nodes if has_new_index(node)]
    return any(map(is_bare_index, indices)) or has_eager_union(nodes)


def has_new_index(node):
    """`a[b := c]` and `a[*b]` get past `feature_version`, and the first past ruff and mypy too."""
    return isinstance(node, ast.Subscript) and any(
        isinstance(item, (ast.NamedExpr, ast.Starred)) for item in getattr(node.slice, "elts", [node.slice])
    )


def is_bare_index(text):
    """The tree does not show parentheses, which make either legal."""
    depth = 0
    for position in range(len(text) - 1, 0, -1):
        depth += (text[position] in ")]}") - (text[position] in "([{")
        before = text[:position].rstrip()
        if depth == 0:
            return False
        if depth == 1 and (text.startswith(":=", position) or (text[position] == "*" and before[-1] in "[,")):
            return True
    return False


def has_eager_union(nodes):
    """`X | None` fails when an annotation is evaluated."""
    if any(isinstance(node, ast.ImportFrom) and node.module == "__future__" for node in nodes):
        return False
    annotations = [getattr(node, "annotation", None) or getattr(node, "returns", None) for node in nodes]
    return any("|" in ast.unparse(annotation) for annotation in annotations if annotation)


def test_all_code_is_python_3_9():
    assert [str(path) for path in SOURCES if is_rejected(path.read_text("utf-8"))] == []


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("a[b := c]", "a[(b := c)]"),
        ("a[0][f(x), b := c]", "a[0][f(x), (b := c)]"),
        ("a[\n    1, *b\n]", "a[(2 * c, *b)]"),
        ("match a:\n    case 1: pass", "match = 1"),
        ("def f(a: int | None): pass", "from __future__ import annotations\ndef f(a: int | None): pass"),
    ],
)
def test_the_check_catches_each_fault_and_passes_its_correction(wrong, right):
    assert is_rejected(wrong)
    assert not is_rejected(right)
