"""The solvers. Each releases the GIL while it runs.

They share these options. eps is the gap to reach, where 0 asks for the exact answer; method is
"auto" or "paper"; threads of 0 means the processors that are free; the same seed gives the same
answer at any thread count; and after time_limit seconds, `Stopped` carries the best answer so far.
Further keywords, such as directed, weight and strict, are those of Graph or Graph.read.
"""

import operator
from typing import Any, Literal, Optional, TypeVar

from ._answers import Answer, Cut, Embedding, Flow, ShortestPaths, Spanner
from ._arrays import small_integer
from ._calls import Call, Handle
from ._certificate import Certificate
from ._demands import Masses, as_demands
from ._errors import BadInput, Infeasible, Stopped
from ._graph import Graph, as_graph
from ._images import Image, grid
from ._notices import deliver

Method = Literal["auto", "paper"]
METHODS = ("auto", "paper")
BRIEF_EDGES = 2000  # below this, starting a thread is a large part of a solve
A = TypeVar("A", bound=Answer)


def valid_eps(eps: Optional[float]) -> Optional[float]:
    if eps is not None and not eps >= 0:
        raise BadInput(f"eps must be 0 or more, not {eps}")
    return eps


def solve_options(call: Call, *, threads: int, time_limit: Optional[float], method: Method = "auto",
                  seed: int = 1, eps: Optional[float] = None,
                  warm_start: Optional[int] = None) -> Any:
    if method not in METHODS:
        raise BadInput(f'method must be "auto" or "paper", not {method!r}')
    if time_limit is not None and not time_limit > 0:
        raise BadInput(f"time_limit must be above 0, or None, not {time_limit}")
    return call.solve_options(
        eps=valid_eps(eps), method=METHODS.index(method), threads=small_integer(threads, "threads"),
        seed=operator.index(seed), time_limit=time_limit, warm_start=warm_start)


def solve(kind: type[A], name: str, graph: Graph, *arguments: Any, method: Method = "auto",
          **solving: Any) -> A:
    """Calls psssp_<name>(graph, *arguments, options, &answer, error)."""
    call, handle = Call(graph._labels), Handle("answer")
    options = solve_options(call, method=method, **solving)
    brief = name in ("sssp", "flow") and method == "auto" and 0 < graph.m < BRIEF_EDGES
    problem = call.attempt(name, graph._handle, *arguments, options, handle.out, long=not brief)
    if problem is None:
        deliver(call.lines)
        return kind(Certificate(graph, handle))
    if isinstance(problem, (Stopped, Infeasible)) and handle.address is not None:
        problem.answer = (kind if isinstance(problem, Stopped) else Cut)(Certificate(graph, handle))
    raise problem


def sssp(graph: Any, source: Any, *, eps: float = 0, method: Method = "auto", threads: int = 0,
         seed: int = 1, time_limit: Optional[float] = None, **reading: Any) -> ShortestPaths:
    """Shortest paths from a vertex, or from the nearest of several."""
    made = as_graph(graph, **reading)
    sources = made._vertices(source, "the sources")
    return solve(ShortestPaths, "sssp", made, sources.ctypes, len(sources), eps=eps, method=method,
                 threads=threads, seed=seed, time_limit=time_limit)


def flow(graph: Any, demands: Any = None, *, masses: Optional[Masses] = None,
         normalize: bool = False, eps: float = 0.01, warm_start: Optional[Flow] = None,
         method: Method = "auto", threads: int = 0, seed: int = 1,
         time_limit: Optional[float] = None, strict: bool = False, **reading: Any) -> Flow:
    """Minimum transshipment, for demands that are positive where a vertex receives.

    With masses=(from, to) in their place, its cost is the Wasserstein-1 distance.
    """
    made = as_graph(graph, strict=strict, **reading)
    wanted = as_demands(made, demands, masses, normalize, strict)
    start = None if warm_start is None else warm_start.certificate._handle.address
    return solve(Flow, "flow", made, wanted._handle, eps=eps, warm_start=start, method=method,
                 threads=threads, seed=seed, time_limit=time_limit)


def emd(first: Image, second: Image, *, neighbours: int = 4, normalize: bool = False,
        metric: str = "grid", mask: Optional[Image] = None, spacing: Any = None,
        unbalanced: Optional[float] = None, eps: float = 0.01, warm_start: Optional[Flow] = None,
        method: Method = "auto", threads: int = 0, seed: int = 1,
        time_limit: Optional[float] = None, **reading: Any) -> Flow:
    """The earth mover's distance between two histograms of one to three dimensions.

    Mass moves along a grid of 4, 8, 16 or 32 neighbours, around the cells where `mask` is 0, or in
    straight lines with metric="euclidean". `spacing` is the size of a cell. With a price as
    `unbalanced`, mass may be made or destroyed anywhere.
    """
    graph, demands = grid(first, second, neighbours=neighbours, normalize=normalize, metric=metric,
                          mask=mask, spacing=spacing, unbalanced=unbalanced, **reading)
    return flow(graph, demands, eps=eps, warm_start=warm_start, method=method, threads=threads,
                seed=seed, time_limit=time_limit)


def spanner(graph: Any, k: int, *, method: Method = "auto", threads: int = 0, seed: int = 1,
            time_limit: Optional[float] = None, **reading: Any) -> Spanner:
    """A sparse subgraph that stretches no distance by more than k squared."""
    return solve(Spanner, "spanner", as_graph(graph, **reading), small_integer(k, "k"),
                 method=method, threads=threads, seed=seed, time_limit=time_limit)


def embed(graph: Any, *, method: Method = "auto", threads: int = 0, seed: int = 1,
          time_limit: Optional[float] = None, **reading: Any) -> Embedding:
    """Coordinates whose l1 distances approximate those of the graph."""
    return solve(Embedding, "embed", as_graph(graph, **reading), method=method, threads=threads,
                 seed=seed, time_limit=time_limit)
