"""JPEG, upright as a viewer shows it. Any further pictures in the file are previews, not planes."""

from .. import limits
from ..request import Request
from . import orientation, photo
from .stack import Stack

# A block of 8 × 8 pixels takes a bit or more under Huffman coding.
_PIXELS_PER_BYTE = 512
# Arithmetic coding can take less, so a picture of an ordinary size is always tried.
_ALWAYS_TRIED = 2**24


def read(data: bytes, request: Request) -> Stack:
    with photo.opened(data, "JPEG") as picture:
        limits.check_pixels((picture.height, picture.width))
        if picture.height * picture.width > _ALWAYS_TRIED:
            limits.check_bytes(picture.height * picture.width, len(data), _PIXELS_PER_BYTE)
        return orientation.upright(photo.frame(picture), picture.getexif().get(orientation.TAG))
