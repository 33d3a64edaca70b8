"""Other solvers' answers are certified, and refused at the right place once an entry is spoilt."""

import re

import networkx as nx
import numpy as np
import ot
import pandas as pd
import pytest
from scipy import sparse
from scipy.optimize import linprog
from scipy.sparse import csgraph

import psssp

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")
both_kinds = pytest.mark.parametrize("directed", [False, True])
TRIANGLE = ([0, 1, 0], [1, 2, 2], [5, 7, 20])
N = 40


def random_graph(seed, directed, whole=False):
    """Strongly connected but for its last vertex, with some weights of 0."""
    draws = np.random.default_rng(seed)
    ring = np.arange(N - 1)
    tails = np.append(ring, draws.integers(0, N - 1, 2 * N))
    heads = np.append(np.roll(ring, 1), draws.integers(0, N - 1, 2 * N))
    weights = draws.integers(1, 50, len(tails)) if whole else draws.random(len(tails))
    return psssp.Graph((tails, heads, weights * (draws.random(len(tails)) > 0.05)), N,
                       directed=directed)


def random_demands(seed, whole=False):
    draws = np.random.default_rng(seed)
    first, second = draws.dirichlet(np.ones(N - 1), 2)
    return np.append(np.diff(np.round(first * 999), prepend=np.round(first[-1] * 999))
                     if whole else first - second, 0)


def arcs_of(graph):
    tails, heads, weights = graph.edges
    if graph.directed:
        return tails, heads, weights
    return np.append(tails, heads), np.append(heads, tails), np.append(weights, weights)


def highs(graph, demands, method="highs", costs=None):
    tails, heads, weights = arcs_of(graph)
    found = linprog(weights if costs is None else costs, method=method, b_eq=demands,
                    A_eq=np.eye(graph.n)[:, heads] - np.eye(graph.n)[:, tails])
    return sparse.coo_matrix((found.x, (tails, heads)), (graph.n, graph.n)), found


def refusal(graph, **answer):
    with pytest.raises(psssp.Rejected) as caught:
        psssp.certify(graph, **answer)
    return str(caught.value)


@both_kinds
@pytest.mark.parametrize("seed", range(3))
def test_scipy_distances(directed, seed):
    graph = random_graph(seed, directed)
    matrix = sparse.csr_matrix((graph.edges[2], graph.edges[:2]), (N, N))
    theirs = csgraph.dijkstra(matrix, directed, [0, 5], min_only=True)
    answer = psssp.certify(graph, source=[0, 5], distances=theirs)
    assert answer.gap < 1e-12 and answer.rounding < 1e-14 and answer.reached == N - 1
    assert psssp.check(graph, answer, source=[0, 5], eps=1e-12)
    for v in np.flatnonzero(theirs > 0):
        for wrong in theirs[v] * (1 + 1e-8), theirs[v] * (1 - 1e-8), np.inf, -1:
            spoilt = np.where(np.arange(N) == v, wrong, theirs)
            if spoilt[v] != theirs[v]:
                assert refusal(graph, source=[0, 5], distances=spoilt).startswith(f"vertex {v}:")


def test_networkx_distances_by_label():
    roads = nx.grid_2d_graph(4, 4)
    nx.set_edge_attributes(roads, 0.1, "weight")
    roads.add_node("island")
    theirs = nx.single_source_dijkstra_path_length(roads, (0, 0))
    answer = psssp.certify(roads, source=(0, 0), distances=theirs, eps=0)
    assert answer.distances[0, 3] == 0.3 != theirs[0, 3] and 0 < answer.rounding < 1e-15
    assert "write inf" in refusal(roads, source=(0, 0), distances={**theirs, "island": 2**31 - 1})
    assert "vertex (2, 1):" in refusal(roads, source=(0, 0), distances={**theirs, (2, 1): 0.2})


def test_the_gap_and_the_distances_are_theirs():
    answer = psssp.certify(TRIANGLE, source=0, distances=[0, 5.25, 12.5], eps=0.05)
    assert (answer.distances.tolist(), answer.gap, answer.rounding) == ([0, 5.25, 12.5], 0.05, 0)
    with pytest.raises(psssp.Rejected):
        psssp.check(TRIANGLE, answer, eps=0.04)
    low = psssp.certify(TRIANGLE, source=0, distances=[0, 5, 10], eps=0.3)
    assert (low.gap, low.rounding) == (pytest.approx(0.2), 2)
    assert "vertex 2" in refusal(TRIANGLE, source=0, distances=[0, 5, 10], eps=0.19)
    assert "source" in refusal(TRIANGLE, source=0, distances=[1, 6, 13], eps=0.3)
    assert refusal(([0], [1], [10**15 + 1]), source=0, distances=[0, 10**15 + 2], eps=0)


@both_kinds
@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize("method", ["highs-ds", "highs-ipm"])
def test_highs_flows_with_any_potentials(directed, whole, method):
    graph, demands = random_graph(3, directed, whole), random_demands(3, whole)
    flows, found = highs(graph, demands, method)
    dual = found.eqlin.marginals
    for potentials in None, dual, 1000.5 - dual, np.zeros(N), dual[::-1] * 1e300, {0: 1}:
        answer = psssp.certify(graph, demands=demands, flows=flows, potentials=potentials)
        assert answer.upper == pytest.approx(found.fun, rel=1e-12) and answer.rounding < 1e-12
        assert psssp.check(graph, answer, demands, eps=0 if whole else 1e-9)
    for e in np.flatnonzero(flows.data)[:10]:
        spoilt = flows.copy()
        spoilt.data[e] *= 1.001
        u, v = sorted((flows.row[e], flows.col[e]))
        assert f"edge {u} - {v}" in refusal(graph, demands=demands, flows=spoilt, eps=0.1)


@both_kinds
def test_a_feasible_flow_is_held_to_eps_by_its_own_cost(directed):
    graph, demands = random_graph(4, directed), random_demands(4)
    weights = arcs_of(graph)[2]
    flows, _ = highs(graph, demands, costs=weights + 0.2)
    best, found = highs(graph, demands)
    excess = flows.data @ weights / found.fun - 1
    for potentials in None, found.eqlin.marginals:
        answer = {"demands": demands, "flows": flows, "potentials": potentials}
        for eps in excess * 1.01, excess * 10:
            accepted = psssp.certify(graph, eps=eps, **answer)
            assert accepted.upper == pytest.approx(flows.data @ weights)
            assert excess * 0.999 < accepted.gap <= eps
        u, v = map(int, re.match(r"edge (\d+) - (\d+)",
                                 refusal(graph, eps=excess * 0.99, **answer)).groups())
        assert flows.tocsr()[u, v] > 0 == best.tocsr()[u, v]


@both_kinds
def test_float32_flows_need_a_looser_eps(directed):
    graph, demands = random_graph(5, directed), random_demands(5)
    flows = highs(graph, demands)[0].astype(np.float32)
    assert "delivers" in refusal(graph, demands=demands, flows=flows)
    assert 0 < psssp.certify(graph, demands=demands, flows=flows, eps=1e-6).rounding < 1e-7


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
def test_network_simplex(kind):
    graph, peer = random_graph(6, True, whole=True), kind()
    peer.add_weighted_edges_from((f"n{u}", f"n{v}", int(w)) for u, v, w in zip(*graph.edges))
    nx.set_node_attributes(
        peer, {f"n{v}": int(b) for v, b in enumerate(random_demands(6, True))}, "demand")
    cost, flows = nx.network_simplex(peer)
    answer = psssp.certify(peer, flows=flows, eps=0)
    assert (answer.lower, answer.upper, answer.rounding) == (cost, cost, 0)
    flows["n1"]["n0"] = 10**6
    assert re.search("edge '(n0' - 'n1|n1' - 'n0)'", refusal(peer, flows=flows))


@both_kinds
def test_pot_plans(directed):
    draws = np.random.default_rng(7)
    first, second = draws.dirichlet(np.ones(15), 2)
    costs = ot.dist(*draws.random((2, 15, 2)), "euclidean")
    graph = psssp.Graph(np.block([[0 * costs, costs], [0 * costs, 0 * costs]]), directed=directed)
    demands = np.append(-first, second)

    def as_flows(plan):
        return np.pad(plan, ((0, 15), (15, 0)))

    plan, log = ot.emd(first, second, costs, log=True)
    answer = psssp.certify(graph, demands=demands, flows=as_flows(plan),
                           potentials=np.append(-log["u"], log["v"]))
    assert answer.upper == pytest.approx(log["cost"], rel=1e-12)
    blurred = as_flows(ot.sinkhorn(first, second, costs, 0.02, stopThr=1e-13, numItermax=10**4))
    assert psssp.certify(graph, demands=demands, flows=blurred, eps=0.2).gap > 1e-3
    assert "wastes" in refusal(graph, demands=demands, flows=blurred)
    plan[3, 4] += 1e-6
    assert "edge 3 - 19" in refusal(graph, demands=demands, flows=as_flows(plan))


@pytest.mark.parametrize("flows", [
    [2, 0, 2], [(0, 1, 2), (2, 1, -2)], [(0, 1, 0.5), (1, 2, 2), (0, 1, 1.5), (1, 0, 0), (2, 2, 9)],
    {(0, 1): 2, (1, 2): 2}, np.array([[0, 2, 0], [-2, 0, 2], [0, -2, 0]]),
    pd.DataFrame({"u": [0, 1], "v": [1, 2], "weight": [5, 7], "flow": [2, 2]})])
@both_kinds
def test_every_listing_of_a_flow(flows, directed):
    answer = psssp.certify(TRIANGLE, demands=[-2, 0, 2], flows=flows, eps=0, directed=directed)
    assert answer.flows.tolist() == [2, 0, 2] and answer.gap == 0


@pytest.mark.parametrize("graph, demands, flows, words", [
    (TRIANGLE, [-2, 0, 2], [(0, 1, 3), (1, 0, 1), (1, 2, 2)], "edge 1 - 0: .* costs 34"),
    (TRIANGLE, [-2, 0, 2], [(0, 2, 2)], "edge 0 - 2: .* wastes 16"),
    (TRIANGLE, [-1 / 3, 0, 1 / 3], [(0, 1, 99 + 1 / 3), (1, 2, 99 + 1 / 3), (2, 0, 99)], "wastes"),
    (TRIANGLE, [2, 0, -2], [(0, 1, 2), (1, 2, 2)], "every sign is reversed"),
    (TRIANGLE, [-2, 0, 2], [], "vertex 0"),
    (TRIANGLE, [0, 0, 0], [1, -1, 1], "wastes"),
    (TRIANGLE, [-10**12, 10**12, 0], [(0, 1, 10**12 + 1)], "edge 0 - 1"),
    (([0, 1], [1, 2]), [-2, 0, 2], [(0, 2, 2)], "no such edge"),
    (psssp.Graph(TRIANGLE, directed=True), [-2, 2, 0], [(0, 2, 2), (2, 1, 2)], "other way"),
    (([0, 1, 2], [1, 2, 3], [0, 1, 1000]), [-1e16, 1e16, -9, 9], [(0, 1, 1e16)], "at a price")])
def test_wrong_flows(graph, demands, flows, words):
    assert re.search(words, refusal(graph, demands=demands, flows=flows))


def test_noise_that_blocks_the_only_exact_flow_is_withdrawn():
    graph = psssp.Graph(([0, 0, 2], [1, 2, 3], [1, 1, 1]), directed=True)
    flows = [(0, 1, 1 - 3e-10), (0, 2, 1e-10)]
    assert psssp.certify(graph, demands=[-1, 1, 0, 0], flows=flows).flows.tolist() == [1, 0, 0]


def test_our_own_answers_pass_at_their_own_gap():
    graph, demands = random_graph(8, False), random_demands(8)
    ours = psssp.flow(graph, demands, eps=0.1)
    again = psssp.certify(graph, demands=demands, flows=ours.flows, potentials=ours.potential,
                          eps=0.1)
    assert again.upper == pytest.approx(ours.upper, rel=1e-12)
    paths = psssp.sssp(graph, 0)
    assert psssp.certify(graph, source=0, distances=paths.distances, eps=0).rounding == 0


@pytest.mark.parametrize("answer, words", [
    ({"source": 0}, "give source"), ({"demands": [0, 0, 0]}, "give source"),
    ({"source": 0, "distances": [0, 5, 12], "flows": []}, "give source"),
    ({"source": 0, "distances": [0, np.nan, 12]}, "NaN"),
    ({"demands": [0, 0, 0], "flows": [(0, 1, np.inf)]}, "not finite"),
    ({"demands": [0, 0, 0], "flows": [(0, 1)]}, "u, v, flow"),
    ({"demands": [0, 0, 0], "flows": np.ones((2, 3))}, "3 x 3")])
def test_bad_arguments_are_no_verdict(answer, words):
    with pytest.raises(psssp.BadInput, match=words):
        psssp.certify(TRIANGLE, **answer)
