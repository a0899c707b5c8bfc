"""TIFF, through tifffile: which of its pages are the picture, and what their axes are."""

import dataclasses
import io
import math
import os
import re
from pathlib import Path
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..._fields.stored import stays_stored
from .. import limits, logs
from ..errors import UsageError, note
from ..request import Request
from . import geotiff, lerc, microscopy, orientation, photo, photometric
from .stack import Stack, piled
from .stored_tiff import StoredSeries

# The most bytes that one stored byte can stand for, by compression: none, LZW, Deflate twice, PackBits.
_EXPANSION = {1: 1, 5: 4096, 8: limits.DEFLATE, 32946: limits.DEFLATE, 32773: 64}
# Under other compressions a blank page takes almost nothing, so one of this many bytes is always tried.
_ALWAYS_TRIED = 2**26
# tifffile logs these and goes on, with pages, tags or planes missing.
_DAMAGE = re.compile(
    r"invalid (page |value )?offset|corrupted (tag|IFD)|circular|failed to (read|reshape)|missing \d+", re.I
)
_STALE = re.compile(r"series.*(invalid|corrupted|not match|incompatible)")
_NOT_THE_PICTURE = ("thumbnail", "label", "macro", "overview")  # the series of slide scanners
_FAX = (2, 3, 4)
_UNLABELLED = "IQ"
_PADDING = 32  # bytes that may follow the last tag or pixel


def _check_log(messages: list[str]) -> None:
    for message in messages:
        if _DAMAGE.search(message):
            raise limits.Damaged(f"it is cut short or damaged ({re.sub(r'<[^>]*> ?', '', message)})")


def _check_stored(pages: list[Any], samples: int, held: int) -> None:
    """That the file holds the pages, which have so many samples in all."""
    if any(page is None for page in pages):
        raise limits.Damaged("some of its planes are missing, or are in other files")
    first = pages[0].keyframe
    counts = [count for page in pages for count in page.databytecounts]
    if not any(counts):
        raise limits.Damaged("it holds no pixels")
    stored = (
        samples * np.min(first.bitspersample) / 8 * np.count_nonzero(counts) / len(counts)
    )  # tiles may be left out
    if first.photometric == photometric.YCBCR:
        stored /= 3  # colour may be stored more coarsely than brightness
    if first.compression in _EXPANSION or stored > _ALWAYS_TRIED:
        limits.check_bytes(stored, held, _EXPANSION.get(first.compression, limits.ANY_CODING))
    for page in pages:
        if len(page.dataoffsets) < math.prod(page.keyframe.chunked) and not page.keyframe.is_contiguous:
            raise limits.Damaged("it is cut short or damaged: its header claims more pixels than it lists")
        if page.keyframe.compression == 1 and page.keyframe.is_contiguous:  # its byte counts may be guesses
            limits.check_bytes(page.dataoffsets[0] + page.keyframe.nbytes, held)
        else:
            limits.check_bytes(_pixels_end(page), held)


def _check_pixels(shape: tuple[int, ...], axes: str) -> None:
    limits.check_pixels([side for side, axis in zip(shape, axes, strict=True) if axis != "S" or side > 4])


def _is_picture(page: Any) -> bool:
    return not page.is_reduced and not page.is_mask


def _labelled(file: Any) -> Any:
    """The series that the file's metadata describe, or None if it is only pages."""
    found = [
        series
        for series in file.series
        if _is_picture(series.keyframe)
        and not (len(file.series) > 1 and series.name.lower() in _NOT_THE_PICTURE)
    ]
    if all(series.kind in ("generic", "uniform") for series in found):
        return None
    if len(found) == 1:
        return found[0]
    if all(series.kind == "shaped" and set(series.axes) <= set(_UNLABELLED + "ZYXS") for series in found):
        return None  # written a page at a time
    raise UsageError(f"the TIFF holds {len(found)} separate images, which are not a volume; save one alone")


def _axes(series: Any) -> str:
    """In a stack's letters. Wavelengths and lifetimes are channels."""
    axes: str = series.axes
    if "C" not in axes:
        axes = re.sub("[EH]", "C", axes, count=1)
    others = [axis for axis, side in zip(axes, series.shape, strict=True) if axis not in "TCSYX" and side > 1]
    if len(others) > 1 or not set(others) <= set(_UNLABELLED + "Z") or not {"X", "Y"} <= set(axes):
        raise UsageError(
            f"the TIFF has shape {series.shape} and axes {series.axes}, which are not those of an image or a "
            "volume; save it with its axes labelled among T, Z, C, Y and X"
        )
    # Each axis needs a letter of its own, even if it has one entry.
    return "".join(
        axis if axis in "TCSYX" else "Z" if side > 1 else chr(ord("a") + i)
        for i, (axis, side) in enumerate(zip(axes, series.shape, strict=True))
    )


def _of_series(series: Any, held: int, measured: photometric.Measured) -> Stack:
    _check_pixels(series.shape, series.axes)
    _check_stored(list(series.pages), math.prod(series.shape), held)
    lerc.keep_holes(series.pages)
    return photometric.interpret(series.asarray(maxworkers=1), _axes(series), series.keyframe, measured)


def _of_pages(pages: list[Any], held: int, measured: photometric.Measured) -> Stack:
    first = pages[0]
    _check_pixels((len(pages), *first.shape), "I" + first.axes)
    if any(page.shaped[1:4] != first.shaped[1:4] for page in pages):
        raise UsageError("the picture's pages differ in size, so they are not a volume; save one page alone")
    for page in pages:
        _check_stored([page], math.prod(page.shape), held)
        lerc.keep_holes([page])
    return piled(
        [photometric.interpret(page.asarray(maxworkers=1), page.axes, page, measured) for page in pages]
    )


def _masked(stack: Stack, pages: list[Any], held: int) -> Stack:
    """The zeros of a transparency mask are missing. There is one for each plane, or one for all."""
    masks = [page for page in pages if page.is_mask and page.shape == (stack.count("Y"), stack.count("X"))]
    if len(masks) not in (1, stack.count("Z")):
        return stack
    _check_stored(masks, len(masks) * math.prod(masks[0].shape), held)
    shape = [len(masks) if axis == "Z" else stack.count(axis) if axis in "YX" else 1 for axis in stack.axes]
    clear = np.reshape([page.asarray() == 0 for page in masks], shape)
    return dataclasses.replace(stack, missing=clear if stack.missing is None else clear | stack.missing)


def _pixels_end(page: Any) -> int:
    return int(max(map(sum, zip(page.dataoffsets, page.databytecounts, strict=False))))


def _end(page: Any) -> int:
    return int(max(_pixels_end(page), *(tag.valueoffset + tag.valuebytecount for tag in page.tags)))


def _check_metadata(messages: list[str], pages: list[Any], held: int) -> None:
    """A page that was saved out of a stack may keep its description. A stack cut short runs on past it."""
    if any(_STALE.search(message) for message in messages):
        if held - max(map(_end, pages)) > _PADDING:
            raise limits.Damaged("it is cut short or damaged: its metadata claim more planes than it holds")
        note("the TIFF's metadata do not match its pages, so they are read as pages with no label")


def _described(stack: Stack, file: Any, series: Any, page: Any, request: Request) -> Stack:
    stack = dataclasses.replace(stack, channels=microscopy.channels(file, series))
    if request.needs.calibrated:
        stack = microscopy.timed(microscopy.sized(stack, file, series, page.tags), file, series)
    return geotiff.placed(microscopy.without_data_bar(stack, file), page)


def _in_place(path: str, request: Request) -> Stack | None:
    """A large picture of plain samples, which stay in the file. None for any other."""
    with logs.captured("tifffile") as log, extra("tifffile").TiffFile(path, _multifile=False) as file:
        if not file.pages:
            return None
        microscopy.check_claims(file)
        series = _labelled(file) or next(iter(file.series), None)
        if series is None or not stays_stored(
            values := StoredSeries(path, file.series.index(series), series)
        ):
            return None
        first, pictures = series.keyframe, [other for other in file.series if _is_picture(other.keyframe)]
        alone = len(pictures) == 1 or _labelled(file) is not None
        if not alone or not photometric.is_plain(first) or first.tags.valueof(orientation.TAG, 1) != 1:
            return None
        if (
            file.is_fei
            or any(other.keyframe.is_mask for other in file.series)
            or any(map(_STALE.search, log))
        ):
            return None
        limits.check_stored_pixels(series.shape)
        _check_stored(list(series.pages), math.prod(series.shape), os.path.getsize(path))
        _check_log(log)
        return _described(Stack(values, _axes(series)), file, series, first, request)


def read_file(path: str, request: Request) -> Stack:
    extra("imagecodecs")
    return _in_place(path, request) or read(Path(path).read_bytes(), request)


def read(data: bytes, request: Request) -> Stack:
    extra("imagecodecs")  # without it, tifffile has few compressions
    held = len(data)
    # It is told not to open the other files that OME metadata may name.
    with (
        logs.captured("tifffile") as log,
        extra("tifffile").TiffFile(io.BytesIO(data), _multifile=False) as file,
    ):
        count = len(file.pages)
        _check_log(log)
        if count == 0:
            raise limits.Damaged("it is cut short or damaged: it has no pages")
        _check_pixels(file.pages.first.shape, file.pages.first.axes)
        microscopy.check_claims(file)
        series, measured = (
            _labelled(file),
            photometric.Measured(file.is_imagej or file.is_ome, file.is_imagej),
        )
        # Reading every page's tags is slow, and a series needs them only for masks.
        listed = count if series is None or count > len(series.pages) else 1
        pages = [file.pages.get(i, aspage=True) for i in range(listed)]
        _check_log(log)
        _check_metadata(log, pages, held)
        shown = list(filter(_is_picture, pages)) or pages[:1]
        first = shown[0] if series is None else series.keyframe
        # Only the newest tifffile decodes the compressions of faxes.
        fax = first.compression in _FAX and first.compression not in extra("tifffile").TIFF.DECOMPRESSORS
        if fax or photometric.is_for_pillow(first):
            _check_pixels((count, *first.shape), "I" + first.axes)
            _check_stored(shown, len(shown) * math.prod(first.shape), held)
            with photo.opened(data, "TIFF") as picture:
                return piled(photo.frames(picture))
        stack = _of_pages(shown, held, measured) if series is None else _of_series(series, held, measured)
        _check_log(log)
        stack = _described(_masked(stack, pages, held), file, series, first, request)
        return orientation.upright(stack, first.tags.valueof(orientation.TAG))
