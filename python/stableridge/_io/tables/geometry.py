"""Tables whose rows have a place of their own, as maps and point clouds do."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..._base.checks import Floats
from ..._base.runtime import extra
from ..._fields.world import UNNAMED_SYSTEM
from ..errors import UsageError, note
from .columns import of_columns
from .table import Table

_KINDS = {2: "lines", 3: "polygons", 4: "groups of points", 5: "lines", 6: "polygons"}
# The flags of extended WKB for a height, a measure and a system's number.
_Z, _M, _SRID = 0x80000000, 0x40000000, 0x20000000
_UNITS = {"metre": "m", "foot": "ft", "US survey foot": "US ft"}


class System(NamedTuple):
    """A coordinate reference system, as far as it matters here."""

    geographic: bool = False
    epsg: int | None = None
    unit: str = ""


def system_of(crs: Any) -> System:
    """From anything that pyproj takes, or None."""
    if crs is None:
        return System()
    known = extra("pyproj").CRS.from_user_input(crs)
    level = known.sub_crs_list[0] if known.is_compound else known
    unit = level.axis_info[0].unit_name
    if level.is_geographic and not unit.lower().startswith("degree"):
        raise UsageError(f"the file's longitudes are in the unit {unit}; save it in degrees")
    if level.is_geographic:
        return System(True, level.to_epsg())
    heights = {axis.unit_name for axis in known.axis_info[2:]} - {unit}
    if heights:
        note(
            f"the file's x and y are in the unit {unit} and its z in {heights.pop()}; give --metric "
            "to relate them"
        )
    return System(False, level.to_epsg() or UNNAMED_SYSTEM, _UNITS.get(unit, unit))


def points_of(geometries: Sequence[bytes | None]) -> Floats:
    """(n, 3) from well-known binary, with NaN for a missing point or height."""
    points = np.full((len(geometries), 3), np.nan)
    # Those that begin alike are laid out alike.
    groups: dict[bytes, list[int]] = {}
    for row, geometry in enumerate(geometries):
        if geometry:
            groups.setdefault(geometry[:5], []).append(row)
    for head, rows in groups.items():
        code = int.from_bytes(head[1:], "little" if head[0] else "big")
        thousands, kind = divmod(code & ~(_Z | _M | _SRID), 1000)
        if kind != 1:
            raise UsageError(
                f"the file holds {_KINDS.get(kind, 'shapes')}, and only points are read; save their "
                "vertices as points"
            )
        count, first = 3 if code & _Z or thousands in (1, 3) else 2, 9 if code & _SRID else 5
        packed = b"".join((geometries[row] or b"")[first : first + 8 * count] for row in rows)
        points[rows, :count] = np.frombuffer(packed, "<f8" if head[0] else ">f8").reshape(len(rows), count)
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
        table, own=[0, 1, 2][: 2 + solid], geographic=system.geographic, epsg=system.epsg
    )
