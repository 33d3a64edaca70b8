"""The section on sharing the machine: default threads, with no setting in the environment."""

import os
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

from .instances import Instance
from .runs import Row, output_of
from .sections import EPS, Lab
from .targets import Figure, Target

PYTHON = Path(__file__).resolve().parents[2] / "python"
# One process that solves many times over through the shared library, and prints how long it took.
CLIENT = """
import sys, time, numpy, psssp
x, y = numpy.mgrid[:128, :128] / 20
a, b = (numpy.round(1000 + 900 * numpy.sin(x + k) * numpy.cos(k * y)) for k in (1, 2))
started = time.perf_counter()
for _ in range(20):
    psssp.emd(a, b, eps=0.003, normalize=True, threads=int(sys.argv[1]))
print(time.perf_counter() - started)
"""

Job = Callable[[int], float]


def plain_environment() -> dict[str, str]:
    return {name: value for name, value in os.environ.items()
            if not name.startswith(("OMP_", "GOMP_"))}


def program(lab: Lab, instance: Instance, eps: float) -> Job:
    def run(threads: int) -> float:
        started = time.perf_counter()
        output_of([str(lab.runner.programs / "psssp"), instance.command, *instance.arguments(),
                   "--eps", str(eps), "--threads", str(threads), "--quiet"], plain_environment())
        return time.perf_counter() - started
    return run


def client_environment(lab: Lab) -> dict[str, str]:
    return plain_environment() | {
        "PYTHONPATH": str(PYTHON),
        "PSSSP_LIBRARY": str(lab.runner.programs.parent / "lib/libpsssp.so")}


def client(lab: Lab) -> Job:
    return lambda threads: float(output_of([sys.executable, "-B", "-c", CLIENT, str(threads)],
                                           client_environment(lab))[0])


def compare(job: Job, processes: int, named: int, turns: int) -> tuple[float, float]:
    """The times with default threads and with the named number, which take turns."""
    seconds: dict[int, list[float]] = {0: [], named: []}
    with ThreadPoolExecutor(processes) as pool:
        for _ in range(turns):
            for threads, times in seconds.items():
                times.append(max(pool.map(job, [threads] * processes)))
    return statistics.median(seconds[0]), statistics.median(seconds[named])


def sharing(lab: Lab) -> Row:
    cores = len(os.sched_getaffinity(0))
    image = next((each for each in lab.instances.real() if each.name == "classic-128"),
                 None) or lab.instances.generated("grid", 128 * 128, "smooth")
    roads = lab.instances.road_flow()
    jobs = {f"psssp, {roads.name}": program(lab, roads, EPS),
            f"psssp, {image.name}, eps 0.003": program(lab, image, 0.003),
            "Python, 20 solves of 128 x 128": client(lab)}
    turns = 2 * lab.runner.repeats + 1
    rows: list[Row] = [
        {"job": name, **dict(zip(("shared", "shared_one_thread", "alone", "alone_all_threads"),
                                 compare(job, cores, 1, turns) + compare(job, 1, cores, turns)))}
        for name, job in jobs.items()]
    return {"rows": rows, "targets": [
        Target("sharing", "a process for each core, default threads, the worst", 1.3,
               "times one thread", ceiling=True)
        .judge(Figure(max(row["shared"] / row["shared_one_thread"] for row in rows))),
        Target("sharing_idle", "one process, default threads, geometric mean", 1.05,
               "times all threads", ceiling=True)
        .judge(Figure(statistics.geometric_mean(row["alone"] / row["alone_all_threads"]
                                                for row in rows)))]}
