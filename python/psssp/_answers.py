"""What the solvers return: results and bounds, and the certificate that they were copied from.

Results are arrays, or go by label if the graph has labels.
"""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._calls import Call, Handle
from ._certificate import FIGURES, PLAN_KIND, Certificate
from ._library import functions

# In the order of psssp_array, with the type of the entries.
ARRAYS: dict[str, Any] = {"distances": float, "parents": np.int32, "potential": float,
                          "flows": float, "kept": bool, "coordinates": float, "cut": bool}


class Answer:
    """The base of all answers. Figures are rounded outward, so that bounds stay bounds.

    One that came from another solver also has `rounding`: the most that an entry was moved.
    """

    def __init__(self, certificate: Certificate) -> None:
        self.certificate = certificate
        self.graph = certificate.graph
        self.solve_seconds = self._figure("solve_seconds")
        self.check_seconds = self._figure("check_seconds")
        if (rounding := self._figure("rounding")) >= 0:
            self.rounding = rounding

    def _figure(self, name: str) -> float:
        return float(functions["answer_figure"](self.certificate._handle, FIGURES.index(name)))

    def array(self, name: str) -> NDArray[Any]:
        """A result such as "distances" by vertex number, or "flows" in the order of graph.edges."""
        which = self.certificate._handle, list(ARRAYS).index(name) if name in ARRAYS else -1
        length = functions["answer_length"](*which)
        if length < 0:
            raise KeyError(name)
        values = np.empty(length)
        Call().run("answer_doubles", *which, values.ctypes, length)
        return values.astype(ARRAYS[name], copy=False)

    def _by_vertex(self, name: str, *shape: int) -> Any:
        values, labels = self.array(name).reshape(self.graph.n, *shape), self.graph._labels
        return values if labels is None else labels.by_vertex(values, name)

    def _named(self, vertices: NDArray[Any]) -> list[Any]:
        labels = self.graph._labels
        return list(vertices.tolist()) if labels is None else labels.of(vertices)

    def _matrix(self, values: NDArray[np.float64], kept: NDArray[np.bool_], sign: int) -> Any:
        from scipy.sparse import csr_matrix  # type: ignore

        tails, heads, _ = self.graph.edges
        matrix = values[kept], (tails[kept], heads[kept])
        if not self.graph.directed:
            places = np.append(tails[kept], heads[kept]), np.append(heads[kept], tails[kept])
            matrix = np.append(values[kept], sign * values[kept]), places
        return csr_matrix(matrix, shape=(self.graph.n, self.graph.n))

    def __repr__(self) -> str:
        figures = [f"{name}={value}" for name, value in vars(self).items()
                   if isinstance(value, (int, float)) and not name.endswith("_seconds")]
        return f"<psssp.{type(self).__name__} {', '.join(figures)}>"


class ShortestPaths(Answer):
    """Distances are inf where no path leads. There and at a source, a parent is -1, or None by
    label."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        labels = self.graph._labels
        self.distances = self._by_vertex("distances")
        self._parents = self.array("parents")
        self.parents = (self._parents if labels is None
                        else labels.by_vertex(labels.of(self._parents), "parents"))
        self.potential = self._by_vertex("potential")
        self.reached = int(self._figure("reached"))
        self.gap = self._figure("gap")

    def path(self, target: Any) -> list[Any]:
        """The vertices from the nearest source to target; none if it is unreachable."""
        labels = self.graph._labels
        if labels is not None:
            vertices = [labels.source(target)]
        else:
            vertices = [self.graph.index(target) if isinstance(target, str)
                        else range(self.graph.n)[target]]
        while self._parents[vertices[-1]] >= 0:
            vertices.append(int(self._parents[vertices[-1]]))
        path = self._named(np.array(vertices[::-1]))
        return path if self.distances[path[0]] == 0 else []


class Flow(Answer):
    """lower <= the optimum <= upper, to within demand_error for the demands as they were given.

    flows[e] runs from the tail of graph.edges to its head. By label, flows[u, v] is positive, and
    an edge that carries nothing is left out. Along straight lines there are no edges, and flows is
    None: see plan().
    """

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.lower = self._figure("lower")
        self.upper = self._figure("upper")
        self.gap = self._figure("gap")
        self.demand_error = self._figure("demand_error")
        self.iterations = int(self._figure("iterations"))

    @cached_property
    def potential(self) -> Any:
        return self._by_vertex("potential")

    @cached_property
    def flows(self) -> Any:
        if self.certificate._kind == PLAN_KIND:
            return None
        flows, labels = self.array("flows"), self.graph._labels
        if labels is None:
            return flows
        tails, heads, _ = self.graph.edges
        senders, receivers = np.where(flows > 0, (tails, heads), (heads, tails))[:, flows != 0]
        return labels.by_edge(senders, receivers, np.abs(flows[flows != 0]), "flow")

    def matrix(self) -> Any:
        """A SciPy matrix with the flow from u to v at [u, v] and, if the graph is undirected, its
        negative at [v, u]."""
        flows = self.array("flows")
        return self._matrix(flows, flows != 0, -1)

    def plan(self) -> Any:
        """A SciPy matrix of who sends how much to whom. Mass that stays, or that is made or
        destroyed, is left out. Between two sets, the rows are the first and the columns the second.
        """
        from scipy.sparse import csr_matrix

        plan = Handle("plan")
        Call().run("answer_plan", self.certificate._handle, self.graph._handle, plan.out)
        amounts = np.empty(functions["plan_length"](plan))
        senders, receivers = np.empty((2, len(amounts)), np.int32)
        functions["plan_copy"](plan, senders.ctypes, receivers.ctypes, amounts.ctypes)
        whole = csr_matrix((amounts, (senders, receivers)), shape=(self.graph.n, self.graph.n))
        split, places = self.graph._senders, self.graph._places
        return whole[:places, :places] if split is None else whole[:split, split:places]


class Cut(Answer):
    """Vertices that demand more than they supply, and that no arc enters."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.vertices = self._named(np.flatnonzero(self.array("cut")))


class Spanner(Answer):
    """kept[e] tells whether edge e of graph.edges is in the spanner. By label, it is kept[u, v]."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        kept, labels = self.array("kept"), self.graph._labels
        self.kept = kept if labels is None else labels.by_edge(*self.graph.edges[:2], kept, "kept")
        self.stretch = self._figure("stretch")

    def matrix(self) -> Any:
        """The spanner as a symmetric SciPy matrix."""
        return self._matrix(self.graph.edges[2], self.array("kept"), 1)


class Embedding(Answer):
    """A row of coordinates for each vertex. If `sampled`, contraction was checked on some pairs."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.dimensions = int(self._figure("dimensions"))
        self.coordinates = self._by_vertex("coordinates", self.dimensions)
        self.distortion = self._figure("distortion")
        self.sampled = self._figure("contraction_sampled") == 1
