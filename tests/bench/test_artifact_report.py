"""The artifact report shows what the stages saved, and passes nothing that did not run."""

import json
import os
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PSSSP_BUILD", ROOT / "build"))
sys.path.insert(0, str(ROOT / "bench/artifact"))

import report  # noqa: E402
import stages  # noqa: E402
import theorems  # noqa: E402

README = """# name

![picture](a.png)
A [link](b). It is 9 times as fast as LEMON. A <b> stays text.

```sh
ci/test
```

| Work | Figure |
|---|---|
| `sssp` | 2 times GAP |
| [page](docs/page.md) | a topic |

- Proved by Frama-C, as
  `A. B` says.
"""


def save(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(content if isinstance(content, str) else json.dumps(content))


def verdicts(page):
    return re.findall(r'class="verdict \w+">([^<]*)</span>(?:<code>(\w+))?', page)


def test_statements_are_the_sentences_and_rows():
    assert report.statements(README) == [
        "A [link](b).", "It is 9 times as fast as LEMON.", "A <b> stays text.",
        "`sssp` — 2 times GAP", "Proved by Frama-C, as `A. B` says."]


def test_nothing_passes_in_an_empty_folder(tmp_path):
    assert {word for word, _ in verdicts(report.render(tmp_path))} - {"not measured"} == {"not run"}


def test_failures_and_misses_stand_beside_their_claims(tmp_path):
    target = {"key": "large_mean", "work": "flow", "target": "100", "measured": "8.5",
              "verdict": "missed"}
    save(tmp_path, {
        "README.md": README,
        "prove/stage.json": {"passed": False},
        "prove/log.txt": "noise\n[wp] Proved goals: 8 / 9\n",
        "speed/results.json": {"targets": [target]},
        "tests/junit.xml": """<testsuite><testcase name="cli_threads" status="run"/>
            <testcase name="install" status="notrun"/>
            <testcase name="test_paper_sssp" status="fail"><system-out>
[       OK ] the_rounds_are_logarithmic
[  FAILED  ] every_vertex_is_within_eps_by_real_edges
            </system-out></testcase></testsuite>""",
    })
    page = report.render(tmp_path, tmp_path / "README.md")
    sections = page.split("<section>")
    for together in ("9 times as fast", "8.5", "missed"), ("Frama-C", "8 / 9", "failed"):
        assert any(all(text in section for text in together) for section in sections)
    assert "&lt;b&gt; stays text" in page and "noise" not in page
    assert {("passed", "cli_threads"), ("not run", "install"), ("failed", "test_paper_sssp"),
            ("passed", "the_rounds_are_logarithmic"),
            ("failed", "every_vertex_is_within_eps_by_real_edges")} <= set(verdicts(page))


def test_the_theorems_figures_are_measured_and_plotted(tmp_path):
    rows = theorems.measure(theorems.Bench(BUILD / "bin", tmp_path, 1), (30, 60))
    save(tmp_path, {"theorems/results.json": rows})
    page = report.render(tmp_path)
    assert f"<td>{rows['routing'][1]['nonzeros']:,}</td>" in page
    assert 'alt="kappa against vertices"' in page


def test_a_failed_build_stops_the_stages_that_need_it(tmp_path, monkeypatch):
    monkeypatch.setattr(stages, "commands", lambda _, stage: [["test", stage, "!=", "build"]])
    plan = stages.Plan(tmp_path, True, 1, 1)
    assert not stages.run_stages(plan, list(stages.STAGES))
    assert {path.parent.name: json.loads(path.read_text())["passed"]
            for path in tmp_path.glob("*/stage.json")} == {"build": False, "prove": True}
    assert stages.run_stages(plan, ["tests", "speed"])


def test_every_test_that_a_claim_names_exists():
    lists = "".join(path.read_text() for path in BUILD.glob("tests/**/CTestTestfile.cmake"))
    known = set(re.findall(r"^add_test\((?:\[=*\[)?(\w+)", lists, re.M))
    for source in ROOT.glob("tests/**/*.c"):
        known |= set(re.findall(r"cmocka_unit_test\w*\(\s*(\w+)", source.read_text()))
    entries = report.CLAIMS["readme"] + report.CLAIMS["theorem"]
    assert {name for entry in entries for name in entry.get("tests", [])} <= known
