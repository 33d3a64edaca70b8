"""NetworkX graphs of all four classes."""

from typing import Any

from .._labels import Labels
from .edges import Edges, Reading, weights_of


def from_networkx(network: Any, reading: Reading) -> Edges:
    tails, heads, attributes = tuple(zip(*network.edges(data=True))) or ((), (), ())
    edges = Edges.between(Labels(network), tails, heads, weights_of(attributes, reading))
    edges.directed = edges.arcs = network.is_directed()
    if reading.directed and not edges.directed:
        edges.add_reverses(edges.tails != edges.heads)
    edges.demands = {node: demand for node, demand in network.nodes(data="demand")
                     if demand is not None} or None
    return edges
