"""Certificates: the library's answers as exact integers, written to files and pickled as such."""

from __future__ import annotations

import ctypes as c
import os
import tempfile
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from ._arrays import FilePath, existing
from ._calls import Call, Handle
from ._graph import Graph
from ._library import functions

# In the order of psssp_figure.
FIGURES = ("solve_seconds", "check_seconds", "lower", "upper", "gap", "iterations", "reached",
           "spanner_edges", "stretch", "dimensions", "distortion", "contraction_sampled", "kappa",
           "nonzeros", "rows", "demand_error", "rounding")
CERTIFICATE_OUTPUT = 0
FLOW_KIND, CUT_KIND, PLAN_KIND = 2, 6, 7


class Certificate:
    """The exact integers behind an answer, which `check` and psssp-check judge."""

    def __init__(self, graph: Graph, handle: Handle) -> None:
        self.graph = graph
        self._handle = handle

    @cached_property
    def _figures(self) -> dict[str, Decimal]:
        """Pickled too, since a certificate's file leaves some of them out."""
        return {name: Decimal(text) for which, name in enumerate(FIGURES)
                if (text := self._figure_text(which))}

    def _figure_text(self, which: int) -> str:
        text = c.create_string_buffer(
            functions["answer_figure_text"](self._handle, which, None, 0) + 1)
        functions["answer_figure_text"](self._handle, which, text, len(text))
        return text.value.decode()

    @classmethod
    def _read(cls, graph: Graph, path: FilePath) -> Certificate:
        handle = Handle("answer")
        Call().run("answer_read", existing(path), graph._handle, handle.out)
        return cls(graph, handle)

    @property
    def _kind(self) -> int:
        return int(functions["answer_kind"](self._handle))

    def write(self, path: FilePath) -> None:
        Call().run("answer_write", self._handle, self.graph._handle, CERTIFICATE_OUTPUT,
                   os.fsencode(path))

    def figure(self, name: str) -> Decimal:
        """A bound, such as "lower" or "upper", without the rounding of a float."""
        return self._figures[name]

    def __getstate__(self) -> dict[str, Any]:
        with tempfile.TemporaryDirectory() as folder:
            self.write(Path(folder, "certificate"))
            text = Path(folder, "certificate").read_bytes()
        return {"graph": self.graph, "_figures": self._figures, "_handle": text}

    def __setstate__(self, state: dict[str, Any]) -> None:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "certificate").write_bytes(state["_handle"])
            handle = self._read(state["graph"], Path(folder, "certificate"))._handle
        vars(self).update(state, _handle=handle)
