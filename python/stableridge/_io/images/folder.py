"""A folder of pictures, as the planes of a stack."""

import dataclasses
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
_DECIMAL, _WHOLE = re.compile(r"(\d+(?:\.\d+)?)"), re.compile(r"(\d+)")
_CHANNEL = re.compile(r"(?<![a-z])(c|ch|chan|channel|w|wave)[\W_]?$")
_TIME = re.compile(r"(?<![a-z])(t|tp|time)[\W_]?$")
# So few files with no number, or with wavelengths, are more likely channels than planes.
_MOST_CHANNELS = 4

Name = tuple[tuple[str, ...], tuple[float, ...]]  # its words, and the numbers between them


def _parsed(names: list[str], number: re.Pattern[str]) -> list[Name]:
    parts = [number.split(os.path.splitext(name)[0].casefold()) for name in names]
    # A dash that only some names have is a minus.
    dashes = {(i, text.endswith("-")) for split in parts for i, text in enumerate(split[:-1:2])}
    signed = {i for i, dash in dashes if (i, not dash) in dashes}
    return [
        (
            tuple(text.rstrip("+-") if i in signed else text for i, text in enumerate(split[::2])),
            tuple(
                float("-" * (i in signed and split[2 * i].endswith("-")) + digits)
                for i, digits in enumerate(split[1::2])
            ),
        )
        for split in parts
    ]


def _axis(parsed: list[Name]) -> str | None:
    """What the names count: planes or times. None if it is channels, or more than one thing."""
    words, numbers = zip(*parsed, strict=True)
    if len(set(words)) > 1:
        return "Z" if not any(numbers) and len(words) > _MOST_CHANNELS else None
    columns = dict(enumerate(map(set, zip(*numbers, strict=True))))
    varying = [i for i, column in columns.items() if len(column) > 1]
    counts = [len(columns[i]) for i in varying]
    for i in varying:
        light = words[0][i + 1].startswith("nm") and len(words) <= _MOST_CHANNELS and min(columns[i]) > 300
        if light or _CHANNEL.search(words[0][i]):
            return None
    if max(counts, default=1) < math.prod(counts) <= 1.25 * len(words):
        return None
    return "T" if len(varying) == 1 and _TIME.search(words[0][varying[0]]) else "Z"


def _ordered(folder: str, names: list[str]) -> tuple[list[str], str]:
    """By the numbers in the names, so that z2 comes before z10; and the axis that those count."""
    parsed = _parsed(names, _DECIMAL)
    if len(set(parsed)) < len(names):  # as of a1.1 and a1.10
        parsed = _parsed(names, _WHOLE)
    ordered = [name for _, name in sorted(zip(parsed, names, strict=True))]
    if (axis := _axis(parsed)) is None:
        raise UsageError(
            f"the names in {folder} ({listed(sorted({*ordered[:3], ordered[-1]}))}) do not count the "
            "planes of one stack, and may be "
            "channels or times; put one stack's planes in a folder of their own, and number them"
        )
    return ordered, axis


def _planes_in(folder: str) -> tuple[list[str], str]:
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
    names, axis = _ordered(folder, names)
    return [os.path.join(folder, name) for name in names], axis


def read(folder: str, request: Request, read_file: Callable[[str, Request], Content]) -> Stack:
    (paths, along), planes = _planes_in(folder), list[Stack]()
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
        whole,
        axes=whole.axes.replace("Z", along),
        channels=first.channels,
        sizes=sizes,
        unit=first.unit,
        upward=first.upward,
    )
