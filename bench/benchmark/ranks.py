"""The section on psssp-mpi, with all ranks on this machine."""

import json
import os
import sys
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import numpy as np

from .instances import Instance
from .runs import Row, check_bounds, output_of
from .sections import EPS, Lab
from .sharing import PYTHON
from .targets import Figure, Target

LOCAL = ("mpiexec --allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 "
         "--mca btl self,vader --mca oob_tcp_if_include lo").split()
PAGE = PYTHON.parent / "docs/mpi.md"


def edge_list(lab: Lab, graph: Path) -> Path:
    """Converts by the script that the manual gives."""
    script = PAGE.read_text().split("```python\n")[1].split("```")[0]
    edges = lab.instances.folder / f"{graph.name}.edges"
    if not edges.exists():
        output_of([sys.executable, "-B", "-c", script, str(graph), str(edges)],
                  {"PYTHONPATH": str(PYTHON),
                   "PSSSP_LIBRARY": str(lab.runner.programs.parent / "lib/libpsssp.so")})
    return edges


def plain(lab: Lab, instance: Instance) -> Instance:
    """The same instance in files that ranks can divide."""
    first, second = (lab.instances.folder / f"{instance.name}-{side}.npy" for side in "ab")
    if instance.command == "emd":
        np.save(first, np.loadtxt(instance.first, delimiter=","))
        np.save(second, np.loadtxt(instance.second, delimiter=","))
    else:
        first, second = edge_list(lab, instance.first), second.with_suffix(".demands")
        second.write_text(output_of(["gzip", "-dcf", instance.second])[0])
    return replace(instance, first=first, second=str(second))


def on_ranks(lab: Lab, instance: Instance, count: int) -> Row:
    peaks = lab.instances.folder / "peaks"
    peaks.unlink(missing_ok=True)
    # An idle rank spins, unless it is told to leave its core to another.
    crowded = count > len(os.sched_getaffinity(0))
    out, _ = output_of([*LOCAL, "--mca", "mpi_yield_when_idle", str(int(crowded)),
                        "-n", str(count), "time", "--format=%M", "-ao", str(peaks),
                        str(lab.runner.programs / "psssp-mpi"), instance.command,
                        *instance.arguments(), "--eps", str(EPS), "--json"])
    report: Row = json.loads(out, parse_float=Decimal)
    check_bounds(instance, report, instance.optimum)
    print(f"  psssp-mpi {instance.command} {instance.name}, {count} rank(s): "
          f"{report['iterations']} iterations, {report['solve_seconds']:.3g} s", file=sys.stderr)
    return {"instance": instance.name, "ranks": count, "iterations": report["iterations"],
            "seconds": float(report["solve_seconds"]),
            "peak_bytes": 1024 * max(map(int, peaks.read_text().split()))}


def ranks(lab: Lab) -> Row:
    if not (lab.runner.programs / "psssp-mpi").exists():
        return {"rows": [], "targets": []}
    real = [plain(lab, each) for each in lab.instances.real()[:1 if lab.quick else None]]
    rows = [on_ranks(lab, each, count) for each in real for count in (1, 2, 4)]
    grid = lab.instances.generated("weighted-grid", 250_000 if lab.quick else 5_000_000)
    one, two, eight = (on_ranks(lab, grid, count) for count in (1, 2, 8))
    return {"rows": [*rows, one, two, eight], "targets": [
        Target("ranks_iterations", "1% gap on 1, 2 and 4 ranks, the worst", 150, "iterations",
               ceiling=True)
        .judge(Figure(max(row["iterations"] for row in rows)) if rows else None),
        Target("ranks_memory", f"the largest of 8 ranks, {grid.name}", 0.2, "times one rank",
               ceiling=True)
        .judge(None if lab.quick else Figure(eight["peak_bytes"] / one["peak_bytes"])),
        Target("ranks_speed", f"two ranks, {grid.name}", 1.5, "times one rank")
        .judge(Figure(one["seconds"] / two["seconds"])),
        Target("ranks_overhead", f"two ranks, {grid.name}", 3, "times psssp", ceiling=True)
        .judge(Figure(two["seconds"] / lab.runner.solve_seconds(grid, EPS, 2)))]}
