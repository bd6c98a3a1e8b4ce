"""A function of the library as the toolbox shows it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any

from ...core.language import tr_later
from ..settings.setting import Setting

DATA_LIBRARIES = ("numpy",)
NETWORK_LIBRARIES = (*DATA_LIBRARIES, "scipy")
SOLVER_LIBRARIES = (*NETWORK_LIBRARIES, "highspy")
PYOMO_LIBRARIES = (*SOLVER_LIBRARIES, "pyomo")


class Group(Enum):
    """The toolbox's folders. It sorts them by name, so the numbers put them in the order of use."""

    DATA = tr_later("1. Prepare data")
    NATIONAL = tr_later("2. Plan for my country")
    REVIEW = tr_later("3. Check and keep the plan")
    DUTIES = tr_later("4. Schedule the duties")
    ANALYSES = tr_later("5. Ask other questions")
    MODELS = tr_later("6. Research: the published models")


@dataclass(frozen=True, eq=False)
class Tool:
    """Texts are untranslated. `help` is paragraphs of plain text, whose first is also the tooltip."""

    id: str
    title: str
    group: Group
    help: tuple[str, ...]
    # In the dialog's order.
    settings: tuple[Setting, ...] = ()
    # Those that every run needs. One that only some settings need is asked for when they do.
    libraries: tuple[str, ...] = DATA_LIBRARIES
    # If given, the settings that stand before Advanced, whatever each says of itself.
    first_screen: tuple[Setting, ...] = ()
    # By keyword, what the tool always gives the library.
    fixed: Mapping[str, Any] = field(default_factory=dict)
    # The names of the result's outputs that this tool never has.
    omits: tuple[str, ...] = ()

    @property
    def parameters(self) -> tuple[Setting, ...]:
        first = {each.name for each in self.first_screen}
        if not first:
            return self.settings
        return tuple(replace(each, advanced=each.name not in first) for each in self.settings)
