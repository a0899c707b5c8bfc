"""Curves as strokes that stay inside a periodic box or a map, and as GeoJSON."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ._checks import Floats
from ._field import Field
from ._sphere import SphericalKDE

if TYPE_CHECKING:
    from ._ridge import Curve, Ridge


def strokes(curve: "Curve", field: Field) -> list[Floats]:
    """The curve's line, closed if it is, and cut wherever it crosses a periodic face or the date line."""
    lines = [np.vstack([curve.points, curve.points[:1]]) if curve.closed else curve.points]
    low = -180.0 if isinstance(field, SphericalKDE) else 0.0
    for axis, period in enumerate(field._periods):
        if period < math.inf:
            lines = [
                piece
                for line in lines
                for piece in _cut(line, axis, low, np.array(field._periods), low + period)
            ]
    return lines


def _cut(line: Floats, axis: int, low: float, periods: Floats, high: float) -> list[Floats]:
    """Cut along one axis. Later axes may still wrap within the pieces."""
    steps = np.diff(line, axis=0)
    pieces = []
    head, begin = line[:0], 0
    wraps = np.isfinite(periods)
    for i in np.flatnonzero(np.abs(steps[:, axis]) > periods[axis] / 2):
        step = steps[i].copy()
        step[wraps] -= periods[wraps] * np.rint(step[wraps] / periods[wraps])
        leaves, enters = (high, low) if steps[i, axis] < 0 else (low, high)
        crossing = line[i] + step * ((leaves - line[i, axis]) / step[axis] if step[axis] else 0)
        later = wraps & (np.arange(len(periods)) > axis)
        crossing[later] %= periods[later]
        before, after = crossing.copy(), crossing.copy()
        before[axis], after[axis] = leaves, enters
        pieces.append(np.vstack([head, line[begin : i + 1], before]))
        head, begin = after[None], int(i) + 1
    return [*pieces, np.vstack([head, line[begin:]])]


def _number(value: float) -> float | None:
    """JSON has no infinity."""
    return float(value) if math.isfinite(value) else None


def _feature(kind: str, coordinates: Any, **properties: Any) -> dict[str, Any]:
    return {
        "type": "Feature",
        "geometry": {"type": kind, "coordinates": coordinates},
        "properties": properties,
    }


def geojson(ridge: "Ridge") -> dict[str, Any]:
    if ridge.field.ndim not in (2, 3):
        raise ValueError(
            f"GeoJSON holds points of 2 or 3 coordinates, not {ridge.field.ndim}; use to_dataframe"
        )
    features = []
    for index, curve in enumerate(ridge.curves):
        lines = [line.tolist() for line in strokes(curve, ridge.field)]
        shape = ("LineString", lines[0]) if len(lines) == 1 else ("MultiLineString", lines)
        ends = None if curve.ends is None else list(curve.ends)
        features.append(_feature(*shape, curve=index, length=curve.length, closed=curve.closed, ends=ends))
    if ridge.dim != 1:
        rows = zip(ridge.points.tolist(), ridge.density, ridge.stability, strict=True)
        features = [_feature("Point", x, density=_number(f), stability=_number(rate)) for x, f, rate in rows]
    return {"type": "FeatureCollection", "features": features}
