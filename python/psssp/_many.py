"""Many problems on one graph: the curvature of each edge, and a table of distances."""

import os
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np

from ._arrays import FilePath, unrounded
from ._calls import Call
from ._errors import BadInput, Stopped
from ._graph import Graph, as_graph
from ._notices import deliver
from ._solvers import solve_options


@dataclass
class Bounds:
    """Certified bounds on many values. Those that a stopped run did not reach are NaN."""

    lower: Any
    upper: Any


def folder_for(certificates: Optional[FilePath]) -> Optional[bytes]:
    if certificates is None:
        return None
    os.makedirs(certificates, exist_ok=True)
    return os.fsencode(certificates)


def concluded(values: Any, problem: Optional[Exception], notices: list[str]) -> Any:
    """A run that was stopped carries what it found."""
    if isinstance(problem, Stopped):
        problem.answer = values
    if problem is not None:
        raise problem
    deliver(notices)
    return values


def _by_edge(graph: Graph, values: Any, name: str) -> Any:
    labels = graph._labels
    return values if labels is None else labels.by_edge(*graph.edges[:2], values, name)


def curvature(graph: Any, alpha: float = 0.5, *, certificates: Optional[FilePath] = None,
              threads: int = 0, time_limit: Optional[float] = None, **reading: Any) -> Any:
    """Bounds on the Ollivier-Ricci curvature of each edge, in the order of graph.edges or by label.

    The walk stays where it is with probability alpha, and else picks a neighbour uniformly.
    """
    made = as_graph(graph, **reading)
    call, (lower, upper) = Call(made._labels), np.full((2, made.m), np.nan)
    problem = call.attempt("curvature", made._handle, alpha, folder_for(certificates),
                           solve_options(call, threads=threads, time_limit=time_limit),
                           lower.ctypes, upper.ctypes, long=True)
    bounds = Bounds(_by_edge(made, lower, "lower"), _by_edge(made, upper, "upper"))
    return concluded(bounds, problem, call.lines)


def distances(graph: Any, sources: Any, targets: Any = None, limit: Optional[float] = None, *,
              certificates: Optional[FilePath] = None, threads: int = 0,
              time_limit: Optional[float] = None, **reading: Any) -> Any:
    """An array with a row for each source, and a column for each target or for every vertex.

    A distance past the limit is inf.
    """
    if limit is not None and not limit >= 0:
        raise BadInput(f"limit must be 0 or more, or None, not {limit}")
    reach = -1 if limit is None else unrounded(limit, "limit").item()
    made = as_graph(graph, **reading)
    starts = made._vertices(sources, "the sources")
    ends = None if targets is None else made._vertices(targets, "the targets")
    call, table = Call(made._labels), np.empty((len(starts), made.n if ends is None else len(ends)))
    problem = call.attempt(
        "distances", made._handle, starts.ctypes, len(starts),
        None if ends is None else ends.ctypes, table.shape[1], reach,
        folder_for(certificates), solve_options(call, threads=threads, time_limit=time_limit),
        table.ctypes, long=True)
    return concluded(table, problem, call.lines)
