"""Runs the stages. Each has a folder with its log, its results and a record of how it ran."""

import json
import os
import platform
import shlex
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import datetime, timezone
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STAGES = ("build", "prove", "tests", "differential", "theorems", "scaling", "speed")
PACKAGES = ("gcc", "cmake", "frama-c-base", "why3", "z3", "cvc4", "libglpk-dev", "liblemon-dev",
            "libboost-graph-dev", "libigraph-dev")


@dataclass(frozen=True)
class Plan:
    folder: Path
    quick: bool
    cases: int
    seed: int


def commands(plan: Plan, stage: str) -> list[list[object]]:
    build, own = plan.folder / "tree", plan.folder / stage
    jobs = len(os.sched_getaffinity(0))
    quick = ["--quick"] if plan.quick else []
    slow_tests = "^diff_300_cases$" + ("|_data$|^install$|python" if plan.quick else "")
    table: dict[str, list[list[object]]] = {
        "build": [["cmake", "-G", "Ninja", "-B", build, "-DPSSSP_TESTS=ON"],
                  ["cmake", "--build", build, "--parallel", jobs]],
        "prove": [["ci/prove"]],
        "tests": [["ctest", "--test-dir", build, "-j", jobs, "--output-on-failure",
                   "--no-tests=error", "--exclude-regex", slow_tests,
                   "--test-output-size-passed", 1 << 20, "--output-junit", own / "junit.xml"]],
        "differential": [[build / "bin/psssp-diff", "--cases", plan.cases, "--seed", plan.seed,
                          "--save", own / "failures"]],
        "theorems": [[sys.executable, "-B", "bench/artifact/theorems.py", build / "bin",
                      own / "results.json", "--seed", plan.seed, *quick]],
        "scaling": [["ci/bench-paper", "--psssp", build / "bin/psssp",
                     "--json", own / "results.json", *quick]],
        "speed": [["ci/bench", "--out", own, *quick]],
    }
    return table[stage]


def output(*words: str) -> str:
    if shutil.which(words[0]) is None:
        return ""
    return subprocess.run(words, cwd=ROOT, capture_output=True, text=True).stdout.strip()


def run_stage(plan: Plan, stage: str) -> bool:
    print(f"{stage}: started", flush=True)
    own = plan.folder / stage
    own.mkdir()
    lines = [[str(word) for word in line] for line in commands(plan, stage)]
    # Waiting threads must not spin while stages share the cores, but may when one is timed.
    environment = os.environ | ({} if stage == "speed" else {"OMP_WAIT_POLICY": "passive"})
    started = time.monotonic()
    with open(own / "log.txt", "w") as log:
        passed = all(
            subprocess.run(["env", *line], cwd=ROOT, env=environment, stdin=subprocess.DEVNULL,
                           stdout=log, stderr=subprocess.STDOUT).returncode == 0
            for line in lines)
    record = {"passed": passed, "seconds": round(time.monotonic() - started),
              "command": " && ".join(map(shlex.join, lines)).replace(f"{ROOT}/", ""),
              "ended": f"{datetime.now(timezone.utc):%Y-%m-%d %H:%M} UTC",
              "commit": output("git", "describe", "--always", "--dirty") or "unknown"}
    (own / "stage.json").write_text(json.dumps(record))
    print(f"{stage}: {'passed' if passed else 'FAILED'} in {record['seconds']} s; "
          f"see {own / 'log.txt'}", flush=True)
    return passed


def save_versions(plan: Plan) -> None:
    installed = output("dpkg-query", "--show", *PACKAGES).splitlines()
    versions = {"psssp": output(str(plan.folder / "tree/bin/psssp"), "--version"),
                "system": platform.freedesktop_os_release()["PRETTY_NAME"],
                "processors": f"{len(os.sched_getaffinity(0))}, {platform.machine()}",
                "real instances": "given" if os.environ.get("PSSSP_DATA") else "not given",
                **{name: version for name, _, version in (x.partition("\t") for x in installed)}}
    (plan.folder / "versions.json").write_text(json.dumps(versions))


def run_stages(plan: Plan, chosen: list[str]) -> bool:
    """The proofs run beside the other untimed stages. The timed one has the machine to itself."""
    for stage in chosen:
        shutil.rmtree(plan.folder / stage, ignore_errors=True)

    def run(stage: str) -> bool:
        return stage not in chosen or run_stage(plan, stage)

    with ThreadPoolExecutor(1) as pool:
        proved = pool.submit(run, "prove")
        built = run("build")
        verdicts = [built and run(stage)
                    for stage in ("tests", "differential", "theorems", "scaling")]
    verdicts += [proved.result(), built and run("speed")]
    if chosen:
        save_versions(plan)
    return all(verdicts)
