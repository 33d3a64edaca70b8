"""Histograms and images, and the grid between two of them."""

import ctypes as c
import os
from collections.abc import Sequence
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


class GridShape:
    """The keywords that turn histograms into an instance. The rest are for reading image files."""

    def __init__(self, *, neighbours: int = 4, normalize: bool = False, strict: bool = False,
                 **reading: Any) -> None:
        self._shaping = {"neighbours": small_integer(neighbours, "neighbours"),
                         "normalize": normalize, "strict": strict}
        self._reading = {"strict": strict, **reading}

    def _load(self, histograms: Sequence[Image], call: Call) -> list[Handle]:
        if _uneven(histograms[0]):
            call.lines.append("the bins were taken in the order given, whatever their labels, "
                              "and 1 apart")
        return [_image(_aligned(histograms[0], each), call, **self._reading) for each in histograms]

    def instance(self, first: Image, second: Image) -> tuple[Graph, Demands]:
        graph, call = Graph._empty(), Call()
        demands = Demands._empty(graph, call.lines)
        call.run("image_instance", *self._load((first, second), call),
                 call.read_options(**self._shaping), graph._handle.out, demands._handle.out,
                 strict=self._reading["strict"])
        return graph, demands

    def distributions(self, histograms: Sequence[Image], call: Call, loaded: Handle) -> Graph:
        graph, images = Graph._empty(), self._load(histograms, call)
        addresses = (c.c_void_p * len(images))(*(image.address for image in images))
        call.require("distributions_of_images", len(images), addresses,
                     call.read_options(**self._shaping), graph._handle.out, loaded.out)
        return graph


def grid(first: Image, second: Image, **shaping: Any) -> tuple[Graph, Demands]:
    """The instance that moves one image to another. Pixel (r, c) is vertex r * columns + c.

    A histogram in one dimension is an image of one row. The keywords are those of emd.
    """
    return GridShape(**shaping).instance(first, second)
