"""Transport between two sets: of points in space, or with any matrix of costs.

The first set's members are the first vertices, and the second's follow. Further keywords, such as
threads and time_limit, are those of flow.
"""

from typing import Any, Optional

from ._answers import Flow
from ._arrays import doubles, is_instance, price_of, small_integer
from ._calls import Call, Handle
from ._demands import Demands
from ._errors import BadInput
from ._graph import INTERVALS, Graph
from ._notices import deliver
from ._solvers import flow

MASS_HEADINGS = ("mass", "weight", "value")


def _labels(values: Any, axis: int) -> Any:
    """Those that pandas has given to the rows or columns, or None."""
    labelled = is_instance(values, "pandas", "DataFrame") or is_instance(values, "pandas", "Series")
    return values.axes[axis] if labelled and axis < values.ndim else None


def _matched(values: Any, axis: int, wanted: Any, what: str, call: Call) -> Any:
    """The values in the order of the wanted labels, if both have labels and some are shared."""
    given = _labels(values, axis)
    if given is None or wanted is None or given.equals(wanted):
        return values
    if set(given).isdisjoint(wanted):
        call.lines.append(f"{what} share no label, and were matched by position")
        return values
    if set(given) != set(wanted) or not (given.is_unique and wanted.is_unique):
        raise BadInput(f"{what} have different or repeated labels; arrays are matched by position")
    return values.reindex(wanted, axis=axis)


def _masses(masses: Any, count: int, call: Call) -> Any:
    """None, or POT's empty list, is for equal shares of 1."""
    equal = masses is None or len(masses) == 0
    return None if equal else doubles(masses, "masses", count, call.lines).ctypes


def _points(coordinates: Any, masses: Any, call: Call) -> tuple[int, Handle]:
    places, points = doubles(coordinates, "the points", notices=call.lines), Handle("points")
    if places.ndim > 2:
        raise BadInput(f"points are the rows of a matrix, not of the shape {places.shape}")
    for heading in getattr(coordinates, "columns", ()):
        if str(heading).lower() in MASS_HEADINGS:
            call.lines.append(f"column {heading!r} is read as a coordinate; a and b take masses")
    masses = _matched(masses, 0, _labels(coordinates, 0), "the points and their masses", call)
    count, dimensions = (small_integer(size, "a size") for size in (*places.shape, 1)[:2])
    call.require("points_from_array", count, dimensions, places.ctypes,
                 _masses(masses, count, call), points.out)
    return count, points


def _solve(call: Call, maker: str, senders: int, *arguments: Any, normalize: bool = False,
           unbalanced: Optional[float] = None, strict: bool = False, **solving: Any) -> Flow:
    graph = Graph._empty()
    graph._senders, graph._unbalanced = senders, unbalanced is not None
    demands = Demands._empty(graph, call.lines)
    options = call.read_options(normalize=normalize, unbalanced=price_of(unbalanced))
    call.require(maker, *arguments, options, graph._handle.out, demands._handle.out)
    deliver([line for line in call.lines if INTERVALS not in line], strict)
    return flow(graph, demands, **solving)


def emd_points(x: Any, y: Any, a: Any = None, b: Any = None, *, eps: float = 0.01,
               **options: Any) -> Flow:
    """The Euclidean earth mover's distance from masses a at the rows of x to masses b at those of
    y. Masses default to equal shares of 1."""
    call = Call()
    y = _matched(y, 1, _labels(x, 1), "the columns of x and y", call)
    (senders, first), (_, second) = _points(x, a, call), _points(y, b, call)
    return _solve(call, "points_instance", senders, first, second, eps=eps, **options)


def transport(a: Any, b: Any, costs: Any, *, eps: float = 0, **options: Any) -> Flow:
    """The least cost of sending masses a to masses b, at costs[i, j] a unit, as POT's emd2."""
    call = Call()
    matrix = doubles(costs, "the costs", notices=call.lines)
    if matrix.ndim != 2:
        raise BadInput(f"the costs are a matrix, not of the shape {matrix.shape}")
    rows, columns = (small_integer(size, "a size") for size in matrix.shape)
    a = _matched(a, 0, _labels(costs, 0), "a and the rows of the costs", call)
    b = _matched(b, 0, _labels(costs, 1), "b and the columns of the costs", call)
    return _solve(call, "transport_instance", rows, rows, columns, _masses(a, rows, call),
                  _masses(b, columns, call), matrix.ctypes, eps=eps, **options)
