"""The section on one-way arcs."""

import random
from dataclasses import replace

import numpy as np
from scipy.sparse import coo_matrix, csgraph  # type: ignore

from .instances import FAMILY_VERTICES, Instance
from .runs import Row, output_of
from .sections import (LEMON, SMALL_CAP_SECONDS, Lab, against_lemon, against_path_peers, lead,
                       search_targets)
from .targets import Target, geometric_mean

# The first five are drawn as arcs, and the others become streets.
FAMILIES = ("digraph", "layered", "transport", "strong-chain", "zero-cycles", "grid",
            "weighted-grid", "grid3d", "geometric", "power-law", "expander", "tree-chords",
            "wide-weights")


def one_way_roads(lab: Lab) -> tuple[Instance, Instance]:
    """The road graph with a fifth of its streets one-way: a search from its largest strong
    component, and dense demands there."""
    roads = lab.instances.road_paths()
    lines = output_of(["gzip", "-dcf", str(roads.first)])[0].splitlines()
    arcs = [[*map(int, line.split()[1:])] for line in lines if line.startswith("a ")]
    draws = random.Random(1)
    closed = {(u, v) if draws.random() < 0.5 else (v, u)
              for u, v in sorted({(u, v) for u, v, _ in arcs if u < v}) if draws.random() < 0.2}
    kept = np.array([arc for arc in arcs if (arc[0], arc[1]) not in closed])
    n = int(np.max(arcs, axis=0)[:2].max())
    path = lab.instances.folder / "one-way.gr"
    np.savetxt(path, kept, fmt="a %d %d %d", header=f"p sp {n} {len(kept)}", comments="")
    matrix = coo_matrix((np.ones(len(kept)), (kept[:, 0], kept[:, 1])), shape=(n + 1, n + 1))
    _, component = csgraph.connected_components(matrix, connection="strong")
    largest = np.flatnonzero(component == np.bincount(component).argmax()).tolist()
    paths = replace(roads, name=f"{roads.name}, one-way", first=path, second=str(largest[0]),
                    directed=True)
    return paths, lab.instances.with_noise(paths, largest)


def directed(lab: Lab) -> Row:
    paths, flow = one_way_roads(lab)
    search = against_path_peers(lab, paths, 8192)
    road = against_lemon(lab, flow, 1.5 * lab.cap)
    families = [against_lemon(lab, lab.instances.generated(family, FAMILY_VERTICES, directed=True),
                              min(lab.cap, SMALL_CAP_SECONDS))
                for family in FAMILIES[::3 if lab.quick else 1]]
    exact = [lead(row, "exact") for row in families]
    return {"rows": [road, *families], "searches": [search], "targets": [
        Target("directed_road", f"1% gap, {flow.name}", 100, LEMON)
        .judge(lead(road, "approximate")),
        Target("directed_road_exact", f"exact, {flow.name}", 30, LEMON).judge(lead(road, "exact")),
        Target("directed_mean", "exact, directed families, geometric mean", 5, LEMON)
        .judge(geometric_mean(exact)),
        Target("directed_least", "exact, directed families, the worst", 1, LEMON).judge_each(exact),
        *search_targets(search)]}
