"""Runs every console block of the README and the docs.

A line that starts with "$ " is a command, which must succeed. The lines below it, if any, are its
output, where "..." stands for any text in a line, or alone for any lines. The commands of a page
share one folder, which holds examples/ and build/bin/.
"""

import os
import re
import shutil
import subprocess

import pytest

from programs import BIN, EXAMPLES, ROOT, TIMEOUT

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])


def examples(page):
    blocks = re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S)
    command_and_output = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
    return [pair for block in blocks for pair in command_and_output.findall(block)]


def pattern(shown):
    return "".join(
        r"(?:.*\n)*" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r"\n"
        for line in shown.splitlines()
    )


@pytest.mark.parametrize("page", filter(examples, PAGES), ids=lambda page: page.name)
def test_examples(page):
    shutil.copytree(EXAMPLES, "examples")
    os.mkdir("build")
    os.symlink(BIN, "build/bin")
    environment = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}
    for command, shown in examples(page):
        done = subprocess.run(["bash", "-c", command], env=environment, text=True, timeout=TIMEOUT,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        assert done.returncode == 0, f"$ {command}\n{done.stdout}"
        if shown.strip():
            wanted = pattern(shown.rstrip("\n"))
            assert re.fullmatch(wanted, done.stdout), f"$ {command}\n{done.stdout}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
    targets = re.findall(r"\]\((?!\w+:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
