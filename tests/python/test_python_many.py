"""Many problems at once, against POT, SciPy and single solves."""

import os
import signal
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import networkx as nx
import numpy as np
import ot
import pandas as pd
import pytest
from scipy import sparse
from scipy.sparse import csgraph

import psssp

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")
PATH = ([0, 1], [1, 2], [5, 7])


def lattice(side, seed, weights="whole", directed=False):
    """A grid with a tenth of its edges gone, so some vertices are cut off."""
    draws = np.random.default_rng(seed)
    tails, heads, _ = psssp.grid(*np.zeros((2, side, side)))[0].edges
    if directed:
        tails, heads = np.append(tails, heads), np.append(heads, tails)
    kept = draws.random(len(tails)) < 0.9
    lengths = {"whole": draws.integers(1, 9, kept.sum()), "zeros": draws.integers(0, 4, kept.sum()),
               "real": 10 ** draws.uniform(-2, 2, kept.sum())}[weights]
    return psssp.Graph((tails[kept], heads[kept], lengths), side * side, directed=directed)


def scipy_distances(graph, **options):
    matrix = sparse.csr_matrix((graph.edges[2], graph.edges[:2]), (graph.n, graph.n))
    return csgraph.dijkstra(matrix, graph.directed, **options)


def holds(bounds, values):
    slack = 1e-9 * (1 + np.abs(np.nan_to_num(values)))
    np.testing.assert_array_equal(np.isnan(bounds.lower), np.isnan(values))
    assert not (bounds.lower > values + slack).any() and not (bounds.upper < values - slack).any()


def same(first, second):
    return np.array_equal(first.lower, second.lower) and np.array_equal(first.upper, second.upper)


def histograms(k, side=5):
    return np.random.default_rng(k).dirichlet(np.ones(side * side), k).reshape(k, side, side)


def pot_curvature(graph, alpha):
    apart = scipy_distances(graph)
    tails, heads, _ = graph.edges
    walks = np.zeros((graph.n, graph.n))
    walks[tails, heads] = walks[heads, tails] = 1
    walks = (1 - alpha) * walks / walks.sum(1, keepdims=True).clip(1) + alpha * np.eye(graph.n)
    return np.array([
        1 - ot.emd2(walks[u][walks[u] > 0], walks[v][walks[v] > 0],
                    apart[np.ix_(walks[u] > 0, walks[v] > 0)]) / apart[u, v]
        if apart[u, v] > 0 else np.nan for u, v in zip(tails, heads)])


@pytest.mark.parametrize("alpha, weights", [(0.5, "whole"), (0, "real"), (1 / 3, "zeros")])
def test_curvature_matches_pot(alpha, weights):
    graph = lattice(11, 1, weights)
    bounds = psssp.curvature(graph, alpha, threads=2)
    holds(bounds, pot_curvature(graph, alpha))
    assert np.nanmax(bounds.upper - bounds.lower) < 1e-9
    np.testing.assert_array_equal(psssp.curvature(graph, alpha, threads=1).lower, bounds.lower)


def test_curvature_with_hubs_by_label_and_with_its_certificates(tmp_path):
    club = nx.karate_club_graph()
    bounds = psssp.curvature(club, weight=None)
    graph = psssp.Graph(tuple(zip(*club.edges)))
    holds(psssp.Bounds(*(np.array(list(side.values())) for side in (bounds.lower, bounds.upper))),
          pot_curvature(graph, 0.5))
    kept = psssp.curvature(PATH, certificates=tmp_path)
    for name, cost in ("0-1", "12"), ("0-1-distance", "5"):
        demands = psssp.Demands.read(path := psssp.Graph(PATH), tmp_path / f"{name}.csv")
        assert cost in psssp.check(path, tmp_path / f"{name}.cert", demands, eps=0)
    holds(kept, np.array([1 - 12 / 4 / 5, 1 - 12 / 4 / 7]))


@pytest.mark.parametrize("eps", [0, 0.05])
def test_pairwise_emd_matches_pot(eps):
    images = histograms(11)
    cells = np.argwhere(images[0] >= 0)
    costs = ot.dist(cells, cells, "cityblock").astype(float)
    bounds = psssp.pairwise_emd(images, eps=eps, threads=2)
    flat = images.reshape(11, -1)
    holds(bounds, np.array([[ot.emd2(a, b, costs) for a in flat] for b in flat]))
    assert (bounds.upper <= (1 + eps + 1e-12) * bounds.lower).all()
    assert same(bounds, psssp.pairwise_emd(images, eps=eps, threads=1))
    row = psssp.pairwise_emd(images, eps=eps, against=3)
    assert row.lower.shape == (11,) and (row.lower <= bounds.upper[3]).all()


def test_pairwise_by_label_and_on_arcs():
    streets = [("a", "b", 5), ("b", "c", 7)]
    masses = pd.DataFrame({"early": [0, 2], "late": [2, 0]}, ["c", "a"])
    for form in masses, masses.T, [{"a": 2}, {"c": 2}]:
        assert psssp.pairwise(streets, form).upper.tolist() == [[0, 24], [24, 0]]
    assert psssp.pairwise(streets, masses, directed=True).lower.tolist() == [[0, 24], [np.inf, 0]]
    assert psssp.pairwise(PATH, [[1, 0, 0], [0, 0, 3]], normalize=True).upper[0, 1] == 12


def test_the_bounds_hold_for_masses_that_had_to_be_balanced():
    with pytest.warns(psssp.Notice, match="for some pairs") as heard:
        bounds = psssp.pairwise(PATH, [[1, 0, 0], [0, 0, 1 + 1e-7], [0, 1 + 2e-7, 0]])
    assert len(heard) == 1 and bounds.lower[0, 1] <= 12 < 12 + 12e-7 <= bounds.upper[0, 1]


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_gives_the_same_matrix_and_certificates(pool, tmp_path):
    images, heard = histograms(19, 4), []
    graph = psssp.grid(images[0], images[0])[0]
    masses = images.reshape(19, -1)
    with pool(2) as executor:
        there = psssp.pairwise(graph, masses, eps=0, executor=executor, certificates=tmp_path,
                               progress=lambda *counts: heard.append(counts))
        with pytest.raises(psssp.Infeasible, match="^distributions (\\d+ and 17|17 and 18): "):
            psssp.pairwise(graph, masses * (1 + (np.arange(19) == 17))[:, None], executor=executor)
    assert same(there, psssp.pairwise_emd(images, eps=0)) and heard[-1] == (171, 171)
    assert len(list(tmp_path.iterdir())) == 171
    assert psssp.check(graph, tmp_path / "9-18.cert", masses=masses[[9, 18]], eps=1e-9)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_dask_cluster_that_loses_a_worker_completes_the_matrix():
    distributed = pytest.importorskip("distributed")
    images = histograms(24, 8)
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1",
                                  dashboard_address=None, silence_logs=50) as cluster:
        with distributed.Client(cluster) as client:
            victims = [min(client.run(os.getpid).values())]

            def kill_one(done, pairs):
                if victims and done < pairs:
                    os.kill(victims.pop(), signal.SIGKILL)

            there = psssp.pairwise_emd(images, eps=0, executor=client.get_executor(),
                                       progress=kill_one, threads=1)
    assert not victims and same(there, psssp.pairwise_emd(images, eps=0))


@pytest.mark.parametrize("weights", ["whole", "zeros", "real"])
@pytest.mark.parametrize("directed", [False, True])
def test_distances_match_scipy(weights, directed):
    graph = lattice(50, 2, weights, directed)
    sources, near = [1275, 0, 1276, 1275], [1277, 1225, 1275, 1225]
    truth = scipy_distances(graph, indices=sources)
    for targets in None, near, [0, 2499]:
        for limit in None, 0, 7, 60:
            expected = truth if targets is None else truth[:, targets]
            found = psssp.distances(graph, sources, targets, limit, threads=2)
            np.testing.assert_allclose(
                found, expected if limit is None else np.where(expected <= limit, expected, np.inf),
                rtol=1e-12)


def test_distances_by_label_and_with_certificates(tmp_path):
    streets = [("a", "b", 0.1), ("b", "c", 0.2)]
    assert psssp.distances(streets, ["c", "b"], "a", 0.3, certificates=tmp_path).tolist() == [
        [0.3], [0.1]]
    assert psssp.check(streets, tmp_path / "2.cert", source="c", eps=0)


@pytest.mark.parametrize("weights, amounts", [
    ("whole", [-3, 1, 2]), ("zeros", [-3, 1, 2]), ("real", [-3, 1, 2]),
    ("whole", [-1, 1 / 3, 2 / 3])])
def test_a_local_flow_passes_the_check_on_the_whole_graph(weights, amounts):
    graph = lattice(120, 3, weights)
    for ends in [7260, 7262, 7500], [7260, 7262, 14000]:
        demands = np.zeros(graph.n)
        demands[ends] = amounts
        answer = psssp.flow(graph, demands, eps=0)
        optimum = scipy_distances(graph, indices=ends[0])[ends] @ amounts
        assert answer.upper == pytest.approx(optimum, rel=1e-12)
        assert psssp.check(graph, answer, demands, eps=1e-12)


@pytest.mark.parametrize("call", [
    lambda: psssp.pairwise_emd(histograms(40, 30), eps=0, time_limit=1e-3),
    lambda: psssp.curvature(lattice(100, 4), time_limit=1e-3),
    lambda: psssp.distances(lattice(100, 4), range(999), [0], time_limit=1e-3)])
def test_a_stopped_run_marks_what_it_did_not_reach(call):
    with pytest.raises(psssp.Stopped) as stop:
        call()
    assert np.isnan(getattr(stop.value.answer, "lower", stop.value.answer)).any()


@pytest.mark.parametrize("call, words", [
    (lambda: psssp.pairwise(PATH, [[1, 0, 0], [0, -1, 2]]), "distribution 1: .*negative"),
    (lambda: psssp.pairwise(PATH, [[1, 0, 0], [0, 0, 2]]), "distributions 0 and 1: .*normalize="),
    (lambda: psssp.pairwise(PATH, [[1, 0, 0], [0, 0, 2]], directed=True), "distributions 0 and 1"),
    (lambda: psssp.pairwise(PATH, [[1, 0, 0]], against=1), "1 distributions"),
    (lambda: psssp.pairwise_emd([np.ones((2, 3)), np.ones((3, 2))]), "distribution 1: .*differ"),
    (lambda: psssp.curvature(PATH, 1.5), "alpha"), (lambda: psssp.curvature(PATH, np.nan), "alpha"),
    (lambda: psssp.curvature(PATH, directed=True), "directed"),
    (lambda: psssp.distances(PATH, 3), "source 3"),
    (lambda: psssp.distances(PATH, 0, 3), "target 3"),
    (lambda: psssp.distances(PATH, 0, limit=-1), "limit")])
def test_refusals(call, words):
    with pytest.raises(ValueError, match=words):
        call()
