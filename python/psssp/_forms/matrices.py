"""Adjacency matrices: sparse, dense and masked."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arrays import numbers
from .._errors import BadInput
from .edges import Edges, Reading

ROWS_ADVICE = "Graph.from_edges(rows) reads each row as an edge"


def could_be_edges(dense: NDArray[Any]) -> bool:
    """True for two or three rows that start with vertices, and are no matrix of distances."""
    ends = dense[:, :2]
    return bool(len(dense) in (2, 3) and (ends >= 0).all() and (ends == np.round(ends)).all()
                and (ends[:, 0] != ends[:, 1]).all()
                and (dense.diagonal().any() or (dense != dense.T).any()))


def _note_twins(dense: NDArray[Any], reading: Reading) -> None:
    """In a matrix of distances, two points at one place have equal rows with a 0 between them."""
    zero = dense == 0
    first = zero.argmax(axis=1)
    twins = np.bincount(first)[first]
    suspects = (first < np.arange(len(dense))) & (zero.sum(axis=1) == twins) & (twins < len(dense))
    for row in np.flatnonzero(suspects):
        if np.array_equal(dense[row], dense[first[row]]):
            reading.notices.append(
                f"rows {first[row]} and {row} are equal, but the 0 between them was read as no "
                "edge; a stored 0 of a sparse matrix, or one left unmasked, is an edge")
            return


def _dense_entries(matrix: Any, reading: Reading) -> tuple[Any, Any, Any]:
    masked = isinstance(matrix, np.ma.MaskedArray)
    dense = numbers(matrix.data if masked else matrix, "the matrix", notices=reading.notices)
    present = (dense == dense) & (dense != np.inf) & (~matrix.mask if masked else dense != 0)
    np.fill_diagonal(present, present.diagonal() & (dense.diagonal() != 0))
    if not masked and len(dense) > 0:
        _note_twins(dense, reading)
        if could_be_edges(dense) and (dense.diagonal().any() or isinstance(matrix, list)):
            reading.notices.append(f"{len(dense)} rows were read as an adjacency matrix, but "
                                   f"could be edges; {ROWS_ADVICE}")
    tails, heads = np.nonzero(present)
    return tails, heads, dense[tails, heads]


def _sparse_entries(matrix: Any) -> tuple[Any, Any, Any]:
    entries = matrix.tocoo()
    padded = matrix.format in ("bsr", "dia")  # their stored zeros are filling, not edges
    kept = entries.data != 0 if padded else slice(None)
    return entries.row[kept], entries.col[kept], entries.data[kept]


def from_matrix(matrix: Any, reading: Reading) -> Edges:
    shape = np.shape(matrix)
    if len(shape) != 2 or shape[0] != shape[1]:
        raise BadInput(f"an adjacency matrix is square, not {shape}; give edges as a tuple "
                       f"(tails, heads, weights), or as rows: {ROWS_ADVICE}")
    reading.refuse_weight()
    tails, heads, weights = (_sparse_entries(matrix) if hasattr(matrix, "tocoo")
                             else _dense_entries(matrix, reading))
    triangular = (tails <= heads).all() or (tails >= heads).all()
    return Edges(tails, heads, weights, shape[0], arcs=not triangular)
