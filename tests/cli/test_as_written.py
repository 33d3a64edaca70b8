"""A verdict is true of the files as written, or says how the instance differs from them."""

from fractions import Fraction
from pathlib import Path

import pytest

from programs import facts, run, write

ZERO_BRIDGE = ("a b 0", "b c 1", "c d 1000")


def instance(edges, *amounts):
    return write("graph.txt", *edges), "--demands", write("demands.txt", *amounts)


def zero_flow(vertices, edges, mass_exponent):
    """A certificate of version 1 in which the first two vertices trade one unit for nothing."""
    return write(
        "c", "psssp-certificate 1", "kind flow", f"vertices {len(vertices)}", f"edges {edges}",
        "length-exponent 0", f"mass-exponent {mass_exponent}", "lower 0", "upper 0", "gap 0",
        f"potentials {len(vertices)}", *(f"{v} 0" for v in vertices), "flows 1", "a b 1", "end")


@pytest.mark.parametrize("power", [0, -400, 400])
def test_demands_rounded_away_are_never_optimal(power):
    path, *demands = instance(ZERO_BRIDGE, f"a -1e{19 + power}", f"b 1e{19 + power}",
                              f"c -9e{power}", f"d 9e{power}")
    optimum = 9000 * Fraction(10) ** power
    assert "range of demands" in run("psssp", "flow", path, *demands, "--eps", 0, code=2).stderr
    found = facts("psssp", "flow", path, *demands, code=4)
    assert (found["upper"], found["demand_error"]) == (0, optimum)
    assert found["adjustment"] == optimum / 500
    summary = run("psssp", "flow", path, *demands, code=4).stdout
    assert "optimal" not in summary and "can move the optimum by at most 9" in summary

    old = zero_flow("abcd", 3, 19 + power)
    checked = facts("psssp-check", path, old, *demands)
    assert checked["demand_error"] == optimum
    assert "optimal" not in checked["claim"] and "can move the optimum" in checked["claim"]
    for eps in 0, 0.5:
        assert "rounded" in run("psssp-check", path, old, *demands, "--eps", eps, code=1).stderr
    run("psssp-check", path, old, *demands, "--strict", code=2)


@pytest.mark.parametrize("amount", ["9", "1e-40"])
def test_a_lone_demand_that_is_rounded_away_is_not_met(amount):
    path, *demands = instance(["a b 0", "c d 1"], "a -1e19", "b 1e19", f"d {amount}")
    assert "vertex c" in run("psssp", "flow", path, *demands, code=3).stderr
    claim = facts("psssp-check", path, zero_flow("abcd", 2, 19), *demands)["claim"]
    assert "infeasible" in claim and "meets the demands" not in claim and "optimal" not in claim


def test_one_black_pixel_is_not_nothing():
    white = bytes([255]) * 1000000
    Path("white.pgm").write_bytes(b"P5 1000 1000 255\n" + white)
    Path("spot.pgm").write_bytes(b"P5 1000 1000 255\n\0" + white[1:])
    summary = run("psssp", "emd", "white.pgm", "spot.pgm", "--threads", 1).stdout
    assert "optimal" not in summary and "do not balance" in summary
    assert f"can move the optimum by at most {255 * 1998}" in summary


def test_normalizing_states_its_whole_change():
    """Each side's own unit is worth over four units of the normalized demands."""
    leaves = [f"v{i}" for i in range(100)]
    path = write("graph.txt", "a b 0", *(f"b {leaf} 1" for leaf in leaves))
    sent = write("sent.txt", "a 2.31e18", *(f"{leaf} 9.9" for leaf in leaves))
    found = facts("psssp", "flow", path, "--from", sent, "--to", write("received.txt", "b 1"),
                  "--normalize", code=4)
    moved = Fraction(990) / (231 * 10**16 + 990)
    assert moved <= found["demand_error"] + found["upper"] <= 3 * moved
    assert 2 * moved <= found["adjustment"] <= Fraction("2.001") * moved


def test_normalizing_does_not_make_balanced_demands_infeasible():
    path = write("graph.txt", "a b 1", "c d 1")
    sent = write("sent.txt", "a 2.31e18", "c 9.9", "c 9.9")
    received = write("received.txt", "b 2.31e18", "d 19.8")
    found = facts("psssp", "flow", path, "--from", sent, "--to", received, "--normalize")
    assert abs(found["upper"] - 1) <= found["demand_error"] < 1e-15


@pytest.mark.parametrize("flags, factor", [([], 1), (["--normalize"], 1), (["--normalize"], 3)])
def test_equal_histograms_are_exactly_nothing_apart(flags, factor):
    masses = {"a": 7, "b": 11, "c": 13}
    tail = "" if factor > 1 else "e-80"
    sent = write("sent.txt", *(f"{v} {mass}" for v, mass in masses.items()), f"d 1{tail}")
    received = write("received.txt", f"d {factor}{tail}",
                     *(f"{v} {factor * mass}" for v, mass in masses.items()))
    found = facts("psssp", "flow", write("graph.txt", *ZERO_BRIDGE), "--from", sent, "--to",
                  received, *flags, "--eps", 0, "--strict")
    assert (found["upper"], found["demand_error"], found["departures"]) == (0, 0, [])


def test_noise_in_the_last_digits_is_named_without_a_warning():
    path, *demands = instance(["a b 1", "b c 2"], "a -3", "b 1", "c 2")
    demands.append("--normalize")
    done = run("psssp", "flow", path, *demands, "--eps", 0, "--cert", "c")
    assert "(optimal)" in done.stdout and "rounded" in done.stdout and done.stderr == ""
    found = facts("psssp-check", path, "c", *demands, "--eps", 0)
    assert abs(found["upper"] - Fraction(7, 3)) <= found["demand_error"] < 1e-17
    run("psssp", "flow", path, *demands, "--strict", code=2)


def test_a_small_change_that_matters_draws_a_warning():
    path, *demands = instance(ZERO_BRIDGE, "a -1e19", "b 1e19", "c -9", "d 8")
    found = facts("psssp", "flow", path, *demands)
    assert found["demand_error"] >= 9000 and "do not balance" in found["warnings"][0]


def test_an_exact_request_has_the_allowance_of_rounded_weights():
    for bridge, code in (1, 0), (10**16, 2):
        path, *demands = instance(["a b 1", "b c 1", f"c d {bridge}"], "a -1e19", "b 1e19",
                                  "c -9", "d 9")
        run("psssp", "flow", path, *demands, "--eps", 0, code=code)
        run("psssp", "flow", path, *demands, "--eps", 0.1, "--cert", "c")
        run("psssp-check", path, "c", *demands, "--eps", 0, code=min(code, 1))


def one_way_problem():
    return write("p.min", "p min 2 2", "n 1 5", "n 2 -5", "a 1 2 0 5 100", "a 2 1 0 5 1")


def test_a_min_file_says_that_it_lost_its_direction():
    path = one_way_problem()
    summary = run("psssp", "flow", path, "--cert", "c").stdout
    claim = facts("psssp-check", path, "c")["claim"]
    for text in summary, claim:
        assert "arcs were read as undirected" in text and "optimal" not in text
    run("psssp-check", path, "c", "--strict", code=2)
    assert "--directed" in run("psssp-check", path, "c", "--directed", code=1).stderr
    assert facts("psssp", "flow", path, "--directed", "--strict", "--cert", "c")["upper"] == 500
    claim = facts("psssp-check", path, "c", "--directed", "--strict")["claim"]
    assert "the directed graph" in claim and "it is optimal" in claim
    assert "--directed" in run("psssp-check", path, "c", code=1).stderr


def test_a_min_file_asks_for_a_flow():
    path = one_way_problem()
    run("psssp", "sssp", path, "--source", 1, "--cert", "c")
    assert "no demands" in run("psssp-check", path, "c", code=1).stderr
    run("psssp-check", path, "c", "--source", 1)
    run("psssp-check", path, "c", "--kind", "tree")


def flat_embedding(edges):
    vertices = 6400
    write("g.gr", f"p tw {vertices} {len(edges)}", *edges)
    write("c", "psssp-certificate 1", "kind embedding", f"vertices {vertices}",
          f"edges {len(edges)}", "length-exponent 0", "dimensions 1", "expansion 1",
          "contraction 1", "pairs sampled", f"coordinates {vertices}",
          *(f"{v} {int(v == 1)}" for v in range(1, vertices + 1)), "end")
    return "g.gr", "c"


def test_a_sample_of_isolated_vertices_bounds_no_distortion():
    found = facts("psssp-check", *flat_embedding(["2 3"]))
    assert found["distortion"] is None and "nothing bounds" in found["claim"]
    solved = facts("psssp", "embed", "g.gr", "--threads", 1)
    assert solved["distortion"] >= 1 and not solved["contraction_sampled"]


def test_all_pairs_finds_what_a_sample_misses():
    files = flat_embedding(["1 4", "2 3"])
    assert facts("psssp-check", *files)["contraction_sampled"]
    assert "vertex 3" in run("psssp-check", *files, "--all-pairs", "--threads", 1, code=1).stderr


def test_a_cut_must_hold_for_the_demands_as_written():
    """Rounding takes more from the two suppliers than from the receiver that they feed."""
    path, *demands = instance(["a b 0", "p r 1", "q r 1", "r a 1"], "a -1e19", "b 1e19",
                              "p -15", "q -15", "r 30")
    done = run("psssp", "flow", path, *demands, "--directed", "--cert", "c", code=2)
    assert "once they are rounded" in done.stderr and not Path("c").exists()
    write("c", "psssp-certificate 2", "kind cut", "vertices 5", "edges 4", "length-exponent 0",
          "instance 1", "direction directed", "cut 3", "p", "q", "r", "end")
    assert "only once" in run("psssp-check", path, "c", *demands, "--directed", code=1).stderr


def test_rounding_does_not_hide_that_no_flow_exists():
    path, *demands = instance(["a b 1", "b c 1"], "a -1e19", "b 1e19", "b 9", "c -9")
    found = facts("psssp", "flow", path, *demands, "--directed", code=4)
    assert found["demand_error"] is None and "no flow exists" in found["message"]


def test_a_weak_component_that_lacks_mass_is_a_cut():
    path, *demands = instance(["a b 1", "c d 1"], "a -1", "d 1")
    found = facts("psssp", "flow", path, *demands, "--directed", "--cert", "c", code=3)
    assert found["cut"] == ["c", "d"] and "{c, d}" in found["message"]
    assert facts("psssp-check", path, "c", *demands, "--directed")["kind"] == "cut"
