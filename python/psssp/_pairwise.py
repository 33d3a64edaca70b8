"""The distance between every two of many distributions, here or on any executor.

An executor gets the matrix in tiles, each of which carries only its own distributions. A pair has
the same bounds whichever tile or thread solves it.
"""

import os
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, as_completed
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from ._arrays import FilePath, doubles, indices, is_instance
from ._calls import Call, Handle
from ._columns import by_vertex
from ._errors import BadInput
from ._graph import Graph, as_graph
from ._images import GridShape, in_one_order
from ._many import Bounds, concluded, folder_for
from ._notices import deliver
from ._solvers import solve_options

CHAIN_SPAN = 8  # the library chains the pairs whose second numbers lie in one such span
TILES = 16  # along each side, at most

Progress = Callable[[int, int], object]
Outcome = tuple[NDArray[np.float64], Optional[Exception], list[str]]


@dataclass
class _Task:
    """Distributions on a graph or on a grid, and how to solve their pairs."""

    graph: Optional[Graph]
    masses: Sequence[Any]
    reading: dict[str, Any]
    solving: dict[str, Any]
    certificates: Optional[FilePath]

    def _load(self, call: Call) -> tuple[Graph, Handle]:
        loaded, graph = Handle("distributions"), self.graph
        if graph is None:
            return GridShape(**self.reading).distributions(self.masses, call, loaded), loaded
        masses = doubles(self.masses, "the masses")
        call.require("distributions_from_array", graph._handle, len(masses), masses.ctypes,
                     call.read_options(**self.reading), loaded.out)
        return graph, loaded

    def solve(self, first: Any, second: Any) -> Outcome:
        call, bounds = Call(), np.full((2, len(first)), np.nan)
        graph, loaded = self._load(call)
        pairs = indices(first, "against"), indices(second, "against")
        problem = call.attempt(
            "pairwise", graph._handle, loaded, len(first), *(side.ctypes for side in pairs),
            folder_for(self.certificates), solve_options(call, **self.solving), bounds[0].ctypes,
            bounds[1].ctypes, long=True)
        return bounds, problem, call.lines


def _solve_tile(task: _Task, numbers: list[int], first: Any, second: Any) -> Outcome:
    """numbers[i] is what the whole matrix calls the tile's distribution i."""
    def renumbered(text: str) -> str:
        return re.sub(r"\d+", lambda number: str(numbers[int(number[0])]), text)

    if task.certificates is None:
        bounds, problem, notices = task.solve(first, second)
    else:
        with tempfile.TemporaryDirectory(dir=folder_for(task.certificates)) as folder:
            bounds, problem, notices = replace(task, certificates=os.fsdecode(folder)).solve(
                first, second)
            for path in Path(os.fsdecode(folder)).iterdir():
                path.replace(Path(task.certificates, renumbered(path.name)))
    if problem is not None:
        problem.args = (re.sub(r"^distributions \d+ and \d+", lambda pair: renumbered(pair[0]),
                               str(problem)),)
    return bounds, problem, notices


def _tiles(task: _Task, first: Any, second: Any) -> Iterator[tuple[Any, tuple[Any, ...]]]:
    """The positions of each tile's pairs, and the arguments that solve them."""
    k = len(task.masses)
    height, width = -(-k // TILES), CHAIN_SPAN * -(-k // (CHAIN_SPAN * TILES))
    tile = first // height * TILES + second // width
    for chosen in (np.flatnonzero(tile == number) for number in np.unique(tile)):
        left = int(second[chosen[0]]) // width * width
        columns = list(range(left, min(left + width, k)))
        rows, row_of = np.unique(first[chosen], return_inverse=True)
        numbers = columns + rows.tolist()
        part = replace(task, masses=[task.masses[i] for i in numbers])
        yield chosen, (part, numbers, len(columns) + row_of, second[chosen] - left)


def _finished(tiles: Iterator[Any], executor: Optional[Executor]) -> Iterator[tuple[Any, Outcome]]:
    if executor is None:
        yield from ((chosen, _solve_tile(*arguments)) for chosen, arguments in tiles)
        return
    futures = {executor.submit(_solve_tile, *arguments): chosen for chosen, arguments in tiles}
    try:
        yield from ((futures[future], future.result()) for future in as_completed(futures))
    finally:
        for future in futures:
            future.cancel()


def _solve_in_tiles(task: _Task, first: Any, second: Any, executor: Optional[Executor],
                    progress: Optional[Progress]) -> Outcome:
    if task.solving["time_limit"] is not None:
        raise BadInput("time_limit= does not go with executor= or progress=")
    bounds, done = np.full((2, len(first)), np.nan), 0
    notices: list[str] = []
    for chosen, (found, problem, said) in _finished(_tiles(task, first, second), executor):
        bounds[:, chosen], done, notices = found, done + len(chosen), notices or said
        if problem is not None:
            return bounds, problem, notices
        if progress is not None:
            progress(done, len(first))
    return bounds, None, notices


def _matrix(task: _Task, against: Any, executor: Optional[Executor],
            progress: Optional[Progress]) -> Any:
    k = len(task.masses)
    rows = np.arange(k) if against is None else indices(against, "against")
    if k == 0 or (rows >= k).any():
        raise BadInput(f"there are {k} distributions, counted from 0")
    mirrored = against is None and not (task.graph is not None and task.graph.directed)
    ahead = np.arange(k) - rows[:, None]
    place, second = np.nonzero(ahead > 0 if mirrored else ahead)
    found, problem, notices = (
        task.solve(rows[place], second) if executor is None and progress is None
        else _solve_in_tiles(task, rows[place], second, executor, progress))
    bounds = np.zeros((2, len(rows), k))
    bounds[:, place, second] = found
    if mirrored:
        bounds[:, second, place] = found
    one_row = against is not None and np.ndim(against) == 0
    return concluded(Bounds(*(bounds[:, 0] if one_row else bounds)), problem, notices)


def _rows_of(graph: Graph, masses: Any, notices: list[str]) -> Any:
    """A DataFrame has the vertices along the axis that is labelled by them, by rows if both are."""
    if is_instance(masses, "pandas", "DataFrame"):
        down, across = (all(map(graph._has, axis)) for axis in masses.axes)
        if down and across and masses.shape[1] < graph._places == masses.shape[0]:
            notices.append("each row of the masses was read as a distribution, though the rows "
                           "could be the vertices; pass the transpose if they are")
        by_column = down and not across
        return [row for _, row in (masses.items() if by_column else masses.iterrows())]
    return masses.toarray() if hasattr(masses, "tocoo") else masses


def pairwise(graph: Any, masses: Any, *, against: Any = None, normalize: bool = False,
             eps: float = 0.01, executor: Optional[Executor] = None,
             progress: Optional[Progress] = None, certificates: Optional[FilePath] = None,
             threads: int = 0, seed: int = 1, time_limit: Optional[float] = None,
             strict: bool = False, **reading: Any) -> Any:
    """k x k bounds on the Wasserstein-1 distances between k distributions, a row of masses each.

    `against`, a row's number or a list of them, asks for only those rows. `progress` is called
    with the pairs done and the pairs in all. `certificates` names a folder to keep them in.
    """
    made, notices = as_graph(graph, strict=strict, **reading), list[str]()
    rows = [by_vertex(made, row, "the masses", notices) for row in _rows_of(made, masses, notices)]
    deliver(notices, strict)
    solving = {"eps": eps, "threads": threads, "seed": seed, "time_limit": time_limit}
    task = _Task(made, rows, {"normalize": normalize, "strict": strict}, solving, certificates)
    return _matrix(task, against, executor, progress)


def pairwise_emd(arrays: Any, *, against: Any = None, eps: float = 0.01,
                 executor: Optional[Executor] = None, progress: Optional[Progress] = None,
                 certificates: Optional[FilePath] = None, threads: int = 0, seed: int = 1,
                 time_limit: Optional[float] = None, **shaping: Any) -> Any:
    """The same for the earth mover's distances between histograms, with the keywords of emd."""
    if isinstance(arrays, Mapping):
        raise TypeError("the histograms must be a sequence, such as the values of this mapping")
    if is_instance(arrays, "pandas", "DataFrame"):
        arrays = [row for _, row in arrays.iterrows()]
    *ordered, shaping["mask"] = in_one_order([*arrays, shaping.get("mask")])  # alike in each tile
    solving = {"eps": eps, "threads": threads, "seed": seed, "time_limit": time_limit}
    return _matrix(_Task(None, ordered, shaping, solving, certificates), against, executor,
                   progress)
