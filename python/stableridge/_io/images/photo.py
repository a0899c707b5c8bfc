"""Pictures through Pillow, for the formats that it reads truly."""

import contextlib
import dataclasses
import io
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.runtime import extra
from .. import limits
from ..request import Request
from . import orientation
from .canvas import with_alpha
from .stack import Stack, piled

# How each format that needs no reader of its own begins, under Pillow's name for it.
MARKS = {
    "JPEG": rb"\xff\xd8\xff",
    "BMP": rb"(?s)BM.{4}\0{4}",
    "GIF": rb"GIF8[79]a",
    "WEBP": rb"(?s)RIFF.{4}WEBP",
    "PPM": rb"P[1-6]\s+(#.*\n\s*)*\d+\s+\d",
}
# In a JPEG, a block of 8 × 8 pixels takes a bit or more under Huffman coding.
_PIXELS_PER_BYTE = {"JPEG": 512, "BMP": 256, "PPM": 8}
# Arithmetic coding can take less, so a picture of an ordinary size is always tried.
_ALWAYS_TRIED = 2**24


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
    stack = of_samples(samples[..., [0, 3]] if picture.mode == "LA" else samples)
    return (
        dataclasses.replace(stack, indices=np.asarray(picture)[..., None]) if picture.mode == "P" else stack
    )


def of_samples(samples: NDArray[Any]) -> Stack:
    """From grey and alpha, or red, green, blue and perhaps alpha."""
    missing = None
    if samples.shape[-1] != 3:
        samples, missing = with_alpha(samples[..., :-1], samples[..., -1:], np.iinfo(samples.dtype).max)
    if samples.shape[-1] == 3:
        return Stack(samples, "YXS", missing)
    return Stack(samples[..., 0], "YX", None if missing is None else missing[..., 0])


def frames(picture: Any) -> list[Stack]:
    return [frame(each) for each in extra("PIL.ImageSequence").Iterator(picture)]


def read(data: bytes, request: Request, kind: str) -> Stack:
    """Upright, as a viewer shows it. An animation is a film, and a JPEG's further pictures are previews."""
    with opened(data, kind) as picture:
        count = 1 if kind == "JPEG" else getattr(picture, "n_frames", 1)
        limits.check_pixels((count, picture.height, picture.width))
        if count * picture.height * picture.width > _ALWAYS_TRIED:
            limits.check_bytes(
                count * picture.height * picture.width,
                len(data),
                _PIXELS_PER_BYTE.get(kind, limits.ANY_CODING),
            )
        stack = piled(frames(picture)) if count > 1 else frame(picture)
        stack = dataclasses.replace(stack, axes=stack.axes.replace("Z", "T"))
        return orientation.upright(stack, picture.getexif().get(orientation.TAG))
