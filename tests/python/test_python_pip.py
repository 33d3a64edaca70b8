"""pip installs the package with no network, and it then runs with nothing from the checkout."""

import os
import shutil
import subprocess
import sys
import tarfile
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


def source_distribution(folder, destination):
    subprocess.run([sys.executable, "-m", "build", "--sdist", "--no-isolation", "--outdir",
                    destination, folder], check=True)
    [archive] = destination.glob("psssp-*.tar.gz")
    with tarfile.open(archive) as contents:
        return archive, sorted(contents.getnames())


def test_a_source_distribution_installs_by_itself(tmp_path):
    copy, target = repository(tmp_path), tmp_path / "site"
    archive, names = source_distribution(copy, tmp_path / "top")
    assert source_distribution(copy / "python", tmp_path / "inner")[1] == names
    shutil.rmtree(copy)
    # Without optimisation the library builds in a fraction of the time.
    subprocess.run([*PIP, "--target", target, archive], check=True,
                   env={**os.environ, "CMAKE_BUILD_TYPE": "None"})
    program = ("import sys, psssp; print(psssp.emd([[1, 0], [0, 0]], [[0, 0], [0, 1]]).upper,"
               "psssp.sssp([('a', 'b', 5)], 'a').distances,"
               "{'networkx', 'pandas', 'scipy'} & set(sys.modules))")
    output = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True,
                                     env={"PYTHONPATH": str(target)})
    assert output == "2.0 {'a': 0.0, 'b': 5.0} set()\n"
    assert (target / "psssp/py.typed").exists() and (target / "psssp/libpsssp.so").exists()


def test_pip_accepts_a_git_url_and_the_python_folder(tmp_path):
    copy = repository(tmp_path)
    for source in f"git+{copy.as_uri()}", copy / "python":
        report = subprocess.check_output([*PIP, "--dry-run", "--report", "-", source], text=True)
        assert '"name": "psssp"' in report
