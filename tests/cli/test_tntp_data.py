"""Public traffic networks, against SciPy's Dijkstra on a plain reading of the same files."""

import os
from pathlib import Path

import pytest
from programs import distances, run
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra


def sample(name):
    path = Path(os.environ.get("PSSSP_DATA", "")) / "tntp" / name
    if not path.exists():
        pytest.skip(f"PSSSP_DATA has no tntp/{name}")
    return path


@pytest.mark.parametrize("city", ["Anaheim", "ChicagoSketch", "SiouxFalls"])
@pytest.mark.parametrize("weight, column", [("length", 3), ("free_flow_time", 4)])
def test_distances_agree_with_scipy(city, weight, column):
    path = sample(f"{city}_net.tntp")
    links = [line.split() for line in path.read_text().splitlines() if line.strip()[:1].isdigit()]
    ends = [[int(link[end]) for link in links] for end in (0, 1)]
    expected = dijkstra(csr_matrix(([float(link[column]) for link in links], ends)), indices=1)
    done = run("psssp", "sssp", path, "--directed", "--weight", weight, "--source", 1, "-o", "d")
    assert ("FIRST THRU NODE" in done.stderr) == (city == "Anaheim")
    assert [float(d) for d in distances("d").values()] == pytest.approx(expected[1:], rel=1e-12)


def test_a_trip_table_is_named():
    assert "trip table" in run("psssp", "info", sample("SiouxFalls_trips.tntp"), code=2).stderr
