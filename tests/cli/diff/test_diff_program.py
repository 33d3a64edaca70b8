"""psssp-diff as its users run it: on their graphs, on their solvers, and in their CI."""
import os
import shlex
import signal
import subprocess
import time
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import pytest

BIN = Path(os.environ["PSSSP_BUILD"]) / "bin"
PSSSP = shlex.quote(str(BIN / "psssp"))
SMALL = ["--cases", "20", "--max-vertices", "20"]


def bellman_ford(options=""):
    program = shlex.quote(str(Path(__file__).with_name("bellman_ford.awk")))
    return f"awk -v source={{source}} {options} -f {program} {{graph}}"


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Runs each test in a new folder, with temporary files under a name that needs quoting."""
    folder = tmp_path / "it's \"odd\" $HOME `here`"
    folder.mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OMP_WAIT_POLICY", "passive")
    monkeypatch.setenv("TMPDIR", str(folder))
    Path("path.txt").write_text("1 2 3\n2 3 4\n")
    Path("path.demands").write_text("1 -2\n3 2\n")
    yield
    assert not list(folder.iterdir())


def diff(*words, code=0):
    done = subprocess.run([BIN / "psssp-diff", *words], capture_output=True, text=True,
                          errors="replace", timeout=600)
    assert done.returncode == code, done.stdout + done.stderr
    return done.stdout + done.stderr


def on_path(problem, shell, *words, code=0):
    """Judges a shell command on the path 1-2-3, where the distances are 0, 3, 7 and the cost 14."""
    return diff("path.txt", "--source", "1", "--demands", "path.demands", "--cases", "1",
                "--shrink-time", "0", "--solver", f": {{graph}} {{{problem}}}; {shell}", *words,
                code=code)


def runs(summary):
    rows = (line.split() for line in summary.splitlines())
    return {row[0]: int(row[1]) for row in rows if "/" in row[0]}


def test_own_graph_meets_every_trial():
    Path("towns.csv").write_text("from,to,km\nAsh,Elm,1.5\nElm,Oak,0\nAsh,Oak,2\nFir,Yew,3\n")
    counts = runs(diff("towns.csv", "--cases", "2", "--source", "Elm,Fir"))
    assert {"sssp/paper", "flow/booster", "routing/reference"} <= counts.keys()
    assert set(counts.values()) == {2}


def test_a_trial_too_slow_for_the_graph_is_reported_and_no_trial_is_an_error():
    Path("long.txt").write_text("".join(f"{v} {v + 1} 1\n" for v in range(100)))
    assert "--only flow/mwu runs it" in diff("long.txt", "--cases", "1", "--only", "mwu,exact")
    assert "no trial fitted" in diff("long.txt", "--only", "mwu", code=2)


def test_results_do_not_depend_on_the_jobs():
    one, three = (runs(diff(*SMALL, "--only", "auto,reference", "--jobs", n)) for n in "13")
    assert one == three and one["sssp/auto"] == 20


@pytest.mark.parametrize("command", [
    bellman_ford(),
    bellman_ford().replace("{graph}", "'{graph}'") + ' > "{output}"',
    PSSSP + " sssp {graph} --source {source} -o {output}",
    PSSSP + " flow {graph} --demands {demands} --eps {eps} --quiet -o -",
])
def test_sound_solvers_pass(command):
    assert "20 of 20 cases" in diff(*SMALL, "--solver", command)


def test_a_flaw_is_shrunk_saved_and_replayed():
    printed = diff("--family", "grid", "--weights", "zero", "--first-case", "2", "--jobs", "1",
                   "--max-failures", "1", "--solver", bellman_ford("-v flaw='zero'"),
                   "--save", "my failures", "--junit", "results.xml", code=1)
    (saved,) = Path("my failures").glob("*.gr")
    assert saved.read_text().startswith(("p sp 2 2\n", "p sp 3 6\n"))
    assert " 0\n" in saved.read_text()
    replay = printed.split("replay: ")[1].splitlines()[0]
    again = subprocess.run(replay, shell=True, capture_output=True, text=True)
    assert again.returncode == 1 and "FAILED" in again.stdout
    assert subprocess.run(replay.replace("flaw", "mended"), shell=True).returncode == 0
    suite = ElementTree.parse("results.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("300", "1")
    assert len(suite.findall("testcase/skipped")) == int(suite.get("skipped")) > 0
    assert replay in suite.find("testcase/failure").text


def test_a_failure_that_cannot_be_saved_is_replayed_by_its_number():
    printed = diff("--cases", "1", "--solver", "false {graph} {source}", "--save", "path.txt/no",
                   code=1)
    assert "not saved" in printed and "--first-case 1 --cases 1 --only sssp/command" in printed


def test_short_decimals_need_a_tolerance():
    words = ["--cases", "5", "--family", "wide-weights", "--shrink-time", "0",
             "--solver", bellman_ford("-v digits=7")]
    assert "raise --tolerance" in diff(*words, code=1)
    diff(*words, "--tolerance", "1e-6")


@pytest.mark.parametrize("problem, output, complaint", [
    ("source", r"vertex,distance\r\n1,0\r\n3: 7.0000000000001\r\n2 3e0 1", None),
    ("source", r"1 0\n2 3\n3 8", "the distance of vertex 3 is 8, and the reference finds 7"),
    ("source", r"1 0\n2 3\n3 inf", "only the reference reaches vertex 3"),
    ("source", r"0 0\n1 3\n2 7", "with a vertex from 1 to n"),
    ("source", r"1 0\n2 nan", "line 2 of the output"),
    ("source", r"1 0\n1 0", "repeats a vertex"),
    ("source", r"1 0\n\0", "reading the output"),
    ("demands", r"14", None),
    ("demands", r"14\n1 2 2\n3 2 -2", None),
    ("demands", r"13.9", "the cost is 13.9"),
    ("demands", r"14\n14", "a second cost"),
    ("demands", r"nan", "neither"),
    ("demands", r"", "vertex 1 receives 0"),
    ("demands", r"14\n1 2 2", "vertex 2 receives 2"),
    ("demands", r"1 3 2", "no edge"),
    ("demands", r"1 2 3\n2 1 1\n2 3 2", "the cost of the flow is 20"),
])
def test_printed_answers(problem, output, complaint):
    printed = on_path(problem, f"printf '{output}'", code=1 if complaint else 0)
    assert (complaint or "no disagreement") in printed


def test_eps_allows_a_higher_cost_but_never_a_lower():
    on_path("demands", "echo 15.4", "--eps", "0.1")
    on_path("demands", "echo 15.5", "--eps", "0.1", code=1)
    on_path("demands", "echo 13.9", "--eps", "0.1", code=1)


@pytest.mark.parametrize("shell, code, complaint", [
    (r"printf '<lost> & \377\n' >&2; exit 3", 1, "exited with code 3: <lost> &"),
    ("kill -TERM $$", 1, "died of signal 15"),
    ("truncate -s 100M {output}; sleep 100", 1, "far more than any answer needs"),
    ("./no-such-solver", 2, "cannot be run"),
])
def test_solvers_that_end_badly(shell, code, complaint):
    assert complaint in on_path("source", shell, "--junit", "results.xml", code=code)
    assert code == 2 or complaint in ElementTree.parse("results.xml").find(".//failure").text


def test_a_timeout_ends_the_solver():
    assert "within --timeout" in on_path("source", "sleep 100", "--timeout", "0.1", code=1)


def test_an_interrupt_still_reports():
    run = subprocess.Popen([BIN / "psssp-diff", "--jobs", "1", "--junit", "-", "--solver",
                            ": {graph} {source}; touch started; sleep 100"], stdout=subprocess.PIPE)
    while run.poll() is None and not Path("started").exists():
        time.sleep(0.01)
    run.send_signal(signal.SIGINT)
    suite = ElementTree.fromstring(run.communicate(timeout=60)[0]).find("testsuite")
    assert (run.returncode, suite.get("failures"), suite.get("skipped")) == (4, "0", "300")


@pytest.mark.parametrize("words, code, complaint", [
    ("--cases 0", 2, "--cases"),
    ("--only flow,walk", 2, '"walk" names no trial'),
    ("--family grid,maze", 2, '"maze" is not a family'),
    ("--eps 0", 2, "above 0"),
    ("--source 1", 2, "need a GRAPH"),
    ("--solver true", 2, "needs {graph}"),
    ("path.txt --family grid", 2, "not for a GRAPH"),
    ("path.txt --source 9", 2, 'no vertex "9"'),
    ("path.txt path.txt", 2, "at most one GRAPH"),
    ("absent.txt", 2, "absent.txt"),
    ("--cases 1 --only exact --junit absent/results.xml", 5, "absent/results.xml"),
    ("--help", 0, "Usage: psssp-diff"),
    ("--version", 0, "psssp-diff 0."),
    ("--list", 0, "kronecker"),
])
def test_usage(words, code, complaint):
    assert complaint in diff(*words.split(), code=code)
