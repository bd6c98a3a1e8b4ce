"""Plans side by side."""

from __future__ import annotations

from ...core.language import tr_later
from ...core.monitor import Monitor
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings.setting import Layers

TOOL = Tool(
    "compareplans",
    tr_later("Compare stored plans"),
    Group.REVIEW,
    help=(
        tr_later("Sets plans side by side, with the settings that differ and the actions that they share."),
        tr_later(
            "Choose any one layer of each plan, or a GeoPackage for all the plans in it. Nothing is solved "
            "again: the figures are those that each plan was made with. An action that every plan has is a "
            "safe place to start."
        ),
    ),
    settings=(
        Layers(
            "PLANS",
            tr_later("Plans"),
            tr_later("Layers or files of two or more plans. The layers of one run count as one plan."),
        ),
    ),
)


class PlanComparison(Prepared):
    """Plans with their figures, the settings that differ, and the actions that they share."""

    output = Table(
        tr_later("Plans side by side"),
        tr_later("A row for each plan, with its value, its spend and a field for each setting that differs."),
    )
    actions = Table(tr_later("Actions by plan"), tr_later("A row for each action: which plans have it."))
    plan_count = Figure(int, tr_later("Number of plans"))
    shared_count = Figure(int, tr_later("Number of actions in every plan"))


@data_tool(TOOL, positional=("plans",))
def compare_plans(given: Given, monitor: Monitor) -> PlanComparison:
    """Sets results that are one plan each side by side."""
    from ..records.compare_plans import compare

    tables, shared = compare(plans := list(given.plans), monitor)
    return PlanComparison.of(tables, monitor, PLAN_COUNT=len(plans), SHARED_COUNT=shared)
