"""Builds the Python package, with its own copy of libpsssp made by CMake.

The top of the checkout links to this file, so pip may be pointed at either folder.
"""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Extension, setup  # type: ignore
from setuptools.command.build_ext import build_ext  # type: ignore

ROOT = Path(__file__).resolve().parent.parent


class BuildLibrary(build_ext):  # type: ignore
    """Makes the shared library in place of an extension module."""

    def get_ext_filename(self, fullname: str) -> str:
        return fullname.replace(".", os.sep) + ".so"

    def build_extension(self, extension: Extension) -> None:
        if shutil.which("cmake") is None:
            raise SystemExit("psssp is built with CMake; on Debian, run ci/deps build")
        folder = Path(self.build_temp)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DPSSSP_PROGRAMS=OFF"], check=True)
        subprocess.run(["cmake", "--build", folder, "-t", "psssp_shared", "-j", jobs], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "lib" / "libpsssp.so", target)


def version() -> str:
    header = (ROOT / "spec" / "include" / "psssp.h").read_text(encoding="utf-8")
    return str(re.findall(r'#define PSSSP_VERSION "(.*)"', header)[0])


# The default folder, build/, is CMake's at the top of the checkout.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        name="psssp",
        version=version(),
        description="Certified shortest paths and transshipment on undirected graphs",
        license="MIT",
        python_requires=">=3.9",
        install_requires=["numpy>=1.21"],
        extras_require={"sparse": ["scipy"]},
        packages=["psssp"],
        package_dir={"": os.path.relpath(ROOT / "python")},
        package_data={"psssp": ["py.typed"]},
        ext_modules=[Extension("psssp.libpsssp", sources=[])],
        cmdclass={"build_ext": BuildLibrary},
        options={"build": {"build_base": scratch}},
    )
