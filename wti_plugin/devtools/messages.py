"""Finds the `tr`, `trn` and `tr_later` literals of the source, and those that cannot be translated."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ..core.catalogue import fields

# How many of each function's first arguments are text.
_MARKERS = {"tr": 1, "tr_later": 1, "trn": 2}
_NOTE = "# Translators:"
_FAKE_PLURAL = re.compile(r"\w\(e?s\)")


@dataclass(frozen=True)
class Occurrence:
    """`forms` is a text, or a singular and a plural. `note` is for translators, from the line above."""

    forms: tuple[str, ...]
    path: Path
    line: int
    note: str


def extract(sources: Iterable[Path]) -> list[Occurrence]:
    """In the order of the source, so that a translator sees each message among its neighbours."""
    uses = []
    for path in sources:
        lines = ["", "", *path.read_text("utf-8").split("\n")]
        for call in _calls(path):
            if forms := _forms(call):
                uses.append(
                    Occurrence(forms, path, call.lineno, lines[call.lineno].partition(_NOTE)[2].strip())
                )
    return uses


def source_problems(sources: list[Path]) -> list[str]:
    """Text that no catalogue could hold, fields that `format` leaves unfilled, and faked plurals."""
    problems = [f"{path}:{line}: {problem}" for path in sources for line, problem in _call_problems(path)]
    plurals: dict[str, tuple[str, ...]] = {}
    for use in extract(sources):
        if any(map(_FAKE_PLURAL.search, use.forms)):
            problems.append(f"{use.path}:{use.line}: give trn a real singular and plural")
        if len(use.forms) > 1 and plurals.setdefault(use.forms[0], use.forms) != use.forms:
            problems.append(f"{use.path}:{use.line}: this singular has another plural elsewhere")
    return problems


def _call_problems(path: Path) -> Iterator[tuple[int, str]]:
    for call in _calls(path):
        if _name(call) in _MARKERS and call.args and _is_built(call):
            yield call.lineno, f"{_name(call)} needs a plain literal"
        for name in _unfilled(call):
            yield call.lineno, f"nothing fills {{{name}}}"


def _calls(path: Path) -> list[ast.Call]:
    calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _name(node: ast.expr) -> str:
    """That of the function or method called, if `node` is a call."""
    function = getattr(node, "func", None)
    return getattr(function, "id", "") or getattr(function, "attr", "")


def _forms(node: ast.expr) -> tuple[str, ...]:
    count = _MARKERS.get(_name(node), 0)
    texts = node.args[:count] if isinstance(node, ast.Call) else []
    forms = tuple(str(text.value) for text in texts if isinstance(text, ast.Constant) and text.value)
    return forms if len(forms) == count else ()


def _is_built(call: ast.Call) -> bool:
    text = call.args[0]
    if _name(call) != "tr":
        return not _forms(call)
    if isinstance(text, ast.IfExp):
        return any(isinstance(branch, ast.Constant) for branch in (text.body, text.orelse))
    return isinstance(text, (ast.JoinedStr, ast.BinOp)) or _name(text) == "format"


def _unfilled(call: ast.Call) -> list[str]:
    given = {keyword.arg for keyword in call.keywords}
    if not isinstance(call.func, ast.Attribute) or call.func.attr != "format" or None in given:
        return []
    names = [name for form in _forms(call.func.value) for name, _, _ in fields(form) or ()]
    return sorted({re.split(r"[.\[]", name)[0] for name in names} - given)
