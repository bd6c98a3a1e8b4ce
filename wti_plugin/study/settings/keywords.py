"""Between a caller's keywords and checked values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from .declared import AIRPORTS, ROUTES, SETTINGS
from .setting import Setting


def find_setting(keyword: str) -> Setting:
    if keyword in SETTINGS:
        return SETTINGS[keyword]
    problem = tr("There is no setting named '{keyword}'.").format(keyword=keyword)
    longer = [each for each in SETTINGS if each.startswith(f"{keyword.lower()}_")]
    if close := longer or get_close_matches(keyword.lower(), SETTINGS):
        problem += " " + tr("Did you mean {codes}?").format(codes=", ".join(close))
    raise InputError(problem)


def checked(given: Mapping[str, Any]) -> dict[str, Any]:
    return {keyword: find_setting(keyword).checked(value) for keyword, value in given.items()}


def as_plain(values: Mapping[str, Any], settings: Iterable[Setting]) -> dict[str, Any]:
    """Those that have a value, but for the airports and routes."""
    kept = [each for each in settings if each not in (AIRPORTS, ROUTES)]
    held = {each: values[each.keyword] for each in kept}
    return {each.keyword: each.plain(value) for each, value in held.items() if value not in (None, "")}
