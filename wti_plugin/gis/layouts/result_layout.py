"""One A4 page for a stored result: its map, legend, table and caveats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsLayerTreeLayer,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...cartography import palette
from ...cartography.framing import bulk_of
from ...core.errors import InputError
from ...core.language import tr
from ...data import fields
from ...study.records.captions import caveats, headline
from .. import compat
from ..outputs.after_loading import BACKDROP
from ..saved_studies.record_storage import stored_text
from ..saved_studies.stored_run import StoredRun, plan_part
from ..saved_studies.temporary_layers import RUN, is_emptied
from ..world import world_layer
from .items import Box, add_label, add_legend, add_map
from .result_table import acting_filter, add_airports_table, add_own_table

# On the world map that layouts share, which is not in the Layers panel.
_OUR_WORLD = "wti/layout_world"
_TITLE, _HEADLINE = Box(12, 10, 186, 12), Box(12, 22, 186, 9)
_MAP, _LEGEND = Box(12, 32, 186, 112), Box(12, 146, 186, 50)
_INSET, _INSET_LEGEND = Box(132, 146, 66, 40), Box(132, 186, 66, 10)
_TABLE, _CAVEATS, _CREDIT = Box(12, 200, 186, 58), Box(12, 259, 186, 25), Box(12, 285, 186, 5)
# In degrees, round one country's airports.
_HOME_MARGIN = 1.5


def make_layout(stored: StoredRun, project: QgsProject) -> QgsPrintLayout:
    """It is added to the project, beside any earlier one. It shows the layers as they are now."""
    nodes = _nodes_of(stored, project)
    layers = [node.layer() for node in nodes]
    shown = [node.layer() for node in nodes if node.layer().isSpatial() and node.itemVisibilityChecked()]
    airports = next((each for each in layers if plan_part(each) == "airports"), None)
    if not len(points := _subject(stored, airports, shown)):
        problem = tr(
            "'{plan}' has nothing to show on a map. Tick its layers, or run it again if they are empty."
        )
        raise InputError(problem.format(plan=stored.name))
    layout, base = QgsPrintLayout(project), _base_layers(project, layers)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(210, 297))
    names = (f"{stored.name} ({copy})" if copy > 1 else stored.name for copy in count(1))
    layout.setName(next(name for name in names if project.layoutManager().layoutByName(name) is None))

    add_label(layout, tr("Title"), stored.name, _TITLE, 14 if len(stored.name) < 110 else 9, palette.NAVY)
    edited = stored.is_edited()
    finding = headline(stored.record) if stored.record and not edited else ""
    if edited:
        finding = tr(
            "The plan was edited. Its amounts are from before the edits, until it is evaluated again."
        )
    add_label(layout, tr("Finding"), finding, _HEADLINE, 9)
    main = add_map(layout, tr("Map"), [*shown, *base], points, _MAP)
    wider = [each for each in layers if {"touched", "rerouted"} <= set(each.fields().names())]
    if wider and len(flown := _wider_points(wider[0])):
        inset = add_map(layout, tr("The wider flows"), [wider[0], *base], flown, _INSET)
        add_legend(layout, tr("Legend of the wider flows"), inset, wider[:1], _INSET_LEGEND, 1)
    add_legend(layout, tr("Legend"), main, shown, _LEGEND, 2)
    if airports is not None:
        currency = stored.record.settings.get("currency") if stored.record else ""
        add_airports_table(layout, airports, _TABLE, str(currency or ""))
    elif tables := [each for each in layers if not each.isSpatial()]:
        add_own_table(layout, tables[0], _TABLE)
    text = " ".join([tr("What this assumes."), *_caveats(stored, layers)])
    label = add_label(layout, tr("Caveats"), text, _CAVEATS, 7.5)
    label.setMarginX(1.5)
    label.setMarginY(1.5)
    label.setBackgroundEnabled(True)
    label.setBackgroundColor(QColor("#fdf3dc"))
    credit = [stored.record.made[:10]] if stored.record else []
    if any("world_map.gpkg" in each.source() for each in [*shown, *base]):
        credit.append(tr("Borders are from Natural Earth, and imply no position on any territory."))
    add_label(layout, tr("Credit"), " · ".join(credit), _CREDIT, 6.5, palette.MUTED)
    # Undo is for what the user does next.
    layout.undoStack().stack().clear()
    project.layoutManager().addLayout(layout)
    return layout


def _nodes_of(stored: StoredRun, project: QgsProject) -> list[QgsLayerTreeLayer]:
    """Wherever the user has moved them, from the top down."""
    nodes = [
        each for each in project.layerTreeRoot().findLayers() if isinstance(each.layer(), QgsVectorLayer)
    ]
    own = [
        node
        for node in nodes
        if node.layer() in stored.layers.values()
        or (stored.record and stored.record.run in stored_text(node.layer(), project))
    ]
    groups = [node.parent() for node in own]
    own += [node for node in nodes if node.customProperty(BACKDROP) and node.parent() in groups]
    return [node for node in own if node.layer().isValid() and not is_emptied(node.layer())]


def _base_layers(project: QgsProject, own: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    """The user's areas and images, or else the world. Other points and lines would read as the result's."""
    base = [
        layer
        for node in project.layerTreeRoot().findLayers()
        if (layer := node.layer()) is not None and layer.isSpatial() and layer not in own
        if node.isVisible() and not node.parent().customProperty(RUN)
        if not isinstance(layer, QgsVectorLayer) or layer.geometryType() == compat.GEOMETRY_POLYGON
    ]
    base = base or [each for each in project.mapLayers().values() if each.customProperty(_OUR_WORLD)]
    if not base and (world := world_layer()) is not None:
        world.setCustomProperty(_OUR_WORLD, True)
        base = [project.addMapLayer(world, False)]
    return base


def _subject(
    stored: StoredRun, airports: QgsVectorLayer | None, shown: Sequence[QgsVectorLayer]
) -> np.ndarray:
    """One country's map is of itself. Any other holds its airports."""
    settings = stored.record.settings if stored.record else {}
    if airports is not None and airports in shown:
        national = fields.OUR_COUNTRY in airports.fields().names()
        if national or (stored.record and settings.get("country") and "corridors" in stored.record.inputs):
            home = _points(airports, acting_filter(airports))
            if national and len(ours := _points(airports, f"{fields.OUR_COUNTRY} IS NOT NULL")):
                home = np.vstack([home, ours[bulk_of(*ours.T)]])
            if len(home):
                return np.vstack([np.add(home, (0, side * _HOME_MARGIN)) for side in (-1, 1)])
    drawn = [each for each in shown if each.geometryType() != compat.GEOMETRY_POLYGON]
    # The few itineraries tell what matters, and the corridor's many other airports do not.
    paths = [each for each in drawn if {"scenario", "rank"} <= set(each.fields().names())]
    if paths and airports is not None:
        return np.vstack(
            [_points(airports, acting_filter(airports)), *(_points(each, "rank = 1") for each in paths)]
        )
    return np.vstack([np.empty((0, 2)), *map(_points, drawn)])


def _wider_points(paths: QgsVectorLayer) -> np.ndarray:
    """As its style does, it prefers the flows that the plan moves."""
    moved = _points(paths, "rerouted = 1")
    return moved if len(moved) else _points(paths, "touched = 1")


def _points(layer: QgsVectorLayer, where: str = "TRUE") -> np.ndarray:
    """Rows of (lon, lat), at every vertex."""
    request = QgsFeatureRequest().setFilterExpression(where)
    request.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"), layer.transformContext())
    vertices = [(at.x(), at.y()) for each in layer.getFeatures(request) for at in each.geometry().vertices()]
    return np.array(vertices, float).reshape(-1, 2)


def _caveats(stored: StoredRun, layers: Sequence[QgsVectorLayer]) -> Iterator[str]:
    def any_row(field: str, test: str) -> bool:
        having = (each for each in layers if field in each.fields().names())
        return any(next(each.getFeatures(f"{field} {test}"), None) is not None for each in having)

    if any_row(fields.DATA_NOTE, "IS NOT NULL"):
        yield tr("Illustrative data: not for real decisions") + "."
    if stored.record is None:
        yield tr("The settings of this plan were not stored, so what it assumes is not known.")
    else:
        yield from caveats(stored.record, stored.is_edited())
    if any_row("fare_estimated", "= 1"):
        yield tr("Some fares are estimated from distance.")
    if any_row("team_hours", "> 0"):
        yield tr("Staff hours are estimates from traffic.")
