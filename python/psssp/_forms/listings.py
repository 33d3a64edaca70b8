"""Edges in Python's own containers: columns, rows and dicts."""

from collections.abc import Iterable, Mapping
from numbers import Integral, Number
from typing import Any

import numpy as np

from .._errors import BadInput
from .._labels import Labels, plain_list
from .edges import Edges, Reading, weights_of
from .matrices import ROWS_ADVICE, from_matrix

VERTEX_LIMIT = 10**9


def _are_labels(ends: Any) -> bool:
    """Small integers are the vertices themselves."""
    if not hasattr(ends, "dtype") or ends.dtype.kind == "O":
        kinds = set(map(type, ends if isinstance(ends, Iterable) else ()))
        numeric = all(issubclass(kind, Number) for kind in kinds)
        return not numeric or bool(kinds and max(ends) >= VERTEX_LIMIT)
    return bool(ends.dtype.kind == "U" or ends.dtype.kind in "iu" and np.any(ends >= VERTEX_LIMIT))


def _labelled(tails: Any, heads: Any, weights: Any) -> Edges:
    tails, heads = plain_list(tails), plain_list(heads)
    if len(tails) != len(heads):
        raise BadInput(f"there are {len(tails)} tails but {len(heads)} heads")
    return Edges.between(Labels.of_ends(tails, heads), tails, heads, weights)


def _from_columns(tails: Any, heads: Any, weights: Any = None) -> Edges:
    if _are_labels(tails) or _are_labels(heads):
        return _labelled(tails, heads, weights)
    return Edges(tails, heads, weights)


def _columns(rows: list[Any], reading: Reading) -> tuple[Any, Any, Any]:
    widths = {len(row) if isinstance(row, (tuple, list)) else 0 for row in rows}
    if not widths <= {2} and widths != {3}:
        raise BadInput("edges are all (u, v), or all (u, v, weight)")
    tails, heads, *rest = tuple(zip(*rows)) or ((), ())
    if rest and all(isinstance(entry, Mapping) for entry in rest[0]):
        return tails, heads, weights_of(rest[0], reading)
    reading.refuse_weight()
    return tails, heads, rest[0] if rest else None


def _whole(end: Any) -> Any:
    """An array with float weights has floats for its vertices too."""
    return int(end) if isinstance(end, float) and end.is_integer() else end


def from_rows(rows: Any, reading: Reading) -> Edges:
    if hasattr(rows, "itertuples"):
        rows = rows.itertuples(index=False)
    tails, heads, weights = _columns(plain_list(rows), reading)
    return _from_columns(list(map(_whole, tails)), list(map(_whole, heads)), weights)


def from_mapping(data: Any, reading: Reading) -> Edges:
    """{(u, v): weight}, {u: {v: weight}} or {u: [v]}. A dict of attributes may hold a weight."""
    if all(isinstance(value, (list, set)) for _, value in data.items()):
        data = {u: dict.fromkeys(around, 1) for u, around in data.items()}
    nested = all(isinstance(value, Mapping) for _, value in data.items()) and not all(
        isinstance(key, tuple) and len(key) == 2 and reading.headings[0] in value
        for key, value in data.items())
    if not nested:
        rows = [(*key, value) if isinstance(key, tuple) else () for key, value in data.items()]
        return _labelled(*_columns(rows, reading))
    tails, heads, weights = _columns(
        [(u, v, value) for u, row in data.items() for v, value in row.items()], reading)
    edges = Edges.between(Labels(dict.fromkeys([*data, *heads])), tails, heads, weights)
    edges.arcs = True
    return edges


def _is_row(entry: Any) -> bool:
    return isinstance(entry, tuple) and len(entry) in (2, 3)


def _tuple_holds_rows(data: tuple[Any, ...], reading: Reading) -> bool:
    """Two or three short tuples are columns if they can be, and may be meant as edges."""
    if len(data) not in (2, 3):
        return True
    if not all(map(_is_row, data)):
        return False
    as_columns = len({isinstance(end, Integral) for end in data[0] + data[1]}) == 1 and (
        len(data) == 2 or all(isinstance(weight, Number) for weight in data[2]))
    as_rows = all(isinstance(entry, (Number, Mapping)) for row in data for entry in row[2:]) and (
        not any(isinstance(end, float) for row in data for end in row[:2]))
    if as_columns and as_rows:
        reading.notices.append(f"{len(data)} tuples were read as the tails, heads and any weights, "
                               f"but could be edges; {ROWS_ADVICE}")
    return not as_columns


def _list_holds_rows(data: list[Any]) -> bool:
    """Short tuples are edges, unless they make a square of numbers."""
    return all(map(_is_row, data)) and not (data and all(
        len(row) == len(data) and all(isinstance(entry, Number) for entry in row) for row in data))


def from_sequence(data: Any, reading: Reading) -> Edges:
    if isinstance(data, tuple) and not _tuple_holds_rows(data, reading):
        reading.refuse_weight()
        return _from_columns(*data)
    rows = (_list_holds_rows(data) if isinstance(data, list)
            else isinstance(data, Iterable) and not hasattr(data, "shape"))
    return from_rows(data, reading) if rows else from_matrix(data, reading)
