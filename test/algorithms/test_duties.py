"""From a national plan on a timetable to duties, a filled workbook and the worth of what was done."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import toy

pytestmark = pytest.mark.usefixtures("provider")

TIMES = "Flight;From;STA;Days\nEK 380;DXB;21:05;daily\nQR 818;DOH;21:30;daily\nQR 816;DOH;14:50;1.3.5..\n"


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_plan_is_drawn_filled_in_reviewed_and_valued(tmp_path, as_layer):
    openpyxl = pytest.importorskip("openpyxl")

    def given(path):
        return QgsVectorLayer(str(path), path.stem) if as_layer else str(path)

    (times := tmp_path / "times.csv").write_text(TIMES)
    timed = {"TIMETABLE": given(times), "TIMETABLE_AIRPORT": "HKG"}
    layers = {name: str(tmp_path / f"{name}.shp") for name in ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")}
    asked = toy(COUNTRY="Hong Kong", BUDGET=300, ROSTER=True, TEAMS=1, HABIT_SHARE=0, ELIGIBLE="HKG")
    asked.pop("MAX_LEGS", None)
    result = run("nationalplan", **asked, **timed, **layers)
    plan = {"PLAN_ROUTES": result["OUTPUT_ROUTES"], "PLAN_AIRPORTS": result["OUTPUT_AIRPORTS"]}
    files = {"WORKBOOK": str(tmp_path / "d.xlsx"), "SHEETS": str(tmp_path / "d.html")}
    log, period = Log(), {"START_DATE": "2027-01-04", "DAYS": 14}
    duties = rows(run("drawroster", log, **plan, **timed, **files, **period, OUTPUT=TEMPORARY)["OUTPUT"])
    evenings = [row["date"] for row in duties if row["time"] > "21:00"]
    assert len(evenings) == len(set(evenings)) > 0 and {row["team"] for row in duties} == {1}
    assert not log.warnings

    book = openpyxl.load_workbook(filled := tmp_path / "d-HKG.xlsx")
    for row in book.active.iter_rows(min_row=2):
        row[-3].value = "no"
    book.save(filled)
    review = run(
        "reviewduties", DUTIES=given(filled), PLAN_ROUTES=plan["PLAN_ROUTES"], OUTPUT_ROUTES=TEMPORARY
    )
    assert review["MISSED_COUNT"] == len(duties)
    valued = [
        run("evaluateplan", **toy(SCOPE=1, **{**plan, "PLAN_ROUTES": routes}))["OBJECTIVE"]
        for routes in (plan["PLAN_ROUTES"], review["OUTPUT_ROUTES"], None)
    ]
    assert valued[0] > valued[1] == pytest.approx(valued[2])
    with pytest.raises(QgsProcessingException, match="has been filled in"):
        run("drawroster", **plan, **timed, **files, OUTPUT=TEMPORARY)


def test_every_sheet_of_a_workbook_is_reviewed(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for origin, done in (("DXB", "yes"), ("DOH", "no")):
        sheet = book.create_sheet(origin)
        sheet.append(["origin", "destination", "done"])
        sheet.append([origin, "HKG", done])
    book.save(filled := tmp_path / "all.xlsx")
    (plan := tmp_path / "plan.csv").write_text("origin,destination,share\nDXB,HKG,0.5\nDOH,HKG,0.5\n")
    review = run("reviewduties", DUTIES=str(filled), PLAN_ROUTES=str(plan), OUTPUT_ROUTES=TEMPORARY)
    assert {row["origin"]: row["share"] for row in rows(review["OUTPUT_ROUTES"])} == {"DXB": 0.5, "DOH": 0}
