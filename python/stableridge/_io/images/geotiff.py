"""Where a GeoTIFF lies on the ground."""

import dataclasses
from typing import Any

import numpy as np

from ..._base.checks import Floats
from ..._fields.world import Affine, World, system_named
from ..errors import note
from .stack import Stack, known

_SCALE, _TIE_POINTS, _TRANSFORMATION = 33550, 33922, 34264  # tags
_ALL_TAGS = (_SCALE, _TIE_POINTS, _TRANSFORMATION, 34735, 34736, 34737)
_GEOGRAPHIC, _PIXEL_IS_POINT, _USER_DEFINED = 2, 2, 32767  # values of keys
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


def _system(keys: dict[str, Any], geographic: bool) -> str | None:
    """As GeoJSON names it. Another planet's is known by its axes alone."""
    code = int(keys.get("GeographicTypeGeoKey" if geographic else "ProjectedCSTypeGeoKey", 0))
    if 0 < code < _USER_DEFINED or not geographic:
        return system_named(code if code < _USER_DEFINED else None)
    if (major := keys.get("GeogSemiMajorAxisGeoKey")) is None:
        return None
    minor = major * (1 - 1 / (keys.get("GeogInvFlatteningGeoKey") or np.inf))
    return f"+proj=longlat +a={major} +b={keys.get('GeogSemiMinorAxisGeoKey', minor)}"


def placed(stack: Stack, page: Any) -> Stack:
    """With its world coordinates and the pixels' size."""
    affine = _affine(page.tags)
    if affine is None:
        return stack
    keys = page.geotiff_tags or {}
    geographic = keys.get("GTModelTypeGeoKey") == _GEOGRAPHIC
    centre = 0.0 if keys.get("GTRasterTypeGeoKey") == _PIXEL_IS_POINT else 0.5
    place = Affine("XY", affine[:, :2], affine[:, 2] + centre * affine[:, :2].sum(axis=1))
    tags = [
        [tag.code, int(tag.dtype), tag.count, np.asarray(tag.value).tolist(), True]
        for tag in page.tags
        if tag.code in _ALL_TAGS
    ]
    world = World(("x", "y"), place, system=_system(keys, geographic), tags=tags)
    if geographic:
        # Lengths are in rows. A degree of longitude is shorter than one of latitude, the more so towards a
        # pole.
        middle = place({axis: np.array([(stack.count(axis) - 1) / 2]) for axis in "XY"})[0, 1]
        ground = Affine("XY", affine[:, :2] * [[np.cos(np.radians(middle))], [1]], place.origin)
        column, row = np.hypot(*ground.steps)
        if ground.skew("XY") > 1:
            note("the GeoTIFF's rows and columns are skewed on the ground, so lengths are only approximate")
        world = world._replace(names=("lon", "lat"), west=-180)
        return dataclasses.replace(stack, world=world, sizes=known({"X": column / row, "Y": 1}), unit="rows")
    sizes = known(dict(zip("XY", np.hypot(*affine[:, :2]), strict=True)))
    return dataclasses.replace(
        stack, world=world, sizes=sizes, unit=_UNITS.get(keys.get("ProjLinearUnitsGeoKey", 0), "map units")
    )
