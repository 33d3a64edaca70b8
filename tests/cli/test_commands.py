"""What each command answers: its JSON keys, its files, and that the checker accepts it."""

from collections import Counter
from fractions import Fraction
from pathlib import Path

import networkx
import pytest

from programs import EXAMPLES, ISLAND, ISLAND_FLOW, distances, facts, generate, rows, run, write

SHARED_KEYS = {"status", "vertices", "edges", "read_seconds", "solve_seconds", "check_seconds"}
FLOW_KEYS = {"lower", "upper", "gap", "iterations"}
ROADS = networkx.Graph()
ROADS.add_weighted_edges_from((r["from"], r["to"], Fraction(r["length"])) for r in rows(ISLAND))
DEMANDS = {r["vertex"]: int(r["demand"]) for r in rows(EXAMPLES / "island-demands.csv")}


def images():
    return write("a.csv", "4,0,0", "0,0,0"), write("b.csv", "0,0,0", "0,0,4")


@pytest.mark.parametrize("method", ["auto", "paper"])
@pytest.mark.parametrize("arguments, instance, keys, header", [
    (("sssp", "--eps", 0.1), ("--source", "Millford"), {"reached", "gap"},
     "vertex,distance,parent\n"),
    (("flow",), ISLAND_FLOW[2:], FLOW_KEYS, "u,v,flow\n"),
    (("spanner", "-k", 3), (), {"spanner_edges", "stretch"}, "u,v,weight\n"),
    (("embed",), (), {"dimensions", "distortion"}, "vertex,x0,x1,"),
    (("routing",), (), {"kappa", "nonzeros"}, "%%MatrixMarket matrix coordinate"),
])
def test_keys_header_and_certificate(solver, method, arguments, instance, keys, header):
    line = (*arguments, ISLAND, *instance, "--method", method)
    found = facts(solver, *line, "-o", "out", "--cert", "c")
    assert SHARED_KEYS | keys <= found.keys()
    assert (found["status"], found["vertices"], found["edges"]) == ("ok", 20, len(ROADS.edges))
    assert Path("out").read_text().startswith(header)
    run("psssp-check", ISLAND, "c", *instance)


def test_distances_from_two_sources_match_networkx(solver):
    run(solver, "sssp", ISLAND, "--source", "Far Ness,Millford", "-o", "d", "--potential", "p")
    wanted = networkx.multi_source_dijkstra_path_length(ROADS, {"Far Ness", "Millford"})
    assert distances("d") == wanted
    assert {r["vertex"]: Fraction(r["potential"]) for r in rows("p")} == wanted


def test_the_path_to_a_target(solver):
    line = ("sssp", ISLAND, "--source", "Westhaven", "--target", "Far Ness")
    found = facts(solver, *line)
    distance, path = networkx.single_source_dijkstra(ROADS, "Westhaven", "Far Ness")
    assert (found["target"], found["distance"], found["path"]) == ("Far Ness", distance, path)
    assert 0 <= found["prepare_seconds"] <= found["read_seconds"]
    assert " -> ".join(path) in run(solver, *line).stdout


def test_an_unreachable_target_has_no_path():
    found = facts("psssp", "sssp", write("g", "0 1 1", "2 3 1"), "--source", 0, "--target", 3)
    assert (found["distance"], found["path"], found["reached"]) == (None, [], 2)


def test_names_stay_text_and_may_hold_commas():
    path = write("g.csv", "from,to,weight", '"Lee, A",007,1', '007,"say ""hi""",2', "Lee,007,9")
    found = facts("psssp", "sssp", path, "--source", "Lee, A,Lee", "--target", 'say "hi"')
    assert found["path"] == ["Lee, A", "007", 'say "hi"']


def test_flow_and_plan_meet_the_demands_at_the_stated_cost(solver):
    found = facts(solver, *ISLAND_FLOW, "--eps", 0, "-o", "flow", "--plan", "plan")
    distance = dict(networkx.all_pairs_dijkstra_path_length(ROADS))
    for name in "flow", "plan":
        received, cost = Counter(), 0
        for u, v, amount in ((u, v, Fraction(f)) for u, v, f, *_ in map(dict.values, rows(name))):
            received.update({u: -amount, v: amount})
            cost += abs(amount) * distance[u][v]
        assert received == Counter(DEMANDS) and cost == found["upper"] == found["lower"]


def test_masses_and_normalize(solver):
    line = ("flow", write("g", "0 1 2", "1 2 3"), "--from", write("a", "0 4"), "--to")
    assert facts(solver, *line, write("b", "1 1", "2 3"))["upper"] == 17
    run(solver, *line, write("c", "1 2", "2 6"), code=3)
    assert facts(solver, *line, "c", "--normalize")["upper"] == Fraction(17, 4)


def test_a_min_file_brings_its_supplies(solver):
    path = write("g.min", "p min 2 1", "n 1 5", "n 2 -5", "a 1 2 0 3 7")
    assert "--ignore-capacities" in run(solver, "flow", path, code=2).stderr
    assert facts(solver, "flow", path, "--ignore-capacities")["upper"] == 35


@pytest.mark.parametrize("neighbours, length", [(4, 3), (8, 1 + 2 ** 0.5), (16, 5 ** 0.5)])
def test_emd_of_a_knights_move(solver, neighbours, length):
    grid = ("--neighbours", neighbours)
    found = facts(solver, "emd", *images(), *grid, "--cert", "c")
    assert SHARED_KEYS | FLOW_KEYS <= found.keys()
    assert float(found["upper"]) == pytest.approx(4 * length, rel=1e-3)
    run("psssp-check", "--emd", *images(), "c", *grid)


def test_a_warm_start_from_the_answer_saves_iterations():
    path, *demands = generate("weighted-grid", 12000)
    cold = facts("psssp", "flow", path, *demands, "--cert", "cold")
    warm = facts("psssp", "flow", path, *demands, "--warm-start", "cold", "--cert", "warm")
    assert warm["iterations"] < cold["iterations"]
    run("psssp-check", path, "warm", *demands, "--eps", "0.01")
    run("psssp", *ISLAND_FLOW, "--warm-start", "cold", code=2)


def test_the_papers_booster_constants_and_trace():
    constants = ("--base-case-edges", 8, "--spanner-k", 3, "--embed-trials", 2, "--dimensions", 6,
                 "--grids", 4, "--grid-base", 4)
    found = facts("psssp", *ISLAND_FLOW, "--method", "paper", "--booster", "mwu", "--eps", 0.5,
                  "--trace", *constants)
    assert found["gap"] <= 0.5 and any("routing" in line for line in found["trace"])


def test_standard_input_to_standard_output(solver):
    done = run(solver, "sssp", "-", "--source", 1, "-o", "-", input="1 2 0.5\n")
    assert done.stdout == "vertex,distance,parent\n1,0,\n2,0.5,1\n"
    assert "reached: 2 of 2" in done.stderr


def test_info_counts_what_was_merged_and_dropped():
    path = write("g", "p sp 5 6", "a 1 2 3", "a 2 1 4", "a 2 2 1", "a 3 4 7", "a 3 4 2.5",
                 "a 4 3 2.5")
    wanted = {"format": "dimacs", "vertices": 5, "edges": 2, "components": 3,
              "largest_component": 2, "isolated_vertices": 1, "least_weight": Fraction("2.5"),
              "greatest_weight": 3, "records": 6, "self_loops": 1, "reverse_arcs": 2,
              "parallel_edges": 1, "unequal_pairs": 1, "one_way_pairs": 0}
    found = facts("psssp", "info", path)
    assert {key: found[key] for key in wanted} == wanted
    assert "self-loops dropped: 1" in run("psssp", "info", path).stdout


def test_gen_follows_its_seed_and_reads_back():
    def text(seed):
        return run("psssp", "gen", "grid", "-n", 36, "--weights", "wide", "--seed", seed).stdout

    assert text(1) == text(1)
    assert text(1).splitlines()[1:] != text(2).splitlines()[1:]
    found = facts("psssp", "info", "-", input=text(1))
    assert (found["vertices"], found["edges"], found["warnings"]) == (36, 60, [])
