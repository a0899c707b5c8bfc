"""Where pixels lie on the sky, on the ground, or in a scanner."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .._base.checks import Floats

# Stands for a projection that has no name.
UNNAMED_SYSTEM = ""


class World(NamedTuple):
    names: tuple[str, ...]  # a longitude and a latitude come first
    # From indices, under the letters of a stack's axes, to a column for each name. Centres are whole numbers.
    # It must pickle.
    place: Callable[[Mapping[str, Floats]], Floats]
    west: float | None = None  # if the first is a longitude, where a map of it starts
    system: str | None = None  # as GeoJSON names it
    mapped: bool = True  # whether GeoJSON is written in it
    tags: Sequence[Any] = ()  # those of a GeoTIFF, for its labels


@dataclass(frozen=True)
class Affine:
    """A world that is linear in the indices."""

    axes: str
    steps: Floats  # a column for each axis
    origin: Floats

    def __call__(self, indices: Mapping[str, Floats]) -> Floats:
        given = [
            np.outer(indices[axis], step)
            for axis, step in zip(self.axes, self.steps.T, strict=True)
            if axis in indices
        ]
        return np.asarray(np.sum(given, axis=0) + self.origin)

    def skew(self, axes: str) -> float:
        """By how many degrees any two of these axes miss a right angle."""
        steps = self.steps[:, [i for i, axis in enumerate(self.axes) if axis in axes]]
        ways = steps / np.maximum(np.linalg.norm(steps, axis=0), 1e-300)
        return float(np.degrees(np.arcsin(np.abs(np.triu(ways.T @ ways, 1)).clip(0, 1).max(initial=0))))


class Placement(NamedTuple):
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

    def linear(self) -> tuple[Floats, Floats] | None:
        """(3, d) and (3,): from points to x, y and z, if that is linear and keeps every coordinate."""
        place = self.world.place
        if not isinstance(place, Affine) or not set(self.axes) <= set(place.axes):
            return None
        steps = place.steps[:, [place.axes.index(axis) for axis in self.axes]] / self.spacing
        missing = 3 - len(steps)
        (origin,) = self.place(np.zeros((1, len(self.axes))))
        return np.pad(steps, [(0, missing), (0, 0)]), np.pad(origin, (0, missing))


def system_named(epsg: int | None) -> str:
    return f"urn:ogc:def:crs:EPSG::{epsg}" if epsg else UNNAMED_SYSTEM


class Origin(NamedTuple):
    """What a file says about a field, besides its data."""

    unit: str | None = None  # of its lengths
    placement: Placement | None = None
    system: str | None = None  # that its places on a map are in
    upward: bool = False  # whether an image's first row is drawn at the bottom
    remark: str = ""  # for the command's summary, on how the coordinates were read
