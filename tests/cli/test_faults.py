"""Failed writes, interrupts, and files past the limits."""

import gzip
import os
import pty
import re
import resource
import signal
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from programs import (EXAMPLES, ISLAND, ISLAND_FLOW, TIMEOUT, facts, generate, is_sanitized,
                      parse_facts, run, words, write)

OUTPUTS = ["-o", "--cert", "--potential", "--plan", "--picture"]
ENDLESS = ("--method", "paper", "--booster", "mwu", "--eps", "1e-12")
needs_memory_cap = pytest.mark.skipif(is_sanitized(), reason="a sanitizer cannot run under a cap")


def writing(flag, path):
    drawn = ("--coordinates", EXAMPLES / "island-coordinates.csv") if flag == "--picture" else ()
    return (*ISLAND_FLOW, flag, path, *drawn)


@pytest.mark.parametrize("flag", OUTPUTS)
def test_a_full_disk_is_an_error(flag):
    found = facts("psssp", *writing(flag, "/dev/full"), code=5)
    assert found["status"] == "write_failed" and "/dev/full" in found["message"]


@pytest.mark.parametrize("flag", OUTPUTS)
def test_a_write_cut_short_keeps_the_old_file_and_leaves_no_other(flag):
    path = write("kept", "old")
    run("psssp", *writing(flag, path), code=5, limits={resource.RLIMIT_FSIZE: 64})
    assert os.listdir() == [path] and Path(path).read_text() == "old\n"


def test_one_failed_write_spares_the_others():
    run("psssp", *ISLAND_FLOW, "--cert", "/dev/full", "-o", "flow.csv", code=5)
    assert Path("flow.csv").read_text().startswith("u,v,flow\n")


@pytest.mark.parametrize("arguments", [
    ISLAND_FLOW, (*ISLAND_FLOW, "--json"), (*ISLAND_FLOW, "-o", "-"), ("info", ISLAND),
    ("gen", "grid"), ("--help",), ("--version",),
])
def test_a_full_or_closed_standard_output_is_an_error(arguments):
    with open("/dev/full", "w") as full:
        assert "No space left" in run("psssp", *arguments, stdout=full, code=5).stderr
    reading, closed = os.pipe()
    os.close(reading)
    assert "Broken pipe" in run("psssp", *arguments, stdout=closed, code=5).stderr
    os.close(closed)


@pytest.mark.parametrize("path", ["absent/out.csv", "."])
def test_an_unwritable_output_is_noticed_before_reading(path):
    message = facts("psssp", "embed", "absent.gr", "-o", path, code=5)["message"]
    assert path in message and "absent.gr" not in message


@pytest.mark.parametrize("name", ["g", "./g", "soft", "hard"])
def test_an_output_never_overwrites_an_input(name):
    write("g", "1 2 3")
    os.symlink("g", "soft")
    os.link("g", "hard")
    assert "overwrite" in run("psssp", "sssp", "g", "--source", 1, "-o", name, code=2).stderr
    with open("g") as redirected:
        run("psssp", "sssp", "-", "--source", 1, "-o", name, stdin=redirected, code=2)
    assert Path("g").read_text() == "1 2 3\n"


@pytest.mark.parametrize("name", ["new", "./new", "dangling"])
def test_two_outputs_never_share_a_file(name):
    os.symlink("new", "dangling")
    assert "both" in run("psssp", *ISLAND_FLOW, "-o", "new", "--cert", name, code=2).stderr
    assert os.listdir() == ["dangling"]


def test_the_null_device_takes_any_number_of_outputs():
    assert "cost" in run("psssp", *ISLAND_FLOW, "-o", os.devnull, "--cert", os.devnull).stdout


def test_a_fifo_gets_the_whole_output():
    os.mkfifo("fifo")
    with running(*ISLAND_FLOW, "-o", "fifo") as process:
        assert Path("fifo").read_text().startswith("u,v,flow\n")
        assert process.wait(TIMEOUT) == 0


@contextmanager
def running(*arguments, **options):
    with subprocess.Popen(words("psssp", *arguments), stdout=subprocess.PIPE, text=True,
                          **options) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_until_it_catches(process, number):
    status = Path(f"/proc/{process.pid}/status")
    while not int(re.search(r"SigCgt:\s*(\w+)", status.read_text())[1], 16) >> (number - 1) & 1:
        assert process.poll() is None
        time.sleep(0.002)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("vertices, method, delay", [(90000, ("--eps", 0), 0), (400, ENDLESS, 0.5)])
def test_an_interrupt_writes_certified_bounds(number, vertices, method, delay):
    path, *demands = generate("weighted-grid", vertices)
    with running("flow", path, *demands, *method, "--cert", "c", "--json") as process:
        wait_until_it_catches(process, signal.SIGTERM)
        time.sleep(delay)
        process.send_signal(number)
        found = parse_facts(process.communicate(timeout=TIMEOUT)[0])
    assert process.returncode == 4 and found["status"] == "stopped"
    assert found["lower"] < found["upper"]
    run("psssp-check", path, "c", *demands)


@pytest.mark.skipif(is_sanitized(), reason="a sanitizer holds signals back during a system call")
def test_a_second_interrupt_ends_at_once():
    os.mkfifo("unread")
    with running(*ISLAND_FLOW, "--cert", "unread") as process:
        wait_until_it_catches(process, signal.SIGTERM)
        process.send_signal(signal.SIGINT)
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(1)
        process.send_signal(signal.SIGINT)
        assert process.wait(TIMEOUT) == -signal.SIGINT


def test_waiting_for_standard_input_does_not_hold_off_a_signal():
    with running("embed", "-", stdin=subprocess.PIPE) as process:
        time.sleep(0.2)
        process.terminate()
        assert process.wait(TIMEOUT) == -signal.SIGTERM


def test_progress_shows_on_a_terminal_until_an_interrupt():
    screen, terminal = pty.openpty()
    line = ("flow", *generate("weighted-grid", 400), *ENDLESS, "--time-limit", 60)
    with running(*line, stderr=terminal, env={**os.environ, "TERM": "xterm"}) as process:
        os.close(terminal)
        shown = b""
        while not re.search(rb"\r[\d.]+ s  gap [\d.e+-]+%  \S+ to \S+ ", shown):
            shown += os.read(screen, 4096)
        process.terminate()
        with suppress(OSError):
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    assert b"\r\x1b[Kpsssp: " in shown
    assert "\r" not in run("psssp", *line[:-1], 0.8, code=4).stderr


@pytest.mark.parametrize("flag, limit", [
    ("--max-vertices", 99), ("--max-edges", 99), ("--max-line-bytes", 20),
    ("--max-inflated-bytes", 500),
])
def test_a_file_past_a_limit_is_refused(flag, limit):
    lines = "".join(f"{v} {v + 1} 1\n" for v in range(200)) + "0 9" + " " * 40 + "1\n"
    Path("g.gz").write_bytes(gzip.compress(lines.encode()))
    run("psssp", "info", "g.gz")
    assert str(limit) in run("psssp", "info", "g.gz", flag, limit, code=2).stderr


@needs_memory_cap
@pytest.mark.parametrize("lines", [
    ["p sp 3 900000000", "a 1 2 1"],
    ["p sp 99999999999 1", "a 1 2 1"],
    ["%%MatrixMarket matrix coordinate real symmetric", "3 3 900000000", "2 1 1"],
])
def test_a_header_that_lies_is_refused_under_a_memory_cap(lines):
    run("psssp", "info", write("g", *lines), "--threads", 1, code=2,
        limits={resource.RLIMIT_AS: 100 << 20})


@needs_memory_cap
def test_an_endless_line_is_refused_under_a_memory_cap():
    Path("g.gz").write_bytes(gzip.compress(b"1" * (1 << 24)) * 256)
    done = run("psssp", "info", "g.gz", "--threads", 1, code=2,
               limits={resource.RLIMIT_AS: 400 << 20})
    assert "line" in done.stderr


@needs_memory_cap
def test_running_out_of_memory_is_an_error():
    found = facts("psssp", "gen", "grid", "-n", 50_000_000, "-o", "g", code=5,
                  limits={resource.RLIMIT_AS: 100 << 20})
    assert found["status"] == "no_memory" and not os.listdir()


@needs_memory_cap
def test_no_room_for_threads_is_no_rejection():
    found = facts("psssp", "flow", *generate("grid", 60000), "--threads", 8, code=5,
                  limits={resource.RLIMIT_AS: 500 << 20}, env={"OMP_STACKSIZE": "1G"})
    assert found["status"] == "no_memory"
