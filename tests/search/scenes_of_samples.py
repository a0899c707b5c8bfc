"""Samples whose filaments are known, for the tests of find_filaments."""

import numpy as np

from helpers import segment

FULL_WIDTH = np.sqrt(8 * np.log(2))  # of a Gaussian at half its maximum, in deviations


def line(n, start, end, noise, rng):
    """Like `segment`, but with noise only across, so that its ends are sharp."""
    way = np.subtract(end, start) / np.linalg.norm(np.subtract(end, start))
    offsets = rng.normal(0, noise, (n, len(way)))
    return segment(n, start, end, 0, rng) + offsets - np.outer(offsets @ way, way)


def ring(n, radius, noise, rng):
    angle = rng.uniform(0, 2 * np.pi, n)
    return radius * np.c_[np.cos(angle), np.sin(angle)] + rng.normal(0, noise, (n, 2))


def stream(rng, n=1000, clutter=2000, ndim=2):
    """A line of length 8 and deviation 0.1 along the first axis, in a cube of side 10 about the origin."""
    end = 4 * np.eye(ndim)[0]
    return np.vstack([line(n, -end, end, 0.1, rng), rng.uniform(-5, 5, (clutter, ndim))])


def cross(rng, n=1000, clutter=1000):
    """Two lines that cross at the origin, one thicker than the other."""
    lines = [line(n, (-4, -3), (4, 3), 0.08, rng), line(n, (-4, 2), (4, -2), 0.15, rng)]
    return np.vstack([*lines, rng.uniform(-5, 5, (clutter, 2))])


def on_sphere(n, rng):
    return rng.uniform(-180, 180, n), np.degrees(np.arcsin(rng.uniform(-1, 1, n)))


def unit_vectors(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    return np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]


def angles(vectors):
    x, y, z = vectors.T
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def assert_finite(found):
    for curve in found.curves:
        for name in ("points", "widths", "errors", "bandwidths", "length", "mass", "significance"):
            assert np.isfinite(getattr(curve, name)).all(), name
        assert not np.isnan(curve.density).any()
        assert min(curve.widths.min(), curve.errors.min(), curve.mass) >= 0


def covered(found, truth, reach):
    """The share of the true points that have a curve within reach."""
    return (found.project(truth).distance < reach).mean() if found.curves else 0.0
