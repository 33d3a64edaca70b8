"""Graphs, demands and histograms as people hold them, and what is said about each."""

import contextlib
import multiprocessing
import pickle
import warnings
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.sparse import csgraph

import psssp
from psssp import _notices

pytestmark = pytest.mark.filterwarnings("error::psssp.Notice")

ROWS = [(0, 1, 5), (1, 2, 7), (0, 2, 20)]
NAMED = [("b", "a", 5), ("a", "c", 7), ("b", "c", 20)]
FROM_B = {"a": 5, "b": 0, "c": 12}
SQUARE = np.array([[0, 5, 20], [5, 0, 7], [20, 7, 0]])


@contextlib.contextmanager
def notices(*parts):
    """Exactly these notices, each once, and at the caller's line."""
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always", psssp.Notice)
        yield
    heard = [notice for notice in heard if notice.category is psssp.Notice]
    assert len(heard) == len(parts), [str(notice.message) for notice in heard]
    for part, notice in zip(parts, heard):
        assert part in str(notice.message) and notice.filename == __file__


def network(rows=NAMED, kind=nx.Graph, weight="weight"):
    made = kind()
    made.add_weighted_edges_from(rows, weight=weight)
    return made


def frame(rows=NAMED, columns=("source", "target", "weight")):
    return pd.DataFrame(rows, columns=columns)


@pytest.mark.parametrize("data", [ROWS, tuple(ROWS), np.array(ROWS), pd.DataFrame(ROWS)])
def test_three_edges_that_could_be_a_matrix_or_columns_draw_a_notice(data):
    with pytest.warns(psssp.Notice) as heard:
        psssp.Graph(data)
    assert "from_edges" in str(heard[0].message)
    with pytest.raises(psssp.BadInput, match="could be edges.*strict=True"):
        psssp.Graph(data, strict=True)
    assert psssp.sssp(psssp.Graph.from_edges(data), 0).distances.tolist() == [0, 5, 12]


@pytest.mark.parametrize("data", [
    frame(ROWS), frame(ROWS).astype("Int64"), frame(ROWS).astype(float),
    frame(ROWS)[["weight", "target", "source"]], frame(ROWS, ["FromNodeId", "ToNodeId", "W (h)"]),
    frame(ROWS, ["u", "v", "length"]).set_index(["u", "v"]), pd.DataFrame(SQUARE).astype("Int64"),
    ROWS + [(2, 3, 1)], tuple(ROWS + [(2, 3, 1)]), set(ROWS), ROWS[:2], SQUARE.astype(object),
    tuple(frame(ROWS).astype("Int64")[column] for column in ("source", "target", "weight"))])
def test_plain_forms_are_read_in_silence(data):
    assert list(psssp.sssp(data, 0).distances)[:3] == [0, 5, 12]


@pytest.mark.parametrize("data", [
    NAMED, tuple(NAMED), tuple(zip(*NAMED)), frame(), network(), network().edges(data=True),
    nx.to_dict_of_dicts(network()), {(u, v): w for u, v, w in NAMED},
    {(u, v): {"weight": w} for u, v, w in NAMED}, {"b": {"a": 5, "c": 20}, "a": {"b": 5, "c": 7},
                                                   "c": {"a": 7, "b": 20}},
    frame().set_index(["source", "target"])["weight"], network(kind=nx.MultiGraph),
    pd.DataFrame(SQUARE, list("bac"), list("bac"))[["c", "b", "a"]],
    pd.DataFrame(SQUARE, list("bac"), list("bac")).reset_index(),
    [(u, v, Decimal(w)) for u, v, w in NAMED]])
def test_labels_go_in_and_come_out(data):
    answer = psssp.sssp(data, "b")
    assert dict(answer.distances) == FROM_B
    assert dict(answer.parents) == {"a": "b", "b": None, "c": "a"}
    assert answer.path("c") == ["b", "a", "c"] and "source 'b'" in psssp.check(data, answer)
    assert dict(psssp.flow(data, {"c": 2, "b": -2}).flows) == {("b", "a"): 2, ("a", "c"): 2}
    assert isinstance(answer.distances, pd.Series) == isinstance(data, pd.DataFrame)


@pytest.mark.parametrize("make", [network, frame, list])
@pytest.mark.parametrize("a, b, c", [(5012345678, 2**70, 7), ((0, 0), (0, 1), (1, 1)),
                                     ("2", 1, frozenset())])
def test_any_hashable_is_a_label(make, a, b, c):
    answer = psssp.sssp(make([(a, b, 5), (b, c, 7)]), a)
    assert dict(answer.distances.items()) == {a: 0, b: 5, c: 12} and answer.path(c) == [a, b, c]
    assert psssp.sssp(answer.graph, [a, c]).array("distances")[answer.graph.index(b)] == 5


def test_integer_labels_are_not_positions():
    answer = psssp.flow(network([(2, 0, 5), (0, 1, 7)]), {2: -1, 0: 1})
    assert (answer.upper, answer.flows) == (5, {(2, 0): 1})
    with notices("in the order of the graph's labels"):
        assert psssp.flow(answer.graph, [-1, 1, 0]).upper == 5


def test_networkx_weights_multi_edges_and_demands():
    roads = network(NAMED + [("a", "b", 3)], nx.MultiGraph, "length")
    with notices("parallel"):
        assert psssp.sssp(roads, "b", weight="length").distances["c"] == 10
    with notices("weight= chooses one of ['length']", "parallel"):
        assert psssp.sssp(roads, "b").distances["c"] == 1
    assert psssp.sssp(network(), "b", weight=None).distances["c"] == 1
    roads = network(kind=nx.DiGraph)
    roads.add_nodes_from([("b", {"demand": -3}), ("c", {"demand": 3}), "alone"])
    answer = psssp.flow(roads, eps=0)
    assert answer.upper == nx.min_cost_flow_cost(roads) and "36" in psssp.check(roads, answer)
    roads.add_edge("c", "d", capacity=1)
    with notices("capacities", "count as 1: 1"):
        psssp.Graph(roads)


def test_a_digraph_implies_direction():
    arcs = network(kind=nx.DiGraph)
    assert psssp.sssp(arcs, "a").distances == {"a": 0, "b": np.inf, "c": 7}
    with notices("directed=True"):
        assert psssp.sssp(arcs, "a", directed=False).distances["b"] == 5
    assert psssp.sssp(network(), "a", directed=True).distances["b"] == 5
    assert psssp.sssp(frame(), "a", directed=True).distances["b"] == np.inf


def test_unknown_headings_and_lists_of_neighbours():
    with notices("['x', 'y'] as the ends", "read 'km' as the weight"):
        assert psssp.sssp(frame(ROWS, ["x", "y", "km"]), 0).distances.tolist() == [0, 5, 12]
    assert psssp.sssp({1: [2], 2: [3], 4: []}, 2, directed=True).reached == 2


def test_a_oneway_column():
    streets = frame().assign(oneway=[False, True, "yes"])
    assert psssp.sssp(streets, "a", directed=True).distances.tolist() == [0, 5, 7]
    assert psssp.sssp(streets, "c", directed=True).reached == 1
    with notices("directed=True"):
        assert psssp.sssp(streets, "c").reached == 3


def test_infeasible_arcs_come_with_their_cut():
    with pytest.raises(psssp.Infeasible) as refusal:
        psssp.flow(NAMED, {"b": 1, "c": -1}, directed=True)
    error = pickle.loads(pickle.dumps(refusal.value))
    assert "b" in error.cut and "c" not in error.cut
    assert psssp.check(NAMED, error.answer, {"b": 1, "c": -1}, directed=True)
    with pytest.raises(psssp.Infeasible) as refusal:
        psssp.flow(NAMED, {"b": 1})
    assert refusal.value.cut is None


def test_several_possible_weights():
    table = frame(columns=["from_id", "to_id", "d"]).assign(time=1.5, edge_id=[7, 8, 9])
    with pytest.raises(psssp.BadInput, match=r"\['d', 'time'\].*weight="):
        psssp.Graph(table)
    assert psssp.sssp(table, "b", weight="time").distances["c"] == 1.5
    with notices("read 'd' as the weight"):
        assert dict(psssp.sssp(table.drop(columns="time"), "b").distances) == FROM_B


@pytest.mark.parametrize("demands", [
    {2: 3, 0: -3}, pd.Series([3, 0, -3], [2, 1, 0]), pd.Series([3, -3], [2, 0], dtype="Int64"),
    pd.DataFrame({"node": [2, 0], "demand": [3.0, -3.0]}), pd.DataFrame({"b": [3, -3]}, [2, 0])])
def test_demands_are_matched_by_label(demands):
    assert psssp.flow(SQUARE, demands, eps=0).flows.tolist() == [3, 0, 3]


def test_labelled_masses_repeats_and_supplies(tmp_path):
    assert psssp.flow(frame(), masses=({"b": 1}, pd.Series({"c": 1, "a": 0}))).upper == 12
    with notices("add up"):
        assert psssp.flow(NAMED, pd.Series([1, -2, 1], list("aba"))).upper == 10
    with notices("supply"):
        assert psssp.flow(NAMED, pd.Series({"b": 2, "a": -2}, name="supply")).flows["b", "a"] == 2
    (tmp_path / "g.gr").write_text("p sp 3 4\na 1 2 5\na 2 1 5\na 2 3 7\na 3 2 7\n")
    assert psssp.flow(tmp_path / "g.gr", {2: 1, 1: -1}).upper == 5


@pytest.mark.parametrize("matrix, words", [
    (np.pad(SQUARE, (0, 1)) + np.diag([0, 0, 0, 4]), "self-loops"),
    (np.pad(SQUARE + np.triu(SQUARE), (0, 1)), "unequal"),
    (np.array([[0, 5, 0], [5, 0, 7], [20, 7, 0]]), "one-way"),
    (sparse.csr_matrix([[0, 5, 0], [5, 0, 7], [20, 7, 0]]), "one-way"),
    ([[0, 4, 4, 9], [4, 0, 0, 6], [4, 0, 0, 6], [9, 6, 6, 0]], "rows 1 and 2")])
def test_what_a_matrix_loses_is_said_once(matrix, words):
    with notices(words):
        graph = psssp.Graph(matrix)
    for refused in matrix, graph:
        with pytest.raises(psssp.BadInput, match=words):
            psssp.sssp(refused, 0, strict=True)


@pytest.mark.parametrize("matrix", [
    np.where(SQUARE == 7, np.nan, SQUARE), np.ma.masked_equal(SQUARE, 7),
    np.ma.masked_equal(np.where(SQUARE == 5, 0, SQUARE), 7)])
def test_missing_entries_are_no_edges_as_in_scipy(matrix):
    assert psssp.sssp(matrix, 0).distances.tolist() == csgraph.dijkstra(matrix, indices=0).tolist()


def test_nullable_integers_stay_exact():
    table = frame([(0, 1, 2**53 + 1)]).astype("Int64")
    assert psssp.flow(table, {0: -1, 1: 1}).certificate.figure("upper") == 2**53 + 1
    gaps = pd.DataFrame(SQUARE).astype("Int64").mask(SQUARE == 7)
    assert psssp.sssp(gaps, 0).distances.tolist() == [0, 5, 20]


def test_a_float32_is_widened_exactly():
    answer = psssp.flow(([0], [1], np.array([0.1], np.float32)), [-1, 1])
    assert answer.certificate.figure("upper") == Decimal("0.10000000149011612")


@pytest.mark.parametrize("third", [Fraction(1, 3), Decimal(1) / 3, np.longdouble(1) / 3])
@pytest.mark.parametrize("solve", [
    lambda x, **how: psssp.sssp(([0], [1], [x]), 0, **how),
    lambda x, **how: psssp.sssp(np.array([[0, x], [x, 0]]), 0, **how),
    lambda x, **how: psssp.flow(SQUARE, {0: x, 1: -x}, **how),
    lambda x, **how: psssp.emd([x, 0], [0, x], **how),
    lambda x, **how: psssp.pairwise_emd([[x, 0], [0, x]], **how),
    lambda x, **how: psssp.emd_points([[0]], [[x]], **how),
    lambda x, **how: psssp.transport([1], [1], [[x]], **how)])
def test_rounding_to_float64_is_said(solve, third):
    solve(type(third)("0.5"))
    with notices("rounded to float64"):
        solve(third)
    with pytest.raises(psssp.BadInput, match="rounded to float64.*strict=True"):
        solve(third, strict=True)


def test_large_integers_are_never_changed_in_silence():
    with pytest.raises(psssp.BadInput, match="more digits than a float"):
        psssp.Graph(([0, 1], [1, 2], [2**60 + 1, 0.5]))
    with pytest.raises(psssp.BadInput, match="add up to"):
        psssp.flow(SQUARE, pd.Series([2**62] * 4, [0] * 4))


@pytest.mark.parametrize("graph, demands, departure", [
    (nx.Graph([(0, 1, {"capacity": 1})]), {0: -2, 1: 2}, "capacities were ignored"),
    (sparse.csr_matrix([[0, 1, 0], [0, 0, 1], [1, 0, 0]]), [1, -1, 0], "one-way entries"),
    (SQUARE, pd.Series([1, 1, -2], [0, 0, 1]), "repeated entries add up")])
def test_a_claim_names_what_only_python_saw(graph, demands, departure):
    with notices(departure):
        answer = psssp.flow(graph, demands, eps=0)
    with notices(departure):
        assert departure in psssp.check(graph, answer, demands)


def test_histograms_in_one_dimension():
    assert psssp.emd([1, 0, 0, 1], [0, 2, 0, 0], eps=0).upper == 3
    bins = pd.Series([1, 0, 0], ["low", "middle", "high"])
    assert psssp.emd(bins, pd.Series({"middle": 1, "high": 0, "low": 0})).upper == 1
    with notices("spacing="):
        psssp.emd(pd.Series([1, 0], [0.5, 10]), [0, 1])


def test_float64_noise_draws_no_notices():
    draws = np.random.default_rng(1)
    path = np.arange(29), np.arange(1, 30), draws.random(29) ** 3
    for _ in range(25):
        first, second = draws.dirichlet(np.ones(30), 2)
        answer = psssp.emd(first, second, threads=1)
        assert 0 <= answer.demand_error < 1e-12
        assert psssp.flow(path, first - second, eps=0, threads=1).gap < 1e-12


def test_demand_error_is_on_answers_and_checks(tmp_path):
    demands = [np.float32(0.2), -0.2]
    with notices("imbalance", "imbalance"):
        answer = psssp.flow(([0], [1], [3]), demands)
        answer.certificate.write(tmp_path / "flow.cert")
        claim = psssp.check(answer.graph, tmp_path / "flow.cert", demands)
    assert 8e-9 < answer.demand_error == claim.demand_error < 1e-7
    assert psssp.flow(SQUARE, [-1, 0, 1]).demand_error == 0
    with pytest.raises(psssp.BadInput, match="imbalance.*strict=True"):
        psssp.flow(([0], [1], [3]), demands, strict=True)


def test_keywords_for_files(tmp_path):
    path = tmp_path / "g.csv"
    path.write_text("0,1,2\n0,2,5\n2,1,7\n")
    assert psssp.sssp(path, "0", header=True).path("1") == [0, 2, 1]
    path.write_text("from,to,d,time\na,b,5,2\n")
    assert psssp.Graph.read(path, weight="time", directed=True).edges[2].tolist() == [2]
    (tmp_path / "b.txt").write_text("a -3\nb 3\n")
    assert psssp.flow(path, tmp_path / "b.txt", weight=None).upper == 3
    with pytest.raises(psssp.BadInput, match="weight=") as refusal:
        psssp.Graph.read(path)
    assert "--" not in str(refusal.value)


def test_all_pairs_of_an_embedding():
    answer = psssp.embed(network())
    assert len(answer.coordinates["a"]) == answer.dimensions
    assert "sampled" not in psssp.check(answer.graph, answer, all_pairs=True)


@pytest.mark.parametrize("flags, keywords", [
    ("pass --format metis.", 'pass format="metis".'), ("as --eps 1e-3.", "as eps=1e-3."),
    ("--max-edges raises it", "max_edges= raises it"), ("--header yes skips", "header=True skips"),
    ("(--ignore-capacities)", "(ignore_capacities=True)"), ("a--strict.csv", "a--strict.csv")])
def test_flags_become_keywords(flags, keywords):
    assert _notices.in_keywords(flags) == keywords


@pytest.mark.parametrize("call, exception, words", [
    (lambda: psssp.emd([1, 2], [2, 2]), psssp.Infeasible, "normalize=True"),
    (lambda: psssp.sssp(NAMED, "B"), ValueError, "no vertex 'B', but it has 'b'"),
    (lambda: psssp.flow(NAMED, {"c": 1}), psssp.Infeasible, "vertex 'c'"),
    (lambda: psssp.sssp(NAMED, 0), ValueError, "no vertex 0"),
    (lambda: psssp.flow(SQUARE, {3: 1, 0: -1}), ValueError, "no vertex 3"),
    (lambda: psssp.flow(NAMED, {"a": np.nan}), ValueError, "NaN for 'a'"),
    (lambda: psssp.Graph([("a", "b", -1)]), ValueError, "from 'a' to 'b'"),
    (lambda: psssp.Graph([("a", "b", 1), ("a", "c")]), ValueError, "all"),
    (lambda: psssp.Graph(frame([(1, None, 2)])), ValueError, "row 0 has no 'target'"),
    (lambda: psssp.Graph(frame(), weight="km"), ValueError, "no column"),
    (lambda: psssp.Graph(network(), weight="km"), ValueError, "no edge has"),
    (lambda: psssp.Graph(SQUARE, weight="km"), ValueError, "have none"),
    (lambda: psssp.Graph(network([(1, 2, "5")])), TypeError, "real numbers"),
    (lambda: psssp.Graph(pd.DataFrame(SQUARE, list("abc"), list("abd"))), ValueError, "labels"),
    (lambda: psssp.Graph(pd.DataFrame(np.ones((2, 5)))), ValueError, "2 x 5"),
    (lambda: psssp.sssp(psssp.Graph(SQUARE), 0, directed=True), TypeError, "directed="),
    (lambda: psssp.sssp(SQUARE, 0, drected=True), TypeError, "drected"),
    (lambda: psssp.spanner(network(kind=nx.DiGraph), 2), ValueError, "directed"),
    (lambda: psssp.emd(pd.Series({"a": 1}), pd.Series({"b": 1})), ValueError, "labels"),
    (lambda: pickle.dumps(psssp.grid([1], [1])[1]), TypeError, "amounts")])
def test_a_refusal_names_its_cause(call, exception, words):
    with pytest.raises(exception, match=words):
        call()


@pytest.mark.parametrize("start", ["fork", "forkserver"])
def test_a_pool_takes_graphs_and_returns_answers_after_a_solve(start):
    draws = np.random.default_rng(2).integers(0, 9, (200, 200))
    options = {"eps": 0.5, "threads": 2}
    first = psssp.emd(draws, draws.T, **options)
    graph = psssp.Graph(NAMED)
    with multiprocessing.get_context(start).Pool(1) as pool:
        assert pool.apply_async(psssp.emd, (draws, draws.T), options).get(120).upper == first.upper
        answer = pool.apply_async(psssp.flow, (graph, {"b": -2, "c": 2})).get(120)
    assert answer.flows == {("b", "a"): 2, ("a", "c"): 2} and answer.upper == 24
    assert psssp.check(graph, answer, {"b": -2, "c": 2})


@pytest.mark.parametrize("text", [
    "Bern Chur 9007199254740993\nChur Sion 1\n", "5 70 0.12345678901234567890123\n70 9000 1000\n",
    "p min 2 1\nn 1 2\nn 2 -2\na 1 2 0 9 4\n"])
def test_a_pickled_graph_is_exactly_the_same_without_its_file(tmp_path, text):
    (tmp_path / "g").write_text(text)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", psssp.Notice)
        answer = psssp.sssp(tmp_path / "g", 0)
    (tmp_path / "g").unlink()
    copy = pickle.loads(pickle.dumps(answer))
    names = [answer.graph.name(v) for v in range(answer.graph.n)]
    assert [copy.graph.index(name) for name in names] == list(range(len(names)))
    assert copy.certificate.figure("solve_seconds") == answer.certificate.figure("solve_seconds")
    assert psssp.check(copy.graph, copy) == psssp.check(answer.graph, answer)
    assert psssp.check(answer.graph, psssp.sssp(copy.graph, 0))
    if text.startswith("p min"):
        assert psssp.flow(copy.graph).upper == 8


@pytest.mark.parametrize("answer", [
    lambda: psssp.spanner(frame(), 2), lambda: psssp.embed(frame()),
    lambda: psssp.emd(np.eye(3), np.eye(3)[::-1])])
def test_every_answer_is_pickled(answer):
    made = answer()
    assert repr(pickle.loads(pickle.dumps(made))) == repr(made)
