"""Any result's tables become layers, with or without a Processing run."""

from dataclasses import dataclass
from functools import cached_property

from support.garbage import no_qt_garbage
from support.maps import LAYERS, game_of, legend, outcome_of, plan_of, write
from support.runs import rows
from wti_plugin.gis.outputs.writing import add_to_project
from wti_plugin.study.results import PlanResult, Result
from wti_plugin.tables.output import Arcs, Column, OutputTable, TableSet


def test_a_project_gets_the_layers_that_a_run_would_give(source, project):
    outcome = outcome_of(game_of(source.network, "JNB-HKG"), plan_of(source.network, "HKG", "HKG", "DXB-HKG"))
    tables = PlanResult(outcome, source).tables
    added = add_to_project(tables, project)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == tables.label
    order = ("OUTPUT_AIRPORTS", "OUTPUT_PATHS", "OUTPUT_ROUTES", "OUTPUT_COUNTRIES")
    assert group.findLayerIds() == [added[name].id() for name in order]
    for name, written in write(PlanResult, source, outcome, *LAYERS).items():
        assert rows(added[name]) == rows(written)
        assert (legend(added[name]), added[name].extent()) == (legend(written), written.extent())


@dataclass(frozen=True, eq=False, repr=False)
class Duties(Result):
    @cached_property
    def figures(self):
        return {"DAYS": len(self.answer)}

    @cached_property
    def tables(self):
        columns = [Column("share", float, self.answer, "Share of days"), Column("new", bool, [True, None])]
        lines = Arcs(([0, 170], [0, 0], [10, -170], [10, 5]))
        builders = {"OUTPUT": lambda: OutputTable("Duties", columns, lines, "routes"), "SKIPPED": None}
        return TableSet("A roster", builders)


def test_a_new_kind_of_result_needs_no_writer(source, tmp_path):
    with no_qt_garbage():
        (layer,) = write(Duties, source, [0.5, float("nan")], "OUTPUT").values()
    assert layer.name() == "Duties – A roster" and layer.attributeAlias(0) == "Share of days"
    assert rows(layer) == [{"share": 0.5, "new": 1}, {"share": None, "new": None}]
    assert [len(each.geometry().asMultiPolyline()) for each in layer.getFeatures()] == [1, 2]
