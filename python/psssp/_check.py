"""The verified checker."""

import ctypes as c
from typing import Any, Optional, Union

from ._answers import Answer
from ._arrays import FilePath, small_integer
from ._calls import Call
from ._certificate import CUT_KIND, FLOW_KIND, Certificate
from ._demands import Demands, Masses, as_demands
from ._graph import Graph, as_graph
from ._notices import LibraryLine
from ._solvers import valid_eps


class Claim(str):
    """What the checker accepted, as text. For a flow, the optimum for the demands as they were
    given lies within demand_error of the bounds."""

    demand_error = 0.0


def _caveat(graph: Graph, demands: Optional[Demands]) -> str:
    """The library's claim names only the departures from the input that it saw itself."""
    notices = graph._notices + ([] if demands is None else demands._notices)
    unseen = "; ".join(dict.fromkeys(line for line in notices if not isinstance(line, LibraryLine)))
    return unseen and f"; all this is of the input as it was read: {unseen}"


def check(graph: Any, certificate: Union[Answer, Certificate, FilePath], demands: Any = None, *,
          masses: Optional[Masses] = None, normalize: bool = False, source: Any = None,
          eps: Optional[float] = None, all_pairs: bool = False, threads: int = 0,
          strict: bool = False, **reading: Any) -> Claim:
    """Returns the claim that the verified checker accepted, or raises Rejected.

    A flow needs its demands or masses. With source or eps, the certificate must have exactly those
    sources, or at most that gap. With all_pairs, an embedding must hold for every pair.
    """
    made = as_graph(graph, strict=strict, **reading)
    if isinstance(certificate, Answer):
        certificate = certificate.certificate
    elif not isinstance(certificate, Certificate):
        certificate = Certificate._read(made, certificate)
    given = demands is not None or masses is not None or (
        made._demands is not None and certificate._kind in (FLOW_KIND, CUT_KIND))
    wanted = as_demands(made, demands, masses, normalize, strict) if given else None
    sources = None if source is None else made._vertices(source, "the sources")
    call, demand_error = Call(made._labels), c.c_double()
    options = call.check_options(
        demands=None if wanted is None else wanted._handle.address,
        sources=None if sources is None else sources.ctypes.data,
        source_count=None if sources is None else len(sources), eps=valid_eps(eps),
        threads=small_integer(threads, "threads"), strict=strict, all_pairs=all_pairs,
        demand_error=c.addressof(demand_error))
    call.require("check", made._handle, certificate._handle, options)
    claim = Claim("\n".join(call.lines) + _caveat(made, wanted))
    claim.demand_error = demand_error.value
    return claim
