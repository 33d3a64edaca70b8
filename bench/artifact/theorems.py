"""Measures what the paper's theorems bound, with --method paper on geometric graphs of growing
size. psssp-check must accept the certificate of every figure."""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

QUICK_SIZES, FULL_SIZES = (125, 250, 500, 1000, 2000), (125, 250, 500, 1000, 2000, 4000)
STRETCH_PARAMETERS = (2, 4, 8, 16, 32, 64)
EPS = "0.1"


class Bench:
    def __init__(self, programs: Path, folder: str, seed: int) -> None:
        self.programs, self.folder, self.seed = programs.resolve(), folder, seed

    def run(self, program: str, *words: object) -> dict[str, Any]:
        done = subprocess.run([self.programs / program, *map(str, words), "--json"],
                              cwd=self.folder, stdout=subprocess.PIPE, check=True)
        found: dict[str, Any] = json.loads(done.stdout)
        return found

    def generate(self, vertices: int) -> None:
        self.run("psssp", "gen", "geometric", "-n", vertices, "--seed", self.seed,
                 "-o", "graph", "--demands", "demands")

    def certified(self, command: str, *question: object, k: int = 0) -> dict[str, Any]:
        found = self.run("psssp", command, "graph", *question, *(["-k", k] if k else []),
                         "--method", "paper", "--seed", self.seed, "--cert", "certificate")
        self.run("psssp-check", "graph", "certificate", *question)
        return found


def measure(bench: Bench, sizes: tuple[int, ...]) -> dict[str, list[dict[str, Any]]]:
    questions = {"sssp": ("--source", "1", "--eps", EPS), "embed": (), "routing": (),
                 "flow": ("--demands", "demands", "--eps", EPS)}
    rows: dict[str, list[dict[str, Any]]] = {command: [] for command in questions}
    for vertices in sizes:
        bench.generate(vertices)
        for command, question in questions.items():
            rows[command].append(bench.certified(command, *question) | {"eps": float(EPS)})
    forest = sizes[-1] - bench.run("psssp", "info", "graph")["components"]
    rows["spanner"] = [
        found | {"k": k, "k_squared": k * k,
                 "edges_beyond_a_forest": found["spanner_edges"] - forest}
        for k in STRETCH_PARAMETERS for found in [bench.certified("spanner", k=k)]]
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder of psssp and psssp-check")
    parser.add_argument("results", type=Path, help="the JSON file to write")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--quick", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options.programs, folder, options.seed)
        rows = measure(bench, QUICK_SIZES if options.quick else FULL_SIZES)
    options.results.write_text(json.dumps(rows, indent=1))


if __name__ == "__main__":
    main()
