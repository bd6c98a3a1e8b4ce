"""What a study answers: figures and tables under the names of the toolbox's outputs, a map and a briefing.

The toolbox reads these classes before any library is installed, so each method imports what it needs.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from ..core.enums import State, Status
from ..core.language import tr_later
from ..core.monitor import Monitor
from ..core.notices import Notice
from ..tables.output import TableSet
from .declarations.outputs import Document, Shape, Table, figure
from .outputs import Outputs
from .settings.declared import SETTINGS

if TYPE_CHECKING:
    import networkx as nx
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ..core.itinerary import Itinerary
    from ..core.results import Outcome, PortfolioOutcome, Solution
    from ..data.network_input import NetworkInput
    from ..report.context import Context
    from ..report.page import Page


REPORT = Document(
    "REPORT",
    tr_later("Briefing"),
    tr_later("One HTML file to read or print: the finding, the map, the actions, charts and assumptions."),
    ((tr_later("HTML files"), "*.html"),),
)


@dataclass(frozen=True, eq=False, repr=False)
class Result(Outputs):
    """`answer` is what `analyses` returned, and `settings` are the keywords that led to it.

    The briefing lists `inputs`, each a label and a text, and repeats `warnings`.
    """

    answer: Any
    source: NetworkInput
    settings: Mapping[str, Any] = field(default_factory=dict)
    warnings: Sequence[Notice] = ()
    inputs: Sequence[tuple[str, str]] = ()

    # Whether what a cancelled run finished is worth delivering.
    OUTLIVES_CANCEL: ClassVar[bool] = False
    DOCUMENTS = (REPORT,)
    # If it holds several plans: the column that tells them apart, and how their tables' names start.
    PLANS_BY: ClassVar[str] = ""
    PLAN_TABLES: ClassVar[str] = "OUTPUT"

    def summary(self) -> list[str]:
        """The answer in a few sentences, as the toolbox logs it. The last can stand alone."""
        return []

    def write_briefing(
        self, path: str | Path, monitor: Monitor | None = None, context: Context | None = None
    ) -> Path:
        """One HTML file that needs no network to read or print."""
        from ..report.briefing import write_briefing

        monitor = monitor or Monitor()
        monitor = replace(monitor, warnings=[*self.warnings, *monitor.warnings])
        write_briefing(path, self._page, self._context(context), monitor)
        return Path(path)

    def plot(self, ax: Axes | None = None) -> Figure:
        """Draw the briefing's map, with its legend, on these axes or on a new pyplot figure."""
        from ..report.briefing import page_of
        from ..report.plotting import plot_map

        return plot_map(page_of(self._page, self._context()).map, self.tables.label, ax)

    def to_networkx(self, **which: Any) -> nx.DiGraph:
        """The plan's airports as nodes and its flights as edges, with their tables' columns as attributes.

        Of several plans, say which: by `budget` in a sweep, `model` in a comparison, `year` in a roll-out.
        """
        from .graphs import chosen_plan, result_graph

        column, listing = (
            ("year", "OUTPUT_YEARS") if "OUTPUT_YEARS" in self.tables else (self.PLANS_BY, "OUTPUT")
        )
        offered = (row[column] for row in self.tables[listing].rows()) if column else ()
        chosen = chosen_plan(column, offered, which)
        figures = {} if chosen else self.figures
        return result_graph(self.source.network, self.tables, self.PLAN_TABLES, chosen, figures)

    def _headline(self) -> list[str]:
        return self.summary()[-1:]

    def _page(self, context: Context) -> Page:
        raise NotImplementedError

    def _context(self, given: Context | None = None) -> Context:
        from ..report.context import usual_context

        context = given or usual_context()
        naming = {name: self.settings.get(name) or getattr(context, name) for name in ("title", "currency")}
        percents = 100 * self.source.network.state_probabilities[:, : State.BOTH]
        context = replace(context, fine_probabilities=bool((abs(percents - percents.round()) > 1e-9).any()))
        # A warning's remedy may be a setting that only one tool has.
        own = [*self.settings, *(Notice.of(each).setting for each in self.warnings)]
        labels = {
            **dict.fromkeys(map(str.upper, own), ""),
            **{each.name: each.label for each in SETTINGS.values()},
        }
        context = replace(context, parameters=labels)
        return replace(context, settings=[*self.inputs, *context.settings], tables=self.tables, **naming)


class OnePlan(Result):
    """A result that is one plan, against one corridor or many."""

    SHOWN: ClassVar[tuple[str, ...]] = ("STATUS", "OBJECTIVE", "SPENT")

    airports = Table(
        tr_later("Airports by action"),
        tr_later("The airports that matter: which to train, which to screen, and the spend at each."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Flights by screening"),
        tr_later("The flights that matter: which to screen, and the chance of detection on each."),
        Shape.LINES,
    )
    paths = Table(
        tr_later("Trafficker's itineraries"),
        tr_later("His choice and his next-best ones, before and after the plan."),
        Shape.LINES,
    )
    detours = Table(
        tr_later("Roads and ways around the plan"),
        tr_later(
            "His legs by road, a better way that the plan misses, and a short drive that undoes the plan. "
            "It is loaded only if there is any."
        ),
        Shape.LINES,
    )
    countries = Table(
        tr_later("Who must cooperate"),
        tr_later(
            "Each country's actions and spend, and what the plan is worth if that country does nothing."
        ),
    )

    @figure(tr_later("Value of the plan"))
    def objective(self) -> float:
        return self._outcome.solution.objective

    @figure(tr_later("Proven limit on the value"))
    def bound(self) -> float:
        return self._outcome.solution.bound

    @figure(tr_later("Value with no new action"))
    def baseline(self) -> float:
        return self._outcome.baseline

    @figure(tr_later("Proof status"))
    def status(self) -> str:
        return self._outcome.solution.status.value

    @figure(tr_later("Cost of the new actions"))
    def spent(self) -> float:
        return self._outcome.solution.spent

    @figure(tr_later("Detection probability on the trafficker's choice"))
    def detection(self) -> float:
        return self._choice.detection

    @figure(tr_later("The trafficker's choice"))
    def itinerary(self) -> str:
        return self._choice.label

    @property
    def _outcome(self) -> Outcome | PortfolioOutcome:
        raise NotImplementedError

    @property
    def _choice(self) -> Itinerary:
        """Among many corridors, that in the worst."""
        from ..core.results import Outcome

        outcome = self._outcome
        return (outcome if isinstance(outcome, Outcome) else outcome.flows[outcome.worst]).after[0]


class OneCorridorPlan(OnePlan):
    @figure(tr_later("A better way that the plan misses, if any"))
    def leak(self) -> str:
        return self._outcome.leak.label if self._outcome.leak else ""

    @figure(tr_later("Value that holds"))
    def holds(self) -> float:
        return self._outcome.holds

    @figure(tr_later("Value of a DJA plan under PMM"), sometimes=True)
    def pmm_value(self) -> float | None:
        return self._outcome.pmm_value

    @cached_property
    def tables(self) -> TableSet:
        from ..tables.plans import plan_tables

        return plan_tables(self._outcome, self.source.airport_columns)

    @property
    def _outcome(self) -> Outcome:
        raise NotImplementedError


class PlanResult(OneCorridorPlan):
    """The best plan for a budget, or a given plan's worth."""

    answer: Outcome

    def summary(self) -> list[str]:
        from ..report.log_lines import of_outcome

        return of_outcome(self.answer)

    def _page(self, context: Context) -> Page:
        from ..report.one_plan import outcome_page

        return outcome_page(self.answer, context)

    @property
    def _outcome(self) -> Outcome:
        return self.answer


class SeveralPlans(Result):
    """A result that sets plans side by side."""

    PLAN_TABLES = "OUTPUT_PLAN"

    plan_airports = Table(
        tr_later("Airports of each plan"),
        tr_later("The airports that each plan trains or screens. Tick a plan in the legend to see it."),
        Shape.POINTS,
    )
    plan_routes = Table(
        tr_later("Screened flights of each plan"),
        tr_later("The flights that each plan screens. Tick a plan in the legend to see it."),
        Shape.LINES,
    )

    @figure(tr_later("Proof status"))
    def status(self) -> str:
        """Optimal only if every one is."""
        unproven = (each.status for each in self._solutions() if each.status is not Status.OPTIMAL)
        return next(unproven, Status.OPTIMAL).value

    def _solutions(self) -> Iterable[Solution]:
        raise NotImplementedError
