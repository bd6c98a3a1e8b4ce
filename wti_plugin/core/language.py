"""Translation of what users read, usable without Qt."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal, or a string marked by `tr_later`. Fill its named {fields} afterwards."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Mark a literal for the catalogues where it is declared; pass it to `tr` where it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
