"""Wildlife trafficking interdiction: where to spend a limited budget against traffickers who reroute.

`__all__` is the library, and `Study` its way in. Names load on first use, as QGIS may lack their libraries.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import old_names

if TYPE_CHECKING:
    from .study.study import Study as Study

_NAMES = {
    "study.study": "Study",
    "study.results": "PlanResult TargetResult SweepResult ComparisonResult PortfolioResult CorridorResult",
    "study.preparing": (
        "load_sample import_openflights import_vrs estimate_fares country_penalties seizure_corridors"
    ),
    "study.questions.batch": "BatchResult",
    "study.records.compare_plans": "compare_plans",
    "study.checking": "check_transits",
    "study.questions.robust_plan": "RobustResult",
    "study.questions.roster": "RosterResult",
    "study.draw_roster": "draw_roster DrawResult",
    "study.questions.rollout": "RolloutResult",
    "study.prepared": "Prepared",
    "core.traffickers": "Trafficker Additive",
    "core.monitor": "Monitor",
    "core.notices": "Notice Concern",
    "core.catalogue": "use_language",
    "core.errors": "WtiError InputError TooLargeError UnsupportedError SolverError Cancelled",
}
_HOMES = {name: module for module, names in _NAMES.items() for name in names.split()}
__all__ = list(_HOMES)

old_names.install()


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
