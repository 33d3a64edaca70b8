"""Every command writes the same bytes at 1, 2 and 5 threads."""

from pathlib import Path

import pytest

from programs import EXAMPLES, facts, run

GRAPH = ("g.gr",)
FLOW = ("flow", *GRAPH, "--demands", "b.txt")
RESULT = ("-o", "--cert")
TREE = (*RESULT, "--potential")
PAPER = ("--method", "paper", "--eps", 0.2)


# The large sizes are past those below which the solvers keep to one thread.
@pytest.mark.parametrize("family, vertices, arguments, outputs", [
    ("grid", 100000, ("sssp", *GRAPH, "--source", "1,777"), TREE),
    ("kronecker", 16384, ("sssp", *GRAPH, "--source", "1,777"), TREE),
    ("zero-weights", 300, ("sssp", *GRAPH, "--source", 1, *PAPER), TREE),
    ("weighted-grid", 60000, FLOW, (*TREE, "--plan")),
    ("expander", 20000, FLOW, TREE),
    ("grid", 12000, (*FLOW, "--eps", 0), TREE),
    ("geometric", 1500, (*FLOW, *PAPER), TREE),
    (None, 0, ("emd", EXAMPLES / "ring.pgm", EXAMPLES / "spots.pgm"), (*TREE, "--picture")),
    ("power-law", 20000, ("spanner", *GRAPH, "-k", 8), RESULT),
    ("geometric", 6000, ("embed", *GRAPH), RESULT),
    ("weighted-grid", 3000, ("routing", *GRAPH), RESULT),
    ("kronecker", 16384, ("info", *GRAPH), ()),
    (None, 0, ("gen", "geometric", "-n", 20000), ("-o", "--demands", "--coordinates")),
])
def test_same_bytes(family, vertices, arguments, outputs):
    if family:
        run("psssp", "gen", family, "-n", vertices, "-o", *FLOW[1:])
    files = {flag: Path("out" + flag) for flag in outputs}

    def outcome(threads):
        named = [word for pair in files.items() for word in pair]
        found = facts("psssp", *arguments, *named, "--seed", 7, "--threads", threads)
        untimed = {key: value for key, value in found.items() if not key.endswith("_seconds")}
        return untimed | {flag: hash(path.read_bytes()) for flag, path in files.items()}

    assert outcome(1) == outcome(2) == outcome(5)
