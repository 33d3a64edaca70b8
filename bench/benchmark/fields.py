"""The section on volumes, Euclidean distance, points and cost matrices."""

import gzip
import json
import os
import statistics
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore

from .instances import LARGE, Instance
from .runs import Row, WrongAnswer, output_of
from .sections import EPS, Lab
from .sharing import client_environment
from .targets import Figure, Target

Array = NDArray[Any]
EUCLIDEAN = ("--normalize", "--metric", "euclidean")
SIXTEEN = ("--normalize", "--neighbours", "16")
OLD = "times version 0.1"
# Each side's time includes all that it does from the arrays on.
AGAINST_POT = """
import json, sys, time, numpy, ot, psssp
kind, count = sys.argv[1], int(sys.argv[2])
draws = numpy.random.default_rng(1)
x, y, mass = draws.random((count, 2)), draws.random((count, 2)) ** 2, numpy.full(count, 1 / count)
costs = ot.dist(x, y, "euclidean") if kind == "costs" else None
started = time.perf_counter()
ours = psssp.emd_points(x, y) if costs is None else psssp.transport(mass, mass, costs, eps=0)
middle = time.perf_counter()
value = ot.emd2(mass, mass, ot.dist(x, y, "euclidean") if costs is None else costs,
                numItermax=10 ** 9)
print(json.dumps({"psssp": middle - started, "POT": time.perf_counter() - middle,
                  "agree": bool(ours.lower - 1e-9 <= value <= ours.upper + 1e-9)}))
"""


def medians(lab: Lab, programs: Path, instance: Instance, eps: float, *flags: str) -> Row:
    """A run of over a second is not repeated."""
    runs = [lab.runner.once(instance, eps, 2, *flags, programs=programs)]
    while len(runs) < lab.runner.repeats and runs[0]["solve_seconds"] < 1:
        runs.append(lab.runner.once(instance, eps, 2, *flags, programs=programs))
    return {key: statistics.median(float(run[key]) for run in runs)
            for key in ("solve_seconds", "check_seconds", "read_seconds", "peak_bytes", "vertices")}


def saved(lab: Lab, name: str, a: Array, b: Array, points: bool = False) -> Instance:
    paths = [lab.instances.folder / f"{name}-{side}.{'npy' if a.ndim > 2 else 'csv'}"
             for side in (1, 2)]
    for path, array in zip(paths, (a, b)):
        if array.ndim > 2:
            np.save(path, array)
        else:
            np.savetxt(path, array, "%.9g", ",", header="x,y" * points, comments="")
    return Instance(name, "emd", paths[0], str(paths[1]))


def volume_as_graph(lab: Lab, a: Array, b: Array) -> Instance:
    """Version 0.1 reads no volume, so it gets the same grid as a graph."""
    cell = np.arange(a.size).reshape(a.shape)
    edges = np.concatenate([np.c_[np.delete(cell, -1, axis).ravel(),
                                  np.delete(cell, 0, axis).ravel()] for axis in range(a.ndim)])
    graph, demands = lab.instances.folder / "volume.el", lab.instances.folder / "volume.demands"
    np.savetxt(graph, edges, "%d")
    np.savetxt(demands, np.c_[cell.ravel(), (b - a).ravel()], ["%d", "%.9g"])
    return Instance("volume", "flow", graph, str(demands))


def against_release(lab: Lab, release: Path, data: Path) -> list[Row]:
    def lead(instance: Instance, eps: float, flags: tuple[str, ...],
             old: Row) -> tuple[Figure, Row]:
        new = medians(lab, lab.runner.programs, instance, eps, *flags)
        return Figure(old["solve_seconds"] / new["solve_seconds"]), new

    def unnamed(name: str) -> Instance:
        known = lab.instances.large(LARGE.index(name))
        return Instance(name, "emd", known.first, known.second)

    maps = [np.asarray(Image.open(data / f"fields/saliency-{i}.jpg").convert("L")) for i in (1, 2)]
    photographs = unnamed("classic-512")
    targets = []
    for pair, bound in ((photographs, 5), (saved(lab, "saliency", maps[0], maps[1]), 5),
                        (unnamed("whitenoise-512"), 1)):
        gain, new = lead(pair, EPS, EUCLIDEAN, medians(lab, release, pair, EPS, *SIXTEEN))
        key, work = f"euclidean_{pair.name}", f"Euclidean, 1%, {pair.name}"
        targets.append(Target(key, f"{work} ({new['solve_seconds']:.2g} s)", bound,
                              f"{OLD} on 16 neighbours").judge(gain))
        targets += [Target(f"{key}_memory", f"{work}: memory", 200, "bytes a pixel", True)
                    .judge(Figure(new["peak_bytes"] / new["vertices"])),
                    Target(f"{key}_check", f"{work}: the check", 1, "times the solve", True)
                    .judge(Figure(new["check_seconds"] / new["solve_seconds"]))] * (bound > 1)
    for neighbours in ("8", "16"):
        flags = ("--neighbours", neighbours)
        gain, new = lead(photographs, 0, flags, medians(lab, release, photographs, 0, *flags))
        targets.append(Target(f"exact_{neighbours}", f"exact, {neighbours} neighbours, classic-512 "
                              f"({new['solve_seconds']:.2g} s)", 3, OLD).judge(gain))
    with gzip.open(data / "fields/ribosome-65.mrc.gz") as packed:
        a = np.frombuffer(packed.read()[1024:], "<f4").reshape(65, 65, 65).clip(0)
    a = np.round(a * (1e6 / a.max()))
    volume = saved(lab, "volume", a, np.rot90(a))
    old = medians(lab, release, volume_as_graph(lab, a, np.rot90(a)), EPS)
    for metric, eps, share in (("grid", EPS, 5), ("euclidean", 0.02, 1 / 3)):
        gain, new = lead(volume, eps, ("--metric", metric), old)
        targets.append(Target(f"volume_{metric}", f"65 x 65 x 65, {metric}, {eps:.0%} "
                              f"({new['solve_seconds']:.2g} s)", share,
                              f"{OLD} on the grid's graph").judge(gain))
    return targets


def against_pot(lab: Lab, kind: str, count: int, work: str, bound: float) -> Row:
    runs = [json.loads(output_of([sys.executable, "-B", "-c", AGAINST_POT, kind, str(count)],
                                 client_environment(lab))[0])
            for _ in range(lab.runner.repeats if kind == "costs" else 1)]
    if not all(run["agree"] for run in runs):
        raise WrongAnswer(f"{work}: POT's value is outside the bounds")
    ours, pot = (statistics.median(run[side] for run in runs) for side in ("psssp", "POT"))
    return Target(kind, f"{work} ({ours:.2g} s)", bound, "times POT").judge(Figure(pot / ours))


def fields(lab: Lab) -> Row:
    release, data = os.environ.get("PSSSP_RELEASE"), lab.instances.data
    targets = against_release(lab, Path(release) / "build/bin", data) if release and data else []
    targets += [against_pot(lab, "points", 6000, "6,000 points a side, 1%, checked", 10),
                against_pot(lab, "costs", 2000, "2,000 x 2,000 costs, exact, checked", 1)]
    if not lab.quick:
        x, y = np.random.default_rng(1).random((2, 100_000, 2))
        run = medians(lab, lab.runner.programs, saved(lab, "cloud", x, y ** 2, True), EPS,
                      "--points")
        seconds = sum(run[f"{stage}_seconds"] for stage in ("read", "solve", "check"))
        work = "100,000 points a side, 1%, read and checked"
        targets += [Target("cloud", work, 60, "s", True).judge(Figure(seconds)),
                    Target("cloud_memory", work, 1000, "MB", True)
                    .judge(Figure(run["peak_bytes"] / 1e6))]
    return {"rows": [], "targets": targets}
