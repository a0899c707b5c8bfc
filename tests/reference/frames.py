"""Directions and local frames on the sphere, in degrees."""

import numpy as np


def frames(points):
    """For each row that starts with (lon, lat): east, north and up, as rows."""
    lon, lat = np.radians(np.asarray(points, float)[:, :2]).T
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.column_stack([-np.sin(lon), np.cos(lon), np.zeros_like(lon)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def cartesian(points):
    """Of (lon, lat, radius)."""
    return frames(points)[:, 2] * np.asarray(points, float)[:, 2:]


def polar(places):
    x, y, z = places.T
    angles = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    return np.column_stack([*angles, np.linalg.norm(places, axis=1)])


def along_great_circles(origin, steps):
    """The (lon, lat) that steps of (east, north) degrees lead to."""
    east, north, up = frames([origin])[0]
    way = np.radians(steps[:, :1] * east + steps[:, 1:2] * north)
    angle = np.linalg.norm(way, axis=1, keepdims=True)
    return polar(np.cos(angle) * up + np.sinc(angle / np.pi) * way)[:, :2]


def steps_to(origin, points):
    """The inverse of `along_great_circles`."""
    local = frames(points)[:, 2] @ frames([origin])[0].T
    angle = np.arctan2(np.hypot(*local[:, :2].T), local[:, 2])[:, None]
    return np.degrees(local[:, :2] / np.sinc(angle / np.pi))


def turned(tensor, matrix):
    """Each index contracted with the matrix's rows."""
    tensor = np.asarray(tensor, float)
    for _ in range(tensor.ndim):
        tensor = np.tensordot(tensor, matrix, axes=(0, 1))
    return tensor
