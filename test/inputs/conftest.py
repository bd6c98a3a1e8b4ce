import pytest

from wti_plugin.data import openflights, vrs
from wti_plugin.data.traffic import opentraveldata


@pytest.fixture(autouse=True)
def no_publishers(monkeypatch):
    """A test that forgets its files fails, rather than downloading from the publishers."""
    monkeypatch.setattr(openflights, "DOWNLOAD_FOLDER", "no address")
    monkeypatch.setattr(vrs, "DOWNLOAD", "no address")
    monkeypatch.setattr(opentraveldata, "DOWNLOAD", "no address")
