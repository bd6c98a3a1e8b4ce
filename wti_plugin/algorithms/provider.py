"""The `wti` Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from .base import PLUGIN_ICON, WtiAlgorithm
from .corridor import ExtractCorridor
from .models import Dja, Dmm, Ntm, Pmm
from .samplenetwork import SampleNetwork

ALGORITHMS: tuple[type[WtiAlgorithm], ...] = (
    SampleNetwork,
    ExtractCorridor,
    Ntm,
    Dmm,
    Pmm,
    Dja,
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
