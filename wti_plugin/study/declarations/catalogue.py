"""Finds the declarations, so that to write one is to add it to the toolbox and the library."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

from .. import questions as question_modules
from .function import Function
from .question import Question


@cache
def questions() -> dict[str, Question[Any]]:
    return {each.name: each for each in members(question_modules) if isinstance(each, Question)}


def functions() -> list[Function[Any]]:
    return [*questions().values()]


def public_names() -> dict[str, Any]:
    return {each.result.__name__: each.result for each in functions()}


def members(package: ModuleType) -> list[Any]:
    """All that its modules hold."""
    names = sorted(each.name for each in iter_modules(package.__path__))
    return [each for name in names for each in vars(import_module(f".{name}", package.__name__)).values()]
