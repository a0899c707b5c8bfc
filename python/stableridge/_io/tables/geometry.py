"""Tables whose rows have a place of their own, as maps and point clouds do."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..._base.checks import Floats
from ..._base.runtime import extra
from ..errors import UsageError, note, option
from .columns import of_columns
from .table import Table

_KINDS = {"LineString": "lines", "Polygon": "polygons", "Point": "groups of points"}
_UNITS = {"metre": "m", "foot": "ft", "US survey foot": "US ft"}


class System(NamedTuple):
    """A coordinate reference system, as far as it matters here."""

    geographic: bool = False
    name: str | None = None  # as GeoJSON gives it
    unit: str = ""


def system_of(crs: Any) -> System:
    """From anything that pyproj takes, or None."""
    if crs is None:
        return System()
    known = extra("pyproj").CRS.from_user_input(crs)
    known = known.source_crs if known.is_bound else known
    level = known.sub_crs_list[0] if known.is_compound else known
    unit = level.axis_info[0].unit_name
    name = "urn:ogc:def:crs:{}::{}".format(*code) if (code := level.to_authority()) else level.to_wkt()
    if level.is_geographic and not unit.lower().startswith("degree"):
        raise UsageError(f"the file's longitudes are in the unit {unit}; save it in degrees")
    if level.is_geographic:
        return System(True, None if code == ("OGC", "CRS84") else name)
    heights = {axis.unit_name for axis in known.axis_info[2:]} - {unit}
    if heights:
        note(
            f"the file's x and y are in the unit {unit} and its z in {heights.pop()}; "
            f"give {option('metric')} "
            "to relate them"
        )
    return System(False, name, _UNITS.get(unit, unit))


def points_of(geometries: Sequence[bytes | None]) -> Floats:
    """(n, 3) from well-known binary, with NaN for a missing point or height."""
    shapely = extra("shapely")
    shapes = shapely.from_wkb(np.array(geometries, object))
    if others := {shape.geom_type for shape in shapes[shapely.get_type_id(shapes) > 0][:1]}:
        raise UsageError(
            f"the file holds {_KINDS.get(others.pop().removeprefix('Multi'), 'shapes')}, "
            "and only points are read; save their vertices as points"
        )
    points = np.full((len(shapes), 3), np.nan)
    places, rows = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    points[rows] = places
    return points


def located(points: Floats, system: System, attributes: Iterable[tuple[str, Any]]) -> Table:
    """The points are its first columns. A height counts on a plane, unless it is the same for all."""
    if system.geographic and ((np.abs(points[:, :2]) > (360, 90)).any()):
        note(
            "the file's coordinates are beyond the range of longitude and latitude, so they are "
            "used as a plane"
        )
        system = System()
    heights = points[np.isfinite(points[:, 2]), 2]
    names = [*(("lon", "lat") if system.geographic else ("x", "y")), *["z"] * (len(heights) > 0)]
    others = [(f"{name}_1" if name.lower() in names else name, values) for name, values in attributes]
    table = of_columns([*zip(names, points.T, strict=False), *others], dict.fromkeys(names, system.unit))
    solid = not system.geographic and len(heights) > 0 and heights.min() < heights.max()
    return dataclasses.replace(
        table, own=[0, 1, 2][: 2 + solid], geographic=system.geographic, system=system.name
    )
