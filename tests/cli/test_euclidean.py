"""Euclidean transport from files: against the dense linear program, or a known value."""

import json
import subprocess

import numpy as np
import pytest
from scipy.optimize import linprog
from scipy.sparse import eye, kron, vstack
from scipy.spatial.distance import cdist

from programs import BIN


def run(program, *words):
    done = subprocess.run([BIN / program, *map(str, words), "--json"], capture_output=True)
    assert done.returncode == 0, done.stdout
    return json.loads(done.stdout)


def solve_and_check(a, b, *flags, eps=0.01, threads=2):
    found = run("psssp", "emd", a, b, *flags, "--eps", eps, "--threads", threads,
                "--cert", f"cert{threads}")
    run("psssp-check", "--emd", a, b, f"cert{threads}", *flags, "--eps", eps)
    return found


def between_arrays(a, b, *flags, **options):
    np.save("a.npy", a)
    np.save("b.npy", b)
    return solve_and_check("a.npy", "b.npy", "--metric", "euclidean", *flags, **options)


def holds(found, optimum):
    return found["lower"] * (1 - 1e-9) <= optimum <= found["upper"] * (1 + 1e-9)


def dense_optimum(x, y, a, b):
    rows = vstack([kron(eye(len(a)), np.ones(len(b))), kron(np.ones(len(a)), eye(len(b)))])
    return linprog(cdist(x, y).ravel(), A_eq=rows, b_eq=np.r_[a, b]).fun


def hill(shape):
    """It leaves a margin of a quarter of each side empty."""
    axes = np.meshgrid(*(np.linspace(-2, 2, side) for side in shape), indexing="ij")
    return np.round(1000 * np.clip(1 - sum(axis ** 2 for axis in axes), 0, 1))


@pytest.mark.parametrize("shape, shift, spacing", [
    ((200,), (31,), (0.5,)), ((70, 93), (9, -14), (1, 1)), ((64, 64), (7, 11), (2.5, 1)),
    ((5, 90), (1, 13), (1, 1)), ((17, 20, 18), (3, -2, 4), (1, 2, 1)),
    ((40, 5, 36), (6, 1, -7), (1, 3, 1))])
def test_a_shifted_hill_moves_by_its_shift(shape, shift, spacing):
    a = hill(shape)
    found = between_arrays(a, np.roll(a, shift, range(len(shape))),
                           "--spacing", ",".join(map(str, spacing)), eps=0.02)
    assert holds(found, a.sum() * np.linalg.norm(np.multiply(shift, spacing)))


@pytest.mark.parametrize("shape", [(70,), (30, 1), (9, 11), (4, 5, 4)])
def test_noise_reaches_a_small_gap(shape):
    a = np.random.default_rng(1).integers(0, 100, shape)
    b = np.random.default_rng(2).permutation(a.ravel()).reshape(shape)
    cells = np.argwhere(a >= 0)
    assert holds(between_arrays(a, b, eps=1e-5), dense_optimum(cells, cells, a.ravel(), b.ravel()))


@pytest.mark.parametrize("shape, eps", [((33, 40), 0.01), ((16, 17, 16), 0.03)])
def test_polished_noise_agrees_with_its_cells_as_points(shape, eps):
    a, b = np.random.default_rng(3).random((2, *shape))
    header = ",".join([*"xyz"[:len(shape)], "mass"])
    for name, mass in ("a.csv", a), ("b.csv", b):
        np.savetxt(name, np.c_[np.argwhere(mass >= 0), mass.ravel()], delimiter=",", comments="",
                   header=header)
    cells = between_arrays(a, b, "--normalize", eps=eps)
    points = solve_and_check("a.csv", "b.csv", "--points", "--normalize", eps=eps)
    assert cells["lower"] <= points["upper"] and points["lower"] <= cells["upper"]


def test_threads_do_not_change_the_plan_of_a_large_noisy_image():
    a = np.random.default_rng(1).integers(0, 100, (160, 160))
    for threads in 1, 3:
        between_arrays(a, a.T.copy(), eps=0.02, threads=threads)
    assert open("cert1").read() == open("cert3").read()


@pytest.mark.parametrize("dimensions", [1, 2, 7])
def test_points_of_any_dimension(dimensions):
    x, y = np.random.default_rng(dimensions).normal(size=(2, 90, dimensions))
    names = [f"x{i}" for i in range(dimensions)]
    for name, points in ("a.csv", x), ("b.csv", y):
        np.savetxt(name, np.c_[points, np.ones(90)], delimiter=",", comments="",
                   header=",".join([*names, "mass"]))
    found = solve_and_check("a.csv", "b.csv", "--points", eps=1e-4)
    assert holds(found, dense_optimum(x, y, np.ones(90), np.ones(90)))


def test_mass_is_destroyed_where_moving_it_costs_more():
    a, b = np.zeros((2, 40, 40))
    a[0, 0], a[39, 39], b[3, 4] = 2, 1, 2
    assert holds(between_arrays(a, b, "--unbalanced", 4), 2 * 5 + 4)
    assert holds(between_arrays(a, b, "--unbalanced", 2.4), 5 * 2.4)
    assert holds(between_arrays(a, b, "--unbalanced", 2), 5 * 2)
