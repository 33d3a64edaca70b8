"""Counts the work and the parallel rounds of --method paper, beside Bellman-Ford's and stepping's.

The counts come from --trace, so they depend on neither the machine nor its load, and every answer
counted has passed the checker.
"""

import argparse
import gzip
import heapq
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from math import isqrt
from pathlib import Path

EPS = 0.1
FORMAT_VERSION = 2
MOST_VERTICES_REPEATED = 65_536  # a larger graph gets one seed
ROADS = {"Rome": "graphs/rome99.gr", "New York": "graphs/USA-road-d.NY.gr.gz"}

Edge = tuple[int, int, int]
Weights = Callable[[random.Random], int]


@dataclass
class Family:
    """Grids with so many rows, or square ones. The source is a corner."""

    rows: int | None
    weight: Weights
    sizes: tuple[int, ...]
    quick_sizes: tuple[int, ...]

    def edges(self, vertices: int) -> Iterator[Edge]:
        rows, draws = self.rows or isqrt(vertices), random.Random(1)
        for v in range(1, vertices + 1):
            if v % rows != 0:
                yield v, v + 1, self.weight(draws)
            if v + rows <= vertices:
                yield v, v + rows, self.weight(draws)


def uniform(draws: random.Random) -> int:
    return draws.randint(1, 1000)


def decades(count: int) -> Weights:
    return lambda draws: int(10 ** (count * draws.random()))


SQUARES, QUICK = (1024, 4096, 16_384, 65_536), (64, 256, 1024, 4096)
FAMILIES = {
    "grid": Family(None, lambda _: 1, SQUARES, QUICK),
    "weighted-grid": Family(None, uniform, SQUARES, QUICK),
    "two-decades": Family(None, decades(2), (1024, 16_384), (1024,)),
    "twelve-decades": Family(None, decades(12), (1024, 16_384), (1024,)),
    "strip": Family(4, uniform, (1024, 15_624, 65_536, 200_000, 1_000_000), QUICK),
    "path": Family(1, uniform, (1024, 15_625, 1_000_000), QUICK),
}


@dataclass
class Row:
    """Medians over the seeds. Dijkstra visits each vertex and arc once, a vertex a round."""

    family: str
    vertices: int
    edges: int
    seeds: int
    work_per_edge: float
    rounds: int
    bellman_ford_rounds: int
    stepping_rounds: int
    dijkstra_work_per_edge: float
    dijkstra_rounds: int


def bellman_ford_rounds(vertices: int, edges: list[Edge]) -> int:
    """The passes that change a label: the most edges that any vertex's shortest path needs."""
    arcs: list[list[tuple[int, int]]] = [[] for _ in range(vertices + 1)]
    for u, v, weight in edges:
        arcs[u].append((v, weight))
        arcs[v].append((u, weight))
    heap, most = [(0, 0, 1)], 0
    done = [False] * (vertices + 1)
    while heap:
        distance, hops, u = heapq.heappop(heap)
        if not done[u]:
            done[u], most = True, max(most, hops)
            for v, weight in arcs[u]:
                if not done[v]:
                    heapq.heappush(heap, (distance + weight, hops + 1, v))
    return most


def traced(psssp: str, graph: Path, pattern: str, *flags: object) -> list[int]:
    """The numbers that the pattern finds in the trace of one certified search."""
    command = [psssp, "sssp", str(graph), "--source", "1", "--threads", "1", "--trace",
               *map(str, flags)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    found = re.search(pattern, done.stderr, re.M | re.S)
    if done.returncode != 0 or found is None:
        sys.exit(f"ci/bench-paper: {' '.join(command)} failed:\n{done.stderr}")
    return [int(number) for number in found.groups()]


def measure(psssp: str, family: str, edges: list[Edge], seeds: int) -> Row:
    vertices = max(max(u, v) for u, v, _ in edges)
    seeds = seeds if vertices <= MOST_VERTICES_REPEATED else 1
    with tempfile.TemporaryDirectory() as folder:
        graph = Path(folder) / "graph.gr"
        graph.write_text(f"p sp {vertices} {len(edges)}\n"
                         + "".join(f"a {u} {v} {weight}\n" for u, v, weight in edges))
        (stepping,) = traced(psssp, graph, r"^stepping rounds (\d+)")
        runs = [traced(psssp, graph, r"^0 +instance +1 +(\d+).*^total +(\d+) +(\d+)",
                       "--method", "paper", "--eps", EPS, "--seed", seed)
                for seed in range(1, seeds + 1)]
    size, work, rounds = (statistics.median_low(column) for column in zip(*runs))
    return Row(family, vertices, size, seeds, round(work / size), rounds,
               bellman_ford_rounds(vertices, edges), stepping,
               round((vertices + 2 * size) / size, 2), vertices)


def read_road(path: Path) -> list[Edge]:
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as lines:
        arcs = (line.split() for line in lines if line.startswith("a"))
        return [(int(u), int(v), int(weight)) for _, u, v, weight in arcs]


def instances(quick: bool) -> Iterator[tuple[str, list[Edge]]]:
    for name, family in FAMILIES.items():
        for vertices in family.quick_sizes if quick else family.sizes:
            yield name, list(family.edges(vertices))
    data = os.environ.get("PSSSP_DATA")
    for name, file in ROADS.items():
        if data and not quick and (Path(data) / file).is_file():
            yield name, read_road(Path(data) / file)


def table_line(row: Row) -> str:
    counts = (row.vertices, row.work_per_edge, row.rounds, row.bellman_ford_rounds,
              row.stepping_rounds)
    return f"| {row.family} | " + " | ".join(f"{count:,.0f}" for count in counts) + " |"


def draw(rows: list[Row], path: Path) -> None:
    from matplotlib.figure import Figure  # type: ignore[import]

    canvas = Figure(figsize=(9, 3.4), dpi=100, layout="tight")
    panels = canvas.subplots(1, 3, sharey=True)
    for axes, family in zip(panels, ("weighted-grid", "strip", "path")):
        own = [asdict(row) for row in rows if row.family == family]
        for key, label, style in (("rounds", "--method paper", "o-"),
                                  ("bellman_ford_rounds", "Bellman-Ford", "s--"),
                                  ("stepping_rounds", "stepping", "^:")):
            axes.plot([row["vertices"] for row in own], [row[key] for row in own], style,
                      label=label)
        axes.set(xscale="log", yscale="log", xlabel="vertices", title=family)
        axes.grid(alpha=0.3)
    panels[0].set_ylabel("rounds")
    panels[0].legend(loc="upper left", fontsize="small")
    canvas.savefig(path, metadata={"Software": None})


def save(rows: list[Row], path: Path) -> None:
    report = {"version": FORMAT_VERSION, "eps": EPS, "rows": [asdict(row) for row in rows]}
    path.write_text(json.dumps(report, indent=1) + "\n")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    default_program = Path(__file__).resolve().parents[1] / "build" / "bin" / "psssp"
    parser.add_argument("--psssp", default=str(default_program), help="the program to measure")
    parser.add_argument("--quick", action="store_true", help="small graphs, for a few seconds")
    parser.add_argument("--seeds", type=int, default=3, help="runs for each graph (default 3)")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write the rows here")
    parser.add_argument("--saved", type=Path, metavar="FILE", help="take such rows; run nothing")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="also draw the rounds, as PNG")
    arguments = parser.parse_args()
    if arguments.seeds < 1:
        parser.error("--seeds must be at least 1")
    if arguments.saved is not None and not arguments.saved.is_file():
        parser.error(f"there is no {arguments.saved}")
    if arguments.saved is None and not Path(arguments.psssp).is_file():
        parser.error(f"there is no {arguments.psssp}; build it, or name it with --psssp")
    return arguments


def find_rows(arguments: argparse.Namespace) -> Iterator[Row]:
    if arguments.saved is not None:
        return iter([Row(**row) for row in json.loads(arguments.saved.read_text())["rows"]])
    return (measure(arguments.psssp, name, edges, arguments.seeds)
            for name, edges in instances(arguments.quick))


def main() -> None:
    arguments = parse_arguments()
    print("| Graph | Vertices | Work an edge | Rounds | Bellman-Ford | Stepping |")
    print("|---|" + "--:|" * 5)
    rows = []
    for row in find_rows(arguments):
        rows.append(row)
        print(table_line(row), flush=True)
        if arguments.json is not None:
            save(rows, arguments.json)
    if arguments.plot is not None:
        draw(rows, arguments.plot)


if __name__ == "__main__":
    main()
