import pytest

from support.runs import TEMPORARY, run


@pytest.fixture(scope="module")
def sample(provider):
    """The parameters that give the sample to a model."""
    layers = run("samplenetwork", OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY)
    return {"AIRPORTS": layers["OUTPUT_AIRPORTS"], "ROUTES": layers["OUTPUT_ROUTES"], "FARE_FIELD": "fare"}


@pytest.fixture(scope="module")
def source(sample):
    from wti_plugin.gis.reading import NetworkFields, read_network

    chosen = NetworkFields(fare="fare", value_fields={"PENALTY": "penalty"})
    return read_network(sample["AIRPORTS"], sample["ROUTES"], chosen)
