"""The `wti` Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from .base import PLUGIN_ICON, WtiAlgorithm
from .budgetsweep import BudgetSweep
from .comparemodels import CompareModels
from .compareplans import ComparePlans
from .corridor import ExtractCorridor
from .drawroster import DrawRoster
from .evaluateplan import EvaluatePlan
from .exportmodel import ExportModel
from .inputs.fares import EstimateFares
from .inputs.openflights import ImportOpenFlights
from .inputs.penalties import CountryPenalties
from .inputs.seizures import SeizureCorridors
from .inputs.transits import CheckTransits
from .inputs.vrs import ImportVrs
from .minimumbudget import MinimumBudget
from .models import Dja, Dmm, Ntm, Pmm
from .portfolio import Portfolio
from .robustplan import RobustPlan
from .rollout import RollOut
from .roster import PlanRoster
from .samplenetwork import SampleNetwork
from .savestudy import SaveStudy

ALGORITHMS: tuple[type[WtiAlgorithm], ...] = (
    SampleNetwork,
    ImportOpenFlights,
    ImportVrs,
    EstimateFares,
    CountryPenalties,
    SeizureCorridors,
    ExtractCorridor,
    Ntm,
    Dmm,
    Pmm,
    Dja,
    Portfolio,
    PlanRoster,
    DrawRoster,
    EvaluatePlan,
    MinimumBudget,
    BudgetSweep,
    CompareModels,
    RobustPlan,
    RollOut,
    ComparePlans,
    SaveStudy,
    CheckTransits,
    ExportModel,
)


class WtiProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "wti"

    def name(self) -> str:
        return tr("Wildlife Trafficking Interdiction")

    def svgIconPath(self) -> str:
        return str(PLUGIN_ICON)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
