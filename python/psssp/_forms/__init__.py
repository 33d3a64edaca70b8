"""The forms in which a graph may come. Each becomes one list of edges."""

from collections.abc import Mapping
from typing import Any

from .._arrays import is_instance
from .edges import Edges, Reading
from .frames import from_frame
from .listings import from_mapping, from_sequence
from .networks import from_networkx

__all__ = ["Edges", "Reading", "edges_of"]


def edges_of(data: Any, reading: Reading) -> Edges:
    if is_instance(data, "networkx", "Graph"):
        return from_networkx(data, reading)
    if is_instance(data, "pandas", "DataFrame"):
        return from_frame(data, reading)
    by_key = isinstance(data, Mapping) or is_instance(data, "pandas", "Series")
    if by_key and not hasattr(data, "tocoo"):
        return from_mapping(data, reading)
    return from_sequence(data, reading)
