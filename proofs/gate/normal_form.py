"""Reads what `frama-c -print` writes: the functions and the logic that the prover really sees.

Macros are expanded there and contracts merged, so no spelling of the sources can hide anything.
"""
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Union

Terms = tuple[Union[str, "Group"], ...]

TOKEN = re.compile(r"""/\*(?!@).*?\*/ | //[^\n]* | ^\#[^\n]* | (
    /\*@ | \*/ | /@ | @/ | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | \\?\w+ | <--> | --> | -> | << |
    >> | \.\. | \S )""", re.VERBOSE | re.DOTALL | re.MULTILINE)
CLOSING = {"(": ")", "[": "]", "{": "}", "/*@": "*/", "/@": "@/"}
BINDERS = {"∀", "∃", "\\let", "\\lambda"}
NOT_CALLS = {"if", "while", "switch", "return", "else", "sizeof", "ghost", "__attribute__"}


@dataclass(frozen=True)
class Group:
    """What stands between two brackets. An annotation counts as a pair of them."""
    opening: str
    terms: Terms


@dataclass(frozen=True)
class Definition:
    """A logic function or a predicate. One that is only declared has no body."""
    name: str
    labels: Terms
    parameters: tuple[Terms, ...]
    body: Terms


@dataclass
class Function:
    name: str
    ghost: bool = False
    inline: bool = False
    parameters: tuple[str, ...] = ()
    contract: Terms = ()
    body: Terms | None = None


@dataclass
class Program:
    words: list[str]
    functions: dict[str, Function] = field(default_factory=dict)
    definitions: list[Definition] = field(default_factory=list)
    lemmas: list[str] = field(default_factory=list)


def nest(tokens: Iterator[str], closing: str | None = None) -> Terms:
    terms: list[str | Group] = []
    for token in tokens:
        if token == closing:
            return tuple(terms)
        terms.append(Group(token, nest(tokens, CLOSING[token])) if token in CLOSING else token)
    if closing is not None:
        raise ValueError(f"the normal form lacks a {closing}")
    return tuple(terms)


def inside(term: str | Group, *openings: str) -> Terms | None:
    return term.terms if isinstance(term, Group) and term.opening in openings else None


def words(terms: Terms) -> Iterator[str]:
    """The tokens in order, brackets included."""
    for term in terms:
        if isinstance(term, Group):
            yield from (term.opening, *words(term.terms), CLOSING[term.opening])
        else:
            yield term


def split(terms: Terms, separator: str) -> list[Terms]:
    """The pieces between the separators that are in no bracket and belong to no binder."""
    pieces: list[Terms] = []
    start = binders = 0
    for i, term in enumerate(terms):
        if term == separator and binders == 0:
            pieces.append(terms[start:i])
            start = i + 1
        elif term in BINDERS:
            binders += 1
        elif term == ";":
            binders -= 1
    return [*pieces, terms[start:]]


def applications(terms: Terms) -> Iterator[tuple[str, list[Terms] | None]]:
    """Each word outside brackets, bar fields, with its arguments if it is applied to any."""
    for i, term in enumerate(terms):
        if isinstance(term, str) and terms[i - 1:i] not in ((".",), ("->",)):
            after = [t for t in terms[i + 1:i + 3] if inside(t, "{") is None]
            arguments = inside(after[0], "(") if after else None
            yield term, None if arguments is None else split(arguments, ",")


def mentions(terms: Terms) -> Iterator[tuple[str, int]]:
    """Each word at any depth, with the number of its arguments."""
    yield from ((name, len(arguments or ())) for name, arguments in applications(terms))
    for term in terms:
        if isinstance(term, Group):
            yield from mentions(term.terms)


def code(terms: Terms) -> Terms:
    """The statements of a body, ghost ones included, without their annotations."""
    kept: list[str | Group] = []
    for term in terms:
        if isinstance(term, str):
            kept.append(term)
        elif term.opening not in ("/*@", "/@") or term.terms[0] in ("ghost", "calls"):
            kept.append(Group(term.opening, code(term.terms)))
    return tuple(kept)


def read_definition(terms: Terms) -> Definition:
    end = terms.index("=") if "=" in terms else len(terms)
    head = terms[:end]
    name = max(i for i, term in enumerate(head) if isinstance(term, str) and term.isidentifier())
    brackets = {term.opening: term.terms for term in head[name:] if isinstance(term, Group)}
    parameters = split(brackets["("], ",") if "(" in brackets else []
    return Definition(str(head[name]), brackets.get("{", ()), tuple(parameters), terms[end + 1:])


def read_logic(terms: Terms, program: Program) -> None:
    for item in split(terms, ";"):
        while item[:1] == ("axiomatic",):
            read_logic(inside(item[2], "{") or (), program)
            item = item[3:]
        if item[:1] in (("logic",), ("predicate",)):
            program.definitions.append(read_definition(item))
        elif "lemma" in item[:2]:
            program.lemmas.append(str(item[item.index("lemma") + 1]))


def parameter_names(terms: Terms) -> Iterator[str]:
    """Those in the lists that follow a function's name, the ghost list too."""
    for term in terms:
        yield from parameter_names(inside(term, "/*@") or ())
        for parameter in split(inside(term, "(") or (), ","):
            yield from [word for word in parameter if isinstance(word, str)][-1:]


def read_function(terms: Terms, contract: Terms, ghost: bool, program: Program) -> None:
    """Records the declaration, if it is one of a function."""
    names = [name for name, arguments in applications(terms)
             if arguments is not None and name not in NOT_CALLS and arguments[0][:1] != ("*",)]
    if not names or "=" in terms or terms[0] == "typedef":
        return
    function = program.functions.setdefault(names[0], Function(names[0], ghost))
    function.inline |= "__inline" in terms and "static" in terms
    if contract:
        function.contract = contract
        function.parameters = tuple(parameter_names(terms[terms.index(names[0]):]))
    if inside(terms[-1], "{") is not None:
        function.body = code(inside(terms[-1], "{") or ())


def read_globals(terms: Terms, ghost: bool, program: Program) -> None:
    contract: Terms = ()
    start = 0
    for i, term in enumerate(terms):
        annotation = inside(term, "/*@", "/@") if i == start else None
        if annotation is None:
            ends_body = inside(term, "{") is not None and isinstance(terms[i - 1], Group)
            if term != ";" and not ends_body:
                continue
            read_function(terms[start:i + 1], contract, ghost, program)
            contract = ()
        elif annotation[0] == "ghost":
            read_globals(annotation[1:], True, program)
        elif {"logic", "predicate", "lemma", "axiomatic", "type"} & {*annotation[:2]}:
            read_logic(annotation, program)
        else:
            contract = annotation
        start = i + 1


def read_program(text: str) -> Program:
    program = Program([token for token in TOKEN.findall(text) if token])
    read_globals(nest(iter(program.words)), False, program)
    return program
