"""Histograms and images, and the grid between two of them."""

import ctypes as c
import os
from collections.abc import Sequence
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (INT32_MAX, FilePath, doubles, existing, is_instance, price_of, small_integer,
                      unrounded)
from ._calls import Call, Handle
from ._demands import Demands
from ._errors import BadInput
from ._graph import Graph, file_options
from ._library import functions
from ._notices import deliver

Image = Union[ArrayLike, FilePath]
METRICS = ("grid", "euclidean")


def _image(source: Image, call: Call, **reading: Any) -> Handle:
    image, options = Handle("image"), file_options(call, **reading)
    if isinstance(source, (str, os.PathLike)):
        call.require("image_read", existing(source), options, image.out)
        return image
    mass = doubles(source, "an image", notices=call.lines)
    if mass.ndim > 3 or mass.size > INT32_MAX:
        raise BadInput(f"a histogram has one to three dimensions, not the shape {mass.shape}")
    call.require("image_from_shape", mass.ndim, mass.ctypes.shape_as(c.c_int32), mass.ctypes,
                 image.out)
    return image


def in_one_order(histograms: Sequence[Any]) -> list[Any]:
    """Those whose bins pandas labels take the order of the first of their kind."""
    ordered = list(histograms)
    for kind in "Series", "DataFrame":
        labelled = [i for i, each in enumerate(ordered) if is_instance(each, "pandas", kind)]
        for i in labelled[1:]:
            first, other = ordered[labelled[0]], ordered[i]
            if any(set(mine) != set(theirs) for mine, theirs in zip(first.axes, other.axes)):
                raise BadInput("the bins of two histograms, or of the mask, have different labels")
            ordered[i] = other.reindex_like(first)
    return ordered


def _uneven(histogram: Any, step: float) -> bool:
    """True for a Series whose labels are numbers, but not the positions of its bins."""
    return is_instance(histogram, "pandas", "Series") and histogram.index.dtype.kind in "iuf" and (
        not np.allclose(histogram.index[1:] - histogram.index[:-1], step))


class GridShape:
    """The keywords that turn histograms into an instance. The rest are for reading image files."""

    def __init__(self, *, neighbours: int = 4, normalize: bool = False, metric: str = "grid",
                 mask: Optional[Image] = None, spacing: Optional[ArrayLike] = None,
                 unbalanced: Optional[float] = None, strict: bool = False, **reading: Any) -> None:
        if metric not in METRICS:
            raise BadInput(f'metric must be "grid" or "euclidean", not {metric!r}')
        self._shaping: dict[str, Any] = {
            "neighbours": small_integer(neighbours, "neighbours"), "normalize": normalize,
            "metric": METRICS.index(metric), "unbalanced": price_of(unbalanced), "strict": strict}
        self._reading = {"strict": strict, **reading}
        self._mask, self._spacing = mask, spacing

    def _steps(self, axes: int) -> list[float]:
        """One number serves for every axis."""
        if self._spacing is None:
            return []
        steps = unrounded(self._spacing, "spacing")
        if np.ndim(self._spacing) == 0:
            steps = steps.repeat(axes)
        elif steps.shape != (axes,) or axes > 3:
            raise BadInput("spacing is a number, or one for each axis")
        if not (steps > 0).all():
            raise BadInput("spacing must be above 0")
        return list(steps.tolist())

    def _load(self, histograms: Sequence[Image], call: Call) -> tuple[list[Handle], Any, Graph]:
        """The images, the library's options, and a graph to be filled in."""
        *ordered, mask = in_one_order([*histograms, self._mask])
        images = [_image(each, call, **self._reading) for each in ordered]
        steps = self._steps(functions["image_dimensions"](images[0]))
        if _uneven(ordered[0], steps[0] if steps else 1):
            call.lines.append("the bins were taken in the order given and evenly, whatever their "
                              "labels; spacing= says how far apart")
        self._walls = None if mask is None else _image(mask, call, **self._reading)
        options = call.read_options(mask=None if self._walls is None else self._walls.address,
                                    spacing=tuple(steps) or None, **self._shaping)
        graph = Graph._empty()
        graph._unbalanced = self._shaping["unbalanced"] > 0
        return images, options, graph

    def instance(self, first: Image, second: Image) -> tuple[Graph, Demands]:
        call = Call()
        images, options, graph = self._load((first, second), call)
        demands = Demands._empty(graph, call.lines)
        call.run("image_instance", *images, options, graph._handle.out, demands._handle.out,
                 strict=self._reading["strict"])
        return graph, demands

    def distributions(self, histograms: Sequence[Image], call: Call, loaded: Handle) -> Graph:
        images, options, graph = self._load(histograms, call)
        addresses = (c.c_void_p * len(images))(*(image.address for image in images))
        call.require("distributions_of_images", len(images), addresses, options, graph._handle.out,
                     loaded.out)
        if self._reading["strict"]:
            deliver(call.lines, strict=True)
        return graph


def grid(first: Image, second: Image, **shaping: Any) -> tuple[Graph, Demands]:
    """The instance that moves one image to another. The keywords are those of emd.

    The cells are numbered as NumPy ravels them: pixel (r, c) is vertex r * columns + c.
    """
    return GridShape(**shaping).instance(first, second)
