"""Histograms and images, and the grid between two of them."""

import os
from typing import Any, Union

from numpy.typing import ArrayLike

from ._arrays import INT32_MAX, FilePath, existing, is_instance, numbers, small_integer
from ._calls import Call, Handle
from ._demands import Demands
from ._errors import BadInput
from ._graph import Graph, file_options

Image = Union[ArrayLike, FilePath]


def _image(source: Image, call: Call, **reading: Any) -> Handle:
    image, options = Handle("image"), file_options(call, **reading)
    if isinstance(source, (str, os.PathLike)):
        call.require("image_read", existing(source), options, image.out)
        return image
    mass = numbers(source, "an image").astype(float)
    if mass.ndim > 2 or mass.size > INT32_MAX:
        raise BadInput(f"a histogram has one or two dimensions, not the shape {mass.shape}")
    call.require("image_from_array", *(1, *mass.shape)[-2:], mass.ctypes, image.out)
    return image


def _aligned(first: Any, second: Any) -> Any:
    """The second in the order of the first, if pandas labels the bins of both."""
    for kind in "Series", "DataFrame":
        if is_instance(first, "pandas", kind) and is_instance(second, "pandas", kind):
            if any(set(mine) != set(theirs) for mine, theirs in zip(first.axes, second.axes)):
                raise BadInput("the bins of the two histograms have different labels")
            return second.reindex_like(first)
    return second


def _uneven(histogram: Any) -> bool:
    """True for a Series whose labels are numbers, but not the positions of its bins."""
    return is_instance(histogram, "pandas", "Series") and histogram.index.dtype.kind in "iuf" and (
        not (histogram.index[1:] - histogram.index[:-1] == 1).all())


def grid(first: Image, second: Image, *, neighbours: int = 4, normalize: bool = False,
         strict: bool = False, **reading: Any) -> tuple[Graph, Demands]:
    """The instance that moves one image to another. Pixel (r, c) is vertex r * columns + c.

    A histogram in one dimension is an image of one row.
    """
    graph, call = Graph._empty(), Call()
    demands = Demands._empty(graph, call.lines)
    if _uneven(first):
        call.lines.append("the bins were taken in the order given, 1 apart, whatever their labels")
    images = [_image(image, call, strict=strict, **reading)
              for image in (first, _aligned(first, second))]
    options = call.read_options(neighbours=small_integer(neighbours, "neighbours"),
                                normalize=normalize, strict=strict)
    call.run("image_instance", *images, options, graph._handle.out, demands._handle.out,
             strict=strict)
    return graph, demands
