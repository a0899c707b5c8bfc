"""Pixels whose filaments are known, for the tests of find_filaments."""

import itertools

import numpy as np
from scenes_of_samples import FULL_WIDTH
from scipy import ndimage
from scipy.spatial import KDTree, Voronoi

import stableridge as sr

SHAPE = (96, 128)
ROW, COLUMN = np.indices(SHAPE)


def search(pixels, **options):
    return sr.find_filaments(sr.Image(pixels, **options), threads=1)


def gaussian(offset, width):
    """Of height 1, and this full width at half maximum."""
    return np.exp(-((offset * FULL_WIDTH / width) ** 2) / 2)


def flat_top(offset, width):
    """The share of each pixel that a band of this width covers."""
    return np.clip(width / 2 + 0.5 - np.abs(offset), 0, 1)


def across(row, column, shape=SHAPE, slope=0.2):
    """The signed distance from a line that passes near the middle of an image, and off its grid."""
    return (row - shape[0] / 2 - 0.3 - slope * (column - shape[1] / 2)) / np.hypot(1, slope)


def crossing(rng, noise=0.05):
    """A thin and a thick line."""
    lines = gaussian(across(ROW, COLUMN, slope=0.5), 4) + gaussian(across(ROW, COLUMN, slope=-0.3), 7)
    return lines + rng.normal(0, noise, SHAPE)


def tube(way, sides, spacing=(1, 1, 1), width=5):
    """Voxels that span `sides`, with a tube through the middle; and the distance of points from its axis."""
    way = np.divide(way, np.linalg.norm(way))

    def distance(points):
        offsets = points - np.divide(sides, 2) - 0.3
        return np.linalg.norm(offsets - (offsets @ way)[..., None] * way, axis=-1)

    axes = [step * np.arange(round(side / step) + 1) for side, step in zip(sides, spacing, strict=True)]
    return gaussian(distance(np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)), width), distance


def correlated(rng, shape, grain):
    """Noise of deviation 1, as a lens with a Gaussian blur of `grain` pixels leaves it."""
    noise = ndimage.gaussian_filter(rng.normal(size=shape), grain, mode="wrap")
    return noise / noise.std()


def path(*corners):
    """Points a quarter of a pixel apart along a polyline."""
    legs = itertools.pairwise(np.array(corners, float))
    return np.vstack([np.linspace(a, b, 2 + int(4 * np.linalg.norm(b - a))) for a, b in legs])


def distance(shape, points):
    """Of each pixel from the nearest of the points, up to 30."""
    places = np.indices(shape).reshape(len(shape), -1).T
    return np.minimum(KDTree(points).query(places, distance_upper_bound=30)[0], 30).reshape(shape)


def honeycomb(rng, cell, jitter, side):
    """A square picture of walls 3.5 wide, points on the walls, and the cells' centres."""
    i, j = np.indices((22, 22)).reshape(2, -1) - 3
    cells = Voronoi(cell * (np.c_[0.866 * i, j + i % 2 / 2] + rng.uniform(-jitter, jitter, (i.size, 2))))
    edges = [cells.vertices[edge] for edge in cells.ridge_vertices if min(edge) >= 0]
    walls = np.vstack([path(*edge) for edge in edges if abs(edge).max() < side + 90])
    return np.exp(-(distance((side, side), walls) ** 2) / 4.5), walls, cells.points
