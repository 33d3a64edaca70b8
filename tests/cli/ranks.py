"""Runs psssp-mpi on local ranks, over shared memory and loopback only."""

import subprocess
from typing import Any

import pytest

from programs import BIN, TIMEOUT, Word, parse_facts, words

if not (BIN / "psssp-mpi").exists():
    pytest.skip("psssp-mpi was not built", allow_module_level=True)

LOCAL = ("mpiexec --allow-run-as-root --oversubscribe --bind-to none --quiet --mca pml ob1 "
         "--mca btl self,vader --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1").split()


def launch(ranks: int, *arguments: Word) -> list[str]:
    return [*LOCAL, "-n", str(ranks), *words("psssp-mpi", *arguments)]


def on_ranks(ranks: int, *arguments: Word, code: int = 0) -> dict[str, Any]:
    done = subprocess.run(launch(ranks, *arguments, "--json"), capture_output=True, text=True,
                          stdin=subprocess.DEVNULL, timeout=TIMEOUT)
    assert done.returncode == code, f"{done.args} gave {done.returncode}: {done.stderr}"
    return parse_facts(done.stdout)
