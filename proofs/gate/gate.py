#!/usr/bin/python3
"""Looks for what would let WP close every goal of a false claim, in PART or in all the parts.

usage: proofs/gate/gate.py CACHE [PART]

Run it from the top of the tree. CACHE is a folder for Frama-C's output. If nothing is wrong, it
prints the lemmas, for ci/prove to tick off.
"""
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from normal_form import (NOT_CALLS, Definition, Function, Group, Program, Terms, mentions, split,
                         words)
from parts import TRUSTED_LIST, Part, Trust, Unreadable, read_parts, read_trusted_list
from recursion import is_well_founded

ASSUMING = {"axiom", "admit", "inductive", "reads", "__asm__", "volatile"}
CLAUSE_NAME = {("requires", ":"), ("ensures", ":")}
# Macros in capitals that only annotations use, and the compiler never sees.
SHORTHANDS = re.compile(r"#ifdef __FRAMAC__\n(//.*\n|#define [A-Z_]+\((.*\\\n)*.*\n)*#endif")
# The options that change how goals are proved or add to them, and remove none.
HARMLESS = re.compile(r"""-wp-steps\ \d+ | -wp-prover=\S+ | -wp-skip-fct\ \S+ | -wp-split |
    -wp-definitions-terminate | -wp-no-(pruning|simplify-[a-z-]+) |
    -remove-unused-specified-functions | -(inline-calls|remove-inlined)\ @inline""", re.VERBOSE)


def circle(uses: dict[str, set[str]]) -> str | None:
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        return ", ".join(error.args[1])
    return None


def assumptions(program: Program) -> Iterator[str]:
    for word in sorted(ASSUMING & {*program.words}):
        yield f"something is assumed, with `{word}`"
    for i, word in enumerate(program.words):
        if word.strip('"') == "stated" and program.words[i - 2:i] != ["check", "ensures"]:
            yield "a clause that is only stated could be assumed"


def ill_founded(program: Program) -> Iterator[str]:
    uses: dict[str, set[str]] = {}
    for definition in program.definitions:
        if not is_well_founded(definition):
            yield f"{definition.name} does not visibly decrease to its base case"
        key = f"{definition.name}/{len(definition.parameters)}"
        used = {f"{name}/{count}" for name, count in mentions(definition.body)}
        uses.setdefault(key, set()).update(used - {key})
    if names := circle(uses):
        yield f"these are defined by each other: {names}"


def ghost_loops(terms: Terms) -> bool:
    return any(bool({"while", "goto"} & {*words(term.terms)}) if term.opening == "/*@"
               else ghost_loops(term.terms) for term in terms if isinstance(term, Group))


def endless_ghosts(program: Program) -> Iterator[str]:
    """Ghost code that never ends makes all after it true, though the real program gets there."""
    for function in program.functions.values():
        if ((function.ghost or ghost_loops(function.body or ()))
                and ("terminates", "\\true") not in split(function.contract, ";")):
            yield f"{function.name} has ghost code, and must say `terminates \\true`"


def callees(function: Function, program: Program) -> set[str]:
    return {name for name, count in mentions(function.body or ()) if name in program.functions
            or (count > 0 and name.isidentifier() and name not in NOT_CALLS)}


def meaning(name: str, program: Program) -> tuple[list[str | int], set[Definition]]:
    """A function's contract, its parameters numbered, with every definition that it rests on."""
    function = program.functions.get(name, Function(name))
    found: set[Definition] = set()
    pending = [function.contract]
    while pending:
        used = set(mentions(pending.pop()))
        new = {definition for definition in program.definitions
               if (definition.name, len(definition.parameters)) in used} - found
        found |= new
        pending += [definition.body for definition in new]
    tokens = ["", *words(function.contract), ""]
    return [function.parameters.index(token) if token in function.parameters
            and before not in (".", "->") and (before, after) not in CLAUSE_NAME else token
            for before, token, after in zip(tokens, tokens[1:], tokens[2:])], found


def stand_ins(part: Part) -> set[str]:
    """The functions with a body under proofs/, which the real program does not run."""
    texts = [Path(source).read_text() for source in part.sources if source.startswith("proofs/")]
    return {name for text in texts for name in re.findall(r"(\w+)\([^;{}()]*\)\s*{", text)
            if name in part.program.functions and not part.program.functions[name].ghost}


def unproved(part: Part, parts: list[Part], trusted: list[Trust]) -> Iterator[str]:
    """Each function that the part calls or skips is proved somewhere, with that very contract."""
    functions = part.program.functions.values()
    needed = {name for function in functions if part.proves(function.name)
              for name in callees(function, part.program)}
    needed |= {function.name for function in functions
               if function.body is not None and not part.proves(function.name)}
    real = [(other, stand_ins(other)) for other in parts]
    for name in sorted(needed):
        owners = [other for other, fakes in real if other.proves(name) and name not in fakes]
        owners += [trust.contracts for trust in trusted if name in trust.functions]
        if not owners:
            yield f"{name} has no body that a part proves, and is not in {TRUSTED_LIST}"
        elif meaning(name, part.program) not in (meaning(name, other.program) for other in owners):
            yield f"{name} has another contract here than in {owners[0].name}"


def part_faults(part: Part, parts: list[Part], trusted: list[Trust]) -> Iterator[str]:
    for option in part.options:
        if not HARMLESS.fullmatch(option) and all(option not in trust.contracts.options
                                                  for trust in trusted):
            yield f"`{option}` might weaken the proof, and is not in {TRUSTED_LIST}"
    yield from assumptions(part.program)
    yield from ill_founded(part.program)
    yield from endless_ghosts(part.program)
    yield from unproved(part, parts, trusted)


def call_circles(parts: list[Part]) -> Iterator[str]:
    """Two parts would each take the other's half of a circle as proved."""
    calls: dict[str, set[str]] = {}
    for part in parts:
        for name, function in part.program.functions.items():
            calls.setdefault(name, set()).update(callees(function, part.program))
    if names := circle(calls):
        yield f"these call each other: {names}"


def left_out(folders: list[str], parts: list[Part], trusted: list[Trust]) -> Iterator[str]:
    listed = {source for part in parts for source in part.sources}
    listed |= {source for trust in trusted for source in trust.unproved}
    for source in sorted(str(path) for folder in folders for path in Path(folder).rglob("*.c")):
        if source not in listed:
            yield f"{source} is in no part, and not in {TRUSTED_LIST}"


def conditional(folders: list[str]) -> Iterator[str]:
    """The prover and the compiler define different macros, and must read the same code."""
    for path in sorted(path for folder in folders for path in Path(folder).rglob("*.[ch]")):
        text = re.sub(r"#ifndef (\w+)\n#define \1\n", "", path.read_text(), count=1)
        if re.search(r"^\s*#\s*(if|else)", SHORTHANDS.sub("", text), re.MULTILINE):
            yield f"{path} has code under a condition of the preprocessor"


def faults(chosen: list[Part], parts: list[Part], folders: list[str],
           trusted: list[Trust]) -> Iterator[str]:
    for part in chosen:
        own = [trust for trust in trusted if trust.covers(part)]
        yield from (f"{part.name}: {fault}" for fault in part_faults(part, parts, own))
    yield from call_circles(parts)
    yield from left_out(folders, parts, trusted)
    yield from conditional(folders)


def main(cache: Path, names: list[str]) -> int:
    try:
        parts = read_parts(cache)
        chosen = [part for part in parts if part.name in names] or parts
        found = list(faults(chosen, parts, *read_trusted_list(cache)))
    except Unreadable as error:
        sys.exit(f"{error}gate: Frama-C could not read the sources")
    for fault in found:
        print(f"gate: {fault}", file=sys.stderr)
    if not found:
        print(*(lemma for part in chosen for lemma in part.program.lemmas))
    return 1 if found else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
