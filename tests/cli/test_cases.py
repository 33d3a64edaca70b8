"""Small inputs of the kinds that have broken other tools, through both solvers and the checker."""

import gzip
import re
from fractions import Fraction
from pathlib import Path

import pytest

from programs import distances, facts, generate, run, write


def graph(edges):
    """From "0-1:5, 1-2:3"."""
    return write("graph.txt", *(re.sub(r"(\d+)-(\d+):", r"\1 \2 ", e) for e in edges.split(", ")))


def instance(edges, amounts):
    lines = (f"{vertex} {amount}" for vertex, amount in enumerate(amounts.split()))
    return graph(edges), "--demands", write("demands.txt", *lines)


def certified_distances(solver, path, source=0):
    assert facts(solver, "sssp", path, "--source", source, "-o", "d", "--cert", "c")["gap"] == 0
    run("psssp-check", path, "c", "--source", source, "--eps", 0)
    return list(distances("d").values())


@pytest.mark.parametrize("eps", ["0.01", "0"])
@pytest.mark.parametrize("edges, amounts, cost", [
    pytest.param("0-1:1, 1-2:1", "0.1 0.2 -0.3", "0.4", id="decimal demands"),
    pytest.param("0-1:0.9, 1-2:0.9", "-1 -1 2", "2.7", id="decimal weights"),
    pytest.param("0-1:1, 2-3:1", "1 -1 2 -2", "3", id="balanced in each component"),
    pytest.param("0-1:1", "0 0", "0", id="no demand"),
    pytest.param("0-1:1, 1-2:1, 0-2:3, 2-3:1e16", "1 0 -1 0", "2", id="one huge weight"),
    pytest.param("0-1:536870912, 1-2:536870912", "2 0 -2", "2147483648", id="past 32 bits"),
])
def test_cost(solver, edges, amounts, cost, eps):
    path, *demands = instance(edges, amounts)
    found = facts(solver, "flow", path, *demands, "--eps", eps, "--cert", "c")
    assert (found["lower"], found["upper"], found["gap"]) == (Fraction(cost), Fraction(cost), 0)
    run("psssp-check", path, "c", *demands, "--eps", 0)


def test_float32_masses_are_adjusted_and_reported(solver):
    path, *demands = instance("0-1:1", "0.20000000298 -0.2")
    found = facts(solver, "flow", path, *demands, "--cert", "c")
    assert abs(found["upper"] - Fraction("0.2")) < 1e-8
    assert 0 < found["adjustment"] < 1e-8 and found["warnings"]
    assert "warning" in run(solver, "flow", path, *demands).stderr
    run("psssp-check", path, "c", *demands)


def test_unbalanced_demands_name_the_amount(solver):
    found = facts(solver, "flow", *instance("0-1:1", "2 -1"), "--cert", "c", code=3)
    assert found["status"] == "infeasible" and "by 1" in found["message"]
    assert not Path("c").exists()


def test_demands_balanced_only_overall_name_a_component(solver):
    message = run(solver, "flow", *instance("0-1:1, 2-3:1", "1 0 0 -1"), code=3).stderr
    assert re.search(r'component.*vertex "?[0-3]\b', message)


def test_a_run_stopped_early_leaves_accepted_bounds(solver):
    path, *demands = generate("weighted-grid", 20000)
    found = facts(solver, "flow", path, *demands, "--time-limit", "1e-6", "--cert", "c", code=4)
    assert found["status"] == "stopped" and 0 <= found["lower"] < found["upper"]
    run("psssp-check", path, "c", *demands)
    run("psssp-check", path, "c", *demands, "--eps", "0.01", code=1)


@pytest.mark.parametrize("edges, expected", [
    pytest.param("0-1:1e-9, 1-2:1e-9, 0-2:1", "0 1e-9 2e-9", id="tiny weights"),
    pytest.param("0-1:0, 1-2:1, 0-2:5", "0 0 1", id="zero weights"),
    pytest.param("0-1:5, 0-1:3", "0 3", id="parallel edges"),
    pytest.param("0-1:1, 2-3:1", "0 1 inf inf", id="unreachable vertices"),
    pytest.param("0-1:1, # note, 1-2:2.5, 2-3:1", "0 1 3.5 4.5", id="mid-file decimal, comment"),
])
def test_distances(solver, edges, expected):
    wanted = [None if word == "inf" else Fraction(word) for word in expected.split()]
    assert certified_distances(solver, graph(edges)) == wanted


def test_a_zero_weight_parent_cycle_is_rejected(solver):
    path = graph("0-1:5, 1-2:0")
    assert certified_distances(solver, path) == [0, 5, 5]
    head, tree = Path("c").read_text().split("tree 3\n")
    source, _, _, *tail = tree.splitlines()
    for depths in (1, 2), (2, 1), (1, 1):
        forged = "1 1 1 %d 2\n2 1 1 %d 1" % depths
        write("forged", head + "tree 3", source, forged, *tail)
        assert "parent" in facts("psssp-check", path, "forged", code=1)["message"]


def test_sparse_ids_make_two_vertices(solver):
    assert certified_distances(solver, write("graph.txt", "5 1000000000000 1"), 5) == [0, 1]
    assert list(distances("d")) == ["5", "1000000000000"]


@pytest.mark.parametrize("lines", [
    pytest.param(["p sp 2 1", "a 0 1 5"], id="id 0 in a 1-based file"),
    pytest.param(["0 1 1", "1 2 -1"], id="negative weight"),
    pytest.param(["0 1 1", "1 2 nan"], id="nan weight"),
])
def test_a_bad_line_is_named(solver, lines):
    assert "bad:2:" in run(solver, "sssp", write("bad", *lines), "--source", 1, code=2).stderr


def test_a_header_that_promises_more_edges_is_refused(solver):
    path = write("cut.gr", "p sp 3 2", "a 1 2 5")
    assert "cut.gr" in run(solver, "sssp", path, "--source", 1, code=2).stderr


def test_half_a_gzip_stream_is_refused(solver):
    whole = gzip.compress("".join(f"{v} {v + 1} 1\n" for v in range(5000)).encode())
    Path("cut.gz").write_bytes(whole[:len(whole) // 2])
    assert "cut.gz" in run(solver, "sssp", "cut.gz", "--source", 0, code=2).stderr
