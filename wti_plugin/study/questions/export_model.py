"""What would another solver make of it?"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ...core.language import tr_later
from ..declarations.function import REQUIRED, Keyword
from ..declarations.outputs import Document, Figure
from ..declarations.question import question
from ..declarations.tool import PYOMO_LIBRARIES, Group, Tool
from ..settings import declared

if TYPE_CHECKING:
    from ..request import Request

TOOL = Tool(
    "exportmodel",
    tr_later("Export a model for another solver (LP or MPS)"),
    Group.MODELS,
    help=(
        tr_later("Writes a model's published formulation to a file that other optimisation solvers read."),
        tr_later(
            "It is for researchers who want to check a result or to time another solver. For NTM and DMM "
            "the file's objective is -log(1 - p), where p is the detection probability. Among equally good "
            "plans, another solver need not return the cheapest."
        ),
        tr_later(
            "The formulations keep to the paper's rules: the corridor, no roads, and full checks on arrival "
            "only."
        ),
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGET,
        *declared.PENALTY,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        # No dialog offers them, but a script that gives one must be refused rather than ignored.
        *(replace(rule, hidden=True, suggestion=None) for rule in declared.RULES),
    ),
    libraries=PYOMO_LIBRARIES,
)
OUTPUT = Document(
    "OUTPUT",
    tr_later("Model file"),
    tr_later("Its ending, .lp or .mps, chooses the format."),
    ((tr_later("LP files"), "*.lp"), (tr_later("MPS files"), "*.mps")),
    required=True,
)


class ModelFile(NamedTuple):
    """The path of a model's file, and the model's size."""

    output: str
    variable_count: int
    constraint_count: int


@question(
    TOOL,
    positional=("output", "budget"),
    extras=(Keyword("output", "str | PathLike[str]", f"{OUTPUT.label_text}. {OUTPUT.help_text}", REQUIRED),),
    outputs=(
        OUTPUT,
        Figure(int, tr_later("Number of variables"), attribute="variable_count"),
        Figure(int, tr_later("Number of constraints"), attribute="constraint_count"),
    ),
)
def export_model(request: Request, output: str | Path) -> ModelFile:
    """Writes the published formulation to `output`, whose ending, .lp or .mps, chooses the format."""
    from ...solvers.published.export import export_model

    size = export_model(request.game(), request[declared.BUDGET], output, request.monitor)
    return ModelFile(str(output), size.variables, size.constraints)
