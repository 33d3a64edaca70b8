"""The benchmark's verdicts and tables, on made-up times. Nothing here is timed."""

from decimal import Decimal
from pathlib import Path

import pytest

from benchmark import tables
from benchmark.__main__ import SECTIONS
from benchmark.instances import Instance
from benchmark.runs import WrongAnswer, check_bounds
from benchmark.targets import Figure, Target, geometric_mean


@pytest.mark.parametrize("ceiling, figure, verdict", [
    (False, Figure(10), "met"), (False, Figure(9.9), "missed"), (False, None, "not run"),
    (False, Figure(11, at_least=True), "met"), (False, Figure(9, at_least=True), "undecided"),
    (True, Figure(10), "met"), (True, Figure(10.1), "missed")])
def test_verdicts(ceiling, figure, verdict):
    assert Target("key", "work", 10, "times", ceiling).judge(figure)["verdict"] == verdict


def test_a_lower_bound_does_not_hide_a_miss():
    figures = [Figure(2, at_least=True), Figure(5), Figure(20)]
    assert Target("key", "work", 10, "times").judge_each(figures)["measured"] == "5"


def test_one_capped_peer_makes_the_mean_a_lower_bound():
    assert str(geometric_mean([Figure(2), Figure(50, at_least=True)])) == "more than 10"


def test_a_cost_outside_the_certified_bounds_is_an_error():
    instance = Instance("pair", "flow", Path("graph"), "demands")
    bounds = {"lower": Decimal("0.3"), "upper": Decimal("0.3")}
    check_bounds(instance, bounds, Decimal("3e-1"))
    with pytest.raises(WrongAnswer):
        check_bounds(instance, bounds, Decimal("0.30000000000000001"))


def test_the_page_gets_every_block_and_names_each_loss():
    row = {"instance": "ring", "edges": 5, "approximate_seconds": 1, "exact_seconds": 4,
           "lemon": {"solver": "network-simplex", "seconds": 2, "capped": False}}
    machine = dict.fromkeys(("processors", "model", "memory_gb", "system", "compiler"), "?")
    results = {"command": "ci/bench", "machine": machine, "targets": [],
               "sections": dict.fromkeys(SECTIONS, {}) | {"medium": {"rows": [row]}}}
    page = (Path(__file__).parents[2] / "docs/performance.md").read_text()
    filled = tables.fill(page, results)
    assert all(text in filled for text in tables.blocks(results).values())
    assert tables.fill(filled, results) == filled
    assert tables.losses(results) == "- ring: LEMON is 2 times as fast as psssp's exact solve.\n"
