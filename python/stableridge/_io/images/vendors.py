"""The microscope makers' own formats, through the plugins of bioio."""

import dataclasses
import os

import numpy as np

from ..._base.checks import Flags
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


def _gaps(path: str, number: int) -> Flags:
    """The pixels of a CZI that no tile covers. Only they change with the ground that it is drawn on."""
    with extra("pylibCZIrw.czi").open_czi(path) as file:
        scenes = file.scenes_bounding_rectangle_no_pyramid
        scene = sorted(scenes)[number] if scenes else None
        place = (
            {"roi": scenes[scene], "scene": scene}
            if scenes
            else {"roi": file.total_bounding_rectangle_no_pyramid}
        )
        black, white = (file.read(**place, background_pixel=(shade,) * 3) for shade in (0.0, 1.0))
    return np.asarray((black != white).any(axis=-1))


def read(path: str, request: Request) -> Stack:
    with open(path, "rb") as file:
        kind = kind_of(file.read(16)) or ""
    try:
        plugin = extra(f"bioio_{kind}")
    except ImportError:
        raise ImportError(
            f"install bioio-{kind} to read {kind.upper()}, or export the file as OME-TIFF"
        ) from None
    reader = plugin.Reader(os.path.abspath(path))
    reader.set_scene(one_of(reader.scenes, request.sheet, "scene"))
    sides = dict(zip(reader.dims.order, reader.dims.shape, strict=True))
    # A CZI says where each tile lies. Of the other kinds, bioio would lay the tiles edge to edge.
    if sides.get("M", 1) > 1 and kind != "czi":
        raise UsageError(
            f"the file is a scan of {sides['M']} tiles that are not yet merged; stitch them first"
        )
    if any(side > 1 for axis, side in sides.items() if axis not in "MTCZYXS"):
        raise UsageError(
            f"the file has the axes {reader.dims.order}, which are not those of an image or a volume"
        )
    limits.check_pixels(reader.dims.shape)
    pixels, missing = reader.mosaic_xarray_data if sides.get("M", 1) > 1 else reader.xarray_data, None
    axes, values = "".join(pixels.dims), pixels.data
    if kind == "czi":
        values = np.flip(values, axes.index("S")) if "S" in axes else values  # it has blue first
        if not values.all() and (gaps := _gaps(path, reader.current_scene_index)).any():
            missing = gaps.reshape(
                [side if axis in "YX" else 1 for axis, side in zip(axes, values.shape, strict=True)]
            )
    stack = Stack(values, axes, missing, [str(name) for name in reader.channel_names or ()])
    if interval := sides.get("T", 1) > 1 and reader.time_interval:
        stack = dataclasses.replace(stack, interval=interval.total_seconds())
    sizes = {axis: abs(getattr(reader.physical_pixel_sizes, axis) or 0) for axis in "XYZ"}
    # An ND2 that was never calibrated gives sizes of 1.
    if kind == "nd2" and sizes["X"] == sizes["Y"] == 1:
        return stack
    return microscopy.with_sizes(stack, sizes, dict.fromkeys("XYZ", "µm"))
