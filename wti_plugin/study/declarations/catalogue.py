"""Finds the declarations, so that to write one is to add it to the toolbox and the library."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

from .. import data_tools as data_tool_modules
from .. import questions as question_modules
from ..settings.declared import SETTINGS
from .data_tool import DataTool
from .function import Function
from .question import Question


@cache
def questions() -> dict[str, Question[Any]]:
    """A setting that only a question's file declares becomes one of every study."""
    found = {each.name: each for each in members(question_modules) if isinstance(each, Question)}
    for setting in (each for question in found.values() for each in question.settings.values()):
        SETTINGS.setdefault(setting.keyword, setting)
    return found


@cache
def data_tools() -> dict[str, DataTool[Any]]:
    return {each.name: each for each in members(data_tool_modules) if isinstance(each, DataTool)}


def functions() -> list[Function[Any]]:
    return [*questions().values(), *data_tools().values()]


def public_names() -> dict[str, Any]:
    results = {each.result.__name__: each.result for each in functions()}
    return {**results, **{name: each.function for name, each in data_tools().items()}}


def members(package: ModuleType) -> list[Any]:
    """All that its modules hold."""
    names = sorted(each.name for each in iter_modules(package.__path__))
    return [each for name in names for each in vars(import_module(f".{name}", package.__name__)).values()]
