"""Transport between two sets: of points in space, or with any matrix of costs.

The first set's members are the first vertices, and the second's follow. Further keywords, such as
threads and time_limit, are those of flow.
"""

from typing import Any, Optional

from ._answers import Flow
from ._arrays import doubles, price_of, small_integer
from ._calls import Call, Handle
from ._demands import Demands
from ._errors import BadInput
from ._graph import Graph
from ._solvers import flow


def _masses(masses: Any, count: int) -> Any:
    """None, or POT's empty list, is for equal shares of 1."""
    return None if masses is None or len(masses) == 0 else doubles(masses, "masses", count).ctypes


def _points(coordinates: Any, masses: Any) -> tuple[int, Handle]:
    places, points = doubles(coordinates, "the points"), Handle("points")
    if places.ndim > 2:
        raise BadInput(f"points are the rows of a matrix, not of the shape {places.shape}")
    count, dimensions = (small_integer(size, "a size") for size in (*places.shape, 1)[:2])
    Call().run("points_from_array", count, dimensions, places.ctypes, _masses(masses, count),
               points.out)
    return count, points


def _solve(maker: str, senders: int, *arguments: Any, normalize: bool = False,
           unbalanced: Optional[float] = None, strict: bool = False, **solving: Any) -> Flow:
    graph, call = Graph._empty(), Call()
    graph._senders, graph._unbalanced = senders, unbalanced is not None
    demands = Demands._empty(graph, call.lines)
    options = call.read_options(normalize=normalize, unbalanced=price_of(unbalanced), strict=strict)
    call.run(maker, *arguments, options, graph._handle.out, demands._handle.out)
    return flow(graph, demands, **solving)


def emd_points(x: Any, y: Any, a: Any = None, b: Any = None, *, eps: float = 0.01,
               **options: Any) -> Flow:
    """The Euclidean earth mover's distance from masses a at the rows of x to masses b at those of
    y. Masses default to equal shares of 1."""
    (senders, first), (_, second) = _points(x, a), _points(y, b)
    return _solve("points_instance", senders, first, second, eps=eps, **options)


def transport(a: Any, b: Any, costs: Any, *, eps: float = 0, **options: Any) -> Flow:
    """The least cost of sending masses a to masses b, at costs[i, j] a unit, as POT's emd2."""
    matrix = doubles(costs, "the costs")
    if matrix.ndim != 2:
        raise BadInput(f"the costs are a matrix, not of the shape {matrix.shape}")
    rows, columns = (small_integer(size, "a size") for size in matrix.shape)
    return _solve("transport_instance", rows, rows, columns, _masses(a, rows), _masses(b, columns),
                  matrix.ctypes, eps=eps, **options)
