"""What the solvers return: arrays and bounds, and the certificate that they were copied from."""

import ctypes as c
import os
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._instances import FilePath, Graph
from ._library import Call, Handle, functions

# In the order of psssp_figure and psssp_array.
FIGURES = ("solve_seconds", "check_seconds", "lower", "upper", "gap", "iterations", "reached",
           "spanner_edges", "stretch", "dimensions", "distortion", "contraction_sampled", "kappa",
           "nonzeros", "rows")
ARRAYS = ("distances", "parents", "potential", "flows", "kept", "coordinates")
CERTIFICATE_OUTPUT = 0


class Certificate:
    """The exact integers behind an answer, which `check` and psssp-check judge."""

    def __init__(self, graph: Graph, handle: Handle) -> None:
        self.graph = graph
        self._handle = handle

    def write(self, path: FilePath) -> None:
        Call().run("answer_write", self._handle, self.graph._handle, CERTIFICATE_OUTPUT,
                   os.fsencode(path))

    def figure(self, name: str) -> Decimal:
        """A bound, such as "lower" or "upper", without the rounding of a float."""
        which = FIGURES.index(name) if name in FIGURES else -1
        length = functions["answer_figure_text"](self._handle, which, None, 0)
        if length == 0:
            raise KeyError(name)
        text = c.create_string_buffer(length + 1)
        functions["answer_figure_text"](self._handle, which, text, len(text))
        return Decimal(text.value.decode())


class Answer:
    """The base of all answers. Figures are rounded outward, so that bounds stay bounds."""

    def __init__(self, certificate: Certificate) -> None:
        self.certificate = certificate
        self.graph = certificate.graph
        self.solve_seconds = self._figure("solve_seconds")
        self.check_seconds = self._figure("check_seconds")

    def _figure(self, name: str) -> float:
        return float(functions["answer_figure"](self.certificate._handle, FIGURES.index(name)))

    def _array(self, name: str) -> NDArray[np.float64]:
        which = self.certificate._handle, ARRAYS.index(name)
        values = np.empty(functions["answer_length"](*which))
        Call().run("answer_doubles", *which, values.ctypes, len(values))
        return values

    def _matrix(self, values: NDArray[np.float64], kept: NDArray[np.bool_], sign: int) -> Any:
        from scipy.sparse import csr_matrix  # type: ignore

        tails, heads, _ = self.graph.edges
        places = np.append(tails[kept], heads[kept]), np.append(heads[kept], tails[kept])
        entries = np.append(values[kept], sign * values[kept])
        return csr_matrix((entries, places), shape=(self.graph.n, self.graph.n))

    def __repr__(self) -> str:
        figures = [f"{name}={value}" for name, value in vars(self).items()
                   if isinstance(value, (int, float)) and not name.endswith("_seconds")]
        return f"<psssp.{type(self).__name__} {', '.join(figures)}>"


class ShortestPaths(Answer):
    """Distances are inf, and parents -1, where no path leads. A source's parent is -1 too."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.distances = self._array("distances")
        self.parents = self._array("parents").astype(np.int32)
        self.potential = self._array("potential")
        self.reached = int(self._figure("reached"))
        self.gap = self._figure("gap")

    def path(self, target: int) -> list[int]:
        """The vertices from the nearest source to target; none if it is unreachable."""
        vertices = [range(self.graph.n)[target]]
        while self.parents[vertices[-1]] >= 0:
            vertices.append(int(self.parents[vertices[-1]]))
        return vertices[::-1] if self.distances[vertices[-1]] == 0 else []


class Flow(Answer):
    """lower <= the optimum <= upper. flows[e] runs from the tail of graph.edges to its head."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.flows = self._array("flows")
        self.potential = self._array("potential")
        self.lower = self._figure("lower")
        self.upper = self._figure("upper")
        self.gap = self._figure("gap")
        self.iterations = int(self._figure("iterations"))

    def matrix(self) -> Any:
        """A SciPy matrix with the flow from u to v at [u, v], and its negative at [v, u]."""
        return self._matrix(self.flows, self.flows != 0, -1)


class Spanner(Answer):
    """kept[e] tells whether edge e of graph.edges is in the spanner."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.kept = self._array("kept").astype(np.bool_)
        self.stretch = self._figure("stretch")

    def matrix(self) -> Any:
        """The spanner as a symmetric SciPy matrix."""
        return self._matrix(self.graph.edges[2], self.kept, 1)


class Embedding(Answer):
    """A row of coordinates for each vertex. If `sampled`, contraction was checked on some pairs."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.dimensions = int(self._figure("dimensions"))
        self.coordinates = self._array("coordinates").reshape(self.graph.n, self.dimensions)
        self.distortion = self._figure("distortion")
        self.sampled = self._figure("contraction_sampled") == 1
