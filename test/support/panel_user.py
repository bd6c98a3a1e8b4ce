"""Someone at the planning panel. It runs inside QGIS, as `kept.user`, and counts its clicks."""

import gc
import threading

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QDockWidget, QLabel
from qgis.utils import iface

LEFT, RIGHT, PLAIN = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self):
        self.clicks = 0
        self.held, self.released = threading.Event(), threading.Event()
        # The tracebacks that the plugin has logged rather than raised.
        self.failures = []
        QgsApplication.messageLog().messageReceived.connect(self._logged)

    @property
    def dock(self):
        return iface.mainWindow().findChild(QDockWidget, "WtiPlanningPanel")

    @property
    def page(self):
        return self.dock.controller.page

    @property
    def session(self):
        return self.dock.controller.session

    @property
    def overlay(self):
        return self.dock.controller.map.overlay

    def text(self):
        return "\n".join(each.text() for each in self.dock.findChildren(QLabel) if each.isVisible())

    def idle(self):
        return not self.dock.controller.busy

    def answer(self):
        """None until the panel has the answer to what was last asked."""
        if answer := self.session.settled:
            return {"value": answer.value, "spent": answer.spent, "route": answer.replies[0].codes}
        return None

    def press(self, text, parent=None):
        buttons = (parent or self.dock).findChildren(QAbstractButton)
        (button,) = [each for each in buttons if each.text().replace("&", "") == text and each.isVisible()]
        assert button.isEnabled(), f"{text} is disabled"
        self.click(button)

    def set(self, **settings):
        """As if each had been typed, for a test that is about something else."""
        self.dock.controller._set_settings(**settings)

    def tick(self, keyword):
        box = self.page.form.flags[keyword]
        self.click(box, QPoint(8, box.height() // 2))

    def choose_from_popup(self, words):
        menu = QApplication.activePopupWidget()
        (action,) = [each for each in menu.actions() if words in each.text()]
        self.click(menu, menu.actionGeometry(action).center())

    def click(self, widget, pixel=None, button=LEFT):
        self.clicks += 1
        QTest.mouseClick(widget, button, PLAIN, widget.rect().center() if pixel is None else pixel)

    def pixel(self, *codes, along=0.5):
        """Of an airport, or of a place on the flight between two. It is worked out apart from the panel."""
        airports, index = self.session.network.airports, self.session.network.airport_index
        point, *end = (QgsPointXY(airports.lon[index[code]], airports.lat[index[code]]) for code in codes)
        degrees, canvas = QgsCoordinateReferenceSystem("EPSG:4326"), iface.mapCanvas()
        if end:
            earth = QgsDistanceArea()
            earth.setSourceCrs(degrees, QgsProject.instance().transformContext())
            earth.setEllipsoid("WGS84")
            metres = along * earth.measureLine(point, *end)
            point = earth.computeSpheroidProject(point, metres, earth.bearing(point, *end))
        to_map = QgsCoordinateTransform(degrees, canvas.mapSettings().destinationCrs(), QgsProject.instance())
        pixel = canvas.getCoordinateTransform().transform(to_map.transform(point))
        return QPoint(round(pixel.x()), round(pixel.y()))

    def in_view(self, *codes):
        return all(iface.mapCanvas().viewport().rect().contains(self.pixel(code)) for code in codes)

    def click_map(self, *codes, along=0.5, right=False):
        self.click(iface.mapCanvas().viewport(), self.pixel(*codes, along=along), RIGHT if right else LEFT)

    def hover(self, *codes):
        self._move(iface.mapCanvas().viewport(), self.pixel(*codes), Qt.MouseButton.NoButton)

    def colour_at(self, code):
        return iface.mapCanvas().viewport().grab().toImage().pixelColor(self.pixel(code)).name()

    def drag_budget(self, *budgets):
        """What the plan on the map spends at each, before letting go."""
        chart, spends = self.page.chart, []
        pixels = [QPoint(round(chart.x_of(each)), chart.height() // 2) for each in budgets]
        QTest.mousePress(chart, LEFT, PLAIN, pixels[0])
        for pixel in pixels:
            self._move(chart, pixel, LEFT)
            QApplication.processEvents()
            spends.append(self.session.shown.spent)
        QTest.mouseRelease(chart, LEFT, PLAIN, pixels[-1])
        return spends

    def pan(self, right):
        view = iface.mapCanvas().viewport()
        start = view.rect().center()
        QTest.mousePress(view, LEFT, PLAIN, start)
        self._move(view, start + QPoint(right, 0), LEFT)
        QTest.mouseRelease(view, LEFT, PLAIN, start + QPoint(right, 0))

    def hold(self, owner, name):
        """Work that calls this waits, as a long solve would, until it is cancelled or `released`."""
        real, held, released = getattr(owner, name), self.held, self.released
        held.clear()
        released.clear()

        def slow(*arguments):
            held.set()
            while not released.wait(0.01):
                arguments[-1].check()
            return real(*arguments)

        setattr(owner, name, slow)

    def watch_garbage(self):
        gc.collect()
        gc.set_debug(gc.DEBUG_SAVEALL)

    def qt_garbage(self):
        """What the collector has found since `watch_garbage`, and could have destroyed on any thread."""
        gc.collect()
        gc.set_debug(0)
        found = [
            each
            for each in gc.garbage
            if issubclass(type(each), sip.simplewrapper) and not sip.isdeleted(each)
        ]
        gc.garbage.clear()
        return sorted(type(each).__name__ for each in found)

    def _logged(self, message, tag, _level):
        if tag == "wti":
            self.failures.append(message)

    def _move(self, widget, pixel, buttons):
        places = QPointF(pixel), QPointF(widget.mapToGlobal(pixel))
        event = QMouseEvent(QEvent.Type.MouseMove, *places, Qt.MouseButton.NoButton, buttons, PLAIN)
        QApplication.sendEvent(widget, event)
