"""FITS tables and images."""

import io
import math
from typing import Any

import numpy as np

from .._base.runtime import extra
from . import limits, wcs
from .columns import of_columns
from .request import Content, Request
from .stack import Stack, unlabelled
from .tables import UsageError, listed

# Values of CTYPE that are not depth. A spectral axis is, since structures run on through it.
_LABELS = {"STOKES": "C", "RGB": "C"} | dict.fromkeys(("TIME", "UTC", "TAI", "TT", "TDB", "MJD"), "T")
_BLOCK = 2880


def _letters(part: Any) -> dict[int, str]:
    """For the axes that are longer than one pixel, under FITS's numbers from 0, in the array's order."""
    long = [axis for axis, side in enumerate(part.shape[::-1]) if side > 1]
    letters: dict[int, str] = {}
    for axis in long[2:]:
        label = _LABELS.get(str(part.header.get(f"CTYPE{axis + 1}", "")).partition("-")[0].strip().upper())
        if label and label not in letters.values():
            letters[axis] = label
    rest = [axis for axis in long if axis not in letters]
    letters |= zip(rest, unlabelled(len(rest))[::-1], strict=True)
    return dict(sorted(letters.items(), reverse=True))


def _image(part: Any, parts: Any, held: int, request: Request) -> Stack:
    limits.check_pixels(part.shape)
    place = part.fileinfo()
    if isinstance(part, extra("astropy.io.fits").CompImageHDU):
        limits.check_bytes(place["datLoc"] + place["datSpan"] - _BLOCK, held)
        limits.check_bytes(math.prod(part.shape), held, limits.ANY_CODING)
    else:
        limits.check_bytes(place["datLoc"] + part.size, held)
    letters = _letters(part)
    world = wcs.world_of(part.header, parts, letters) if request.calibrated and len(letters) > 1 else None
    return Stack(np.array(part.data).squeeze(), "".join(letters.values()), world=world, upward=True)


def read(data: bytes, request: Request) -> Content:
    # Unless it is kept from making unsigned integers, astropy leaves BLANK pixels as numbers.
    with extra("astropy.io.fits").open(io.BytesIO(data), uint=False) as parts:
        filled = [i for i, part in enumerate(parts) if part.header.get("NAXIS", 0) > 0 and part.size > 0]
        choices = listed(
            [
                f"{i} ({parts[i].name or 'unnamed'}, {'image' if parts[i].is_image else 'table'})"
                for i in filled
            ]
        )
        if not filled:
            raise UsageError("the FITS file holds no data")
        if request.hdu not in filled and (request.hdu is not None or len(filled) > 1):
            fault = "several HDUs hold data" if request.hdu is None else f"HDU {request.hdu} holds no data"
            raise UsageError(f"{fault}; choose among {choices} with --hdu")
        part = parts[filled[0] if request.hdu is None else request.hdu]
        if part.is_image:
            return _image(part, parts, len(data), request)
        table = extra("astropy.table").Table.read(part, unit_parse_strict="silent")
        return of_columns((name, table[name].data) for name in table.colnames)
