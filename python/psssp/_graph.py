"""Graphs: built from any form or read from a file, and addressed by number or by label."""

from __future__ import annotations

import ctypes as c
import os
from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import NDArray

from ._arrays import FilePath, existing, indices, numbers, price_of, small_integer
from ._calls import Call, Handle
from ._errors import BadInput
from ._forms import Edges, Reading, edges_of
from ._forms.listings import from_rows
from ._labels import Labels, plain_list
from ._library import functions
from ._notices import deliver

# Most floats have more digits than a unit holds. That is no news, and an answer's gap covers it.
INTERVALS = "held as intervals"

Header = Union[bool, str, None]
_HEADERS: dict[Header, int] = {None: 0, True: 1, "yes": 1, False: 2, "no": 2}


def file_options(call: Call, *, format: Optional[str] = None, weight: Any = ...,
                 header: Header = None, directed: Optional[bool] = None, strict: bool = False,
                 ignore_capacities: bool = False, normalize: bool = False, threads: int = 0,
                 unbalanced: Optional[float] = None, max_vertices: int = 0, max_edges: int = 0,
                 max_line_bytes: int = 0, max_inflated_bytes: int = 0) -> Any:
    """The library's options for reading a file. Each keyword is the flag of that name."""
    if header not in _HEADERS:
        raise BadInput(f"header must be True, False or None, not {header!r}")
    return call.read_options(
        format=None if format is None else format.encode(),
        weight=None if weight is ... else b"none" if weight is None else str(weight).encode(),
        header=_HEADERS[header], directed=bool(directed), strict=strict,
        ignore_capacities=ignore_capacities, normalize=normalize,
        threads=small_integer(threads, "threads"), max_vertices=max_vertices, max_edges=max_edges,
        max_line_bytes=max_line_bytes, max_inflated_bytes=max_inflated_bytes,
        unbalanced=price_of(unbalanced))


def _weights(edges: Edges, m: int, notices: list[str]) -> NDArray[Any]:
    """The library would name a bad weight by its position, which labelled edges do not have."""
    if edges.weights is None:
        return np.ones(m, np.int64)
    weights = numbers(edges.weights, "the weights", m, notices)
    if edges.labels is not None:
        for e in np.flatnonzero(~np.isfinite(weights) | (weights < 0))[:1]:
            u, v = edges.labels.of(np.array([edges.tails[e], edges.heads[e]]))
            raise BadInput(f"the edge from {u!r} to {v!r} has the weight {weights[e]}; weights "
                           "must be finite, and not negative")
    return weights


class Graph:
    """A graph on vertices 0 to n - 1, which may have labels. Make one to solve on it many times.

    `data` is a sparse or dense adjacency matrix, a tuple (tails, heads) or (tails, heads, weights),
    a list of tuples (u, v, weight), a dict, a DataFrame or a NetworkX graph. Without labels, n
    defaults to the greatest vertex plus 1. Of parallel edges the lightest is kept.

    `weight` names the column or the attribute of the weights, and None makes each 1. `directed`
    makes each edge an arc, as a NetworkX DiGraph does. `strict` refuses what would be a Notice.
    With a price as `unbalanced`, one more vertex makes or destroys mass for any other.
    """

    _labels: Optional[Labels] = None
    _demands: Optional[dict[Any, Any]] = None  # those of a NetworkX graph's nodes
    _from_file = False
    _notices: list[str]
    _unbalanced = False
    _senders: Optional[int] = None  # if the senders come first, and then the receivers

    def __init__(self, data: Any, n: Optional[int] = None, *, weight: Any = ...,
                 directed: Optional[bool] = None, strict: bool = False,
                 unbalanced: Optional[float] = None) -> None:
        reading = Reading(weight, directed, unbalanced)
        self._build(edges_of(data, reading), n, reading, strict)

    @classmethod
    def from_edges(cls, rows: Iterable[Any], n: Optional[int] = None, *, weight: Any = ...,
                   directed: bool = False, strict: bool = False,
                   unbalanced: Optional[float] = None) -> Graph:
        """Each row is an edge (u, v) or (u, v, weight), even where the rows make a square."""
        graph, reading = cls._empty(), Reading(weight, directed, unbalanced)
        graph._build(from_rows(rows, reading), n, reading, strict)
        return graph

    @classmethod
    def read(cls, path: FilePath, **options: Any) -> Graph:
        """Reads any format that the command line does, with its flags as keywords: format, weight,
        header, directed, strict, unbalanced, ignore_capacities, threads and the limits."""
        graph, call = cls._empty(), Call()
        call.run("graph_read", existing(path), file_options(call, **options), graph._handle.out)
        graph._notices, graph._unbalanced = call.lines, options.get("unbalanced") is not None
        graph._from_file = True
        return graph

    @classmethod
    def _empty(cls) -> Graph:
        graph = cls.__new__(cls)
        graph._handle = Handle("graph")
        graph._notices = []
        return graph

    def _build(self, edges: Edges, n: Optional[int], reading: Reading, strict: bool) -> None:
        tails, heads = indices(edges.tails, "the tails"), indices(edges.heads, "the heads")
        if len(heads) != len(tails):
            raise BadInput(f"there are {len(tails)} tails but {len(heads)} heads")
        if edges.labels is not None and n not in (None, edges.n):
            raise BadInput(f"n is {n}, but the graph has {edges.n} labels")
        n = edges.n if n is None else n
        if n is None:
            n = int(max(tails.max(initial=-1), heads.max(initial=-1))) + 1
        if reading.weight is None:
            edges.weights = None
        weights = _weights(edges, len(tails), reading.notices)
        self._handle, self._labels, self._demands = Handle("graph"), edges.labels, edges.demands
        call = Call(edges.labels)
        directed = edges.directed if reading.directed is None else reading.directed
        arrays = small_integer(n, "n"), len(tails), tails.ctypes, heads.ctypes, weights.ctypes
        options = call.read_options(directed=directed, unbalanced=price_of(reading.unbalanced))
        rest = options, self._handle.out
        if weights.dtype.kind == "f":
            call.require("graph_build", *arrays, *rest)
        else:
            call.require("graph_build_integers", *arrays, 0, *rest)
        self._notices = reading.notices + [line for line in call.lines if INTERVALS not in line]
        self._unbalanced = reading.unbalanced is not None
        if self._unbalanced and edges.labels is not None:
            self._labels = type(edges.labels)([*edges.labels.names, self._text_name(n)])
        one_way = 2 * (self.m - n * self._unbalanced) - np.count_nonzero(tails != heads)
        said = any("directed=True" in notice for notice in self._notices)
        if edges.arcs and not directed and one_way > 0 and not said:
            self._notices.append(f"one-way entries, read as undirected edges: {one_way}; "
                                 "directed=True keeps their direction")
        deliver(self._notices, strict)

    @property
    def n(self) -> int:
        return int(functions["graph_vertices"](self._handle))

    @property
    def _places(self) -> int:
        """The vertices that the caller's arrays list."""
        return self.n - self._unbalanced

    @property
    def m(self) -> int:
        """The edges left once self-loops are dropped and parallel edges merged."""
        return int(functions["graph_edges"](self._handle))

    @property
    def directed(self) -> bool:
        return bool(functions["graph_directed"](self._handle))

    @property
    def labels(self) -> Optional[tuple[Hashable, ...]]:
        """The label of each vertex, or None if vertices go by their numbers."""
        return None if self._labels is None else self._labels.names

    @cached_property
    def edges(self) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float64]]:
        """Tails, heads and weights, in the order of every array over edges."""
        tails, heads = np.empty(self.m, np.int32), np.empty(self.m, np.int32)
        weights = np.empty(self.m)
        functions["graph_copy_edges"](self._handle, tails.ctypes, heads.ctypes, weights.ctypes)
        tails.flags.writeable = heads.flags.writeable = weights.flags.writeable = False
        return tails, heads, weights

    def name(self, vertex: int) -> Any:
        """The vertex's label, or the text of its id or name in the graph's file."""
        vertex = range(self.n)[vertex]
        return self._text_name(vertex) if self._labels is None else self._labels.names[vertex]

    def _text_name(self, vertex: int) -> str:
        text = c.create_string_buffer(
            functions["graph_vertex_name"](self._handle, vertex, None, 0) + 1)
        functions["graph_vertex_name"](self._handle, vertex, text, len(text))
        return text.value.decode()

    def index(self, name: Hashable) -> int:
        """The vertex with this label, or with this id or name in the graph's file."""
        if self._labels is not None:
            return self._labels.index(name)
        vertex = c.c_int32()
        if functions["graph_find_vertex"](self._handle, str(name).encode(), c.byref(vertex), None):
            raise BadInput(f"the graph has no vertex {name!r}")
        return vertex.value

    def _has(self, name: Hashable) -> bool:
        try:
            return self.index(name) >= 0
        except BadInput:
            return False

    def _vertices(self, given: Any, what: str) -> NDArray[np.int32]:
        """One vertex or several: by label if the graph has labels, else by number or by text."""
        labels = self._labels
        single = isinstance(given, str) or not isinstance(given, Iterable) or (
            labels is not None and given in labels) or getattr(given, "ndim", 1) == 0
        names = [given.item() if isinstance(given, np.ndarray) else given] if single else given
        if labels is not None:
            return indices([labels.source(name) for name in plain_list(names)], what)
        return indices([self.index(name) if isinstance(name, str) else name
                        for name in plain_list(names)], what)

    def prepare(self, threads: int = 0) -> None:
        """Builds, once, what each sssp call would build. No other call may be using the graph."""
        Call().run("graph_prepare", self._handle, small_integer(threads, "threads"))

    def __getstate__(self) -> dict[str, Any]:
        packed = c.create_string_buffer(functions["graph_pack"](self._handle, None, 0))
        functions["graph_pack"](self._handle, packed, len(packed))
        kept = {name: value for name, value in vars(self).items() if name != "edges"}
        return {**kept, "_handle": packed.raw}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _handle=Handle("graph"))
        Call().run("graph_unpack", state["_handle"], len(state["_handle"]), self._handle.out)

    def __repr__(self) -> str:
        links = "arcs" if self.directed else "edges"
        return f"<psssp.Graph of {self.n} vertices and {self.m} {links}>"


def as_graph(graph: Any, **reading: Any) -> Graph:
    """A Graph is already read, so the keywords can only be held against it."""
    if isinstance(graph, (str, os.PathLike)):
        return Graph.read(graph, **reading)
    if not isinstance(graph, Graph):
        return Graph(graph, **reading)
    if reading.pop("strict", False):
        deliver(graph._notices, strict=True)
    if reading.get("directed") in (None, graph.directed):
        reading.pop("directed", None)
    for keyword in reading:
        raise TypeError(f"{keyword}= does not apply to a Graph that is already made")
    return graph
