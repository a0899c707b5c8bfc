"""Results as GeoJSON."""

import math
from collections.abc import Sequence
from typing import Any

from .._base.checks import Floats, warn
from .._fields.backend import Backend
from .._fields.world import UNNAMED_SYSTEM, Placement, system_named
from .._io.tables import angles
from .curves import Curve, strokes
from .views import View, third_of
from .world import on_the_map, strokes_on_the_map

_GEOJSON_OWN = system_named(4326)  # the system that GeoJSON is in unless it names another


def _number(value: float) -> float | None:
    """JSON has no infinity. A label stays a whole number."""
    return (value if isinstance(value, int) else float(value)) if math.isfinite(value) else None


def _feature(kind: str, coordinates: Any, /, **properties: Any) -> dict[str, Any]:
    return {
        "type": "Feature",
        "geometry": {"type": kind, "coordinates": coordinates},
        "properties": properties,
    }


def _collection(backend: Backend, features: list[dict[str, Any]]) -> dict[str, Any]:
    if backend.ndim not in (2, 3):
        raise ValueError(f"GeoJSON holds points of 2 or 3 coordinates, not {backend.ndim}; use to_dataframe")
    x, y = backend.columns[:2]
    on_a_plane = not backend.geographic and third_of(backend) is None
    if on_a_plane and (angles.role(x), angles.role(y)) == ("lat", "lon"):
        warn(
            f"GeoJSON has longitude first, but {x} was written as x and {y} as y, so a map will show them "
            f"swapped; put {y} first, or use SphericalKDE(lon=..., lat=...) or --lon {y} --lat {x}"
        )
    collection: dict[str, Any] = {"type": "FeatureCollection", "features": features}
    if (system := backend.origin.system) == UNNAMED_SYSTEM:
        warn(
            "the file's projection has no EPSG code, so the GeoJSON cannot name it, and a map will take its "
            "coordinates for degrees; give the layer the file's system there"
        )
    elif system not in (None, _GEOJSON_OWN):  # GDAL and QGIS read this older way to name a system
        collection["crs"] = {"type": "name", "properties": {"name": system}}
    return collection


def _placement(backend: Backend) -> Placement | None:
    placement = backend.origin.placement
    return placement if placement and placement.world.mapped else None


def _positions(backend: Backend, points: Floats) -> Any:
    """An image's column is x. GeoJSON's third number is in metres, upwards."""
    if backend.grid and not _placement(backend):
        points = points[:, ::-1]
    return (points * [1, 1, -1000] if third_of(backend) == "depth" else points).tolist()


def of_curves(backend: Backend, curves: Sequence[Curve], measures: Sequence[str] = ()) -> dict[str, Any]:
    """`measures` name the numbers that the curves have besides."""
    features = []
    for index, curve in enumerate(curves):
        parts = strokes(curve, View(backend))
        if placement := _placement(backend):
            parts = [piece for part in parts for piece in strokes_on_the_map(placement, part)]
        lines = [_positions(backend, part) for part in parts]
        shape = ("LineString", lines[0]) if len(lines) == 1 else ("MultiLineString", lines)
        ends = None if curve.ends is None else list(curve.ends)
        numbers = {name: _number(getattr(curve, name)) for name in measures}
        features.append(
            _feature(*shape, curve=index, length=curve.length, closed=curve.closed, ends=ends, **numbers)
        )
    return _collection(backend, features)


def of_points(backend: Backend, points: Floats, **measures: Floats) -> dict[str, Any]:
    if placement := _placement(backend):
        points = on_the_map(placement, points)
    features = [
        _feature("Point", point, **{name: _number(values[i]) for name, values in measures.items()})
        for i, point in enumerate(_positions(backend, points))
        if all(map(math.isfinite, point))
    ]
    return _collection(backend, features)
