"""Inputs on which a plausible shortcut gives a false verdict."""

from programs import facts, run, write


def test_demands_that_make_capacities_bind_are_never_called_optimal():
    write("g.min", "p min 3 3", "n 1 1", "n 3 -1", "a 1 3 0 1 1",
          "a 1 2 0 100 50", "a 2 3 0 100 50")
    instance = ("g.min", "--directed", "--demands", write("b", "1 -5", "3 5"))
    assert "(optimal)" not in run("psssp", "flow", *instance, "--eps", 0, "--cert", "c").stdout
    assert "it is optimal" not in run("psssp-check", *instance, "c").stdout


def test_a_tiny_flow_on_a_dear_edge_is_paid_for():
    found = facts("psssp", "certify", write("g", "a b 1", "b c 1e15"),
                  "--demands", write("b", "a -1", "b 1"),
                  "--flows", write("f", "a b 1", "b c 1e-13", "c b 1e-13"), code=1)
    assert "wastes" in found["message"]


def test_a_rounded_distance_just_within_the_limit_is_not_infinite():
    write("g", "a b 0.12345678901234567", "b c 1000.5")
    table = run("psssp", "distances", "g", "--sources", write("s", "a"),
                "--limit", "0.1234567890123457", "-o", "-").stdout
    assert "a,b,0.12345678901234" in table and "a,b,inf" not in table


def test_a_spacing_that_a_double_would_change_is_refused():
    images = write("a.csv", "1,0", "0,0"), write("b.csv", "0,1", "0,0")
    assert "digits" in facts("psssp", "emd", *images, "--spacing", 2**53 + 1, code=2)["message"]
