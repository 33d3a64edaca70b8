"""The list of edges that every form becomes, and what the caller said about reading it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Optional

import numpy as np

from .._errors import BadInput
from .._labels import Labels

WEIGHT_HEADINGS = ("weight", "cost", "length", "distance", "dist", "len", "w", "value")


@dataclass
class Reading:
    """weight names a column or an attribute. None gives each edge 1, and ... looks for one."""

    weight: Any = ...
    directed: Optional[bool] = None
    unbalanced: Optional[float] = None
    headings: tuple[str, ...] = WEIGHT_HEADINGS
    notices: list[str] = field(default_factory=list)

    def refuse_weight(self) -> None:
        """For a form that has no columns or attributes to choose from."""
        if self.weight is not ... and self.weight is not None:
            raise BadInput(f"weight={self.weight!r} names a column or an attribute of the edges, "
                           "but these have none")

    def note_capacities(self, attributes: Any) -> None:
        if "capacity" in attributes and self.weight != "capacity":
            self.notices.append("the capacities were ignored: any edge may carry any amount")


@dataclass
class Edges:
    """tails and heads are vertices. With weights None, each is 1."""

    tails: Any
    heads: Any
    weights: Any = None
    n: Optional[int] = None
    labels: Optional[Labels] = None
    directed: bool = False  # the form itself says so
    arcs: bool = False  # the form lists a two-way edge twice, so a lone entry is one-way
    demands: Optional[dict[Any, Any]] = None

    @classmethod
    def between(cls, labels: Labels, tails: Sequence[Any], heads: Sequence[Any],
                weights: Any) -> "Edges":
        ends = (np.fromiter(map(labels.index, names), np.int32) for names in (tails, heads))
        return cls(next(ends), next(ends), weights, len(labels.names), labels)

    def add_reverses(self, chosen: Any) -> None:
        """Makes the chosen arcs two-way."""
        self.tails, self.heads = (np.append(self.tails, self.heads[chosen]),
                                  np.append(self.heads, self.tails[chosen]))
        if self.weights is not None:
            self.weights = np.append(self.weights, np.asarray(self.weights)[chosen])


def weights_of(attributes: Sequence[Mapping[Any, Any]], reading: Reading) -> Optional[list[Any]]:
    """From a dict of attributes for each edge, as NetworkX takes them: 1 where there is none."""
    example = {name: value for edge in attributes for name, value in edge.items()}
    name = reading.headings[0] if reading.weight is ... else reading.weight
    reading.note_capacities(example)
    if name is None or not attributes:
        return None
    lacking = sum(name not in edge for edge in attributes)
    others = [key for key in example if isinstance(example[key], Real) and key != "capacity"]
    if name not in example and reading.weight is not ...:
        raise BadInput(f"no edge has the attribute {name!r}; weight= may be one of {others}")
    if name not in example and others:
        reading.notices.append(f"no edge has a {name!r}, so each counts as 1; weight= chooses "
                               f"one of {others}, and weight=None none")
    elif name in example and lacking:
        reading.notices.append(f"edges with no {name!r}, which count as 1: {lacking}")
    return [edge.get(name, 1) for edge in attributes]
