"""PNG and TIFF pictures."""

import io
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._base.runtime import extra
from .._fields.image import MAX_PIXELS
from .request import Content, Request
from .tables import UsageError, note


def _brightness(frame: Any) -> NDArray[Any]:
    if len(frame.getbands()) == 1 and frame.mode != "P":
        return np.asarray(frame)
    channels = np.asarray(frame.convert("RGBA"))
    if (channels[..., :2] != channels[..., 1:3]).any():
        note(
            "the picture is in colour, so the mean of its red, green and blue is used; "
            "for one channel, save it alone"
        )
    return np.where(channels[..., 3] == 0, np.nan, channels[..., :3].mean(axis=-1))


def read(data: bytes, request: Request) -> Content:
    pillow: Any = extra("PIL.Image")
    pillow.MAX_IMAGE_PIXELS = None  # our own limit follows
    with pillow.open(io.BytesIO(data)) as picture:
        if math.prod(picture.size) * getattr(picture, "n_frames", 1) > MAX_PIXELS:
            raise UsageError("the picture is over the limit of 2**31 pixels; work on tiles of it")
        frames = [_brightness(frame) for frame in extra("PIL.ImageSequence").Iterator(picture)]
    if len({frame.shape for frame in frames}) > 1:
        raise UsageError("the picture's pages differ in size, so they are not a volume; save one page alone")
    return frames[0] if len(frames) == 1 else np.stack(frames)
