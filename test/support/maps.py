"""Writing chosen results without a solver, and drawing layers to pixels. Needs the `qgis_app` fixture."""

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage

from support.runs import TEMPORARY, Log
from wti_plugin.algorithms import parameters
from wti_plugin.algorithms.base import Group, WtiAlgorithm
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.game import Game
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.results import Outcome, Solution
from wti_plugin.gis.outputs.writing import write_result

LAYERS = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS")


def write(kind, source, answer, *temporary, **files):
    """Write an answer, as that `kind` of result, from inside an algorithm."""
    import processing

    destinations = {**dict.fromkeys(temporary, TEMPORARY), **{name: str(to) for name, to in files.items()}}

    class Writing(WtiAlgorithm):
        ID, TITLE, GROUP, HELP = "writing", "Writing", Group.DATA, ("",)

        def declare(self):
            return [parameters.sink(name, name, name) for name in destinations]

        def execute(self, run):
            return write_result(run.delivery, kind(answer, source))

    results = processing.run(Writing().create(), dict(destinations), feedback=Log())
    return {name: results[name] for name in destinations}


def plan_of(network, trained="", screened="", flights=""):
    """From codes such as "DXB HKG" and flights such as "DXB-HKG"."""
    plan, index = Plan.empty(network), network.airport_index
    plan.trained[[index[code] for code in trained.split()]] = True
    plan.screened[[index[code] for code in screened.split()]] = True
    for flight in flights.split():
        route = network.find_routes(*(index[code] for code in flight.split("-")))
        assert route >= 0, flight
        plan.flights[route] = True
    return plan


def game_of(network, corridor, model=Model.PMM, existing=None):
    origin, destination = (network.airport_index[code] for code in corridor.split("-"))
    constraints = Constraints(np.ones(len(network.airports), bool), existing or Plan.empty(network))
    return Game(find_corridor(network, [origin], [destination], 3), model, constraints)


def outcome_of(game, plan, **extras):
    plan = plan | game.constraints.existing
    value, spent = game.value(plan), game.constraints.spend(game.network, plan)
    before, after = (tuple(game.ranked(each, 3)) for each in (game.constraints.existing, plan))
    solution = Solution(plan, value, value, spent, Status.EVALUATED)
    return Outcome(game, solution, game.baseline, before, after, **extras)


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def drawn_as(layer, *key):
    """The legend entries that draw each feature, by the values of its `key` fields."""
    context = QgsRenderContext()
    renderer = layer.renderer().clone()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    entries = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        entries["-".join(str(feature[name]) for name in key)] = {labels[k] for k in keys if k in labels}
    renderer.stopRender(context)
    return entries


def render(layers, crs="EPSG:4326", extent=(-180, -90, 180, 90), size=(720, 360)):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    settings.setOutputSize(QSize(*size))
    settings.setOutputDpi(96)
    settings.setExtent(QgsRectangle(*extent))
    settings.setBackgroundColor(QColor("white"))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def pixels(image):
    """Rows of red, green and blue."""
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.width() * image.height() * 4)
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)[:, :, :3]


def inked(image):
    return (pixels(image) < 250).any(axis=2)
