"""Validation: each function returns a clean value, or raises an error that names the cause."""

import math
import numbers
import os
import sys
import warnings
from collections.abc import Collection
from types import FrameType
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from . import units

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]

MAX_NDIM = 100
MAX_RESULT_BYTES = 16 * 2**30


def warn(message: str, kind: type[Warning] = UserWarning) -> None:
    """Warn at the line that called into the package."""
    package = os.path.dirname(os.path.dirname(__file__)) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, kind, stacklevel=level)


def real_dtype(dtype: np.dtype[Any], name: str) -> None:
    if dtype.kind not in "biuf":
        hint = "; stack its fields as columns" if dtype.names else ""
        raise TypeError(f"{name} must hold real numbers, not dtype {dtype}{hint}")


def is_dask(value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get("dask.array"), "Array", ()))


def real_array(value: Any, name: str, *, copy: bool = False) -> Floats:
    """A C-ordered float64 array, with NaN for masked and missing entries."""
    if value is None or isinstance(value, str | bytes | os.PathLike):
        raise TypeError(f"{name} must be an array of numbers, not {value!r}")
    if is_dask(value):
        value = cast(Any, value).compute()  # np.asarray would drop its mask
    value = units.bare(value, name)
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is not a rectangular array; give every row the same length") from error
    if array.dtype == object:
        array = _numbers_from_objects(value, array, name)
    real_dtype(array.dtype, name)
    with np.errstate(over="ignore", invalid="ignore"):
        result = array.astype(np.float64, order="C", copy=copy or not array.flags.aligned)
    if np.ma.isMaskedArray(value) and np.ma.getmaskarray(value).any():
        result = np.ascontiguousarray(np.where(np.ma.getmaskarray(value), np.nan, result))
    return result


def _numbers_from_objects(value: Any, array: NDArray[Any], name: str) -> Floats:
    if hasattr(value, "isna"):  # pandas marks missing entries with objects of its own
        array = np.where(np.asarray(value.isna()), np.nan, array)
    text = next((entry for entry in array.flat if isinstance(entry, str | bytes)), None)
    if text is not None:
        raise TypeError(f"{name} must hold numbers, but has the text {text!r}; select the numeric columns")
    try:
        return array.astype(np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise TypeError(f"{name} must hold real numbers: {error}") from error


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def magnitude(array: Floats, name: str, first_row: int = 0) -> float:
    """The largest absolute value of an array that must be finite."""
    largest = max(float(array.max()), -float(array.min())) if array.size else 0.0
    if math.isfinite(largest):
        return largest
    rows = array.reshape(len(array) if array.ndim else 1, -1)
    what, bad = ("NaN", np.isnan(rows)) if np.isnan(rows).any() else ("infinity", np.isinf(rows))
    where = np.flatnonzero(bad.any(axis=1))
    raise ValueError(
        f"{name} has {what} in {where.size} of {len(rows)} rows (first: row {first_row + where[0]}); "
        "drop or fill them"
    )


def finite_array(value: Any, name: str) -> Floats:
    """A finite copy."""
    array = real_array(value, name, copy=True)
    magnitude(array, name)
    return array


_IF_PIXELS = "; if it holds pixels, pass Image(array)"


def point_shape(shape: tuple[int, ...], name: str, ndim: int | None = None) -> None:
    if len(shape) != 2:
        hint = (
            f"; use {name}[:, None] for one coordinate, or {name}[None] for one point"
            if len(shape) == 1
            else _IF_PIXELS * (len(shape) == 3 and name == "data")
        )
        raise ValueError(f"{name} must be 2-D, with a point in each row, but has shape {shape}{hint}")
    rows, columns = shape
    turned = "; if it is transposed, pass its .T" if rows < columns or rows == ndim else ""
    if ndim is not None and columns != ndim:
        raise ValueError(f"{name} has shape {shape}, but needs {ndim} columns to match the dimension{turned}")
    if not 1 <= columns <= MAX_NDIM:
        pixels = _IF_PIXELS if min(shape) > MAX_NDIM else turned
        raise ValueError(f"{name} has shape {shape}, but points have 1 to {MAX_NDIM} columns{pixels}")


def points(value: Any, name: str, ndim: int | None = None, *, empty: bool = True) -> Floats:
    array = real_array(value, name)
    point_shape(array.shape, name, ndim)
    if not empty and len(array) == 0:
        raise ValueError(f"{name} has no rows")
    magnitude(array, name)
    return array


def weight_values(weights: Floats, name: str, first_row: int = 0) -> None:
    magnitude(weights, name, first_row)
    if weights.size and weights.min() < 0:
        row = int(np.argmax(weights < 0))
        raise ValueError(f"{name} must not be negative, but row {first_row + row} has {weights[row]:g}")


def sample_values(points: Floats, weights: Floats | None, first_row: int = 0) -> None:
    if weights is not None:
        weight_values(weights, "weights", first_row)
    magnitude(points, "data", first_row)


def weight_shape(shape: tuple[int, ...], rows: int, name: str = "weights") -> None:
    if shape != (rows,):
        raise ValueError(f"{name} has shape {shape}, but needs one entry for each row: ({rows},)")


def plain_beside_angles(length: Any, name: str, data: Any, data_name: str) -> None:
    """In flat space, a plain length beside radians may well have been meant as radians."""
    if length is None or isinstance(length, str) or units.unit_of(length) is not None:
        return
    if (unit := units.rescaled_angle(data)) is not None:
        warn(
            f"{data_name} is converted from {unit} to degrees, so {name} is taken as degrees; give it a unit"
        )


def number(value: Any, name: str) -> float:
    if units.unit_of(value) is None:
        value = units.bare(value, name)
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a single number, not {value!r}")
    if math.isnan(value):
        raise ValueError(f"{name} must be a number, not NaN")
    return float(value)


def positive(value: Any, name: str) -> float:
    result = number(value, name)
    if not 1e-300 <= result <= 1e300:
        raise ValueError(f"{name} must be positive and finite (from 1e-300 to 1e300), not {result:g}")
    return result


def non_negative(value: Any, name: str) -> float:
    result = number(value, name)
    if not 0 <= result < math.inf:
        raise ValueError(f"{name} must be finite and not negative, not {result:g}")
    return result


def per_axis(value: Any, name: str, ndim: int) -> Floats:
    """One positive length, or one for each axis."""
    lengths = real_array(value, name)
    if lengths.shape not in ((), (ndim,)):
        raise ValueError(
            f"{name} must be one length or {ndim}, one for each axis, but has shape {lengths.shape}"
        )
    if not (lengths > 0).all():
        raise ValueError(f"{name} must be positive, not {lengths.tolist()}")
    return np.array(np.broadcast_to(lengths, ndim))


def integer(value: Any, name: str, low: int, high: int = 2**62) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not low <= int(value) <= high:
        wanted = f"at least {low}" if int(value) < low and high == 2**62 else f"from {low} to {high}"
        raise ValueError(f"{name} must be {wanted}, not {value}")
    return int(value)


def ridge_dim(value: Any, ndim: int) -> int:
    dim = integer(value, "dim", 0)
    if dim >= ndim:
        raise ValueError(
            f"dim={dim} must be less than the data's dimension, {ndim} (0 finds modes, 1 curves)"
        )
    return dim


def flag(value: Any, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def choice(value: Any, name: str, options: Collection[str]) -> str:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, options))}, not {value!r}")
    return value


def result_size(values: int, what: str) -> None:
    if 8 * values > MAX_RESULT_BYTES:
        raise ValueError(
            f"{what} would take {8 * values / 2**30:,.0f} GiB, over the limit of 16 GiB; "
            "ask for fewer points at a time"
        )


def path(value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise TypeError(f"path must be the name of a file or a folder, not {type(value).__name__}")
    return os.fsdecode(value)
