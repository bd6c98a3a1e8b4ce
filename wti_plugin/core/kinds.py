"""A released import path. These names live in `enums` and `notation`."""

from .enums import Aim, Method, Model, State, Status
from .enums import Scope as Reach
from .notation import format_cost, format_money, format_probability

__all__ = [
    "Aim",
    "Method",
    "Model",
    "Reach",
    "State",
    "Status",
    "format_cost",
    "format_money",
    "format_probability",
]
