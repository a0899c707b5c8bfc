"""What microscopes and their programs add to a TIFF: sizes, times, the names of channels, and a data bar."""

import dataclasses
import math
import re
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree

from ..._fields.world import Affine
from .. import limits
from ..errors import note
from .stack import Stack, known

_METRES = {"pm": 1e-12, "Å": 1e-10, "nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1.0, "inch": 0.0254}
_SECONDS = {
    "[uµμ]s|microsec.*": 1e-6,
    "ms|msec|millisec.*": 1e-3,
    "s|sec.*": 1,
    "min.*": 60,
    "h|hr|hours?": 3600,
}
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


def factor(unit: str, wanted: str) -> float | None:
    """From one unit of length to another, if both are known."""
    unit, wanted = _unit(unit), _unit(wanted)
    if unit == wanted:
        return 1.0
    return float(f"{_METRES[unit] / _METRES[wanted]:.15g}") if {unit, wanted} <= _METRES.keys() else None


def seconds(step: float, unit: str) -> float:
    """NaN if either is not known."""
    sizes = [size for names, size in _SECONDS.items() if re.fullmatch(names, unit)]
    return step * sizes[0] if sizes and step > 0 else math.nan


def in_unit(stack: Stack, unit: str | None) -> Stack:
    """With its sizes and a scanner's coordinates converted, if they can be."""
    world, times = stack.world, factor(stack.unit, unit) if unit else None
    if unit is None or times is None or (world and world.mapped):
        return stack
    if world and isinstance(place := world.place, Affine):
        world = world._replace(place=Affine(place.axes, place.steps * times, place.origin * times))
    sizes = {axis: float(f"{size * times:.15g}") for axis, size in stack.sizes.items()}
    return dataclasses.replace(stack, sizes=sizes, unit=unit, world=world)


def with_sizes(stack: Stack, sizes: Mapping[str, float], units: Mapping[str, str]) -> Stack:
    """In the unit of X."""
    factors = {axis: factor(written, units["X"]) for axis, written in units.items()}
    converted = {
        axis: float(f"{size * times:.15g}") for axis, size in known(sizes).items() if (times := factors[axis])
    }
    return dataclasses.replace(stack, sizes=converted, unit=_unit(units["X"]))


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


def _fei(file: Any) -> dict[str, Any]:
    return file.fei_metadata or {}


def without_data_bar(stack: Stack, file: Any) -> Stack:
    """FEI's electron microscopes print their settings and a scale under the rows that they scanned."""
    about = _fei(file).get("Image", {})
    rows = about.get("ResolutionY")
    if (
        not isinstance(rows, int)
        or not 0 < rows < stack.count("Y")
        or about.get("ResolutionX") != stack.count("X")
    ):
        return stack
    note(f"left out the microscope's data bar, which is the last {stack.count('Y') - rows} rows")
    index = tuple(slice(rows if axis == "Y" else None) for axis in stack.axes)
    arrays = {name: getattr(stack, name) for name in ("values", "missing", "indices")}
    return dataclasses.replace(
        stack, **{name: array[index] for name, array in arrays.items() if array is not None}
    )


def timed(stack: Stack, file: Any, series: Any) -> Stack:
    about = file.imagej_metadata or {}
    step, unit = about.get("finterval", 0), about.get("tunit", "s")
    for image in _ome_image(file, series):
        step, unit = image.get("TimeIncrement", 0), image.get("TimeIncrementUnit", "s")
    try:
        return dataclasses.replace(stack, interval=seconds(float(step), str(unit)))
    except ValueError:
        return stack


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
        if scan := _fei(file).get("Scan"):
            sizes = {
                "X": 1e9 * float(scan.get("PixelWidth", 0)),
                "Y": 1e9 * float(scan.get("PixelHeight", 0)),
            }
            return with_sizes(stack, sizes, dict.fromkeys("XY", "nm"))
        if len(zeiss := (file.sem_metadata or {}).get("ap_image_pixel_size", ())) == 3:
            return with_sizes(stack, dict.fromkeys("XY", float(zeiss[1])), dict.fromkeys("XY", zeiss[2]))
        return _of_imagej(stack, file.imagej_metadata or {}, tags)
    except (ValueError, TypeError) as error:
        note(f"the file's pixel size cannot be read, and is left out: {error}")
        return stack
