"""psssp pairwise, curvature and distances."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from programs import facts, rows, run, words, write

PAIRWISE = ("pairwise", "g.txt", "--masses", "m.csv", "--eps", 0)
TABLE = "a,b,lower,upper\nx,y,24,24\nx,z,17,17\ny,z,7,7\n"


@pytest.fixture(autouse=True)
def instance(empty_folder):
    write("g.txt", "a b 5", "b c 7")
    write("m.csv", "vertex,x,y,z", "a,2,,0", "c,0,2,1", "b,0,0,1")


@pytest.mark.parametrize("lines", [
    ["vertex,x,y,z", "a,2,,0", "c,0,2,1", "", "b,0,0,1"],
    ["day;c;b;a", "x;0;0;2", "y;2;0;0", "z;1;1;"]])
def test_all_pairs_of_a_table(solver, lines):
    write("m.csv", *lines)
    assert run(solver, *PAIRWISE, "-o", "-").stdout == TABLE


def test_one_against_many_with_certificates():
    write("m.csv", "a 2 0 0", "c 0 2 1", "b 0 0 1")
    assert "2 - 1: 7\n" in run("psssp", *PAIRWISE, "--against", 2, "--certs", "kept").stdout
    write("from.txt", "b 1", "c 1")
    write("to.txt", "c 2")
    run("psssp-check", "g.txt", "kept/2-1.cert", "--from", "from.txt", "--to", "to.txt", "--eps", 0)


@pytest.mark.parametrize("lines, code, cause", [
    (["vertex,x,y", "d,1,1"], 2, 'm.csv:2: the graph has no vertex "d"'),
    (["vertex,x,y", "a,1,1", "a,1,1"], 2, "listed again"), (["vertex,x,x", "a,1,1"], 2, "two dist"),
    (["vertex,x,y", "a,1,1", "b,1,1,1", "c,0,0"], 2, "m.csv:3"), (["a", "b"], 2, "no column"),
    (["vertex,x,y", "a,1,-1"], 2, "negative"), (["vertex,x,y", "a,1,2"], 3, "x and y")])
def test_bad_tables(lines, code, cause):
    write("m.csv", *lines)
    assert cause in run("psssp", *PAIRWISE, code=code).stderr


def test_images():
    write("p.csv", "1,0", "0,0")
    write("q.csv", "0,0", "0,3")
    found = facts("psssp", "pairwise", "--emd", "p.csv", "q.csv", "p.csv", "--normalize", "-o", "o")
    assert (found["distributions"], found["pairs"], found["values"]) == (3, 3, 3)
    assert [(row["b"], row["upper"]) for row in rows("o")] == [
        ("q.csv", "2"), ("p.csv (2)", "0"), ("p.csv (2)", "2")]
    run("psssp", "pairwise", "--emd", "p.csv", "q.csv", "--spacing", "3,4", "--metric", "euclidean",
        "--unbalanced", 10, "-o", "o")
    assert 24.75 < float(rows("o")[0]["lower"]) <= 25 <= float(rows("o")[0]["upper"]) < 25.25


@pytest.mark.parametrize("kept", [0, 10, 16, 26, 33, len(TABLE)])
def test_resuming_from_any_part_of_the_output(kept):
    Path("o.csv").write_text(TABLE[:kept])
    run("psssp", *PAIRWISE, "--resume", "-o", "o.csv")
    assert Path("o.csv").read_text() == TABLE


def test_a_row_above_eps_is_solved_again():
    Path("o.csv").write_text(TABLE.replace("7,7", "6,8"))
    assert facts("psssp", *PAIRWISE, "--resume", "-o", "o.csv")["kept"] == 2
    assert Path("o.csv").read_text() == TABLE


def test_resuming_does_not_turn_a_missed_eps_into_success():
    write("g.txt", "a b 0.1234567890123456789012345", "b c 7")
    command = (*PAIRWISE[:-1], 1e-18, "-o", "o.csv", "--resume")
    run("psssp", *command, code=4)
    assert len(rows("o.csv")) == 3
    run("psssp", *command, code=4)


def test_a_copy_is_tried_on_a_pair_of_each_distribution():
    Path("o.csv").write_text(TABLE)
    assert "does not say" in run("psssp", *PAIRWISE, "--resume", "-o", "o.csv").stderr
    Path("copy.csv").write_text(TABLE)
    write("m.csv", "vertex,x,y,z", "a,2,,0", "c,0,2,0", "b,0,0,2")
    assert "x and z" in run("psssp", *PAIRWISE, "--resume", "-o", "copy.csv", code=2).stderr
    assert Path("copy.csv").read_text() == TABLE


@pytest.mark.parametrize("change", ["graph", "masses", "seed"])
def test_a_change_that_no_pair_of_the_first_distribution_shows_is_refused(change):
    edges, masses = ["a b 5", "a c 5", "a d 5"], ["vertex,x,y,z", "a,1,0,0", "b,0,1,0"]
    write("g.txt", *edges)
    write("m.csv", *masses, "c,0,0,1")
    run("psssp", *PAIRWISE, "-o", "o.csv")
    if "user.psssp.inputs" not in os.listxattr("o.csv"):
        pytest.skip("the file system has no extended attributes")
    again = facts("psssp", *PAIRWISE, "--resume", "-o", "o.csv")
    assert (again["kept"], again["warnings"]) == (3, [])
    write("g.txt", *edges, *["b c 1"] * (change == "graph"))
    write("m.csv", *masses, "d,0,0,1" if change == "masses" else "c,0,0,1")
    assert "changed" in run("psssp", *PAIRWISE, "--resume", "-o", "o.csv", "--seed",
                            1 + (change == "seed"), code=2).stderr


def test_a_killed_run_leaves_rows_to_resume_from():
    run("psssp", "gen", "grid", "-n", 400, "-o", "g.gr")
    write("m.csv", *(",".join(str(x) for x in [v, *((v * j * j) % 101 + 1 for j in range(400))])
                     for v in range(1, 401)))
    command = ("pairwise", "g.gr", "--masses", "m.csv", "--normalize", "--threads=1", "-o", "o.csv")
    with subprocess.Popen(words("psssp", *command), stdout=subprocess.DEVNULL) as process:
        while not Path("o.csv").exists() and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGKILL)
    before = rows("o.csv")
    found = facts("psssp", *command, "--resume", "--time-limit", 0.2, code=4)
    assert 0 < len(before) == found["kept"] < found["pairs"] - found["values"]
    assert rows("o.csv")[:len(before)] == before


def test_curvature(solver):
    assert run(solver, "curvature", "g.txt", "-o", "-").stdout == (
        "u,v,lower,upper\na,b,0.4,0.4\nb,c,0.571428571428571,0.571428571428572\n")
    assert facts(solver, "curvature", "g.txt", "--alpha", 1)["mean"] == 0


def test_distances(solver):
    write("s.txt", "source", "c", "a")
    write("t.txt", "a")
    command = (solver, "distances", "g.txt", "--sources", "s.txt", "--limit", 7, "-o", "-")
    assert run(*command).stdout.split() == [
        "source,target,distance", "c,b,7", "c,c,0", "a,a,0", "a,b,5"]
    assert run(*command, "--targets", "t.txt").stdout.split()[1:] == ["c,a,inf", "a,a,0"]
    write("t.txt", "a", "e")
    assert "t.txt:2" in run(*command, "--targets", "t.txt", code=2).stderr


@pytest.mark.parametrize("lines", [["Old Lane"], ["vertex", "Old Lane,"],
                                   ["vertex size", '"Old Lane" 3']])
def test_a_listed_name_may_have_a_blank(lines):
    table = run("psssp", "distances", write("g.csv", "u,v,weight", "Old Lane,Quay,2"),
                "--sources", write("s", *lines), "-o", "-").stdout
    assert "Old Lane,Quay,2" in table


def test_the_vertex_of_a_price_has_no_mass():
    write("m.csv", "vertex,x,y", "a,2,0", "(outside),0,1")
    assert "leave it out" in facts("psssp", *PAIRWISE, "--unbalanced", 5, code=2)["message"]
