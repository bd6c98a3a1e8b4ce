"""Layers as the tables that `data` checks."""

from ...data.network_input import NetworkFields, NetworkInput
from .attributes import as_attributes, as_field
from .eligible import read_eligible
from .layers import LayerSource, read_network

__all__ = [
    "LayerSource",
    "NetworkFields",
    "NetworkInput",
    "as_attributes",
    "as_field",
    "read_eligible",
    "read_network",
]
