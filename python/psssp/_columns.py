"""A number for each vertex, from an array by position or from a dict or pandas by label."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import is_instance, numbers
from ._errors import BadInput
from ._graph import Graph
from ._labels import plain_list


def as_series(values: Any, what: str) -> Any:
    """A DataFrame has one column, or the vertices and then the numbers. Other forms pass."""
    if not is_instance(values, "pandas", "DataFrame"):
        return values
    if values.shape[1] not in (1, 2):
        raise BadInput(f"a table of {what} has one column, or the vertices and one more")
    return values.iloc[:, -1].set_axis(values.iloc[:, 0] if values.shape[1] == 2 else values.index)


def by_vertex(graph: Graph, values: Any, what: str, notices: list[str],
              absent: float = 0) -> NDArray[Any]:
    """A vertex that a dict or Series leaves out gets `absent`. If that is 0, repeats add up."""
    values = as_series(values, what)
    if isinstance(values, Mapping):
        names, entries = list(values), numbers(list(values.values()), what, len(values), notices)
    elif is_instance(values, "pandas", "Series"):
        names, entries = plain_list(values.index), numbers(values, what, notices=notices)
    else:
        if graph._labels is not None and not graph._labels.are_positions(graph._places):
            notices.append(f"{what} have no labels, and were read in the order of the graph's "
                           "labels; a dict or a Series is matched by label")
        return numbers(values, what, graph._places, notices)
    vertices = np.fromiter(map(graph.index, names), np.int64)
    if (vertices >= graph._places).any():
        raise BadInput(f"{what} cannot list the vertex that makes and destroys mass")
    for i in np.flatnonzero(np.isnan(entries))[:1]:
        raise BadInput(f"{what} have NaN for {names[i]!r}")
    column = np.full(graph._places, absent, entries.dtype if absent == 0 else float)
    column[vertices] = 0
    np.add.at(column, vertices, entries)
    repeats = np.flatnonzero(np.bincount(vertices) > 1)
    if len(repeats) > 0:
        again = f"{what} list the vertex {graph.name(repeats[0])!r} again"
        if absent != 0:
            raise BadInput(again)
        if column.dtype.kind == "i" and (abs(np.bincount(vertices, entries)) >= 2.0**62).any():
            raise BadInput(f"{again}, and repeated entries add up to 2**62 or more")
        notices.append(f"{again}; repeated entries add up")
    return column
