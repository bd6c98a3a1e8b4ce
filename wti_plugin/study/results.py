"""What a study answers: figures and tables under the names of the toolbox's outputs, a map and a briefing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from ..core.corridor import Corridor
from ..core.enums import State, Status
from ..core.game import Itinerary
from ..core.monitor import Monitor
from ..core.notices import Notice
from ..core.results import Comparison, Outcome, PenaltySweep, PortfolioOutcome, Solution, Sweep, TargetOutcome
from ..data.network_input import NetworkInput
from ..report import log_lines
from ..report.context import Context, usual_context
from ..tables.alternatives import comparison_tables, sweep_tables
from ..tables.networks import corridor_tables
from ..tables.output import TableSet
from ..tables.plans import plan_tables
from ..tables.portfolio import portfolio_tables
from .outputs import Outputs

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Answer = TypeVar("Answer")


@dataclass(frozen=True, eq=False, repr=False)
class Result(Outputs, Generic[Answer]):
    """`answer` is what `analyses` returned, and `settings` are the keywords that led to it.

    The briefing lists `inputs`, each a label and a text, and repeats `warnings`.
    """

    answer: Answer
    source: NetworkInput
    settings: Mapping[str, Any] = field(default_factory=dict)
    warnings: Sequence[Notice] = ()
    inputs: Sequence[tuple[str, str]] = ()

    # Whether what a cancelled run finished is worth delivering.
    OUTLIVES_CANCEL: ClassVar[bool] = False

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
        write_briefing(path, self.answer, self._context(context), monitor)
        return Path(path)

    def plot(self, ax: Axes | None = None) -> Figure:
        """Draw the briefing's map, with its legend, on these axes or on a new pyplot figure."""
        from ..report.briefing import page_of
        from ..report.plotting import plot_map

        return plot_map(page_of(self.answer, self._context()).map, self.tables.label, ax)

    def _context(self, given: Context | None = None) -> Context:
        context = given or usual_context()
        naming = {name: self.settings.get(name) or getattr(context, name) for name in ("title", "currency")}
        percents = 100 * self.source.network.state_probabilities[:, : State.BOTH]
        context = replace(context, fine_probabilities=bool((abs(percents - percents.round()) > 1e-9).any()))
        return replace(context, settings=[*self.inputs, *context.settings], tables=self.tables, **naming)


class PlanResult(Result[Outcome]):
    """The best plan for a budget, or a given plan's worth. Tables: airports, routes, paths and countries."""

    SHOWN = ("STATUS", "OBJECTIVE", "SPENT")

    @cached_property
    def figures(self) -> dict[str, Any]:
        return _outcome_figures(self.answer)

    @cached_property
    def tables(self) -> TableSet:
        return plan_tables(self.answer, self.source.airport_columns)

    @property
    def pmm_value(self) -> float | None:
        return self.figures.get("PMM_VALUE")

    def summary(self) -> list[str]:
        return log_lines.of_outcome(self.answer)


class TargetResult(Result[TargetOutcome]):
    """The cheapest plan for a target. It has all that a `PlanResult` has, and `reached` and `capped_by`."""

    SHOWN = ("REACHED", *PlanResult.SHOWN)

    @cached_property
    def figures(self) -> dict[str, Any]:
        return {
            **_outcome_figures(self.answer.outcome),
            "REACHED": bool(self.answer.reached),
            "CAPPED_BY": "-".join(self.answer.capped_by or ()),
        }

    @cached_property
    def tables(self) -> TableSet:
        return plan_tables(self.answer.outcome, self.source.airport_columns)

    pmm_value = PlanResult.pmm_value

    def summary(self) -> list[str]:
        return log_lines.of_target(self.answer)


@dataclass(frozen=True, eq=False, repr=False)
class SweepResult(Result[Sweep]):
    """Tables: output (the curve), airports and routes (by share of plans), plan_airports and plan_routes."""

    penalty_sweeps: Sequence[PenaltySweep] = ()

    OUTLIVES_CANCEL = True

    @cached_property
    def figures(self) -> dict[str, Any]:
        return {
            "STATUS": _joint_status(point.solution for point in self.answer.points),
            "BUDGET_COUNT": len(self.answer.points),
            "COMPLETE": self.answer.complete,
        }

    @cached_property
    def tables(self) -> TableSet:
        return sweep_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        return log_lines.of_sweep(self.answer)

    def _context(self, given: Context | None = None) -> Context:
        return replace(super()._context(given), penalty_sweeps=self.penalty_sweeps)


class ComparisonResult(Result[Comparison]):
    """Tables: output (each plan against each trafficker), plan_airports and plan_routes."""

    @cached_property
    def figures(self) -> dict[str, Any]:
        return {
            "STATUS": _joint_status(each.solution for each in self.answer.outcomes.values()),
            "DJA_GAP": float(self.answer.dja_gap),
        }

    @cached_property
    def tables(self) -> TableSet:
        return comparison_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        return log_lines.of_comparison(self.answer)


class PortfolioResult(Result[PortfolioOutcome]):
    """Tables: output (a row for each corridor), airports, routes, paths, hubs, countries and stakes."""

    SHOWN = PlanResult.SHOWN

    @cached_property
    def figures(self) -> dict[str, Any]:
        answer, even_split = self.answer, self.answer.even_split_objective
        return {
            **_plan_figures(answer.solution, answer.baseline, answer.flows[answer.worst].after[0]),
            "EVEN_SPLIT": None if even_split is None else float(even_split),
            "CORRIDOR_COUNT": len(answer.flows),
        }

    @cached_property
    def tables(self) -> TableSet:
        return portfolio_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        return log_lines.of_portfolio(self.answer)


class CorridorResult(Result[Corridor]):
    """Tables: airports and routes."""

    @cached_property
    def figures(self) -> dict[str, Any]:
        return {
            "AIRPORT_COUNT": len(self.answer.airports),
            "ROUTE_COUNT": len(self.answer.routes),
            "PATH_COUNT": len(self.answer.itineraries),
        }

    @cached_property
    def tables(self) -> TableSet:
        return corridor_tables(self.answer, self.source.airport_columns)


def _plan_figures(solution: Solution, baseline: float, choice: Itinerary) -> dict[str, Any]:
    return {
        "OBJECTIVE": float(solution.objective),
        "BOUND": float(solution.bound),
        "BASELINE": float(baseline),
        "STATUS": solution.status.value,
        "SPENT": float(solution.spent),
        "DETECTION": float(choice.detection),
        "ITINERARY": choice.label,
    }


def _outcome_figures(outcome: Outcome) -> dict[str, Any]:
    figures = _plan_figures(outcome.solution, outcome.baseline, outcome.after[0])
    figures["LEAK"] = outcome.leak.label if outcome.leak else ""
    figures["HOLDS"] = float(outcome.holds)
    if outcome.pmm_value is not None:
        figures["PMM_VALUE"] = float(outcome.pmm_value)
    return figures


def _joint_status(solutions: Iterable[Solution]) -> str:
    """Optimal only if every one is."""
    unproven = (each.status for each in solutions if each.status is not Status.OPTIMAL)
    return next(unproven, Status.OPTIMAL).value
