"""Describes the tools and their results as JSON. It runs on a release and on today's code alike."""

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

INPUTS = Path(__file__).parent / "inputs"
_KINDS = {1: "yes/no", 2: "whole", 4: "whole", 6: "real", 10: "text", 14: "date"}
# What every one of several equally good plans has in common.
_SHARED = {"OBJECTIVE", "BOUND", "BASELINE", "STATUS", "SPENT", "REACHED", "BUDGET_COUNT", "COMPLETE"}
_SHARED_FIELDS = {"budget", "objective", "bound", "spent", "status"}
_MOST_ROWS = 40


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"wti:{name}")


def contract(algorithm):
    return {
        "parameters": {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()},
        "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
    }


def _parameter(parameter):
    found = {
        "type": parameter.type(),
        "default": _plain(parameter.defaultValue()),
        "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
    }
    for name in ("options", "minimum", "maximum", "parentLayerParameterName", "createByDefault"):
        # A date's limits are null.
        if hasattr(parameter, name) and not hasattr(getattr(parameter, name)(), "isNull"):
            found[name] = getattr(parameter, name)()
    return found


def _plain(value):
    if value is None or (hasattr(value, "isNull") and value.isNull()):
        return None
    if hasattr(value, "toPyDate"):
        return value.toPyDate().isoformat()
    return float(f"{value:.10g}") if isinstance(value, float) else value


def resolved(parameters):
    def find(name):
        if name.startswith("sample "):
            return sample_layers()[name.split()[1]]
        return str(INPUTS / name)

    return {
        key: find(value[1:]) if str(value).startswith("@") else value for key, value in parameters.items()
    }


def sample_layers():
    import processing

    made = processing.run("wti:samplenetwork", dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES"), "memory:"))
    return {"airports": made["OUTPUT_AIRPORTS"], "routes": made["OUTPUT_ROUTES"]}


def results(algorithm, parameters, layers=True):
    """Every output of a run, with layers as tables and files as their endings."""
    destinations = {each.name(): each.type() for each in algorithm.destinationParameterDefinitions()}
    # Briefings are slow to draw, and their wording is no part of the promise.
    wanted = [name for name in destinations if name != "REPORT"] if layers else []
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {**dict.fromkeys(wanted, "TEMPORARY_OUTPUT"), **resolved(parameters)}
    values, succeeded = algorithm.run(parameters, context, QgsProcessingFeedback(False), {}, False)
    assert succeeded
    found = {}
    for name, value in values.items():
        if destinations.get(name) == "fileDestination":
            if value and Path(value).stat().st_size:
                found[name] = Path(value).suffix
        elif name in destinations:
            found[name] = table(QgsProcessingUtils.mapLayerFromString(value, context))
        elif not name.startswith("CHILD_"):
            found[name] = _plain(value)
    return found


def table(layer):
    """By column. A long table keeps evenly spaced rows."""
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    assert layer.isValid(), layer.source()
    features = list(layer.getFeatures())
    kept = features[:: 1 + len(features) // _MOST_ROWS]
    return {
        "geometry": QgsWkbTypes.displayString(layer.wkbType()),
        "count": len(features),
        "fields": {field.name(): _KINDS[int(field.type())] for field in layer.fields()},
        "columns": {name: [_plain(each[name]) for each in kept] for name in layer.fields().names()},
    }


def despite_ties(found):
    shared = {name: value for name, value in found.items() if name in _SHARED}
    for name, value in found.items():
        if isinstance(value, dict):
            shared[name] = {"geometry": value["geometry"], "fields": value["fields"]}
            if name == "OUTPUT":
                columns = value["columns"]
                shared[name]["columns"] = {key: columns[key] for key in columns if key in _SHARED_FIELDS}
    return shared


def model(path):
    opened = QgsProcessingModelAlgorithm()
    assert opened.fromFile(str(path))
    return opened


def model_results(opened, parameters):
    """Plans tie in the examples, so this keeps the spend, and the trafficker's best value."""
    found = results(opened, parameters)
    summary = {**despite_ties(found), "spend": 0}
    for name, value in found.items():
        if not isinstance(value, dict):
            summary[name] = value
            continue
        columns = value["columns"]
        if name.endswith((":Airports", ":Flights")):
            summary["spend"] += sum(columns["spend"])
        elif name == "pmm:Itineraries":
            rows = zip(columns["scenario"], columns["rank"], columns["value"])
            summary[name]["best"] = {scenario: worth for scenario, rank, worth in rows if rank == 1}
        elif name == "portfolio:Corridors":
            summary[name]["after"] = sorted(columns["after"])
    return summary


def project_contents(project):
    """The layer tree, with the keys under which the plugin marks its groups and layers."""

    def keys(names):
        return sorted(name for name in names if name.startswith("wti"))

    def described(node):
        layer = node.layer()
        return {
            "keys": keys(node.customProperties()) + keys(layer.customPropertyKeys()),
            "count": layer.featureCount() if layer.isValid() else None,
            "renderer": layer.renderer() and layer.renderer().type(),
        }

    return {
        group.name(): {
            "keys": keys(group.customProperties()),
            "layers": {node.name(): described(node) for node in group.findLayers()},
        }
        for group in project.layerTreeRoot().findGroups()
    }


def profile_folders():
    """The plugin keeps no settings keys, but installed libraries and downloads outlive an upgrade."""
    from wti_plugin.dependencies.folder import library_folder
    from wti_plugin.gis.download import cache_folder

    profile = QgsApplication.qgisSettingsDirPath()
    return [each.relative_to(profile).as_posix() for each in (library_folder().parent, cache_folder())]
