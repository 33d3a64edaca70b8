"""The caller's own names for the vertices, and results under those names."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import BadInput

_MENTION = re.compile(r"\b(?:vertex |source |edge \d+ - |arc \d+ -> |vertices \d+ and "
                      r"|(?:sources |set \{)(?:\d+, )*)\d+\b")


def plain_list(values: Any) -> list[Any]:
    """NumPy's and pandas' scalars become Python's."""
    return list(values.tolist() if hasattr(values, "tolist") else values)


class Labels:
    """A label for each vertex. Results by label are dicts."""

    def __init__(self, names: Iterable[Hashable]) -> None:
        self.names = tuple(names)

    @cached_property
    def _vertex(self) -> dict[Hashable, int]:
        return {name: vertex for vertex, name in enumerate(self.names)}

    def __contains__(self, name: object) -> bool:
        try:
            return name in self._vertex
        except TypeError:
            return False

    def index(self, name: Hashable) -> int:
        if name in self:
            return self._vertex[name]
        alike = [label for label in self.names if str(label).lower() == str(name).strip().lower()]
        hint = f", but it has {alike[0]!r}" if alike else ""
        raise BadInput(f"the graph has no vertex {name!r}{hint}")

    def source(self, name: Hashable) -> int:
        """The vertex that a source or a target stands for."""
        return self.index(name)

    def are_positions(self, count: int) -> bool:
        return self.names[:count] == tuple(range(count))

    def of(self, vertices: NDArray[Any]) -> list[Any]:
        """The labels of these vertices, and None for -1."""
        return [None if vertex < 0 else self.names[vertex] for vertex in vertices.tolist()]

    def in_text(self, message: str) -> str:
        """The library mentions vertices by number: "edge 0 - 1" becomes "edge 'a' - 'b'"."""
        def label(number: re.Match[str]) -> str:
            vertex = int(number[0])
            return repr(self.names[vertex] if vertex < len(self.names) else vertex)

        return _MENTION.sub(lambda mention: re.sub(r"\d+", label, mention[0]), message)

    def by_vertex(self, values: Any, name: str) -> Any:
        rows = getattr(values, "ndim", 1) > 1
        return dict(zip(self.names, values if rows else plain_list(values)))

    def by_edge(self, tails: NDArray[Any], heads: NDArray[Any], values: NDArray[Any],
                name: str) -> Any:
        return dict(zip(zip(self.of(tails), self.of(heads)), values.tolist()))

    @classmethod
    def of_ends(cls, tails: Sequence[Any], heads: Sequence[Any]) -> Labels:
        """Those of a list of edges: sorted if they can be, else in order of appearance."""
        names = list(dict.fromkeys(name for ends in zip(tails, heads) for name in ends))
        if any(name is None or name != name for name in names):
            raise BadInput("an edge lacks one of its ends")
        try:
            return cls(sorted(names))
        except TypeError:
            return cls(names)


class PandasLabels(Labels):
    """Results by label are Series, or a DataFrame where a vertex has several."""

    def by_vertex(self, values: Any, name: str) -> Any:
        import pandas  # type: ignore

        index = pandas.Index(list(self.names), tupleize_cols=False)
        if isinstance(values, list):
            return pandas.Series(values, index, dtype=object, name=name)
        if values.ndim > 1:
            return pandas.DataFrame(values, index)
        return pandas.Series(values, index, name=name)

    def by_edge(self, tails: NDArray[Any], heads: NDArray[Any], values: NDArray[Any],
                name: str) -> Any:
        import pandas

        index = pandas.MultiIndex.from_arrays([self.of(tails), self.of(heads)], names=["u", "v"])
        return pandas.Series(values, index, name=name)


class MatrixLabels(PandasLabels):
    """Those of a matrix's rows. If they are all texts, a row's number serves as a source too."""

    def source(self, name: Hashable) -> int:
        numbered = isinstance(name, (int, np.integer)) and name in range(len(self.names))
        if numbered and all(isinstance(label, str) and not label.isdigit() for label in self.names):
            return int(str(name))
        return self.index(name)
