"""Fails on any circle of includes through a folder, and on a use of a layer above or beside.

usage: layers.py [ROOT]

Inside each folder, every subfolder is one node, and the folder's own files together are one more.
So a folder's own files stand above or below each subfolder, never both.
"""
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# From the bottom up. The folders of one layer do not use each other.
LAYERS = (("spec",), ("formats",), ("oracle",), ("fast", "reference"), ("mpi",), ("api",),
          ("cli",), ("proofs", "bench", "tests"))
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer}
SUFFIXES = (".c", ".h", ".acsl", ".cpp", ".hpp")
OWN_FILES = "*"
# The paper's algorithm, and what it shares with the rest, must not reach an exact search.
PARALLEL = ("fast/paper/", "fast/graph/", "fast/parallel/")
SEQUENTIAL = ("fast/paths/", "fast/flow/exact/", "fast/flow/repairs/")

Include = tuple[Path, Path]


def includes(root: Path) -> Iterator[Include]:
    """Each pair of a source and a file of the tree that it includes, however it is named."""
    for folder in HEIGHT:
        for source in sorted((root / folder).rglob("*")):
            if source.suffix not in SUFFIXES:
                continue
            for name in re.findall(r'^\s*#\s*include\s*["<]([^">]+)', source.read_text(), re.M):
                places = (source.parent / name, root / name, root / "spec/include" / name)
                found = next((place.resolve() for place in places if place.is_file()), None)
                if found is not None and found.is_relative_to(root):
                    yield source.relative_to(root), found.relative_to(root)


def upward_uses(pairs: list[Include]) -> Iterator[str]:
    for source, header in pairs:
        user, used = source.parts[0], header.parts[0]
        if user != used and HEIGHT.get(used, len(LAYERS)) >= HEIGHT[user]:
            yield f"{source} includes {header}, but {user}/ may not use {used}/"


def circles(pairs: list[Include]) -> Iterator[str]:
    uses: dict[Path, dict[Path, Include]] = defaultdict(dict)
    for source, header in pairs:
        user, used = (*source.parent.parts, OWN_FILES), (*header.parent.parts, OWN_FILES)
        if user != used:
            depth = 1 + next(i for i, (a, b) in enumerate(zip(user, used)) if a != b)
            uses[Path(*user[:depth])].setdefault(Path(*used[:depth]), (source, header))
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        steps = (uses[user][used] for user, used in zip(circle, circle[1:]))
        yield (f"a circle: {' -> '.join(map(str, circle))}"
               + "".join(f"\n  {source} includes {header}" for source, header in steps))


def exact_searches(pairs: list[Include]) -> Iterator[str]:
    """Follows headers through headers."""
    headers: dict[Path, list[Path]] = defaultdict(list)
    for source, header in pairs:
        headers[source].append(header)
    waiting = [source for source in headers if str(source).startswith(PARALLEL)]
    seen = set(waiting)
    for source in waiting:
        for header in headers[source]:
            if str(header).startswith(SEQUENTIAL):
                yield f"{source} includes {header}, which the paper's algorithm may not reach"
            elif header not in seen:
                seen.add(header)
                waiting.append(header)


def faults(root: Path) -> list[str]:
    pairs = list(includes(root.resolve()))
    return [*upward_uses(pairs), *circles(pairs), *exact_searches(pairs)]


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1] if sys.argv[1:] else "."))) or None)
