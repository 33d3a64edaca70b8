"""Runs the built programs as a user would, in the current folder."""

import csv
import json
import os
import resource
import subprocess
from fractions import Fraction
from pathlib import Path
from typing import Any, NoReturn

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("PSSSP_BUILD", ROOT / "build")).resolve() / "bin"
EXAMPLES = ROOT / "examples"
ISLAND = EXAMPLES / "island.csv"
ISLAND_FLOW = ("flow", ISLAND, "--demands", EXAMPLES / "island-demands.csv")
TIMEOUT = 600

Word = str | Path | int | float


def words(program: str, *arguments: Word) -> list[str]:
    return [str(BIN / program), *map(str, arguments)]


def run(
    program: str,
    *arguments: Word,
    code: int = 0,
    limits: dict[int, int] | None = None,
    **options: Any,
) -> subprocess.CompletedProcess[str]:
    """Fails the test unless the exit code is `code`. `limits` are as for setrlimit."""

    def restrict() -> None:
        for kind, limit in (limits or {}).items():
            resource.setrlimit(kind, (limit, limit))

    options.setdefault("stdout", subprocess.PIPE)
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    done = subprocess.run(
        words(program, *arguments), stderr=subprocess.PIPE, encoding="utf-8",
        errors="surrogateescape", timeout=TIMEOUT, preexec_fn=restrict if limits else None,
        **options,
    )
    assert done.returncode == code, f"{done.args} gave {done.returncode}: {done.stderr}"
    return done


def refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


def parse_facts(text: str) -> dict[str, Any]:
    """Strict JSON, with exact numbers."""
    found: dict[str, Any] = json.loads(
        text.encode("utf-8"), parse_float=Fraction, parse_constant=refuse_constant
    )
    return found


def facts(program: str, *arguments: Word, **options: Any) -> dict[str, Any]:
    return parse_facts(run(program, *arguments, "--json", **options).stdout)


def write(name: str, *lines: str) -> str:
    Path(name).write_text("".join(line + "\n" for line in lines), encoding="utf-8")
    return name


def rows(path: str | Path) -> list[dict[str, str]]:
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def distances(path: str) -> dict[str, Fraction | None]:
    """From the output of sssp, with None where unreachable."""
    return {
        row["vertex"]: None if row["distance"] == "inf" else Fraction(row["distance"])
        for row in rows(path)
    }


def generate(family: str, vertices: int) -> tuple[str, ...]:
    """Writes a graph and demands, and returns the arguments that name both."""
    instance = (f"{family}.gr", "--demands", f"{family}.txt")
    run("psssp", "gen", family, "-n", vertices, "-o", *instance)
    return instance


def is_sanitized() -> bool:
    """A sanitizer reserves far more address space than any memory cap allows."""
    program = (BIN / "psssp").read_bytes()
    return b"__asan_init" in program or b"__tsan_init" in program
