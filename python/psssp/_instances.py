"""Graphs, demands and images, from arrays, sparse matrices or files."""

from __future__ import annotations

import ctypes as c
import operator
import os
from functools import cached_property
from typing import Any, Optional, Protocol, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInput
from ._library import Call, Handle, functions

FilePath = Union[str, "os.PathLike[str]"]
INT32_MAX = 2**31 - 1


class Sparse(Protocol):
    """A SciPy sparse matrix or array."""

    def tocoo(self) -> Any: ...


def small_integer(value: int, what: str) -> int:
    """ctypes would wrap a larger one around in silence."""
    if not 0 <= operator.index(value) <= INT32_MAX:
        raise BadInput(f"{what} must be from 0 to {INT32_MAX}, not {value}")
    return operator.index(value)


def indices(values: ArrayLike, what: str) -> NDArray[np.int32]:
    array = np.atleast_1d(values)
    if array.ndim != 1 or (array.size > 0 and array.dtype.kind not in "iu"):
        raise TypeError(f"{what} must be integers in one dimension")
    if array.size > 0 and (array.min() < 0 or array.max() >= INT32_MAX):
        raise BadInput(f"{what} must be vertices, counted from 0")
    return np.ascontiguousarray(array, dtype=np.int32)


def numbers(values: ArrayLike, what: str, length: Optional[int] = None) -> NDArray[Any]:
    """As int64 if they are integers, which keeps them exact, and otherwise as float64."""
    array = np.asarray(values)
    if array.dtype.kind not in "biuf" or np.ma.isMaskedArray(values):  # type: ignore
        raise TypeError(f"{what} must be real numbers, with none masked")
    if length is not None and array.shape != (length,):
        raise BadInput(f"{what} must have the shape ({length},), not {array.shape}")
    if array.dtype.kind == "u" and array.size > 0 and int(array.max()) >= 2**63:
        raise BadInput(f"{what} must be below 2**63, or be floats")
    return np.ascontiguousarray(array, dtype=np.float64 if array.dtype.kind == "f" else np.int64)


def existing(path: FilePath) -> bytes:
    """Raises the usual OSError for a file that is not there."""
    if path != "-":
        os.stat(path)
    return os.fsencode(path)


def _entries(matrix: Any) -> tuple[int, Any, Any, Any]:
    shape = np.shape(matrix)
    if len(shape) != 2 or shape[0] != shape[1]:
        raise BadInput(f"an adjacency matrix is square, not {shape}; "
                       "give edges as a tuple (tails, heads, weights)")
    if hasattr(matrix, "tocoo"):
        entries = matrix.tocoo()
        padded = matrix.format in ("bsr", "dia")  # their stored zeros are filling, not edges
        kept = entries.data != 0 if padded else slice(None)
        return shape[0], entries.row[kept], entries.col[kept], entries.data[kept]
    dense = numbers(matrix, "the matrix")
    tails, heads = np.nonzero((dense != 0) & (dense != np.inf))
    return shape[0], tails, heads, dense[tails, heads]


class Graph:
    """An undirected graph on vertices 0 to n - 1. Make one to solve on it many times.

    `data` is a SciPy sparse matrix, whose stored entries are the edges; a square array, in which
    0 and inf are not edges; or a tuple (tails, heads) or (tails, heads, weights). For a tuple, n
    defaults to the greatest vertex plus 1. Of parallel edges the lightest is kept.
    """

    def __init__(self, data: Union[Sparse, ArrayLike, tuple[ArrayLike, ...]],
                 n: Optional[int] = None) -> None:
        if not isinstance(data, tuple):
            size, *edges = _entries(data)
            n = size if n is None else n
        elif len(data) in (2, 3):
            edges = list(data)
        else:
            raise BadInput("edges are a tuple (tails, heads) or (tails, heads, weights)")
        tails, heads = indices(edges[0], "the tails"), indices(edges[1], "the heads")
        m = len(tails)
        if len(heads) != m:
            raise BadInput(f"there are {m} tails but {len(heads)} heads")
        weights = numbers(edges[2] if len(edges) > 2 else np.ones(m, np.int64), "the weights", m)
        if n is None:
            n = int(max(tails.max(initial=-1), heads.max(initial=-1))) + 1
        self._handle = Handle("graph")
        arrays = (small_integer(n, "n"), m, tails.ctypes, heads.ctypes, weights.ctypes)
        if weights.dtype.kind == "f":
            Call().run("graph_from_edges", *arrays, self._handle.out)
        else:
            Call().run("graph_from_integers", *arrays, 0, self._handle.out)

    @classmethod
    def _empty(cls) -> Graph:
        graph = cls.__new__(cls)
        graph._handle = Handle("graph")
        return graph

    @classmethod
    def read(cls, path: FilePath, *, format: Optional[str] = None, ignore_capacities: bool = False,
             threads: int = 0, max_vertices: int = 0, max_edges: int = 0, max_line_bytes: int = 0,
             max_inflated_bytes: int = 0) -> Graph:
        """Reads any format that the command line does. A limit of 0 is the default limit."""
        graph, call = cls._empty(), Call()
        options = call.read_options(
            format=None if format is None else format.encode(), ignore_capacities=ignore_capacities,
            threads=small_integer(threads, "threads"), max_vertices=max_vertices,
            max_edges=max_edges, max_line_bytes=max_line_bytes,
            max_inflated_bytes=max_inflated_bytes)
        call.run("graph_read", existing(path), options, graph._handle.out)
        return graph

    @property
    def n(self) -> int:
        return int(functions["graph_vertices"](self._handle))

    @property
    def m(self) -> int:
        """The edges left once self-loops are dropped and parallel edges merged."""
        return int(functions["graph_edges"](self._handle))

    @cached_property
    def edges(self) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float64]]:
        """Tails, heads and weights, with tail < head, in the order of every array over edges."""
        tails, heads = np.empty(self.m, np.int32), np.empty(self.m, np.int32)
        weights = np.empty(self.m)
        functions["graph_copy_edges"](self._handle, tails.ctypes, heads.ctypes, weights.ctypes)
        tails.flags.writeable = heads.flags.writeable = weights.flags.writeable = False
        return tails, heads, weights

    def name(self, vertex: int) -> str:
        """The vertex's id or name in the graph's file."""
        vertex = range(self.n)[vertex]
        text = c.create_string_buffer(
            functions["graph_vertex_name"](self._handle, vertex, None, 0) + 1)
        functions["graph_vertex_name"](self._handle, vertex, text, len(text))
        return text.value.decode()

    def index(self, name: Union[str, int]) -> int:
        """The vertex with this id or name in the graph's file."""
        vertex = c.c_int32()
        if functions["graph_find_vertex"](self._handle, str(name).encode(), c.byref(vertex), None):
            raise BadInput(f"the graph has no vertex {name!r}")
        return vertex.value

    def prepare(self, threads: int = 0) -> None:
        """Builds, once, what each sssp call would build. No other call may be using the graph."""
        Call().run("graph_prepare", self._handle, small_integer(threads, "threads"))

    def __repr__(self) -> str:
        return f"<psssp.Graph of {self.n} vertices and {self.m} edges>"


GraphLike = Union[Graph, FilePath, Sparse, ArrayLike, tuple[ArrayLike, ...]]


def as_graph(graph: GraphLike) -> Graph:
    if isinstance(graph, (str, os.PathLike)):
        return Graph.read(graph)
    return graph if isinstance(graph, Graph) else Graph(graph)


class Demands:
    """What each vertex of one graph receives, balanced in each component.

    `amounts` has an entry for each vertex, negative where it sends. With `sent`, the two are
    masses, and the vertex receives the difference. `normalize` scales both sides to 1.
    """

    def __init__(self, graph: Graph, amounts: ArrayLike, *, sent: Optional[ArrayLike] = None,
                 normalize: bool = False) -> None:
        self.graph = graph
        self._handle = Handle("demands")
        call = Call()
        rest = call.read_options(normalize=normalize), self._handle.out
        values = numbers(amounts, "the demands" if sent is None else "the masses", graph.n)
        if sent is not None:
            sides = numbers(sent, "the masses", graph.n).astype(float), values.astype(float)
            call.run("demands_from_masses", graph._handle, sides[0].ctypes, sides[1].ctypes, *rest)
        elif values.dtype.kind == "f":
            call.run("demands_from_array", graph._handle, values.ctypes, *rest)
        else:
            call.run("demands_from_integers", graph._handle, values.ctypes, 0, *rest)

    @classmethod
    def _empty(cls, graph: Graph) -> Demands:
        demands = cls.__new__(cls)
        demands.graph = graph
        demands._handle = Handle("demands")
        return demands

    @classmethod
    def read(cls, graph: Graph, path: Optional[FilePath] = None, *,
             normalize: bool = False) -> Demands:
        """Reads a demands file or, with no path, takes those of the graph's DIMACS min file."""
        demands, call = cls._empty(graph), Call()
        rest = call.read_options(normalize=normalize), demands._handle.out
        if path is None:
            call.run("demands_of_graph", graph._handle, *rest)
        else:
            call.run("demands_read", graph._handle, existing(path), *rest)
        return demands


def _image(source: Union[ArrayLike, FilePath]) -> Handle:
    image, call = Handle("image"), Call()
    if isinstance(source, (str, os.PathLike)):
        call.run("image_read", existing(source), call.read_options(), image.out)
        return image
    mass = numbers(source, "an image").astype(float)
    if mass.ndim != 2 or mass.size > INT32_MAX:
        raise BadInput(f"an image is a two-dimensional array, not one of the shape {mass.shape}")
    call.run("image_from_array", *mass.shape, mass.ctypes, image.out)
    return image


def grid(first: Union[ArrayLike, FilePath], second: Union[ArrayLike, FilePath], *,
         neighbours: int = 4, normalize: bool = False) -> tuple[Graph, Demands]:
    """The instance that moves one image to another. Pixel (r, c) is vertex r * columns + c."""
    graph, call = Graph._empty(), Call()
    demands = Demands._empty(graph)
    options = call.read_options(neighbours=small_integer(neighbours, "neighbours"),
                                normalize=normalize)
    call.run("image_instance", _image(first), _image(second), options, graph._handle.out,
             demands._handle.out)
    return graph, demands
