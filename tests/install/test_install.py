"""The installed copy, the .deb, and outside clients that find or fetch the library."""

import os
import re
import shutil
import subprocess
from decimal import Decimal
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PSSSP_BUILD", ROOT / "build")).resolve()
CLIENT = ROOT / "tests/install/client"
CLIENT_OUTPUT = "cost 2.1\n"
PROGRAMS = ["psssp", "psssp-ref", "psssp-check", "psssp-diff"]


def output(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Installed in one place and then moved, as an unpacked archive would be."""
    folder = tmp_path_factory.mktemp("installed")
    output("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def find(prefix, name):
    return next(prefix.rglob(name))


def test_the_programs_solve_and_check_the_installed_example(prefix, tmp_path):
    examples = prefix / "share/doc/psssp/examples"
    instance = (examples / "island.csv", "--demands", examples / "island-demands.csv")
    for solver in "psssp", "psssp-ref":
        output(prefix / "bin" / solver, "flow", *instance, "--cert", "c", cwd=tmp_path)
        assert "accepted" in output(prefix / "bin/psssp-check", *instance, "c", cwd=tmp_path)


@pytest.mark.parametrize("library, table", [("libpsssp.so", "-D"), ("libpsssp.a", "-g")])
def test_a_library_exports_the_header_and_no_more(prefix, library, table):
    header = (prefix / "include/psssp.h").read_text()
    declared = set(re.findall(r"^PSSSP_API [^(]*?(\w+)\(", header, re.M))
    symbols = output("nm", table, "--defined-only", find(prefix, library))
    assert set(re.findall(r"^\w+ \w (\S+)", symbols, re.M)) == declared


@pytest.mark.parametrize("name", ["libpsssp.so", "bin/psssp", "bin/psssp-check"])
def test_glpk_stays_out(prefix, name):
    assert "glpk" not in output("ldd", find(prefix, name))


def build_clients(folder, *settings):
    output("cmake", "-G", "Ninja", "-S", CLIENT, "-B", folder, *settings)
    output("cmake", "--build", folder, "--parallel", os.environ.get("JOBS", 2))
    for program in "with_shared", "with_static", "from_cxx":
        assert output(folder / program) == CLIENT_OUTPUT
    assert "libpsssp" not in output("ldd", folder / "with_static")
    tiny, _, subnormal, *_ = output(folder / "host").split()
    assert (Decimal(tiny), Decimal(subnormal)) == (Decimal("1e-20"), Decimal("1e-310"))


def test_a_client_finds_the_cmake_package(prefix, tmp_path):
    build_clients(tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")


def test_the_cmake_package_names_no_folder_of_the_compiler(prefix):
    assert "/gcc/" not in find(prefix, "psssp-static.cmake").read_text()


def test_a_client_with_fast_math_fetches_the_source_and_needs_no_glpk(tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
    git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid",
           "-c", "commit.gpgsign=false")
    output(*git, "init", "-b", "main")
    output(*git, "add", ".")
    output(*git, "commit", "-m", "Snapshot")
    build_clients(tmp_path / "build", f"-DPSSSP_URL={source.as_uri()}", "-DCMAKE_BUILD_TYPE=Debug",
                  "-DCMAKE_C_FLAGS=-ffast-math")
    assert not re.search("GLPK|CJSON|CMOCKA", (tmp_path / "build/CMakeCache.txt").read_text())


@pytest.mark.parametrize("linking", [[], ["--static"]])
def test_a_client_builds_with_pkg_config(prefix, tmp_path, linking):
    package = find(prefix, "psssp.pc")
    flags = output("pkg-config", "--cflags", "--libs", *linking, package).split()
    output("cc", "-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror", CLIENT / "client.c",
           *flags, *linking, "-o", tmp_path / "client")
    libraries = {"LD_LIBRARY_PATH": str(package.parents[1])}
    assert output(tmp_path / "client", env=libraries) == CLIENT_OUTPUT


def test_the_manual_shows_this_client():
    assert (CLIENT / "client.c").read_text() in (ROOT / "docs/library.md").read_text()


@pytest.mark.parametrize("page, word", [
    ("psssp", "EXIT CODES"), ("psssp-ref", "COMMANDS"), ("psssp-flow", "--demands FILE"),
    ("psssp-gen", "FAMILIES"), ("psssp-check", "--emd"), ("psssp-diff", "--cases"),
])
def test_a_man_page_renders_without_a_warning(prefix, page, word):
    source = output("gzip", "-dc", find(prefix, page + ".1.gz"))
    done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou"], input=source,
                          capture_output=True, text=True, check=True)
    assert word in done.stdout and done.stderr == ""


@pytest.mark.parametrize("line, offered", [
    ("psssp sp", "spanner"),
    ("psssp flow g --de", "--demands"),
    ("psssp sssp g --de", ""),
    ("psssp-ref emd a b --method ", "auto paper"),
    ("psssp flow g --cert ", ""),
    ("psssp gen kro", "kronecker"),
    ("psssp gen grid --weights w", "wide"),
    ("psssp-check g c --so", "--source"),
    ("psssp-diff --cas", "--cases"),
])
def test_bash_completion(prefix, line, offered):
    words = line.split(" ")
    script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                _psssp "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}" """
    completion = prefix / "share/bash-completion/completions" / words[0]
    path = {"PATH": f"{prefix / 'bin'}:{os.environ['PATH']}"}
    assert output("bash", "-c", script, "bash", completion, *words, env=path) == offered + "\n"


def test_the_deb_holds_the_installed_files_and_names_its_dependencies(prefix, tmp_path):
    output("cpack", "--config", BUILD / "CPackConfig.cmake", cwd=tmp_path)
    package = next(tmp_path.glob("psssp_*.deb"))
    assert "libglpk40" in output("dpkg-deb", "--field", package, "Depends")
    output("dpkg-deb", "--extract", package, tmp_path / "root")
    usr = tmp_path / "root/usr"
    assert ({path.relative_to(usr) for path in usr.rglob("*")} ==
            {path.relative_to(prefix) for path in prefix.rglob("*")})
    for program in PROGRAMS:
        assert output(usr / "bin" / program, "--version").startswith(program + " ")


@pytest.mark.parametrize("folder_mode", ["rw", "ro"])
def test_an_output_may_be_a_bind_mounted_file(prefix, tmp_path, folder_mode):
    private = ("unshare", "--map-root-user", "--mount", "sh", "-ec")
    if subprocess.run([*private, "true"], capture_output=True).returncode != 0:
        pytest.skip("this user may not mount")
    (tmp_path / "inside").mkdir()
    (tmp_path / "inside/out.csv").touch()
    (tmp_path / "out.csv").write_text("an older and longer result\n" * 100)
    solve = (prefix / "bin/psssp", "sssp", ROOT / "examples/island.csv", "--source=Westhaven", "-q")
    output(*private, f"mount --bind -o {folder_mode} inside inside\n"
           'mount --bind out.csv inside/out.csv; "$@" -o inside/out.csv', "sh", *solve,
           cwd=tmp_path)
    assert (tmp_path / "out.csv").read_text() == output(*solve, "-o", "-")
    assert os.listdir(tmp_path / "inside") == ["out.csv"]
