"""Counts the work and the parallel rounds of --method paper on grids, beside Dijkstra's.

The sizes span a factor of 64. The counts come from --trace, so they depend on neither the machine
nor its load, and every answer counted has passed the checker.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path

FULL_SIDES = (32, 64, 128, 256)
QUICK_SIDES = (8, 16, 32, 64)
FAMILIES = ("grid", "weighted-grid")
EPS = 0.1
FORMAT_VERSION = 1


@dataclass
class Row:
    """Medians over the seeds. Dijkstra visits each vertex and arc once, a vertex a round."""

    family: str
    vertices: int
    edges: int
    work_per_edge: float
    rounds: int
    dijkstra_work_per_edge: float
    dijkstra_rounds: int


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"ci/bench-paper: {' '.join(command)} failed:\n{done.stderr}")
    return done


def count(psssp: str, graph: Path, seed: int) -> dict[str, int]:
    """The totals of one certified search, with the size of its graph."""
    done = run([psssp, "sssp", str(graph), "--source", "1", "--method", "paper", "--eps", str(EPS),
                "--seed", str(seed), "--trace", "--json"])
    answer = json.loads(done.stdout)
    total = next(line for line in done.stderr.splitlines() if line.startswith("total"))
    work, rounds = total.split()[1:]
    return {"edges": answer["edges"], "work": int(work), "rounds": int(rounds)}


def measure(psssp: str, family: str, vertices: int, seeds: int) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        graph = Path(folder) / "grid.gr"
        run([psssp, "gen", family, "-n", str(vertices), "-o", str(graph), "--quiet"])
        runs = [count(psssp, graph, seed) for seed in range(1, seeds + 1)]
    median = {key: statistics.median_low(one[key] for one in runs) for key in runs[0]}
    edges = median["edges"]
    return Row(family, vertices, edges, median["work"] / edges, median["rounds"],
               (vertices + 2 * edges) / edges, vertices)


def table_line(row: Row) -> str:
    return (f"| {row.family} | {row.vertices:,} | {row.work_per_edge:,.0f} | {row.rounds:,} "
            f"| {row.dijkstra_work_per_edge:.1f} | {row.dijkstra_rounds:,} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default_program = Path(__file__).resolve().parents[1] / "build" / "bin" / "psssp"
    parser.add_argument("--psssp", default=str(default_program), help="the program to measure")
    parser.add_argument("--quick", action="store_true", help="small grids, for a few seconds")
    parser.add_argument("--seeds", type=int, default=3, help="runs for each grid (default 3)")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write the rows here")
    arguments = parser.parse_args()
    if arguments.seeds < 1:
        parser.error("--seeds must be at least 1")
    if not Path(arguments.psssp).is_file():
        parser.error(f"there is no {arguments.psssp}; build it, or name it with --psssp")

    print("| Family | Vertices | Work an edge | Rounds "
          "| Dijkstra: work an edge | Dijkstra: rounds |")
    print("|---|" + "--:|" * 5)
    rows = []
    for family in FAMILIES:
        for side in QUICK_SIDES if arguments.quick else FULL_SIDES:
            rows.append(measure(arguments.psssp, family, side * side, arguments.seeds))
            print(table_line(rows[-1]), flush=True)
    if arguments.json is not None:
        report = {"version": FORMAT_VERSION, "eps": EPS, "seeds": arguments.seeds,
                  "rows": [asdict(row) for row in rows]}
        arguments.json.write_text(json.dumps(report, indent=1) + "\n")


if __name__ == "__main__":
    main()
