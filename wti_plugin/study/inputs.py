"""What a study holds: its settings, and the problem that is read from them stage by stage."""

from __future__ import annotations

from collections.abc import Callable, Sized
from copy import copy
from typing import TYPE_CHECKING, Any, TypeVar

from ..core.enums import Scope
from ..core.errors import TooLargeError
from ..core.language import format_number, trn
from ..core.monitor import Monitor
from ..core.notices import Notice
from ..core.plan import Plan
from ..data.corridors import MOST_CORRIDORS
from ..data.frames import graph_frames, is_graph
from ..data.network_input import NetworkInput
from ..data.scenarios import read_scenarios
from ..data.timetables.layout import HEADER as TIMETABLE_HEADER
from .eligible import worked_out
from .monitors import reading
from .problem import Problem, read_given_plan, read_network, read_problem
from .settings.declared import AIRPORTS, ROUTES, SETTINGS
from .settings.keywords import as_plain, checked
from .settings.setting import Stage, TableSetting, is_empty, needs_value
from .snapshots import snapshot

if TYPE_CHECKING:
    import networkx as nx

Self = TypeVar("Self", bound="StudyInputs")
# Listing the itineraries of more flows than this takes about as long as making their national plan.
_FEW_FLOWS = 100


class StudyInputs:
    """`Study` adds the questions."""

    problem: Problem
    # The one given to evaluate.
    plan: Plan
    # Whether `problem` is on the whole network only until a question says which scope it takes.
    provisional: bool

    def __init__(
        self, airports: Any, routes: Any = None, *, monitor: Monitor | None = None, **settings: Any
    ) -> None:
        # By keyword, checked.
        self.values = {keyword: setting.default for keyword, setting in SETTINGS.items()}
        # The keywords that were given a value, which then holds over a question's own default.
        self.chosen: frozenset[str] = frozenset()
        self._warnings: dict[Stage, list[Notice]] = {}
        self._take({"airports": airports, "routes": routes, **settings}, monitor)

    def replace(self: Self, *, monitor: Monitor | None = None, **changes: Any) -> Self:
        """A variation. None restores a default. Only a change of its tables or fields rereads the network."""
        study = copy(self)
        study._take(changes, monitor)
        return study

    @property
    def settings(self) -> dict[str, Any]:
        """As data that JSON can hold: `Study(airports, routes, **settings)` is this study again."""
        return as_plain(self.values, SETTINGS.values())

    @property
    def warnings(self) -> list[Notice]:
        """What was doubtful in the inputs. Each result repeats them."""
        return [warning for stage in self._warnings.values() for warning in stage]

    def __repr__(self) -> str:
        problem, network = self.problem, self.problem.source.network
        facts = [self.values["model"].name, *([problem.corridor.name] if problem.corridor else [])]
        counts: dict[str, Sized] = {
            "corridors": problem.flows,
            "airports": network.airports,
            "flights": network.routes,
        }
        facts += [f"{name}={len(rows):,}" for name, rows in counts.items() if len(rows)]
        return f"<Study {' '.join(facts)}>"

    def _repr_html_(self) -> str:
        from ..report.notebook import as_html
        from ..tables.labels import run_label

        source, settings = self.problem.source, self.settings
        counts = {AIRPORTS: len(source.network.airports), ROUTES: len(source.network.routes)}
        rows: list[tuple[str, str, Any]] = [
            (each.keyword, each.label, count) for each, count in counts.items()
        ]
        for keyword in (each for each in settings if each in self.chosen):
            setting, value = SETTINGS[keyword], settings[keyword]
            if isinstance(setting, TableSetting):
                count = max(map(len, value.values()), default=0)
                value = trn("{count} row", "{count} rows", count).format(count=format_number(count))
            rows.append((keyword, setting.label, value))
        return as_html(run_label(source.network, "Study"), (), rows, self.warnings)

    def to_networkx(self) -> nx.DiGraph:
        """Every airport as a node and every flight as an edge, with the fares, costs and chances in force."""
        from .graphs import network_graph

        return network_graph(self.problem.source)

    def _take(self, given: dict[str, Any], monitor: Monitor | None) -> None:
        """Rebinds and never alters, since variations share what they do not change."""
        before, tables = self.values, (AIRPORTS.keyword, ROUTES.keyword)
        self.values = values = {**before, **checked(given)}
        self.chosen = self.chosen.difference(given) | {each for each in given if not is_empty(given[each])}
        self._warnings = dict(self._warnings)
        changed = [
            SETTINGS[each]
            for each in given
            if each in tables or SETTINGS[each].stage is not Stage.NETWORK or values[each] != before[each]
        ]
        first = min((setting.stage for setting in changed), default=Stage.ONE_QUESTION)

        def during(stage: Stage) -> Monitor:
            self._warnings[stage] = []
            return reading(monitor, self._warnings[stage])

        if first <= Stage.NETWORK:
            if is_graph(values["airports"]) and given.get("routes") is None:
                names = (values[keyword] for keyword in ("airport_id", "route_from", "route_to"))
                values["airports"], values["routes"] = graph_frames(values["airports"], *names)
            for table in (AIRPORTS, ROUTES):
                if values[table.keyword] is None:
                    raise needs_value(table.label)
            if isinstance(values["eligible"], dict):
                values["eligible"] = SETTINGS["eligible"].plain(values["eligible"])
            source = read_network(values, during(Stage.NETWORK))
        else:
            source = self.problem.source
        if first <= Stage.PROBLEM:
            self._read_problem(source, lambda: during(Stage.PROBLEM).part(1, 1))
            values["eligible"] = worked_out(source, values["eligible"], self.problem.allowed)
        if first <= Stage.PLAN:
            planning, scenarios = during(Stage.PLAN).part(1, 1), values["scenarios"]
            self.plan = read_given_plan(source.network, values, planning)
            self.scenarios = None if scenarios is None else read_scenarios(scenarios, planning)
        if "timetable" in given:
            listing = during(Stage.ONE_QUESTION).part(1, 1)
            if values["timetable"] is not None:
                values["timetable"].read(TIMETABLE_HEADER, listing)
        values.update({each: snapshot(values[each]) for each in tables if each in given})

    def _read_problem(self, source: NetworkInput, monitor: Callable[[], Monitor]) -> None:
        """A national plan lists no itineraries, so with no scope given, they must not stop or delay it."""
        values, undecided = self.values, "scope" not in self.chosen
        self.provisional = undecided and values["country"] is not None
        if not self.provisional:
            try:
                self.problem = read_problem(
                    source, values, monitor(), _FEW_FLOWS if undecided else MOST_CORRIDORS
                )
            except TooLargeError:
                if not (undecided and values["corridors"] is not None):
                    raise
                self.provisional = True
        if self.provisional:
            self.problem = read_problem(source, {**values, "scope": Scope.WHOLE_NETWORK}, monitor())
