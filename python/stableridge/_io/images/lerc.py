"""The masks inside a TIFF's LERC segments. GDAL stores NaN so, and tifffile would leave zeros there."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..._base.runtime import extra

_LERC = 34887


def keep_holes(pages: Sequence[Any]) -> None:
    """From now on, these pages of one picture decode to NaN where they are masked."""
    if pages[0].keyframe.compression == _LERC and pages[0].keyframe.dtype.kind == "f":
        for keyframe in {id(page.keyframe): page.keyframe for page in pages}.values():
            _mask_segments(keyframe)


def _mask_segments(page: Any) -> None:
    decode = page.decode

    def with_holes(segment: bytes | None, index: int, **options: Any) -> tuple[Any, ...]:
        values, *place = decode(segment, index, **options)
        valid = None if values is None else extra("imagecodecs").lerc_decode(segment, masks=True)[1]
        if valid is not None:
            # A last strip may have been filled up.
            rows = valid.reshape(-1, values.shape[2])
            values[:, : len(rows)][:, ~rows] = np.nan
        return values, *place

    page.decode = with_holes
