"""Times the parallel shortest-path programs, each built elsewhere: GAP, Wasp and rho-stepping."""

import gzip
import os
import re
import shutil
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from .instances import Instance
from .runs import Row, WrongAnswer, output_of

TRIALS = 5
RHOS = (2 ** 12, 2 ** 16, 2 ** 20)
RHO_TRIALS = 3
RHO_CAP_SECONDS = 8
TWO_THREADS = {"OMP_NUM_THREADS": "2", "PARLAY_NUM_THREADS": "2"}


@dataclass(frozen=True)
class Steppers:
    """Each one's `sssp`. All three read the graph that the `converter` beside GAP's builds."""

    gap: Path | None
    wasp: Path | None
    rho: Path | None


def on_two_threads(command: list[object]) -> str:
    return output_of([*map(str, command)], os.environ | TWO_THREADS)[0]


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


def by_delta(name: str, program: Path, binary: Path, source: int, reached: int, guess: int) -> Row:
    def seconds(delta: int) -> float:
        out = on_two_threads([program, "-f", binary, "-r", source, "-d", delta, "-n", TRIALS, "-a"])
        if f"reaches {reached} nodes" not in out:
            raise WrongAnswer(f"{name} does not reach {reached} vertices of {binary}")
        return median_after("Trial Time", out)

    delta, best = best_delta(seconds, guess)
    return {name: best, f"{name}_parameter": delta}


def rho_trials(program: Path, binary: Path, rho: int, usual: float) -> list[float]:
    """It would make sixty searches from sources of its own, so it is ended after a few, or after
    one that is far slower than usual. One that is ten times quicker began in a small component."""
    command = ["timeout", RHO_CAP_SECONDS, "stdbuf", "-oL", program, "-i", binary, "-p", rho, "-w",
               "-s", "-a", "rho-stepping"]
    trials: list[float] = []
    with subprocess.Popen([*map(str, command)], stdout=subprocess.PIPE, text=True,
                          cwd=binary.parent, env=os.environ | TWO_THREADS) as running:
        for line in running.stdout or ():
            if (found := re.match(r"Round \d+: (\S+)", line)) and float(found[1]) > usual / 10:
                trials.append(float(found[1]))
            if len(trials) == RHO_TRIALS or trials and min(trials) > 3 * usual:
                running.terminate()
                break
    return trials


def by_rho(program: Path, binary: Path, usual: float) -> Row:
    times = {rho: statistics.median(trials) for rho in RHOS
             if (trials := rho_trials(program, binary, rho, usual))}
    print(f"  seconds by rho: {times}", file=sys.stderr)
    if not times:
        raise WrongAnswer(f"rho-stepping ends no search of {binary} in {RHO_CAP_SECONDS} s")
    best = min(times, key=lambda rho: times[rho])
    return {"rho": times[best], "rho_parameter": best}


def stepper_seconds(peers: Steppers, instance: Instance, folder: Path, reached: int,
                    guess: int) -> Row:
    """They number a DIMACS file's vertices from 0."""
    if peers.gap is None:
        return {}
    text, source = instance.first, int(instance.second) - 1
    if text.suffix == ".gz":
        text = folder / instance.first.stem
        with gzip.open(instance.first) as packed, text.open("wb") as plain:
            shutil.copyfileobj(packed, plain)
    binary = folder / "peer.wsg"
    edges = not instance.directed
    built = on_two_threads([peers.gap.with_name("converter"), *["-s"] * edges, "-w", "-f", text,
                            "-b", binary])
    row: Row = {"GAP_build": median_after("Build Time", built)}
    row |= by_delta("GAP", peers.gap, binary, source, reached, guess)
    if peers.wasp is not None and edges:
        row |= by_delta("Wasp", peers.wasp, binary, source, reached, row["GAP_parameter"])
    if peers.rho is not None and edges:
        row |= by_rho(peers.rho, binary, row["GAP"])
    return row
