"""What the panel offers while the project holds no network."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ...core.language import tr
from .new_layers import Sources
from .widgets import Fold, heading, narrow_choice, table_files, text_label

_REMEMBERED = "wti/panel/"


class StartBox(QWidget):
    world_wanted = pyqtSignal()
    sample_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        world, sample = QPushButton(tr("Get the World's Network")), QPushButton(tr("Try the Sample"))
        world.setFont(heading().font())
        world.setMinimumHeight(round(2.2 * self.fontMetrics().height()))
        world.clicked.connect(self.world_wanted)
        sample.clicked.connect(self.sample_wanted)

        self.publisher = narrow_choice()
        self.routes, self.scores, self.traffic = QgsFileWidget(), QgsFileWidget(), QgsFileWidget()
        self.publisher.addItems([tr("OpenFlights (2014)"), tr("Virtual Radar Server (current)")])
        self.routes.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        for box in (self.scores, self.traffic):
            box.setFilter(table_files())
        settings = QgsSettings()
        self.publisher.setCurrentIndex(settings.value(f"{_REMEMBERED}current", False, bool))
        for name, box in (("routes", self.routes), ("scores", self.scores), ("traffic", self.traffic)):
            box.lineEdit().setPlaceholderText(tr("Download from the publisher"))
            box.setFilePath(settings.value(_REMEMBERED + name, "", str))
        self.others = Fold(tr("Other sources, or files of your own"))
        self.others.form.addRow(tr("Routes"), self.publisher)
        self.others.form.addRow(tr("Their folder or address"), self.routes)
        self.others.form.addRow(tr("Country scores"), self.scores)
        self.others.form.addRow(tr("Traffic"), self.traffic)
        self.others.set_open(self.sources() != Sources())

        step = tr(
            "One step downloads the world's airports and routes with their traffic, sets each country's "
            "penalty, and adds a base map. Or add layers of your own, and choose them under Network."
        )
        credit = tr(
            "Routes: OpenFlights (Open Database License) or Virtual Radar Server (CC0). Traffic: "
            "OpenTravelData (CC BY 4.0). Scores: Global Organized Crime Index (ocindex.net). Fares and "
            "penalties are estimates."
        )
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 8)
        column.setSpacing(8)
        title = heading(tr("Next, a flight network"), 1.25)
        for widget in (title, text_label(step), world, sample, self.others, text_label(credit, muted=True)):
            column.addWidget(widget)

    def sources(self) -> Sources:
        places = (box.filePath().strip() for box in (self.routes, self.scores, self.traffic))
        return Sources(bool(self.publisher.currentIndex()), *places)

    def remember(self) -> None:
        for name, value in vars(self.sources()).items():
            QgsSettings().setValue(_REMEMBERED + name, value)
