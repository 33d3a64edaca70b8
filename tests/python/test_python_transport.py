"""Every bracket on an earth mover's distance holds POT's value."""

import pickle
from fractions import Fraction

import numpy as np
import ot
import pandas as pd
import pytest
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

import psssp

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")


def masses(shape, seed=0):
    return np.random.default_rng(seed).dirichlet(np.full(np.prod(shape), 0.5), 2).reshape(2, *shape)


def holds(answer, optimum, eps):
    slack = 1e-9 * optimum + answer.demand_error
    assert answer.lower - slack <= optimum <= answer.upper + slack
    assert answer.gap <= max(eps, 1e-12)


def pot(a, b, costs, price=None):
    """With a price, one more sender and receiver have what the others lack."""
    a, b = np.ravel(a), np.ravel(b)
    if price is not None:
        costs = np.pad(costs.astype(float), (0, 1), constant_values=price)
        costs[-1, -1] = 0
        a, b = np.append(a, b.sum()), np.append(b, a.sum())
    return ot.emd2(a, b, np.ascontiguousarray(costs, float))


@pytest.mark.parametrize("metric, norm", [("grid", "cityblock"), ("euclidean", "euclidean")])
@pytest.mark.parametrize("shape, spacing", [((30,), [0.1]), ((9, 7), [1, 1]), ((6, 8), [2.5, 0.4]),
                                            ((4, 3, 5), [1, 2, 0.5])])
@pytest.mark.parametrize("price", [None, 0.8])
def test_histograms(metric, norm, shape, spacing, price):
    a, b = masses(shape)
    b = b if price is None else 1.3 * b
    cells = np.argwhere(np.ones(shape)) * spacing
    costs = cdist(cells, cells, norm)
    answer = psssp.emd(a, b, metric=metric, spacing=spacing, unbalanced=price, eps=0.005)
    holds(answer, pot(a, b, costs, price), 0.005)
    plan = answer.plan().toarray()
    left = (a - b).ravel() - plan.sum(1) + plan.sum(0)
    assert price is not None or np.abs(left).max() < 1e-12
    cost = (plan * costs).sum() + (price or 0) * np.abs(left).sum()
    assert answer.lower * (1 - 1e-9) <= cost <= answer.upper * (1 + 1e-9)


def test_a_mask_is_walked_around():
    mask = np.ones((7, 7), bool)
    mask[:6, 3] = False
    a, b = masses(mask.shape) * mask
    cells = np.argwhere(mask)
    costs = csgraph.dijkstra(cdist(cells, cells, "cityblock") == 1)
    holds(psssp.emd(a, b, mask=mask, normalize=True, eps=0),
          pot(a[mask] / a.sum(), b[mask] / b.sum(), costs), 0)


@pytest.mark.parametrize("dimensions", [1, 2, 3, 20])
@pytest.mark.parametrize("price", [None, 0.3])
def test_points(dimensions, price):
    draws = np.random.default_rng(dimensions)
    x, y = draws.normal(size=(70, dimensions)), draws.normal(size=(45, dimensions))
    y[:3] = x[:3]
    a, b = draws.dirichlet(np.ones(70)), np.full(45, 1 / 45)
    answer = psssp.emd_points(x, y, a, unbalanced=price)
    holds(answer, pot(a, b, cdist(x, y), price), 0.01)
    if price is None:
        np.testing.assert_allclose(answer.plan().sum(1).A1, a, atol=1e-12)
        assert answer.plan().multiply(cdist(x, y)).sum() == pytest.approx(answer.upper, rel=1e-6)


@pytest.mark.parametrize("whole", [False, True])
def test_any_costs(whole):
    draws = np.random.default_rng(3)
    costs = draws.integers(0, 9, (40, 25)) if whole else draws.random((40, 25)) ** 2
    a, b = draws.dirichlet(np.ones(40)), draws.dirichlet(np.ones(25))
    answer = psssp.transport(a, b, costs)
    holds(answer, pot(a, b, costs), 1e-9)
    np.testing.assert_allclose(answer.plan().sum(0).A1, b, atol=1e-12)
    holds(psssp.transport([], None, costs), ot.emd2([], [], costs.astype(float)), 1e-9)
    holds(psssp.transport(a, 2 * b, costs, unbalanced=0.1), pot(a, 2 * b, costs, 0.1), 1e-9)


def test_an_unbalanced_flow_by_label():
    answer = psssp.flow([("a", "b", 1), ("b", "c", 50)], {"a": -2, "b": 1, "c": 1}, unbalanced=10)
    assert answer.upper == 21 and answer.flows["a", "b"] == 1
    assert psssp.flow(([0], [1]), [-1, 3], unbalanced=10).upper == 21


@pytest.mark.parametrize("shaping", [{"metric": "euclidean"}, {"spacing": 2, "unbalanced": 1.5},
                                     {"neighbours": 32, "mask": np.ones((5, 6))}])
def test_each_metric_is_checked_pickled_and_paired(shaping):
    a, b = masses((5, 6))
    answer = pickle.loads(pickle.dumps(psssp.emd(a, b, **shaping)))
    graph, demands = psssp.grid(a, b, **shaping)
    assert psssp.check(graph, answer, demands, eps=0.01) and answer.plan().shape == (30, 30)
    bounds = psssp.pairwise_emd([a, b, a], **shaping)
    assert bounds.upper[0, 1] == pytest.approx(answer.upper) and bounds.upper[0, 2] < 1e-12


def test_an_answer_between_points_is_pickled():
    answer = psssp.emd_points([[0, 0], [1, 0]], [[0, 2]])
    assert (pickle.loads(pickle.dumps(answer)).plan() != answer.plan()).nnz == 0


@pytest.mark.parametrize("call, words", [
    (lambda: psssp.emd([1], [1], metric="l2"), "metric"),
    (lambda: psssp.emd([1], [1], spacing=[1, 2]), "each axis"),
    (lambda: psssp.emd([1], [1], spacing=0), "above 0"),
    (lambda: psssp.emd([1], [1], unbalanced=0), "above 0"),
    (lambda: psssp.emd(*np.ones((2, 1, 1, 1, 1))), "three dimensions"),
    (lambda: psssp.emd_points([[0, 0]], [[0]]), "dimension"),
    (lambda: psssp.emd_points([[0]], [[0]], [1, 2]), "shape"),
    (lambda: psssp.transport([1], [1], [1]), "matrix"),
    (lambda: psssp.transport([1], [1], [[-1]]), "0 or more"),
    (lambda: psssp.distances(psssp.grid([1], [1], metric="euclidean")[0], 0, 0), "Euclidean")])
def test_refusals(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_one_spacing_serves_every_axis_of_a_file(tmp_path):
    a, b = np.zeros((2, 2, 2, 2))
    a[0, 0, 0] = b[0, 0, 1] = 1
    np.save(tmp_path / "a.npy", a)
    np.save(tmp_path / "b.npy", b)
    assert psssp.emd(tmp_path / "a.npy", tmp_path / "b.npy", spacing=5, eps=0).upper == 5


@pytest.mark.parametrize("call", [
    lambda t: psssp.emd_points([t], [t + 100]), lambda t: psssp.emd([t + 100, t], [t, t + 100]),
    lambda t: psssp.transport([1], [1], [[t + 1]]),
    lambda t: psssp.emd([1], [0], unbalanced=t + 1),
    lambda t: psssp.emd([1], [1], spacing=Fraction(1, t)),
    lambda t: psssp.distances(([0], [1]), [0], limit=t + 1)])
def test_numbers_that_a_float_would_change_are_refused(call):
    with pytest.raises(psssp.BadInput, match="more digits"):
        call(17 * 10**17)


def test_masses_and_coordinates_are_matched_by_label():
    costs = pd.DataFrame([[5, 6], [7, 8]], index=["q", "p"], columns=["s", "r"])
    a, b = pd.Series({"p": 1, "q": 0}), pd.Series({"r": 1, "s": 0})
    assert psssp.transport(a, b, costs).upper == 8
    x = pd.DataFrame({"u": [9, 0], "v": [9, 5]}, index=["q", "p"])
    assert psssp.emd_points(x, pd.DataFrame({"v": [5], "u": [0]}), a).upper == 0
    with pytest.raises(psssp.BadInput, match="labels"):
        psssp.transport(pd.Series({"p": 1, "z": 0}), b, costs)
    with pytest.warns(psssp.Notice, match="by position"):
        assert psssp.transport(pd.Series([1, 0]), b, costs).upper == 6
    with pytest.warns(psssp.Notice, match="coordinate"):
        psssp.emd_points(*[pd.DataFrame({"x": [0], "mass": [1]})] * 2)


def test_bins_keep_one_order_in_every_tile_and_in_the_mask():
    first, last = pd.Series({"a": 1, "b": 0, "c": 0}), pd.Series({"a": 0, "c": 0, "b": 1})
    for shaping in {}, {"mask": pd.Series({"c": 0, "b": 1, "a": 1})}:
        assert psssp.emd(first, last, **shaping).upper == 1
        tiled = psssp.pairwise_emd([first] * 8 + [last], progress=lambda *_: None, **shaping)
        assert tiled.upper[0, 8] == 1


def test_a_frame_of_distributions_is_read_by_rows():
    frame = pd.DataFrame([[1, 0, 0], [0, 0, 1]], columns=[1, 2, 3])
    assert psssp.pairwise_emd(frame, normalize=True).upper.tolist() == [[0, 2], [2, 0]]
    with pytest.raises(TypeError, match="sequence"):
        psssp.pairwise_emd({1: [1, 0], 2: [0, 1]}, normalize=True)
    with pytest.warns(psssp.Notice, match="transpose"):
        psssp.pairwise(([0, 1], [1, 2]), pd.DataFrame(np.ones((3, 2))))
