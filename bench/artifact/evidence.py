"""What the stages saved, as HTML. Whatever is absent is shown as not run, and never as passed."""

import io
import json
import re
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from matplotlib.figure import Figure  # type: ignore[import]

from markup import Html, image, join, table, tag, verdict

NOT_RUN = "not run"


class Evidence:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.tests = self.read_tests()

    def text(self, name: str) -> str:
        path = self.folder / name
        return path.read_text(errors="replace") if path.exists() else ""

    def data(self, name: str) -> dict[str, Any]:
        found: dict[str, Any] = json.loads(self.text(name) or "{}")
        return found

    def stage_verdict(self, stage: str) -> str:
        record = self.data(f"{stage}/stage.json")
        return NOT_RUN if not record else "passed" if record["passed"] else "failed"

    def read_tests(self) -> dict[str, str]:
        """The verdict of each CTest test, and of each cmocka case in one."""
        words = {"run": "passed", "OK": "passed", "fail": "failed", "FAILED": "failed"}
        found = {}
        for test in ElementTree.fromstring(self.text("tests/junit.xml") or "<a/>").iter("testcase"):
            found[test.attrib["name"]] = words.get(test.attrib["status"], NOT_RUN)
            said = test.findtext("system-out", "")
            for word, case in re.findall(r"^\[ +(OK|FAILED|SKIPPED) +\] (\w+)$", said, re.M):
                found[case] = words.get(word, NOT_RUN)
        return found

    def test_list(self, names: list[str]) -> Html:
        return tag("ul", *(tag("li", verdict(self.tests.get(name, NOT_RUN)), tag("code", name))
                           for name in names))

    def log_lines(self, stage: str, pattern: str) -> Html:
        lines = [line for line in self.text(f"{stage}/log.txt").splitlines()
                 if re.search(pattern, line)]
        return join([tag("p", verdict(self.stage_verdict(stage)), f"the stage “{stage}”"),
                     tag("pre", "\n".join(lines)) if lines else ""])

    def targets(self, pattern: str) -> Html:
        rows = [[row["work"], row["target"], row["measured"], verdict(row["verdict"])]
                for row in self.data("speed/results.json").get("targets", [])
                if re.match(pattern, row["key"])]
        if not rows:
            return tag("p", verdict(NOT_RUN), "the benchmark")
        return table(["Work", "Target", "Measured", ""], rows)

    def figures(self, stage: str, series: str, keys: list[str], plotted: list[str]) -> Html:
        """A table of these keys, and a plot of some of them against the first number."""
        rows = self.data(f"{stage}/results.json").get(series)
        if not rows:
            return tag("p", verdict(self.stage_verdict(stage)), f"the stage “{stage}”")
        listed = table([key.replace("_", " ") for key in keys],
                       ([row[key] for key in keys] for row in rows))
        across = next(key for key in keys if key != "family")
        return tag("div", listed, plot(rows, across, plotted) if plotted else "", class_="pair")


def plot(rows: list[dict[str, Any]], across: str, keys: list[str]) -> Html:
    figure = Figure(figsize=(4.2, 3), dpi=100, layout="tight")
    axes = figure.subplots()
    for family in dict.fromkeys(row.get("family", "") for row in rows):
        for key in keys:
            points = [(row[across], row[key]) for row in rows
                      if row.get("family", "") == family and row[key]]
            axes.loglog([x for x, _ in points], [y for _, y in points], "o-",
                        label=f"{family} {key.replace('_', ' ')}".strip())
    ticks = sorted({row[across] for row in rows})
    axes.set_xticks(ticks, map(str, ticks))
    axes.set_xticks([], minor=True)
    axes.set_xlabel(across)
    axes.grid(alpha=0.3)
    axes.legend(fontsize="small")
    png = io.BytesIO()
    figure.savefig(png, format="png")
    return image(png.getvalue(), f"{' and '.join(keys)} against {across}")
