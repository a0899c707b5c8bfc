"""Curves whose place is known, for judging the default bandwidth."""

import numpy as np
from scipy.spatial import cKDTree


def _hairpin(t):
    angle = np.clip(8 * t - 4, -np.pi / 2, np.pi / 2)
    back = np.abs(8 * t - 4) - np.abs(angle)
    return np.column_stack([np.cos(angle) - back, np.sin(angle)])


def _trefoil(t):
    a = 2 * np.pi * t
    return np.column_stack([np.sin(a) + 2 * np.sin(2 * a), np.cos(a) - 2 * np.cos(2 * a), -np.sin(3 * a)])


def _polar(radius, angle):
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])


# Each is a function of t in [0, 1], and the deviation of the noise.
SHAPES = {
    "thick circle": (lambda t: _polar(2, 2 * np.pi * t), 0.5),
    "thin circle": (lambda t: _polar(2, 2 * np.pi * t), 0.05),
    "spiral": (lambda t: _polar(1 + 2 * t, 4 * np.pi * t), 0.1),
    "wave": (lambda t: np.column_stack([10 * t, np.sin(10 * t)]), 0.15),
    "hairpin": (_hairpin, 0.2),
    "flower": (lambda t: _polar(3 + 0.6 * np.cos(10 * np.pi * t), 2 * np.pi * t), 0.12),
    "helix": (lambda t: np.column_stack([_polar(1, 4 * np.pi * t), np.pi * t]), 0.1),
    "trefoil": (_trefoil, 0.15),
}


def draw(name, n, seed):
    curve, noise = SHAPES[name]
    rng = np.random.default_rng(seed)
    points = curve(rng.random(n))
    return points + rng.normal(0, noise, points.shape)


def ridge_error(name, kde, data):
    """The RMS distance from the true curve of where samples above the 5% density quantile end."""
    import stableridge as sr

    starts = data[:500]
    density = kde(starts)
    solution = sr.scms(kde, starts[density > np.quantile(density, 0.05)])
    distances = cKDTree(SHAPES[name][0](np.linspace(0, 1, 20_000))).query(
        solution.points[solution.converged]
    )[0]
    return np.sqrt(np.mean(distances**2))
