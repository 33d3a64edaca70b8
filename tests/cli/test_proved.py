"""psssp-check --proved: what it accepts, refuses and rejects, and how little of it is unproved."""

import json
import random
import re
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from programs import BIN, ROOT, facts, run, write

# Two parallel arcs, a self-loop, and a vertex that nothing reaches.
ROADS = ("c roads", "p sp 4 6", "a 1 2 9", "a 1 2 5", "a 2 2 0", "a 2 3 2", "a 3 1 1", "a 4 3 7")
TREE = ("gap 0", "sources 1", "1", "tree 4", "1 0 0 0", "2 5 5 1 1", "3 7 7 2 2", "4 inf inf 0")
FLOW = ("mass-exponent 0", "lower 21", "upper 21", "gap 0", "potentials 4", "1 0", "2 5", "3 7",
        "4 0", "flows 2", "1 2 3", "2 3 3")
DEMANDS = ("1 -3", "3 3")


def certificate(kind, body, vertices=4, exponent=0, directed=True):
    settings = ("instance 2", "direction directed", "metric graph") if directed else ()
    return write("c", f"psssp-certificate {1 + directed}", f"kind {kind}", f"vertices {vertices}",
                 "edges 4", f"length-exponent {exponent}", *settings, *body, "end")


def proved(*arguments, **options):
    return facts("psssp-check", "--proved", *arguments, **options)


def changed(lines, old, new):
    assert old in lines
    return [new if line == old else line for line in lines]


def test_a_tree_is_about_the_arcs_as_written():
    found = proved(write("g", *ROADS), certificate("tree", TREE), "--directed", "--source", 1)
    assert (found["kind"], found["edges"], found["reached"], found["gap"]) == ("tree", 6, 3, 0)
    assert re.match("on the 6 arcs as written.* source 1 reaches 3 of 4 .* exact", found["claim"])


def test_a_flow_takes_the_lightest_parallel_arc():
    found = proved(write("g", *ROADS), certificate("flow", FLOW), "--demands", write("b", *DEMANDS))
    assert found["lower"] == found["upper"] == 21 and found["claim"].endswith("it is optimal")


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("last", [True, False])
def test_line_ends_blanks_and_comments(end, last):
    def save(name, lines):
        Path(name).write_bytes((end.join(lines) + end * last).encode())
        return name

    roads = [*changed(ROADS, "a 2 3 2", "a\t2  3 +002 "), "", "c a 1 3 0"]
    text = Path(certificate("flow", FLOW)).read_text().splitlines()
    demands = save("b", ["# 2 1", " 1 -3", "  ", "% 2 1", "3\t3"])
    assert proved(save("g", roads), save("c", text), "--demands", demands)["upper"] == 21


def test_one_file_can_be_standard_input():
    assert proved("-", certificate("tree", TREE), input="\n".join(ROADS))["accepted"]
    assert "only one" in proved("-", "-", input="\n".join(ROADS), code=2)["message"]


@pytest.mark.parametrize("old, new, said", [
    ("p sp 4 6", "p edge 4 6", 'g:2: expected "p sp'),
    ("p sp 4 6", "c", 'g:3: expected "p sp'),
    ("p sp 4 6", "p sp 4 7", "g:2: fewer arcs"),
    ("p sp 4 6", "p sp 4 999999999", "g:2: fewer arcs"),
    ("p sp 4 6", "p sp 999999999 6", "g:2: over"),
    ("p sp 4 6", "p sp 4 5", "g:8: more arcs"),
    ("a 2 3 2", "p sp 4 6", "g:6: this line is no"),
    ("a 2 3 2", "n 2 3", "g:6: this line is no"),
    ("a 2 3 2", " a 2 3 2", "g:6: this line is no"),
    ("c roads", "c roads\ra 1 3 0", "g:1: a CR"),
    ("a 2 3 2", "a 2 3 2.0", "g:6: expected"),
    ("a 2 3 2", "a 2 3 2 2", "g:6: expected"),
    ("a 2 3 2", "a 2 3", "g:6: expected"),
    ("a 2 3 2", "arc 2 3 2", "g:6: expected"),
    ("a 2 3 2", "a 2 3 2\0", "g:6: expected"),
    ("a 2 3 2", "a 0 3 2", "g:6: a vertex"),
    ("a 2 3 2", f"a 2 {2**32 + 3} 2", "g:6: a vertex"),
    ("a 2 3 2", "a 2 3 -2", "g:6: a weight"),
    ("a 2 3 2", f"a 2 3 {2**64 + 2}", "g:6: a weight"),
    ("3 3", "3 3.0", "b:2: an amount"),
    ("3 3", f"3 {2**61 + 1}", "b:2: an amount"),
    ("3 3", "3,3", "b:2: a vertex"),
    ("3 3", "3 3 3", "b:2: expected"),
    ("3 3", "1 3", "b:2: this vertex already"),
    ("3 3", "# none\r3 3", "b:2: a CR"),
])
def test_anything_but_the_grammar_is_refused(old, new, said):
    roads, demands = ([new if line == old else line for line in file] for file in (ROADS, DEMANDS))
    arguments = ("--demands", write("b", *demands), write("g", *roads))
    assert proved(*arguments, certificate("flow", FLOW), code=2)["message"].startswith(said)
    assert proved(*arguments, write("c", "nonsense"), code=2)["message"].startswith(said)


@pytest.mark.parametrize("kind, old, new, said", [
    ("tree", "3 7 7 2 2", "3 6 6 2 2", "vertex 3: "),
    ("tree", "3 7 7 2 2", "3 8 8 2 2", "arc 4, from 2 to 3: "),
    ("tree", "3 7 7 2 2", "3 1 1 1 1", "vertex 3: "),
    ("tree", "4 inf inf 0", "3 7 7 2 2", "c:16: malformed"),
    ("tree", "4 inf inf 0", "4 inf inf 0 0", "c:16: malformed"),
    ("tree", "4 inf inf 0", "4 inf inf", "c:16: malformed"),
    ("tree", "1", "5", "c:11: malformed"),
    ("tree", "sources 1", "sources 0", "c:10: malformed"),
    ("tree", "tree 4", "tree 3", "c:12: malformed"),
    ("tree", "gap 0", "gap -1", "c:9: malformed"),
    ("tree", "end", "", "c:17: malformed"),
    ("tree", "end", "end\n\n2 0 0 0", "c:17: malformed"),
    ("tree", "kind tree", "kind spanner", "c:2: --proved checks only"),
    ("tree", "kind tree", "tree", "c:2: malformed"),
    ("tree", "vertices 4", "vertices 5", "c:3: the graph has another"),
    ("tree", "metric graph", "normalize yes", "c:8: this setting"),
    ("tree", "psssp-certificate 2", "psssp-certificate 3", "c:1: expected"),
    ("tree", "length-exponent 0", "length-exponent -19", "c:5: the numbers"),
    ("tree", "length-exponent 0", "length-exponent -18", "the numbers"),
    ("tree", "length-exponent 0", "length-exponent -1", "vertex 2: "),
    ("flow", "lower 21", "lower 22", "the potential is worth less"),
    ("flow", "lower 21", "lower 20", "the bounds are farther"),
    ("flow", "upper 21", "upper 20", "the flow costs more"),
    ("flow", "upper 21", f"upper {2**128 + 21}", "c:11: malformed"),
    ("flow", "mass-exponent 0", "mass-exponent -1", "vertex 1: "),
    ("flow", "flows 2", "flows two", "c:18: malformed"),
    ("flow", "2 3 3", "2 3 2", "vertex 2: "),
    ("flow", "2 3 3", "2 3 x", "c:20: malformed"),
    ("flow", "2 3 3", "1 2 3", "c:20: malformed"),
    ("flow", "2 3 3", "3 2 -3", "c:20: no arc"),
])
def test_tampering_is_rejected(kind, old, new, said):
    lines = Path(certificate(kind, TREE if kind == "tree" else FLOW)).read_text().splitlines()
    demands = ("--demands", write("b", *DEMANDS)) if kind == "flow" else ()
    found = proved(write("g", *ROADS), write("c", *changed(lines, old, new)), *demands, code=1)
    assert not found["accepted"] and found["message"].startswith("rejected: " + said)


@pytest.mark.parametrize("kind, flags, code", [
    ("tree", "--source 1,1", 0), ("tree", "--source 2", 1), ("tree", "--source 1,2", 1),
    ("tree", "--source 5", 2), ("tree", "--source 1,,1", 2), ("tree", "--source 2 --source 1", 2),
    ("tree", "--demands b", 1), ("tree", "--eps -1", 2), ("tree", "--eps nan", 2),
    ("tree", "--normalize", 2), ("tree", "third", 2), ("tree", "--demands absent\"", 2),
    ("flow", "", 2), ("flow", "--demands b --source 1", 1), ("flow", "--demands .", 2),
])
def test_the_request_must_be_answered(kind, flags, code):
    write("b", *DEMANDS)
    body = TREE if kind == "tree" else FLOW
    found = proved(write("g", *ROADS), certificate(kind, body), *flags.split(), code=code)
    assert found["accepted"] == (code == 0)


@pytest.mark.parametrize("claimed, eps, gap", [
    ("0.5", None, "0.5"), ("inf", None, None), ("0.5", "0.05", "0.05"), ("inf", "5e-2", "0.05"),
    ("0.06", "1e30", "0.06"), ("0.5", "0.04999999999999999999999", "rejected"),
])
def test_eps_is_compared_exactly(claimed, eps, gap):
    body = changed(changed(FLOW, "lower 21", "lower 20"), "gap 0", f"gap {claimed}")
    found = proved(write("g", *ROADS), certificate("flow", body), "--demands", write("b", *DEMANDS),
                   *(("--eps", eps) if eps else ()), code=int(gap == "rejected"))
    assert gap == "rejected" or found["gap"] == (gap and Fraction(gap))
    assert "optimal" not in found.get("claim", "")


@pytest.mark.parametrize("length, mass", [(-3, -14), (3, 2), (-2, 1), (0, 0)])
def test_finer_and_coarser_units(length, mass):
    weight, amount = 10**15 if length < 0 else 7 * 10**17, 10**4 if mass < 0 else 10**18
    scaled_weight, scaled_amount = (int(value / Fraction(10)**exponent)
                                    for value, exponent in ((weight, length), (amount, mass)))
    cost = scaled_weight * scaled_amount
    body = (f"mass-exponent {mass}", f"lower {cost - 1}", f"upper {cost}", "gap 1e-18",
            "potentials 2", "1 0", f"2 {scaled_weight}", "flows 1", f"1 2 {scaled_amount}")
    found = proved(write("g", "p sp 2 1", f"a 1 2 {weight}"), certificate("flow", body, 2, length),
                   "--demands", write("b", f"1 {-amount}", f"2 {amount}"))
    assert found["upper"] == weight * amount
    assert found["lower"] == weight * amount - Fraction(10)**(length + mass)


def test_an_undirected_certificate_is_only_a_witness():
    demands = ("--demands", write("b", "1 4", "2 -4"))
    run("psssp", "flow", write("twins", "p sp 2 2", "a 1 2 3", "a 2 1 3"), *demands, "--cert", "c")
    assert proved("twins", "c", *demands)["upper"] == 12
    assert "undirected" in proved("twins", "c", *demands, "--directed", code=1)["message"]
    proved(write("one-way", "p sp 2 1", "a 1 2 3"), "c", *demands, code=1)
    proved(write("unequal", "p sp 2 2", "a 1 2 3", "a 2 1 4"), "c", *demands, code=1)


def test_a_cut_proves_that_no_flow_exists():
    instance = (write("g", *ROADS), "--demands", write("b", "1 -3", "4 3"), "--directed")
    run("psssp", "flow", *instance, "--cert", "c", code=3)
    assert proved(*instance, "c")["claim"].endswith("no flow meets the demands")
    proved(*instance, "c", "--eps", 1, code=1)
    assert "arc 6" in proved(*instance, certificate("cut", ("cut 3", "1", "2", "3")),
                             code=1)["message"]


@pytest.mark.parametrize("arcs, code, said", [
    (["1 2 0 5 1"], 0, "within its capacity"),
    ([f"1 2 0 {10**30} 1"], 0, "at most 5,"),
    (["1 2 0 9 8", "1 2 0 2 1", "1 2 0 2 1", "1 2 0 2 1"], 0, "at most 5,"),
    (["1 2 0 4 1", "1 2 0 9 100"], 1, "arc 1, from 1 to 2: its flow is above"),
    (["1 2 0 2 1", "1 2 0 2 1"], 1, "its flow is above"),
    (["2 1 0 5 1", "1 2 0 5 100"], 1, "the flow costs more"),
    (["1 2 1 5 1"], 2, "g:4: an arc's lower bound"),
    (["1 2 0 -1 1"], 2, "g:4: a capacity"),
    (["1 2 1"], 2, "g:4: expected"),
])
def test_a_verdict_on_a_min_file_respects_its_capacities(arcs, code, said):
    write("g", f"p min 2 {len(arcs)}", "n 1 5", "n 2 -5", *("a " + arc for arc in arcs))
    body = ("mass-exponent -1", "lower 50", "upper 50", "gap 0", "potentials 2", "1 0", "2 1",
            "flows 1", "1 2 50")
    assert said in json.dumps(proved("g", certificate("flow", body, 2), code=code), default=str)


def test_a_min_file_takes_no_tree_and_no_other_demands():
    write("g", "p min 1 0", "n 1 0")
    certificate("tree", ("gap 0", "sources 1", "1", "tree 1", "1 0 0 0"), 1)
    assert "has demands" in proved("g", "c", code=1)["message"]
    assert "its own" in proved("g", "c", "--demands", write("b"), code=2)["message"]


@pytest.mark.parametrize("seed", range(12))
def test_both_roads_agree(solver, seed):
    draw = random.Random(seed)
    n, step = draw.randint(2, 30), draw.choice([1, 1, 100])
    arcs = [f"a {draw.randint(1, n)} {draw.randint(1, n)} {step * draw.randint(0, 50)}"
            for _ in range(draw.choice([2, 6]) * n)]
    amounts = [step * draw.randint(-9, 9) for _ in range(n - 1)]
    write("g", f"p sp {n} {len(arcs)}", *arcs)
    write("b", *(f"{v + 1} {amount}" for v, amount in enumerate([*amounts, -sum(amounts)])))
    for command, *asked in (("sssp", "--source", f"{n},1"), ("flow", "--demands", "b")):
        instance = ("g", *asked, "--directed")
        subprocess.run([BIN / solver, command, *instance, "--cert", command, "-q"], timeout=60)
        ordinary, ours = facts("psssp-check", *instance, command), proved(*instance, command)
        for key in ("kind", "vertices", "lower", "upper", "reached"):
            assert ours.get(key) == ordinary.get(key)


def test_a_failed_write_is_no_acceptance():
    with open("/dev/full", "w") as full:
        run("psssp-check", "--proved", write("g", *ROADS), certificate("tree", TREE), stdout=full,
            code=5)


def count_unproved(build, root):
    script = ROOT / "tests/lint/unproved_lines.py"
    return subprocess.run([sys.executable, script, build, root], capture_output=True, text=True)


def test_few_lines_are_unproved():
    done = count_unproved(BIN.parent, ROOT)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "cli/check/proved_front.c" in done.stdout and "oracle/proved" not in done.stdout


@pytest.mark.parametrize("file, old, new, counted", [
    ("cli/check/main.c", "  if (proved_is_asked", "  graph_read();\n  if (proved_is_asked",
     "formats/"),
    ("proofs/road.part", "oracle/proved/*.c", "", "oracle/proved/dimacs.c"),
])
def test_the_count_follows_calls_and_proofs(file, old, new, counted):
    tree = Path("tree").resolve()
    for folder in ("api", "cli", "formats", "oracle", "proofs", "spec"):
        shutil.copytree(ROOT / folder, tree / folder)
    (tree / file).write_text((tree / file).read_text().replace(old, new))
    units = json.loads((BIN.parent / "compile_commands.json").read_text())
    for unit in units:
        unit["file"] = unit["file"].replace(str(ROOT), str(tree))
    write("compile_commands.json", json.dumps([u for u in units if Path(u["file"]).exists()]))
    Path("bin").symlink_to(BIN)
    done = count_unproved(".", tree)
    assert done.returncode == 1 and counted in done.stdout, done.stderr
