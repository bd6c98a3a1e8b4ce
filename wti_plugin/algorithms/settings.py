"""A study's settings as Processing parameters, and a run's values as a study's keywords."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterDateTime,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.language import tr
from ..gis import compat
from ..study.settings.declared import AIRPORTS
from ..study.settings.setting import (
    AirportTest,
    Amounts,
    Choice,
    Date,
    Ends,
    Expression,
    Field,
    File,
    Flag,
    Layers,
    Number,
    Setting,
    TableSetting,
    Text,
    needs_value,
)
from . import parameters
from .run import Run
from .sources import expression_context, required_table_source, table_source

_DATE = compat.first_of(
    "Qgis.ProcessingDateTimeParameterDataType.Date", "QgsProcessingParameterDateTime.Date"
)


def parameter_for(setting: Setting) -> Any:
    texts = setting.name, setting.label, setting.help
    shown: dict[str, Any] = {"advanced": setting.advanced}
    if isinstance(setting, Number):
        made = parameters.number(setting.quantity, setting.optional, decimals=setting.decimals, **shown)
    elif isinstance(setting, TableSetting):
        kind = compat.SOURCE_POINT if setting.points else compat.SOURCE_TABLE
        made = parameters.source(*texts, kind, setting.optional, **shown)
    elif isinstance(setting, Field):
        made = parameters.field(*texts, setting.table, setting.default or None, setting.optional, **shown)
    elif isinstance(setting, Choice):
        made = parameters.choice(
            *texts, setting.options(), setting.default, optional=setting.optional, **shown
        )
    elif isinstance(setting, Flag):
        made = parameters.flag(*texts, setting.default, optional=setting.optional, **shown)
    elif isinstance(setting, AirportTest):
        expression = QgsProcessingParameterExpression(*texts[:2], None, AIRPORTS.name, setting.optional)
        made = parameters.described(expression, setting.help, **shown)
    elif isinstance(setting, File):
        behaviour = compat.BEHAVIOUR_FOLDER if setting.folder else compat.BEHAVIOUR_FILE
        formats = setting.formats and tr(setting.formats)
        file = QgsProcessingParameterFile(
            *texts[:2], behaviour, optional=setting.optional, fileFilter=formats
        )
        made = parameters.described(file, setting.help, **shown)
    elif isinstance(setting, Date):
        day = QgsProcessingParameterDateTime(*texts[:2], _DATE, optional=setting.optional)
        made = parameters.described(day, setting.help, **shown)
    elif isinstance(setting, Layers):
        layers = QgsProcessingParameterMultipleLayers(*texts[:2], compat.SOURCE_TABLE)
        made = parameters.described(layers, setting.help, **shown)
    else:
        made = parameters.text(*texts, setting.default or None, setting.optional, **shown)
    if setting.hidden:
        made.setFlags(made.flags() | compat.HIDDEN)
    if setting.suggestion is not None:
        made.setGuiDefaultValueOverride(setting.suggestion)
    return made


def keywords(run: Run, settings: Iterable[Setting]) -> dict[str, Any]:
    """The study checks them. They can be used inside a task."""
    return {setting.keyword: _value(run, setting) for setting in settings}


def _value(run: Run, setting: Setting) -> Any:
    name = setting.name
    if isinstance(setting, Number):
        return run.optional_number(setting.quantity)
    if isinstance(setting, TableSetting):
        return (table_source if setting.optional else required_table_source)(run, name)
    if isinstance(setting, Choice):
        return run.choice(name)
    if isinstance(setting, Flag):
        return run.flag(name)
    if isinstance(setting, AirportTest):
        return _expression(run, run.text(name)) if run.text(name) else None
    if isinstance(setting, (Amounts, Ends)) and isinstance(run.value(name), (list, tuple)):
        return run.value(name)
    if isinstance(setting, Amounts) and isinstance(run.value(name), float):
        return run.value(name)
    if isinstance(setting, Date):
        return _date(run.value(name))
    if isinstance(setting, (Text, File)):
        # QGIS would read a script's Path, date or dictionary as if it had been left out.
        value = run.value(name) if isinstance(run.value(name), (Path, date, dict)) else run.listed(name)
        if not (value or setting.optional):
            raise needs_value(setting.label)
        return value
    return run.text(name)


def _date(value: Any) -> Any:
    """Read here, because `parameterAsDate` quietly turns what it cannot read into no date."""
    if isinstance(value, QDateTime):
        value = value.date()
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    return None if compat.is_null(value) else value


def _expression(run: Run, formula: str) -> Expression:
    from ..gis.reading import read_eligible

    airports = required_table_source(run, AIRPORTS.name)
    context = expression_context(run, airports)
    return Expression(formula, partial(read_eligible, airports, run.text("AIRPORT_ID"), formula, context))
