"""Builds the Python package, with its own copy of libpsssp made by CMake.

The top of the checkout links to this file, so pip may be pointed at either folder. A source
distribution has the checkout's layout, with a copy of this file at its top.
"""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Extension, find_packages, setup  # type: ignore
from setuptools.command.build_ext import build_ext  # type: ignore
from setuptools.command.sdist import sdist  # type: ignore

HERE = Path(__file__).resolve().parent
ROOT = HERE if (HERE / "CMakeLists.txt").exists() else HERE.parent
FOLDERS = ("api", "cmake", "fast", "formats", "oracle", "spec", "python/psssp")
FILES = ("CMakeLists.txt", "LICENSE", "README.md", "setup.py", "pyproject.toml")


class BuildLibrary(build_ext):  # type: ignore
    """Makes the shared library in place of an extension module."""

    def get_ext_filename(self, fullname: str) -> str:
        return fullname.replace(".", os.sep) + ".so"

    def build_extension(self, extension: Extension) -> None:
        if shutil.which("cmake") is None:
            raise SystemExit("psssp is built with CMake, a C compiler, zlib, liblzma and libpng")
        folder = Path(self.build_temp)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DPSSSP_PROGRAMS=OFF",
                        "-DPSSSP_INSTALL=OFF"], check=True)
        subprocess.run(["cmake", "--build", folder, "-t", "psssp_shared", "-j", jobs], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "lib" / "libpsssp.so", target)


class PackSources(sdist):  # type: ignore
    """Packs the library's sources too, wherever the command is run from."""

    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, [])
        for folder in FOLDERS:
            shutil.copytree(ROOT / folder, Path(base_dir, folder), dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("__pycache__", ".*"))
        for file in FILES:
            shutil.copy(ROOT / file, base_dir)


def version() -> str:
    header = (ROOT / "spec" / "include" / "psssp.h").read_text(encoding="utf-8")
    return str(re.findall(r'#define PSSSP_VERSION "(.*)"', header)[0])


# The default folder, build/, is CMake's at the top of the checkout.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        name="psssp",
        version=version(),
        description="Certified shortest paths and transshipment",
        license="MIT",
        python_requires=">=3.9",
        install_requires=["numpy>=1.21"],
        extras_require={"sparse": ["scipy"], "networkx": ["networkx"], "pandas": ["pandas"]},
        packages=find_packages(ROOT / "python"),
        package_dir={"": os.path.relpath(ROOT / "python")},
        package_data={"psssp": ["py.typed"]},
        ext_modules=[Extension("psssp.libpsssp", sources=[])],
        cmdclass={"build_ext": BuildLibrary, "sdist": PackSources},
        options={"build": {"build_base": scratch}},
    )
