"""The world coordinates of a FITS image."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from .._base.checks import Floats
from .._base.runtime import extra
from .tables import note
from .world import World


def _name(ctype: str, axis: int) -> str:
    """RA---TAN is ra."""
    return re.sub(r"\W+", "_", ctype.partition("-")[0].strip().lower()) or f"world_{axis + 1}"


def world_of(header: Any, parts: Any, letters: Mapping[int, str]) -> World | None:
    """`letters` are those of the axes that are longer than one pixel, under FITS's numbers from 0."""
    if not any(re.fullmatch(r"(CTYPE|CRVAL|CDELT)\d|CD\d_\d", key) for key in header):
        return None
    try:
        with extra("astropy").log.log_to_list():
            system = extra("astropy.wcs").WCS(header, parts)
        system.wcs.set()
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

    def place(indices: Mapping[str, Floats]) -> Floats:
        pixels = np.zeros((len(indices["X"]), system.naxis))
        for axis, letter in letters.items():
            pixels[:, axis] = indices[letter]
        places: Floats = system.all_pix2world(pixels, 0)[:, kept]
        if sky:
            places[:, 0] %= 360
        return places

    return World(tuple(_name(system.wcs.ctype[axis], axis) for axis in kept), place, wraps=bool(sky))
