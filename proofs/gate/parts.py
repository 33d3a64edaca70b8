"""The parts of the proof and the trusted list, each with the program that Frama-C makes of it."""
import fnmatch
import hashlib
import os
import re
import subprocess
import tempfile
import tomllib
from dataclasses import dataclass
from pathlib import Path

from normal_form import Program, read_program

INCLUDES = ["-I.", "-Ispec/include"]
LANGUAGE = ["-machdep", "x86_64", "-cpp-extra-args=" + " ".join(INCLUDES), "-aggressive-merging"]
TRUSTED_LIST = Path("proofs/trusted.toml")


class Unreadable(Exception):
    """Frama-C refused the sources."""


@dataclass
class Part:
    name: str
    sources: list[str]
    options: list[str]  # each with its value, if it has one
    program: Program

    def proves(self, name: str) -> bool:
        skipped = [function for option in self.options if option.startswith("-wp-skip-fct ")
                   for function in option.split()[1].split(",")]
        function = self.program.functions.get(name)
        return function is not None and function.body is not None and name not in skipped


@dataclass
class Trust:
    """One table of the trusted list."""
    parts: str
    functions: set[str]
    unproved: list[str]
    contracts: Part

    def covers(self, part: Part) -> bool:
        return fnmatch.fnmatch(part.name, self.parts)


def run(command: list[str]) -> bytes:
    # Frama-C believes PWD.
    done = subprocess.run(command, capture_output=True, env={**os.environ, "PWD": os.getcwd()})
    if done.returncode != 0:
        raise Unreadable((done.stdout + done.stderr).decode())
    return done.stdout


def normal_form(sources: list[str], options: list[str], cache: Path) -> str:
    """Preprocessing is far quicker than Frama-C, so its output names the file in the cache."""
    reading = [word for option in options if not option.startswith("-wp")
               for word in option.split()]
    extra = [word.partition("=")[2] for word in reading if word.startswith("-cpp-extra-args=")]
    command = ["frama-c", *LANGUAGE, *sources, *reading, "-print-libc", "-print", "-ocode"]
    text = run(["gcc", "-E", "-C", "-dD", "-D__FRAMAC__", *INCLUDES, *extra, *sources])
    known = cache / (hashlib.sha256(repr(command).encode() + text).hexdigest() + ".normal")
    if not known.exists():
        with tempfile.TemporaryDirectory(dir=cache) as folder:
            run([*command, f"{folder}/normal.c"])
            Path(folder, "normal.c").replace(known)
    return known.read_text(encoding="utf-8")


def read_part(name: str, arguments: str, cache: Path) -> Part:
    sources, options = [], []
    for argument in re.findall(r"-\S+(?: +(?!-)\S+)?|\S+", re.sub("#.*", "", arguments)):
        if argument.startswith("-"):
            options.append(argument)
        else:
            sources += sorted(map(str, Path().glob(argument))) or [argument]
    return Part(name, sources, options, read_program(normal_form(sources, options, cache)))


def read_parts(cache: Path) -> list[Part]:
    return [read_part(path.stem, path.read_text(), cache)
            for path in sorted(Path("proofs").glob("*.part"))]


def read_trusted_list(cache: Path) -> tuple[list[str], list[Trust]]:
    """The folders that must be proved, and the exceptions."""
    tables = tomllib.loads(TRUSTED_LIST.read_text())
    return tables["folders"], [
        Trust(table["parts"], {name for names in table["contracts"].values() for name in names},
              table.get("unproved", []),
              read_part(str(TRUSTED_LIST), "\n".join([*table["contracts"],
                                                      *table.get("options", [])]), cache))
        for table in tables.get("trusted", [])]
