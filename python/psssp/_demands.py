"""Demands: from numbers, from two distributions of mass, or from a file."""

from __future__ import annotations

import os
from typing import Any, NoReturn, Optional

from ._arrays import FilePath, doubles, existing
from ._calls import Call, Handle
from ._columns import as_series, by_vertex
from ._errors import BadInput
from ._graph import Graph, file_options
from ._notices import deliver

Masses = tuple[Any, Any]


class Demands:
    """What each vertex of one graph receives, balanced in each component.

    `amounts` is an array by vertex, or a dict or Series by label, negative where a vertex sends.
    With `sent`, the two are masses, and the vertex receives the difference. `normalize` scales
    both sides to 1.
    """

    def __init__(self, graph: Graph, amounts: Any, *, sent: Any = None, normalize: bool = False,
                 strict: bool = False) -> None:
        self.graph, self._handle = graph, Handle("demands")
        call = Call(graph._labels)
        self._notices = call.lines
        rest = call.read_options(normalize=normalize, strict=strict), self._handle.out
        if sent is not None:
            sides = [doubles(by_vertex(graph, side, "the masses", call.lines), "the masses")
                     for side in (sent, amounts)]
            call.require("demands_from_masses", graph._handle, *(s.ctypes for s in sides), *rest)
        else:
            values = by_vertex(graph, amounts, "the demands", call.lines)
            if str(getattr(as_series(amounts, "the demands"), "name", "")).lower() == "supply":
                call.lines.append("the amounts are headed 'supply', so a positive one sends")
                values = -values
            if values.dtype.kind == "f":
                call.require("demands_from_array", graph._handle, values.ctypes, *rest)
            else:
                call.require("demands_from_integers", graph._handle, values.ctypes, 0, *rest)
        deliver(call.lines, strict)

    @classmethod
    def _empty(cls, graph: Graph, notices: list[str]) -> Demands:
        demands = cls.__new__(cls)
        demands.graph, demands._handle, demands._notices = graph, Handle("demands"), notices
        return demands

    @classmethod
    def read(cls, graph: Graph, path: Optional[FilePath] = None, **options: Any) -> Demands:
        """Reads a demands file or, with no path, takes those of the graph's DIMACS min file.

        The keywords are normalize, header, strict and the limits of Graph.read.
        """
        if graph._labels is not None:
            raise BadInput("a file of demands serves a graph from a file, or one without labels")
        call = Call()
        demands = cls._empty(graph, call.lines)
        rest = file_options(call, **options), demands._handle.out
        if path is None:
            call.run("demands_of_graph", graph._handle, *rest)
        else:
            call.run("demands_read", graph._handle, existing(path), *rest)
        return demands

    def __reduce__(self) -> NoReturn:
        raise TypeError("Demands cannot be pickled; send the amounts that they were made from")


def as_demands(graph: Graph, demands: Any, masses: Optional[Masses], normalize: bool,
               strict: bool) -> Demands:
    """With neither demands nor masses, those that a NetworkX graph or a DIMACS file carries."""
    if masses is not None and demands is None:
        sent, received = masses
        return Demands(graph, received, sent=sent, normalize=normalize, strict=strict)
    demands = graph._demands if demands is None else demands
    if masses is None and (isinstance(demands, (str, os.PathLike))
                           or demands is None and graph._from_file):
        return Demands.read(graph, demands, normalize=normalize, strict=strict)
    if masses is not None or demands is None:
        raise BadInput("give either demands or masses")
    if not isinstance(demands, Demands):
        return Demands(graph, demands, normalize=normalize, strict=strict)
    if demands.graph is not graph or normalize:
        raise BadInput("a Demands object serves only its own Graph, and is normalized when made")
    if strict:
        deliver(demands._notices, strict=True)
    return demands
