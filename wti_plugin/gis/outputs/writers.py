"""Writes each kind of result to whichever outputs the algorithm declares and the user asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.corridor import Corridor
from ...core.kinds import Model, format_money
from ...core.language import tr
from ...core.results import Comparison, Outcome, PortfolioOutcome, Sweep
from . import alternatives, naming, plans
from .network import corridor_airports_table, network_routes_table
from .plans import Extent
from .portfolio import corridors_table, hubs_table, portfolio_paths_table
from .sink import Outputs
from .table import Column

if TYPE_CHECKING:
    from ...algorithms.run import Run
    from ..reading import NetworkInput


def write_outcome(run: Run, source: NetworkInput, outcome: Outcome) -> dict[str, Any]:
    game, solution = outcome.game, outcome.solution
    network, plan, existing = game.network, solution.plan, game.constraints.existing
    choices = (outcome.before[0], outcome.after[0])
    extent = Extent([game.corridor], plan, choices + outcome.after)
    outputs = Outputs(run, naming.outcome_label(outcome), is_result=True)
    outputs.write("OUTPUT_AIRPORTS", lambda: plans.airports_table(source, extent, plan, existing, choices))
    outputs.write("OUTPUT_ROUTES", lambda: plans.routes_table(extent, plan, existing))
    outputs.write("OUTPUT_PATHS", lambda: plans.paths_table(network, game.model, plans.ranked(outcome)))
    outputs.write(
        "OUTPUT_COUNTRIES", lambda: plans.countries_table(network, outcome.countries, solution.objective)
    )
    return outputs.results


def write_corridor(run: Run, source: NetworkInput, corridor: Corridor) -> dict[str, Any]:
    name = tr("Corridor {name}, up to {legs} flight(s)").format(name=corridor.name, legs=corridor.max_legs)
    outputs = Outputs(run, naming.run_label(corridor.network, name), is_result=True)
    outputs.write("OUTPUT_AIRPORTS", lambda: corridor_airports_table(source, Extent([corridor])))
    outputs.write("OUTPUT_ROUTES", lambda: network_routes_table(corridor.network, corridor.routes))
    return outputs.results


def write_sweep(run: Run, source: NetworkInput, sweep: Sweep) -> dict[str, Any]:
    # Imported here because it loads the solver, which writing a corridor must not need.
    from ...analyses.sweep import plan_shares

    game, existing = sweep.game, sweep.game.constraints.existing
    budgets = [point.budget for point in sweep.points]
    solutions = [point.solution for point in sweep.points]
    span = tr("budgets {first} to {last}").format(
        first=format_money(budgets[0]), last=format_money(budgets[-1])
    )
    facts = [
        naming.penalty_fact(game),
        naming.proof_fact(*solutions),
        "" if sweep.complete else tr("cancelled"),
    ]
    outputs = Outputs(
        run, naming.run_label(game.network, naming.game_fact(game), span, *facts), is_result=True
    )
    run.delivery.outlives_cancel = True
    extent, shares = Extent([game.corridor]), plan_shares(sweep)
    each = alternatives.PlanSet(
        source,
        game.corridor,
        Column("budget", float, budgets, tr("Budget")),
        [tr("Budget {budget}").format(budget=format_money(budget)) for budget in budgets],
        [solution.plan for solution in solutions],
        existing,
        shown=len(budgets) - 1,
        visible=False,
    )
    outputs.write("OUTPUT", lambda: alternatives.sweep_table(sweep))
    outputs.write(
        "OUTPUT_AIRPORTS", lambda: alternatives.airport_shares_table(source, extent, shares, existing)
    )
    outputs.write("OUTPUT_ROUTES", lambda: alternatives.route_shares_table(extent, shares, existing))
    outputs.write("OUTPUT_PLAN_AIRPORTS", each.airports_table)
    outputs.write("OUTPUT_PLAN_ROUTES", each.routes_table)
    return outputs.results


def write_comparison(run: Run, source: NetworkInput, comparison: Comparison) -> dict[str, Any]:
    models = list(comparison.outcomes)
    solutions = [outcome.solution for outcome in comparison.outcomes.values()]
    game = comparison.outcomes[Model.PMM].game
    name = tr("Models compared on {corridor}").format(corridor=game.corridor.name)
    facts = [naming.budget_fact(comparison.budget), naming.penalty_fact(game), naming.proof_fact(*solutions)]
    outputs = Outputs(run, naming.run_label(game.network, name, *facts), is_result=True)
    each = alternatives.PlanSet(
        source,
        game.corridor,
        Column("model", str, [model.name for model in models], tr("Plan made for")),
        [tr("{model}'s plan").format(model=model.name) for model in models],
        [solution.plan for solution in solutions],
        game.constraints.existing,
        shown=models.index(Model.PMM),
        visible=True,
    )
    outputs.write("OUTPUT", lambda: alternatives.comparison_table(comparison))
    outputs.write("OUTPUT_PLAN_AIRPORTS", each.airports_table)
    outputs.write("OUTPUT_PLAN_ROUTES", each.routes_table)
    return outputs.results


def write_portfolio(run: Run, source: NetworkInput, portfolio: PortfolioOutcome) -> dict[str, Any]:
    network, solution, rows = portfolio.network, portfolio.solution, portfolio.holdings
    plan, existing = solution.plan, portfolio.constraints.existing
    choices = [itinerary for row in rows for itinerary in (row.before[0], row.after[0])]
    extent = Extent([row.holding.corridor for row in rows], plan, choices)
    outputs = Outputs(run, naming.portfolio_label(portfolio), is_result=True)
    outputs.write("OUTPUT", lambda: corridors_table(portfolio))
    outputs.write("OUTPUT_AIRPORTS", lambda: plans.airports_table(source, extent, plan, existing, choices))
    outputs.write("OUTPUT_ROUTES", lambda: plans.routes_table(extent, plan, existing))
    outputs.write("OUTPUT_PATHS", lambda: portfolio_paths_table(portfolio))
    outputs.write("OUTPUT_HUBS", lambda: hubs_table(portfolio))
    outputs.write(
        "OUTPUT_COUNTRIES", lambda: plans.countries_table(network, portfolio.countries, solution.objective)
    )
    return outputs.results
