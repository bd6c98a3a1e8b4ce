"""Given every flow to, from and through our country, where does our money go?"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.enums import Scope
from ...core.errors import InputError
from ...core.habit_quantities import HABIT_SHARE
from ...core.language import tr, tr_later
from ...core.notices import Concern
from ...core.rules import DOMESTIC_FACTOR
from ...tables.output import TableSet
from ..declarations.function import EXECUTOR
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OnePlan, Result
from ..settings import declared, years
from ..settings.setting import Flag, Number, Stage, is_empty, needs_value
from ..settings.timetable import DUTY_MINUTES, TIMETABLE, TIMETABLE_AIRPORT
from .robust_plan import RobustResult, warn_of_surprises
from .rollout import yearly_budgets
from .roster import teams_by_airport

if TYPE_CHECKING:
    from ...core.couriers import Couriers
    from ...core.itinerary import Itinerary
    from ...core.national_results import NationalOutcome
    from ...core.results import Flow
    from ...core.scenarios import Scenario
    from ...report.context import Context
    from ...report.page import Page
    from ...solvers.problem import Decisions
    from ..data_tools.draw_roster import DrawResult
    from ..request import Request

FLOWS = replace(
    declared.CORRIDORS,
    optional=True,
    label_text=tr_later("Trafficking flows"),
    help_text=tr_later(
        "A row for each flow, with the fields origin and destination, each holding codes, cities or "
        "countries. The flows ranked from seizure records fit as they are. Optional fields are weight, "
        "product, habit_share, detection_factor (from 0 to 1, for a product that is hard to find) and "
        "multiplier (of the penalties). For a single flow, leave this empty and type its origin and "
        "destination."
    ),
)
BUDGET = replace(declared.BUDGET, optional=True)
BUDGETS = replace(
    years.yearly(declared.BUDGETS),
    label_text=tr_later("Or a budget for each year"),
    help_text=tr_later(
        "In order, with semicolons between them, such as 2000; 1000; 1000. They replace the budget above. "
        "Training is paid once and lasts, and screening is paid in every year that it runs."
    ),
    optional=True,
    suggestion=None,
)
ROSTER = Flag(
    "ROSTER",
    tr_later("Screen unpredictably (roster)"),
    tr_later(
        "Each flight is screened on a share of days, for that share of its price, so couriers cannot tell "
        "which are safe. Training and airport screening stay yes or no."
    ),
    Stage.ONE_QUESTION,
    False,
    optional=True,
)
TEAMS = Number.of(
    replace(
        declared.TEAMS.quantity,
        help=tr_later(
            "With a timetable, the teams on duty at once. Without one, a team screens one flight a day. "
            "Flights that are screened already keep a team busy too. If empty, there is no limit."
        ),
    ),
    Stage.ONE_QUESTION,
    optional=True,
)
ROBUST = Flag(
    "ROBUST",
    tr_later("Allow for numbers that may be wrong (robust plan)"),
    tr_later(
        "Finds the plan that keeps the largest share of the gain to be had, in its worst scenario. Unless "
        "you give scenarios, it varies the chances of detection and the share of couriers who adapt. It "
        "takes longer."
    ),
    Stage.ONE_QUESTION,
    False,
    optional=True,
)
SCENARIOS = replace(
    declared.SCENARIOS,
    help_text=tr_later(
        "For a robust plan: a row for each scenario, with a name and any of the fields habit_share, p_base, "
        "p_trained, p_airport, p_flight, model and multiplier. An empty cell keeps this run's value."
    ),
)
GAP = Number.of(
    replace(
        declared.GAP.quantity,
        default=1.0,
        help=tr_later(
            "Stops once it is proven that no plan gains more than this share above what this one gains. With "
            "0, the search goes on until the plan is proven best or the time is up."
        ),
    ),
    Stage.ONE_QUESTION,
    optional=True,
)
# The other questions' rules, less those that a national plan leaves no choice in.
_RULES = [
    each.with_default(0.0) if each.name == DOMESTIC_FACTOR.name else each
    for each in declared.RULES
    if each not in (declared.SCOPE, declared.BORDER_CHECKS, declared.EXIT_CHECKS)
]
_FIRST_SCREEN = (
    declared.COUNTRY,
    declared.AIRPORTS,
    declared.ROUTES,
    FLOWS,
    BUDGET,
    BUDGETS,
    declared.HABIT_SHARE.with_default(HABIT_SHARE.default),
    ROSTER,
    ROBUST,
    declared.TITLE,
)

TOOL = Tool(
    "nationalplan",
    tr_later("Plan for my country (national plan)"),
    Group.NATIONAL,
    help=(
        tr_later("Finds where one country's money does most against all the flows to, from and through it."),
        tr_later(
            "Some couriers keep their habits, and fly the usual routes. The others know the plan, and take "
            "any way round it. Nobody knows how many adapt, so the result also gives its worth if all do, "
            "and if none do."
        ),
        tr_later(
            "Couriers are checked where they land from abroad, and as they leave the country where their "
            "flow starts. Domestic flights are not checked. Under Advanced you can change both, and give "
            "your own costs and chances of detection."
        ),
        tr_later("A roster, a budget for each year and a robust plan work alone or together."),
        tr_later(
            "No data yet? Load the sample network, and plan for South Africa. For real work, the tools under "
            "“Prepare data” import the flights and rank the flows from your seizure records. The panel, in "
            "the Plugins menu, takes you through every step."
        ),
    ),
    settings=(
        *_FIRST_SCREEN,
        *(replace(end, optional=True) for end in declared.ENDS),
        TEAMS,
        declared.TEAMS_FIELD,
        TIMETABLE,
        TIMETABLE_AIRPORT,
        DUTY_MINUTES,
        declared.START_YEAR,
        SCENARIOS,
        declared.SEATS_FIELD,
        *declared.HABITS,
        declared.MODEL,
        declared.BORDER_CHECKS.with_default(True),
        *_RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        *declared.PENALTY,
        *(each for each in declared.NETWORK if each not in _FIRST_SCREEN and each.name != "MAX_LEGS"),
        *declared.CORRIDOR_FIELDS,
        declared.TIME_LIMIT,
        GAP,
        declared.CURRENCY,
    ),
    libraries=SOLVER_LIBRARIES,
    first_screen=_FIRST_SCREEN,
    fixed={declared.SCOPE.keyword: Scope.WHOLE_NETWORK},
)


class NationalResult(Result):
    """One plan for many flows. Values are sums over the flows, by their weights, and over the years."""

    answer: NationalOutcome

    SHOWN = OnePlan.SHOWN

    output = Table(
        tr_later("Flows before and after"),
        tr_later("A row for each flow, with its gain if all couriers adapt and if none do."),
    )
    airports = Table(
        OnePlan.airports.label_text,
        tr_later("Your airports: which to train, which to screen, and how many couriers pass."),
        Shape.POINTS,
    )
    routes = Table(
        OnePlan.routes.label_text,
        tr_later("Your flights: which to screen, and how many couriers take each."),
        Shape.LINES,
    )
    displaced = Table(
        tr_later("Who inherits the traffic"),
        tr_later(
            "For each country, the weight of the adapting flows that pass through it, before and after."
        ),
        Shape.POINTS,
    )
    paths = Table(
        OnePlan.paths.label_text,
        tr_later("For each flow, the way that adapting couriers take before and after the plan."),
        Shape.LINES,
    )
    detours = OnePlan.detours
    products = Table(
        tr_later("Gain by product"),
        tr_later("If the flows name products: a row for each, with its gain."),
        sometimes=True,
    )
    years = Table(
        tr_later("Year by year"),
        tr_later("With a budget for each year: a row for each, with its spending and gain."),
        sometimes=True,
    )
    scenarios = Table(RobustResult.output.label_text, RobustResult.output.help_text, sometimes=True)
    unknowns = Table(RobustResult.unknowns.label_text, RobustResult.unknowns.help_text, sometimes=True)

    @figure(tr_later("Weighted sum or, for a robust plan, the least share of the gain kept"))
    def objective(self) -> float:
        return self.answer.solution.objective

    @figure(OnePlan.bound.label_text)
    def bound(self) -> float:
        return self.answer.solution.bound

    @figure(tr_later("Weighted sum with no new action"))
    def baseline(self) -> float:
        return self.answer.baseline

    @figure(OnePlan.status.label_text)
    def status(self) -> str:
        return self.answer.solution.status.value

    @figure(OnePlan.spent.label_text)
    def spent(self) -> float:
        return self.answer.solution.spent

    @figure(tr_later("Weighted sum with the given numbers"))
    def value(self) -> float:
        return self.answer.value

    @figure(tr_later("Gain over no new action"))
    def gain(self) -> float:
        from ...core.precision import tidy

        return tidy(self.answer.value - self.answer.baseline)

    @figure(tr_later("Most that another plan could add, as a share of the gain"), sometimes=True)
    def gap_share(self) -> float | None:
        return self.answer.gap if self.answer.gap < float("inf") else None

    @figure(tr_later("Weighted sum if all couriers adapt"))
    def if_all_adapt(self) -> float:
        return self.answer.if_all_adapt

    @figure(tr_later("Weighted sum if no courier adapts"))
    def if_none_adapt(self) -> float:
        return self.answer.if_none_adapt

    @figure(tr_later("With no new action, if all couriers adapt"))
    def baseline_if_all_adapt(self) -> float:
        return self.answer.baseline_if_all_adapt

    @figure(tr_later("With no new action, if no courier adapts"))
    def baseline_if_none_adapt(self) -> float:
        return self.answer.baseline_if_none_adapt

    @figure(tr_later("Gain if all couriers adapt"))
    def gain_if_all_adapt(self) -> float:
        from ...core.precision import tidy

        return tidy(self.if_all_adapt - self.baseline_if_all_adapt)

    @figure(tr_later("Gain if no courier adapts"))
    def gain_if_none_adapt(self) -> float:
        from ...core.precision import tidy

        return tidy(self.if_none_adapt - self.baseline_if_none_adapt)

    @figure(RobustResult.ordinary_kept.label_text, sometimes=True)
    def ordinary_kept(self) -> float | None:
        return self.answer.robustness.ordinary_kept if self.answer.robustness else None

    @figure(RobustResult.worst_scenario.label_text, sometimes=True)
    def worst_scenario(self) -> str | None:
        worst = self.answer.robustness.worst if self.answer.robustness else None
        return worst.scenario.name if worst else None

    @figure(OnePlan.detection.label_text, sometimes=True)
    def detection(self) -> float | None:
        return self._choice.detection if self._choice else None

    @figure(OnePlan.itinerary.label_text, sometimes=True)
    def itinerary(self) -> str | None:
        return self._choice.label if self._choice else None

    @property
    def _choice(self) -> Itinerary | None:
        """That of the couriers who adapt, if there is one flow."""
        return self.answer.itinerary(0, self.answer.years[-1]) if len(self.answer.flows) == 1 else None

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.national import national_tables

        return national_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report.national_lines import summary

        return summary(self.answer)

    def draw(self, year: int = 1, **keywords: Any) -> DrawResult:
        """`draw_roster` on these shares and timetable. With a budget for each year, `year` counts from 1."""
        from ..data_tools.draw_roster import draw_roster

        airports, routes = self.plan_tables(year)
        shared = (declared.TITLE, TIMETABLE_AIRPORT, DUTY_MINUTES)
        own = {each.keyword: self.settings.get(each.keyword) for each in shared}
        own[TIMETABLE.keyword] = self.answer.peaks.timetable if self.answer.peaks else None
        return draw_roster(routes, **{"plan_airports": airports, **own, **keywords})

    def plan_tables(self, year: int = 1) -> tuple[Any, Any]:
        """One year's `airports` and `routes`, as `Study.evaluate` takes them."""
        if year not in range(1, len(self.answer.years) + 1):
            problem = tr("This plan has no year {year}. Give a number from 1 to {count}.")
            raise InputError(problem.format(year=year, count=len(self.answer.years)))
        if self.answer.start_year is None:
            return self.airports, self.routes
        return self.airports[self.airports["year"] == year], self.routes[self.routes["year"] == year]

    def _page(self, context: Context) -> Page:
        from ...report.national import national_page

        return national_page(self.answer, context)


def _on_the_whole_network(given: dict[str, Any], study: Mapping[str, Any]) -> dict[str, Any]:
    """A call's one budget comes before the study's list of them."""
    scope = declared.SCOPE
    if not is_empty(given.get(scope.keyword)) and scope.read(given[scope.keyword]) is not Scope.WHOLE_NETWORK:
        raise InputError(tr("A national plan is always made on the whole network. Leave out the scope."))
    changes: dict[str, Any] = {BUDGETS.keyword: None} if BUDGET.keyword in given else {}
    changes.update(given)
    if scope.keyword in given or study[scope.keyword] is not Scope.WHOLE_NETWORK:
        changes[scope.keyword] = Scope.WHOLE_NETWORK
    return changes


@question(TOOL, positional=("budget",), extras=(EXECUTOR,), rewrite=_on_the_whole_network)
def national_plan(request: Request, executor: Executor | None) -> NationalResult:
    """The best plan of a `country` for all the flows in `corridors`, or for one between two ends.

    It is always on the whole network. `roster`, `budgets` and `robust` work alone and together.
    """
    from ..national import read_couriers

    return plan_for(request, read_couriers, executor)


def plan_for(
    request: Request,
    read: Callable[[Request], tuple[Sequence[Flow], Couriers]],
    executor: Executor | None = None,
) -> NationalResult:
    """`read` may give couriers that were kept from an earlier request."""
    from ...analyses.national import solve_national
    from ..timetables import warn_of_unserved, within_timetable

    decisions, start_year = read_decisions(request)
    decisions, peaks = within_timetable(request, decisions)
    flows, couriers = read(request)
    robustness = request[ROBUST], _scenarios(request)
    answer = solve_national(
        flows, couriers, decisions, request.options(), request.monitor, *robustness, executor
    )
    answer = replace(answer, start_year=start_year, peaks=peaks)
    warn_of_unserved(answer, request.monitor)
    return request.result(NationalResult, answer)


def read_decisions(request: Request) -> tuple[Decisions, int | None]:
    """With the first calendar year, if there is a budget for each year."""
    import numpy as np

    from ...solvers.problem import Decisions

    if not (request[BUDGETS] or request[BUDGET] is not None):
        raise needs_value(BUDGET.label)
    budgets, start_year = yearly_budgets(request) if request[BUDGETS] else ([request[BUDGET]], None)
    teams = teams_by_airport(request)
    limited = teams if np.isfinite(teams).any() else None
    return Decisions(budgets, teams=limited, shares=request[ROSTER]), start_year


def _scenarios(request: Request) -> Sequence[Scenario] | None:
    if request[ROBUST]:
        warn_of_surprises(request.scenarios or (), request)
    elif request.scenarios:
        message = tr("The scenarios are not used, because no robust plan was asked for (ROBUST).")
        request.monitor.warn(message, Concern.SETTING, ROBUST.keyword, True)
    return request.scenarios
