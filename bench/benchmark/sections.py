"""The benchmark's sections. Each returns its rows and its verdicts on the targets it covers."""

import math
from dataclasses import asdict, dataclass
from pathlib import Path

from .instances import FAMILIES, FAMILY_VERTICES, LARGE, Instance, Instances
from .peers import best_lemon, dijkstra_seconds
from .runs import Row, Runner
from .steppers import Steppers, stepper_seconds
from .targets import Figure, Target, geometric_mean

EPS = 0.01
CURVE_GAPS = (0.1, 0.03, EPS, 1e-3, 1e-4, 0.0)
SMALL_CAP_SECONDS = 8.0
LEMON = "times LEMON"
STEPPERS = ("GAP", "Wasp", "rho")


@dataclass(frozen=True)
class Lab:
    runner: Runner
    instances: Instances
    drivers: Path
    steppers: Steppers
    cap: float
    quick: bool

    def large(self) -> list[Instance]:
        if self.quick:
            return [self.instances.road_flow(), self.instances.image_flow()]
        return [self.instances.large(index) for index in range(len(LARGE))]

    def searched(self) -> list[tuple[Instance, int]]:
        """The shortest-path instances, each with a first guess at GAP's delta."""
        grid, scale = (250_000, 16) if self.quick else (1_000_000, 19)
        return [(self.instances.road_paths(), 8192),
                (self.instances.generated_paths("weighted-grid", grid), 2048),
                (self.instances.generated_paths("kronecker", 2 ** scale), 1)]


def against_lemon(lab: Lab, instance: Instance, cap: float) -> Row:
    approximate = lab.runner.timing(instance, EPS, 2)
    exact = lab.runner.timing(instance, 0, 2)
    if not lab.quick:
        lab.runner.timing(instance, EPS, 1)
        lab.runner.timing(instance, 0, 1, repeats=1)
    peer = best_lemon(lab.drivers / "bench-lemon", instance, cap, lab.runner.repeats, exact.report)
    return {"instance": instance.name, "vertices": exact.report["vertices"],
            "edges": exact.report["edges"], "approximate_seconds": approximate.seconds,
            "exact_seconds": exact.seconds, "lemon": asdict(peer)}


def lead(row: Row, kind: str) -> Figure:
    return Figure(row["lemon"]["seconds"] / row[f"{kind}_seconds"], row["lemon"]["capped"])


def large(lab: Lab) -> Row:
    rows = [against_lemon(lab, instance, lab.cap) for instance in lab.large()]
    approximate = [lead(row, "approximate") for row in rows]
    return {"rows": rows, "targets": [
        Target("large_mean", "1% gap, large instances, geometric mean", 100, LEMON)
        .judge(geometric_mean(approximate)),
        Target("large_least", "1% gap, large instances, the worst", 10, LEMON)
        .judge_each(approximate),
        Target("large_exact", "exact, large instances, geometric mean", 10, LEMON)
        .judge(geometric_mean(lead(row, "exact") for row in rows))]}


def medium(lab: Lab) -> Row:
    cap = min(lab.cap, SMALL_CAP_SECONDS)
    families = [against_lemon(lab, lab.instances.generated(family, FAMILY_VERTICES), cap)
                for family in FAMILIES[::3 if lab.quick else 1]]
    real = [against_lemon(lab, instance, cap) for instance in lab.instances.real()
            if instance.name not in LARGE and not lab.quick]
    return {"rows": real + families, "targets": [
        Target("families_mean", "1% gap, generated families, geometric mean", 10, LEMON)
        .judge(geometric_mean(lead(row, "approximate") for row in families)),
        Target("families_exact", "exact, generated families, geometric mean", 2, LEMON)
        .judge(geometric_mean(lead(row, "exact") for row in families)),
        Target("never_slower", "1% gap, any other instance of over 10,000 vertices", 1, LEMON)
        .judge_each(lead(row, "approximate") for row in real + families
                    if row["vertices"] > 10_000)]}


def against_path_peers(lab: Lab, instance: Instance, guess: int) -> Row:
    ours = lab.runner.timing(instance, 0, 2, repeats=2 * lab.runner.repeats - 1)
    return {"instance": instance.name, "edges": ours.report["edges"], "seconds": ours.seconds,
            "prepare_seconds": ours.figures["prepare_seconds"],
            **stepper_seconds(lab.steppers, instance, lab.instances.folder, ours.report["reached"],
                              guess),
            **dijkstra_seconds(lab.drivers / "bench-dijkstra", instance, 1)}


def search_targets(row: Row) -> list[Row]:
    """Each peer reads the graph that GAP built, and is charged that build."""
    searches = {peer: row[peer] for peer in STEPPERS if peer in row}
    wholes = [seconds + row["GAP_build"] for seconds in searches.values()]
    ours = row["seconds"] + row["prepare_seconds"]
    key, work = f"paths_{row['instance']}", f"one search, {row['instance']}"
    return [Target(key, work, 1.3, "times the best peer")
            .judge(Figure(min(searches.values()) / row["seconds"]) if searches else None),
            Target(f"{key}_prepared", f"{work}, with preparation", 1, "times the best peer")
            .judge(Figure(min(wholes) / ours) if wholes else None)]


def paths(lab: Lab) -> Row:
    scale = 16 if lab.quick else 19
    searches = [*lab.searched(),
                (lab.instances.generated_paths("digraph", 2 ** (scale + 1), "byte"), 2),
                (lab.instances.generated_paths("kronecker", 2 ** scale, "unit"), 1)]
    rows = [against_path_peers(lab, instance, guess) for instance, guess in searches]
    return {"rows": rows, "targets": [target for row in rows for target in search_targets(row)]}


def thread_gain(row: Row) -> Figure:
    return Figure(row["one_thread_seconds"] / row["seconds"])


def threads(lab: Lab) -> Row:
    flows = [lab.runner.by_threads(instance, EPS) for instance in lab.large()]
    searches = [lab.runner.by_threads(instance, 0) for instance, _ in lab.searched()]
    independent = lab.runner.independent_gain(lab.instances.road_flow(), EPS)
    bound = min(1.6, 0.85 * independent)
    unit = f"(two independent runs gain {Figure(independent)})"
    return {"rows": [{"independent_gain": independent}, *flows, *searches], "targets": [
        Target("threads_flow", "2 threads against 1, 1% gap, geometric mean", bound, unit)
        .judge(geometric_mean(map(thread_gain, flows))),
        Target("threads_paths", "2 threads against 1, shortest paths, geometric mean", bound, unit)
        .judge(geometric_mean(map(thread_gain, searches)))]}


def size_row(lab: Lab, instance: Instance, repeats: int = 0) -> Row:
    timing = lab.runner.timing(instance, 0 if instance.command == "sssp" else EPS, 2, repeats)
    return {"instance": instance.name, "command": instance.command,
            "edges": timing.report["edges"], "vertices": timing.report["vertices"],
            "bytes_per_edge": timing.bytes_per_edge, **timing.figures}


def steepest(rows: list[Row], figure: str) -> Figure:
    """The largest growth between neighbouring sizes, for each tenfold of edges."""
    return Figure(max((after[figure] / before[figure])
                      ** (1 / math.log10(after["edges"] / before["edges"]))
                      for before, after in zip(rows, rows[1:])))


def growth(lab: Lab) -> Row:
    sizes = (50_000, 500_000) if lab.quick else (50_000, 500_000, 5_000_000)
    series = {"flow": [lab.instances.generated("weighted-grid", n) for n in sizes],
              "paths": [lab.instances.generated_paths("weighted-grid", n) for n in sizes]}
    rows: list[Row] = []
    targets = []
    for kind, instances in series.items():
        measured = [size_row(lab, instance, repeats=int(kind == "flow" and n > 1_000_000))
                    for instance, n in zip(instances, sizes)]
        rows += measured
        targets += [Target(f"growth_{kind}_{what}", f"ten times the edges, {kind}: {what}", bound,
                           "times", ceiling=True).judge(steepest(measured, figure))
                    for what, figure, bound in (("time", "solve_seconds", 15),
                                                ("memory", "peak_bytes", 11))]
    road = None if lab.quick else lab.instances.north_east_paths()
    if road is not None:
        rows.append(size_row(lab, road, repeats=1))
        noisy = lab.instances.with_noise(road, range(1, rows[-1]["vertices"] + 1))
        rows.append(size_row(lab, noisy, repeats=1))
    solved = Figure(sum(row["instance"] == "pace16-NE" for row in rows)) if road else None
    targets.append(Target("north_east", "pace16-NE, shortest paths and 1% flow", 2, "solved")
                   .judge(solved))
    return {"rows": rows, "targets": targets}


def memory(lab: Lab) -> Row:
    flows = [size_row(lab, instance) for instance in lab.large()]
    searches = [size_row(lab, instance) for instance, _ in lab.searched()]
    return {"rows": flows + searches, "targets": [
        Target(f"memory_{kind}", f"peak memory of the process, {kind}, the worst", bound,
               "bytes an edge", ceiling=True)
        .judge(Figure(max(row["bytes_per_edge"] for row in rows)))
        for kind, rows, bound in (("flow", flows, 200), ("paths", searches, 40))]}


def checker(lab: Lab) -> Row:
    certificate = lab.instances.folder / "certificate"
    rows: list[Row] = [
        {"instance": instance.name, "command": instance.command,
         "seconds": lab.runner.checker_seconds(instance, eps, certificate)}
        for instance, eps in ((lab.instances.road_flow(), EPS), (lab.instances.road_paths(), 0))]
    return {"rows": rows, "targets": [
        Target("checker", f"psssp-check on {rows[1]['instance']}, reading included", 1, "s",
               ceiling=True).judge(Figure(max(row["seconds"] for row in rows)))]}


def curve(lab: Lab) -> Row:
    return {"targets": [], "rows": [
        {"instance": instance.name, "eps": eps, "gap": float(timing.report["gap"]),
         "seconds": timing.seconds}
        for instance in (lab.instances.road_flow(), lab.instances.image_flow())
        for eps in CURVE_GAPS for timing in [lab.runner.timing(instance, eps, 2)]]}
