"""libpsssp through ctypes: its structs, its signatures, and how a call is made."""

import ctypes as c
import os
import threading
import warnings
import weakref
from pathlib import Path
from typing import Any, Optional

from ._errors import BY_STATUS, Error, Notice

LineCallback = c.CFUNCTYPE(None, c.c_void_p, c.c_char_p)


class ErrorRecord(c.Structure):
    _fields_ = [("status", c.c_int), ("message", c.c_char * 1024)]


class ReadOptions(c.Structure):
    _fields_ = [
        ("size", c.c_size_t), ("format", c.c_char_p), ("warn", LineCallback), ("user", c.c_void_p),
        ("max_vertices", c.c_int64), ("max_edges", c.c_int64), ("max_line_bytes", c.c_int64),
        ("max_inflated_bytes", c.c_int64), ("threads", c.c_int32), ("normalize", c.c_int32),
        ("ignore_capacities", c.c_int32), ("neighbours", c.c_int32),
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
    ]


# The result and then the arguments of each psssp_ function, a letter each.
_TYPES = {"v": None, "p": c.c_void_p, "s": c.c_char_p, "i": c.c_int32, "l": c.c_int64,
          "z": c.c_size_t, "d": c.c_double}
_SIGNATURES = {
    "version": "s", "read_options_init": "vpz", "options_init": "vpz", "check_options_init": "vpz",
    "graph_read": "isppp", "graph_from_edges": "iilppppp", "graph_from_integers": "iilpppipp",
    "graph_prepare": "ipip", "graph_free": "vp", "graph_vertices": "ip", "graph_edges": "lp",
    "graph_copy_edges": "vpppp", "graph_vertex_name": "zpipz", "graph_find_vertex": "ipspp",
    "demands_read": "ipsppp", "demands_of_graph": "ipppp", "demands_from_array": "ippppp",
    "demands_from_integers": "ippippp", "demands_from_masses": "ipppppp", "demands_free": "vp",
    "image_read": "isppp", "image_from_array": "iiippp", "image_free": "vp",
    "image_instance": "ipppppp", "sssp": "ippippp", "flow": "ippppp", "spanner": "ipippp",
    "embed": "ipppp", "answer_figure": "dpi", "answer_figure_text": "zpipz", "answer_length": "lpi",
    "answer_doubles": "ipiplp", "answer_write": "ippisp", "answer_read": "isppp",
    "answer_free": "vp", "check": "ipppp",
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


class Handle:
    """Owns a graph, demands, an image or an answer. `out` is where a call puts it."""

    def __init__(self, kind: str) -> None:
        self._as_parameter_ = c.c_void_p()
        self.out = c.byref(self._as_parameter_)
        weakref.finalize(self, functions[kind + "_free"], self._as_parameter_).atexit = False

    @property
    def address(self) -> Optional[int]:
        return self._as_parameter_.value


class Call:
    """One call that can fail. It gathers the lines that the library tells its callbacks."""

    def __init__(self) -> None:
        lines: list[str] = []
        self.lines = lines
        self.listener = LineCallback(lambda _, line: lines.append(line.decode(errors="replace")))
        self._stop = c.create_string_buffer(b"0")

    def read_options(self, **fields: Any) -> Any:
        return self._options(ReadOptions(), "read_options_init", warn=self.listener, **fields)

    def check_options(self, **fields: Any) -> Any:
        return self._options(CheckOptions(), "check_options_init", claim=self.listener, **fields)

    def solve_options(self, **fields: Any) -> Any:
        # atoi on the text "0" or "1" has the type of should_stop, and polls without the GIL.
        poll = c.cast(c.CDLL(None).atoi, c.c_void_p)
        return self._options(SolveOptions(), "options_init", warn=self.listener, should_stop=poll,
                             user=c.addressof(self._stop), **fields)

    @staticmethod
    def _options(options: c.Structure, initialiser: str, **fields: Any) -> Any:
        functions[initialiser](c.byref(options), c.sizeof(options))
        for name, value in fields.items():
            if value is not None:
                setattr(options, name, value)
        return c.byref(options)

    def attempt(self, name: str, *arguments: Any) -> Optional[Exception]:
        """Makes the call on a thread of its own, so that Ctrl-C reaches this one meanwhile.

        OpenMP's threads end with that thread, which also leaves the process safe to fork.
        """
        error = ErrorRecord()
        outcome: list[Any] = []
        done = threading.Event()

        def work() -> None:
            try:
                outcome.append(functions[name](*arguments, c.byref(error)))
            except c.ArgumentError as problem:
                outcome.append(TypeError(f"psssp_{name}: {problem}"))
            finally:
                done.set()

        worker = threading.Thread(target=work, name="psssp")
        worker.start()
        try:
            done.wait()
        finally:
            self._stop.value = b"1"
            worker.join()
        status = outcome[0]
        if isinstance(status, TypeError):
            return status
        message = error.message.decode(errors="replace")
        return None if status == 0 else BY_STATUS.get(status, Error)(message)

    def warn(self) -> None:
        for line in self.lines:
            warnings.warn(line, Notice, stacklevel=4)

    def run(self, name: str, *arguments: Any) -> None:
        problem = self.attempt(name, *arguments)
        self.warn()
        if problem is not None:
            raise problem
