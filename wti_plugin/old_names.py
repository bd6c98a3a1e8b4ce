"""Released names that the code no longer uses, and where each is now. Scripts and pickles still find them.

To move or rename a module of `core` or `analyses`, add it to `MODULES`. To move or rename a function, class
or constant, add it to `NAMES`, under the module that was released with it. A target may itself be an old
name, so an entry never needs editing. A renamed method or field keeps an alias in its class.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

# Both tables are sorted, and their paths start below this package.
MODULES = {
    "analyses.outcome": "analyses.description",
    "analyses.parcels": "analyses.serialisation",
    "analyses.rehearsal": "analyses.description_time",
    "analyses.unknowns": "analyses.value_of_information",
    "analyses.yardsticks": "analyses.scenario_optima",
    "core.blocks": "core.context_managers",
    "core.digits": "core.notation",
    "core.frequency": "core.notation",
    "core.kinds": "core.enums",
    "core.listing": "core.path_enumeration",
    "core.notable": "core.notable_routes",
    "core.ranges": "core.index_ranges",
    "core.ranking": "core.k_shortest_paths",
    "core.routing": "core.route_graph",
}
NAMES = {
    "core.checks.Checks": "core.network.Checks",
    "core.kinds.Reach": "core.enums.Scope",
    "core.kinds.format_cost": "core.notation.format_cost",
    "core.kinds.format_money": "core.notation.format_money",
    "core.kinds.format_probability": "core.notation.format_probability",
    "core.quantities.Scope": "core.quantities.VariesBy",
    "core.quantities.WITH_FIELD_TWIN": "core.quantities.OVERRIDABLE_BY_FIELD",
    "core.results.Holding": "core.results.Flow",
    "core.results.HoldingOutcome": "core.results.FlowOutcome",
    "core.traffickers.Replies": "core.traffickers.base.BestResponses",
    "core.traffickers.base.Replies": "core.traffickers.base.BestResponses",
    "core.traffickers.pmm.ReplySearch": "core.traffickers.pmm.BestResponseSearch",
}

# Inside QGIS this starts with the name of the plugin's folder, whatever that is.
_PREFIX = f"{__package__}."


def install() -> None:
    uninstall()
    sys.meta_path.insert(0, _Finder())


def uninstall() -> None:
    """By the module's name, so that a finder from before a reload goes too."""
    sys.meta_path[:] = [each for each in sys.meta_path if type(each).__module__ != __name__]


class _Finder(MetaPathFinder):
    def find_spec(self, fullname: str, path: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        module = fullname.removeprefix(_PREFIX)
        if module == fullname or not (module in MODULES or _old_names_in(module)):
            return None
        if module in MODULES:
            # Even if an upgrade has left the old file behind.
            is_package = any(each.startswith(f"{module}.") for each in MODULES)
            return ModuleSpec(fullname, _Loader(None), is_package=is_package)
        spec = PathFinder.find_spec(fullname, path)
        if spec is not None:
            spec.loader = _Loader(spec.loader)
        return spec


class _Loader(Loader):
    """Gives a module a `__getattr__` for its old names, which editors and type checkers thus never offer."""

    def __init__(self, of_file: Loader | None) -> None:
        self._of_file = of_file

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(_look_up, module.__name__.removeprefix(_PREFIX))
        if self._of_file is not None and module.__spec__ is not None:
            module.__loader__ = module.__spec__.loader = self._of_file
            self._of_file.exec_module(module)


def _old_names_in(module: str) -> list[str]:
    return [name for home, _, name in (old.rpartition(".") for old in NAMES) if home == module]


def _look_up(module: str, name: str) -> Any:
    if f"{module}.{name}" in NAMES:
        home, _, new = NAMES[f"{module}.{name}"].rpartition(".")
        return getattr(import_module(_PREFIX + home), new)
    if name == "__all__":
        # For `import *`.
        now = import_module(_PREFIX + MODULES.get(module, module))
        names = getattr(now, name, vars(now)) if module in MODULES else vars(now)
        return [each for each in (*names, *_old_names_in(module)) if not each.startswith("_")]
    if module in MODULES and not name.startswith("__"):
        return getattr(import_module(_PREFIX + MODULES[module]), name)
    raise AttributeError(f"module {_PREFIX + module!r} has no attribute {name!r}")
