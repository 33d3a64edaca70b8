"""The caller's numbers and paths, checked and laid out as the library takes them."""

import operator
import os
import sys
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInput

FilePath = Union[str, "os.PathLike[str]"]
INT32_MAX = 2**31 - 1


def is_instance(value: object, module: str, name: str) -> bool:
    """For the types of optional packages: whoever made such a value has imported the package."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def small_integer(value: int, what: str) -> int:
    """ctypes would wrap a larger one around in silence."""
    if not 0 <= operator.index(value) <= INT32_MAX:
        raise BadInput(f"{what} must be from 0 to {INT32_MAX}, not {value}")
    return operator.index(value)


def price_of(unbalanced: Optional[float]) -> float:
    """The library's 0 is for no price."""
    if unbalanced is not None and not unbalanced > 0:
        raise BadInput(f"unbalanced must be a price above 0, or None, not {unbalanced}")
    return 0 if unbalanced is None else unrounded(unbalanced, "unbalanced").item()


def _require_exact_as_floats(integers: list[int]) -> None:
    """The library takes a float as the shortest decimal that prints it."""
    for integer in integers:
        if abs(integer) > 2**53 and Decimal(repr(float(integer))) != integer:
            raise BadInput(f"{integer} has more digits than a float keeps; subtract an offset, or "
                           "round it yourself")


def _unboxed(values: Any) -> NDArray[Any]:
    """Python's own numbers, and pandas' nullable ones, as a plain array. pandas.NA becomes NaN."""
    array = np.asarray(values)
    if array.dtype.kind == "f" and not hasattr(values, "dtype") and (abs(array) >= 2.0**53).any():
        array = np.array(values, object)  # NumPy has made floats of any integers among them
    if array.dtype.kind != "O":
        return array
    entries = [np.nan if is_instance(entry, "pandas._libs.missing", "NAType") else entry
               for entry in array.flat]
    if not all(isinstance(entry, (Real, Decimal)) for entry in entries):
        return array
    plain = np.array(entries).reshape(array.shape)
    if plain.dtype.kind in "fO":
        _require_exact_as_floats([int(entry) for entry in entries if isinstance(entry, Integral)])
    return plain.astype(float) if plain.dtype.kind == "O" else plain


def _count_rounded(given: NDArray[Any], floats: NDArray[np.float64]) -> int:
    """The entries that are not what their floats stand for."""
    finite = np.isfinite(floats)
    if given.dtype.kind != "O":
        return int(np.count_nonzero(finite & (given != floats)))
    return sum(isinstance(entry, (Decimal, Fraction)) and Fraction(entry) != Fraction(repr(taken))
               for entry, taken in zip(given[finite], floats[finite].tolist()))


def indices(values: ArrayLike, what: str) -> NDArray[np.int32]:
    array = np.atleast_1d(_unboxed(values))
    if array.ndim != 1 or (array.size > 0 and array.dtype.kind not in "iu"):
        raise TypeError(f"{what} must be integers in one dimension")
    if array.size > 0 and (array.min() < 0 or array.max() >= INT32_MAX):
        raise BadInput(f"{what} must be vertices, counted from 0")
    return np.ascontiguousarray(array, dtype=np.int32)


def numbers(values: Any, what: str, length: Optional[int] = None,
            notices: Optional[list[str]] = None) -> NDArray[Any]:
    """As int64 if they are integers, which keeps them exact, and otherwise as float64.

    For numbers that are part of an instance, `notices` hears if that changed any.
    """
    array = _unboxed(values)
    if array.dtype.kind not in "biuf" or np.ma.is_masked(values):  # type: ignore
        raise TypeError(f"{what} must be real numbers, with none masked")
    if length is not None and array.shape != (length,):
        raise BadInput(f"{what} must have the shape ({length},), not {array.shape}")
    if array.dtype.kind == "u" and array.size > 0 and int(array.max()) >= 2**63:
        raise BadInput(f"{what} must be below 2**63, or be floats")
    if array.dtype.kind != "f":
        return np.ascontiguousarray(array, dtype=np.int64)
    floats = np.ascontiguousarray(array, dtype=np.float64)
    given = np.atleast_1d(np.asarray(values))
    if notices is not None and given.dtype != float and (rounded := _count_rounded(given, floats)):
        notices.append(f"entries of {what} that were rounded to float64: {rounded}")
    return floats


def doubles(values: Any, what: str, length: Optional[int] = None,
            notices: Optional[list[str]] = None) -> NDArray[np.float64]:
    """For the calls that take no integers, and would be given others than the caller's."""
    array = numbers(values, what, length, notices)
    if array.dtype.kind == "i":
        _require_exact_as_floats(array[(array > 2**53) | (array < -2**53)].tolist())
    return array.astype(float, copy=False)


def unrounded(values: Any, what: str) -> NDArray[np.float64]:
    """For the keywords that are part of the problem."""
    changed: list[str] = []
    floats = doubles(values, what, notices=changed)
    if changed:
        raise BadInput(f"{what} has more digits than a float keeps; round it yourself")
    return floats


def existing(path: FilePath) -> bytes:
    """Raises the usual OSError for a file that is not there."""
    if path != "-":
        os.stat(path)
    return os.fsencode(path)
