"""Plants bugs in fast/, one at a time in a scratch copy, and fails unless psssp-diff finds each.

usage: ci/plant-fast-bugs [STAGE...]   (default: every folder of fast/)

The bugs are listed in tests/cli/diff/planted_bugs.toml.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
TABLE = "tests/cli/diff/planted_bugs.toml"
JOBS = os.environ.get("JOBS", str(os.cpu_count()))


class Bug(NamedTuple):
    stage: str
    what: str
    sound: str
    flawed: str
    trials: str
    flags: str = ""


def plant(bug: Bug, tree: Path) -> tuple[Path, str]:
    """The one file of the stage with the sound text, however it is spaced, and its flawed form."""
    pattern = re.compile(r"\s*".join(map(re.escape, re.findall(r"\w+|\S", bug.sound))))
    places = [(path, match) for path in sorted((tree / "fast" / bug.stage).glob("*.[ch]"))
              for match in pattern.finditer(path.read_text())]
    if len(places) != 1:
        sys.exit(f"{TABLE}: fast/{bug.stage} has {len(places)} places, not one, for: {bug.sound}")
    path, match = places[0]
    return path, match.string[:match.start()] + bug.flawed + match.string[match.end():]


def chosen_bugs(stages: list[str]) -> list[Bug]:
    table = tomllib.loads((ROOT / TABLE).read_text())
    folders = {str(path.parent.relative_to(ROOT / "fast")) for path in ROOT.glob("fast/*/**/*.c")}
    for stage in stages or sorted(folders - {"paper/trace"}):
        if stage not in table:
            sys.exit(f"{TABLE} has no bug for fast/{stage}")
    bugs = [Bug(stage, **row) for stage in stages or table for row in table[stage]]
    for bug in bugs:
        plant(bug, ROOT)
    return bugs


def find_failure(tree: Path, trials: str, flags: str) -> str | None:
    """Builds psssp-diff, runs its usual 300 cases, and returns the first failure."""
    subprocess.run(["ninja", "-C", "build", "-j", JOBS, "--quiet", "psssp-diff"], cwd=tree,
                   check=True)
    done = subprocess.run(["build/bin/psssp-diff", "--only", trials, "--jobs", JOBS, "--quiet",
                           "--max-failures", "1", "--shrink-time", "0", "--timeout", "30",
                           *flags.split()],
                          cwd=tree, env=os.environ | {"OMP_WAIT_POLICY": "passive"}, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode == 0:
        return None
    failure = re.search(r"^(FAILED|CRASHED|HUNG) .*", done.stdout, re.MULTILINE)
    if failure is None:
        sys.exit(f"psssp-diff reached no verdict, and ended with {done.returncode}:\n{done.stdout}")
    return failure.group()


def hunt(bugs: list[Bug], tree: Path) -> int:
    """Returns how many bugs went unnoticed."""
    for flags in sorted({bug.flags for bug in bugs}):
        trials = ",".join(sorted({bug.trials for bug in bugs if bug.flags == flags}))
        failure = find_failure(tree, trials, flags)
        if failure is not None:
            sys.exit(f"with no bug planted: {failure}")
    missed = 0
    for bug in bugs:
        path, flawed = plant(bug, tree)
        sound = path.read_text()
        path.write_text(flawed)
        failure = find_failure(tree, bug.trials, bug.flags)
        path.write_text(sound)
        missed += failure is None
        print(f"{path.relative_to(tree)}: {bug.what}\n    {failure or 'MISSED'}", flush=True)
    return missed


def main() -> int:
    bugs = chosen_bugs(sys.argv[1:])
    subprocess.run([ROOT / "ci/deps", "test"], check=True)
    with tempfile.TemporaryDirectory(prefix="psssp-bugs-") as scratch:
        tree = Path(scratch) / "psssp"
        shutil.copytree(ROOT, tree, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
        subprocess.run(["cmake", "-G", "Ninja", "-B", "build", "-DCMAKE_C_FLAGS=-w"], cwd=tree,
                       check=True, stdout=subprocess.DEVNULL)
        missed = hunt(bugs, tree)
    print(f"psssp-diff found {len(bugs) - missed} of {len(bugs)} planted bugs")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
