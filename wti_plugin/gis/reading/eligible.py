"""Which airports can act, from a field, an expression, or a list of places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...data import fields
from ...data.airports import airports_header, load_airports
from ...data.ends import find_ends
from ...data.flaws import Flaw, settle
from ...data.input_columns import input_columns
from ...data.positions import read_positions
from ...data.sources import TableSource
from ...data.table import Form, find_name, missing_column
from ...data.values import name_key, normalise_code, parse_boolean, shorten
from ...study.eligible import EXPRESSION_MARK
from .. import compat
from .attributes import as_attributes, as_field
from .features import each_feature
from .layers import LayerSource


def read_eligible(
    airports: TableSource,
    code_field: str,
    formula: str,
    context: QgsExpressionContext,
    network: Network,
    monitor: Monitor,
    routes: np.ndarray | None = None,
) -> np.ndarray:
    """A mask over the network's airports. NULL means no, and so does a fault away from the `routes`."""
    columns, features = _features(airports, code_field, monitor)
    names = columns.names()
    try:
        expression = _parse(formula, names, airports.name)
    except InputError as error:
        if EXPRESSION_MARK.search(formula):
            raise
        # As the library reads it: a field however it is spelt, or else a list.
        alike = [name for name in names if name_key(name) == name_key(formula) and ";" not in formula]
        if not alike:
            return _listed(formula, network, str(error), monitor)
        expression = _parse(alike[0], names, airports.name)
    context.setFields(columns)
    expression.prepare(context)
    code_index = names.index(find_name(names, *fields.names_for(code_field, fields.CODE_NAMES)))
    answers: dict[int, bool] = {}
    flaws = []
    for feature in features:
        monitor.check()
        code = "" if compat.is_null(feature[code_index]) else normalise_code(feature[code_index])
        if (at := network.airport_index.get(code)) is None:
            continue
        context.setFeature(feature)
        try:
            answer = _answer(expression, context)
            if answer is not None and answers.setdefault(at, answer) != answer:
                raise ValueError(tr("{code} is listed twice, with both yes and no.").format(code=code))
        except ValueError as error:
            place = tr("Layer '{layer}', feature {row}, '{expression}' (ELIGIBLE)").format(
                layer=airports.name, row=feature.id(), expression=shorten(formula)
            )
            flaws.append(Flaw(at, f"{place}: {error}", clash=at in answers))
    at_stake = slice(None) if routes is None else routes
    settle(monitor, (flaws, np.r_[network.routes.origin[at_stake], network.routes.destination[at_stake]]))
    eligible = np.zeros(len(network.airports), bool)
    eligible[list(answers)] = list(answers.values())
    return eligible


def _features(airports: Any, code_field: str, monitor: Monitor) -> tuple[QgsFields, Iterator[QgsFeature]]:
    """A layer's own, or those that a file's rows would be. Any warning has been given already."""
    is_layer = isinstance(airports, LayerSource) and not airports.file
    table = None if is_layer else load_airports(airports, airports_header(code_field), monitor.quiet())
    if table is None or table.form is Form.LAYER:
        return airports.features.fields(), each_feature(
            airports.features, QgsFeatureRequest(), monitor.part(0, 0)
        )
    typed, columns, features = input_columns(table, typed=True), QgsFields(), []
    for column in typed:
        columns.append(as_field(column))
    for row, lon, lat, *cells in zip(table.ids, *read_positions(table.lenient()), *map(as_attributes, typed)):
        features.append(feature := QgsFeature(columns, row))
        feature.setAttributes(cells)
        if not np.isnan(lon):
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))
    return columns, iter(features)


def _listed(text: str, network: Network, why_no_expression: str, monitor: Monitor) -> np.ndarray:
    eligible = np.zeros(len(network.airports), bool)
    try:
        # Apart, since a country's name may hold a comma.
        for typed in filter(str.strip, text.split(";")):
            eligible[find_ends(network, typed, "ELIGIBLE", monitor.quiet())] = True
    except InputError as error:
        raise InputError(f"{why_no_expression} {error}") from None
    return eligible


def _parse(formula: str, names: list[str], layer: str) -> QgsExpression:
    expression = QgsExpression(QgsExpression.quotedColumnRef(formula) if formula in names else formula)
    if expression.hasParserError():
        raise InputError(
            tr("The expression '{expression}' (ELIGIBLE) cannot be read: {problem}").format(
                expression=shorten(formula), problem=expression.parserErrorString().strip()
            )
        )
    # QGIS would take a misspelt field for NULL, and no airport could act.
    known = {name.lower() for name in (*names, QgsFeatureRequest.ALL_ATTRIBUTES)}
    for name in sorted(expression.referencedColumns()):
        if name.lower() not in known:
            raise missing_column(layer, name, names)
    return expression


def _answer(expression: QgsExpression, context: QgsExpressionContext) -> bool | None:
    value = expression.evaluate(context)
    if expression.hasEvalError():
        raise ValueError(expression.evalErrorString())
    try:
        return None if compat.is_null(value) else parse_boolean(value)
    except ValueError:
        problem = tr("'{value}' is neither yes nor no. Use true and false, or 1 and 0.")
        raise ValueError(problem.format(value=shorten(value))) from None
