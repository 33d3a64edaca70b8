"""libpsssp through ctypes: its structs and its signatures."""

import ctypes as c
import os
from pathlib import Path
from typing import Any

LineCallback = c.CFUNCTYPE(None, c.c_void_p, c.c_char_p)


class ErrorRecord(c.Structure):
    _fields_ = [("status", c.c_int), ("message", c.c_char * 1024)]


class ReadOptions(c.Structure):
    _fields_ = [
        ("size", c.c_size_t), ("format", c.c_char_p), ("warn", LineCallback), ("user", c.c_void_p),
        ("max_vertices", c.c_int64), ("max_edges", c.c_int64), ("max_line_bytes", c.c_int64),
        ("max_inflated_bytes", c.c_int64), ("threads", c.c_int32), ("normalize", c.c_int32),
        ("ignore_capacities", c.c_int32), ("neighbours", c.c_int32), ("weight", c.c_char_p),
        ("header", c.c_int), ("directed", c.c_int32), ("strict", c.c_int32), ("metric", c.c_int),
        ("mask", c.c_void_p), ("spacing", c.c_double * 3), ("unbalanced", c.c_double),
    ]


class SolveOptions(c.Structure):
    _fields_ = [
        ("size", c.c_size_t), ("eps", c.c_double), ("time_limit", c.c_double), ("seed", c.c_uint64),
        ("paper", c.c_void_p), ("warm_start", c.c_void_p), ("should_stop", c.c_void_p),
        ("progress", c.c_void_p), ("warn", LineCallback), ("trace", LineCallback),
        ("user", c.c_void_p), ("threads", c.c_int32), ("method", c.c_int), ("booster", c.c_int),
        ("reserved", c.c_int32),
    ]


class CheckOptions(c.Structure):
    _fields_ = [
        ("size", c.c_size_t), ("demands", c.c_void_p), ("sources", c.c_void_p),
        ("source_count", c.c_int64), ("eps", c.c_double), ("claim", LineCallback),
        ("user", c.c_void_p), ("threads", c.c_int32), ("reserved", c.c_int32),
        ("strict", c.c_int32), ("all_pairs", c.c_int32), ("demand_error", c.c_void_p),
    ]


# The result and then the arguments of each psssp_ function, a letter each.
_TYPES = {"v": None, "p": c.c_void_p, "s": c.c_char_p, "i": c.c_int32, "l": c.c_int64,
          "z": c.c_size_t, "d": c.c_double}
_SIGNATURES = {
    "version": "s", "read_options_init": "vpz", "options_init": "vpz", "check_options_init": "vpz",
    "graph_read": "isppp", "graph_build": "iilpppppp", "graph_build_integers": "iilpppippp",
    "graph_pack": "zppz", "graph_unpack": "ipzpp", "graph_directed": "ip",
    "graph_prepare": "ipip", "graph_free": "vp", "graph_vertices": "ip", "graph_edges": "lp",
    "graph_copy_edges": "vpppp", "graph_vertex_name": "zpipz", "graph_find_vertex": "ipspp",
    "demands_read": "ipsppp", "demands_of_graph": "ipppp", "demands_from_array": "ippppp",
    "demands_from_integers": "ippippp", "demands_from_masses": "ipppppp", "demands_free": "vp",
    "image_read": "isppp", "image_from_shape": "iipppp", "image_free": "vp",
    "image_dimensions": "ip",
    "image_instance": "ipppppp", "sssp": "ippippp", "flow": "ippppp", "spanner": "ipippp",
    "embed": "ipppp", "answer_figure": "dpi", "answer_figure_text": "zpipz", "answer_length": "lpi",
    "answer_doubles": "ipiplp", "answer_write": "ippisp", "answer_read": "isppp",
    "answer_free": "vp", "answer_kind": "ip", "check": "ipppp", "certify_distances": "ippipppp",
    "certify_flow": "ipplppppppp", "distributions_from_array": "ipipppp",
    "distributions_of_images": "iippppp", "distributions_free": "vp", "pairwise": "ipplppspppp",
    "curvature": "ipdspppp", "distances": "ippipidsppp", "points_from_array": "iiipppp",
    "points_free": "vp", "points_instance": "ipppppp", "transport_instance": "iiippppppp",
    "answer_plan": "ipppp", "plan_length": "lp", "plan_copy": "vpppp", "plan_free": "vp",
}


def _load() -> dict[str, Any]:
    bundled = Path(__file__).with_name("libpsssp.so")
    path = os.environ.get("PSSSP_LIBRARY") or str(bundled if bundled.exists() else "libpsssp.so.0")
    try:
        library = c.CDLL(path)
    except OSError as error:
        raise ImportError(f"{error}; install psssp with pip, or set PSSSP_LIBRARY") from error
    found = {name: getattr(library, "psssp_" + name) for name in _SIGNATURES}
    for name, letters in _SIGNATURES.items():
        found[name].restype, *found[name].argtypes = (_TYPES[letter] for letter in letters)
    return found


functions = _load()


def version() -> str:
    return str(functions["version"]().decode())
