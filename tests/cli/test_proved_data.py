"""psssp-check --proved on real files, from the folder that PSSSP_DATA names."""

import gzip
import os
from pathlib import Path

import pytest

from programs import facts, run

if not os.environ.get("PSSSP_DATA"):
    pytest.skip("PSSSP_DATA is not set", allow_module_level=True)
DATA = Path(os.environ["PSSSP_DATA"]).resolve()


def inflated(name):
    plain = Path(Path(name).stem)
    plain.write_bytes(gzip.decompress((DATA / name).read_bytes()))
    return plain


def solve_and_check(command, *instance, solving=(), code=0):
    solved = facts("psssp", command, *instance, *solving, "--cert", "c")
    return solved, facts("psssp-check", "--proved", *instance, "c", code=code)


def test_rome_passes_only_with_its_one_way_streets():
    rome = DATA / "graphs/rome99.gr"
    demands = inflated("demands/rome-directed.txt.gz")
    solved, found = solve_and_check("flow", rome, "--demands", demands, "--directed")
    assert (found["lower"], found["upper"]) == (solved["lower"], solved["upper"])
    assert solve_and_check("sssp", rome, "--source", 1, "--directed")[1]["gap"] == 0
    solve_and_check("sssp", rome, "--source", 1, code=1)


def test_new_york_has_a_twin_for_each_arc():
    found = solve_and_check("sssp", inflated("graphs/USA-road-d.NY.gr.gz"), "--source", 1)[1]
    assert (found["edges"], found["reached"], found["gap"]) == (733846, 264346, 0)


@pytest.mark.parametrize("name, optimum", [
    ("diamond_graph", 80), ("grid_5x5", 27000), ("path_10node", 900), ("star_graph", 90)])
def test_min_files_have_their_published_optimum(name, optimum):
    found = solve_and_check("flow", DATA / f"formats/min/{name}.min", "--directed",
                            solving=("--eps", 0, "--ignore-capacities"))[1]
    assert found["lower"] == found["upper"] == optimum


@pytest.mark.parametrize("name, code, cause", [
    ("netgen_8_08a", 1, "above its capacity"), ("glpk-sample", 2, ":15: an arc's lower bound")])
def test_bounds_that_the_solver_ignored_still_count(name, code, cause):
    path = DATA / f"formats/min/{name}.min"
    run("psssp", "flow", path, "--directed", "--ignore-capacities", "--cert", "c")
    assert cause in facts("psssp-check", "--proved", path, "c", code=code)["message"]
