"""psssp-mpi on 1, 2 and 3 local ranks, which talk over shared memory and loopback only."""

import gzip
import math
import os
import random
import signal
import subprocess
import time
from collections import Counter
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


def as_psssp(ranks, command, *instance, outputs=(), code=0):
    """The ranks make the instance that psssp makes, and say the same of it."""
    found = on_ranks(ranks, command, *instance, "--cert", "c", *outputs, code=code)
    alone = facts("psssp", command, *instance, code=code)
    assert set(found) - {"ranks"} == set(alone)
    for key in ("message", "warnings", "departures", "adjustment"):
        assert found.get(key) == alone.get(key)
    if code == 0:
        error = accepted(found, *["--emd"] * (command == "emd"), *instance)["demand_error"]
        assert error / 3 <= found["demand_error"] <= error * Fraction("1.1")
        assert found["lower"] <= alone["upper"] and alone["lower"] <= found["upper"]
    return found


def received(table):
    """What each vertex receives net by the rows of a flow or a plan."""
    net = Counter()
    for sender, receiver, amount in (row.values() for row in rows(table)):
        net[sender] -= Fraction(amount)
        net[receiver] += Fraction(amount)
    return {vertex: amount for vertex, amount in net.items() if amount}


def assert_plan_of(flow, plan):
    """It is sorted and goes straight from senders to receivers, of which only a hub is both."""
    assert received(plan) == received(flow)
    pairs = [tuple(math.inf if row[end] == "(outside)" else int(row[end]) for end in ("from", "to"))
             for row in rows(plan)]
    assert pairs == sorted(set(pairs))
    assert {u for u, _ in pairs} & {v for _, v in pairs} <= {math.inf}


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
    outputs = ("-o", "f", "--potential", "p", "--plan", "plan")
    found = as_psssp(ranks, "flow", "g", "--demands", "b", outputs=outputs)
    assert found["ranks"] == ranks
    need = {v: Fraction(0) for v in ids}
    for u, v, amount in pairs:
        need[u] += Fraction(str(amount))
        need[v] -= Fraction(str(amount))
    assert sum(need[int(row["vertex"])] * Fraction(row["potential"])
               for row in rows("p")) == found["lower"]
    assert received("f") == {str(v): amount for v, amount in need.items() if amount}
    assert_plan_of("f", "plan")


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


def save_images(dtype, scale):
    """Two images, whose mask has a wall with a door in it beside each rank's border."""
    mask = numpy.ones((9, 14), bool)
    mask[2, 3:] = mask[6, :-3] = False
    first = (1000 * numpy.random.default_rng(1).random(mask.shape) * mask).astype(dtype)
    numpy.save("a", first)
    numpy.save("b", (first[::-1, ::-1] * scale).astype(dtype))
    numpy.save("mask", mask)
    return "a.npy", "b.npy"


@pytest.mark.parametrize("flags, dtype, scale", [
    (("--spacing", "0.3,2"), ">u2", 1),
    (("--normalize", "--neighbours", 32, "--mask", "mask.npy"), "f4", 7)])
def test_arrays_give_the_grid_and_the_demands_of_psssp(flags, dtype, scale):
    found = as_psssp(3, "emd", *save_images(dtype, scale), *flags)
    assert (found["demand_error"] > 0) == (scale > 1)


def test_a_price_lets_mass_be_made_and_the_certificate_serves_again():
    instance = (*save_images("f8", 1.1), "--unbalanced", 2.5, "--mask", "mask.npy")
    found = as_psssp(3, "emd", *instance, outputs=("-o", "f", "--plan", "plan"))
    assert received("f")["(outside)"] < 0
    assert_plan_of("f", "plan")
    again = on_ranks(2, "emd", *instance, "--warm-start", "c", "--time-limit", "1e-9")
    assert again["iterations"] == 0 and again["upper"] <= found["upper"] * Fraction("1.0001")
    assert "--warm-start CERT --picture" in on_ranks(1, "emd", *instance, "--picture", "x.png",
                                                     code=2)["message"]
    run("psssp", "emd", *instance, "--warm-start", "c", "--picture", "x.png")


def test_mass_on_a_wall_is_refused():
    images = save_images("u2", 1)
    numpy.save("b", numpy.load("a.npy")[::-1])
    assert "(2, 11)" in as_psssp(2, "emd", *images, "--mask", "mask.npy", code=2)["message"]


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
    found = as_psssp(3, "flow", write("g", *PATH, "5 6 1"), *masses)
    assert found["adjustment"] == 1 and found["demand_error"] >= Fraction("3.5")
    on_ranks(1, "flow", "g", *masses, "--strict", code=2)


@pytest.mark.parametrize("sent, taken, flags, code", [
    (["1 0.24", "3 1.99e-18", "4 1.99e-18"], ["2 0.216", "5 3.582e-18"], ["--normalize"], 0),
    (["1 1", "4 1e-20"], ["2 1", "5 2e-20"], [], 3)])
def test_a_tiny_component_is_judged_as_written(sent, taken, flags, code):
    as_psssp(2, "flow", write("g", "1 2", "3 4", "4 5", "3 5"), "--from", write("a", *sent),
             "--to", write("b", *taken), *flags, code=code)


def test_headings_mean_what_they_mean_to_psssp():
    write("g", "to\tfrom\tcost\ttime", "2\t1\t5\t1", "2\t3\t1\t1", "3\t1\t1\t9")
    write("b", "# node supply", "1 2", "3 -2")
    found = as_psssp(3, "flow", "g", "--demands", "b", "--weight", "time", outputs=("-o", "f"))
    assert found["lower"] <= 4 <= found["upper"] and received("f") == {"1": -2, "3": 2}


def test_a_first_line_that_could_be_counts_is_a_guess():
    write("g", "4 5", "1 2", "2 3", "3 4", "1 3", "2 4")
    as_psssp(2, "flow", "g", "--demands", write("b", "1 1", "4 -1"), "--strict", code=2)


def test_no_flow_strays_onto_a_heavy_edge_that_alone_joins_a_share():
    instance = ("g", "--demands", "b")
    run("psssp", "gen", "expander", "-n", 18, "--weights", "wide", "--seed", 2, "-o", *instance)
    assert as_psssp(3, "flow", *instance)["iterations"] <= 150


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
