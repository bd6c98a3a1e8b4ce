"""The panel's side of the map: what is drawn there, and what a click there means."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from html import escape
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QToolTip

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...core.precision import tidy
from ...core.required import required
from ...data.ends import find_ends
from ...gis import view
from ...gis.outputs.loading import shows_a_result, switch_off_groups
from . import edits, wording
from .edits import Edit, Spot
from .map_tool import PlanTool
from .national_bench import NationalBench
from .overlay import Overlay
from .question import ENDS
from .scene import Scene, ends_scene, national_scene, outline, plan_scene
from .session import Session
from .workbench import Answer


class PlanMap(QObject):
    # The keyword of an end, and an airport's code.
    end_picked = pyqtSignal(str, str)
    edited = pyqtSignal(object)
    # The tool was taken up or put down, or the plan was hidden or shown.
    changed = pyqtSignal()

    def __init__(self, iface: Any, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._canvas, self._session = iface, iface.mapCanvas(), session
        self.overlay, self.tool = Overlay(self._canvas), PlanTool(self._canvas)
        self.scene: Scene | None = None
        # The end that the user has asked to pick.
        self.picking = ""
        # The id of the airports' layer.
        self.airports_layer = ""
        self._drawn: tuple[Any, ...] = ()
        # Whether to frame every flow, rather than our own country.
        self.whole_view = False
        # Whether the project is as it was opened, with a view and layers that the user chose.
        self.as_saved = False
        self._framed: list[Any] = []
        self._last_answer: Answer | None = None
        self._open = False
        self._menu: QMenu | None = None
        self.tool.clicked.connect(self._clicked)
        self.tool.right_clicked.connect(self._offer)
        self.tool.moved.connect(self._hint)
        self._canvas.mapToolSet.connect(self._tool_set)
        self._canvas.layersChanged.connect(self.give_way)

    @property
    def active(self) -> bool:
        return self._canvas.mapTool() is self.tool

    @property
    def wanted_end(self) -> str:
        """What the next click sets: the end that was asked for, or else one that is missing."""
        settings = self._session.step.setup.settings
        if settings.get("corridors"):
            return ""
        return self.picking or next((end for end in ENDS if not settings.get(end)), "")

    def set_open(self, is_open: bool) -> None:
        self._open = is_open
        self.activate(is_open and self._session.source is not None)
        self.give_way()

    def activate(self, active: bool) -> None:
        if active and not self.active:
            self._canvas.setMapTool(self.tool)
        elif self.active and not active:
            self._iface.actionPan().trigger()

    def remove(self) -> None:
        self.set_open(False)
        self._canvas.mapToolSet.disconnect(self._tool_set)
        self._canvas.layersChanged.disconnect(self.give_way)
        self._close_menu()
        self._canvas.unsetMapTool(self.tool)
        self._canvas.scene().removeItem(self.overlay)
        sip.delete(self.overlay)
        sip.delete(self.tool)

    def give_way(self) -> None:
        """Two plans drawn together read as one that nobody made."""
        clashes = self.scene and self.scene.lines and shows_a_result(QgsProject.instance())
        self.overlay.setVisible(self._open and not clashes)
        self.overlay.show_bystanders(all(each.id() != self.airports_layer for each in self._canvas.layers()))
        self.changed.emit()

    def refresh(self) -> None:
        session = self._session
        network, bench, answer, step = session.network, session.bench, session.shown, session.step
        drawn = (network, step.setup, answer, step.before if session.edited else None)
        if drawn == self._drawn:
            return
        if drawn[:2] != self._drawn[:2]:
            self._close_menu()
        self._drawn = drawn
        if bench and answer:
            former = step.before if session.edited and step.before else bench.baseline
            if isinstance(bench, NationalBench):
                self.scene = national_scene(bench, answer, former if step.edit and session.edited else None)
            else:
                self.scene = plan_scene(bench.game, answer, former.replies[0])
            # Not when the same plan comes back, as after its network was read again.
            if answer is not self._last_answer and not self.as_saved:
                switch_off_groups(QgsProject.instance())
            self._last_answer = answer
        elif network:
            origins, destinations = (_found(network, step.setup.settings.get(end)) for end in ENDS)
            self.scene = ends_scene(network, origins, destinations)
        else:
            self.scene = None
        self.overlay.present(self.scene)
        self.give_way()

    def follow(self) -> None:
        """Once for each country and its flows, so that the map holds still while the analyst plays."""
        session, settings = self._session, self._session.step.setup.settings
        places = [*map(settings.get, (*ENDS, "country", "corridors")), self.whole_view]
        if session.network is None:
            self._framed = []
        if places != self._framed and session.bench and session.settled and self.scene:
            self._framed = places
            if self.as_saved:
                return
            view.follow(
                outline(self.scene, session.bench, bool(settings.get("corridors")) and not self.whole_view)
            )

    def _spot_at(self, pixel: QPoint) -> Spot | None:
        if (screen := self.overlay.screen()) is None:
            return None
        if not self.wanted_end:
            return screen.spot_at(pixel.x(), pixel.y())
        airport = screen.airport_at(pixel.x(), pixel.y())
        return None if airport is None else Spot(airport)

    def _edit_at(self, spot: Spot) -> Edit | None:
        bench, plan = self._session.bench, self._session.plan
        return edits.on_click(bench, plan, spot) if bench and plan else None

    def _clicked(self, pixel: QPoint) -> None:
        QToolTip.hideText()
        if (spot := self._spot_at(pixel)) is None or (network := self._session.network) is None:
            return
        if end := self.wanted_end:
            self.end_picked.emit(end, network.airports.code[spot.at])
        elif edit := self._edit_at(spot):
            self.edited.emit(edit)

    def _hint(self, pixel: QPoint) -> None:
        spot, network = self._spot_at(pixel), self._session.network
        self.overlay.point_at(spot)
        self.tool.setCursor(Qt.CursorShape.ArrowCursor if spot is None else Qt.CursorShape.PointingHandCursor)
        if spot is None or network is None:
            QToolTip.hideText()
            return
        lines = [(wording.airport_name if spot.along is None else wording.flight_name)(network, spot.at)]
        if not self.wanted_end and (edit := self._edit_at(spot)):
            lines.append(self._priced(edit))
        text = "<br>".join(map(escape, lines))
        QToolTip.showText(
            self._canvas.mapToGlobal(pixel), f"<p style='white-space:pre'>{text}</p>", self._canvas
        )

    def _priced(self, edit: Edit) -> str:
        bench, plan = required(self._session.bench), required(self._session.plan)
        game = bench.game
        change = tidy(edit.applied(game, plan).cost(game.network) - plan.cost(game.network))
        return edit.refusal(game) or f"{edit.text(game.network)} ({wording.signed_money(change)})"

    def _offer(self, pixel: QPoint) -> None:
        network, bench, plan = self._session.network, self._session.bench, self._session.plan
        if (spot := self._spot_at(pixel)) is None or network is None:
            return
        self._close_menu()
        self._menu = menu = QMenu(self._canvas)
        if bench and plan:
            for edit in edits.offered(bench, plan, spot):
                action = menu.addAction(_literal(self._priced(edit)))
                action.setData(edit)
                action.setEnabled(not edit.refusal(bench.game))
            if spot.along is None:
                titles = tr("Screen an arriving flight"), tr("Screen a departing flight")
                for title, flights in zip(titles, edits.flights_at(bench, plan, spot.at)):
                    _add_flights(menu, title, flights, network)
        if spot.along is None and not self._session.step.setup.settings.get("corridors"):
            menu.addSeparator()
            for end, text in zip(ENDS, (tr("Set as origin"), tr("Set as destination"))):
                menu.addAction(text).setData([end, network.airports.code[spot.at]])
        menu.triggered.connect(self._chosen)
        menu.popup(self._canvas.mapToGlobal(pixel))

    def _chosen(self, action: Any) -> None:
        if isinstance(choice := action.data(), Edit):
            self.edited.emit(choice)
        else:
            self.end_picked.emit(*choice)

    def _close_menu(self) -> None:
        """Its entries are for the network and rules that it was opened on."""
        menu, self._menu = self._menu, None
        if menu is not None:
            menu.close()
            menu.deleteLater()

    def _tool_set(self, *_: object) -> None:
        if not self.active:
            self.picking = ""
            self.overlay.point_at(None)
        self.changed.emit()


def _add_flights(menu: QMenu, title: str, flights: Sequence[Edit], network: Network) -> None:
    if not flights:
        return
    submenu = menu.addMenu(title)
    # A hub's flights would otherwise fill the screen in columns.
    submenu.setStyleSheet("QMenu { menu-scrollable: 1; }")
    for edit in flights:
        other = network.routes.destination if edit.action.at_exit else network.routes.origin
        action = submenu.addAction(_literal(wording.airport_name(network, other[edit.at])))
        action.setCheckable(True)
        action.setChecked(not edit.adds)
        action.setData(edit)


def _literal(text: str) -> str:
    return text.replace("&", "&&")


def _found(network: Network, typed: str | None) -> list[int]:
    with suppress(InputError):
        return find_ends(network, typed or "", "", Monitor())
    return []
