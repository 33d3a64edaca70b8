"""The inputs: real ones from the data folder, and generated ones, which also stand in for them."""

import csv
import random
import subprocess
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Sequence

LARGE = ("ny-sparse", "ny-dense", "ny-smooth", "classic-512", "cauchy-512", "whitenoise-512")
LARGE_STAND_INS = (("weighted-grid", "sparse"), ("weighted-grid", "dense"),
                   ("weighted-grid", "smooth"), ("grid", "smooth"), ("geometric", "smooth"),
                   ("grid", "dense"))
LARGE_VERTICES = 512 * 512
FAMILY_VERTICES = 40_000
# Every family of `psssp gen` that has edges, but for the complete graph: on 40,000 vertices that
# would have 800 million.
FAMILIES = ("grid", "weighted-grid", "grid3d", "geometric", "power-law", "kronecker", "expander",
            "tree", "tree-chords", "path", "cycle", "star", "barbell", "zero-weights",
            "wide-weights", "decimal-weights", "components")


@dataclass(frozen=True)
class Instance:
    """What one command solves. `second` is the demands, the second image or the source."""

    name: str
    command: str
    first: Path
    second: str
    optimum: Decimal | None = None
    directed: bool = False

    def reading(self) -> list[str]:
        return ["--directed"] * self.directed

    def arguments(self) -> list[str]:
        flag = {"flow": "--demands=", "emd": "", "sssp": "--source="}[self.command]
        return [str(self.first), flag + self.second, *self.reading()]


class Instances:
    """Finds or makes each instance. Generated files go in `folder`."""

    def __init__(self, psssp: Path, folder: Path, data: Path | None) -> None:
        self.psssp = psssp
        self.folder = folder
        self.data = data

    def generated(self, family: str, vertices: int, demands: str = "dense",
                  directed: bool = False, weights: str = "") -> Instance:
        graph = self.folder / f"{family}-{vertices}-{demands}{'-arcs' * directed}{weights}.gr"
        amounts = graph.with_suffix(".demands")
        if not amounts.exists():
            subprocess.run([str(self.psssp), "gen", family, "-n", str(vertices), "-o", str(graph),
                            "--demands", str(amounts), "--demand-kind", demands, "--quiet",
                            *["--directed"] * directed, *["--weights", weights] * bool(weights)],
                           check=True)
        name = family if vertices == FAMILY_VERTICES else f"{family}-{vertices}"
        return Instance(name if demands == "dense" else f"{name}-{demands}", "flow", graph,
                        str(amounts), directed=directed)

    def generated_paths(self, family: str, vertices: int, weights: str = "") -> Instance:
        """The source is the first vertex that has an edge."""
        made = self.generated(family, vertices, weights=weights)
        with made.first.open() as lines:
            source = next(line.split()[1] for line in lines if line.startswith("a "))
        return Instance(f"{made.name}, {weights}" if weights else made.name, "sssp", made.first,
                        source)

    def real(self) -> list[Instance]:
        if self.data is None:
            return []
        with (self.data / "flow.csv").open() as table:
            return [Instance(row["name"], row["command"], self.data / row["first"],
                             str(self.data / row["second"]), Decimal(row["optimum"]))
                    for row in csv.DictReader(table)]

    def large(self, index: int) -> Instance:
        if self.data is None:
            family, demands = LARGE_STAND_INS[index]
            return self.generated(family, LARGE_VERTICES, demands)
        return next(instance for instance in self.real() if instance.name == LARGE[index])

    def road_flow(self) -> Instance:
        return self.large(LARGE.index("ny-dense"))

    def image_flow(self) -> Instance:
        return self.large(LARGE.index("classic-512"))

    def road_paths(self) -> Instance:
        if self.data is None:
            return self.generated_paths("geometric", LARGE_VERTICES)
        return Instance("New York", "sssp", self.road_flow().first, "1")

    def north_east_paths(self) -> Instance | None:
        if self.data is None:
            return None
        return Instance("pace16-NE", "sssp", self.data / "graphs/pace16-NE.gr.xz", "1")

    def with_noise(self, paths: Instance, vertices: Sequence[int]) -> Instance:
        """Dense demands on vertices that all reach each other."""
        draws = random.Random(1)
        amounts = [draws.randint(1, 1000) for _ in range(len(vertices) // 2)]
        amounts += [-amount for amount in amounts]
        draws.shuffle(amounts)
        path = self.folder / f"{paths.name}.demands"
        path.write_text("".join(f"{v} {amount}\n" for v, amount in zip(vertices, amounts)))
        return replace(paths, command="flow", second=str(path))
