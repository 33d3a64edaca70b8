"""Certified shortest paths and transshipment.

>>> import psssp
>>> answer = psssp.flow(([0, 1], [1, 2], [0.9, 0.9]), [-1, -1, 2], eps=0)
>>> answer.certificate.figure("upper")
Decimal('2.7')

Every answer has passed the verified checker before it is returned.
"""

from ._answers import Answer, Cut, Embedding, Flow, ShortestPaths, Spanner
from ._certificate import Certificate
from ._certify import certify
from ._check import Claim, check
from ._demands import Demands
from ._errors import BadInput, Error, Infeasible, Notice, OutOfRange, Rejected, Stopped
from ._graph import Graph
from ._images import grid
from ._library import version as _version
from ._many import Bounds, curvature, distances
from ._pairwise import pairwise, pairwise_emd
from ._solvers import embed, emd, flow, spanner, sssp
from ._transport import emd_points, transport

__version__ = _version()

__all__ = [
    "Answer", "BadInput", "Bounds", "Certificate", "Claim", "Cut", "Demands", "Embedding", "Error",
    "Flow", "Graph", "Infeasible", "Notice", "OutOfRange", "Rejected", "ShortestPaths", "Spanner",
    "Stopped", "certify", "check", "curvature", "distances", "embed", "emd", "emd_points", "flow",
    "grid", "pairwise", "pairwise_emd", "spanner", "sssp", "transport",
]
