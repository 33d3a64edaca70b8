"""Inputs on which a plausible shortcut gives a false verdict."""

import pytest
from programs import facts, run, write


def test_demands_that_make_capacities_bind_are_never_called_optimal():
    write("g.min", "p min 3 3", "n 1 1", "n 3 -1", "a 1 3 0 1 1",
          "a 1 2 0 100 50", "a 2 3 0 100 50")
    instance = ("g.min", "--directed", "--demands", write("b", "1 -5", "3 5"))
    assert "(optimal)" not in run("psssp", "flow", *instance, "--eps", 0, "--cert", "c").stdout
    assert "it is optimal" not in run("psssp-check", *instance, "c").stdout


def test_a_tiny_flow_on_a_dear_edge_is_paid_for():
    found = facts("psssp", "certify", write("g", "a b 1", "b c 1e15"),
                  "--demands", write("b", "a -1", "b 1"),
                  "--flows", write("f", "a b 1", "b c 1e-13", "c b 1e-13"), code=1)
    assert "wastes" in found["message"]


def test_a_rounded_distance_just_within_the_limit_is_not_infinite():
    write("g", "a b 0.12345678901234567", "b c 1000.5")
    table = run("psssp", "distances", "g", "--sources", write("s", "a"),
                "--limit", "0.1234567890123457", "-o", "-").stdout
    assert "a,b,0.12345678901234" in table and "a,b,inf" not in table


def test_a_spacing_that_a_double_would_change_is_refused():
    images = write("a.csv", "1,0", "0,0"), write("b.csv", "0,1", "0,0")
    assert "digits" in facts("psssp", "emd", *images, "--spacing", 2**53 + 1, code=2)["message"]


def test_a_price_or_a_limit_that_a_double_would_change_is_refused():
    write("g", f"a b {2**53 + 1}")
    for command in (("flow", "g", "--demands", write("b", "a 1"), "--unbalanced"),
                    ("distances", "g", "--sources", write("s", "a"), "--limit")):
        assert "digits" in facts("psssp", *command, 2**53 + 1, code=2)["message"]
        assert facts("psssp", *command, 2**53)["status"] == "ok"


def test_coordinates_are_not_paired_against_their_headings():
    points = "emd", "--points", write("a.csv", "pc1,pc2", "0,5"), "b.csv"
    write("b.csv", "pc2,pc1", "5,0")
    assert "one order" in facts("psssp", *points, code=2)["message"]
    write("b.csv", "y,x", "5,0")
    assert facts("psssp", *points)["upper"] == 0


@pytest.mark.parametrize("flag", ["--spacing=5", "--metric=euclidean", "--neighbours=8",
                                  "--mask=m"])
def test_pairs_on_a_graph_refuse_the_flags_of_images(flag):
    found = facts("psssp", "pairwise", write("g", "a b 1"), "--masses",
                  write("m", "a,1,0", "b,0,1"), flag, code=2)
    assert "go with --emd" in found["message"]


@pytest.mark.parametrize("command", [("curvature",), ("distances", "--sources", "s"),
                                     ("pairwise", "--masses", "m")])
def test_many_problems_name_how_the_instance_was_changed(command):
    write("s", "2")
    write("m", "1,1,0", "2,0,1")
    summary = run("psssp", *command, write("g.gr", "p sp 2 1", "a 1 2 5")).stdout
    assert "changed: arcs were read as undirected edges" in summary


def test_a_price_does_not_cheapen_an_edge_that_was_too_heavy_for_the_unit():
    found = run("psssp", "flow", write("g", "a b 1e-19", "b c 1e-19", "c d 3"), "--demands",
                write("b", "a -1", "d 1"), "--unbalanced", 1, code=2)
    assert "no 64-bit unit" in found.stderr
