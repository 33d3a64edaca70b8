"""Whether a recursive definition visibly reaches its base case.

WP takes a definition as an axiom, so F(k) = F(k) + 1 would prove anything. The rule here is that
one integer parameter moves towards a bound at every recursive call, that the conditions around the
call say it is short of that bound, and that the bound stays as it is.
"""
from collections.abc import Iterator
from dataclasses import dataclass

from normal_form import BINDERS, Definition, Group, Terms, applications, inside, split, words

OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "≡": "≢", "≢": "≡"}
MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤", "≡": "≡", "≢": "≢"}
# What binds less tightly than a comparison.
CONNECTIVES = {*BINDERS, "?", ":", "⇔", "⇒", "∨", "⊻", "∧", "&", "|", "^", "-->", "<-->", "∈"}

Fact = tuple[Terms, str, Terms]


@dataclass(frozen=True)
class Call:
    arguments: list[Terms]
    facts: frozenset[Fact]  # the comparisons that hold wherever the call's value matters


def bare(terms: Terms) -> Terms:
    inner = inside(terms[0], "(") if len(terms) == 1 else None
    return terms if inner is None else bare(inner)


def operands(terms: Terms, connective: str) -> list[Terms]:
    """The operands, if that is the only connective outside brackets, or else none."""
    return split(terms, connective) if CONNECTIVES & {*terms} == {connective} else []


def facts_of(condition: Terms, holds: bool) -> set[Fact]:
    """The comparisons that follow if the condition holds, or if it does not."""
    terms = bare(condition)
    if CONNECTIVES & {*terms}:
        return {fact for operand in operands(terms, "∧" if holds else "∨")
                for fact in facts_of(operand, holds)}
    cuts = [-1, *(i for i, term in enumerate(terms) if term in OPPOSITE), len(terms)]
    if not holds and len(cuts) != 3:
        return set()
    facts = set()
    for before, i, after in zip(cuts, cuts[1:], cuts[2:]):
        left, right = bare(terms[before + 1:i]), bare(terms[i + 1:after])
        relation = str(terms[i]) if holds else OPPOSITE[str(terms[i])]
        facts |= {(left, relation, right), (right, MIRRORED[relation], left)}
    return facts


def branches(terms: Terms) -> list[tuple[Terms, set[Fact]]]:
    """The parts of a binder or of a connective, each with what holds where it matters."""
    if terms and terms[0] in BINDERS:
        head = split(terms[1:], ";")[0]
        return [(head, set()), (terms[len(head) + 2:], set())]
    if [term for term in terms if term in ("?", ":", *BINDERS)] == ["?", ":"]:
        ask, other = terms.index("?"), terms.index(":")
        return [(terms[:ask], set()), (terms[ask + 1:other], facts_of(terms[:ask], True)),
                (terms[other + 1:], facts_of(terms[:ask], False))]
    for connective, holds in ("∧", True), ("⇒", True), ("∨", False):
        if parts := operands(terms, connective):
            return [(part, {fact for earlier in parts[:i] for fact in facts_of(earlier, holds)})
                    for i, part in enumerate(parts)]
    return []


def calls_in(terms: Terms, definition: Definition, facts: frozenset[Fact]) -> Iterator[Call]:
    if parts := branches(terms):
        for part, more in parts:
            yield from calls_in(part, definition, facts | more)
        return
    for name, arguments in applications(terms):
        if name == definition.name and len(arguments or ()) in (0, len(definition.parameters)):
            yield Call([bare(argument) for argument in arguments or ()], facts)
    for term in terms:
        if isinstance(term, Group):
            for part in split(term.terms, ","):
                yield from calls_in(part, definition, facts)


def bound_names(terms: Terms) -> list[str]:
    tokens = list(words(terms))
    names = [tokens[i + 1] for i, token in enumerate(tokens) if token == "\\let"]
    for i, token in enumerate(tokens):
        if token in BINDERS - {"\\let"}:
            head = tokens[i:tokens.index(";", i) + 1]
            names += [name for name, after in zip(head, head[1:]) if after in (",", ";")]
    return names


def bounds(call: Call, k: Terms, passed: Terms, towards: str) -> set[Terms]:
    """The bounds that `passed` is nearer to than k is, by going down (">") or up ("<")."""
    step, loosely = ("-", "≥") if towards == ">" else ("+", "≤")

    def beyond(left: Terms, relation: str) -> set[Terms]:
        return {fact[2] for fact in call.facts if fact[:2] == (left, relation)}

    if passed == (*k, step, "1"):
        return beyond(k, towards) | beyond(k, loosely) & beyond(k, "≢")
    if passed in beyond(k, towards):
        return beyond(passed, towards) | beyond(passed, loosely)
    return set()


def approaches_bound(calls: list[Call], i: int, k: Terms, changing: set[str]) -> bool:
    def fixed(call: Call, towards: str) -> set[Terms]:
        return {bound for bound in bounds(call, k, call.arguments[i], towards)
                if not changing & {*words(bound)}}

    # From both sides the bound must be one whole number, or k could step over it for ever.
    shared = set.intersection(*(fixed(call, ">") | fixed(call, "<") for call in calls))
    return (any(all(fixed(call, towards) for call in calls) for towards in "><")
            or any("".join(words(bound)).isdigit() for bound in shared))


def is_well_founded(definition: Definition) -> bool:
    calls = list(calls_in(definition.body, definition, frozenset()))
    if not calls:
        return True
    names = [str(parameter[-1]) for parameter in definition.parameters]
    local = bound_names(definition.body)
    # With a second label, or a name bound twice or by a set, equal words may differ in value.
    if (len(definition.labels) > 1 or len({*names, *local}) < len(names) + len(local)
            or "{" in words(definition.body) or not all(call.arguments for call in calls)):
        return False
    changing = {*local, *(name for i, name in enumerate(names)
                          if any(call.arguments[i] != (name,) for call in calls))}
    return any(approaches_bound(calls, i, parameter[1:], changing)
               for i, parameter in enumerate(definition.parameters) if parameter[0] == "ℤ")
