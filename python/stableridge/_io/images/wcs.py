"""The world coordinates of a FITS image."""

import functools
import io
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._base.checks import Floats
from ..._base.runtime import extra
from ..._fields.world import World
from ..errors import note

# The parts of a file that hold tables of distortions.
_TABLES = ("WCSDVARR", "D2IMARR", "WCS-TABLE", "WCS-TAB")


def _system_of(header: str, tables: bytes) -> Any:
    fits = extra("astropy.io.fits")
    with warnings.catch_warnings(action="ignore"), extra("astropy").log.log_to_list():
        parts = fits.HDUList.fromstring(tables) if tables else None
        system = extra("astropy.wcs").WCS(fits.Header.fromstring(header), parts)
        system.wcs.set()
    return system


@dataclass(frozen=True)
class Sky:
    """It holds the header's own text, so that it can be stored."""

    header: str
    tables: bytes
    letters: Mapping[int, str]
    kept: list[int]
    factors: list[float]
    on_the_sky: bool

    @functools.cached_property
    def system(self) -> Any:
        return _system_of(self.header, self.tables)

    def __call__(self, indices: Mapping[str, Floats]) -> Floats:
        pixels = np.zeros((len(indices["X"]), self.system.naxis))
        for axis, letter in self.letters.items():
            pixels[:, axis] = indices[letter]
        places: Floats = self.system.all_pix2world(pixels, 0)[:, self.kept] * self.factors
        if self.on_the_sky:
            places[:, 0] %= 360
        return places


def _names(ctypes: Mapping[int, str]) -> tuple[str, ...]:
    """RA---TAN is ra.

    Names that would be the same get the rest of their CTYPE, or else their axis's number.
    """

    def named(text: str, axis: int) -> str:
        return re.sub(r"\W+", "_", text.strip().lower()) or f"world_{axis + 1}"

    forms = [
        (named(ctype.partition("-")[0], axis), named(ctype, axis), f"{named(ctype, axis)}_{axis + 1}")
        for axis, ctype in ctypes.items()
    ]
    return tuple(
        next(name for k, name in enumerate(own) if [other[k] for other in forms].count(name) == 1)
        for own in forms
    )


def world_of(header: Any, parts: Any, letters: Mapping[int, str]) -> World | None:
    """`letters` are those of the axes that are longer than one pixel, under FITS's numbers from 0."""
    if not any(re.fullmatch(r"(CTYPE|CRVAL|CDELT)\d|CD\d_\d", key) for key in header):
        return None
    fits, tables = extra("astropy.io.fits"), io.BytesIO()
    try:
        if distortions := [part.copy() for part in parts[1:] if part.name in _TABLES]:
            fits.HDUList([fits.PrimaryHDU(), *distortions]).writeto(tables)
        written = header.tostring(), tables.getvalue()
        system = _system_of(*written)
        system.all_pix2world(np.zeros((1, system.naxis)), 0)
    except (ValueError, KeyError, MemoryError) as error:  # wcslib reports some bad headers as the last
        cause = str(error).strip().splitlines()[-1:]
        note(f"the header's world coordinates cannot be used, and are left out: {''.join(cause)}")
        return None
    letters = {axis: letter for axis, letter in letters.items() if axis < system.naxis}
    spatial = [axis for axis, letter in letters.items() if letter != "C"]
    varying = np.flatnonzero(system.axis_correlation_matrix[:, spatial].any(axis=1)).tolist()
    sky = [system.wcs.lng, system.wcs.lat] if system.wcs.lng in varying else []
    kept = sky + [axis for axis in varying if axis not in sky]

    # wcslib gives degrees only for a longitude and a latitude.
    units = [system.wcs.cunit[axis] for axis in kept]
    factors = [float(unit.to("deg")) if unit.is_equivalent("deg") else 1.0 for unit in units]
    names = _names({axis: system.wcs.ctype[axis] for axis in kept})
    return World(names, Sky(*written, letters, kept, factors, bool(sky)), west=0 if sky else None)
