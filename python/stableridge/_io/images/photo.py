"""Pictures through Pillow, for the formats that it reads truly."""

import contextlib
import io
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..._base.runtime import extra
from .. import limits
from .stack import Stack


@contextlib.contextmanager
def opened(data: bytes, kind: str) -> Iterator[Any]:
    """Only the header is read so far."""
    pillow: Any = extra("PIL.Image")
    tiff: Any = extra("PIL.TiffImagePlugin")
    theirs = pillow.MAX_IMAGE_PIXELS, tiff.READ_LIBTIFF
    pillow.MAX_IMAGE_PIXELS = None  # we have a limit of our own
    tiff.READ_LIBTIFF = True  # before Pillow 13, its own decoder misreads uncompressed YCbCr
    try:
        with pillow.open(io.BytesIO(data), formats=[kind]) as picture:
            yield picture
    except pillow.UnidentifiedImageError:
        raise limits.Damaged("its header is cut short or damaged, or of a kind that is not read") from None
    finally:
        pillow.MAX_IMAGE_PIXELS, tiff.READ_LIBTIFF = theirs


def frame(picture: Any) -> Stack:
    """The current one. Transparent pixels are missing."""
    if len(picture.getbands()) == 1 and picture.mode != "P":
        values, clear = np.asarray(picture), picture.info.get("transparency")
        if clear is None:
            return Stack(values, "YX")
        return Stack(values, "YX", values == (bool(clear) if picture.mode == "1" else clear))
    samples = np.asarray(picture.convert("RGBA"))
    if picture.mode == "LA":
        return Stack(samples[..., 0], "YX", samples[..., 3] == 0)
    indices = np.asarray(picture)[..., None] if picture.mode == "P" else None
    return Stack(samples[..., :3], "YXS", samples[..., 3:] == 0, indices=indices)


def frames(picture: Any) -> list[Stack]:
    return [frame(each) for each in extra("PIL.ImageSequence").Iterator(picture)]
