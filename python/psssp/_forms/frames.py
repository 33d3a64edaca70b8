"""pandas DataFrames: a table of edges under headings, or an adjacency matrix with labels."""

import re
from typing import Any, Optional

import numpy as np

from .._arrays import numbers
from .._errors import BadInput
from .._labels import MatrixLabels, PandasLabels, plain_list
from .edges import Edges, Reading
from .matrices import could_be_edges, from_matrix

_TAILS = "source src from u tail origin start node1 nodea vertex1 id1 i".split()
_HEADS = "target dst to v head destination dest end node2 nodeb vertex2 id2 j".split()
_FILLERS = "node|vertex|name|city|station|stop|id"
_BOOKKEEPING = "id index edge edgeid key osmid unnamed0 capacity oneway".split()


def _plain(heading: Any) -> str:
    """In lower case, without punctuation and without a unit in brackets."""
    return re.sub(r"[(\[].*|[\W_]", "", str(heading).lower())


def _headed_ends(frame: Any) -> Optional[list[Any]]:
    """"FromNodeId" says "from"."""
    columns = {re.sub(filler, "", _plain(column)): column for filler in (_FILLERS, "")
               for column in reversed(frame.columns)}
    return next(([columns[tail], columns[head]] for tail in _TAILS for head in _HEADS
                 if tail in columns and head in columns), None)


def _is_numeric(column: Any) -> bool:
    return column.infer_objects().dtype.kind in "iuf"


def _weight_column(frame: Any, others: list[Any], reading: Reading) -> Any:
    if reading.weight is not ...:
        if reading.weight is not None and reading.weight not in frame.columns:
            raise BadInput(f"no column is headed {reading.weight!r}; weight= may be in {others}")
        return reading.weight
    known = [column for word in reading.headings for column in others if _plain(column) == word]
    numeric = [column for column in others
               if _is_numeric(frame[column]) and _plain(column) not in _BOOKKEEPING]
    if not known and len(numeric) > 1:
        raise BadInput(f"any of the columns {numeric} could be the {reading.headings[0]}; "
                       "weight= chooses one")
    chosen = next(iter(known + numeric), None)
    if numeric != known[:1]:
        reading.notices.append(f"of the columns {numeric}, read {chosen!r} as the "
                               f"{reading.headings[0]}; weight= chooses one")
    return chosen


def _follow_one_way(frame: Any, edges: Edges, reading: Reading) -> None:
    column = next((column for column in frame.columns if _plain(column) == "oneway"), None)
    if column is None:
        return
    marks = frame[column].astype(str).str.lower()
    one_way = marks.isin(["true", "yes", "1", "1.0"]).to_numpy()
    unknown = marks[~one_way & ~marks.isin(["false", "no", "0", "0.0", "", "nan", "none", "<na>"])]
    if reading.directed and len(unknown) > 0:
        raise BadInput(f"{column!r} must be true or false, not {unknown.iloc[0]!r}")
    if reading.directed:
        edges.add_reverses(~one_way)
    elif one_way.any() or len(unknown) > 0:
        reading.notices.append(f"the column {column!r} was ignored, and each row goes both ways; "
                               "directed=True keeps their direction")


def _names(column: Any) -> list[Any]:
    """Ids become floats as soon as a table meets a missing value."""
    if column.isna().any():
        raise BadInput(f"row {column.index[column.isna()][0]!r} has no {column.name!r}")
    whole = column.dtype.kind == "f" and (column % 1 == 0).all()
    return [int(name) for name in column] if whole else plain_list(column)


def _from_table(frame: Any, ends: list[Any], reading: Reading) -> Edges:
    tails, heads = _names(frame[ends[0]]), _names(frame[ends[1]])
    weight = _weight_column(frame, [column for column in frame if column not in ends], reading)
    edges = Edges.between(PandasLabels.of_ends(tails, heads), tails, heads,
                          None if weight is None else frame[weight])
    reading.note_capacities(list(map(_plain, frame.columns)))
    _follow_one_way(frame, edges, reading)
    return edges


def _is_numbered(index: Any) -> bool:
    return plain_list(index) == list(range(len(index)))


def _from_square(frame: Any, reading: Reading) -> Edges:
    """Columns are matched to rows by their text, since a CSV file's headings are all texts."""
    rows, columns = list(map(str, frame.index)), list(map(str, frame.columns))
    if len(set(columns)) < len(columns):
        raise BadInput("the labels of a matrix must all differ")
    names = frame.columns if _is_numbered(frame.index) else frame.index
    if set(rows) == set(columns):
        place = {column: j for j, column in enumerate(columns)}
        frame, names = frame.iloc[:, [place[row] for row in rows]], frame.index
    elif not _is_numbered(frame.index) and not _is_numbered(frame.columns):
        raise BadInput("the rows and the columns of a matrix must have the same labels")
    edges = from_matrix(np.asarray(frame), reading)
    edges.labels = None if _is_numbered(names) else MatrixLabels(plain_list(names))
    return edges


def _same_labels(rows: Any, columns: Any) -> bool:
    return len(rows) == len(columns) and set(map(str, rows)) == set(map(str, columns))


def _is_square_of_numbers(frame: Any) -> bool:
    """Under headings, two or three numbered rows that could be edges are taken for edges."""
    if len(frame) != frame.shape[1] or not all(_is_numeric(column) for _, column in frame.items()):
        return False
    return not (_is_numbered(frame.index) and could_be_edges(numbers(frame, "the table")))


def from_frame(frame: Any, reading: Reading) -> Edges:
    if frame.index.nlevels > 1:
        frame = frame.reset_index()
    rows, columns = frame.shape
    if _same_labels(frame.index, frame.columns) and reading.weight in (..., None):
        return _from_square(frame, reading)
    ends = _headed_ends(frame)
    if ends is not None:
        return _from_table(frame, ends, reading)
    if columns > 1 and _same_labels(frame.iloc[:, 0], frame.columns[1:]):
        return _from_square(frame.set_index(frame.columns[0]), reading)
    if reading.weight in (..., None) and _is_square_of_numbers(frame):
        return _from_square(frame, reading)
    if columns < 2 or (columns > 3 and reading.weight is ...):
        raise BadInput(f"a table of edges has the headings 'source' and 'target', and an adjacency "
                       f"matrix is square; this one is {rows} x {columns}")
    ends = list(frame.columns[:2])
    reading.notices.append(f"read the columns {ends} as the ends of the edges")
    return _from_table(frame, ends, reading)
