"""Flags, help, and the refusal of a command line that makes no sense."""

import os
import re
from pathlib import Path

import pytest

from programs import EXAMPLES, ISLAND, ISLAND_FLOW, ROOT, facts, run, write

COMMANDS = ["sssp", "flow", "emd", "pairwise", "curvature", "distances", "spanner", "embed",
            "routing", "certify", "info", "gen"]
IMAGES = (EXAMPLES / "ring.pgm", EXAMPLES / "spots.pgm")


def test_version_and_help(solver):
    assert re.fullmatch(solver + r" \d+\.\d+\.\d+\n", run(solver, "--version").stdout)
    assert re.findall(r"^  ([a-z]+) ", run(solver, "--help").stdout, re.M) == COMMANDS


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_has_every_flag(command):
    flags = re.findall(r"^  (-[-a-z]+)", run("psssp", command, "--help").stdout, re.M)
    documented = re.findall(r"[` \[](-[-a-z]+)", "".join(
        (ROOT / f"docs/{page}.md").read_text() for page in ("cli", "emd", "many", "certify")))
    assert "--json" in flags and not set(flags) - set(documented)


@pytest.mark.parametrize("arguments, cause", [
    ((), "command must come first"),
    (("walk",), 'unknown command "walk"'),
    (("sssp", ISLAND), "--source"),
    (("sssp", ISLAND, "--source"), "--source needs a value"),
    (("sssp", ISLAND, "--source", "Atlantis"), "Atlantis"),
    (("sssp", ISLAND, "--source", "Millford,"), '""'),
    (("sssp", ISLAND, "--source", "Millford", "--target", "Atlantis"), "Atlantis"),
    (("sssp", ISLAND, "--source", "Millford", "--plan", "p"), "--plan"),
    (("sssp", "absent.gr", "--source", 1), "absent.gr"),
    (("spanner", ISLAND), "-k K"),
    (("spanner", ISLAND, "-k", 0), "-k takes a whole number from 1"),
    (("spanner", ISLAND, "-k", 2 ** 31), "-k takes a whole number"),
    (("emd", IMAGES[0]), "IMAGE IMAGE"),
    (("emd", *IMAGES, "--neighbours", 6), "4|8|16"),
    (("emd", *IMAGES, "--picture", "p.svg"), ".png"),
    (("info", ISLAND, "extra"), '"extra"'),
    (("info", *"abcde"), '"e"'),
    (("info", ISLAND, "--format", "parchment"), "parchment"),
    (("gen", "moebius", "-o", "g"), "moebius"),
    (("gen", "star", "--coordinates", "c", "-o", "g"), "no coordinates"),
    (("gen", "star", "--demand-kind", "dense"), "--demands FILE"),
    (("flow", ISLAND), "demands"),
    (("flow", ISLAND, "--from", "a"), "--to"),
    ((*ISLAND_FLOW, "--from", "a", "--to", "b"), "either"),
    ((*ISLAND_FLOW, "--ep", 1), "unknown flag --ep"),
    ((*ISLAND_FLOW, "--eps", 1, "--eps", 2), "twice"),
    ((*ISLAND_FLOW, "--eps", -1), "0 or more"),
    ((*ISLAND_FLOW, "--eps", "nan"), "0 or more"),
    ((*ISLAND_FLOW, "--eps", "1%"), "0 or more"),
    ((*ISLAND_FLOW, "--time-limit", 0), "above 0"),
    ((*ISLAND_FLOW, "--threads", -2), "whole number"),
    ((*ISLAND_FLOW, "--method", "magic"), "auto|paper"),
    ((*ISLAND_FLOW, "--quiet=yes"), "takes no value"),
    ((*ISLAND_FLOW, "--cert"), "--cert needs a value"),
    ((*ISLAND_FLOW, "--picture", "p.png"), "--coordinates"),
    ((*ISLAND_FLOW, "--picture", "p.jpg", "--coordinates", ISLAND), ".svg"),
    (("flow", "-", "--demands", "-"), "standard input"),
    ((*ISLAND_FLOW, "-o", "-"), "standard output"),
])
def test_a_mistake_is_named_in_json_too(arguments, cause):
    found = facts("psssp", *arguments, code=2)
    assert found["status"] == "bad_input" and cause in found["message"]
    assert not os.listdir()


def test_a_failure_goes_to_standard_error_even_when_quiet():
    done = run("psssp", "info", "absent.gr", "--quiet", code=2)
    assert done.stdout == "" and done.stderr.startswith("psssp: absent.gr")


def test_json_stays_utf8_when_a_file_name_is_not():
    name = os.fsdecode(b"caf\xe9 \xed\xa0\x80 \xc3\xa9")
    assert "caf? ??? é" in facts("psssp", "info", name, code=2)["message"]


def test_flags_may_come_first_and_use_equals():
    write("-odd", "1 2 3")
    found = facts("psssp", "sssp", "--source=1", "--target=2", "./-odd")
    assert found["distance"] == 3
    assert "2 vertices" in run("psssp", "info", "--", "-odd").stdout


def test_quiet_prints_nothing():
    done = run("psssp", "sssp", write("g", "p sp 2 1", "a 1 2 5"), "--source", 1, "-q", "-o", "d")
    assert (done.stdout, done.stderr) == ("", "") and Path("d").exists()


def test_numbers_that_no_unit_can_serve_are_bad_input():
    path = write("g", "0 1 1e-30", "1 2 1e30")
    assert facts("psssp", "sssp", path, "--source", 0, code=2)["status"] == "out_of_range"
