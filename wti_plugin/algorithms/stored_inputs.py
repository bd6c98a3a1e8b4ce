"""Finds the tables that a stored run read, and tells whether they are still what it read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer

from ..gis.locations import split_provider
from ..gis.saved_studies.input_references import candidate_files, own_layer
from ..study.records.digests import changed_in_network, has_changed
from ..study.records.record import Record
from .values import own_file

_NETWORK = ("airports", "routes")


class Found(NamedTuple):
    """`value` is a layer or an address. It has no `path` if it is the very layer that the run read."""

    value: Any
    path: str = ""
    changed: bool = False


def find_inputs(
    record: Record, keywords: Iterable[str], holder: Path | None, project: QgsProject
) -> dict[str, Found]:
    """Those that were found. Of several files, the first that is unchanged, or else the first."""
    options = {
        each: list(_candidates(record, each, holder, project)) for each in keywords if each in record.inputs
    }
    found = {keyword: each[0] for keyword, each in options.items() if each}
    if set(_NETWORK) <= set(found):
        found.update(_best_network(record, product(*(options[each] for each in _NETWORK)), project))
    for keyword in found.keys() - set(_NETWORK):
        if record.inputs[keyword].get("digests"):
            same = (
                each for each in options[keyword] if not has_changed(record, keyword, _source(each, project))
            )
            found[keyword] = next(same, found[keyword]._replace(changed=True))
    return found


def _candidates(record: Record, keyword: str, holder: Path | None, project: QgsProject) -> Iterator[Found]:
    """A layer has no rival, since the user may have edited it in order to run again."""
    entry = record.inputs[keyword]
    if (layer := own_layer(entry, project)) is not None:
        yield Found(layer)
    else:
        yield from (Found(value, path) for path, value in candidate_files(entry, holder, project).items())


def _best_network(
    record: Record, pairs: Iterable[tuple[Found, ...]], project: QgsProject
) -> dict[str, Found]:
    """Airports and routes can be read only together."""
    judged = []
    for pair in pairs:
        changed = changed_in_network(record, *(_source(each, project) for each in pair))
        judged.append({name: each._replace(changed=name in changed) for name, each in zip(_NETWORK, pair)})
        if not changed:
            break
    return min(judged, key=lambda network: sum(each.changed for each in network.values()))


def _source(found: Found, project: QgsProject) -> Any:
    """As the tool would read it."""
    from ..data.sources import FileSource
    from ..gis.reading import LayerSource

    layer = found.value
    if file := own_file(layer):
        return FileSource(file[0], "", file[1])
    if isinstance(layer, str):
        provider, uri = split_provider(layer)
        layer = QgsVectorLayer(uri, Path(found.path).name, provider, QgsVectorLayer.LayerOptions(False))
    return LayerSource(layer, layer, True, project.transformContext()) if layer.isValid() else None
