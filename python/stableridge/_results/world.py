"""An image's results in its world coordinates."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from .._base.checks import Floats
from .._io.world import World
from .curves import cut
from .tables import Columns

_GEOJSON_OWN = 4326  # the EPSG code of the system that GeoJSON is in unless it names another


class Chart(NamedTuple):
    """How a field's points lie in the world of the file that it came from."""

    world: World
    axes: str  # the letter of each coordinate
    spacing: Floats
    chosen: Mapping[str, int]  # the index along the file's other axes

    def place(self, points: Floats) -> Floats:
        if not len(points):
            return np.empty((0, len(self.world.names)))
        fixed = {axis: np.full(len(points), float(index)) for axis, index in self.chosen.items()}
        return self.world.place(fixed | dict(zip(self.axes, (points / self.spacing).T, strict=True)))

    def extended(self, columns: Columns, points: Floats) -> Columns:
        """The table of these points, with their world coordinates last."""
        taken = {name for name, _ in columns}
        names = ["world_" + name if name in taken else name for name in self.world.names]
        return [*columns, *zip(names, self.place(points).T, strict=True)]

    def strokes(self, line: Floats) -> list[Floats]:
        """A line in up to three coordinates, cut where it leaves the sky or its longitude starts again."""
        places = self.place(line)[:, :3]
        valid = np.isfinite(places).all(axis=1)
        parts = np.split(places, np.flatnonzero(np.diff(valid)) + 1)
        parts = [part for part in parts if len(part) > 1 and np.isfinite(part).all()]
        if not self.world.wraps:
            return parts
        periods = np.array([360, np.inf, np.inf])[: places.shape[1]]
        return [piece for part in parts for piece in cut(part, 0, 0, periods, 360)]

    def members(self) -> dict[str, Any]:
        """Of a feature collection. GDAL and QGIS read this older way to name a system."""
        if self.world.epsg in (None, _GEOJSON_OWN):
            return {}
        return {"crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{self.world.epsg}"}}}
