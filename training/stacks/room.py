"""The box of voxels that a made-up stack fills, with its random places and fields."""

import cv2
import numpy as np

from chance import Array, Chance

SHAPE = (32, 96, 96)


def _blur_matrix(count: int, deviation: float) -> Array:
    weights = np.exp(-0.5 * (np.subtract.outer(np.arange(count), np.arange(count)) / deviation) ** 2)
    return (weights / weights.sum(axis=1, keepdims=True)).astype("f4")


def blurred(voxels: Array, flat: float, deep: float) -> Array:
    """By so many pixels within the planes, and so many planes across them."""
    if flat > 0.2:
        voxels = np.stack([cv2.GaussianBlur(plane, (0, 0), flat) for plane in voxels])
    return np.tensordot(_blur_matrix(len(voxels), deep), voxels, 1) if deep > 0.2 else voxels


class Room(Chance):
    """Later courses have more of what is rare in the first.

    Course 1 is `hard`, with cubic voxels, steep lines, somata, hollow tubes and grain. Course 2 is `beaded`.
    """

    def __init__(self, *seed: int, course: int = 0) -> None:
        super().__init__(*seed)
        self.aspect = (
            1.0 if self.some(0.28) else self.spread(0.75, 9) if self.some(0.6) else self.uniform(2, 5)
        )
        self.hard, self.beaded, self.steep = course == 1, course == 2, 1.0
        if self.beaded and self.some(0.35):
            self.aspect = 1.0
        if self.hard:
            self.aspect = 1.0 if self.some(0.4) else self.aspect
            self.steep = self.spread(2, 12) if self.some(0.5) else 1.3
        self.spacing = np.array([self.aspect, 1, 1])
        self.size = self.spacing * SHAPE
        # How much fuller of lines than a cube of voxels it is.
        self.capacity = self.aspect**0.65

    def place(self) -> Array:
        return self.uniform(0, self.size)

    def way(self, steep: float = 1) -> Array:
        way = self.standard_normal(3) * [steep * self.steep, 1, 1]
        return way / np.linalg.norm(way)

    def coordinates(self) -> list[Array]:
        """From a place at random. They broadcast."""
        return [
            (along * step - at).astype("f4")
            for along, step, at in zip(
                np.indices(SHAPE, sparse=True), self.spacing, self.place(), strict=True
            )
        ]

    def cloud(self, scale: float) -> Array:
        """A field of about unit deviation that varies over `scale` pixels."""
        counts = np.minimum(self.size / scale, SHAPE).astype(int) + 3
        field = self.standard_normal(counts, "f4")
        for side, step, count in zip(SHAPE, self.spacing, counts, strict=True):
            at = np.arange(side) * min(step / scale, 1) + 0.5 + self.random()
            weights = np.exp(-(np.subtract.outer(at, np.arange(count)) ** 2))
            weights /= np.linalg.norm(weights, axis=1, keepdims=True)
            field = np.tensordot(field, weights.astype("f4"), (0, 1))
        return field
