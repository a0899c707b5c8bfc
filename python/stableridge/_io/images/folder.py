"""A folder of pictures, as the planes of a stack."""

import dataclasses
import os
import re
from collections.abc import Callable

from .. import limits
from ..content import Content
from ..errors import UsageError, listed
from ..request import Request
from .stack import Stack, piled

_KINDS = {
    ".tif": "TIFF",
    ".tiff": "TIFF",
    ".png": "PNG",
    ".jpg": "JPEG",
    ".jpeg": "JPEG",
    ".fits": "FITS",
    ".npy": ".npy",
}


def _natural(name: str) -> tuple[list[int | str], str]:
    """So that z2 comes before z10."""
    return [int(part) if i % 2 else part for i, part in enumerate(re.split(r"(\d+)", name.casefold()))], name


def planes_in(folder: str) -> list[str]:
    """Hidden files, and those that are no pictures, are passed over."""
    kinds = {
        name: _KINDS.get(os.path.splitext(name)[1].lower())
        for name in os.listdir(folder)
        if not name.startswith(".")
    }
    names = sorted((name for name, kind in kinds.items() if kind), key=_natural)
    if not names:
        raise UsageError(f"{folder} is a folder, but is no OME-Zarr store and holds no pictures")
    if len(found := sorted({str(kinds[name]) for name in names})) > 1:
        raise UsageError(
            f"{folder} holds pictures of several kinds ({listed(found)}), which are not one stack"
        )
    return [os.path.join(folder, name) for name in names]


def read(folder: str, request: Request, read_file: Callable[[str, Request], Content]) -> Stack:
    paths, planes = planes_in(folder), list[Stack]()
    for path in paths:
        plane = read_file(path, dataclasses.replace(request, image=True))
        assert isinstance(plane, Stack)
        if any(plane.count(axis) > 1 for axis in plane.axes if axis not in "YXCS"):
            raise UsageError(
                f"{path} holds several planes or times, so the folder is not one stack; give its files"
            )
        planes.append(plane)
        first = planes[0]
        limits.check_pixels((len(paths), first.count("C"), first.count("Y"), first.count("X")))
        if any(plane.count(axis) != first.count(axis) for axis in "YXC"):
            shapes = (
                " × ".join(str(side) for side in each.values.shape if side > 1) for each in (first, plane)
            )
            raise UsageError(
                f"the planes differ in size: {paths[0]} is {next(shapes)}, but {path} is {next(shapes)}"
            )
    whole = piled([plane.squeezed() for plane in planes])
    # A lone plane that says nothing of its depth seems to have one of 1.
    sizes = {axis: size for axis, size in first.sizes.items() if (axis, size) != ("Z", 1)}
    return dataclasses.replace(
        whole, channels=first.channels, sizes=sizes, unit=first.unit, upward=first.upward
    )
