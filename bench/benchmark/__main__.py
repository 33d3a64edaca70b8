"""Times psssp against LEMON, POT, GAP and others, and judges each speed target.

A missed target is reported and is no error. A wrong answer ends the run with status 1."""

import argparse
import json
import os
import platform
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Callable

from . import plot, tables
from .directed import directed
from .fields import fields
from .instances import Instances
from .many import many
from .ranks import ranks
from .runs import Row, Runner, WrongAnswer, output_of
from .sections import Lab, checker, curve, growth, large, medium, memory, paths, threads
from .sharing import sharing
from .steppers import Steppers

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build-bench"
PLOT = "time-against-gap.png"
STEPPERS = {"gap": "GAP", "wasp": "Wasp", "rho": "rho-stepping"}
FORMAT_VERSION = 1
CAP_SECONDS, QUICK_CAP_SECONDS = 30.0, 5.0
SECTIONS: dict[str, Callable[[Lab], Row]] = {
    section.__name__: section for section in
    (large, medium, paths, threads, growth, memory, checker, curve, directed, sharing, fields,
     many, ranks)}


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    add = parser.add_argument
    add("--quick", action="store_true", help="fewer and smaller instances, one run of each")
    add("--only", nargs="*", choices=SECTIONS, default=list(SECTIONS), metavar="SECTION",
        help=f"from: {' '.join(SECTIONS)}")
    add("--data", type=Path, default=os.environ.get("PSSSP_DATA") or None, metavar="FOLDER",
        help="the real instances (default: $PSSSP_DATA); without it, generated ones stand in")
    for peer, name in STEPPERS.items():
        variable = f"PSSSP_{peer.upper()}"
        add(f"--{peer}", type=lambda path: Path(path).resolve(), metavar="PROGRAM",
            default=os.environ.get(variable) or None,
            help=f"{name}'s sssp, built elsewhere (default: ${variable})")
    add("--cap", type=float, metavar="SECONDS",
        help=f"LEMON's time on a large instance (default {CAP_SECONDS:g})")
    add("--out", type=Path, default=BUILD / "results", metavar="FOLDER",
        help=f"for results.json, results.md and {PLOT} (default: build-bench/results)")
    add("--keep", action="store_true", help="keep the other sections of the results there")
    add("--docs", action="store_true", help="rewrite what was measured in docs/performance.md")
    options = parser.parse_args()
    if options.data is not None and not (options.data / "flow.csv").is_file():
        parser.error(f"{options.data} has no flow.csv")
    for program in (getattr(options, peer) for peer in STEPPERS):
        if program is not None and not program.is_file():
            parser.error(f"{program} is not a program")
    if options.gap is None and (options.wasp or options.rho):
        parser.error("Wasp and rho-stepping read the graph that GAP builds, so they need --gap")
    if options.cap is not None and not options.cap > 0:
        parser.error("the cap must be positive")
    return options


def build() -> None:
    print("building in build-bench", file=sys.stderr)
    output_of(["cmake", "-G", "Ninja", "-S", str(ROOT), "-B", str(BUILD), "-DPSSSP_BENCH=ON"])
    output_of(["cmake", "--build", str(BUILD), "--parallel"])


def describe_machine() -> Row:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    compiler = re.findall(r"CMAKE_C_COMPILER:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text())[0]
    return {"model": model[1] if model else platform.machine(),
            "processors": len(os.sched_getaffinity(0)),
            "memory_gb": round(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2 ** 30),
            "system": platform.freedesktop_os_release()["PRETTY_NAME"],
            "compiler": output_of([compiler, "--version"])[0].splitlines()[0]}


def describe_command(options: argparse.Namespace) -> str:
    flags = {"--quick": options.quick, "--data FOLDER": options.data,
             **{f"--{peer} PROGRAM": getattr(options, peer) for peer in STEPPERS},
             f"--cap {options.cap or 0:g}": options.cap}
    return " ".join(["ci/bench", *(flag for flag, given in flags.items() if given)])


def save(results: Row, folder: Path) -> None:
    sections = results["sections"]
    results["targets"] = [row for name in SECTIONS if name in sections
                          for row in sections[name]["targets"]]
    (folder / "results.json").write_text(json.dumps(results, indent=1) + "\n")
    (folder / "results.md").write_text("\n".join(tables.blocks(results).values()))
    if "curve" in sections:
        plot.draw(results, folder / PLOT)


def measure(options: argparse.Namespace, results: Row) -> None:
    """Saves after each section, so that an interrupted run keeps what it has."""
    runner = Runner(BUILD / "bin", repeats=1 if options.quick else 3)
    cap = options.cap or (QUICK_CAP_SECONDS if options.quick else CAP_SECONDS)
    with tempfile.TemporaryDirectory(dir=BUILD) as scratch:
        instances = Instances(BUILD / "bin/psssp", Path(scratch), options.data)
        lab = Lab(runner, instances, BUILD / "peers",
                  Steppers(options.gap, options.wasp, options.rho), cap, options.quick)
        for name in options.only:
            print(name, file=sys.stderr)
            earlier = len(runner.timings)
            results["sections"][name] = SECTIONS[name](lab)
            results["sections"][name]["runs"] = runner.rows()[earlier:]
            save(results, options.out)


def main() -> int:
    options = parse()
    options.out.mkdir(parents=True, exist_ok=True)
    stored = options.out / "results.json"
    keep = options.keep and stored.exists()
    sections = json.loads(stored.read_text())["sections"] if keep else {}
    try:
        build()
        results = {"version": FORMAT_VERSION, "command": describe_command(options),
                   "quick": options.quick, "machine": describe_machine(), "sections": sections}
        measure(options, results)
    except WrongAnswer as fault:
        print(f"ci/bench: {fault}", file=sys.stderr)
        return 1
    save(results, options.out)
    if options.docs:
        page = ROOT / "docs/performance.md"
        page.write_text(tables.fill(page.read_text(), results))
    if options.docs and "curve" in sections:
        shutil.copy(options.out / PLOT, ROOT / "docs/images" / PLOT)
    print(tables.targets_table(results["targets"]), tables.losses(results),
          f"Results are in {options.out}.", sep="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
