from itertools import combinations

import numpy as np
import pytest
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from support.maps import game_of
from support.runs import TEMPORARY, Log, rows, run
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.options import Options
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.data.distance import distance_km
from wti_plugin.devtools.reference_data import world_network
from wti_plugin.sample import BUDGET, DESTINATION, ORIGIN, sample_network


@pytest.fixture(scope="module")
def comparison():
    return compare(game_of(sample_network(), f"{ORIGIN}-{DESTINATION}"), BUDGET, Options(), Monitor())


def test_every_airport_can_be_reached_and_no_route_repeats():
    network = sample_network()
    links = coo_matrix((network.routes.fare, (network.routes.origin, network.routes.destination)))
    assert links.shape == (80, 80)
    assert links.tocsr().nnz == len(network.routes)
    assert connected_components(links, connection="strong")[0] == 1


def test_airports_lie_where_openflights_has_them(data_dir):
    ours, real = sample_network().airports, world_network()
    at = [real.airport_index[code] for code in ours.code]
    apart = distance_km(ours.lon, ours.lat, real.airports.lon[at], real.airports.lat[at])
    assert list(ours.code[apart > 5]) == []


def test_the_trafficker_reroutes_within_the_corridor(comparison):
    outcome = comparison.outcomes[Model.PMM]
    assert outcome.solution.status is Status.OPTIMAL
    assert outcome.after[0].codes != outcome.before[0].codes
    assert outcome.leak is None


def test_the_four_models_disagree_and_it_matters(comparison):
    plans = [np.concatenate(outcome.solution.plan.masks) for outcome in comparison.outcomes.values()]
    assert all((one != other).any() for one, other in combinations(plans, 2))
    against_pmm = [each for each in comparison.matchups if each.trafficker is Model.PMM]
    assert [each.planned_for for each in against_pmm if each.relative_regret < 0.02] == [Model.PMM]


def test_the_algorithm_writes_the_sample_labelled_illustrative(provider, source):
    log = Log()
    layers = run("samplenetwork", log, OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY)
    assert "illustrative" in log.text
    for layer in layers.values():
        assert {row["data_note"] for row in rows(layer)} == {"illustrative"}
    assert source.network.illustrative
    assert list(source.network.routes.fare) == list(sample_network().routes.fare)
    assert list(source.network.airports.penalty) == list(sample_network().airports.penalty)


def test_either_output_can_be_skipped(provider):
    assert list(run("samplenetwork", OUTPUT_ROUTES=TEMPORARY)) == ["OUTPUT_ROUTES"]
