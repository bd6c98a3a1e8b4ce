"""Builders of parameters, each of which must have help. Labels and help arrive translated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar, Union

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.language import tr
from ..core.quantities import Quantity, Unit
from ..gis import compat

Declared = Union[QgsProcessingParameterDefinition, QgsProcessingOutputDefinition]
Definition = TypeVar("Definition", bound=QgsProcessingParameterDefinition)

# By name and label, since QGIS copies parameters in C++ and would drop a Python attribute.
_quantities: dict[tuple[str, str], Quantity] = {}


def described(parameter: Definition, help: str, advanced: bool = False) -> Definition:
    """For any kind of parameter that has no builder below."""
    parameter.setHelp(help)
    if advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return parameter


def source(
    name: str,
    label: str,
    help: str,
    kind: Any = compat.SOURCE_TABLE,
    optional: bool = False,
    advanced: bool = False,
) -> QgsProcessingParameterFeatureSource:
    return described(
        QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help, advanced
    )


def field(
    name: str,
    label: str,
    help: str,
    parent: str,
    default: str | None = None,
    optional: bool = False,
    advanced: bool = False,
) -> QgsProcessingParameterField:
    """A field of any type, as numbers are often stored as text."""
    parameter = QgsProcessingParameterField(name, label, default, parent, optional=optional)
    return described(parameter, help, advanced)


def number(
    quantity: Quantity,
    optional: bool = False,
    advanced: bool = False,
    decimals: int | None = None,
) -> QgsProcessingParameterNumber:
    """Read it with `Run.number`."""
    parameter = QgsProcessingParameterNumber(
        quantity.name,
        tr(quantity.label),
        compat.NUMBER_INTEGER if quantity.unit is Unit.COUNT else compat.NUMBER_DOUBLE,
        quantity.default,
        optional,
        quantity.minimum,
        # A whole-number spin box holds 32 bits.
        min(quantity.maximum, 2**31 - 1) if quantity.unit is Unit.COUNT else quantity.maximum,
    )
    if quantity.unit is not Unit.COUNT:
        decimals = decimals or (4 if quantity.unit is Unit.PROBABILITY else 2)
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    _quantities[parameter.name(), parameter.description()] = quantity
    return described(parameter, tr(quantity.help), advanced)


def quantity_of(parameter: QgsProcessingParameterDefinition) -> Quantity | None:
    return _quantities.get((parameter.name(), parameter.description()))


def text(
    name: str,
    label: str,
    help: str,
    default: str | None = None,
    optional: bool = False,
    advanced: bool = False,
) -> QgsProcessingParameterString:
    return described(QgsProcessingParameterString(name, label, default, optional=optional), help, advanced)


def flag(
    name: str, label: str, help: str, default: bool = False, advanced: bool = False, optional: bool = False
) -> QgsProcessingParameterBoolean:
    return described(QgsProcessingParameterBoolean(name, label, default, optional), help, advanced)


def choice(
    name: str,
    label: str,
    help: str,
    options: Sequence[str],
    default: int = 0,
    advanced: bool = False,
    optional: bool = False,
) -> QgsProcessingParameterEnum:
    parameter = QgsProcessingParameterEnum(
        name, label, list(options), defaultValue=int(default), optional=optional
    )
    return described(parameter, help, advanced)


def sink(
    name: str, label: str, help: str, kind: Any = compat.SOURCE_TABLE, by_default: bool = True
) -> QgsProcessingParameterFeatureSink:
    """A layer output, which can always be skipped. `by_default` is whether the dialog offers to make it."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=by_default
    )
    return described(parameter, help)
