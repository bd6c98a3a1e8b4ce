"""Make Print Layout gives a page that draws, and that says only what is true of the layers."""

import pytest
from qgis.core import QgsLayoutExporter, QgsPointXY

from support.runs import TEMPORARY
from support.studies import PLAN_LAYERS, SETTINGS, edit, load, reopen, stored, toy_in_project
from wti_plugin.core.errors import InputError
from wti_plugin.gis.layouts.result_layout import make_layout
from wti_plugin.gis.saved_studies.stored_run import run_of_layer

pytestmark = pytest.mark.usefixtures("provider")


def text(layout, name):
    return layout.itemById(name).currentText()


def rows(layout):
    table = layout.itemById("Table").multiFrame()
    table.refreshAttributes()
    headings = [column.heading() for column in table.columns()]
    return [dict(zip(headings, row)) for row in table.contents()]


def colours_on_map(layout):
    image = QgsLayoutExporter(layout).renderRegionToImage(layout.itemById("Map").sceneBoundingRect(), dpi=50)
    return {image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height())}


def test_a_national_plan_prints_after_the_project_is_reopened(project, tmp_path):
    import processing

    tables = {"AIRPORTS": "OUTPUT_AIRPORTS", "ROUTES": "OUTPUT_ROUTES", "CORRIDORS": "OUTPUT_FLOWS"}
    sample = processing.run("wti:samplenetwork", dict.fromkeys(tables.values(), TEMPORARY))
    settings = {"COUNTRY": "South Africa", "BUDGET": 900, "CURRENCY": "ZAR", "TITLE": "Ours [% 1 + 1 %]"}
    settings.update({name: sample[output] for name, output in tables.items()})
    made = load("nationalplan", settings, tmp_path / "plan.gpkg", (*PLAN_LAYERS, "OUTPUT_PATHS"))
    name = make_layout(stored(made), project).name()
    reopen(project, tmp_path / "study.qgz")

    layout = project.layoutManager().layoutByName(name)
    assert text(layout, "Title") == "Ours [% 1 + 1 %] (illustrative data)"
    gain = made["GAIN_IF_ALL_ADAPT"] / made["BASELINE_IF_ALL_ADAPT"]
    assert f"{gain:.1%} more couriers are caught if all adapt" in text(layout, "Finding")
    assert "Illustrative data" in text(layout, "Caveats") and "placeholders" in text(layout, "Caveats")
    paid = [float(row["New spending (ZAR)"]) for row in rows(layout)]
    assert sum(paid) == made["SPENT"] and paid == sorted(paid, reverse=True)
    home, wider = (layout.itemById(each).extent() for each in ("Map", "The wider flows"))
    assert home.contains(QgsPointXY(18.6, -34)) and home.width() < 30 < wider.width()
    assert "#0b2f5e" in colours_on_map(layout)

    again = make_layout(run_of_layer(layout.itemById("Map").layers()[0], project), project)
    assert again.name() == f"{name} (2)"
    assert again.itemById("Map").layers() == layout.itemById("Map").layers()


def test_an_edited_plan_claims_no_gain(project):
    made = load("pmm", {**toy_in_project(), **SETTINGS})
    edit(made["OUTPUT_AIRPORTS"], "code = 'NBO'", trained=1)
    layout = make_layout(stored(made), project)
    assert text(layout, "Finding").startswith("The plan was edited.")
    assert any(row["Airport"].startswith("NBO") for row in rows(layout))


def test_a_sweep_shows_its_own_table(project):
    outputs = ("OUTPUT", *PLAN_LAYERS)
    made = load("budgetsweep", {**toy_in_project(), "MODEL": 1, "BUDGETS": "200;600"}, outputs=outputs)
    assert [row["Budget"] for row in rows(make_layout(stored(made), project))][-2:] == [200, 600]


def test_layers_that_are_switched_off_make_no_empty_page(project):
    made = load("pmm", {**toy_in_project(), **SETTINGS})
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(False)
    with pytest.raises(InputError, match="nothing to show on a map"):
        make_layout(stored(made), project)
    assert not project.layoutManager().layouts()
