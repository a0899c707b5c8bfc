"""The masks inside a TIFF's LERC segments. GDAL stores NaN so, and tifffile would leave zeros there."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.runtime import extra

_LERC = 34887


def has_holes(page: Any) -> bool:
    return bool(page.compression == _LERC and page.dtype.kind == "f")


def valid_in(segment: bytes | None) -> NDArray[np.bool_] | None:
    """None if all are."""
    return None if segment is None else extra("imagecodecs").lerc_decode(segment, masks=True)[1]


def with_holes(values: NDArray[Any], page: Any) -> NDArray[Any]:
    """The page's decoded values, with NaN where they are masked."""
    if not has_holes(page.keyframe):
        return values
    shaped = values.reshape(page.keyframe.shaped)
    for segment, index in page.parent.filehandle.read_segments(page.dataoffsets, page.databytecounts):
        if (valid := valid_in(segment)) is not None:
            _, (sample, plane, row, column, _), (_, rows, columns, _) = page.keyframe.decode(None, index)
            part = shaped[sample, plane, row : row + rows, column : column + columns]
            part[~valid.reshape(-1, columns)[: part.shape[0], : part.shape[1]]] = np.nan
    return np.asarray(shaped.reshape(values.shape))
