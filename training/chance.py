"""The random numbers, series and fields that scenes are made of."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

SIDE = 256
Array = NDArray[Any]

cv2.setNumThreads(1)


def blur(pixels: Array, deviation: float) -> Array:
    return cv2.GaussianBlur(pixels, (0, 0), deviation) if deviation > 0.2 else pixels


def blank() -> Array:
    return np.zeros((SIDE, SIDE), "f4")


def unit(angle: Any) -> Array:
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


class Chance(np.random.Generator):
    def __init__(self, *seed: int) -> None:
        super().__init__(np.random.PCG64(seed))

    def some(self, share: float) -> bool:
        return self.random() < share

    def sign(self) -> int:
        return 1 if self.some(0.5) else -1

    def angle(self) -> float:
        return self.uniform(0, 2 * np.pi)

    def spread(self, low: float, high: float) -> float:
        """Even in its logarithm."""
        return float(np.exp(self.uniform(np.log(low), np.log(high))))

    def wander(self, count: int, memory: float) -> Array:
        """A series of about unit deviation that varies over `memory` steps."""
        knots = self.standard_normal(int(count / memory) + 3)
        return np.interp(np.arange(count) / memory + self.random(), np.arange(len(knots)), knots)

    def mottle(self, scale: float) -> Array:
        """A field of unit deviation that varies over `scale` pixels."""
        if scale < 2:
            field = blur(self.standard_normal((SIDE, SIDE), "f4"), scale)
        else:
            coarse = blur(self.standard_normal((int(SIDE * 2 / scale) + 6,) * 2, "f4"), 1)
            field = cv2.resize(coarse, (SIDE, SIDE), interpolation=cv2.INTER_CUBIC)
        return (field - field.mean()) / field.std()

    def turbulence(self, finest: float) -> Array:
        """Mottle on all scales from `finest` up, as in clouds."""
        slope = self.uniform(0.4, 1.1)
        field = sum(self.mottle(scale) * scale**slope for scale in np.geomspace(finest, 90, 5).tolist())
        return field / np.std(field)
