"""pip installs the package with no network, and it then runs with nothing from the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PIP = [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation",
       "--no-deps", "--no-cache-dir", "--disable-pip-version-check"]


def repository(tmp_path):
    """The working tree as a fresh repository, so that uncommitted changes are tested too."""
    copy = tmp_path / "psssp"
    shutil.copytree(ROOT, copy, symlinks=True, ignore=shutil.ignore_patterns(
        "build", "build-*", ".*", "*.egg-info", "tests"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in ["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Copy"]:
        subprocess.run(["git", "-C", copy, *command], check=True)
    return copy


def test_pip_installs_from_a_git_url(tmp_path):
    copy, target = repository(tmp_path), tmp_path / "site"
    # Without optimisation the library builds in a fraction of the time.
    subprocess.run([*PIP, "--target", target, f"git+{copy.as_uri()}"], check=True,
                   env={**os.environ, "CMAKE_BUILD_TYPE": "None"})
    shutil.rmtree(copy)
    program = "import psssp; print(psssp.emd([[1, 0], [0, 0]], [[0, 0], [0, 1]]).upper)"
    output = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True,
                                     env={"PYTHONPATH": str(target)})
    assert output == "2.0\n"
    assert (target / "psssp/py.typed").exists() and (target / "psssp/libpsssp.so").exists()


def test_pip_accepts_the_python_folder_too(tmp_path):
    subprocess.run([*PIP, "--dry-run", "--report", tmp_path / "report.json",
                    repository(tmp_path) / "python"], check=True)
    assert '"name": "psssp"' in (tmp_path / "report.json").read_text()
