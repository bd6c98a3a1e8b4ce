"""A roll-out in sentences, for the log and the briefing."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.enums import Status
from ..core.language import format_percent, tr, trn
from ..core.notation import format_money, told_apart
from ..core.required import required
from ..core.years import Rollout
from ..solvers.gap_tracker import with_gap_in_gain
from .leaks import round_trip_remark
from .wording import city_and_code, exceeds, listed


def baseline_that_holds(rollout: Rollout) -> float:
    return (rollout.game.anywhere if rollout.leaks else rollout.game).baseline


def finding(rollout: Rollout) -> str:
    trafficker, last = rollout.game.trafficker, rollout.years[-1]
    values = told_apart(trafficker, before=baseline_that_holds(rollout), after=last.holds)
    facts = {"spent": format_money(rollout.solution.spent), "year": rollout.calendar_year(last), **values}
    if exceeds(last.holds, baseline_that_holds(rollout)):
        text = tr("By {year}: {finding}").format(year=facts["year"], finding=tr(trafficker.meaning.raised))
    elif rollout.solution.spent:
        text = tr("Spending {spent} in all leaves {year} no better than today's {before}.")
    elif rollout.solution.status is Status.TIME_LIMIT:
        text = tr("No plan that improves on today's {before} was found in the time allowed.")
    else:
        text = tr("These budgets cannot improve on today's {before} in any year.")
    return text.format(**facts)


def first_step(rollout: Rollout) -> Iterator[str]:
    year = next((year for year in rollout.years if year.new.trained.any()), None)
    if year:
        network = rollout.game.network
        names = [city_and_code(network, at) for at in year.new.trained.nonzero()[0]]
        yield tr("Train first, in {year}: {airports}.").format(
            year=rollout.calendar_year(year), airports=listed(names, 5)
        )


def gain_over_alone(rollout: Rollout) -> float | None:
    """As a share of what planning each year alone gains. None if that gains nothing."""
    if not exceeds(rollout.alone, rollout.baseline):
        return None
    return max(0.0, rollout.solution.objective - rollout.alone) / (rollout.alone - rollout.baseline)


def remarks(rollout: Rollout) -> Iterator[str]:
    if len(rollout.years) > 1 and exceeds(rollout.solution.objective, rollout.alone):
        share = gain_over_alone(rollout)
        if share is None:
            yield tr("Planning each year alone would gain nothing.")
        else:
            text = tr("Planning the years together gains {share} more than planning each year alone.")
            yield text.format(share=format_percent(share, ".1g" if share < 0.0095 else ".0f"))
    elif len(rollout.years) > 1 and rollout.solution.spent:
        yield tr("Planning each year alone would do as well.")
    if count := sum(len(year.trained_ahead) for year in rollout.years):
        yield trn(
            "{count} airport is trained before it is needed, because a later year is short of money.",
            "{count} airports are trained before they are needed, because a later year is short of money.",
            count,
        ).format(count=count)
    for year in [year for year in rollout.years if year.leak and year.leak.is_round_trip][-1:]:
        values = told_apart(rollout.game.trafficker, value=year.value, holds=year.holds)
        yield round_trip_remark(rollout.game.network, required(year.leak), values["value"])
    if any(year.leak and not year.leak.is_round_trip for year in rollout.years):
        yield tr(
            "In some years he does better outside the corridor, and the figures by year are those that then "
            "hold. To plan for every way that he can take, let him use the whole network (SCOPE)."
        )


def year_lines(rollout: Rollout) -> Iterator[str]:
    text = tr("{year}: spend {spent} of {budget}, for a value of {value}.")
    for year in rollout.years:
        money = {"spent": format_money(year.spent), "budget": format_money(year.budget)}
        yield text.format(
            year=rollout.calendar_year(year), value=rollout.game.trafficker.format(year.holds), **money
        )


def proof(rollout: Rollout) -> Iterator[str]:
    schedule, count = rollout.solution, len(rollout.years)
    if schedule.status is Status.OPTIMAL:
        text = tr(
            "Proven optimal: no schedule within the budgets is worth more, and none as good is cheaper."
        )
    elif schedule.status is Status.UNPROVEN:
        text = tr("Too many itineraries to check: the plan may be worth less")
    elif exceeds(schedule.bound, schedule.objective):
        text = tr("In the average year this schedule is worth {value}, and none is worth more than {bound}.")
    else:
        text = tr("No schedule within the budgets is worth more, though one as good may be cheaper.")
    text = text.format(
        **told_apart(rollout.game.trafficker, value=schedule.objective / count, bound=schedule.bound / count)
    )
    baseline = None if schedule.status is Status.UNPROVEN else rollout.baseline
    yield with_gap_in_gain(text, schedule.objective, schedule.bound, baseline)
    if not rollout.alone_proven:
        yield tr("The plans for each year alone, shown for comparison, are not all proven the best.")
