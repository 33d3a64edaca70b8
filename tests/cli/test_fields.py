"""Arrays, spacings, masks and prices, through the programs."""

import gzip
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from programs import facts, run, write


def save(**arrays):
    for name, array in arrays.items():
        np.save(name, array)


def spots(shape, start, end):
    a, b = np.zeros((2, *shape))
    a[start] = b[end] = 1
    save(a=a, b=b)


def cost(*flags, files=("a.npy", "b.npy")):
    found = facts("psssp", "emd", *files, *flags, "--eps", 0, "--cert", "c")
    run("psssp-check", "--emd", *files, "c", *flags)
    return found["upper"]


def refusal(*flags):
    return run("psssp", "emd", "a.npy", "b.npy", *flags, code=2).stderr


@pytest.mark.parametrize("dtype", ["?", "u1", ">i2", "<u8", "<f2", ">f4", "<f8"])
def test_any_type_and_order_of_array(dtype):
    spots((2, 3, 4), (0, 2, 1), (1, 0, 2))
    save(a=np.asfortranarray(np.load("a.npy").astype(dtype)))
    Path("a.npy").write_bytes(gzip.compress(Path("a.npy").read_bytes()))
    assert cost("--spacing", "100,10,1") == 121


def test_damaged_arrays_are_refused():
    spots((2, 3), (0, 0), (1, 1))
    whole = Path("a.npy").read_bytes()
    for damaged, cause in [(whole[:-1], "cut off"), (whole + b"0", "goes on")]:
        Path("a.npy").write_bytes(damaged)
        assert cause in refusal()
    for array, cause in [(np.array([[0, 1], [-1, 0]]), "item [1, 0] is negative"),
                         (np.array([0, np.nan]), "item [1] is NaN"),
                         (np.ones(2, complex), "items must be"),
                         (np.ones((3, 2, 3)), "3 x 2 x 3 and 2 x 3")]:
        save(a=array)
        assert cause in refusal()
    assert "past the limit of 17" in refusal("--max-vertices", 17)


def test_spacings_and_long_steps():
    spots((9,), 1, 7)
    assert cost("--spacing", 0.25) == Fraction(3, 2)
    spots((4, 5), (0, 3), (2, 0))
    assert cost("--neighbours", 32) == Fraction("3.605551276")
    assert cost("--neighbours", 32, "--spacing", "2,1") == 5
    assert cost("--spacing", 3) == 15
    for spacing in ["1,2,3", "0", "-1,1", "1,", "1e999"]:
        assert "--spacing" in refusal(f"--spacing={spacing}")


@pytest.mark.parametrize("neighbours", [4, 8, 16, 32])
def test_no_step_crosses_a_slanted_wall(neighbours):
    spots((6, 6), (0, 5), (5, 0))
    save(mask=1 - np.eye(6))
    run("psssp", "emd", "a.npy", "b.npy", "--mask", "mask.npy", "--neighbours", neighbours, code=3)


def test_mass_goes_around_a_wall():
    spots((3, 3), (0, 0), (0, 2))
    mask = write("mask.csv", "1,0,1", "1,0,1", "1,1,1")
    assert cost("--mask", mask) == cost("--mask", mask, "--neighbours", 16) == 6
    assert cost("--mask", mask, "--unbalanced", 2.5) == 5
    assert "grid metric" in refusal("--mask", mask, "--metric", "euclidean")
    assert "cell (0, 2)" in refusal("--mask", "a.npy")
    assert "the mask differ" in refusal("--mask", write("small.csv", "1,1"))


@pytest.mark.parametrize("flags", [[], ["--directed"]])
@pytest.mark.parametrize("price, optimum", [("0.125", "0.875"), ("10", "36"), ("1e6", "3000006")])
def test_a_price_on_a_graph(flags, price, optimum):
    given = (write("g.csv", "from,to,cost", "a,b,3"), "--demands", write("d.txt", "a -2", "b 5"),
             "--unbalanced", price, *flags)
    assert facts("psssp", "flow", *given, "--eps", 0, "--cert", "c")["upper"] == Fraction(optimum)
    run("psssp-check", given[0], "c", *given[1:])


def test_only_the_price_names_its_vertex():
    given = ("--demands", write("d.txt", "1 -2", "(outside) 2"), "--unbalanced", 1)
    for edge, cause in [("1 2 3", "leave it out"), ("1 (outside) 3", "none of that name")]:
        assert cause in run("psssp", "flow", write("g.el", edge), *given, code=2).stderr


def test_points_in_an_array_and_a_table():
    save(a=np.asfortranarray([[1.0, 2.0], [1.0, 2.0]]))
    table = write("b.csv", "y,x,mass", "6,4,1")
    found = facts("psssp", "emd", "--points", "a.npy", table, "--cert", "c")
    assert 4.95 <= found["lower"] <= 5 <= found["upper"] <= 5.05
    run("psssp-check", "--points", "a.npy", table, "c")
    save(b=np.ones(3))
    assert "differ in dimension" in refusal("--points")
    assert "go with images" in refusal("--points", "--spacing", 2)
