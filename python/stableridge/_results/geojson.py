"""Results as GeoJSON."""

import math
from collections.abc import Sequence
from typing import Any

from .._base.checks import Floats, warn
from .._fields.backend import Backend
from .._io import angles
from .curves import Curve, strokes
from .views import View, third_of
from .world import Chart


def _number(value: float) -> float | None:
    """JSON has no infinity."""
    return float(value) if math.isfinite(value) else None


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
    return {"type": "FeatureCollection", "features": features}


def of_curves(
    backend: Backend, curves: Sequence[Curve], measures: Sequence[str] = (), chart: Chart | None = None
) -> dict[str, Any]:
    """`measures` name the numbers that the curves have besides."""
    features = []
    for index, curve in enumerate(curves):
        parts = strokes(curve, View(backend))
        if chart is not None:
            parts = [piece for part in parts for piece in chart.strokes(part)]
        lines = [part.tolist() for part in parts]
        shape = ("LineString", lines[0]) if len(lines) == 1 else ("MultiLineString", lines)
        ends = None if curve.ends is None else list(curve.ends)
        numbers = {name: _number(getattr(curve, name)) for name in measures}
        features.append(
            _feature(*shape, curve=index, length=curve.length, closed=curve.closed, ends=ends, **numbers)
        )
    return _collection(backend, features) | ({} if chart is None else chart.members())


def of_points(backend: Backend, points: Floats, **measures: Floats) -> dict[str, Any]:
    features = [
        _feature("Point", point, **{name: _number(values[i]) for name, values in measures.items()})
        for i, point in enumerate(points.tolist())
    ]
    return _collection(backend, features)
