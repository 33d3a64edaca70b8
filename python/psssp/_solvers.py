"""The solvers and the checker. Each releases the GIL while it runs.

The solvers share these options. eps is the gap to reach, where 0 asks for the exact answer;
method is "auto" or "paper"; threads of 0 means one for each processor; the same seed gives the same
answer at any thread count; and after time_limit seconds, `Stopped` carries the best answer so far.
"""

import operator
from typing import Any, Literal, Optional, TypeVar, Union

from numpy.typing import ArrayLike

from ._answers import Answer, Certificate, Embedding, Flow, ShortestPaths, Spanner
from ._errors import BadInput, Stopped
from ._instances import (Demands, FilePath, Graph, GraphLike, as_graph, existing, grid, indices,
                         small_integer)
from ._library import Call, Handle

Method = Literal["auto", "paper"]
METHODS = ("auto", "paper")
Masses = tuple[ArrayLike, ArrayLike]
A = TypeVar("A", bound=Answer)


def _gap(eps: Optional[float]) -> Optional[float]:
    if eps is not None and not eps >= 0:
        raise BadInput(f"eps must be 0 or more, not {eps}")
    return eps


def _solve(kind: type[A], name: str, graph: Graph, *arguments: Any, method: Method, threads: int,
           seed: int, time_limit: Optional[float], eps: Optional[float] = None,
           warm_start: Optional[int] = None) -> A:
    if method not in METHODS:
        raise BadInput(f'method must be "auto" or "paper", not {method!r}')
    if time_limit is not None and not time_limit > 0:
        raise BadInput(f"time_limit must be above 0, or None, not {time_limit}")
    call, handle = Call(), Handle("answer")
    options = call.solve_options(
        eps=_gap(eps), method=METHODS.index(method), threads=small_integer(threads, "threads"),
        seed=operator.index(seed), time_limit=time_limit, warm_start=warm_start)
    problem = call.attempt(name, graph._handle, *arguments, options, handle.out)
    call.warn()
    if problem is None:
        return kind(Certificate(graph, handle))
    if isinstance(problem, Stopped) and handle.address is not None:
        problem.answer = kind(Certificate(graph, handle))
    raise problem


def _demands(graph: Graph, demands: Union[Demands, ArrayLike, None], masses: Optional[Masses],
             normalize: bool) -> Demands:
    if masses is not None and demands is None:
        sent, received = masses
        return Demands(graph, received, sent=sent, normalize=normalize)
    if masses is not None or demands is None:
        raise BadInput("give either demands or masses")
    if not isinstance(demands, Demands):
        return Demands(graph, demands, normalize=normalize)
    if demands.graph is not graph or normalize:
        raise BadInput("a Demands object serves only its own Graph, and is normalized when made")
    return demands


def sssp(graph: GraphLike, source: ArrayLike, *, eps: float = 0, method: Method = "auto",
         threads: int = 0, seed: int = 1, time_limit: Optional[float] = None) -> ShortestPaths:
    """Shortest paths from a vertex, or from the nearest of several."""
    sources = indices(source, "the sources")
    return _solve(ShortestPaths, "sssp", as_graph(graph), sources.ctypes, len(sources), eps=eps,
                  method=method, threads=threads, seed=seed, time_limit=time_limit)


def flow(graph: GraphLike, demands: Union[Demands, ArrayLike, None] = None, *,
         masses: Optional[Masses] = None, normalize: bool = False, eps: float = 0.01,
         warm_start: Optional[Flow] = None, method: Method = "auto", threads: int = 0,
         seed: int = 1, time_limit: Optional[float] = None) -> Flow:
    """Minimum transshipment, for demands that are positive where a vertex receives.

    With masses=(from, to) in their place, its cost is the Wasserstein-1 distance.
    """
    graph = as_graph(graph)
    wanted = _demands(graph, demands, masses, normalize)
    start = None if warm_start is None else warm_start.certificate._handle.address
    return _solve(Flow, "flow", graph, wanted._handle, eps=eps, warm_start=start, method=method,
                  threads=threads, seed=seed, time_limit=time_limit)


def emd(first: Union[ArrayLike, FilePath], second: Union[ArrayLike, FilePath], *,
        neighbours: int = 4, normalize: bool = False, eps: float = 0.01,
        warm_start: Optional[Flow] = None, method: Method = "auto", threads: int = 0, seed: int = 1,
        time_limit: Optional[float] = None) -> Flow:
    """The earth mover's distance between two images, on a grid of 4, 8 or 16 neighbours."""
    graph, demands = grid(first, second, neighbours=neighbours, normalize=normalize)
    return flow(graph, demands, eps=eps, warm_start=warm_start, method=method, threads=threads,
                seed=seed, time_limit=time_limit)


def spanner(graph: GraphLike, k: int, *, method: Method = "auto", threads: int = 0, seed: int = 1,
            time_limit: Optional[float] = None) -> Spanner:
    """A sparse subgraph that stretches no distance by more than k squared."""
    return _solve(Spanner, "spanner", as_graph(graph), small_integer(k, "k"), method=method,
                  threads=threads, seed=seed, time_limit=time_limit)


def embed(graph: GraphLike, *, method: Method = "auto", threads: int = 0, seed: int = 1,
          time_limit: Optional[float] = None) -> Embedding:
    """Coordinates whose l1 distances approximate those of the graph."""
    return _solve(Embedding, "embed", as_graph(graph), method=method, threads=threads, seed=seed,
                  time_limit=time_limit)


def check(graph: GraphLike, certificate: Union[Answer, Certificate, FilePath],
          demands: Union[Demands, ArrayLike, None] = None, *, masses: Optional[Masses] = None,
          normalize: bool = False, source: Optional[ArrayLike] = None, eps: Optional[float] = None,
          threads: int = 0) -> str:
    """Returns the claim that the verified checker accepted, or raises Rejected.

    A flow needs its demands or masses. With source or eps, the certificate must have exactly those
    sources, or at most that gap.
    """
    graph = as_graph(graph)
    if isinstance(certificate, Answer):
        certificate = certificate.certificate
    if isinstance(certificate, Certificate):
        handle = certificate._handle
    else:
        handle = Handle("answer")
        Call().run("answer_read", existing(certificate), graph._handle, handle.out)
    given = demands is not None or masses is not None
    wanted = _demands(graph, demands, masses, normalize) if given else None
    sources = None if source is None else indices(source, "the sources")
    call = Call()
    options = call.check_options(
        demands=None if wanted is None else wanted._handle.address,
        sources=None if sources is None else sources.ctypes.data,
        source_count=None if sources is None else len(sources), eps=_gap(eps),
        threads=small_integer(threads, "threads"))
    problem = call.attempt("check", graph._handle, handle, options)
    if problem is not None:
        raise problem
    return "\n".join(call.lines)
