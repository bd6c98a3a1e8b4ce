"""Generated from the declarations by `make reference`. Do not edit."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any

from pandas import DataFrame
from typing_extensions import TypeAlias

from .core.catalogue import use_language as use_language
from .core.errors import Cancelled as Cancelled
from .core.errors import InputError as InputError
from .core.errors import SolverError as SolverError
from .core.errors import TooLargeError as TooLargeError
from .core.errors import UnsupportedError as UnsupportedError
from .core.errors import WtiError as WtiError
from .core.monitor import Monitor as Monitor
from .core.notices import Concern as Concern
from .core.notices import Notice as Notice
from .core.traffickers.additive import Additive as Additive
from .core.traffickers.base import Trafficker as Trafficker
from .study.batch import BatchResult as BatchResult
from .study.checking import check_transits as check_transits
from .study.draw_roster import DrawResult as DrawResult
from .study.draw_roster import draw_roster as draw_roster
from .study.prepared import Prepared as Prepared
from .study.preparing import country_penalties as country_penalties
from .study.preparing import estimate_fares as estimate_fares
from .study.preparing import import_openflights as import_openflights
from .study.preparing import import_vrs as import_vrs
from .study.preparing import load_sample as load_sample
from .study.preparing import seizure_corridors as seizure_corridors
from .study.questions.compare import ComparisonResult as ComparisonResult
from .study.questions.corridor import CorridorResult as CorridorResult
from .study.questions.export_model import ModelFile as ModelFile
from .study.questions.minimum_budget import TargetResult as TargetResult
from .study.questions.portfolio import PortfolioResult as PortfolioResult
from .study.questions.robust_plan import RobustResult as RobustResult
from .study.questions.rollout import RolloutResult as RolloutResult
from .study.questions.roster import RosterResult as RosterResult
from .study.questions.sweep import SweepResult as SweepResult
from .study.records.compare_plans import compare_plans as compare_plans
from .study.results import PlanResult as PlanResult
from .study.study import Study as Study

# A path, a DataFrame, a dictionary of columns, or one of the shorter forms that some tables have.
TableLike: TypeAlias = str | PathLike[str] | DataFrame | Mapping[str, Any] | Iterable[Any]
__all__ = [
    "Additive",
    "BatchResult",
    "Cancelled",
    "ComparisonResult",
    "Concern",
    "CorridorResult",
    "DrawResult",
    "InputError",
    "ModelFile",
    "Monitor",
    "Notice",
    "PlanResult",
    "PortfolioResult",
    "Prepared",
    "RobustResult",
    "RolloutResult",
    "RosterResult",
    "SolverError",
    "Study",
    "SweepResult",
    "TargetResult",
    "TooLargeError",
    "Trafficker",
    "UnsupportedError",
    "WtiError",
    "check_transits",
    "compare_plans",
    "country_penalties",
    "draw_roster",
    "estimate_fares",
    "import_openflights",
    "import_vrs",
    "load_sample",
    "seizure_corridors",
    "use_language",
]
