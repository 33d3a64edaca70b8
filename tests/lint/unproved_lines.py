"""Counts the unproved lines that `psssp-check --proved` can run, and fails above the limit.

usage: unproved_lines.py BUILD [ROOT]

The road starts with main, up to the handover, and with every constructor that is linked. It takes
in each object file of BUILD that defines a symbol which the road needs. A source counts whole, with
its headers, unless a part in proofs/ proves all of it. Every line counts that is not blank.
"""
import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

LIMIT = 400
MAIN = "cli/check/main.c"
HANDOVER = "proved_main("


class Unit(NamedTuple):
    defines: set[str]
    needs: set[str]


def closure(start: Iterable[Path], step: Callable[[Path], Iterable[Path]]) -> set[Path]:
    found = set(start)
    waiting = list(found)
    while waiting:
        new = set(step(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def with_includes(root: Path, sources: Iterable[Path]) -> set[Path]:
    def included(source: Path) -> Iterable[Path]:
        for name in re.findall(r'^\s*#\s*include\s*["<]([^">]+)', source.read_text(), re.M):
            places = (source.parent / name, root / name, root / "spec/include" / name)
            yield from (place.resolve() for place in places if place.is_file())

    return closure(sources, included)


def proved_files(root: Path) -> set[Path]:
    sources: list[Path] = []
    for part in root.glob("proofs/*.part"):
        words = re.sub("#.*", "", part.read_text()).split()
        if not any(re.match("-wp-(skip-)?fct", word) for word in words):
            sources += (file for word in words if word.endswith(".c") for file in root.glob(word))
    return with_includes(root, sources)


def symbols(binaries: Iterable[Path], which: str) -> dict[Path, set[str]]:
    found: dict[Path, set[str]] = {binary: set() for binary in binaries}
    listed = subprocess.check_output(["nm", "-PA", *which.split(), *found], text=True)
    for line in listed.splitlines():
        binary, _, entry = line.rpartition(": ")
        found[Path(binary)].add(entry.split()[0])
    return found


def linked_sources(build: Path) -> dict[Path, Unit]:
    """Each source but a main whose symbols are all in psssp-check."""
    sources = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = entry["command"].split()
        output = Path(entry["directory"], words[words.index("-o") + 1])
        if output.exists():
            sources[output] = Path(entry["file"]).resolve()
    [program] = symbols([build / "bin/psssp-check"], "--defined-only").values()
    defines, needs = symbols(sources, "--defined-only -g"), symbols(sources, "--undefined-only")
    return {source: Unit(defines[output], needs[output]) for output, source in sources.items()
            if defines[output] and defines[output] <= program - {"main"}}


def functions(source: Path) -> dict[str, str]:
    """The text of each function of a file that clang-format has laid out."""
    found = re.finditer(r"^(\w[^;{}]*\)) \{(?:[^\n]*\}$|.*?^\})", source.read_text(), re.M | re.S)
    return {re.findall(r"(\w+)\((?!\()", function[1])[0]: function[0] for function in found}


def with_callees(text: str, others: dict[str, str]) -> str:
    """The text, and each of the other functions that it comes to name."""
    while named := [name for name in others if re.search(rf"\b{name}\b", text)]:
        text += "".join("\n" + others.pop(name) for name in named)
    return text


def entries(root: Path, sources: Iterable[Path]) -> dict[str, str]:
    """The code that runs without being called."""
    others = functions(root / MAIN)
    main = others.pop("main")
    found = {f"{MAIN}: main": with_callees(main[:main.index("\n", main.index(HANDOVER))], others)}
    for source in [root / MAIN, *sources]:
        own = functions(source)
        for name, text in own.items():
            if re.search(r"\((con|de)structor", text):
                others = {other: own[other] for other in own if other != name}
                found[f"{source.relative_to(root)}: {name}"] = with_callees(text, others)
    return found


def count(build: Path, root: Path) -> dict[str, int]:
    units = linked_sources(build)

    def definers(names: set[str]) -> set[Path]:
        return {source for source, unit in units.items() if unit.defines & names}

    texts = entries(root, units)
    called = definers(set(re.findall(r"\w+", "\n".join(texts.values()))))
    road = closure(called, lambda source: definers(units[source].needs))
    for file in sorted(with_includes(root, road) - proved_files(root)):
        texts[str(file.relative_to(root))] = file.read_text()
    return {name: sum(1 for line in text.split("\n") if line.strip())
            for name, text in texts.items()}


if __name__ == "__main__":
    tree = Path(sys.argv[2]) if sys.argv[2:] else Path(__file__).parents[2]
    counts = count(Path(sys.argv[1]), tree.resolve())
    for place, lines in counts.items():
        print(f"{lines:5} {place}")
    print(f"{sum(counts.values()):5} unproved lines, of at most {LIMIT}")
    sys.exit(sum(counts.values()) > LIMIT)
