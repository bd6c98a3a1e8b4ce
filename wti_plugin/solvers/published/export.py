"""A published formulation as a file for another solver."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import InputError
from ...core.game import Game
from ...core.language import tr
from ...core.monitor import Monitor
from .file_formats import lp_lines, mps_lines
from .interdiction import Instance
from .solve import formulation_for

_FORMATS = {".lp": lp_lines, ".mps": mps_lines}


@dataclass(frozen=True)
class ModelSize:
    variables: int
    constraints: int


def export_model(game: Game, budget: float, path: str | Path, monitor: Monitor) -> ModelSize:
    """Write LP or free MPS, as the suffix says. A cancel or a failure leaves an older file as it was.

    The optimum is the plan's value for PMM and DJA, and -log(1 - detection) for NTM and DMM.
    """
    path = Path(path)
    if (lines := _FORMATS.get(path.suffix.lower())) is None:
        raise InputError(tr("The model file's name must end in .lp or .mps: {path}").format(path=path))
    formulation = formulation_for(game)(Instance(game, budget, monitor.check, named=True))
    monitor.progress(0.7)
    program, translation = formulation.program, formulation.translation
    # ASCII and untranslated, for the sake of other programs' readers.
    notes = [
        f"Wildlife Trafficking Interdiction: {game.trafficker.name}, {game.corridor.name!a}, "
        f"budget {budget:.15g}",
        "worth = the trafficker's expected cost"
        if game.trafficker.in_money
        else "worth = -ln(1 - detection)",
        "Optimal plans may differ in cost. For the cheapest, fix worth and minimise the budget row.",
    ]
    draft = path.with_name(path.name + ".part")
    try:
        with draft.open("w", encoding="ascii", newline="\n") as file:
            for line in lines(program, translation.column_names, translation.row_names, notes):
                monitor.check()
                file.write(line + "\n")
        os.replace(draft, path)
    except OSError as error:
        raise InputError(
            tr("Could not write {path}: {reason}").format(path=path, reason=error.strerror)
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()
    monitor.progress(1.0)
    return ModelSize(len(program.cost), len(program.row_lower))
