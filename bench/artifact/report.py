"""The report: one HTML file with its plots inside. claims.toml says what bears on what."""

import re
import tomllib
from pathlib import Path
from typing import Any

from evidence import Evidence
from markup import (Html, cells_of, from_markdown_block, from_markdown_line, image, join, table,
                    tag, verdict)
from stages import ROOT, STAGES

HERE = Path(__file__).resolve().parent
CLAIMS = tomllib.loads((HERE / "claims.toml").read_text())


def statements(readme: str) -> list[str]:
    """Its sentences and table rows, but for code, headings, pictures and the table of pages."""
    prose = re.sub(r"^```.*?^```$", "", readme, flags=re.M | re.S)
    prose = re.sub(r"^(#|!\[|\| *\[[^]]*\]\(docs/).*$", "", prose, flags=re.M)
    prose = re.sub(r"^\|.*\n\|[-:| ]+$", "", prose, flags=re.M)
    found = []
    for block in re.split(r"\n\s*\n|\n(?=[-|] )", prose):
        text = " ".join(block.split()).removeprefix("- ")
        if text.startswith("|"):
            found.append(" — ".join(filter(None, cells_of(text))))
        elif text:
            found += re.split(r"(?<=\.) (?=[A-Z`]|psssp)(?=(?:[^`]*`[^`]*`)*[^`]*$)", text)
    return found


def shown(saved: Evidence, entry: dict[str, Any]) -> Html:
    parts = [saved.log_lines(**entry["log"])] if "log" in entry else []
    parts += [saved.targets(entry["targets"])] if "targets" in entry else []
    parts += [saved.figures(**figures) for figures in entry.get("figures", [])]
    parts += [saved.test_list(entry["tests"])] if "tests" in entry else []
    return join(parts)


def beside(title: object, claimed: Html, measured: Html) -> Html:
    return tag("section", tag("div", tag("h3", title), claimed), tag("div", measured))


def quoted(lines: list[str]) -> Html:
    return join(tag("blockquote", from_markdown_line(line)) for line in lines)


def readme_claims(saved: Evidence, readme: str) -> Html:
    """Each statement goes to the first topic whose pattern it matches."""
    left = statements(readme)
    sections = []
    for topic in CLAIMS["readme"]:
        own = [line for line in left if re.search(topic["about"], line)]
        left = [line for line in left if line not in own]
        sections.append(beside(topic["title"], quoted(own), shown(saved, topic)))
    unmeasured = tag("p", verdict("not measured"), "This run does not bear on these.")
    return join([*sections, beside("The rest", quoted(left), unmeasured) if left else ""])


def theorems(saved: Evidence) -> Html:
    return join(beside(entry["title"],
                       join([tag("p", entry["says"]),
                             tag("p", "Label in the paper's source: ", tag("code", entry["label"]),
                                 class_="aside")]),
                       shown(saved, entry))
                for entry in CLAIMS["theorem"])


def stage_table(saved: Evidence) -> Html:
    def row(stage: str) -> list[object]:
        record = saved.data(f"{stage}/stage.json")
        name = tag("a", stage, href=f"{stage}/log.txt") if record else stage
        return [name, verdict(saved.stage_verdict(stage)),
                *(record.get(key, "") for key in ("seconds", "ended", "commit")),
                tag("code", record.get("command", ""))]

    return table(["Stage", "", "Seconds", "Ended", "Commit", "Command, with its seed"],
                 map(row, STAGES))


def benchmark(saved: Evidence) -> Html:
    blocks = saved.text("speed/results.md").split("\n\n")
    plots = [image(path.read_bytes(), "solve time against certified gap")
             for path in saved.folder.glob("speed/*.png")]
    return join([tag("p", verdict(saved.stage_verdict("speed")),
                     "A missed target does not fail this stage; a wrong answer does."),
                 *plots, *map(from_markdown_block, blocks)])


def render(folder: Path, readme: Path = ROOT / "README.md") -> str:
    saved = Evidence(folder)
    body = [
        tag("h1", "psssp: artifact report"),
        stage_table(saved),
        tag("p", "Seeds that no command shows are 1. The scaling stage takes medians over the "
                 "seeds 1 to 3.", class_="aside"),
        tag("h2", "The README's claims"),
        tag("p", "On the left is the README as it stands, and on the right this run. The README's "
                 "times are from another run, perhaps of larger instances: compare the ratios."),
        readme_claims(saved, readme.read_text()),
        tag("h2", "The paper's theorems"),
        tag("p", "The paper is Jason Li's “Faster Parallel Algorithm for Approximate Shortest "
                 "Path”. No run can confirm an asymptotic bound, and psssp uses smaller constants "
                 "than the proofs. Shown are the certified figures on geometric graphs, counted "
                 "work on grids, and the tests that hold each part to its guarantee."),
        theorems(saved),
        tag("h2", "The benchmark in full"),
        benchmark(saved),
        tag("h2", "Versions"),
        table(["", "Version"], saved.data("versions.json").items()),
    ]
    head = tag("head", Html('<meta charset="utf-8">'), tag("title", "psssp: artifact report"),
               tag("style", Html((HERE / "report.css").read_text())))
    return "<!DOCTYPE html>\n" + tag("html", head, tag("body", *body), lang="en") + "\n"
