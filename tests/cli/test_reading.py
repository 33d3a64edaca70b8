"""The reading options and `info`, through the programs."""

from programs import distances, facts, run, write


def test_info_describes_direction():
    path = write("arcs.gr", "p sp 3 3", "a 1 2 5", "a 2 1 3", "a 3 2 1")
    merged, kept = facts("psssp", "info", path), facts("psssp", "info", path, "--directed")
    assert (merged["edges"], merged["keeps_direction"]) == (2, False)
    assert (kept["edges"], kept["keeps_direction"], kept["warnings"]) == (3, True, [])
    assert kept["one_way_pairs"] == kept["unequal_pairs"] == 1
    assert "--directed" in run("psssp", "info", path, "--strict", code=2).stderr


def test_info_describes_any_min_file():
    path = write("other.min", "p min 3 2", "n 1 5", "n 3 -5", "a 1 2 1 9 -4", "a 2 3 0 2 1")
    found = facts("psssp", "info", path)
    assert (found["edges"], found["negative_costs"]) == (2, 1)
    assert any("lower bound" in warning for warning in found["warnings"])
    run("psssp", "flow", path, "--ignore-capacities", code=2)


def test_capacities_that_cannot_bind():
    path = write("two.min", "p min 3 2", "n 1 2", "n 2 3", "n 3 -5", "a 1 3 0 2 1", "a 2 3 0 3 1")
    assert facts("psssp", "flow", path, "--eps", 0)["upper"] == 5


def test_the_header_and_the_weight_can_be_named():
    path = write("pandas.csv", "0,1,2,3", "0,2,5,1", "2,1,7,1")
    run("psssp", "sssp", path, "--source", 0, "--header", "yes", "--weight", 2, "-o", "d.csv")
    assert distances("d.csv")["1"] == 12
