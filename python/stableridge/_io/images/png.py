"""PNG. Pillow would keep only the high byte of 16-bit colour, so that goes through imagecodecs."""

from typing import Any

from ..._base.runtime import extra
from .. import limits, logs
from ..request import Request
from . import orientation, photo
from .stack import Stack, piled

_DEPTH, _COLOUR_TYPE = 24, 25  # their places in the file
_GREY = 0
_SAMPLES = {_GREY: 1, 2: 3, 3: 1, 4: 2, 6: 4}


def _deep(data: bytes) -> Stack:
    with logs.captured("imagecodecs"):
        return photo.of_samples(extra("imagecodecs").png_decode(data))


def _orientation(picture: Any) -> int | None:
    turn: int | None = picture.getexif().get(orientation.TAG)
    return turn


def read(data: bytes, request: Request) -> Stack:
    with photo.opened(data, "PNG") as picture:
        depth, kind = data[_DEPTH], data[_COLOUR_TYPE]
        limits.check_pixels((picture.n_frames, picture.height, picture.width))
        bits = picture.height * picture.width * depth * _SAMPLES[kind]
        limits.check_bytes(bits / 8, len(data), limits.DEFLATE)
        if depth == 16 and kind != _GREY and picture.n_frames == 1:
            return orientation.upright(_deep(data), _orientation(picture))
        if depth in (2, 4) and kind == _GREY and picture.info.get("transparency", 255) < 2**depth:
            picture.info["transparency"] *= 255 // (2**depth - 1)  # as Pillow scales the pixels
        return orientation.upright(piled(photo.frames(picture)), _orientation(picture))
