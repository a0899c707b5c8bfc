"""What ImageJ, OME and LSM add to a TIFF: the size of its voxels and the names of its channels."""

import dataclasses
import re
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree

from . import limits
from .stack import Stack, known
from .tables import note

_METRES = {"pm": 1e-12, "Å": 1e-10, "nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1.0, "inch": 0.0254}
_RESOLUTIONS = {"X": 282, "Y": 283}  # tags, in pixels per unit


def _ome_images(file: Any) -> list[ElementTree.Element]:
    try:
        return ElementTree.fromstring(file.ome_metadata).findall(".//{*}Pixels") if file.is_ome else []
    except ElementTree.ParseError:
        return []


def check_claims(file: Any) -> None:
    """tifffile lists every plane that OME metadata claim, before it looks for them."""
    for image in _ome_images(file):
        planes, channels, times, rows, columns = (int(image.get(f"Size{axis}", 1)) for axis in "ZCTYX")
        limits.check_pixels((times, planes, rows, columns))
        if planes * channels * times > file.filehandle.size:
            raise limits.Damaged(
                f"it is cut short or damaged: its metadata claim {planes * channels * times:,} planes"
            )


def _unit(written: object) -> str:
    """ImageJ escapes what is not ASCII."""
    text = re.sub(r"\\u([0-9A-Fa-f]{4})", lambda escape: chr(int(escape[1], 16)), str(written))
    return "µm" if re.fullmatch("[uμµ]m|microns?|micromet(er|re)s?", text) else text


def _sized(stack: Stack, sizes: Mapping[str, float], units: Mapping[str, str]) -> Stack:
    """In the unit of X."""
    unit, converted = units["X"], {}
    for axis, size in known(sizes).items():
        if units[axis] == unit:
            converted[axis] = size
        elif {unit, units[axis]} <= _METRES.keys():
            converted[axis] = float(f"{size * _METRES[units[axis]] / _METRES[unit]:.15g}")
    return dataclasses.replace(stack, sizes=converted, unit=unit)


def _of_imagej(stack: Stack, about: Mapping[str, Any], tags: Any) -> Stack:
    if not about.keys() & {"unit", "spacing"}:
        return stack
    sizes = {"Z": abs(float(about.get("spacing", 1)))}
    for axis, tag in _RESOLUTIONS.items():
        pixels, length = tags.valueof(tag, (1, 1))
        sizes[axis] = length / pixels if pixels else 0
    unit = about.get("unit", "")
    return _sized(stack, sizes, {axis: _unit(about.get(f"{axis.lower()}unit", unit)) for axis in "XYZ"})


def channels(file: Any) -> list[str]:
    return [
        channel.get("Name", "") for image in _ome_images(file)[:1] for channel in image.findall("{*}Channel")
    ]


def sized(stack: Stack, file: Any, tags: Any) -> Stack:
    """The resolution of any other TIFF is for printing, and says nothing of the subject."""
    try:
        for image in _ome_images(file)[:1]:
            sizes = {axis: float(image.get(f"PhysicalSize{axis}", 0)) for axis in "XYZ"}
            if known(sizes):
                return _sized(
                    stack, sizes, {a: _unit(image.get(f"PhysicalSize{a}Unit", "µm")) for a in "XYZ"}
                )
        if file.is_lsm:
            sizes = {axis: 1e6 * file.lsm_metadata[f"VoxelSize{axis}"] for axis in "XYZ"}
            return _sized(stack, sizes, dict.fromkeys("XYZ", "µm"))
        return _of_imagej(stack, file.imagej_metadata or {}, tags)
    except (ValueError, TypeError) as error:
        note(f"the file's pixel size cannot be read, and is left out: {error}")
        return stack
