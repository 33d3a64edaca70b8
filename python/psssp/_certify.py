"""Judging another solver's distances or flows."""

from collections.abc import Mapping
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import NDArray

from ._answers import Flow, ShortestPaths
from ._arrays import indices, is_instance, numbers
from ._columns import by_vertex
from ._demands import Masses, as_demands
from ._errors import BadInput
from ._forms import Reading
from ._forms.frames import from_frame
from ._graph import Graph, as_graph
from ._labels import plain_list
from ._notices import deliver
from ._solvers import solve

FLOW_HEADINGS = ("flow", "amount", "mass", "quantity", "value")


def _keyed_rows(flows: Any) -> list[tuple[Any, ...]]:
    """From {(u, v): flow}, or as NetworkX has them: {u: {v: flow}}, and by key in a multigraph."""
    rows: list[tuple[Any, ...]] = []
    for key, value in flows.items():
        if isinstance(value, Mapping):
            rows += [(key, v, sum(amount.values()) if isinstance(amount, Mapping) else amount)
                     for v, amount in value.items()]
        else:
            rows.append((*key[:2], value) if isinstance(key, tuple) else (key, value))
    return rows


def _named_rows(flows: Any, notices: list[str]) -> Any:
    if is_instance(flows, "pandas", "DataFrame"):
        edges = from_frame(flows, Reading(headings=FLOW_HEADINGS, directed=True, notices=notices))
        ends = [side.tolist() if edges.labels is None else edges.labels.of(side)
                for side in (edges.tails, edges.heads)]
        return zip(*ends, numbers(edges.weights, "the flows"))
    return _keyed_rows(flows) if hasattr(flows, "items") else flows


def _listed(graph: Graph, flows: Any, notices: list[str]) -> tuple[Any, Any, Any]:
    """Senders, receivers and amounts. Arrays go by vertex number, and all else by label."""
    if hasattr(flows, "tocoo") or isinstance(flows, np.ndarray) and flows.ndim == 2:
        if flows.shape != (graph.n, graph.n):
            raise BadInput(f"a matrix of flows is {graph.n} x {graph.n}, not {flows.shape}")
        if isinstance(flows, np.ndarray):
            return (*np.nonzero(flows), np.asarray(flows)[np.nonzero(flows)])  # type: ignore
        entries = flows.tocoo()
        return entries.row, entries.col, entries.data
    rows = plain_list(_named_rows(flows, notices))
    if rows and not any(isinstance(row, (tuple, list)) for row in rows):
        return (*graph.edges[:2], numbers(flows, "the flows", graph.m))
    if not all(isinstance(row, (tuple, list)) and len(row) == 3 for row in rows):
        raise BadInput("flows are listed as (u, v, flow)")
    senders, receivers, amounts = tuple(zip(*rows)) or ((), (), ())
    return list(map(graph.index, senders)), list(map(graph.index, receivers)), amounts


def _lengths(graph: Graph, values: Any, what: str, notices: list[str]) -> NDArray[np.float64]:
    """The last vertex of an unbalanced graph is not listed."""
    listed = by_vertex(graph, values, what, notices, absent=np.inf)
    return np.concatenate([listed, np.full(graph.n - len(listed), np.inf)])


def certify(graph: Any, *, source: Any = None, distances: Any = None, demands: Any = None,
            masses: Optional[Masses] = None, flows: Any = None, potentials: Any = None,
            normalize: bool = False, eps: Optional[float] = None, threads: int = 0,
            time_limit: Optional[float] = None, strict: bool = False,
            **reading: Any) -> Union[ShortestPaths, Flow]:
    """Returns another solver's answer with a certificate, or raises Rejected where it is wrong.

    Give source and distances, or else flows with their demands or masses, and any potentials.
    The answer must be within eps of the truth, by default 1e-9.
    """
    of_flows = any(part is not None for part in (flows, potentials, demands, masses))
    if any((part is None) != of_flows for part in (source, distances)) or (
            of_flows and flows is None):
        raise BadInput("give source and distances, or else demands and flows")
    made = as_graph(graph, strict=strict, **reading)
    options: dict[str, Any] = {"eps": eps, "threads": threads, "time_limit": time_limit}
    notices: list[str] = []
    if not of_flows:
        sources = made._vertices(source, "the sources")
        lengths = _lengths(made, distances, "the distances", notices)
        deliver(notices, strict)
        return solve(ShortestPaths, "certify_distances", made, sources.ctypes, len(sources),
                     lengths.ctypes, **options)
    wanted = as_demands(made, demands, masses, normalize, strict)
    senders, receivers, amounts = _listed(made, flows, notices)
    columns = (indices(senders, "the senders"), indices(receivers, "the receivers"),
               numbers(amounts, "the flows", len(senders)).astype(float))
    dual = None if potentials is None else _lengths(made, potentials, "the potentials", notices)
    deliver(notices, strict)
    return solve(Flow, "certify_flow", made, wanted._handle, len(senders),
                 *(column.ctypes for column in columns), None if dual is None else dual.ctypes,
                 **options)
