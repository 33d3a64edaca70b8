"""The gate, on small trees that Frama-C really reads: one for each way of proving a falsehood."""
from pathlib import Path

import pytest

from gate import faults, ill_founded
from normal_form import read_program
from parts import read_part, read_parts, read_trusted_list
from recursion import is_well_founded

# Each is the body of F(int *a, integer k, integer n).
SOUND = [
    "k <= 0 ? 0 : F(a, k - 1, n) + a[k]",
    "k <= a[n] ? 0 : F(a, k - 1, n)",
    "k > 0 ? F(a, k - 1, n + k) : n",
    "k < n && a[k] != 0 ? F(a, k + 1, n) : k",
    "k <= 0 || n == 3 ? 0 : F(a, k - 1, n)",
    "k == 0 ? n : k > 0 ? F(a, k - 1, n) : F(a, k + 1, n)",
    "0 <= a[k] < k && 0 <= a[n] < k ? F(a, a[k], n) + F(a, a[n], n) : 0",
    "k <= 0 ? 0 : \\let x = F(a, k - 1, n); x + x",
]
UNSOUND = [
    "k <= 0 ? 0 : F(a, k, n) + 1",
    "F(a, k - 1, n) + 1",
    "k <= 0 ? F(a, k - 1, n) + 1 : 0",
    "k <= 0 ? 0 : F(a, k + 1, n) + 1",
    "k == 0 ? 0 : F(a, k - 1, n) + 1",
    "k <= n ? 0 : F(a, k - 1, n - 1) + 1",
    "k <= a[k] ? 0 : F(a, k - 1, n) + 1",
    "k <= *a ? 0 : F(a + 1, k - 1, n) + 1",
    "k <= 0 && n == 3 ? 0 : F(a, k - 1, n) + 1",
    "k > 0 || n == 3 ? F(a, k - 1, n) + 1 : 0",
    "n <= k <= 0 ? 0 : F(a, k - 1, n) + 1",
    "F(a, k - 1, n) == 0 && k > 0 ? 1 : 0",
    "k <= 0 ? 0 : F(a, k - 1, n) + F(a, k, n) + 1",
    "k <= 0 ? 0 : F(a, k - 1, F(a, k, n)) + 1",
    "k > 0 ? F(a, k - 1, n) + 1 : k < 1 ? F(a, k + 1, n) : 0",
    "k > 0.5 ? F(a, k - 1, n) + 1 : k < 0.5 ? F(a, k + 1, n) : 0",
    "k > 0 ? F(a, k - 1, n + 1) + 1 : n > 0 ? F(a, k + 1, n - 1) : 0",
    "a[k] < k ? F(a, a[k], n) + 1 : 0",
    "k <= 0 ? 0 : \\let k = k + 1; F(a, k - 1, n) + 1",
    "\\let low = k - 5; k > low ? F(a, k - 1, n) + 1 : 0",
]


@pytest.fixture(scope="module")
def definitions(tmp_path_factory):
    folder = tmp_path_factory.mktemp("logic")
    (folder / "logic.c").write_text("".join(
        f"/*@ logic integer F{i}(int *a, integer k, integer n) = {body.replace('F', f'F{i}')}; */\n"
        for i, body in enumerate(SOUND + UNSOUND)))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        return dict(zip(SOUND + UNSOUND, read_part("logic", "logic.c", folder).program.definitions))


@pytest.mark.parametrize("body", SOUND + UNSOUND)
def test_recursion_must_reach_its_base_case(definitions, body):
    assert is_well_founded(definitions[body]) == (body in SOUND)


def test_mutual_recursion_is_refused():
    """Frama-C 25 refuses it first, so this is written as its normal form would be."""
    program = read_program("/*@ predicate P(ℤ k) = ¬Q(k); predicate Q(ℤ k) = P(k); */")
    assert "defined by each other" in "".join(ill_founded(program))


POSITIVE = "/*@ predicate Good(integer x) = x > 0; */\n"
CONTRACT = "/*@ terminates \\true; assigns \\nothing; ensures Good(\\result); */\n"
FALSE = "/*@ terminates \\true; assigns \\nothing; ensures \\false; */\n"
CALLER = "int f(void) { return one() + outside(); }\n"
DECLARED = '#include "src/one.h"\n#include "src/outside.h"\n'
TREE = {
    "proofs/trusted.toml": """folders = ["src"]
        [[trusted]]
        parts = "a"
        contracts = {"src/outside.h" = ["outside"]}""",
    "proofs/a.part": "src/a.c -wp-steps 10 # a comment",
    "proofs/b.part": "src/b.c",
    "src/one.h": POSITIVE + CONTRACT + "int one(void);\n",
    "src/short.h": "#ifdef __FRAMAC__\n#define ALL(x) \\\n  x[0 .. 1]\n#endif\n",
    "src/outside.h": "/*@ assigns \\nothing; */ int outside(void);\n",
    "src/a.c": DECLARED + CALLER,
    "src/b.c": '#include "src/one.h"\nint one(void) { return 1; }\n',
}
GHOST = "/*@ ghost /@ {} assigns \\nothing; ensures \\false; @/ void lie(int k){} */\n"
HAUNTED = "void g(void) { /*@ ghost lie(1); */ }\n"


@pytest.fixture
def faults_with(tmp_path, tmp_path_factory, monkeypatch):
    def faults_with(changes):
        monkeypatch.chdir(tmp_path)
        for name, text in {**TREE, **changes}.items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(text)
        cache = tmp_path_factory.getbasetemp()
        parts = read_parts(cache)
        return "\n".join(faults(parts, parts, *read_trusted_list(cache)))
    return faults_with


def test_a_sound_tree_passes(faults_with):
    assert faults_with({}) == ""


def test_a_field_is_no_call(faults_with):
    assert faults_with({"src/a.c": "struct s { int f; }; int f(struct s x) { return x.f; }"}) == ""


@pytest.mark.parametrize("text, fault", [
    ("/*@ logic integer X = X + 1; */", "X does not visibly decrease"),
    ("/*@ axiomatic A { predicate P(integer k) = k > 0 && \\forall integer j; !P(k); } */",
     "P does not visibly decrease"),
    ("/*@ logic integer Q{A, B}(int *p, integer k) = k > \\at(*p, A) ? Q{B, A}(p, k - 1) : 0; */",
     "Q does not visibly decrease"),
    ("/*@ axiomatic A { axiom a: \\false; } */", "`axiom`"),
    ("#include <string.h>", "`axiom`"),
    ("/*@ axiomatic A { logic integer R(int *p) reads \\nothing; } */", "`reads`"),
    ("void g(void) { /*@ admit \\false; */ }", "`admit`"),
    ("/*@ inductive P(integer k) { case c: !P(0) ==> P(0); } */", "`inductive`"),
    ("/*@ ensures stated: \\false; */ void g(void) {}", "only stated"),
    (GHOST.format("terminates \\true;", ";") + HAUNTED, "lie has no body"),
    (GHOST.format("", " { while (k) {} }") + HAUNTED, "lie has ghost code"),
    ("void g(int k) { /*@ ghost while (k) {} */ }", "g has ghost code"),
    (GHOST.format("terminates \\true;", " { lie(k); }"), "call each other: lie"),
    (FALSE + "void lie(void); void g(void) { lie(); }", "lie has no body"),
    (FALSE + "void lie(void); void g(void) { void (*p)(void) = lie; p(); }", "lie has no body"),
    ("#ifdef __FRAMAC__\n#define one() 1\n#endif", "under a condition"),
    (FALSE + "int one(void);", "one has another contract"),
    (FALSE + "int outside(void);", "outside has another contract"),
])
def test_an_addition_is_caught(faults_with, text, fault):
    assert fault in faults_with({"src/a.c": f"{DECLARED}{text}\n{CALLER}"})


@pytest.mark.parametrize("changes, fault", [
    ({"src/a.c": POSITIVE.replace("x > 0", "x > x") + CONTRACT + "int one(void);\n"
      '#include "src/outside.h"\n' + CALLER}, "one has another contract"),
    ({"proofs/b.part": "src/b.c -wp-skip-fct one"}, "a: one has no body"),
    ({"proofs/a.part": "src/a.c -wp-skip-fct f"}, "f has no body"),
    ({"proofs/b.part": "src/b.c -wp-fct two"}, "`-wp-fct two` might weaken"),
    ({"proofs/b.part": "src/b.c -wp-prop=-@ensures"}, "might weaken"),
    ({"proofs/b.part": "src/b.c -cpp-extra-args=-DQUIET"}, "might weaken"),
    ({"src/c.c": "int lost;"}, "src/c.c is in no part"),
    ({"src/b.c": DECLARED + "int one(void) { return outside(); }"}, "b: outside has no body"),
    ({"src/b.c": DECLARED + "int f(void); int one(void) { return f(); }"}, "call each other"),
    ({"proofs/b.part": "proofs/fake.c", "proofs/fake.c": TREE["src/b.c"]}, "one has no body"),
])
def test_a_change_is_caught(faults_with, changes, fault):
    assert fault in faults_with(changes)
