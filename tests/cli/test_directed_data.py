"""Real directed instances with known answers, from the folder that PSSSP_DATA names."""

import os
import re
from fractions import Fraction
from pathlib import Path

import pytest

from programs import distances, facts, rows, run

DATA = Path(os.environ.get("PSSSP_DATA", "")).resolve()
if not (DATA / "directed.csv").is_file():
    pytest.skip("PSSSP_DATA has no directed.csv", allow_module_level=True)
each_road_map = pytest.mark.parametrize("row", rows(DATA / "directed.csv"), ids=lambda r: r["name"])


@each_road_map
@pytest.mark.parametrize("eps", ["0", "0.01"])
def test_the_bounds_hold_the_known_optimum(row, eps):
    instance = (DATA / row["graph"], "--directed", "--demands", DATA / row["demands"])
    found = facts("psssp", "flow", *instance, "--eps", eps, "--cert", "c")
    assert found["lower"] <= Fraction(row["optimum"]) <= found["upper"]
    assert found["upper"] <= (1 + Fraction(eps)) * found["lower"]
    run("psssp-check", *instance, "c", "--eps", eps)


@each_road_map
def test_distances_match_exactly(solver, row):
    instance = (DATA / row["graph"], "--directed", "--source", row["source"])
    found = facts(solver, "sssp", *instance, "-o", "d", "--cert", "c")
    finite = [distance for distance in distances("d").values() if distance is not None]
    assert found["reached"] == len(finite) == int(row["reached"])
    assert sum(finite) == Fraction(row["distance_sum"])
    run("psssp-check", *instance, "c", "--eps", 0)


@pytest.mark.parametrize("name", ["diamond_graph", "grid_5x5", "path_10node", "star_graph"])
def test_the_published_min_costs(solver, name):
    path = DATA / "formats/min" / f"{name}.min"
    published = re.search(r"^s (\d+)", path.with_suffix(".sol").read_text(), re.M)[1]
    instance = (path, "--directed", "--ignore-capacities")
    found = facts(solver, "flow", *instance, "--eps", 0, "--cert", "c")
    assert found["lower"] == found["upper"] == int(published)
    run("psssp-check", *instance, "c", "--eps", 0)
