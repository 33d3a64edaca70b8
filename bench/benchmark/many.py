"""The section on many problems at once, from Python. Checking is included.

PSSSP_RELEASE may name a checkout of version 0.1 that is built in its folder build/."""

import json
import os
import sys
from pathlib import Path

from .runs import Row, output_of
from .sections import Lab
from .targets import Figure, Target

ROOT = Path(__file__).resolve().parents[2]


def run_job(checkout: Path, build: Path, *arguments: object) -> Row:
    environment = {**os.environ, "PYTHONPATH": str(checkout / "python"),
                   "PSSSP_LIBRARY": str(build / "lib/libpsssp.so"), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-B", str(ROOT / "bench/many_problems.py"), *map(str, arguments)]
    row: Row = {"job": arguments[0], **json.loads(output_of(command, environment)[0])}
    print(f"  {row['job']}: {row['seconds']:.3g} s", file=sys.stderr)
    return row


def many(lab: Lab) -> Row:
    data, roads = lab.instances.data, lab.instances.road_paths()
    citations = (data / "graphs/cora.wel" if data is not None
                 else lab.instances.generated("power-law", 2700).first)
    jobs = [("curvature", citations), ("histograms",), ("one_call",), ("table", roads.first),
            ("near_table", roads.first), ("wide_table", roads.first)]
    jobs += [] if lab.quick else [("curvature_alone", roads.first), ("fields",)]
    rows = {str(job[0]): run_job(ROOT, lab.runner.programs.parent, *job) for job in jobs}
    if "fields" in rows and "PSSSP_RELEASE" in os.environ:
        release = Path(os.environ["PSSSP_RELEASE"])
        loop = run_job(release, release / "build", "fields_loop")
        rows["fields"]["peer_seconds"] = loop["seconds"]

    def lead(job: str) -> Figure | None:
        row = rows.get(job, {})
        return Figure(row["peer_seconds"] / row["seconds"]) if "peer_seconds" in row else None

    return {"rows": list(rows.values()), "targets": [
        Target("curvature", f"curvature, {citations.stem}", 10, "times POT and SciPy")
        .judge(lead("curvature")),
        Target("curvature_roads", f"curvature, {roads.name}", 10, "s", ceiling=True)
        .judge(None if lab.quick else Figure(rows["curvature_alone"]["seconds"])),
        Target("pairs_small", "exact, all pairs of 100 histograms of 8 x 8", 3, "times POT")
        .judge(lead("histograms")),
        Target("one_call", "exact, one call on 8 x 8", 1, "times POT").judge(lead("one_call")),
        Target("pairs_large", "1% gap, all pairs of 20 fields of 256 x 256", 2, "times version 0.1")
        .judge(lead("fields")),
        Target("table", f"100 x 100 distances, {roads.name}", 5, "times SciPy")
        .judge(lead("table")),
        Target("table_near", "the same, cut off at 0.2% of the graph", 5, "times SciPy")
        .judge(lead("near_table")),
        Target("table_wide", "the same, cut off at 3% of the graph", 5, "times SciPy")
        .judge(lead("wide_table"))]}
