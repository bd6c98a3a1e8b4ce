"""wti:rollout"""

import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsTemporalUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, QTime

from support.briefings import Briefing
from support.maps import inked
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import table, toy, toy_airports
from wti_plugin.gis.yearly_time import restore_years

pytestmark = pytest.mark.usefixtures("provider")

# By Dubai or by Doha, and only those two can act. Training one alone gains nothing.
TWO_WAYS = {
    "fares": {"JNB-DXB": 400, "JNB-DOH": 400, "DXB-HKG": 400, "DOH-HKG": 400},
    "airports": toy_airports("ours", {"DXB": 1, "DOH": 1}),
    "ELIGIBLE": "ours",
    "MODEL": 1,
    "BUDGETS": "200;200;80",
    "START_YEAR": 2030,
}


def rollout(log=None, **changes):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_COUNTRIES"], TEMPORARY)
    return run("rollout", log, **toy(**{**TWO_WAYS, **outputs, **changes}))


def test_a_case_worked_by_hand(tmp_path):
    log = Log()
    results = rollout(log, REPORT=str(tmp_path / "years.html"), TITLE="<b>Ivory</b>")
    figures = ("OBJECTIVE", "BOUND", "BASELINE", "YEAR_BY_YEAR", "GAIN", "SPENT")
    assert [results[each] for each in figures] == pytest.approx([0.4825, 0.4825, 0.2925, 0.2925, 0.19, 480])
    assert results["STATUS"] == "optimal"
    years = [(row["year"], row["cal_year"], row["spent"], row["ahead"]) for row in rows(results["OUTPUT"])]
    assert years == [(1, 2030, 200, 1), (2, 2031, 200, 0), (3, 2032, 80, 0)]
    airports = rows(results["OUTPUT_AIRPORTS"])
    assert sorted(row["year"] for row in airports if row["new_train"]) == [1, 2]
    assert sorted(row["year"] for row in airports if row["trained"]) == [1, 2, 2, 3, 3]
    assert [row["year"] for row in rows(results["OUTPUT_ROUTES"])] == [3, 3]
    assert sum(row["spend"] for row in rows(results["OUTPUT_COUNTRIES"])) == 480
    briefing = Briefing(tmp_path / "years.html")
    assert "2032" in briefing.finding and "from 9.8% to 24%" in briefing.finding
    assert briefing.row("Country")[:3] == ["2030", "2031", "2032"]
    assert briefing.row("Qatar")[2] == "Screen 1 flight 40"
    assert "<b>Ivory</b>" in briefing.text


def test_budgets_keep_their_order_and_their_repeats():
    assert [row["budget"] for row in rows(rollout(BUDGETS="440; 300; 300; 0")["OUTPUT"])] == [
        440,
        300,
        300,
        0,
    ]


def test_a_cap_holds_for_each_year():
    caps = table({"country": "Qatar", "cap": 200}, {"country": "United Arab Emirates", "cap": 200})
    results = rollout(BUDGETS="1000;1000", COUNTRY_CAPS=caps)
    assert [row["spent"] for row in rows(results["OUTPUT"])] == [400, 280]


@pytest.mark.parametrize("model", ["ntm", "dmm", "pmm", "dja"])
def test_one_year_is_the_plain_model(model):
    rules = {"SCOPE": 1, "EXIT_CHECKS": True}
    plain = run(model, **toy(BUDGET=700, **rules))
    found = run("rollout", **toy(BUDGETS="700", MODEL=["ntm", "dmm", "pmm", "dja"].index(model), **rules))
    for figure in ("OBJECTIVE", "BOUND", "SPENT", "STATUS"):
        assert found[figure] == plain[figure]


@pytest.mark.parametrize(
    ("budgets", "problem"),
    [("200;lots", "'lots'"), ("200;-5", "-5"), (";", "needs a value"), ("9;" * 31, "at most 30")],
)
def test_bad_budgets_are_named(budgets, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        rollout(BUDGETS=budgets)


def test_no_time_still_gives_a_schedule_and_a_bound(tmp_path):
    results = rollout(TIME_LIMIT=0, REPORT=str(tmp_path / "late.html"))
    assert results["STATUS"] == "time_limit"
    assert results["OBJECTIVE"] <= 0.4825 <= results["BOUND"] + 1e-9
    assert "none is worth more than" in Briefing(tmp_path / "late.html").text


def test_one_year_can_be_evaluated_but_not_all_at_once():
    results = rollout()
    plan = {"PLAN_AIRPORTS": results["OUTPUT_AIRPORTS"], "PLAN_ROUTES": results["OUTPUT_ROUTES"]}
    problem = toy(fares=TWO_WAYS["fares"], MODEL=1, **plan)
    with pytest.raises(QgsProcessingException, match="several plans"):
        run("evaluateplan", **problem)
    for layer in plan.values():
        layer.setSubsetString("year = 3")
    assert run("evaluateplan", **problem)["OBJECTIVE"] == pytest.approx(0.24)


def is_drawn(layer, year=None):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(200, 150))
    settings.setExtent(QgsRectangle(20, -30, 120, 45))
    if year:
        settings.setIsTemporal(True)
        settings.setTemporalRange(
            QgsDateTimeRange(*(QDateTime(QDate(year + each, 1, 1), QTime(0, 0)) for each in (0, 1)))
        )
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return bool(inked(job.renderedImage()).any())


def test_a_reopened_layer_follows_the_temporal_controller_or_else_its_legend(tmp_path):
    flights = QgsVectorLayer(rollout(OUTPUT_ROUTES=str(tmp_path / "years.gpkg"))["OUTPUT_ROUTES"])
    restore_years([flights])
    assert [is_drawn(flights, year) for year in range(2030, 2034)] == [False, False, True, False]
    project = QgsProject()
    project.addMapLayer(flights)
    span = QgsTemporalUtils.calculateTemporalRangeForProject(project)
    assert (span.begin().date().year(), span.end().date().year()) == (2032, 2032)
    assert not is_drawn(flights)
    next(rule for rule in flights.renderer().rootRule().children() if rule.label() == "2032").setActive(True)
    assert is_drawn(flights)
