"""Seeded instances with amounts over 40 decades, against their exact optimum as written."""

import random
import subprocess
from collections import Counter
from fractions import Fraction

import pytest

from programs import facts, parse_facts, words, write

CASES = 60


def optimum(vertices, arcs, demand):
    """Successive shortest paths on fractions. None if no flow meets the demands."""
    demand = dict(demand)
    flow = Counter()
    while any(demand.values()):
        residual = [(u, v, w, None) for (u, v), w in arcs.items()]
        residual += [(v, u, -w, (u, v)) for (u, v), w in arcs.items() if flow[u, v]]
        paths = {v: (0, [], v) for v in vertices if demand[v] < 0}
        for _ in vertices:
            for u, v, w, undone in residual:
                if u in paths and (v not in paths or paths[u][0] + w < paths[v][0]):
                    paths[v] = (paths[u][0] + w, paths[u][1] + [(u, v, undone)], paths[u][2])
        ends = [v for v in paths if demand[v] > 0]
        if not ends:
            return None
        end = min(ends, key=lambda v: paths[v][0])
        _, steps, start = paths[end]
        amount = min(demand[end], -demand[start], *(flow[back] for _, _, back in steps if back))
        for u, v, back in steps:
            flow[back or (u, v)] += -amount if back else amount
        demand[start] += amount
        demand[end] -= amount
    return sum(amount * arcs[arc] for arc, amount in flow.items())


def draw_arcs(draw, count, directed):
    pairs = [(draw.randrange(v), v) for v in range(1, count) if v == 1 or draw.random() < 0.95]
    pairs += [tuple(draw.sample(range(count), 2)) for _ in range(draw.randrange(4 * count))]
    return {pair if directed else tuple(sorted(pair)): draw.choice([0, 1, 2, 7, 1000, 10**6])
            for pair in pairs}


def draw_masses(draw, vertices, normalize):
    """The same amounts on both sides, so that they balance, unless they are to be normalized."""
    top = draw.choice([20, 20, -380, 400])
    decades = draw.choice([3, 20, 40])

    def amounts(count):
        return [f"{draw.randrange(1, 10 ** draw.choice([1, 17, 25]))}e"
                f"{top - draw.randrange(decades)}" for _ in range(count)]

    sent = amounts(draw.randint(1, 6))
    received = amounts(draw.randint(1, 6)) if normalize else sent
    return [[(draw.choice(vertices), amount) for amount in side] for side in (sent, received)]


def demands_of(vertices, sides, normalize):
    demand = dict.fromkeys(vertices, Fraction(0))
    for sign, side in zip((-1, 1), sides):
        total = sum(Fraction(amount) for _, amount in side) if normalize else 1
        for vertex, amount in side:
            demand[vertex] += sign * Fraction(amount) / total
    return demand


def assert_bracket(found, best, eps):
    """`eps` is None unless the run said that it was met."""
    error = found["demand_error"]
    if best is None:
        assert "meets the demands" not in found.get("claim", "")
    elif error is not None:
        assert found["lower"] - error <= best <= found["upper"] + error
    if best is not None and eps is not None:
        assert found["upper"] + error <= (1 + (eps or Fraction(1, 1000))) * (found["lower"] - error)
    if best is not None and "it is optimal" in found.get("claim", ""):
        assert abs(found["upper"] - best) <= best / 10**11


def judge_case(seed, directed, normalize):
    draw = random.Random(seed)
    given = draw_arcs(draw, draw.randint(2, 7), directed)
    arcs = given if directed else {**given, **{(v, u): w for (u, v), w in given.items()}}
    vertices = sorted({v for pair in given for v in pair})
    sides = draw_masses(draw, vertices, normalize)
    best = optimum(vertices, arcs, demands_of(vertices, sides, normalize))

    graph = write("graph.txt", "u v w", *(f"{u} {v} {w}" for (u, v), w in given.items()))
    flags = ["--directed"] * directed + ["--normalize"] * normalize + ["--threads", 1]
    for flag, side in zip(("--from", "--to"), sides):
        flags += [flag, write(flag[2:], *(f"{vertex} {amount}" for vertex, amount in side))]
    eps = draw.choice(["0", "0.01"])
    done = subprocess.run(words("psssp", "flow", graph, *flags, "--eps", eps, "--cert", "c",
                                "--json"), capture_output=True, text=True)
    found = parse_facts(done.stdout)
    status = found["status"]
    assert status in ("ok", "stopped", "infeasible", "out_of_range"), found
    assert status != "infeasible" or best is None
    if "cut" in found:
        assert "no flow meets" in facts("psssp-check", graph, "c", *flags)["claim"]
    if "upper" in found:
        assert_bracket(found, best, Fraction(eps) if status == "ok" else None)
        checked = facts("psssp-check", graph, "c", *flags, *["--eps", eps] * (status == "ok"))
        assert checked["demand_error"] == found["demand_error"]
        assert_bracket(checked, best, None)
        assert best is not None or found["demand_error"] is None or "balance" in checked["claim"]
    return status if best is not None else "no optimum"


@pytest.mark.parametrize("normalize", [False, True])
@pytest.mark.parametrize("directed", [False, True])
def test_printed_bounds_hold_the_optimum_as_written(directed, normalize):
    outcomes = Counter(judge_case(seed, directed, normalize) for seed in range(CASES))
    print(outcomes)
    assert outcomes["ok"] > 2 * (outcomes["stopped"] + outcomes["out_of_range"])


@pytest.mark.parametrize("normalize", [False, True])
@pytest.mark.parametrize("digits", [8, 17])
def test_histograms_solve_on_a_transport_digraph(digits, normalize):
    draw = random.Random(digits)
    for _ in range(5):
        costs = [f"s{i} t{j} {draw.random():.4f}" for i in range(12) for j in range(15)]
        flags = ["--directed", "--eps", 0] + ["--normalize"] * normalize
        for flag, name, count in ("--from", "s", 12), ("--to", "t", 15):
            mass = [draw.random() ** draw.choice([0, 1, 60]) for _ in range(count)]
            lines = (f"{name}{i} {m / sum(mass):.{digits - 1}e}" for i, m in enumerate(mass))
            flags += [flag, write(name, *lines)]
        found = facts("psssp", "flow", write("costs.txt", *costs), *flags)
        assert found["demand_error"] < (1e-5 if digits == 8 and not normalize else 1e-14)
