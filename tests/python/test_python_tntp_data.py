"""The TNTP road networks, with their one-way arcs, against SciPy."""

import os
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse import csgraph

import psssp

if "PSSSP_DATA" not in os.environ:
    pytest.skip("PSSSP_DATA is not set", allow_module_level=True)

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")
COLUMNS = {"length": 3, "free_flow_time": 4}


@pytest.mark.parametrize("weight", COLUMNS)
@pytest.mark.parametrize("city", ["SiouxFalls", "Anaheim", "ChicagoSketch"])
def test_directed_distances_match_scipy(city, weight):
    path = Path(os.environ["PSSSP_DATA"], "tntp", f"{city}_net.tntp")
    links = np.loadtxt(path, comments=["<", "~"], usecols=(0, 1, COLUMNS[weight]))
    graph = psssp.Graph.read(path, directed=True, weight=weight)
    ends = [[graph.index(int(node)) for node in side] for side in links.T[:2]]
    matrix = sparse.csr_matrix((links[:, 2], ends), (graph.n, graph.n))
    assert graph.m == len(links)
    for source in range(0, graph.n, graph.n // 5):
        theirs = csgraph.dijkstra(matrix, indices=source)
        np.testing.assert_allclose(psssp.sssp(graph, source).distances, theirs, rtol=1e-12)
        assert psssp.certify(graph, source=source, distances=theirs).gap < 1e-12
