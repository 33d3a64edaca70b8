"""Times the parallel shortest-path programs, each built elsewhere: GAP, Wasp and rho-stepping."""

import gzip
import os
import re
import shutil
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from .instances import Instance
from .runs import Row, WrongAnswer, output_of

TRIALS = 5
RHOS = (2 ** 12, 2 ** 16, 2 ** 20)


@dataclass(frozen=True)
class Steppers:
    """Each one's `sssp`. GAP and Wasp have their `converter` beside it."""

    gap: Path | None
    wasp: Path | None
    rho: Path | None


def on_two_threads(command: list[object]) -> str:
    return output_of([*map(str, command)],
                     os.environ | {"OMP_NUM_THREADS": "2", "PARLAY_NUM_THREADS": "2"})[0]


def median_after(label: str, out: str) -> float:
    return statistics.median(map(float, re.findall(rf"{label}:\s*(\S+)", out)))


def best_delta(seconds: Callable[[int], float], guess: int) -> tuple[int, float]:
    """Tries powers of two times the guess, until the one on each side of the best is worse."""
    tried: dict[int, float] = {}
    best = guess
    while new := {max(1, best // 2), best, 2 * best} - tried.keys():
        tried |= {delta: seconds(delta) for delta in sorted(new)}
        best = min(tried, key=lambda delta: tried[delta])
    print(f"  seconds by delta: {tried}", file=sys.stderr)
    return best, tried[best]


def by_delta(name: str, program: Path, convert: list[object], binary: Path, source: int,
             reached: int, guess: int) -> Row:
    """A binary file saves parsing the text for every delta."""
    def seconds(delta: int) -> float:
        out = on_two_threads([program, "-f", binary, "-r", source, "-d", delta, "-n", TRIALS, "-a"])
        if f"reaches {reached} nodes" not in out:
            raise WrongAnswer(f"{name} does not reach {reached} vertices of {binary}")
        return median_after("Trial Time", out)

    built = on_two_threads([program.with_name("converter"), *convert])
    delta, best = best_delta(seconds, guess)
    return {name: best, f"{name}_parameter": delta,
            f"{name}_build": median_after("Build Time", built)}


def by_rho(program: Path, binary: Path, directed: bool) -> Row:
    """It chooses its own ten sources, and writes a file where it runs."""
    times = {rho: median_after("Average time", on_two_threads(
        ["env", "-C", binary.parent, program, "-i", binary, "-p", rho, "-w",
         *["-s"] * (not directed), "-a", "rho-stepping"])) for rho in RHOS}
    best = min(times, key=lambda rho: times[rho])
    return {"rho": times[best], "rho_parameter": best}


def stepper_seconds(peers: Steppers, instance: Instance, folder: Path, reached: int,
                    guess: int) -> Row:
    """They number a DIMACS file's vertices from 0. Rho-stepping reads the file that GAP built."""
    text, source = instance.first, int(instance.second) - 1
    if text.suffix == ".gz":
        text = folder / instance.first.stem
        with gzip.open(instance.first) as packed, text.open("wb") as plain:
            shutil.copyfileobj(packed, plain)
    row: Row = {}
    binary = folder / "peer.wsg"
    edges = not instance.directed
    if peers.gap is not None:
        row |= by_delta("GAP", peers.gap, [*["-s"] * edges, "-w", "-f", text, "-b", binary], binary,
                        source, reached, guess)
        row |= by_rho(peers.rho, binary, instance.directed) if peers.rho and edges else {}
    if peers.wasp is not None and edges:
        row |= by_delta("Wasp", peers.wasp, ["--symmetrize", "--weighted", "-f", text, "-o", binary,
                                             "--format", "gap"], binary, source, reached, guess)
    return row
