"""psssp certify: from files of another solver's numbers to a certificate or a verdict."""

from fractions import Fraction

import pytest
from programs import ISLAND, ISLAND_FLOW, facts, rows, run, write

DISTANCES = ("certify", "g.txt", "--source", "a", "--distances", "d.txt")
FLOWS = ("certify", "g.txt", "--demands", "b.txt", "--flows", "f.txt")


@pytest.fixture(autouse=True)
def instance(empty_folder):
    write("g.txt", "a b 0.1", "b c 0.2", "a c 1", "c d 0", "x y 1")
    write("b.txt", "a -2", "d 2")


@pytest.mark.parametrize("lines", [
    ["a 0", "b 0.1", "c 0.30000000000000004", "d 0.30000000000000004"],
    ["node;dist", "d;0,30000000000000004", "c;0,3", "b;0,1", "a;0", "x;Infinity", "y;inf", "a;0"]])
def test_distances_become_a_certificate(solver, lines):
    write("d.txt", *lines)
    found = facts(solver, *DISTANCES, "--cert", "c.cert")
    assert (found["reached"], found["gap"]) == (4, 0) and 0 < found["rounding"] < 1e-16
    run("psssp-check", "g.txt", "c.cert", "--source", "a", "--eps", 0)


@pytest.mark.parametrize("line, code, words", [
    ("d 0.3001", 1, "arrives from vertex c has length 0.3"), ("d 0.2999", 1, "shorter than 0.3"),
    ("# none", 1, "vertex d: its distance is given as inf"), ("d 1e999", 1, "vertex d"),
    ("d 0.3\nx 1.7976931348623157e308", 1, "write inf"), ("d 0.3\nx -1", 1, "write inf"),
    ("d nan", 2, "d.txt:4"), ("e 1", 2, 'no vertex "e"'), ("c 0.4", 2, "listed again")])
def test_wrong_distances(line, code, words, tmp_path):
    write("d.txt", "a 0", "b 0.1", "c 0.3", line)
    assert words in run("psssp", *DISTANCES, "--cert", "c.cert", code=code).stderr
    assert not (tmp_path / "c.cert").exists()


def test_direction_counts():
    write("d.txt", "b 0", "a 0.1", "c 0.2", "d 0.2")
    command = ("certify", "g.txt", "--source", "b", "--distances", "d.txt")
    run("psssp", *command)
    assert "vertex a" in run("psssp", *command, "--directed", code=1).stderr


@pytest.mark.parametrize("flags", [(), ("--directed",), ("--potentials", "p.txt")])
def test_flows_become_a_certificate(solver, flags):
    write("f.txt", "a b 1.9999999999999998", "c b -2", "c d 1.5", "c d 0.5", "a c 1e-17")
    write("p.txt", "a 7.3", "b 7.2", "c 7", "d 7")
    found = facts(solver, *FLOWS, *flags, "--cert", "c.cert")
    assert found["lower"] == found["upper"] == Fraction("0.6") and 0 < found["rounding"] < 1e-15
    run("psssp-check", "g.txt", "c.cert", "--demands", "b.txt", "--eps", 0,
        *(flag for flag in flags if flag == "--directed"))


def test_a_dearer_flow_is_judged_by_its_own_cost():
    write("f.txt", "u,v,flow", "a,b,1.9", "b,c,1.9", "a,c,0.1", "c,d,2")
    assert "edge a - c" in run("psssp", *FLOWS, "--eps", 0.11, code=1).stderr
    assert facts("psssp", *FLOWS, "--eps", 0.12)["upper"] == Fraction("0.67")


def test_our_own_outputs_are_certified():
    ours = facts("psssp", *ISLAND_FLOW, "--eps", 0, "-o", "f.csv", "--potential", "p.csv")
    again = facts("psssp", "certify", *ISLAND_FLOW[1:], "--flows", "f.csv", "--potentials", "p.csv",
                  "--eps", 0, "--strict")
    assert (again["upper"], again["rounding"]) == (ours["upper"], 0)
    source = rows("p.csv")[0]["vertex"]
    run("psssp", "sssp", ISLAND, "--source", source, "-o", "d.csv")
    done = run("psssp", "certify", ISLAND, "--source", source, "--distances", "d.csv", "--eps", 0)
    assert done.stderr == ""
