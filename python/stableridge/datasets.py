"""Samples along known curves, and the exact fields of Qiao's examples."""

import numpy as np

from ._base import checks
from ._base.checks import Floats
from ._fields.analytic import CircleDensity, Polynomial
from ._fields.field import Field

__all__ = [
    "branching_web",
    "circle_density",
    "noisy_circle",
    "noisy_helix",
    "noisy_spiral",
    "pitchfork",
    "valley",
]

_Seed = int | np.random.Generator | None


def _blurred(curve: Floats, noise: float, ndim: int, rng: np.random.Generator) -> Floats:
    points = rng.normal(0, checks.non_negative(noise, "noise"), (len(curve), ndim))
    points[:, : curve.shape[1]] += curve
    return points


def noisy_circle(n: int, radius: float = 2.0, noise: float = 0.5, seed: _Seed = None) -> Floats:
    """Draw samples uniformly on a circle about the origin, and add noise.

    Parameters
    ----------
    n : int
        The number of samples.
    radius : float, default 2.0
        The circle's radius.
    noise : float, default 0.5
        The standard deviation of the Gaussian noise in each coordinate.
    seed : int or numpy.random.Generator, optional
        Makes the samples repeatable.

    Returns
    -------
    ndarray of shape (n, 2)
        A sample in each row.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.datasets.noisy_circle(500, seed=0).shape
    (500, 2)
    """
    rng = np.random.default_rng(seed)
    angle = rng.uniform(0, 2 * np.pi, checks.integer(n, "n", 0))
    return _blurred(
        checks.positive(radius, "radius") * np.column_stack([np.cos(angle), np.sin(angle)]), noise, 2, rng
    )


def noisy_spiral(n: int, turns: float = 2.0, noise: float = 0.1, seed: _Seed = None) -> Floats:
    """Draw samples about evenly along a spiral, and add noise.

    Parameters
    ----------
    n : int
        The number of samples.
    turns : float, default 2.0
        How often it winds round. Its radius is 1 + angle/2π.
    noise : float, default 0.1
        The standard deviation of the Gaussian noise in each coordinate.
    seed : int or numpy.random.Generator, optional
        Makes the samples repeatable.

    Returns
    -------
    ndarray of shape (n, 2)
        A sample in each row.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.datasets.noisy_spiral(500, seed=0).shape
    (500, 2)
    """
    rng = np.random.default_rng(seed)
    radius = np.sqrt(rng.uniform(1, (1 + checks.positive(turns, "turns")) ** 2, checks.integer(n, "n", 0)))
    angle = 2 * np.pi * (radius - 1)
    return _blurred(radius[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]), noise, 2, rng)


def noisy_helix(
    n: int, turns: float = 2.0, noise: float = 0.1, seed: _Seed = None, *, ndim: int = 3
) -> Floats:
    """Draw samples of the helix (cos t, sin t, t/4, 0, …), and add noise.

    Parameters
    ----------
    n : int
        The number of samples.
    turns : float, default 2.0
        How often it winds round.
    noise : float, default 0.1
        The standard deviation of the Gaussian noise in each coordinate.
    seed : int or numpy.random.Generator, optional
        Makes the samples repeatable.
    ndim : int, default 3
        The number of coordinates, from 3 to 100.

    Returns
    -------
    ndarray of shape (n, ndim)
        A sample in each row.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.datasets.noisy_helix(500, seed=0, ndim=5).shape
    (500, 5)
    """
    rng = np.random.default_rng(seed)
    t = rng.uniform(0, 2 * np.pi * checks.positive(turns, "turns"), checks.integer(n, "n", 0))
    ndim = checks.integer(ndim, "ndim", 3, checks.MAX_NDIM)
    return _blurred(np.column_stack([np.cos(t), np.sin(t), t / 4]), noise, ndim, rng)


def branching_web(
    n: int, nodes: int = 16, noise: float = 0.1, seed: _Seed = None, *, ndim: int = 2
) -> Floats:
    """Draw samples of the shortest tree that joins random nodes, and add noise.

    Parameters
    ----------
    n : int
        The number of samples.
    nodes : int, default 16
        How many nodes, from 2 to 1000. They lie in a cube of side 10.
    noise : float, default 0.1
        The standard deviation of the Gaussian noise in each coordinate.
    seed : int or numpy.random.Generator, optional
        Makes the samples repeatable.
    ndim : int, default 2
        The number of coordinates, from 2 to 100.

    Returns
    -------
    ndarray of shape (n, ndim)
        A sample in each row.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.datasets.branching_web(500, seed=0, ndim=3).shape
    (500, 3)
    """
    rng = np.random.default_rng(seed)
    ndim = checks.integer(ndim, "ndim", 2, checks.MAX_NDIM)
    candidates = rng.uniform(0, 10, (checks.integer(nodes, "nodes", 2, 1000), 4, ndim))
    places = candidates[:, 0].copy()
    for i in range(1, nodes):  # the most isolated of a few candidates keeps the nodes apart
        places[i] = candidates[
            i, np.linalg.norm(candidates[i, :, None] - places[:i], axis=2).min(axis=1).argmax()
        ]
    gaps = np.linalg.norm(places[:, None] - places, axis=2)
    joined = np.arange(nodes) == 0
    edges = []
    for _ in range(nodes - 1):  # Prim's algorithm
        edge = divmod(int(np.where(joined[:, None] & ~joined, gaps, np.inf).argmin()), nodes)
        joined[edge[1]] = True
        edges.append(edge)
    first, last = np.array(edges).T
    chosen = rng.choice(nodes - 1, checks.integer(n, "n", 0), p=gaps[first, last] / gaps[first, last].sum())
    share = rng.random((n, 1))
    return _blurred((1 - share) * places[first[chosen]] + share * places[last[chosen]], noise, ndim, rng)


def circle_density(radius: float = 2.0, noise: float = 0.5) -> Field:
    """Make the exact density of `datasets.noisy_circle`, an example of Qiao's paper.

    Parameters
    ----------
    radius : float, default 2.0
        The circle's radius.
    noise : float, default 0.5
        The standard deviation of the noise, which is the field's `scale`.

    Returns
    -------
    Field
        The density, in 2-D.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.scms(sr.datasets.circle_density(), [[1.5, 0.0]]).points[:, 0].round(2)
    array([1.93])
    """
    return CircleDensity(radius, noise)


def pitchfork() -> Polynomial:
    """Make the field of Qiao's paper whose axis is stable only for v > 1/√2.

    Returns
    -------
    Polynomial
        The field f = 1 + (3/8)(1 − u²)v, meant for [−0.9, 0.9] × [0.1, 1.5].

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.geometry(sr.datasets.pitchfork(), [[0, 0.7], [0, 0.72]]).attracting.tolist()
    [False, True]
    """
    return Polynomial({(0, 0): 1.0, (0, 1): 3 / 8, (2, 1): -3 / 8}, scale=0.1)


def valley() -> Polynomial:
    """Make the field of Qiao's paper whose axis is stable even where it is convex.

    Returns
    -------
    Polynomial
        The field f = 1 + v + 5v² + (1 + 18v)u²/2, meant for [−0.5, 0.5] × [−0.1, 0.4].

    Examples
    --------
    >>> import stableridge as sr
    >>> at = sr.geometry(sr.datasets.valley(), [[0.0, 0.1]])
    >>> at.concave.tolist(), at.attracting.tolist()
    ([False], [True])
    """
    return Polynomial({(0, 0): 1.0, (0, 1): 1.0, (0, 2): 5.0, (2, 0): 0.5, (2, 1): 9.0}, scale=0.1)
