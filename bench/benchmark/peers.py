"""Times LEMON, Boost and igraph, and checks their answers against psssp's."""

import json
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from .instances import Instance
from .runs import Row, WrongAnswer, check_bounds, output_of

LIKELY_WINNER = "network-simplex"
RIVALS = ("cost-scaling", "capacity-scaling")
REPEAT_BELOW_SECONDS = 1.0


@dataclass(frozen=True)
class PeerTime:
    solver: str
    seconds: float
    capped: bool  # it needed more than that


def lemon_once(driver: Path, solver: str, instance: Instance, cap: float, exact: Row) -> PeerTime:
    command = [str(driver), solver, str(cap), instance.command, str(instance.first),
               instance.second, *instance.reading()]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode == -signal.SIGALRM:
        return PeerTime(solver, cap, True)
    if done.returncode != 0:
        raise WrongAnswer(f"{' '.join(command)} ended with {done.returncode}:\n{done.stderr}")
    report = json.loads(done.stdout, parse_float=Decimal)
    check_bounds(instance, exact, report["cost"])
    return PeerTime(solver, float(report["solve_seconds"]), False)


def best_lemon(driver: Path, instance: Instance, cap: float, repeats: int, exact: Row) -> PeerTime:
    """The likely winner runs alone. Its two rivals then run side by side, for at most its time,
    and one that ends within it is timed again alone."""
    def alone(solver: str) -> PeerTime:
        times = [lemon_once(driver, solver, instance, cap, exact)]
        while len(times) < repeats and times[0].seconds < REPEAT_BELOW_SECONDS:
            times.append(lemon_once(driver, solver, instance, cap, exact))
        return sorted(times, key=lambda peer: peer.seconds)[len(times) // 2]

    first = alone(LIKELY_WINNER)
    with ThreadPoolExecutor(min(len(RIVALS), len(os.sched_getaffinity(0)))) as pool:
        rivals = list(pool.map(
            lambda solver: lemon_once(driver, solver, instance, first.seconds, exact), RIVALS))
    best = min([first] + [alone(rival.solver) for rival in rivals if not rival.capped],
               key=lambda peer: peer.seconds)
    print(f"  LEMON {instance.name}: {best}", file=sys.stderr)
    return best


def dijkstra_seconds(driver: Path, instance: Instance, repeats: int) -> dict[str, float]:
    out, _ = output_of([str(driver), str(instance.first), instance.second, str(repeats),
                        *instance.reading()])
    seconds: dict[str, float] = json.loads(out)
    return seconds
