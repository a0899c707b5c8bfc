"""Where a GeoTIFF lies on the ground."""

import dataclasses
from typing import Any

import numpy as np

from ..._base.checks import Floats
from ..._fields.world import UNNAMED_SYSTEM, Affine, World
from ..errors import note
from .stack import Stack, known

_SCALE, _TIE_POINTS, _TRANSFORMATION, _KEYS = 33550, 33922, 34264, 34735  # tags
_MODEL, _RASTER, _GEOGRAPHIC_SYSTEM, _PROJECTED_SYSTEM, _LINEAR_UNIT = 1024, 1025, 2048, 3072, 3076  # keys
_GEOGRAPHIC, _PIXEL_IS_POINT, _USER_DEFINED = 2, 2, 32767  # their values
_UNITS = {9001: "m", 9002: "ft", 9003: "US ft"}


def _affine(tags: Any) -> Floats | None:
    """(2, 3), from column, row and 1 to x and y."""
    matrix, scale, ties = (tags.valueof(tag) for tag in (_TRANSFORMATION, _SCALE, _TIE_POINTS))
    if scale is not None and ties is not None:
        column, row, _, x, y = np.ravel(ties)[:5]
        return np.array([[scale[0], 0, x - scale[0] * column], [0, -scale[1], y + scale[1] * row]])
    if matrix is not None:
        return np.reshape(matrix, (4, 4))[:2, [0, 1, 3]].astype(np.float64)
    if ties is not None:
        note("the GeoTIFF is placed by control points alone, so its world coordinates are left out")
    return None


def placed(stack: Stack, tags: Any) -> Stack:
    """With its world coordinates and the pixels' size."""
    affine = _affine(tags)
    if affine is None:
        return stack
    entries = np.reshape(tags.valueof(_KEYS, ()), (-1, 4))[1:].tolist()
    keys = {key: value for key, elsewhere, _, value in entries if not elsewhere}
    geographic = keys.get(_MODEL) == _GEOGRAPHIC
    centre = 0.0 if keys.get(_RASTER) == _PIXEL_IS_POINT else 0.5

    place = Affine("XY", affine[:, :2], affine[:, 2] + centre * affine[:, :2].sum(axis=1))
    code = keys.get(_GEOGRAPHIC_SYSTEM if geographic else _PROJECTED_SYSTEM, 0)
    epsg = code if 0 < code < _USER_DEFINED else None
    if geographic:
        # Lengths are in rows. A degree of longitude is shorter than one of latitude, the more so towards a
        # pole.
        middle = place({axis: np.array([(stack.count(axis) - 1) / 2]) for axis in "XY"})[0, 1]
        ground = Affine("XY", affine[:, :2] * [[np.cos(np.radians(middle))], [1]], place.origin)
        column, row = np.hypot(*ground.steps)
        if ground.skew("XY") > 1:
            note("the GeoTIFF's rows and columns are skewed on the ground, so lengths are only approximate")
        world = World(("lon", "lat"), place, west=-180, epsg=epsg)
        return dataclasses.replace(stack, world=world, sizes=known({"X": column / row, "Y": 1}), unit="rows")
    world = World(("x", "y"), place, epsg=epsg or UNNAMED_SYSTEM)
    sizes = known(dict(zip("XY", np.hypot(*affine[:, :2]), strict=True)))
    return dataclasses.replace(
        stack, world=world, sizes=sizes, unit=_UNITS.get(keys.get(_LINEAR_UNIT, 0), "map units")
    )
