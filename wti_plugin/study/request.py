"""One call of a question: what every question does first and last."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from ..analyses.options import Options
from ..core.corridor import Corridor
from ..core.enums import Aim, Method, Model
from ..core.errors import InputError
from ..core.game import Game
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notices import Concern
from ..core.results import Flow
from ..core.traffickers import Trafficker
from ..data.amounts import AmountList
from ..data.fallback_penalties import marks_fallbacks, warn_of_fallbacks
from .declarations.question import Question
from .inputs import StudyInputs
from .monitors import recording
from .problem import read_corridor
from .relevant_flights import RelevantFlights, routes_shown
from .settings.declared import (
    AIM,
    AIRPORTS,
    BY_GAIN,
    CORRIDORS,
    ENDS,
    GAP,
    METHOD,
    ROUTES,
    RULES,
    SCOPE,
    SETTINGS,
)
from .settings.keywords import as_plain, find_setting
from .settings.setting import Field, Setting, Stage, TableSetting, is_empty, needs_value

Result = TypeVar("Result")

# With the tables, what a briefing lists because the answer itself does not record it.
_TEXTS = ("origin", "destination", "fare_field", "penalty_field", "seats_field", "country", "eligible")


class Request:
    """A study with the call's keywords applied. `request[SETTING]` is a checked value."""

    def __init__(
        self, study: StudyInputs, question: Question[Any], given: Mapping[str, Any], monitor: Monitor | None
    ) -> None:
        # For the question's own keywords, None stands for the study's value.
        kept = {each for each in question.own if given.get(each) is None and not _is_plan_field(each)}
        changes = {keyword: value for keyword, value in given.items() if keyword not in kept}
        if question.rewrite:
            changes = question.rewrite(changes, study.values)
        self.over_corridors = _over_corridors(question, changes, study.values)
        self._settings = question.accepted(self.over_corridors)
        for keyword in changes:
            if find_setting(keyword) not in self._settings:
                raise InputError(tr("This question has no use for '{keyword}'.").format(keyword=keyword))
        for keyword, default in question.defaults.items():
            if is_empty(changes[keyword]) if keyword in changes else keyword not in study.chosen:
                changes[keyword] = default
        if study.provisional or any(SETTINGS[each].stage <= Stage.PROBLEM for each in changes):
            # The problem is read again, and now its scope is known.
            changes["scope"] = SCOPE.checked(changes.get("scope", study.values["scope"]))
        study = study.replace(monitor=monitor, **changes)
        self.values, self.problem, self.plan = study.values, study.problem, study.plan
        self.model, self.scenarios = self.values["model"], study.scenarios
        self.monitor = recording(monitor, study.warnings)
        self._on_whole_network, self._weighs_penalties = bool(self.values["scope"]), False
        for each in map(find_setting, question.own):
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

    def options(self) -> Options:
        gap = self[GAP] if GAP in self._settings and self[GAP] is not None else 0.0
        method = self[METHOD] if METHOD in self._settings else Method.FAST
        if method is Method.PMDJ and self.model is not Model.PMM:
            problem = tr("The PMDJ method is for PMM only. For {model}, choose another method.")
            raise InputError(problem.format(model=self.model.name))
        return Options(self.values["time_limit"], method, self.values["ranks"], gap / 100)

    def flows(self) -> Sequence[Flow]:
        if not (flows := self.problem.flows):
            raise needs_value(CORRIDORS.label)
        relevant = RelevantFlights([flow.corridor for flow in flows], self.monitor)
        self.warn_of_fallbacks(self.model, relevant.open_routes)
        return flows

    def aim(self) -> tuple[Aim, bool]:
        """How the flows combine, and whether each is measured by its gain."""
        if self[BY_GAIN] and not self.model.in_money:
            message = tr("Measuring by gain is for PMM and DJA, so it is not used here.")
            self.monitor.warn(message, Concern.SETTING, BY_GAIN.keyword, False)
        return self[AIM], self[BY_GAIN] and self.model.in_money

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


def _over_corridors(question: Question[Any], *sources: Mapping[str, Any]) -> bool:
    """For a question that takes either, what the call itself gives comes before what the study holds."""
    if not (question.takes_ends and question.takes_corridors):
        return question.takes_corridors
    for values in sources:
        has_ends = any(not is_empty(values.get(end.keyword)) for end in ENDS)
        has_table = values.get(CORRIDORS.keyword) is not None
        if has_ends and has_table and question.prefers_ends and values is sources[-1]:
            return False
        if has_ends and has_table:
            raise InputError(
                tr("Give either an origin and a destination, or a table of flows, but not both.")
            )
        if has_ends or has_table:
            return has_table
    raise InputError(tr("Give an origin and a destination, or a table of flows."))


def _is_plan_field(keyword: str) -> bool:
    return isinstance(SETTINGS[keyword], Field) and SETTINGS[keyword].stage is Stage.PLAN


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return value["expression"]
    return "; ".join(value) if isinstance(value, list) else value
