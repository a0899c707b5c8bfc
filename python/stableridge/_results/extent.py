"""The area or the volume that was searched, in the field's own lengths."""

import functools
import math

import numpy as np

from .._base.checks import Flags, Floats
from .._fields.backend import Backend
from .._fields.domains import Box, Shell
from .views import metric_root

_DEGREES = 180 / math.pi


def _holds(domain: Box | Shell, places: Floats) -> Flags:
    if isinstance(domain, Box):
        return np.asarray(((places >= domain.low) & (places <= domain.high)).all(axis=1))
    radii = np.linalg.norm(places - domain.center, axis=1)
    return np.asarray((radii >= domain.inner) & (radii <= domain.outer))


def _of_box(backend: Backend, box: Box | None) -> float:
    sides = np.minimum(backend.periods, math.inf if box is None else box.high - box.low)
    if box is None or not backend.geographic:
        root = metric_root(backend)
        return float(np.prod(sides if root is None else sides / root.diagonal()))
    south, north = np.sin(np.radians(np.clip([box.low[1], box.high[1]], -90, 90)))
    solid_angle = float(math.radians(sides[0]) * (north - south))
    if backend.chart:
        offset, sign = backend.chart.parts
        inner, outer = sorted(max(0.0, offset + sign * corner[2]) for corner in (box.low, box.high))
        return float(solid_angle * (outer**3 - inner**3) / 3)
    return solid_angle * _DEGREES**2 * (float(sides[2]) / backend.z_unit if backend.z_unit else 1)


def _of_ball(backend: Backend, radius: float) -> float:
    if not backend.angular:
        if 2 * radius > min(backend.space().flat_periods):  # it would overlap itself
            return math.nan
        return float(
            np.float64(radius * math.sqrt(math.pi)) ** backend.ndim / math.gamma(backend.ndim / 2 + 1)
        )
    # Caps of the sphere, which beside a line are stacked along it.
    turns = (np.arange(1000) + 0.5) * math.pi / 2000 if backend.z_unit else np.zeros(1)
    caps = 2 * math.pi * _DEGREES**2 * (1 - np.cos(np.radians(np.minimum(radius * np.cos(turns), 180))))
    return float(np.mean(caps * np.cos(turns)) * (math.pi * radius if backend.z_unit else 1))


def searched(backend: Backend, domain: Box | Shell | None) -> float:
    """NaN if nothing bounds it."""
    with np.errstate(over="ignore", invalid="ignore"):
        if backend.grid:
            count = backend.valid_pixels(None if domain is None else functools.partial(_holds, domain))
            size = count * float(np.prod(backend.grid.spacing))
        elif isinstance(domain, Shell):
            size = _of_ball(backend, domain.outer) - _of_ball(backend, domain.inner)
        else:
            size = _of_box(backend, domain)
    return size if 0 < size < math.inf else math.nan
