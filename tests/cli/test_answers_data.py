"""Real instances with known answers, from the folder that PSSSP_DATA names."""

import math
import os
import re
from fractions import Fraction
from pathlib import Path

import pytest

from programs import distances, facts, rows, run

if not os.environ.get("PSSSP_DATA"):
    pytest.skip("PSSSP_DATA is not set", allow_module_level=True)
DATA = Path(os.environ["PSSSP_DATA"]).resolve()


@pytest.mark.parametrize("row", rows(DATA / "flow.csv"), ids=lambda row: row["name"])
def test_the_bounds_hold_the_known_optimum(row):
    first, second = DATA / row["first"], DATA / row["second"]
    images = row["command"] == "emd"
    instance = (first, second) if images else (first, "--demands", second)
    found = facts("psssp", row["command"], *instance, "--cert", "c")
    assert found["lower"] <= Fraction(row["optimum"]) <= found["upper"]
    assert found["upper"] / found["lower"] - 1 <= found["gap"] <= Fraction("0.01")
    assert found["iterations"] <= 250
    run("psssp-check", *(["--emd"] if images else []), *instance, "c", "--eps", "0.01")


def test_both_solvers_give_the_exact_optimum_of_rome(solver):
    row = next(row for row in rows(DATA / "flow.csv") if row["name"] == "rome")
    instance = (DATA / row["first"], "--demands", DATA / row["second"])
    found = facts(solver, "flow", *instance, "--eps", 0, "--cert", "c")
    assert found["lower"] == found["upper"] == Fraction(row["optimum"])
    run("psssp-check", *instance, "c", "--eps", 0)


@pytest.mark.parametrize("row", rows(DATA / "sssp.csv"), ids=lambda row: Path(row["graph"]).name)
def test_distances_match_exactly(solver, row):
    instance = (DATA / row["graph"], "--source", row["source"])
    found = facts(solver, "sssp", *instance, "-o", "d", "--cert", "c")
    finite = [distance for distance in distances("d").values() if distance is not None]
    assert found["reached"] == len(finite) == int(row["reached"])
    assert sum(finite) == Fraction(row["distance_sum"])
    run("psssp-check", *instance, "c", "--eps", 0)


@pytest.mark.parametrize("graph, source, answer", [
    ("example-undirected.e", 2, "example-undirected-SSSP"), ("undir-input.e", 1, "undir-output"),
])
def test_the_published_ldbc_distances(solver, graph, source, answer):
    folder = DATA / "formats/ldbc"
    run(solver, "sssp", folder / graph, "--source", source, "-o", "d")
    published = dict(line.split() for line in (folder / answer).read_text().splitlines())
    ours = {v: math.inf if d is None else float(d) for v, d in distances("d").items()}
    assert ours == pytest.approx({v: float(d) for v, d in published.items()}, rel=1e-12)


@pytest.mark.parametrize("name", ["diamond_graph", "grid_5x5", "path_10node", "star_graph"])
def test_the_published_min_costs(solver, name):
    path = DATA / "formats/min" / f"{name}.min"
    published = re.search(r"^s (\d+)", path.with_suffix(".sol").read_text(), re.M)[1]
    found = facts(solver, "flow", path, "--ignore-capacities", "--eps", 0, "--cert", "c")
    assert found["lower"] == found["upper"] == int(published)
    run("psssp-check", path, "c", "--ignore-capacities", "--eps", 0)
