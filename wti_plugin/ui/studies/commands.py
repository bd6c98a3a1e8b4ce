"""What can be done with a stored run. Each raises `WtiError` for what the user can put right."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...algorithms.rerun import EVALUATE, Call, evaluation, same_call
from ...core.enums import Model
from ...core.errors import InputError
from ...core.language import tr
from ...data.files.drafts import drafted
from ...gis.saved_studies.record_storage import record_of_layer
from ...gis.saved_studies.stored_run import StoredRun
from ...study.records.differences import differences
from ...study.records.digests import digest
from ...study.records.record import Record
from ...study.records.reevaluation import is_plain, same_figures
from ..filled_dialog import filled_dialog
from ..sample import enlarged
from .message_bar import Ran, ask, run_tool, say

_TEMPORARY = "TEMPORARY_OUTPUT"
_WIDTH = 820
# How the groups of a release with no records were named.
_OLD_NAME = re.compile(r"\b(NTM|DMM|PMM|DJA)\b(?: ([A-Z0-9]{3,4})-([A-Z0-9]{3,4}),)?")


def run_again(iface: Any, stored: StoredRun) -> QWidget:
    _record(stored)
    return _dialog(iface, same_call(stored, QgsProject.instance(), confirm=partial(ask, iface)))


def evaluate_edits(iface: Any, stored: StoredRun) -> QWidget | None:
    """A dialog opens only if something is not known."""
    if stored.record is None:
        return _evaluate_old_plan(iface, stored)
    if not can_evaluate(stored):
        raise InputError(tr("'{plan}' is not a plan whose edits can be evaluated.").format(plan=stored.name))
    call = evaluation(stored, QgsProject.instance(), confirm=partial(ask, iface))
    if title := stored.record.settings.get("title"):
        call.parameters["TITLE"] = tr("{title}, edited").format(title=title) if stored.is_edited() else title
    algorithm = call.complete().algorithm
    sinks = [each.name() for each in algorithm.destinationParameterDefinitions() if each.type() == "sink"]
    parameters = {**call.parameters, **dict.fromkeys(sinks, _TEMPORARY)}
    ran = run_tool(iface, EVALUATE, parameters, tr("Evaluating the plan…"), load=True)
    say(iface, ran.finding, _news(ran, stored.record))
    return None


def write_briefing(iface: Any, stored: StoredRun) -> None:
    if not can_brief(stored):
        _record(stored)
        raise InputError(tr("'{plan}' has no briefing.").format(plan=stored.name))
    name = re.sub(r"[^\w-]+", " ", stored.name).strip() + ".html"
    suggested = os.path.join(QgsProject.instance().homePath() or os.path.expanduser("~"), name)
    kinds = tr("HTML files") + " (*.html)"
    path = QFileDialog.getSaveFileName(iface.mainWindow(), tr("Write Briefing"), suggested, kinds)[0]
    if not path:
        return
    if not os.path.splitext(path)[1] and not os.path.exists(f"{path}.html"):
        path += ".html"
    notes = brief(iface, stored, path)
    button = tr("Open"), partial(_open_file, path)
    say(iface, tr("The briefing is in {file}.").format(file=path), notes, button)


def brief(iface: Any, stored: StoredRun, path: str) -> list[str]:
    """Of the plan that the map shows. Returns how the briefing differs from the stored result, if it does."""
    project, record, notes = QgsProject.instance(), _record(stored), []
    # The same question can come up for a second run.
    confirm = cache(partial(ask, iface))
    can_value = can_evaluate(stored)
    if stored.is_edited() and can_value:
        ran = _briefed(iface, evaluation(stored, project, confirm=confirm))
        notes = [tr("It describes the plan with your edits."), *_news(ran, record)]
    elif can_value and (record.tool == EVALUATE or _was_cut_short(record)):
        ran = _briefed(iface, evaluation(stored, project, edits=False, confirm=confirm))
        notes = _news(ran, record)
    else:
        # Only the tool itself can give the proof and the other findings again.
        ran = _briefed(iface, same_call(stored, project, confirm=confirm))
        if stored.is_edited():
            notes.append(tr("It describes the plan as it was made, without your edits."))
        if not _is_the_same(ran, record):
            if can_value and is_plain(record):
                ran = _briefed(iface, evaluation(stored, project, edits=False, confirm=confirm))
                notes = [
                    tr("It values the stored plan, which a new run no longer gives."),
                    *_news(ran, record),
                ]
            else:
                notes.append(tr("It describes a new run, whose result differs from the stored one."))
    with drafted(Path(path)) as draft:
        shutil.copyfile(ran.results["REPORT"], draft)
    return notes


def make_print_layout(iface: Any, stored: StoredRun) -> None:
    from ...gis.layouts.result_layout import make_layout

    iface.openLayoutDesigner(make_layout(stored, QgsProject.instance()))


def compare(iface: Any, layers: Sequence[QgsVectorLayer]) -> QWidget:
    return _dialog(iface, Call("compareplans", {"PLANS": [layer.id() for layer in layers]}))


def can_evaluate(stored: StoredRun) -> bool:
    return stored.record is None or bool(stored.record.plan)


def suits_panel(stored: StoredRun) -> bool:
    return stored.record is not None and bool(stored.record.plan or stored.record.tool == "nationalplan")


def open_in_panel(to_panel: Callable[[StoredRun], None], _iface: Any, stored: StoredRun) -> None:
    _record(stored)
    if not suits_panel(stored):
        raise InputError(
            tr("'{plan}' is not one plan, so the panel cannot show it.").format(plan=stored.name)
        )
    to_panel(stored)


def can_brief(stored: StoredRun) -> bool:
    return (
        stored.record is not None
        and Call(stored.record.tool).algorithm.parameterDefinition("REPORT") is not None
    )


def _record(stored: StoredRun) -> Record:
    if stored.record is None:
        problem = tr("'{plan}' has no stored settings. It may be from an earlier version of this plugin.")
        raise InputError(problem.format(plan=stored.name))
    return stored.record


def _was_cut_short(record: Record) -> bool:
    return is_plain(record) and record.figures.get("STATUS") == "time_limit"


def _briefed(iface: Any, call: Call) -> Ran:
    outputs = {"REPORT": _TEMPORARY}
    # Its record tells whether the plan is the same.
    if call.complete().algorithm.parameterDefinition("OUTPUT_AIRPORTS") is not None:
        outputs["OUTPUT_AIRPORTS"] = _TEMPORARY
    return run_tool(iface, call.tool, {**call.parameters, **outputs}, tr("Writing the briefing…"))


def _is_the_same(ran: Ran, record: Record) -> bool:
    layer = ran.results.get("OUTPUT_AIRPORTS")
    now = record_of_layer(layer) if isinstance(layer, QgsVectorLayer) else None
    if now is not None and record.plan:
        return now.actions == record.actions and same_figures(record.figures, now.figures)
    same = all(ran.results.get(name) == value for name, value in record.figures.items() if value is not None)
    return same and not (now and differences([record, now]))


def _news(ran: Ran, record: Record) -> list[str]:
    """The warnings about this plan. Those about its data were given when it was made."""
    return [each for each in ran.warnings if digest(each) not in record.warnings]


def _evaluate_old_plan(iface: Any, stored: StoredRun) -> QWidget:
    call = Call(EVALUATE, {f"PLAN_{part.upper()}": layer for part, layer in stored.layers.items()})
    if named := _OLD_NAME.search(stored.name):
        call.parameters.update(MODEL=int(Model[named[1]]), ORIGIN=named[2], DESTINATION=named[3], SCOPE=0)
    problem = tr(
        "'{plan}' has no stored settings. Give the network, costs and penalty that it was made with."
    )
    call.problems.append(problem.format(plan=stored.name))
    return _dialog(iface, call)


def _dialog(iface: Any, call: Call) -> QWidget:
    # A dialog can only offer the project's layers.
    for layer in call.rebuilt:
        QgsProject.instance().addMapLayer(layer)
    dialog = filled_dialog(call.algorithm.name(), call.parameters)
    if call.problems or call.cautions:
        say(dialog, "", [*call.problems, *call.cautions])
    return enlarged(dialog, _WIDTH, iface)


def _open_file(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
