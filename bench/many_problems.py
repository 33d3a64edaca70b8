"""Times one job of many problems from Python, against the loop that a user would write for it.

usage: many_problems.py JOB [GRAPH]

Prints the seconds of each side as JSON, and fails if the two sides disagree.
"""

from __future__ import annotations

import json
import sys
import time
import warnings
from itertools import combinations
from typing import Any, Callable

import numpy as np
import ot  # type: ignore
from scipy import ndimage, sparse  # type: ignore
from scipy.sparse import csgraph  # type: ignore

import psssp

Seconds = dict[str, float]
THREADS = 2
DRAWS = np.random.default_rng(1)


def timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The median time, and the result."""
    seconds = []
    for _ in range(repeats):
        started = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - started)
    return float(np.median(seconds)), result


def compared(ours: Callable[[], Any], peer: Callable[[], Any], repeats: int = 1) -> Seconds:
    (seconds, found), (peer_seconds, expected) = timed(ours, 3 * repeats), timed(peer, repeats)
    if not np.allclose(found, expected, rtol=1e-7, atol=1e-9):
        raise SystemExit("psssp and its peer disagree")
    return {"seconds": seconds, "peer_seconds": peer_seconds}


def matrix_of(graph: psssp.Graph) -> Any:
    upper = sparse.csr_matrix((graph.edges[2], graph.edges[:2]), (graph.n, graph.n))
    return upper + upper.T


def curvature(path: str) -> Seconds:
    graph = psssp.Graph.read(path)
    matrix = matrix_of(graph)

    def loop() -> list[float]:
        apart = csgraph.dijkstra(matrix)
        around = [np.append(v, row) for v, row in
                  enumerate(np.split(matrix.indices, matrix.indptr[1:-1]))]
        walks = [np.append(0.5, np.full(len(ends) - 1, 0.5 / max(len(ends) - 1, 1)))
                 for ends in around]
        return [1 - ot.emd2(walks[u], walks[v], apart[np.ix_(around[u], around[v])]) / apart[u, v]
                for u, v in zip(*graph.edges[:2])]

    return compared(lambda: psssp.curvature(graph, threads=THREADS).upper, loop)


def curvature_alone(path: str) -> Seconds:
    graph = psssp.Graph.read(path)
    return {"seconds": timed(lambda: psssp.curvature(graph, threads=THREADS))[0]}


def small_histograms() -> tuple[Any, Any]:
    cells = np.argwhere(np.ones((8, 8)))
    return DRAWS.dirichlet(np.ones(64), 100), ot.dist(cells, cells, "cityblock").astype(float)


def histograms() -> Seconds:
    masses, costs = small_histograms()
    pairs = np.triu_indices(len(masses), 1)
    return compared(
        lambda: psssp.pairwise_emd(masses.reshape(-1, 8, 8), eps=0, threads=THREADS).upper[pairs],
        lambda: [ot.emd2(a, b, costs) for a, b in combinations(masses, 2)])


def one_call() -> Seconds:
    masses, costs = small_histograms()
    images = masses.reshape(-1, 8, 8)
    return compared(lambda: [psssp.emd(images[0], image, eps=0).upper for image in images[1:]],
                    lambda: [ot.emd2(masses[0], mass, costs) for mass in masses[1:]], repeats=5)


def smooth_fields() -> Any:
    fields = np.exp(50 * ndimage.gaussian_filter(DRAWS.normal(size=(20, 256, 256)), (0, 16, 16)))
    return fields / fields.sum(axis=(1, 2), keepdims=True)


def fields() -> Seconds:
    images = smooth_fields()
    return {"seconds": timed(lambda: psssp.pairwise_emd(images, threads=THREADS))[0]}


def fields_loop() -> Seconds:
    """Uses nothing that version 0.1 lacks."""
    pairs = list(combinations(smooth_fields(), 2))
    return {"seconds": timed(lambda: [psssp.emd(*pair, threads=THREADS).upper
                                      for pair in pairs])[0]}


def table(path: str, share: float = 1) -> Seconds:
    """The cut-off takes in about this share of the graph."""
    graph = psssp.Graph.read(path)
    matrix = matrix_of(graph)
    sources, targets = DRAWS.choice(graph.n, (2, 100), replace=False)
    reach = np.sort(csgraph.dijkstra(matrix, indices=sources[:5]))[:, int(share * (graph.n - 1))]
    limit = float(np.median(reach)) if share < 1 else np.inf
    return compared(lambda: psssp.distances(graph, sources, targets, limit, threads=THREADS),
                    lambda: csgraph.dijkstra(matrix, indices=sources, limit=limit)[:, targets],
                    repeats=3 if share < 1 else 1)


def near_table(path: str) -> Seconds:
    return table(path, 0.002)


def wide_table(path: str) -> Seconds:
    return table(path, 0.03)


JOBS: tuple[Callable[..., Seconds], ...] = (
    curvature, curvature_alone, histograms, one_call, fields, fields_loop, table, near_table,
    wide_table)

if __name__ == "__main__":
    warnings.simplefilter("ignore", psssp.Notice)
    print(json.dumps({job.__name__: job for job in JOBS}[sys.argv[1]](*sys.argv[2:])))
