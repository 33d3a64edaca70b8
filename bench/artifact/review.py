"""Builds, proves, tests and measures psssp, and writes an HTML report that sets each claim of the
README and each theorem of the paper beside what was measured. The status is 1 if a stage failed.
PSSSP_DATA names the real instances and PSSSP_GAP a build of GAP's sssp; both are optional."""

import argparse
import os
import sys
from pathlib import Path

import report
from stages import ROOT, STAGES, Plan, run_stages

QUICK_CASES, FULL_CASES = 300, 3000


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="ci/artifact", description=__doc__)
    add = parser.add_argument
    add("--quick", action="store_true", help="fewer and smaller instances")
    add("--cases", type=int, metavar="N",
        help=f"differential cases (default {FULL_CASES}, or {QUICK_CASES} with --quick)")
    add("--seed", type=int, default=1, help="for those cases and the theorems' graphs (default 1)")
    add("--only", nargs="*", choices=STAGES, default=STAGES, metavar="STAGE",
        help=f"run these and keep the saved results of the others; from: {' '.join(STAGES)}")
    add("--out", type=Path, default=ROOT / "build-artifact", metavar="FOLDER",
        help="for the report and what each stage saved (default: build-artifact)")
    return parser.parse_args()


def main() -> int:
    options = parse()
    if os.environ.get("PSSSP_DATA"):
        os.environ["PSSSP_DATA"] = os.path.abspath(os.environ["PSSSP_DATA"])
    cases = options.cases or (QUICK_CASES if options.quick else FULL_CASES)
    plan = Plan(options.out.resolve(), options.quick, cases, options.seed)
    plan.folder.mkdir(parents=True, exist_ok=True)
    passed = run_stages(plan, options.only)
    page = plan.folder / "report.html"
    page.write_text(report.render(plan.folder), encoding="utf-8")
    print(f"The report is {page}")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
