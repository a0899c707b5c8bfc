"""NumPy's .npy: records, rows of points, or pixels."""

import io
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .columns import of_columns
from .request import Content, Request


def read(data: bytes, request: Request) -> Content:
    array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    if array.dtype.names:
        return of_columns((name, array.reshape(-1)[name]) for name in array.dtype.names)
    if request.image or array.ndim > 2:
        return array
    return of_columns([("", column) for column in (array.T if array.ndim == 2 else [array.reshape(-1)])])
