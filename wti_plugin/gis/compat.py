"""Names that differ between QGIS 3.22 on Qt 5 and QGIS 4 on Qt 6."""

from __future__ import annotations

from operator import attrgetter
from typing import Any

from qgis import core
from qgis.core import Qgis, QgsApplication, QgsField
from qgis.PyQt import QtCore


def first_of(*names: str, module: Any = core) -> Any:
    """The first of several dotted names that this version has. Give the newest spelling first."""
    for name in names[:-1]:
        try:
            return attrgetter(name)(module)
        except AttributeError:
            continue
    return attrgetter(names[-1])(module)


ADVANCED = first_of("Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced")
HIDDEN = first_of("Qgis.ProcessingParameterFlag.Hidden", "QgsProcessingParameterDefinition.FlagHidden")
OPTIONAL = first_of("Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.FlagOptional")
MEDIAN = first_of("Qgis.Aggregate.Median", "QgsAggregateCalculator.Median")

NO_THREADING = first_of("Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.FlagNoThreading")
REQUIRES_PROJECT = first_of(
    "Qgis.ProcessingAlgorithmFlag.RequiresProject", "QgsProcessingAlgorithm.FlagRequiresProject"
)

SOURCE_POINT = first_of("Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.TypeVectorPoint")
SOURCE_LINE = first_of("Qgis.ProcessingSourceType.VectorLine", "QgsProcessing.TypeVectorLine")
# Any vector layer, with or without geometry.
SOURCE_TABLE = first_of("Qgis.ProcessingSourceType.Vector", "QgsProcessing.TypeVector")

NUMBER_INTEGER = first_of(
    "Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer"
)
NUMBER_DOUBLE = first_of("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")

BEHAVIOUR_FILE = first_of("Qgis.ProcessingFileParameterBehavior.File", "QgsProcessingParameterFile.File")
BEHAVIOUR_FOLDER = first_of(
    "Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Folder"
)

WKB_POINT = first_of("Qgis.WkbType.Point", "QgsWkbTypes.Point")
WKB_MULTI_LINE = first_of("Qgis.WkbType.MultiLineString", "QgsWkbTypes.MultiLineString")
WKB_NONE = first_of("Qgis.WkbType.NoGeometry", "QgsWkbTypes.NoGeometry")
GEOMETRY_POLYGON = first_of("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")
GEOMETRY_POINT = first_of("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
GEOMETRY_POLYGON = first_of("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")

REQUEST_NO_GEOMETRY = first_of("Qgis.FeatureRequestFlag.NoGeometry", "QgsFeatureRequest.NoGeometry")
SKIP_VALIDITY_CHECKS = first_of(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks",
)

TIME_BY_EXPRESSIONS = first_of(
    "Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions",
    "QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromExpressions",
)
SYMBOL_OPACITY = first_of("QgsSymbol.Property.Opacity", "QgsSymbol.PropertyOpacity")
LABEL_ALONG_LINE = first_of("Qgis.LabelPlacement.Line", "QgsPalLayerSettings.Line")
LABEL_OVER_POINT = first_of("Qgis.LabelPlacement.OverPoint", "QgsPalLayerSettings.OverPoint")
LABEL_ABOVE_RIGHT = first_of(
    "Qgis.LabelQuadrantPosition.AboveRight", "QgsPalLayerSettings.QuadrantAboveRight"
)

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QtCore.QMetaType.Type
    FIELD_TYPES = {str: _TYPES.QString, int: _TYPES.Int, float: _TYPES.Double, bool: _TYPES.Bool}
else:
    _TYPES = QtCore.QVariant
    FIELD_TYPES = {str: _TYPES.String, int: _TYPES.Int, float: _TYPES.Double, bool: _TYPES.Bool}


def make_field(name: str, kind: type) -> QgsField:
    """A field that holds `str`, `int`, `float` or `bool`."""
    return QgsField(name, FIELD_TYPES[kind])


def is_null(value: Any) -> bool:
    """An empty attribute is a null QVariant on Qt 5, and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def task_pool() -> QtCore.QThreadPool:
    """The threads that run tasks: Qt's own until QGIS 3.34."""
    manager = QgsApplication.taskManager()
    return manager.threadPool() if hasattr(manager, "threadPool") else QtCore.QThreadPool.globalInstance()


def quiet_task_flags() -> Any:
    """Cancellable, and where QGIS allows it, with no desktop notification for each row of a batch."""
    flag = core.QgsTask.Flag
    return flag.CanCancel | getattr(flag, "Silent", flag.CanCancel)


def background_task_flags() -> Any:
    """For work that shows its own progress, and that QGIS need not ask about before it quits."""
    flag = core.QgsTask.Flag
    return quiet_task_flags() | flag.CancelWithoutPrompt | getattr(flag, "Hidden", flag.CanCancel)


def save_default_style(layer: core.QgsVectorLayer, name: str) -> str:
    """Store a layer's style in its database. Returns the error, if any."""
    if hasattr(layer, "saveStyleToDatabaseV2"):
        return layer.saveStyleToDatabaseV2(name, "", True, "")[1]
    return layer.saveStyleToDatabase(name, "", True, "") or ""
