"""What the stored samples of a TIFF mean: greys, colours, channels, and pixels that are missing."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Flags
from ..errors import UsageError
from .canvas import with_alpha
from .stack import Stack

_MIN_IS_WHITE, _MIN_IS_BLACK, _RGB, _PALETTE, _CMYK, YCBCR, _LAB = 0, 1, 2, 3, 5, 6, 8
_OWN_SAMPLES = {_MIN_IS_WHITE: 1, _MIN_IS_BLACK: 1, _RGB: 3, _PALETTE: 1, _CMYK: 4, YCBCR: 3}
_PREMULTIPLIED, _ALPHA = 1, 2  # kinds of extra sample
_JPEG = (6, 7, 33007, 34892)  # compressions whose decoder gives red, green and blue
_PHOTOMETRIC, _NO_DATA = 262, 42113  # tags


class Measured(NamedTuple):
    """What is only for display in a microscope's file, so that the stored values count."""

    palette: bool
    inversion: bool  # ImageJ saves an inverting lookup table as min-is-white


def _stays_ycbcr(page: Any) -> bool:
    return page.photometric == YCBCR and page.compression not in _JPEG


def is_for_pillow(page: Any) -> bool:
    """Two codings of photographs that tifffile does not turn into colours."""
    return bool(page.bitspersample == 8 and (_stays_ycbcr(page) or page.photometric == _LAB))


def is_plain(page: Any) -> bool:
    """Whether the decoded samples are greys or red, green and blue as they stand, with none missing."""
    coloured = page.photometric == _RGB or (page.photometric == YCBCR and not _stays_ycbcr(page))
    own = 3 if coloured else 1 if page.photometric == _MIN_IS_BLACK else 0
    return bool(
        page.samplesperpixel == own and page.bitspersample not in (2, 4) and _NO_DATA not in page.tags
    )


def _no_data(samples: NDArray[Any], page: Any) -> Flags | None:
    text = page.tags.valueof(_NO_DATA)
    try:
        value = float(str(text).replace(",", "."))
    except ValueError:
        return None
    if samples.dtype.kind != "f":
        return np.asarray(samples == (int(text) if str(text).strip().isdecimal() else value))
    # The extremes of float32 are often written with too few digits, or rounded beyond its range.
    largest = float(np.finfo(samples.dtype).max)
    if abs(abs(value) / largest - 1) < 1e-5:
        return np.asarray(samples * np.sign(value) >= largest * (1 - 1e-5))
    with np.errstate(over="ignore"):
        return np.asarray(samples == samples.dtype.type(value))


def _palette(page: Any) -> NDArray[Any]:
    """A palette of up to 256 colours gives bytes. Some programs store those without scaling them up."""
    colours: NDArray[Any] = page.colormap.T
    return (colours >> 8).astype(np.uint8) if len(colours) <= 256 and colours.max() > 255 else colours


def interpret(values: NDArray[Any], axes: str, page: Any, measured: Measured) -> Stack:
    """`page` describes the samples."""
    kind = page.photometric if _PHOTOMETRIC in page.tags else _MIN_IS_BLACK
    if kind not in _OWN_SAMPLES or _stays_ycbcr(page):
        raise UsageError(
            f"the TIFF's colours are coded as {getattr(kind, 'name', kind)}; save it as grey or RGB"
        )
    samples = np.moveaxis(values, axes.index("S"), -1) if "S" in axes else values[..., None]
    axes = axes.replace("S", "")
    bits, whole = int(np.max(page.bitspersample)), samples.dtype.kind in "bu"
    full = 2**bits - 1 if whole else 1
    missing = _no_data(samples, page)

    own, count = _OWN_SAMPLES[kind], samples.shape[-1]
    extras = list(page.extrasamples) or [_ALPHA] * (kind == _RGB and count == 4)
    roles = dict(zip(range(count - len(extras), count), extras, strict=True))
    alphas = [i for i, role in roles.items() if i >= own and role in (_PREMULTIPLIED, _ALPHA)]
    if alphas:
        alpha = samples[..., alphas[0], None]
        samples = np.delete(samples, alphas[0], axis=-1)
        if roles[alphas[0]] == _PREMULTIPLIED:
            samples = samples * float(full) / np.where(alpha == 0, 1, alpha)
            samples = np.minimum(np.floor(samples), full) if whole else samples
        plain = kind in (_MIN_IS_BLACK, _RGB) and samples.dtype.kind != "b"
        samples, clear = with_alpha(samples, alpha, full) if plain else (samples, alpha == 0)
        if missing is not None:
            missing = np.delete(missing, alphas[0], axis=-1) | (False if clear is None else clear)
        missing = clear if missing is None else missing

    coloured, indices = own > 1, None
    if kind == _PALETTE and not measured.palette:
        indices = samples[..., :1]
        samples, coloured = _palette(page)[samples[..., 0].astype(np.intp)], True
    elif kind == _CMYK:
        samples = (full - samples[..., :3].astype(np.float64)) * (full - samples[..., 3:4]) / full
        samples = np.rint(samples) if whole else samples
    elif kind == _MIN_IS_WHITE and not measured.inversion:
        samples = (
            full - samples
            if samples.dtype.kind == "u"
            else -samples
            if samples.dtype.kind in "fc"
            else ~samples
        )
    if kind in (_MIN_IS_WHITE, _MIN_IS_BLACK) and whole and bits in (2, 4):
        samples = samples * np.uint8(255 // full)  # as in a PNG of that depth
    if missing is not None and missing.shape[-1] != samples.shape[-1]:
        missing = np.asarray(missing.all(axis=-1, keepdims=True))

    if not coloured and samples.shape[-1] == 1:
        return Stack(samples[..., 0], axes, None if missing is None else missing[..., 0])
    if not coloured and "C" in axes:
        raise UsageError("the TIFF has channels that each hold several samples; save one channel alone")
    return Stack(samples, axes + ("S" if coloured else "C"), missing, indices=indices)
