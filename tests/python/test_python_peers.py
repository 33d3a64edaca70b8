"""The package's answers against SciPy, NetworkX and POT."""

import networkx
import numpy as np
import ot
import pytest
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

import psssp

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")


def random_graph(seed, n=60, whole=False, connected=True):
    draws = np.random.default_rng(seed)
    upper = np.triu(draws.random((n, n)) < (4 if connected else 1.2) / n, 1)
    upper |= np.eye(n, k=1, dtype=bool) & connected
    weights = draws.integers(1, 50, (n, n)) if whole else draws.random((n, n)) + 0.01
    return sparse.csr_matrix(upper * weights)


def brackets(answer, optimum):
    return answer.lower <= optimum * (1 + 1e-9) and optimum * (1 - 1e-9) <= answer.upper


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("sources", [[0], [3, 17, 40]])
def test_distances_match_scipy(seed, sources):
    matrix = random_graph(seed, connected=False)
    expected = csgraph.dijkstra(matrix, directed=False, indices=sources, min_only=True)
    answer = psssp.sssp(matrix, sources)
    np.testing.assert_allclose(answer.distances, expected, rtol=1e-12)
    assert answer.reached == np.isfinite(expected).sum() < matrix.shape[0]


def test_paths_are_shortest_in_networkx():
    matrix = random_graph(4, whole=True)
    peer = networkx.from_scipy_sparse_array(matrix + matrix.T)
    answer = psssp.sssp(matrix, 5)
    for target, distance in networkx.single_source_dijkstra_path_length(peer, 5).items():
        path = answer.path(target)
        assert (path[0], path[-1]) == (5, target)
        assert networkx.path_weight(peer, path, "weight") == distance == answer.distances[target]


@pytest.mark.parametrize("eps", [0, 0.01])
def test_flow_matches_network_simplex(eps):
    matrix = random_graph(5, whole=True)
    demands = np.random.default_rng(5).integers(-99, 99, 60)
    demands[0] -= demands.sum()
    peer = networkx.from_scipy_sparse_array(matrix + matrix.T, create_using=networkx.DiGraph)
    networkx.set_node_attributes(peer, dict(enumerate(demands.tolist())), "demand")
    optimum = networkx.min_cost_flow_cost(peer)
    answer = psssp.flow(matrix, demands, eps=eps)
    assert answer.lower <= optimum <= answer.upper <= (1 + eps) * optimum
    np.testing.assert_allclose(answer.matrix().sum(axis=0).A1, demands, atol=1e-9)
    assert np.abs(answer.flows) @ answer.graph.edges[2] == pytest.approx(answer.upper)
    assert answer.potential @ demands == pytest.approx(answer.lower)


def test_wasserstein_matches_pot():
    matrix = random_graph(6)
    first, second = np.random.default_rng(6).random((2, 60))
    distances = csgraph.dijkstra(matrix, directed=False)
    optimum = ot.emd2(first / first.sum(), second / second.sum(), distances)
    answer = psssp.flow(matrix, masses=(first, second), normalize=True)
    assert brackets(answer, optimum) and answer.gap <= 0.01


@pytest.mark.parametrize("neighbours, worst", [(4, 1.4143), (8, 1.0824), (16, 1.0275)])
def test_emd_is_within_its_factor_of_euclidean(neighbours, worst):
    first, second = np.random.default_rng(7).random((2, 9, 12)) ** 8
    first, second = first / first.sum(), second / second.sum()
    pixels = np.argwhere(np.ones((9, 12)))
    answer = psssp.emd(first, second, neighbours=neighbours, eps=1e-6)
    euclidean = ot.emd2(first.ravel(), second.ravel(), cdist(pixels, pixels))
    assert euclidean < answer.lower <= answer.upper < worst * euclidean
    if neighbours == 4:
        blocks = cdist(pixels, pixels, "cityblock")
        assert brackets(answer, ot.emd2(first.ravel(), second.ravel(), blocks))


def test_spanner_keeps_its_stretch_in_scipy():
    matrix = random_graph(8, whole=True)
    answer = psssp.spanner(matrix, 20)
    before = csgraph.dijkstra(matrix, directed=False)
    after = csgraph.dijkstra(answer.matrix())
    assert (before <= after).all() and (after <= answer.stretch * before).all()
    assert answer.stretch <= 400 and answer.kept.sum() < matrix.nnz


def test_embedding_keeps_its_distortion_in_scipy():
    matrix = random_graph(9, whole=True)
    answer = psssp.embed(matrix)
    pairs = np.triu_indices(60, 1)
    apart = cdist(answer.coordinates, answer.coordinates, "cityblock")[pairs]
    ratios = apart / csgraph.dijkstra(matrix, directed=False)[pairs]
    assert ratios.max() / ratios.min() <= answer.distortion * (1 + 1e-9) < np.inf
    assert not answer.sampled
