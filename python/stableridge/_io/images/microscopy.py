"""What ImageJ, OME and LSM add to a TIFF: the size of its voxels and the names of its channels."""

import dataclasses
import re
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree

from .. import limits
from ..errors import note
from .stack import Stack, known

_METRES = {"pm": 1e-12, "Å": 1e-10, "nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1.0, "inch": 0.0254}
_USUAL_STEP = (0.2, 50)  # between planes, in pixels
_RESOLUTIONS = {"X": 282, "Y": 283}  # tags, in pixels per unit


def _ome_images(file: Any) -> list[ElementTree.Element]:
    try:
        return ElementTree.fromstring(file.ome_metadata).findall(".//{*}Pixels") if file.is_ome else []
    except ElementTree.ParseError:
        return []


def _ome_image(file: Any, series: Any) -> list[ElementTree.Element]:
    """The one that describes a series, if there is any.

    tifffile keeps their order, but for those it lacks.
    """
    images = _ome_images(file)
    if series is None or len(images) < 2:
        return images[:1]
    sides = dict(zip(series.axes, series.shape, strict=True))
    index = next(i for i, other in enumerate(file.series) if other is series)
    alike = [
        image for image in images if all(int(image.get(f"Size{a}", 1)) == sides.get(a, 1) for a in "XYZ")
    ]
    return [images[index]] if len(images) == len(file.series) else alike[:1]


def check_claims(file: Any) -> None:
    """tifffile lists every plane that OME metadata claim, before it looks for them."""
    for image in _ome_images(file):
        planes, channels, times, rows, columns = (int(image.get(f"Size{axis}", 1)) for axis in "ZCTYX")
        limits.check_stored_pixels((times, planes, rows, columns))
        if planes * channels * times > file.filehandle.size:
            raise limits.Damaged(
                f"it is cut short or damaged: its metadata claim {planes * channels * times:,} planes"
            )


def _unit(written: object) -> str:
    """ImageJ escapes what is not ASCII."""
    text = re.sub(r"\\u([0-9A-Fa-f]{4})", lambda escape: chr(int(escape[1], 16)), str(written))
    if spelt := re.fullmatch("(pico|nano|milli|centi|)met(?:er|re)s?", text):
        return spelt[1][:1] + "m"
    return "µm" if re.fullmatch("[uμµ]m|microns?|micromet(er|re)s?", text) else text.replace("angstrom", "Å")


def with_sizes(stack: Stack, sizes: Mapping[str, float], units: Mapping[str, str]) -> Stack:
    """In the unit of X."""
    units = {axis: _unit(written) for axis, written in units.items()}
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
    # ImageJ leaves out a spacing of 1, and so does a program that knows none.
    if (
        "spacing" not in about
        and "zunit" not in about
        and not _USUAL_STEP[0] * sizes["X"] <= 1 <= _USUAL_STEP[1] * sizes["X"]
    ):
        del sizes["Z"]
    unit = about.get("unit", "")
    return with_sizes(stack, sizes, {axis: about.get(f"{axis.lower()}unit", unit) for axis in "XYZ"})


def channels(file: Any, series: Any) -> list[str]:
    return [
        channel.get("Name", "")
        for image in _ome_image(file, series)
        for channel in image.findall("{*}Channel")
    ]


def sized(stack: Stack, file: Any, series: Any, tags: Any) -> Stack:
    """The resolution of any other TIFF is for printing, and says nothing of the subject."""
    try:
        for image in _ome_image(file, series):
            sizes = {axis: float(image.get(f"PhysicalSize{axis}", 0)) for axis in "XYZ"}
            if known(sizes):
                return with_sizes(stack, sizes, {a: image.get(f"PhysicalSize{a}Unit", "µm") for a in "XYZ"})
        if file.is_lsm:
            sizes = {axis: 1e6 * file.lsm_metadata[f"VoxelSize{axis}"] for axis in "XYZ"}
            return with_sizes(stack, sizes, dict.fromkeys("XYZ", "µm"))
        return _of_imagej(stack, file.imagej_metadata or {}, tags)
    except (ValueError, TypeError) as error:
        note(f"the file's pixel size cannot be read, and is left out: {error}")
        return stack
