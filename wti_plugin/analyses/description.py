"""Turns a plan into all that is reported about it, and warns of what a reader should know."""

from __future__ import annotations

from dataclasses import replace

from ..core.enums import Model, Status
from ..core.game import Game, Itinerary, tolerance
from ..core.language import tr, trn
from ..core.monitor import Monitor
from ..core.notation import format_money, told_apart
from ..core.notices import Concern, leak_notice
from ..core.plan import Plan
from ..core.results import Outcome, Solution
from ..core.traffickers import Trafficker
from ..solvers.gap_tracker import with_gap_in_gain
from .cooperation import country_roles
from .leaks import find_leak, warn_of_round_trips
from .options import Options
from .road_risk import find_road_risk, road_warning


def describe(
    game: Game, solution: Solution, options: Options, monitor: Monitor, budget: float | None = None
) -> Outcome:
    plan = solution.plan
    after = tuple(game.ranked(plan, options.ranks))
    monitor.check()
    warn_if_tied(game, monitor)
    pmm_value = None
    if truer := game.trafficker.approximates:
        pmm_value = replace(game, model=truer).value(plan)
        monitor.info(
            tr("DJA counts a penalty at every stop. Under PMM, this plan is worth {value}.").format(
                value=truer.format(pmm_value)
            )
        )
    if solution.status in (Status.UNPROVEN, Status.EVALUATED) and (assured := game.assured(plan)) is not None:
        warn_of_short_search(game, solution.objective, assured, monitor)
    leak = check_for_leak(game, plan, after[0], monitor)
    if road_risk := find_road_risk(game, plan, monitor):
        monitor.warn(road_warning(game, road_risk))
    return Outcome(
        game,
        solution,
        game.baseline,
        before=tuple(game.ranked(game.constraints.existing, options.ranks)),
        after=after,
        countries=country_roles(game.network, game.constraints, plan, game.value, monitor),
        budget=budget,
        leak=leak,
        pmm_value=pmm_value,
        road_risk=road_risk,
        baseline_anywhere=game.anywhere.baseline if leak else None,
    )


def check_for_leak(game: Game, plan: Plan, choice: Itinerary, monitor: Monitor) -> Itinerary | None:
    leak = find_leak(game, plan, choice, monitor)
    if leak is None or leak.is_round_trip:
        warn_of_round_trips([(game.trafficker, leak, choice.value)], monitor)
        return leak
    if not game.trafficker.reroutes:
        message = tr(
            "The plan leaks: {leak} lies outside the corridor and costs {fare}, less than {choice}. "
            "Its detection is {leak_value}. "
            "To plan for it, let him use the whole network (SCOPE)."
        )
    else:
        message = tr(
            "The plan leaks: {leak} lies outside the corridor and suits the trafficker better than {choice}, "
            "at {leak_value} against {value}. "
            "To plan for it, let him use the whole network (SCOPE)."
        )
    monitor.warn(
        leak_notice(
            message.format(
                leak=leak.label,
                choice=choice.label,
                fare=format_money(leak.fare),
                **told_apart(game.trafficker, leak_value=leak.value, value=choice.value),
            )
        )
    )
    return leak


def warn_if_tied(game: Game, monitor: Monitor) -> None:
    if game.trafficker.reroutes:
        return
    first, *others = (game.describe(each, game.constraints.existing) for each in game.cheapest_itineraries(4))
    if tied := [each.label for each in others if each.fare <= first.fare + tolerance(first.fare)]:
        monitor.warn(
            trn(
                "The cheapest itinerary is tied: {others} costs {fare}, the same as {chosen}. The plan "
                "covers {chosen} alone, and the trafficker can switch at no cost. PMM plans for that.",
                "The cheapest itinerary is tied: {others} cost {fare}, the same as {chosen}. The plan "
                "covers {chosen} alone, and the trafficker can switch at no cost. PMM plans for that.",
                len(tied),
            ).format(others=", ".join(tied), fare=format_money(first.fare), chosen=first.label),
            Concern.TIE,
            "model",
            Model.PMM,
        )


def warn_of_short_search(game: Game, value: float, assured: float, monitor: Monitor) -> None:
    monitor.warn(
        tr(
            "There were too many itineraries to check them all, so nothing is proven optimal. The best reply "
            "found leaves the plan worth {value}, and no reply can take it below {assured}."
        ).format(**told_apart(game.trafficker, value=value, assured=assured)),
        Concern.UNPROVEN,
    )


def warn_if_unproven(
    model: Model | Trafficker, solution: Solution, monitor: Monitor, baseline: float | None = None
) -> None:
    def filled(message: str) -> str:
        value, bound = solution.objective, solution.bound
        return with_gap_in_gain(
            message.format(**told_apart(model, value=value, bound=bound)), value, bound, baseline
        )

    if solution.status is Status.WITHIN_GAP:
        message = tr(
            "The search stopped within the gap allowed. The plan is worth {value}, and no plan is worth more "
            "than {bound}."
        )
        monitor.info(filled(message))
    if solution.status is not Status.TIME_LIMIT:
        return
    if solution.bound > solution.objective:
        message = tr(
            "The time limit was reached. This plan is worth {value}, and no plan within the budget is worth "
            "more than {bound}. A longer time limit may narrow the gap."
        )
    else:
        message = tr(
            "The time limit was reached. No plan within the budget is worth more than this one, at {value}, "
            "but a cheaper one may be as good."
        )
    monitor.warn(filled(message), Concern.TIME_LIMIT, "time_limit")
