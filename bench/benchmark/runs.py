"""Runs psssp, each time as a new process, and keeps the medians."""

import json
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from .instances import Instance

Row = dict[str, Any]
FIGURES = ("read_seconds", "prepare_seconds", "solve_seconds", "check_seconds", "peak_bytes")


class WrongAnswer(Exception):
    """A program failed, or two answers to one instance disagree."""


def output_of(command: list[str], env: dict[str, str] | None = None) -> tuple[str, str]:
    done = subprocess.run(command, capture_output=True, text=True, env=env, check=False)
    if done.returncode != 0:
        raise WrongAnswer(f"{' '.join(command)} ended with {done.returncode}:\n{done.stderr}")
    return done.stdout, done.stderr


def check_bounds(instance: Instance, report: Row, optimum: Decimal | None) -> None:
    if optimum is not None and not report["lower"] <= optimum <= report["upper"]:
        raise WrongAnswer(f"{instance.name}: the optimum {optimum} is not between "
                          f"{report['lower']} and {report['upper']}")


@dataclass(frozen=True)
class Timing:
    """Medians over the repeats, and the last report, whose numbers are exact decimals."""

    figures: dict[str, float]
    report: Row

    @property
    def seconds(self) -> float:
        return self.figures["solve_seconds"]

    @property
    def bytes_per_edge(self) -> float:
        return self.figures["peak_bytes"] / int(self.report["edges"])


class Runner:
    """psssp succeeds only once the verified kernel has accepted its answer at the gap asked for.
    Each setting is measured once, however many sections want it."""

    def __init__(self, programs: Path, repeats: int) -> None:
        self.programs = programs
        self.repeats = repeats
        self.timings: dict[tuple[Instance, float, int], Timing] = {}

    def once(self, instance: Instance, eps: float, threads: int, *flags: str,
             programs: Path | None = None) -> Row:
        # A child's peak would start from this process's own; GNU time's is small.
        out, err = output_of(["time", "--format=%M", str((programs or self.programs) / "psssp"),
                              instance.command, *instance.arguments(), "--eps", str(eps),
                              "--threads", str(threads), "--json", *flags])
        report: Row = json.loads(out, parse_float=Decimal)
        report["peak_bytes"] = 1024 * int(err.split()[-1])
        check_bounds(instance, report, instance.optimum)
        return report

    def timing(self, instance: Instance, eps: float, threads: int, repeats: int = 0) -> Timing:
        key = (instance, eps, threads)
        if key not in self.timings:
            reports = [self.once(*key) for _ in range(repeats or self.repeats)]
            medians = {name: statistics.median(float(report[name]) for report in reports)
                       for name in FIGURES if name in reports[0]}
            self.timings[key] = Timing(medians, reports[-1])
            print(f"  psssp {instance.command} {instance.name}, eps {eps}, {threads} thread(s): "
                  f"{medians['solve_seconds']:.3g} s", file=sys.stderr)
        return self.timings[key]

    def solve_seconds(self, instance: Instance, eps: float, threads: int) -> float:
        return float(self.once(instance, eps, threads)["solve_seconds"])

    def by_threads(self, instance: Instance, eps: float) -> Row:
        """The runs take turns, so that a slow spell of the machine falls on both sides."""
        seconds: dict[int, list[float]] = {1: [], 2: []}
        for turn in range(2 * self.repeats + 1):
            for threads in (1, 2) if turn % 2 == 0 else (2, 1):
                seconds[threads].append(self.solve_seconds(instance, eps, threads))
        return {"instance": instance.name, "command": instance.command,
                "one_thread_seconds": statistics.median(seconds[1]),
                "seconds": statistics.median(seconds[2])}

    def independent_gain(self, instance: Instance, eps: float) -> float:
        """How much more two one-thread runs get done side by side than one does alone."""
        alone: list[float] = []
        together: list[float] = []
        with ThreadPoolExecutor(2) as pool:
            for _ in range(2 * self.repeats + 1):
                alone.append(self.solve_seconds(instance, eps, 1))
                together += [*pool.map(self.solve_seconds, [instance] * 2, [eps] * 2, [1] * 2)]
        return 2 * statistics.median(alone) / statistics.median(together)

    def checker_seconds(self, instance: Instance, eps: float, certificate: Path) -> float:
        self.once(instance, eps, 2, "--cert", str(certificate))
        graph, *demands = instance.arguments()
        seconds = []
        for _ in range(self.repeats):
            started = time.perf_counter()
            output_of([str(self.programs / "psssp-check"), graph, str(certificate), *demands])
            seconds.append(time.perf_counter() - started)
        return statistics.median(seconds)

    def rows(self) -> list[Row]:
        return [{"instance": instance.name, "command": instance.command, "eps": eps,
                 "threads": threads, "vertices": timing.report["vertices"],
                 "edges": timing.report["edges"], "gap": float(timing.report["gap"]),
                 **timing.figures}
                for (instance, eps, threads), timing in self.timings.items()]
