"""Keeps the catalogues in `i18n/` in step with the `tr` and `tr_later` literals of the source."""

from __future__ import annotations

import argparse
import ast
import json
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from ..translation.catalogue import FOLDER, fields, read_messages
from .package import shipped_sources

_ORIGIN = "machine-translated"
_MARKERS = ("tr", "tr_later")


def extract(sources: Iterable[Path]) -> list[str]:
    """Each message once, in the order of the source, so that a translator sees it among its neighbours."""
    return list(dict.fromkeys(filter(None, (_message(call) for path in sources for call in _calls(path)))))


def source_problems(sources: Iterable[Path]) -> list[str]:
    """Text that no catalogue could ever hold, and fields that `format` leaves unfilled."""
    problems = []
    for path in sources:
        for call in _calls(path):
            if _name(call) in _MARKERS and call.args and _is_built(call):
                problems.append(f"{path}:{call.lineno}: {_name(call)} needs a plain literal")
            problems += [f"{path}:{call.lineno}: nothing fills {{{name}}}" for name in _unfilled(call)]
    return problems


def catalogue_problems(path: Path, messages: list[str]) -> list[str]:
    """What is missing, empty or stale in one catalogue, and where its {fields} differ from the English."""
    try:
        translated = read_messages(path)
    except (OSError, ValueError, KeyError, TypeError) as error:
        return [f"{path.name}: unreadable: {error}"]
    problems = [f"{path.name}: stale: {text!r}" for text in sorted(translated.keys() - set(messages))]
    for text in messages:
        if not translated.get(text):
            problems.append(f"{path.name}: untranslated: {text!r}")
        elif fields(translated[text]) != fields(text):
            problems.append(f"{path.name}: fields differ: {text!r}")
    return problems


def check(folder: Path = FOLDER) -> list[str]:
    """Every problem in the source and in each catalogue."""
    messages = extract(shipped_sources())
    in_catalogues = (catalogue_problems(path, messages) for path in sorted(folder.glob("*.json")))
    return source_problems(shipped_sources()) + [problem for found in in_catalogues for problem in found]


def update(path: Path, messages: list[str]) -> int:
    """Add new messages empty, drop stale ones, and return how many are left to translate."""
    catalogue = (
        json.loads(path.read_text("utf-8-sig")) if path.exists() else {"origin": _ORIGIN, "messages": {}}
    )
    catalogue["messages"] = {text: catalogue["messages"].get(text, "") for text in messages}
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps(catalogue, ensure_ascii=False, indent=1) + "\n", "utf-8")
    return sum(not translation for translation in catalogue["messages"].values())


def _calls(path: Path) -> list[ast.Call]:
    calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _name(node: ast.expr) -> str:
    """That of the function or method called, if `node` is a call."""
    function = getattr(node, "func", None)
    return getattr(function, "id", "") or getattr(function, "attr", "")


def _message(node: ast.expr) -> str:
    marked = isinstance(node, ast.Call) and _name(node) in _MARKERS and node.args and node.args[0]
    return str(marked.value) if isinstance(marked, ast.Constant) else ""


def _is_built(call: ast.Call) -> bool:
    text = call.args[0]
    if _name(call) == "tr_later":
        return not isinstance(text, ast.Constant)
    if isinstance(text, ast.IfExp):
        return any(isinstance(branch, ast.Constant) for branch in (text.body, text.orelse))
    return isinstance(text, (ast.JoinedStr, ast.BinOp)) or _name(text) == "format"


def _unfilled(call: ast.Call) -> list[str]:
    given = {keyword.arg for keyword in call.keywords}
    if not isinstance(call.func, ast.Attribute) or call.func.attr != "format" or None in given:
        return []
    wanted = {re.split(r"[.\[]", name)[0] for name, _, _ in fields(_message(call.func.value)) or ()}
    return sorted(wanted - given)


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", help="catalogues to start, such as fr or pt_BR")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail on any problem")
    options = parser.parse_args(arguments)
    if options.check:
        sys.exit("\n".join(check()) or None)
    for language in options.languages:
        if not re.fullmatch(r"[a-z]{2,3}(_[A-Za-z]+)?", language):
            parser.error(f"{language!r} is not a language code such as fr or pt_BR")
    messages = extract(shipped_sources())
    print(f"{len(messages)} messages in the source.")
    for path in sorted(
        {*FOLDER.glob("*.json"), *(FOLDER / f"{language}.json" for language in options.languages)}
    ):
        print(f"{path.name}: {update(path, messages)} to translate.")


if __name__ == "__main__":
    main()
