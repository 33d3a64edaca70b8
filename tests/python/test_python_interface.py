"""What the package accepts, raises and promises, apart from the numbers."""

import ctypes
import doctest
import gc
import os
import re
import signal
import subprocess
import threading
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse

import psssp
from psssp import _certificate, _library

ROOT = Path(__file__).resolve().parents[2]
PATH = ([0, 1], [1, 2], [0.9, 0.9])
DENSE = np.array([[0, 2, 7], [2, 0, 3], [7, 3, 0]])


def long_run(**options):
    first, second = np.random.default_rng(1).integers(0, 999, (2, 300, 300))
    graph, demands = psssp.grid(first + second, first[::-1] + second[:, ::-1])
    return lambda: psssp.flow(graph, demands, eps=1e-9, threads=1, **options)


@pytest.mark.parametrize("data", [
    DENSE, DENSE.tolist(), np.asfortranarray(DENSE, np.float32), np.where(DENSE, DENSE, np.inf),
    *(sparse.coo_matrix(DENSE).asformat(name) for name in "coo csr csc lil dok dia".split()),
    sparse.bsr_matrix(np.triu(DENSE), blocksize=(3, 3)), sparse.csr_array(DENSE),
    ([0, 1, 0], np.array([1, 9, 2, 9, 2], np.uint8)[::2], [2, 3, 7])])
def test_every_form_of_a_graph_gives_one_answer(data):
    assert psssp.sssp(data, 0).distances.tolist() == [0, 2, 5]


def test_stored_zeros_are_edges_and_duplicates_keep_the_lightest():
    matrix = sparse.coo_matrix(([0, 5, 3], ([0, 1, 1], [1, 2, 2])), shape=(4, 4))
    with pytest.warns(psssp.Notice, match="parallel"):
        answer = psssp.sssp(matrix, 0)
    assert answer.distances.tolist() == [0, 0, 3, np.inf]
    assert answer.parents.tolist() == [-1, 0, 1, -1]
    assert answer.path(3) == [] and answer.path(0) == [0]


def test_integers_past_the_doubles_stay_exact():
    answer = psssp.flow(([0], [1], [2**53 + 1]), [-(2**53 + 3), 2**53 + 3])
    assert answer.certificate.figure("upper") == Decimal((2**53 + 1) * (2**53 + 3))


@pytest.mark.parametrize("call, exception, words", [
    (lambda: psssp.sssp(([0], [1], [-1]), 0), psssp.BadInput, "negative"),
    (lambda: psssp.sssp(([0], [1], [np.nan]), 0), ValueError, "NaN"),
    (lambda: psssp.sssp(np.ones((4, 3)), 0), ValueError, "square"),
    (lambda: psssp.sssp(np.ones((2, 2), complex), 0), TypeError, "real"),
    (lambda: psssp.sssp(([0, 1], [1]), 0), ValueError, "2 tails"),
    (lambda: psssp.sssp(([0.5], [1]), 0), TypeError, "integers"),
    (lambda: psssp.sssp(PATH, 3), ValueError, "not a vertex"),
    (lambda: psssp.sssp(PATH, 2**32), ValueError, "vertices"),
    (lambda: psssp.sssp(PATH, 0, eps=-1), ValueError, "eps"),
    (lambda: psssp.sssp(PATH, 0, method="magic"), ValueError, "method"),
    (lambda: psssp.sssp(([0, 1], [1, 2], [1, 1e30]), 0), OverflowError, "unit"),
    (lambda: psssp.flow(PATH, [1, -1]), ValueError, "shape"),
    (lambda: psssp.flow(PATH, [2, -1, 0]), psssp.Infeasible, "by 1"),
    (lambda: psssp.flow(PATH), ValueError, "demands or masses"),
    (lambda: psssp.flow(PATH, psssp.Demands(psssp.Graph(PATH), [0, 0, 0])), ValueError, "own"),
    (lambda: psssp.emd(np.ones((2, 3)), np.ones((3, 2))), ValueError, "differ in size"),
    (lambda: psssp.spanner(PATH, 2**32 + 2), ValueError, "k must"),
    (lambda: psssp.Graph.read("no such file"), FileNotFoundError, "no such file"),
    (lambda: psssp.sssp(PATH, 0).certificate.write("no/such/folder"), OSError, "folder"),
    (lambda: psssp.sssp(PATH, 0).certificate.figure("kappa"), KeyError, "kappa")])
def test_faults_are_ordinary_exceptions(call, exception, words):
    with pytest.raises(exception, match=words):
        call()


def test_adjustments_are_warnings():
    with pytest.warns(psssp.Notice, match="imbalance"):
        answer = psssp.flow(([0], [1]), [np.float32(0.2), -0.2])
    assert answer.upper == pytest.approx(0.2)


def test_files_keep_their_names(tmp_path):
    (tmp_path / "g.csv").write_text("from,to,cost\nGenève,Bern,159\nBern,Chur,240\n", "utf-8")
    (tmp_path / "b.txt").write_text("Chur 2\nBern -2\n")
    graph = psssp.Graph.read(tmp_path / "g.csv")
    graph.prepare()
    path = psssp.sssp(graph, graph.index("Genève")).path(graph.index("Chur"))
    assert [graph.name(v) for v in path] == ["Genève", "Bern", "Chur"]
    assert psssp.flow(graph, psssp.Demands.read(graph, tmp_path / "b.txt")).upper == 480
    with pytest.raises(ValueError, match="Lyon"):
        graph.index("Lyon")


def test_check_judges_the_instance_that_it_is_given(tmp_path):
    answer = psssp.flow(PATH, [-1, -1, 2], eps=0)
    answer.certificate.write(tmp_path / "flow.cert")
    for certificate in answer, answer.certificate, tmp_path / "flow.cert":
        assert "2.7" in psssp.check(PATH, certificate, [-1, -1, 2], eps=0)
        with pytest.raises(psssp.Rejected):
            psssp.check(PATH, certificate, [-2, 0, 2])
        with pytest.raises(psssp.Rejected):
            psssp.check(([0, 1], [1, 2], [0.9, 0.7]), certificate, [-1, -1, 2])
    tree = psssp.sssp(PATH, 0)
    assert psssp.check(PATH, tree, source=0)
    with pytest.raises(psssp.Rejected):
        psssp.check(PATH, tree, source=1)


def test_an_answer_keeps_its_graph_alive():
    certificate = psssp.sssp(psssp.Graph(PATH), 0).certificate
    gc.collect()
    assert psssp.check(certificate.graph, certificate)


def test_a_time_limit_raises_with_certified_bounds():
    with pytest.raises(psssp.Stopped) as stop:
        long_run(time_limit=0.01)()
    assert stop.value.answer.lower < stop.value.answer.upper


def test_python_runs_beside_a_solve_and_ctrl_c_ends_it(monkeypatch):
    """The timer's thread needs the GIL to send the signal, and only the signal stops the solve."""
    solve, statuses = _library.functions["flow"], []

    def spy(*arguments):
        threading.Timer(0.01, os.kill, (os.getpid(), signal.SIGINT)).start()
        statuses.append(solve(*arguments))
        return statuses[0]

    run = long_run()
    monkeypatch.setitem(_library.functions, "flow", spy)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        run()
    signal.signal(signal.SIGINT, previous)
    assert statuses == [4]


def test_the_declarations_match_the_header(tmp_path):
    claims = []
    for name, struct in [("error", _library.ErrorRecord), ("read_options", _library.ReadOptions),
                         ("options", _library.SolveOptions),
                         ("check_options", _library.CheckOptions)]:
        claims.append(f"sizeof(psssp_{name}) >= {ctypes.sizeof(struct)}")
        claims += [f"offsetof(psssp_{name}, {field}) == {getattr(struct, field).offset}"
                   for field, _ in struct._fields_ if field != "reserved"]
    claims += [f"PSSSP_{name.upper()} == {i}" for i, name in enumerate(_certificate.FIGURES)]
    source = tmp_path / "layout.c"
    source.write_text("#include <psssp.h>\n" + "".join(f'_Static_assert({c}, "");' for c in claims))
    subprocess.run(["cc", "-fsyntax-only", "-I", ROOT / "spec/include", source], check=True)
    header = (ROOT / "spec/include/psssp.h").read_text()
    for name, letters in _library._SIGNATURES.items():
        parameters = re.search(rf"PSSSP_API [\w *]+psssp_{name}\(([^)]*)\)", header)[1]
        expected = "".join("p" if "*" in p else "l" if "int64_t" in p else "z" if "size_t" in p
                           else "d" if "double" in p else "i"
                           for p in parameters.split(",") if p != "void")
        assert letters[1:].replace("s", "p") == expected, name


def test_the_documented_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pages = (doctest.testfile(f"{ROOT}/docs/{page}.md", False) for page in ("python", "many"))
    for result in doctest.testmod(psssp), *pages:
        assert result.attempted > 0 and result.failed == 0
