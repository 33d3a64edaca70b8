"""The known Euclidean distances and curvature of real data."""

import os
from pathlib import Path

import numpy as np
import pytest

import psssp

if "PSSSP_DATA" not in os.environ:
    pytest.skip("PSSSP_DATA is not set", allow_module_level=True)

pytestmark = pytest.mark.filterwarnings("ignore::psssp.Notice")
DATA = Path(os.environ["PSSSP_DATA"])


@pytest.mark.parametrize("side, by_pot", [(32, 2.0128745486), (64, 4.0293797379)])
def test_photographs(side, by_pot):
    images = (DATA / f"images/classic-{side}-{i}.csv.gz" for i in (1, 2))
    answer = psssp.emd(*images, metric="euclidean", normalize=True)
    assert answer.lower <= by_pot + 1e-10 and by_pot - 1e-10 <= answer.upper


@pytest.mark.parametrize("neighbours, by_spatial_kwd", [(16, 0.690048999), (32, 0.689997740)])
def test_population(neighbours, by_spatial_kwd):
    x, y, *counts = np.loadtxt(DATA / "fields/population-grid.csv.gz", delimiter=",", skiprows=1).T
    cells = tuple(((axis - axis.min()) // 1000).astype(int) for axis in (y, x))
    rasters = np.zeros((2, cells[0].max() + 1, cells[1].max() + 1))
    rasters[0][cells], rasters[1][cells] = counts
    answer = psssp.emd(*rasters, neighbours=neighbours, normalize=True)
    assert answer.lower <= by_spatial_kwd <= answer.upper


def test_curvature_of_citations():
    bounds = psssp.curvature(DATA / "graphs/cora.wel")
    assert (len(bounds.lower), bounds.lower.mean()) == (5069, pytest.approx(-0.166634488, abs=1e-9))
