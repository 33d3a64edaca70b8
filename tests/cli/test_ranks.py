"""psssp-mpi on 1, 2 and 3 local ranks, which talk over shared memory and loopback only."""

import gzip
import os
import random
import signal
import subprocess
import time
from fractions import Fraction
from pathlib import Path

import numpy
import pytest

from programs import TIMEOUT, facts, generate, rows, run, write
from ranks import launch, on_ranks

PATH = ("1 2 1.5", "2 3 0", "3 4 2")


def accepted(found, *instance):
    """The ordinary checker accepts the certificate, with the bounds that were printed."""
    checked = facts("psssp-check", *instance, "c", "--eps", "0.01")
    assert all(checked[key] == found[key] for key in ("vertices", "edges", "lower", "upper"))
    return checked


@pytest.mark.parametrize("ranks", [1, 2, 3])
def test_sparse_ids_zero_weights_repeats_and_many_components(ranks):
    draw = random.Random(ranks)
    ids = draw.sample(range(-10**15, 10**15), 120)
    parts = [ids[:80], ids[80:110], *(ids[i:i + 2] for i in range(110, 120, 2))]
    edges = [(part[i], part[draw.randrange(i + (j > 0))], draw.choice([0, 0.25, 1, 7, 300]))
             for part in parts for i in range(1, len(part)) for j in range(2)]
    write("g", "# a comment", *("%d\t%d %s" % edge for edge in edges))
    pairs = [(*draw.sample(part, 2), draw.randint(1, 99) / 10) for part in parts for _ in part]
    write("b", *(f"{u} {amount}\n{v} {-amount}" for u, v, amount in pairs))
    instance = ("g", "--demands", "b")
    found = on_ranks(ranks, "flow", *instance, "--cert", "c", "-o", "f", "--potential", "p")
    accepted(found, *instance)
    exact = facts("psssp", "flow", *instance, "--eps", 0)
    assert found["lower"] <= exact["upper"] <= found["upper"] and found["ranks"] == ranks
    assert set(exact) <= set(found) and found["departures"] == exact["departures"]
    need = {v: Fraction(0) for v in ids}
    for u, v, amount in pairs:
        need[u] += Fraction(str(amount))
        need[v] -= Fraction(str(amount))
    assert sum(need[int(row["vertex"])] * Fraction(row["potential"])
               for row in rows("p")) == found["lower"]
    for row in rows("f"):
        need[int(row["u"])] += Fraction(row["flow"])
        need[int(row["v"])] -= Fraction(row["flow"])
    assert not any(need.values())


def test_more_ranks_than_vertices():
    instance = (write("g", "p sp 2 1", "a 2 1 3"), "--demands", write("b", "1 2", "2 -2"))
    found = on_ranks(3, "flow", *instance, "--cert", "c")
    assert found["lower"] <= 6 == accepted(found, *instance)["upper"]
    assert on_ranks(3, "flow", "g", "--demands", write("none"))["upper"] == 0


def test_a_shuffled_graph_is_partitioned():
    side = 50
    name = random.Random(1).sample(range(side * side), side * side)
    write("g", *(f"{name[v]} {name[v + step]}" for v in range(side * side) for step in (1, side)
                 if v + step < side * side and (step > 1 or (v + 1) % side)))
    instance = ("g", "--demands", write("b", f"{name[0]} 5", f"{name[-1]} -5"))
    found = on_ranks(2, "flow", *instance, "--cert", "c")
    assert accepted(found, *instance)["lower"] <= 5 * 2 * (side - 1) <= found["upper"]


@pytest.mark.parametrize("flags, dtype", [((), ">u2"), (("--normalize", "--neighbours", 8), "f4")])
def test_arrays_give_the_grid_and_the_demands_of_psssp(flags, dtype):
    first = (1000 * numpy.random.default_rng(1).random((9, 14))).astype(dtype)
    for name, mass in (("a", first), ("b", first[::-1] * (1 + 2 * len(flags)))):
        numpy.save(name, mass.astype(dtype))
        write(name + ".csv", *(",".join(repr(float(x)) for x in row) for row in mass))
    found = on_ranks(3, "emd", "a.npy", "b.npy", *flags, "--cert", "c")
    checked = accepted(found, "--emd", "a.csv", "b.csv", *flags)
    assert (found["demand_error"] > 0) == (checked["demand_error"] > 0) == bool(flags)
    assert found["demand_error"] < found["lower"] / 10**9


def test_a_volume_has_six_faces_to_a_cell():
    mass = numpy.zeros((3, 4, 5))
    mass[0, 0, 0] = 2
    numpy.save("a", mass)
    numpy.save("b", mass[::-1, ::-1, ::-1])
    found = on_ranks(2, "emd", "a.npy", "b.npy")
    assert found["edges"] == 133 and found["lower"] <= 2 * (2 + 3 + 4) <= found["upper"]


def test_a_slight_imbalance_is_spread_as_the_checker_spreads_it():
    masses = ("--from", write("a", "1 3000000", "4 7000001", "5 1"),
              "--to", write("b", "2 4000000", "3 6000000", "6 1"))
    found = on_ranks(3, "flow", write("g", *PATH, "5 6 1"), *masses, "--cert", "c")
    accepted(found, "g", *masses)
    assert found["adjustment"] == 1 and found["demand_error"] >= Fraction("3.5")
    on_ranks(1, "flow", "g", *masses, "--strict", code=2)


@pytest.mark.parametrize("graph, demands, code, said", [
    ([*PATH * 9, "4 5 -1", "5 6 x"], [], 2, 'g:28: "-1" is negative'),
    (["p sp 3 2", "a 1 2 1"], [], 2, "declares 2 arcs, but has 1"),
    (["3 2", "2", "1 3", "2"], [], 2, "how to convert"),
    (PATH, ["1 1", "2 0", "9 -1"], 2, "b:3: the graph has no vertex 9"),
    ([*PATH, "5 6 1"], ["1 1", "6 -1"], 3, "vertex 1 are out of balance by 1"),
])
def test_bad_input_on_any_rank_ends_all_with_one_message(graph, demands, code, said):
    words = launch(3, "flow", write("g", *graph), "--demands", write("b", *demands), "--cert", "c")
    done = subprocess.run(words, capture_output=True, text=True, timeout=TIMEOUT)
    assert done.returncode == code and done.stdout == "" and not Path("c").exists()
    assert done.stderr.count("psssp-mpi:") == 1 and said in done.stderr


def test_what_it_cannot_do_is_refused():
    Path("g.gz").write_bytes(gzip.compress(b"1 2\n"))
    assert "gzip -d" in on_ranks(1, "flow", "g.gz", "--demands", write("b"), code=2)["message"]
    assert "--directed" in on_ranks(1, "flow", "g", "--demands", "b", "--directed",
                                    code=2)["message"]
    assert "numpy.save" in on_ranks(1, "emd", write("a", "1,2"), "a", code=2)["message"]


def test_a_time_limit_writes_certified_bounds():
    instance = generate("grid", 100)
    found = on_ranks(2, "flow", *instance, "--time-limit", "1e-9", "--cert", "c", code=4)
    assert facts("psssp-check", *instance, "c")["upper"] == found["upper"] > found["lower"]


def test_a_killed_run_leaves_no_output_and_carries_on_with_other_ranks():
    instance = generate("grid", 400)
    words = launch(2, "flow", *instance, "--eps", "1e-15", "--checkpoint", "saved", "--cert", "c")
    with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as job:
        while not Path("saved").exists() and job.poll() is None:
            time.sleep(0.01)
        rank = subprocess.check_output(["pgrep", "-P", str(job.pid)]).split()[-1]
        os.kill(int(rank), signal.SIGKILL)
        assert job.wait(TIMEOUT) != 0
    assert not Path("c").exists()
    saved = facts("psssp-check", *instance, "saved")
    eps = float(2 * saved["gap"])
    found = on_ranks(3, "flow", *instance, "--checkpoint", "saved", "--eps", eps,
                     "--time-limit", "1e-9")
    assert found["iterations"] == 0 and found["upper"] <= saved["upper"] * Fraction("1.0001")


def test_nothing_else_links_mpi():
    for program in ("psssp", "psssp-check"):
        assert "libmpi" not in run(program, env={"LD_TRACE_LOADED_OBJECTS": "1"}).stdout
