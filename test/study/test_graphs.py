"""Studies and results as networkx graphs."""

import io
import math

import networkx as nx
import pytest

from wti_plugin import InputError, Study, load_sample

SETTINGS = {"origin": "JNB", "destination": "HKG", "fare_field": "fare", "penalty_field": "penalty"}


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports.assign(ours=7), sample.routes, model="pmm", cost_flight=35, **SETTINGS)


def test_a_studys_graph_makes_the_same_study(study):
    graph = study.to_networkx()
    assert (graph.number_of_edges(), graph.nodes["HKG"]["ours"]) == (716, 7)
    again = Study(graph, model="pmm", cost_flight_field="cost_flight", **SETTINGS).solve(700)
    assert again.figures == study.solve(700).figures
    assert "illustrative" in graph.name and "illustrative" in again.tables.label


def test_networkx_finds_a_plans_value_in_its_graph(study):
    result = study.solve(900, model="dmm")
    graph = result.to_networkx()
    risk = nx.shortest_path_length(
        graph, "JNB", "HKG", lambda _, __, flight: -math.log1p(-flight["detection"])
    )
    assert -math.expm1(-risk) == pytest.approx(result.objective) == graph.graph["objective"]
    assert graph.nodes["HKG"]["trained"] and graph.nodes["HKG"]["lat"] == pytest.approx(22.3, abs=0.1)
    nx.write_graphml(graph, io.BytesIO())


@pytest.mark.parametrize(
    ("ask", "which", "routes"),
    [
        (lambda study: study.sweep([0, 300, 900]), {"budget": 900}, "plan_routes"),
        (lambda study: study.compare(900, max_legs=2), {"model": "PMM"}, "plan_routes"),
        (lambda study: study.rollout([300, 200], max_legs=2), {"year": 2}, "routes"),
    ],
)
def test_one_of_several_plans_must_be_named(study, ask, which, routes):
    result, ((column, value),) = ask(study), which.items()
    rows = getattr(result, routes)
    rows = rows[rows[column] == value]
    graph = result.to_networkx(**which)
    assert set(graph.edges) == set(zip(rows.origin, rows.destination)) != set()
    assert all("lon" in place for _, place in graph.nodes(data=True))
    with pytest.raises(InputError, match=f"{column} must be one of these.*{value}"):
        result.to_networkx()
    with pytest.raises(InputError, match="no use for 'plan'"):
        result.to_networkx(plan=1)


def test_a_plan_that_buys_nothing_has_no_flights(study):
    assert not study.sweep([0]).to_networkx(budget=0).edges
