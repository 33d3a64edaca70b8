"""Certified shortest paths and transshipment on undirected graphs.

>>> import psssp
>>> answer = psssp.flow(([0, 1], [1, 2], [0.9, 0.9]), [-1, -1, 2], eps=0)
>>> answer.certificate.figure("upper")
Decimal('2.7')

Every answer has passed the verified checker before it is returned.
"""

from ._answers import Answer, Certificate, Embedding, Flow, ShortestPaths, Spanner
from ._errors import BadInput, Error, Infeasible, Notice, OutOfRange, Rejected, Stopped
from ._instances import Demands, Graph, grid
from ._library import version as _version
from ._solvers import check, embed, emd, flow, spanner, sssp

__version__ = _version()

__all__ = [
    "Answer", "BadInput", "Certificate", "Demands", "Embedding", "Error", "Flow", "Graph",
    "Infeasible", "Notice", "OutOfRange", "Rejected", "ShortestPaths", "Spanner", "Stopped",
    "check", "embed", "emd", "flow", "grid", "spanner", "sssp",
]
