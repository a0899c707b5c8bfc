"""The microscope makers' own formats, through bioio and whichever of its plugins is installed."""

import os

from ..._base.runtime import extra
from .. import limits
from ..errors import UsageError, one_of
from ..request import Request
from . import microscopy
from .stack import Stack


def kind_of(head: bytes) -> str | None:
    if head.startswith(b"ZISRAWFILE"):
        return "czi"
    if head.startswith(b"\xda\xce\xbe\x0a"):
        return "nd2"
    return "lif" if head[:4] == b"\x70\0\0\0" and head[8:9] == b"\x2a" else None


def read(path: str, request: Request) -> Stack:
    with open(path, "rb") as file:
        kind = kind_of(file.read(16)) or ""
    advice = f"install bioio and bioio-{kind} to read {kind.upper()}, or export the file as OME-TIFF"
    try:
        library = extra("bioio")
    except ImportError:
        raise ImportError(advice) from None
    try:
        picture = library.BioImage(os.path.abspath(path))
    except extra("bioio_base.exceptions").UnsupportedFileFormatError:
        raise UsageError(f"no plugin of bioio reads {path}; if it is whole, {advice}") from None
    picture.set_scene(one_of(picture.scenes, request.sheet, "scene"))
    axes = picture.dims.order
    if any(side > 1 for axis, side in zip(axes, picture.dims.shape, strict=True) if axis not in "TCZYXS"):
        raise UsageError(f"the file has the axes {axes}, which are not those of an image or a volume")
    limits.check_pixels(picture.dims.shape)
    stack = Stack(picture.data, axes, channels=[str(name) for name in picture.channel_names])
    sizes = {axis: abs(getattr(picture.physical_pixel_sizes, axis) or 0) for axis in "XYZ"}
    return microscopy.with_sizes(stack, sizes, dict.fromkeys("XYZ", "µm"))
