"""A catalogue is `i18n/<language>.json`: a note on its origin, and English text mapped to translations."""

from __future__ import annotations

import json
from pathlib import Path
from string import Formatter

FOLDER = Path(__file__).resolve().parents[2] / "i18n"


def read_messages(path: Path) -> dict[str, str]:
    # Windows editors add a byte order mark.
    return dict(json.loads(path.read_text("utf-8-sig"))["messages"])


def fields(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """Each {field} with its format and conversion; None if the braces do not pair."""
    try:
        return {
            (name, spec, conversion)
            for _, name, spec, conversion in Formatter().parse(text)
            if name is not None
        }
    except ValueError:
        return None


def translations(locale: str, folder: Path = FOLDER) -> dict[str, str]:
    """For `pt_BR`, `pt.json` overlaid with `pt_BR.json`. Any that would break `format` is left out."""
    locale = locale.replace("-", "_")
    usable = {}
    for path in sorted(folder.glob("*.json"), key=lambda path: len(path.stem)):
        if path.stem in (locale, locale.partition("_")[0]):
            for english, translated in read_messages(path).items():
                if translated and fields(translated) == fields(english):
                    usable[english] = translated
    return usable
