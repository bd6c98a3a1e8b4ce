"""The one way in: every algorithm reads its layers through these names."""

from ...data.network_input import NetworkFields
from ...data.numbers import parse_number
from ...data.table import Table
from ...data.values import normalise_code, parse_boolean
from .attributes import as_attributes, as_field
from .features import Features, read_features, read_table
from .network import NetworkInput, read_located, read_network, read_places

__all__ = [
    "Features",
    "NetworkFields",
    "NetworkInput",
    "Table",
    "as_attributes",
    "as_field",
    "normalise_code",
    "parse_boolean",
    "parse_number",
    "read_features",
    "read_located",
    "read_network",
    "read_places",
    "read_table",
]
