"""What every question does first and last."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ...analyses.options import Options
from ...core.corridor import Corridor
from ...core.enums import Method, Model
from ...core.errors import InputError
from ...core.game import Game
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ...core.traffickers import Trafficker
from ...data.amounts import AmountList
from ...data.fallback_penalties import marks_fallbacks, warn_of_fallbacks
from ..at_stake import routes_shown
from ..log import recording
from ..problem import read_corridor
from ..settings.declared import (
    AIRPORTS,
    CORRIDOR_FIELDS,
    CORRIDORS,
    ENDS,
    GAP,
    METHOD,
    ROUTES,
    RULES,
    SETTINGS,
)
from ..settings.keywords import as_plain, find_setting
from ..settings.setting import Setting, Stage, TableSetting, needs_value

if TYPE_CHECKING:
    from ..study import Study

Result = TypeVar("Result")

# With the tables, what a briefing lists because the answer itself does not record it.
_TEXTS = ("origin", "destination", "fare_field", "penalty_field", "eligible")


class Question:
    """One asking. `own` has the settings that only some questions take, with None for the study's value."""

    def __init__(
        self, study: Study, own: Mapping[Setting, Any], changes: Mapping[str, Any], monitor: Monitor | None
    ) -> None:
        unused = ENDS if CORRIDORS in own else (CORRIDORS, *CORRIDOR_FIELDS)
        self._settings = [
            each
            for each in SETTINGS.values()
            if each in own or not (each.stage in (Stage.PLAN, Stage.ONE_QUESTION) or each in unused)
        ]
        for keyword in changes:
            if find_setting(keyword) not in self._settings:
                raise InputError(tr("This question has no use for '{keyword}'.").format(keyword=keyword))
        given = {each.keyword: value for each, value in own.items() if value is not None}
        study = study.replace(monitor=monitor, **{**changes, **given})
        self.values, self.problem, self.plan = study.values, study.problem, study.plan
        self.model, self.scenarios = self.values["model"], study.scenarios
        self.monitor = recording(monitor, study.warnings)
        self._on_whole_network, self._weighs_penalties = bool(self.values["scope"]), False
        for each in own:
            if isinstance(value := self.values[each.keyword], AmountList) and value.caution:
                self.monitor.warn(value.caution, Concern.SETTING, each.keyword)

    def __getitem__(self, setting: Setting) -> Any:
        value = self.values[setting.keyword]
        if value is None and not setting.optional:
            raise needs_value(setting.label)
        return value

    def corridor(self) -> Corridor:
        # With no ends, reading them says what is missing.
        return self.problem.corridor or read_corridor(self.problem.source.network, self.values, self.monitor)

    def game(self, model: Model | None = None) -> Game:
        game = Game(self.corridor(), self.model if model is None else model, self.problem.constraints)
        self.warn_of_fallbacks(game.model, game.corridor.routes)
        return game

    def options(self, usual_gap: float = 0.0) -> Options:
        """`usual_gap` is the question's own default for `GAP`, in percent."""
        gap = self[GAP] if GAP in self._settings and self[GAP] is not None else usual_gap
        method = self[METHOD] if METHOD in self._settings else Method.FAST
        if method is Method.PMDJ and self.model is not Model.PMM:
            problem = tr("The PMDJ method is for PMM only. For {model}, choose another method.")
            raise InputError(problem.format(model=self.model.name))
        return Options(self.values["time_limit"], method, self.values["ranks"], gap / 100)

    def warn_of_fallbacks(self, model: Model | Trafficker, routes: np.ndarray) -> None:
        if model.in_money and self._on_whole_network:
            # Only the answer tells which of its airports matter.
            self._weighs_penalties = True
        elif model.in_money:
            warn_of_fallbacks(self.problem.source, self.values["penalty_field"], routes, self.monitor)

    def result(self, kind: Callable[..., Result], answer: Any, **extras: Any) -> Result:
        source, settings = self.problem.source, as_plain(self.values, self._settings)
        inputs: dict[Setting, str] = {AIRPORTS: source.airports_name, ROUTES: source.routes_name}
        for each in self._settings:
            if isinstance(each, TableSetting) and each.keyword in settings:
                inputs[each] = self[each].name
        inputs.update({SETTINGS[name]: _text(settings[name]) for name in _TEXTS if name in settings})
        listed = [(each.label, text) for each, text in inputs.items() if text]
        result = kind(
            answer, source, settings=settings, warnings=self.monitor.warnings, inputs=listed, **extras
        )
        if self._on_whole_network:
            self._check_flights_shown(result)
        self._mind_the_method()
        return result

    def _mind_the_method(self) -> None:
        """Or whoever followed a warning's advice would be refused."""
        advised = any(each.keyword in warning.remedy for each in RULES for warning in self.monitor.warnings)
        if advised and METHOD in self._settings and self[METHOD] is not Method.FAST:
            self.monitor.warn(
                tr("To follow that advice, choose the fast method too (METHOD). The others refuse it."),
                Concern.SETTING,
                METHOD.keyword,
                Method.FAST,
            )

    def _check_flights_shown(self, result: Any) -> None:
        """`result` shares the monitor's list of warnings, and so gains these."""
        source, field = self.problem.source, self.values["penalty_field"]
        fallbacks = self._weighs_penalties and marks_fallbacks(source, field)
        if fallbacks or not source.is_sound:
            routes = routes_shown(source.network, result.tables)
            source.require_sound(routes, replace(self.monitor, usual_concern=Concern.INPUT), stand_ins=True)
            if fallbacks:
                warn_of_fallbacks(source, field, routes, self.monitor)


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return value["expression"]
    return "; ".join(value) if isinstance(value, list) else value
