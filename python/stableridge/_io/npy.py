"""NumPy's .npy: records, rows of points, or pixels."""

import io
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import limits
from .content import Content
from .images.stack import of_array
from .request import Request
from .tables.columns import of_columns

LONGEST_HEADER = 2**16


def check_header(data: bytes, held: int, image: bool) -> None:
    """NumPy sets aside what the header claims before it reads. The file has `held` bytes."""
    file, form = io.BytesIO(data), np.lib.format
    read_header = (
        form.read_array_header_1_0 if form.read_magic(file) == (1, 0) else form.read_array_header_2_0
    )
    shape, _, dtype = read_header(file)
    if not dtype.names and (image or len(shape) > 2 or dtype.kind == "b"):
        limits.check_pixels(shape)
    if not dtype.hasobject:
        limits.check_bytes(file.tell() + math.prod(shape) * dtype.itemsize, held)


def read(data: bytes, request: Request) -> Content:
    check_header(data, len(data), request.image)
    array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    if array.dtype.names:
        return of_columns((name, array.reshape(-1)[name]) for name in array.dtype.names)
    if request.image or array.ndim > 2 or (array.ndim == 2 and array.dtype == bool):
        return of_array(array)
    return of_columns([("", column) for column in (array.T if array.ndim == 2 else [array.reshape(-1)])])
