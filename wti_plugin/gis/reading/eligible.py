"""Which airports can act, from a field or an expression."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeatureRequest

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...data.table import find_name, missing_column
from ...data.values import normalise_code, parse_boolean, shorten
from .. import compat


def read_eligible(
    airports: Any,
    code_field: str,
    formula: str,
    context: QgsExpressionContext,
    network: Network,
    monitor: Monitor,
) -> np.ndarray:
    """A mask over the network's airports. NULL means no."""
    names = airports.fields().names()
    expression = _parse(formula, names, airports.sourceName())
    expression.prepare(context)
    code_index = names.index(find_name(names, code_field))
    answers: dict[int, bool] = {}
    for feature in airports.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS):
        monitor.check()
        code = "" if compat.is_null(feature[code_index]) else normalise_code(feature[code_index])
        if code not in network.airport_index:
            continue
        context.setFeature(feature)
        try:
            answer = _answer(expression, context)
            if answer is not None and answers.setdefault(network.airport_index[code], answer) != answer:
                raise ValueError(tr("{code} is listed twice, with both yes and no.").format(code=code))
        except ValueError as error:
            place = tr("Layer '{layer}', feature {row}, '{expression}' (ELIGIBLE)").format(
                layer=airports.sourceName(), row=feature.id(), expression=shorten(formula)
            )
            raise InputError(f"{place}: {error}") from None
    eligible = np.zeros(len(network.airports), bool)
    eligible[list(answers)] = list(answers.values())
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
