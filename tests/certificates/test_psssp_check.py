"""psssp-check as a script meets it: flags, exit codes, hints and JSON."""

import gzip
import json
import os
import resource
import subprocess
from pathlib import Path

import pytest

FROZEN = Path(__file__).parent / "v1"
PROGRAM = Path(os.environ["PSSSP_BUILD"]).resolve() / "bin" / "psssp-check"
FLOW = "towns.csv flow.cert --demands demands.txt"
MASSES = "rounded.txt masses.cert --from sent.txt --to received.txt"
IMAGES = "--emd before.csv after.csv images.cert"
FIELDS = "--emd ../v2/before.csv ../v2/after.csv ../v2/"

ACCEPTED = {
    "towns.csv potential.cert --source Fife,Ayr --eps 0": "sources Ayr, Fife",
    "towns.csv tree.cert --source Ayr --eps 0 --kind tree": "distances are exact",
    FLOW + " --eps 0 --format csv": "costs at most 9.75",
    "towns.csv spanner.cert": "stretch is at most 2.75",
    "towns.csv embedding.cert --threads 2": "distortion is at most 4",
    "towns.csv routing.cert": "2.34 opt(b)",
    "rounded.txt rounded.cert --source 10 --eps 1e-16": "reaches 4 of 4",
    "rounded.txt noisy.cert --demands noisy.txt": "changed the demands by 4.47e-09",
    MASSES + " --normalize": "scaled to mass 1",
    IMAGES + " --normalize --neighbours 16": "costs at most 1.0203",
    "supplies.min supplies.cert --ignore-capacities": "costs at most 12,",
    "../v2/towns.csv ../v2/potential.cert --directed --eps 0": "1 + 0 times",
    "../v2/towns.csv ../v2/tree.cert --directed --weight 3 --header yes --strict": "reaches 4",
    "../v2/towns.csv ../v2/flow.cert --directed --demands ../v2/demands.txt": "it is optimal",
    "../v2/towns.csv ../v2/cut.cert --directed --demands ../v2/stranded.txt": "no flow meets",
    "../v2/towns.csv ../v2/masses.cert --directed --from ../v2/sent.txt --to ../v2/received.txt "
    "--normalize": "scaled to mass 1",
    "../v2/supplies.min ../v2/supplies.cert --directed --ignore-capacities": "were dropped",
    "../v2/towns.csv ../v2/priced.cert --demands ../v2/surplus.txt --unbalanced 3": "at most 7,",
    "--points ../v2/depots.csv ../v2/shops.csv ../v2/points.cert": "between the points",
    FIELDS + "walls.cert --mask ../v2/mask.csv --spacing 2,0.5 --eps 0": "at most 12,",
    FIELDS + "lattice.cert --metric euclidean --kind plan --eps 1e-4": "at most 8.47213596,",
}


def check(words, **settings):
    settings.setdefault("stdout", subprocess.PIPE)
    settings.setdefault("input", b"")
    return subprocess.run([PROGRAM, *words.split()], cwd=FROZEN, stderr=subprocess.PIPE,
                          timeout=60, **settings)


@pytest.mark.parametrize("words", ACCEPTED)
def test_a_frozen_certificate_is_accepted(words):
    done = check(words)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(b"accepted: ") and ACCEPTED[words] in done.stdout.decode()


def test_no_frozen_certificate_is_left_out():
    named = {(FROZEN / word).resolve() for words in ACCEPTED for word in words.split()}
    assert set(FROZEN.parent.resolve().glob("*/*.cert")) <= named


@pytest.mark.parametrize("words, code, message", [
    ("towns.csv tree.cert --source Bath", 1, "vertex Ayr"),
    ("towns.csv tree.cert --demands demands.txt", 1, "no demands"),
    ("towns.csv tree.cert --kind flow", 1, "kind tree, not flow"),
    ("towns.csv spanner.cert --eps 1", 1, "no gap"),
    ("towns.csv tree.cert --all-pairs", 1, "no pairs"),
    ("towns.csv ../v2/cut.cert --directed --demands demands.txt --eps 1", 1, "no gap"),
    ("towns.csv ../v2/cut.cert --directed", 2, "give --demands"),
    (FIELDS + "lattice.cert", 1, "was given --metric euclidean"),
    (FIELDS + "lattice.cert --metric euclidean --eps 1e-5", 1, "farther apart"),
    (FIELDS + "walls.cert --spacing 2,0.5", 1, "was given --mask"),
    (IMAGES + " --normalize --metric euclidean", 1, "not given --metric euclidean"),
    ("towns.csv ../v2/priced.cert --demands demands.txt", 1, "was given --unbalanced"),
    (IMAGES + " --directed", 2, "GRAPH"),
    ("towns.csv towns.csv", 1, "towns.csv:1: expected"),
    ("towns.csv -", 1, "cut off"),
    ("rounded.txt tree.cert", 1, "7 vertices"),
    ("rounded.txt rounded.cert --eps 0", 1, "vertex 20"),
    (IMAGES + " --normalize", 1, "--neighbours"),
    (FLOW + " --normalize", 1, "leave it out"),
    (IMAGES + " --neighbours 16", 3, "--normalize"),
    (MASSES, 3, "--normalize"),
    ("supplies.min supplies.cert", 2, "--ignore-capacities"),
    ("towns.csv flow.cert", 2, "give --demands"),
    ("towns.csv absent.cert", 2, "absent.cert"),
    ("towns.csv .", 2, "directory"),
    ("absent.csv towns.csv", 2, "absent.csv"),
    ("towns.csv flow.cert --demands absent.txt", 2, "absent.txt"),
    ("towns.csv tree.cert --source York", 2, "York"),
    ("towns.csv tree.cert --max-vertices 6", 2, "limit"),
    ("towns.csv", 2, "GRAPH CERT"),
    ("- -", 2, "only one file"),
    ("towns.csv flow.cert --from sent.txt", 2, "go together"),
    (FLOW + " --from sent.txt --to received.txt", 2, "only one of"),
    (FLOW + " --neighbours 8", 2, "--emd"),
    (FLOW + " --seed 1", 2, "unknown flag"),
])
def test_a_failure_has_its_code_and_its_cause(words, code, message):
    done = check(words + " --json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["accepted"]) == (code, False)
    assert message in report["message"] and report["message"] in done.stderr.decode()


def test_a_missing_normalize_is_hinted_at(tmp_path):
    doubled = tmp_path / "doubled.txt"
    doubled.write_text("10 -7\n20 -14\n30 9\n40 12\n")
    done = check(f"rounded.txt masses.cert --demands {doubled}")
    assert done.returncode == 1 and b"was given --normalize" in done.stderr


def test_json_has_the_figures():
    report = json.loads(check(FLOW + " --json").stdout)
    expected = {"status": "ok", "accepted": True, "kind": "flow", "vertices": 7, "edges": 6,
                "lower": 9.75, "upper": 9.75, "gap": 0}
    assert {key: report[key] for key in expected} == expected
    assert {"claim", "read_seconds", "check_seconds"} <= report.keys()
    assert json.loads(check("towns.csv embedding.cert --json").stdout)["distortion"] == 4
    assert check(FLOW + " --quiet").stdout == b""


def test_a_certificate_may_be_piped_and_compressed():
    packed = gzip.compress((FROZEN / "tree.cert").read_bytes())
    assert check("towns.csv -", input=packed).returncode == 0
    assert check("towns.csv -", input=packed[:-3]).returncode == 1


def stranger_potential(exponent, values):
    lines = [f"{vertex} {value}" for vertex, value in zip((10, 20, 30, 40), values)]
    return "\n".join(["psssp-certificate 1", "kind potential", "vertices 4", "edges 4",
                      f"length-exponent {exponent}", "sources 1", "10", "potentials 4", *lines,
                      "end"]).encode()


@pytest.mark.parametrize("exponent, most", [(0, 0), (-2, 33), (-18, 333333333333333333)])
def test_weights_are_rounded_to_any_unit_from_their_text(exponent, most):
    for value, code in (most, 0), (most + 1, 1):
        text = stranger_potential(exponent, [0, value, value, value])
        assert check("rounded.txt -", input=text).returncode == code


@pytest.mark.skipif(b"__asan_init" in PROGRAM.read_bytes(), reason="ASan cannot run under a cap")
@pytest.mark.parametrize("kind, count", [("embedding", "dimensions 2"), ("routing", "rows 11"),
                                         ("routing", "walks 6")])
def test_a_count_that_lies_takes_no_memory(kind, count):
    def cap_memory():
        resource.setrlimit(resource.RLIMIT_AS, (256 << 20, 256 << 20))

    text = (FROZEN / f"{kind}.cert").read_text().replace(count, count.split()[0] + " 2147483647")
    assert check("towns.csv -", input=text.encode(), preexec_fn=cap_memory).returncode == 1


def test_a_verdict_that_cannot_be_printed_is_a_failed_write():
    with open("/dev/full", "wb") as full:
        assert check(FLOW, stdout=full).returncode == 5


def test_help_and_version():
    assert check("--help").stdout.startswith(b"Usage: psssp-check")
    assert check("--version").stdout.startswith(b"psssp-check ")


def test_no_engine_is_linked():
    program = PROGRAM.read_bytes()
    assert b"kernel_check_flow" in program
    assert not [name for name in (b"fast_engine", b"reference_engine", b"glpk") if name in program]
