"""A folder of pictures, as the planes of a stack."""

import dataclasses
import itertools
import math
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
    **{suffix: suffix[1:].upper() for suffix in (".bmp", ".gif", ".webp", ".pgm", ".ppm")},
}
_NUMBER = re.compile(r"(\d+(?:\.\d+)?)")
_CHANNEL = re.compile(r"(?<![a-z])(c|ch|chan|channel|w|wave)[\W_]?$")


def _ordered(folder: str, names: list[str]) -> list[str]:
    """By the numbers in the names, so that z2 comes before z10. They must count along one axis."""
    parts = {name: _NUMBER.split(os.path.splitext(name)[0].casefold()) for name in names}
    # A dash that only some names have is a minus.
    dashes = {(i, text.endswith("-")) for split in parts.values() for i, text in enumerate(split[:-1:2])}
    signed = {i for i, dash in dashes if (i, not dash) in dashes}
    words, numbers = {}, {}
    for name, split in parts.items():
        signs = [-1 if i in signed and text.endswith("-") else 1 for i, text in enumerate(split[:-1:2])]
        words[name] = tuple(text.rstrip("+-") if i in signed else text for i, text in enumerate(split[::2]))
        numbers[name] = tuple(sign * float(number) for sign, number in zip(signs, split[1::2], strict=True))
    if len(set(words.values())) > 1:
        mixed = any(numbers.values()) and len(set(numbers.values())) < len(names)
    else:
        counts = [len(set(column)) for column in zip(*numbers.values(), strict=True)]
        channels = any(
            count > 1 and _CHANNEL.search(text) for count, text in zip(counts, words[names[0]], strict=False)
        )
        mixed = channels or max(counts, default=1) < math.prod(counts) <= 1.25 * len(names)
    ordered = sorted(
        names, key=lambda name: ([*itertools.zip_longest(words[name], numbers[name], fillvalue=0)], name)
    )
    if mixed:
        raise UsageError(
            f"the names in {folder} ({listed(ordered[:4])}) count channels or times, and not planes alone; "
            "put the planes of one stack in a folder of their own"
        )
    return ordered


def planes_in(folder: str) -> list[str]:
    """Hidden files, and those that are no pictures, are passed over."""
    kinds = {
        name: _KINDS.get(os.path.splitext(name)[1].lower())
        for name in os.listdir(folder)
        if not name.startswith(".")
    }
    names = [name for name, kind in kinds.items() if kind]
    if not names:
        raise UsageError(f"{folder} is a folder, but is no OME-Zarr store and holds no pictures")
    if len(found := sorted({str(kinds[name]) for name in names})) > 1:
        raise UsageError(
            f"{folder} holds pictures of several kinds ({listed(found)}), which are not one stack"
        )
    return [os.path.join(folder, name) for name in _ordered(folder, names)]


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
